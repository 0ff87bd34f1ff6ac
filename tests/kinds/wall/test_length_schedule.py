"""The schedule of lengths, and what each length says that it rests on: 25.4 and 25.5."""

import pytest
from pytest import approx

from tests.kinds.builders import TWO_LAYERS, around, unit_systems, wall
from tests.kinds.workings import close_rows, worked_wall

ROOT = 5000**0.5


def straight(d_b, c_b, psi):
    return 3 / 40 * 60_000 / ROOT * psi / min(c_b / d_b, 2.5) * d_b


def hook(year, d_b, psi_r, psi_o, f_y=60_000):
    if year == 2019:
        return f_y * psi_r * psi_o * (5000 / 15_000 + 0.6) / (55 * ROOT) * d_b**1.5
    return f_y / (50 * ROOT) * d_b


@pytest.mark.parametrize("year", [2019, 2025])
def test_each_size_has_its_straight_hooked_and_lapped_lengths(year):
    """The #8 are 5.375 in apart across the end. The #5 have 10.875 in between curtains, but 7.25 in to a #8."""
    rows = worked_wall(f"ACI 318-{year % 100}")("bar_lengths").rows("The schedule")
    l_d, l_dh = straight(1, 2.625, 1), hook(year, 1, 1.6, 1.25)
    end = ("#8, vertical", 5000, 2.125, 5.375, l_d, l_dh, 1.3 * l_d, 1.25 * l_d, 1.25 * l_dh, 1.625 * l_d)
    l_d = straight(0.75, 1.875, 1.3 * 0.8)
    horizontal = ("#6, horizontal", 5000, 1.5, 12, l_d, hook(year, 0.75, 1, 1.25), 1.3 * l_d, None, None, None)
    assert [rows[0], rows[2]] == close_rows(end, horizontal)
    assert rows[1][0] == "#5, vertical"


def test_a_hook_with_good_cover_takes_no_credit_for_a_core():
    rows = worked_wall(cover="2.5 in", horizontal="#8 @ 12 in EF")("bar_lengths").rows("The schedule")
    assert rows[-1][5] == approx(hook(2019, 1, 1, 1.25))


def test_a_bar_over_no_11_has_no_laps():
    row, *_ = worked_wall(ends={"bars": "4 #14", "legs_along": 2})("bar_lengths").rows("The schedule")
    assert (row[0], row[6], row[9]) == ("#14, vertical", "no laps", "no laps")


def test_a_flanges_own_bars_are_scheduled():
    flange = {"width": "60 in", "thickness": "12 in", "vertical": "#7 @ 5 in EF"}
    rows = worked_wall(left={"flange": flange})("bar_lengths").rows("The schedule")
    assert [row[0] for row in rows] == ["#8, vertical", "#7, vertical", "#5, vertical", "#6, horizontal"]


def test_the_worked_bar_names_its_position_and_takes_no_credit_for_ties():
    check = worked_wall()("bar_lengths")
    assert (check.given["psi_t"], check["K_tr"]) == ("a vertical bar", 0)
    assert not {"lamb", "f_c_d"} & check.keys()
    assert worked_wall(concrete="sand-lightweight")("bar_lengths")["lamb"] == 0.75


@pytest.mark.parametrize(("epoxy", "source"), [(True, "epoxy-coated"), (False, "uncoated")])
def test_a_hook_says_whether_it_is_coated(epoxy, source):
    assert worked_wall(epoxy=epoxy)("boundary_anchorage").given["psi_e"] == source


@unit_systems
@around("noted", True, False, False)
def test_high_grade_bars_closer_than_6_in_need_ties_where_developed(code, factor, noted):
    keys = {"vertical": f"#8 @ {6 * factor} in", "layers": [{"at": "120 in", "bars": "1 #4"}], "ends": None}
    assert ("K_tr" in wall(code, fy="80 ksi", **keys)("bar_lengths")["message"]) == noted
    assert "K_tr" not in wall(code, **keys)("bar_lengths")["message"]


@around("status", "fail", "pass", "pass")
def test_the_least_grade_is_410_mpa(factor, status):
    assert worked_wall(fy=f"{410 * factor} MPa")("steel_strength")["status"] == status


@pytest.mark.parametrize(
    ("keys", "lamb"),
    [({"density": "110 pcf", "lambda": 0.9}, 0.825), ({"concrete": "all-lightweight", "lambda": 0.9}, 0.75)],
)
def test_the_least_of_the_ways_to_give_lambda_is_kept(keys, lamb):
    assert worked_wall(**keys)("concrete_strength")["lamb"] == approx(lamb)


@pytest.mark.parametrize(("year", "l_dh"), [(2019, 1.25 * 6), (2025, 6)])
def test_only_2019_raises_the_least_length_of_a_hook_that_may_yield(year, l_dh):
    result = worked_wall(f"ACI 318-{year % 100}", vertical="#3 @ 6 in EF", ends=None, fc="10 ksi")
    assert result("bar_lengths").rows("The schedule")[0][8] == approx(l_dh)


def test_web_bars_do_not_take_the_spacing_of_the_boundarys():
    rows = worked_wall(layers=TWO_LAYERS)("bar_lengths").rows("The schedule")
    assert [row[3] for row in rows] == approx([5.375, 12, 12])
