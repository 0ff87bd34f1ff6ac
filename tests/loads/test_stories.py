"""The top of a story, the order of the stories, and several critical sections."""

import pytest
from pytest import approx

from calclib import InputError
from tests.kinds.builders import (
    TWO_LAYERS,
    around,
    at_most,
    axial_for_depth,
    design_point,
    editions,
    load,
    stack,
    statuses,
    story,
    two_layer_moment,
    wall,
)
from tests.support import FLANGE, project_text, read


def strength(code, c):
    return design_point(code, c, [(0, 240, 16)], [(4, 6), (236, 6)])


@editions
@at_most
def test_the_top_of_a_story_carries_the_moment_at_the_floor_above(code, factor, status):
    P, M = strength(code, 40)
    keys = stack(story("B1", load(P + 100, M=0.5 * M)), story("L1", load(P, M=M * factor)))
    check = wall(code, layers=TWO_LAYERS, **keys)("flexure", "B1")
    assert (check["status"], check["load"], check["ratio"]) == (status, "E1, from L1", approx(factor))


def test_so_does_a_smaller_moment_that_comes_with_much_less_compression():
    P, M = strength("ACI 318-19", 35)
    keys = stack(story("L1", load(P + 900, M=1.05 * M)), story("L2", load(P, M=1.02 * M)))
    assert wall(layers=TWO_LAYERS, **keys)("flexure", "L1")["ratio"] == approx(1.02)


def test_loads_given_at_the_top_take_the_place_of_those_above():
    lower = story("B1", load(1400, at="bottom"), load(1350, M=9000, at="top"))
    assert wall(**stack(lower, story("L1", load(M=30000))))("flexure", "B1")["status"] == "pass"


def test_a_load_at_the_top_stands_only_for_its_own_combination():
    lower = story("B1", load(1400), load(1400, 3, 500, "Ey"), load(1350, 3, 600, "Ey", at="top"))
    check = wall(**stack(lower, story("L1", load(M=30000), load(1300, 3, 600, "Ey"))))("flexure", "B1")
    assert (check["status"], check["load"]) == ("fail", "E1, from L1")


@pytest.mark.parametrize("is_given", [True, False])
def test_the_shear_at_Mn_goes_by_the_end_of_the_story_that_yields_first(is_given):
    lower = [load(2000, -390, 3000), *([load(2000, -390, 14000, at="top")] * is_given)]
    keys = {"layers": TWO_LAYERS, "options": {"boundary_method": "stress"}}
    check = wall(**stack(story("B1", *lower), story("L1", load(2000))), **keys)("shear", "B1")
    assert (check["V_Mn"], check["phi"]) == (approx(390 * two_layer_moment(2000) / 14000), 0.75)


def test_the_stress_at_the_top_of_a_story_can_call_for_a_boundary_element():
    keys = stack(story("B1", load(1400, M=2000)), story("L1", load(1300, M=14000)))
    check = wall(options={"boundary_method": "stress"}, **keys)("boundary_need", "B1")
    assert (check["required"], check["sigma"]) == (True, approx(1300e3 / 3840 + 14000 * 12e3 / (16 * 240**2 / 6)))


def test_the_stress_at_a_storys_top_is_on_the_flange_that_is_effective_there():
    """At the roof no flange is effective, so the section is the rectangle."""
    loads = [load(1300, M=3000, at="bottom"), load(1300, M=9000, at="top")]
    result = wall(height="12 ft", ends={"flange": FLANGE}, **stack(story("L1", *loads)))
    assert result("boundary_need", "L1")["sigma"] == approx(1300e3 / 3840 + 9000 * 12e3 / (16 * 240**2 / 6))


def test_the_boundary_at_a_storys_top_is_as_long_as_the_narrower_flange_needs():
    P = axial_for_depth(60)
    loads = [load(P, M=14000, at="bottom"), load(P, M=14000, at="top")]
    result = wall(height="12 ft", layers=TWO_LAYERS, ends={"flange": FLANGE}, **stack(story("L1", *loads)))
    assert result("boundary_length", "L1")["l_be_req"] == approx(60 - 24)


@around("found", [], [], ["not_checked"])
def test_a_reversed_story_shear_raises_the_moment_toward_the_top(factor, found):
    P, M = strength("ACI 318-19", 40)
    keys = stack(story("B1", load(P, -500 * factor, M - 500 * 11)), story("L1", load(P - 100, 300, 9000)))
    assert statuses(wall(layers=TWO_LAYERS, **keys), "flexure_other_end") == found


def listed(*rows, **keys):
    text = project_text(**stack(*(story(name, load(*forces)) for name, *forces in rows)), **keys)
    return [each.name for each in read(text).elements[0].stories]


TOP, BOTTOM = (700, 200, 3200), (2100, 400, 14900)


@pytest.mark.parametrize(
    "rows",
    [
        [("L3", *TOP), ("L1", *BOTTOM)],
        [("Upper", *TOP), ("Lower", *BOTTOM)],
        [("1", *TOP), ("2", *BOTTOM)],
        [("Lobby", 2400, 520, 42000), ("Cellar", 2600, -780, 31000)],
        [("L3", *TOP), ("L2", *TOP)],
        [("A", 700, 200, 3200), ("B", 700, 400, 14900)],
    ],
)
def test_stories_that_seem_to_run_down_are_refused_whatever_they_are_called(rows):
    with pytest.raises(InputError, match=r'wall "W1", key order: the stories seem to run from the top down'):
        listed(*rows)
    names = [row[0] for row in rows]
    assert listed(*rows, order="bottom up") == names
    assert listed(*rows, order="Top Down") == listed(*rows, top={"defaults": {"order": "top down"}}) == names[::-1]


@pytest.mark.parametrize(
    "rows",
    [
        [("Level 3", *BOTTOM), ("Level 1", *TOP)],
        [("B1", 2600, -780, 31000), ("L1", 2400, 520, 42000)],
        [("L1", 2000, 500, 30000), ("L2", 2400, 400, 25000)],
    ],
)
def test_stories_that_run_up_are_not(rows):
    assert listed(*rows) == [row[0] for row in rows]


@pytest.mark.parametrize(
    "rows",
    [
        [("L2", 1400, 330, 8500), ("L1", *BOTTOM), ("L3", *TOP)],
        [("L1", *BOTTOM), ("L10", *TOP), ("L2", 1400, 330, 8500)],
        [("Ground", *BOTTOM), ("Attic", *TOP), ("Middle", 1400, 330, 8500)],
    ],
)
def test_a_story_that_is_out_of_place_is_refused(rows):
    with pytest.raises(InputError, match="but by its loads lies below it"):
        listed(*rows)


def test_a_stated_order_that_the_names_and_the_loads_deny_does_not_pass():
    result = wall(order="top down", **stack(story("L1", load()), story("L2", load(600, 200, 5000))))
    assert result.status == "incomplete"
    assert 'story "L1" is above "L2"' in result("input")["message"]


def set_back(M, **keys):
    upper = story("L2", load(900, 250, M), length="16 ft")
    return wall(**stack(story("L1", load(1300, 300, 11000)), upper), **keys)


def test_a_setback_that_would_yield_first_needs_the_engineers_word():
    assert statuses(set_back(4000), "critical_section") == []
    assert statuses(set_back(9000), "critical_section") == ["not_checked"]
    assert statuses(set_back(9000, single_critical_section=True), "critical_section") == ["note"]
    assert statuses(set_back(9000, critical_stories=["L1", "L2"]), "critical_section") == []


def test_each_critical_section_restricts_splices_over_twice_its_own_length():
    result = set_back(9000, critical_stories=["L1", "L2"])
    assert [check["values"]["h_splice"]["value"] for check in result.all("no_lap_zone")] == [480, 384]


def tower(moments, code="ACI 318-19", splice_in="L4", **keys):
    stories = [story(f"L{n}", load(2000, 400, M)) for n, M in enumerate(moments, start=1)]
    stories = [each | ({"splice": "lap"} if each["name"] == splice_in else {"splice": "none"}) for each in stories]
    return wall(code, height=f"{12 * len(stories)} ft", stories=None, **stack(*stories), **keys)


@editions
@around("status", "pass", "fail", "fail")
def test_with_no_critical_section_named_yielding_is_likely_from_half_the_greatest_ratio(code, factor, status):
    result = tower([14000, 9000, 5000, 7000 * factor], code, single_critical_section=False)
    assert result("splice", "L4")["status"] == status


@editions
def test_named_critical_sections_each_have_their_zones(code):
    moments = [14000] * 8
    result = tower(moments, code, critical_stories=["L1", "L7"])
    assert result("splice", "L4")["status"] == "pass"
    assert tower(moments, code, "L7", critical_stories=["L1", "L7"])("splice", "L7")["status"] == "fail"
    assert [check["story"] for check in result.all("no_lap_zone")] == ["L1", "L7"]
    # Each zone reaches 20 ft, from the floors at 0 and 72 ft.
    in_zone = [status != "not_applicable" for status in statuses(result, "web_crossties")]
    assert in_zone == [True, True, False, False, True, True, True, True]
    assert result("boundary_need", "L1")["clause"] == "18.10.6.3"


def test_the_overstrength_is_the_greatest_among_the_critical_sections():
    result = tower([14000, 12000, 9000, 7000], layers=TWO_LAYERS, critical_stories=["L3", "L1"])
    assert result("shear", "L1")["Omega_v"] == approx(two_layer_moment(2000, fy=75) / 9000)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"critical_stories": ["L1", "L9"]}, 'there is no story "L9"'),
        ({"critical_stories": ["L1", "L1"]}, "listed twice"),
        ({"critical_stories": ["L1", "L2"], "critical_story": "L1"}, "not both"),
    ],
)
def test_critical_stories_that_cannot_be(keys, message):
    with pytest.raises(InputError, match=message):
        tower([14000] * 4, **keys)
