"""The concrete that a material's name, or the table of materials, stands for."""

import re
from dataclasses import dataclass

from calclib.etabs.export.layouts import Export, Layout
from calclib.tables.data_table import fold
from calclib.units.compare import same
from calclib.units.kinds import Kind
from calclib.units.parse import parse_quantity
from calclib.units.system import INCH_POUND, SI

_WITH_UNIT = re.compile(r"(?<![0-9.,])([0-9]+(?:\.[0-9]+)?)[ _-]?(psi|ksi|mpa|kgf?/cm[2²])", re.IGNORECASE)
_EUROCODE = re.compile(r"\bC([0-9]{2})/[0-9]{2,3}\b")  # the first is the cylinder's strength
_BARE = re.compile(r"f['’´`]?c ?[=_-]? ?([0-9]{2,5})(?![0-9.,])", re.IGNORECASE)
_UNIT_BY_SIZE = {"MPa": (17, 100), "kgf/cm2": (170, 1000), "psi": (2500, 15000)}
_LIGHTWEIGHT = re.compile(r"(?<![a-z])lwc?(?![a-z])|light", re.IGNORECASE)


@dataclass(frozen=True)
class Concrete:
    name: str
    fc: str | None  # as it is typed in a project
    is_from_name: bool
    is_lightweight: bool

    @property
    def is_least_in_psi(self) -> bool:
        return self.fc is not None and same(parse_quantity(self.fc, Kind.STRESS, INCH_POUND), 3000)


class Concretes:
    def __init__(self, export: Export) -> None:
        self._defined: dict[str, Concrete] = {}
        for data in export[Layout.CONCRETES]:
            strength, names = data.column("Fc"), data.texts(data.find("Material", "Name"))
            data.judge_numerals([strength])
            weights = data.texts(data.find("LtWtConc", "Lightweight?", "Lightweight Concrete"))
            for row, name, weight in zip(data.rows, names, weights, strict=True):
                if _is_plausible(fc := data.value(row, strength)):
                    self._defined[fold(name)] = Concrete(name, fc, False, _is_lightweight(name, weight))

    def __getitem__(self, name: str) -> Concrete:
        return self._defined.get(fold(name)) or Concrete(name, _from_name(name), True, bool(_LIGHTWEIGHT.search(name)))


def _is_lightweight(name: str, answer: str) -> bool:
    """A word that is not known is taken the safe way."""
    return fold(answer) not in ("no", "false", "n", "0") if answer else bool(_LIGHTWEIGHT.search(name))


def _from_name(name: str) -> str | None:
    candidates = [f"{number} {unit.lower().replace('mpa', 'MPa')}" for number, unit in _WITH_UNIT.findall(name)]
    candidates += [f"{number} MPa" for number in _EUROCODE.findall(name)]
    for number in _BARE.findall(name) if not candidates else ():
        candidates += [f"{number} {unit}" for unit, (low, high) in _UNIT_BY_SIZE.items() if low <= int(number) <= high]
    plausible = set(filter(_is_plausible, candidates))
    return plausible.pop() if len(plausible) == 1 else None


def _is_plausible(fc: str) -> bool:
    try:
        return 5 <= parse_quantity(fc, Kind.STRESS, SI) <= 200
    except ValueError:
        return False
