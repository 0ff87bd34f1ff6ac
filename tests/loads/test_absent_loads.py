"""Combinations in which a live or snow load is absent: 5.3.2."""

import pytest
from pytest import approx

from tests.kinds import cores
from tests.kinds.builders import around
from tests.loads.test_combinations import DEAD, LIVE, QUAKE, case, loads


def moments(cases, code="ACI 318-19"):
    return {name: load.M_u / 12_000 for name, load in loads(cases, code).items()}


@pytest.mark.parametrize(("code", "snow", "principal"), [("ACI 318-19", 0.2, 1.6), ("ACI 318-25", 0.15, 1.0)])
def test_live_load_and_snow_each_act_without_the_other(code, snow, principal):
    found = list(moments([case("D", 600), case("L", M=1000), case("S", M=-400), QUAKE], code).values())
    for expected in (1.6 * 1000, -principal * 400, 1000 + 1.3 * 8000, -snow * 400 - 1.3 * 8000):
        assert approx(expected) in found


def test_compression_that_helps_against_a_dead_moment_may_be_absent():
    found = loads([case("D", 600, M=5000), case("L", 200), QUAKE])["1.4D+1.3E"]
    assert (found.P_u / 1000, found.M_u / 12_000) == approx((1.4 * 600 + 1.3 * 30, 1.4 * 5000 + 1.3 * 8000))


def test_nothing_is_added_where_no_load_can_help():
    found = loads([case("D", 600), case("L", 200), case("S", 40), QUAKE])
    assert sum(each.seismic for each in found.values()) == 4


def test_live_loads_that_oppose_each_other_do_not_cancel():
    found = moments([DEAD, case("L", M=900, name="East"), case("L", M=-900, name="West bay"), QUAKE])
    assert found["1.4D+East+1.3E"] == approx(140 + 900 + 1.3 * 8000)
    assert found["1.4D+West bay-1.3E"] == approx(140 - 900 - 1.3 * 8000)


@around("apart", False, False, True)
def test_a_slight_opposition_between_live_loads_is_left_in_their_sum(factor, apart):
    others = [case("L", M=-80 * factor, name="Roof"), case("L", M=100, name="Stair")]
    assert ("1.2D+1.6(L+Stair)" in moments([DEAD, LIVE, *others, QUAKE])) is apart


def test_a_live_load_that_opposes_only_a_legs_own_shear_may_be_absent():
    shears = {"D": 40, "L": -30, "E": 100}
    cases = [cores.case(type, V_legs={"S": f"{V} kip"}) for type, V in shears.items()]
    (story,) = cores.core_project(cores.L, cases=cases).elements[0].stories
    assert max(dict(load.shear.legs)["S"] for load in story.loads) == approx((1.4 * 40 + 1.3 * 100) * 1000)
