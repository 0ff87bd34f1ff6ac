"""The place of each vertical bar across the wall and along a flange, and the ratio that they make at an end."""

import pytest
from pytest import approx

from calclib.kinds.wall.layout import outline, placed_bars
from tests.kinds.builders import around, four_stories, layers, load
from tests.kinds.wall.boundary.test_cages import FLANGE
from tests.kinds.workings import worked_wall
from tests.section.specimens import critical_story
from tests.support import project_text

L_FLANGE = {"width": "60 in", "thickness": "12 in", "shape": "L"}
ORDINARY = {"loads": [load(100, 50, 1000)], "vertical": None}


def story(**changes):
    return critical_story(project_text(**changes))


def places(x, **changes):
    return sorted(bar.y for bar in placed_bars(story(**changes)) if bar.x == approx(x))


def overhang(**flange):
    """The outer curtain's bars, from the first that lies beyond the end bars at 5.375 in."""
    bars = [bar for bar in placed_bars(story(left={"flange": {**FLANGE, **flange}})) if bar.overhang_share]
    assert {(bar.overhang_share, round(bar.x, 9)) for bar in bars} <= {(1, 2.4375), (1, 9.5625)}
    return sorted(bar.y for bar in bars if bar.x < 6)


@pytest.mark.parametrize(("horizontal", "half"), [("#6 @ 12 in EF", 8 - 1.5 - 0.75 - 0.3125), (None, 8 - 1.5 - 0.3125)])
def test_curtains_lie_inside_the_horizontal_bars(horizontal, half):
    case = story(horizontal=horizontal)
    web = {(round(bar.y, 9), bar.overhang_share) for bar in placed_bars(case) if 40 < bar.x < 200}
    assert web == {(-half, 0), (half, 0)}


def test_a_layer_by_area_lies_at_the_middle_of_the_width_there():
    assert places(6, layers=layers((6, 3)), left={"flange": L_FLANGE}) == approx([(-8 + 52) / 2])


@pytest.mark.parametrize(("at", "outer"), [(29.9, 0.625), (30, 0.625), (30.1, 0.75)])
def test_a_layer_lies_inside_the_hoops_as_far_as_they_reach(at, outer):
    half = 8 - 1.5 - outer - 0.5
    assert places(at, layers=[{"at": f"{at} in", "bars": "2 #8"}]) == approx([-half, half])


def test_two_bars_of_a_layer_in_a_thin_wall_at_least_touch():
    keys = {"thickness": "5 in", "ends": None, "layers": [{"at": "20 in", "bars": "2 #8"}], "horizontal": "#5 @ 9 in"}
    assert places(20, **keys, vertical=None) == approx([-0.5, 0.5])


@pytest.mark.parametrize(("at", "share"), [(11.9, 0.6), (12, 0.6), (12.1, 0)])
def test_a_layer_on_the_inner_face_of_a_flange_is_in_it(at, share):
    (bar,) = placed_bars(story(layers=layers((at, 3)), left={"flange": {**L_FLANGE, "width": "40 in"}}))
    assert bar.overhang_share == approx(share)


def test_the_outline_has_one_part_for_each_width():
    parts = outline(story(left={"flange": L_FLANGE})).concrete
    assert [(part.x0, part.x1, part.y0, part.y1) for part in parts] == [(0, 12, -8, 52), (12, 240, -8, 8)]


@around("count", 2, 3, 3)
def test_an_effective_width_holds_the_bars_that_lie_wholly_within_it(factor, count):
    width = 2 * (5.375 + 3 * 9 + 0.4375) * factor
    side = [5.375 + 9 * step for step in range(1, count + 1)]
    assert overhang(width=f"{width} in") == approx(sorted([*side, *(-y for y in side)]))


@around("count", 3, 3, 4)
@pytest.mark.parametrize("side", [1, -1])
def test_a_real_edge_has_its_own_bars_and_those_between_are_no_further_apart(side, factor, count):
    span = 27 * factor
    real = [f"{span + 5.375 + 2.4375 - 8} in", "0 in"][::side]
    assert overhang(width=None, overhangs=real) == approx(
        sorted(side * (5.375 + span * step / count) for step in range(1, count + 1))
    )


@pytest.mark.parametrize(("width", "count"), [(24, 0), (24.5, 2)])
def test_a_flange_no_wider_than_the_end_column_has_no_bars_of_its_own(width, count):
    flange = {**FLANGE, "width": None, "actual_width": f"{width} in"}
    bars = placed_bars(story(left={"width": "24 in", "flange": flange}))
    assert sum(bar.overhang_share > 0 and bar.x < 6 for bar in bars) == count


def test_a_width_that_a_story_gives_for_itself_stands():
    wide = {"right": {"flange": {"width": "300 in", "thickness": "12 in"}}}
    result = worked_wall(right={"flange": L_FLANGE}, **four_stories(L2=wide))
    assert [result("flange_width", name)["b_f"] for name in ("L2", "L3")] == approx([300, 16 + 72])


def sample(*steel, **keys):
    check = worked_wall(**{**ORDINARY, "ends": None, "layers": layers(*steel), **keys})("ties_need", end="left")
    return check["A_s"], check["b"], check["l_s"]


@pytest.mark.parametrize(
    ("steel", "keys", "l_s"),
    [
        pytest.param([(3, 2), (50, 1), (237, 2)], {}, 6, id="twice its depth"),
        pytest.param([(3, 2), (7, 0.1), (237, 2)], {}, 4, id="the gap to the next"),
        pytest.param([(3, 2), (237, 2)], {"vertical": "#3 @ 9 in"}, 9, id="the web's spacing"),
        pytest.param([(30, 2), (237, 2)], {}, 60, id="beyond the length to be tied"),
    ],
)
def test_the_first_layer_has_its_share_of_the_wall(steel, keys, l_s):
    assert sample(*steel, **keys) == approx((2, 16, l_s))


def test_layers_in_a_boundary_are_taken_together_over_their_spread():
    found = sample((8, 0.1), (18, 3), (20, 3), (237, 2), left={"length": "30 in"})
    assert found == approx((6.1, 16, 28))


def test_the_part_of_a_layer_in_an_overhang_is_left_to_the_flange():
    flange = {"flange": {**L_FLANGE, "width": "32 in", "thickness": "16 in"}}
    assert sample((2, 4), (237, 2), left=flange) == approx((2, 16, 4))
    assert sample((8, 0.2), (18, 3), (20, 3), (237, 2), left={"length": "30 in", **flange}) == approx((6.1, 16, 28))


@pytest.mark.parametrize(("count", "l_s"), [(3, 12), (4, 30)])
def test_four_end_bars_make_a_cage(count, l_s):
    check = worked_wall(loads=ORDINARY["loads"], ends={"bars": f"{count} #11", "legs_along": 2})("ties_need")
    assert check["l_s"] == approx(l_s)


def test_a_flanges_ties_go_by_its_smallest_bar_and_run_a_foot_into_it():
    flange = {**FLANGE, "vertical": "#7 @ 6 in EF", "legs_across": 9, "legs_along": 2}
    result = worked_wall("ACI 318-25", loads=ORDINARY["loads"], right={"flange": flange})
    assert result("ties_flange")["s_max"] == approx(6 * 0.875)
    assert "at least 12 in into each overhang" in result("ties_corner")["message"]
