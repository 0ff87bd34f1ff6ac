"""Cutoffs and splices of a wall's vertical bars: 18.10.2.3, 18.2.7 and 18.2.8."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    at_depth,
    at_least,
    diameter,
    editions,
    editions_19,
    editions_25,
    four_stories,
    is_2025,
    root,
    stack,
    statuses,
    story,
    unit_systems,
    wall,
)


def l_d(code):
    """Of the #8 boundary bars, whose cover and spacing earn the full 2.5."""
    return 60_000 / root(code, 40 / 3, 1.1) / 2.5 * diameter(code, 8)


def spliced(code, kind, height, **changes):
    return wall(code, splice=kind, splice_height=f"{height} in", **changes)("splice")


def podium(**lowest):
    """The critical section is 480 in up, above one tall story."""
    return {"height": "88 ft", "critical_story": "L2", **stack(story("L1", height="480 in", **lowest), story("L2"))}


@unit_systems
def test_one_section_gets_the_full_extension(code):
    check = wall(code)("bar_cutoff")
    assert (check["l_past"], check["status"]) == (approx(144), "note")


@unit_systems
@pytest.mark.parametrize("height", [96, 144])
@pytest.mark.parametrize("change", [{"ends": {"bars": "8 #8"}}, {"vertical": "#4 @ 12 in EF"}])
def test_bars_that_stop_run_into_the_story_above(code, height, change):
    result = wall(code, **stack(story("L1"), story("L2", height=f"{height} in", **change)))
    check = result("bar_cutoff", "L1")
    assert (check["l_past"], check["status"]) == (approx(min(144, height + l_d(code))), "note")


def test_bars_that_continue_have_no_cutoff():
    assert statuses(wall(**four_stories()), "bar_cutoff") == ["not_applicable"] * 4


@editions
@pytest.mark.parametrize(("height", "h_lap"), [(239, 239), (240, 240), (241, 240)])
def test_zone_with_no_laps(code, height, h_lap):
    check = wall(code, **stack(story("L1", height=f"{height} in")))("no_lap_zone", "L1")
    assert (check["h_lap"], check["l_d_yield"], check["h_splice"]) == approx((h_lap, 1.25 * l_d(code), 480))


@unit_systems
@pytest.mark.parametrize(("c", "length"), [(40, 40 / 2), (70, 70 - 24)])
def test_zone_is_as_long_as_a_boundary_element(code, c, length):
    assert wall(code, **at_depth(c))("no_lap_zone")["l_be_req"] == approx(length)


@pytest.mark.parametrize(("single", "stories"), [(True, ["L2"]), (False, ["L1", "L2", "L3", "L4"])])
def test_each_critical_section_has_a_zone(single, stories):
    result = wall(**four_stories(), critical_story="L2", single_critical_section=single)
    assert [check["story"] for check in result.all("no_lap_zone")] == stories


@editions
@pytest.mark.parametrize("fy", ["60 ksi", "80 ksi"])
def test_note_names_the_splices_of_the_edition(code, fy):
    allowed = "Class S" if is_2025(code) else "Type 2" if fy == "60 ksi" else "No mechanical"
    assert allowed in wall(code, fy=fy)("no_lap_zone")["message"]


@editions
@at_least
def test_lap_above_the_critical_section(code, factor, status):
    assert spliced(code, "lap", 240 * factor)["status"] == status


@editions
@at_least
def test_top_of_a_lap_stays_below_the_critical_section(code, factor, status):
    start = 480 - 1.25 * l_d(code) * factor - 1.3 * 1.25 * l_d(code)
    assert wall(code, **podium(splice="lap", splice_height=f"{start} in"))("splice", "L1")["status"] == status


@unit_systems
@pytest.mark.parametrize(("single", "expected"), [(True, ["fail", "pass", "pass", "pass"]), (False, ["fail"] * 4)])
def test_laps_at_every_floor(code, single, expected):
    assert statuses(wall(code, splice="lap", single_critical_section=single, **four_stories()), "splice") == expected


@unit_systems
@pytest.mark.parametrize(("bars", "status"), [("8 #11", "pass"), ("6 #14", "fail")])
def test_largest_bar_that_may_be_lapped(code, bars, status):
    assert spliced(code, "lap", 300, ends={"bars": bars})["status"] == status


@editions_19
@pytest.mark.parametrize(("kind", "fy"), [("Type 1", "60 ksi"), ("Type 2", "80 ksi"), ("welded", "60 ksi")])
@at_least
def test_restricted_splices_of_2019(code, kind, fy, factor, status):
    assert spliced(code, kind, 480 * factor, fy=fy)["status"] == status


@editions_25
@at_least
def test_class_g_stays_two_lengths_away(code, factor, status):
    assert spliced(code, "Class G", 480 * factor)["status"] == status


@editions_25
@at_least
def test_class_g_stays_out_of_the_zone_with_no_laps(code, factor, status):
    assert spliced(code, "Class G", 240 * factor, length="100 in")["status"] == status


@editions
@pytest.mark.parametrize(("height", "status"), [(0, "pass"), (1, "fail")])
def test_restriction_reaches_below_the_critical_section(code, height, status):
    keys = podium(splice="Class G" if is_2025(code) else "Type 1", splice_height=f"{height} in")
    assert wall(code, **keys)("splice", "L1")["status"] == status


@editions
def test_strongest_splice_is_allowed_at_the_critical_section(code):
    result = wall(code, splice="Class S" if is_2025(code) else "Type 2")
    assert (result("splice")["status"], result.status) == ("note", "pass")


@editions_25
def test_no_welded_splice_anywhere_in_2025(code):
    assert spliced(code, "welded", 500)["status"] == "fail"


@pytest.mark.parametrize("key", ["cover", "loads"])
def test_zone_is_not_checked_without_its_inputs(key):
    assert wall(**{key: None})("no_lap_zone")["status"] == "not_checked"


def test_lap_is_not_checked_without_cover():
    assert spliced("ACI 318-19", "lap", 300, cover=None)["status"] == "not_checked"
