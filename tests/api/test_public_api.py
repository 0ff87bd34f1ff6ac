"""The public Python functions, and the page that documents them."""

import re
import runpy
import subprocess
import sys

import forallpeople as si
import numpy as np
import pytest

import calclib
from calclib.api.open_element import Sheets
from calclib.api.sheet import Sheet
from calclib.kinds import part
from calclib.sheets.presenter import Presenter
from tests.support import CASES, ROOT, STORIES, WALL, checked, project_text, results_of

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


def build(**changes):
    return calclib.build_element("wall", "ACI 318-19", building={"height": "48 ft"}, **{**WALL, **changes})


def test_a_built_element_has_the_results_of_the_same_keys_in_a_file():
    assert build().results == results_of(project_text())["elements"][0]


def test_a_check_gives_the_handbooks_values():
    wall = calclib.open_element(CASES / "handbook_wall.toml", "W1")
    assert (wall.status, repr(wall)) == ("fail", "<Wall W1: fail, ACI 318-19>")
    assert wall["shear"].values["V_e"] == pytest.approx(1107, rel=0.005)
    assert wall["flexure"].values["phiM_n"] == pytest.approx(40_200, rel=0.001)
    assert (wall["boundary_length"].status, wall["boundary_need"].values["required"]) == ("fail", True)
    assert "$$" in wall["shear"]._repr_markdown_()


def test_quantities_and_numpy_numbers_are_taken():
    si.environment("structural")
    loads = [{"name": "E1", "Pu": 1300 * si.kip, "Vu": 390 * si.kip, "Mu": 14000 * si.kip * si.ft, "Vu_Eh": None}]
    wall = build(thickness=16 * si.inch, fc=5 * si.ksi, stories=np.int64(4), loads=loads)
    for check in ("shear", "flexure"):
        assert wall[check].ratio == pytest.approx(checked()(check)["ratio"], rel=1e-6)


@pytest.mark.parametrize(("changes", "message"), [
    ({"thickness": 16}, "16 has no unit"), ({"thicknes": "16 in"}, 'Did you mean "thickness"'),
    ({"thickness": object()}, "key thickness"), ({"fc": None}, "key fc: this key is missing"),
    ({"description": 'x"\n[[pier]]', "fy": "1"}, "key fy"),
])  # fmt: skip
def test_bad_keys_are_refused(changes, message):
    with pytest.raises(calclib.InputError, match=message):
        build(**changes)


def test_a_changed_copy_is_checked_afresh_and_leaves_the_first():
    wall = build()
    thinner = wall.changed(thickness="12 in", ends={"bars": "10 #8"})
    assert thinner.results == checked(thickness="12 in", ends={"bars": "10 #8"}).element
    newer = wall.changed(code="ACI 318-25").changed(fc="6 ksi")
    assert newer.results == checked("ACI 318-25", fc="6 ksi").element
    assert wall.changed(horizontal=None).status == "incomplete"
    assert wall.status == "pass"


def test_a_story_and_an_end_may_be_named():
    wall = build(loads=None, stories=None, story=STORIES).changed(story="L3", horizontal="#4 @ 18 in EF")
    assert [wall["web_horizontal_ratio", story].status for story in ("L2", "L3", "L4")] == ["pass", "fail", "fail"]
    assert wall["web_horizontal_ratio"].status == "fail"
    assert "left end" in repr(wall["boundary_length", "L1", "left"])
    for key, message in (("sheer", "Did you mean shear"), (("shear", "Roof"), "There are: L1, L2")):
        with pytest.raises(KeyError, match=message):
            wall[key]
    with pytest.raises(calclib.InputError, match="no story Roof"):
        wall.changed(story="Roof", fc="6 ksi")


def test_a_project_gives_its_elements_and_a_dataframe():
    path = ROOT / "examples" / "piers_and_beam.toml"
    project, expected = calclib.open_project(path), results_of(path.read_text(encoding="utf-8"))
    assert [sheet.results for sheet in project.values()] == expected["elements"]
    assert (project.status, "CB1" in project, "X" in project) == (expected["status"], True, False)
    assert project._repr_markdown_().count("**PASS**") == len(project) + 1
    assert len(project.to_dataframe()) == sum(len(element["checks"]) for element in expected["elements"])
    shear = project.to_dataframe("shear").set_index("element")
    assert shear.loc["CB1", "V_n (kN)"] == project["CB1"]["shear"].values["V_n"]


def test_an_element_shows_a_table_figures_and_equations(monkeypatch):
    shown = []
    monkeypatch.setattr("calclib.api.sheet.display", lambda data, **_: shown.append(data))
    build()._ipython_display_()
    markdown = "".join(data.get("text/markdown", "") for data in shown)
    assert all(part in markdown for part in ("**PASS**", "| Check |", "$$"))
    assert sum("image/svg+xml" in data for data in shown) >= 2


def test_pandas_and_the_widgets_are_imported_only_when_asked_for():
    script = (
        "import sys, calclib; calclib.open_project(sys.argv[1])['W1']['shear']; "
        "print([name for name in ('pandas', 'ipywidgets') if name in sys.modules])"
    )
    command = [sys.executable, "-c", script, str(CASES / "handbook_wall.toml")]
    assert subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.strip() == "[]"


def test_every_public_member_is_on_the_page():
    members = [name for each in (Sheet, Sheets) for name in vars(each)] + list(vars(build()["shear"]))
    assert [name for name in members if not name.startswith("_") and f"`{name}" not in PAGE] == []


def test_the_values_that_the_page_states_are_those_of_its_examples(tmp_path, monkeypatch):
    """A line that ends in a comment states its own value."""
    code = "\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.S))
    code, count = re.subn(r"^(\S.*?)  # (.*)$", lambda line: f"assert repr({line[1]}) == {line[2]!r}", code, flags=re.M)
    (tmp_path / "page.py").write_text(code, encoding="utf-8")
    monkeypatch.chdir(ROOT)
    runpy.run_path(str(tmp_path / "page.py"))
    assert count >= 5


# What the templates of the first release ask for. An office may still have its copy of them.
FIRST_GROUPS = {
    "wall": (
        "scope, materials, flexure, amplification, shear, web, end steel, boundary need, "
        "special boundary, ordinary boundary, along the height"
    ),
    "core": (
        "scope, materials, flexure, amplification, shear, web, end steel, boundary need, "
        "special boundary, ordinary boundary, along the height"
    ),
    "pier": (
        "scope, materials, flexure, shear, pier, web, column, boundary need, special boundary, "
        "ordinary boundary, along the height"
    ),
    "column": "scope, materials, flexure, shear, web, column, along the height",
    "coupling_beam": "scope, materials, flexure, shear, confinement, details",
    "group": "shear, coupling",
}


@pytest.mark.parametrize("kind", FIRST_GROUPS)
def test_every_call_of_the_first_templates_still_shows_something(kind, monkeypatch):
    shown = []
    monkeypatch.setattr("calclib.api.sheet.display", lambda _, metadata, raw: shown.append(metadata["calclib"]))
    file, id_ = part(kind, Presenter).example
    sheet = calclib.open_element(ROOT / "examples" / file, id_, input_sha256="")
    groups = FIRST_GROUPS[kind].split(", ")
    for group in groups:
        sheet.checks(group)
    for name in ("title", "summary", "inputs", "loads", "drawings", "interaction_diagrams", "drawing_notes"):
        getattr(sheet, name)()
    assert [each["group"] for each in shown if "group" in each] == groups
    assert {"title", "summary", "inputs", "loads", "drawings", "notes"} <= {each["part"] for each in shown}
