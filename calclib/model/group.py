"""A line of walls and piers, with the beams that couple them."""

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class WallLine:
    kind: ClassVar[str] = "group"
    level: ClassVar[None] = None
    sections: ClassVar[tuple[()]] = ()

    id: str
    description: str | None
    members: tuple[str, ...]
    coupled: bool
    redistribute: bool

    @property
    def relies_on(self) -> tuple[str, ...]:
        return self.members
