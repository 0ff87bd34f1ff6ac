"""The `@equation` decorator."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec, Self, cast, overload

from calclib.equation.program import Program
from calclib.equation.render import render
from calclib.equation.source import EDITION_PARAMETER, read_source
from calclib.units.edition import Edition, find_edition

P = ParamSpec("P")

# One clause for every edition, or one for each year that has the equation.
Clause = str | Mapping[int, str]


def clause_in(clause: Clause, code: Edition) -> str:
    return clause if isinstance(clause, str) else clause[code.year]


class Step(NamedTuple):
    """One call of an equation, kept so that it can be printed later."""

    equation: "Equation[...]"
    code: Edition
    given: tuple[float, ...]
    value: float

    @property
    def arguments(self) -> Mapping[str, float]:
        return dict(zip(self.equation.source.parameters, self.given, strict=True))

    @property
    def clause(self) -> str:
        return clause_in(self.equation.clause, self.code)

    def latex(self) -> str:
        return render(self.equation.program(self.code), self.arguments, self.equation.aliases)


class Equation(Generic[P]):
    """A code equation. Call it with the edition first, then quantities by name."""

    def __init__(self, function: Callable[..., float], clause: Clause, title: str) -> None:
        self.source = read_source(function)
        self.clause = clause
        self.title = title
        self.aliases: Mapping[str, str] = {}
        self.result_name = self.source.result
        self.result_kind = self.source.kinds[self.source.result]
        self._programs: dict[tuple[int, bool], Program] = {}  # a tuple is quicker to look up than an Edition
        functools.update_wrapper(self, function)
        declared = inspect.signature(function).parameters
        edition = inspect.Parameter(EDITION_PARAMETER, inspect.Parameter.POSITIONAL_OR_KEYWORD, annotation=str)
        self.__signature__ = inspect.Signature([edition, *(declared[name] for name in self.source.parameters)])

    def __repr__(self) -> str:
        return f"<equation {self.source.tree.name}: {self.title}>"

    def applies_to(self, code: Edition) -> bool:
        return isinstance(self.clause, str) or code.year in self.clause

    def program(self, code: Edition) -> Program:
        program = self._programs.get((code.year, code.si))
        if program is None:
            if not self.applies_to(code):
                raise ValueError(f"{self.source.tree.name} is not an equation of {code}.")
            program = self._programs[code.year, code.si] = Program(self.source, code)
        return program

    def renamed(self, **aliases: str) -> Self:
        """The same equation with some variables printed under other names."""
        return self._twin(aliases=aliases, result_name=aliases.get(self.source.result, self.source.result))

    def retitled(self, clause: Clause, title: str) -> Self:
        """The same equation where another clause states it."""
        return self._twin(clause=clause, title=title)

    def _twin(self, **changes: object) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), **changes)
        return twin

    def step(self, code: Edition, /, *args: P.args, **kwargs: P.kwargs) -> Step:
        """Computes from floats in the edition's base units. Nothing is rendered."""
        given: Any = self.__signature__.bind(code, *args, **kwargs).args[1:] if kwargs else args
        value = self.program(code).compute(*given)
        # min() and max() would swallow a NaN, so the arguments are tested too.
        if isinstance(value, complex) or math.isnan(value) or any(map(math.isnan, given)):
            raise ArithmeticError(f"{self.title} has no value for these arguments")
        return Step(self, code, given, float(value))

    def value(self, code: Edition, /, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.step(code, *args, **kwargs).value

    def __call__(self, *args: object, **kwargs: object) -> Any:
        """Computes from forallpeople quantities, or text such as "5 ksi". The result shows itself typeset."""
        from calclib.equation.shown import Worked, shown  # forallpeople is needed at this border only
        from calclib.units.physical import to_base

        given = self.__signature__.bind(*args, **kwargs).arguments
        code = find_edition(given.pop(EDITION_PARAMETER))
        arguments: Any = {}
        for name, quantity in given.items():
            try:
                arguments[name] = to_base(quantity, self.source.kinds[name], code.units)
            except ValueError as error:
                raise ValueError(f"{self.source.tree.name}, argument {name}: {error}") from None
        step = cast("Callable[..., Step]", self.step)(code, **arguments)
        caption = f"{self.title} ({f'{code} {step.clause}'.strip()})"
        return shown(Worked(step.value, self.result_kind, code, caption, step.latex))


class _Decorator:
    def __init__(self, clause: Clause, title: str) -> None:
        self.clause = clause
        self.title = title

    @overload
    def __call__(self, function: Callable[Concatenate[Edition, P], float]) -> Equation[P]: ...
    @overload
    def __call__(self, function: Callable[P, float]) -> Equation[P]: ...
    def __call__(self, function: Callable[..., float]) -> Equation[...]:
        return Equation(function, self.clause, self.title)


def equation(clause: Clause, title: str) -> _Decorator:
    """Makes a plain typed function a code equation, which computes and can print its own working.

    The body holds assignments and `if`s, and returns the name of its result. A first parameter named
    `code` receives the edition, for constants such as `0.83 if code.si else 10`. An `assert` with a
    message is a precondition: it raises ValueError, and is not printed.
    """
    return _Decorator(clause, title)
