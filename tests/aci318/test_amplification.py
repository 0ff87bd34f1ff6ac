"""Design shear: 18.10.3."""

import pytest
from pytest import approx

from calclib.aci318 import amplification as eq
from tests.aci318.tables import IP19, IP25, SI25, each_edition, table


@table(
    "slenderness, strength_ratio, expected",
    both=[(1.499, 2, 1), (1.5, 2, 1), (1.501, 2, 2), (3, 1.499, 1.5), (3, 1.5, 1.5), (3, 1.501, 1.501)],
    year=2019,
)
def test_overstrength_from_strength(code, slenderness, strength_ratio, expected):
    assert eq.overstrength_from_strength.value(code, slenderness, strength_ratio) == approx(expected)


@each_edition()
def test_flexural_overstrength(code):
    assert eq.flexural_overstrength.value(code, M_pr=900, M_u=500) == approx(1.8)


@table(
    "n, h_wcs, expected",
    ip=[(7, 999, 7), (7, 1000, 7), (7, 1001, 7.007)],
    si=[(7, 24_990, 7), (7, 25_000, 7), (7, 25_100, 7.028)],
    year=2019,
)
def test_story_count_has_a_floor_from_the_height(code, n, h_wcs, expected):
    assert eq.story_count.value(code, n, h_wcs) == approx(expected)


@table(
    "slenderness, n_s, expected",
    both=[
        *[(1.999, 9, 1.0), (2, 9, 1.6), (2.001, 9, 1.6)],
        *[(3, 2, 1.1), (3, 5.99, 1.499), (3, 6, 1.5), (3, 6.03, 1.501)],
        *[(3, 14.97, 1.799), (3, 15, 1.8), (3, 15.03, 1.8)],
    ],
    year=2019,
)
def test_dynamic_factor_from_stories(code, slenderness, n_s, expected):
    assert eq.dynamic_factor_from_stories.value(code, slenderness, n_s) == approx(expected)


@table("Omega_v, omega_v, expected", both=[(2, 1.499, 1199.2), (2, 1.5, 1200), (2, 1.501, 1200)], year=2019)
def test_2019_design_shear_is_at_most_three_times_the_analysis(code, Omega_v, omega_v, expected):
    assert eq.capped_design_shear.value(code, Omega_v, omega_v, V_u=400) == approx(expected)


@table(
    "slenderness, expected",
    both=[(0.998, 1), (1, 1), (1.002, 1.001), (1.4, 1.2), (1.998, 1.499), (2, 1.5), (2.002, 1.5)],
    year=2025,
)
def test_overstrength_from_table(code, slenderness, expected):
    assert eq.overstrength_from_table.value(code, slenderness) == approx(expected)


@table("strength_ratio, expected", both=[(0.999, 1), (1, 1), (1.001, 1.001), (3.5, 3.5)], year=2025)
def test_calculated_overstrength_is_at_least_one(code, strength_ratio, expected):
    assert eq.calculated_overstrength.value(code, strength_ratio) == approx(expected)


@table(
    "slenderness, feet, expected",
    both=[
        *[(1.999, 125, 1), (2, 125, 1.25), (2.001, 125, 1.25), (3, 1728, 1.88)],
        *[(3, 2.22**3, 1), (3, (20 / 9) ** 3, 1), (3, 2.23**3, 1.0007)],
    ],
    year=2025,
)
def test_dynamic_factor_takes_the_height_in_feet_in_both_systems(code, slenderness, feet, expected):
    h_n = feet * (304.8 if code.si else 12)
    assert eq.dynamic_factor_from_height.value(code, slenderness, h_n) == approx(expected)


def test_si_dynamic_factor_matches_the_constant_converted_to_metres():
    assert eq.dynamic_factor_from_height.value(SI25, 3, h_n=27_000) == approx(0.8 + 0.1337 * 3, abs=2e-4)


@table(
    "V_u, V_uEh, expected",
    both=[
        (400, 400, 1440),  # 3.6 times: there is no cap
        (400, 300, 1180),
        (-400, -300, 1180),
        (200, 300, 980),  # gravity opposes the earthquake
        (400, 0, 400),
        (100, -200, 420),
        (400, -50, 400),  # amplifying would lower the shear, so the analysis stands
        (-400, 50, 400),
    ],
    year=2025,
)
def test_2025_design_shear_amplifies_only_the_earthquake_part(code, V_u, V_uEh, expected):
    assert eq.design_shear.value(code, Omega_v=2.4, omega_v=1.5, V_u=V_u, V_uEh=V_uEh) == approx(expected)


@each_edition(2025)
def test_amplified_shear_has_no_cap(code):
    assert eq.amplified_shear.value(code, Omega_v=2.4, omega_v=1.5, V_u=400) == approx(1440)


@pytest.mark.parametrize(
    ("name", "code", "arguments"),
    [
        ("overstrength_from_strength", IP25, (3, 2)),
        ("story_count", IP25, (8, 1000)),
        ("dynamic_factor_from_stories", IP25, (3, 8)),
        ("capped_design_shear", IP25, (1.5, 1.5, 400)),
        ("overstrength_from_table", IP19, (3,)),
        ("calculated_overstrength", IP19, (2,)),
        ("dynamic_factor_from_height", IP19, (3, 1000)),
        ("design_shear", IP19, (1.5, 1.5, 400, 300)),
        ("amplified_shear", IP19, (1.5, 1.5, 400)),
    ],
)
def test_one_years_amplification_is_refused_in_the_other(name, code, arguments):
    with pytest.raises(ValueError, match="not an equation of"):
        getattr(eq, name).value(code, *arguments)


@table(
    "Omega_o, V_u, V_uEh, expected",
    both=[(2.6, 150, 130, 280), (2.6, -110, -130, 240), (2.6, 200, -130, 200)],
    year=2025,
)
def test_overstrength_takes_the_redundancy_factor_out_of_the_earthquake_shear(code, Omega_o, V_u, V_uEh, expected):
    assert eq.overstrength_design_shear.value(code, Omega_o, 1.3, V_u, V_uEh) == approx(expected)


@each_edition(2025)
def test_overstrength_never_lowers_a_negative_shear(code):
    assert eq.overstrength_design_shear.value(code, 2.6, 1.3, -200, 130) == approx(200)
