"""Elastic stress and resultants under moments about both axes."""

import pytest
from pytest import approx

from calclib.aci318 import boundary, flexure
from tests.aci318.tables import each_edition


@each_edition()
@pytest.mark.parametrize(("x", "y"), [(7, 4), (-3, 9)])
def test_biaxial_stress_is_the_plane_whose_resultants_are_the_load(code, x, y):
    """The stress 5 + 2x + 3y, integrated over the section, gives the load."""
    A_g, I_x, I_y, I_xy = 40, 900, 400, -150
    M_ux, M_uy = 2 * I_xy + 3 * I_x, 2 * I_y + 3 * I_xy
    sigma = boundary.biaxial_stress.value(code, 5 * A_g, A_g, M_ux, M_uy, I_x, I_y, I_xy, x, y)
    assert sigma == approx(5 + 2 * x + 3 * y)


@each_edition()
def test_resultant_moment(code):
    assert flexure.resultant_moment.value(code, M_x=-5, M_y=12) == approx(13)


@each_edition()
def test_moment_at_the_other_end(code):
    assert flexure.other_end_moment.value(code, V_u=30, h_u=120, M_u=1000) == approx(2600)
