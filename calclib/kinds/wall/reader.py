"""Builds a wall from its table. A core has the same frame of stories."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Generic

from calclib.inputs.inheritance import K, Level, overlay, stack, story_heights
from calclib.inputs.loads import Setting
from calclib.inputs.problems import Place
from calclib.inputs.schema.loads import PlanarLoadKeys
from calclib.inputs.schema.shared import HeightKeys, LevelKeys, Named, WholeWallKeys
from calclib.kinds.core.keys import CoreTable
from calclib.kinds.wall.keys import SectionKeys, WallTable
from calclib.kinds.wall.story_reader import build_story, require_keys
from calclib.model.wall import Options, Story, Wall
from calclib.units.compare import above, at_least, below
from calclib.units.kinds import Kind


def build_wall(table: WallTable, setting: Setting, place: Place) -> Wall | None:
    """None if the wall has faults; they are reported to `place`."""
    frame = Frame(table, SectionKeys(), setting, place)
    check_whole_wall(table, table.height, setting, place)
    stories = []
    for index, (level, here) in enumerate(frame.levels()):
        owners: list[PlanarLoadKeys] = [*([table] if index == frame.critical else []), *table.story[index : index + 1]]
        loads = PlanarLoadKeys.model_construct(
            loads=[load for each in owners for load in each.loads], cases=[c for each in owners for c in each.cases]
        )
        stories.append(build_story(level.keys, loads, level.name, level.bottom, level.top, setting, here))
    if table.id is None or table.height is None or None in stories:
        return None
    built = [story for story in stories if story]
    return assemble_wall(table, table.id, table.description, table.height, built, frame.critical, frame.warnings)


def assemble_wall(
    table: HeightKeys,
    id_: str,
    description: str | None,
    h_w: float,
    stories: Sequence[Story],
    critical: int,
    warnings: Sequence[str],
) -> Wall:
    whole = overlay(WholeWallKeys(), table)
    reaches_top = at_least(stories[-1].top or 0.0, max(h_w, whole.wall_height or 0.0))
    is_assumed = isinstance(table, Named) and "single_critical_section" in table.assumed
    return Wall(
        id=id_,
        description=description,
        h_w=h_w,
        n_s=table.stories or (len(stories) - critical if reaches_top else None),
        delta_u=table.design_displacement,
        delta_e=table.elastic_displacement,
        single_critical_section=table.single_critical_section and not table.critical_stories,
        whole_height=whole.wall_height,
        whole_length=whole.wall_length,
        support=table.support,
        support_f_c=table.support_fc,
        hoop_extension=table.hoop_extension,
        options=Options(**table.options.model_dump()),
        stories=tuple(stories),
        critical_index=critical,
        warnings=tuple(warnings),
        hinges_are_assumed=is_assumed and not table.critical_stories,
        named_critical=tuple(at for at, story in enumerate(stories) if story.name in (table.critical_stories or ())),
        hinge_is_stated="single_critical_section" in table.model_fields_set,
        is_solid=isinstance(table, WallTable) and table.solid,
    )


def check_whole_wall(table: WholeWallKeys, height: float | None, setting: Setting, place: Place) -> None:
    faulty = setting.faulty & {"wall_height", "wall_length"}
    if (table.wall_height is None) != (table.wall_length is None) and not faulty:
        absent = "wall_height" if table.wall_height is None else "wall_length"
        place.report(absent, "this key is missing. Give wall_height and wall_length together, or neither.")
    if table.wall_height and height and below(table.wall_height, height):
        place.report("wall_height", "the entire wall cannot be lower than this segment of it. Mend either height.")


class Frame(Generic[K]):
    """The stories of a wall or a core, checked against its height."""

    def __init__(self, table: WallTable | CoreTable, blank: K, setting: Setting, place: Place) -> None:
        self._table, self._setting, self._place = table, setting, place
        require_keys(table, ("id", "height"), setting, place)
        self.critical = self._critical_index()
        self._check_stories()
        self._check_height()
        self._check_displacement()
        self._levels = list(stack(table, blank, self.critical))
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
        if len(set(named)) < len(named):
            place.report(key, "a story is listed twice. List it once.")
        if named and not table.story:
            place.report(key, "this wall has no stories. Give critical_height instead.")
        elif "name" not in self._setting.faulty:
            for name in (each for each in named if each not in names):
                place.report(key, f'there is no story "{name}". Use one of: {", ".join(map(str, names))}.')
        return min((names.index(name) for name in named if name in names), default=0)

    def _check_stories(self) -> None:
        table, place, faulty = self._table, self._place, self._setting.faulty
        entries: Sequence[LevelKeys] = table.story
        for index, entry in enumerate(entries):
            here = place.within(self._label(index))
            if entry.name is None and "name" not in faulty:
                here.report("name", 'this key is missing. Name the story, as in name = "L1".')
            if index == 0 and entry.height is None and "height" not in faulty:
                here.report("height", "this key is missing. Give the lowest story its floor-to-floor height.")
        for name, count in Counter(entry.name for entry in table.story if entry.name).items():
            if count > 1:
                place.within(f'story "{name}"').report("name", "another story has this name. Give each its own.")
        listed = len(table.story) - self.critical
        if table.stories is not None and table.stories < listed:
            place.report("stories", f"{listed} stories are listed from the critical section up. Make it that or more.")

    def _check_height(self) -> None:
        table, place = self._table, self._place
        if table.height is None or "height" in self._setting.faulty:
            return
        heights = story_heights(table)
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
