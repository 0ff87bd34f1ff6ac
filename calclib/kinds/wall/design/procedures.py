"""The checks that a wall's own reinforcement must meet, where it may share a limit with others."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calclib.aci318.shear import PHI_SHEAR
from calclib.design.designer import Request
from calclib.elements.checker import Checker, case_of
from calclib.elements.procedure import Procedure
from calclib.kinds import part
from calclib.kinds.wall.case import StoryCase
from calclib.kinds.wall.checks.shear import shear_envelope
from calclib.results.fixes import Fix
from calclib.results.work import Work


def _require_full_phi(work: Work, case: StoryCase) -> None:
    work.keep("phi", shear_envelope(case)["phi"])
    work.require("phi", ">=", PHI_SHEAR, "Add horizontal steel.")


def procedures_to_meet(request: Request) -> Sequence[Procedure[Any]]:
    """A limit that is shared is the group's. All that a member can do for it is to have the full φ."""
    project, element = request.project, request.element
    every = part(element.kind, Checker).procedures_for(case_of(project, element))
    if not project.groups_of(element.id):
        return every
    own = [each for each in every if Fix.SHARED_SHEAR not in each.provision.corrected_by]
    return own + [replace(each, run=_require_full_phi) for each in every if request.full_phi and each not in own]
