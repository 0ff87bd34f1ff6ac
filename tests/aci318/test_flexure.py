"""Flexure and axial force: 18.10.5, 21.2.2, 22.2 and 22.4."""

import pytest
from pytest import approx

from calclib.aci318 import flexure as eq
from tests.aci318.tables import each_edition, table


@table("b_actual, expected", both=[(99.9, 99.9), (100, 100), (100.1, 100)])
def test_overhang_counts_up_to_a_quarter_of_the_height_above(code, b_actual, expected):
    assert eq.effective_overhang.value(code, b_actual, h_above=400) == approx(expected)


@table(
    "b_actual, s_w, h_above, expected",
    both=[(99, 200, 400, 99), (100, 198, 400, 99), (100, 200, 396, 99), (100, 200, 400, 100)],
)
def test_shared_overhang_also_stops_halfway_to_the_next_web(code, b_actual, s_w, h_above, expected):
    assert eq.shared_overhang.value(code, b_actual, s_w, h_above) == approx(expected)


@each_edition()
def test_flange_width(code):
    assert eq.flange_width.value(code, b_w=12, b_o1=30, b_o2=45) == approx(87)


@table(
    "f_c, expected",
    ip=[(3990, 0.85), (4000, 0.85), (4010, 0.8495), (6000, 0.75), (7990, 0.6505), (8000, 0.65), (8010, 0.65)],
    # The SI line has not quite reached 0.65 at 55 MPa, so there is a small step.
    si=[(27.93, 0.85), (28, 0.85), (28.07, 0.8495), (42, 0.75), (54.95, 0.6575), (55, 0.65), (55.05, 0.65)],
)
def test_stress_block_factor(code, f_c, expected):
    assert eq.stress_block_factor.value(code, f_c) == approx(expected)


@each_edition()
def test_stress_block_depth(code):
    assert eq.stress_block_depth.value(code, beta_1=0.8, c=60) == approx(48)


@each_edition()
def test_probable_stress(code):
    assert eq.probable_stress.value(code, 60_000) == approx(75_000)


@table("f_y, E_s, expected", ip=[(87_000, 29e6, 0.003)], si=[(420, 200_000, 0.0021)])
def test_yield_strain(code, f_y, E_s, expected):
    assert eq.yield_strain.value(code, f_y, E_s) == approx(expected)


@table("c, expected", both=[(30, 0.009), (120, 0), (150, -0.0006)])
def test_net_tensile_strain(code, c, expected):
    assert eq.net_tensile_strain.value(code, d_t=120, c=c) == approx(expected)


@table("eps_ty", both=[(0.002,), (100 / 29_000,)])
@pytest.mark.parametrize(
    ("past_yield", "expected"),
    [(-0.004, 0.65), (-12e-6, 0.65), (0, 0.65), (12e-6, 0.651), (0.002988, 0.899), (0.003, 0.9), (0.003012, 0.9)],
)
def test_flexure_phi(code, eps_ty, past_yield, expected):
    assert eq.flexure_phi.value(code, eps_ty + past_yield, eps_ty) == approx(expected)


@each_edition(2025)
def test_low_axial_strength(code):
    assert eq.low_axial_strength.value(code, f_c=5000, A_g=4000) == approx(2e6)


@table(
    "phi_strain, P_n, P_n_bal, expected",
    both=[
        *[(0.9, -100, 1500, 0.9), (0.9, 496, 1500, 0.9), (0.9, 500, 1500, 0.9), (0.9, 504, 1500, 0.899)],
        *[(0.776, 1000, 1500, 0.775), (0.775, 1000, 1500, 0.775), (0.774, 1000, 1500, 0.774)],
        *[(0.7, 1496, 1500, 0.651), (0.7, 1500, 1500, 0.65), (0.65, 1504, 1500, 0.65), (0.65, 3000, 1500, 0.65)],
        *[(0.8, 450, 400, 0.8), (0.8, 300, 400, 0.8), (0.65, 500, 500, 0.65)],  # no line: Pn,bal is too low
    ],
    year=2025,
)
def test_phi_capped_by_axial_force(code, phi_strain, P_n, P_n_bal, expected):
    assert eq.capped_phi.value(code, phi_strain, P_n, P_low=500, P_n_bal=P_n_bal) == approx(expected)


@each_edition(2019)
def test_phi_has_no_axial_cap_before_2025(code):
    with pytest.raises(ValueError, match="not an equation of"):
        eq.capped_phi.value(code, 0.9, 1000, 500, 1500)


@each_edition()
def test_design_strengths(code):
    assert eq.design_axial_strength.value(code, phi=0.9, P_n=-500) == approx(-450)
    assert eq.design_moment_strength.value(code, phi=0.65, M_n=2000) == approx(1300)


@table(
    "f_c, f_y, counted",
    ip=[(5000, 79_900, 79_900), (5000, 80_000, 80_000), (5000, 80_100, 80_000), (8000, 100_000, 80_000)],
    si=[(35, 549, 549), (35, 550, 550), (35, 551, 550), (55, 690, 550)],
)
def test_compression_cap_limits_the_steel_stress(code, f_c, f_y, counted):
    expected = 0.52 * (0.85 * f_c * 3920 + counted * 80)
    assert eq.compression_cap.value(code, f_c, f_y, A_g=4000, A_st=80) == approx(expected)


@table("f_y, expected", ip=[(60_000, 432_000), (100_000, 720_000)], si=[(420, 3024), (690, 4968)])
def test_tension_cap_takes_the_whole_yield_strength(code, f_y, expected):
    assert eq.tension_cap.value(code, f_y, A_st=8) == approx(expected)


@table("V_u, h_u, M_u, expected", both=[(50, 120, 1000, 5000), (50, 120, 7000, -1000)])
def test_moment_at_the_other_end(code, V_u, h_u, M_u, expected):
    assert eq.other_end_moment.value(code, V_u, h_u, M_u) == approx(expected)


@each_edition()
def test_the_moment_at_the_top_of_a_backstay_story(code):
    assert eq.backstay_moment.value(code, 50, 144, 2000) == approx(9200)
