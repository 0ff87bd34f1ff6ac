"""Builds a group from its table."""

from calclib.inputs.inheritance import overlay
from calclib.inputs.problems import Place
from calclib.inputs.reader import Reader
from calclib.inputs.schema.shared import WholeWallKeys
from calclib.inputs.setting import Setting, require_keys
from calclib.inputs.values.fields import tidy_names
from calclib.kinds import part
from calclib.kinds.group.keys import GroupTable
from calclib.kinds.wall.reader import check_whole_wall
from calclib.model.group import WallLine
from calclib.model.text import repeated
from calclib.spelling import suggestion


def build_group(table: GroupTable, setting: Setting, place: Place) -> WallLine | None:
    require_keys(table, ("id", "members"), setting, place)
    members, kinds = table.members or [], setting.kinds
    earlier = [each for each in setting.earlier if isinstance(each, WallLine)]
    for member in members:
        kind = kinds.get(member)
        rivals = [group for group in earlier if member in group.members]
        if kind is None:
            place.report("members", f'there is no element "{member}".{suggestion(member, kinds)}')
        elif not (role := part(kind, Reader).in_group):
            place.report("members", f'"{member}" is a {kind}. A group holds walls, cores, piers and coupling beams.')
        elif member in repeated(members):
            place.report("members", f'"{member}" is listed twice. List it once.')
        elif rivals and (role == "segment" or (table.redistribute and any(group.redistribute for group in rivals))):
            place.report(
                "members", f'"{member}" already shares its force in group "{rivals[0].id}". Take it out of one.'
            )
    held = [part(kinds[member], Reader) for member in members if member in kinds]
    roles = [each.in_group for each in held]
    if table.redistribute and setting.code.year == 2019:
        place.report("redistribute", "18.10.7.5 is a provision of ACI 318-25. Take this out, or change the edition.")
    if members and len(held) == len(members):
        if table.redistribute and roles.count("coupling") < 2:
            place.report("redistribute", "this needs a stack of at least two coupling beams among the members.")
        if table.coupled and (sum(each.walls for each in held) < 2 or "coupling" not in roles):
            place.report("coupled", "this needs at least two walls or a core, and the coupling beams, as members.")
        if not (table.redistribute or table.coupled or "segment" in roles):
            place.report("members", "there is nothing to check. Add walls, cores or piers, or set redistribute = true.")
    check_whole_wall(table, None, setting, place)
    if table.id is None:
        return None
    return WallLine(table.id, table.description, tuple(members), table.coupled, table.redistribute)


def _whole_wall(table: GroupTable) -> dict[str, WholeWallKeys]:
    """Its members are segments of the wall that it describes."""
    is_given = table.wall_height and table.wall_length
    return dict.fromkeys(table.members or (), overlay(WholeWallKeys(), table)) if is_given else {}


READER = Reader(GroupTable, build_group, relies_on=lambda raw: tidy_names(raw.get("members")), passes_on=_whole_wall)
