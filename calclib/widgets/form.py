"""What the workbench needs of a kind of element: the keys of the project file that it shows, and their labels."""

from collections.abc import Sequence
from dataclasses import dataclass

from calclib.model.loads import SIDES
from calclib.units.kinds import Kind


@dataclass(frozen=True)
class Field:
    """`key` is dotted, and "ends" in it stands for whichever end is being edited."""

    key: str
    label: str
    hint: str = ""
    choices: tuple[str, ...] = ()
    holds_table: bool = False  # clearing it takes away its whole table
    sweep: Kind | None = None  # what a sweep varies: the value itself, or the spacing of bars


@dataclass(frozen=True)
class Listing:
    """A key that holds a list of tables, edited as a grid."""

    key: str
    title: str
    columns: tuple[str, ...]


@dataclass(frozen=True)
class Fieldset:
    title: str
    fields: Sequence[Field]
    is_folded: bool = False
    labels_stand_alone: bool = False  # so the list of what to sweep leaves out the title
    chooses_end: bool = False  # it holds the switch between the left end, the right and both


@dataclass(frozen=True)
class Form:
    fieldsets: Sequence[Fieldset] = ()
    listings: Sequence[Listing] = ()
    first_swept: str = "thickness"  # the key that a sweep opens with
    forces: Sequence[tuple[str, Kind]] = (("P_u", Kind.FORCE), ("V_u", Kind.FORCE), ("M_u", Kind.MOMENT))  # of a `Load`
    hint: str = ""  # in place of the usual one, on how to make a change

    @property
    def fields(self) -> list[Field]:
        return [field for fieldset in self.fieldsets for field in fieldset.fields]

    def is_sided(self, key: str) -> bool:
        """Whether the left end and the right may each have their own."""
        return key.startswith("ends.") and any(fieldset.chooses_end for fieldset in self.fieldsets)

    def each_side(self, key: str) -> list[str]:
        return [key.replace("ends", side, 1) for side in SIDES] if self.is_sided(key) else [key]
