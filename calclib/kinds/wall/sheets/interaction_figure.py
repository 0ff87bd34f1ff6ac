"""The strength of a section with the loads on it: a planar wall's interaction diagram, and a core's contour."""

from collections.abc import Sequence

from calclib.drawings.canvas import WIDTH, Canvas, Pen, shade, wrapped
from calclib.drawings.chart import STRENGTH, chart
from calclib.drawings.drafting import key
from calclib.elements.biaxial import contours_together
from calclib.kinds.core.analysis.bending import bending, bending_loads, strength_of
from calclib.kinds.core.case import CoreStoryCase
from calclib.kinds.core.checks import flexure as core
from calclib.kinds.wall.case import StoryCase
from calclib.kinds.wall.checks.flexure import demands, governing
from calclib.kinds.wall.layout import strength
from calclib.model.cage import Point
from calclib.model.core_loads import CoreLoad
from calclib.section.geometry import Array
from calclib.units.compare import at_most
from calclib.units.digits import format_ratio
from calclib.units.kinds import Kind

_BOX = (58.0, 5.0, 285.0, 118.0)
_HEIGHT = _BOX[1] + _BOX[3] + 21
_KEY = _BOX[0] + _BOX[2] + 20
_NOMINAL = Pen(0.6, "#666", dashes="3 2")


def interaction_svg(case: StoryCase) -> str:
    units, canvas = case.code.units, Canvas()
    per_moment, per_force = units.printed(1.0, Kind.MOMENT), units.printed(1.0, Kind.FORCE)
    right, left = strength(case.ends["right"]), strength(case.ends["left"])

    def around(one: tuple[Array, Array], other: tuple[Array, Array]) -> list[Point]:
        moments, forces = [*one[0].tolist(), *(-other[0][::-1]).tolist()], [*one[1].tolist(), *other[1][::-1].tolist()]
        return [(moment * per_moment, force * per_force) for moment, force in zip(moments, forces, strict=True)]

    nominal = around(*((each.nominal.samples.M_n, each.nominal.samples.P_n) for each in (right, left)))
    every = demands(case)
    loads = [(demand.load.M_u * per_moment, demand.load.P_u * per_force) for demand in every]
    titles = (
        f"Moment, {units.label(Kind.MOMENT)} (positive compresses the right end)",
        f"Axial compression, {units.label(Kind.FORCE)}",
    )
    frame = chart(canvas, _BOX, [*nominal, *loads], titles)
    canvas.lines([frame.each(nominal)], _NOMINAL)
    canvas.shape([frame.each(around(right.design_diagram(), left.design_diagram()))], STRENGTH)
    worst = governing(every)
    outside = [not at_most(demand.ratio, 1.0) for demand in every]
    y = _loads(canvas, frame.each(loads), outside, every.index(worst), "Loads")
    ratio = "" if worst.outside else f", ratio {format_ratio(worst.ratio)}"
    y = _governs(canvas, y, f"{worst.load.label}{ratio}")
    key(canvas, (_KEY, y), [(_NOMINAL, "Nominal strength")])
    caps = " and ".join(units.text(cap, Kind.FORCE) for cap in (right.compression_cap, -right.tension_cap))
    key(canvas, (_KEY, y + 11), [(STRENGTH, "Design strength, between")])
    canvas.paragraph((_KEY + 15, y + 19.5), wrapped(WIDTH - _KEY - 15, caps), "start")
    return canvas.svg(_HEIGHT)


def contour_svg(case: CoreStoryCase) -> str:
    """Of a split core it shows the parts' moments together, and what the coupling leaves of each load."""
    load, units, canvas = core.flexure_working(case).load, case.code.units, Canvas()
    assert isinstance(load, CoreLoad)
    own, every = bending(case, load), bending_loads(case)
    (contour,) = contours_together([strength_of(case, extent) for extent in own.extents], [own.axial], "design")
    per, label = units.printed(1.0, Kind.MOMENT), units.label(Kind.MOMENT)
    ring = [(each.phi * each.moment[0] * per, each.phi * each.moment[1] * per) for each in contour]
    loads = [(x * per, y * per) for x, y in (case.coupling.forces(each).moment for each in every)]
    M = "Mr" if case.coupling.is_split else "Mu"
    titles = (f"{M}y, {label} (positive compresses the +x side)", f"{M}x, {label} (the +y side)")
    frame = chart(canvas, _BOX, [*ring, *loads], titles)
    canvas.shape([frame.each(ring)], STRENGTH)
    words = "Loads, less their coupling" if case.coupling.is_split else "Loads, each at its own Pu"
    y = _loads(canvas, frame.each(loads), [False] * len(loads), every.index(load), words)
    y = _governs(canvas, y, load.label)
    key(canvas, (_KEY, y), [(STRENGTH, "Design strength")])
    at = "of the parts, under that load" if case.coupling.is_split else f"at Pu = {units.text(load.P_u, Kind.FORCE)}"
    canvas.text((_KEY + 15, y + 8.5), at, "start")
    return canvas.svg(_HEIGHT)


def _crosses(canvas: Canvas, points: Sequence[Point]) -> None:
    strokes = ([(x - 2.2, y - slope), (x + 2.2, y + slope)] for x, y in points for slope in (2.2, -2.2))
    canvas.lines(strokes, Pen(0.9, "#b22"))


def _loads(canvas: Canvas, points: Sequence[Point], outside: Sequence[bool], worst: int, words: str) -> float:
    """Marks them, and starts the key. Returns the y of its next line."""
    y = _BOX[1] + 5
    inside = [point for point, is_out in zip(points, outside, strict=True) if not is_out]
    canvas.circles(((point, 1.2) for point in (*inside, (_KEY + 6, y))), shade("#000"))
    canvas.text((_KEY + 15, y), words, "start")
    if any(outside):
        y += 11
        _crosses(canvas, [*(point for point, is_out in zip(points, outside, strict=True) if is_out), (_KEY + 6, y)])
        canvas.text((_KEY + 15, y), "Loads that fail", "start")
    canvas.circles([(points[worst], 3.8), ((_KEY + 6, y + 11), 3.8)], Pen(0.6))
    return y + 11


def _governs(canvas: Canvas, y: float, words: str) -> float:
    return canvas.paragraph((_KEY + 15, y), wrapped(WIDTH - _KEY - 15, f"Governs: {words}")[:7], "start") + 2.5
