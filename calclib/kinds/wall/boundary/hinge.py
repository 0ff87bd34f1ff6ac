"""Zones that reach above and below the critical section."""

from collections.abc import Callable, Sequence

from calclib.aci318 import boundary
from calclib.elements.procedure import shared
from calclib.equation.decorator import Equation
from calclib.kinds.wall import readings
from calclib.kinds.wall.case import StoryCase, WallCase
from calclib.loads.incidental import principal
from calclib.loads.needed import at_floor
from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.results.work import Work
from calclib.units.compare import below
from calclib.units.kinds import Kind


def ratio_loads(work: Work, wall: WallCase, loads: Sequence[Load]) -> list[Load]:
    """Those of a story's seismic loads that count in a ratio of actions at its floor."""
    every, option = at_floor(loads), wall.options.orthogonal_loads
    counted = principal(every, option)
    if len(counted) < len(every):
        work.reading(readings.INCIDENTAL[option], show=True)
    return counted


def _reach(wall: WallCase, reach: Equation[[float, float, float]], l_w: float, loads: Sequence[Load]) -> Work:
    def for_load(trial: Work, load: Load) -> float:
        if load.V_u:
            return trial(reach, l_w, abs(load.M_u), abs(load.V_u))
        height = max(wall.given.h_w, l_w) if load.M_u else l_w
        trial.given(f"{literal(load.label)} has no shear", **{reach.result_name: (height, Kind.LENGTH)})
        return height

    work = Work(wall.code)
    work.governing(ratio_loads(work, wall, loads), for_load)
    return work


def reach_working(wall: WallCase, reach: Equation[[float, float, float]]) -> Work:
    """The greatest of an equation of ℓw, Mu and Vu over the seismic loads at the critical section."""
    return _reach(wall, reach, *wall.steps.floor_section(wall.critical))


@shared
def hinge_working(wall: WallCase) -> Work:
    """Leaves h_be, the reach of 18.10.6.2(b)(i)."""
    return reach_working(wall, boundary.hinge_reach)


def floor_section(case: StoryCase) -> tuple[float, Sequence[Load]]:
    """The length and the seismic loads that set how far a zone reaches from this story's floor."""
    return case.given.l_w, case.seismic_loads


@shared
def _own_reach(case: StoryCase) -> float:
    return _reach(case.wall, boundary.hinge_reach, *case.steps.floor_section(case))["h_be"]


def distance_from_critical(case: StoryCase, critical: StoryCase | None = None) -> float:
    """To the nearest part of the story."""
    story, level = case.given, (critical or case.wall.critical).given.bottom
    return max(story.bottom - level, level - (story.top or story.bottom), 0.0)


def is_within(case: StoryCase, reach: Callable[[], float]) -> bool:
    """Whether any part of the story lies within that distance of the critical section."""
    return case.is_critical or below(distance_from_critical(case), reach())


def in_hinge_zone(work: Work, case: StoryCase) -> bool:
    wall = case.wall
    if wall.given.named_critical:
        work.reading(readings.NAMED_CRITICAL_SECTIONS)
        return any(below(distance_from_critical(case, each), _own_reach(each)) for each in wall.critical_sections)
    if not wall.given.single_critical_section:
        work.reading(readings.MANY_CRITICAL_SECTIONS)
        return True
    work.reading(readings.CRITICAL_SECTION)
    return is_within(case, lambda: hinge_working(wall)["h_be"])


def describe_reach(work: Work, wall: WallCase, name: str) -> str:
    below_too = " and below" if wall.critical.given.bottom > 0 else ""
    return f"{work.least(name)} above{below_too} the critical section"
