"""The combinations of 5.3.1, from an element's unfactored cases."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic

from calclib.aci318.loads import Factors, gravity_combinations, seismic_combinations
from calclib.loads.patterns import C, gravity_patterns
from calclib.model.loads import LoadPlace, named_at
from calclib.model.project import Building
from calclib.units.edition import Edition


@dataclass(frozen=True)
class Combination(Generic[C]):
    name: str
    terms: tuple[tuple[C, float], ...]
    at: LoadPlace | None = None

    @property
    def earthquake(self) -> "Combination[C]":
        return Combination(self.name, tuple(term for term in self.terms if term[0].type == "E"))

    def total(self, effect: Callable[[C], float | None]) -> float:
        return math.fsum(factor * (effect(case) or 0.0) for case, factor in self.terms)


def by_end(cases: Sequence[C]) -> Iterator[tuple[LoadPlace | None, list[C]]]:
    """The cases of each end of the element. A case that names no end acts at each."""
    for at in dict.fromkeys(case.at for case in cases if case.at) or ([None] if cases else []):
        yield at, [case for case in cases if case.at in (at, None)]


def combinations(cases: Sequence[C], code: Edition, building: Building) -> Iterator[Combination[C]]:
    for at, acting in by_end(cases):
        for each in _at_one_end(acting, code, building):
            yield Combination(named_at(each.name, at), each.terms, at)


def _at_one_end(cases: Sequence[C], code: Edition, building: Building) -> Iterator[Combination[C]]:
    present = gravity_patterns(cases)
    every = [
        _combine(factors, gravity, cases)
        for factors in gravity_combinations(code, building.live_factor)
        for gravity in present
        if gravity is present[0] or any(case.type != "D" for case in gravity)  # or 1.4D covers it
    ]
    if building.S_DS is not None and building.rho is not None:
        seismic = seismic_combinations(code, building.live_factor, building.S_DS, building.rho)
        every += [
            _combine(factors, [*gravity, case], cases)
            for gravity in present
            for case in cases
            if case.type == "E"
            for factors in seismic
        ]
    yield from {combination.name: combination for combination in every}.values()


def _combine(factors: Factors, acting: Sequence[C], every: Sequence[C]) -> Combination[C]:
    """A type's letter stands for all its cases. An earthquake, or only some of them, go by their names."""
    terms = tuple((case, factors[case.type]) for case in acting if case.type in factors)
    name = ""
    for letter, factor in factors.items():
        if labels := [case.label for case in acting if case.type == letter]:
            is_whole = letter != "E" and len(labels) == sum(case.type == letter for case in every)
            label = letter if is_whole else "+".join(labels)
            is_bare = is_whole or (len(labels) == 1 and label[0].isalpha() and (letter == "E" or label != letter))
            size = "" if abs(factor) == 1 else f"{abs(factor):.6g}"
            name += f"{'-' if factor < 0 else '+'}{size}{label if is_bare else f'({label})'}"
    return Combination(name.removeprefix("+"), terms)
