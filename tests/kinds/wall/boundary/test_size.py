"""The length and width of a special boundary element."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    around,
    at_depth,
    at_least,
    axial_for_depth,
    editions,
    load,
    stack,
    story,
    unit_systems,
    wall,
)

NA = "not_applicable"
FLANGE = {"width": "40 in", "thickness": "12 in", "hoops": "#4 @ 4 in"}
CONFINED = {"design_displacement": "24 in"}  # so that even a shallow neutral axis calls for it


def thin_wall(b, c, **keys):
    return {"thickness": f"{b} in", "layers": TWO_LAYERS, "loads": [load(axial_for_depth(c, b))], **keys}


@unit_systems
@at_least
@pytest.mark.parametrize(("c", "least"), [(40, 40 / 2), (70, 70 - 0.1 * 240)])
def test_length_to_be_confined(code, c, least, factor, status):
    result = wall(code, ends={"length": "60 in"}, right={"length": f"{least * factor} in"}, **at_depth(c))
    assert (result("boundary_length")["status"], result("boundary_length")["l_be_req"]) == (status, approx(least))
    assert result("boundary_length", end="left")["status"] == "pass"


@pytest.mark.parametrize(("second", "c"), [(40, 60), (70, 70)])
def test_a_story_in_the_hinge_zone_is_sized_for_the_deeper_of_its_own_axis_and_the_critical_one(second, c):
    stories = stack(story("L1", load(axial_for_depth(60))), story("L2", load(axial_for_depth(second))))
    assert wall(layers=TWO_LAYERS, **stories)("boundary_length", "L2")["l_be_req"] == approx(c - 24)


def test_by_stress_each_story_is_sized_for_its_own_axis():
    stories = stack(story("L1", load(axial_for_depth(60))), story("L2", load(axial_for_depth(40))))
    result = wall(layers=TWO_LAYERS, options={"boundary_method": "stress"}, **stories)
    assert result("boundary_length", "L2")["l_be_req"] == approx(40 / 2)


@unit_systems
@at_least
def test_width_against_buckling(code, factor, status):
    check = wall(code, clear_height=f"{16 * 16 / factor} in")("boundary_width")
    assert (check["status"], check["b_min"]) == (status, approx(16 / factor))


@at_least
def test_a_column_counts_as_the_width_only_if_it_covers_the_length_to_be_confined(factor, status):
    column = (70 - 24) * factor
    P = 4.25 * (16 * 0.8 * 70 + 8 * column - 6)
    ends = {"length": f"{column} in", "width": "24 in"}
    result = wall(clear_height=f"{16 * 20} in", ends=ends, layers=TWO_LAYERS, loads=[load(P)])
    assert result("boundary_width")["status"] == status


def test_a_flange_does_not_excuse_a_thin_web_within_the_length_to_be_confined():
    P = 4.25 * (16 * 0.8 * 60 + 24 * 12 - 6)
    check = wall(clear_height=f"{16 * 20} in", ends={"flange": FLANGE}, layers=TWO_LAYERS, loads=[load(P)])
    assert (check("boundary_width")["status"], check("boundary_width")["b"]) == ("fail", 16)


@editions
@at_least
def test_least_width_of_a_deep_compression_zone(code, factor, status):
    assert wall(code, **thin_wall(12 * factor, 100))("boundary_deep_width")["status"] == status


@unit_systems
@around("status", NA, "fail", "fail")
def test_a_compression_zone_is_deep_from_three_eighths_of_the_length(code, factor, status):
    assert wall(code, **thin_wall(11, 3 / 8 * 240 * factor))("boundary_deep_width")["status"] == status


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"height": "39 ft"}, NA),
        ({"single_critical_section": False}, NA),
        ({"height": "40 ft", "options": {"boundary_method": "stress"}}, "fail"),
        ({"height": "40 ft", "critical_height": "10 ft"}, "fail"),
    ],
)
def test_the_deep_zone_rule_follows_the_wall_and_not_the_boundary_method(keys, status):
    result = wall(**thin_wall(11, 100, **keys))
    assert (result("boundary_need")["required"], result("boundary_deep_width")["status"]) == (True, status)


@editions
@at_least
def test_at_a_flange_the_boundary_reaches_into_the_web(code, factor, status):
    result = wall(code, right={"length": f"{(12 + 12) * factor} in", "flange": FLANGE}, **CONFINED)
    assert (result("boundary_flange")["status"], result("boundary_flange", end="left")["status"]) == (status, NA)


def test_a_flange_with_no_hoops_is_not_passed():
    result = wall(right={"flange": {**FLANGE, "hoops": None}}, **CONFINED)
    assert result("boundary_flange")["status"] == "not_checked"
    assert "flange.hoops" in result("boundary_flange")["message"]


@pytest.mark.parametrize("id", ["boundary_length", "boundary_width", "boundary_deep_width", "boundary_flange"])
def test_no_size_is_asked_of_an_ordinary_boundary(id):
    assert wall(design_displacement="2 in", ends={"flange": FLANGE})(id)["status"] == NA
