"""A group's members, and what they do together."""

from calclib.kinds.group.case import GroupCase
from calclib.sheets.markdown import blocks, escape, grid


def group_inputs(case: GroupCase) -> str:
    group = case.given
    rows = [(escape(member.id), member.kind.replace("_", " ")) for member in case.project.members(group)]
    roles = {
        "The walls and piers share one lateral force.": case.segments,
        "They are designed as ductile coupled walls.": group.coupled,
        "The coupling beams redistribute their shear.": group.redistribute,
    }
    return blocks([grid(("Member", "Kind"), rows, "ll"), " ".join(role for role, holds in roles.items() if holds)])
