"""A check and its verdict. The verdict is derived from the lines, so the two cannot disagree."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from calclib.equation.decorator import Clause
from calclib.model.loads import Load
from calclib.results.fixes import Fix
from calclib.results.lines import Limit, Line, Term
from calclib.results.roles import Role


class Status(StrEnum):
    """From the least serious to the most."""

    NOT_APPLICABLE = "not_applicable"
    NOTE = "note"
    PASS = "pass"
    NOT_CHECKED = "not_checked"
    FAIL = "fail"


class Verdict(StrEnum):
    PASS = "pass"
    INCOMPLETE = "incomplete"
    FAIL = "fail"


_SERIOUSNESS = {status: rank for rank, status in enumerate(Status)}


@dataclass(frozen=True)
class Provision:
    """What a check is about. `group` is the heading of the template under which it prints."""

    id: str
    group: str
    clause: Clause
    title: str
    requirement: str
    role: Role = Role.NONE
    corrected_by: Fix = Fix.NONE


class Basis(NamedTuple):
    """An entry for the design basis: a reading of the code, or a constant for the engineer to confirm."""

    topic: str
    text: str
    is_constant: bool = False


@dataclass(frozen=True)
class Check:
    provision: Provision
    clause: str
    story: str | None
    end: str | None  # "left" or "right"; in a core, a leg or one of its ends
    load: Load | None
    lines: tuple[Line, ...]
    values: Mapping[str, Term]
    basis: tuple[Basis, ...] = ()
    failures: tuple[str, ...] = ()  # failures that have no ratio
    unchecked: str | None = None
    inapplicable: str | None = None
    finding: str | None = None
    notes: tuple[str, ...] = ()  # for the drawings

    @property
    def id(self) -> str:
        return self.provision.id

    @cached_property
    def _outcome(self) -> tuple[tuple[Limit, ...], Status, float | None]:
        limits = tuple([line for line in self.lines if isinstance(line, Limit)])
        if self.failures or not all(limit.is_met for limit in limits):
            status = Status.FAIL
        elif self.unchecked:
            status = Status.NOT_CHECKED
        elif limits:
            status = Status.PASS
        elif self.inapplicable:
            status = Status.NOT_APPLICABLE
        else:
            status = Status.NOTE if self.finding or self.notes else Status.NOT_CHECKED
        has_ratio = limits and not self.failures and status is not Status.NOT_CHECKED
        return limits, status, max(limit.best.ratio for limit in limits) if has_ratio else None

    @property
    def limits(self) -> tuple[Limit, ...]:
        return self._outcome[0]

    @property
    def status(self) -> Status:
        return self._outcome[1]

    @property
    def ratio(self) -> float | None:
        """None where no limit was tested, or where a passing ratio would belie the status."""
        return self._outcome[2]

    @property
    def governing_limit(self) -> Limit | None:
        return None if self.ratio is None else max(self.limits, key=lambda limit: limit.best.ratio)

    @property
    def message(self) -> str:
        """What would mend a failure, what is missing, why the check does not apply, or what it found."""
        match self.status:
            case Status.FAIL:
                mends = (limit.mend for limit in self.limits if not limit.is_met)
                return " ".join(dict.fromkeys([*self.failures, *mends]))
            case Status.NOT_CHECKED:
                return self.unchecked or "Nothing was tested."
            case Status.NOT_APPLICABLE:
                return self.inapplicable or ""
        return " ".join(text for text in (self.finding, *self.notes) if text)

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts checks from the least serious. Ratios that differ only by rounding error tie."""
        _, status, ratio = self._outcome
        return _SERIOUSNESS[status], float(f"{ratio:.8g}") if ratio is not None else math.inf if self.failures else 0.0


def worst(checks: Iterable[Check]) -> Check:
    """The most serious. Of equals, the first whose load is as given and not reversed."""
    return max(checks, key=lambda check: (check.severity, not (check.load and check.load.reversed)))


def by_provision(checks: Iterable[Check]) -> list[list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.id, []).append(check)
    return list(groups.values())


@dataclass(frozen=True)
class ElementResult:
    id: str
    kind: str
    checks: tuple[Check, ...]
    warnings: tuple[str, ...] = ()
    error: str | None = None  # set if the element could not be run

    @cached_property
    def status(self) -> Verdict:
        statuses = {check.status for check in self.checks}
        if Status.FAIL in statuses:
            return Verdict.FAIL
        if self.error or Status.NOT_CHECKED in statuses or Status.PASS not in statuses:
            return Verdict.INCOMPLETE
        return Verdict.PASS

    @property
    def governing(self) -> list[Check]:
        """Each provision, where it is worst."""
        return [worst(checks) for checks in by_provision(self.checks)]

    @property
    def basis(self) -> tuple[Basis, ...]:
        return tuple(dict.fromkeys(entry for check in self.checks for entry in check.basis))
