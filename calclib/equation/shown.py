"""The result of calling an equation in a notebook: a quantity that shows its own working."""

from collections.abc import Callable
from typing import Any, NamedTuple, Self

from forallpeople import Physical

from calclib.units.edition import Edition
from calclib.units.kinds import Kind
from calclib.units.physical import dimensions_of, display_factor


class Worked(NamedTuple):
    """One call of an equation, as a notebook shows it."""

    value: float
    kind: Kind
    code: Edition
    caption: str
    latex: Callable[[], str]


class _Working:
    _worked: Worked

    def _repr_latex_(self) -> str:
        return f"$$\n{self._worked.latex()}\n$$"

    def _repr_markdown_(self) -> str:
        return f"{self._worked.caption}\n\n{self._repr_latex_()}"

    def _repr_html_(self) -> None:
        """Jupyter prefers HTML, and forallpeople's would show the bare number."""


class ShownNumber(_Working, float):
    def __new__(cls, worked: Worked) -> Self:
        number = super().__new__(cls, worked.value)
        number._worked = worked
        return number


class ShownQuantity(_Working, Physical):  # type: ignore[misc]
    def __init__(self, worked: Worked) -> None:
        kind, units = worked.kind, worked.code.units
        Physical.__init__(self, units.to_si(worked.value, kind), dimensions_of(kind), display_factor(kind, units))
        object.__setattr__(self, "_worked", worked)

    def __repr__(self) -> str:
        return self._worked.code.units.text(self._worked.value, self._worked.kind)


def shown(worked: Worked) -> Any:
    return ShownNumber(worked) if worked.kind is Kind.NUMBER else ShownQuantity(worked)
