"""For each kind of element: its case, its checks and its warnings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calclib.elements import group
from calclib.elements.beam import check as beam
from calclib.elements.beam.case import BeamCase
from calclib.elements.core import check as core
from calclib.elements.core.case import CoreCase
from calclib.elements.office import office_checks
from calclib.elements.pier import check as pier
from calclib.elements.pier.case import PierCase
from calclib.elements.procedure import Case, Procedure, run_all
from calclib.elements.unresolved import input_checks
from calclib.elements.wall import check as wall
from calclib.elements.wall.case import WallCase
from calclib.elements.wall.warnings import warnings_for
from calclib.model.beam import CouplingBeam
from calclib.model.core import Core
from calclib.model.group import WallLine
from calclib.model.pier import Pier
from calclib.model.project import Element, Project
from calclib.results.check import ElementResult

# Every check that an element of each kind can have.
PROCEDURES: dict[str, Sequence[Procedure[Any]]] = {
    "wall": wall.PROCEDURES,
    "core": core.PROCEDURES,
    "pier": (*pier.BY_WALL_RULES, *pier.BY_COLUMN_RULES),
    "column": pier.AS_A_COLUMN,
    "coupling_beam": beam.PROCEDURES,
    "group": group.PROCEDURES,
}


@dataclass(frozen=True)
class Checked:
    case: Case
    result: ElementResult


def check_element(project: Project, element: Element) -> Checked:
    case: Case
    match element:
        case Core():
            case = CoreCase(project, element)
            own = map(group.as_member, core.PROCEDURES) if project.groups_of(element.id) else core.PROCEDURES
            checks = run_all(own, case)
            warnings = core.warnings_for(case)
        case CouplingBeam():
            case = BeamCase(project, element)
            checks = run_all(beam.PROCEDURES, case)
            warnings = beam.warnings_for(case)
        case WallLine():
            case = group.GroupCase(project, element)
            checks, warnings = run_all(group.PROCEDURES, case), ()
        case _:
            case = PierCase(project, element) if isinstance(element, Pier) else WallCase(project, element)
            procedures = pier.procedures_of(case) if isinstance(case, PierCase) else wall.PROCEDURES
            checks = run_all(map(group.as_member, procedures) if project.groups_of(element.id) else procedures, case)
            warnings = (*warnings_for(case, checks), *(pier.warnings_for(case) if isinstance(case, PierCase) else ()))
    checks = input_checks(case, element) + checks
    checks += office_checks(case, checks)
    return Checked(case, ElementResult(element.id, element.kind, checks, warnings))
