"""Builds a group from its table."""

from collections.abc import Mapping

from calclib.inputs.loads import Setting
from calclib.inputs.problems import Place
from calclib.kinds.group.keys import GroupTable
from calclib.kinds.wall.reader import check_whole_wall
from calclib.kinds.wall.story_reader import require_keys
from calclib.model.group import WallLine
from calclib.spelling import suggestion

_SEGMENTS = ("wall", "pier", "core")


def build_group(
    table: GroupTable, kinds: Mapping[str, str], earlier: list[WallLine], setting: Setting, place: Place
) -> WallLine | None:
    """`kinds` gives each element's kind by its id. `earlier` are the groups above this one in the file."""
    require_keys(table, ("id", "members"), setting, place)
    members = table.members or []
    for member in members:
        kind = kinds.get(member)
        rivals = [group for group in earlier if member in group.members]
        if kind is None:
            place.report("members", f'there is no element "{member}".{suggestion(member, kinds)}')
        elif kind not in (*_SEGMENTS, "coupling_beam"):
            place.report("members", f'"{member}" is a {kind}. A group holds walls, cores, piers and coupling beams.')
        elif members.count(member) > 1:
            place.report("members", f'"{member}" is listed twice. List it once.')
        elif rivals and (kind in _SEGMENTS or (table.redistribute and any(group.redistribute for group in rivals))):
            place.report(
                "members", f'"{member}" already shares its force in group "{rivals[0].id}". Take it out of one.'
            )
    held = [kinds.get(member) for member in members]
    if table.redistribute and setting.code.year == 2019:
        place.report("redistribute", "18.10.7.5 is a provision of ACI 318-25. Take this out, or change the edition.")
    if members and None not in held:
        if table.redistribute and held.count("coupling_beam") < 2:
            place.report("redistribute", "this needs a stack of at least two coupling beams among the members.")
        if table.coupled and ((held.count("wall") < 2 and "core" not in held) or "coupling_beam" not in held):
            place.report("coupled", "this needs at least two walls or a core, and the coupling beams, as members.")
        if not (table.redistribute or table.coupled or any(kind in _SEGMENTS for kind in held)):
            place.report("members", "there is nothing to check. Add walls, cores or piers, or set redistribute = true.")
    check_whole_wall(table, None, setting, place)
    if table.id is None:
        return None
    return WallLine(table.id, table.description, tuple(members), table.coupled, table.redistribute)
