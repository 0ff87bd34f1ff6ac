"""A core's plan, with every bar."""

import math
from collections.abc import Callable
from contextlib import suppress

from calclib.drawings.canvas import WIDTH, Canvas, Pen, shortened, wrapped
from calclib.drawings.drafting import CONCRETE, Frame, dimension, scale_to_fit
from calclib.kinds.core.analysis.bending import plan_section
from calclib.kinds.core.case import CoreStoryCase
from calclib.kinds.core.model import Placement
from calclib.kinds.wall.boundary.cages import boundary_cage
from calclib.kinds.wall.case import EndCase
from calclib.kinds.wall.layout import PlacedBar
from calclib.kinds.wall.sheets.section_figure import along_wall, draw_bars, draw_details, draw_hoops
from calclib.model.cage import Point
from calclib.results.work import Failed, NotChecked
from calclib.units.kinds import Kind

_TALLEST, _KEY = 190.0, 95.0


def plan_svg(case: CoreStoryCase) -> str:
    gross, units, canvas = case.outline, case.code.units, Canvas()
    (x0, x1), (y0, y1) = gross.reach((1, 0)), gross.reach((0, 1))
    scale = scale_to_fit((x0, x1, y0, y1), WIDTH - _KEY - 36, _TALLEST)
    frame = Frame((20 + (WIDTH - _KEY - 36 - (x1 - x0) * scale) / 2, 18), (x0, x1, y0, y1), scale)
    canvas.shape((frame.each(ring) for ring in gross.rings), CONCRETE)
    x_g, y_g = gross.centroid
    for leg, placement in zip(case.legs, case.placements, strict=True):
        for end in leg.ends.values():
            with suppress(NotChecked, Failed):
                draw_hoops(canvas, frame, boundary_cage(end), _in_plan(end, placement))
        # The name goes on the inside, where the dimensions are not.
        offset, (cos, sin) = leg.given.b_w / 2 + 6 / scale, placement.direction
        sides = (placement.to_plan(leg.given.l_w / 2, side) for side in (offset, -offset))
        turn = (math.degrees(math.atan2(sin, cos)) + 89) % 180 - 89
        arrow = "→" if math.cos(math.radians(turn) - math.atan2(sin, cos)) > 0 else "←"
        name = shortened(leg.wall.given.id, max(leg.given.l_w * scale - 12, 40))
        canvas.text(frame(*min(sides, key=lambda side: math.dist(side, (x_g, y_g)))), f"{name} {arrow}", turn=turn)
    with suppress(NotChecked):
        draw_bars(canvas, frame, (bar for bar in plan_section(case).bars if isinstance(bar, PlacedBar)))
    x, y = frame(x_g, y_g)
    canvas.lines([[(x - 4, y), (x + 4, y)], [(x, y - 4), (x, y + 4)]], Pen(0.6))
    dimension(canvas, frame(x0, y1), frame(x1, y1), units.text(x1 - x0, Kind.LENGTH), -7)
    dimension(canvas, frame(x0, y0), frame(x0, y1), units.text(y1 - y0, Kind.LENGTH), -7)
    centroid = f"x = {units.text(x_g, Kind.LENGTH)}, y = {units.text(y_g, Kind.LENGTH)}"
    legend = f"x runs right and y up. + is the centroid, at {centroid}. Arrows run from a leg's start to its end."
    bottom = canvas.paragraph((WIDTH - _KEY, 22), wrapped(_KEY, legend), "start")
    ends = [end for leg in case.legs for end in leg.ends.values()]
    return canvas.svg(draw_details(canvas, ends, max(bottom, frame.bottom + 3)))


def _in_plan(end: EndCase, placement: Placement) -> Callable[[float, float], Point]:
    return lambda along, across: placement.to_plan(*along_wall(end)(along, across))
