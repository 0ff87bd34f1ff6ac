"""Templates that a project names, and what an office may add to them."""

import base64
import io

import nbformat
import pypdf
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from PIL import Image

import calclib
from calclib.batch.single_pdf import SheetError, element_pdf
from calclib.inputs.files.shipped import copy_out
from calclib.inputs.files.sources import bundle
from calclib.inputs.project import read_project
from calclib.office.templates import SHIPPED, templates_for
from tests.sheets.pages import squeezed, text_of
from tests.support import WALL, project_text


@pytest.fixture
def job(tmp_path):
    """A project beside the office's folder, which it names from outside its own."""
    copy_out("templates", tmp_path / "office")
    (tmp_path / "job").mkdir()

    def write(*cells, **office):
        notebook = nbformat.read(SHIPPED / "wall.ipynb", as_version=4)
        if cells:
            notebook.cells[3:] = cells
        nbformat.write(notebook, tmp_path / "office" / "own.ipynb")
        path = tmp_path / "job" / "project.toml"
        path.write_text(project_text(top={"wall": [WALL, {**WALL, "id": "W2"}], "office": office}), encoding="utf-8")
        return path

    return write


def png(size):
    buffer = io.BytesIO()
    Image.new("RGB", size, "navy").save(buffer, "PNG")
    return buffer.getvalue()


def test_an_elements_own_template_comes_first_then_the_flags_then_its_kinds(job, tmp_path):
    path = job(templates={"wall": "../office/own.ipynb"}, element_templates={"W2": "../office/core.ipynb"})
    project = read_project(path)
    for folder, expected in ((None, ["own", "core"]), (tmp_path / "office", ["wall", "core"])):
        assert [each.stem for each in templates_for(project, path, project.elements, folder).values()] == expected


@pytest.mark.parametrize(("office", "message"), [
    ({"templates": {"wal": "../office/own.ipynb"}}, 'key templates.wal: there is no kind of element "wal"'),
    ({"element_templates": {"W3": "../office/own.ipynb"}}, 'there is no element "W3"'),
    ({"templates": {"wall": "own.ipynb"}}, "own.ipynb: there is no such file"),
    ({"templates": {"wall": "../office/checks.py"}}, "not a Jupyter notebook"),
    ({"templates": "../office"}, "this must be a table"),
    ({"checks": 3}, "the path of a file"),
    ({"checks": ["../office/checks.py"] * 2}, "two of these files"),
])  # fmt: skip
def test_a_fault_in_the_table_is_bad_input(job, office, message):
    with pytest.raises(calclib.InputError, match=r"\[office\]") as raised:
        read_project(job(**office))
    assert message in str(raised.value)


def test_a_template_and_its_images_are_among_the_sources(job, tmp_path):
    (tmp_path / "office" / "detail.png").write_bytes(png((9, 9)))
    project = read_project(job(new_markdown_cell("![](detail.png)"), templates={"wall": "../office/own.ipynb"}))
    assert [each.name for each in project.sources[1:]] == ["../office/own.ipynb", "../office/detail.png"]
    for name, content in bundle(project).items():
        (tmp_path / "copy" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "copy" / name).write_bytes(content)
    assert read_project(tmp_path / "copy" / "project.toml").sha256 == project.sha256


def test_all_that_an_office_adds_shows_in_the_pdf_and_no_widget_does(job, tmp_path):
    for name, size in (("a b.png", (31, 11)), ("sized.png", (32, 12))):
        (tmp_path / "office" / name).write_bytes(png(size))
    pasted = {"p.png": {"image/png": base64.b64encode(png((33, 13))).decode("ascii")}}
    path = job(
        new_code_cell("wall.summary()"),
        new_markdown_cell(
            "| Grid | Bays |\n|---|---|\n| Alpha | 7 |\n\n![](a%20b.png)\n\n<img src='sized.png' width=90>"
        ),
        new_markdown_cell("![](attachment:p.png)", attachments=pasted),
        new_markdown_cell("Before\n\n<table><tr><th>Pour</th></tr><tr><td>Second lift</td></tr></table>\n\nAfter"),
        new_markdown_cell(
            "\\begin{equation}\nq = 4321\n\\end{equation}\n\n```\n<img src='absent.png'>\n```\n\n`![](no.png)`"
        ),
        new_code_cell("import pandas as pd\npd.DataFrame({'Lap': ['48 diameters']})"),
        new_code_cell("import matplotlib.pyplot as plt\nplt.figure(figsize=(2, 1)).add_subplot().plot([1, 2]);"),
        new_code_cell("import handcalcs.render"),
        new_code_cell("%%render\nq = 6 * 7"),
        new_code_cell("import ipywidgets\nipywidgets.IntSlider(description='Slide')"),
        new_code_cell("wall.drawing_notes()"),
        templates={"wall": "../office/own.ipynb"},
        checks="../office/checks.py",
    )
    pdf = element_pdf(read_project(path), path, "W1")
    text = text_of(pdf)
    expected = ("Alpha", "Second lift", "= 4321", "48 diameters", "= 42", "Office checks", "Office rule 2")
    assert [each for each in expected if squeezed(each) not in text] == []
    assert [each for each in ("Slide", "<td>", "begin{") if each in text] == []
    sizes = [image.image.size for page in pypdf.PdfReader(io.BytesIO(pdf)).pages for image in page.images]
    assert len(sizes) == 4
    assert {(31, 11), (32, 12), (33, 13)} < set(sizes)


def test_a_check_written_in_a_cell_stops_the_sheets(job):
    cell = new_code_cell("calclib.office_check('wall', at_most='b_w')")
    path = job(cell, templates={"wall": "../office/own.ipynb"})
    with pytest.raises(SheetError, match="would not count in the verdict"):
        element_pdf(read_project(path), path, "W1")
