"""`calclib lab`."""

import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from calclib.cli.common import Exit, plain_errors
from calclib.inputs.document import read_document
from calclib.inputs.files.shipped import copy_out, shipped, write_new
from calclib.inputs.problems import InputError

_NOTEBOOK = "workbench.ipynb"
_SAMPLES = Path("calclib-lab")


def register(app: typer.Typer) -> None:
    app.command()(lab)


def lab(
    project_file: Annotated[
        Path | None,
        typer.Argument(metavar="[PROJECT.toml]", help="Default: project.toml if it is here, or else an example."),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open a browser, or only print the address.")] = True,
    port: Annotated[int | None, typer.Option(min=1, max=65535, help="Default: 8888, or the next that is free.")] = None,
) -> None:
    """Open the workbench in JupyterLab."""
    with plain_errors():
        if project_file is None and Path("project.toml").is_file():
            project_file = Path("project.toml")
        root, notebook = (project_file.parent, working_copy(project_file)) if project_file else _samples()
        print(f"Opening {notebook}. Run its cell with Shift+Enter. Ctrl+C here stops JupyterLab.", flush=True)
        command = [sys.executable, "-P", "-m", "jupyterlab", str(notebook.absolute())]
        command += [f"--ServerApp.root_dir={root.absolute()}", *(["--no-browser"] * (not browser))]
        command += [f"--port={port}"] if port else []
        status = _serve(command)
    raise typer.Exit(Exit.NOT_RUN if status else Exit.PASSED)


def _serve(command: list[str]) -> int:
    # This environment's kernel comes before any other of the same name, which may not have calclib.
    with subprocess.Popen(command, env={**os.environ, "JUPYTER_PREFER_ENV_PATH": "1"}) as server:
        before = signal.signal(signal.SIGTERM, lambda *_: server.terminate())  # or it would outlive this command
        while server.poll() is None:
            with suppress(KeyboardInterrupt):  # JupyterLab gets it too, and asks before it stops
                server.wait()
        signal.signal(signal.SIGTERM, before)
    return server.returncode


def _samples() -> tuple[Path, Path]:
    for name in ("notebooks", "examples"):
        copy_out(name, _SAMPLES / name)
    return _SAMPLES, _SAMPLES / "notebooks" / _NOTEBOOK


def working_copy(project_file: Path) -> Path:
    """Beside the project. One that exists is the user's, and is opened as it is."""
    if not read_document(project_file).tables:
        raise InputError([f"{project_file}: the file is empty. Start one with `calclib new`."])
    notebook = json.loads((shipped("notebooks") / _NOTEBOOK).read_text(encoding="utf-8"))
    (cell,) = (cell for cell in notebook["cells"] if cell["cell_type"] == "code")
    cell["source"] = ["import calclib\n", "\n", f"calclib.workbench({project_file.name!r})"]
    path = project_file.with_name(f"{project_file.stem}-{_NOTEBOOK}")
    write_new(path, json.dumps(notebook, indent=1).encode("ascii"))
    return path
