"""The design shear of 18.10.3, by each edition's own rules."""

import math

from calclib.aci318 import amplification, flexure, unconfirmed
from calclib.elements.equilibrium import show_forces
from calclib.elements.procedure import Group, shared
from calclib.kinds.wall import readings
from calclib.kinds.wall.boundary.hinge import ratio_loads
from calclib.kinds.wall.boundary.neutral_axis import probable_points
from calclib.kinds.wall.case import StoryCase, WallCase, critical_story
from calclib.kinds.wall.checks.scope import greatest_slenderness
from calclib.kinds.wall.layout import strength
from calclib.loads.needed import seismic_only
from calclib.model.loads import Load
from calclib.model.text import literal, of_stories
from calclib.results.fixes import Fix
from calclib.results.lines import Column
from calclib.results.work import NotChecked, Work, need
from calclib.units.compare import above, at_least
from calclib.units.kinds import Kind

CHECKS = Group("amplification")


@shared
def factors(wall: WallCase) -> Work:
    """Leaves Omega_v and omega_v."""
    work = Work(wall.code)
    work.include(greatest_slenderness(wall))
    if wall.code.year == 2019:
        _factors_2019(work, wall)
    else:
        _factors_2025(work, wall)
    return work


def _factors_2019(work: Work, wall: WallCase) -> None:
    ratio = work["h_wcs_over_l_w"]
    overstrength = wall.steps.greatest_overstrength(work, wall) if above(ratio, 1.5) else 1.0
    if math.isinf(overstrength):
        work.given("a seismic load has no moment here, so the cap of 3 governs", Omega_v=3.0)
    else:
        work(amplification.overstrength_from_strength, ratio, overstrength)
    n_s = 0.0
    if at_least(ratio, 2.0):
        n_s = work(amplification.story_count, need(wall.given.n_s, "stories"), wall.given.h_wcs)
    work(amplification.dynamic_factor_from_stories, ratio, n_s)


def _factors_2025(work: Work, wall: WallCase) -> None:
    ratio, method = work["h_wcs_over_l_w"], wall.options.shear_amplification
    work.reading(readings.AMPLIFICATION[method])
    if method == "Appendix A":
        if any(case.type == "E" for story in wall.given.stories for case in story.cases):
            raise NotChecked(
                "Shears that are combined from cases are linear, and must be amplified. Give the shears of the "
                "nonlinear analysis as loads, or choose another shear_amplification."
            )
        work.given("18.10.3.3.1: shears from a nonlinear analysis are not amplified", Omega_v=1.0, omega_v=1.0)
        return
    if method == "Omega_0":
        Omega_0 = need(wall.building.Omega_0, "Omega_0 in [building]")
        work.given("18.10.3.3.4: their product is `Omega_o`", Omega_v=Omega_0, omega_v=1.0)
        return
    if method == "code":
        work(amplification.overstrength_from_table, ratio)
    elif math.isinf(overstrength := wall.steps.greatest_overstrength(work, wall)):
        raise NotChecked("A seismic load has no moment at the critical section, so `M_pr_over_M_u` has no bound.")
    else:
        work(amplification.calculated_overstrength, overstrength)
    h_n = 0.0
    if at_least(ratio, 2.0):
        h_n = need(wall.building.h_n, "height in [building], which is `h_n`")
        work.relies_on(unconfirmed.DYNAMIC_FACTOR)
    work(amplification.dynamic_factor_from_height, ratio, h_n)


def greatest_overstrength(work: Work, wall: WallCase) -> float:
    work.reading(readings.OVERSTRENGTH)
    work.reading(readings.NEUTRAL_AXIS[wall.options.neutral_axis_at])
    trials = []
    for section in wall.critical_sections:
        counted = set(ratio_loads(work, wall, section.seismic_loads))
        trials += [
            (float(M_pr) / abs(load.M_u) if load.M_u else math.inf, load, end, float(c), float(M_pr))
            for end in reversed(section.ends.values())
            for load, c, M_pr in zip(end.seismic_loads, probable_points(end).c, probable_points(end).M_n, strict=True)
            if load in counted and end.side in load.compressed_sides
        ]
    trials.sort(key=lambda trial: trial[1].reversed)
    greatest = max(trial[0] for trial in trials)
    ratio, load, end, c, M_pr = next(trial for trial in trials if at_least(trial[0], greatest))
    work.load = load
    where = f" in {of_stories(literal(end.story_name or ''))}" if wall.given.named_critical else ""
    work.given(
        f"the governing load, which compresses the {end.side} end{where}",
        P_u=(load.P_u, Kind.FORCE),
        M_u=(abs(load.M_u), Kind.MOMENT),
    )
    work(flexure.probable_stress, end.story.given.f_y)
    show_forces(work, strength(end).probable, c, probable=True)
    if load.M_u:
        work(amplification.flexural_overstrength, M_pr, abs(load.M_u))
    work.table(
        "Each seismic load at the critical section.",
        [
            Column("Load"),
            Column("`P_u`", Kind.FORCE),
            Column("`M_u`", Kind.MOMENT),
            Column("`M_pr`", Kind.MOMENT),
            Column("`M_pr_over_M_u`", Kind.NUMBER),
        ],
        [(literal(load.label), load.P_u, load.M_u, M_pr, ratio) for ratio, load, _, _, M_pr in trials],
    )
    return ratio


def design_shear(work: Work, case: StoryCase, load: Load, *, whole: bool = False) -> float:
    """Leaves V_e. With `whole`, all of Vu is amplified even if its seismic part is known."""
    V_u = abs(load.V_u)
    work.keep("V_u", V_u, Kind.FORCE)
    if not load.seismic:
        work.given("this load is not seismic, so it is not amplified", Omega_v=1.0, omega_v=1.0, V_e=(V_u, Kind.FORCE))
        return V_u
    work.cite(factors(case.wall), "from the shear amplification", "Omega_v", "omega_v")
    Omega_v, omega_v = work["Omega_v"], work["omega_v"]
    if case.code.year == 2019:
        return work(amplification.capped_design_shear, Omega_v, omega_v, V_u)
    if load.V_uEh is None:
        work.reading(readings.WHOLE_SHEAR)
    if load.V_uEh is None or whole:
        return work(amplification.amplified_shear, Omega_v, omega_v, V_u)
    if case.options.shear_amplification == "Omega_0" and load.rho != 1:
        work.reading(readings.WITHOUT_REDUNDANCY)
        return work(amplification.overstrength_design_shear, Omega_v * omega_v, load.rho, load.V_u, load.V_uEh)
    return work(amplification.design_shear, Omega_v, omega_v, load.V_u, load.V_uEh)


@shared
def greatest_seismic_shear(case: StoryCase) -> float:
    return max(case.steps.design_shear(Work(case.code), case, load) for load in seismic_only(case.shear_loads))


@CHECKS.check(
    critical_story,
    "shear_amplification",
    {2019: "18.10.3.1", 2025: "18.10.3.3"},
    "Shear amplification",
    "The seismic shear is raised, over the whole height, for flexural overstrength and for higher modes.",
    corrected_by=Fix.NONE,
)
def shear_amplification(work: Work, case: StoryCase) -> None:
    work.include(factors(case.wall))
    work.finding = f"`Omega_v` = {work.text('Omega_v')} and `omega_v` = {work.text('omega_v')}."
    if work.load and "M_pr_over_M_u" in work.terms and at_least(work["M_pr_over_M_u"], work["Omega_v"]):
        work.finding += f" `Omega_v` is set by {literal(work.load.label)}."
