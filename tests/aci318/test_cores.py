"""The statics of a core's parts and legs."""

from pytest import approx

from calclib.aci318 import cores as eq
from tests.aci318.tables import each_edition, table


@each_edition()
def test_the_forces_of_coupled_parts(code):
    assert eq.part_axial_force.value(code, 900, 200, 600, -50) == approx(250)
    assert eq.remaining_moment.value(code, 900, 250) == approx(650)
    assert eq.coupled_strength.value(code, 900, 650, 700) == approx(950)
    assert eq.shear_from_moments.value(code, 1800, 72) == approx(50)
    assert eq.leg_axial_force.value(code, 900, 200, 600) == approx(300)


@table("sigma, expected", both=[(2, 300), (1.5, 300), (1, 200), (0, 0), (-1, 0)])
def test_a_leg_is_clamped_by_no_more_than_its_share_and_never_by_tension(code, sigma, expected):
    assert eq.leg_clamping_force.value(code, 300, sigma, 200) == approx(expected)


@each_edition()
def test_no_axial_force_gives_no_clamping(code):
    assert eq.leg_clamping_force.value(code, 0, 2, 200) == 0
