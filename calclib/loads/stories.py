"""The top of a story carries the forces at the floor above it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from calclib.model.loads import Load
from calclib.units.compare import at_most

L = TypeVar("L", bound=Load)

_PARALLEL = 0.01  # the tangent of the angle between a core's two moments


def combination_of(load: Load) -> str:
    """Its name, without the end of the story or what follows that."""
    return load.name.split(f", {load.at}")[0]


def from_above(own: Sequence[L], above: Sequence[L], story_above: str, depth: float | None = None) -> list[L]:
    """The loads at the floor above, as loads at the top of a story that does not give their combinations there.

    Only their axial forces and moments mean anything here. With `depth`, the section's greatest extent in plan,
    those are left out that the story's own load of the same name makes needless.
    """
    at_top = {combination_of(load) for load in own if load.at_top}
    if all(combination_of(load) in at_top for load in own if load.seismic):
        return []
    by_label = {load.label: load for load in own}
    return [
        replace(load, name=f"{load.name.replace(', bottom', '')}, from {story_above}", at="top")
        for load in above
        if not (load.at_top or combination_of(load) in at_top)
        and not (depth and _is_covered(load, by_label.get(load.label), depth))
    ]


def at_the_top(load: Load, loads: Sequence[L], story_above: str | None) -> L | None:
    """The same load at the top of its story, among the story's own and those from above."""
    bare = load.name.replace(", bottom", "")
    names = (load.name.replace(", bottom", ", top"), f"{bare}, top", f"{bare}, from {story_above}")
    return next((x for x in loads if x.at_top and x.name in names and x.reversed == load.reversed), None)


def _is_covered(upper: Load, lower: Load | None, depth: float) -> bool:
    """A loss of compression lowers the moment strength by less than that force times the section's depth."""
    if lower is None or not 0 <= upper.P_u <= lower.P_u:
        return False
    (x, y), (x_lower, y_lower) = upper.moment_vector, lower.moment_vector
    is_parallel = abs(x * y_lower - y * x_lower) <= _PARALLEL * (x * x_lower + y * y_lower)
    return is_parallel and at_most(math.hypot(x, y) + (lower.P_u - upper.P_u) * depth, math.hypot(x_lower, y_lower))
