"""A core: straight legs in plan, each of which is also a planar wall."""

from dataclasses import dataclass
from typing import ClassVar

from calclib.model.cage import Point
from calclib.model.core_loads import CoreLoad
from calclib.model.loads import LoadCase, Side
from calclib.model.wall import Wall


@dataclass(frozen=True)
class Axis:
    """A line in plan. Local x runs along it from its origin, and local y to its left."""

    origin: Point
    direction: Point

    def to_plan(self, x: float, y: float) -> Point:
        (x0, y0), (cos, sin) = self.origin, self.direction
        return x0 + x * cos - y * sin, y0 + x * sin + y * cos

    def to_local(self, point: Point) -> Point:
        (cos, sin), x, y = self.direction, point[0] - self.origin[0], point[1] - self.origin[1]
        return x * cos + y * sin, y * cos - x * sin


@dataclass(frozen=True)
class Placement(Axis):
    """Where one solid segment of a leg lies in one story. Its origin is its left end, toward the leg's start."""

    leg: str
    corners: tuple[Point, ...]
    joint_depths: tuple[float, float]  # how much of each end lies within another leg; 0 at a free end

    def joint_depth(self, side: Side) -> float:
        return self.joint_depths[side == "right"]

    def span_within(self, length: float, other: "Placement", other_length: float, other_width: float) -> Point | None:
        """The stretch of this segment's center line that lies inside another segment."""
        (x0, y0), (x1, y1) = other.to_local(self.origin), other.to_local(self.to_plan(1.0, 0.0))
        near, far = 0.0, length
        for start, rate, low, high in (
            (x0, x1 - x0, 0.0, other_length),
            (y0, y1 - y0, -other_width / 2, other_width / 2),
        ):
            if abs(rate) > 1e-9:
                enter, leave = sorted(((low - start) / rate, (high - start) / rate))
                near, far = max(near, enter), min(far, leave)
            elif not low < start < high:
                return None
        return (near, far) if far - near > 1e-6 else None


@dataclass(frozen=True)
class CoreStory:
    placements: tuple[Placement, ...]  # one for each of the core's segments
    loads: tuple[CoreLoad, ...]
    cases: tuple[LoadCase, ...]


@dataclass(frozen=True)
class Core:
    """Each segment is a Wall named for it, with the core's stories, heights and materials, and no loads."""

    kind: ClassVar[str] = "core"

    id: str
    description: str | None
    segments: tuple[Wall, ...]
    stories: tuple[CoreStory, ...]
    detailed_analysis: bool
