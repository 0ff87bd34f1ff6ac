"""A load is reversed at the same axial force. These rules notice where the loads show that to be wrong."""

from collections.abc import Sequence
from itertools import permutations

from calclib.loads import names
from calclib.loads.reversal import LIKE_AXIAL, acts_the_other_way
from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.units.compare import above

_SIGNIFICANT = 0.1  # of the greatest seismic axial force


def evidence(seismic: Sequence[Load], lacking: Sequence[Load]) -> str | None:
    """What shows that the earthquake changes the axial force, where some loads lack their opposites."""
    named = [load for load in seismic if names.gravity_terms(load.name)]
    scale, lacks = max((abs(load.P_u) for load in named), default=0.0), {load.name for load in lacking}
    for load, other in permutations(named if lacks else (), 2):
        if load.at != other.at or not lacks & {load.name, other.name}:
            continue
        a, b, excess = literal(load.name), literal(other.name), load.P_u - other.P_u
        if names.gravity_terms(load.name) == names.gravity_terms(other.name) and above(excess, _SIGNIFICANT * scale):
            return f"{a} and {b} have the same gravity load and different `P_u`"
        if _is_light(load) and not _is_light(other) and above(excess, LIKE_AXIAL * scale):
            return f"{a} has less gravity load than {b} and more compression"
    for load in (each for each in named if each.name in lacks and each.P_u < 0):
        if not any(other.P_u > 0 and acts_the_other_way(other, load) for other in seismic):
            return f"{literal(load.name)} is in net tension"
    return None


def _is_light(load: Load) -> bool:
    return (names.dead_factor(load.name) or 0.0) < 1
