"""A core that loses a leg or gains an opening up its height may yield there."""

from contextlib import suppress
from dataclasses import replace

from calclib.kinds.core.case import CoreCase, CoreStoryCase
from calclib.kinds.core.checks.flexure import flexure_ratios
from calclib.kinds.core.checks.shear import is_by_displacement
from calclib.kinds.wall.checks import setback
from calclib.results.work import NotChecked, Work
from calclib.units.compare import above, below


def _at_floor(case: CoreStoryCase) -> float:
    return max(ratio for load, ratio in flexure_ratios(case).items() if load.seismic and not load.at_top)


def _length(case: CoreStoryCase) -> float:
    return sum(leg.given.l_w for leg in case.legs)


def _setbacks_that_may_yield_first(core: CoreCase) -> list[CoreStoryCase]:
    found = []
    for case in core.stories[core.critical.index + 1 :] if is_by_displacement(core) else ():
        with suppress(NotChecked, ArithmeticError, ValueError):  # the flexure check reports these
            # Legs are a little shorter where those that they join are thinner.
            is_set_back = below(_length(case), 0.98 * _length(core.stories[case.index - 1]))
            if is_set_back and above(_at_floor(case), _at_floor(core.critical)):
                found.append(case)
    return found


def _critical_section(work: Work, case: CoreStoryCase) -> None:
    setback.require_stated_hinge(work, case.core.frame, case.story_name)


PROCEDURES = [
    replace(each, cases=_setbacks_that_may_yield_first, run=_critical_section) for each in setback.CHECKS.procedures
]
