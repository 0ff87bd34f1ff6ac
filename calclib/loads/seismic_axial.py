"""A load is reversed at the same axial force. These rules notice where the loads show that to be wrong."""

from collections.abc import Sequence
from itertools import permutations

from calclib.loads import names
from calclib.loads.reversal import LIKE_AXIAL, push_both_ways
from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.units.compare import above

_SIGNIFICANT = 0.1  # of the greatest seismic axial force
_SUGGESTIVE = 0.25  # of that load's axial force


def has_both_directions(seismic: Sequence[Load]) -> bool:
    """By their forces, or by the sign of one earthquake in their names."""
    signed = {term for load in seismic for term in names.earthquake_terms(load.name)}
    return any(sign == "-" and ("+", term) in signed for sign, term in signed) or push_both_ways(seismic)


def suggests_compression(seismic: Sequence[Load]) -> bool:
    """Whether a load with little dead load keeps much more `P_u` than its factor allows, in loads that act one way."""
    named = [(factor, load) for load in seismic if (factor := names.dead_factor(load.name)) and load.P_u > 0]
    return not has_both_directions(seismic) and any(
        above((f_heavy * light.P_u - f_light * heavy.P_u) / (f_heavy - f_light), _SUGGESTIVE * light.P_u)
        for (f_light, light), (f_heavy, heavy) in permutations(named, 2)
        if f_light < 1 < f_heavy and light.at == heavy.at
    )


def evidence(seismic: Sequence[Load], lacking: Sequence[Load]) -> str | None:
    """What shows that the earthquake changes the axial force, where some loads lack their opposites."""
    named = [load for load in seismic if names.gravity_terms(load.name)]
    scale, lacks = max((abs(load.P_u) for load in named), default=0.0), {load.name for load in lacking}
    for load, other in permutations(named if lacks else (), 2):
        if load.at != other.at or not lacks & {load.name, other.name}:
            continue
        excess = load.P_u - other.P_u
        if names.gravity_terms(load.name) == names.gravity_terms(other.name) and above(excess, _SIGNIFICANT * scale):
            return f"{literal(load.name)} and {literal(other.name)} have the same gravity load and different `P_u`"
        if _is_light(load) and not _is_light(other) and above(excess, LIKE_AXIAL * scale):
            return f"{literal(load.name)} has less gravity load than {literal(other.name)} and more compression"
    for load in (each for each in named if each.name in lacks and each.P_u < 0):
        if not any(other.P_u > 0 and has_both_directions((other, load)) for other in seismic):
            return f"{literal(load.name)} is in net tension"
    return None


def _is_light(load: Load) -> bool:
    return (names.dead_factor(load.name) or 0.0) < 1
