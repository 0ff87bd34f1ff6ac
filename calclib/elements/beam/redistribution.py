"""Shear shared among the beams of a group (18.10.7.5)."""

from typing import TYPE_CHECKING

from calclib.aci318 import coupling
from calclib.elements.beam import diagonal
from calclib.elements.beam.case import BeamCase, greatest_shear
from calclib.elements.procedure import Group, itself
from calclib.model.text import literal
from calclib.results.work import Work

if TYPE_CHECKING:
    from calclib.elements.group import GroupCase

CHECKS = Group("coupling")


@CHECKS.check(
    lambda group: itself(group) if group.given.redistribute else [],
    "redistribution",
    "18.10.7.5",
    "Redistribution among coupling beams",
    "Beams in one stack may shed up to a fifth of their shear to the others, if together they carry all of it.",
)
def redistribution(work: Work, group: "GroupCase") -> None:
    diagonal.require_stack_strength(work, group.beams)

    def shed(beam: BeamCase) -> float:
        return max(map(greatest_shear, beam.loads)) / diagonal.design_strength(beam)["phiV_n"]

    beam = max(group.beams, key=shed)
    work.cite(diagonal.design_strength(beam), f"beam {literal(beam.given.id)}, which sheds the most", "phiV_n")
    work(coupling.redistributed_shear, max(map(greatest_shear, beam.loads)))
    work.require("V_e", "<=", "phiV_n", f"Strengthen beam {literal(beam.given.id)}: it would shed over a fifth.")
    work.note("The beams that share their shear are to stand one above another, in one wall.")
