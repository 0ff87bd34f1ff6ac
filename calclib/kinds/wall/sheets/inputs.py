"""A wall's inputs, as tables in the edition's units."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict

from calclib.inputs.schema.shared import OptionsTable
from calclib.kinds.core.case import CoreCase, is_built
from calclib.kinds.core.model import Opening
from calclib.kinds.pier.case import PierCase
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall.case import WallCase
from calclib.model.bars import Bar, BarGroup, SpacedBars
from calclib.model.text import first_few, literal
from calclib.model.wall import End, Flange, Hoops, Story
from calclib.results.lines import Cell, Column, Table
from calclib.sheets import markdown
from calclib.sheets.markdown import blocks, grid, sentence
from calclib.sheets.places import Spot, join_alike
from calclib.units.digits import INPUT_DIGITS
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

_L, _S = Kind.LENGTH, Kind.STRESS
_POSITION_DIGITS = 5
_CURTAINS = {1: "", 2: " EF"}
_MOST_BEAMS = 6
_DEFAULT_OPTIONS = OptionsTable().model_dump()


def spaced_text(bars: SpacedBars | None, units: UnitSystem) -> str:
    if bars is None:
        return ""
    return f"{bars.bar.name} @ {units.text(bars.s, _L)}{_CURTAINS.get(bars.curtains, f', {bars.curtains} legs')}"


def group_text(bars: BarGroup | None) -> str:
    if bars is None:
        return ""
    return f"{bars.count} {'' if bars.bar.name.startswith('#') else '× '}{bars.bar.name}"


def hoops_text(hoops: Hoops, units: UnitSystem) -> str:
    shape = "" if hoops.shape == "rectilinear" or not hoops.bars else f", {hoops.shape}"
    return spaced_text(hoops.bars, units) + shape


def bar_sizes(bars: Iterable[Bar], units: UnitSystem) -> str:
    sizes = "; ".join(
        f"{bar.name}: {units.text(bar.d_b, _L)}, {units.text(bar.A_b, Kind.AREA)}"
        for bar in sorted(bars, key=lambda bar: (bar.d_b, bar.name))
    )
    return sentence(f"Bars, `d_b` and `A_b`. {sizes}.") if sizes else ""


class WallInputs:
    def __init__(self, case: WallCase) -> None:
        self.case = case
        self.wall = case.given
        self.units = case.code.units
        self.names = [story.name for story in self.wall.stories]

    def markdown(self) -> str:
        parts = (self._wall, self._levels, self._sections, self._ends, self._flanges, self._details, self._bars)
        return blocks(part() for part in parts)

    def _text(self, value: float | None, kind: Kind = _L) -> str:
        return "" if value is None else self.units.text(value, kind, INPUT_DIGITS)

    def _wall(self) -> str:
        wall, building = self.wall, self.case.building
        uses_building = self.case.code.year >= 2025
        options = [f"{key} = {value}" for key, value in asdict(wall.options).items() if value != _DEFAULT_OPTIONS[key]]
        named = [wall.stories[at].name or "" for at in wall.named_critical]
        own = (
            self._pier_rows(self.case.pier)
            if isinstance(self.case, PierCase)
            else (
                ("Height of the wall", "`h_w`", self._text(wall.h_w)),
                ("Critical section, at the floor of story", "", literal(wall.critical.name or "")),
                ("Height above the critical section", "`h_wcs`", self._text(wall.h_wcs)),
                ("Stories above the critical section", "`n`", str(wall.n_s or "")),
                ("Design displacement at the top", "`delta_u`", self._text(wall.delta_u)),
                ("Elastic displacement at the top", "`delta_e`", self._text(wall.delta_e)),
                ("Height of the structure", "`h_n`", self._text(building.h_n) if uses_building else ""),
                ("Continuous, with one critical section", "", "yes" if wall.single_critical_section else "no"),
                ("Critical sections, at the floors of", "", literal(", ".join(named))),
                ("Bounded by no opening", "", "yes" * wall.is_solid),
            )
        )
        rows = (
            *own,
            ("Overstrength factor", "`Omega_o`", self._text(building.Omega_0, Kind.NUMBER)),
            ("Height of the entire wall", "`h_wall`", self._text(wall.whole_height)),
            ("Length of the entire wall", "`l_wall`", self._text(wall.whole_length)),
            ("Support", "", wall.support or ""),
            ("Concrete of the support", "`f_c`", self._text(wall.support_f_c, _S)),
            ("Hoops run into the support", "`l_ext`", self._text(wall.hoop_extension)),
            ("Options", "", "; ".join(options)),
        )
        return grid(("Input", "Symbol", "Value"), (list(map(sentence, row)) for row in rows if row[2]), "lcr")

    def _pier_rows(self, pier: Pier) -> tuple[tuple[str, str, str], ...]:
        return (
            ("Level", "", literal(pier.level or "")),
            ("Clear height", "`h_w`, `l_u`", self._text(self.wall.h_w)),
            (
                "At the edge of a wall",
                "",
                {True: "yes", False: "no", None: ""}[pier.edge] if pier.kind == "pier" else "",
            ),
            ("Horizontal bars above and below", "", group_text(pier.edge_bars)),
            ("The loads include overstrength", "", "yes" if pier.loads_have_overstrength else ""),
        )

    def _joined(self, caption: str, columns: Sequence[Column], entries: Sequence[tuple[Spot, tuple[Cell, ...]]]) -> str:
        rows = tuple((stories, end, *cells) for stories, end, cells in join_alike(entries, self.names))
        content = Table(caption, (Column("Story"), Column("Where"), *columns), rows)
        return markdown.table(content, self.units, INPUT_DIGITS) if rows else ""

    def _by_story(self, caption: str, columns: Sequence[Column], row: Callable[[Story], tuple[Cell, ...]]) -> str:
        return self._joined(caption, columns, [(spot, row(story)) for spot, story in self._each_story()])

    def _each_story(self) -> Iterator[tuple[Spot, Story]]:
        return (((story.name, None), story) for story in self.wall.stories)

    def _each_end(self) -> Iterator[tuple[Spot, End]]:
        return (((story.name, end.side), end) for story in self.wall.stories for end in (story.left, story.right))

    def _levels(self) -> str:
        if len(self.names) == 1:
            return ""
        levels = "; ".join(f"{literal(story.name or '')} at {self._text(story.bottom)}" for story in self.wall.stories)
        return sentence(f"Floor levels above the base: {levels}.")

    def _sections(self) -> str:
        lengths = [Column(f"`{name}`", _L) for name in ("l_w", "b_w", "h_u", "c_c")]
        strengths = [Column(f"`{name}`", _S) for name in ("f_c", "f_y", "f_yt")]
        return self._by_story(
            "The web. `h_u` is the unsupported height, `c_c` the clear cover, and EF is each face.",
            [*lengths, *strengths, Column("Vertical"), Column("Horizontal")],
            lambda s: (
                *(s.l_w, s.b_w, s.h_u, s.cover, s.concrete.f_c, s.f_y, s.f_yt),
                *(spaced_text(s.vertical, self.units), spaced_text(s.horizontal, self.units)),
            ),
        )

    def _hoop_cells(self, hoops: Hoops) -> tuple[Cell, ...]:
        return hoops_text(hoops, self.units), hoops.legs_across, hoops.legs_along, hoops.f_yt if hoops.bars else None

    def _ends(self) -> str:
        return self._joined(
            "The boundaries. Legs across run through the thickness.",
            [Column("`l_be`", _L), Column("`b`", _L), Column("Bars"), *_HOOP_COLUMNS],
            [
                (spot, (end.length, end.width, group_text(end.bars), *self._hoop_cells(end.hoops)))
                for spot, end in self._each_end()
                if end.length
            ],
        )

    def _flanges(self) -> str:
        def cells(flange: Flange) -> tuple[Cell, ...]:
            sizes = " and ".join(self.units.number(overhang, _L, INPUT_DIGITS) for overhang in flange.overhangs)
            overhangs = f"{sizes} {self.units.label(_L)}, {'effective' if flange.is_effective else 'actual'}"
            vertical = spaced_text(flange.vertical, self.units)
            return flange.thickness, overhangs, flange.next_web, vertical, *self._hoop_cells(flange.hoops)

        return self._joined(
            "The flanges.",
            [Column("`t_f`", _L), Column("Overhangs"), Column("`s_w`", _L), Column("Vertical"), *_HOOP_COLUMNS],
            [(spot, cells(end.flange)) for spot, end in self._each_end() if end.flange],
        )

    def _details(self) -> str:
        entries: list[tuple[Spot, tuple[Cell, ...]]] = []
        for spot, story in self._each_story():
            entries += [(spot, (text,)) for text in self._story_details(story)]
        for spot, end in self._each_end():
            details = {
                "horizontal bars end with": end.anchorage or "",
                "and stop short of the end by": self._text(end.end_gap),
                "hoop length": self._text(end.hoops.leg_length),
                "hoop overlap": self._text(end.hoops.overlap),
            }
            if text := ", ".join(f"{name} {value}" for name, value in details.items() if value):
                entries.append((spot, (text[0].upper() + text[1:],)))
        return self._joined("", [Column("Other inputs")], entries)

    def _story_details(self, story: Story) -> Iterator[str]:
        concrete = story.concrete
        details = {
            "concrete": concrete.aggregate or "",
            "density": self._text(concrete.w_c, Kind.DENSITY),
            "`lamb`": self._text(concrete.lamb, Kind.NUMBER),
            "lightweight mix": "tested" if concrete.lightweight_tested else "",
            "exposure": concrete.exposure * (concrete.exposure != "interior"),
            "floor concrete": self._text(concrete.floor_f_c, _S),
            "bars": "epoxy-coated" if story.epoxy else "",
            "splices": story.splice and f"{story.splice}, from {self._text(story.splice_height)} above the floor",
            "web crossties": story.web_ties and f"{spaced_text(story.web_ties, self.units)}, {story.web_tie_hooks}",
        }
        if text := "; ".join(f"{name}: {value}" for name, value in details.items() if value):
            yield text[0].upper() + text[1:]
        positions: dict[str, list[str]] = {}
        for layer in story.layers or ():
            steel = group_text(layer.bars) or self._text(layer.area, Kind.AREA)
            positions.setdefault(steel, []).append(self.units.number(layer.at, _L, _POSITION_DIGITS))
        for steel, each in positions.items():
            yield f"Layers of {steel} at {', '.join(each)} {self.units.label(_L)} from the left end"

    def _bars(self) -> str:
        bars: set[Bar] = set()
        for _, story in self._each_story():
            sets: list[SpacedBars | BarGroup | None] = [story.vertical, story.horizontal, story.web_ties]
            sets += [self.case.pier.edge_bars] if isinstance(self.case, PierCase) else []
            sets += [layer.bars for layer in story.layers or ()]
            for end in (story.left, story.right):
                sets += [
                    end.bars,
                    end.hoops.bars,
                    *((end.flange.vertical, end.flange.hoops.bars) if end.flange else ()),
                ]
            bars |= {each.bar for each in sets if each}
        return bar_sizes(bars, self.units)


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


_HOOP_COLUMNS = (
    Column("Hoops"),
    Column("Legs across", Kind.NUMBER),
    Column("Legs along", Kind.NUMBER),
    Column("`f_yt`", _S),
)
