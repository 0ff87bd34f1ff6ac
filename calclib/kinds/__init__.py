"""The kinds of element. Each has a folder here and a template, and is registered in `KINDS`.

Shared code never asks which kind it has. It asks the kind for a part, which is loaded when it is first needed, so
that `calclib check` does without the figures and the widgets. docs/architecture.md lists the parts.
"""

import re
from functools import cache
from importlib import import_module
from typing import TypeVar

T = TypeVar("T")

KINDS = ("wall", "core", "pier", "column", "coupling_beam", "group")


def part(kind: str, type_: type[T]) -> T:
    """A kind's `Checker` is CHECKER in its checker.py, its `OfficeAccess` is OFFICE_ACCESS in office_access.py."""
    found = _load(kind, type_.__name__)
    assert isinstance(found, type_)
    return found


@cache
def _load(kind: str, type_name: str) -> object:
    name = re.sub("(?<!^)(?=[A-Z])", "_", type_name)
    return getattr(import_module(f"{__name__}.{kind}.{name.lower()}"), name.upper())
