"""Wall piers: 18.10.8."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    area,
    around,
    at_least,
    at_most,
    editions,
    inset,
    is_si,
    load,
    root_shear,
    unit_systems,
    wall,
)
from tests.support import merged

PIER = {
    "id": "P1",
    "clear_height": "120 in",
    "length": "48 in",
    "thickness": "12 in",
    "cover": "1.5 in",
    "fc": "5000 psi",
    "fy": "60 ksi",
    "bars": "10 #8",
    "hoops": "#5 @ 5 in",
    "legs_along": 2,
    "legs_across": 5,
    "edge": False,
    "loads": [load(100, 60, 200)],
}
ONE_CURTAIN = {
    **{"thickness": "8 in", "bars": None, "vertical": "#4 @ 9 in", "hoops": "#4 @ 6 in"},
    **{"legs_along": 1, "legs_across": None, "loads": [load(20, 10, 50)]},
}
OMEGA = {"Omega_0": 2.5}


def pier(code, building=None, **changes):
    return wall(code, {"wall": None, "building": building or {}, "pier": [merged(PIER, changes)]})


def section_forces(code, c, fy, rows=None):
    """P in kip and M in kip-ft at a chosen c. Rows are (depth, number of #8 bars)."""
    E_s, a, edge = 200_000 / 7 if is_si(code) else 29_000, 0.8 * c, inset(code)
    forces = [(0.85 * 5 * 12 * a, a / 2)]
    for at, count in rows or [(edge + row * (48 - 2 * edge) / 4, 2) for row in range(5)]:
        stress = max(-fy, min(fy, E_s * 0.003 * (c - at) / c)) - (0.85 * 5 if at < a else 0)
        forces.append((count * area(code, 8) * stress, at))
    return sum(force for force, _ in forces), sum(force * (24 - at) for force, at in forces) / 12


def web_strength(code, size, s):
    return root_shear(code, 2, 0.17, A_cv=576) + 2 * area(code, size) * 60 * 48 / s


@editions
def test_well_detailed_pier_passes(code):
    assert pier(code).status == "pass"


@unit_systems
@around("status", "not_checked", "note", "note")
def test_squat_segment_is_not_a_pier(code, factor, status):
    assert pier(code, clear_height=f"{96 * factor} in")("classification")["status"] == status


@unit_systems
@pytest.mark.parametrize("method", ["auto", "column"])
@around("status", "note", "note", "not_checked")
def test_long_segment_is_not_a_pier(code, method, factor, status):
    result = pier(code, length=f"{72 * factor} in", clear_height="160 in", method=method)
    assert result("classification")["status"] == status


@unit_systems
@around("as_column", True, True, False)
def test_compact_pier_takes_the_rules_for_columns(code, factor, as_column):
    result = pier(code, length=f"{30 * factor} in")
    assert result("shear")["clause"] == ("18.7.6" if as_column else "18.10.4.1")
    assert bool(result.all("column_Ash_across")) == as_column
    assert bool(result.all("pier_hoops")) != as_column


def test_longer_pier_may_choose_the_rules_for_columns():
    result = pier("ACI 318-25", method="column")
    assert result("column_hoop_spacing")["s_max"] == approx(12 / 4)
    assert result.status == "fail"
    assert result.all("construction_joint") and result.all("edge_steel") and not result.all("discontinued_wall")


@editions
def test_design_shear_comes_from_the_probable_moments(code):
    P, M_pr = section_forces(code, 10, 75)
    check = pier(code, loads=[load(P, 60, 200)])("shear")
    assert (check["M_pr"], check["V_e"]) == approx((M_pr, 2 * M_pr / 10))


@unit_systems
def test_unequal_ends_each_give_their_own_moment(code):
    rows = [(3, 4), (45, 2)]
    P, M_1 = section_forces(code, 8, 75, rows)
    mirrored, low, high = [(48 - at, count) for at, count in rows], 4.0, 24.0
    for _ in range(40):
        c = (low + high) / 2
        low, high = (c, high) if section_forces(code, c, 75, mirrored)[0] < P else (low, c)
    layers = [{"at": f"{at} in", "bars": f"{count} #8"} for at, count in rows]
    check = pier(code, bars=None, layers=layers, loads=[load(P, 60, 200)])("shear")
    assert check["V_e"] == approx((M_1 + section_forces(code, c, 75, mirrored)[1]) / 10)


@unit_systems
def test_worst_axial_force_may_lie_between_the_loads(code):
    (P_low, M_low), (P_high, M_high) = section_forces(code, 10, 75), section_forces(code, 40, 75)
    peak = max(section_forces(code, c / 100, 75)[1] for c in range(1000, 4000))
    assert peak > 1.1 * max(M_low, M_high)
    check = pier(code, loads=[load(P_low, 60, 200), load(P_high, 60, 200, "E2")])("shear")
    assert check["M_pr"] == approx(peak, rel=2e-3)


def test_gravity_load_does_not_widen_the_axial_range():
    P, M_pr = section_forces("ACI 318-25", 10, 75)
    check = pier("ACI 318-25", loads=[load(P, 60, 200), load(900, 5, 20, "1.4D", seismic=False)])("shear")
    assert check["M_pr"] == approx(M_pr)


@editions
@at_most
def test_shear_strength_against_a_shear_above_the_capacity_shear(code, factor, status):
    V_n = web_strength(code, 4, 5)
    check = pier(code, hoops="#4 @ 5 in", loads=[load(50, 0.75 * V_n * factor, 200)])("shear")
    assert (check["V_n"], check["phi"], check["status"]) == (approx(V_n), 0.75, status)


@editions
def test_limits_for_one_segment_and_for_the_line(code):
    result = pier(code, hoops="#5 @ 4 in")
    assert result("shear")["V_n"] == approx(root_shear(code, 10, 0.83, A_cv=576))
    assert result("shear_group_limit")["V_n_group"] == approx(root_shear(code, 8, 0.66, A_cv=576))


@editions
@around("phi", 0.60, 0.75, 0.75)
def test_phi_falls_if_shear_would_come_before_flexure(code, factor, phi):
    P, M_n = section_forces(code, 14, 60)
    l_u = 2 * M_n * 12 / web_strength(code, 3, 6)
    cover = 1.5 + inset(code) - inset(code, hoop=3)  # keeps the bars in place inside the lighter hoop
    changes = {"hoops": "#3 @ 6 in", "cover": f"{cover} in", "clear_height": f"{l_u * factor} in"}
    check = pier(code, **changes, loads=[load(P, 60, 200)])("shear")
    assert (check["V_Mn"], check["phi"]) == (approx(2 * M_n * 12 / (l_u * factor)), phi)


@editions
@pytest.mark.parametrize(
    ("V", "V_Eh", "V_e"),
    [
        (60, None, 2.5 * 60),
        (60, 50, 2.5 * 50 + 10),
        (-60, -50, 2.5 * 50 + 10),
        (40, 50, 2.5 * 50 + 10),  # gravity opposes the earthquake as given, and adds when it reverses
    ],
)
def test_overstrength_limits_the_design_shear(code, V, V_Eh, V_e):
    keys = {} if V_Eh is None else {"Vu_Eh": f"{V_Eh} kip"}
    assert pier(code, OMEGA, loads=[load(100, V, 200, **keys)])("shear")["V_e"] == approx(V_e)


@pytest.mark.parametrize(
    ("V", "changes"), [(120, {}), (60, {"options": {"pier_shear": "Mpr"}}), (60, {"method": "column"})]
)
def test_where_overstrength_gives_no_relief(V, changes):
    P, M_pr = section_forces("ACI 318-25", 10, 75)
    assert pier("ACI 318-25", OMEGA, loads=[load(P, V, 200)], **changes)("shear")["V_e"] == approx(2 * M_pr / 10)


@unit_systems
def test_overstrength_replaces_redundancy_in_built_combinations(code):
    cases = [
        {"type": "D", "P": "100 kip", "V": "5 kip", "M": "0 kip-ft"},
        {"type": "E", "P": "0 kip", "V": "40 kip", "M": "150 kip-ft"},
    ]
    check = pier(code, {**OMEGA, "SDS": 1.0, "rho": 1.3}, loads=None, cases=cases)("shear")
    assert check["V_e"] == approx(2.5 * 40 + 1.4 * 5)


@unit_systems
@at_most
def test_hoop_spacing(code, factor, status):
    assert pier(code, hoops=f"#5 @ {6 * factor} in")("pier_hoops")["status"] == status


@unit_systems
@at_least
def test_hoop_extension(code, factor, status):
    assert pier(code, hoop_extension=f"{12 * factor} in")("pier_hoops")["status"] == status


@unit_systems
@pytest.mark.parametrize(("height", "status"), [("59 ft", "pass"), ("60 ft", "fail")])
def test_single_legs_serve_only_where_one_curtain_may(code, height, status):
    result = pier(code, **ONE_CURTAIN, wall_height=height, wall_length="30 ft")
    assert (result("curtains")["status"], result.status) == (status, status)
    assert "180-degree" in result("pier_hoops")["message"]


def test_one_curtain_does_not_pass_without_the_whole_wall():
    assert pier("ACI 318-25", **ONE_CURTAIN)("curtains")["status"] != "pass"


@editions
@around("required", False, False, True)
def test_boundary_element_is_decided_by_stress(code, factor, required):
    M = (0.2 * 5 * factor - 144 / 576) * (12 * 48**2 / 6) / 12
    result = pier(code, loads=[load(144, 60, M)])
    assert (result("boundary_need")["clause"], result("boundary_need")["required"]) == ("18.10.6.3", required)
    assert result("boundary_hx")["status"] == ("fail" if required else "not_applicable")


@editions
def test_confined_pier_passes(code):
    cage = {"bars": "16 #7", "hoops": "#5 @ 3.5 in", "legs_across": 8}
    result = pier(code, **cage, clear_height="144 in", loads=[load(200, 60, 450)])
    assert result("boundary_need")["required"]
    assert result.status == "pass"


@unit_systems
@at_most
def test_edge_steel_carries_the_design_shear(code, factor, status):
    V_e = 0.75 * 8 * area(code, 6) * 60 * factor
    check = pier(code, OMEGA, edge=True, edge_bars="8 #6", loads=[load(100, V_e / 2.5, 200)])("edge_steel")
    assert (check["A_s_req"], check["status"]) == (approx(V_e / 45), status)


@pytest.mark.parametrize("edge", [True, None])
def test_edge_steel_that_is_not_given_is_asked_for(edge):
    check = pier("ACI 318-25", OMEGA, edge=edge)("edge_steel")
    assert check["A_s_req"] == approx(2.5 * 60 / 45)
    assert check["status"] in ("note", "not_checked")


def test_inner_pier_needs_no_edge_steel():
    assert pier("ACI 318-25")("edge_steel")["status"] == "not_applicable"


@pytest.mark.parametrize(
    ("changes", "ids"),
    [
        ({"hoops": None}, ["shear", "pier_hoops", "construction_joint"]),
        ({"legs_along": None}, ["shear", "pier_hoops"]),
        ({"legs_across": None}, ["ties_bar_support"]),
        ({"bars": None}, ["flexure", "shear", "bar_lengths"]),
        ({"loads": None}, ["loads", "flexure", "shear"]),
        ({"loads": [load(100, 60, 200, seismic=False)]}, ["loads", "boundary_need"]),
    ],
)
def test_missing_input_is_not_checked(changes, ids):
    result = pier("ACI 318-25", **changes)
    assert [result(id)["status"] for id in ids] == ["not_checked"] * len(ids)
    assert result.status == "incomplete"


@pytest.mark.parametrize("P", [9000, -900])
def test_axial_force_beyond_the_section_fails(P):
    result = pier("ACI 318-25", loads=[load(P, 60, 200)])
    assert (result("axial")["status"], result("shear")["status"]) == ("fail", "not_checked")
