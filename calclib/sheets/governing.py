"""The checks that stand for an element in the summaries."""

from collections.abc import Iterable

from calclib.results.check import Check, ElementResult, Status, worst
from calclib.results.roles import Role

STRENGTH = Role.FLEXURE | Role.SHEAR


def with_role(checks: Iterable[Check], role: Role) -> list[Check]:
    """Of several roles, any one will do."""
    return [check for check in checks if check.provision.role & role]


def worst_of(checks: Iterable[Check], role: Role) -> Check | None:
    found = [check for check in with_role(checks, role) if check.status is not Status.NOT_APPLICABLE]
    return worst(found) if found else None


def headline(result: ElementResult) -> Check:
    """What keeps the element from passing. If it passes, the worse of flexure and shear: a detail often sits on 1."""
    first = worst(result.checks)
    strength = [check for check in with_role(result.checks, Role.HEADLINE) if check.status is Status.PASS]
    return worst(strength) if strength and first.status is Status.PASS else first
