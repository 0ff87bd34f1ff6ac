"""Distributed steel: ratios, spacing and curtains."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    area,
    around,
    at_least,
    at_most,
    editions,
    is_2025,
    layers,
    load,
    root,
    root_shear,
    unit_systems,
    wall,
)

SQUAT = {"height": "20 ft"}
THIN = {"thickness": "8 in", "cover": "0.75 in", "ends": None}
ONE_CURTAIN = {**SQUAT, **THIN, "vertical": "#5 @ 12 in", "horizontal": "#5 @ 12 in", "loads": [load(300, 100, 3000)]}


def at_ratio(code, rho, size=4):
    return f"#{size} @ {2 * area(code, size) / (16 * rho)} in EF"


@unit_systems
@at_least
@pytest.mark.parametrize("way", ["horizontal", "vertical"])
def test_least_web_ratio(code, way, factor, status):
    bars = {"horizontal": at_ratio(code, 0.0025), way: at_ratio(code, 0.0025 * factor)}
    check = wall(code, **bars)(f"web_{way}_ratio")
    assert (check["status"], check["ratio"]) == (status, approx(1 / factor))


@editions
@at_least
def test_under_low_shear_the_horizontal_ratio_may_fall_to_that_of_chapter_11(code, factor, status):
    result = wall(code, horizontal=at_ratio(code, 0.0020 * factor, size=5), loads=[load(V=100)])
    assert result("web_horizontal_ratio")["status"] == status


@editions
def test_low_shear_does_not_lower_the_vertical_ratio(code):
    assert wall(code, vertical=at_ratio(code, 0.0024), loads=[load(V=10)])("web_vertical_ratio")["status"] == "fail"


@unit_systems
@at_most
@pytest.mark.parametrize(
    ("keys", "inch_pound", "si"),
    [
        pytest.param(SQUAT, 1, 0.083, id="18.10.2.1 governs a squat wall"),
        pytest.param({}, 0.5 * 0.75 * 2, 0.5 * 0.75 * 0.17, id="11.6.1 governs a slender wall"),
        pytest.param({**SQUAT, "lambda": 0.8}, 0.8, 0.8 * 0.083, id="lightweight"),
        pytest.param({"options": {"shear_phi": "0.60"}}, 0.5 * 0.6 * 2, 0.5 * 0.6 * 0.17, id="low phi"),
    ],
)
def test_greatest_shear_for_the_lower_horizontal_ratio(code, keys, inch_pound, si, factor, status):
    loads = [load(V=20), load(V=-root_shear(code, inch_pound, si) * factor, name="W", seismic=False)]
    result = wall(code, horizontal=at_ratio(code, 0.0022), loads=loads, **keys)
    assert result("web_horizontal_ratio")["status"] == status


@editions
@pytest.mark.parametrize(("size", "fyt"), [(6, "60 ksi"), (4, "50 ksi")])
def test_large_or_weak_bars_do_not_earn_the_lower_ratio(code, size, fyt):
    result = wall(code, horizontal=at_ratio(code, 0.0022, size), fyt=fyt, loads=[load(V=100)])
    assert result("web_horizontal_ratio")["status"] == "fail"


@unit_systems
@at_least
@pytest.mark.parametrize("V", [1300, 900, 500], ids=["by Eq. 11.6.2", "by strength", "by the floor"])
def test_a_squat_wall_needs_vertical_steel_to_match_its_horizontal(code, V, factor, status):
    by_equation = 0.0025 + 0.5 * (2.5 - 1) * (0.005 - 0.0025)
    for_strength = (V * 1000 / (0.6 * 3840) - root(code, 3, 0.25)) / 60_000
    least = max(min(by_equation, for_strength), 0.0025)
    bars = {"horizontal": at_ratio(code, 0.005), "vertical": at_ratio(code, least * factor)}
    check = wall(code, loads=[load(V=V)], options={"shear_phi": "0.60"}, **bars, **SQUAT)("web_vertical_ratio")
    assert (check["status"], check["rho_l_min"]) == (status, approx(least))


@unit_systems
@at_least
def test_a_squat_wall_has_as_much_vertical_steel_as_horizontal(code, factor, status):
    result = wall(code, horizontal=at_ratio(code, 0.004), vertical=at_ratio(code, 0.004 * factor, 5), **SQUAT)
    assert result("web_ratio_balance")["status"] == status


@around("status", "fail", "fail", "not_applicable")
def test_the_balance_of_ratios_applies_up_to_twice_the_length_high(factor, status):
    assert wall(height=f"{40 * factor} ft")("web_ratio_balance")["status"] == status


def test_the_balance_of_ratios_applies_to_a_slender_segment_of_a_squat_wall():
    assert wall(wall_height="48 ft", wall_length="60 ft")("web_ratio_balance")["status"] == "fail"


@unit_systems
@at_most
@pytest.mark.parametrize("way", ["horizontal", "vertical"])
@pytest.mark.parametrize(("thickness", "limit"), [(16, 18), (5, 3 * 5)])
def test_greatest_spacing(code, thickness, limit, way, factor, status):
    keys = {**ONE_CURTAIN, "thickness": f"{thickness} in", way: f"#6 @ {limit * factor} in"}
    check = wall(code, **keys)("web_spacing")
    assert (check["status"], check["s_max"]) == (status, approx(limit))


@unit_systems
@at_most
@pytest.mark.parametrize(("way", "limit"), [("horizontal", 51 / 5), ("vertical", 51 / 3)])
def test_a_short_wall_that_needs_shear_steel_has_closer_bars(code, way, limit, factor, status):
    bars = {"horizontal": "#4 @ 6 in EF", "vertical": "#4 @ 6 in EF", way: f"#4 @ {limit * factor} in EF"}
    check = wall(code, length="51 in", loads=[load(50, 60, 200)], **bars, **THIN)("web_spacing")
    assert (check["status"], check["s_max"]) == (status, approx(limit))


@editions
@at_most
def test_the_closer_spacing_starts_where_the_concrete_alone_is_not_enough(code, factor, status):
    V = 0.6 * root_shear(code, 3, 0.25, A_cv=51 * 8) * factor
    keys = {"length": "51 in", "height": "51 in", "options": {"shear_phi": "0.60"}, **THIN}
    assert wall(code, loads=[load(50, V, 200)], **keys)("web_spacing")["status"] == status


@unit_systems
@around("status", "pass", "fail", "fail")
def test_two_curtains_from_twice_the_length_high(code, factor, status):
    assert wall(code, **{**ONE_CURTAIN, "height": f"{40 * factor} ft"})("curtains")["status"] == status


@unit_systems
@at_most
def test_two_curtains_in_a_thick_wall(code, factor, status):
    assert wall(code, **{**ONE_CURTAIN, "thickness": f"{10 * factor} in"})("curtains")["status"] == status


@unit_systems
@at_most
@pytest.mark.parametrize("lamb", [1.0, 0.75])
def test_two_curtains_under_high_shear(code, lamb, factor, status):
    V = lamb * root_shear(code, 2, 0.17, A_cv=240 * 8) * factor
    loads = [load(300, 50, 3000), load(300, -V, -3000, "E2")]
    assert wall(code, **{**ONE_CURTAIN, "lambda": lamb, "loads": loads})("curtains")["status"] == status


@pytest.mark.parametrize("way", ["horizontal", "vertical"])
def test_two_curtains_means_both_ways(way):
    assert wall(**{way: "#8 @ 12 in"})("curtains")["status"] == "fail"


@pytest.mark.parametrize(("height", "wall_height", "status"), [(20, 120, "fail"), (48, 60, "pass")])
def test_curtains_follow_the_whole_wall_and_not_the_segment(height, wall_height, status):
    keys = {**ONE_CURTAIN, "height": f"{height} ft", "wall_height": f"{wall_height} ft", "wall_length": "60 ft"}
    assert wall(**keys)("curtains")["status"] == status


@editions
@around("status", "not_applicable", "not_applicable", "note")
def test_ties_are_noted_above_one_percent_of_vertical_steel(code, factor, status):
    half = 0.01 * 3840 / 2 * factor
    check = wall(code, layers=layers((4, half), (236, half)))("compression_ties")
    assert (check["status"], check["clause"]) == (status, "11.7.5.1" if is_2025(code) else "11.7.4.1")
