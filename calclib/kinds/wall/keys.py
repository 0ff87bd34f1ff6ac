"""The keys of a [[wall]]."""

from pydantic import Field

from calclib.inputs.schema.loads import PlanarLoadKeys
from calclib.inputs.schema.shared import EndTable, HeightKeys, Labelled, LayerTable, LevelKeys, WebKeys, WholeWallKeys
from calclib.inputs.values import fields as f


class SectionKeys(WebKeys):
    """What can change from story to story of a wall."""

    length: f.PlanLength | None = None
    layers: list[LayerTable] | None = None
    left: EndTable | None = None
    right: EndTable | None = None


class StoryTable(SectionKeys, LevelKeys, PlanarLoadKeys):
    pass


class WallKeys(HeightKeys, WholeWallKeys):
    pass


class WallTable(Labelled, SectionKeys, WallKeys, PlanarLoadKeys):
    solid: bool = False
    story: list[StoryTable] = Field(default_factory=list, max_length=500)
