"""The orthogonal combinations of ASCE 7 12.5 on a core: all of one earthquake, with 30% of the one across it."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from calclib.loads import names
from calclib.loads.reversal import is_opposite
from calclib.model.core_loads import CoreLoad
from calclib.model.loads import Vector

SHARE = 0.3
_ALONG_AN_AXIS = 0.15  # the most of a load's shear that may lie across the axis
_WIDEST_GAP = math.radians(62)  # a 100/30 set leaves 57 degrees; two earthquakes alone, or half a set, leave 90
_FULL_SIZE = 0.65
_ALIKE = 0.02
_AXIS = re.compile(r"([xy])[pn]?(?![a-z])")


def _push(load: CoreLoad) -> Vector:
    return load.seismic_shear_vector if any(load.seismic_shear_vector) else load.moment_vector


def _earthquakes_in(name: str) -> list[str]:
    pieces = re.split(r"[-+−–]", name.split(",")[0])
    return [re.sub(r"^[\d.\s*×(]+", "", piece).strip(" )") for piece in pieces if names.names_the_earthquake(piece)]


def _named_axes(name: str) -> set[str]:
    words = (word for each in _earthquakes_in(name) for word in re.findall("[a-z]+", each.casefold()))
    return {
        axis for word in words if len(word) == 1 or names.names_the_earthquake(word) for axis in _AXIS.findall(word)
    }


def _surround(vectors: Sequence[Vector]) -> bool:
    """Whether they point all the way around, once the stronger direction is scaled to the weaker."""
    points = np.array(vectors)
    spreads, axes = np.linalg.eigh(points.T @ points)
    if not spreads[0] > 1e-6 * spreads[1]:
        return False
    x, y = (points @ axes / np.sqrt(spreads)).T
    angles = sorted(np.arctan2(y, x)[np.hypot(x, y) >= _FULL_SIZE * np.hypot(x, y).max()])
    return all(after - before <= _WIDEST_GAP for before, after in pairwise([*angles, angles[0] + 2 * math.pi]))


def are_combined(loads: Sequence[CoreLoad]) -> bool:
    """Whether these hold the orthogonal combinations of all four quadrants."""
    if all(len(_named_axes(load.name)) == 1 for load in loads) and any("," in load.name for load in loads):
        return False  # the corners of one earthquake's envelope can look like combinations
    return _surround([load.moment_vector for load in loads]) or _surround([_push(load) for load in loads])


def with_share(load: CoreLoad, earthquake: CoreLoad, sign: int, name: str) -> CoreLoad:
    """`name` is the earthquake's, with its factor."""
    own, comma, rest = load.name.partition(", ")
    return replace(load.plus(earthquake, sign * SHARE), name=f"{own}{'+' if sign > 0 else '-'}{name}{comma}{rest}")


def _actions(load: CoreLoad) -> list[float]:
    return [load.P_u, load.M_ux, load.M_uy, load.shear.x, load.shear.y, load.shear.twist or 0.0]


def across(earthquake: CoreLoad, every: Sequence[CoreLoad]) -> list[CoreLoad]:
    """Of the unfactored earthquakes, those that act across this one.

    A response spectrum comes once for each set of signs. The one that adds most to this earthquake serves for all.
    """

    def is_across(other: CoreLoad) -> bool:
        own, its = _named_axes(earthquake.name), _named_axes(other.name)
        if own and its:
            return len(own) == len(its) == 1 and own != its
        (x, y), (u, v) = _push(earthquake), _push(other)
        return abs(x * v - y * u) > abs(x * u + y * v)

    families: dict[object, list[CoreLoad]] = {}
    for other in filter(is_across, every):
        families.setdefault((*map(abs, _actions(other)), other.shear.legs), []).append(other)
    own = np.sign(_actions(earthquake))
    return [max(each, key=lambda other: abs(own @ np.sign(_actions(other)))) for each in families.values()]


def need_combining(earthquakes: Sequence[CoreLoad]) -> bool:
    """Of unfactored earthquakes. They may be the combinations themselves."""
    if all(len(_named_axes(each.name)) == 1 for each in earthquakes):
        return True
    return not are_combined([*earthquakes, *(each.reverse() for each in earthquakes)])


def _axis_of(load: CoreLoad, frame: Vector) -> int | None:
    """None unless the load is one earthquake, along one axis."""
    (x, y), (cos, sin) = _push(load), frame
    along = abs(x * cos + y * sin), abs(y * cos - x * sin)
    if len(_named_axes(load.name)) > 1 or not min(along) < _ALONG_AN_AXIS * max(along):
        return None
    return int(along[1] > along[0])


def _earthquake_in(load: CoreLoad, loads: Sequence[CoreLoad]) -> CoreLoad | None:
    """Half the difference between a load and its opposite, in which gravity cancels."""
    named, scale = names.opposite_names(load.name), max(abs(each.P_u) for each in loads)
    others = [each for each in loads if each.reversed and each.name == load.name]
    others += [each for each in loads if not each.reversed and names.terms(each.name) in named]
    if not load.complete:  # in a complete set, a like axial force does not show that gravity is alike
        others += [each for each in loads if is_opposite(each, load, scale)]
    return load.plus(load, -0.5).plus(others[0], -0.5) if others else None


def _distinct(earthquakes: Sequence[CoreLoad]) -> list[CoreLoad]:
    """One earthquake is in several combinations, and in each with both signs."""
    kept: list[CoreLoad] = []
    for each in sorted(earthquakes, key=lambda load: -load.M_u):
        V, M = each.V_u, each.M_u
        slack = _ALIKE * np.array([V, M, M, V, V, abs(each.shear.twist or 0.0)]) + 1e-6
        own = np.array(_actions(each))
        if not any(
            (np.abs(own - sign * np.array(_actions(other))) <= slack).all() for other in kept for sign in (1, -1)
        ):
            kept.append(each)
    return kept


def _formed(group: Sequence[CoreLoad], loads: Sequence[CoreLoad], frame: Vector) -> list[CoreLoad] | None:
    """For `group`, with the earthquakes of `loads`. None if they cannot be taken apart into single earthquakes."""
    axes = {load: _axis_of(load, frame) for load in loads if not load.reversed}
    own = {axes[load] for load in group if not load.reversed}
    if None in own and not own >= {0, 1}:
        return None
    parts = [[_earthquake_in(load, loads) for load, axis in axes.items() if axis == each] for each in (0, 1)]
    if not all(each and all(each) for each in parts):
        return None
    earthquakes = [_distinct([part for part in each if part]) for each in parts]
    reversed_, found = {load.name for load in group if load.reversed}, []
    for load in (each for each in group if not each.reversed):
        if (axis := axes[load]) is None:
            continue
        for name, other in _labelled(earthquakes[1 - axis]):
            both = [with_share(load, other, sign, f"{SHARE}{name}") for sign in (1, -1)]
            found += [*both, *(each.reverse() for each in both if load.name in reversed_)]
    return found


def _labelled(earthquakes: Sequence[CoreLoad]) -> Iterator[tuple[str, CoreLoad]]:
    short = ["".join(_earthquakes_in(each.name)[:1]) for each in earthquakes]
    for name, each in zip(short, earthquakes, strict=True):
        is_plain = name and short.count(name) == 1 and not re.search(r"\d\s*[(*×]?" + re.escape(name), each.name)
        yield name if is_plain else f"(E of {each.name})", each


def completed(loads: Sequence[CoreLoad], frame: Vector) -> tuple[list[CoreLoad], bool]:
    """The combinations that these loads lack and that can be formed, and whether those at the floor then have all.

    `loads` hold their reversals. `frame` is the direction of a leg. Heavy and light gravity each need a whole set.
    """
    groups: dict[tuple[bool, bool], list[CoreLoad]] = {}
    seismic = [load for load in loads if load.seismic and any(_push(load))]
    for load in seismic:
        groups.setdefault((load.at_top, (names.dead_factor(load.name) or 1.0) < 1), []).append(load)
    found, is_whole, taken = [], True, {load.name for load in loads}
    for (at_top, _), group in groups.items():
        # Those that came from cases are combined already, and stand for no others.
        bases = {name for load in group for name in load.combines}
        rest = [load for load in group if not load.combines and load.name not in bases]
        if not rest or are_combined(rest):
            continue
        alongside = [load for load in seismic if load.at_top == at_top and not load.combines]
        attempts = (_formed(rest, alongside, each) for each in ((1.0, 0.0), frame))
        formed = next((each for each in attempts if each), [])
        found += [load for load in formed if load.name not in taken]
        is_whole &= bool(formed) or at_top
    return found, is_whole
