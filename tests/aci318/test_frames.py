"""The rules for frame members that walls call on: 18.6, 18.7, 18.10.8 and 22.5."""

from math import sqrt

from pytest import approx

from calclib.aci318 import frames as eq
from tests.aci318.tables import each_edition, table


@each_edition()
def test_beam_proportions_and_shares(code):
    assert eq.least_span.value(code, 21.5) == approx(86)
    assert eq.flexural_ratio.value(code, 3, 12, 20) == approx(0.0125)
    assert eq.least_moment_strength.value(code, 0.25, 900) == approx(225)
    assert eq.gravity_shear.value(code, 200, 96) == approx(9600)
    assert eq.half_shear.value(code, 90) == approx(45)
    assert eq.axial_threshold.value(code, 0.05, 576, 5000) == approx(144_000)


@table("h, expected", ip=[(30, 9), (100 / 3, 10), (40, 10)], si=[(800, 240), (2500 / 3, 250), (900, 250)], year=2019)
def test_least_beam_width_is_the_lesser_in_2019(code, h, expected):
    assert eq.least_beam_width.value(code, h) == approx(expected)


@table("h, expected", ip=[(30, 10), (100 / 3, 10), (40, 12)], si=[(800, 250), (2500 / 3, 250), (900, 270)], year=2025)
def test_least_beam_width_is_the_greater_in_2025(code, h, expected):
    assert eq.least_beam_width.value(code, h) == approx(expected)


@table(
    "f_c, f_y, expected",
    ip=[(4000, 60_000, 200 / 60_000), (6400, 60_000, 240 / 60_000), (6400, 80_000, 0.003), (6400, 100_000, 0.003)],
    si=[(25, 420, 1.4 / 420), (31.36, 420, 1.4 / 420), (49, 420, 1.75 / 420), (49, 690, 1.75 / 550)],
)
def test_least_flexural_ratio(code, f_c, f_y, expected):
    assert eq.least_flexural_ratio.value(code, f_c, f_y) == approx(expected)


@table("Grade, expected", ip=[(60, 0.025), (80, 0.02)], si=[(420, 0.025), (550, 0.02)])
def test_greatest_flexural_ratio(code, Grade, expected):
    assert eq.greatest_flexural_ratio.value(code, Grade) == approx(expected)


@table("Grade", ip=[(100,)], si=[(690,)])
def test_highest_grade_gets_no_more_yield_force_than_the_one_below(code, Grade):
    assert eq.greatest_flexural_ratio.value(code, Grade) == approx(0.02 * 80 / 100)


@table("d, s_bar, expected", both=[(20, 6, 5), (24, 6, 6), (28, 6, 6)])
def test_beam_hoop_spacing(code, d, s_bar, expected):
    assert eq.beam_hoop_spacing.value(code, d, s_bar) == approx(expected)


@table("d, expected", ip=[(15, 3.75), (16, 4), (17, 4)], si=[(380, 95), (400, 100), (404, 100)])
def test_hoop_spacing_over_a_lap(code, d, expected):
    assert eq.lap_hoop_spacing.value(code, d) == approx(expected)


@each_edition()
def test_sway_shear_adds_unequal_end_moments(code):
    assert eq.sway_shear.value(code, 7000, 5000, 120) == approx(100)


@table("V_u, beam, column", both=[(90, 120, 100), (100, 120, 100), (120, 120, 120), (130, 130, 130)])
def test_design_shear_is_never_below_the_analysis(code, V_u, beam, column):
    assert eq.beam_design_shear.value(code, 100, 20, V_u) == approx(beam)
    assert eq.column_design_shear.value(code, 100, V_u) == approx(column)


@table(
    "rho, V_u, V_uEh, expected",
    both=[(1, 40, 40, 100), (1, 50, 40, 110), (1, 30, 40, 90), (1, -50, -40, 110), (1.3, 62, 52, 110)],
)
def test_overstrength_replaces_redundancy_and_spares_gravity(code, rho, V_u, V_uEh, expected):
    assert eq.overstrength_shear.value(code, 2.5, rho, V_u, V_uEh) == approx(expected)


@table("V_o, V_u, expected", both=[(150, 60, 150), (200, 80, 200), (250, 100, 200), (550, 220, 220)])
def test_limited_pier_shear(code, V_o, V_u, expected):
    assert eq.limited_pier_shear.value(code, 200, V_o, V_u) == approx(expected)


@table("f_c, lamb, stress", ip=[(4900, 1, 140), (4900, 0.75, 105)], si=[(36, 1, 1.02), (36, 0.75, 0.765)])
def test_concrete_shear(code, f_c, lamb, stress):
    assert eq.member_concrete_shear.value(code, lamb, f_c, 0, 12, 20) == approx(stress * 240)


@table(
    "A_b, f_yt, s, f_c, b_w, d, expected",
    ip=[(0.2, 60_000, 6, 4900, 12, 20, 120_000), (0.2, 60_000, 5, 4900, 12, 20, 8 * 70 * 240)],
    si=[(100, 420, 125, 36, 300, 500, 504_000), (100, 420, 100, 36, 300, 500, 0.66 * 6 * 150_000)],
)
def test_shear_of_three_legs_and_its_cap(code, A_b, f_yt, s, f_c, b_w, d, expected):
    assert eq.member_steel_shear.value(code, 3, A_b, f_yt, d, s, f_c, b_w) == approx(expected)


@table("V_n_max, expected", both=[(129, 129), (130, 130), (131, 130)])
def test_member_shear(code, V_n_max, expected):
    assert eq.member_shear.value(code, 30, 100, V_n_max) == approx(expected)


@table("f_c, root", ip=[(9801, 99), (10_000, 100), (12_000, 100)], si=[(64, 8), (68.89, 8.3), (80, 8.3)])
def test_root_of_the_concrete_strength_is_capped(code, f_c, root):
    assert sqrt(eq.member_concrete_strength.value(code, f_c)) == approx(root)


@table(
    "f_yt, expected",
    ip=[(60_000, 60_000), (80_000, 80_000), (100_000, 80_000)],
    si=[(420, 420), (550, 550), (690, 550)],
)
def test_yield_strength_in_shear(code, f_yt, expected):
    assert eq.frame_shear_yield.value(code, f_yt) == approx(expected)


@table("d_t, expected", both=[(15, 15), (16, 16), (17, 16)])
def test_column_effective_depth(code, d_t, expected):
    assert eq.column_effective_depth.value(code, 20, d_t) == approx(expected)


@each_edition()
def test_bond_limit_and_transverse_index(code):
    assert 1.25 * eq.bond_length_limit.value(code, 120) == approx(60)
    assert eq.transverse_index.value(code, 0.6, 4, 5) == approx(1.2)


@each_edition(2025)
def test_index_that_waives_the_bond_limit(code):
    assert eq.least_transverse_index.value(code, 25) == approx(30)


@table(
    "l_w, l_u, expected",
    ip=[(24, 120, 24), (24, 180, 30), (16, 96, 18)],
    si=[(600, 3000, 600), (600, 4500, 750), (400, 2400, 450)],
)
def test_length_confined_at_each_end(code, l_w, l_u, expected):
    assert eq.column_hinge_length.value(code, l_w, l_u) == approx(expected)


@table("f_c, h_x, s, l_ext", ip=[(10_000, 8, 6, 12)], si=[(70, 200, 150, 300)])
def test_fixed_limits(code, f_c, h_x, s, l_ext):
    assert eq.high_concrete_strength.value(code) == approx(f_c)
    assert eq.close_leg_spacing.value(code) == approx(h_x)
    assert eq.pier_hoop_spacing.value(code) == approx(s)
    assert eq.pier_hoop_extension.value(code) == approx(l_ext)


@table("b, s_bar, s_o, expected", both=[(16, 6, 5, 4), (24, 4.5, 5, 4.5), (24, 6, 5, 5)])
def test_column_hoop_spacing(code, b, s_bar, s_o, expected):
    assert eq.column_hoop_spacing.value(code, b, s_bar, s_o) == approx(expected)


@table("f_c, k_f", ip=[(5000, 1), (10_000, 1), (15_000, 1.2)], si=[(35, 1), (70, 1), (105, 1.2)])
def test_hoop_ratio_under_high_load(code, f_c, k_f):
    by_load = 0.2 * k_f * (12 / 10) * 1_500_000 / (60_000 * 20 * 25)
    assert eq.high_load_hoop_ratio.value(code, 0.001, f_c, 12, 1_500_000, 60_000, 20, 25) == approx(by_load)
    assert eq.high_load_hoop_ratio.value(code, 0.02, f_c, 12, 1_500_000, 60_000, 20, 25) == approx(0.02)


@table("V_e, f_yt, expected", ip=[(180_000, 60_000, 4)], si=[(630_000, 420, 2000)])
def test_edge_steel(code, V_e, f_yt, expected):
    assert eq.edge_steel.value(code, V_e, f_yt) == approx(expected)


@table("N_u, expected", both=[(600, 1), (1500, 2.5), (1800, 2.5), (-600, -1)])
def test_the_axial_stress_that_counts_in_shear(code, N_u, expected):
    assert eq.shear_axial_stress.value(code, N_u, 100, 50) == approx(expected)


@table(
    "f_c, sigma_N, v_c",
    ip=[(6400, 50, 170), (6400, 180, 300), (6400, 250, 300), (6400, -120, 0), (6400, -200, 0)],
    si=[(64, 0.5, 1.52), (64, 1.5, 2.52), (64, 2, 2.52), (64, -2, 0)],
)
def test_concrete_shear_of_a_lightweight_member(code, f_c, sigma_N, v_c):
    assert eq.member_concrete_shear.value(code, 0.75, f_c, sigma_N, 12, 20) == approx(240 * v_c)


@each_edition()
def test_shear_about_two_axes_and_the_floor_under_a_column(code):
    assert eq.shear_ratio.value(code, 60, 80) == approx(0.75)
    assert eq.biaxial_shear.value(code, 0.75, 0.6) == approx(1.35)
    assert eq.column_floor_strength.value(code, 8000) == approx(5600)


@table("V_c, expected", both=[(30, 50), (80, 0), (100, 0)])
def test_the_shear_left_for_the_hoops(code, V_c, expected):
    assert eq.required_hoop_shear.value(code, 60, 0.75, V_c) == approx(expected)


@table(
    "f_c, v_s, d, expected",
    ip=[(6400, 320, 20, 20), (6400, 320, 30, 24), (6400, 321, 20, 10), (6400, 321, 30, 12)],
    si=[(64, 2.64, 500, 500), (64, 2.64, 700, 600), (64, 2.65, 500, 250), (64, 2.65, 700, 300)],
)
def test_spacing_of_legs_across_a_beam(code, f_c, v_s, d, expected):
    assert eq.shear_leg_spacing.value(code, v_s * 12 * d, f_c, 12, d) == approx(expected)


@table("d, expected", ip=[(50, 10), (60, 12), (70, 12)], si=[(1000, 200), (1500, 300), (1600, 300)])
def test_spacing_in_a_deep_beam(code, d, expected):
    assert eq.deep_beam_spacing.value(code, d) == approx(expected)


@table(
    "f_y, d_b, f_c, expected",
    ip=[(60_000, 1.128, 3600, 67_680 / 2925), (40_000, 1.128, 10_000, 11.28), (40_000, 0.5, 10_000, 7.5)],
    si=[(420, 25, 25, 10_500 / 20.25), (280, 25, 64, 250), (280, 13, 64, 190)],
)
def test_a_hook_in_a_joint_of_lightweight_concrete(code, f_y, d_b, f_c, expected):
    assert eq.lightweight_joint_hook.value(code, f_y, d_b, 0.75, f_c) == approx(expected)


@table("expected", ip=[(1.41,)], si=[(36,)])
def test_the_largest_bar_in_a_joint(code, expected):
    assert eq.largest_joint_bar.value(code) == approx(expected)
