"""Piers and columns whose ends, loads or bars differ: which of them each rule takes."""

import pytest
from pytest import approx

from tests.kinds.builders import around, load, unit_systems
from tests.kinds.column.test_column_rules import COLUMN, column
from tests.kinds.pier.test_pier_rules import PIER, section_forces
from tests.kinds.workings import worked

IP = "ACI 318-25"


def pier(**changes):
    return worked("pier", PIER, **changes)


def worked_column(**changes):
    return worked("column", COLUMN, **changes)


def in_layers(*rows):
    return {"bars": None, "layers": [{"at": f"{at} in", "bars": bars} for at, bars in rows]}


def probable(P, rows):
    low, high = 1, 48
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if section_forces(IP, c, 75, rows)[0] < P else (low, c)
    return section_forces(IP, c, 75, rows)[1]


@pytest.mark.parametrize(("left", "right", "side"), [(3, 2, "right"), (2, 3, "left")])
def test_an_unsymmetrical_pier_shows_its_stronger_way_and_adds_the_other(left, right, side):
    check = pier(**in_layers((3, f"{left} #8"), (45, f"{right} #8")), vertical="#4 @ 42 in EF")("shear")
    strong, weak = probable(100, [(3, 2), (45, 3)]), probable(100, [(3, 3), (45, 2)])
    assert (check["M_pr"], check["M_pr2"], check["V_pr"]) == approx((strong, weak, (strong + weak) / 10))
    assert (f"{side} end compressed" in check.said, check.steps["V_pr"].equation.aliases["M_2"]) == (True, "M_pr2")
    assert "M_pr2" not in pier()("shear")


@pytest.mark.parametrize("heavy", [3, 45])
def test_the_probable_moments_are_taken_where_their_sum_is_greatest(heavy):
    """Between the two loads, where one way has passed its peak and the other has not."""
    keys = {**in_layers((heavy, "6 #8"), (48 - heavy, "2 #8")), "vertical": "#4 @ 42 in EF"}
    check = pier(**keys, loads=[load(100, 9, 9), load(2000, 9, 9, "E2")])("shear")
    sums = [probable(P, [(3, 6), (45, 2)]) + probable(P, [(3, 2), (45, 6)]) for P in range(300, 1300, 20)]
    assert check["V_pr"] * 10 == approx(max(sums), rel=0.003)


def test_a_negative_gravity_shear_over_the_capacity_shear_is_the_design_shear():
    check = pier(loads=[load(100, 60, 200), load(100, -900, -200, "B", seismic=False)])("shear")
    assert (check["V_u"], check["V_e"]) == approx((900, 900))


def test_the_greatest_seismic_shear_is_the_floor_for_every_seismic_load():
    rows = pier(loads=[load(100, 60, 200), load(100, -900, -200, "B")])("shear").rows("All the loads")
    assert [row[1:3] for row in rows] == [approx((60, 900)), approx((900, 900))]


@around("rules", "the rules for columns", "the rules for columns", "18.10.8.1(a)")
def test_a_pier_up_to_two_and_a_half_thicknesses_long_has_the_rules_for_columns(factor, rules):
    check = pier(length=f"{30 * factor} in")("classification")
    assert (f"checked by {rules}" in check["message"], check.compared[-1]) == (True, "l_w_over_b_w > 2.5")


@pytest.mark.parametrize(("edge", "status"), [(None, "not_checked"), (False, "not_applicable")])
def test_a_pier_must_say_whether_it_is_at_the_edge(edge, status):
    check = pier(edge=edge)("edge_steel")
    assert (check["status"], check["message"].startswith("Missing input: edge.")) == (status, edge is None)


@pytest.mark.parametrize(("left", "right", "status"), [(2, 3, "fail"), (3, 2, "fail"), (3, 3, "pass")])
def test_each_end_of_a_pier_needs_a_bar_for_each_leg(left, right, status):
    keys = {**in_layers((3, f"{left} #8"), (45, f"{right} #8")), "vertical": "#4 @ 42 in EF", "legs_along": 3}
    assert pier(**keys)("pier_hoops")["status"] == status


def test_layers_by_area_leave_the_legs_of_a_pier_unchecked():
    layers = [{"at": f"{at} in", "area": "2 in2"} for at in (3, 45)]
    assert pier(bars=None, layers=layers, vertical="#4 @ 42 in EF")("pier_hoops")["status"] == "not_checked"


def test_edge_bars_develop_as_top_bars_two_covers_apart():
    check = pier(edge=True, edge_bars="8 #8")("edge_steel")
    assert (check["s"], check["l_d"]) == approx((4, 3 / 40 * 60_000 / 5000**0.5 * 1.3 / 2))


def test_a_columns_shear_takes_the_shallower_way():
    assert worked_column(**in_layers((6, "4 #8"), (21, "4 #8")))("shear")["d"] == approx(18)


@pytest.mark.parametrize(("across", "along", "share"), [(2, 3, 2 / 5), (5, 2, 2 / 3), (4, 3, 4 / 5), (6, 4, 1)])
def test_the_face_with_the_fewest_legs_for_its_bars_sets_the_bond(across, along, share):
    check = worked_column(bars_across=3, legs_across=across, legs_along=along)("column_bond")
    assert check["K_tr"] == approx(40 * 0.31 / 4 * share)


def test_bars_in_one_curtain_earn_no_index_from_the_hoops():
    assert worked_column(**in_layers((3, "1 #8"), (21, "1 #8")))("column_bond")["K_tr"] == 0


def test_under_its_greatest_load_every_bar_of_each_face_is_held():
    check = worked_column(bars_across=4, legs_across=3, loads=[load(100, 9, 9), load(900, 9, 9, "E2")])
    assert "Every bar must be held" in check("column_bar_support")["message"]


def test_the_lighter_face_sets_the_count_of_held_bars_and_the_smallest_bar_the_spacing():
    result = worked_column(**in_layers((3, "4 #8"), (12, "2 #6"), (21, "3 #8")), loads=[load(900, 9, 9)])
    assert (result("column_Ash_across")["n_l"], result("column_hoop_spacing")["s_bar"]) == approx((8, 4.5))


@unit_systems
@around("noted", False, False, True)
def test_cover_over_4_in_needs_ties_of_its_own(code, factor, noted):
    assert ("18.7.5.7" in column(code, cover=f"{4 * factor} in")("column_hoop_spacing")["message"]) == noted


def test_hoops_run_further_into_the_wall_for_coated_bars():
    check = worked_column(support_fc="5000 psi", epoxy=True)("discontinued_wall")
    assert (check["l_ext_min"], "f_c" in check.given) == (approx(2.5 * 1.5 * 60_000 / (65 * 5000**0.5)), False)


@around("status", "fail", "pass", "pass")
def test_shear_across_the_thickness_is_met_on_its_limit(factor, status):
    """Six #8 on each long face. The steel is at 75 ksi, and no concrete counts under so little compression."""
    d = 12 - 2.625
    low, high = 0.1, 12
    for _ in range(60):
        c = (low + high) / 2
        a, upper = 0.8 * c, 4.74 * max(87 * (c - 2.625) / c, -75)
        low, high = (c, high) if 4.25 * 48 * a + upper < 4.74 * 75 else (low, c)
    M_pr = 4.25 * 48 * a * (d - a / 2) + upper * (d - 2.625)
    height = 2 * M_pr / (0.75 * 2 * 0.31 * 60 * d / 5) * factor
    keys = {"bars": "12 #8", "legs_across": 2, "method": "column", "loads": [load(0, 9, 9, Mu_out="1 kip-ft")]}
    check = pier(**keys, clear_height=f"{height} in")("shear_across")
    assert (check["status"], check["M_pr"]) == (status, approx(M_pr / 12))
