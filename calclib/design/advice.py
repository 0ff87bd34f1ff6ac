"""A change, other than of reinforcement, that has been seen to let a design succeed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calclib.design.edits import edited
from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit


@dataclass(frozen=True)
class Advice:
    """With `edits` made, and with `tables` in place of the document's own of those names, the design succeeds."""

    text: str
    edits: tuple[Edit, ...] = ()
    tables: Mapping[str, Any] = field(default_factory=dict)

    def applied_to(self, document: Document) -> Document:
        return edited(document.with_tables(document.tables | dict(self.tables)), self.edits)
