"""Shear strength, its limits, and φ."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    area,
    around,
    at_most,
    editions,
    editions_19,
    editions_25,
    four_stories,
    is_2025,
    is_si,
    layers,
    load,
    root_shear,
    statuses,
    steel_yield,
    two_layer_moment,
    unit_systems,
    wall,
)

SQUAT = {"height": "20 ft"}  # so nothing is amplified
HEAVY = {"horizontal": "#8 @ 4 in EF"}  # so the limits govern
LOW_PHI = {"options": {"shear_phi": "0.60"}}


def steel_shear(code, fyt=60_000):
    return 2 * area(code, 6) / (16 * 12) * fyt * 3840 / 1000


def flange(width, thickness=12):
    return {"flange": {"width": f"{width} in", "thickness": f"{thickness} in"}}


@unit_systems
@pytest.mark.parametrize(
    ("feet", "inch_pound", "si"), [(20, 3, 0.25), (30, 3, 0.25), (35, 2.5, 0.21), (40, 2, 0.17), (48, 2, 0.17)]
)
def test_nominal_strength_follows_the_aspect_ratio(code, feet, inch_pound, si):
    shear = wall(code, height=f"{feet} ft")("shear")
    assert shear["alpha_c"] == approx(si if is_si(code) else inch_pound)
    assert shear["V_n"] == approx(root_shear(code, inch_pound, si) + steel_shear(code))


@editions
def test_lambda_lowers_the_concrete_and_the_horizontal_bars_have_their_own_grade(code):
    V_n = 0.75 * root_shear(code, 2, 0.17) + steel_shear(code, steel_yield(code, 80))
    assert wall(code, concrete="all-lightweight", fyt="80 ksi")("shear")["V_n"] == approx(V_n)


@pytest.mark.parametrize(("height", "wall_height"), [(20, 120), (48, 60)])
def test_the_more_slender_of_segment_and_wall_sets_the_coefficient(height, wall_height):
    assert wall(height=f"{height} ft", wall_height=f"{wall_height} ft", wall_length="60 ft")("shear")["alpha_c"] == 2


@editions
@at_most
def test_shear_against_the_design_strength(code, factor, status):
    V = 0.6 * (root_shear(code, 3, 0.25) + steel_shear(code)) * factor
    shear = wall(code, loads=[load(V=100), load(V=-V, M=-14000, name="E2")], **SQUAT, **LOW_PHI)("shear")
    assert (shear["status"], shear["ratio"], shear["load"]) == (status, approx(factor), "E2")


@editions
@at_most
@pytest.mark.parametrize(("id", "inch_pound", "si"), [("shear", 10, 0.83), ("shear_group_limit", 8, 0.66)])
def test_more_steel_does_not_lift_the_limits(code, id, inch_pound, si, factor, status):
    V = 0.6 * root_shear(code, inch_pound, si) * factor
    check = wall(code, loads=[load(V=V)], **SQUAT, **HEAVY, **LOW_PHI)(id)
    assert (check["status"], check["ratio"]) == (status, approx(factor))


@editions
def test_only_2025_caps_the_concrete_strength_in_shear(code):
    fc = (85 / 0.007 if is_si(code) else 12_000) if is_2025(code) else 15_000
    result = wall(code, fc="15000 psi")
    assert result("shear")["V_n"] == approx(root_shear(code, 2, 0.17, fc) + steel_shear(code))
    assert result("shear")["V_n_max"] == approx(root_shear(code, 10, 0.83, fc))
    assert result("shear_group_limit")["V_n_group"] == approx(root_shear(code, 8, 0.66, fc))


@editions_25
@pytest.mark.parametrize(
    ("ends", "alpha_sh"),
    [
        ({}, 1.0),
        (flange(40), 1.0),
        (flange(80), 0.7 * (1 + 80 * 12 / 3840) ** 2),
        (flange(200), 1.2),
        ({"flange": {"width": "80 in", "thickness": "12 in", "shape": "L"}}, 0.7 * (1 + 80 * 12 / 3840) ** 2),
        ({"flange": {"actual_width": "400 in", "next_web": "64 in", "thickness": "12 in"}}, 0.7 * 1.25**2),
        ({"width": "30 in"}, 0.7 * (1 + 30 * 30 / 3840) ** 2),
    ],
    ids=["rectangle", "small flange", "I", "large flange", "channel", "computed width", "barbell"],
)
def test_2025_a_compression_flange_raises_both_limits(code, ends, alpha_sh):
    result = wall(code, ends=ends, **HEAVY)
    assert result("shear")["alpha_sh"] == approx(alpha_sh)
    assert result("shear")["V_n"] == approx(alpha_sh * root_shear(code, 10, 0.83))
    assert result("shear_group_limit")["V_n_group"] == approx(alpha_sh * root_shear(code, 8, 0.66))


@editions_25
@pytest.mark.parametrize(
    ("loads", "governs", "alpha_sh"),
    [
        ([load()], ("E1", True), 1.0),
        ([load(), load(V=-200, M=-14000, name="E2")], ("E1", False), 1.2),
        ([load(), load(V=-350, M=-14000, name="E2")], ("E2", False), 1.0),
        ([load(M=0)], ("E1", False), 1.0),
    ],
    ids=["reversed", "toward the flange", "toward the stem", "no moment"],
)
def test_2025_a_tee_earns_the_factor_only_with_its_flange_compressed(code, loads, governs, alpha_sh):
    shear = wall(code, right=flange(200), loads=loads, **HEAVY)("shear")
    assert ((shear["load"], shear["reversed"]), shear["alpha_sh"]) == (governs, alpha_sh)


@editions
def test_a_flange_earns_nothing_in_2019_or_by_option(code):
    options = {"alpha_sh": "1.0"} if is_2025(code) else {}
    assert wall(code, ends=flange(200), options=options, **HEAVY)("shear")["V_n"] == approx(root_shear(code, 10, 0.83))


def near_moment_strength(code, factor, inch_pound=3, si=0.25, V_n=None):
    """A load whose shear, scaled to Mn, is `factor` times Vn."""
    V_n = V_n or root_shear(code, inch_pound, si) + steel_shear(code)
    return {"layers": TWO_LAYERS, "loads": [load(2000, V_n * factor / 4, two_layer_moment(2000) / 4)]}


@editions
@around("phi", 0.75, 0.75, 0.60)
def test_phi_falls_if_the_wall_breaks_in_shear_before_it_yields(code, factor, phi):
    assert wall(code, **SQUAT, **near_moment_strength(code, factor))("shear")["phi"] == phi


def test_phi_takes_the_greatest_moment_strength_of_the_seismic_loads():
    keys = near_moment_strength("ACI 318-19", 0.95)
    keys["loads"].append(load(3000, 10, 5000, "E2"))
    assert two_layer_moment(3000) / two_layer_moment(2000) > 1 / 0.95
    assert wall(**SQUAT, **keys)("shear")["phi"] == 0.60


@editions
def test_the_group_limit_has_its_own_phi(code):
    keys = near_moment_strength(code, 1, V_n=root_shear(code, 9, 0.75))
    result = wall(code, **SQUAT, **HEAVY, **keys)
    assert (result("shear")["phi"], result("shear_group_limit")["phi"]) == (0.75, 0.60)


@editions
@around("phi", 0.60, 0.75, 0.75)
def test_a_wall_twice_its_length_high_keeps_the_higher_phi(code, factor, phi):
    assert wall(code, height=f"{40 * factor} ft", **near_moment_strength(code, 2))("shear")["phi"] == phi


@editions
@pytest.mark.parametrize("keys", [{"options": {"boundary_method": "stress"}}, {"single_critical_section": False}])
def test_only_2019_ties_the_higher_phi_to_the_displacement_method(code, keys):
    assert wall(code, **keys, **near_moment_strength(code, 2))("shear")["phi"] == (0.75 if is_2025(code) else 0.60)


@editions_25
@pytest.mark.parametrize(("option", "phi"), [("Omega_0", 0.75), ("Appendix A", 0.60), ("Mpr/Mu", 0.75), ("code", 0.60)])
def test_2025_phi_of_a_squat_wall_under_each_amplification(code, option, phi):
    keys = {"options": {"shear_amplification": option}, **SQUAT, **near_moment_strength(code, 2)}
    assert wall(code, top={"building": {"Omega_0": 1.25}}, **keys)("shear")["phi"] == phi


@editions_25
@around("phi", 0.60, 0.75, 0.75)
def test_2025_a_calculated_overstrength_keeps_the_higher_phi_from_one_and_a_half(code, factor, phi):
    loads = [load(2000, 3000, two_layer_moment(2000, fy=75) / (1.5 * factor))]
    assert wall(code, layers=TWO_LAYERS, loads=loads, options={"shear_amplification": "Mpr/Mu"})("shear")["phi"] == phi


@editions
def test_phi_is_always_low_by_option(code):
    result = wall(code, **LOW_PHI)
    assert (result("shear")["phi"], result("shear_group_limit")["phi"]) == (0.60, 0.60)


def test_shear_with_no_moment_takes_the_low_phi():
    assert wall(loads=[load(V=50, M=0)], **SQUAT)("shear")["phi"] == 0.60


@editions
@pytest.mark.parametrize("tension", [400, 2400])
def test_net_tension_lowers_the_concrete_only_by_option(code, tension):
    stress = (3.5 if is_2025(code) else 3.45) / 0.007 if is_si(code) else 500
    left = max(1 - tension * 1000 / (stress * 3840), 0)
    keys = {"layers": layers((4, 30), (236, 30)), "loads": [load(P=-tension, M=3000)]}
    reduced = wall(code, options={"net_tension": "reduce"}, **keys)
    assert reduced("shear")["V_n"] == approx(left * root_shear(code, 2, 0.17) + steel_shear(code))
    assert wall(code, **keys)("shear")["V_n"] == approx(root_shear(code, 2, 0.17) + steel_shear(code))


def test_the_reduction_for_tension_stays_with_its_own_load():
    loads = [load(-200, 20, 3000, "T"), load()]
    shear = wall("ACI 318-25", options={"net_tension": "reduce"}, loads=loads)("shear")
    assert (shear["load"], shear["alpha_c"]) == ("E1", 2)


@editions_19
def test_each_story_has_its_own_strength(code):
    result = wall(code, **four_stories(L3={"thickness": "12 in", "horizontal": "#4 @ 12 in EF", "fc": "4000 psi"}))
    V_n = root_shear(code, 2, 0.17, 4000, 240 * 12) + 2 * area(code, 4) / 12 * 60 * 240
    assert result("shear", "L4")["V_n"] == approx(V_n)
    assert statuses(result, "shear") == ["pass", "pass", "fail", "fail"]
