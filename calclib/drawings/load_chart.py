"""Loads on a chart of strength, and the key beside it."""

from collections.abc import Sequence

from calclib.drawings.canvas import WIDTH, Canvas, Pen, shade, wrapped
from calclib.model.cage import Point

BOX = (58.0, 5.0, 285.0, 118.0)
HEIGHT = BOX[1] + BOX[3] + 21
KEY = BOX[0] + BOX[2] + 20


def _crosses(canvas: Canvas, points: Sequence[Point]) -> None:
    strokes = ([(x - 2.2, y - slope), (x + 2.2, y + slope)] for x, y in points for slope in (2.2, -2.2))
    canvas.lines(strokes, Pen(0.9, "#b22"))


def mark_loads(canvas: Canvas, points: Sequence[Point], outside: Sequence[bool], worst: int, words: str) -> float:
    """Marks them, and starts the key. Returns the y of its next line."""
    y = BOX[1] + 5
    inside = [point for point, is_out in zip(points, outside, strict=True) if not is_out]
    canvas.circles(((point, 1.2) for point in (*inside, (KEY + 6, y))), shade("#000"))
    canvas.text((KEY + 15, y), words, "start")
    if any(outside):
        y += 11
        _crosses(canvas, [*(point for point, is_out in zip(points, outside, strict=True) if is_out), (KEY + 6, y)])
        canvas.text((KEY + 15, y), "Loads that fail", "start")
    canvas.circles([(points[worst], 3.8), ((KEY + 6, y + 11), 3.8)], Pen(0.6))
    return y + 11


def name_governing(canvas: Canvas, y: float, words: str) -> float:
    return canvas.paragraph((KEY + 15, y), wrapped(WIDTH - KEY - 15, f"Governs: {words}")[:7], "start") + 2.5
