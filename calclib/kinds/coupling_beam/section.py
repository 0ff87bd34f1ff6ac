"""The section of a beam with top and bottom bars."""

from calclib.aci318 import coupling
from calclib.elements.strength import Strength
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.model.bars import BarGroup
from calclib.model.cage import spread
from calclib.results.check import Basis
from calclib.results.work import Work, need
from calclib.section.geometry import Rebar, Rectangle, Section
from calclib.units.compare import whole_steps
from calclib.units.kinds import Kind

FACES = ("top", "bottom")

BEAM_SECTION = Basis(
    "Conventional beams",
    "The bars and the hoops are the same along the span, and each load's moment may act either way. "
    "Side bars count in `M_pr` but not in the design strength, and the slab counts in neither.",
)


def bars_at(case: BeamCase, face: str) -> BarGroup:
    return need(case.given.top if face == "top" else case.given.bottom, face)


def placed_bars(case: BeamCase, face: str) -> list[Rebar]:
    """x runs down from the top of the beam."""
    beam, group = case.given, bars_at(case, face)
    inset = case.cover + case.hoops.bar.d_b + group.bar.d_b / 2
    pitch, half = coupling.least_layer_spacing.value(case.code, group.bar.d_b), beam.b_w / 2 - inset
    counts = [(group.count + layer) // beam.bar_layers for layer in reversed(range(beam.bar_layers))]
    return [
        Rebar(depth if face == "top" else beam.h - depth, y, group.bar.A_b)
        for layer, count in enumerate(counts)
        for depth in [inset + layer * pitch]
        for y in spread(-half, half, count)
    ]


def side_bars(case: BeamCase) -> list[Rebar]:
    bars = case.given.side_bars
    if bars is None:
        return []
    start, stop = max(bar.x for bar in placed_bars(case, "top")), min(bar.x for bar in placed_bars(case, "bottom"))
    half = case.given.b_w / 2 - case.cover - case.hoops.bar.d_b - bars.bar.d_b / 2
    depths = spread(start, stop, whole_steps(stop - start, bars.s) + 1)[1:-1]
    return [Rebar(x, y, bars.bar.A_b) for x in depths for y in spread(-half, half, bars.curtains)]


def section_strength(case: BeamCase, tension_face: str, *, with_side_bars: bool = False) -> Strength:
    beam = case.given
    bars = (*placed_bars(case, "top"), *placed_bars(case, "bottom"), *(side_bars(case) if with_side_bars else ()))
    section = Section((Rectangle(0, beam.h, -beam.b_w / 2, beam.b_w / 2),), bars)
    return Strength(case.code, section.profile(from_right=tension_face == "top"), beam.concrete.f_c, beam.f_y)


def depth_to(case: BeamCase, face: str) -> float:
    bars = placed_bars(case, face)
    centroid = sum(bar.x for bar in bars) / len(bars)
    return case.given.h - centroid if face == "top" else centroid


def effective_depth(work: Work, case: BeamCase, *, greater: bool = False) -> float:
    d = (max if greater else min)(depth_to(case, face) for face in FACES)
    work.given(
        f"to the centroid of the top or the bottom bars, the {'greater' if greater else 'less'}", d=(d, Kind.LENGTH)
    )
    return d
