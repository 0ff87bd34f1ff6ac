"""The tables of a project file that link to other files. docs/import.md describes each key."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from calclib.inputs.schema.file import READERS
from calclib.inputs.values import fields as f
from calclib.inputs.values.fields import Table, choice
from calclib.model.loads import CaseType
from calclib.tables.numerals import DecimalMark
from calclib.units.catalog import find_unit
from calclib.units.kinds import Kind

Envelope = Literal["each P with each M", "as listed"]
CaseUse = Literal[CaseType, "E spectrum", "E static"]
Sign = Literal["positive", "negative"]
Order = Literal["bottom up", "top down"]
_PLANAR_FIRST = sorted(
    ((kind, reader.loading) for kind, reader in READERS.items() if reader.loading), key=lambda x: x[1].axes.is_biaxial
)
SCHEDULED_KINDS = tuple(kind for kind, _ in _PLANAR_FIRST)  # a row that names no kind is of the first


def _unit(kind: Kind) -> PlainValidator:
    def read(name: object) -> str:
        found = find_unit(name) if isinstance(name, str) else None
        if found is None or found.kind is not kind:
            raise ValueError(f'"{name}" is not a unit of {kind.with_article}.')
        return str(name)

    return PlainValidator(read)


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Names = Annotated[list[f.Text], BeforeValidator(_as_list)]


class UnitsTable(Table):
    force: Annotated[str, _unit(Kind.FORCE)] | None = None
    moment: Annotated[str, _unit(Kind.MOMENT)] | None = None
    size: Annotated[str, _unit(Kind.LENGTH)] | None = None
    position: Annotated[str, _unit(Kind.LENGTH)] | None = None
    displacement: Annotated[str, _unit(Kind.LENGTH)] | None = None


class ColumnsTable(Table):
    """The heading of each column of a plain force table."""

    element: f.Text
    load: f.Text
    P: f.Text | None = None
    V: f.Text
    M: f.Text
    story: f.Text | None = None
    location: f.Text | None = None
    step_type: f.Text | None = None
    step: f.Text | None = None
    seismic: f.Text | None = None
    V_Eh: f.Text | None = None
    V_out: f.Text | None = None
    M_out: f.Text | None = None
    T: f.Text | None = None


class LinkKeys(Table):
    file: Annotated[list[str], BeforeValidator(_as_list), Field(max_length=200)] = Field(default_factory=list)
    sheet: f.Text | None = None
    encoding: f.Text | None = None
    decimal: Annotated[DecimalMark, choice(DecimalMark)] | None = None


class ForcesTable(LinkKeys):
    units: UnitsTable = UnitsTable()
    columns: ColumnsTable | None = None
    compression: Annotated[Sign, choice(Sign)] | None = None
    seismic: Names = Field(default_factory=list)
    not_seismic: Names = Field(default_factory=list)
    cases: dict[str, Annotated[CaseUse, choice(CaseUse)]] = Field(default_factory=dict)
    ignore: Names = Field(default_factory=list)
    skip: Names = Field(default_factory=list)
    envelope: Annotated[Envelope, choice(Envelope)] = "each P with each M"
    out_of_plane: bool = True
    governing_only: bool = False
    displacements: Names = Field(default_factory=list)


class ScheduleTable(LinkKeys):
    kind: Annotated[str, choice(SCHEDULED_KINDS)] | None = None
    order: Annotated[Order, choice(Order)] | None = None
    ignore_columns: Names = Field(default_factory=list)
