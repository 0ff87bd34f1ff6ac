"""What the checks of every kind of element are written with."""

import gc
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from typing import Any, Generic, TypeVar, TypeVarTuple

from calclib.equation.decorator import Clause
from calclib.model.loads import Load
from calclib.model.project import Project
from calclib.results.check import Check, Provision
from calclib.results.fixes import Fix
from calclib.results.roles import Role
from calclib.results.work import Work, perform
from calclib.units.compare import first_greatest

R = TypeVar("R")
Ts = TypeVarTuple("Ts")
L = TypeVar("L", bound=Load)

_ANALYSES: set[object] = set()


class Case:
    """An element, or a part of one, as its checks see it. `root` is the element's own case."""

    story_name: str | None = None
    place: str | None = None  # an end or a leg
    is_frame_member = False  # a beam or a column, and not a wall

    def __init__(self, project: Project, root: "Case | None" = None) -> None:
        self.project = project
        self.code = project.code
        self.building = project.building
        self.root = root or self
        self.memo: dict[object, Any] = {}

    def forget_all_but_analysis(self) -> None:
        self.memo = {key: value for key, value in self.memo.items() if key in _ANALYSES}


C = TypeVar("C", bound=Case)


def shared(function: Callable[[C, *Ts], R]) -> Callable[[C, *Ts], R]:
    """Works something out once for a case and any other arguments, for all the checks that need it."""

    @wraps(function)
    def once(case: C, *args: *Ts) -> R:
        key = (function, *args) if args else function
        if key not in case.memo:
            case.memo[key] = function(case, *args)
        result: R = case.memo[key]
        return result

    return once


def shared_analysis(function: Callable[[C], R]) -> Callable[[C], R]:
    """As `shared`, for what follows from a section's strength and hardly changes with its detailing.

    `calclib design` keeps it while it tries hoops and spacings.
    """
    _ANALYSES.add(function)
    return shared(function)


@dataclass(frozen=True)
class Procedure(Generic[C]):
    provision: Provision
    cases: Callable[[Any], Sequence[C]]  # from the element's case
    run: Callable[[Work, C], None]


class Group:
    """The checks that print under one heading, in the order in which they are written."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.procedures: list[Procedure[Any]] = []

    def check(
        self,
        cases: Callable[[Any], Sequence[C]],
        id: str,
        clause: Clause,
        title: str,
        requirement: str,
        *,
        role: Role = Role.NONE,
        corrected_by: Fix,
    ) -> Callable[[Callable[[Work, C], None]], Callable[[Work, C], None]]:
        def register(run: Callable[[Work, C], None]) -> Callable[[Work, C], None]:
            provision = Provision(id, self.name, clause, title, requirement, role, corrected_by)
            self.procedures.append(Procedure(provision, cases, run))
            return run

        return register

    def only(self, *ids: str) -> list[Procedure[Any]]:
        by_id = {procedure.provision.id: procedure for procedure in self.procedures}
        return [by_id[id_] for id_ in ids]


def itself(case: C) -> list[C]:
    return [case]


@contextmanager
def collector_paused() -> Iterator[None]:
    """Checks make many small objects that last, and Python would spend a third of the time looking through them."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@collector_paused()
def run_all(procedures: Iterable[Procedure[Any]], root: Case) -> tuple[Check, ...]:
    return tuple(
        perform(procedure.provision, root.code, case.story_name, case.place, procedure.run, case)
        for procedure in procedures
        for case in procedure.cases(root)
    )


def contenders(loads: Sequence[L], kind: Callable[[L], Hashable], demand: Callable[[L], float]) -> list[L]:
    """The loads that can govern, where those of one `kind` meet one strength.

    Of each kind they are the one with the greatest demand, and the first, which governs if there is no strength.
    """
    kinds: dict[Hashable, list[int]] = {}
    for index, load in enumerate(loads):
        kinds.setdefault(kind(load), []).append(index)
    demands = [demand(load) for load in loads]
    greatest = {each[first_greatest([demands[index] for index in each])] for each in kinds.values()}
    return [loads[index] for index in sorted(greatest.union(each[0] for each in kinds.values()))]
