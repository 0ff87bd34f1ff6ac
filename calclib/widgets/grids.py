"""Loads, and the other lists of an element, as grids of fields."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import ipywidgets as w

from calclib.model.loads import Load
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.figures import case_at
from calclib.widgets.form import Listing
from calclib.widgets.form_panel import Enter
from calclib.widgets.parts import Guard, button, mark, styled
from calclib.widgets.typed import brief, text_of, value_of

_PLACEHOLDERS = {"seismic": "yes", "type": "D, L, S, E", "Vu_Eh": "optional"}


class _Grid:
    def __init__(self, listing: Listing, enter: Enter) -> None:
        self.listing, self._enter, self._guard = listing, enter, Guard()
        self.rows: list[dict[str, Any]] = []
        self.cells: list[dict[str, Any]] = []
        self._lines: list[Any] = []
        self._message = styled(w.HTML(), "message")
        self._headings = styled(w.HTML("".join(parts.tag("span", name) for name in listing.columns)), "headings")
        self._add = button("Add a row", "Copies the last row", self._add_row, "link", icon="plus")
        self._body = styled(w.VBox(), "grid", f"key-{listing.key}")
        self.widget = w.Accordion(
            [self._body], titles=[listing.title], selected_index=0 if listing.key == "loads" else None
        )

    def _new_line(self, index: int) -> None:
        cells = {
            name: self._guard.watch(
                w.Text(continuous_update=False, placeholder=_PLACEHOLDERS.get(name, ""), tooltip=name),
                partial(self._set, index, name),
            )
            for name in self.listing.columns
        }
        remove = button("×", "Remove this row", lambda: self._put(self.rows[:index] + self.rows[index + 1 :]), "link")
        self.cells.append(cells)
        self._lines.append(w.HBox([*cells.values(), remove]))

    def _set(self, index: int, name: str, typed: str) -> None:
        row = {
            key: value for key, value in {**self.rows[index], name: value_of(typed, name)}.items() if value is not None
        }
        self._put([*self.rows[:index], row, *self.rows[index + 1 :]])

    def _add_row(self) -> None:
        row = dict(self.rows[-1]) if self.rows else {}
        if "name" in self.listing.columns:
            names = (f"New {count}" for count in range(1, len(self.rows) + 2))
            row["name"] = next(name for name in names if all(name != each.get("name") for each in self.rows))
        self._put([*self.rows, row])

    def _put(self, rows: list[dict[str, Any]]) -> None:
        self._enter(self.listing.key, rows or None)

    def show(self, value: Any, problems: tuple[str, ...]) -> None:
        self.rows = [row for row in value if isinstance(row, dict)] if isinstance(value, list) else []
        while len(self._lines) < len(self.rows):
            self._new_line(len(self._lines))
        with self._guard.filling():
            for row, cells in zip(self.rows, self.cells, strict=False):
                for name, cell in cells.items():
                    cell.value = text_of(row.get(name))
                    is_named = any(f"key {name}:" in each and f'"{row.get("name")}"' in each for each in problems)
                    mark(cell, "bad", is_named)
        self._message.value = parts.notice(map(parts.text, brief(problems, self.listing.key)), "fail")
        self.widget.titles = [f"{self.listing.title} ({len(self.rows)})"]
        lines = [self._headings, *self._lines[: len(self.rows)]] if self.rows else []
        self._body.children = [*lines, self._message, self._add]


class Grids:
    def __init__(self, bench: Bench, enter: Enter) -> None:
        self.bench, self._enter = bench, enter
        self.grids: dict[Listing, _Grid] = {}
        self._others = w.HTML()
        self._folder = w.Accordion([styled(self._others, "linked")], selected_index=0)
        self.widget = w.VBox()

    def refresh(self) -> None:
        bench, stated, shown = self.bench, self.bench.stated, []
        typed: set[str] = set()
        for listing in bench.form.listings:
            grid = self.grids.get(listing) or self.grids.setdefault(listing, _Grid(listing, self._enter))
            grid.show(
                bench.pending.get(listing.key, stated.entry(listing.key).value), bench.faults.get(listing.key, ())
            )
            shown.append(grid.widget)
            if listing.key == "loads":
                typed = {text_of(row.get("name")) for row in grid.rows}
        case = bench.trial.checked and case_at(bench.trial.checked, bench.story)
        others = [load for load in getattr(case, "all_loads", ()) if not load.reversed and load.name not in typed]
        if case and others:
            self._others.value = _table(others, dict(bench.form.forces), case.code.units)
            self._folder.titles = [f"Linked and combined loads ({len(others)}), not edited here"]
            shown.insert(1, self._folder)
        self.widget.children = shown


def _table(loads: Sequence[Load], columns: Mapping[str, Kind], units: UnitSystem) -> str:
    headings = ["Load", *(parts.sentence(f"`{name}`, {units.label(kind)}") for name, kind in columns.items())]
    rows = (
        [parts.text(load.name), *(units.number(getattr(load, name), kind) for name, kind in columns.items())]
        for load in loads
    )
    return parts.table(headings, rows)
