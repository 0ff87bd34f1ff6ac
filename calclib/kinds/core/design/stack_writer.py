"""Turns a core's designed reinforcement into the fewest edits of a project file."""

import copy
from collections import Counter
from typing import Any

from calclib.design.edits import MARK
from calclib.design.keys import value_text
from calclib.inputs.editing.edits import Edit, index_of
from calclib.kinds.core.design.stack import file_key
from calclib.kinds.core.model import Core
from calclib.kinds.wall.design.reinforcement import story_keys
from calclib.kinds.wall.design.stack_writer import StackWriter, StoryValue, sets_key


class CoreWriter(StackWriter):
    def edits(self, new: Core) -> list[Edit]:
        """The core's own keys say what most legs have, and its list of legs says the rest."""
        values: dict[str, list[StoryValue]] = {}
        edits, given, written = [], self.table.get("legs"), None
        for index, table in enumerate(self.stories):
            if "legs" in table or self._starts_afresh(index):
                given, written = table.get("legs", self.table.get("legs")), None
            legs = copy.deepcopy(given)
            for name, places in self._places(new, index, legs).items():
                free = [(old, value) for own, key, old, value in places if own is None or not sets_key(own, key)]
                jambs = [(old, value) for own, _, old, value in places if own is None]
                old, common = Counter(jambs or free or [(None, None)]).most_common(1)[0][0]
                series = values.setdefault(name, [StoryValue(None, None, True, False)] * len(self.stories))
                series[index] = StoryValue(old, common, sets_key(table, name), bool(free))
                for own, key, old, value in places:
                    if own is not None and value != (old if sets_key(own, key) else common):
                        tip, _, last = key.rpartition(".")
                        if tip and not isinstance(own.get(tip), dict):
                            own[tip] = {}
                        (own[tip] if tip else own)[last] = value_text(self.code, key, value)
            if legs != (written or given):
                edits.append(self._edit(index, "legs", written := legs, f"{MARK}: the steel of some legs"))
        for name, series in values.items():
            edits += self._series(name, series)
        return [edit for _, edit in sorted(edits, key=lambda pair: (pair[0], pair[1].key == "legs"))]

    def _places(self, new: Core, index: int, legs: Any) -> dict[str, list[tuple[Any, str, Any, Any]]]:
        """For each key of the core, wherever it serves: the leg's table and key that could override it, and values."""
        plan = new.stories[index]
        places: dict[str, list[tuple[Any, str, Any, Any]]] = {}
        for at in plan.present:
            name = plan.placements[at].leg
            walls = self.element.segments[at], new.segments[at]
            olds, news = (story_keys(wall.stories[index]) for wall in walls)
            leg, is_cage = legs[index_of(legs, "name", name)], walls[0].stories[index].is_one_cage
            for key in (key for key in olds if key != "layers" and "flange" not in key):
                side, _, rest = key.partition(".")
                if is_cage and key not in ("horizontal", "web_ties"):
                    continue
                is_jamb = any(
                    plan.placements[other].leg == name and (other < at if side == "left" else other > at)
                    for other in plan.present
                )
                own = None if key == "web_ties" or (rest and is_jamb) else leg
                own_key = f"{'start' if side == 'left' else 'end'}.{rest}" if rest else key
                places.setdefault(file_key(new, at, index, key), []).append((own, own_key, olds[key], news[key]))
        return places
