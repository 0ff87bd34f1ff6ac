"""How much steel there is. A section's is a volume for each unit of height, and so an area."""

import math
from dataclasses import dataclass

from calclib.kinds.core.model import Core, built_walls
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.model import Pier
from calclib.model.bars import Bar, BarGroup, SpacedBars
from calclib.model.element import Element
from calclib.model.wall import End, Hoops, Story, Wall
from calclib.units.edition import Edition

METHOD = (
    "Weights are of straight lengths within each element, at 490 pcf (7850 kg/m3): each story's bars over its height, "
    "and each hoop leg across its core. Laps, hooks, embedment and extensions into supports are left out."
)


@dataclass(frozen=True)
class Takeoff:
    """With no allowances it measures steel. With them it ranks choices, since each piece must be bent and tied."""

    piece: float = 0.0  # an area added to each bar's
    hooks: float = 0.0  # diameters added to each leg
    crowded: float = 0.0  # the spacing under which hoops hinder the concrete

    @classmethod
    def with_labor(cls, code: Edition) -> "Takeoff":
        inch = code.units.size_of("in")
        return cls(0.05 * inch**2, 8.0, 3.9 * inch)

    def bar(self, bar: Bar) -> float:
        return bar.A_b + self.piece

    def group(self, bars: BarGroup | None) -> float:
        return bars.count * self.bar(bars.bar) if bars else 0.0

    def spaced(self, bars: SpacedBars | None) -> float:
        """For each unit of length."""
        return bars.curtains * self.bar(bars.bar) / bars.s if bars else 0.0

    def legs(self, bars: SpacedBars | None, across: float, along: int, length: float, width: float) -> float:
        """Of a core that is `length` by `width`."""
        if bars is None:
            return 0.0
        each_set = across * width + along * length + (across + along) * self.hooks * bars.bar.d_b
        return self.bar(bars.bar) * each_set / bars.s * math.pow(max(self.crowded / bars.s, 1.0), 0.4)

    def hoops(self, hoops: Hoops, length: float, width: float, cover: float) -> float:
        if hoops.shape != "rectilinear":
            return self.spaced(hoops.bars) * math.pi * (width - 2 * cover)
        return self.legs(
            hoops.bars, hoops.legs_across or 2, hoops.legs_along or 2, length - 2 * cover, width - 2 * cover
        )

    def story(self, story: Story, *, horizontal_is_hoops: bool = False) -> float:
        cover, ends = story.cover or 0.0, (story.left,) if story.is_one_cage else (story.left, story.right)
        web = story.l_w - sum(end.length or 0.0 for end in ends if end.bars)
        if story.layers:
            total = sum(self.group(layer.bars) or layer.area for layer in story.layers)
        else:
            total = self.spaced(story.vertical) * web + sum(self.group(end.bars) for end in ends)
        if not (horizontal_is_hoops and story.left.hoops.bars):
            total += self.spaced(story.horizontal) * (story.l_w - 2 * cover)
        if story.vertical:
            total += self.legs(story.web_ties, web / story.vertical.s, 0, 0.0, story.b_w - 2 * cover)
        return total + sum(self.hoops(e.hoops, e.length or 0.0, e.width, cover) + self.flange(story, e) for e in ends)

    def flange(self, story: Story, end: End) -> float:
        if end.flange is None:
            return 0.0
        overhangs = sum(end.flange.overhangs)
        vertical = 0.0 if story.layers else self.spaced(end.flange.vertical or story.vertical) * overhangs
        return vertical + self.hoops(end.flange.hoops, overhangs + story.b_w, end.flange.thickness, story.cover or 0.0)

    def beam(self, beam: CouplingBeam) -> float:
        """For each unit of span."""
        cover, group = beam.cover or 0.0, beam.diagonals
        width, depth = beam.b_w - 2 * cover, beam.h - 2 * cover
        total = self.group(beam.top) + self.group(beam.bottom) + self.spaced(beam.side_bars) * depth
        total += self.legs(beam.stirrups, 2, 2, depth, width)
        legs = (beam.legs_horizontal or 2, beam.legs_vertical or 2)
        if group is None:
            return total + self.legs(beam.hoops, *legs, depth, width)
        slope = 1 / math.cos(group.angle or math.atan2(depth, beam.l_n))
        total += 2 * slope * self.group(group.bars)
        if beam.confinement == "diagonals":
            return total + 2 * slope * self.legs(beam.hoops, *legs, group.depth or 0.0, group.width or 0.0)
        return total + self.legs(beam.hoops, *legs, depth, width)


_STEEL = Takeoff()


def _weight(code: Edition, volume: float) -> float:
    return volume * (7850e-9 if code.si else 490 / 1728)


def weight_unit(code: Edition) -> str:
    return "kg" if code.si else "lb"


def story_weight(code: Edition, wall: Wall, story: Story) -> float:
    """A wall with no stories has its one section over its whole height."""
    return _weight(code, _STEEL.story(story) * (wall.h_w if story.top is None else story.top - story.bottom))


def weight_of(code: Edition, element: Element) -> float:
    match element:
        case Wall() | Core():
            return sum(story_weight(code, wall, story) for wall, built in built_walls(element) for story in built)
        case Pier():
            story = element.wall.critical
            edge = 2 * _STEEL.group(element.edge_bars) * story.l_w
            return _weight(code, _STEEL.story(story, horizontal_is_hoops=True) * element.wall.h_w + edge)
        case CouplingBeam():
            return _weight(code, _STEEL.beam(element) * element.l_n)
    return 0.0
