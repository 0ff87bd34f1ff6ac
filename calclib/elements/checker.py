"""Checks one element, by the `Checker` that its kind declares."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.elements.procedure import Case, Procedure, run_all
from calclib.elements.unresolved import input_checks
from calclib.kinds import part
from calclib.model.element import Element
from calclib.model.project import Project
from calclib.office.checks import office_checks
from calclib.results.check import Check, ElementResult


@dataclass(frozen=True)
class Checker:
    case: Callable[[Project, Any], Case]
    procedures: Sequence[Procedure[Any]]  # every check that the kind can have, in the order in which they print
    warnings: Callable[[Any, Sequence[Check]], Iterable[str]] = lambda case, checks: ()
    choose: Callable[[Any], Sequence[Procedure[Any]]] | None = None  # if not all of them apply to each case
    for_member: Callable[[Procedure[Any]], Procedure[Any]] = lambda procedure: procedure  # changes a member's check

    def procedures_for(self, case: Case) -> Sequence[Procedure[Any]]:
        return self.choose(case) if self.choose else self.procedures


@dataclass(frozen=True)
class Checked:
    case: Case
    result: ElementResult


def case_of(project: Project, element: Element) -> Case:
    return part(element.kind, Checker).case(project, element)


def check_element(project: Project, element: Element) -> Checked:
    checker, case = part(element.kind, Checker), case_of(project, element)
    procedures = checker.procedures_for(case)
    for group in project.groups_of(element.id):
        procedures = list(map(part(group.kind, Checker).for_member, procedures))
    checks = run_all(procedures, case)
    warnings = tuple(checker.warnings(case, checks))
    checks = input_checks(case, element) + checks
    checks += office_checks(project, element, case, checks, [each.provision.id for each in checker.procedures])
    return Checked(case, ElementResult(element.id, element.kind, checks, warnings))
