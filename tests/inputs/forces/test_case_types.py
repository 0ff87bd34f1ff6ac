"""What is taken for a factored combination, for a response spectrum and for forces that act together."""

import pytest
from pytest import approx

from calclib.elements.project import check_elements
from tests.etabs.exports import KIP, KIP_FT, both_ends, edited, forces, imported, linked, pier, piers, said, status
from tests.support import EDITIONS, WALL

CASES = [*both_ends(case="Dead", type="LinStatic", V=2, M=12), *both_ends(case="EX", type="LinStatic", P=0)]


def without_types(table):
    """As the versions before 2019 have it."""
    title, headings, units, *rows = table
    rows = [[*row[:2], f"{row[2]} {row[4]}".strip(), *row[5:]] for row in rows]
    return [title, [*headings[:2], "Load Case/Combo", *headings[5:]], units[2:], *rows]


@pytest.mark.parametrize("type_", ["Staged", "NonStatic", "LinDirHist", "Hyperstatic"])
def test_a_load_case_is_no_combination(tmp_path, type_):
    result = imported(tmp_path, [piers([pier()]), forces([*both_ends(case="SelfWt", type=type_), *CASES])])
    assert (result.choice.seismic, result.choice.ignored["SelfWt"]) == ([], "unfactored")
    assert result.project.elements[0].critical.loads == ()


@pytest.mark.parametrize("type_", ["Kombination", ""])
def test_a_type_that_is_not_known_is_neither_checked_nor_dropped(tmp_path, type_):
    table = forces([*both_ends(), *both_ends(case="U7", type=type_)])
    project = linked(tmp_path, table)
    assert (status(project), len(project.elements[0].critical.loads)) == ("incomplete", 2)
    assert '"U7" in forces.csv is not known' in said(project.unresolved, "W1")
    assert status(linked(tmp_path, table, ignore=["U7"])) == "pass"
    assert len(linked(tmp_path, table, seismic=["1.2D+E", "U7"]).elements[0].critical.loads) == 4
    assert "is not known" in said(imported(tmp_path, [piers([pier()]), table], confirm=True).project.unresolved, "W1")


def test_a_load_case_that_is_listed_as_seismic_is_warned_of(tmp_path):
    (warning,) = linked(tmp_path, forces(both_ends(type="Staged"))).warnings
    assert "as a load case and not a combination" in warning


def test_an_unlisted_case_of_no_type_does_not_stand_in_for_the_earthquake(tmp_path):
    assert status(linked(tmp_path, without_types(forces(both_ends(case="Dead"))), seismic=None)) == "incomplete"
    assert status(linked(tmp_path, forces(both_ends(case="Comb1")), seismic=None)) == "incomplete"
    assert status(linked(tmp_path, forces(both_ends()), seismic=None)) == "pass"


@pytest.mark.parametrize(("words", "is_warned"), [(("Máx", "Mín."), False), (("Upper", "Lower"), True)])
def test_rows_of_a_step_type_that_is_not_known_are_not_concurrent(tmp_path, words, is_warned):
    rows = [*both_ends(step=words[0], P=-300), *both_ends(step=words[1], P=-700, M=-3000)]
    project = linked(tmp_path, forces(rows))
    pairs = {(load.P_u / KIP, load.M_u / KIP_FT) for load in project.elements[0].critical.loads if not load.at_top}
    assert (pairs, bool(project.warnings)) == ({(P, M) for P in (300, 700) for M in (4000, -3000)}, is_warned)


@pytest.mark.parametrize(("answer", "weight"), [("Sí", "all-lightweight"), ("No", None)])
def test_an_answer_that_is_not_known_makes_a_concrete_lightweight(tmp_path, answer, weight):
    table = [["TABLE:  Material Properties - Concrete Data"], ["Material", "Fc", "LtWtConc"], ["", "lb/in²"]]
    project = imported(tmp_path, [piers([pier()]), forces(both_ends()), [*table, ["5000Psi", 5000, answer]]]).project
    assert project.elements[0].critical.concrete.aggregate == weight


def spectrum(name="SpecX"):
    dead = both_ends(case="Dead", type="LinStatic", P=-900, V=0, M=0)
    return forces([*dead, *both_ends(case=name, type="LinRespSpec", step="Max", P=700, V=200, M=8400)])


PLAIN = [
    ["Wall", "Case", "P (kip)", "V (kip)", "M (kip-ft)"],
    ["W1", "Dead", -900, 0, 0],
    ["W1", "SpecX", 700, 200, 8400],
]
COLUMNS = {"compression": "negative", "columns": dict(zip(["element", "load", *"PVM"], PLAIN[0], strict=True))}
LAYOUTS = {"typed": (spectrum(), {}), "old": (without_types(spectrum()), {}), "plain": (PLAIN, COLUMNS)}
ENDS = {"length": "24 in", "bars": "10 #8", "bars_across": 2, "hoops": "#4 @ 4 in", "legs_along": 2}
UNLIKE_ENDS = {"ends": ENDS, "right": {"bars": "10 #5", "hoops": "#4 @ 3.5 in"}}


def with_spectrum(folder, table, type_, code="ACI 318-19", name="SpecX", **keys):
    top = {"code": code, "building": {"SDS": 1.0, "rho": 1.0}}
    return linked(folder, table, UNLIKE_ENDS, top, seismic=None, cases={"Dead": "D", name: type_}, **keys)


def flexure(project):
    return next(c.ratio for c in check_elements(project, project.elements).elements[0].checks if c.id == "flexure")


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("type_", ["E spectrum", "E"])
def test_a_spectrum_takes_both_signs_in_every_layout(tmp_path, code, layout, type_):
    # Pu = 0.7 x 900 - 700 = -70 kip with the #5 end in tension: phi Mn is about 7720 kip-ft, against 8400.
    table, keys = LAYOUTS[layout]
    project = with_spectrum(tmp_path, table, type_, code, **keys)
    assert (flexure(project), project.unresolved) == (approx(1.088, abs=0.006), ())
    assert ("has no negative value" in " ".join(project.warnings)) == (type_ == "E" and layout != "typed")


def test_a_spectrum_has_no_rows_to_take_as_listed(tmp_path):
    assert flexure(with_spectrum(tmp_path, spectrum(), "E", envelope="as listed")) == approx(1.088, abs=0.003)


@pytest.mark.parametrize(("P", "type_"), [(700, "E static"), (-700, "E")])
def test_a_static_case_keeps_its_signs(tmp_path, P, type_):
    project = with_spectrum(tmp_path, [*PLAIN[:2], ["W1", "SpecX", P, 200, 8400]], type_, **COLUMNS)
    loads = {(round(x.P_u / KIP), x.M_u / KIP_FT) for x in project.elements[0].critical.loads if x.seismic}
    assert (loads, project.warnings) == ({(D - s * P, s * 8400) for D in (1260, 630) for s in (1, -1)}, ())


def test_a_dead_load_under_another_label_is_named_as_the_missing_row(tmp_path):
    project = with_spectrum(tmp_path, [PLAIN[0], ["W 2", *PLAIN[1][1:]], PLAIN[2]], "E spectrum", **COLUMNS)
    assert (project.elements[0].critical.loads, 'lacks rows: "Dead"' in said(project.unresolved, "W1")) == ((), True)


def test_maxima_alone_may_be_half_an_envelope_unless_the_name_says_spectrum(tmp_path):
    table = without_types(spectrum("Quake"))
    assert "no Min rows" in said(with_spectrum(tmp_path, table, "E", name="Quake").unresolved, "W1")
    assert with_spectrum(tmp_path, table, "E spectrum", name="Quake").unresolved == ()


@pytest.mark.parametrize("layout", ["typed", "old"])
def test_the_import_declares_a_spectrum(tmp_path, layout):
    assert imported(tmp_path, [piers([pier()]), LAYOUTS[layout][0]]).choice.suggested_cases["SpecX"] == "E spectrum"
    edited(tmp_path, "# SDS = 1.0", "rho = 1.0\nSDS = 1.0")
    loads = edited(tmp_path, "# cases", "cases").elements[0].critical.loads
    assert {(-70, 8400), (-70, -8400)} <= {(round(x.P_u / KIP), x.M_u / KIP_FT) for x in loads}


@pytest.mark.parametrize(("table", "keys"), [(forces(both_ends(pier="W-1", M=90000)), {}), (None, COLUMNS)])
def test_typed_loads_do_not_hide_a_misspelled_id(tmp_path, table, keys):
    table, typed = table or [PLAIN[0], ["W-1", "1.2D+E", -500, 200, 90000]], {"loads": WALL["loads"]}
    project = linked(tmp_path, table, typed, **keys)
    assert (status(project), 'those for "W-1"' in said(project.unresolved, "W1")) == ("incomplete", True)
    assert status(linked(tmp_path, table, typed | {"label": "W-1"}, **keys)) == "fail"
    assert status(linked(tmp_path, table, typed | {"label": "none"}, **keys)) == "pass"
    assert status(linked(tmp_path, table, typed, skip=["W-1"], **keys)) == "pass"
