"""A column's overstrength, its shear both ways, the floor that it passes through, and its hoops in the wall."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    area,
    around,
    at_least,
    at_most,
    diameter,
    editions,
    editions_19,
    editions_25,
    is_si,
    load,
    root,
    root_shear,
    steel_yield,
    unit_systems,
    wall,
)
from tests.kinds.column.test_column_rules import COLUMN, D, bond_length, column, concrete_shear
from tests.kinds.pier.test_pier_rules import pier
from tests.support import merged

CASES = [
    {"type": kind, "P": f"{P} kip", "V": f"{V} kip", "M": f"{7 * V} kip-ft"}
    for kind, P, V in (("D", 450, 0), ("L", 100, 0), ("E", 200, 8))
]


def combined(code, Omega_0=2.5, **changes):
    building = {"SDS": 1.0, "rho": 1.3} | ({"Omega_0": Omega_0} if Omega_0 else {})
    element = merged(COLUMN, {"loads": None, "cases": CASES, "cover": "1.6 in", **changes})
    return wall(code, {"wall": None, "building": building, "column": [element]})


@editions
@pytest.mark.parametrize(
    ("keys", "factor", "share"),
    [
        ({}, 2.5, 1 / 4),
        ({"loads_have_overstrength": True}, 2.5, 1 / 4),
        ({"loads_have_overstrength": True, "overstrength_required": False}, 2.5, 1 / 4),
        ({"overstrength_required": False}, 1.3, 1 / 10),
    ],
)
def test_cases_are_combined_with_overstrength_unless_it_is_waived(code, keys, factor, share):
    result = combined(code, **keys)
    check = result("discontinued_wall")
    assert (check["P_u"], check["P_k"]) == approx((1.4 * 450 + 100 + factor * 200, share * 576 * 5))
    assert ("does not require" in result("overstrength")["message"], result.status) == (factor == 1.3, "pass")


BOTH_WAYS = [load(600, 30, 150, "A"), load(300, -30, -150, "B")]


@pytest.mark.parametrize(
    ("keys", "missing"),
    [
        ({"Omega_0": None}, "Omega_0"),
        ({"loads": BOTH_WAYS}, "loads_have_overstrength"),
        ({"loads": BOTH_WAYS, "cases": None}, "loads_have_overstrength"),
        ({"loads": BOTH_WAYS, "cases": CASES[:2], "Omega_0": None}, "loads_have_overstrength"),
    ],
)
def test_loads_that_are_not_known_to_have_overstrength_do_not_pass(keys, missing):
    result = combined("ACI 318-25", **keys)
    assert (result.status, result("overstrength")["message"].split(".")[0]) == (
        "incomplete",
        f"Missing input: {missing}",
    )
    assert combined("ACI 318-25", **keys, overstrength_required=False).status == "pass"


def test_a_typed_gravity_load_needs_no_overstrength():
    assert combined("ACI 318-25", loads=[load(600, 0, 0, "G", seismic=False)]).status == "pass"


def both_ways(code, r_x, r_y, **keys):
    """A square column. Its height sets the ratio across the thickness, and its factored shear that along the length."""
    phiV_n = 0.75 * (concrete_shear(code, 600) + 4 * area(code, 4) * 60 * D / 4)
    keys |= {"hoops": "#4 @ 4 in"}
    l_u = 2 * 12 * column(code, **keys)("shear")["M_pr"] / (r_y * phiV_n)
    loads = [load(600, r_x * phiV_n, 150, Mu_out=f"{0.1 * phiV_n * l_u / 24} kip-ft")]
    return column(code, clear_height=f"{l_u} in", loads=loads, **keys)


@editions
@at_most
def test_the_two_ratios_of_shear_sum_to_at_most_one_and_a_half(code, factor, status):
    result = both_ways(code, 0.9 * factor, 0.6 * factor)
    check = result("shear_biaxial")
    assert (check["r_xy"], check["status"]) == (approx(1.5 * factor), status)
    assert (result("shear")["status"], result("shear_across")["status"]) == ("pass", "pass")


@unit_systems
@around("status", "not_applicable", "not_applicable", "pass")
def test_a_ratio_of_a_half_is_exempt(code, factor, status):
    assert both_ways(code, 0.95, 0.5 * factor)("shear_biaxial")["status"] == status


@unit_systems
def test_by_option_each_probable_shear_acts_with_the_factored_shear_of_the_other_direction(code):
    assert both_ways(code, 0.1, 0.8)("shear_biaxial")["r_xy"] == approx(1.6)
    assert both_ways(code, 0.1, 0.8, biaxial_shear="analysis")("shear_biaxial")["status"] == "not_applicable"
    assert both_ways(code, 0.75, 0.8, biaxial_shear="analysis")("shear_biaxial")["r_xy"] == approx(1.55)


def test_only_a_member_that_is_bent_both_ways_by_the_column_rules_has_the_check():
    code, loads = "ACI 318-25", [load(100, 60, 200, Mu_out="20 kip-ft")]
    by_wall_rules = pier(code, loads=loads)
    found = (column(code), by_wall_rules, pier(code, method="column", loads=loads))
    assert [len(each.all("shear_biaxial")) for each in found] == [0, 0, 1]
    assert "Shear across the thickness" in by_wall_rules.warnings


@editions
def test_grade_100_hoops_count_in_full_in_a_pier(code):
    check = pier(code, method="column", fyt="100 ksi", hoops="#3 @ 4 in")("shear")
    V_s = 2 * area(code, 3) * steel_yield(code, 100) / 1000 * 0.8 * 48 / 4
    assert (check["V_s"], V_s < root_shear(code, 8, 0.66, A_cv=12 * 0.8 * 48)) == (approx(V_s), True)


@editions
@around("is_rechecked", True, False, False)
def test_a_floor_under_seven_tenths_of_the_column_is_checked_as_the_column(code, factor, is_rechecked):
    check = column(code, floor_fc=f"{3500 * factor} psi")("column_floor_concrete")
    assert ("P_u" in check["values"], check["status"]) == (is_rechecked, "pass")


@unit_systems
@at_most
def test_the_axial_force_must_pass_through_a_weak_floor(code, factor, status):
    A_st = 12 * area(code, 8)
    cap = 0.65 * 0.8 * (0.85 * 3 * (576 - A_st) + 60 * A_st)
    result = column(code, floor_fc="3000 psi", loads=[load(cap * factor, 1, 1)])
    assert (result("column_floor_concrete")["status"], result("axial")["status"]) == (status, "pass")
    assert ("give that as floor_fc" in result("column_floor_concrete")["message"]) == (status == "fail")


def test_without_the_floor_concrete_its_minimum_is_a_note():
    check = column("ACI 318-25")("column_floor_concrete")
    assert (check["status"], check["f_c_min"]) == ("note", approx(3500))


@editions
@pytest.mark.parametrize("method", ["auto", "column"])
@at_least
def test_a_heavily_loaded_pier_has_the_floor_concrete_of_a_wall(code, method, factor, status):
    result = pier(code, method=method, floor_fc=f"{4000 * factor} psi", loads=[load(0.21 * 576 * 5, 60, 200)])
    assert result("floor_concrete")["status"] == status


def joint_length(code, size=8):
    return 2.5 * 60_000 / root(code, 65, 5.4) * diameter(code, size)


@editions_25
@pytest.mark.parametrize(
    ("keys", "psi"), [({}, 1), ({"epoxy": True}, 1.5), ({"concrete": "all-lightweight"}, 1 / 0.75)]
)
@at_least
def test_hoops_run_into_the_wall_by_the_length_in_a_joint(code, keys, psi, factor, status):
    l_d = joint_length(code) * psi
    check = column(code, hoop_extension=f"{l_d * factor} in", **keys)("discontinued_wall")
    assert (check["l_ext_min"], check["status"]) == (approx(l_d), status)


@editions_25
def test_a_hook_in_lightweight_concrete_has_higher_minimums(code):
    keys = {"concrete": "sand-lightweight", "fy": "30 ksi"}
    assert column(code, **keys)("discontinued_wall")["l_dh"] == approx(10 * diameter(code, 8))
    assert column(code, **keys, bars="12 #4")("discontinued_wall")["l_dh"] == approx(7.6 if is_si(code) else 7.5)


@editions_19
@pytest.mark.parametrize("epoxy", [False, True])
def test_2019_takes_the_greater_of_two_lengths(code, epoxy):
    l_d = max(joint_length(code), 1.25 * bond_length(code, 8, 2.5)) * (1.5 if epoxy else 1)
    assert column(code, epoxy=epoxy)("discontinued_wall")["l_ext_min"] == approx(l_d)


def test_a_bar_that_the_rule_for_joints_does_not_cover_takes_the_greater_length():
    c_b = 1.5 + 0.625 + 1.693 / 2
    l_d = 3 / 40 * 75_000 / 5000**0.5 * 1.693**2 / c_b
    assert column("ACI 318-25", bars="12 #14")("discontinued_wall")["l_ext_min"] == approx(l_d)


@pytest.mark.parametrize(("hoops", "helps"), [("#3 @ 4 in", True), ("#5 @ 4 in", False)])
def test_more_hoops_are_advised_only_while_they_count(hoops, helps):
    loads = [load(900, 30, 150, "Heavy", Mu_out="9 kip-ft"), load(300, 30, 150, "Light")]
    result = column("ACI 318-25", clear_height="48 in", hoops=hoops, loads=loads)
    assert ["Add hoop legs" in result(id_)["message"] for id_ in ("shear", "shear_across")] == [helps] * 2
    assert result("shear")["load"] == "Light"
