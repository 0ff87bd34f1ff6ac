"""`calclib templates`."""

from pathlib import Path
from typing import Annotated

import typer

from calclib.cli.common import plain_errors
from calclib.inputs.files.shipped import copy_out


def register(app: typer.Typer) -> None:
    app.command()(templates)


def templates(folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the copies.")]) -> None:
    """Copy out the templates and an example of office checks, to make them your own."""
    with plain_errors():
        for path, is_new in copy_out("templates", folder).items():
            print(f"Wrote {path}" if is_new else f"Kept your {path}")
    print(
        "\nName those that you use in the project file, by their paths from its folder:\n\n[office]\n"
        f'checks = "{folder.name}/checks.py"\ntemplates = {{ wall = "{folder.name}/wall.ipynb" }}'
    )
