"""Construction joints: 18.10.10 and 22.9."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    at_most,
    editions,
    is_2025,
    is_si,
    layers,
    load,
    stack,
    story,
    unit_systems,
    wall,
)

STEEL = 12 * 60  # the yield force of TWO_LAYERS, in kip
# So squat that no edition amplifies its shear, and with phi settled.
SQUAT = {"height": "20 ft", "stories": 1, "layers": TWO_LAYERS, "options": {"shear_phi": "0.60"}}


def joint(code, *loads, **changes):
    return wall(code, **{**SQUAT, "loads": list(loads or [load(500, 300, 4000)]), **changes})("construction_joint")


def limit(code, fc):
    """For normalweight concrete, in kip."""
    base, cap = (3.3 / 0.007, 11 / 0.007) if is_si(code) else (480, 1600)
    return min(0.2 * fc, base + 0.08 * fc, cap) * 3840 / 1000


@editions
@pytest.mark.parametrize(("P", "V_n"), [(500, STEEL + 500), (-200, STEEL - 200 / 0.9)])
@at_most
def test_steel_and_axial_force_clamp_the_joint(code, P, V_n, factor, status):
    check = joint(code, load(P, 0.6 * V_n * factor, 1000))
    assert (check["V_n"], check["status"]) == (approx(V_n), status)


def test_tension_beyond_the_steel_leaves_no_strength():
    assert joint("ACI 318-25", load(-STEEL - 1, 1, 100))["status"] == "fail"


@editions
def test_least_seismic_compression_clamps_every_load(code):
    check = joint(code, load(900, 400, 4000), load(300, 100, 4000, "E2"))
    assert (check["load"], check["V_n"]) == ("E1", approx(STEEL + 300))


@unit_systems
def test_gravity_load_is_checked_too(code):
    check = joint(code, load(500, 100, 4000), load(100, 600, 1000, "G", seismic=False))
    assert (check["load"], check["V_n"], check["status"]) == ("G", approx(STEEL + 100), "fail")


@editions
def test_joint_carries_the_amplified_shear(code):
    # Mpr/Mu is under 1.5, and the wall is 48 ft high with five stories.
    omega_v = 0.8 + 0.09 * (48 * (300 / 304.8 if is_si(code) else 1)) ** (1 / 3) if is_2025(code) else 0.9 + 5 / 10
    check = wall(code, stories=5, layers=TWO_LAYERS, loads=[load(1300, 390, 16000)])("construction_joint")
    assert (check["V_e"], check["phi"]) == (approx(1.5 * omega_v * 390), 0.75)


@unit_systems
def test_high_grade_counts_as_grade_60(code):
    assert joint(code, fy="80 ksi")["V_n"] == approx(STEEL + 500)


@editions
@pytest.mark.parametrize("fc", [3000, 5000, 15_000])
def test_concrete_limits_the_strength(code, fc):
    check = joint(code, layers=layers((4, 60), (236, 60)), fc=f"{fc} psi")
    assert check["V_n"] == approx(limit(code, fc))


@unit_systems
@pytest.mark.parametrize("key", ["floor_fc", "support_fc"])
@pytest.mark.parametrize(("other", "weaker"), [(3000, 3000), (8000, 5000)])
def test_weaker_concrete_sets_the_limit(code, key, other, weaker):
    assert joint(code, **{key: f"{other} psi"})["V_n_max"] == approx(limit(code, weaker))


def test_support_bears_only_on_the_lowest_joint():
    result = wall(support_fc="3000 psi", **stack(story("L1"), story("L2")))
    assert [check["values"]["f_c"]["value"] for check in result.all("construction_joint")] == approx([3000, 5000])


@editions
@pytest.mark.parametrize("lamb", [0.75, 0.85, 0.95])
def test_lightweight_concrete(code, lamb):
    check = joint(code, **{"lambda": lamb})
    assert check["V_n"] == approx(min(lamb, 0.85) * (STEEL + 500))
    assert check["V_n_max"] == approx((5.5 / 0.007 if is_si(code) else 800) * 3840 / 1000)


def test_steel_in_flange_overhangs_does_not_count():
    check = joint("ACI 318-25", left={"flange": {"width": "48 in", "thickness": "14 in"}})
    assert (check["A_vf"], check["A_c"]) == approx((6 * 16 / 48 + 6, 240 * 16))


@unit_systems
def test_roughness_is_noted_in_the_units_of_the_edition(code):
    assert ("6 mm" if is_si(code) else "1/4 in") in joint(code)["message"]


@pytest.mark.parametrize("key", ["loads", "vertical"])
def test_missing_input_is_not_checked(key):
    assert wall(**{key: None})("construction_joint")["status"] == "not_checked"
