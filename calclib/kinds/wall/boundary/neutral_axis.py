"""Nominal and probable strength under the seismic loads, one direction at a time."""

import math

import numpy as np

from calclib.elements.equilibrium import show_forces
from calclib.elements.procedure import shared, shared_analysis
from calclib.kinds.wall import readings
from calclib.kinds.wall.case import EndCase, StoryCase
from calclib.kinds.wall.layout import strength
from calclib.model.text import literal
from calclib.results.lines import Column
from calclib.results.work import NotChecked, Work
from calclib.section.solver import Curve, Points
from calclib.units.compare import first_greatest
from calclib.units.kinds import Kind


def _solved(end: EndCase, points: Points) -> Points:
    for load, c in zip(end.seismic_loads, points.c.tolist(), strict=True):
        if math.isnan(c):
            raise NotChecked(f"The section cannot carry the axial force of {literal(load.label)}.")
    return points


@shared
def _deepest(case: StoryCase, curve: Curve) -> Points:
    """For the loads of both directions, as the two ends of a symmetrical section have one curve."""
    return curve.solve([load.P_u for load in case.seismic_loads], "deepest")


@shared_analysis
def nominal_points(end: EndCase) -> Points:
    """One point for each of `end.seismic_loads`."""
    curve = strength(end).nominal if end.options.neutral_axis_at == "Pn" else strength(end).design
    points = _deepest(end.story, curve)
    compressing = set(map(id, end.seismic_loads))
    own = np.array([id(load) in compressing for load in end.story.seismic_loads])
    return _solved(end, Points(points.c[own], points.phi[own], points.P_n[own], points.M_n[own]))


@shared_analysis
def probable_points(end: EndCase) -> Points:
    return _solved(end, strength(end).probable.solve(nominal_points(end).P_n, "deepest"))


@shared_analysis
def depth_working(end: EndCase) -> Work:
    """Leaves c: the greatest under the seismic loads that compress this end."""
    work, points, loads = Work(end.code), nominal_points(end), end.seismic_loads
    index = first_greatest(points.c.tolist())
    work.load = loads[index]
    work.reading(readings.NEUTRAL_AXIS[end.options.neutral_axis_at])
    work.given("the governing load", P_u=(work.load.P_u, Kind.FORCE))
    show_forces(work, strength(end).nominal, float(points.c[index]))
    if end.options.neutral_axis_at == "Pn":
        work.say("`P_n` equals `P_u`, so the section is in equilibrium.")
    else:
        work.given("by 21.2.2 at this depth; `phi` `P_n` equals `P_u`", phi=float(points.phi[index]))
    if len(loads) > 1:
        work.table(
            "Each seismic load that compresses this end.",
            [Column("Load"), Column("`P_u`", Kind.FORCE), Column("`c`", Kind.LENGTH), Column("`M_n`", Kind.MOMENT)],
            lambda: [
                (literal(load.label), load.P_u, *row) for load, *row in zip(loads, points.c, points.M_n, strict=True)
            ],
        )
    return work


def cite_depth(work: Work, end: EndCase, source: str = "the neutral axis depth at this end") -> float:
    working = depth_working(end)
    work.cite(working, source, "c")
    work.load = working.load
    return work["c"]
