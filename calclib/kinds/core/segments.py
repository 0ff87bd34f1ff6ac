"""From the center lines of a core's legs to solid segments, each run through to the far face of its joints."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calclib.inputs.problems import Place
from calclib.kinds.core.model import Axis, Placement
from calclib.model.cage import Point
from calclib.units.compare import above, at_least, at_most, below

_LEAST_SINE = 0.5  # legs meet at 30 degrees or more
_SLACK = 1 + 1e-6


@dataclass(frozen=True)
class Leg:
    name: str
    start: Point
    stop: Point
    thickness: float
    openings: tuple[tuple[float, float], ...]  # from and to, along the center line

    @property
    def length(self) -> float:
        return math.dist(self.start, self.stop)

    @property
    def direction(self) -> Point:
        return (self.stop[0] - self.start[0]) / self.length, (self.stop[1] - self.start[1]) / self.length

    def at(self, along: float, across: float = 0.0) -> Point:
        return Axis(self.start, self.direction).to_plan(along, across)

    def local(self, point: Point) -> Point:
        return Axis(self.start, self.direction).to_local(point)

    def holds(self, point: Point, overrun: float) -> bool:
        along, across = self.local(point)
        in_opening = any(below(near, along) and below(along, far) for near, far in self.openings)
        within = -overrun * _SLACK <= along <= self.length + overrun * _SLACK
        return within and not in_opening and abs(across) <= _SLACK * self.thickness / 2


@dataclass(frozen=True)
class Segment:
    name: str
    length: float
    thickness: float
    placement: Placement
    at_tips: tuple[bool, bool]  # whether each end is the leg's own, and not a jamb


@dataclass(frozen=True)
class _Edge:
    """One end of a segment, by distance along the leg: where each face ends, and where the joint begins."""

    faces: tuple[float, float]
    joint: float | None = None
    is_tip: bool = False


def _edge(leg: Leg, along: float, outward: int, others: Sequence[Leg], place: Place) -> _Edge:
    edge = _Edge((along, along), None, True)
    for other in (each for each in others if each.holds(leg.at(along), leg.thickness / 2)):
        sine = other.local(leg.at(along + 1))[1] - other.local(leg.at(along))[1]
        if abs(sine) * _SLACK < _LEAST_SINE:
            place.report("legs", f'legs "{leg.name}" and "{other.name}" meet at under 30 degrees. Make them one leg.')
            continue
        crossings = [
            [along + (face - other.local(leg.at(along, side))[1]) / sine for face in (-half, half)]
            for side in (-leg.thickness / 2, leg.thickness / 2)
            for half in [other.thickness / 2]
        ]
        far, near = (max, min) if outward > 0 else (min, max)
        edge = _Edge((far(crossings[0]), far(crossings[1])), near(*crossings[0], *crossings[1]), True)
    return edge


def segments(legs: Sequence[Leg], place: Place) -> list[Segment]:
    found = []
    for leg in legs:
        others = [other for other in legs if other is not leg]
        edges = [_edge(leg, 0.0, -1, others, place)]
        for near, far in sorted(leg.openings):
            if below(near, max(edges[-1].faces)) or above(far, leg.length):
                place.within(f'leg "{leg.name}"').report(
                    "openings", "they must lie apart, and within the leg's length."
                )
            edges += [_Edge((near, near)), _Edge((far, far))]
        edges.append(_edge(leg, leg.length, 1, others, place))
        pairs = [(left, right) for left, right in zip(edges[::2], edges[1::2], strict=True) if _stands_out(left, right)]
        if not pairs:
            place.within(f'leg "{leg.name}"').report(
                "openings", "nothing is left of this leg. Narrow them, or lengthen it."
            )
        for number, (left, right) in enumerate(pairs, start=1):
            found.append(_segment(leg, f"{leg.name}.{number}" if len(pairs) > 1 else leg.name, left, right))
    if loose := _unconnected(legs):
        place.report(
            "legs", f'leg "{loose.name}" does not join leg "{legs[0].name}" or any that does. Check its points.'
        )
    return [_without_lost_joints(segment, found) for segment in found]


def _unconnected(legs: Sequence[Leg]) -> Leg | None:
    """Legs bend as one section only if they are joined, by concrete or by the beam over an opening."""

    def meet(a: Leg, b: Leg) -> bool:
        solid = replace(a, openings=())
        ends = [a.local(b.start), a.local(b.stop)]
        if ends[0][1] * ends[1][1] < 0:
            share = ends[0][1] / (ends[0][1] - ends[1][1])
            return solid.holds(b.at(share * b.length), b.thickness / 2)
        return any(solid.holds(point, b.thickness / 2) for point in (b.start, b.stop))

    joined, rest = list(legs[:1]), list(legs[1:])
    while near := [leg for leg in rest if any(meet(leg, other) or meet(other, leg) for other in joined)]:
        joined, rest = joined + near, [leg for leg in rest if leg not in near]
    return rest[0] if rest else None


def _without_lost_joints(segment: Segment, every: Sequence[Segment]) -> Segment:
    """An end is free if an opening has taken away the leg that it would have joined."""
    own = segment.placement
    spans = [
        span
        for other in every
        if other is not segment
        and (span := own.span_within(segment.length, other.placement, other.length, other.thickness))
    ]
    left, right = own.joint_depths
    depths = (
        left if any(near < left for near, _ in spans) else 0.0,
        right if any(far > segment.length - right for _, far in spans) else 0.0,
    )
    return replace(segment, placement=replace(own, joint_depths=depths))


def _stands_out(left: _Edge, right: _Edge) -> bool:
    """False for what an opening leaves inside a joint, which is the other leg's concrete."""
    start = left.faces[0] if left.joint is None else left.joint
    stop = right.faces[0] if right.joint is None else right.joint
    return not at_most(stop, start) and not at_least(max(left.faces), min(right.faces))


def _segment(leg: Leg, name: str, left: _Edge, right: _Edge) -> Segment:
    start, stop, half = max(left.faces), min(right.faces), leg.thickness / 2
    corners = (
        *(leg.at(left.faces[0], -half), leg.at(right.faces[0], -half)),
        *(leg.at(right.faces[1], half), leg.at(left.faces[1], half)),
    )
    depths = (0.0 if left.joint is None else left.joint - start, 0.0 if right.joint is None else stop - right.joint)
    return Segment(
        name,
        stop - start,
        leg.thickness,
        Placement(leg.at(start), leg.direction, leg.name, corners, depths),
        (left.is_tip, right.is_tip),
    )
