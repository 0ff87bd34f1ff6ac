"""Which kind of reinforcement a coupling beam must have: 18.10.7.1 to 18.10.7.3."""

from calclib.aci318 import coupling, unconfirmed
from calclib.elements.materials import lightweight_factor
from calclib.elements.procedure import Group, itself
from calclib.kinds.coupling_beam.case import BeamCase, greatest_shear, proportions
from calclib.kinds.wall import readings
from calclib.loads.needed import seismic_only
from calclib.results.fixes import Fix
from calclib.results.work import NotChecked, Work
from calclib.units.kinds import Kind

CHECKS = Group("scope")


@CHECKS.check(
    itself,
    "classification",
    "18.10.7.1 to .3",
    "Kind of reinforcement",
    "A slender beam is reinforced as a frame beam, and a short one under high shear with diagonals. "
    "Between those, either will do.",
    corrected_by=Fix.BARS,
)
def classification(work: Work, case: BeamCase) -> None:
    beam = case.given
    work.relies_on(unconfirmed.COUPLING_BEAMS)
    work.include(proportions(case))
    if beam.diagonals:
        if not work.test("l_n_over_h", "<", 4):
            work.failures.append("A beam this slender must meet 18.6. Give it top and bottom bars, not diagonals.")
        work.finding = "Diagonals are allowed, and 18.10.7.4 applies."
        return
    if work.test("l_n_over_h", "<", 2):
        work.load = max(case.loads, key=greatest_shear)
        work.keep("V_u", greatest_shear(work.load), Kind.FORCE)
        A_cw = work(coupling.beam_area, beam.b_w, beam.h)
        work(coupling.diagonal_threshold, lightweight_factor(case), beam.concrete.f_c, A_cw)
        if work.test("V_u", ">=", "V_diagonal"):
            work.failures.append("A beam this short and this highly sheared needs two groups of diagonal bars.")
    if not (beam.top or beam.bottom):
        raise NotChecked("Missing input: diagonal, or top and bottom.")
    work.finding = "Top and bottom bars are allowed, and the rules of 18.6 apply."


@CHECKS.check(
    itself,
    "loads",
    "18.10.7",
    "Seismic loads",
    "The beam needs loads that include the earthquake.",
    corrected_by=Fix.NONE,
)
def seismic_loads(work: Work, case: BeamCase) -> None:
    seismic_only(case.all_loads)
    work.finding = case.load_set.account
    if case.given.cases:
        work.relies_on(unconfirmed.COMBINATIONS)
    if not case.load_set.is_complete:
        work.reading(readings.REVERSAL)
    if any(load.M_u_out for load in case.loads):
        raise NotChecked("A coupling beam is not checked for bending out of its plane. Take out Mu_out.")
