"""Which of an element's loads are tabulated, and what they are called. A linked story may have hundreds."""

import math
from collections.abc import Iterable, Sequence

from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.model.title import Level
from calclib.results.check import Check, Status
from calclib.results.lines import Cell, Table

_FEW = 6  # so many of a story's loads are simply all printed
_NEXT_WORST = 3
_LONGEST_NAME = 24
_REVERSED = " (reversed)"


class LoadChoice:
    def __init__(self, checks: Iterable[Check], level: Level) -> None:
        self.level = level
        self._governing: dict[str | None, set[str]] = {}
        loads = [(c.story, c.load) for c in checks if c.load and c.status is not Status.NOT_APPLICABLE]
        for story, load in loads:
            self._governing.setdefault(story, set()).add(load.name)
        names = dict.fromkeys(load.name for _, load in loads)
        is_long = max(map(len, names), default=0) > _LONGEST_NAME
        # Long names would crowd every table, so each load that governs anything gets a number.
        self.numbers = {name: f"[{number}]" for number, name in enumerate(names, 1)} if is_long else {}

    def name(self, load: Load) -> str:
        return self.numbers.get(load.name) or literal(load.name)

    def label(self, load: Load) -> str:
        return self.name(load) + _REVERSED * load.reversed

    def shown(self, story: str | None, loads: Sequence[Load]) -> list[Load]:
        """For the table of the input."""
        given = [load for load in loads if not load.reversed]
        if self.level == "full" or len(given) <= _FEW or story not in self._governing:
            return given
        return [load for load in given if load.name in self._governing[story]]

    def trimmed(self, table: Table, check: Check) -> Table:
        """A check's own table of loads, less those that are far from governing. Another table is unchanged."""
        if not is_of_loads(table):
            return table
        rows, caption = list(table.rows), table.caption
        distinct = rows if self.level == "full" else _without_mirrors(rows, check)
        if self.level != "full" and len(distinct) > _FEW:
            keep = {index for index, row in enumerate(distinct) if check.load and row[0] == literal(check.load.label)}
            rows = [distinct[index] for index in sorted(keep | _extremes(Table("", table.columns, distinct)))]
            which = "greatest ratios" if table.columns[-1].is_ratio else "greatest and least values"
            listed = f"Of the {len(table.rows)} loads checked, only those with the {which} are listed."
            caption = f"{caption.removeprefix('All the loads.')} {listed}".strip()
        elif distinct != rows:
            rows, caption = distinct, f"{caption} A reversed load is left out where it gives the same."
        numbers = {literal(name): f"{number} " for name, number in self.numbers.items()}
        named = ((f"{numbers.get(str(name).removesuffix(_REVERSED), '')}{name}", *rest) for name, *rest in rows)
        return Table(caption, table.columns, tuple(named))


def is_of_loads(table: Table) -> bool:
    return table.columns[0].heading == "Load"


def _without_mirrors(rows: list[tuple[Cell, ...]], check: Check) -> list[tuple[Cell, ...]]:
    def sizes(row: tuple[Cell, ...]) -> tuple[Cell, ...]:
        name, *cells = row
        return str(name).removesuffix(_REVERSED), *(f"{abs(c):.7g}" if isinstance(c, float) else c for c in cells)

    given = {sizes(row) for row in rows if not str(row[0]).endswith(_REVERSED)}
    own = check.load and literal(check.load.label)
    return [row for row in rows if row[0] == own or not (str(row[0]).endswith(_REVERSED) and sizes(row) in given)]


def _extremes(table: Table) -> set[int]:
    def ranked(column: int) -> list[int]:
        cells = {index: row[column] for index, row in enumerate(table.rows)}
        # A load with no result is the worst of all.
        numbers = {i: math.inf if math.isnan(c) else c for i, c in cells.items() if isinstance(c, int | float)}
        return sorted(numbers, key=numbers.__getitem__, reverse=True)

    if table.columns[-1].is_ratio:
        return set(ranked(-1)[:_NEXT_WORST])
    orders = [ranked(index) for index, column in enumerate(table.columns) if column.kind]
    return {index for order in orders for index in (*order[:1], *order[-1:])}
