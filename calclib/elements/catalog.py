"""For each kind of element: its case, its checks and its warnings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calclib.elements.procedure import Case, Procedure, run_all
from calclib.elements.unresolved import input_checks
from calclib.kinds.core import checker as core
from calclib.kinds.core.case import CoreCase
from calclib.kinds.core.model import Core
from calclib.kinds.coupling_beam import checker as beam
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.group import checks as group
from calclib.kinds.pier import checker as pier
from calclib.kinds.pier.case import PierCase
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall import checker as wall
from calclib.kinds.wall.case import WallCase
from calclib.kinds.wall.checks.warnings import warnings_for
from calclib.model.group import WallLine
from calclib.model.project import Element, Project
from calclib.office.checks import office_checks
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
