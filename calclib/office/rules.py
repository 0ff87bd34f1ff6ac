"""An office's own checks: the decorator that states one, and the reading of the file that holds them."""

import linecache
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from importlib.util import decode_source
from typing import Literal, TypeVar

from calclib.equation.decorator import Equation
from calclib.inputs.problems import InputError
from calclib.kinds import KINDS
from calclib.model.fingerprint import sha256
from calclib.model.text import repeated
from calclib.office.values import values_of
from calclib.spelling import suggestion
from calclib.units.edition import EDITIONS
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

E = TypeVar("E", bound=Equation[...])
Bound = Literal["<=", ">="]

_gathered: ContextVar[list["Rule"] | None] = ContextVar("office rules", default=None)


@dataclass(frozen=True)
class Rule:
    """Each limit is an equation, the name of a value, or a constant such as "10 in"."""

    kinds: tuple[str, ...]
    equation: Equation[...]
    limits: tuple[tuple[Bound, object], ...]
    based_on: str | None
    seismic_only: bool
    mend: str

    @property
    def id(self) -> str:
        return f"office_{self.equation.source.tree.name}"

    @property
    def equations(self) -> list[Equation[...]]:
        return [self.equation, *(limit for _, limit in self.limits if isinstance(limit, Equation))]

    def needs(self) -> Iterator[tuple[str, Kind]]:
        """The values that it asks for, and what it takes each to be."""
        for equation in self.equations:
            yield from ((name, equation.source.kinds[name]) for name in equation.source.parameters)
        for _, limit in self.limits:
            if isinstance(limit, str) and limit.isidentifier():
                yield limit, self.equation.result_kind


def office_check(
    *kinds: str,
    at_most: object = None,
    at_least: object = None,
    based_on: str | None = None,
    seismic_only: bool = False,
    mend: str = "The office's rule is not met.",
) -> Callable[[E], E]:
    """Makes the equation below it a check on every element of these kinds, in a file that [office] names.

    The equation's parameters are filled by name from the element, and its result must be `at_most` or `at_least`
    another equation, a named value or a constant. With `based_on`, the id of one of calclib's checks, it is worked
    wherever that check applies and may use its values.
    """
    rules = _gathered.get()
    if rules is None:
        raise InputError([
            "An office check written here would not count in the verdict. Put it in a Python file, "
            'and name that in the project file: [office] checks = "checks.py".'
        ])  # fmt: skip
    known = [kind for kind in KINDS if values_of(kind)]
    if not kinds or not all(isinstance(kind, str) and kind in known for kind in kinds):
        raise ValueError(f"office_check takes the kinds of element first, from: {', '.join(known)}.")
    stated: list[tuple[Bound, object]] = [("<=", at_most), (">=", at_least)]
    limits = tuple((bound, limit) for bound, limit in stated if limit is not None)

    def register(equation: E) -> E:
        if not isinstance(equation, Equation):
            raise ValueError("@office_check goes directly above @equation.")
        rule = Rule(kinds, equation, limits, based_on, seismic_only, str(mend))
        if fault := next(_faults(rule, rules), None):
            raise ValueError(f"{equation.source.tree.name}: {fault}")
        rules.append(rule)
        return equation

    return register


def constant(limit: object, kind: Kind, units: UnitSystem) -> float:
    from calclib.units.physical import to_base  # forallpeople, which most projects do without

    return to_base(limit, kind, units)


def _faults(rule: Rule, earlier: list[Rule]) -> Iterator[str]:
    if not rule.limits:
        yield "give its limit, as at_most= or at_least=."
    if any(other.id == rule.id and set(other.kinds) & set(rule.kinds) for other in earlier):
        yield "another check has this name. Give each its own."
    if rule.seismic_only and rule.based_on:
        yield "a check that is based_on another takes that one's load. Take out seismic_only."
    names = [*dict(rule.needs()), *(equation.result_name for equation in rule.equations)]
    if twice := repeated(names):
        yield f"{twice[0]} names two different values. Give each result its own name."
    kind = rule.equation.result_kind
    for _, limit in rule.limits:
        if isinstance(limit, Equation):
            if limit.result_kind is not kind:
                yield f"its result is {kind.with_article}, and its limit is {limit.result_kind.with_article}."
        elif not (isinstance(limit, str) and limit.isidentifier()):
            try:
                constant(limit, kind, EDITIONS[0].units)
            except ValueError as error:
                yield f"its limit: {error}"
    for element in rule.kinds:
        yield from _unknown_values(rule, element)


def _unknown_values(rule: Rule, element: str) -> Iterator[str]:
    known = values_of(element)
    for name, kind in rule.needs():
        if name in known and known[name].kind is not kind:
            yield f"{name} is {known[name].kind.with_article}, and is used as {kind.with_article}."
        elif name not in known and not rule.based_on:
            mend = suggestion(name, known, f"It has: {', '.join(known)}.", "Did you mean {}?")
            yield f"a {element} has no value named {name}.{mend}"


@lru_cache(maxsize=8)
def rules_in(name: str, content: bytes) -> tuple[Rule, ...]:
    """Runs the bytes that were hashed, never the file as it now stands. Raises ValueError, for the user."""
    label, rules = f"{name} {sha256(content)[:12]}", list[Rule]()
    token = _gathered.set(rules)
    try:
        text = decode_source(content)
        linecache.cache[label] = (len(text), None, [f"{line}\n" for line in text.split("\n")], label)
        with redirect_stdout(sys.stderr):  # standard output may be results.json
            exec(compile(text, label, "exec", dont_inherit=True), {"__name__": "office_checks"})
    except (Exception, SystemExit) as error:
        raise ValueError(_told(error, name, label)) from None
    finally:
        _gathered.reset(token)
    if not rules:
        raise ValueError(f"{name} has no check in it. Put @office_check above an @equation.")
    return tuple(rules)


def _told(error: BaseException, name: str, label: str) -> str:
    if isinstance(error, SyntaxError):
        return f"{name}, line {error.lineno or 1}: this is not valid Python: {error.msg}."
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == label]
    what = str(error) if type(error) is ValueError else f"{type(error).__name__}: {error}"
    return f"{name}, line {lines[-1]}: {what}" if lines else f"{name}: {what}"
