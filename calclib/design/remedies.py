"""The changes of concrete that may let steel succeed, each as a rising series of sizes to try."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.design.keys import length_text
from calclib.model.element import Section
from calclib.results.check import Check
from calclib.units.compare import above
from calclib.units.edition import Edition

Sizes = dict[str, float]  # by key


@dataclass(frozen=True)
class Remedy:
    """Each of the sizes that `of` names in a section, and that is less than a value, is raised to that value."""

    words: str
    values: Sequence[float]
    text: Callable[[float], str]
    of: Callable[[Any], Sizes]
    mends: Callable[[Check], bool] = lambda check: True


def _series(sizes: Sequence[float], step: float, most: float) -> list[float]:
    steps = (step * count for count in range(1, int(most / step) + 1))
    return [value for value in steps if sizes and above(value, min(sizes))]


def larger(
    code: Edition, sections: Sequence[Section], words: str, of: Callable[[Any], Sizes], times: float, steps: int = 1
) -> Remedy:
    """Up to `times` the greatest size, by `steps` of 2 in or 50 mm."""
    sizes = [size for section in sections for size in of(section).values()]
    values = _series(sizes, steps * (50.0 if code.si else 2.0), times * max(sizes, default=0.0))
    return Remedy(words, values, lambda value: length_text(code, value), of)


def thicker(code: Edition, sections: Sequence[Section]) -> Remedy:
    return larger(code, sections, "thicken to {}", lambda section: {"thickness": section.b_w}, 3.5)


def stronger(code: Edition, sections: Sequence[Section]) -> Remedy:
    step, most, unit = (5.0, 70.0, "MPa") if code.si else (1000.0, 10000.0, "psi")
    values = _series([section.concrete.f_c for section in sections], step, most)
    return Remedy("raise f'c to {}", values, lambda f_c: f"{f_c:.10g} {unit}", lambda each: {"fc": each.concrete.f_c})


def thicker_or_stronger(code: Edition, sections: Sequence[Section]) -> list[Remedy]:
    """Remedies are listed in the order in which an engineer would turn to them."""
    return [thicker(code, sections), stronger(code, sections)]
