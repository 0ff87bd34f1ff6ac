"""The tables at the top of a project file."""

from typing import Annotated, Any

from pydantic import Field

from calclib.inputs.schema.shared import (
    EndTable,
    Named,
)
from calclib.inputs.values import fields as f
from calclib.inputs.values.bars import BarSystem
from calclib.inputs.values.fields import Table, choice
from calclib.kinds.core.keys import CoreTable
from calclib.kinds.coupling_beam.keys import BeamKeys, BeamTable
from calclib.kinds.group.keys import GroupTable
from calclib.kinds.pier.keys import CageKeys, ColumnTable, PierTable
from calclib.kinds.wall.keys import SectionKeys, WallKeys, WallTable


class DefaultsTable(SectionKeys, WallKeys, CageKeys, BeamKeys):
    """Each element takes those of these keys that it has."""

    corners: EndTable | None = None
    loads_are_complete: bool = False


ELEMENT_TABLES: dict[str, type[Named]] = {
    "wall": WallTable,
    "core": CoreTable,
    "pier": PierTable,
    "column": ColumnTable,
    "coupling_beam": BeamTable,
    "group": GroupTable,
}


class BuildingTable(Table):
    height: f.Height | None = None
    Omega_0: float | None = Field(default=None, ge=1.0, le=5.0)
    SDS: float | None = Field(default=None, ge=0.0, le=4.0)
    rho: float | None = Field(default=None, ge=1.0, le=1.5)
    Cd: float | None = Field(default=None, ge=1.0, le=10.0)
    Ie: float | None = Field(default=None, ge=1.0, le=1.5)
    live_factor: float = Field(default=1.0, ge=0.5, le=1.0)


class FileHead(Table):
    """The keys that decide how the rest is read. The other tables are validated one at a time."""

    format: Any = None
    code: Any = None
    bar_system: Annotated[BarSystem, choice(BarSystem)] | None = None
    project: dict[str, Any] = Field(default_factory=dict)
    building: dict[str, Any] = Field(default_factory=dict)
    options: dict[str, Any] = Field(default_factory=dict)
    assumed: dict[str, f.Text] = Field(default_factory=dict)
    forces: list[dict[str, Any]] = Field(default_factory=list)
    schedule: list[dict[str, Any]] = Field(default_factory=list)
    design: dict[str, Any] = Field(default_factory=dict)
    office: dict[str, Any] = Field(default_factory=dict)
    defaults: dict[str, Any] = Field(default_factory=dict)
    wall: list[dict[str, Any]] = Field(default_factory=list)
    core: list[dict[str, Any]] = Field(default_factory=list)
    pier: list[dict[str, Any]] = Field(default_factory=list)
    column: list[dict[str, Any]] = Field(default_factory=list)
    coupling_beam: list[dict[str, Any]] = Field(default_factory=list)
    group: list[dict[str, Any]] = Field(default_factory=list)
