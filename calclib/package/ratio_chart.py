"""The building's flexure and shear ratios, with a row for each story and a column for each element."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain

from calclib.drawings.canvas import LEADING, WIDTH, Canvas, Pen, shade, shortened, text_width, wrapped
from calclib.results.check import Check, ElementResult, Status, worst
from calclib.results.project import ProjectResult
from calclib.results.roles import Role
from calclib.sheets.governing import STRENGTH, with_role, worst_of
from calclib.units.digits import format_ratio

KEY = (
    "In each cell, flexure with axial force is on the left and shear on the right, and a full bar is a ratio of 1. "
    "A ratio that fails is white on black. × marks a story where any check fails, "
    "and ? one where a check could not be made."
)
_ROW, _NARROWEST, _WIDEST, _MOST_ROWS = 10.5, 58.0, 130.0, 56
_NO_STORY = "As given"
_FLAGS = {Status.FAIL: "×", Status.NOT_CHECKED: "?"}
_Column = tuple[str, dict[str, list[Check]]]  # an element's id, and its checks by story


def ratio_charts(results: ProjectResult) -> Iterator[str]:
    """As many as the elements and the stories need, each small enough for a page."""
    levels = {element.id: element.level for element in results.project.elements}
    columns = [(each.id, _by_story(each, levels.get(each.id))) for each in results.elements if each.checks]
    stories, columns = _from_the_bottom(columns)[::-1], _stacked(columns)
    margin = min(max(map(text_width, stories), default=0.0), 128.0) + 6
    across = int((WIDTH - margin) // _NARROWEST)
    for first in range(0, len(columns), across):
        some = columns[first : first + across]
        rows = [story for story in stories if any(story in by_story for _, by_story in some)]
        for top in range(0, len(rows), _MOST_ROWS):
            width = min((WIDTH - margin) / min(across, len(columns)), _WIDEST)
            yield _chart(some, rows[top : top + _MOST_ROWS], margin, width)


def _by_story(element: ElementResult, level: str | None) -> dict[str, list[Check]]:
    # The order of the stories is that of the checks of strength, which every story has.
    strength = with_role(element.checks, STRENGTH)
    by_story: dict[str, list[Check]] = {check.story: [] for check in strength if check.story}
    unnamed = next(iter(by_story), level or _NO_STORY)
    for check in element.checks:
        by_story.setdefault(check.story or unnamed, []).append(check)
    return by_story


def _stacked(columns: Sequence[_Column]) -> list[_Column]:
    """Elements of one story that are named as "P1 L2" and "P1 L3" share the column P1."""
    ids = {id_ for id_, _ in columns}
    stacks: dict[str, dict[str, list[Check]]] = {}
    for id_, by_story in columns:
        stem = id_.removesuffix(f" {next(iter(by_story))}") if len(by_story) == 1 else id_
        stacks.setdefault(id_ if stem in ids else stem, {}).update(by_story)
    return list(stacks.items())


def _from_the_bottom(columns: Sequence[_Column]) -> list[str]:
    """One order of the stories, which agrees with each wall's own."""
    stacks = [list(by_story) for _, by_story in columns]
    # Piers and beams have one story each, and are most often listed from the bottom up.
    runs: list[tuple[str, ...]] = [()]
    for (name,) in (stack for stack in stacks if len(stack) == 1):
        runs[-1:] = [runs[-1], (name,)] if name in runs[-1] else [(*runs[-1], name)]
    counts = Counter(runs)
    order: list[str] = []
    for stack in (
        *sorted((stack for stack in stacks if stack[1:]), key=len, reverse=True),
        *sorted(counts, key=lambda run: counts[run] * (len(run) - 1), reverse=True),
    ):
        at = next((order.index(name) for name in stack if name in order), len(order))
        for name in stack:
            if name not in order:
                order.insert(at, name)
            at = order.index(name) + 1
    return order


def _chart(columns: Sequence[_Column], stories: Sequence[str], margin: float, width: float) -> str:
    canvas, half = Canvas(), (width - 9) / 2
    names = [wrapped(width - 6, id_) for id_, _ in columns]
    top = (max(map(len, names)) + 1) * LEADING + 2
    for row, story in enumerate(stories):
        canvas.text((margin - 6, top + (row + 0.5) * _ROW), shortened(story, margin - 6), "end")
    for index, ((_, by_story), name) in enumerate(zip(columns, names, strict=True)):
        x = margin + index * width
        canvas.paragraph((x + half, top - (len(name) + 0.5) * LEADING), name)
        for offset, letter in ((0.5, "M"), (1.5, "V")):
            canvas.text((x + offset * half, top - 0.6 * LEADING), letter, color="#555")
        cells = [(top + row * _ROW, by_story[story]) for row, story in enumerate(stories) if story in by_story]
        for y, checks in cells:
            _bar(canvas, x, y, half, worst_of(checks, Role.FLEXURE))
            _bar(canvas, x + half, y, half, worst_of(checks, Role.SHEAR))
        edges = ([(x, y), (x + 2 * half, y), (x + 2 * half, y + _ROW), (x, y + _ROW), (x, y)] for y, _ in cells)
        canvas.lines(chain(edges, ([(x + half, y), (x + half, y + _ROW)] for y, _ in cells)), Pen(0.3, "#888"))
        for y, checks in cells:
            canvas.text((x + 2 * half + 3.5, y + _ROW / 2), _FLAGS.get(worst(checks).status, ""), bold=True)
    return canvas.svg(top + len(stories) * _ROW + 2)


def _bar(canvas: Canvas, x: float, y: float, width: float, check: Check | None) -> None:
    if check is None:
        return
    fails, ratio = check.status is Status.FAIL, check.ratio
    canvas.box(x, y, width * (1.0 if fails else min(ratio or 0.0, 1.0)), _ROW, shade("#000" if fails else "#d2d2d2"))
    text = format_ratio(ratio) if ratio is not None and ratio < 100 else "fail" if fails else "?"
    canvas.text((x + width / 2, y + _ROW / 2), text, color="#fff" if fails else "")
