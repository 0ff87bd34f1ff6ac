"""The outline of a story's section, and the place of every vertical bar in it."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import wraps
from itertools import pairwise
from typing import Any, TypeVar

from calclib.aci318 import flexure
from calclib.elements.procedure import R, shared, shared_analysis
from calclib.elements.strength import Strength, strength_of
from calclib.kinds.wall.case import EndCase, StoryCase, TopCase
from calclib.model.bars import Layer, SpacedBars
from calclib.model.cage import boundary_bar_points, spread
from calclib.model.loads import SIDES
from calclib.model.wall import Story
from calclib.results.work import NotChecked, Work, need
from calclib.section.geometry import Rebar, Rectangle, Section
from calclib.units.compare import TOLERANCE, above, at_most, same, whole_steps
from calclib.units.kinds import Kind

Part = TypeVar("Part", StoryCase, EndCase)


@dataclass(frozen=True)
class PlacedBar(Rebar):
    d_b: float | None  # None for a layer given by its area
    overhang_share: float = 0.0  # the part of it that counts as lying in a flange's overhang


def is_width_as_given(end: EndCase) -> bool:
    """An effective width holds for the story it was given for. Higher up, there is less wall to engage it."""
    case, flange = end.story, need(end.given.flange, "flange")
    under = case.wall.stories[case.index - 1].given
    lower = None if case.is_critical or not case.index else under.end(end.side).flange
    width = case.given.b_w + sum(flange.overhangs)  # the overhangs grow where the web thins
    is_inherited = lower is not None and lower.is_effective and same(under.b_w + sum(lower.overhangs), width)
    return flange.is_effective and (flange.detailed_analysis or not is_inherited)


@shared_analysis
def flange_working(end: EndCase) -> Work:
    """Leaves the effective overhangs b_o1 and b_o2, and the width b_f."""
    work, story, flange = Work(end.code), end.story.given, need(end.given.flange, "flange")
    wall = end.story.wall.given
    h_above = (wall.whole_height or wall.h_w) - story.bottom
    if not (flange.is_effective or wall.is_full_height):
        raise NotChecked("The height of the wall above this segment is not known. Give the flange's effective width.")
    work.given("the wall's height above this section", h_above=(h_above, Kind.LENGTH))
    for name, overhang in zip(("b_o1", "b_o2"), flange.overhangs, strict=True):
        if is_width_as_given(end) or not overhang:
            work.given("as given", **{name: (overhang, Kind.LENGTH)})
        elif flange.next_web is None:
            work(flexure.effective_overhang.renamed(b_o=name), overhang, h_above)
        else:
            work(flexure.shared_overhang.renamed(b_o=name), overhang, flange.next_web, h_above)
    work(flexure.flange_width, story.b_w, work["b_o1"], work["b_o2"])
    return work


def flange_edges(end: EndCase) -> tuple[float, float]:
    working, half = flange_working(end), end.story.given.b_w / 2
    return -half - working["b_o2"], half + working["b_o1"]


@shared
def _memo_of_build(case: StoryCase) -> dict[object, Any]:
    """One for all the stories of a wall that differ only in their names, levels and loads."""
    build = replace(case.given, name=None, bottom=0.0, top=None, loads=(), cases=())
    try:
        edges = [flange_edges(end) for end in case.ends.values() if end.given.flange]
    except NotChecked:
        return {}
    memo: dict[object, Any] = case.wall.memo.setdefault((build, *edges), {})
    return memo


def shared_by_build(function: Callable[[Part], R]) -> Callable[[Part], R]:
    """As `shared`, but for all the stories that are built alike. It must use no story's name, level or loads."""

    @wraps(function)
    def once(case: Part) -> R:
        story, key = (case.story, (function, case.side)) if isinstance(case, EndCase) else (case, (function, ""))
        memo = _memo_of_build(story)
        if key not in memo:
            memo[key] = function(case)
        result: R = memo[key]
        return result

    return once


def in_flange(end: EndCase, x: float) -> bool:
    return end.given.flange is not None and at_most(end.story.given.from_end(end.side, x), end.given.flange.thickness)


def stem_width(story: Story, x: float) -> float:
    """The width of the web or of an end column, leaving out flanges."""
    columns = [e.width for e in (story.left, story.right) if e.length and at_most(story.from_end(e.side, x), e.length)]
    return max([story.b_w, *columns])


def _edges_at(case: StoryCase, x: float) -> tuple[float, float]:
    half = stem_width(case.given, x) / 2
    spans = [(-half, half), *(flange_edges(end) for end in case.ends.values() if in_flange(end, x))]
    return min(low for low, _ in spans), max(high for _, high in spans)


@shared_by_build
def outline(case: StoryCase) -> Section:
    """The gross section, with no bars."""
    story = case.given
    stations = {0.0, story.l_w}
    for end in (story.left, story.right):
        depths = (end.length, end.flange.thickness if end.flange else None)
        stations |= {story.from_end(end.side, depth) for depth in depths if depth}
    parts: list[Rectangle] = []
    for x0, x1 in pairwise(sorted(stations)):
        y0, y1 = _edges_at(case, (x0 + x1) / 2)
        joins = bool(parts) and (same(x0, x1) or (parts[-1].y0, parts[-1].y1) == (y0, y1))
        last = parts.pop() if joins else Rectangle(x0, x1, y0, y1)
        parts.append(Rectangle(last.x0, x1, last.y0, last.y1))
    return Section(tuple(parts), ())


@shared_by_build
def placed_bars(case: StoryCase) -> tuple[PlacedBar, ...]:
    if case.given.layers:
        return tuple(bar for layer in case.given.layers for bar in _layer_bars(case, layer))
    left, right = (_end_bars(end) for end in case.ends.values())
    web = _web_bars(case.given, max(bar.x for bar in left), min(bar.x for bar in right))
    flanges = [*_flange_bars(case.ends["left"], left), *_flange_bars(case.ends["right"], right)]
    return (*left, *web, *right, *flanges)


@shared_by_build
def section(case: StoryCase) -> Section:
    return Section(outline(case).concrete, placed_bars(case))


@shared_by_build
def strength(end: EndCase) -> Strength:
    """With this end in compression."""
    story = end.story.given
    return strength_of(
        end.code, section(end.story).profile(from_right=end.side == "right"), story.concrete.f_c, story.f_y
    )


def _inset(story: Story, d_b: float, outer_bars: SpacedBars | None) -> float:
    return need(story.cover, "cover") + (outer_bars.bar.d_b if outer_bars else 0.0) + d_b / 2


def _layer_bars(case: StoryCase, layer: Layer) -> list[PlacedBar]:
    story = case.given
    low, high = _edges_at(case, layer.at)
    share = 1 - stem_width(story, layer.at) / (high - low)
    if layer.bars is None:
        return [PlacedBar(layer.at, (low + high) / 2, layer.area, None, share)]
    bar, count = layer.bars.bar, layer.bars.count
    hoops = [
        e.hoops.bars for e in (story.left, story.right) if at_most(story.from_end(e.side, layer.at), e.length or 0)
    ]
    inset = bar.d_b if story.cover is None else _inset(story, bar.d_b, next(iter(hoops), None) or story.horizontal)
    inset = min(inset, (high - low) / 2 - bar.d_b / 2)
    return [PlacedBar(layer.at, y, bar.A_b, bar.d_b, share) for y in spread(low + inset, high - inset, count)]


def _curtain_bars(story: Story, x: float) -> list[PlacedBar]:
    vertical = need(story.vertical, "vertical")
    half = story.b_w / 2 - _inset(story, vertical.bar.d_b, story.horizontal)
    return [PlacedBar(x, y, vertical.bar.A_b, vertical.bar.d_b) for y in spread(-half, half, vertical.curtains)]


def _end_bars(end: EndCase) -> list[PlacedBar]:
    story, group = end.story.given, end.given.bars
    if group is None:
        inset = _inset(story, need(story.vertical, "vertical").bar.d_b, end.given.hoops.bars or story.horizontal)
        return _curtain_bars(story, story.from_end(end.side, inset))
    points = boundary_bar_points(end.given, need(story.cover, "cover"))
    return [PlacedBar(story.from_end(end.side, x), y, group.bar.A_b, group.bar.d_b) for x, y in points]


def _web_bars(story: Story, start: float, stop: float) -> list[PlacedBar]:
    """At their spacing, centered between the end bars: the fewest that leave no wider gap."""
    s = need(story.vertical, "vertical").s
    count = whole_steps(stop - start, s) - 1
    first = (start + stop - (count - 1) * s) / 2
    return [bar for index in range(count) for bar in _curtain_bars(story, first + index * s)]


def _flange_bars(end: EndCase, end_bars: list[PlacedBar]) -> list[PlacedBar]:
    story, flange = end.story.given, end.given.flange
    if flange is None:
        return []
    vertical = flange.vertical or need(story.vertical, "vertical")
    inset = _inset(story, vertical.bar.d_b, flange.hoops.bars or story.horizontal)
    depths = spread(inset, flange.thickness - inset, vertical.curtains)
    start, bars = max(bar.y for bar in end_bars), []
    low, high = flange_edges(end)
    for sign, tip, actual in ((1, high, flange.overhangs[0]), (-1, -low, flange.overhangs[1])):
        if not above(tip, end.given.width / 2):
            continue
        if not flange.is_effective and same(tip, story.b_w / 2 + actual):  # a real edge, which has its own bars
            offsets = spread(start, tip - inset, max(whole_steps(tip - inset - start, vertical.s), 0) + 1)[1:]
        else:
            count = math.floor((tip - vertical.bar.d_b / 2 - start) / vertical.s + TOLERANCE)
            offsets = [start + vertical.s * step for step in range(1, count + 1)]
        bars += [
            PlacedBar(story.from_end(end.side, depth), sign * y, vertical.bar.A_b, vertical.bar.d_b, 1.0)
            for y in offsets
            for depth in depths
        ]
    return bars


@shared
def narrower_top(case: StoryCase) -> TopCase | None:
    """The top of the story, if it has loads and 18.10.5.2 leaves it less flange than the floor has."""
    story, wall = case.given, case.wall.given
    flanged = [side for side in SIDES if story.end(side).flange]
    if not flanged or story.top is None or isinstance(case, TopCase):
        return None
    top = TopCase(case, min(story.top, wall.whole_height or wall.h_w))
    with suppress(NotChecked):  # the check of the flange's width reports it
        if top.all_loads and any(flange_edges(top.ends[side]) != flange_edges(case.ends[side]) for side in flanged):
            return top
    return None


def seismic_top(end: EndCase) -> EndCase | None:
    """This end of `narrower_top`, if a seismic load acts there."""
    top = narrower_top(end.story)
    return top.ends[end.side] if top and any(load.seismic for load in top.all_loads) else None
