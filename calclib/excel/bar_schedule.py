"""The reinforcement as a drafter wants it: a sheet each for walls and cores, piers and columns, and beams."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from calclib.design.keys import beam_keys, cage_bars, pier_keys, value_text
from calclib.design.weight import story_weight, weight_of, weight_unit
from calclib.excel.spreadsheet import Column, Row, Sheet
from calclib.kinds.core.model import Core, built_walls
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.model import Pier
from calclib.model.bars import BarGroup, Layer, SpacedBars
from calclib.model.wall import End, Hoops, Story, Wall
from calclib.results.check import ElementResult
from calclib.results.project import ProjectResult
from calclib.units.edition import Edition
from calclib.units.kinds import Kind

_BOUNDARIES = {"boundary_need": "special", "ties_need": "tied"}


def schedules(results: ProjectResult) -> list[Sheet]:
    """In the file's order. Each row carries its element's status, so that failing steel is not drawn by mistake."""
    schedule, models = _Schedule(results.project.code), {each.id: each for each in results.project.elements}
    walls, piers, beams = list[Row](), list[Row](), list[Row]()
    for result in results.elements:
        match element := models[result.id]:
            case Wall() | Core():
                walls += schedule.wall_rows(element, result)
            case Pier():
                piers.append(schedule.pier_row(element, result))
            case CouplingBeam():
                beams.append(schedule.beam_row(element, result))
    sheets = (
        Sheet("Wall schedule", schedule.wall_columns, walls),
        Sheet("Pier schedule", schedule.pier_columns, piers),
        Sheet("Beam schedule", schedule.beam_columns, beams),
    )
    return [_without_empty_columns(sheet) for sheet in sheets if sheet.rows]


def _without_empty_columns(sheet: Sheet) -> Sheet:
    used = [at for at in range(len(sheet.columns)) if any(row[at] for row in sheet.rows)]
    return Sheet(sheet.name, [sheet.columns[at] for at in used], [tuple(row[at] for at in used) for row in sheet.rows])


def _counts(*headings: str) -> list[Column]:
    return [Column(heading, 10, "size") for heading in headings]


def _bars(*headings: str) -> list[Column]:
    return [Column(heading, 21, "wrapped") for heading in headings]


class _Schedule:
    def __init__(self, code: Edition) -> None:
        self.code, self.units = code, code.units
        stress = self.units.label(Kind.STRESS)
        first = [Column("Element", 20), Column("Status", 12, "status")]
        materials = [*_counts(f"f'c, {stress}", f"fy, {stress}", f"fyt, {stress}"), *self._sizes("Cover")]
        weight = Column(f"Steel, {weight_unit(code)}", 10, "whole")
        self.wall_columns = [
            *(*first, Column("Leg", 7), Column("Stories", 14, "wrapped"), *self._sizes("Length", "Thickness")),
            *(*_bars("Vertical", "Horizontal", "Web crossties"), Column("End", 7), Column("Boundary", 10)),
            *(*self._sizes("End length", "End width"), *_bars("End bars"), *_counts("Bars across"), *_bars("Hoops")),
            *(*_counts("Legs across", "Legs along"), *self._sizes("Flange thickness")),
            *(*_bars("Flange vertical", "Flange hoops"), *_counts("Flange legs across", "Flange legs along")),
            *(Column("Layers, from the left end", 44, "wrapped"), *materials, weight),
        ]
        self.pier_columns = [
            *(*first, Column("Level", 12), *self._sizes("Length", "Thickness", "Clear height")),
            *(Column("Vertical", 20, "wrapped"), *_counts("Bars across"), *_bars("Hoops")),
            *(*_counts("Legs across", "Legs along"), *_bars("Edge bars"), *materials, weight),
        ]
        self.beam_columns = [
            *(*first, Column("Level", 12), *self._sizes("Span", "Depth", "Width")),
            *(*_bars("Diagonal bars, each group"), *_counts("Layers", "Angle, deg"), Column("Hoops around", 14)),
            *(*self._sizes("Group width", "Group depth"), *_bars("Top bars", "Bottom bars", "Hoops")),
            *(*_counts("Vertical legs", "Horizontal legs"), *_bars("Stirrups", "Side bars")),
            *(*self._sizes("Embedment"), *materials, weight),
        ]

    def _sizes(self, *names: str) -> list[Column]:
        return [Column(f"{name}, {self.units.label(Kind.LENGTH)}", 12, "size") for name in names]

    def _lengths(self, *lengths: float | None) -> Row:
        return tuple(each and round(each, 0 if self.code.si else 2) for each in lengths)

    def _text(self, *bars: BarGroup | SpacedBars | None) -> Row:
        return tuple(value_text(self.code, "", each) if each else None for each in bars)

    def _materials(self, section: Story | CouplingBeam) -> Row:
        stresses = (section.concrete.f_c, section.f_y, max(section.transverse_strengths))
        return *(round(each, 1 if self.code.si else 0) for each in stresses), *self._lengths(section.cover)

    def _hoops(self, hoops: Hoops) -> Row:
        if hoops.bars is None:
            return None, None, None
        if hoops.shape != "rectilinear":
            return f"{self._text(hoops.bars)[0]}, {hoops.shape}", None, None
        return *self._text(hoops.bars), hoops.legs_across, hoops.legs_along

    def _layers(self, layers: Sequence[Layer] | None) -> str:
        steel = [(self._text(each.bars)[0] or self.units.text(each.area, Kind.AREA), each.at) for each in layers or ()]
        return "; ".join(f"{bars} at {self.units.text(at, Kind.LENGTH)}" for bars, at in steel)

    def _end(self, story: Story, end: End, boundary: str | None) -> Row:
        bars, flange = (cage_bars(story) if story.is_one_cage else end.bars), end.flange
        sizes = self._lengths(end.length, end.length and end.width)
        own = (boundary, *sizes, *self._text(bars), end.bars_across if bars else None, *self._hoops(end.hoops))
        if flange is None:
            return *own, *[None] * 5
        vertical = None if story.layers else flange.vertical or story.vertical
        return *own, *self._lengths(flange.thickness), *self._text(vertical), *self._hoops(flange.hoops)

    def wall_rows(self, element: Wall | Core, result: ElementResult) -> Iterator[Row]:
        """Stories that are built alike share a row, and ends that differ have one each."""
        needs = {
            (check.story, check.end): _BOUNDARIES[check.id]
            for check in result.checks
            if check.id in _BOUNDARIES and (required := check.values.get("required")) and required.value
        }
        is_core = isinstance(element, Core)
        for wall, built in built_walls(element):

            def section(story: Story, leg: str = wall.id) -> tuple[Row, ...]:
                is_cage, names = story.is_one_cage, ("start", "end") if is_core else ("left", "right")
                ends = [
                    self._end(story, end, needs.get((story.name, f"{leg} {name}" if is_core else name)))
                    for name, end in zip(names, (story.left, story.right), strict=True)
                ]
                labelled = (
                    [("whole" if is_cage else "both", ends[0])] if ends[0] == ends[1] else zip(names, ends, strict=True)
                )
                web = self._text(None if is_cage else story.vertical, story.horizontal, story.web_ties)
                layers = None if is_cage and cage_bars(story) else self._layers(story.layers)
                sizes = self._lengths(story.l_w, story.b_w)
                return tuple((*sizes, *web, name, *end, layers, *self._materials(story)) for name, end in labelled)

            sections = ((story, section(story) if story in built else ()) for story in wall.stories)
            for rows, alike in groupby(sections, lambda pair: pair[1]):
                stories = [story for story, _ in alike]
                names = " to ".join(dict.fromkeys(story.name or "" for story in (stories[0], stories[-1])))
                weight = sum(story_weight(self.code, wall, story) for story in stories)
                for at, row in enumerate(rows):
                    yield element.id, result.status.value, wall.id * is_core, names, *row, None if at else weight

    def pier_row(self, pier: Pier, result: ElementResult) -> Row:
        keys, story = pier_keys(pier), pier.wall.critical
        vertical = self._layers(keys["layers"]) or self._text(keys["bars"] or keys["vertical"])[0]
        return (
            *(pier.id, result.status.value, pier.level, *self._lengths(story.l_w, story.b_w, pier.wall.h_w), vertical),
            *(keys["bars_across"], *self._text(keys["hoops"]), keys["legs_across"], keys["legs_along"]),
            *(*self._text(pier.edge_bars), *self._materials(story), weight_of(self.code, pier)),
        )

    def beam_row(self, beam: CouplingBeam, result: ElementResult) -> Row:
        """The angle and the embedment are those of the checks, where the file gives none."""
        found = {name: term.value for check in result.checks for name, term in check.values.items()}
        group, angle = beam.diagonals, found.get("alpha")
        keys = beam_keys(beam)
        around = keys["diagonal.bars"] and {"full": "the section", "diagonals": "each group"}.get(
            beam.confinement or ""
        )
        return (
            *(beam.id, result.status.value, beam.level, *self._lengths(beam.l_n, beam.h, beam.b_w)),
            *(*self._text(keys["diagonal.bars"]), group.layers if group else beam.bar_layers),
            *(angle and round(self.units.printed(angle, Kind.ANGLE), 1), around),
            *(
                *self._lengths(keys["diagonal.width"], keys["diagonal.depth"]),
                *self._text(beam.top, beam.bottom, beam.hoops),
            ),
            *(beam.legs_vertical, beam.legs_horizontal, *self._text(beam.stirrups, beam.side_bars)),
            *self._lengths(beam.embedment or (found.get("l_d_yield") and math.ceil(found["l_d_yield"]))),
            *(*self._materials(beam), weight_of(self.code, beam)),
        )
