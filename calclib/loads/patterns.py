"""Which of the gravity cases act together. A live or snow load may be absent (5.3.2), and is where that is worse."""

from collections.abc import Sequence
from itertools import product
from typing import Protocol, TypeVar

from calclib.model.loads import CaseType, LoadPlace
from calclib.units.compare import above

Effects = dict[str, float]


class UnfactoredCase(Protocol):
    @property
    def type(self) -> CaseType: ...
    @property
    def label(self) -> str: ...
    @property
    def at(self) -> LoadPlace | None: ...
    @property
    def effects(self) -> Effects: ...


C = TypeVar("C", bound=UnfactoredCase)

_INCIDENTAL = 0.01  # of the greatest such effect of any case


def gravity_patterns(cases: Sequence[C]) -> list[list[C]]:
    """The first has them all."""
    gravity = [case for case in cases if case.type != "E"]
    if not _absence_may_be_worse([case.effects for case in gravity]):
        return [gravity]
    dead = [case for case in gravity if case.type == "D"]
    return [[*dead, *live, *snow] for live, snow in product(_parts(cases, "L"), _parts(cases, "S"))]


def _absence_may_be_worse(effects: Sequence[Effects]) -> bool:
    """One case opposes another, or its compression adds to the strength that another's moment calls on."""
    return any(
        value * other.get(key, 0.0) < 0 or (key.startswith("M") and value and other["P"] and other is not own)
        for own, other in product(effects, repeat=2)
        for key, value in own.items()
    )


def _parts(cases: Sequence[C], type_: str) -> list[list[C]]:
    """The cases of one type: all, none, and those of each sign of an effect in which they would cancel."""
    effects = [case.effects for case in cases]
    own = [index for index, case in enumerate(cases) if case.type == type_]
    parts = [tuple(own), ()]
    for key in dict.fromkeys(key for index in own for key in effects[index]):
        slight = _INCIDENTAL * max(abs(each.get(key, 0.0)) for each in effects)
        values = {index: effects[index].get(key, 0.0) for index in own}
        signed = [tuple(index for index in own if sign * values[index] >= 0) for sign in (1, -1)]
        if all(above(abs(sum(values[index] for index in part)), slight) for part in signed):
            parts += signed
    return [[cases[index] for index in part] for part in dict.fromkeys(parts)]
