"""One provision worked in full, away from the sheets."""

from collections.abc import Sequence

from calclib.model.text import literal, plain
from calclib.results.check import Check, worst
from calclib.sheets.markdown import blocks, escape, sentence
from calclib.sheets.places import describe
from calclib.sheets.working import worked
from calclib.units.digits import format_ratio
from calclib.units.system import UnitSystem


def where(check: Check) -> str:
    """As in "L1, left end, 0.9D+E", for a sentence."""
    load = literal(check.load.label) if check.load else ""
    return ", ".join(filter(None, (describe(literal(check.story or ""), literal(check.end or "")), load)))


def working_of(checks: Sequence[Check], units: UnitSystem) -> str:
    """Where it governs among these, and at the next worst place in that story if that differs."""
    first = worst(checks)
    unlike = [check for check in checks if check.story == first.story and check.severity != first.severity]
    parts = [f"### {sentence(first.provision.title)} *{escape(first.clause)}*", sentence(first.provision.requirement)]
    for check in (first, worst(unlike)) if unlike else (first,):
        parts += [f"#### {sentence(where(check))}" if where(check) else "", worked(check, units)]
    return blocks(parts)


class OneCheck:
    """One check where it governs, as `sheet["shear"]` gives it. In a notebook it shows its working."""

    def __init__(self, checks: Sequence[Check], units: UnitSystem) -> None:
        self._checks, self._units = checks, units
        check = self._check = worst(checks)
        self.status: str = check.status.value
        self.ratio: float | None = check.ratio
        self.message: str = plain(check.message)
        self.values: dict[str, float] = {
            name: term.value if isinstance(term.value, bool) else units.printed(term.value, term.kind)
            for name, term in check.values.items()
        }

    def __repr__(self) -> str:
        about = (self.status, format_ratio(self.ratio), plain(where(self._check)))
        return f"<{self._check.id}: {', '.join(filter(None, about))}>"

    def _repr_markdown_(self) -> str:
        return working_of(self._checks, self._units)
