"""The order of the stories. Listed from the top down and read upward, they put the critical section at the roof."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from calclib.inputs.linked.overrides import is_list_of_tables
from calclib.inputs.problems import Place
from calclib.model.loads import Load

SAY_THE_ORDER = 'Say which in [[schedule]], with order = "top down" or order = "bottom up".'


_ROUNDING = 1.02


def run_downward(names: Sequence[str]) -> bool:
    """By a roof that comes first, or by numbers that fall. Basements are numbered downward, and do not count."""
    if len(names) > 1 and re.search(r"roof|azotea|techo|cubierta", names[0], re.IGNORECASE):
        return True
    floors = [re.fullmatch(r"(?!b|p\d|sub|s\d|s[oó]t|-)\D*(\d{1,4})\D*", name, re.IGNORECASE) for name in names]
    numbers = [int(floor[1]) for floor in floors if floor]
    return len(numbers) > 1 and numbers[0] > numbers[-1]


def bottom_up(tables: dict[str, Any]) -> dict[str, Any]:
    """The file's tables, with the stories of each element that says order = "top down" turned about."""
    defaults = tables.get("defaults")
    usual = defaults.get("order") if isinstance(defaults, dict) else None

    def turned(raw: Any) -> Any:
        if not isinstance(raw, dict) or not is_list_of_tables(raw.get("story")):
            return raw
        if str(raw.get("order", usual)).strip().lower() != "top down":
            return raw
        lowest, *rest = reversed(raw["story"] or [{}])
        heights = [story["height"] for story in (lowest, *rest) if "height" in story]
        stories = [lowest | {"height": heights[0]} if heights else lowest, *rest]
        return raw | {"story": stories, "order": "bottom up"} if raw["story"] else raw

    return {key: list(map(turned, value)) if isinstance(value, list) else value for key, value in tables.items()}


def check_order(names: Sequence[str], loads: Sequence[Sequence[Load]], place: Place, *, is_linked: bool) -> None:
    """For stories whose order is not stated. The axial force tells it best, then the names, then the other forces."""
    loaded = [each for each in loads if each]

    def grows(effect: Callable[[Load], float], first: int = 0, last: int = -1) -> bool:
        low, high = (max(map(effect, loaded[at])) if loaded else 0.0 for at in (first, last))
        return high > _ROUNDING * max(low, 0.0)

    counts_up = run_downward(names[::-1])
    weight, moment = grows(lambda load: load.P_u), grows(lambda load: abs(load.M_u))
    if grows(lambda load: load.P_u, -1, 0) or (counts_up and (is_linked or not (weight and moment))):
        return
    if weight:
        reason = "the last carries more axial load than the first"
    elif run_downward(names):
        reason = "their names count down"
    elif moment and grows(lambda load: abs(load.V_u)):
        reason = "the last has a greater shear and moment than the first"
    else:
        return
    place.report(
        "order",
        f'the stories seem to run from the top down, from "{names[0]}" to "{names[-1]}": {reason}. List them from the '
        'bottom up, or say which way they run with order = "top down" or order = "bottom up".',
    )
