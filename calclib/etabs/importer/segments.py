"""Stacks each pier label into stories, and tells walls from wall piers."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calclib.etabs.export.sections import Section
from calclib.etabs.importer.levels import Levels
from calclib.tables.data_table import fold
from calclib.units.compare import at_least, at_most

_SAME_AXIS = 10  # degrees


@dataclass(frozen=True)
class Piece:
    """A pier label in one story. `height` runs to the piece above, and `between_beams` is its least clear height."""

    section: Section
    bottom: float
    top: float
    height: float
    between_beams: float

    def is_pier_at(self, height: float) -> bool:
        """Table R18.10.1."""
        return at_least(height / self.section.size, 2) and at_most(self.section.size / self.section.thickness, 6)

    @property
    def is_pier(self) -> bool:
        return self.is_pier_at(self.between_beams)

    @property
    def clear_height(self) -> float:
        """A spandrel shortens a pier, but does not brace a wall out of its plane."""
        whole = self.top - self.bottom
        return self.between_beams if self.is_pier_at(whole) else whole


@dataclass(frozen=True)
class Segment:
    """A wall pier of one story, or a wall of one or more. `stack` is all that stands with it under its label."""

    pieces: tuple[Piece, ...]
    stack: tuple[Piece, ...]

    @property
    def label(self) -> str:
        return self.pieces[0].section.label

    @property
    def is_pier(self) -> bool:
        return self.pieces[0].is_pier

    @property
    def from_here_up(self) -> tuple[Piece, ...]:
        return self.stack[self.stack.index(self.pieces[0]) :]


def segments(piers: Sequence[Section], spandrels: Sequence[Section], levels: Levels) -> Iterator[Segment]:
    by_label: dict[str, list[Section]] = {}
    for pier in piers:
        by_label.setdefault(fold(pier.label), []).append(pier)
    beams: dict[str, list[Section]] = {}
    for spandrel in spandrels:
        beams.setdefault(fold(spandrel.story), []).append(spandrel)
    for sections in by_label.values():
        for run in _stacks(sorted(sections, key=lambda each: levels.order[fold(each.story)]), levels):
            spans = [levels.span(each) for each in run]
            floors = [*(bottom for bottom, _ in spans), spans[-1][1]]
            stack = tuple(
                Piece(
                    each,
                    bottom,
                    top,
                    next_floor - bottom,
                    _between_beams(each, bottom, top, beams.get(fold(each.story), [])),
                )
                for each, (bottom, top), next_floor in zip(run, spans, floors[1:], strict=True)
            )
            for is_pier, alike in itertools.groupby(stack, key=lambda piece: piece.is_pier):
                yield from (Segment(pieces, stack) for pieces in _split(tuple(alike), is_pier))


def _split(pieces: tuple[Piece, ...], are_piers: bool) -> Iterator[tuple[Piece, ...]]:
    """A stubby story that is a wall by its own height would be a pier by that of several, so it stands alone."""
    height = sum(piece.height for piece in pieces)
    for stands_alone, alike in itertools.groupby(pieces, key=lambda piece: are_piers or piece.is_pier_at(height)):
        run = tuple(alike)
        yield from ((piece,) for piece in run) if stands_alone else [run]


def _stacks(sections: Sequence[Section], levels: Levels) -> list[list[Section]]:
    stacks = [[sections[0]]]
    for below, above in itertools.pairwise(sections):
        if _stands_on(above, below, levels):
            stacks[-1].append(above)
        else:
            stacks.append([above])
    return stacks


def _stands_on(above: Section, below: Section, levels: Levels) -> bool:
    """A label may skip a story, or be used again elsewhere in the plan."""
    (bottom, top), (next_bottom, _) = levels.span(below), levels.span(above)
    is_next_story = levels.order[fold(above.story)] == levels.order[fold(below.story)] + 1
    gap = (next_bottom - top) / (top - bottom) if top > bottom else math.inf
    if next_bottom <= bottom or gap > (2.0 if is_next_story else 0.5):
        return False
    if (
        above.angle is not None
        and below.angle is not None
        and abs((above.angle - below.angle + 180) % 360 - 180) > _SAME_AXIS
    ):
        return False
    return (
        not (above.ends and below.ends)
        or math.dist(above.ends[0][:2], below.ends[1][:2]) <= (above.size + below.size) / 2
    )


def _between_beams(pier: Section, bottom: float, top: float, spandrels: Sequence[Section]) -> float:
    """The height less the spandrels that end on the pier, at its head or at its foot."""
    if pier.ends is None:
        return top - bottom
    low, high, reach = bottom, top, pier.size / 2 + pier.thickness / 2
    for spandrel in spandrels:
        for (x, y, z), depth in zip(spandrel.ends or (), spandrel.sizes, strict=False):
            if math.dist((x, y), pier.ends[1][:2]) > reach:
                continue
            if z > (bottom + top) / 2:
                high = min(high, z - depth / 2)
            else:
                low = max(low, z + depth / 2)
    # A spandrel as deep as the story leaves no opening to measure.
    return high - low if high - low > (top - bottom) / 5 else top - bottom
