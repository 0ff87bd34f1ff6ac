"""Where a special boundary element is needed, where it may stop, and the drift capacity."""

from math import sqrt

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    around,
    at_depth,
    at_most,
    axial_for_depth,
    editions,
    four_stories,
    is_2025,
    is_si,
    layers,
    load,
    root_shear,
    stack,
    statuses,
    story,
    two_layer_moment,
    unit_systems,
    wall,
)

NA = "not_applicable"
BY_STRESS = {"options": {"boundary_method": "stress"}}
TEE = {"left": {"flange": {"width": "80 in", "thickness": "12 in"}}}


def required(result, end="right"):
    return [check["values"]["required"]["value"] for check in result.all("boundary_need") if check["end"] == end]


def stressed_to(share, name="E1", sign=1):
    """A load that brings an end of the rectangle to this share of f'c, with 0.05 f'c of it axial."""
    return load(0.05 * 5 * 3840, 200 * sign, sign * (share - 0.05) * 5 * (16 * 240**2 / 6) / 12, name)


def stories_at(*shares):
    ends = [[stressed_to(share) | {"at": at} for at in ("bottom", "top")] for share in shares]
    return stack(*(story(f"L{number}", *each) for number, each in enumerate(ends, start=1)))


@unit_systems
@pytest.mark.parametrize(
    ("keys", "clause"),
    [
        ({"height": "40 ft"}, "18.10.6.2"),
        ({"height": "39.99 ft"}, "18.10.6.3"),
        ({"critical_height": "8 ft"}, "18.10.6.2"),
        ({"critical_height": "8.01 ft"}, "18.10.6.3"),
        ({"single_critical_section": False}, "18.10.6.3"),
        (BY_STRESS, "18.10.6.3"),
    ],
)
def test_the_displacement_method_is_for_slender_walls_with_one_hinge(code, keys, clause):
    result = wall(code, **keys)
    assert result("boundary_need")["clause"] == clause
    assert (result("boundary_drift")["status"] == NA) is (clause == "18.10.6.3")


@unit_systems
@around("needed", False, True, True)
@pytest.mark.parametrize("critical", [0, 6])
def test_the_drift_that_calls_for_a_special_boundary(code, critical, factor, needed):
    delta_u = 240 / (600 * 40) / 1.5 * 12 * (48 - critical) * factor
    result = wall(code, design_displacement=f"{delta_u} in", critical_height=f"{critical} ft", **at_depth(40))
    assert (result("boundary_need")["required"], result("boundary_need")["c"]) == (needed, approx(40))


@around("needed", False, True, True)
def test_a_stiff_building_still_counts_half_a_percent_of_drift(factor, needed):
    c = 240 / (600 * 1.5 * 0.005) * factor
    assert wall(design_displacement="0 in", **at_depth(c))("boundary_need")["required"] is needed


def test_the_depth_is_the_greatest_of_the_seismic_loads_that_compress_that_end():
    loads = [
        load(axial_for_depth(40)),
        load(axial_for_depth(50), M=2000, name="E2"),
        load(axial_for_depth(20), V=-390, M=-14000, name="E3"),
        load(axial_for_depth(90), M=-100, name="G", seismic=False),
    ]
    result = wall(layers=TWO_LAYERS, loads=loads, loads_are_complete=True)
    found = [
        (result("neutral_axis", end=end)["load"], result("neutral_axis", end=end)["c"]) for end in ("left", "right")
    ]
    assert found == [("E3", approx(20)), ("E2", approx(50))]
    assert (required(result, "left"), required(result, "right")) == ([False], [True])


@editions
def test_the_depth_by_option_is_at_the_design_axial_strength(code):
    keys = {"layers": TWO_LAYERS, "loads": [load(0.9 * axial_for_depth(34))], "options": {"neutral_axis_at": "phiPn"}}
    assert wall(code, **keys)("neutral_axis")["c"] == approx(34)


@editions
def test_a_tee_needs_confinement_at_its_stem_and_not_at_its_flange(code):
    result = wall(code, layers=layers((2, 12), (236, 6)), loads=[load(3000)], **TEE)
    stem = (3000 + 12 * 60 - 6 * (60 - 4.25)) / (4.25 * 16 * 0.8)
    flange = (3000 + 6 * 60 - 12 * (60 - 4.25)) / (4.25 * 80 * 0.8)
    assert [result("neutral_axis", end=end)["c"] for end in ("left", "right")] == approx([flange, stem])
    assert (required(result, "left"), required(result, "right")) == ([False], [True])


@unit_systems
@around("needed", False, False, True)
def test_the_stress_that_calls_for_a_special_boundary(code, factor, needed):
    check = wall(code, loads=[stressed_to(0.2 * factor)], **BY_STRESS)("boundary_need")
    assert (check["required"], check["sigma"]) == (needed, approx(1000 * factor))


def test_stress_is_taken_at_each_end_from_the_seismic_loads_only():
    loads = [stressed_to(0.12), stressed_to(0.21, "E2", sign=-1), {**stressed_to(0.3, "W"), "seismic": False}]
    result = wall(loads=loads, loads_are_complete=True, **BY_STRESS)
    assert (required(result, "left"), required(result, "right")) == ([True], [False])


@editions
@pytest.mark.parametrize("flange", [{"width": "80 in"}, {"actual_width": "400 in", "next_web": "64 in"}])
def test_stress_in_a_tee_is_on_its_effective_gross_section(code, flange):
    A_g = 3840 + 64 * 12
    y = (3840 * 120 + 64 * 12 * 6) / A_g
    I_g = 16 * 240**3 / 12 + 3840 * (120 - y) ** 2 + 64 * 12**3 / 12 + 64 * 12 * (y - 6) ** 2
    result = wall(code, left={"flange": {"thickness": "12 in", **flange}}, **BY_STRESS)
    stresses = [1300e3 / A_g + 14000 * 12_000 * fiber / I_g for fiber in (y, 240 - y)]
    assert [result("boundary_need", end=end)["sigma"] for end in ("left", "right")] == approx(stresses)


@unit_systems
@around("second", False, True, True)
def test_a_special_boundary_runs_on_until_the_stress_is_under_the_lower_limit(code, factor, second):
    assert required(wall(code, **stories_at(0.25, 0.15 * factor, 0.1), **BY_STRESS)) == [True, second, False]


@pytest.mark.parametrize(
    ("shares", "needed"),
    [
        ((0.19, 0.18, 0.16, 0.10), [False, False, False, False]),
        ((0.25, 0.19, 0.16, 0.14), [True, True, True, False]),
        ((0.25, 0.14, 0.19, 0.16), [True, False, False, False]),
        ((0.14, 0.16, 0.21, 0.16), [False, True, True, True]),
        ((0.21, 0.10, 0.21, 0.10), [True, False, True, False]),
    ],
    ids=["never starts", "runs on", "does not restart", "runs down too", "starts twice"],
)
def test_stories_between_the_two_stresses(shares, needed):
    assert required(wall(**stories_at(*shares), **BY_STRESS)) == needed


def test_each_story_is_held_to_its_own_concrete():
    keys = stack(story("L1", stressed_to(0.18)), story("L2", stressed_to(0.14), fc="3000 psi"))
    assert required(wall(**keys, **BY_STRESS)) == [True, True]


@pytest.mark.parametrize(
    ("shares", "told"), [((0.25, 0.16, 0.1), "stop at the floor of story L3"), ((0.25, 0.16), "may not stop")]
)
def test_the_note_says_where_a_boundary_by_stress_may_stop(shares, told):
    check = wall(**stories_at(*shares), **BY_STRESS)("boundary_extent", "L1")
    assert (check["status"], check["clause"]) == ("note", "18.10.6.3")
    assert "stories L1, L2." in check["message"]
    assert told in check["message"]


@unit_systems
@pytest.mark.parametrize(("V", "feet"), [(390, 20), (-100, 14000 / (4 * 100)), (0, 48)])
def test_height_of_the_special_boundary(code, V, feet):
    check = wall(code, loads=[load(), load(V=V, name="E2")])("boundary_extent")
    assert (check["status"], check["h_be"]) == ("note", approx(12 * feet))


def test_no_height_is_noted_where_no_special_boundary_is_needed():
    assert wall(design_displacement="2 in")("boundary_extent")["status"] == NA


@around("third", False, False, True)
def test_a_story_is_confined_if_the_hinge_zone_reaches_into_it(factor, third):
    result = wall(**four_stories(L1={"loads": [load(V=200, M=4 * 200 * 24 * factor)]}))
    assert required(result) == [True, True, third, False]
    assert f"stop at the floor of story {'L4' if third else 'L3'}" in result("boundary_extent", "L1")["message"]


@around("lowest", False, False, True)
def test_the_hinge_zone_reaches_below_a_raised_critical_section(factor, lowest):
    keys = four_stories(L4={"loads": [load(V=200, M=4 * 200 * 24 * factor)]})
    result = wall(height="84 ft", critical_story="L4", **keys)
    assert required(result) == [lowest, True, True, True]
    assert statuses(result, "boundary_drift") == [NA, NA, NA, "pass"]


def test_the_critical_section_decides_for_the_whole_hinge_zone():
    light, heavy = load(axial_for_depth(20)), load(axial_for_depth(60))
    assert required(wall(layers=TWO_LAYERS, **stack(story("L1", heavy), story("L2", light)))) == [True, True]
    assert required(wall(layers=TWO_LAYERS, **stack(story("L1", light), story("L2", heavy)))) == [False, False]


def design_shear(code, c):
    """Of `at_depth(c)` in a five-story wall."""
    if is_2025(code):
        return 1.5 * (0.8 + 0.09 * (48 * (300 / 304.8 if is_si(code) else 1)) ** (1 / 3)) * 390
    return min(two_layer_moment(axial_for_depth(c), fy=75) / 14000 * 1.4, 3) * 390


@editions
@at_most
@pytest.mark.parametrize("c", [50, 120], ids=["by the equation", "by its floor"])
def test_drift_capacity_of_a_narrow_compression_zone(code, c, factor, status):
    shear_term = design_shear(code, c) / root_shear(code, 8, 0.66)
    capacity = max((4 - (240 / 16) * (c / 16) / 50 - shear_term) / 100, 0.015)
    delta_u = capacity / 1.5 * 576 * factor
    check = wall(code, design_displacement=f"{delta_u} in", stories=5, **at_depth(c))("boundary_drift")
    assert check["status"] == status
    assert (check["drift_capacity"], check["drift_demand"]) == approx((capacity, capacity * factor))


@editions
@at_most
def test_a_wide_compression_zone_passes_at_any_drift(code, factor, status):
    c = 40 * 16**2 / 240 * factor
    assert wall(code, design_displacement="30 in", **at_depth(c))("boundary_drift")["status"] == status


@pytest.mark.parametrize(("c", "b"), [(25, 24), (50, (30 * 24 + 20 * 16) / 50)], ids=["in the column", "past it"])
def test_the_width_for_drift_is_the_mean_over_the_depth(c, b):
    P = 4.25 * (16 * 0.8 * c + 8 * min(0.8 * c, 30) - 6)
    keys = {"layers": TWO_LAYERS, "loads": [load(P)], "ends": {"width": "24 in"}, "design_displacement": "12 in"}
    check = wall(**keys)("boundary_drift")
    assert (check["b"], check["b_stable"]) == approx((b, sqrt(c * 240 / 40)))


def test_drift_capacity_takes_the_greatest_seismic_shear_of_any_load():
    loads = [load(axial_for_depth(50), V=100), load(1000, V=-390, M=-14000, name="E2")]
    check = wall("ACI 318-25", layers=TWO_LAYERS, loads=loads)("boundary_drift")
    assert check["V_e"] == approx(design_shear("ACI 318-25", 50))
