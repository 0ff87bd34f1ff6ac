"""Reads each element's table, over the defaults, and hands it to the builder for its kind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.inputs.disclosures import Disclosures
from calclib.inputs.forces.joining import LinkedForces, Loaded
from calclib.inputs.inheritance import overlay
from calclib.inputs.loads import Setting
from calclib.inputs.problems import Place
from calclib.inputs.schema.file import ELEMENT_TABLES, DefaultsTable, FileHead
from calclib.inputs.schema.shared import HeightKeys, Labelled, LevelKeys, Named, OptionsTable, WholeWallKeys
from calclib.inputs.story_order import check_order, contradiction
from calclib.inputs.values.bars import BarReader
from calclib.inputs.values.validate import Validated, validate
from calclib.kinds.core.keys import CoreTable
from calclib.kinds.core.reader import build_core
from calclib.kinds.coupling_beam.keys import BeamTable
from calclib.kinds.coupling_beam.reader import build_beam
from calclib.kinds.group.keys import GroupTable
from calclib.kinds.group.reader import build_group
from calclib.kinds.pier.keys import ColumnTable, PierTable
from calclib.kinds.pier.reader import build_pier
from calclib.kinds.wall.keys import WallTable
from calclib.kinds.wall.reader import build_wall
from calclib.loads.reversal import push_both_ways
from calclib.model.element import Element
from calclib.model.group import WallLine
from calclib.model.loads import Load
from calclib.model.project import Building


@dataclass(frozen=True)
class _Entry:
    kind: str
    own: Validated[Named]
    place: Place


def _entries(head: FileHead, reader: BarReader, place: Place) -> Iterator[_Entry]:
    for kind, table in ELEMENT_TABLES.items():
        for number, raw in enumerate(getattr(head, kind), start=1):
            here = place.within(f'{kind} "{raw["id"]}"' if "id" in raw else f"{kind} {number}")
            yield _Entry(kind, validate(table, raw, here, reader), here)


def read_elements(
    head: FileHead,
    building: Building,
    reader: BarReader,
    forces: LinkedForces,
    said: Disclosures,
    place: Place,
    *,
    edition_is_known: bool,
) -> tuple[Element, ...]:
    options = validate(OptionsTable, head.options, place.within("[options]"), reader).table
    defaults = validate(DefaultsTable, head.defaults, place.within("[defaults]"), reader)
    shared = overlay(DefaultsTable(options=options), defaults.table)
    entries = list(_entries(head, reader, place))
    kinds: dict[str, str] = {}
    for entry in entries:
        if entry.own.table.id in kinds:
            entry.place.report("id", "another element has this id. Give each its own.")
        elif entry.own.table.id is not None:
            kinds[entry.own.table.id] = entry.kind
    line_of = {
        member: group
        for group in (entry.own.table for entry in entries)
        if isinstance(group, GroupTable) and group.wall_height and group.wall_length
        for member in group.members or ()
    }

    elements: list[Element] = []
    for entry in entries:
        table = ELEMENT_TABLES[entry.kind]()
        if entry.kind != "group":
            line = line_of.get(entry.own.table.id or "")
            table = overlay(overlay(table, shared), overlay(WholeWallKeys(), line))
        table = overlay(table, entry.own.table)
        is_declared = isinstance(table, Labelled) and table.loads_are_complete
        setting = Setting(reader.code, building, entry.own.faulty | defaults.faulty, is_declared)
        if edition_is_known and isinstance(table, HeightKeys):
            _check_amplification(table.options, setting, entry.place)
        said.as_marked(table.id, table.assumed, table.unresolved)
        if isinstance(table, Loaded):
            table = forces.loaded(table, setting, entry.place)
        if element := _build(table, kinds, elements, setting, entry.place):
            elements.append(element)
            if isinstance(table, Loaded):
                forces.review(table, element)
                _check_loads(table, entry, element, said)
    return tuple(elements)


def _check_loads(table: Loaded, entry: _Entry, element: Element, said: Disclosures) -> None:
    """What only the loads of all the stories can show."""
    sections: Sequence[Any] = getattr(getattr(element, "wall", element), "stories", [element])
    loads: list[Sequence[Load]] = [section.loads for section in sections]
    if table.loads_are_complete and not any(map(push_both_ways, loads)) and any(x.seismic for s in loads for x in s):
        mend = "Add the loads of the other direction, or set it to false to have each one reversed."
        entry.place.report("loads_are_complete", f"the seismic loads all act in one direction. {mend}")
    if isinstance(table, WallTable | CoreTable) and len(table.story) > 1:
        levels: Sequence[LevelKeys] = table.story
        stories = [(story.name or "", each) for story, each in zip(levels, loads, strict=True)]
        if table.order != "bottom up":
            is_typed = any(story.loads or story.cases for story in getattr(entry.own.table, "story", ()))
            check_order(stories, entry.place, is_linked=not is_typed)
        elif text := contradiction(stories):
            said.unresolved(element.id, text)


def _build(
    table: Named, kinds: dict[str, str], earlier: list[Element], setting: Setting, place: Place
) -> Element | None:
    match table:
        case WallTable():
            return build_wall(table, setting, place)
        case CoreTable():
            return build_core(table, setting, place)
        case PierTable() | ColumnTable():
            return build_pier(table, setting, place)
        case BeamTable():
            return build_beam(table, setting, place)
    assert isinstance(table, GroupTable)
    return build_group(table, kinds, [each for each in earlier if isinstance(each, WallLine)], setting, place)


def _check_amplification(options: OptionsTable, setting: Setting, place: Place) -> None:
    chosen, key = options.shear_amplification, "options.shear_amplification"
    if chosen != "code" and setting.code.year == 2019:
        place.report(key, f'"{chosen}" is an option of ACI 318-25. Take it out, or change the edition.')
    elif chosen == "Omega_0" and setting.building.Omega_0 is None:
        place.report(key, '"Omega_0" needs its value. Add Omega_0 to [building].')
