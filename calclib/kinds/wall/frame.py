"""The stories of a wall, each with the keys that it inherits. A core has the same frame."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from calclib.inputs.inheritance import overlay
from calclib.inputs.problems import Place
from calclib.inputs.schema.shared import (
    EndTable,
    StackedTable,
    WebKeys,
)
from calclib.inputs.setting import Setting, require_keys
from calclib.kinds.wall.keys import SectionKeys
from calclib.model.loads import SIDES
from calclib.model.text import literal, repeated
from calclib.units.compare import above, at_least, below
from calclib.units.kinds import Kind

K = TypeVar("K", bound=WebKeys)


@dataclass(frozen=True)
class Level(Generic[K]):
    name: str | None
    keys: K
    bottom: float
    top: float | None
    warnings: tuple[str, ...] = ()


def _stack(wall: StackedTable, blank: K, critical: int) -> Iterator[Level[K]]:
    """Each story with all the keys that it has or inherits. A wall with no stories has one, with no name."""
    own, heights = overlay(blank, wall), wall.story_heights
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


class Frame(Generic[K]):
    """The stories of a wall or a core, checked against its height."""

    def __init__(self, table: StackedTable, blank: K, setting: Setting, place: Place) -> None:
        self._table, self._setting, self._place = table, setting, place
        require_keys(table, ("id", "height"), setting, place)
        self.critical = self._critical_index()
        self._check_stories()
        self._check_height()
        self._check_displacement()
        self._levels = list(_stack(table, blank, self.critical))
        self.warnings = [warning for level in self._levels for warning in level.warnings]
        reach, units = self._levels[-1].top, setting.code.units
        if reach and table.height and below(reach, table.height):
            self.warnings.append(
                f"The stories reach {units.text(reach, Kind.LENGTH)} of the wall's "
                f"{units.text(table.height, Kind.LENGTH)}. The wall above them is not checked."
            )

    def levels(self) -> Iterator[tuple[Level[K], Place]]:
        """Each story and where to report its faults. One that is inherited is reported only where it first stands."""
        if not self._table.story:
            yield self._levels[0], self._place
            return
        seen: set[str] = set()
        for index, level in enumerate(self._levels):
            label = self._label(index)
            here = Place(self._place.file, (*self._place.trail, label))
            yield level, here
            for problem in here.problems:
                if (fault := problem.replace(label, "", 1)) not in seen:
                    seen.add(fault)
                    self._place.problems.append(problem)

    def _label(self, index: int) -> str:
        name = self._table.story[index].name
        return f"story {index + 1}" if name is None else f'story "{name}"'

    def _critical_index(self) -> int:
        table, place = self._table, self._place
        names = [entry.name for entry in table.story]
        if table.critical_height is not None and table.story:
            place.report("critical_height", "this wall has stories. Name the story with critical_story instead.")
        key = "critical_stories" if table.critical_stories else "critical_story"
        named = table.critical_stories or ([table.critical_story] if table.critical_story else [])
        if table.critical_stories and table.critical_story:
            place.report(key, "give this or critical_story, not both.")
        if repeated(named):
            place.report(key, "a story is listed twice. List it once.")
        if named and not table.story:
            place.report(key, "this wall has no stories. Give critical_height instead.")
        elif "name" not in self._setting.faulty:
            for name in (each for each in named if each not in names):
                place.report(key, f'there is no story "{name}". Use one of: {", ".join(map(str, names))}.')
        return min((names.index(name) for name in named if name in names), default=0)

    def _check_stories(self) -> None:
        table, place, faulty = self._table, self._place, self._setting.faulty
        for index, entry in enumerate(table.story):
            here = place.within(self._label(index))
            if entry.name is None and "name" not in faulty:
                here.report("name", 'this key is missing. Name the story, as in name = "L1".')
            if index == 0 and entry.height is None and "height" not in faulty:
                here.report("height", "this key is missing. Give the lowest story its floor-to-floor height.")
        place.refuse_twins((entry.name for entry in table.story if entry.name), "story")
        listed = len(table.story) - self.critical
        if table.stories is not None and table.stories < listed:
            place.report("stories", f"{listed} stories are listed from the critical section up. Make it that or more.")

    def _check_height(self) -> None:
        table, place = self._table, self._place
        if table.height is None or "height" in self._setting.faulty:
            return
        heights = table.story_heights
        # Story heights are typed rounded, so their sum may pass the wall's height by a little.
        if above(sum(heights), 1.005 * table.height) or at_least(sum(heights[:-1]), table.height):
            total = self._setting.code.units.text(sum(heights), Kind.LENGTH)
            place.report("height", f"the stories add up to {total}, which is more than the wall's height. Mend either.")
        if table.splice and not heights and at_least(table.splice_height, table.height):
            place.report("splice_height", "this is above the top of the wall. Lower it.")
        if table.critical_height is not None and at_least(table.critical_height, table.height):
            place.report("critical_height", "the critical section must be below the top of the wall.")

    def _check_displacement(self) -> None:
        table, building = self._table, self._setting.building
        if table.elastic_displacement is None:
            return
        if table.design_displacement is not None:
            self._place.report("elastic_displacement", "give this or design_displacement, not both.")
        elif building.C_d is None or building.I_e is None:
            self._place.report("elastic_displacement", "this needs Cd and Ie. Add them to [building].")
