"""Where the rules for web steel and for layers begin to apply, and when a wall is warned of."""

import pytest
from pytest import approx

from tests.kinds.builders import around, four_stories, layers, load, stack, story
from tests.kinds.pier.test_governing_end_and_load import in_layers
from tests.kinds.pier.test_pier_rules import PIER
from tests.kinds.workings import worked, worked_wall

IP25 = "ACI 318-25"
SQUAT = {"height": "20 ft"}


def at_ratio(rho):
    return f"#4 @ {0.4 / (16 * rho)} in EF"


@around("shown", True, False, False)
def test_the_shear_is_looked_at_only_for_a_horizontal_ratio_under_the_least(factor, shown):
    assert ("V_low" in worked_wall(horizontal=at_ratio(0.0025 * factor))("web_horizontal_ratio")) == shown


@around("applies", True, False, False)
def test_more_vertical_steel_is_asked_only_under_two_and_a_half_lengths_high(factor, applies):
    assert ("rho_t_req" in worked_wall(height=f"{50 * factor} ft")("web_vertical_ratio")) == applies


@around("applies", False, False, True)
def test_more_vertical_steel_is_asked_only_over_the_least_horizontal_ratio(factor, applies):
    check = worked_wall(**SQUAT, horizontal=at_ratio(0.0025 * factor))("web_vertical_ratio")
    assert ("rho_t_req" in check) == applies


def test_the_least_vertical_ratio_does_not_excuse_a_squat_wall():
    check = worked_wall(**SQUAT, vertical=at_ratio(0.0025), loads=[load(V=1300)])("web_vertical_ratio")
    assert check["status"] == "fail"


@around("status", "fail", "pass", "pass")
def test_web_bars_need_an_inch_between_them(factor, status):
    check = worked_wall(horizontal=f"#4 @ {0.5 + factor} in EF")("web_spacing")
    assert (check["status"], "s_clear" in check) == (status, status == "fail")


@around("shown", True, False, False)
def test_the_shear_bears_on_the_spacing_only_under_90_in_long(factor, shown):
    assert ("phiV_c" in worked_wall(length=f"{90 * factor} in")("web_spacing")) == shown


@pytest.mark.parametrize(("upper", "n_min"), [(20, 1), (15, 2)])
def test_a_shorter_story_makes_the_wall_slender_for_its_curtains(upper, n_min):
    stories = stack(story("L1"), story("L2", load(V=10), length=f"{upper} ft"))
    assert worked_wall(height="30 ft", thickness="10 in", ends=None, **stories)("curtains", "L2")["n_min"] == n_min


def test_the_one_percent_is_shown():
    assert worked_wall(layers=layers((4, 20), (236, 20)))("compression_ties").compared == ["rho_g > 0.01"]


def pier_layers(*steel):
    """Against #4 at 10 in on each face, which is 0.04 in² to the inch."""
    return worked("pier", PIER, bars=None, layers=layers(*steel), vertical="#4 @ 10 in EF")("layers")["status"]


@around("status", "note", "note", "not_checked")
def test_a_piers_layers_may_be_a_twentieth_further_apart_than_its_bars(factor, status):
    assert pier_layers((3, 1), (8, 1), (8 + 10.5 * factor, 1)) == status


@around("status", "not_checked", "note", "note")
def test_a_piers_layers_may_be_a_twentieth_lighter_than_its_bars(factor, status):
    assert pier_layers(*((at, 0.95 * 0.04 * 30 / 4 * factor) for at in (9, 19, 29, 39))) == status


@pytest.mark.parametrize("at", [30, 210])
def test_a_layer_on_the_edge_of_a_boundary_is_in_the_web(at):
    ends = {"bars": None}
    assert worked_wall(ends=ends, layers=layers((3, 5), (at, 5), (237, 5)))("layers")["status"] == "note"


def test_a_boundarys_bars_are_compared_without_the_steel_of_its_overhangs():
    flange = {"width": "32 in", "thickness": "12 in"}
    steel = layers((3, 2 * 9.48), (120, 9), (237, 9.48))
    assert worked_wall(left={"flange": flange}, layers=steel)("layers")["status"] == "note"


def test_one_end_bar_has_no_spacing_and_two_have_only_a_clearance():
    assert worked_wall(ends={"bars": "1 #8"})("end_bar_spacing")["message"] == "There is one bar."
    assert worked_wall(ends={"bars": "2 #8"})("end_bar_spacing")["s_clear"] == approx(9.75)


@pytest.mark.parametrize("end", ["left", "right"])
@around("status", "fail", "pass", "pass")
def test_a_piers_bars_may_touch_the_cover_but_not_enter_it(end, factor, status):
    at = 2 * factor if end == "left" else 48 - 2 * factor
    check = worked("pier", PIER, **in_layers((at, "2 #8"), (24, "2 #11")), vertical="#4 @ 18 in EF")("cage_bar_spacing")
    assert (check["status"], check["s_clear_min"]) == (status, approx(1.5 * 1.41))


def warned(words, code="ACI 318-19", **changes):
    return words in worked_wall(code, **changes).warnings


@pytest.mark.parametrize(("count", "names"), [(6, "Stories 0, 1, 2, 3, 4, 5: "), (7, "4, 5 and 1 more: ")])
def test_a_warning_names_up_to_six_stories(count, names):
    assert warned(names, height="90 ft", stories=7, **stack(*(story(str(level), load(-9)) for level in range(count))))


@around("is_warned", True, False, False)
def test_a_building_lower_than_its_wall_is_warned_of(factor, is_warned):
    assert warned("is less than the wall", IP25, building={"height": f"{48 * factor} ft"}) == is_warned


def test_one_story_of_another_length_is_warned_of():
    assert warned("length changes", **four_stories(L4={"length": "19 ft"}))
    assert not warned("length changes", options={"boundary_method": "stress"}, **four_stories(L4={"length": "19 ft"}))


def test_the_least_tension_in_one_load_is_warned_of():
    assert warned("net tension", loads=[load(), load(-0.0005, name="T")])


@pytest.mark.parametrize(("V", "is_warned"), [(-0.0005, True), (0, False), (0.0005, False)])
def test_one_shear_that_opposes_its_earthquake_part_is_warned_of(V, is_warned):
    loads = [load(), load(V=V, name="E2", Vu_Eh="1 lb")]
    assert warned("opposite signs", IP25, loads=loads) == is_warned


@pytest.mark.parametrize("keys", [{"seismic": False}, {"at": "top"}])
def test_only_seismic_moments_at_the_floor_count_for_the_other_way(keys):
    loads = [load(M=9000), load(M=-4000, name="E2"), load(M=-9000, name="X", **keys)]
    assert warned("under half", loads=loads, loads_are_complete=True)
    assert not warned("under half", loads=[load(M=9000), load(M=-5000, name="E2"), load(M=-600, name="E3")])


@pytest.mark.parametrize(("fyt", "is_warned"), [(None, True), ("60 ksi", False)])
def test_hoops_that_take_a_high_grade_by_default_are_warned_of(fyt, is_warned):
    assert warned("Give fyt", fy="80 ksi", fyt=fyt) == is_warned


def test_layers_in_a_partly_effective_flange_are_warned_of():
    flange = {"actual_width": "400 in", "thickness": "12 in"}
    assert warned("Only part of the left flange", left={"flange": flange}, layers=layers((4, 6), (236, 6)))
