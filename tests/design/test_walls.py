import re
from itertools import pairwise

import pytest

from calclib.inputs.editing.edits import edit_text
from tests.design.designs import BARE, Designed, load, stories, wall
from tests.support import EDITIONS, FLANGE, project_text


def flow(bars):
    return bars.bar.A_b / bars.s


@pytest.mark.parametrize("code", EDITIONS)
def test_a_wall_with_no_steel_is_designed_and_passes(code):
    found = wall(code, **BARE)
    assert (found.outcome, found.status) == ("designed", "pass")
    assert ("mm" in found.tables["wall"][0]["vertical"]) == ("M" in code)


def test_a_wall_that_passes_comes_back_byte_for_byte():
    found = wall()
    assert (found.outcome, found.text) == ("kept", found.given)


def test_a_lightly_loaded_wall_gets_the_least_web_and_nothing_else():
    """0.0025 of 10 in needs 0.025 in² for each inch, and two #4 at 16 in are just that."""
    found = wall(**BARE, height="12 ft", stories=1, thickness="10 in", loads=[load(100, 30, 300)])
    assert [found.tables["wall"][0][key] for key in ("vertical", "horizontal")] == ["#4 @ 16 in EF"] * 2
    assert found.changed == {"vertical", "horizontal"}


@pytest.mark.parametrize(
    ("change", "mended"),
    [
        ({"horizontal": "#4 @ 18 in EF"}, {"horizontal"}),
        ({"vertical": "#4 @ 18 in EF", "ends": {"bars": "12 #9"}}, {"vertical"}),
        ({"ends": {"hoops": "#5 @ 8 in"}}, {"ends.hoops", "ends.legs_across"}),
        ({"web_ties": "#3 @ 18 in"}, {"web_ties"}),
        ({"hoop_extension": "6 in", "support": "footing"}, {"hoop_extension"}),
        ({"vertical": "#5 @ 7 in", "horizontal": "#6 @ 6 in"}, {"vertical", "horizontal"}),
    ],
)
def test_only_what_fails_is_changed(change, mended):
    found = wall(**change)
    assert found.status == "pass"
    assert found.changed and found.changed <= mended


def test_a_change_is_marked_with_what_it_replaced():
    text = project_text(horizontal="#4 @ 18 in EF").replace('18 in EF"', '18 in EF"  # typical')
    assert re.search(r'\nhorizontal = ".*"  # typical; proposed; was #4 @ 18 in EF\n', Designed(text).text)


def test_stories_that_pass_keep_their_steel_when_one_below_is_raised():
    found = wall(**stories(27000, 9000, 6000, 2000))
    lowest, *others = found.element.stories
    assert found.status == "pass"
    assert lowest.left.bars.area > 12 * 0.79
    assert {(each.left.bars.count, each.left.bars.bar.name, each.left.length) for each in others} == {(12, "#8", 30)}


def test_steel_falls_up_the_height_in_few_steps():
    found = wall(**BARE, **stories(*(300 * n * n for n in range(10, 0, -1)), V=250))
    every = found.element.stories
    assert found.status == "pass"
    for lower, upper in pairwise(every):
        assert flow(upper.vertical) <= flow(lower.vertical) and flow(upper.horizontal) <= flow(lower.horizontal)
        if upper.left.bars:
            assert upper.left.bars.area <= lower.left.bars.area and upper.left.length <= lower.left.length
    assert 2 <= len({(each.vertical, each.horizontal, each.left) for each in every}) <= 5


def test_bars_that_an_upper_story_needs_run_down_to_the_base():
    found = wall("ACI 318-25", **BARE, **stories(9000, 20000, 9000, 3000))
    first, second = found.element.stories[:2]
    assert found.status == "pass"
    assert first.left.bars.area >= second.left.bars.area


def test_too_much_flexural_steel_is_reduced_when_that_mends_the_shear():
    heavy = {"ends": {"bars": "18 #11", "length": "40 in"}, "thickness": "14 in", "loads": [load(1000, 600, 15000)]}
    found = wall(**heavy)
    assert found.status == "pass"
    assert found.element.critical.left.bars.area < 18 * 1.56


@pytest.mark.parametrize(("moment", "layers"), [(3000, 20), (12000, 0)])
def test_layers_stand_while_they_pass_and_go_when_they_cannot(moment, layers):
    keys = {"layers": [{"at": f"{6 + 12 * n} in", "bars": "2 #5"} for n in range(20)], "ends": None, "horizontal": None}
    found = wall(**keys, height="24 ft", stories=2, loads=[load(400, 200, moment)])
    assert (found.status, len(found.element.critical.layers or ())) == ("pass", layers)


def test_a_barbell_keeps_its_columns():
    found = wall(**BARE | {"ends": {"width": "24 in", "length": "32 in", "bars": None, "hoops": None}})
    assert found.status == "pass"
    assert (found.element.critical.left.length, found.element.critical.left.width) == (32, 24)


def test_a_column_that_stops_is_not_brought_back():
    changes = stories(14000, 12000, 11000, 10000, P=600, L3={"ends": "none"})
    found = wall(**BARE | {"ends": {"width": "24 in", "bars": None, "hoops": None}}, **changes)
    assert found.status == "pass"
    assert [story.left.width for story in found.element.stories] == [24, 24, 16, 16]


def test_a_flange_that_needs_confining_gets_its_own_bars_and_hoops():
    flange = {key: FLANGE[key] for key in ("actual_width", "thickness")}
    options = {"boundary_method": "stress"}
    found = wall(**BARE, left={"flange": flange}, options=options, loads=[load(3500, 390, 20000)])
    assert found.status == "pass"
    assert {"left.flange.hoops", "left.flange.vertical"} <= found.changed


@pytest.mark.parametrize(("key", "has_ends"), [("cover", False), ("design_displacement", True)])
def test_a_missing_input_is_named_and_the_rest_is_designed(key, has_ends):
    found = wall("ACI 318-25", **BARE, **{key: None})
    assert (found.outcome, found.status) == ("incomplete", "incomplete")
    assert f"Give {key}," in found.said
    assert {"vertical", "horizontal"} <= found.changed and ("ends.bars" in found.changed) == has_ends


def test_advice_is_the_least_thickness_that_works():
    """Ve is 1.5 × 900 kip, and 0.75 × 8 × √5000 psi × 240 in gives 101.8 kip for each inch of thickness."""
    keys = BARE | {"thickness": "10 in", "loads": [load(600, 900, 9000)], "options": {"shear_amplification": "Omega_0"}}
    found = wall("ACI 318-25", {"building": {"Omega_0": 1.5}}, **keys)
    assert (found.outcome, found.status) == ("refused", "fail")
    assert re.search(r"thicken to 14 in: 18\.10\.4\.4", found.said)
    assert found.tables["wall"][0]["thickness"] == "10 in"
    assert Designed(edit_text(found.text, found.proposal.advice[0].edits)).status == "pass"


def test_advice_names_the_stories_to_thicken():
    found = wall(
        **BARE, **stories(14000, 9000, 4000, 1000, P=1900, V=200), thickness="10 in", design_displacement="9 in"
    )
    assert re.search(r"thicken to \d+ in: 18\.10\.6\.\d.*, in stories L1 to L2", found.said)
    again = Designed(edit_text(found.text, found.proposal.advice[0].edits))
    assert (again.status, again.element.stories[2].b_w) == ("pass", 10)


def test_a_failure_that_is_not_the_steels_is_passed_on():
    found = wall(**BARE, floor_fc="2500 psi")
    assert (found.outcome, found.proposal.advice) == ("refused", ())
    assert "Floor concrete fails" in found.said
