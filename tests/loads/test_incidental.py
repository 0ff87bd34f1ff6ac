"""Loads that are checked for strength, and count in no ratio of actions."""

import pytest
from pytest import approx

from calclib import InputError
from calclib.loads.incidental import principal
from calclib.model.loads import Load
from tests.kinds.builders import TWO_LAYERS, around, editions, editions_19, editions_25, load, two_layer_moment, wall

MAIN = Load("Ex", 0, 100, 1000)


@around("counts", False, True, True)
@pytest.mark.parametrize(("option", "V"), [("counted", 20), ("strength only", 50)])
def test_the_limit_on_shear(option, V, factor, counts):
    assert (len(principal([MAIN, Load("Ey", 0, -V * factor, 100)], option)) == 2) == counts


@around("counts", False, True, True)
def test_the_limit_on_moment(factor, counts):
    assert (len(principal([MAIN, Load("Ey", 0, 1, 500 * factor)], "counted")) == 2) == counts


def test_the_lighter_direction_of_a_coupled_wall_is_not_incidental():
    assert len(principal([MAIN, Load("-Ex", 0, -10, -200)], "counted")) == 2


@editions
def test_an_incidental_load_is_still_checked_for_strength(code):
    result = wall(code, loads=[load(), load(-2000, 3, 100, "Ey")])
    assert (result("axial")["status"], result("axial")["load"]) == ("fail", "Ey")


@editions_19
@pytest.mark.parametrize(("option", "M_u", "name"), [("counted", 4200, "0.3Ex+Ey"), ("strength only", 14000, "E1")])
def test_the_30_percent_load_sets_the_overstrength_unless_the_option_says_not(code, option, M_u, name):
    loads = [load(2000), load(2000, 117, 4200, "0.3Ex+Ey")]
    check = wall(code, layers=TWO_LAYERS, loads=loads, options={"orthogonal_loads": option})("shear_amplification")
    assert check["Omega_v"] == approx(two_layer_moment(2000, fy=75) / M_u)
    assert check["message"].endswith(f"is set by {name}.")


@editions_25
def test_a_typed_load_may_state_the_redundancy_in_its_shear(code):
    keys = {"top": {"building": {"Omega_0": 2.5}}, "options": {"shear_amplification": "Omega_0"}}
    V_e = [
        wall(code, **keys, loads=[load(V=280, Vu_Eh="260 kip", **rho)])("shear")["V_e"] for rho in ({}, {"rho": 1.3})
    ]
    assert V_e == approx([2.5 * 260 + 20, 2.5 * 200 + 20])


def test_redundancy_goes_with_the_earthquakes_part_of_the_shear():
    with pytest.raises(InputError, match="Give Vu_Eh with it"):
        wall(loads=[load(rho=1.3)])


def test_the_option_is_pointed_out_where_it_would_lower_the_shear():
    assert "orthogonal_loads" in wall(loads=[load(), load(V=117, M=4200, name="0.3Ex+Ey")]).warnings
    assert "orthogonal_loads" not in wall(loads=[load(), load(V=300, M=9000, name="E2")]).warnings
