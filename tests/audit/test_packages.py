"""Real packages: verified, tampered with, rebuilt and resubmitted."""

import hashlib
import json
import shutil

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from calclib.cli.app import app
from tests.audit.test_compare import BEAM
from tests.support import ROOT

FORCES = "Beam,Load,V (kip),M (kip-ft)\nCB2,E1,150,450\nCB2,E2,100,300\n"
SECOND = BEAM[BEAM.index("[[coupling_beam]]") : BEAM.index("loads =")].replace("CB1", "CB2")
LINK = '[[forces]]\nfile = "../forces.csv"\ncolumns = { element = "Beam", load = "Load", V = "V", M = "M" }\n'
PROJECT = BEAM.replace("[project]", '[project]\nrevision = "A"') + SECOND + LINK
OFFICE_LINES = r"Our rule: $h = 2 \times 18\ \text{in} = 36\ \text{in}$, from $h = 2 \, b$."


def command(*arguments):
    done = CliRunner().invoke(app, list(map(str, arguments)))
    return done.exit_code, done.output


def run(project, out, *options):
    status, output = command("run", project, "--out", out, "--jobs", 1, *options)
    assert status == 0, output


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    """Two beams, one with linked forces from outside the project's folder, on an office's template."""
    folder = tmp_path_factory.mktemp("job")
    for name in ("model", "office"):
        (folder / name).mkdir()
    (folder / "forces.csv").write_text(FORCES, encoding="utf-8")
    (folder / "model" / "project.toml").write_text(PROJECT, encoding="utf-8")
    template = json.loads((ROOT / "templates" / "coupling_beam.ipynb").read_text(encoding="utf-8"))
    template["cells"].append({"cell_type": "markdown", "id": "ours", "metadata": {}, "source": OFFICE_LINES})
    (folder / "office" / "coupling_beam.ipynb").write_text(json.dumps(template), encoding="utf-8")
    run(folder / "model" / "project.toml", folder / "A", "--templates", folder / "office")
    return folder


@pytest.fixture
def package(job, tmp_path):
    return shutil.copytree(job / "A", tmp_path / "A")


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_bytes())


def edit(folder, name, old, new, *, rehash=False):
    content = (folder / name).read_bytes()
    assert old in content
    (folder / name).write_bytes(content.replace(old, new, 1))
    if rehash:
        before, after = (hashlib.sha256(each).hexdigest().encode() for each in (content, (folder / name).read_bytes()))
        listed = b'"%s": "' % name.encode()
        edit(folder, "manifest.json", listed + before, listed + after)


def test_a_package_verifies_and_says_what_it_could_not(package):
    (package / "Thumbs.db").write_bytes(b"")
    status, output = command("verify", package, "--recheck")
    assert status == 0, output
    assert all(f" {what}" in output for what in ("files", "substitutions", "ratios", "verdicts", "checks made afresh"))
    assert output.count("Not verified: elements/CB") == 2 and r"h = 2 \, b" in output
    assert "but for 2 of the office's own lines" in output


def test_the_manifest_has_each_files_hash_and_no_path_of_the_machine(job):
    files = manifest_of(job / "A")["files"]
    assert {"package.pdf", "results.json", "elements/CB2.ipynb", "inputs/templates/coupling_beam.ipynb"} < files.keys()
    for name, digest in files.items():
        content = (job / "A" / name).read_bytes()
        assert hashlib.sha256(content).hexdigest() == digest
        assert job.name.encode() not in content
    assert job.name not in (job / "A" / "manifest.json").read_text(encoding="ascii")


@pytest.mark.parametrize(
    "name",
    ["package.pdf", "results.json", "summary.xlsx", "elements/CB1.pdf", "elements/CB1.ipynb", "inputs/project.toml"],
)
def test_a_file_that_is_edited_or_missing_is_caught(package, name):
    (package / name).write_bytes((package / name).read_bytes() + b"\n")
    status, output = command("verify", package)
    assert status == 1 and f"MISMATCH: {name}: this file has been changed" in output
    (package / name).unlink()
    status, output = command("verify", package)
    assert status == 1 and f"MISMATCH: {name}: this file is missing" in output


@pytest.mark.parametrize("name", ["package final.pdf", "elements/CB3.pdf", "inputs/more/forces.csv"])
def test_a_file_that_is_added_is_caught(package, name):
    (package / name).parent.mkdir(exist_ok=True)
    (package / name).write_bytes(b"")
    status, output = command("verify", package)
    assert status == 1 and f"MISMATCH: {name}: this file is no part of the package" in output


@pytest.mark.parametrize(
    ("name", "old", "new", "fault"),
    [
        ("elements/CB1.ipynb", b"= 222.5", b"= 232.5", "the numbers give 222.49, but 232.5 is printed"),
        ("elements/CB1.ipynb", b"= 36\\\\ \\\\text{in}$, from", b"= 38\\\\ \\\\text{in}$, from", "but 38 is printed"),
        ("elements/CB1.ipynb", b'"cells"', b'"cell"', "not a notebook that can be read"),
        ("results.json", b"0.9517", b"0.9017", "0.952 PASS is printed, but results.json has 0.902 PASS"),
        ("results.json", b"0.9517", b"1.9517", "passes with no ratio of 1 or less"),
        ("results.json", b'"pass"', b'"fail"', "do not make the package FAIL"),
        ("inputs/project.toml", b"180 kip", b"190 kip", "The stored inputs have the hash"),
    ],
)
def test_an_edit_is_caught_though_the_manifest_is_made_to_match(package, name, old, new, fault):
    edit(package, name, old, new, rehash=True)
    status, output = command("verify", package)
    assert status == 1 and fault in output and "has been changed" not in output


def test_a_recheck_finds_results_that_the_inputs_do_not_give(package):
    edit(package, manifest_of(package)["inputs"]["sources"][1], b"150", b"190")
    _, output = command("verify", package, "--recheck")
    assert "CB2, Shear strength: results.json has 0.793 PASS, but the stored inputs give 1.005 FAIL" in output


def test_a_notebook_of_other_input_is_caught(package):
    edit(package, "manifest.json", manifest_of(package)["elements"][0]["input_sha256"].encode(), b"0" * 64)
    assert "elements/CB1.ipynb: this was not made from the input of CB1" in command("verify", package)[1]


def test_a_manifest_may_not_name_a_file_outside_its_folder(package):
    edit(package, "manifest.json", b'"summary.xlsx"', b'"../summary.xlsx"')
    assert command("verify", package)[0] == 1
    status, output = command("diff", package, package)
    assert status == 2 and "must lie within the package" in output


def test_folders_that_cannot_be_verified_get_a_plain_answer(package, tmp_path):
    status, output = command("verify", ROOT / "tests" / "compatibility" / "v0.1.0")
    assert status == 1 and "There is no manifest.json" in output and "Run the project again" in output
    assert command("verify", tmp_path)[0] == command("diff", tmp_path, package)[0] == 2
    (package / "UNFINISHED.txt").write_bytes(b"")
    status, output = command("verify", package)
    assert status == 1 and "was stopped" in output


def test_the_stored_inputs_rebuild_the_same_package_elsewhere(job, package, tmp_path):
    inputs = manifest_of(package)["inputs"]
    run(package / inputs["sources"][0], tmp_path / "again", "--templates", package / inputs["templates"])
    assert manifest_of(tmp_path / "again") == manifest_of(job / "A")
    assert (tmp_path / "again" / "package.pdf").read_bytes() == (job / "A" / "package.pdf").read_bytes()
    assert command("diff", package, tmp_path / "again") == (0, "Nothing has changed.\n")


def test_a_resubmittal_lists_the_changes_and_marks_their_sheets(job, package, tmp_path):
    (tmp_path / "model").mkdir()
    (tmp_path / "forces.csv").write_text(FORCES.replace("150", "160"), encoding="utf-8")
    (project := tmp_path / "model" / "project.toml").write_text(PROJECT.replace('"A"', '"B"'), encoding="utf-8")
    run(project, package, "--since", package, "--templates", job / "office")
    assert command("verify", package)[0] == 0

    status, output = command("diff", job / "A", package)
    lines = [" ".join(line.split()) for line in output.splitlines()]
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(package / "package.pdf").pages]
    first, last = manifest_of(package)["elements"][1]["pages"]
    sheets = pages[first - 1 : last]
    assert status == 0 and "CB1" not in output and "[project] revision A B" in lines
    # 150 and 160 kip over 0.85 x 222.5 kip
    for told, printed in (
        ("CB2 load E1, Vu 150 kip 160 kip", "160"),
        ("CB2 Shear strength 0.793 PASS 0.846 PASS", "0.846"),
    ):
        (line,) = (each for each in lines if each.startswith(told))
        assert printed in sheets[int(line.removeprefix(told).split()[0].strip(",")) - 1]
        assert any(told in page for page in pages[:first])

    marked = [number for number, page in enumerate(pages, start=1) if "Changed in revision B" in page]
    assert marked and all(first <= number <= last for number in marked)
    assert [n for n in range(first, last + 1) if "160" in pages[n - 1] and n not in marked] == []
    assert len(marked) < len(sheets)
