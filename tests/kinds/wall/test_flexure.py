"""Flexure and axial force. Each longhand point starts from a chosen c, so it needs no solver."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    at_most,
    design_point,
    editions,
    four_stories,
    is_2025,
    is_si,
    layers,
    load,
    statuses,
    steel_yield,
    two_layer_moment,
    unit_systems,
    wall,
)

RECTANGLE = [(0, 240, 16)]
STEEL = [(4, 8), (60, 2), (120, 2), (180, 2), (236, 5)]
MIRRORED = [(240 - at, steel) for at, steel in STEEL]
FLANGE = {"width": "80 in", "thickness": "12 in"}


def gravity(P, M, name="G"):
    """Not seismic, so that it is not reversed."""
    return load(P, 10, M, name, seismic=False)


@editions
@at_most
@pytest.mark.parametrize("c", [8, 20, 60, 110, 170], ids=["tension", "low", "capped in 2025", "transition", "crushing"])
def test_moment_against_the_design_strength(code, c, factor, status):
    P, M = design_point(code, c, RECTANGLE, MIRRORED)
    check = wall(code, layers=layers(*STEEL), loads=[gravity(P, M * factor)])("flexure")
    assert (check["status"], check["c"], check["phiM_n"], check["P_u"]) == (status, approx(c), approx(M), approx(P))


@editions
def test_only_2025_lowers_phi_under_a_moderate_axial_load(code):
    # At c = 60 in the section is tension-controlled, and Pn is well over 0.1 f'c Ag = 1920 kip.
    P, M = design_point(code, 60, RECTANGLE, MIRRORED)
    phi = wall(code, layers=layers(*STEEL), loads=[gravity(P, M)])("flexure")["phi"]
    assert (phi < 0.89) if is_2025(code) else (phi == 0.90)


@editions
@pytest.mark.parametrize("grade", [80, 100])
def test_higher_grades_yield_later(code, grade):
    P, M = design_point(code, 100, RECTANGLE, MIRRORED, fy=steel_yield(code, grade) / 1000)
    assert wall(code, fy=f"{grade} ksi", layers=layers(*STEEL), loads=[gravity(P, M)])("flexure")["phiM_n"] == approx(M)


@unit_systems
@pytest.mark.parametrize("c", [10, 45])
@pytest.mark.parametrize("sign", [1, -1], ids=["right compressed", "left compressed"])
@pytest.mark.parametrize(
    ("keys", "from_left"),
    [
        ({}, RECTANGLE),
        ({"left": {"flange": FLANGE}}, [(0, 12, 80), (12, 240, 16)]),
        ({"right": {"flange": {**FLANGE, "shape": "L"}}}, [(0, 228, 16), (228, 240, 80)]),
        ({"ends": {"width": "28 in"}}, [(0, 30, 28), (30, 210, 16), (210, 240, 28)]),
        ({"left": {"flange": FLANGE}, "right": {"width": "24 in"}}, [(0, 12, 80), (12, 210, 16), (210, 240, 24)]),
    ],
    ids=["rectangle", "T", "L", "barbell", "flange and column"],
)
def test_each_shape_in_each_direction(code, keys, from_left, sign, c):
    from_right = [(240 - far, 240 - near, width) for near, far, width in from_left]
    P, M = design_point(code, c, from_right, MIRRORED) if sign > 0 else design_point(code, c, from_left, STEEL)
    check = wall(code, layers=layers(*STEEL), loads=[gravity(P, sign * M / 2)], **keys)("flexure")
    assert (check["phiM_n"], check["M_u"], check["ratio"]) == approx((M, M / 2, 0.5))


def test_where_the_diagram_folds_the_weaker_point_counts():
    # Under a wide flange φ falls faster than Pn rises, so this load also meets the curve between 60 and 85 in.
    strips = [(0, 12, 200), (12, 240, 16)]
    (P, M), near, far = (design_point("ACI 318-19", c, strips, MIRRORED) for c in (160, 60, 85))
    assert near[0] < P < far[0]
    assert min(near[1], far[1]) > M
    result = wall(layers=layers(*STEEL), right={"flange": {**FLANGE, "width": "200 in"}}, loads=[gravity(P, M / 2)])
    assert result("flexure")["phiM_n"] == approx(M)


def test_the_greatest_ratio_governs_and_not_the_greatest_moment():
    check = wall(layers=TWO_LAYERS, loads=[load(3000, 390, 20000), load(1800, 390, 18000, "E2")])("flexure")
    assert (check["load"], check["ratio"]) == ("E2", approx(18000 / (0.9 * two_layer_moment(1800 / 0.9))))


@editions
def test_an_earthquake_given_one_way_is_also_checked_the_weak_way(code):
    P, weak = design_point(code, 30, RECTANGLE, STEEL)
    keys = {"layers": layers(*STEEL)}
    check = wall(code, loads=[load(P, 390, 1.01 * weak)], **keys)("flexure")
    assert (check["status"], check["reversed"], check["phiM_n"]) == ("fail", True, approx(weak))
    assert wall(code, loads=[gravity(P, 1.01 * weak)], **keys)("flexure")["status"] == "pass"


def test_earthquakes_given_both_ways_are_not_reversed():
    P, weak = design_point("ACI 318-19", 30, RECTANGLE, STEEL)
    result = wall(layers=layers(*STEEL), loads=[load(P, 390, 1.01 * weak), load(P, -390, -0.99 * weak, "E2")])
    assert (result("flexure")["status"], result("flexure")["load"]) == ("pass", "E2")


@pytest.mark.parametrize("other", [gravity(1300, -100), load(M=0, name="E2")], ids=["gravity", "no moment"])
def test_other_loads_do_not_stand_in_for_the_reversed_earthquake(other):
    P, weak = design_point("ACI 318-19", 30, RECTANGLE, STEEL)
    assert wall(layers=layers(*STEEL), loads=[load(P, 390, 1.01 * weak), other])("flexure")["status"] == "fail"


@unit_systems
@at_most
@pytest.mark.parametrize("grade", [60, 100])
def test_greatest_compression(code, grade, factor, status):
    fy = min(steel_yield(code, grade), 550 / 0.007 if is_si(code) else 80_000) / 1000
    cap = 0.65 * 0.80 * (0.85 * 5 * (3840 - 12) + fy * 12)
    result = wall(code, fy=f"{grade} ksi", layers=TWO_LAYERS, loads=[load(), gravity(cap * factor, 100)])
    assert (result("axial")["ratio"], result("axial")["load"]) == (approx(factor), "G")
    assert (result("axial")["status"], result("flexure")["status"]) == (status, status)


@unit_systems
@at_most
def test_greatest_tension(code, factor, status):
    check = wall(code, layers=TWO_LAYERS, loads=[load(), gravity(-0.9 * 60 * 12 * factor, 0)])("axial")
    assert (check["status"], check["ratio"]) == (status, approx(factor))


@unit_systems
@pytest.mark.parametrize("M", [0, 14000])
@pytest.mark.parametrize("P", [10_000, 50_000, -1600, -50_000])
def test_an_axial_load_outside_the_diagram_fails_and_is_named(code, P, M):
    result = wall(code, loads=[load(), load(P, 390, M, "X")])
    for id in ("axial", "flexure"):
        assert (result(id)["status"], result(id)["load"]) == ("fail", "X")
    assert (result("flexure")["ratio"], result.status) == (None, "fail")


@editions
@pytest.mark.parametrize("P", [50_000, -50_000])
def test_a_seismic_load_with_no_neutral_axis_is_not_skipped(code, P):
    result = wall(code, loads=[load(), load(P, name="X")])
    for id in ("neutral_axis", "boundary_need", "boundary_length", "boundary_Ash_across", "ties_need"):
        assert result(id)["status"] == "not_checked"


@pytest.mark.parametrize(("M", "status"), [(0, "fail"), (1000, "fail"), (-1000, "fail"), (5000, "pass")])
def test_tension_on_unequal_steel_needs_the_moment_that_centers_it(M, status):
    # Of 600 kip, the light end takes 108 at most. With no moment, each end would have to take about half.
    result = wall(layers=layers((4, 12), (236, 2)), loads=[gravity(-600, M)])
    assert (result("axial")["status"], result("flexure")["status"]) == ("pass", status)


def test_each_story_is_checked_with_its_own_steel():
    light = {"ends": {"bars": "8 #5"}, "loads": [load(P=200)]}
    assert statuses(wall(**four_stories(L4=light)), "flexure") == ["pass", "pass", "pass", "fail"]
