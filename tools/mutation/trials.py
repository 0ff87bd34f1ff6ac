"""Learns what each test reaches, and tries a mutant against the tests that reach it."""

import inspect
import os
import pickle
import resource
import signal
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

import pytest
from _pytest.runner import runtestprotocol

from calclib.elements import checker
from calclib.elements.procedure import run_all
from calclib.equation import EquationError
from tests.support import Checked
from tools.mutation.mutants import Mutant
from tools.mutation.patching import Package, Place

T = TypeVar("T")
KILLED, SURVIVED, ENDLESS, REFUSED = "killed", "survived", "endless", "refused"
_ENDLESS_SECONDS = 1  # of CPU time, beyond ten times the test's own
_MEMORY = 4 * 2**30


@dataclass(frozen=True)
class Survey:
    """Of one test that passes."""

    reached: frozenset[Place]
    checks: frozenset[str] | None  # those that it looks at, if it passes with no others run
    seconds: float


@cache
def source_of(function: Any) -> str:
    return inspect.getsource(function)


def stamp(item: pytest.Function) -> int:
    return zlib.crc32((item.nodeid + source_of(item.function)).encode())


def forked(job: Callable[[], T]) -> T | None:
    """None if the process dies."""
    read, write = os.pipe()
    if (child := os.fork()) == 0:
        try:
            with os.fdopen(write, "wb") as pipe:
                pickle.dump(job(), pipe)
        except Exception as error:
            os.write(2, f"{error!r}\n".encode())
        finally:
            os._exit(0)
    os.close(write)
    with os.fdopen(read, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else None


def passes(item: pytest.Function, checks: frozenset[str] | None = None) -> bool:
    """With `checks`, the element's other checks are not worked, which is several times quicker."""
    item.repr_failure = lambda *_: ""  # the traceback takes longer than the test
    with pytest.MonkeyPatch.context() as patch:
        if checks is not None:
            patch.setattr(
                checker, "run_all", lambda every, root: run_all([p for p in every if p.provision.id in checks], root)
            )
        try:
            return not any(report.failed for report in runtestprotocol(item, log=False, nextitem=item.parent))
        finally:
            item.session._setupstate.teardown_exact(None)


def survey(package: Package, items: Sequence[pytest.Function]) -> dict[str, Survey]:
    """Finds the checks that each test needs by running it with those that it has asked for so far."""
    asked: set[str] = set()
    find = Checked.all
    Checked.all = lambda self, id: asked.add(id) or find(self, id)

    def attempt(item: pytest.Function, checks: frozenset[str] | None) -> Survey | None:
        package.forget()
        package.reached.clear()
        asked.clear()
        start = time.process_time()
        passed = passes(item, checks)
        return Survey(frozenset(package.reached), checks, time.process_time() - start) if passed else None

    surveys, guesses = {}, {}
    for item in items:
        checks, found = guesses.get(item.function, frozenset()), None
        while checks is not None:
            found = attempt(item, checks)
            if asked <= checks:
                break
            checks |= asked
        if not (found and asked):
            checks, found = None, attempt(item, None)
        guesses[item.function] = checks
        if found:
            surveys[item.nodeid] = found
    return surveys


def trial(
    package: Package, mutant: Mutant, tests: Sequence[tuple[pytest.Function, Survey]], seconds: float
) -> tuple[str, int]:
    """The outcome and the number of tests run, of which the last is the one that failed, if any did."""
    resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    try:
        package.apply(mutant)
    except (EquationError, SyntaxError):
        return REFUSED, 0
    overran, deadline = [], time.process_time() + seconds

    def stop(*_: object) -> None:
        overran.append(True)
        pytest.fail("endless")

    signal.signal(signal.SIGPROF, stop)
    try:
        for count, (item, known) in enumerate(tests, 1):
            signal.setitimer(signal.ITIMER_PROF, _ENDLESS_SECONDS + 10 * known.seconds, 1)
            # Only the test as the suite runs it can kill.
            if not passes(item, known.checks) and (overran or not known.checks or not passes(item)):
                return ENDLESS if overran else KILLED, count
            if time.process_time() > deadline:
                return SURVIVED, count
        return SURVIVED, len(tests)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
