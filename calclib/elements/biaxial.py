"""Strength under axial force and moments about both axes, with the neutral axis left free to turn."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from calclib.elements.strength import Strength
from calclib.results.work import NotChecked
from calclib.section.fan import Fan
from calclib.section.forces import CRUSHING_STRAIN
from calclib.section.geometry import Array
from calclib.section.plan import PlanSection, Point
from calclib.section.search import Search
from calclib.units.edition import Edition

CurveName = Literal["design", "nominal", "probable"]

MOST_BARS = 1500
_ANGLES = 32
_ALIGNED = 1e-5  # radians between the strength and the load
_MOST_ITERATIONS = 25


class Solution(NamedTuple):
    """`moment` is nominal, and points to the side that it compresses: it is (My, Mx)."""

    angle: float
    c: float
    phi: float
    P_n: float
    moment: Point
    parts: tuple["Solution", ...] = ()  # of sections that bend together; `moment` then has their φ in it

    def along(self, direction: Point) -> float:
        """φ times the moment's component along a unit vector."""
        return self.phi * (self.moment[0] * direction[0] + self.moment[1] * direction[1])

    def bearing(self, direction: Point) -> float:
        """The angle from a unit vector to the moment."""
        x, y = self.moment
        return math.atan2(direction[0] * y - direction[1] * x, direction[0] * x + direction[1] * y)


@dataclass
class _Turn:
    """Turns the neutral axis by false position, between two solutions on the two sides of a load's direction."""

    load: int
    direction: Point
    old: Solution
    new: Solution
    weight: float = 1.0  # of the old miss: the Illinois correction

    @property
    def aligned(self) -> Solution | None:
        return next((each for each in (self.new, self.old) if abs(each.bearing(self.direction)) <= _ALIGNED), None)

    @property
    def next_angle(self) -> float:
        old_miss, new_miss = self.weight * self.old.bearing(self.direction), self.new.bearing(self.direction)
        span = (self.new.angle - self.old.angle + math.pi) % (2 * math.pi) - math.pi
        return (self.old.angle + span * old_miss / (old_miss - new_miss)) % (2 * math.pi)

    def narrow(self, trial: Solution) -> None:
        miss = trial.bearing(self.direction)
        if math.isnan(miss):
            raise NotChecked("The biaxial analysis found no solution for one of the loads.")
        crossed = miss * self.new.bearing(self.direction) < 0
        self.old, self.weight = (self.new, 1.0) if crossed else (self.old, self.weight / 2)
        self.new = trial

    @property
    def result(self) -> Solution:
        """Across a step in the curve it ends on the weaker side."""
        return self.aligned or min(self.old, self.new, key=lambda solution: solution.along(self.direction))


class BiaxialStrength:
    def __init__(self, code: Edition, section: PlanSection, f_c: float, f_y: float) -> None:
        if len(section.bars) > MOST_BARS:
            raise NotChecked(f"The section has more than {MOST_BARS} bars, which is too many for biaxial analysis.")
        self.code, self.section, self.f_c, self.f_y = code, section, f_c, f_y
        # A long thin section turns its moment within a few degrees of its axis, so the angles crowd there.
        wide, tall = section.extent((1, 0)), section.extent((0, 1))
        turns = (2 * math.pi * step / _ANGLES for step in range(_ANGLES))
        self.angles = [math.atan2(math.sin(turn) / tall, math.cos(turn) / wide) % (2 * math.pi) for turn in turns]
        self.caps = self.turned(0.0)

    def turned(self, angle: float) -> Strength:
        return Strength(self.code, self.section.profile(angle), self.f_c, self.f_y)

    def _curves(self, angles: Sequence[float], name: CurveName) -> tuple[Fan, Search]:
        caps = self.caps
        fan = Fan(self.section, caps.probable.materials if name == "probable" else caps.materials, np.array(angles))
        if name != "design":
            return fan, fan.search()
        c_bal = fan.d_t * CRUSHING_STRAIN / (CRUSHING_STRAIN + caps.eps_ty)
        return fan, fan.search(caps.phi_rule(lambda: fan.sums(np.arange(len(angles)), c_bal)[0]), caps.kinks)

    @lru_cache(maxsize=4)  # noqa: B019 (these are large, so only the latest of any section are kept)
    def _all_around(self, name: CurveName) -> tuple[Fan, Search]:
        return self._curves(self.angles, name)

    def _solve(self, fan: Fan, search: Search, axial: Array, name: CurveName) -> list[list[Solution]]:
        """`axial` has a row of loads for each angle. The result has a row of angles for each of its columns."""
        found, angles = search.solve(axial, "weakest" if name == "design" else "deepest", fan.sums), fan.angles.tolist()
        return [
            [Solution(angle, c, phi, P_n, (x, y)) for angle, (c, phi, P_n, _, x, y) in zip(angles, row, strict=True)]
            for row in found.T.tolist()
        ]

    def contours(self, axial: Sequence[float], name: CurveName) -> list[list[Solution]]:
        """For each axial load, its solutions all the way around."""
        distinct = list(dict.fromkeys(axial))
        solved = self._solve(*self._all_around(name), np.tile(np.array(distinct, dtype=float), (_ANGLES, 1)), name)
        return list(map(dict(zip(distinct, solved, strict=True)).__getitem__, axial))

    def toward(self, axial: Sequence[float], moments: Sequence[Point], name: CurveName) -> list[Solution | None]:
        """For each load, the strength in the direction of its moment; with no moment, the least in any.

        None where the section cannot carry the axial force at its centroid.
        """
        return list(self._toward(tuple(axial), tuple(moments), name))

    @lru_cache(maxsize=256)  # noqa: B019 (an edit leaves most stories with the section and the loads that they had)
    def _toward(self, axial: tuple[float, ...], moments: tuple[Point, ...], name: CurveName) -> list[Solution | None]:
        return _toward(self.contours(axial, name), moments, lambda turns: self._trials(turns, axial, name))

    def _trials(self, turns: Sequence[_Turn], axial: Sequence[float], name: CurveName) -> list[Solution]:
        return self.at([turn.next_angle for turn in turns], [axial[turn.load] for turn in turns], name)

    def at(self, angles: Sequence[float], axial: Sequence[float], name: CurveName) -> list[Solution]:
        """With the neutral axis held at each angle, under that angle's axial load."""
        return self._solve(*self._curves(angles, name), np.array(axial, dtype=float)[:, None], name)[0]

    def around(self, angles: Sequence[float], axial: Sequence[float], name: CurveName) -> list[list[Solution]]:
        """As `contours`, at other angles than its own."""
        return self._solve(*self._curves(angles, name), np.tile(np.array(axial, dtype=float), (len(angles), 1)), name)


def _toward(
    contours: Sequence[Sequence[Solution]], moments: Sequence[Point], trials: Callable[[list[_Turn]], list[Solution]]
) -> list[Solution | None]:
    found: list[Solution | None] = [None] * len(moments)
    turns: dict[int, list[_Turn]] = {}
    for index, (moment, contour) in enumerate(zip(moments, contours, strict=True)):
        size = math.hypot(*moment)
        direction = (moment[0] / size, moment[1] / size) if size else (1.0, 0.0)
        ring = [*contour, contour[0]]
        spans = list(pairwise(solution.bearing(direction) for solution in ring))
        swept = sum((after - before + math.pi) % (2 * math.pi) - math.pi for before, after in spans)
        if not abs(swept - 2 * math.pi) < 1:  # the contour does not go around the origin, or has a gap
            continue
        if size:
            crossings = (i for i, (a, b) in enumerate(spans) if a * b <= 0 and abs(b - a) < math.pi)
            turns[index] = [_Turn(index, direction, ring[i], ring[i + 1]) for i in crossings]
        else:
            found[index] = min(contour, key=lambda solution: solution.phi * math.hypot(*solution.moment))
    turning = [turn for each in turns.values() for turn in each]
    for _ in range(_MOST_ITERATIONS):  # every load's axis takes its next step in one solve
        if not (turning := [turn for turn in turning if not turn.aligned]):
            break
        for turn, trial in zip(turning, trials(turning), strict=True):
            turn.narrow(trial)
    for index, each in turns.items():
        found[index] = min(each, key=lambda turn: turn.result.along(turn.direction)).result
    return found


def _summed(parts: Sequence[Solution]) -> Solution:
    x, y = (sum(part.phi * part.moment[axis] for part in parts) for axis in (0, 1))
    return Solution(parts[0].angle, math.nan, 1.0, sum(part.P_n for part in parts), (x, y), tuple(parts))


def contours_together(
    parts: Sequence[BiaxialStrength], axial: Sequence[Sequence[float]], name: CurveName
) -> list[list[Solution]]:
    """Of separate sections whose neutral axes are parallel. Each row of `axial` has a force for each section."""
    if len(parts) == 1:
        return parts[0].contours([P for (P,) in axial], name)
    angles = max(parts, key=lambda part: part.section.area).angles
    each = [part.around(angles, own, name) for part, own in zip(parts, zip(*axial, strict=True), strict=True)]
    return [[_summed(at_angle) for at_angle in zip(*rings, strict=True)] for rings in zip(*each, strict=True)]


@lru_cache(maxsize=64)
def toward_together(
    parts: tuple[BiaxialStrength, ...],
    axial: tuple[tuple[float, ...], ...],
    moments: tuple[Point, ...],
    name: CurveName,
) -> Sequence[Solution | None]:
    """As `BiaxialStrength.toward`, for the sum of their moments about their own centroids."""
    if len(parts) == 1:
        return parts[0].toward([P for (P,) in axial], moments, name)

    def trials(turns: list[_Turn]) -> list[Solution]:
        angles = [turn.next_angle for turn in turns]
        each = [part.at(angles, [axial[turn.load][at] for turn in turns], name) for at, part in enumerate(parts)]
        return [_summed(solutions) for solutions in zip(*each, strict=True)]

    return _toward(contours_together(parts, axial, name), moments, trials)


@lru_cache(maxsize=32)  # stories often share a section
def biaxial_strength(code: Edition, section: PlanSection, f_c: float, f_y: float) -> BiaxialStrength:
    return BiaxialStrength(code, section, f_c, f_y)
