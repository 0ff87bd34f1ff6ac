"""The rows of a force table, with calclib's signs and in the edition's base units."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from calclib.etabs.export.layouts import CASE_HEADINGS, Export, Layout
from calclib.model.loads import LoadPlace
from calclib.tables.data_table import DataTable, fold
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

Member = Literal["pier", "spandrel"]  # ETABS's words, which are not kinds of element
PIER: Member = "pier"
SPANDREL: Member = "spandrel"
T = TypeVar("T")


class Effects(NamedTuple):
    """P is positive in compression. For a core, V and M are along x, and V_out and M_out along y."""

    P: float
    V: float
    M: float
    V_out: float
    M_out: float
    T: float
    V_Eh: float


class ForceRow(NamedTuple):
    label: str
    story: str
    case: str
    case_type: str
    step_type: str  # "max", "min", another word or nothing
    step: str
    at: LoadPlace | None
    seismic: bool | None
    effects: Effects
    table: "ForceTable"
    row: int

    @property
    def is_mode(self) -> bool:
        return self.step_type == "mode" or fold(self.case_type) in ("linmodeigen", "linmodritz", "modal", "buckling")

    @property
    def is_spectrum(self) -> bool:
        """With no case type, a maximum that has no minimum is not taken for one."""
        return "spec" in fold(self.case_type)

    @property
    def is_combination(self) -> bool:
        return not self.is_mode and fold(self.case_type) in _COMBINATIONS

    @property
    def is_load_case(self) -> bool:
        return self.is_mode or bool(_LOAD_CASE.match(fold(self.case_type)))

    @property
    def may_be_factored(self) -> bool:
        """In a table that gives the types, only a combination is."""
        return self.is_combination if "case_type" in self.table.columns else not self.is_mode

    @property
    def has_unknown_type(self) -> bool:
        return not (self.may_be_factored or self.is_load_case)

    @property
    def has_unknown_step_type(self) -> bool:
        return not _STEP_TYPE.fullmatch(self.step_type)

    @property
    def where(self) -> str:
        return self.table.data.grid.where(self.row)


def looks_like_a_spectrum(rows: Sequence[ForceRow]) -> bool:
    """Whether all the rows of a case, in a table that does not give its type, are sizes with no sign."""
    if any(
        row.is_load_case or row.is_combination or row.step_type == "min" or min(row.effects[1:]) < 0 for row in rows
    ):
        return False
    if all(row.effects.P * row.table.compression >= 0 for row in rows):
        return True
    # Whoever made compression positive may have changed the sign of P throughout.
    return len({row.label for row in rows}) > 1 and all(row.effects.P < 0 for row in rows)


@dataclass(frozen=True, eq=False)
class ForceTable:
    """`columns` gives the column of each key of a mapping that the table has."""

    data: DataTable
    columns: Mapping[str, int]
    member: Member | None  # None in a table that is not from ETABS
    compression: float  # its sign in the table

    @property
    def hides_envelopes(self) -> bool:
        """Older versions of ETABS repeat a row for its maximum and minimum, and do not say so."""
        return self.member is not None and "step_type" not in self.columns

    def rows(self, system: UnitSystem, units: Mapping[str, str]) -> Iterator[ForceRow]:
        data, columns = self.data, self.columns
        data.judge_numerals(columns.get(key) for key in Effects._fields)
        effects = [
            data.quantities(columns[key], kind, system, units.get(kind.name.lower()), kind.name.lower())
            if key in columns
            else [0.0] * len(data.rows)
            for key, kind in zip(Effects._fields, _KINDS, strict=True)
        ]
        effects[0] = [self.compression * P + 0.0 for P in effects[0]]
        required = ("element", "load", *(("story", "location") if self.member else ()))
        texts = [data.texts(columns.get(key), required=key in required) for key in _TEXT_KEYS]
        for index, words, values in zip(data.rows, zip(*texts, strict=True), zip(*effects, strict=True), strict=True):
            label, story, case, case_type, step_type, step, location, seismic = words
            if self.hides_envelopes and (bound := _BOUND_IN_NAME.fullmatch(case)):
                case, step_type = bound[1], bound[2]
            at = self._one_of(_PLACES, location, index, "location")
            is_seismic = self._one_of(_TRUTHS, seismic, index, "seismic")
            step_type = _BOUNDS.get(fold(step_type), fold(step_type))
            yield ForceRow(
                label, story, case, case_type, step_type, step, at, is_seismic, Effects(*values), self, index
            )

    def _one_of(self, meanings: Mapping[str, T], word: str, row: int, key: str) -> T | None:
        if word and fold(word) not in meanings:
            raise self.data.error(row, self.columns[key], f'"{word}" is not one of {", ".join(meanings)}. Mend it.')
        return meanings.get(fold(word))


_KINDS = (Kind.FORCE, Kind.FORCE, Kind.MOMENT, Kind.FORCE, Kind.MOMENT, Kind.MOMENT, Kind.FORCE)
_TEXT_KEYS = ("element", "story", "load", "case_type", "step_type", "step", "location", "seismic")
_BOUND_IN_NAME = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_COMBINATIONS = {"combination", "combo", "loadcombination", "loadcombo"}
_LOAD_CASE = re.compile(r"(non)?lin(?!earadd)|non(stat|mod|dir)|resp|hyper|static|staged|timehist|(load)?case")
_STEP_TYPE = re.compile(r"|max|min|mode|time|(last|final|single)(step|value)?|(stepby)?step[0-9]*|[0-9.]+")
_BOUNDS = {
    word + end: word.translate({225: "a", 237: "i"})
    for word in ("max", "máx", "min", "mín")
    for end in ("", ".", "imum", "imo")
}
_PLACES: dict[str, LoadPlace] = {"bottom": "bottom", "bot": "bottom", "top": "top", "left": "left", "right": "right"}
_TRUTHS = {"yes": True, "no": False, "true": True, "false": False, "y": True, "n": False, "1": True, "0": False}
_ETABS_OPTIONAL = {
    "case_type": "Case Type",
    "step_type": "Step Type",
    "step": "Step Number",
    **{"V_out": "V3", "M_out": "M2", "T": "T"},
}
_ETABS_REQUIRED = {"story": ("Story",), "load": CASE_HEADINGS, "location": ("Location", "Loc")}


def etabs_force_tables(export: Export) -> Iterator[ForceTable]:
    members: dict[Layout, Member] = {Layout.PIER_FORCES: PIER, Layout.SPANDREL_FORCES: SPANDREL}
    for layout, member in members.items():
        for data in export[layout]:
            required = _ETABS_REQUIRED | {"element": (member,), "P": ("P",), "V": ("V2",), "M": ("M3",)}
            columns = {key: data.column(*names) for key, names in required.items()}
            optional = {key: data.find(name) for key, name in _ETABS_OPTIONAL.items()}
            yield ForceTable(data, columns | {key: at for key, at in optional.items() if at is not None}, member, -1.0)
