"""The least vertical steel at the ends of a slender wall, its height, and its cutoff."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    area,
    around,
    at_least,
    at_most,
    editions,
    four_stories,
    layers,
    load,
    root,
    statuses,
    steel_yield,
    unit_systems,
    wall,
)

NA = "not_applicable"


def ends_of(left, right):
    return layers((4, left), (120, 5), (236, right))


def required_steel(code):
    return root(code, 6, 0.5) / 60_000 * (0.15 * 240 * 16)


@unit_systems
@at_least
@pytest.mark.parametrize(("grade", "fc"), [(60, 5000), (80, 8000), (100, 14000)])
def test_least_end_ratio_at_each_end_apart(code, grade, fc, factor, status):
    least = root(code, 6, 0.5, fc) / steel_yield(code, grade)
    result = wall(code, fy=f"{grade} ksi", fc=f"{fc} psi", layers=ends_of(least * 36 * 16 * factor, 10))
    left = result("end_steel", end="left")
    assert (left["status"], left["rho_end_min"]) == (status, approx(least))
    assert result("end_steel", end="right")["status"] == "pass"


@at_most
def test_only_bars_within_the_end_zone_count(factor, status):
    steel = layers((4, 2), (36 * factor, 3), (236, 6))
    assert wall(layers=steel)("end_steel", end="left")["status"] == status


@editions
def test_web_bars_in_the_end_zone_count(code):
    # Fifteen pairs at 12 in are centered on the wall, so the outermost lies 36 in from the end.
    assert wall(code)("end_steel")["rho_end"] == approx((12 * area(code, 8) + 2 * area(code, 5)) / (36 * 16))


@pytest.mark.parametrize(("column", "concrete"), [(24, 24 * 24 + 12 * 16), (48, 36 * 24)])
def test_an_end_column_adds_to_the_concrete_of_the_zone(column, concrete):
    result = wall(layers=ends_of(6, 6), ends={"length": f"{column} in", "width": "24 in"})
    assert result("end_steel")["rho_end"] == approx(6 / concrete)


def test_steel_in_flange_overhangs_does_not_count():
    flange = {"flange": {"width": "96 in", "thickness": "12 in"}}
    assert wall(ends=flange)("end_steel")["rho_end"] == approx((12 * 0.79 + 2 * 0.31) / (36 * 16))
    assert wall(ends=flange, layers=ends_of(12, 12))("end_steel")["rho_end"] == approx(12 * 16 / 96 / (36 * 16))


@around("status", NA, "fail", "fail")
def test_end_steel_is_asked_from_twice_the_length_high(factor, status):
    assert wall(height=f"{40 * factor} ft", layers=ends_of(1, 1))("end_steel")["status"] == status


@pytest.mark.parametrize("id", ["end_steel", "end_steel_extent", "end_steel_cutoff"])
def test_end_steel_is_not_asked_without_a_single_critical_section(id):
    assert wall(single_critical_section=False)(id)["status"] == NA


@unit_systems
@pytest.mark.parametrize(
    ("loads", "feet"),
    [
        ([load()], 20),
        ([load(V=-200, M=-15000)], 15000 / (3 * 200)),
        ([load(), load(V=100, M=9000, name="E2")], 9000 / (3 * 100)),
        ([load(), load(V=100, M=9000, name="W", seismic=False)], 20),
        ([load(V=0)], 48),
    ],
    ids=["length", "moment over shear", "greatest load", "wind is left out", "no shear"],
)
def test_height_of_the_end_steel(code, loads, feet):
    check = wall(code, loads=loads)("end_steel_extent")
    assert (check["status"], check["h_end"]) == ("note", approx(12 * feet))


@around("third", NA, NA, "pass")
def test_a_story_is_checked_if_the_end_steel_must_reach_into_it(factor, third):
    result = wall(**four_stories(L1={"loads": [load(V=200, M=3 * 200 * 24 * factor)]}))
    assert statuses(result, "end_steel") == ["pass", "pass", third, NA]


def test_the_end_steel_reaches_below_a_raised_critical_section():
    result = wall(height="96 ft", critical_story="L4", **four_stories())
    assert statuses(result, "end_steel") == [NA, "pass", "pass", "pass"]
    assert "above and below" in result("end_steel_extent", "L4")["message"]


@unit_systems
@at_least
def test_no_more_than_half_of_the_required_steel_stops_at_a_floor(code, factor, status):
    kept = required_steel(code) / 2 * factor
    result = wall(code, layers=ends_of(10, 10), **four_stories(L3={"layers": ends_of(10, kept)}))
    assert statuses(result, "end_steel_cutoff")[:3] == ["note", "pass", status]
    assert result("end_steel_cutoff", "L3", "left")["status"] == "pass"


def test_less_than_half_of_the_required_steel_may_all_stop_at_once():
    half = 0.999 * required_steel("ACI 318-19") / 2
    steps = four_stories(L3={"layers": ends_of(half, half)}, L4={"layers": ends_of(0.1, 0.1)})
    assert wall(layers=ends_of(10, 10), **steps)("end_steel_cutoff", "L4")["status"] == NA


def test_below_the_critical_section_the_cutoff_is_read_downward():
    basement = four_stories(L1={"layers": ends_of(1, 1)})
    result = wall(height="60 ft", critical_story="L2", layers=ends_of(10, 10), **basement)
    assert statuses(result, "end_steel_cutoff") == ["fail", "note", "pass", "pass"]
