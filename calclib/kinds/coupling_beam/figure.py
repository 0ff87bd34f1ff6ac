"""A coupling beam to scale: its elevation, with any holes and where they may not go, and its section."""

import math
from contextlib import suppress
from typing import NamedTuple

from calclib.aci318 import coupling
from calclib.drawings.canvas import WIDTH, Canvas, Pen, shade, wrapped
from calclib.drawings.drafting import BAR, CONCRETE, HOOP, Frame, dimension
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.kinds.coupling_beam.checks.details import bars_half_depth
from calclib.kinds.coupling_beam.checks.diagonal import group_of, has_own_hoops, inside_width, layout
from calclib.kinds.coupling_beam.section import FACES, placed_bars, side_bars
from calclib.model.cage import spread
from calclib.results.work import Failed, NotChecked
from calclib.sheets.bar_text import group_text, spaced_text
from calclib.units.kinds import Kind

_TALLEST = 135.0
_STUB = 0.3  # of the depth: how much of each wall is shown
_BETWEEN = 70.0


class _Views(NamedTuple):
    canvas: Canvas
    side: Frame
    cut: Frame


def beam_svg(case: BeamCase) -> str:
    beam, units, canvas = case.given, case.code.units, Canvas()
    stub = _STUB * beam.h
    length = beam.l_n + 2 * stub
    scale = min((WIDTH - _BETWEEN - 60) / (length + beam.b_w), _TALLEST / (beam.h + stub))
    left = (WIDTH - _BETWEEN - (length + beam.b_w) * scale) / 2
    side = Frame((left, 16), (-stub, beam.l_n + stub, -stub / 2, beam.h + stub / 2), scale)
    corner = (left + length * scale + _BETWEEN, side(0, beam.h)[1])
    cut = Frame(corner, (-beam.b_w / 2, beam.b_w / 2, 0, beam.h), scale)
    views = _Views(canvas, side, cut)
    canvas.shape((side.rectangle(x, x + stub, *side.window[2:]) for x in (-stub, beam.l_n)), shade("#d8d8d8"))
    canvas.shape([side.rectangle(0, beam.l_n, 0, beam.h), cut.rectangle(*cut.window)], CONCRETE)
    # A drawing shows what is known. What is missing is reported by the checks.
    for part in (_prohibited_zones, _hoops, _diagonals if beam.diagonals else _flexural_bars):
        with suppress(NotChecked, Failed):
            part(views, case)
    holes = ((side(hole.at, hole.height), hole.diameter / 2 * scale) for hole in beam.penetrations)
    canvas.circles(holes, Pen(0.7, fill="#fff"))

    top = side.window[3]
    dimension(canvas, side(0, top), side(beam.l_n, top), units.text(beam.l_n, Kind.LENGTH), -6)
    dimension(canvas, side(-stub, 0), side(-stub, beam.h), units.text(beam.h, Kind.LENGTH), -6)
    dimension(canvas, cut(-beam.b_w / 2, beam.h), cut(beam.b_w / 2, beam.h), units.text(beam.b_w, Kind.LENGTH), -6)
    canvas.text((cut(0, 0)[0], cut.bottom + 7), "Section at the wall")
    middle = side(beam.l_n / 2, 0)[0]
    lines = wrapped(min(2 * middle, 2 * (corner[0] - 30 - middle)), *_caption(case))
    return canvas.svg(canvas.paragraph((middle, side.bottom + 7), lines) - 2)


def _caption(case: BeamCase) -> list[str]:
    beam, units = case.given, case.code.units
    bars = f"{group_text(beam.top)} top, {group_text(beam.bottom)} bottom" if beam.top and beam.bottom else ""
    if beam.diagonals:
        bars = f"Two groups of {group_text(beam.diagonals.bars)}"
        with suppress(NotChecked, Failed):
            bars += f" at {units.text(layout(case)['alpha'], Kind.ANGLE)}"
    hoops = f"hoops {spaced_text(beam.hoops, units)}" if beam.hoops else ""
    stirrups = (
        f"Stirrups {spaced_text(beam.stirrups, units)}" if beam.stirrups and beam.confinement == "diagonals" else ""
    )
    shaded = "No part of a hole may lie in the dark zones" if _shows_zones(case) else ""
    embedded = f"bars run {units.text(beam.embedment, Kind.LENGTH)} into each wall" if beam.embedment else ""
    return ["; ".join(filter(None, (bars, hoops, embedded))), stirrups, shaded]


def _shows_zones(case: BeamCase) -> bool:
    return bool(case.given.penetrations and case.given.diagonals and case.code.year >= 2025)


def _hoops(views: _Views, case: BeamCase) -> None:
    (canvas, side, cut), beam = views, case.given
    is_caged = bool(beam.diagonals and has_own_hoops(case))
    outer = beam.stirrups if is_caged else case.hoops
    if outer is None:
        return
    near = case.cover + outer.bar.d_b / 2
    top, half = beam.h - near, beam.b_w / 2 - near
    count = int((beam.l_n - outer.s / 2) / outer.s) + 1
    stations = spread((beam.l_n - (count - 1) * outer.s) / 2, (beam.l_n + (count - 1) * outer.s) / 2, count)
    upright, level = (2, 2) if is_caged else (beam.legs_vertical or 2, beam.legs_horizontal or 2)
    canvas.lines((side.each([(x, near), (x, top)]) for x in stations), HOOP)
    canvas.lines((cut.each([(y, near), (y, top)]) for y in spread(-half, half, upright)), HOOP)
    canvas.lines((cut.each([(-half, z), (half, z)]) for z in spread(near, top, level)), HOOP)


def _along_diagonal(case: BeamCase, slope: int, along: float, across: float) -> tuple[float, float]:
    beam, alpha = case.given, layout(case)["alpha"] * slope
    cos, sin = math.cos(alpha), math.sin(alpha)
    return beam.l_n / 2 + along * cos - across * sin, beam.h / 2 + along * sin + across * cos


def _diagonals(views: _Views, case: BeamCase) -> None:
    (canvas, side, cut), beam = views, case.given
    group, alpha = group_of(case), layout(case)["alpha"]
    d_b, far = group.bars.bar.d_b, beam.l_n + beam.h
    offsets = spread(d_b / 2 - bars_half_depth(case), bars_half_depth(case) - d_b / 2, group.layers)
    half = (inside_width(case) - d_b) / 2
    places = spread(-half, half, 2 * group.per_layer)
    bars, hoops = [], []
    for slope in (1, -1):
        middle = beam.h / 2 - slope * beam.l_n / 2 * math.tan(alpha)
        for layer, offset in enumerate(offsets):
            bars.append(side.each(_along_diagonal(case, slope, end, offset) for end in (-far, far)))
            own = places[slope > 0 :: 2][: (group.bars.count + layer) // group.layers]
            canvas.circles(((cut(y, middle + offset / math.cos(alpha)), d_b / 2 * cut.scale) for y in own), BAR)
        if has_own_hoops(case):
            depth, steps, width = layout(case)["h_g"], int(far / case.hoops.s), group.width or 0.0
            hoops += [
                side.each(_along_diagonal(case, slope, step * case.hoops.s, edge / 2) for edge in (-depth, depth))
                for step in range(-steps, steps + 1)
            ]
            reach = depth / math.cos(alpha) / 2
            canvas.shape([cut.rectangle(-width / 2, width / 2, middle - reach, middle + reach)], HOOP)
    with canvas.clipped(*side.box):
        canvas.lines(hoops, HOOP)
        canvas.lines(bars, Pen(1.0))


def _flexural_bars(views: _Views, case: BeamCase) -> None:
    (canvas, side, cut), beam = views, case.given
    main = [bar for face in FACES for bar in placed_bars(case, face)]
    for bars, reach, width in ((main, _STUB * beam.h, 1.0), (side_bars(case), 0.0, 0.4)):
        runs = (side.each([(-reach, beam.h - bar.x), (beam.l_n + reach, beam.h - bar.x)]) for bar in bars)
        canvas.lines(runs, Pen(width))
        canvas.circles(((cut(bar.y, beam.h - bar.x), math.sqrt(bar.area / math.pi) * cut.scale) for bar in bars), BAR)


def _prohibited_zones(views: _Views, case: BeamCase) -> None:
    if not _shows_zones(case):
        return
    (canvas, side, _), beam, code = views, case.given, case.code
    end, edge = coupling.penetration_end_distance.value(code, beam.h), coupling.penetration_edge_distance.value(code)
    band, far = bars_half_depth(case) + coupling.penetration_bar_distance.value(code), beam.l_n + beam.h
    zones = [side.rectangle(x, x + end, 0, beam.h) for x in (0, beam.l_n - end)]
    zones += [side.rectangle(0, beam.l_n, y, y + edge) for y in (0, beam.h - edge)]
    corners = ((-far, -band), (far, -band), (far, band), (-far, band))
    zones += [side.each(_along_diagonal(case, slope, *corner) for corner in corners) for slope in (1, -1)]
    with canvas.clipped(*side(0, beam.h), beam.l_n * side.scale, beam.h * side.scale):
        for zone in zones:
            canvas.shape([zone], shade("#bbb"))
