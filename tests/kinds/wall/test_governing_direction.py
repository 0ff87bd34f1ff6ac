"""Which way a wall's loads are taken to act, and which end and which load then govern."""

import pytest
from pytest import approx

from tests.kinds.builders import TWO_LAYERS, around, four_stories, layers, load, stack, story
from tests.kinds.test_unmet_preconditions import UNCONFIRMED
from tests.kinds.workings import worked_wall

IP25 = "ACI 318-25"
UNEQUAL = layers((4, 10), (236, 2))
T, L = {"width": "60 in", "thickness": "12 in"}, {"width": "60 in", "thickness": "12 in", "shape": "L"}


def test_missing_loads_are_placed_at_the_critical_section_only_if_it_has_a_name():
    result = worked_wall(**four_stories(L1={"loads": []}, L2={"loads": []}))
    messages = [result("axial", name)["message"] for name in ("L1", "L2")]
    assert messages == ["Missing input: loads at the critical section.", "Missing input: loads."]
    assert worked_wall(loads=None)("axial")["message"] == "Missing input: loads."


@pytest.mark.parametrize(("steel", "side"), [(UNEQUAL, "left"), (layers((4, 2), (236, 10)), "right")])
def test_a_load_with_no_moment_is_held_against_the_weaker_way(steel, side):
    check = worked_wall(layers=steel, loads=[load(0, 0, 0)])("flexure")
    assert f"compresses the {side} end" in check.given["M_u"]


@pytest.mark.parametrize(("M", "side"), [(90_000, "left"), (-90_000, "right")])
def test_steel_is_advised_at_the_end_in_tension(M, side):
    assert f"at the {side} end" in worked_wall(loads=[load(M=M, seismic=False)])("flexure")["message"]


@pytest.mark.parametrize(("M", "status"), [(1000, "fail"), (4200, "pass"), (-4200, "fail")])
@pytest.mark.parametrize("sign", [1, -1])
def test_near_the_tension_tip_only_a_moment_toward_the_heavy_steel_is_carried(sign, M, status):
    """600 kip on 10 and 2 in²: the light end takes at most 108 kip, so M is at least 384 × 116 / 12 = 3712."""
    steel = UNEQUAL if sign > 0 else layers((4, 2), (236, 10))
    assert worked_wall(layers=steel, loads=[load(-600, 0, sign * M, seismic=False)])("flexure")["status"] == status


def test_a_tension_on_the_cap_leaves_no_moment_strength():
    check = worked_wall(layers=TWO_LAYERS, loads=[load(-0.9 * 720, 0, 0)])("flexure")
    assert check["message"].startswith("The tension")


@pytest.mark.parametrize(("P", "name"), [(0, "phiP_n_max"), (0.0005, "phiP_n_max"), (-0.0005, "phiP_nt_max")])
def test_any_tension_is_held_against_the_tension_cap(P, name):
    assert name in worked_wall(loads=[load(P)])("axial")


def test_the_greater_share_of_its_cap_governs_axial_strength():
    assert worked_wall(layers=TWO_LAYERS, loads=[load(-60, name="T"), load(4000, name="C")])("axial")["load"] == "C"


@pytest.mark.parametrize(
    ("keys", "topics"),
    [
        ({}, {"Bar layout"}),
        ({"layers": TWO_LAYERS, "left": {"flange": T}}, set()),
        ({"left": {"flange": {**T, "vertical": "#5 @ 9 in EF"}}}, {"Bar layout"}),
        (
            {"left": {"flange": L}, "right": {"flange": {**T, "vertical": "#5 @ 9 in EF"}}},
            {"Bar layout", "Flange steel", "Unsymmetrical section"},
        ),
    ],
)
def test_flexure_names_the_readings_that_it_used(keys, topics):
    check = worked_wall(**keys)("flexure")
    assert check.topics == {"Moment strength", *topics}
    assert ("Unsymmetrical" in check.said) == ("Unsymmetrical section" in topics)


@pytest.mark.parametrize(("analysed", "status"), [(False, "not_checked"), (True, "note")])
def test_the_wider_overhang_of_a_given_width_is_held_to_a_quarter_of_the_height(analysed, status):
    flange = {**L, "width": "161 in", "detailed_analysis": analysed}
    assert worked_wall(right={"flange": flange})("flange_width")["status"] == status


def test_one_flange_that_narrows_is_enough_to_check_the_top_of_the_story():
    wide = {"actual_width": "400 in", "thickness": "12 in"}
    first = story("L1", load(at="bottom"), load(name="T", at="top"))
    assert worked_wall(left={"flange": T}, right={"flange": wide}, **stack(first))("flexure_top", "L1")["load"]


@pytest.mark.parametrize(("level", "words"), [(0, "above the"), (0.5, "above and below the")])
def test_a_zone_reaches_down_only_from_above_the_base(level, words):
    check = worked_wall(critical_height=f"{level} in")("end_steel_extent")
    assert check["message"].endswith(f"{words} critical section.")
    assert "only assumed" not in str(check.check.basis)


def test_a_story_that_touches_the_critical_section_is_no_distance_from_it():
    result = worked_wall(critical_story="L2", height="60 ft", design_displacement="40 in", **four_stories())
    assert result("boundary_need", "L1")["z"] == 0


def joint(name, *stories, **keys):
    return worked_wall(ends=None, **stack(*stories), **keys)("construction_joint", name)


def test_only_the_bars_and_the_web_of_a_shorter_story_just_below_cross_the_joint():
    steel = {"L1": (240, 9), "L2": (200, 4), "L3": (240, 6), "L4": (100, 2)}
    stories = [story(name, length=f"{l_w} in", layers=layers((50, A_s))) for name, (l_w, A_s) in steel.items()]
    found = [joint(name, *stories) for name in ("L1", "L3")]
    assert [(check["A_vf"], check["A_c"]) for check in found] == [approx((9, 3840)), approx((4, 3200))]


def test_a_story_of_the_same_length_has_its_own_bars_across_the_joint():
    assert joint("L2", story("L1", layers=layers((50, 4))), story("L2", layers=layers((50, 6))))["A_vf"] == approx(6)


@pytest.mark.parametrize(("P", "N_u"), [(-0.0005, 0), (0, 0), (0.0005, 0.0005)])
def test_any_tension_takes_steel_from_the_joint_and_clamps_nothing(P, N_u):
    check = joint("L1", story("L1", load(P)))
    assert (check["N_u"], "A_vf" in check.steps) == (approx(N_u), P < 0)


def test_compression_is_permanent_only_under_a_seismic_load():
    assert joint("L1", story("L1", load(500, seismic=False)))["N_u"] == 0


@around("mend", "Add vertical steel.", "Thicken the wall.", "Thicken the wall.")
def test_steel_is_advised_for_a_joint_only_under_the_limit_on_its_concrete(factor, mend):
    first = story("L1", load(0, 9000, seismic=False), layers=layers((50, 880 * 3840 / 60_000 * factor)))
    assert joint("L1", first)["message"] == mend


@around("status", "not_checked", "pass", "pass")
def test_end_steel_that_is_short_under_an_assumption_shows_its_comparison(factor, status):
    steel = layers((4, 6), (236, 6 * 5000**0.5 / 60_000 * 36 * 16 * factor))
    check = worked_wall(**UNCONFIRMED, layers=steel)("end_steel")
    assert (check["status"], check.compared) == (status, ["rho_end >= rho_end_min"] * (status != "pass"))
