"""Story displacements from an ETABS export, and what they come to along a wall."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from calclib.etabs.export.layouts import CASE_HEADINGS, Export, Layout
from calclib.etabs.export.sections import Section
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem


@dataclass(frozen=True)
class Displacement:
    """Of one joint, or of a diaphragm that also turns about its `center`."""

    story: str
    case: str
    case_type: str
    x: float
    y: float
    turn: float = 0.0
    center: tuple[float, float] | None = None

    def along(self, pier: Section | None, *, any_direction: bool) -> float | None:
        """The parts add by size, since a spectrum's have no sign. None if the pier's place is needed and not known."""
        angle = None if pier is None or pier.angle is None or any_direction else math.radians(pier.angle)
        dx = dy = 0.0
        if self.center is not None:
            if pier is None or pier.ends is None:
                return None
            dx, dy = pier.ends[1][0] - self.center[0], pier.ends[1][1] - self.center[1]
        if angle is None:
            return math.hypot(self.x, self.y) + abs(self.turn) * math.hypot(dx, dy)
        cos, sin = math.cos(angle), math.sin(angle)
        return abs(self.x * cos) + abs(self.y * sin) + abs(self.turn * (dx * sin - dy * cos))


def read_displacements(export: Export, system: UnitSystem) -> Iterator[Displacement]:
    """The diaphragms' if there are any, as they give each wall its own. Otherwise every joint's."""
    layout = Layout.CENTER_DISPLACEMENTS if export[Layout.CENTER_DISPLACEMENTS] else Layout.JOINT_DISPLACEMENTS
    for data in export[layout]:
        of_centers = layout is Layout.CENTER_DISPLACEMENTS
        columns = [data.column(name) for name in ("UX", "UY", *(("X", "Y", "RZ") if of_centers else ()))]
        data.judge_numerals(columns)
        x, y, *centers = (
            data.quantities(column, Kind.LENGTH, system, export.units.get(role), role)
            for column, role in zip(columns, ("displacement", "displacement", "position", "position"), strict=False)
        )
        turns: Iterable[float] = [0.0] * len(x)
        if of_centers:
            in_degrees = (data.unit(columns[4]) or "").lower().startswith("deg")
            turns = [math.radians(turn) if in_degrees else turn for turn in data.numbers(columns[4])]
        stories, cases = data.texts(data.column("Story")), data.texts(data.column(*CASE_HEADINGS))
        for i, (case_type, turn) in enumerate(zip(data.texts(data.find("Case Type")), turns, strict=True)):
            case = cases[i].removesuffix(" Max").removesuffix(" Min")
            yield Displacement(
                stories[i], case, case_type, x[i], y[i], turn, (centers[0][i], centers[1][i]) if centers else None
            )
