"""Changes in an element's loads, typed or linked: each one if they are few, and else what they come to."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from calclib.audit.change import NOT_GIVEN, Change, runs
from calclib.inputs.schema.file import READERS
from calclib.model.element import Element
from calclib.units.digits import INPUT_DIGITS
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

_MOST_LISTED = 8


@dataclass(frozen=True)
class Effect:
    si: float
    kind: Kind

    def text(self, units: UnitSystem, digits: int = INPUT_DIGITS) -> str:
        return units.text(units.from_si(self.si, self.kind), self.kind, digits)


Effects = dict[str, Effect | str]
Loads = Mapping[tuple[str, str], Effects]  # by story and name


def loads_of(element: Element, units: UnitSystem) -> Loads:
    loading = READERS[element.kind].loading
    found: dict[tuple[str, str], Effects] = {}
    for story, section in loading.by_story(element) if loading else ():
        given = [load for load in section.loads if load.is_given]
        listed: list[tuple[str, Iterable[tuple[str, float | None, Kind]], Mapping[str, str]]] = [
            *((f"case {case.name}", case.effects, {"type": case.type}) for case in section.cases),
            *((f"load {x.name}", x.effects, {"seismic": str(x.seismic).lower()}) for x in given),
        ]
        for name, effects, flags in listed:
            while (story or "", name) in found:
                name += " (again)"
            values = {key: Effect(units.to_si(x, kind), kind) for key, x, kind in effects if x is not None}
            found[story or "", name] = {**values, **flags}
    return found


def _same(a: Effect | str | None, b: Effect | str | None) -> bool:
    if isinstance(a, Effect) and isinstance(b, Effect):
        return math.isclose(a.si, b.si, rel_tol=1e-9, abs_tol=1e-6)
    return a == b


def load_changes(id_: str, old: Loads, new: Loads, units: UnitSystem, *, every: bool) -> list[Change]:
    """Both issues' values are given in `units`."""

    def text(effect: Effect | str | None) -> str:
        return effect.text(units) if isinstance(effect, Effect) else effect or NOT_GIVEN

    def whole(effects: Effects | None) -> str:
        shown = {key: each for key, each in (effects or {}).items() if isinstance(each, Effect) and each.si}
        return NOT_GIVEN if effects is None else ", ".join(f"{key} {text(each)}" for key, each in shown.items()) or "0"

    moved: list[tuple[tuple[str, str], str]] = []
    changes = []
    for spot in {**new, **old}:
        story, name = spot
        if spot in old and spot in new:
            for key in {**new[spot], **old[spot]}:
                if not _same(before := old[spot].get(key), after := new[spot].get(key)):
                    moved.append((spot, key))
                    changes.append(Change(id_, story, f"{name}, {key}", text(before), text(after), "loads"))
        else:
            changes.append(Change(id_, story, name, whole(old.get(spot)), whole(new.get(spot)), "loads"))
    if every or len(changes) <= _MOST_LISTED:
        return changes

    counts = {
        "changed": len({spot for spot, _ in moved}),
        "added": len(new.keys() - old.keys()),
        "removed": len(old.keys() - new.keys()),
    }
    told = ", ".join(f"{number} {verb}" for verb, number in counts.items() if number)
    stories = runs((each.where for each in changes), list(dict.fromkeys(story for story, _ in {**new, **old})))
    summary = [Change(id_, stories, "loads", f"{len(old)} in all", f"{len(new)} in all: {told}", "loads")]
    for what, before, after in _extremes(old, new, units):
        summary.append(Change(id_, "", what, before, after, "loads"))
    if flagged := [spot for spot, key in moved if key == "seismic"]:
        before, after = (f"{sum(each[spot]['seismic'] == 'true' for spot in flagged)} of them" for each in (old, new))
        summary.append(Change(id_, "", f"seismic, in {len(flagged)} loads", before, after, "loads"))
    return summary


def _extremes(old: Loads, new: Loads, units: UnitSystem) -> Iterator[tuple[str, str, str]]:
    """Those that have changed, of the greatest of each effect and the least axial force."""

    def extreme(loads: Loads, key: str, sign: int) -> str:
        found = [(x, story) for (story, _), each in loads.items() if isinstance(x := each.get(key), Effect)]
        if not found:
            return NOT_GIVEN
        effect, story = max(found, key=lambda each: sign * each[0].si if sign else abs(each[0].si))
        size = Effect(effect.si if sign else abs(effect.si), effect.kind).text(units, 5)
        return f"{size} at {story}" if story else size

    keys = dict.fromkeys(k for each in (new, old) for (_, name), x in each.items() if name[:4] == "load" for k in x)
    for key in keys:
        for word, sign in (("greatest", 1), ("least", -1)) if key == "Pu" else (("greatest", 0),):
            if (before := extreme(old, key, sign)) != (after := extreme(new, key, sign)):
                yield f"{word} {key}", before, after
