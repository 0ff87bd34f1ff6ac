"""The whole section of a core: its bars, its strength, and how that feeds the design shear of its legs."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise

from calclib.aci318 import amplification, flexure, shear, unconfirmed
from calclib.elements.biaxial import BiaxialStrength, CurveName, Solution, biaxial_strength
from calclib.elements.biaxial_working import require_biaxial_strength, show_biaxial_forces
from calclib.elements.core.case import CoreCase, CoreStoryCase, LegCase, core_story, each_core_story, leg_of, moment_of
from calclib.elements.procedure import Group, at_floor, shared
from calclib.elements.wall import readings
from calclib.elements.wall.amplification import greatest_overstrength
from calclib.elements.wall.case import StoryCase, WallCase
from calclib.elements.wall.flexure import require_axial_strength
from calclib.elements.wall.hinge import critical_section
from calclib.elements.wall.layout import PlacedBar, placed_bars
from calclib.elements.wall.scope import by_displacement
from calclib.elements.wall.shear import shear_at_moment_strength
from calclib.model.core import Placement
from calclib.model.core_loads import CoreLoad
from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.results.check import Basis
from calclib.results.lines import Cell, Column
from calclib.results.work import NotApplicable, NotChecked, Work
from calclib.section.plan import PlanSection, Point
from calclib.units.compare import above, at_least, at_most, first_greatest
from calclib.units.kinds import Kind

SCOPE, CHECKS = Group("scope"), Group("flexure")

WHOLE_SECTION = Basis(
    "Core section",
    "All the legs bend as one section, across openings too. The beams over the openings must be checked for the "
    "shear that this takes. Where legs overlap at a joint, only the bars of the leg with more steel there are counted.",
)
LEG_SHEAR = Basis(
    "Shear in the legs",
    "Unless a leg's own is given, the core's shear is shared in proportion to web area by a rigid floor, which "
    "twists only if a torsion is given. In its shear checks a leg shares any net tension by area, and takes no "
    "credit for compression.",
)
CORE_REVERSAL = Basis(
    "Reversal", "A seismic load on a core is also checked reversed, unless one at least half as large opposes it."
)


def _inside(bars: Sequence[PlacedBar], leg: StoryCase, placement: Placement) -> list[PlacedBar]:
    local = ((bar, *placement.to_local((bar.x, bar.y))) for bar in bars)
    return [bar for bar, x, y in local if 0 < x < leg.given.l_w and abs(y) < leg.given.b_w / 2]


@shared
def plan_section(case: CoreStoryCase) -> PlanSection:
    parts = list(zip(case.legs, case.placements, strict=True))
    bars = [
        [
            PlacedBar(*at.to_plan(bar.x, bar.y), bar.area, bar.d_b, zone=f"Leg {leg.wall.given.id}")
            for bar in placed_bars(leg)
        ]
        for leg, at in parts
    ]
    dropped: set[PlacedBar] = set()
    for first, second in combinations(range(len(parts)), 2):
        rivals = _inside(bars[second], *parts[first]), _inside(bars[first], *parts[second])
        dropped.update(min(rivals, key=lambda each: round(sum(bar.area for bar in each), 9)))
    return PlanSection(case.outline.rings, tuple(bar for each in bars for bar in each if bar not in dropped))


@shared
def strength(case: CoreStoryCase) -> BiaxialStrength:
    return biaxial_strength(case.code, plan_section(case), case.given.concrete.f_c, case.given.f_y)


def _solved(case: CoreStoryCase, loads: Sequence[CoreLoad], axial: Sequence[float], curve: CurveName) -> list[Solution]:
    found = []
    for load, solution in zip(
        loads, strength(case).toward(axial, [moment_of(each) for each in loads], curve), strict=True
    ):
        if solution is None:
            raise NotChecked(f"The section cannot carry the axial force of {literal(load.label)}.")
        found.append(solution)
    return found


@shared
def nominal_solutions(case: CoreStoryCase) -> list[Solution]:
    """One for each of `case.seismic_loads`."""
    curve: CurveName = "nominal" if case.core.options.neutral_axis_at == "Pn" else "design"
    return _solved(case, case.seismic_loads, [load.P_u for load in case.seismic_loads], curve)


@shared
def _overstrength(case: CoreStoryCase) -> Work:
    work, loads = Work(case.code), at_floor(case.seismic_loads)
    work.reading(readings.OVERSTRENGTH)
    nominal = dict(zip(case.seismic_loads, nominal_solutions(case), strict=True))
    solutions = _solved(case, loads, [nominal[load].P_n for load in loads], "probable")
    strengths = [math.hypot(*solution.moment) for solution in solutions]
    ratios = [M_pr / load.M_u if load.M_u else math.inf for load, M_pr in zip(loads, strengths, strict=True)]
    index = first_greatest(ratios)
    work.load = loads[index]
    work.given("the governing load", P_u=(work.load.P_u, Kind.FORCE), M_u=(work.load.M_u, Kind.MOMENT))
    work(flexure.probable_stress, case.given.f_y)
    show_biaxial_forces(
        work, plan_section(case), solutions[index], strength(case).turned(solutions[index].angle).probable
    )
    work.given("this resultant, with the bars at `f_pr`", M_pr=(work["M_n"], Kind.MOMENT))
    work.keep("M_pr_over_M_u", math.inf)
    if work.load.M_u:
        work(amplification.flexural_overstrength, work["M_pr"], work.load.M_u)
    columns = [Column("`M_u`", Kind.MOMENT), Column("`M_pr`", Kind.MOMENT), Column("`M_pr_over_M_u`", Kind.NUMBER)]
    rows = [
        (literal(load.label), load.M_u, M_pr, ratio) for load, M_pr, ratio in zip(loads, strengths, ratios, strict=True)
    ]
    work.table("Each seismic load at the critical section.", [Column("Load"), *columns], rows)
    return work


@greatest_overstrength.override(LegCase)
def _greatest_overstrength(work: Work, wall: WallCase) -> float:
    work.include(_overstrength(leg_of(wall).core.critical))
    return work["M_pr_over_M_u"]


@shear_at_moment_strength.override(LegCase)
def _shear_at_moment_strength(work: Work, case: StoryCase) -> None:
    whole = core_story(case)
    by_load = dict(
        zip(case.seismic_loads, zip(whole.seismic_loads, nominal_solutions(whole), strict=True), strict=True)
    )

    def for_load(trial: Work, load: Load) -> float:
        on_core, solution = by_load[load]
        if not on_core.M_u:
            trial.given(f"{literal(load.label)} has no moment", V_Mn=(math.inf if load.V_u else 0.0, Kind.FORCE))
            return trial["V_Mn"]
        M_n = math.hypot(*solution.moment)
        trial.given(f"of the core, in the direction of {literal(load.label)}", M_n=(M_n, Kind.MOMENT))
        return trial(shear.shear_at_moment_strength, M_n, on_core.M_u, abs(load.V_u))

    work.governing(at_floor(case.seismic_loads), for_load)
    work.load = None


def is_by_displacement(core: CoreCase) -> bool:
    frame = core.frame
    return (
        core.options.boundary_method == "auto"
        and frame.single_critical_section
        and at_least(frame.h_wcs, 2 * core.length)
    )


@by_displacement.override(LegCase)
def _by_displacement(wall: WallCase) -> bool:
    return is_by_displacement(leg_of(wall).core)


@critical_section.override(LegCase)
def _critical_section(wall: WallCase) -> tuple[float, Sequence[Load]]:
    core = leg_of(wall).core
    return core.length, core.critical.seismic_loads


@SCOPE.check(
    each_core_story,
    "loads",
    "18.10.3",
    "Seismic loads and the shear in each leg",
    "Each section needs loads that include the earthquake, and legs that can carry their shear.",
)
def loads_on_legs(work: Work, case: CoreStoryCase) -> None:
    work.reading(LEG_SHEAR)
    if case.core.given.stories[case.index].cases:
        work.relies_on(unconfirmed.COMBINATIONS)
    rows: list[tuple[Cell, ...]] = []
    for load in case.loads:
        shears = case.leg_shears(load.shear)
        if shears is None:
            raise NotChecked(
                f"The legs cannot carry the shear and torsion of {literal(load.label)} in their own planes."
            )
        rows.append((literal(load.label), *shears))
    columns = [Column(literal(wall.id), Kind.FORCE) for wall in case.core.given.segments]
    work.table("`V_u` in each leg, positive from its start toward its end.", [Column("Load"), *columns], rows)
    given = sum(not load.reversed for load in case.seismic_loads)
    work.finding = f"{given} seismic load{'s' * (given != 1)}."
    at_floor(case.seismic_loads)
    if any(load.at_top for load in case.loads):
        work.reading(readings.BOTH_ENDS)
    if reversals := sum(load.reversed for load in case.loads):
        work.reading(CORE_REVERSAL)
        work.finding += f" {reversals} also checked reversed."


@SCOPE.check(
    each_core_story,
    "load_directions",
    "R18.10.6.4",
    "Directions of the earthquake",
    "A core whose legs run two ways must be checked for the earthquake both ways.",
)
def directions(work: Work, case: CoreStoryCase) -> None:
    def spans_the_plane(vectors: Sequence[Point]) -> bool:
        crossings = ((a[0] * b[1] - a[1] * b[0], math.hypot(*a) * math.hypot(*b)) for a, b in combinations(vectors, 2))
        return any(size and at_least(abs(cross), 0.5 * size) for cross, size in crossings)

    if not spans_the_plane([each.direction for each in case.placements]):
        raise NotApplicable("The legs all run one way.")
    if not spans_the_plane([moment_of(load) for load in at_floor(case.seismic_loads)]):
        raise NotChecked("Missing input: seismic loads that bend the core about its other axis.")
    work.finding = "The seismic loads bend the core about two axes."


@CHECKS.check(
    each_core_story,
    "axial",
    "22.4.2, 22.4.3",
    "Axial strength",
    "The axial force must lie between the caps of the interaction surface.",
)
def axial(work: Work, case: CoreStoryCase) -> None:
    require_axial_strength(work, strength(case).caps, case.loads)


@shared
def flexure_working(case: CoreStoryCase) -> Work:
    work = Work(case.code)
    work.reading(WHOLE_SECTION)
    work.reading(readings.LAYOUT)
    loads: Sequence[CoreLoad] = case.loads
    require_biaxial_strength(work, strength(case), loads, [moment_of(load) for load in loads])
    return work


@CHECKS.check(
    each_core_story,
    "flexure",
    "18.10.5.1",
    "Flexure about both axes",
    "At its axial force, each load's resultant moment must be within the design strength in its own direction.",
)
def moment(work: Work, case: CoreStoryCase) -> None:
    work.include(flexure_working(case))


def _longest_overhang(case: CoreStoryCase) -> float:
    """Of any leg, from the nearest leg that it joins, if it acts as a flange."""
    overhangs = [0.0]
    for index, leg in enumerate(case.legs):
        if joints := case.joints_of(index):
            between = [(later[0] - earlier[1]) / 2 for earlier, later in pairwise(joints)]
            overhangs += [joints[0][0], leg.given.l_w - max(far for _, far in joints), *between]
    return max(overhangs)


@CHECKS.check(
    each_core_story,
    "flange_width",
    "18.10.5.2",
    "Effective width of the legs",
    "A leg acts as a flange only within a quarter of the wall's height above. The section counts all of it, so "
    "where less is effective its strength is taken as smaller in the same proportion.",
)
def flange_width(work: Work, case: CoreStoryCase) -> None:
    if case.core.given.detailed_analysis:
        work.finding = "The engineer states that a detailed analysis shows the whole section to be effective."
        return
    b_actual = _longest_overhang(case)
    work.given("the longest overhang, or half the clear distance between two webs", b_actual=(b_actual, Kind.LENGTH))
    b_o = work(flexure.effective_overhang, b_actual, case.core.frame.h_w - case.given.bottom)
    if at_most(b_actual, b_o):
        work.finding = "The whole section is effective."
        return
    bending = flexure_working(case)
    work.load = bending.load
    work.cite(bending, "from the flexure check", "M_u", "phiM_n")
    work(flexure.effective_moment_strength, work["phiM_n"], b_o, b_actual)
    if above(work["M_u"], work["phiM_n_eff"]):
        work.test("M_u", "<=", "phiM_n_eff")
        raise NotChecked(
            "Part of a leg is not effective as a flange, and the strength may depend on it. Check each direction as "
            "a flanged [[wall]], or set detailed_analysis = true if an analysis supports the whole section."
        )
    work.require("M_u", "<=", "phiM_n_eff", "Add vertical steel.")
