"""A wall passes only if every check was made and met, and no wall stops another."""

import json

import pytest

from calclib.elements import project
from calclib.section import search
from tests.kinds.builders import editions, four_stories, load, statuses, unit_systems, wall
from tests.support import WALL, merged, project_text, results_of

HOOP_CHECKS = [f"boundary_{name}" for name in ("hoop_spacing", "bar_support", "hx", "Ash_across", "Ash_along")]
FAILING = {"horizontal": "#4 @ 18 in EF"}
INCOMPLETE = {"clear_height": None}


def several(*changes):
    walls = [merged(WALL, {"id": f"W{number}", **keys}) for number, keys in enumerate(changes, start=1)]
    return results_of(project_text(top={"wall": walls}))


@editions
@pytest.mark.parametrize(
    ("keys", "named", "ids"),
    [
        ({"loads": None}, "loads", ["loads", "axial", "flexure", "shear", "shear_group_limit", "boundary_need"]),
        ({"loads": [load(seismic=False)]}, "seismic load", ["loads", "boundary_need", "ties_need", "web_crossties"]),
        ({"horizontal": None}, "horizontal", ["shear", "web_horizontal_ratio", "curtains", "boundary_anchorage"]),
        ({"vertical": None}, "vertical", ["flexure", "web_vertical_ratio", "web_spacing", "end_steel"]),
        ({"cover": None}, "cover", ["flexure", "end_steel", *HOOP_CHECKS]),
        ({"clear_height": None}, "clear_height", ["boundary_width"]),
        ({"design_displacement": None}, "design_displacement", ["boundary_need", "ties_need", *HOOP_CHECKS]),
        ({"ends": None, "loads": [load(2000)]}, "ends.", ["boundary_length", "boundary_anchorage", *HOOP_CHECKS]),
        ({"ends": {"hoops": None}}, "ends.hoops", ["boundary_length", "boundary_support", *HOOP_CHECKS]),
        ({"ends": {"legs_across": None}}, "ends.legs_across", ["boundary_hx", "boundary_Ash_across"]),
        ({"ends": {"legs_along": None}}, "ends.legs_along", ["boundary_hx", "boundary_Ash_along"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_missing_input_is_named_and_never_passes(code, keys, named, ids):
    result = wall(code, **keys)
    assert result.status != "pass"
    for id in ids:
        assert (id, result(id)["status"], result(id)["ratio"]) == (id, "not_checked", None)
        assert named in result(id)["message"]


@pytest.mark.parametrize(
    ("code", "top", "keys", "named"),
    [
        ("ACI 318-19", None, {"stories": None}, "stories"),
        ("ACI 318M-19", None, {"stories": None}, "stories"),
        ("ACI 318-25", {"building": None}, {}, "[building]"),
        ("ACI 318M-25", {"building": None}, {}, "[building]"),
    ],
)
def test_shear_is_not_checked_without_what_its_amplification_needs(code, top, keys, named):
    result = wall(code, top, **keys)
    assert result.status == "incomplete"
    for id in ("shear_amplification", "shear", "shear_group_limit", "boundary_drift"):
        assert result(id)["status"] == "not_checked"
        assert named in result(id)["message"]


def test_a_partial_stack_does_not_count_as_all_the_stories():
    assert wall(height="60 ft", stories=None, **four_stories())("shear", "L1")["status"] == "not_checked"


@editions
def test_a_squat_wall_needs_no_input_that_it_does_not_use(code):
    unused = {"stories": None, "design_displacement": None, "clear_height": None, "ends": None}
    keys = {"height": "20 ft", "vertical": "#6 @ 12 in EF", "loads": [load(500, 300, 4000)], **unused}
    assert wall(code, {"building": None}, **keys).status == "pass"


@editions
def test_a_stack_of_sound_stories_passes(code):
    assert wall(code, **four_stories()).status == "pass"


def test_a_story_with_no_loads_does_not_inherit_them():
    result = wall(**four_stories(L3={"loads": []}))
    assert statuses(result, "flexure") == statuses(result, "shear") == ["pass", "pass", "not_checked", "pass"]
    assert result.status == "incomplete"


def test_with_no_loads_at_the_critical_section_no_story_has_a_design_shear():
    assert statuses(wall(**four_stories(L1={"loads": []})), "shear") == ["not_checked"] * 4


def test_a_wall_pier_is_never_passed():
    result = wall(length="90 in", clear_height="15 ft", design_displacement="2 in", loads=[load(300, 40, 2000)])
    assert result.status == "incomplete"
    assert "18.10.8" in result("classification")["message"]


def test_a_failure_outranks_a_missing_input():
    assert wall(**FAILING, **INCOMPLETE).status == "fail"


def test_a_solver_that_does_not_converge_is_not_a_pass(monkeypatch):
    monkeypatch.setattr(search, "_MOST_ITERATIONS", 1)
    result = wall()
    assert result.status == "incomplete"
    assert {result(id)["status"] for id in ("flexure", "shear", "boundary_need")} == {"not_checked"}


@unit_systems
@pytest.mark.parametrize("loads", [[load(0, 0, 0)], [load(50_000)], [load(M=0)], [load(-50_000, 0, 0)]])
def test_extreme_loads_give_strict_json_and_no_verdict_that_belies_its_ratio(code, loads):
    element = json.loads(json.dumps(wall(code, loads=loads).element, allow_nan=False))
    rated = [check for check in element["checks"] if check["ratio"] is not None]
    assert rated
    assert [check["id"] for check in rated if (check["ratio"] <= 1 + 1e-9) != (check["status"] == "pass")] == []


def test_each_check_that_does_not_pass_says_why():
    checks = wall(**FAILING, **INCOMPLETE).element["checks"]
    assert {check["status"] for check in checks} == {"pass", "fail", "not_checked", "not_applicable", "note"}
    assert [check["id"] for check in checks if check["status"] != "pass" and not check["message"]] == []


@pytest.mark.parametrize(
    ("first", "status"),
    [({}, "pass"), (FAILING, "fail"), (INCOMPLETE, "incomplete"), ({"loads": [load(50_000)]}, "fail")],
)
def test_one_wall_does_not_change_the_next(first, status):
    results = several(first, {})
    assert [results["status"], *(element["status"] for element in results["elements"])] == [status, status, "pass"]
    assert results["elements"][1]["checks"] == wall().element["checks"]


def test_a_wall_that_raises_is_reported_and_the_others_are_still_checked(monkeypatch):
    check_element = project.check_element

    def faulty(whole, one):
        if one.id == "W2":
            raise RuntimeError("a fault in the program")
        return check_element(whole, one)

    monkeypatch.setattr(project, "check_element", faulty)
    results = several({}, {}, {})
    assert [element["status"] for element in results["elements"]] == ["pass", "incomplete", "pass"]
    assert "a fault in the program" in results["elements"][1]["error"]
    assert results["status"] == "incomplete"
