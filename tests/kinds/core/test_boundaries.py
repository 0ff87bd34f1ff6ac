"""Which ends of a core's legs need boundary elements, and how long those must be."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.kinds.cores import BOX, BOX_OUTLINE, C_OUTLINE, L_OUTLINE, C, L, T, core, leg, load, longhand
from tests.section.specimens import KIP

BY_STRESS = {"options": {"boundary_method": "stress"}}


def special(result, story=None):
    checks = result.all("boundary_need")
    return {check["end"] for check in checks if check["story"] == story and check["values"]["required"]["value"]}


def confined_depth(c, l_w):
    return max(c - 0.1 * l_w, c / 2)


@pytest.mark.parametrize(("share", "ends"), [(0.99, set()), (1.01, {"S end", "N end"})])
def test_drift_calls_for_boundaries_at_the_tips_of_a_C(share, ends):
    c = longhand(C, C_OUTLINE).at(0, 500 * KIP)[0]
    delta_u = share * 1200 * 128 / (600 * c) / 1.5
    assert delta_u > 0.005 * 1200
    result = core(C, load(500, Vx=100, My=6000), design_displacement=f"{delta_u} in")
    assert special(result) == ends
    for end in ends:
        assert result("boundary_length", end=end)["l_be_req"] == approx(confined_depth(c, 128), rel=1e-3)


def test_flange_along_the_neutral_axis_is_confined_from_end_to_end():
    c = longhand(BOX, BOX_OUTLINE).at(0, 9000 * KIP)[0]
    result = core(BOX, load(9000, Vx=100, My=9000), design_displacement="18 in")
    assert len(special(result)) == 8
    assert result("boundary_length", end="S end")["l_be_req"] == approx(confined_depth(c, 216), rel=1e-3)
    flange = result("boundary_length", end="E start")
    assert (flange["status"], flange["l_be_req"]) == ("fail", approx(136 - 30))


def test_skew_load_confines_the_two_corners_that_it_compresses():
    angle, c, _ = (plan := longhand(BOX, BOX_OUTLINE)).toward(3000 * KIP, 3, 4)
    depth = confined_depth(c, plan.depth(angle))
    result = core(BOX, load(3000, Vx=80, Vy=60, Mx=9000, My=12_000), design_displacement="18 in")
    assert special(result) == {"E end", "N start", "W end", "S start"}
    for end, slope in {"N start": math.cos(angle), "E end": math.sin(angle)}.items():
        reach = c if slope < 0.5 else depth  # a leg within 30 degrees of the neutral axis is a flange
        assert result("boundary_length", end=end)["l_be_req"] == approx(reach / slope, rel=2e-3)


@pytest.mark.parametrize(("height", "clause"), [("432 in", "18.10.6.2"), ("431 in", "18.10.6.3")])
def test_displacement_method_needs_a_core_twice_as_high_as_long(height, clause):
    result = core(C, load(Vy=100, Mx=3000), height=height)
    assert {check["clause"] for check in result.all("boundary_need")} == {clause}


def test_elastic_stress_of_an_L_allows_for_its_product_of_inertia():
    A, x, y, b, h = np.array([[208 * 16, 0, 96, 16, 208], [112 * 16, 64, 0, 112, 16]], dtype=float).T
    x_g, y_g = A @ x / A.sum(), A @ y / A.sum()
    assert (A.sum(), x_g, y_g) == approx((L_OUTLINE.area, L_OUTLINE.centroid.x, L_OUTLINE.centroid.y))
    I_xy = A @ ((x - x_g) * (y - y_g))
    inertia = [[A @ (b**2 / 12 + (x - x_g) ** 2), I_xy], [I_xy, A @ (h**2 / 12 + (y - y_g) ** 2)]]
    slopes = np.linalg.solve(inertia, [3000 * 12_000, -1000 * 12_000])
    result = core(L, load(Vx=50, Mx=-1000, My=3000), **BY_STRESS)
    corners = {"S end": [(120, -8), (120, 8)], "W end": [(-8, 200), (8, 200)], "S start": [(-8, -8), (-8, 8)]}
    for end, points in corners.items():
        bending = max(abs(slopes @ (x - x_g, y - y_g)) for x, y in points)  # the load is also reversed
        assert result("boundary_need", end=end)["sigma"] == approx(1000 * KIP / A.sum() + bending)


@pytest.mark.parametrize(("sigma", "ends"), [(999, set()), (1001, {"E end", "N start", "W end", "S start"})])
def test_stress_calls_for_boundaries_at_the_corners_of_a_box(sigma, ends):
    A_g, I_x, I_y = 216 * 136 - 184 * 104, (216 * 136**3 - 184 * 104**3) / 12, (136 * 216**3 - 104 * 184**3) / 12
    M = (sigma - 2000 * KIP / A_g) / (68 / I_x + 108 / I_y) / 12_000
    assert special(core(BOX, load(2000, Vx=50, Vy=50, Mx=M, My=M), **BY_STRESS)) == ends


@pytest.mark.parametrize(("P", "status"), [(3000, "pass"), (4000, "fail")])
def test_length_by_the_stress_method_at_a_free_end(P, status):
    c = longhand(C, C_OUTLINE).at(0, P * KIP)[0]
    check = core(C, load(P, Vx=100, My=9000), **BY_STRESS)("boundary_length", end="S end")
    assert (check["status"], check["l_be_req"]) == (status, approx(confined_depth(c, 128), rel=1e-3))


def test_jambs_in_a_compressed_flange_need_boundaries():
    legs = [leg("S", (0, 0), (200, 0), (76, 48)), *BOX[1:]]
    assert {"S.1 end", "S.2 start"} <= special(core(legs, load(6000, Vy=100, Mx=-18_000), **BY_STRESS))


def test_boundaries_stop_above_the_hinge_zone():
    # The core's 216 in length governs the zone, not the 128 in of the leg, and not Mu/4Vu = 180 in.
    stories = [{"name": f"L{n}", "height": "200 in", "loads": [load(Vx=100, My=6000)]} for n in (1, 2, 3)]
    result = core(C, story=stories, design_displacement="12 in")
    assert [special(result, story) for story in ("L1", "L2", "L3")] == [{"S end", "N end"}] * 2 + [set()]


@pytest.mark.parametrize(("clear", "status"), [("256 in", "pass"), ("257 in", "fail")])
def test_confined_leg_is_a_sixteenth_of_its_height_thick(clear, status):
    result = core(C, load(Vx=100, My=6000), design_displacement="12 in", clear_height=clear)
    assert result("boundary_width", end="S end")["status"] == status


@pytest.mark.parametrize(
    ("code", "length", "status"),
    [
        ("ACI 318-25", "27.9 in", "fail"),
        ("ACI 318-25", "28 in", "pass"),
        ("ACI 318-25", "28.1 in", "pass"),
        ("ACI 318M-25", "706 mm", "fail"),
        ("ACI 318M-25", "706.4 mm", "pass"),
    ],
)
@pytest.mark.parametrize(("id", "P"), [("boundary_flange", 6000), ("ties_corner", 500)])
def test_hoops_and_ties_reach_12_in_past_a_16_in_joint(id, P, code, length, status):
    result = core(L, load(P, Vx=20, My=500), code=code, corners={"length": length}, **BY_STRESS)
    assert {check["end"]: check["status"] for check in result.all(id)} == {"W start": status, "S start": status}


def test_extension_runs_from_the_face_of_the_other_leg():
    legs = [{**T[0], "thickness": "24 in"}, T[1]]
    (check,) = core(legs, load(9000, Vx=20, My=500), code="ACI 318-19", **BY_STRESS).all("boundary_flange")
    assert (check["end"], check["status"], check["ratio"]) == ("S start", "fail", approx((24 + 12) / 30))


def test_ties_at_corners_have_no_extension_in_318_19():
    assert core(L, load(500, Vx=20, My=500), code="ACI 318-19").all("ties_corner") == []
