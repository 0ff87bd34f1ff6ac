"""Gathers what the package must say of the input: what is assumed, what is unresolved, and where it came from."""

from collections.abc import Mapping

from calclib.model.project import Statement
from calclib.model.text import literal


class Disclosures:
    def __init__(self) -> None:
        # Dictionaries, as ordered sets.
        self.assumptions: dict[Statement, None] = {}
        self.gaps: dict[Statement, None] = {}
        self.provenance: dict[Statement, None] = {}

    def assume(self, element: str | None, text: str) -> None:
        self.assumptions[Statement(element, text)] = None

    def unresolved(self, element: str | None, text: str) -> None:
        self.gaps[Statement(element, text)] = None

    def to_confirm(self, element: str, subjects: Mapping[str, str], *, is_own: bool) -> None:
        """`subjects` are by their keys in the element's own `assumed`, or in the project's."""
        if subjects:
            lines = f"the line{'s' * (len(subjects) > 1)} {', '.join(subjects)}"
            where = "this element's assumed" if is_own else "[assumed]"
            text = f"Confirm {'; '.join(subjects.values())}. Then delete {lines} from {where}."
            self.gaps[Statement(element, literal(text), tuple(subjects))] = None

    def source(self, element: str | None, text: str) -> None:
        self.provenance[Statement(element, text)] = None

    def as_marked(self, element: str | None, assumed: Mapping[str, str], unresolved: Mapping[str, str]) -> None:
        """The `assumed` and `unresolved` tables of the file."""
        for key, text in assumed.items():
            self.assume(element, literal(f"{key}: {text}"))
        for key, text in unresolved.items():
            self.unresolved(element, literal(f"{text} Then delete unresolved.{key}."))
