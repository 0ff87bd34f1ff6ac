"""A planar wall's interaction diagram, with the loads on it."""

from calclib.drawings.canvas import WIDTH, Canvas, Pen, wrapped
from calclib.drawings.chart import STRENGTH, chart
from calclib.drawings.drafting import key
from calclib.drawings.load_chart import BOX, HEIGHT, KEY, mark_loads, name_governing
from calclib.kinds.wall.case import StoryCase
from calclib.kinds.wall.checks.flexure import demands, governing
from calclib.kinds.wall.layout import strength
from calclib.model.cage import Point
from calclib.section.geometry import Array
from calclib.units.compare import at_most
from calclib.units.digits import format_ratio
from calclib.units.kinds import Kind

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
    frame = chart(canvas, BOX, [*nominal, *loads], titles)
    canvas.lines([frame.each(nominal)], _NOMINAL)
    canvas.shape([frame.each(around(right.design_diagram(), left.design_diagram()))], STRENGTH)
    worst = governing(every)
    outside = [not at_most(demand.ratio, 1.0) for demand in every]
    y = mark_loads(canvas, frame.each(loads), outside, every.index(worst), "Loads")
    ratio = "" if worst.outside else f", ratio {format_ratio(worst.ratio)}"
    y = name_governing(canvas, y, f"{worst.load.label}{ratio}")
    key(canvas, (KEY, y), [(_NOMINAL, "Nominal strength")])
    caps = " and ".join(units.text(cap, Kind.FORCE) for cap in (right.compression_cap, -right.tension_cap))
    key(canvas, (KEY, y + 11), [(STRENGTH, "Design strength, between")])
    canvas.paragraph((KEY + 15, y + 19.5), wrapped(WIDTH - KEY - 15, caps), "start")
    return canvas.svg(HEIGHT)
