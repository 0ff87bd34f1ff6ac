"""The keys of a [[group]]."""

from typing import Annotated

from pydantic import Field

from calclib.inputs.schema.shared import Named, WholeWallKeys
from calclib.inputs.values import fields as f


class GroupTable(Named, WholeWallKeys):
    members: Annotated[list[f.Name], Field(min_length=1)] | None = None
    coupled: bool = False
    redistribute: bool = False
