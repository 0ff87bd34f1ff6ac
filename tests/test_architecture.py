"""The shape of the package, and what it has promised."""

import ast
import inspect
import re
import runpy
import subprocess
import sys

import pytest

import calclib
from calclib import aci318, equation
from calclib.elements.checker import Checker
from calclib.inputs import schema
from calclib.inputs.values.fields import Table
from calclib.kinds import KINDS, part
from tests.support import ROOT, read

# A package may import only those after it.
LAYERS = [
    *("cli", "widgets", "batch", "audit", "report", "design", "etabs", "elements", "inputs", "tables"),
    *("loads", "results", "model", "aci318", "section", "equation", "units"),
]


def doc(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_one_way(layer):
    imported = {
        node.module.split(".")[1]
        for path in (ROOT / "calclib" / layer).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("calclib.")
    }
    assert imported <= {*LAYERS[LAYERS.index(layer) :], "version"}


def test_every_public_name_is_documented():
    names = [*calclib.__all__, *aci318.__all__, *equation.__all__]
    assert [name for name in names if not re.search(rf"\b{name}\b", doc("docs/python.md"))] == []


@pytest.mark.parametrize("name", aci318.__all__)
def test_each_public_equation_has_the_arguments_that_the_docs_promise(name):
    _, *arguments = inspect.signature(getattr(aci318, name)).parameters
    assert f"`{name}` | {', '.join(arguments)} |" in doc("docs/python.md")


def test_every_input_key_is_documented():
    tables = [each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, Table)]
    keys = {field.alias or name for table in tables for name, field in table.model_fields.items()}
    pages = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
    assert [key for key in keys if not re.search(rf"[`\[.]{key}[`\] ]", pages)] == []


def test_every_check_is_documented():
    ids = {each.provision.id for kind in KINDS for each in part(kind, Checker).procedures}
    pages = "".join(map(doc, ("docs/checks.md", "docs/cores.md", "docs/members.md")))
    assert [id_ for id_ in ids if f"`{id_}`" not in pages] == []


def test_the_table_of_clauses_is_current_and_has_every_subsection():
    page = runpy.run_path(str(ROOT / "tools" / "clauses.py"))["page"]()
    assert doc("docs/clauses.md") == page
    assert {int(number) for number in re.findall(r"^\| 18\.10\.(\d+)", page, re.M)} == set(range(1, 12))


def test_the_python_examples_run(tmp_path, monkeypatch):
    script = tmp_path / "examples.py"
    script.write_text("\n".join(re.findall(r"```python\n(.*?)```", doc("docs/python.md"), re.S)), encoding="utf-8")
    monkeypatch.chdir(ROOT)
    names = runpy.run_path(str(script))
    assert (repr(names["V_n"]), repr(names["b_min"])) == ("2049 kip", "15 in")
    assert names["wall"].results["status"] == "pass"


def test_the_input_example_reads():
    (example,) = re.findall(r"```toml\n(format = .*?)```", doc("docs/input.md"), re.S)
    assert [story.name for story in read(example).elements[0].stories] == ["L1", "L2"]


def test_every_link_in_the_docs_leads_somewhere():
    broken = []
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target, heading in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
            path = page.parent / (target or page.name)
            text = path.read_text(encoding="utf-8") if heading and path.exists() else ""
            anchors = [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall("#+ (.+)", text)]
            if not path.exists() or (heading and heading not in anchors):
                broken.append(f"{page.name}: {target}#{heading}")
    assert broken == []


def test_the_checks_import_nothing_slow():
    script = "import sys, calclib.cli.app, calclib.elements.project; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8", check=True).stdout
    slow = {"IPython", "ipywidgets", "matplotlib", "nbformat", "pandas", "papermill", "typst"}
    assert slow & set(loaded.split()) == set()
