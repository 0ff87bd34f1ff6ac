"""Wall sections described without calclib, the code's factors in longhand, and two ways to hand a section to calclib.

Values are in lb, in and psi, or in N, mm and MPa.
"""

import random
from dataclasses import dataclass, replace

import numpy as np

from calclib.elements.checker import case_of
from calclib.elements.strength import Strength
from calclib.kinds.wall import layout
from calclib.section.geometry import Rebar, Rectangle, Section
from calclib.units.edition import EDITIONS, Edition
from tests.support import project_text, read

IP19, IP25, SI19, SI25 = Edition(2019, False), Edition(2025, False), Edition(2019, True), Edition(2025, True)
SHAPES = ("rectangular", "barbell", "T", "L", "I")
SIDES = ("left", "right")
KIP, KIP_FT = 1000, 12_000


@dataclass(frozen=True)
class Specimen:
    code: Edition
    f_c: float
    f_y: float
    parts: tuple  # rectangles (x0, x1, y0, y1), from the left end
    bars: tuple  # (x, y, area)

    @property
    def length(self):
        return self.parts[-1][1]

    @property
    def A_g(self):
        return sum((x1 - x0) * (y1 - y0) for x0, x1, y0, y1 in self.parts)

    @property
    def A_st(self):
        return sum(area for _, _, area in self.bars)

    @property
    def beta_1(self):
        if self.code.si:
            return 0.65 if self.f_c >= 55 else min(0.85, 0.85 - 0.05 * (self.f_c - 28) / 7)
        return max(0.65, min(0.85, 0.85 - 0.05 * (self.f_c - 4000) / 1000))

    @property
    def E_s(self):
        return 200_000 if self.code.si else 29_000_000

    @property
    def eps_ty(self):
        return self.f_y / self.E_s

    @property
    def compression_cap(self):
        f_y = min(self.f_y, 550 if self.code.si else 80_000)
        return 0.65 * 0.80 * (0.85 * self.f_c * (self.A_g - self.A_st) + f_y * self.A_st)

    @property
    def tension_cap(self):
        return 0.90 * self.f_y * self.A_st

    def mirrored(self):
        parts = tuple((self.length - x1, self.length - x0, y0, y1) for x0, x1, y0, y1 in reversed(self.parts))
        return replace(self, parts=parts, bars=tuple((self.length - x, y, area) for x, y, area in self.bars))

    def depth(self, x, side):
        return x if side == "left" else self.length - x

    def d_t(self, side):
        return max(self.depth(x, side) for x, _, _ in self.bars)

    def c_at(self, eps_t, side):
        return self.d_t(side) * 0.003 / (0.003 + eps_t)

    def phi(self, c, side, P_n, P_n_bal):
        """Table 21.2.2, and in the 2025 editions 21.2.2.3."""
        eps_t = 0.003 * (self.d_t(side) - c) / c
        phi = np.clip(0.65 + 0.25 * (eps_t - self.eps_ty) / 0.003, 0.65, 0.90)
        P_low = 0.1 * self.f_c * self.A_g
        if self.code.year == 2019 or P_n_bal <= P_low:
            return phi
        line = 0.90 - 0.25 * (P_n - P_low) / (P_n_bal - P_low)
        return np.where((P_low <= P_n) & (P_n <= P_n_bal), np.minimum(phi, line), phi)


def direct(specimen, side="left"):
    """calclib's strength with that end in compression, from bare geometry."""
    concrete = tuple(Rectangle(*part) for part in specimen.parts)
    section = Section(concrete, tuple(Rebar(*bar) for bar in specimen.bars))
    return Strength(specimen.code, section.profile(from_right=side == "right"), specimen.f_c, specimen.f_y)


def critical_story(text):
    project = read(text)
    return case_of(project, project.elements[0]).critical


def through_project(specimen, side="left"):
    """The same, from a project file. The specimen is a web, or a web with a column or a flange at each end."""
    unit, stress = ("mm", "MPa") if specimen.code.si else ("in", "psi")
    b_w = min(y1 - y0 for _, _, y0, y1 in specimen.parts)
    ends = {}
    for name, (x0, x1, y0, y1) in zip(SIDES, (specimen.parts[0], specimen.parts[-1]), strict=True):
        along, across = f"{x1 - x0} {unit}", f"{y1 - y0} {unit}"
        if y1 - y0 > 2.5 * b_w:
            ends[name] = {"flange": {"thickness": along, "width": across, "shape": "T" if y0 == -y1 else "L"}}
        elif y1 - y0 > b_w:
            ends[name] = {"length": along, "width": across}
    text = project_text(
        specimen.code.name,
        length=f"{specimen.length} {unit}",
        thickness=f"{b_w} {unit}",
        fc=f"{specimen.f_c} {stress}",
        fy=f"{specimen.f_y} {stress}",
        layers=[{"at": f"{x} {unit}", "area": f"{area} {unit}2"} for x, _, area in specimen.bars],
        ends=None,
        **ends,
    )
    return layout.strength(critical_story(text).ends[side])


def random_specimen(shape, code, seed):
    """Unequal steel at the two ends, any grade, and concrete on each branch of β1."""
    rng = random.Random(f"{shape} {code.name} {seed}")
    inch = 25 if code.si else 1
    length, b_w = rng.randrange(96, 361), rng.randrange(10, 25, 2)

    def end(kind):
        if kind == "column":
            half = b_w / 2 + rng.randrange(2, 8)
            return rng.randrange(18, 37), -half, half
        if kind == "web":
            return rng.randrange(18, 37), -b_w / 2, b_w / 2
        width = rng.randrange(3 * b_w, 8 * b_w)
        return rng.randrange(10, 21), *((-b_w / 2, width - b_w / 2) if kind == "L" else (-width / 2, width / 2))

    kinds = {"rectangular": ("web", "web"), "barbell": ("column", "column"), "I": ("T", "T")}.get(shape, (shape, "web"))
    (t_left, *left), (t_right, *right) = map(end, kinds)
    parts = [(0, t_left, *left), (t_left, length - t_right, -b_w / 2, b_w / 2), (length - t_right, length, *right)]
    bars = []
    for x0, x1, y0, y1 in (parts[0], parts[2]):
        area = rng.choice([0.60, 0.79, 1.00, 1.27, 1.56, 2.25])
        bars += [(x, y, area) for x in (x0 + 3, x1 - 3) for y in np.linspace(y0 + 2.5, y1 - 2.5, rng.choice([2, 3]))]
    area = rng.choice([0.31, 0.60, 1.00, 1.56])
    bars += [(x, 0, area) for x in np.linspace(t_left, length - t_right, rng.randrange(5, 9))[1:-1]]
    return Specimen(
        code,
        f_c=rng.choice([25, 28, 35, 42, 50, 55, 70] if code.si else [3000, 4000, 5000, 6000, 7000, 8000, 10_000]),
        f_y=rng.choice([420, 550, 690] if code.si else [60_000, 80_000, 100_000]),
        parts=tuple(tuple(inch * value for value in part) for part in parts),
        bars=tuple((round(float(inch * x), 3), float(inch * y), round(inch**2 * A, 3)) for x, y, A in bars),
    )


def random_load(specimen, rng):
    """Mostly the light compression that walls carry, but also net tension and loads up to the cap."""
    low, high = rng.choice([(-0.5, 0.0), (0.0, 0.3), (0.0, 0.3), (0.3, 1.0)])
    share = rng.uniform(low, high)
    return share * (specimen.compression_cap if share > 0 else specimen.tension_cap)


def each_shape_and_edition(seed):
    return {f"{shape}, {code}": random_specimen(shape, code, seed) for shape in SHAPES for code in EDITIONS}
