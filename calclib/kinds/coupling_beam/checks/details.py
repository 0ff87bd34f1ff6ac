"""Embedment of a beam's bars in the walls (18.10.2.5), and holes through it (18.10.7.6)."""

import math

from calclib.aci318 import coupling, unconfirmed
from calclib.elements.development import Embedded, straight_length
from calclib.elements.materials import is_lightweight
from calclib.elements.procedure import Group, itself
from calclib.kinds.coupling_beam.adjoining_walls import room_for
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.kinds.coupling_beam.checks.confinement import bar_spacing_limit, require_legs, required_ratio
from calclib.kinds.coupling_beam.checks.diagonal import group_of, has_own_hoops, inside_width, layout
from calclib.kinds.coupling_beam.model import Penetration
from calclib.kinds.coupling_beam.section import FACES, placed_bars
from calclib.model.cage import closest_spacing
from calclib.model.text import literal
from calclib.results.check import Basis
from calclib.results.fixes import Fix
from calclib.results.lines import Column
from calclib.results.work import NotChecked, Work, need
from calclib.units.compare import above
from calclib.units.kinds import Kind

CHECKS = Group("details")

EMBEDMENT = Basis(
    "Embedment of beam bars",
    "The wall has the beam's concrete and side cover, and no credit is taken for ties. Diagonals count as top bars, "
    "and bottom bars do not.",
)
MOST_PENETRATIONS = 2


def _embedded_bars(case: BeamCase) -> list[tuple[float, float, bool]]:
    """Diameter, spacing, and whether much concrete is cast below."""
    if case.given.diagonals:
        group = group_of(case)
        d_b = group.bars.bar.d_b
        # Each group takes alternate places across the width, so that the two can cross.
        across = 2 * (inside_width(case) - d_b) / (2 * group.per_layer - 1)
        return [(d_b, min(layout(case)["s_layer"], across), True)]
    found = []
    for face, group_ in zip(FACES, (case.given.top, case.given.bottom), strict=True):
        points = [(bar.x, bar.y) for bar in placed_bars(case, face)]
        spacing = min(closest_spacing(points), case.given.b_w)
        found.append((need(group_, face).bar.d_b, spacing, face == "top"))
    return found


@CHECKS.check(
    itself,
    "embedment",
    "18.10.2.5",
    "Embedment in the walls",
    "The diagonal or longitudinal bars must develop 1.25 times their yield strength in each wall.",
    corrected_by=Fix.EMBEDMENT,
)
def embedment(work: Work, case: BeamCase) -> None:
    beam, trials = case.given, []
    work.reading(EMBEDMENT)
    for d_b, spacing, top_bar in _embedded_bars(case):
        c_side = case.cover + case.hoops.bar.d_b
        bar = Embedded(d_b, beam.f_y, beam.concrete.f_c, is_lightweight(case), beam.epoxy, c_side, spacing)
        trials.append(trial := Work(case.code))
        straight_length(trial, bar, top_bar=top_bar, may_yield=True)
    work.include(max(trials, key=lambda trial: trial["l_d_yield"]))
    if beam.embedment is not None:
        work.keep("l_e", beam.embedment, Kind.LENGTH)
        work.require(
            "l_e",
            ">=",
            "l_d_yield",
            f"Run the bars at least {work.least('l_d_yield')} into each wall, or space them further apart.",
        )
    work.relies_on(unconfirmed.BEAM_EMBEDMENT)
    splices = "No welded or Class G splices." if case.code.year >= 2025 else "No welded or Type 1 splices."
    work.note(f"Run the bars at least {work.least('l_d_yield')} into each wall. {splices}")
    _require_room(work, case)


def _require_room(work: Work, case: BeamCase) -> None:
    """Where the walls are known, the bars must fit in them."""
    room = room_for(case.project, case.given)
    if room is None:
        return
    if case.given.diagonals:
        work(coupling.wall_for_diagonals, work["l_d_yield"], layout(case)["alpha"], case.cover)
    else:
        work(coupling.wall_for_bars, work["l_d_yield"], case.cover)
    name = literal(room.id or "")
    source = f"of {name}, the shortest in the beam's group" if name else "of the shorter wall, as given"
    work.given(source, l_w=(room.l_w, Kind.LENGTH))
    if not room.is_certain and above(work["l_w_min"], room.l_w):
        raise NotChecked(
            f"Missing input: shorter_wall. The bars need {work.least('l_w_min')} of wall at each end, and {name} is "
            "shorter. Give the length of the shorter wall that the beam frames into."
        )
    work.require("l_w", ">=", "l_w_min", "The bars cannot develop in this wall. Use smaller bars, further apart.")


def bars_half_depth(case: BeamCase) -> float:
    """From a diagonal's center line to the outside of its bars."""
    return layout(case)["h_g"] / 2 - (case.hoops.bar.d_b if has_own_hoops(case) else 0.0)


def _clearances(case: BeamCase, hole: Penetration) -> tuple[float, float, float]:
    """To the nearer end, to the top or bottom, and to the nearer group of diagonals."""
    beam, radius, alpha = case.given, hole.diameter / 2, layout(case)["alpha"]
    x, y = abs(hole.at - beam.l_n / 2), abs(hole.height - beam.h / 2)
    to_axis = abs(y * math.cos(alpha) - x * math.sin(alpha))
    return beam.l_n / 2 - x - radius, beam.h / 2 - y - radius, to_axis - bars_half_depth(case) - radius


@CHECKS.check(
    lambda case: [case] if case.given.penetrations else [],
    "penetrations",
    "18.10.7.6",
    "Penetrations",
    "A diagonal beam may have two small round holes, clear of its ends, its edges, its diagonals and each other.",
    corrected_by=Fix.HOOPS,
)
def penetrations(work: Work, case: BeamCase) -> None:
    beam, holes = case.given, case.given.penetrations
    if case.code.year == 2019 or beam.diagonals is None:
        raise NotChecked(
            "Only ACI 318-25 provides for holes, and only in a beam with diagonals that is less than four depths long. "
            "Move the holes out of this beam, or justify them separately."
        )
    rows = [(hole.at, hole.height, hole.diameter, *_clearances(case, hole)) for hole in holes]
    headings = ("From the left", "From the soffit", "`D`", "`x_end`", "`x_edge`", "`x_bar`")
    work.table("Each hole, and its clear distances.", [Column(heading, Kind.LENGTH) for heading in headings], rows)
    work.keep("n", len(holes))
    work.require("n", "<=", MOST_PENETRATIONS, "Use no more than two holes.")
    work.keep("D", max(hole.diameter for hole in holes), Kind.LENGTH)
    work(coupling.greatest_penetration, beam.h)
    work.require("D", "<=", "D_max", "Use a smaller hole.")
    work(coupling.penetration_end_distance, beam.h)
    work(coupling.penetration_edge_distance)
    work(coupling.penetration_bar_distance)
    for index, name, what in ((3, "x_end", "ends"), (4, "x_edge", "top and bottom"), (5, "x_bar", "diagonals")):
        work.keep(name, min(row[index] for row in rows), Kind.LENGTH)
        work.require(name, ">=", f"{name}_min", f"Move the hole away from the {what}.")
    if len(holes) == MOST_PENETRATIONS:
        (x1, y1, D1, *_), (x2, y2, D2, *_) = rows
        work.given("between the two holes", x_apart=(math.hypot(x2 - x1, y2 - y1) - (D1 + D2) / 2, Kind.LENGTH))
        work.require("x_apart", ">=", "D", "Move the holes apart.")
    if not has_own_hoops(case):
        work(coupling.hoop_gap, bar_spacing_limit(work, case), case.hoops.bar.d_b)
        work.require("D", "<=", "x_gap", "The hole would push the hoops too far apart. Use a smaller one.")
        if above(gap := work["D"] + case.hoops.bar.d_b, case.hoops.s):
            work.given("the spacing of the hoops at the hole", s=(gap, Kind.LENGTH))
            work.cite(required_ratio(case), "from the confinement checks", "rho_sh", "b_c1", "b_c2")
            for way in ("vertical", "horizontal"):
                require_legs(work, case, way, gap)
    work.note("Cast each hole in, round and square to the beam's face. Move no hoop beyond its limits, and omit none.")
