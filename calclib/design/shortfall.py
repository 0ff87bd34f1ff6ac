"""Runs chosen checks on steel that is being tried, and says how far short it falls."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from calclib.elements.procedure import Case, Procedure
from calclib.results.check import Check, Status
from calclib.results.work import perform

_MISSING = re.compile(r"Missing input: (.+?)\.(?: |$)")
_STEEL = re.compile(
    r"(ends|flange|diagonal)\b|(vertical|horizontal|hoops|bars|legs_\w+|top|bottom|confinement|stirrups|\w+_bars)\b"
)
_FOR_THE_ENGINEER = re.compile(r"Set anchorage|provides for holes|as a \[\[column\]\]|above this segment is not known")
_WITHOUT_RATIO, _WORST = 2.0, 10.0

Test = tuple[Procedure[Any], Case]


def missing_input(check: Check) -> str | None:
    """What the check lacks, if that is not steel and so is not ours to supply."""
    match = _MISSING.search(check.message) if check.status is Status.NOT_CHECKED else None
    return match[1] if match and not _STEEL.match(match[1]) else None


def lacks_steel(check: Check) -> bool:
    return check.status is Status.NOT_CHECKED and "Missing input" in check.message and not missing_input(check)


def is_short(check: Check) -> bool:
    """Whether other steel, or more concrete, is called for."""
    if check.status is Status.NOT_CHECKED:
        return not (missing_input(check) or _FOR_THE_ENGINEER.search(check.message))
    return check.status is Status.FAIL


def shortfall(checks: Iterable[Check]) -> float:
    """Zero if none is short. Otherwise it is less for steel that comes nearer."""
    return sum(round(min(check.ratio or _WITHOUT_RATIO, _WORST), 3) for check in checks if is_short(check))


def usage(checks: Iterable[Check]) -> float:
    """The greatest ratio, which is infinite for a check that is short and has none."""
    return max((check.ratio or (math.inf if is_short(check) else 0.0) for check in checks), default=0.0)


def tolerances(checks: Iterable[Check]) -> dict[str, float]:
    """Where nothing passes, steel is chosen to do about as well as the nearest that was found."""
    allowed: dict[str, float] = {}
    for check in filter(is_short, checks):
        allowed[check.id] = max(allowed.get(check.id, 0.0), 1.01 * (check.ratio or math.inf))
    return allowed


def _is_tolerated(check: Check, allowed: Mapping[str, float]) -> bool:
    return check.id in allowed and (check.ratio or math.inf) <= allowed[check.id]


def _run(test: Test) -> Check:
    procedure, case = test
    return perform(procedure.provision, case.code, case.story_name, case.place, procedure.run, case)


class Judge:
    """The checks of one story of an element."""

    # Whether these apply depends on the steel.
    _VARYING = ("end_bar_spacing", "flexure_other_end", "layers")

    def __init__(
        self,
        procedures: Iterable[Procedure[Any]],
        root: Case,
        story: str | None,
        allowed: Mapping[str, float] | None = None,
    ) -> None:
        self._root, self._story = root, story
        self._procedures: dict[str, list[Procedure[Any]]] = {}
        for procedure in procedures:
            self._procedures.setdefault(procedure.provision.id, []).append(procedure)
        self._tests: dict[str, list[Test]] = {}
        self._last_short = ""
        self.allowed = allowed or {}

    def _tests_of(self, id_: str) -> list[Test]:
        if id_ not in self._tests or id_ in self._VARYING:
            self._tests[id_] = [
                (procedure, case)
                for procedure in self._procedures.get(id_, ())
                for case in procedure.cases(self._root)
                if case.story_name == self._story
            ]
        return self._tests[id_]

    def checks(self, ids: Iterable[str], at: Collection[Case] | None = None) -> Iterator[Check]:
        """With `at`, only at those ends or legs."""
        every = (_run(test) for id_ in ids for test in self._tests_of(id_) if at is None or test[1] in at)
        return (check for check in every if not _is_tolerated(check, self.allowed))

    def passes(self, ids: Sequence[str], at: Collection[Case] | None = None) -> bool:
        """The check that refused the last trial goes first, as it is the likeliest to refuse this one."""
        for check in self.checks(sorted(ids, key=lambda id_: id_ != self._last_short), at):
            if is_short(check):
                self._last_short = check.id
                return False
        return True
