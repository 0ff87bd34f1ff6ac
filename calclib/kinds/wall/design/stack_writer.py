"""Turns designed steel into the fewest edits of a project file, given how its stories inherit keys."""

import copy
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.design.keys import Keys, story_keys, value_text
from calclib.inputs.editing.edits import Edit, index_of
from calclib.kinds.core.model import Core
from calclib.kinds.wall.design.stack import file_key
from calclib.model.element import Element
from calclib.model.loads import SIDES
from calclib.model.wall import Wall
from calclib.units.edition import Edition

MARK = "proposed"


def _has(table: Any, key: str) -> bool:
    """Whether the table sets this key, or takes away a table that would hold it."""
    for part in key.split("."):
        if not isinstance(table, Mapping):
            return True
        if part not in table:
            return False
        table = table[part]
    return True


def _note(code: Edition, key: str, old: Any, new: Any) -> str:
    if old is None:
        return MARK
    if old == new:
        return f"{key.rpartition('.')[2]} as given"
    was = "other layers" if key == "layers" else value_text(code, key, old)
    return f"{MARK}; {key.rpartition('.')[2]} was {was}" if "." in key else f"{MARK}; was {was}"


def member_edits(code: Edition, element: Element, old: Keys, new: Keys) -> list[Edit]:
    """Of a pier, a column or a beam."""
    changed = {key: value for key, value in new.items() if value != old[key]}
    if old.get("diagonal.bars") and not new["diagonal.bars"]:
        changed = {key: value for key, value in changed.items() if "." not in key} | {"diagonal": None}
        old = old | {"diagonal": old["diagonal.bars"]}
    return [
        Edit(element.kind, element.id, None, key, value_text(code, key, value), _note(code, key, old[key], value))
        for key, value in changed.items()
    ]


@dataclass(frozen=True)
class _Value:
    """One key in one story."""

    old: Any
    new: Any
    is_own: bool  # set by the story itself, and not inherited
    applies: bool = True


class StackWriter:
    def __init__(self, code: Edition, tables: Mapping[str, Any], element: Wall | Core) -> None:
        self.code, self.element = code, element
        self.frame = element.segments[0] if isinstance(element, Core) else element
        self.table = tables[element.kind][index_of(tables[element.kind], "id", element.id)]
        self.stories: list[Any] = self.table.get("story") or [self.table]
        self.every_table = [tables.get("defaults", {}), self.table, *self.stories]

    def _edit(self, index: int, key: str, text: Any, note: str) -> tuple[int, Edit]:
        return index, Edit(self.element.kind, self.element.id, self.frame.stories[index].name, key, text, note)

    def _starts_afresh(self, index: int) -> bool:
        return index in (0, self.frame.critical_index)

    def _series(self, key: str, values: Sequence[_Value]) -> Iterator[tuple[int, Edit]]:
        """A story needs the key if it would otherwise have, or inherit, another value."""
        written: list[Any] = []
        for index, value in enumerate(values):
            if value.is_own or self._starts_afresh(index) or not value.applies:
                written = []
            if value.applies and value.new != (written or [value.old])[0]:
                written = [value.new]
                text = value_text(self.code, key, value.new)
                yield self._edit(index, key, text, _note(self.code, key, value.old, value.new))

    def wall(self, new: Wall) -> list[Edit]:
        assert isinstance(self.element, Wall)
        olds, news = ([story_keys(story) for story in wall.stories] for wall in (self.element, new))
        edits: list[tuple[int, Edit]] = []
        for key in olds[0]:
            side, _, rest = key.partition(".")
            names = [key, f"ends.{rest}"] if rest else [key]
            is_shared = bool(rest) and self._is_shared(rest.startswith("flange"), olds, news)
            if is_shared and side == "right":
                continue
            values = [
                _Value(
                    old[key],
                    designed[key],
                    any(_has(table, name) for name in names),
                    "flange" not in key or getattr(story, side).flange is not None,
                )
                for old, designed, table, story in zip(olds, news, self.stories, new.stories, strict=True)
            ]
            edits += self._series(names[is_shared], values)
        return [edit for _, edit in sorted(edits, key=lambda pair: pair[0])]

    def _is_shared(self, of_flange: bool, olds: Sequence[Keys], news: Sequence[Keys]) -> bool:
        """Whether `ends` can say it of both."""
        keys = [
            key.removeprefix("left.") for key in olds[0] if key.startswith("left.") and ("flange" in key) == of_flange
        ]
        if any(isinstance(table.get("ends"), str) for table in self.every_table):
            return False
        if any(_has(table, f"{side}.{key}") for table in self.every_table for side in SIDES for key in keys):
            return False
        if of_flange and any(bool(story.left.flange) != bool(story.right.flange) for story in self.frame.stories):
            return False
        return all(each[f"left.{key}"] == each[f"right.{key}"] for each in news for key in keys)

    def core(self, new: Core) -> list[Edit]:
        """The core's own keys say what most legs have, and its list of legs says the rest."""
        assert isinstance(self.element, Core)
        values: dict[str, list[_Value]] = {}
        edits, given, written = [], self.table.get("legs"), None
        for index, table in enumerate(self.stories):
            if "legs" in table or self._starts_afresh(index):
                given, written = table.get("legs", self.table.get("legs")), None
            legs = copy.deepcopy(given)
            for name, places in self._places(new, index, legs).items():
                free = [(old, value) for own, key, old, value in places if own is None or not _has(own, key)]
                jambs = [(old, value) for own, _, old, value in places if own is None]
                old, common = Counter(jambs or free or [(None, None)]).most_common(1)[0][0]
                series = values.setdefault(name, [_Value(None, None, True, False)] * len(self.stories))
                series[index] = _Value(old, common, _has(table, name), bool(free))
                for own, key, old, value in places:
                    if own is not None and value != (old if _has(own, key) else common):
                        tip, _, last = key.rpartition(".")
                        if tip and not isinstance(own.get(tip), dict):
                            own[tip] = {}
                        (own[tip] if tip else own)[last] = value_text(self.code, key, value)
            if legs != (written or given):
                edits.append(self._edit(index, "legs", written := legs, f"{MARK}: the steel of some legs"))
        for name, series in values.items():
            edits += self._series(name, series)
        return [edit for _, edit in sorted(edits, key=lambda pair: (pair[0], pair[1].key == "legs"))]

    def _places(self, new: Core, index: int, legs: Any) -> dict[str, list[tuple[Any, str, Any, Any]]]:
        """For each key of the core, wherever it serves: the leg's table and key that could override it, and values."""
        assert isinstance(self.element, Core)
        plan = new.stories[index]
        places: dict[str, list[tuple[Any, str, Any, Any]]] = {}
        for at in plan.present:
            name = plan.placements[at].leg
            walls = self.element.segments[at], new.segments[at]
            olds, news = (story_keys(wall.stories[index]) for wall in walls)
            leg, is_cage = legs[index_of(legs, "name", name)], walls[0].stories[index].is_one_cage
            for key in (key for key in olds if key != "layers" and "flange" not in key):
                side, _, rest = key.partition(".")
                if is_cage and key not in ("horizontal", "web_ties"):
                    continue
                is_jamb = any(
                    plan.placements[other].leg == name and (other < at if side == "left" else other > at)
                    for other in plan.present
                )
                own = None if key == "web_ties" or (rest and is_jamb) else leg
                own_key = f"{'start' if side == 'left' else 'end'}.{rest}" if rest else key
                places.setdefault(file_key(new, at, index, key), []).append((own, own_key, olds[key], news[key]))
        return places
