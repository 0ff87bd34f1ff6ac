"""An element's unfactored cases and factored loads, as tables."""

from collections.abc import Callable, Sequence
from typing import Any

from calclib.elements.procedure import Case
from calclib.model.loads import Load, LoadCase
from calclib.model.text import literal
from calclib.results.lines import Cell, Column, Table
from calclib.sheets import markdown
from calclib.sheets.load_choice import LoadChoice
from calclib.units.kinds import Kind

_F, _M = Kind.FORCE, Kind.MOMENT
_Level = tuple[str | None, Sequence[Load], Sequence[LoadCase]]  # a story's name, all its loads, and its cases
_PLANAR = [Column(f"`{name}`", _F if name[0] != "M" else _M) for name in ("P_u", "V_u", "V_uEh", "M_u", "M_u_out")]
LOAD_DIGITS = 6  # as typed, without the long tail of an analysis


def _planar(load: Load) -> tuple[Cell, ...]:
    return load.P_u, load.V_u, load.V_uEh, load.M_u, load.M_u_out or None


def load_tables(
    case: Case,
    levels: Sequence[_Level],
    choice: LoadChoice,
    columns: Sequence[Column] = _PLANAR,
    cells: Callable[[Any], tuple[Cell, ...]] = _planar,
) -> str:
    """`columns` and `cells` give the forces of a load, if it does not lie in one plane."""
    rows, given, is_any_reversed = [], 0, False
    for story, loads, _ in levels:
        reversals = {load.name for load in loads if load.reversed}
        given += sum(not load.reversed for load in loads)
        for load in choice.shown(story, loads):
            is_any_reversed |= load.name in reversals
            seismic = "±" if load.name in reversals else "yes" if load.seismic else "no"
            rows.append((literal(story or ""), choice.name(load), *cells(load), seismic))
    if not rows:
        return "No loads were given."
    captions = (
        _combinations(case, levels),
        f"All {given} loads were checked. Only the {len(rows)} that govern a check are listed." * (len(rows) < given),
        "± marks a seismic load that is also checked reversed." * is_any_reversed,
    )
    columns = (Column("Story"), Column("Load"), *columns, Column("Seismic"))
    factored = Table(" ".join(filter(None, captions)), columns, tuple(rows))
    key = tuple((number, literal(name)) for name, number in choice.numbers.items())
    names = Table("These sheets call a load by its number.", (Column("Load"), Column("Name")), key)
    tables = (_unfactored(levels), names, factored)
    return markdown.blocks(markdown.table(each, case.code.units, LOAD_DIGITS) for each in tables if each.rows)


def _combinations(case: Case, levels: Sequence[_Level]) -> str:
    building = case.building
    if not any(cases for _, _, cases in levels):
        return ""
    caption = "The combinations of 5.3.1. Each name gives its factors."
    if building.S_DS is not None and building.rho is not None:
        caption += f" Those on D include 0.2 `S_DS`, with `S_DS` = {building.S_DS:g}."
        caption += f" Those on E include ρ = {max(load.rho for _, loads, _ in levels for load in loads):g}."
    return caption


def _unfactored(levels: Sequence[_Level]) -> Table:
    cases = [(name, each) for name, _, given in levels for each in given]
    effects = [Column(f"`{symbol}`", kind) for symbol, _, kind in cases[0][1].effects] if cases else []
    used = [any(each.effects[index][1] for _, each in cases) for index in range(len(effects))]
    body = tuple(
        (
            *(literal(name or ""), literal(each.name), each.type),
            *(e[1] if on else None for e, on in zip(each.effects, used, strict=True)),
        )
        for name, each in cases
    )
    return Table("The unfactored cases.", (Column("Story"), Column("Case"), Column("Type"), *effects), body)
