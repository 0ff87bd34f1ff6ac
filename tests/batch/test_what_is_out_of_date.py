"""What makes an element's sheets out of date, and what does not."""

import shutil
from dataclasses import replace

import pytest

from calclib.batch import program_identity
from calclib.batch.plan_jobs import plan_jobs
from calclib.batch.result_json import to_record
from calclib.elements.checker import check_element
from calclib.inputs.project import read_project
from calclib.model.fingerprint import element_sha256, excerpt
from calclib.model.project import Statement
from tests.batch.runs import CHECKS
from tests.support import ROOT, WALL, merged, project_text, read

LINE = {"group": [{"id": "G", "members": ["W1", "W2"]}]}
EVERY = {"W1", "W2", "W3", "G"}


@pytest.fixture
def changed(site):
    """The elements whose key differs from that of three walls, two of them in a group."""

    def keys():
        project = read_project(site.file)
        jobs = plan_jobs(project, site.file, project.elements, site.templates)
        return {id_: job.key(on_cluster=False) for id_, job in jobs.items()}

    def changed(edit):
        before = keys()
        edit()
        return {id_ for id_, key in keys().items() if key != before.get(id_)}

    site.write("W1", "W2", "W3", top=LINE)
    return changed


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ({"W3": {"thickness": "16.0001 in"}}, {"W3"}),
        ({"W3": {"description": "North"}}, {"W3"}),
        ({"W3": {"loads": [{**WALL["loads"][0], "Mu": "14001 kip-ft"}]}}, {"W3"}),
        ({"W3": {"options": {"boundary_method": "stress"}}}, {"W3"}),
        ({"W1": {"fc": "6 ksi"}}, {"W1", "W2", "G"}),
        ({"top": {"group": [{"id": "G", "members": ["W1", "W3"]}]}}, EVERY),
        ({"top": {"group": [{**LINE["group"][0], "description": "Grid A"}]}}, {"W1", "W2", "G"}),
        ({"top": {**LINE, "code": "ACI 318-25"}}, EVERY),
        ({"top": {**LINE, "building": {"height": "50 ft"}}}, EVERY),
        ({"top": {**LINE, "project": {"date": "1 May"}}}, EVERY),
        ({"top": {**LINE, "project": {"level": "full"}}}, EVERY),
        ({"top": {**LINE, "defaults": {"epoxy": True}}}, EVERY),
    ],
)
def test_an_edit_outdates_just_the_elements_that_it_bears_on(site, changed, edit, expected):
    assert changed(lambda: site.write("W1", "W2", "W3", **{"top": LINE, **edit})) == expected


def test_comments_order_and_another_element_outdate_nothing(site, changed):
    def edit():
        site.write("W4", "W3", "W1", "W2", top=LINE)
        site.file.write_text(f"# A note\n{site.file.read_text(encoding='utf-8')}", encoding="utf-8")

    assert changed(edit) == {"W4"}


def test_linked_forces_outdate_the_element_that_they_load(site, changed):
    columns = {"element": "Wall", "load": "Load", "P": "P (kip)", "V": "V (kip)", "M": "M (kip-ft)"}
    link = {"file": "forces.csv", "compression": "positive", "seismic": ["E2"], "columns": columns}
    site.write("W1", "W2", "W3", top={**LINE, "forces": [link]})

    def export(*moments):
        rows = [f"W{number},E2,1000,300,{moment}" for number, moment in enumerate(moments, start=1)]
        (site.folder / "forces.csv").write_text("\n".join([",".join(columns.values()), *rows]), encoding="utf-8")

    export(9000, 9000, 9000)
    assert changed(lambda: export(9000, 9000, 9000.5)) == {"W3"}
    assert changed(lambda: export(9001, 9000, 9000.5)) == {"W1", "W2", "G"}


def test_an_offices_checks_outdate_everything(site, changed):
    def write(kind):
        (site.folder / "checks.py").write_text(CHECKS.format(kind=repr(kind)), encoding="utf-8")

    write("wall")
    assert changed(lambda: site.write("W1", "W2", "W3", top={**LINE, "office": {"checks": "checks.py"}})) == EVERY
    assert changed(lambda: write("core")) == EVERY


def test_a_template_and_the_image_that_it_links_outdate_their_kind(site, changed):
    walls = EVERY - {"G"}
    assert changed(lambda: site.template(text="![](logo.svg)")) == walls
    assert changed(lambda: (site.templates / "logo.svg").write_bytes(b"<svg/>")) == walls
    assert changed(lambda: (site.templates / "logo.svg").write_bytes(b"<svg />")) == walls
    assert changed(lambda: site.template(text="![](logo.svg).")) == walls


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("print(input_sha256)", EVERY - {"G"}),
        ("own = open_element(project, element, input_sha256=input_sha256)", {"W3"}),
    ],
)
def test_only_a_template_that_prints_the_projects_hash_follows_the_whole_project(site, changed, code, expected):
    site.template(code)
    assert changed(lambda: site.write("W1", "W2", "W3", top=LINE, W3={"fc": "6 ksi"})) == expected


def test_the_programs_source_its_version_and_its_libraries_outdate_everything(changed, monkeypatch, tmp_path):
    copy = shutil.copytree(program_identity.PACKAGE, tmp_path / "calclib", ignore=shutil.ignore_patterns("__pycache__"))
    assert changed(lambda: monkeypatch.setattr(program_identity, "PACKAGE", copy)) == set()
    for path in (copy / "aci318" / "shear.py", next(copy.rglob("*.typ"))):
        assert changed(lambda path=path: path.write_bytes(path.read_bytes() + b" ")) == EVERY
    assert changed(lambda: monkeypatch.setattr(program_identity, "__version__", "99")) == EVERY
    assert changed(lambda: monkeypatch.setattr(program_identity.metadata, "version", lambda _: "99")) == EVERY


@pytest.mark.parametrize("part", ["assumptions", "unresolved", "provenance"])
def test_a_statement_bears_on_its_element_or_on_all(part):
    project = read(project_text(top={"wall": [WALL, merged(WALL, {"id": "W2"})]}))
    for about, differs in (("W1", True), (None, True), ("W2", False)):
        stated = replace(project, **{part: (Statement(about, "Assumed."),)})
        assert (element_sha256(stated, "W1") != element_sha256(project, "W1")) == differs


def test_an_excerpt_has_the_hash_and_gives_the_results_of_the_whole_project():
    project = read_project(ROOT / "examples" / "piers_and_beam.toml")
    for element in project.elements:
        part = excerpt(project, element.id)
        assert element_sha256(part, element.id) == element_sha256(project, element.id)
        assert to_record(check_element(part, element).result) == to_record(check_element(project, element).result)
