"""Development of bars in tension: 25.4. The strengths are 4900 psi and 36 MPa, whose roots are 70 and 6."""

import pytest
from pytest import approx

from calclib.aci318 import development as eq
from tests.aci318.tables import IP19, IP25, each_edition, table


def strengths(code):
    return {"f_y": 420, "f_c": 36} if code.si else {"f_y": 60_000, "f_c": 4900}


def test_fixed_factors():
    assert (eq.LAMBDA_LIGHTWEIGHT, eq.PSI_TOP_BAR, eq.PSI_EPOXY_ANCHOR) == (0.75, 1.3, 1.2)


@table(
    "f_c, expected",
    ip=[(9999, 9999), (10_000, 100**2), (10_001, 100**2)],
    si=[(68.8, 68.8), (8.3**2, 8.3**2), (68.9, 8.3**2)],
)
def test_root_of_the_concrete_strength_is_capped(code, f_c, expected):
    assert eq.bond_concrete_strength.value(code, f_c) == approx(expected)


@table("d_b, expected", ip=[(0.625, 0.8), (0.75, 0.8), (0.751, 1)], si=[(16, 0.8), (19.1, 0.8), (19.11, 1), (20, 1)])
def test_size_factor_favors_bars_up_to_number_6(code, d_b, expected):
    assert eq.size_factor.value(code, d_b) == expected


@table("Grade, expected", ip=[(60, 1), (80, 1.15), (100, 1.3)], si=[(420, 1), (550, 1.15), (690, 1.3)])
def test_grade_factor(code, Grade, expected):
    assert eq.grade_factor.value(code, Grade) == expected


@table(
    "cover, clear, expected",
    both=[(2.999, 9, 1.5), (3, 9, 1.2), (3.001, 9, 1.2), (4, 5.999, 1.5), (4, 6, 1.2), (4, 6.001, 1.2), (2, 4, 1.5)],
)
def test_epoxy_factor_by_cover_and_clear_spacing_in_diameters(code, cover, clear, expected):
    assert eq.epoxy_factor.value(code, c_side=cover * 0.625, s=(clear + 1) * 0.625, d_b=0.625) == expected


@table("s, expected", both=[(3.74, 1.87), (3.75, 1.875), (3.76, 1.875)])
def test_bond_cover(code, s, expected):
    assert eq.bond_cover.value(code, c_side=1.5, d_b=0.75, s=s) == approx(expected)


class TestStraightBar:
    @staticmethod
    def length(code, d_b, confinement=2.0, **changes):
        factors = dict.fromkeys(("lamb", "psi_t", "psi_e", "psi_s", "psi_g"), 1.0) | changes
        c_b, K_tr = 0.8 * confinement * d_b, 0.2 * confinement * d_b
        return eq.straight_development.value(code, **strengths(code), **factors, c_b=c_b, K_tr=K_tr, d_b=d_b)

    @staticmethod
    def unconfined_diameters(code):
        return 420 / (1.1 * 6) if code.si else 60_000 / (40 / 3 * 70)

    @table("confinement, counted", both=[(1.2, 1.2), (2.499, 2.499), (2.5, 2.5), (2.501, 2.5)])
    def test_confinement_term_is_capped(self, code, confinement, counted):
        d_b = 25 if code.si else 1.27
        assert self.length(code, d_b, confinement) == approx(self.unconfined_diameters(code) / counted * d_b)

    @each_edition()
    @pytest.mark.parametrize(
        ("changes", "multiple"),
        [
            ({"lamb": 0.75}, 4 / 3),
            ({"psi_s": 0.8}, 0.8),
            ({"psi_g": 1.15}, 1.15),
            ({"psi_t": 1.3, "psi_e": 1.2}, 1.56),
            ({"psi_t": 1.7}, 1.7),
            ({"psi_t": 1.3, "psi_e": 1.5}, 1.7),
            ({"psi_t": 1.3, "psi_e": 1.5, "psi_g": 1.3}, 1.7 * 1.3),  # the cap leaves out the grade
        ],
    )
    def test_modification_factors(self, code, changes, multiple):
        d_b = 25 if code.si else 1.27
        assert self.length(code, d_b, **changes) == approx(multiple * self.unconfined_diameters(code) / 2 * d_b)

    @table("share, expected", ip=[(0.999, 12), (1, 12), (1.001, 12.012)], si=[(0.999, 300), (1, 300), (1.001, 300.3)])
    def test_least_length(self, code, share, expected):
        d_b = share * (300 if code.si else 12) / (self.unconfined_diameters(code) / 2)
        assert self.length(code, d_b) == approx(expected)


@each_edition(2019)
def test_yielding_development(code):
    assert eq.yielding_development.value(code, 40) == approx(50)


@table(
    "f_c, expected",
    ip=[(3000, 0.8), (5985, 0.999), (6000, 1), (6015, 1)],
    si=[(21, 0.8), (41.895, 0.999), (42, 1), (42.105, 1)],
)
def test_concrete_strength_factor(code, f_c, expected):
    assert eq.concrete_strength_factor.value(code, f_c) == approx(expected)


# In SI a 36 mm bar counts with the No. 36, which is 35.8 mm.
@table(
    "s, d_b, expected",
    ip=[(4.499, 0.75, 1.6), (4.5, 0.75, 1), (4.501, 0.75, 1), (12, 1.41, 1), (12, 1.411, 1.6)],
    si=[(119.9, 20, 1.6), (120, 20, 1), (120.1, 20, 1), (300, 35.8, 1), (300, 36, 1), (300, 36.01, 1.6)],
)
def test_anchor_spacing_factor(code, s, d_b, expected):
    assert eq.anchor_spacing_factor.value(code, s, d_b) == expected


@table(
    "c_side, d_b, expected",
    ip=[
        *[(2.499, 1, 1.25), (2.5, 1, 1), (2.501, 1, 1)],
        *[(2.249, 0.375, 1.25), (2.25, 0.375, 1), (2.251, 0.375, 1)],
        *[(12, 1.41, 1), (12, 1.411, 1.25)],
    ],
    si=[
        *[(64.9, 25, 1.25), (65, 25, 1), (65.1, 25, 1)],
        *[(59.9, 10, 1.25), (60, 10, 1), (60.1, 10, 1)],
        *[(300, 35.8, 1), (300, 36, 1), (300, 36.01, 1.25)],
    ],
)
def test_core_location_factor(code, c_side, d_b, expected):
    assert eq.core_location_factor.value(code, c_side, d_b) == expected


@table(
    "d_b, expected",
    ip=[(1, 1), (1.128, 1), (1.129, 1.15), (1.41, 1.15), (1.411, 1.3), (1.693, 1.3), (1.694, 1.5), (2.257, 1.5)],
    si=[(25, 1), (28.7, 1), (28.71, 1.15), (35.8, 1.15), (36, 1.15), (36.01, 1.3), (43, 1.3), (43.01, 1.5)],
    year=2025,
)
def test_hook_size_factor(code, d_b, expected):
    assert eq.hook_size_factor.value(code, d_b) == expected


@table(
    "c_side, c_tail, d_b, expected",
    ip=[(3, 3, 1, 0.7), (2.5, 2, 1.41, 0.7), (2.499, 2, 1.41, 1), (2.5, 1.999, 1.41, 1), (2.5, 2, 1.411, 1)],
    si=[(75, 75, 25, 0.7), (65, 50, 36, 0.7), (64.9, 50, 36, 1), (65, 49.9, 36, 1), (65, 50, 36.01, 1)],
    year=2025,
)
def test_hook_cover_factor_needs_all_three_conditions(code, c_side, c_tail, d_b, expected):
    assert eq.hook_cover_factor.value(code, c_side, c_tail, d_b) == expected


# Each factor differs from 1 and from the others, so that none can be dropped or inverted unnoticed.
@table("d_b, basic", ip=[(1.21, 60_000 * 1.331 / (55 * 70))], si=[(25, 420 * 125 / (23 * 6))], year=2019)
def test_2019_hook(code, d_b, basic):
    factors = {"lamb": 0.75, "psi_e": 1.2, "psi_r": 1.6, "psi_o": 1.25, "psi_c": 0.9}
    assert eq.hook_development_2019.value(code, **strengths(code), **factors, d_b=d_b) == approx(basic * 2.16 / 0.75)


@table("d_b, basic", ip=[(1.27, 60_000 * 1.27 / (50 * 70))], si=[(32, 420 * 32 / (4.15 * 6))], year=2025)
def test_2025_hook(code, d_b, basic):
    factors = {"lamb": 0.75, "psi_e": 1.2, "psi_s": 1.15, "psi_cc": 0.7, "psi_r": 0.8}
    assert eq.hook_development_2025.value(code, **strengths(code), **factors, d_b=d_b) == approx(basic * 0.7728 / 0.75)


@each_edition()
def test_headed_bar(code):
    divisor = {"ACI 318-19": 75, "ACI 318-25": 90, "ACI 318M-19": 31, "ACI 318M-25": 38}[code.name]
    d_b, basic = (25, 420 * 125 / 6) if code.si else (1.21, 60_000 * 1.331 / 70)
    factors = {"psi_e": 1.2, "psi_p": 1.6, "psi_o": 1.25, "psi_c": 0.9}
    assert eq.head_development.value(code, **strengths(code), **factors, d_b=d_b) == approx(basic / divisor * 2.16)


@table("d_b, expected", ip=[(0.749, 6), (0.75, 6), (0.751, 6.008)], si=[(18.7, 150), (18.75, 150), (18.8, 150.4)])
def test_hooks_and_heads_have_two_least_lengths(code, d_b, expected):
    hook = eq.hook_development_2019 if code.year == 2019 else eq.hook_development_2025
    f_y, f_c = strengths(code).values()
    low_stress = f_y / 10  # so that bond does not govern
    assert hook.value(code, low_stress, f_c, 1, 1, 1, 1, 1, d_b) == approx(expected)
    assert eq.head_development.value(code, low_stress, f_c, 1, 1, 1, 1, d_b) == approx(expected)


@table("largest", ip=[(1.41,)], si=[(36,)])
def test_conditions_for_heads(code, largest):
    assert eq.largest_headed_bar.value(code) == approx(largest)
    assert eq.head_cover.value(code, d_b=0.625) == approx(1.25)
    assert eq.head_spacing.value(code, d_b=0.625) == approx(1.875)


@pytest.mark.parametrize(
    ("name", "code", "count"),
    [
        ("yielding_development", IP25, 1),
        ("hook_development_2019", IP25, 8),
        ("hook_development_2025", IP19, 8),
        ("hook_size_factor", IP19, 1),
        ("hook_cover_factor", IP19, 3),
    ],
)
def test_one_years_rule_is_refused_in_the_other(name, code, count):
    with pytest.raises(ValueError, match="not an equation of"):
        getattr(eq, name).value(code, *[1.0] * count)


@table(
    "d_b, spaced, close",
    ip=[(0.625, 25, 50 / 3), (0.75, 25, 50 / 3), (0.755, 20, 40 / 3)],
    si=[(15.9, 2.1, 1.4), (19.1, 2.1, 1.4), (19.15, 1.7, 1.1)],
)
def test_the_table_asks_for_cover_of_one_diameter_and_a_gap_of_two(code, d_b, spaced, close):
    found = [eq.table_divisor.value(code, c * d_b, s * d_b, d_b) for c, s in ((1, 3), (2, 4), (0.99, 3), (1, 2.99))]
    assert found == approx([spaced, spaced, close, close])


@table(
    "f_y, f_c, psi_e, K, d_b, expected",
    ip=[
        (80_000, 6400, 1.2, 20, 1.128, 80_000 * 1.56 * 1.15 * 1.128 / 1200),
        (80_000, 10_000, 1.5, 20, 1.128, 80_000 * 1.7 * 1.15 * 1.128 / 1500),
        (20_000, 6400, 1.0, 25, 0.375, 12),
    ],
    si=[(550, 68.89, 1.2, 1.7, 25, 550 * 1.56 * 1.15 * 25 / (1.7 * 0.75 * 8.3)), (140, 64, 1.0, 2.1, 10, 300)],
)
def test_development_by_the_table(code, f_y, f_c, psi_e, K, d_b, expected):
    assert eq.tabulated_development.value(code, f_y, f_c, 0.75, 1.3, psi_e, 1.15, K, d_b) == approx(expected)


@table("f_c", ip=[(10_000.5,)], si=[(68.895,)])
def test_the_table_refuses_concrete_that_was_not_capped(code, f_c):
    with pytest.raises(ValueError, match="Cap f_c"):
        eq.tabulated_development.value(code, 420, f_c, 1, 1, 1, 1, 20, 1)
