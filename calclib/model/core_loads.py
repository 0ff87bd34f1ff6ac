"""The loads of a core, which act about both axes."""

from dataclasses import dataclass, replace
from typing import Self

from calclib.model.loads import Load, Vector


@dataclass(frozen=True)
class PlanShear:
    """The shear on a core: along x and y through the centroid, the twist about it, and any leg's own."""

    x: float
    y: float
    twist: float | None
    legs: tuple[tuple[str, float], ...] = ()

    def __neg__(self) -> "PlanShear":
        twist = None if self.twist is None else -self.twist
        return PlanShear(-self.x, -self.y, twist, tuple((name, -shear) for name, shear in self.legs))


@dataclass(frozen=True, kw_only=True)
class CoreLoad(Load):
    """V_u and M_u are resultants. M_ux compresses the +y side, and M_uy the +x side."""

    M_ux: float
    M_uy: float
    shear: PlanShear
    earthquake_shear: PlanShear | None = None

    @property
    def moment_vector(self) -> Vector:
        return self.M_uy, self.M_ux

    @property
    def seismic_shear_vector(self) -> Vector:
        shear = self.earthquake_shear or self.shear
        return shear.x, shear.y

    def reverse(self) -> Self:
        earthquake = self.earthquake_shear and -self.earthquake_shear
        return replace(
            self, M_ux=-self.M_ux, M_uy=-self.M_uy, shear=-self.shear, earthquake_shear=earthquake, reversed=True
        )
