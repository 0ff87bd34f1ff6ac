"""A core's compression zones, and from them which ends of its legs need confining and how far."""

import math
from dataclasses import dataclass

from calclib.aci318 import boundary, web
from calclib.elements.biaxial import Solution
from calclib.elements.core.case import (
    CoreStoryCase,
    LegCase,
    core_story,
    joint_depth,
    placement_of,
)
from calclib.elements.core.section import is_by_displacement, nominal_solutions, strength
from calclib.elements.procedure import shared
from calclib.elements.wall.boundary_need import (
    design_drift,
    drift_triggers,
    greatest_stress,
    is_special,
)
from calclib.elements.wall.boundary_size import length_to_confine
from calclib.elements.wall.case import EndCase
from calclib.elements.wall.hoops import apply_waivers
from calclib.model.core_loads import CoreLoad
from calclib.model.loads import Load
from calclib.results.check import Basis
from calclib.results.work import NotApplicable, Work, need
from calclib.section.plan import Point
from calclib.units.compare import above, at_least, below
from calclib.units.kinds import Kind

CORE_ZONES = Basis(
    "Boundaries of a core",
    "Each seismic load has its own neutral axis, and `l_w` is the core's depth square to it. Whatever lies within "
    "the depth of 18.10.6.4(a) is the boundary. A leg within 30 degrees of the neutral axis is a flange, and is "
    "confined as far as it is in compression. The one design displacement serves every direction.",
)

FLANGE_TIES = Basis(
    "Ties in a core",
    "On a leg within 45 degrees of the neutral axis, ties cover only the corners unless its web steel calls for them.",
)


@dataclass(frozen=True)
class Zone:
    """The compression zone of one seismic load."""

    load: CoreLoad
    solution: Solution
    toward: Point
    face: float
    l_w: float
    depth: float  # that of 18.10.6.4(a)

    def depth_of(self, point: Point) -> float:
        return self.face - point[0] * self.toward[0] - point[1] * self.toward[1]


@shared
def zones(case: CoreStoryCase) -> list[Zone]:
    found = []
    solved = list(zip(case.seismic_loads, nominal_solutions(case), strict=True))
    for load, solution in list(solved):
        if not load.M_u:  # it may crush any side
            solved += [(load, each) for each in strength(case).contours([solution.P_n], "nominal")[0][::4]]
    for load, solution in solved:
        toward = (math.cos(solution.angle), math.sin(solution.angle))
        low, high = case.outline.reach(toward)
        found.append(
            Zone(
                load,
                solution,
                toward,
                high,
                high - low,
                boundary.boundary_length.value(case.code, solution.c, high - low),
            )
        )
    return found


def _corners(end: EndCase) -> list[Point]:
    corners = placement_of(end.story).corners
    return [corners[0], corners[3]] if end.side == "left" else [corners[1], corners[2]]


def _slope(end: EndCase, zone: Zone) -> float:
    """How fast the depth grows along the leg, going in from this end."""
    cos, sin = placement_of(end.story).direction
    return (cos * zone.toward[0] + sin * zone.toward[1]) * (-1 if end.side == "left" else 1)


def _is_flange(end: EndCase, zone: Zone, degrees: float = 30) -> bool:
    """Whether the leg lies within that angle of the neutral axis."""
    return below(abs(_slope(end, zone)), math.sin(math.radians(degrees)))


def reach_into(end: EndCase, zone: Zone, *, special: bool = False) -> float:
    """How far in from this end the leg lies within the zone's depth; zero if the end is outside it."""
    spare, slope, l_w = zone.depth - min(map(zone.depth_of, _corners(end))), _slope(end, zone), end.story.given.l_w
    if spare <= 0:
        return 0.0
    if special and _is_flange(end, zone):  # 18.10.6.4(d): all of the flange that is in compression
        spare += zone.solution.c - zone.depth
    return l_w if spare >= slope * l_w else spare / slope


def is_triggered(end: EndCase, zone: Zone) -> bool:
    work = Work(end.code)
    demand = boundary.drift_demand.value(end.code, design_drift(work, end))
    return at_least(demand, boundary.trigger_drift.value(end.code, zone.l_w, zone.solution.c))


def show_zone(work: Work, zone: Zone) -> None:
    work.load = zone.load
    work.reading(CORE_ZONES)
    work.given(
        "of this load's neutral axis, and the core's depth square to it",
        c=(zone.solution.c, Kind.LENGTH),
        l_w=(zone.l_w, Kind.LENGTH),
    )


@drift_triggers.override(LegCase)
def _drift_triggers(work: Work, end: EndCase) -> bool:
    critical = end.at_critical
    reaching = [zone for zone in zones(core_story(critical.story)) if reach_into(critical, zone)]
    if not reaching:
        work.say("No seismic load puts this end within the depth of 18.10.6.4(a) at the critical section.")
        return False
    zone = max(reaching, key=lambda zone: round(zone.solution.c / zone.l_w, 9))
    show_zone(work, zone)
    work(boundary.trigger_drift, zone.l_w, zone.solution.c)
    return work.test("theta_u", ">=", "theta_be")


def _stress_at(work: Work, end: EndCase, load: CoreLoad) -> float:
    """At the worse corner of this end."""
    gross = core_story(end.story).outline
    points = [(x - gross.centroid[0], y - gross.centroid[1]) for x, y in _corners(end)]
    arguments = [(load.P_u, gross.area, load.M_ux, load.M_uy, *gross.inertias, *point) for point in points]
    return work(
        boundary.biaxial_stress, *max(arguments, key=lambda each: boundary.biaxial_stress.value(end.code, *each))
    )


@greatest_stress.override(LegCase)
def _greatest_stress(work: Work, end: EndCase) -> None:
    def for_load(trial: Work, load: Load) -> float:
        assert isinstance(load, CoreLoad)
        return _stress_at(trial, end, load)

    work.say("The properties are of the gross section, and `x` and `y` run from its centroid to this end's corner.")
    work.governing(core_story(end.story).seismic_loads, for_load)


def special_zones(end: EndCase) -> list[tuple[EndCase, Zone]]:
    """Those of the loads that call for the special boundary element, with the end that each is measured at."""
    story = core_story(end.story)
    if is_by_displacement(story.core):
        places = dict.fromkeys((end, end.at_critical))
        return [(at, zone) for at in places for zone in zones(core_story(at.story)) if is_triggered(at, zone)]
    least = boundary.release_stress.value(end.code, end.story.given.concrete.f_c)
    return [(end, zone) for zone in zones(story) if at_least(_stress_at(Work(end.code), end, zone.load), least)]


def _ordinary_zones(work: Work, end: EndCase) -> list[tuple[EndCase, Zone]]:
    story, bars = end.story.given, need(end.story.given.vertical, "vertical")
    rho_l = web.distributed_ratio.value(end.code, bars.curtains, bars.bar.A_b, story.b_w, bars.s)
    is_heavy = above(rho_l, boundary.untied_ratio.value(end.code, story.f_y))
    work.reading(FLANGE_TIES)
    every = zones(core_story(end.story))
    return [(end, zone) for zone in every if is_heavy or not _is_flange(end, zone, 45)]


@length_to_confine.override(LegCase)
def _length_to_confine(work: Work, end: EndCase, *, special: bool) -> None:
    candidates = [pair for pair in (special_zones(end) if special else _ordinary_zones(work, end)) if reach_into(*pair)]
    if not candidates:
        work.given("no load's depth of 18.10.6.4(a) reaches this end", l_be_req=(0.0, Kind.LENGTH))
        return
    at, zone = max(candidates, key=lambda pair: round(reach_into(*pair, special=special), 6))
    show_zone(work, zone)
    work(boundary.boundary_length.renamed(l_be_req="d_be"), zone.solution.c, zone.l_w)
    story, other = end.story.given, end.story.ends["right" if end.side == "left" else "left"]
    reach, beyond = min(reach_into(at, zone, special=special), story.l_w), other.given.length or 0.0
    source = (
        f"the length of this leg within `{'c' if special and _is_flange(at, zone) else 'd_be'}` of the extreme fiber"
    )
    may_help = other.given.hoops.bars and not story.is_one_cage and (not special or is_special(other))
    if may_help and above(reach + beyond, story.l_w):
        source, reach = f"{source}, as far as the other end's hoops", story.l_w - beyond
    work.given(source, l_be_req=(reach, Kind.LENGTH))


@apply_waivers.override(LegCase)
def _apply_waivers(work: Work, end: EndCase) -> None:
    b_w, shortest = end.story.given.b_w, min(leg.given.l_w for leg in core_story(end.story).legs)
    if at_least(joint_depth(end), b_w / 2) and at_least(shortest, 2 * b_w):
        raise NotApplicable("Waived by (ii): the leg that this one joins is a flange to it.")
