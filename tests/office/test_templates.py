"""Running templates: an office's edits, faults in them, and the kernel that they share."""

import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import calclib
from calclib.batch.run import run_project
from calclib.elements.checker import Checker
from calclib.elements.project import select
from calclib.inputs.project import read_project
from calclib.kinds import KINDS, part
from calclib.office.templates import SHIPPED, templates_for
from tests.sheets.pages import squeezed, text_of
from tests.support import ROOT, WALL, merged, project_text

PARAMETERS = 'project = ""\nelement = ""\ninput_sha256 = ""'


def write_template(folder, *cells, parameters=PARAMETERS):
    head = new_code_cell(parameters, metadata={"tags": ["parameters"]})
    nbformat.write(new_notebook(cells=[head, *cells]), folder / "wall.ipynb")


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "project.toml"
    walls = [merged(WALL, {"id": id_}) for id_ in ("W1", "W2", "W3")]
    path.write_text(project_text(top={"wall": walls}), encoding="utf-8")
    return path


def run(path, only=()):
    read = read_project(path)
    return run_project(read, path, select(read, only), path.parent / "out", workers=1, templates=path.parent)


def find_templates(path, folder):
    read = read_project(path)
    return templates_for(read, path, read.elements, folder)


def sheets(path, name):
    return text_of((path.parent / "out" / name).read_bytes())


def test_an_edit_to_the_template_shows_in_the_pdf_and_a_partial_package_says_so(project):
    notebook = nbformat.read(SHIPPED / "wall.ipynb", as_version=4)
    notebook.cells += [
        new_markdown_cell("## Office rule\n\nWe add $x^2$ here."),
        new_code_cell("print('ratio', round(wall.results['checks'][4]['ratio'], 1))  # not for paper"),
        new_code_cell("import handcalcs.render"),
        new_code_cell("%%render\nq = 6 * 7"),
        new_code_cell("calclib.aci318.stable_width('ACI 318-19', '40 in', '400 in')"),
        new_code_cell("print('scratch work')", metadata={"tags": ["no-pdf"]}),
    ]
    nbformat.write(notebook, project.parent / "wall.ipynb")
    assert run(project, ["W2"]).status == "pass"
    text = sheets(project, "package.pdf")
    for expected in ("Office rule", "ratio 0.", "= 42", "= 20 in", "This package is partial. It leaves out W1, W3."):
        assert squeezed(expected) in text
    assert "notforpaper" not in text
    assert "scratchwork" not in text


def test_a_template_that_misspells_a_parameter_is_refused(project, tmp_path):
    write_template(tmp_path, parameters=PARAMETERS.replace("element", "elemnt"))
    with pytest.raises(calclib.InputError, match="must set element"):
        find_templates(project, tmp_path)


@pytest.mark.parametrize("content", [None, "not json", "[]"])
def test_a_template_that_is_missing_or_no_notebook_is_refused(project, tmp_path, content):
    if content:
        (tmp_path / "wall.ipynb").write_text(content, encoding="utf-8")
    with pytest.raises(calclib.InputError, match=r"wall\.ipynb"):
        find_templates(project, tmp_path)


def test_the_shipped_template_has_no_design_of_its_own_to_fall_back_on(project):
    cells = nbformat.read(SHIPPED / "wall.ipynb", as_version=4).cells
    defaults = {}
    exec(next(cell.source for cell in cells if "parameters" in cell.metadata.get("tags", ())), {}, defaults)
    for parameters in ((defaults["project"], "W1"), (project, defaults["element"])):
        with pytest.raises(calclib.InputError, match="Set the parameters"):
            calclib.open_element(*parameters)


@pytest.mark.parametrize("kind", KINDS)
def test_each_shipped_template_prints_every_group_of_its_checks(kind):
    source = "\n".join(cell.source for cell in nbformat.read(SHIPPED / f"{kind}.ipynb", as_version=4).cells)
    groups = set(re.findall(r'checks\("(.*)"\)', source)) - {"office"}
    assert groups == {each.provision.group for each in part(kind, Checker).procedures}


def test_an_office_need_copy_only_the_templates_that_it_changes(tmp_path):
    write_template(tmp_path)
    found = find_templates(ROOT / "examples" / "coupled_walls.toml", tmp_path)
    folders = {path.stem: path.parent for path in found.values()}
    assert (folders["wall"], folders["coupling_beam"]) == (tmp_path.resolve(), SHIPPED)


def test_a_sheet_is_not_made_from_a_file_that_changed_during_the_run(project):
    before = read_project(project).sha256
    project.write_text(project_text(fc="4000 psi"), encoding="utf-8")
    with pytest.raises(calclib.InputError, match="has changed"):
        calclib.open_element(project, "W1", input_sha256=before)
