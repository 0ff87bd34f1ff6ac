"""The loads that a check cannot do without."""

from collections.abc import Sequence

from calclib.loads.sets import L
from calclib.results.work import NotChecked


def some_loads(loads: Sequence[L], where: str = "") -> Sequence[L]:
    if not loads:
        raise NotChecked(f"Missing input: loads{where}.")
    return loads


def at_floor(loads: Sequence[L]) -> list[L]:
    """Those of a story's seismic loads that act at its floor, where its critical section would be."""
    found = [load for load in loads if not load.at_top]
    if not found:
        raise NotChecked("Missing input: a seismic load at the bottom of the story.")
    return found


def seismic_only(loads: Sequence[L], where: str = "") -> list[L]:
    seismic = [load for load in some_loads(loads, where) if load.seismic]
    if not seismic:
        raise NotChecked(f"Missing input: a seismic load{where}.")
    return seismic
