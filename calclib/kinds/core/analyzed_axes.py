"""Whether a core's plan has the axes of the pier whose forces it takes. If not, each force is on the wrong legs."""

import math
from collections.abc import Callable, Iterator

from calclib.etabs.export.sections import Section
from calclib.kinds.core.keys import CoreTable
from calclib.kinds.core.model import Core
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

_ROUNDING = 1.0  # degrees


def axis_conflicts(
    table: CoreTable, core: Core, analyzed_at: Callable[[str | None], Section | None], units: UnitSystem
) -> Iterator[str]:
    for index, story in enumerate(core.stories):
        analyzed = analyzed_at(core.segments[0].stories[index].name)
        if analyzed is None:
            continue
        stated = math.degrees(table.axis_angle or 0.0)
        if analyzed.angle is not None and abs(math.remainder(analyzed.angle - stated, 360)) > _ROUNDING:
            yield (
                f"The exported forces are in the pier's local axes, and axis 2 is at {analyzed.angle:g} degrees to "
                f'global X. Give the legs with x along axis 2, and then set axis_angle = "{analyzed.angle:g} deg".'
            )
        # A model's walls end at the center lines, so its size is within a thickness of the outline's.
        b_w = max(core.segments[at].stories[index].b_w for at in story.present)
        corners = [corner for at in story.present for corner in story.placements[at].corners]
        along_x, along_y = (max(each) - min(each) for each in zip(*corners, strict=True))
        if abs(along_y - analyzed.size) <= 1.5 * b_w < abs(along_x - analyzed.size):
            yield (
                f"The exported pier is {units.text(analyzed.size, Kind.LENGTH)} long along its local axis 2, which is "
                "this core's size along y. Give the legs with x along axis 2."
            )
