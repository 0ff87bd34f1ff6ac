"""For each kind of element: its tables of input and its figures."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import TypeVar

from calclib.elements.checker import Checked
from calclib.elements.procedure import Case
from calclib.kinds.core.case import CoreCase, CoreStoryCase
from calclib.kinds.core.sheets.figures import plan_svg
from calclib.kinds.coupling_beam import inputs_table
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.kinds.coupling_beam.figure import beam_svg
from calclib.kinds.group.checks import GroupCase
from calclib.kinds.group.figure import group_svg
from calclib.kinds.pier.case import PierCase
from calclib.kinds.wall.case import WallCase
from calclib.kinds.wall.sheets.elevation_figure import Elevation
from calclib.kinds.wall.sheets.inputs import CoreInputs, WallInputs
from calclib.kinds.wall.sheets.interaction_figure import contour_svg, interaction_svg
from calclib.kinds.wall.sheets.section_figure import has_like_ends, section_svg, what_is_drawn
from calclib.model.text import of_stories
from calclib.model.title import Level
from calclib.results.check import ElementResult, Status, worst
from calclib.sheets import load_tables
from calclib.sheets.load_choice import LoadChoice
from calclib.sheets.places import story_span

Figure = tuple[str, Callable[[], str]]  # a caption, and what draws the SVG
C = TypeVar("C", bound=Case)
_MOST_SECTIONS = {"summary": 1, "standard": 4, "full": None}


@dataclass(frozen=True)
class View:
    stories: Sequence[str | None]
    critical: str | None
    inputs: Callable[[], str]
    loads: Callable[[LoadChoice], str]
    drawings: Callable[[], Iterable[Figure]]
    diagrams: Callable[[], Iterable[Figure]] = tuple
    is_symmetrical: bool = False


def view_of(checked: Checked) -> View:
    case, result = checked.case, checked.result
    match case:
        case WallCase():
            elevation = [] if isinstance(case, PierCase) else [_elevation([case], result)]
            return View(
                [story.story_name for story in case.stories],
                case.critical.story_name,
                WallInputs(case).markdown,
                partial(load_tables.wall_loads, case),
                lambda: [*elevation, *_sections(case.stories, case.critical, result, what_is_drawn, section_svg)],
                partial(_where_flexure_matters, case.stories, case.critical, result, interaction_svg),
                has_like_ends(case.critical),
            )
        case CoreCase():
            elevation = [_elevation(case.legs, result)]
            return View(
                [story.story_name for story in case.stories],
                case.critical.story_name,
                CoreInputs(case).markdown,
                partial(load_tables.core_loads, case),
                lambda: [*elevation, *_sections(case.stories, case.critical, result, _core_as_drawn, plan_svg)],
                partial(_where_flexure_matters, case.stories, case.critical, result, contour_svg),
            )
        case BeamCase():
            inputs, loads = partial(inputs_table.beam_inputs, case), partial(load_tables.beam_loads, case)
            return View([None], None, inputs, loads, lambda: [("", partial(beam_svg, case))])
    assert isinstance(case, GroupCase)
    levels = [level.story_name for level in case.levels]
    return View(
        levels,
        levels[0] if levels else None,
        partial(inputs_table.group_inputs, case),
        lambda _: "The loads are those of the members.",
        lambda: [("", partial(group_svg, case))],
    )


def _level(case: Case, result: ElementResult) -> Level:
    return case.project.title.level_of(result.id, result.kind)


def _elevation(legs: Sequence[WallCase], result: ElementResult) -> Figure:
    return "", lambda: Elevation(legs, result.checks).svg()


def _core_as_drawn(case: CoreStoryCase) -> object:
    return case.placements, [what_is_drawn(leg) for leg in case.legs]


def _caption(cases: Sequence[Case]) -> str:
    span = story_span([case.story_name for case in cases])
    return span and of_stories(span, len(cases), "Story")


def _sections(
    stories: Sequence[C], critical: C, result: ElementResult, key: Callable[[C], object], draw: Callable[[C], str]
) -> Iterator[Figure]:
    """Each different one. Of many, the critical story's, and then those at which the most checks govern."""
    runs = [list(run) for _, run in groupby(stories, key=key)]
    governing = [check for check in result.governing if check.status is not Status.NOT_APPLICABLE]

    def importance(run: list[C]) -> tuple[bool, bool, int]:
        own = [check for check in governing if any(check.story == case.story_name for case in run)]
        return critical in run, any(check.status is Status.FAIL for check in own), len(own)

    drawn = sorted(runs, key=importance, reverse=True)[: _MOST_SECTIONS[_level(critical, result)]]
    left_out = f" ({len(drawn)} of the {len(runs)} different sections; the inputs give them all)"
    for run in (run for run in runs if run in drawn):
        yield _caption(run) + left_out * (len(drawn) < len(runs) and critical in run), partial(draw, run[0])


def _where_flexure_matters(
    stories: Sequence[C], critical: C, result: ElementResult, draw: Callable[[C], str]
) -> Iterator[Figure]:
    flexure = [check for check in result.checks if check.id == "flexure" and check.status is not Status.NOT_CHECKED]
    shown = flexure if _level(critical, result) == "full" or not flexure else [worst(flexure)]
    for case in stories:
        if case is critical or any(case.story_name == check.story for check in shown):
            yield _caption([case]), partial(draw, case)
