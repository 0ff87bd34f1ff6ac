"""The keys of a [[pier]]."""

from typing import Annotated

from pydantic import Field

from calclib.inputs.schema.loads import PlanarLoadKeys
from calclib.inputs.schema.shared import HOOP_KEYS, Labelled, LayerTable, SegmentKeys, SupportKeys, WholeWallKeys
from calclib.inputs.values import fields as f
from calclib.inputs.values.fields import choice
from calclib.kinds.pier.model import BiaxialShear, PierMethod


class CageKeys(SegmentKeys, SupportKeys):
    """A section inside one set of hoops."""

    length: f.PlanLength | None = None
    layers: list[LayerTable] | None = None
    bars: f.Group | None = None
    bars_across: f.Legs | None = None
    hoops: f.HoopBars | None = None
    legs_across: f.Legs | None = None
    legs_along: Annotated[int, Field(ge=1, le=200)] | None = None
    biaxial_shear: Annotated[BiaxialShear, choice(BiaxialShear)] = "probable"


class PierTable(Labelled, CageKeys, WholeWallKeys, PlanarLoadKeys):
    level: f.Name | None = None
    method: Annotated[PierMethod, choice(PierMethod)] = "auto"
    edge: bool | None = None
    edge_bars: f.Group | None = None


CAGE_REINFORCEMENT = ("bars", "bars_across", "layers", "vertical", *HOOP_KEYS, "hoop_extension")
