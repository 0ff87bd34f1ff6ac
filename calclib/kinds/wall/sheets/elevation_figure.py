"""A wall up its height: its boundary elements and its zone with no laps, beside its shear and moment.

All that is drawn, but for the outline, is read from the checks.
"""

import math
from collections.abc import Callable, Sequence

from calclib.drawings.canvas import LEADING, WIDTH, Canvas, Pen, shade, shortened, text_width
from calclib.drawings.chart import GRID, STRENGTH, frame_for, ticks, x_axis
from calclib.drawings.drafting import CONCRETE, THIN, Frame, dimension, key
from calclib.kinds.wall.case import EndCase, StoryCase, WallCase
from calclib.results.check import Check, Status
from calclib.results.roles import Role
from calclib.sheets.governing import worst_of
from calclib.units.digits import format_ratio
from calclib.units.kinds import Kind

_SPECIAL, _TIED, _DEMAND = shade("#555"), shade("#bbb"), Pen(0.4, fill="#ddd")
_NO_LAPS = Pen(1.0, dashes="2.2 1.4")
_TOP, _CHART, _RATIOS, _DIMENSION = 16.0, 92.0, 34.0, 15.0
_TALLEST = 520.0


class Elevation:
    """`legs` is the wall alone, or each leg of a core. `is_built` says whether a story has that leg."""

    def __init__(
        self,
        legs: Sequence[WallCase],
        checks: Sequence[Check],
        is_built: Callable[[StoryCase], bool] = lambda story: True,
    ) -> None:
        self.is_built = is_built
        self.legs, self.wall, self.units = legs, legs[0].given, legs[0].code.units
        self.canvas = Canvas()
        self.by_story: dict[str | None, list[Check]] = {}
        for check in checks:
            self.by_story.setdefault(check.story, []).append(check)
        self.top = max(self.wall.h_w, *(story.top or 0.0 for story in self.wall.stories))
        self.has_charts = len(self.wall.stories) > 1
        self.height = min(
            max(LEADING * 1.3 * len(self.wall.stories), min(55.0 + 15 * len(self.wall.stories), 135.0)), _TALLEST
        )
        self.used: dict[str, Pen] = {}

    def svg(self) -> str:
        canvas, names = self.canvas, [story.name or "" for story in self.wall.stories]
        margin = min(max(map(text_width, names)), 112.0) + 4
        charts = 2 * (_CHART + _RATIOS) * self.has_charts
        room, scale = WIDTH - margin - charts - 3 * _DIMENSION - 14, self.height / self.top
        lengths = [max(story.l_w for story in leg.given.stories) for leg in self.legs]
        gap = min(4.0, room / len(lengths) / 3)
        gaps = gap * (len(lengths) - 1)
        across = min(max(sum(lengths) * scale, (56.0 if self.has_charts else 24.0) * len(lengths)), room - gaps) / sum(
            lengths
        )
        x = margin + _DIMENSION + (room - gaps - sum(lengths) * across) / 2
        left, frames = x, []
        for length in lengths:
            frames.append(Frame((x, _TOP), (0, length, 0, self.top), scale, across / scale))
            x += length * across + gap
        for leg, frame in zip(self.legs, frames, strict=True):
            self._leg(leg, frame)
        self._names(frames[0], left - _DIMENSION - 3, margin - 4)
        dimension(canvas, frames[0](0, 0), frames[0](0, self.top), self._length(self.top), -5)
        self._zones(frames[-1])
        if self.has_charts:
            self._chart(WIDTH - charts, Role.SHEAR, "Shear", Kind.FORCE)
            self._chart(WIDTH - charts / 2, Role.MOMENT, "Moment", Kind.MOMENT)
        bottom = _TOP + self.height + (27 if self.has_charts else 22)
        if not math.isclose(across, scale):
            canvas.text(((left + x - gap) / 2, _TOP + self.height + 11), "Widths not to scale")
        key(canvas, (2, bottom), [(pen, words) for words, pen in self.used.items()])
        return canvas.svg(bottom + 6)

    def _length(self, value: float) -> str:
        return self.units.text(value, Kind.LENGTH, 5 if value == self.top else 4)

    def _value(self, story: str | None, places: Sequence[str | None] | None, id_: str, name: str) -> float:
        """The greatest at those places of the story, or at any; 0 if no check found it."""
        checks = (check for check in self.by_story.get(story, ()) if check.id == id_ and name in check.values)
        found = (check.values[name].value for check in checks if places is None or check.end in places)
        return max((value for value in found if math.isfinite(value)), default=0.0)

    def _span(self, story: StoryCase) -> tuple[float, float]:
        return story.given.bottom, story.given.top or self.top

    def _leg(self, leg: WallCase, frame: Frame) -> None:
        canvas, length = self.canvas, frame.window[1]
        built = list(filter(self.is_built, leg.stories))
        if built[-1] is leg.stories[-1] and self._span(built[-1])[1] < self.top:  # the stories above were not listed
            canvas.shape([frame.rectangle(0, length, self._span(leg.stories[-1])[1], self.top)], Pen(0.5, dashes="1 2"))
        for story in built:
            canvas.shape([frame.rectangle(0, story.given.l_w, *self._span(story))], CONCRETE)
            for end in story.ends.values():
                self._boundary(frame, end)
        canvas.shape((frame.rectangle(0, story.given.l_w, *self._span(story)) for story in built), THIN)
        for story in built:
            self._no_laps(frame, story)
        level = frame(0, leg.critical.given.bottom)[1]
        canvas.lines(
            [[(frame(0, 0)[0] - 2, level), (frame(length, 0)[0] + 2, level)]], self._use("Critical section", Pen(1.8))
        )
        if len(self.legs) > 1:
            canvas.text((frame(length / 2, 0)[0], _TOP - 6), shortened(leg.given.id, frame.box[2] + 3))
        else:
            dimension(canvas, frame(0, self.top), frame(length, self.top), self._length(length), -5)

    def _use(self, words: str, pen: Pen) -> Pen:
        return self.used.setdefault(words, pen)

    def _at_end(self, frame: Frame, end: EndCase, depth: float, low: float, high: float) -> list[tuple[float, float]]:
        story = end.story.given
        return frame.rectangle(story.from_end(end.side, 0), story.from_end(end.side, min(depth, story.l_w)), low, high)

    def _boundary(self, frame: Frame, end: EndCase) -> None:
        name, places, (low, high) = end.story_name, [end.place], self._span(end.story)
        if self._value(name, places, "boundary_need", "required"):
            pen = self._use("Special boundary element", _SPECIAL)
        elif self._value(name, places, "ties_need", "required"):
            pen = self._use("Tied boundary", _TIED)
        else:
            return
        if name is None:  # one section was checked, so only the hinge zone has a known height
            high = min(self._value(name, places, "boundary_extent", "h_be") or 0.05 * high, high)
        self.canvas.shape([self._at_end(frame, end, end.given.length or end.story.given.b_w, low, high)], pen)

    def _no_laps(self, frame: Frame, story: StoryCase) -> None:
        above, below, depth = (
            self._value(story.story_name, (None, story.place), "no_lap_zone", name)
            for name in ("h_lap", "l_d_yield", "l_be_req")
        )
        level = story.given.bottom
        low, high = max(level - below, -4 / frame.scale), min(level + above, self.top)
        for end in story.ends.values() if above else ():
            zone = self._at_end(frame, end, max(depth, end.given.length or 0.0), low, high)
            self.canvas.shape([zone], Pen(1.8, "#fff"))
            self.canvas.shape([zone], self._use("No laps", _NO_LAPS))

    def _zones(self, frame: Frame) -> None:
        """Their heights above the critical section, each labelled along its line."""
        story, x = self.wall.critical, frame.window[1]
        reaches = (("no laps", "no_lap_zone", "h_lap"), ("special boundary", "boundary_extent", "h_be"))
        found = [(words, reach) for words, id_, name in reaches if (reach := self._value(story.name, None, id_, name))]
        for index, (words, reach) in enumerate(found):
            start, stop = frame(x, story.bottom), frame(x, min(story.bottom + reach, self.top))
            offset, label = 5 + 17 * index, f"{self._length(reach)}, {words}"
            dimension(self.canvas, (start[0] + offset - 4, start[1]), (stop[0] + offset - 4, stop[1]), "", 4)
            level = min(max(start[1], _TOP + text_width(label) - 14), _TOP + self.height + 12)
            self.canvas.text((start[0] + offset + 6.5, level), shortened(label, level), "start", turn=90)

    def _names(self, frame: Frame, x: float, room: float) -> None:
        last = math.inf
        for story in self.legs[0].stories:
            y = frame(0, sum(self._span(story)) / 2)[1]
            if last - y >= LEADING - 1:
                self.canvas.text((x, y), shortened(story.story_name or "", room), "end")
                last = y

    def _chart(self, x: float, role: Role, title: str, kind: Kind) -> None:
        """At each story, the demand and the design strength under the load that governs there."""
        canvas, found = self.canvas, []
        for story in self.legs[0].stories:
            check = worst_of(self.by_story.get(story.story_name, []), role)
            limit = check and check.governing_limit
            pair = [limit.best.left.value, limit.best.right.value] if limit else []
            found.append((self._span(story), [self.units.printed(value, kind) for value in pair], check))
        xs = ticks((value for _, pair, _ in found for value in pair), 4)
        frame = frame_for((x, _TOP, _CHART, self.height), xs, (0.0, self.top))
        canvas.lines((frame.each([(xs[0], low), (xs[-1], low)]) for (low, _), _, _ in found), GRID)
        x_axis(
            canvas,
            frame,
            xs,
            f"{title}, {self.units.label(kind)}{', worst leg' * (kind is Kind.FORCE and len(self.legs) > 1)}",
        )
        canvas.text((x + _CHART + 3, _TOP - 6), "Ratio", "start")
        steps: list[list[tuple[float, float]]] = [[]]
        last = math.inf
        for (low, high), pair, check in found:
            if pair and all(map(math.isfinite, pair)):
                canvas.shape([frame.rectangle(0, pair[0], low, high)], self._use("Demand", _DEMAND))
                steps[-1] += frame.each([(pair[1], low), (pair[1], high)])
            else:
                steps.append([])
            y, fails = frame(0, (low + high) / 2)[1], bool(check and check.status is Status.FAIL)
            if check and (fails or last - y >= LEADING - 1):
                ratio = format_ratio(check.ratio) if (check.ratio or math.inf) < 100 or check.ratio == 0 else ""
                if fails:
                    canvas.box(x + _CHART + 1.5, y - 4, 25, 8, shade("#000"))
                canvas.text((x + _CHART + 3, y), ratio or ("fail" if fails else "?"), "start", color="#fff" * fails)
                last = y
        canvas.lines(filter(None, steps), self._use("Design strength", STRENGTH))
