"""A core's inputs, as tables in the edition's units."""

from collections.abc import Iterator

from calclib.kinds.core.case import CoreCase, is_built
from calclib.kinds.core.model import Opening
from calclib.kinds.wall.sheets.inputs import WallInputs
from calclib.model.text import first_few, literal
from calclib.model.wall import End, Story
from calclib.results.lines import Cell, Column
from calclib.sheets.markdown import blocks
from calclib.sheets.places import Spot
from calclib.units.kinds import Kind

_L = Kind.LENGTH
_MOST_BEAMS = 6


class CoreInputs(WallInputs):
    """The tables of a wall, with a row for each leg."""

    def __init__(self, core: CoreCase) -> None:
        super().__init__(core.legs[0])
        self.core = core
        self.wall = core.frame

    def _each_story(self) -> Iterator[tuple[Spot, Story]]:
        core = self.core.given
        return (((story.name, wall.id), story) for at, wall in enumerate(core.segments) for story in core.built(at))

    def _each_end(self) -> Iterator[tuple[Spot, End]]:
        ends = (end for leg in self.core.legs for story in filter(is_built, leg.stories) for end in story.ends.values())
        return (((end.story_name, end.place), end.given) for end in ends)

    def _flanges(self) -> str:
        entries = [
            (
                (story.story_name, leg.place),
                tuple(round(v, 6) for x in (0, leg.given.l_w) for v in placement.to_plan(x, 0)),
            )
            for story in self.core.stories
            for leg, placement in zip(story.legs, story.placements, strict=True)
        ]
        columns = [Column(f"{where} `{axis}`", _L) for where in ("Start", "End") for axis in "xy"]
        legs = self._joined("Each leg's center line, run through to the far face of its joints.", columns, entries)
        return blocks([legs, self._openings()])

    def _openings(self) -> str:
        def beams(opening: Opening) -> str:
            return "" if opening.beams is None else literal(first_few(opening.beams, _MOST_BEAMS)) or "none"

        entries: list[tuple[Spot, tuple[Cell, ...]]] = [
            ((story.story_name, each.leg), (*(round(v, 6) for at in each.jambs for v in at), each.height, beams(each)))
            for story in self.core.stories
            for each in story.plan.openings
        ]
        columns = [Column(f"{where} `{axis}`", _L) for where in ("From", "To") for axis in "xy"]
        return self._joined("The openings.", [*columns, Column("Height", _L), Column("Coupling beams")], entries)
