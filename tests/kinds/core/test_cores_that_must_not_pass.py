"""Cores that look harmless, but that a careless reading would pass."""

import pytest
from pytest import approx

from calclib import InputError
from tests.kinds.cores import BOX, C, L, T, case, core, laid_out, leg, load

STRESS = {"boundary_method": "stress"}


@pytest.mark.parametrize(
    ("legs", "message"),
    [
        ([leg("A", (0, 0), (200, 0)), leg("B", (0, 240), (200, 240))], 'leg "B" does not join'),
        ([leg("A", (0, 0), (200, 0)), leg("B", (0, 9), (0, 200))], 'leg "B" does not join'),
        ([leg("S", (0, 0), (200, 0), (0, 200))], "nothing is left of this leg"),
    ],
)
def test_legs_that_are_not_one_section_are_refused(legs, message):
    with pytest.raises(InputError, match=message):
        core(legs, load(My=1000))


def test_given_leg_shears_must_account_for_the_cores():
    short = core(BOX, load(Vx=1500, My=8000, Vu_legs={"S": "100 kip", "N": "-100 kip"}))
    assert short("loads")["status"] == "not_checked"
    rest = core(BOX, load(Vx=500, My=8000, Vu_legs={"S": "100 kip"}))
    assert rest("shear", end="N")["V_u"] == approx(400)


def test_given_leg_shears_serve_where_the_legs_alone_could_not_carry_the_torsion():
    given = load(Vx=100, My=2000, Tu="500 kip-ft", Vu_legs={"W": "0 kip", "S": "100 kip"})
    assert core(L, given)("shear", end="S")["V_u"] == approx(100)


def test_the_order_of_the_legs_does_not_change_the_steel():
    forward, backward = (laid_out(legs, corners={"bars": "12 #11"}) for legs in (T, T[::-1]))
    assert set(forward.bars) == set(backward.bars)
    assert sum(bar.area == 1.56 for bar in forward.bars) == 12


def test_a_small_opposite_load_does_not_stop_a_large_one_from_being_reversed():
    alone = core(C, load(4000, 100, My=-9000))("flexure")
    assert core(C, load(4000, 100, My=-9000), load(0, 1, My=10, name="b"))("flexure")["ratio"] == alone["ratio"]


def test_a_seismic_load_with_no_moment_may_crush_any_side():
    result = core(C, load(4000, 100), design_displacement="18 in")
    assert all(result("boundary_need", end=tip)["required"] for tip in ("S end", "N end"))


def test_a_door_against_a_corner_leaves_a_free_end():
    result = core([leg("S", (0, 0), (200, 0), (8, 60)), *BOX[1:]], load(Vy=100, Mx=5000))
    assert {check["end"] for check in result.all("ties_corner")} == {
        *("S end", "E start", "E end", "N start", "N end", "W start")
    }


def test_the_flange_of_a_T_is_not_a_pier():
    assert core([leg("F", (0, -40), (0, 40)), T[1]], load(Vx=50, My=2000)).all("classification") == []


def test_the_earthquakes_share_of_a_leg_twists_as_the_whole_load_does():
    result = core(C, cases=[case("D", 1000, T="0 kip-ft"), case("E", Vy=300, Mx=9000)])
    flange = result("shear", end="S")
    assert flange["V_e"] == approx(flange["Omega_v"] * flange["omega_v"] * flange["V_u"])
    assert flange["V_u"] > 1


def test_two_special_ends_that_meet_confine_the_whole_leg():
    half = {"length": "108 in", "bars": "40 #7", "legs_across": 19}
    legs = [{**each, "start": half, "end": half} if each["name"] in "SN" else each for each in BOX]
    result = core(legs, load(6000, 60, 200, 24000, 7200), load(6000, -60, 200, 24000, -7200, "b"), options=STRESS)
    assert [result("boundary_length", end=end)["status"] for end in ("N start", "N end")] == ["pass", "pass"]


def test_ordinary_ties_at_the_other_end_are_not_special_confinement():
    tied = {"length": "186 in", "bars": "60 #7", "hoops": "#3 @ 5 in", "legs_across": 16}
    legs = [leg("W", (0, 0), (0, 200), end=tied), *C[1:], leg("E", (120, 0), (120, 200))]
    result = core(legs, load(5000, 100, 0, -1000, -17200), options=STRESS, vertical="#5 @ 12 in EF")
    assert [result("boundary_need", end=end)["required"] for end in ("W start", "W end")] == [True, False]
    assert result("boundary_length", end="W start")["l_be_req"] == approx(216)
