"""Keeps a template from running on anything but what was meant.

papermill only warns of a parameter that is misspelt, and says nothing of one that is missing.
"""

import ast
from itertools import pairwise
from pathlib import Path

from IPython.core.getipython import get_ipython

from calclib.inputs.files.shipped import shipped
from calclib.inputs.problems import InputError
from calclib.kinds import part
from calclib.office.notebook_file import PARAMETERS
from calclib.sheets.presenter import Presenter
from calclib.spelling import suggestion

_INJECTED = "# Parameters\n"  # how papermill begins the cell that it adds


def _assigned(cell: str) -> list[str]:
    try:
        names = (node for node in ast.walk(ast.parse(cell)) if isinstance(node, ast.Name))
        return [name.id for name in names if isinstance(name.ctx, ast.Store)]
    except (SyntaxError, ValueError):
        return []


def refuse_unknown_parameters() -> None:
    """Compares the cell that papermill added with the one before it, in which the template declares its own."""
    shell = get_ipython()
    cells = shell.history_manager.input_hist_parsed if shell and shell.history_manager else []
    problems: list[str] = []
    for before, cell in pairwise(cells):
        declared = _assigned(before)
        if cell.startswith(_INJECTED) and set(PARAMETERS) <= set(declared):
            problems = [_unknown(name, declared) for name in _assigned(cell) if name not in declared]
        elif set(PARAMETERS) <= set(_assigned(cell)):  # the notebook is being run again from its top
            problems = []
    if problems:
        raise InputError(problems)


def _unknown(name: str, declared: list[str]) -> str:
    mend = suggestion(name, declared, f"It has {', '.join(declared)}; inputs go in the project file.")
    return f'This template has no parameter "{name}".{mend}'


def example_for(kind: str) -> tuple[Path, str] | None:
    """Only with a person at the notebook: JupyterLab offers to answer `input()`, and papermill does not."""
    kernel = getattr(get_ipython(), "kernel", None)
    if kernel is None or not kernel.get_parent().get("content", {}).get("allow_stdin"):
        return None
    file, id_ = part(kind, Presenter).example
    return shipped("examples") / file, id_
