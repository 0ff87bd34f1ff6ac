"""The sizes and positions of ETABS's piers and spandrels, in the edition's base units."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calclib.etabs.export.layouts import Export, Layout
from calclib.tables.data_table import DataTable, fold
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Section:
    """A pier from its bottom to its top, or a spandrel from its left end to its right."""

    label: str
    story: str
    sizes: tuple[float, float]  # a pier's length or a spandrel's depth, at each end
    thicknesses: tuple[float, float]
    material: str
    ends: tuple[Point, Point] | None  # the centroids
    unit: str | None  # of the sizes, in the table
    angle: float | None = None  # of a pier's length from global X, in degrees
    span: float = 0.0
    areas: int | None = None
    lines: int = 0

    @property
    def size(self) -> float:
        return min(self.sizes)

    @property
    def thickness(self) -> float:
        return min(self.thicknesses)


def read_piers(export: Export, system: UnitSystem) -> list[Section]:
    return _read(export, Layout.PIERS, system, "Pier", "Width", ("Bottom", "Top"))


def read_spandrels(export: Export, system: UnitSystem) -> list[Section]:
    return _read(export, Layout.SPANDRELS, system, "Spandrel", "Depth", ("Left", "Right"))


def _read(
    export: Export, layout: Layout, system: UnitSystem, name: str, size: str, ends: Sequence[str]
) -> list[Section]:
    found: dict[tuple[str, str], Section] = {}
    for data in export[layout]:
        for row, section in zip(data.rows, _sections(export, data, system, name, size, ends), strict=True):
            if min(*section.sizes, *section.thicknesses) <= 0:
                raise data.error(row, None, "a size is zero or less. Mend the model, or delete the row.")
            if found.setdefault((fold(section.label), fold(section.story)), section) != section:
                mend = "Give the export of one model, with each table once."
                raise data.error(
                    row, None, f"{section.label} at {section.story} is listed before with other sizes. {mend}"
                )
    return list(found.values())


def _sections(
    export: Export, data: DataTable, system: UnitSystem, name: str, size: str, ends: Sequence[str]
) -> Iterator[Section]:
    def lengths(column: int, role: str = "size") -> list[float]:
        return data.quantities(column, Kind.LENGTH, system, export.units.get(role), role)

    def numbers(*headings: str) -> Sequence[float | None]:
        column = data.find(*headings)
        return [None] * len(data.rows) if column is None else data.numbers(column)

    sized = [[data.column(f"{what} {end}", f"{what} {ends[0]}") for end in ends] for what in (size, "Thickness")]
    placed = [data.find(f"CG {end} {axis}") for end in ends for axis in "XYZ"]
    span = data.column("Length") if name == "Spandrel" else None
    data.judge_numerals([*sized[0], *sized[1], *placed, span, data.find("Axis Angle")])
    (size_0, size_1), (thick_0, thick_1) = ([lengths(column) for column in pair] for pair in sized)
    points = [lengths(column, "position") for column in placed if column is not None]
    spans = [0.0] * len(data.rows) if span is None else lengths(span)
    labels, stories = (data.texts(data.column(heading), required=True) for heading in (name, "Story"))
    materials, angles = data.texts(data.find("Material")), numbers("Axis Angle")
    areas, lines = numbers("# Area Objects", "NumAreaObj"), numbers("# Line Objects", "NumLineObj")
    for i in range(len(data.rows)):
        xyz = [column[i] for column in points]
        yield Section(
            labels[i],
            stories[i],
            (size_0[i], size_1[i]),
            (thick_0[i], thick_1[i]),
            materials[i],
            ((xyz[0], xyz[1], xyz[2]), (xyz[3], xyz[4], xyz[5])) if len(xyz) == 6 else None,
            data.unit(sized[0][0]) or export.units.get("size"),
            angles[i],
            spans[i],
            None if areas[i] is None else int(areas[i] or 0),
            int(lines[i] or 0),
        )
