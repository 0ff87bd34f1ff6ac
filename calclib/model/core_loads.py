"""The loads of a core, which act about both axes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

from calclib.model.loads import Load, Vector
from calclib.units.kinds import Kind


@dataclass(frozen=True)
class PlanShear:
    """The shear on a core: along x and y through the centroid, the twist about it, and any leg's own."""

    x: float
    y: float
    twist: float | None
    legs: tuple[tuple[str, float], ...] = ()
    terms: tuple["PlanShear", ...] = ()  # of a sum whose terms give different legs their own, so each is shared apart

    def __neg__(self) -> "PlanShear":
        return self.times(-1.0)

    def times(self, factor: float) -> "PlanShear":
        twist = None if self.twist is None else factor * self.twist
        legs, terms = tuple((name, factor * V) for name, V in self.legs), tuple(x.times(factor) for x in self.terms)
        return PlanShear(factor * self.x, factor * self.y, twist, legs, terms)

    def __add__(self, other: "PlanShear") -> "PlanShear":
        x, y, twists = self.x + other.x, self.y + other.y, [V.twist for V in (self, other) if V.twist is not None]
        twist = sum(twists) if twists else None
        if self.legs or other.legs or self.terms or other.terms or len(twists) == 1:
            return PlanShear(x, y, twist, (), (self, other))
        return PlanShear(x, y, twist)


@dataclass(frozen=True, kw_only=True)
class CoreLoad(Load):
    """V_u and M_u are resultants. M_ux compresses the +y side, and M_uy the +x side."""

    M_ux: float
    M_uy: float
    shear: PlanShear
    earthquake_shear: PlanShear | None = None
    combines: tuple[str, ...] = ()  # for an orthogonal combination that calclib formed, the load that it adds to

    @property
    def is_given(self) -> bool:
        return not self.reversed and not self.combines

    @property
    def effects(self) -> Iterator[tuple[str, float | None, Kind]]:
        yield from (("Pu", self.P_u, Kind.FORCE), ("Mux", self.M_ux, Kind.MOMENT), ("Muy", self.M_uy, Kind.MOMENT))
        for suffix, shear in (("", self.shear), ("_Eh", self.earthquake_shear)):
            if shear:
                yield from ((f"Vux{suffix}", shear.x, Kind.FORCE), (f"Vuy{suffix}", shear.y, Kind.FORCE))
                yield f"Tu{suffix}", shear.twist, Kind.MOMENT
                yield from ((f"Vu{suffix} of leg {leg}", value, Kind.FORCE) for leg, value in shear.legs)

    @property
    def moment_vector(self) -> Vector:
        return self.M_uy, self.M_ux

    @property
    def seismic_shear_vector(self) -> Vector:
        shear = self.earthquake_shear or self.shear
        return shear.x, shear.y

    def plus(self, other: "CoreLoad", factor: float) -> Self:
        """With a share of an earthquake added."""
        added = other.shear.times(factor)
        M_ux, M_uy, shear = self.M_ux + factor * other.M_ux, self.M_uy + factor * other.M_uy, self.shear + added
        return replace(
            self,
            P_u=self.P_u + factor * other.P_u,
            V_u=math.hypot(shear.x, shear.y),
            M_u=math.hypot(M_ux, M_uy),
            M_ux=M_ux,
            M_uy=M_uy,
            shear=shear,
            earthquake_shear=self.earthquake_shear and self.earthquake_shear + added,
            combines=(self.name,),
        )

    def moved(self, x: float, y: float) -> Self:
        """About a point that lies this far from the one that it was given about."""
        M_ux, M_uy = self.M_ux - self.P_u * y, self.M_uy - self.P_u * x
        return replace(self, M_ux=M_ux, M_uy=M_uy, M_u=math.hypot(M_ux, M_uy))

    def reverse(self) -> Self:
        earthquake = self.earthquake_shear and -self.earthquake_shear
        return replace(
            self, M_ux=-self.M_ux, M_uy=-self.M_uy, shear=-self.shear, earthquake_shear=earthquake, reversed=True
        )
