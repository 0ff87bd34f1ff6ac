"""The table of strains and forces that proves a planar solution, and the tables of loads beside it."""

from math import inf

import pytest
from pytest import approx

from calclib.kinds.wall.layout import strength
from tests.kinds.builders import TWO_LAYERS, axial_for_depth, layers, load, two_layer_moment
from tests.kinds.workings import close_rows, worked_wall
from tests.section.specimens import critical_story
from tests.support import project_text

C = 40
FORCES = "Compression is positive"


def steel_row(name, depths, area):
    d, A = sum(depths) / len(depths), area * len(depths)
    eps = 0.003 * (1 - d / C)
    f = max(-60, min(60, 29_000 * eps)) - 4.25 * (d < 0.8 * C)
    return name, d, A, eps, 1000 * f, A * f, A * f * (120 - d) / 12


def test_equal_evenly_spaced_yielded_layers_share_a_row_from_three_up():
    steel = [
        steel_row("Layers 1 to 3, 3 to 9 *", (3, 6, 9), 1),
        steel_row("Layer 4 *", (20,), 1),
        *(steel_row(f"Layer {number}", (d,), 1) for number, d in ((5, 45), (6, 50), (7, 55), (8, 80), (9, 85))),
        steel_row("Layers 10 to 13, 100 to 130", (100, 110, 120, 130), 1),
        steel_row("Layer 14", (140,), 2),
        steel_row("Layers 15 to 17, 220 to 236", (220, 228, 236), 2),
    ]
    light = (3, 6, 9, 20, 45, 50, 55, 80, 85, 100, 110, 120, 130)
    given = layers(*((240 - d, 1) for d in light), *((240 - d, 2) for d in (140, 220, 228, 236)))
    rows = [("Concrete, 16 × 32", 16, 512, None, 4250, 2176, 2176 * 104 / 12), *steel]
    P, M = (sum(row[column] for row in rows) for column in (5, 6))
    check = worked_wall(layers=given, loads=[load(P)])("neutral_axis")
    assert check.rows(FORCES) == close_rows(*rows, ("Sum", None, None, None, None, P, M))


def test_only_the_concrete_within_the_block_has_a_row():
    check = worked_wall(layers=TWO_LAYERS, ends={"width": "24 in"}, loads=[load(4.25 * (720 + 0.5 - 6))])
    rows = check("neutral_axis").rows(FORCES)
    assert [row[2] for row in rows if row[0].startswith("Concrete")] == approx([720, 0.5], abs=1e-5)


def test_no_axial_force_prints_as_none():
    assert worked_wall(loads=[load(0)])("neutral_axis")["P_n"] == 0


def test_the_material_constants_are_derived_once_and_the_yield_stress_is_named():
    result = worked_wall()
    flexure, probable = result("flexure"), result("shear_amplification")
    assert ({"E_s", "beta_1"} <= flexure.steps.keys(), "beta_1" in probable.steps) == (True, False)
    assert ("±`f_y`" in flexure.tables[0].caption, "±`f_pr`" in probable.tables[0].caption) == (True, True)


def test_the_neutral_axis_has_a_row_for_each_load_that_compresses_the_end():
    P = [axial_for_depth(c) for c in (40, 60)]
    loads = [load(P[0]), load(P[1], name="E2"), load(M=-14000, name="E3")]
    result = worked_wall(layers=TWO_LAYERS, loads=loads, loads_are_complete=True)
    expected = ("E1", P[0], 40, two_layer_moment(P[0])), ("E2", P[1], 60, two_layer_moment(P[1]))
    assert result("neutral_axis").rows("Each seismic") == close_rows(*expected)
    assert result("neutral_axis", end="left").rows("Each seismic") == []


@pytest.mark.parametrize(("option", "phi"), [("Pn", None), ("phiPn", 0.9)])
def test_phi_is_shown_only_where_the_neutral_axis_is_found_with_it(option, phi):
    assert worked_wall(options={"neutral_axis_at": option})("neutral_axis").get("phi") == approx(phi)


def test_flexure_has_a_row_for_each_load_and_none_for_one_outside_the_diagram():
    P = axial_for_depth(40)
    loads = [load(0.9 * P, M=-9000, seismic=False), load(-700, M=10, name="T", seismic=False)]
    check, phiM_n = worked_wall(layers=TWO_LAYERS, loads=loads)("flexure"), 0.9 * two_layer_moment(P)
    expected = ("E1", 0.9 * P, -9000, 40, 0.9, phiM_n, 9000 / phiM_n), ("T", -700, 10, None, None, 0, inf)
    assert (check.rows("All the loads"), check["phiM_n"]) == (close_rows(*expected), 0)
    assert worked_wall(loads=[load(seismic=False)])("flexure").rows("All the loads") == []


def test_shear_has_a_row_for_each_load_unless_it_is_alone():
    V_n = (2 * 5000**0.5 + 0.88 / 192 * 60_000) * 3.84
    loads = [load(V=300, seismic=False), load(V=-200, name="W", seismic=False)]
    expected = ((name, V, V, V_n, 0.75, 0.75 * V_n, V / (0.75 * V_n)) for name, V in (("E1", 300), ("W", 200)))
    assert worked_wall(loads=loads)("shear").rows("All the loads") == close_rows(*expected)
    assert worked_wall(loads=loads[:1])("shear").tables == []


def test_overstrength_has_a_row_for_each_load_and_names_the_given_one():
    P = axial_for_depth(50)
    M_pr = two_layer_moment(P, fy=75)
    check = worked_wall(layers=TWO_LAYERS, loads=[load(P, M=-9000)])("shear_amplification")
    expected = ("E1", P, -9000, M_pr, M_pr / 9000), ("E1 (reversed)", P, 9000, M_pr, M_pr / 9000)
    assert check.rows("Each seismic") == close_rows(*expected)
    assert (check["reversed"], check["M_u"], check["M_pr_over_M_u"]) == (False, approx(9000), approx(M_pr / 9000))


def test_the_design_diagram_is_the_nominal_one_times_phi():
    phiM_n, phiP_n = strength(critical_story(project_text(layers=TWO_LAYERS)).ends["right"]).design_diagram()
    points = [(P / 1000, M / 12_000) for P, M in zip(phiP_n, phiM_n, strict=True) if 1700e3 < P < 3000e3]
    assert points
    assert [M for _, M in points] == approx([0.9 * two_layer_moment(P / 0.9) for P, _ in points])
