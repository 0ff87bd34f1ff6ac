import math
from functools import partial

import pytest
import tomli_w
from pytest import approx

from calclib import InputError
from calclib.elements.project import check_elements
from calclib.inputs.document import read_document
from calclib.inputs.files.sources import bundle
from calclib.inputs.project import build_project, read_project
from tests.etabs.exports import (
    BARE_WALL,
    KIP,
    KIP_FT,
    both_ends,
    csv_text,
    edited,
    force,
    forces,
    imported,
    in_kip,
    linked,
    pier,
    piers,
    said,
    save_workbook,
    status,
    with_forces,
)
from tests.support import WALL, merged


@pytest.fixture
def link(tmp_path):
    return partial(linked, tmp_path)


def at_bottom(project):
    return [load for load in project.elements[0].critical.loads if load.at == "bottom"]


def envelope(high, low, **keys):
    return [row for step, values in (("Max", high), ("Min", low)) for row in both_ends(step=step, **values, **keys)]


HIGH, LOW = {"P": -300, "V": 210, "M": 4200, "M2": 5}, {"P": -700, "V": -190, "M": -3800, "M2": -9}


def test_each_p_goes_with_each_m_and_the_greatest_shear(link):
    project = link(forces(envelope(HIGH, LOW)))
    assert in_kip(at_bottom(project)) == {
        "1.2D+E, bottom, P max, M max": (700, 210, 4200),
        "1.2D+E, bottom, P max, M min": (700, -210, -3800),
        "1.2D+E, bottom, P min, M max": (300, 210, 4200),
        "1.2D+E, bottom, P min, M min": (300, -210, -3800),
    }
    assert {load.M_u_out / KIP_FT for load in at_bottom(project)} == {-9}
    assert "not concurrent" in said(project.provenance, "W1")


def test_a_flanged_wall_takes_the_moment_out_of_plane_both_ways(link):
    flanged = {"left": {"flange": {"width": "6 ft", "thickness": "1 ft", "shape": "L"}}}
    loads = at_bottom(link(forces(envelope(HIGH, LOW)), flanged))
    corners = {(load.P_u / KIP, load.M_u / KIP_FT, load.M_u_out / KIP_FT) for load in loads}
    assert corners == {(P, M, M2) for P in (300, 700) for M in (4200, -3800) for M2 in (5, -9)}


def test_the_options_take_rows_as_listed_and_leave_out_m2(link):
    project = link(forces(envelope(HIGH, LOW)), envelope="as listed", out_of_plane=False)
    assert in_kip(at_bottom(project)) == {
        "1.2D+E, bottom, Max": (300, 210, 4200),
        "1.2D+E, bottom, Min": (700, -190, -3800),
    }
    assert not any(load.M_u_out for load in at_bottom(project))
    assert said(project.provenance, "W1").count("by choice") == 2


def test_an_envelope_fails_on_a_pairing_that_no_row_has(link):
    # The wall's 30.1 in² of steel and 2000 kip carry 22,000 kip-ft; with no axial load they do not.
    table = forces(envelope({"P": 0, "V": 100, "M": 3000}, {"P": -2000, "V": -100, "M": -22000}))
    flexure = {}
    for choice in ("as listed", "each P with each M"):
        project = link(table, envelope=choice)
        (flexure[choice],) = [
            c for c in check_elements(project, project.elements).elements[0].checks if c.id == "flexure"
        ]
    assert [check.status for check in flexure.values()] == ["pass", "fail"]


def test_equal_max_and_min_rows_are_one_load(link):
    assert list(in_kip(at_bottom(link(forces(envelope(HIGH, HIGH)))))) == ["1.2D+E, bottom"]


@pytest.mark.parametrize("suffixes", [("", ""), (" Max", " Min")], ids=["repeated", "in the name"])
def test_older_versions_have_envelopes_too(link, suffixes):
    rows = [*both_ends(case=f"1.2D+E{suffixes[0]}", **HIGH), *both_ends(case=f"1.2D+E{suffixes[1]}", **LOW)]
    title, *rest = forces(rows)
    old = [title, *([*row[:3], *row[5:]] for row in rest)]
    old[1][2] = "Load Case/Combo"
    assert link(old).elements == link(forces(envelope(HIGH, LOW))).elements


def test_each_step_of_a_case_is_a_load(link):
    title, headings, units, *rows = forces([*both_ends(step="Step By Step"), *both_ends(step="Step By Step", M=4400)])
    table = [title, [*headings, "Step Number"], units, *([*row, 1 + index // 2] for index, row in enumerate(rows))]
    assert in_kip(at_bottom(link(table))) == {
        "1.2D+E, bottom, step 1": (500, 200, 4000),
        "1.2D+E, bottom, step 2": (500, 200, 4400),
    }


def test_a_spectrum_takes_every_pair_of_signs(link):
    rows = both_ends(case="Dead", type="LinStatic", P=-1000, V=0, M=0)
    rows += both_ends(case="RSX", type="LinRespSpec", step="Max", P=100, V=200, M=4000)
    project = link(
        forces(rows), top={"building": {"SDS": 0.0, "rho": 1.0}}, seismic=None, cases={"Dead": "D", "RSX": "E"}
    )
    seismic = {(load.P_u / KIP, load.M_u / KIP_FT) for load in at_bottom(project) if load.seismic}
    assert seismic == {(D + E, M) for D in (1200, 900) for E in (100, -100) for M in (4000, -4000)}


def test_a_top_and_a_bottom_bent_opposite_ways_are_still_reversed(link):
    project = link(forces([force(at="Top", M=-4000), force()]))
    (loads,) = [c for c in check_elements(project, project.elements).elements[0].checks if c.id == "loads"]
    assert any(entry.topic == "Reversal" for entry in loads.basis)


def test_a_core_takes_both_axes(link):
    legs = [{"name": "A", "from": ["0 ft", "0 ft"], "to": ["20 ft", "0 ft"]}]
    legs += [{"name": "B", "from": ["0 ft", "0 ft"], "to": ["0 ft", "10 ft"]}]
    core = {"id": "W1", "height": "48 ft", "thickness": "16 in", "fc": "5 ksi", "fy": "60 ksi", "legs": legs}
    project = link(forces(both_ends(V3=30, T=70, M2=900)), top={"wall": None, "core": [core]})
    load = project.elements[0].stories[0].loads[1]
    assert (load.shear.x / KIP, load.shear.y / KIP, load.shear.twist / KIP_FT) == (200, 30, 70)
    assert (load.P_u / KIP, load.M_uy / KIP_FT, load.M_ux / KIP_FT) == (500, 4000, 900)


def test_a_whole_export_passes_with_nothing_to_report(link):
    project = link(forces(both_ends()))
    assert (status(project), project.warnings, project.unresolved) == ("pass", (), ())


@pytest.mark.parametrize(
    ("rows", "lacking"),
    [
        ([*both_ends(), *both_ends(pier="W2", case="0.9D+E")], '"0.9D+E, bottom", "0.9D+E, top"'),
        ([*both_ends(), force(case="0.9D+E")], '"0.9D+E, top"'),
        ([force(at="Top"), force(at="Top", case="0.9D+E")], '"1.2D+E, bottom"'),
        ([*both_ends(), *both_ends(case="0.9D+E", step="Max")], '"0.9D+E, top, Min"'),
    ],
    ids=["a combination", "an end", "every bottom", "half an envelope"],
)
def test_an_export_that_was_cut_short_is_never_a_pass(link, rows, lacking):
    project = link(forces(rows), seismic=["1.2D+E", "0.9D+E"])
    assert status(project) == "incomplete"
    assert lacking in said(project.unresolved, "W1")


def test_an_export_of_bottoms_alone_passes_with_a_warning(link):
    project = link(forces([force()]))
    assert (status(project), "no rows for the tops" in project.warnings[0]) == ("pass", True)


def test_a_row_with_no_element_and_an_element_with_no_rows_are_both_reported(link):
    project = link(forces(both_ends(pier="W11")))
    assert status(project) == "incomplete"
    assert 'Did you mean label = "W11"?' in said(project.unresolved, "W1")
    assert project.warnings[0].startswith(
        '2 rows of forces.csv, from row 4, match no element and are not checked: "W11 at L1"'
    )
    assert status(link(forces(both_ends(pier="W11")), {"label": "w 11"})) == "pass"


def test_skipped_labels_are_not_reported(link):
    rows = [*both_ends(), *both_ends(pier="W2"), *both_ends(pier="W3"), *both_ends(pier="W3", story="L2")]
    (warning,) = link(forces(rows), skip=["W2", "W3 at L1"]).warnings
    assert ': "W3 at L2".' in warning


def test_a_story_whose_name_is_not_in_the_forces_cannot_pass_on_its_typed_loads(link):
    stories = [{"name": "L1", "height": "24 ft"}, {"name": "Level 2", "loads": WALL["loads"]}]
    project = link(forces([*both_ends(), *both_ends(story="L2")]), {"story": stories, "order": "bottom up"})
    assert (status(project), 'at story "Level 2"' in said(project.unresolved, "W1")) == ("incomplete", True)


def test_a_label_with_no_link_cannot_pass(link):
    assert status(link([], {"label": "P1", "loads": WALL["loads"]}, {"forces": None})) == "incomplete"


def test_a_new_combination_is_checked_and_a_new_case_is_reported(link):
    project = link(forces([*both_ends(), *both_ends(case="New", M=90000), *both_ends(case="Wind", type="LinStatic")]))
    assert status(project) == "fail"
    assert ['"New"' in project.warnings[0], '"Wind"' in project.warnings[1]] == [True, True]


MODE = both_ends(case="Modal", type="LinModEigen", step="Mode")


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        (both_ends(), {"seismic": ["1.2D+EX"]}, r'key seismic: .* no rows for "1.2D\+EX". Did you mean "1.2D\+E"'),
        (both_ends(), {"not_seismic": ["1.2D+E"]}, "key not_seismic: .* is in another list too"),
        (both_ends(), {"ignore": ["1.2D+E"]}, "key ignore: .* is in another list too"),
        (MODE, {"seismic": ["Modal"]}, "is a mode"),
        ([force(), force(M=1)], {}, r"forces.csv, row 5: this gives other forces .* as forces.csv, row 4"),
        ([force(), force(story="L2")], {}, 'wall "W1", key story: its forces are at several stories: "L1", "L2"'),
        (both_ends(), {"file": "gone.csv"}, r"\[\[forces\]\], key file: gone.csv: there is no such file"),
        (both_ends(), {"file": None}, "key file: this key is missing"),
        (both_ends(), {"compression": "positive"}, "ETABS gives compression as negative"),
        (both_ends(), {"units": {"force": "ft"}}, 'key units.force: "ft" is not a unit of a force'),
        (both_ends(), {"encoding": "klingon"}, '"klingon" is not an encoding'),
        (both_ends(), {"sesmic": []}, 'Did you mean "seismic"'),
    ],
)
def test_a_fault_in_a_link(link, rows, keys, message):
    with pytest.raises(InputError, match=message):
        link(forces(rows), **keys)


PLAIN = [["Forces from the frame program"], [], ["Wall", "Combo", "Axial [kN]", "Shear (kip)", "Moment", "EQ?"]]
PLAIN += [["W1", "C1", -444.82216, 200, "4,000 kip-ft", "yes"], ["W1", "C2", 44.482216, 5, "120 kip-in", "no"]]
COLUMNS = {"element": "Wall", "load": "Combo", "P": "Axial", "V": "Shear (kip)", "M": "Moment", "seismic": "EQ?"}


@pytest.mark.parametrize(("compression", "sign"), [("negative", 1), ("positive", -1)])
def test_a_plain_table_is_read_by_its_mapping(link, compression, sign):
    project = link(PLAIN, columns=COLUMNS, compression=compression, seismic=None)
    loads = project.elements[0].critical.loads
    assert in_kip(loads) == {"C1": approx((100 * sign, 200, 4000)), "C2": approx((-10 * sign, 5, 10))}
    assert ([load.seismic for load in loads], project.warnings) == ([True, False], ())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"compression": None}, "key compression: this key is missing"),
        ({"columns": {"M": "Mz"}}, 'forces.csv, row 3: there is no column "Mz". The headings are: Wall, Combo'),
        ({"columns": {"P": None}}, 'wall "W1": forces.csv gives it no axial force'),
        ({"columns": {"M": "Shear"}}, '"kip" is not a unit of a moment'),
        ({"columns": None, "compression": None}, "there is no table Pier Forces"),
    ],
)
def test_a_fault_in_a_mapping(link, keys, message):
    with pytest.raises(InputError, match=message):
        link(PLAIN, **merged({"columns": COLUMNS, "compression": "negative"}, keys), seismic=None)


def test_a_fresh_export_needs_no_new_import_and_keeps_the_edits(tmp_path):
    imported(tmp_path, with_forces([pier()]))
    before = edited(tmp_path, 'id = "W1"', 'id = "W1"\nvertical = "#5 @ 12 in EF"')
    save_workbook(tmp_path / "export.xlsx", [piers([pier(thickness=12)]), forces(both_ends(M=5000))])
    after = read_project(tmp_path / "project.toml")
    story = after.elements[0].critical
    assert (in_kip(story.loads)["1.2D+E, bottom"], story.vertical.s) == ((500, 200, 5000), 12)
    assert after.sha256 != before.sha256
    assert "checked is 240 in by 16 in, but the forces are those of 240 in by 12 in" in said(after.assumptions, "W1")


def displacements(*rows):
    headings = ["Story", "Diaphragm", "Output Case", "Case Type", "UX", "UY", "RZ", "X", "Y"]
    return [
        ["TABLE:  Diaphragm Center Of Mass Displacements"],
        headings,
        [""] * 4 + ["in", "in", "rad", "ft", "ft"],
        *rows,
    ]


@pytest.mark.parametrize(("angle", "expected"), [(0, 0.8 + 0.001 * 240), (90, 0.5 + 0.0005 * 360), (30, None)])
def test_a_walls_displacement_is_along_it_with_the_turning_of_the_floor(tmp_path, angle, expected):
    table = displacements(
        ["L1", "D1", "EQX", "LinStatic", -0.8, 0.1, 0.001, 30, 20],
        ["L1", "D1", "EQY", "LinStatic", 0, 0.5, -0.0005, 30, 20],
        ["L1", "D1", "Wind", "LinStatic", 9, 9, 0, 30, 20],
    )
    project = imported(tmp_path, with_forces([pier(angle=angle)], table)).project
    cos = math.sqrt(3) / 2
    assert project.elements[0].delta_e == approx(expected or 0.8 * cos + 0.1 / 2 + 0.001 * abs(360 / 2 - 240 * cos))
    assert (project.building.C_d, project.elements[0].options.boundary_method) == (5, "auto")
    assert edited(tmp_path, 'id = "W1"', 'id = "W1"\ndesign_displacement = "9 in"').elements[0].delta_e is None


def test_joint_displacements_serve_by_their_greatest(tmp_path):
    table = [
        ["TABLE:  Joint Displacements"],
        ["Story", "Label", "Output Case", "Ux", "Uy", "Uz"],
        ["", "", "", "mm", "mm"],
    ]
    table += [["L1", 1, "EQX", 25.4, 99, 0], ["L1", 2, "EQX", -50.8, 0, 0], ["Base", 1, "EQX", 999, 0, 0]]
    assert imported(tmp_path, with_forces([pier()], table)).project.elements[0].delta_e == approx(2)


def test_a_displacement_that_is_not_at_the_walls_top_is_not_used(tmp_path):
    table = displacements(["L1", "D1", "EQX", "LinStatic", 0.8, 0, 0, 0, 0])
    project = imported(tmp_path, with_forces([pier(), pier("L2", z=(12, 24))], table)).project
    assert project.elements[0].delta_e is None
    imported(tmp_path, with_forces([pier()], table))
    assert edited(tmp_path, 'id = "W1"\nheight = "12 ft"', 'id = "W1"\nheight = "24 ft"').elements[0].delta_e is None
    with pytest.raises(InputError, match="need Cd and Ie"):
        imported(tmp_path, with_forces([pier()], table))
        edited(tmp_path, "Cd = 5.0")


@pytest.mark.parametrize("name", ["../data/forces.csv", "..\\data\\forces.csv", "tables\forces.csv", "absolute"])
def test_a_project_travels_with_its_linked_files(tmp_path, name):
    for folder in ("data", "job/tables"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "forces.csv").write_text(csv_text(forces(both_ends())), encoding="utf-8")
    keys = {"file": str(tmp_path / "data" / "forces.csv") if name == "absolute" else name, "seismic": ["1.2D+E"]}
    path = tmp_path / "job" / "project.toml"
    path.write_text(tomli_w.dumps({"format": 1, "code": "ACI 318-19", "forces": [keys], "wall": [BARE_WALL]}), "utf-8")
    project, elsewhere = read_project(path), tmp_path / "a" / "b"
    elsewhere.mkdir(parents=True)
    (elsewhere / "copy.toml").write_text(read_document(path).text_for(elsewhere), encoding="utf-8")
    assert read_project(elsewhere / "copy.toml").elements == project.elements
    for relative, content in bundle(project).items():
        (elsewhere / relative).parent.mkdir(exist_ok=True)
        (elsewhere / relative).write_bytes(content)
        assert (elsewhere / relative).resolve().is_relative_to(elsewhere)
    (tmp_path / "data" / "forces.csv").unlink()
    assert read_project(elsewhere / "project.toml") == project


def test_one_element_can_be_built_alone(tmp_path):
    whole = imported(tmp_path, with_forces([pier(), pier(name="W2")])).project
    alone = build_project(read_document(tmp_path / "project.toml"), only=["W2"])
    assert (alone.elements, alone.warnings) == (whole.elements[1:], ())


TWO_STORIES = {"story": [{"name": "L1", "height": "24 ft"}, {"name": "L2"}]}


def test_rows_of_its_label_at_a_story_that_it_lacks_keep_a_wall_from_passing(link):
    table = forces([*both_ends(), *both_ends(story="L2"), *both_ends(story="L3")])
    assert 'at "L3", which no element takes' in said(link(table, TWO_STORIES).unresolved, "W1")
    assert link(table, TWO_STORIES, skip=["W1 at L3"]).unresolved == ()


def test_a_plain_table_that_lacks_a_load_at_one_story_waits_for_the_engineers_word(link):
    table = [["Wall", "Level", "Combo", "P (kip)", "V (kip)", "M (kip-ft)"]]
    table += [["W1", story, case, 500, 100, 1000] for story, case in (("L1", "A"), ("L2", "A"), ("L2", "B"))]
    keys = {"columns": dict(zip(["element", "story", "load", "P", "V", "M"], table[0], strict=True))}
    project = link(table, TWO_STORIES, **keys, compression="positive", seismic=None)
    assert (status(project), "governing_only = true" in said(project.unresolved, "W1")) == ("incomplete", True)
    project = link(table, TWO_STORIES, **keys, compression="positive", seismic=None, governing_only=True)
    assert ('"B" at other stories but not at "L1"' in said(project.assumptions, "W1"), project.unresolved) == (True, ())
    project = link(table, TWO_STORIES, **keys, compression="positive", seismic=["A", "B"])
    assert 'lacks rows at story "L1": "B"' in said(project.unresolved, "W1")
