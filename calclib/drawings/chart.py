"""Axes with round ticks, for the diagrams."""

import math
from collections.abc import Iterable, Sequence

from calclib.drawings.canvas import Canvas, Pen, text_width
from calclib.drawings.drafting import Frame
from calclib.model.cage import Point
from calclib.units.digits import format_number

GRID = Pen(0.3, "#ddd")
AXIS = Pen(0.5, "#666")
STRENGTH = Pen(1.2)


def ticks(values: Iterable[float], most: int) -> list[float]:
    """Round numbers that span zero and the values."""
    finite = [0.0, *(value for value in values if math.isfinite(value))]
    low, high = min(finite), max(finite)
    rough = (high - low) / most or 1.0
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    first = math.floor(low / step)
    return [index * step for index in range(first, max(math.ceil(high / step), first + 1) + 1)]


def frame_for(box: tuple[float, float, float, float], xs: Sequence[float], ys: Sequence[float]) -> Frame:
    x, y, width, height = box
    scale = height / (ys[-1] - ys[0])
    return Frame((x, y), (xs[0], xs[-1], ys[0], ys[-1]), scale, width / (xs[-1] - xs[0]) / scale)


def x_axis(canvas: Canvas, frame: Frame, xs: Sequence[float], title: str) -> None:
    left, top, width, height = frame.box
    canvas.lines(([(frame(x, 0)[0], top), (frame(x, 0)[0], top + height)] for x in xs), GRID)
    canvas.box(left, top, width, height, AXIS)
    labels = [format_number(x) for x in xs]
    every = math.ceil((max(map(text_width, labels)) + 3) * (len(xs) - 1) / width)
    for index, (x, label) in enumerate(zip(xs, labels, strict=True)):
        if (index - xs.index(0)) % every == 0:
            canvas.text((frame(x, 0)[0], top + height + 6.5), label)
    canvas.text((left + width / 2, top + height + 16), title)


def chart(
    canvas: Canvas, box: tuple[float, float, float, float], points: Sequence[Point], titles: Sequence[str]
) -> Frame:
    """Axes that hold the points. Their labels go outside the box."""
    xs, ys = ticks((x for x, _ in points), 8), ticks((y for _, y in points), 7)
    frame = frame_for(box, xs, ys)
    canvas.lines((frame.each([(xs[0], y), (xs[-1], y)]) for y in ys), GRID)
    x_axis(canvas, frame, xs, titles[0])
    canvas.lines([frame.each([(xs[0], 0), (xs[-1], 0)]), frame.each([(0, ys[0]), (0, ys[-1])])], AXIS)
    labels = [format_number(y) for y in ys]
    for y, label in zip(ys, labels, strict=True):
        canvas.text((box[0] - 3, frame(0, y)[1]), label, "end")
    canvas.text((box[0] - 10 - max(map(text_width, labels)), box[1] + box[3] / 2), titles[1], turn=90)
    return frame
