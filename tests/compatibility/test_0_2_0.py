"""A project and its package as release 0.2.0 wrote them."""

import json
import shutil
from pathlib import Path

import pytest
from pytest import approx
from typer.testing import CliRunner

import calclib
from calclib.audit.compare import compare
from calclib.audit.folder import read_folder
from calclib.cli.app import app
from tests.sheets.pages import squeezed, text_of

PACKAGE = Path(__file__).with_name("v0.2.0")
RESULTS = json.loads((PACKAGE / "results.json").read_bytes())


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)])


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return shutil.copytree(PACKAGE / "inputs", tmp_path_factory.mktemp("job") / "project") / "project.toml"


@pytest.fixture(scope="module")
def reissued(project):
    """Today's package, run over a copy of the old one and marked against it."""
    out = shutil.copytree(PACKAGE, project.parent.with_name("out"))
    result = run("run", project, "--out", out, "--since", PACKAGE, "--jobs", 1)
    assert result.exit_code == 0, result.output
    return out


def test_the_project_opens_with_its_linked_forces_and_its_office_check(project):
    beam = calclib.open_project(project)["CB1"]
    # 180 kip over 0.85 x 2 x 6.0 in² x 60 ksi x sin 18°, and 12 in over 16 in
    assert (beam["shear"].ratio, beam["office_minimum_width"].ratio) == approx((0.9518, 0.75), abs=1e-4)


def test_every_check_keeps_its_id_and_its_result(project):
    results = json.loads(run("check", project, "--json").stdout)
    assert (results["status"], results.keys() >= RESULTS.keys()) == ("pass", True)
    today = {check["id"]: check for check in results["elements"][0]["checks"]}
    for old in RESULTS["elements"][0]["checks"]:
        new = today[old["id"]]
        assert (new.keys() >= old.keys(), new["status"], new["ratio"]) == (True, old["status"], approx(old["ratio"]))
    old, new = (next(c for c in each["elements"][0]["checks"] if c["id"] == "shear") for each in (RESULTS, results))
    for name in ("V_n", "phi"):  # the values that are promised
        assert new["values"][name] == {**old["values"][name], "value": approx(old["values"][name]["value"])}


def test_the_old_package_verifies():
    result = run("verify", PACKAGE)
    assert (result.exit_code, "9 files, 23 verdicts, 38 substitutions" in result.output) == (0, True)


def test_an_edit_of_the_old_package_is_found(tmp_path):
    forces = shutil.copytree(PACKAGE, tmp_path / "out") / "inputs" / "forces.csv"
    forces.write_bytes(forces.read_bytes().replace(b"180", b"150"))
    result = run("verify", tmp_path / "out")
    assert (result.exit_code, "forces.csv" in result.output) == (1, True)


def test_it_runs_with_its_office_template_and_the_new_package_verifies(reissued):
    text = text_of((reissued / "package.pdf").read_bytes())
    assert [each for each in ("Office notes", "Office rule 2") if squeezed(each) not in text] == []
    assert run("verify", reissued, "--recheck").exit_code == 0


def test_the_two_packages_differ_in_no_input_and_in_no_ratio(reissued):
    changes = compare(read_folder(PACKAGE), read_folder(reissued))
    titles = {check["title"] for check in RESULTS["elements"][0]["checks"]}
    assert (changes.inputs, [each for each in changes.ratios if each.what in titles]) == ([], [])
    assert run("diff", PACKAGE, reissued).exit_code == 0
