"""What a wall's or a pier's pass takes for granted, and must not."""

import pytest
from pytest import approx

from tests.kinds import cores
from tests.kinds.builders import (
    area,
    around,
    at_depth,
    at_least,
    diameter,
    editions_25,
    four_stories,
    layers,
    load,
    stack,
    statuses,
    story,
    unit_systems,
    wall,
)
from tests.kinds.column.test_column_rules import column
from tests.kinds.pier.test_pier_rules import ONE_CURTAIN, pier
from tests.loads.test_combinations import BUILDING, DEAD, QUAKE

CODE = "ACI 318-25"
NA = "not_applicable"


def flange(**keys):
    return {"right": {"flange": {"thickness": "12 in", **keys}}}


@unit_systems
@around("status", "note", "note", "not_checked")
def test_a_width_beyond_the_limit_needs_a_detailed_analysis(code, factor, status):
    width = f"{16 + 2 * 576 / 4 * factor} in"
    assert wall(code, **flange(width=width))("flange_width")["status"] == status
    assert wall(code, **flange(width=width, detailed_analysis=True))("flange_width")["status"] == "note"


def test_an_inherited_width_is_limited_where_the_web_thins_too():
    result = wall(**flange(width="200 in"), **four_stories(L4={"thickness": "12 in"}))
    assert result("flange_width", "L4")["b_f"] == approx(12 + 2 * 144 / 4)


def test_layers_are_not_inherited_by_a_story_with_less_effective_flange():
    steel = layers((4, 6), (80, 4), (160, 4), (234, 20))
    result = wall(layers=steel, ends={"bars": None}, **flange(actual_width="160 in"), **four_stories())
    assert statuses(result, "layers") == ["note", "note", "note", "not_checked"]


@unit_systems
@at_least
def test_a_flange_with_the_webs_bars_needs_the_least_ratio(code, factor, status):
    thickness = 2 * area(code, 5) / (12 * 0.0025 * factor)
    assert wall(code, **flange(width="60 in", thickness=f"{thickness} in"))("flange_steel")["status"] == status


@unit_systems
@pytest.mark.parametrize(
    ("height", "thickness", "status"), [(480, 10, "fail"), (479, 10, "pass"), (479, 10.01, "fail")]
)
def test_a_flange_needs_two_curtains_as_a_web_does(code, height, thickness, status):
    keys = flange(width="60 in", thickness=f"{thickness} in", vertical="#6 @ 12 in")
    assert wall(code, height=f"{height} in", **keys)("flange_steel")["status"] == status


@unit_systems
@at_least
@pytest.mark.parametrize("way", ["vertical", "horizontal"])
def test_web_bars_leave_room_for_the_concrete(code, way, factor, status):
    assert wall(code, **{way: f"#5 @ {diameter(code, 5) + factor} in EF"})("web_spacing")["status"] == status


def test_a_pier_does_not_pass_on_the_loads_of_its_idle_end():
    keys = {"thickness": "8 in", "bars": None, "vertical": "#4 @ 9 in EF", "legs_across": 6, "cover": "1 in"}
    assert pier(CODE, **keys, loads=[load(20, 70, 350 / 2)]).status == "incomplete"


@pytest.mark.parametrize(("legs", "status"), [(2, "pass"), (3, "fail")])
def test_each_leg_that_carries_a_piers_shear_has_a_bar_to_hold(legs, status):
    assert pier(CODE, bars_across=2, legs_along=legs)("pier_hoops")["status"] == status


def test_a_closed_hoop_needs_two_curtains():
    assert pier(CODE, **{**ONE_CURTAIN, "legs_along": 2})("pier_hoops")["status"] == "fail"


@pytest.mark.parametrize(("support", "status"), [("footing", "pass"), ("footing edge", "fail"), ("other", "fail")])
def test_a_piers_boundary_element_runs_into_the_support_that_it_names(support, status):
    result = pier(CODE, support=support, hoop_extension="12 in", loads=[load(400, 60, 300)])
    assert result("boundary_support")["status"] == status


@editions_25
def test_shears_combined_from_linear_cases_are_not_those_of_appendix_a(code):
    keys = {"loads": None, "cases": [DEAD, QUAKE], "options": {"shear_amplification": "Appendix A"}}
    assert wall(code, {"building": BUILDING}, **keys)("shear")["status"] == "not_checked"


def test_nor_are_they_in_a_core():
    cases = [cores.case("D", 500), cores.case("E", Vx=100, My=3000)]
    result = cores.core(cores.L, cases=cases, options={"shear_amplification": "Appendix A"})
    assert {check["status"] for check in result.all("shear")} == {"not_checked"}


def test_a_joint_takes_the_friction_of_the_lighter_concrete():
    stories = stack(story("L1", concrete="all-lightweight"), story("L2", concrete="normalweight"))
    check = wall(**stories)("construction_joint", "L2")
    assert (check["mu"], check["V_n_max"]) == approx((0.75, 0.8 * 3840))


UNCONFIRMED = {"single_critical_section": False, "assumed": {"single_critical_section": "It has a basement."}}


@around("status", "not_checked", "pass", "pass")
def test_end_steel_is_not_waived_on_an_assumption(factor, status):
    steel = layers((4, 6), (236, 6 * 5000**0.5 / 60_000 * 36 * 16 * factor))
    result = wall(**UNCONFIRMED, **four_stories(L4={"layers": steel}))
    assert statuses(result, "end_steel") == ["pass", "pass", "pass", status]


@pytest.mark.parametrize(("keys", "status"), [(UNCONFIRMED, "not_checked"), ({"single_critical_section": False}, NA)])
def test_nor_is_the_width_of_a_deep_compression_zone(keys, status):
    assert wall(thickness="11 in", **at_depth(90), **keys)("boundary_deep_width")["status"] == status


@pytest.mark.parametrize(("support", "counted"), [(3000, 3000), (8000, 5000)])
def test_a_columns_hoops_run_further_into_weaker_concrete(support, counted):
    check = column(CODE, support_fc=f"{support} psi")("discontinued_wall")
    assert check["l_d_joint"] == approx(2.5 * 60_000 / (65 * counted**0.5))


@editions_25
@around("alpha_sh", 1.0, 1.0, 1.2)
def test_a_stray_moment_does_not_choose_the_compression_flange(code, factor, alpha_sh):
    loads = [load(V=900, M=0.05 * 900 * 20 * factor), load(V=10, M=-900, name="E2")]
    assert wall(code, loads=loads, **flange(width="120 in"))("shear")["alpha_sh"] == approx(alpha_sh)
