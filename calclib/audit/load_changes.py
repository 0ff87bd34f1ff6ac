"""Changes in an element's loads, typed or linked: each one if they are few, and else what they come to."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from calclib.audit.change import NOT_GIVEN, Change, runs
from calclib.kinds.core.model import Core
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.model import Pier
from calclib.model.core_loads import CoreLoad
from calclib.model.element import Element
from calclib.model.group import WallLine
from calclib.model.loads import Load, LoadCase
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


def _effects(load: Load) -> Iterator[tuple[str, float | None, Kind]]:
    yield "Pu", load.P_u, Kind.FORCE
    if isinstance(load, CoreLoad):
        yield from (("Mux", load.M_ux, Kind.MOMENT), ("Muy", load.M_uy, Kind.MOMENT))
        for suffix, shear in (("", load.shear), ("_Eh", load.earthquake_shear)):
            if shear:
                yield from ((f"Vux{suffix}", shear.x, Kind.FORCE), (f"Vuy{suffix}", shear.y, Kind.FORCE))
                yield f"Tu{suffix}", shear.twist, Kind.MOMENT
                yield from ((f"Vu{suffix} of leg {leg}", value, Kind.FORCE) for leg, value in shear.legs)
    else:
        yield from (("Vu", load.V_u, Kind.FORCE), ("Vu_Eh", load.V_uEh, Kind.FORCE))
        yield from (("Mu", load.M_u, Kind.MOMENT), ("Mu_out", load.M_u_out, Kind.MOMENT))


def _is_given(load: Load) -> bool:
    return not load.reversed and not (isinstance(load, CoreLoad) and load.combines)


def loads_of(element: Element, units: UnitSystem) -> Loads:
    sections: list[tuple[str | None, tuple[Load, ...], tuple[LoadCase, ...]]] = []
    if isinstance(element, CouplingBeam):
        sections = [(None, element.loads, element.cases)]
    elif not isinstance(element, WallLine):
        wall = element.wall if isinstance(element, Pier) else element
        named = wall.segments[0] if isinstance(wall, Core) else wall
        names = [story.name for story in named.stories]
        sections = [(name, wall.stories[at].loads, wall.stories[at].cases) for at, name in enumerate(names)]
    found: dict[tuple[str, str], Effects] = {}
    for story, loads, cases in sections:
        listed: list[tuple[str, Iterable[tuple[str, float | None, Kind]], Mapping[str, str]]] = [
            *((f"case {case.name}", case.effects, {"type": case.type}) for case in cases),
            *((f"load {x.name}", _effects(x), {"seismic": str(x.seismic).lower()}) for x in loads if _is_given(x)),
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
