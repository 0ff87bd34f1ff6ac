"""The rows of one [[forces]] link, gathered by element, story, case and end."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from calclib.etabs.export.definitions import Definitions, read_definitions
from calclib.etabs.export.displacements import Displacement, read_displacements
from calclib.etabs.export.forces import ForceRow, ForceTable, Member, etabs_force_tables
from calclib.etabs.export.layouts import Export, Layout
from calclib.etabs.export.sections import Section, read_piers, read_spandrels
from calclib.inputs.schema.links import ForcesTable
from calclib.model.loads import LoadPlace
from calclib.model.project import Source
from calclib.tables.data_table import DataTable, find_header, fold, heading_key, split_heading
from calclib.tables.files import read_grids
from calclib.tables.grid import Grid, TableError
from calclib.units.system import UnitSystem

Whose = tuple[Member | None, str]  # and the folded label
StoryRows = dict[tuple[str, LoadPlace | None], list[ForceRow]]  # by folded case and end


@dataclass
class ForceFile:
    rows: dict[Whose, dict[str, StoryRows]] = field(default_factory=dict)  # then by folded story
    cases: dict[str, ForceRow] = field(default_factory=dict)  # the first row of each
    places: dict[Member | None, set[LoadPlace | None]] = field(default_factory=dict)
    sections: dict[tuple[Member, str, str], Section] = field(default_factory=dict)
    displacements: list[Displacement] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # those that hold forces
    grids_guessed: dict[str, str] = field(default_factory=dict)  # code pages, by file
    definitions: Definitions = field(default_factory=Definitions)
    step_types: dict[str, ForceRow] = field(default_factory=dict)  # the first row of each
    memo: dict[object, Any] = field(default_factory=dict)  # what is worked out from the whole table

    def rows_of(self, case: str) -> list[ForceRow]:
        sections = (rows for stories in self.rows.values() for rows in stories.values())
        ends = {at for places in self.places.values() for at in places}
        return [row for rows in sections for at in ends for row in rows.get((case, at), ())]

    def add(self, row: ForceRow) -> None:
        member, case = row.table.member, fold(row.case)
        stories = self.rows.setdefault((member, fold(row.label)), {})
        rows = stories.setdefault(fold(row.story), {}).setdefault((case, row.at), [])
        self.cases.setdefault(case, row)
        self.step_types.setdefault(row.step_type, row)
        self.places.setdefault(member, set()).add(row.at)
        for twin in rows:
            if (twin.step_type, twin.step) != (row.step_type, row.step):
                continue
            if (twin.effects, twin.seismic) == (row.effects, row.seismic):
                return
            if not (row.table is twin.table and row.table.hides_envelopes and not row.step_type and len(rows) == 1):
                raise TableError(
                    f"{row.where}: this gives other forces for the same element, story and load as {twin.where}. "
                    "Keep the rows of one analysis, and give each load its own name or location."
                )
        rows.append(row)


def read_force_file(link: ForcesTable, sources: tuple[Source, ...], system: UnitSystem) -> ForceFile:
    reading = link.model_dump_json(include={"sheet", "encoding", "decimal", "units", "columns", "compression"})
    return _read(reading, bool(link.displacements), sources, system)


@lru_cache(maxsize=4)  # a design or the workbench builds the project again at every trial
def _read(reading: str, with_displacements: bool, sources: tuple[Source, ...], system: UnitSystem) -> ForceFile:
    link, found = ForcesTable.model_validate_json(reading), ForceFile()
    units = link.units.model_dump(exclude_none=True)
    if link.columns:
        tables = [table for source in sources for table in _plain_tables(link, source)]
    else:
        files = {source.name: source.content for source in sources}
        export = Export(files, units=units, encoding=link.encoding, decimal=link.decimal, sheet=link.sheet)
        if not (tables := list(etabs_force_tables(export))):
            raise TableError(
                f"{export.names}: there is no table {Layout.PIER_FORCES.title} or "
                f"{Layout.SPANDREL_FORCES.title}. Export one from ETABS, or name the table's own headings "
                "with `columns` in [[forces]]."
            )
        found.sections |= {("pier", fold(s.label), fold(s.story)): s for s in read_piers(export, system)}
        found.sections |= {("spandrel", fold(s.label), fold(s.story)): s for s in read_spandrels(export, system)}
        found.definitions = read_definitions(export)
        found.displacements += read_displacements(export, system) if with_displacements else ()
    for table in tables:
        found.files.append(table.data.grid.file)
        if guessed := table.data.grid.guessed_code_page:
            found.grids_guessed[table.data.grid.file] = guessed
        for row in table.rows(system, units):
            found.add(row)
    return found


def _plain_tables(link: ForcesTable, source: Source) -> Iterator[ForceTable]:
    assert link.columns
    headings: dict[str, str] = link.columns.model_dump(exclude_none=True)
    keys = {heading_key(split_heading(heading)[0]) for heading in headings.values()}

    def header_of(grid: Grid) -> int | None:
        if link.sheet is not None and grid.sheet is not None and fold(grid.sheet) != fold(link.sheet):
            return None
        return find_header(grid, lambda found: 2 * len(found & keys) > len(keys))

    grids = read_grids(source.content, source.name, link.encoding, lambda grid: header_of(grid) is not None)
    found = [(grid, header) for grid in grids if (header := header_of(grid)) is not None]
    if not found:
        within = f' in a sheet "{link.sheet}"' if link.sheet else ""
        listed = ", ".join(headings.values())
        raise TableError(f"{source.name}: no row{within} has the headings {listed}. Check `columns` in [[forces]].")
    for grid, header in found:
        data = DataTable(grid, header, decimal=link.decimal)
        columns = {key: data.column(heading) for key, heading in headings.items()}
        yield ForceTable(data, columns, None, -1.0 if link.compression == "negative" else 1.0)
