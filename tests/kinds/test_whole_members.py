"""Whole members from tests/cases/members, against longhand arithmetic."""

from pytest import approx

from tests.support import CASES, Checked, results_of


def case(name):
    results = results_of((CASES / "members" / f"{name}.toml").read_text(encoding="utf-8"))
    return {element["id"]: Checked(element) for element in results["elements"]}


def test_a_column_under_a_wall_is_pulled_apart_by_the_load_with_overstrength():
    for column in case("column_cases").values():
        assert column("axial")["ratio"] == approx((2.5 * 600 - 0.7 * 450) / (0.9 * 12 * 60))
        assert (column("discontinued_wall")["P_u"], column.status) == (approx(1.4 * 450 + 100 + 2.5 * 600), "fail")


def test_a_beam_far_above_takes_no_share():
    result = case("stack_far_apart")
    check = result["Stack"]("redistribution")
    assert (check["SigmaV_e"], check["SigmaphiV_n"]) == approx((1120, 913), abs=0.1)
    assert [result[id_].status for id_ in ("B2", "B3", "B30", "Stack")] == ["fail", "fail", "pass", "fail"]


def test_crowded_bars_are_developed_by_the_table():
    result, diameters = case("crowded_beam_bars"), 3 * 75_000 * 1.3 / (40 * 6000**0.5)
    for id_, d_b in (("Diagonal", 1.41), ("Two layers", 1.27)):
        assert (result[id_]("embedment")["l_d_yield"], result[id_].status) == (approx(diameters * d_b), "pass")


def test_grade_100_hoops_carry_the_shear_of_a_beam_and_of_a_pier():
    result = case("grade_100_hoops")
    for id_, V_n in (("CB", 3 * 0.2 * 100 * 33.365 / 5), ("P", 8 * 6000**0.5 * 24 * 28.8 / 1000)):
        assert (result[id_]("shear")["V_n"], result[id_].status) == (approx(V_n), "pass")


def test_compression_adds_to_the_shear_strength_of_a_pier():
    pier = case("pier_in_compression")["P"]
    V_c = (2 * 6000**0.5 + 900_000 / (6 * 864)) * 24 * 28.8 / 1000
    assert (pier("shear")["V_c"], pier.status) == (approx(V_c), "pass")


def test_diagonals_pass_with_end_moments_that_differ():
    assert case("uneven_end_moments")["Uneven"].status == "pass"


def test_a_lobby_column_a_window_pier_and_a_corridor_beam():
    """Each V_e is from a separate strain-compatibility calculation."""
    column, pier, beam = map(case("lobby_column_pier_and_beam").get, ("C4", "P7", "B9"))
    assert (column("shear")["V_e"], column("shear_across")["V_e"]) == approx((536.75, 433.52), rel=2e-4)
    assert column("shear")["V_n"] == approx(8 * 8000**0.5 * 30 * 28.8 / 1000)
    assert column("column_floor_concrete")["ratio"] == approx(3014 / (0.52 * (0.85 * 5 * (1080 - 31.2) + 60 * 31.2)))
    assert column("discontinued_wall")["l_ext_min"] == approx(2.5 * 1.5 * 60_000 * 1.41 / (65 * 8000**0.5))
    V_c = (2 * 5000**0.5 + 110_000 / (6 * 420)) * 14 * 24 / 1000
    assert pier("shear")["ratio"] == approx(179.364 / (0.75 * (V_c + 2 * 0.2 * 60 * 24 / 3.5)), rel=1e-5)
    assert beam("shear")["ratio"] == approx(220.322 / (0.75 * 4 * 0.31 * 60 * 23.311 / 5), rel=1e-5)
    assert [each.status for each in (column, pier, beam)] == ["fail", "fail", "pass"]
