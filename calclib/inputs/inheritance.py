"""How keys pass from [defaults] to a wall, and from one story to the next."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from calclib.inputs.schema.shared import FLANGE_WIDTH_KEYS, EndTable, FlangeTable, WebKeys
from calclib.inputs.values.fields import Table
from calclib.kinds.core.keys import CoreTable
from calclib.kinds.wall.keys import SectionKeys, WallTable
from calclib.model.loads import SIDES
from calclib.model.text import literal
from calclib.units.compare import above

T = TypeVar("T", bound=Table)
K = TypeVar("K", bound=WebKeys)


def overlay(base: T, top: Table | None) -> T:
    """`base` with the keys that `top` sets. Tables merge key by key; lists and values are replaced."""
    if top is None:
        return base
    changes: dict[str, Any] = {}
    if isinstance(top, FlangeTable) and top.model_fields_set & set(FLANGE_WIDTH_KEYS):
        changes = dict.fromkeys(FLANGE_WIDTH_KEYS)
    if isinstance(base, SectionKeys) and isinstance(top, SectionKeys) and "ends" in top.model_fields_set:
        sides = {side: _yield_to(getattr(base, side), top.ends) for side in SIDES}
        return _merge(
            base.model_copy(update={side: keys for side, keys in sides.items() if getattr(base, side)}), top, changes
        )
    return _merge(base, top, changes)


def _merge(base: T, top: Table, changes: dict[str, Any]) -> T:
    for key in top.model_fields_set & type(base).model_fields.keys():
        old, new = getattr(base, key), getattr(top, key)
        changes[key] = overlay(old, new) if isinstance(old, Table) and isinstance(new, Table) else new
    return base.model_copy(update=changes)


def _yield_to(side: EndTable | None, ends: EndTable | None) -> EndTable | None:
    """`ends` describes both boundaries, so it also replaces what an earlier table said of one of them."""
    if side is None or ends is None:
        return None
    shared = side.model_fields_set & ends.model_fields_set
    return overlay(side, EndTable().model_copy(update={key: getattr(ends, key) for key in shared}))


def story_heights(wall: WallTable | CoreTable) -> list[float]:
    heights: list[float] = []
    for entry in wall.story:
        heights.append(entry.height or (heights[-1] if heights else 0.0))
    return heights


@dataclass(frozen=True)
class Level(Generic[K]):
    name: str | None
    keys: K
    bottom: float
    top: float | None
    warnings: tuple[str, ...] = ()


def stack(wall: WallTable | CoreTable, blank: K, critical: int) -> Iterator[Level[K]]:
    """Each story with all the keys that it has or inherits. A wall with no stories has one, with no name."""
    own, heights = overlay(blank, wall), story_heights(wall)
    if not heights:
        yield Level(None, own, wall.critical_height or 0.0, None)
        return
    section, bottom, clear_height_is_for = own, 0.0, heights[critical]
    for index, height in enumerate(heights):
        entry = wall.story[index]
        # The wall's own keys describe the critical section, so a basement's changes stop there.
        inherited = own if index == critical else section
        section = keys = overlay(inherited, entry)
        warnings: list[str] = []
        if isinstance(entry, SectionKeys) and isinstance(inherited, SectionKeys):
            warnings += _replaced_sides(entry, inherited)
        if index == critical or "clear_height" in entry.model_fields_set:
            clear_height_is_for = height
        if section.clear_height and above(height, clear_height_is_for):
            keys = section.model_copy(update={"clear_height": section.clear_height + height - clear_height_is_for})
            warnings.append("is taller than the story whose clear_height it inherits, so that is raised to match.")
        name = literal(entry.name or "")
        yield Level(entry.name, keys, bottom, bottom + height, tuple(f"Story {name} {each}" for each in warnings))
        bottom += height


def _replaced_sides(entry: SectionKeys, inherited: SectionKeys) -> Iterator[str]:
    for side in SIDES:
        earlier, restated = (getattr(keys, side) or EndTable() for keys in (inherited, entry))
        replaced = (entry.ends or EndTable()).model_fields_set & earlier.model_fields_set - restated.model_fields_set
        if replaced:
            yield f"sets {', '.join(sorted(replaced))} for both ends, in place of what the {side} end had of its own."
