"""What is done with each output case of a force table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, cast

from calclib.etabs.export.force_file import ForceFile
from calclib.etabs.export.forces import looks_like_a_spectrum
from calclib.inputs.problems import Place
from calclib.inputs.schema.links import ForcesTable
from calclib.model.loads import CaseType
from calclib.spelling import suggestion
from calclib.tables.data_table import fold

Use = Literal["seismic", "not_seismic", "ignore"] | CaseType


@dataclass(frozen=True)
class Uses:
    of: Mapping[str, Use]  # by folded name, for every case of the table
    unlisted: Mapping[str, Use]  # by name, those that the link does not mention though it lists others
    spectra: frozenset[str]  # folded
    unsigned: tuple[str, ...]  # by name, those that are taken for spectra by their look alone


def _listed(link: ForcesTable) -> Iterator[tuple[str, str, Use]]:
    yield from (("seismic", name, "seismic") for name in link.seismic)
    yield from (("not_seismic", name, "not_seismic") for name in link.not_seismic)
    yield from (("cases", name, cast(CaseType, use.split()[0])) for name, use in link.cases.items())


def choose_uses(link: ForcesTable, forces: ForceFile, place: Place) -> Uses:
    """A case that is in no list is never dropped in silence: a combination is checked as seismic."""
    cases, uses = forces.cases, dict[str, Use]()
    for key, name, use in _listed(link):
        if fold(name) not in cases:
            known = [row.case for row in cases.values()]
            mend = suggestion(name, known, "Export", 'Did you mean "{}"? Otherwise export')
            place.report(key, f'the forces have no rows for "{name}".{mend} it, or take it out of this list.')
        elif uses.setdefault(fold(name), use) != use:
            place.report(key, f'"{name}" is in another list too. Keep it in one.')
        elif (row := cases[fold(name)]).is_mode:
            place.report(key, f'"{name}" is a mode, which has no scale. Move it to ignore.')
        elif key == "cases" and link.cases[name] not in ("E", "E spectrum") and row.is_spectrum:
            place.report(key, f'"{name}" is a response spectrum, and can only be "E".')
    for name in link.ignore:
        # Mapping a case is enough to bring it in. A combination must be moved, as that may be a slip.
        if uses.setdefault(fold(name), "ignore") in ("seismic", "not_seismic"):
            place.report("ignore", f'"{name}" is in another list too. Keep it in one.')
    unlisted: dict[str, Use] = {}
    for key, row in cases.items():
        if key not in uses:
            uses[key] = "seismic" if row.may_be_factored else "ignore"
            is_plainly_meant = link.columns and (row.seismic is not None or not (link.seismic or link.cases))
            if not is_plainly_meant:
                unlisted[row.case] = uses[key]
    unsigned = tuple(name for name, use in link.cases.items() if use == "E" and _is_unsigned(forces, fold(name)))
    declared = [name for name, use in link.cases.items() if use == "E spectrum"]
    typed = [case for case, row in cases.items() if row.is_spectrum]
    return Uses(uses, unlisted, frozenset([*typed, *map(fold, (*declared, *unsigned))]), unsigned)


def _is_unsigned(forces: ForceFile, case: str) -> bool:
    if (_is_unsigned, case) not in forces.memo:
        forces.memo[_is_unsigned, case] = case in forces.cases and looks_like_a_spectrum(forces.rows_of(case))
    return bool(forces.memo[_is_unsigned, case])
