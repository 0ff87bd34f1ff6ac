"""The tables of a biaxial check, held against a longhand solution of the same section."""

from math import degrees, hypot, radians

import pytest
from pytest import approx

from tests.kinds.builders import around
from tests.kinds.cores import BUILDING, CORE, L_OUTLINE, L, load, longhand
from tests.kinds.workings import close_rows, worked
from tests.section.specimens import KIP, KIP_FT

SKEW, OTHER = load(800, 100, 40, 5000, 3000, "A"), load(1500, -20, -50, -2000, -1500, "B")
SQUAT = {"height": "20 ft", "stories": 2}


def core(*loads, code="ACI 318-19", **changes):
    return worked("core", CORE, code, BUILDING, legs=L, loads=list(loads), **changes)


@pytest.fixture(scope="module")
def plan():
    return longhand(L, L_OUTLINE)


def test_each_part_has_its_area_stress_force_and_place(plan):
    check = core(SKEW, OTHER)("flexure")
    angle, c, _ = plan.toward(800 * KIP, 5000, 3000, design=True)
    block, (x_g, y_g) = plan.within(angle, 0.8 * c), plan.middle
    concrete, *bars, total = check.rows("Compression is positive")
    F, x, y = 4.25 * block.area, block.centroid.x - x_g, block.centroid.y - y_g
    assert concrete[1:] == approx((block.area, 4250, F, x, y, F * y / 12, F * x / 12), rel=1e-3)
    assert sum(row[1] for row in bars) == approx(sum(area for *_, area in plan.bars))
    for name, A, f, F, x, y, F_y, F_x in bars:
        assert (F, F_y, F_x) == approx((A * f / 1000, F * y / 12, F * x / 12))
        assert ("tension" in name, name.endswith("yielded in tension")) == (f < 0, f == approx(-60_000))
    P_n, M_x, M_y = plan.actions(angle, c)
    for column, expected in ((3, P_n / KIP), (6, M_x / KIP_FT), (7, M_y / KIP_FT)):
        assert (sum(row[column] for row in (concrete, *bars)), total[column]) == approx((expected,) * 2, rel=1e-3)
    assert "The neutral axis is left free" in check.said


def test_each_load_has_a_row_unless_it_is_alone(plan):
    expected = []
    for name, P, M_x, M_y in (("A", 800, 5000, 3000), ("B", 1500, -2000, -1500)):
        angle, c, M = plan.toward(P * KIP, M_x, M_y, design=True)
        expected.append((name, P, M_x, M_y, degrees(angle) % 360, c, M / KIP_FT, hypot(M_x, M_y) * KIP_FT / M))
    assert core(SKEW, OTHER)("flexure").rows("All the loads")[:2] == close_rows(*expected, rel=1e-3)
    assert core({**SKEW, "seismic": False})("flexure").rows("All the loads") == []


def test_no_axial_force_prints_as_none():
    assert core(load(0, Mx=900, seismic=False))("flexure")["P_n"] == 0


@around("is_outside", False, False, True)
def test_a_load_over_the_compression_cap_has_no_strength(plan, factor, is_outside):
    A_st = sum(area for *_, area in plan.bars)
    cap = 0.52 * (4.25 * (plan.outline.area - A_st) + 60 * A_st)
    check = core(load(cap * factor, Mx=9, seismic=False), load(9, Mx=9, name="G", seismic=False))("flexure")
    assert (check["status"], check["phiM_n"] == 0) == ("fail" if is_outside else "pass", is_outside)
    assert (check.rows("All the loads")[0][4:7] == (None, None, 0)) == is_outside


@pytest.mark.parametrize(("option", "design"), [("Pn", False), ("phiPn", True)])
def test_the_deepest_neutral_axis_for_its_length_is_shown(plan, option, design):
    solved = {"A": plan.toward(800 * KIP, 5000, 3000, design=design)}
    solved["B"] = plan.toward(1500 * KIP, -2000, -1500, design=design)
    name = max(solved, key=lambda name: solved[name][1] / plan.depth(solved[name][0]))
    check = core(SKEW, OTHER, options={"neutral_axis_at": option}, loads_are_complete=True)("neutral_axis")
    assert (check["load"], check["c"]) == (name, approx(solved[name][1], rel=1e-3))


def test_the_load_with_the_most_overstrength_governs(plan):
    M_pr = plan.toward(1500 * KIP, -2000, -1500, f_y=75_000)[2] / KIP_FT
    check = core({**SKEW, "Mux": "12500 kip-ft", "Muy": "7500 kip-ft"}, OTHER)("shear_amplification", end="W")
    assert check["load"] == "B"
    assert check.rows("Each seismic")[1:2] == close_rows(("B", 2500, M_pr, M_pr / 2500), rel=1e-3)


def test_a_legs_shear_at_the_moment_strength_scales_with_the_whole_core(plan):
    M_n = plan.toward(1500 * KIP, -2000, -1500)[2] / KIP_FT
    check = core({**SKEW, "Vuy": "1 kip"}, OTHER, **SQUAT, detailed_analysis=True)("shear", end="W")
    assert check["V_Mn"] == approx(50 * M_n / 2500, rel=1e-3)


def test_shear_with_no_moment_has_no_bound_and_no_shear_has_none():
    result = core(load(Vy=50), **SQUAT)
    assert (result("shear", end="W")["phi"], result("shear", end="S")["V_Mn"]) == (0.6, 0)


def test_phi_is_capped_on_a_line_to_the_balanced_load_of_the_turned_section(plan):
    check = core(load(3600, Mx=-5000, My=-3000, seismic=False), code="ACI 318-25")("flexure")
    angle, P_low = radians(check["theta"]), 0.5 * plan.outline.area
    P_bal = plan.actions(angle, max(plan.depths(angle, plan.bars)) * 87 / 147)[0] / KIP
    P_n = plan.actions(angle, check["c"])[0] / KIP
    assert check["phi"] == approx(0.9 - 0.25 * (P_n - P_low) / (P_bal - P_low))
    assert (check["phi"] * P_n, check["phi"] < check["phi_strain"]) == (approx(3600), True)


def test_a_load_with_no_moment_has_about_the_least_design_strength_of_any_direction(plan):
    """Its ratio is zero in every direction, so the least is taken among the sampled ones and not searched for."""
    least = min(hypot(*plan.at(radians(turn), 3000 * KIP, design=True)[1:]) for turn in range(0, 360, 6))
    assert 0.99 < core(load(3000, seismic=False))("flexure")["phiM_n"] * KIP_FT / least < 1.1


def test_a_load_with_no_solution_does_not_stop_those_after_it(plan):
    rows = core(load(90_000, Mx=9, seismic=False), {**SKEW, "seismic": False})("flexure").rows("All the loads")
    assert rows[1][6] == approx(plan.toward(800 * KIP, 5000, 3000, design=True)[2] / KIP_FT, rel=1e-3)
