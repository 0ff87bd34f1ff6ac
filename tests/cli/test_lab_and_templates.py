"""The commands that copy out our notebooks. tests/widgets/test_browser.py starts the real JupyterLab."""

from pathlib import Path

import nbformat
import pytest
from typer.testing import CliRunner

from calclib.cli.app import app
from calclib.office.templates import SHIPPED
from tests.support import project_text


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Gives the result, with the command that would have started JupyterLab."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        started = []
        monkeypatch.setattr("subprocess.Popen", lambda command, **_: started.extend(command) or Stopped())
        return CliRunner().invoke(app, arguments), started

    return run


class Stopped:
    returncode = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        pass

    def poll(self):
        return 0


def test_lab_opens_a_working_copy_beside_the_project_and_leaves_authentication_alone(run):
    project = Path("job 7", "it's {a}.toml")
    project.parent.mkdir()
    project.write_text(project_text(), encoding="utf-8")
    done, command = run("lab", str(project))
    copy = project.with_name("it's {a}-workbench.ipynb")
    assert done.exit_code == 0
    assert command[-2:] == [str(copy.absolute()), f"--ServerApp.root_dir={project.parent.absolute()}"]
    assert nbformat.read(copy, as_version=4).cells[-1].source.endswith('calclib.workbench("it\'s {a}.toml")')

    copy.write_text("my notes", encoding="utf-8")
    run("lab", str(project))
    assert copy.read_text(encoding="utf-8") == "my notes"


def test_lab_with_no_project_opens_the_one_here_or_else_the_examples(run):
    assert str(Path("calclib-lab/notebooks/workbench.ipynb").absolute()) in run("lab")[1]
    assert Path("calclib-lab/examples/etabs/pier_forces.csv").is_file()
    Path("project.toml").write_text(project_text(), encoding="utf-8")
    assert str(Path("project-workbench.ipynb").absolute()) in run("lab")[1]


@pytest.mark.parametrize("text", [None, "", "format = ["])
def test_lab_starts_nothing_for_a_file_that_it_cannot_read(run, text):
    if text is not None:
        Path("p.toml").write_text(text, encoding="utf-8")
    done, command = run("lab", "p.toml")
    assert (done.exit_code, command, list(Path().glob("*.ipynb"))) == (2, [], [])


def test_templates_are_copied_out_never_over_the_offices_own_and_can_be_named_as_it_says(run):
    Path("office").mkdir()
    Path("office/pier.ipynb").write_text("ours", encoding="utf-8")
    done, _ = run("templates", "office")
    assert Path("office/wall.ipynb").read_bytes() == (SHIPPED / "wall.ipynb").read_bytes()
    assert Path("office/pier.ipynb").read_text(encoding="utf-8") == "ours"
    Path("p.toml").write_text(project_text() + done.output[done.output.index("[office]") :], encoding="utf-8")
    assert "office_least_thickness" in run("check", "p.toml", "--json")[0].output
