"""Special reinforced-concrete structural walls, wall piers and coupling beams to ACI 318 section 18.10.

The public names are those in the `__all__` of `calclib`, `calclib.aci318` and `calclib.equation`.
Every other module is internal.
"""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from calclib.inputs.problems import InputError
from calclib.office.rules import office_check
from calclib.version import __version__

# The functions import what they need when they are called: the checks do without IPython and the widgets.
if TYPE_CHECKING:
    from calclib.api.open_element import Sheets
    from calclib.api.sheet import Sheet

__all__ = ["InputError", "__version__", "build_element", "office_check", "open_element", "open_project", "workbench"]


def open_project(project: str | os.PathLike[str]) -> "Sheets":
    """Reads a project file and checks all its elements, which it then gives by id."""
    from calclib.api.open_element import Sheets

    return Sheets(project)


def open_element(
    project: str | os.PathLike[str], element: str, *, input_sha256: str | None = None, template: str | None = None
) -> "Sheet":
    """Reads a project file and checks one of its elements, to be shown in a notebook.

    With `input_sha256` the file must have that hash, so that a sheet cannot come from other input than its package.
    A template gives its kind as `template`: its parameters are then checked, and opened by hand it shows an example.
    """
    from calclib.api.open_element import read_sheet

    return read_sheet(project, element, input_sha256, template)


def build_element(
    kind: str, code: str, *, building: Mapping[str, Any] | None = None, bar_system: str | None = None, **keys: Any
) -> "Sheet":
    """Checks an element that is given by the keys of a project file, with no file."""
    from calclib.api.open_element import build_sheet

    return build_sheet(kind, {"code": str(code), "bar_system": bar_system, "building": building}, keys)


def workbench(project: str | os.PathLike[str], element: str | None = None) -> object:
    """The workbench for a project file. As the last line of a JupyterLab cell, it shows itself."""
    from calclib.widgets.bench import Bench
    from calclib.widgets.workbench import Workbench

    return Workbench(Bench(project, element))
