"""Faults in the input, gathered so that they can all be reported together."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calclib.model.text import repeated


class InputError(Exception):
    """The input cannot be used. `problems` holds one message for each fault."""

    def __init__(self, problems: Sequence[str]) -> None:
        self.problems = tuple(problems)
        super().__init__("\n".join(self.problems))

    def __reduce__(self) -> tuple[type["InputError"], tuple[tuple[str, ...]]]:
        return type(self), (self.problems,)

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback."""
        return list(self.problems)


@dataclass(frozen=True)
class Place:
    """A place in a file. Places within one file share its list of problems."""

    file: str
    trail: tuple[str, ...] = ()
    problems: list[str] = field(default_factory=list)

    def within(self, part: str) -> "Place":
        return Place(self.file, (*self.trail, part), self.problems)

    def report(self, key: str, message: str) -> None:
        where = ", ".join([*self.trail, f"key {key}"] if key else self.trail)
        problem = ": ".join(part for part in (self.file, where, message) if part)
        if problem not in self.problems:
            self.problems.append(problem)

    def refuse_twins(self, names: Iterable[str], what: str, where: str = "") -> None:
        for name in repeated(names):
            self.within(f'{what} "{name}"').report("name", f"another {what}{where} has this name. Give each its own.")

    def raise_if_any(self) -> None:
        if self.problems:
            raise InputError(self.problems)
