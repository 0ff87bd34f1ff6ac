"""The templates outside a run: under plain papermill, opened by hand, and exported by stock nbconvert."""

import os
import re
from contextlib import contextmanager
from pathlib import Path

import nbformat
import papermill
import pypandoc
import pytest
from jupyter_client import AsyncKernelClient
from jupyter_client.manager import start_new_kernel
from nbconvert import HTMLExporter, LatexExporter

import calclib
from calclib.inputs.files.shipped import shipped
from calclib.kinds import KINDS, part
from calclib.office.templates import SHIPPED
from calclib.sheets.presenter import Presenter

PATIENCE = 300  # seconds
PROJECT = str(shipped("examples") / "piers_and_beam.toml")


@contextmanager
def started():
    manager, client = start_new_kernel(startup_timeout=PATIENCE)
    try:
        yield manager, client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


@pytest.fixture(scope="module")
def kernel():
    with started() as (_, client):
        yield client


@pytest.fixture(scope="module")
def papermills_kernel():
    with started() as (manager, client):
        client.stop_channels()
        manager.client_factory = AsyncKernelClient  # papermill would wait for ever on a blocking one
        yield manager


def by_hand(kernel, kind, parameters=""):
    """Runs the cells as JupyterLab does, and returns the notebook with their outputs."""
    notebook = nbformat.read(SHIPPED / f"{kind}.ipynb", as_version=4)
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):

        def keep(message, cell=cell):
            if message["msg_type"] in ("display_data", "execute_result", "error"):
                cell.outputs.append(nbformat.v4.output_from_msg(message))

        source = cell.source + (f"\n{parameters}" if "parameters" in cell.metadata.get("tags", ()) else "")
        reply = kernel.execute_interactive(source, allow_stdin=True, output_hook=keep, timeout=PATIENCE)
        if reply["content"]["status"] != "ok":
            break
    return notebook


def outputs_of(notebook):
    return str([output for cell in notebook.cells for output in cell.get("outputs", ())])


@pytest.fixture(scope="module")
def beam(tmp_path_factory):
    executed = tmp_path_factory.mktemp("papermill") / "out.ipynb"
    parameters = {"project": PROJECT, "element": "CB1"}
    return papermill.execute_notebook(SHIPPED / "coupling_beam.ipynb", executed, parameters, progress_bar=False)


def test_plain_papermill_runs_a_template(beam):
    assert "Coupling beam CB1" in outputs_of(beam)
    assert "EXAMPLE" not in outputs_of(beam)


@pytest.mark.parametrize(("parameters", "message"), [
    ({}, "Set the parameters"),
    ({"project": PROJECT}, "Set the parameters"),
    ({"projet": PROJECT, "elemnt": "P1"}, 'no parameter "projet". Did you mean "project"'),
    ({"project": PROJECT, "element": "P1", "thickness": "1 m"}, 'no parameter "thickness"'),
    ({"project": PROJECT, "element": "CB1"}, "Use coupling_beam.ipynb"),
])  # fmt: skip
def test_under_papermill_a_wrong_parameter_is_an_error_and_never_the_example(
    papermills_kernel, tmp_path, parameters, message
):
    with pytest.raises(papermill.PapermillExecutionError, match=re.escape(message)):
        papermill.execute_notebook(SHIPPED / "pier.ipynb", tmp_path / "out.ipynb", parameters, km=papermills_kernel)
    assert "PASS" not in outputs_of(nbformat.read(tmp_path / "out.ipynb", as_version=4))


@pytest.mark.parametrize("kind", KINDS)
def test_opened_by_hand_a_template_says_that_it_shows_an_example_and_exports_to_html(kernel, kind):
    notebook = by_hand(kernel, kind)
    assert "**EXAMPLE**" in outputs_of(notebook)
    assert f"{kind.replace('_', ' ').capitalize()} {part(kind, Presenter).example[1]}" in outputs_of(notebook)
    assert "'output_type': 'error'" not in outputs_of(notebook)
    html, _ = HTMLExporter(template_name="basic").from_notebook_node(notebook)
    assert all(part in html for part in ("<table>", "<strong>PASS</strong>", "$$", "svg"))


def test_by_hand_one_parameter_without_the_other_is_an_error(kernel):
    assert "Set the parameters" in outputs_of(by_hand(kernel, "wall", 'element = "W1"'))


def test_outside_a_notebook_there_is_no_example():
    with pytest.raises(calclib.InputError, match="Set the parameters"):
        calclib.open_element("", "", template="wall")


def test_stock_nbconvert_writes_latex_with_the_tables_and_the_equations(beam, monkeypatch):
    monkeypatch.setenv("PATH", f"{Path(pypandoc.__file__).parent / 'files'}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setattr("nbconvert.preprocessors.SVG2PDFPreprocessor.convert_figure", lambda *_: "")  # needs Inkscape
    latex, _ = LatexExporter().from_notebook_node(beam)
    body = latex[latex.index(r"\begin{document}") :]
    assert all(part in body for part in (r"\begin{longtable}", r"\begin{aligned}", r"\textbf{PASS}", r"\adjustimage"))
    assert r"\$" not in body  # an equation that was taken for text
    assert not re.findall("[α-ωΑ-Ω≤≥]", body)  # the stock font drops them
