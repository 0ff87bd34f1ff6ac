"""Turns the rows of schedules into elements, and lays the project file's own tables over them."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, get_args

from calclib.inputs.files.sources import Files
from calclib.inputs.linked_files import read_links, reporting
from calclib.inputs.problems import Place
from calclib.inputs.schedules.overrides import Raw, is_list_of_tables, leaves, overridden
from calclib.inputs.schedules.rows import Path, Row, read_schedule
from calclib.inputs.schema.file import READERS
from calclib.inputs.schema.links import SCHEDULED_KINDS, Order, ScheduleTable
from calclib.inputs.story_order import SAY_THE_ORDER, run_downward
from calclib.inputs.values.fields import Located, tidy_name
from calclib.inputs.values.respelling import keys_of
from calclib.model.project import Statement
from calclib.model.text import literal
from calclib.spelling import suggestion
from calclib.tables.data_table import fold
from calclib.tables.files import plain_name
from calclib.tables.grid import Grid, TableError
from calclib.tables.text import guess_warning
from calclib.units.kinds import Kind
from calclib.units.parse import parse_quantity
from calclib.units.system import SI

HELP_SHEET = "Help"


@dataclass
class Merged:
    tables: Raw
    warnings: list[str] = field(default_factory=list)
    assumptions: list[Statement] = field(default_factory=list)


def with_schedules(tables: Raw, files: Files, place: Place) -> Merged:
    merged, raws = Merged(tables), tables.get("schedule")
    if not raws or not all(is_list_of_tables(tables.get(key, [])) for key in ("schedule", *READERS)):
        return merged  # what is wrong with their shape is reported with the rest
    rows: dict[str, list[Row]] = {}
    orders: dict[str, Order] = {}
    for link, sources, here in read_links(ScheduleTable, "schedule", raws, files, place):
        for source in sources:
            with reporting(here):
                found, others = read_schedule(link, source)
                merged.warnings += filter(None, map(_warning, others))
                for row in found:
                    rows.setdefault(fold(row.id), []).append(row)
                    orders |= {fold(row.id): link.order} if link.order and row.describes else {}
    place.raise_if_any()
    own = {fold(tidy_name(raw.get("id"))): (kind, raw) for kind in READERS for raw in tables.get(kind, [])}
    for key, its_rows in rows.items():
        with reporting(place):
            _Element(its_rows, own, merged).add(orders.get(key))
    place.raise_if_any()
    return merged


def _warning(grid: Grid) -> str | None:
    name = literal(plain_name(grid.file))
    if grid.guessed_code_page:
        return guess_warning(name, grid.guessed_code_page)
    if grid.sheet == HELP_SHEET or not any(cell != "" for row in grid.rows for cell in row):
        return None
    return f'Sheet "{literal(grid.sheet or "")}" of {name} has no header row with "id", and is not read.'


class _Element:
    """The rows that have one id."""

    def __init__(self, rows: Sequence[Row], own: dict[str, tuple[str, Raw]], merged: Merged) -> None:
        self._rows, self._own, self._merged = rows, own, merged
        self._id = rows[0].id
        in_file = own.get(fold(self._id))
        kinds = [in_file[0]] if in_file else []
        for row in rows:
            kinds += [row.kind] if row.kind else []
            if len(set(kinds)) > 1:
                raise TableError(f'{row.where}: "{row.id}" is a {kinds[0]} elsewhere. Give each element its own id.')
        self._kind = kinds[0] if kinds else SCHEDULED_KINDS[0]
        self._reader = READERS[self._kind]
        if not in_file and not any(row.describes for row in rows):
            raise TableError(f'{rows[0].where}: no schedule or table describes "{self._id}". Check the id, or add it.')

    def add(self, order: Order | None) -> None:
        if self._reader.story_table:
            self._lay_under_own(self._stack(order))
            return
        # Rows at several levels are several members, which have one label in the analysis.
        levels = {fold(row.story): row.story for row in self._rows if row.story and row.describes}
        for row in self._rows:
            if levels and row.story and fold(row.story) not in levels:
                raise self._no_story(row, list(levels.values()))
            if len(levels) > 1 and row.load and not row.story:
                raise TableError(f'{row.where}: "{self._id}" is at several stories. Say which has this load.')
        stories = levels or {fold(row.story): row.story for row in self._rows if row.story}
        if len(stories) > 1 and not levels:
            raise TableError(f'{self._rows[0].where}: "{self._id}" is one member, with loads at several stories.')
        for key, level in stories.items() or [("", None)]:
            raw: Raw = {"id": self._id} if len(stories) < 2 else {"id": f"{self._id} {level}"}
            for row in self._rows:
                if not row.story or fold(row.story) == key:
                    self._fill(raw, raw, row)
            if len(stories) > 1 and self._merged.tables.get("forces") and "loads" not in raw:
                raw.setdefault("label", self._id)
            self._lay_under_own(raw | ({"level": level} if level else {}))

    def _stack(self, order: Order | None) -> Raw:
        _, in_file = self._own.get(fold(self._id), ("", {}))
        listed = in_file.get("story", []) if is_list_of_tables(in_file.get("story", [])) else []
        stories = {fold(row.story): {"name": row.story} for row in self._rows if row.story and row.describes}
        names = [str(story["name"]) for story in stories.values()]
        order = order or (self._own_order(in_file) if names else None)
        if order is None and run_downward(names):
            raise TableError(
                f'{self._rows[0].where}: the stories of "{self._id}" seem to run from the top down, from "{names[0]}" '
                f'to "{names[-1]}". {SAY_THE_ORDER}'
            )
        stories = dict(reversed(stories.items())) if order == "top down" else stories
        raw: Raw = {"id": self._id}
        if not stories:
            stories = {fold(tidy_name(each.get("name"))): {"name": each.get("name")} for each in listed}
        for row in self._rows:
            if row.story and fold(row.story) not in stories:
                raise self._no_story(row, [str(story["name"]) for story in stories.values()])
            if row.load and stories and not row.story:
                raise TableError(f'{row.where}: "{self._id}" has stories. Say which has this load.')
            self._fill(raw, stories[fold(row.story)] if row.story else raw, row)
        if names:
            self._refuse_hidden_keys(in_file, stories, listed)
        if names and order:  # they have been put so, whatever the element says
            raw["order"] = in_file["order"] = "bottom up"
        if names and "height" not in raw and "height" not in in_file:
            self._add_up_height(raw, list(stories.values()))
        return raw | ({"story": list(stories.values())} if stories else {})

    def _own_order(self, in_file: Raw) -> Order | None:
        """From a column. The project file's key is of the stories that it lists, and says nothing of the rows."""
        cells = [fold(str(row.keys["order",])) for row in self._rows if ("order",) in row.keys]
        defaults = self._merged.tables.get("defaults")
        usual = defaults.get("order") if isinstance(defaults, dict) else None
        if not cells and ("order" in in_file or fold(str(usual)) == "topdown"):
            raise TableError(
                f'{self._rows[0].where}: the stories of "{self._id}" are these rows, which may run upward or '
                f"downward whatever the project file's order is. {SAY_THE_ORDER}"
            )
        return next((order for order in get_args(Order) if fold(order) in cells[:1]), None)

    def _refuse_hidden_keys(self, in_file: Raw, stories: dict[str, Raw], listed: list[Raw]) -> None:
        """A story's keys stand over its wall's, so an edit of the wall's would have no effect."""
        name = fold(tidy_name(in_file.get("critical_story", next(iter(stories)))))
        restated = {path for each in listed if fold(tidy_name(each.get("name"))) == name for path, _ in leaves(each)}
        scheduled = dict(leaves(stories.get(name, {})))
        for path, value in leaves(in_file):
            cell = scheduled.get(path, value)
            if path[0] not in ("height", "loads") and path not in restated and fold(str(cell)) != fold(str(value)):
                raise TableError(
                    f'{getattr(cell, "where", self._rows[0].where)}: this sets {".".join(path)} of "{self._id}" for '
                    f"the story, and would hide the project file's. Change it here, or under [[{self._kind}.story]]."
                )

    def _no_story(self, row: Row, names: list[str]) -> TableError:
        mend = suggestion(row.story or "", names, "Check the name, or give the story a row with its sizes.")
        return TableError(f'{row.where}: "{self._id}" has no story "{row.story}".{mend}')

    def _fill(self, raw: Raw, section: Raw, row: Row) -> None:
        story_table, load_table = self._reader.story_table, self._reader.load_table
        of_stories = keys_of(story_table) if story_table else {}
        for path, value in row.keys.items():
            holder = section if path[0] in of_stories else raw
            path = ("height",) if path == ("total_height",) else path
            if path[0] not in keys_of(self._reader.table):
                where = getattr(value, "where", row.where)
                raise TableError(f"{where}: a {self._kind.replace('_', ' ')} has no {'.'.join(path)}. Clear the cell.")
            _set(holder, path, value, row)
        if row.load and load_table:
            for key, info in load_table.model_fields.items():
                if info.is_required() and key not in row.load:
                    mend = "Give it a name." if key == "name" else "Fill it in, with 0 if that is meant."
                    raise TableError(f'{row.where}: the load has nothing under "{key.replace("name", "load")}". {mend}')
            section.setdefault("loads", []).append(dict(row.load))

    def _add_up_height(self, raw: Raw, stories: list[Raw]) -> None:
        """A story with no height has that of the one below. A faulty height is reported with the rest."""
        texts: list[str] = []
        for story in stories:
            texts.append(story.get("height") or (texts[-1] if texts else ""))
        try:
            raw["height"] = f"{sum(parse_quantity(text, Kind.LENGTH, SI) for text in texts):.12g} mm"
        except ValueError:
            return
        text = "height: The wall ends at the top of its last scheduled story. If it goes on, give total_height."
        self._merged.assumptions.append(Statement(tidy_name(self._own.get(fold(self._id), ("", raw))[1]["id"]), text))

    def _lay_under_own(self, raw: Raw) -> None:
        if fold(raw["id"]) in self._own:
            in_file = self._own[fold(raw["id"])][1]
            in_file.update(overridden(raw, copy.deepcopy(in_file)))
        else:
            self._merged.tables.setdefault(self._kind, []).append(raw)


def _set(raw: Raw, path: Path, value: Any, row: Row) -> None:
    for key in path[:-1]:
        raw = raw.setdefault(key, {})
    earlier = raw.setdefault(path[-1], value)
    if fold(str(earlier)) != fold(str(value)):
        first = f" at {earlier.where}" if isinstance(earlier, Located) else " above"
        where = getattr(value, "where", row.where)
        raise TableError(f'{where}: {".".join(path)} of "{row.id}" is "{value}" here and "{earlier}"{first}. Keep one.')
