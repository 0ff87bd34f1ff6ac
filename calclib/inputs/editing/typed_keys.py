"""What a project says of one element at one story, as it was typed, and the edits that would change that."""

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit, edit_text
from calclib.inputs.problems import InputError
from calclib.inputs.schema.file import ELEMENT_TABLES, READERS, FileHead
from calclib.inputs.schema.shared import FLANGE_WIDTH_KEYS, LevelKeys
from calclib.inputs.values.fields import tidy_name
from calclib.inputs.values.respelling import keys_of, respelt
from calclib.model.loads import SIDES

Row = dict[str, Any]

DEFAULTS = "[defaults]"
LOAD_KEYS = ("loads", "cases")

_STORY_KEYS = {key.name for each in READERS.values() if each.story_table for key in keys_of(each.story_table).values()}
_INHERITED = _STORY_KEYS - {*LevelKeys.model_fields, *LOAD_KEYS}


@dataclass(frozen=True)
class Entry:
    """`origin` names the table that it is inherited from, and is empty if it is the story's own."""

    value: Any = None
    origin: str = ""


def _tables(parent: Mapping[str, Any], key: str) -> list[dict[str, Any]]:
    listed = parent.get(key)
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []


def element_tables(tables: Mapping[str, Any]) -> dict[str, tuple[str, dict[str, Any]]]:
    """Each element's kind and table, by id."""
    return {
        tidy_name(raw["id"]): (kind, raw) for kind in ELEMENT_TABLES for raw in _tables(tables, kind) if "id" in raw
    }


def _is_none(value: object) -> bool:
    return isinstance(value, str) and value.strip().lower() == "none"


def _find(table: Any, path: Sequence[str]) -> list[Any]:
    """What this table says of the key, in a list that is empty if it is silent."""
    for key in path:
        if _is_none(table):
            return [None]
        if not isinstance(table, dict):
            return []
        if key not in table:
            is_width = "flange" in path and key in FLANGE_WIDTH_KEYS  # any one of these replaces the others
            return [None] if is_width and table.keys() & set(FLANGE_WIDTH_KEYS) else []
        table = table[key]
    return [None if _is_none(table) else table]


class TypedKeys:
    """Keys are dotted, as in "ends.bars". A key that no story can have, such as "height", is the element's."""

    def __init__(self, document: Document, id_: str, story: str | None = None) -> None:
        """With no story, the critical one."""
        self.document, self.id = document, id_
        self.kind, self.table = element_tables(document.tables)[id_]
        self.stories = {tidy_name(raw.get("name", "")): raw for raw in _tables(self.table, "story")}
        named = tidy_name(self.table.get("critical_story", ""))
        self.critical = named if named in self.stories else next(iter(self.stories), None)
        self.story = story if story in self.stories else self.critical

    def _layers(self, head: str) -> Iterator[tuple[str, Any]]:
        """The tables that may give a key, from the farthest. The origin of the story's own is empty."""
        if head in LOAD_KEYS:
            yield "", self.table if self._owner([head]) is None else self.stories[self.story or ""]
            return
        yield "[options]", {"options": self.document.tables.get("options")}
        yield DEFAULTS, self.document.tables.get("defaults")
        if self.story is None or head not in _INHERITED:
            yield "", self.table
            return
        names = list(self.stories)
        here, critical = names.index(self.story), names.index(self.critical or "")
        yield "" if here == critical else self.critical or "", self.table
        for name in names[critical if here >= critical else 0 : here + 1]:
            yield "" if name == self.story else name, self.stories[name]

    def entry(self, key: str) -> Entry:
        head, *rest = path = key.split(".")
        shared, own = Entry(), None
        for origin, table in self._layers(head):
            for value in _find(table, ["ends", *rest] if head in SIDES else path):
                shared, own = Entry(value, origin), None
            if head in SIDES and isinstance(table, dict):
                if _is_none(table.get(head)):
                    own = None
                else:
                    own = next((Entry(value, origin) for value in _find(table, path)), own)
        return own or shared

    def _owner(self, path: Sequence[str]) -> str | None:
        """The story whose table takes an edit, or None for the element's own."""
        if self.story is None or path[0] not in _STORY_KEYS or path[0] in LevelKeys.model_fields:
            return None
        own = self.stories[self.story]
        if path[0] in LOAD_KEYS:
            return None if self.story == self.critical and path[0] in self.table and path[0] not in own else self.story
        heads = ("ends", *SIDES) if path[0] in ("ends", *SIDES) else path[:1]
        is_base = self.story == self.critical == next(iter(self.stories))
        return None if is_base and not any(_find(own, [head, *path[1:]]) for head in heads) else self.story

    def edits(self, key: str, value: Any) -> list[Edit]:
        """Sets the key from this story up. None clears the story's own value, or else takes the inherited one away."""
        head, *rest = path = key.split(".")
        owner = self._owner(path)
        table = self.table if owner is None else self.stories[owner]
        if isinstance(value, list) or key in LOAD_KEYS:
            return [Edit(self.kind, self.id, owner, *change) for change in self._row_changes(owner, key, value or [])]
        sides = SIDES if head == "ends" else ()
        keys = [key, *(".".join([side, *rest]) for side in sides if _find(table, [side, *rest]))]
        edits = [Edit(self.kind, self.id, owner, each, value) for each in keys]
        if value is None and edit_text(self.document.text, edits) == self.document.text:
            return [
                Edit(self.kind, self.id, owner, each, "none") for each in keys if self.entry(each).value is not None
            ]
        return edits

    def _row_changes(self, owner: str | None, key: str, rows: list[Any]) -> list[tuple[str, Any]]:
        """Row by row where that can be, which keeps the comments among them."""
        _, table = element_tables(_without_schedules(self.document)).get(self.id, ("", {}))
        if owner is not None:
            table = next((raw for raw in _tables(table, "story") if tidy_name(raw.get("name", "")) == owner), {})
        old, shown = _tables(table, key), self.entry(key).value or []
        if not all(isinstance(row, dict) for row in rows):
            return [(key, rows)]
        if key == "loads" and shown != old:
            rows = _overrides(rows, shown, old)
        for index in range(len(old) if rows else 0):
            if old[:index] + old[index + 1 :] == rows:
                return [(f"{key}.{index}", None)]
        if not old or len(rows) < len(old):
            return [(key, rows or (None if old or key in LOAD_KEYS else "none"))]
        changes: list[tuple[str, Any]] = []
        for index, (was, row) in enumerate(zip(old, rows, strict=False)):
            changes += [
                (f"{key}.{index}.{name}", row.get(name)) for name in was | row if was.get(name) != row.get(name)
            ]
        return changes + [(f"{key}.{index}", rows[index]) for index in range(len(old), len(rows))]

    def edited(self, changes: Mapping[str, Any]) -> Document:
        """A table among the changes is merged key by key. Raises InputError if the result cannot be read."""
        typed = self
        for key, value in _dotted(changes):
            document = typed.document.with_text(edit_text(typed.document.text, typed.edits(key, value)))
            typed = TypedKeys(document, self.id, self.story)
            if (
                key == "loads"
                and document.tables.get("schedule")
                and len(typed.entry(key).value or ()) != len(value or ())
            ):
                raise InputError(["key loads: a load from a schedule can be removed or renamed only there."])
        return typed.document


def _without_schedules(document: Document) -> dict[str, Any]:
    if "schedule" not in document.tables:
        return document.tables
    return respelt(tomllib.loads(document.text), FileHead, ELEMENT_TABLES)


def _overrides(rows: list[Row], shown: list[Row], typed: list[Row]) -> list[Row]:
    """Of loads that come from a schedule, only what differs, so that the rest still follows the schedule."""

    def same(row: Row, among: list[Row]) -> Row:
        return next((each for each in among if all(each.get(key) == row.get(key) for key in ("name", "at"))), {})

    overrides = []
    for row in rows:
        kept = {
            key: value for key, value in row.items() if key in same(row, typed) or same(row, shown).get(key) != value
        }
        if kept:
            overrides.append({key: row[key] for key in ("name", "at") if key in row} | kept)
    return overrides


def _dotted(changes: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in changes.items():
        if isinstance(value, Mapping):
            yield from _dotted(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
