"""Proposed values as edits of a project file, each marked with what it replaced."""

from collections.abc import Sequence
from typing import Any

from calclib.design.keys import Keys, value_text
from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit, edit_tables
from calclib.model.element import Element
from calclib.units.edition import Edition

MARK = "proposed"


def edited(document: Document, edits: Sequence[Edit]) -> Document:
    return document.with_tables(edit_tables(document.tables, edits))


def note_of(code: Edition, key: str, old: Any, new: Any) -> str:
    if old is None:
        return MARK
    if old == new:
        return f"{key.rpartition('.')[2]} as given"
    was = "other layers" if key == "layers" else value_text(code, key, old)
    return f"{MARK}; {key.rpartition('.')[2]} was {was}" if "." in key else f"{MARK}; was {was}"


def member_edits(code: Edition, element: Element, old: Keys, new: Keys) -> list[Edit]:
    """Of an element that has one section. A table whose bars go is taken out whole."""
    changed = {key: value for key, value in new.items() if value != old[key]}
    for table in [key.removesuffix(".bars") for key in changed if key.endswith(".bars") and not new[key]]:
        changed = {key: value for key, value in changed.items() if not key.startswith(f"{table}.")} | {table: None}
        old = old | {table: old[f"{table}.bars"]}
    return [
        Edit(element.kind, element.id, None, key, value_text(code, key, value), note_of(code, key, old[key], value))
        for key, value in changed.items()
    ]
