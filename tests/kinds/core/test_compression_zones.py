"""What follows from a core's compression zones. The zones are laid down by hand, so each limit can be met exactly.

The core is one leg, 200 by 16 in, set on a slope of 3 in 4. A zone's angle is measured from the leg.
"""

from math import atan2, cos, radians, sin

import pytest
from pytest import approx

from calclib.elements.biaxial import Solution
from calclib.elements.procedure import run_all
from calclib.kinds.core.analysis.flanges import whole_of
from calclib.kinds.core.analysis.zones import Zone, reach_into, zones
from calclib.kinds.core.checker import PROCEDURES
from tests.kinds.builders import around
from tests.kinds.core.test_loads_reach_the_legs import core, core_case
from tests.kinds.cores import L_OUTLINE, L, leg, load, longhand
from tests.kinds.workings import Working
from tests.section.specimens import KIP

SLOPED = [leg("A", (0, 0), (160, 120))]
LOAD = load(500, 80, 60, 600, 800)
HEAVY = {"vertical": "#8 @ 9 in EF"}
NO_DRIFT = {"design_displacement": "0 in"}  # the floor of 0.005 still calls for hoops from c = l_w / 4.5


def zone(case, degrees=0, c=60, l_w=200, depth=30):
    angle, turn = atan2(3, 4) + radians(degrees), radians(degrees)
    face = max(200 * cos(turn), 0) + 8 * abs(sin(turn))
    solution = Solution(angle, c, 1, 0, (0, 0))
    whole = whole_of(case.critical, case.critical.segments)
    return Zone(case.critical.all_loads[0], solution, (cos(angle), sin(angle)), face, l_w, depth, whole)


def checked(id, *given, place="A end", **changes):
    case = core_case(SLOPED, LOAD, **changes)
    case.critical.memo[zones.__wrapped__] = [zone(case, **each) for each in given]
    checks = run_all([each for each in PROCEDURES if each.provision.id == id], case)
    (check,) = [each for each in checks if each.end in (None, place)]
    values = {name: term.value for name, term in check.values.items()}
    return Working({"status": check.status.value, **values}, check, case.code.units)


@pytest.mark.parametrize(
    ("side", "degrees", "depth", "special", "reach"),
    [
        ("right", 25, 30, True, 30 / cos(radians(25))),
        ("left", 155, 30, True, 30 / cos(radians(25))),
        ("right", 59.9, 30, True, 30 / cos(radians(59.9))),
        ("right", 60, 30, True, 60),
        ("right", 60.1, 30, True, 60 / cos(radians(60.1))),
        ("right", 60.1, 30, False, 30 / cos(radians(60.1))),
        ("right", 0, 0.5, False, 0.5),
        ("right", 0, 201, False, 200),
        ("left", 60, 99.5, False, 0),
        ("left", 60, 100.5, False, 200),
    ],
)
def test_reach_is_the_depth_along_the_leg_and_all_of_c_in_a_flange(side, degrees, depth, special, reach):
    case = core_case(SLOPED, LOAD)
    end, keys = case.legs[0].critical.ends[side], {"special": True} if special else {}
    assert reach_into(end, zone(case, degrees, depth=depth), **keys) == approx(reach)


@around("required", False, True, True)
def test_the_deepest_zone_for_its_length_calls_for_the_boundary_element(factor, required):
    given = {"c": 200 / 4.5 * factor}, {"c": 60, "l_w": 400}
    assert checked("boundary_need", *given, **NO_DRIFT)["required"] == required
    assert (checked("boundary_drift", *given, **NO_DRIFT)["status"] == "pass") == required


def test_the_longest_reach_is_confined():
    assert checked("boundary_length", {"depth": 20}, {"depth": 35}, {"depth": 25})["l_be_req"] == approx(35)


@around("shared", False, False, True)
def test_hoops_need_reach_only_as_far_as_those_of_the_other_end(factor, shared):
    check = checked("boundary_length", {"depth": 170 * factor}, {"degrees": 180})
    assert (check["l_be_req"], "other end" in check.given["l_be_req"]) == (approx(170 * min(factor, 1)), shared)


@pytest.mark.parametrize(
    ("degrees", "keys", "reach"),
    [(44.9, {}, 10 / cos(radians(44.9))), (45.1, {}, 0), (45.1, HEAVY, 10 / cos(radians(45.1)))],
)
def test_a_flange_with_light_web_steel_is_tied_only_at_its_corners(degrees, keys, reach):
    assert checked("ties_length", {"degrees": degrees, "c": 20, "depth": 10}, **keys)["l_be_req"] == approx(reach)


@around("tied", False, False, True)
def test_web_steel_is_heavy_over_400_psi(factor, tied):
    vertical = f"#6 @ {0.88 / 16 * 150 / factor} in EF"
    assert bool(checked("ties_length", {"degrees": 50, "c": 20}, vertical=vertical)["l_be_req"]) == tied


@around("deep", False, True, True)
def test_a_zone_three_eighths_deep_has_a_least_width(factor, deep):
    assert ("b_deep" in checked("boundary_width", {"c": 90, "l_w": 300}, {"c": 75 * factor})) == deep


@around("slender", True, True, False)
def test_the_least_width_is_for_a_core_twice_as_tall_as_its_zone_is_long(factor, slender):
    assert ("b_deep" in checked("boundary_width", {"c": 300, "l_w": 600 * factor})) == slender


def test_of_one_loads_zones_the_drift_check_takes_the_one_that_needs_most_width():
    assert checked("boundary_drift", {"c": 70, "l_w": 300}, {"c": 80})["b_stable"] == approx((70 * 300 / 40) ** 0.5)


@pytest.mark.parametrize(("thickness", "area"), [(16, 128 * 16), (24, 212 * 16)])
def test_the_drift_check_takes_the_leg_with_the_highest_shear_stress(thickness, area):
    legs = [L[0], {**L[1], "thickness": f"{thickness} in"}]
    check = core(legs, load(2500, 150, 200, 900, 900), design_displacement="40 in")("boundary_drift")
    assert (check["A_cv"], "Eq. (18.10.6.2b)" in check.said) == (approx(area), True)


def test_the_depth_to_confine_goes_by_the_cores_depth_square_to_the_neutral_axis():
    plan = longhand(L, L_OUTLINE)
    angle, c, _ = plan.toward(3000 * KIP, -3000, -2000)
    check = core(L, load(3000, Mx=-3000, My=-2000))("neutral_axis")
    l_w = plan.depth(angle)
    assert check.rows("Each seismic")[0][2:5] == approx((c, l_w, max(c - 0.1 * l_w, c / 2)), rel=1e-3)


@pytest.mark.parametrize(
    ("flange", "stub", "waived"), [(8, 32, True), (7.99, 32, False), (8, 31.99, False), (9, 40, True)]
)
def test_a_joined_leg_waives_the_hoop_legs_if_it_is_flange_enough(flange, stub, waived):
    thin = {"thickness": f"{flange} in", "cage": {"bars": "8 #5", "hoops": "#4 @ 4 in"}}
    legs = [leg("F", (0, -stub / 2), (0, stub / 2), **thin), leg("S", (0, 0), (200, 0))]
    result = core(legs, load(2500, My=900), design_displacement="40 in")
    assert result("boundary_hoop_legs", end="S start")["message"].startswith("Waived") == waived


def test_hoops_run_a_foot_past_the_joint():
    check = core(L, load(2500, Mx=900, My=900), design_displacement="40 in")("boundary_flange", end="S start")
    assert "at least 12 in past the joint" in check["message"]


def test_a_leg_square_to_the_neutral_axis_is_no_flange_from_its_far_end():
    assert checked("ties_length", {"degrees": 180, "c": 20, "depth": 210})["l_be_req"] == approx(170)


@pytest.mark.parametrize(("name", "status"), [("L1", "not_applicable"), ("L2", "pass"), ("L4", "not_applicable")])
def test_drift_is_checked_only_from_the_critical_section_up_through_the_hinge(name, status):
    stories = [
        {"name": f"L{level}", "height": "12 ft", "loads": [load(4000, 80, 60, 600, 800)]} for level in (1, 2, 3, 4)
    ]
    assert core(SLOPED, story=stories, critical_story="L2")("boundary_drift", name)["status"] == status
