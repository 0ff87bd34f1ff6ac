"""What each load combination of an export is made of."""

import itertools
import math
from dataclasses import dataclass, field

from calclib.etabs.export.layouts import Export, Layout
from calclib.tables.data_table import DataTable, fold
from calclib.tables.grid import TableError

Sum = dict[str, float]  # the factor on each load case, by its name as it is spelled

_MOST_SUMS = 256
_DEEPEST = 20


@dataclass
class _Definition:
    type: str = ""
    parts: list[tuple[str, float | None]] = field(default_factory=list)


class Definitions:
    def __init__(self, export: Export | None = None) -> None:
        self._by_name: dict[str, _Definition] = {}
        self._sums: dict[str, list[Sum] | None] = {}
        for data in export[Layout.COMBINATIONS] if export else ():
            self._read(data)

    def _read(self, data: DataTable) -> None:
        columns = (data.find("Name"), data.find("Type"), data.find("Load Name", "Load Case/Combo"))
        factors, definition = data.find("SF", "Scale Factor"), _Definition()
        data.judge_numerals([factors])
        for row, name, type_, part in zip(data.rows, *map(data.texts, columns), strict=True):
            definition = self._by_name.setdefault(fold(name), _Definition()) if name else definition
            definition.type = definition.type or fold(type_)
            definition.parts += [(part, _factor(data, row, factors))] if part else []

    def is_envelope(self, name: str) -> bool:
        return fold(name) in self._by_name and self._by_name[fold(name)].type == "envelope"

    def _parts(self, name: str) -> list[tuple[str, float | None]]:
        return self._by_name[fold(name)].parts if fold(name) in self._by_name else []

    def defines(self, name: str) -> bool:
        return bool(self._parts(name))

    def cases_in(self, name: str) -> list[str]:
        """Just the name, if it has no definition."""
        seen, cases, waiting = set(), [], [name]
        while waiting:
            if fold(each := waiting.pop()) not in seen:
                seen.add(fold(each))
                waiting += [part for part, _ in self._parts(each)]
                cases += [] if self.defines(each) else [each]
        return cases

    def sums(self, name: str) -> list[Sum] | None:
        """The one sum that it is, or the several that it envelops. None if that cannot be told."""
        return self._expand(name, 0) if self.defines(name) else None

    def _expand(self, name: str, depth: int) -> list[Sum] | None:
        if not self.defines(name):
            return [{name: 1.0}]
        if fold(name) not in self._sums:
            self._sums[fold(name)] = None  # which ends a definition that holds itself
            self._sums[fold(name)] = self._combine(self._by_name[fold(name)], depth) if depth < _DEEPEST else None
        return self._sums[fold(name)]

    def _combine(self, definition: _Definition, depth: int) -> list[Sum] | None:
        parts = []
        for name, factor in definition.parts:
            if factor is None or (sums := self._expand(name, depth + 1)) is None:
                return None
            parts.append([{case: factor * value for case, value in each.items()} for each in sums])
        if definition.type == "envelope" and sum(map(len, parts)) <= _MOST_SUMS:
            return [each for part in parts for each in part]
        if definition.type not in ("linearadd", "add") or math.prod(map(len, parts)) > _MOST_SUMS:
            return None
        return [
            {case: math.fsum(term.get(case, 0.0) for term in terms) for each in terms for case in each}
            for terms in itertools.product(*parts)
        ]


def _factor(data: DataTable, row: int, column: int | None) -> float | None:
    try:
        factor = math.nan if column is None else float(data.value(row, column))
    except (TableError, ValueError):
        return None
    return factor if math.isfinite(factor) else None


def read_definitions(export: Export) -> Definitions:
    """They are only evidence, so a table that cannot be read says nothing."""
    try:
        return Definitions(export)
    except TableError:
        return Definitions()
