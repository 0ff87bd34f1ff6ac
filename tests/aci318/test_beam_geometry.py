"""The sizes, spacings and demands of coupling beams: 18.10.7, with 9.3.3.1, 18.8.5 and 25.2.1."""

from pytest import approx

from calclib.aci318 import coupling, frames
from tests.aci318.tables import each_edition, table


@each_edition()
def test_proportions(code):
    assert coupling.span_ratio.value(code, l_n=90, h=36) == approx(2.5)
    assert coupling.beam_area.value(code, b_w=16, h=36) == approx(576)
    assert coupling.share_of_levels.value(code, n_ok=9, n=12) == approx(0.75)


@each_edition()
def test_a_group_of_diagonals_and_its_hoops(code):
    assert coupling.group_depth.value(code, n=3, s_layer=2.5, d_b=1.25) == approx(6.25)
    assert coupling.least_cage_width.value(code, b_w=20) == approx(10)
    assert coupling.least_cage_depth.value(code, b_w=20) == approx(4)
    assert coupling.covered_size.value(code, b_c=10, c_g=1.5) == approx(13)
    assert coupling.leg_spacing.value(code, b_c=21.5, d_tie=0.5, n=4) == approx(7)


@table("s_o, expected", both=[(4.99, 4.99), (5, 5), (5.01, 5)])
def test_cage_hoop_spacing(code, s_o, expected):
    assert coupling.cage_hoop_spacing.value(code, s_bar=5, s_o=s_o) == expected


@table("c_c, expected", ip=[(1.49, 1.5), (1.5, 1.5), (1.51, 1.51)], si=[(39.9, 40), (40, 40), (40.1, 40.1)])
def test_assumed_cover(code, c_c, expected):
    assert coupling.assumed_cover.value(code, c_c) == approx(expected)


def test_phi_of_diagonals():
    assert coupling.PHI_DIAGONAL == 0.85


@each_edition(2025)
def test_redistribution_sheds_a_fifth(code):
    assert coupling.redistributed_shear.value(code, V_u=250) == approx(200)


@each_edition(2025)
def test_hoop_gap_is_the_clear_distance(code):
    assert coupling.hoop_gap.value(code, s_bar=6, d_tie=0.625) == approx(5.375)


@table("d_b, expected", ip=[(0.99, 1), (1, 1), (1.01, 1.01)], si=[(24.9, 25), (25, 25), (25.1, 25.1)])
def test_least_beam_clearance(code, d_b, expected):
    assert frames.least_beam_clearance.value(code, d_b) == approx(expected)


@table("M_given, expected", both=[(1799, 1800), (1800, 1800), (1801, 1801)])
def test_end_moment_is_at_least_the_shear_times_half_the_span(code, M_given, expected):
    assert frames.implied_moment.value(code, M_given, V_uEh=40, l_n=90) == approx(expected)


@each_edition()
def test_least_beam_strain(code):
    assert frames.least_beam_strain.value(code, eps_ty=0.002) == approx(0.005)


@table(
    "f_y, d_b, f_c, l_dh",
    ip=[(68_250, 1.2, 4900, 24), (20_000, 1.2, 4900, 9.6), (20_000, 0.5, 4900, 6)],
    si=[(486, 25, 36, 500), (150, 25, 36, 200), (150, 12, 36, 150)],
)
def test_straight_bar_in_a_joint_is_two_and_a_half_hooks_long(code, f_y, d_b, f_c, l_dh):
    """65 × 0.75 × 70 = 3412.5, and 5.4 × 0.75 × 6 = 24.3. Then 8 diameters govern, and then the floor."""
    assert frames.joint_development.value(code, frames.joint_hook.value(code, f_y, d_b, 0.75, f_c), 1) == approx(
        2.5 * l_dh
    )


@each_edition()
def test_moment_strength_of_diagonals(code):
    assert coupling.diagonal_moment.value(code, V_n_d=200, l_n=72) == approx(6480)
