"""Coupling beams: 18.10.7, with 18.6. The roots of 4900 psi and 36 MPa are 70 and 6."""

from math import atan, cos, pi, sin

import pytest
from pytest import approx

from calclib.aci318 import coupling as eq
from calclib.aci318 import frames
from tests.aci318.tables import each_edition, table


@table("f_c, threshold, limit", ip=[(4900, 4 * 70, 10 * 70)], si=[(36, 0.33 * 6, 0.83 * 6)])
def test_lambda_lowers_the_threshold_for_diagonals_and_not_the_limit(code, f_c, threshold, limit):
    assert eq.diagonal_threshold.value(code, 0.75, f_c, 500) == approx(0.75 * threshold * 500)
    assert eq.beam_shear_limit.value(code, f_c, 500) == approx(limit * 500)


@table("A_vd, f_y, expected", ip=[(6, 60_000, 360_000)], si=[(4000, 420, 1_680_000)])
def test_diagonals_at_thirty_degrees(code, A_vd, f_y, expected):
    assert eq.diagonal_shear.value(code, A_vd, f_y, pi / 6) == approx(expected)


@table("h_g, l_n", both=[(1, 40), (8, 72), (31, 140)])
def test_at_the_steepest_angle_the_group_touches_the_hoop_at_the_face(code, h_g, l_n):
    alpha = eq.steepest_angle.value(code, 36, 1.5, 0.5, h_g, l_n)
    assert 0 < alpha < atan(32 / l_n)
    assert l_n / 2 * sin(alpha) / cos(alpha) + h_g / 2 / cos(alpha) == approx(32 / 2)


@table("d_b, expected", ip=[(1.128, 2.128)], si=[(28, 53)])
def test_least_layer_spacing(code, d_b, expected):
    assert eq.least_layer_spacing.value(code, d_b) == approx(expected)


@table("d_b, expected", ip=[(0.99, 5.94), (1, 6), (1.01, 6)], si=[(24.9, 149.4), (25, 150), (25.1, 150)], year=2019)
def test_hoop_spacing_in_2019(code, d_b, expected):
    assert eq.diagonal_tie_spacing.value(code, d_b) == approx(expected)


@table("h, expected", ip=[(35, 6), (36, 6), (36.6, 6.1)], si=[(899, 150), (900, 150), (906, 151)], year=2025)
def test_greatest_penetration(code, h, expected):
    assert eq.greatest_penetration.value(code, h) == approx(expected)


@each_edition(2025)
def test_clearances_of_a_penetration(code):
    found = eq.penetration_edge_distance.value(code), eq.penetration_bar_distance.value(code)
    assert found == approx((100, 50) if code.si else (4, 2))
    assert eq.penetration_end_distance.value(code, 60) == approx(15)


@each_edition()
def test_fixed_spacings(code):
    found = eq.perimeter_spacing.value(code), frames.close_leg_spacing.value(code)
    assert found == approx((300, 200) if code.si else (12, 8))


@table("h, in_2019, in_2025", ip=[(30, 9, 10), (40, 10, 12)], si=[(800, 240, 250), (900, 250, 270)])
def test_least_beam_width(code, h, in_2019, in_2025):
    assert frames.least_beam_width.value(code, h) == approx(in_2019 if code.year == 2019 else in_2025)


@table(
    "f_c, f_y, expected",
    ip=[(4000, 60_000, 200 / 60_000), (4900, 60_000, 210 / 60_000), (4900, 100_000, 210 / 80_000)],
    si=[(28, 420, 1.4 / 420), (36, 420, 1.5 / 420), (36, 690, 1.5 / 550)],
)
def test_least_flexural_ratio(code, f_c, f_y, expected):
    assert frames.least_flexural_ratio.value(code, f_c, f_y) == approx(expected)


@table("grade, expected", ip=[(60, 0.025), (80, 0.02)], si=[(420, 0.025), (550, 0.02)])
def test_greatest_flexural_ratio(code, grade, expected):
    assert frames.greatest_flexural_ratio.value(code, grade) == approx(expected)


@table("d, expected", ip=[(15, 3.75), (16, 4), (17, 4)], si=[(396, 99), (400, 100), (404, 100)])
def test_hoop_spacing_over_a_lap(code, d, expected):
    assert frames.lap_hoop_spacing.value(code, d) == approx(expected)


@table("V_u, expected", both=[(119, 120), (120, 120), (121, 121)])
def test_design_shear_of_a_beam(code, V_u, expected):
    V_pr, V_g = frames.sway_shear.value(code, 600, 400, 10), frames.gravity_shear.value(code, 4, 10)
    assert frames.beam_design_shear.value(code, V_pr, V_g, V_u) == approx(expected)


@table("f_c, expected", ip=[(4900, 2 * 70)], si=[(36, 0.17 * 6)])
def test_concrete_shear(code, f_c, expected):
    assert frames.member_concrete_shear.value(code, 0.85, f_c, 0, 20, 30) == approx(0.85 * expected * 600)


@pytest.mark.parametrize("share", [0.999, 1, 1.001])
@table("f_c, f_yt, most", ip=[(4900, 60_000, 8 * 70)], si=[(36, 420, 0.66 * 6)])
def test_steel_shear_is_limited(code, f_c, f_yt, most, share):
    A_b = share * most * 20 * 5 / (2 * f_yt)
    assert frames.member_steel_shear.value(code, 2, A_b, f_yt, 30, 5, f_c, 20) == approx(min(share, 1) * most * 600)


@table("given, expected", ip=[(9999, 9999), (10_001, 100**2)], si=[(68, 68), (69, 8.3**2)])
def test_concrete_strength_that_counts_in_shear(code, given, expected):
    assert frames.member_concrete_strength.value(code, given) == approx(expected)


@table("V_n_d, l_n, expected", both=[(200, 72, 6480)])
def test_moment_strength_of_the_diagonals(code, V_n_d, l_n, expected):
    assert eq.diagonal_moment.value(code, V_n_d, l_n) == approx(expected)


@each_edition()
def test_the_length_of_wall_that_a_beam_needs(code):
    assert eq.wall_for_bars.value(code, 60, 1.5) == approx(61.5)
    assert eq.wall_for_diagonals.value(code, 60, pi / 3, 1.5) == approx(31.5)
