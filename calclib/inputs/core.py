"""Builds a core from its table."""

import math
from collections import Counter
from dataclasses import replace

from calclib.inputs.core_loads import core_loads
from calclib.inputs.inheritance import overlay
from calclib.inputs.loads import Setting
from calclib.inputs.plan import Leg, Segment, segments
from calclib.inputs.problems import Place
from calclib.inputs.schema import (
    CoreLoadKeys,
    CoreSectionKeys,
    CoreTable,
    EndTable,
    LegTable,
    PlanarLoadKeys,
    SectionKeys,
)
from calclib.inputs.story import build_story
from calclib.inputs.wall import Frame, assemble_wall
from calclib.model.core import Core, CoreStory
from calclib.model.loads import SIDES
from calclib.model.wall import Story
from calclib.units.compare import at_most


def build_core(table: CoreTable, setting: Setting, place: Place) -> Core | None:
    frame = Frame(table, CoreSectionKeys(), setting, place)
    stories: list[CoreStory] = []
    by_segment: dict[str, list[Story | None]] = {}
    for index, (level, here) in enumerate(frame.levels()):
        owners: list[CoreLoadKeys] = [*([table] if index == frame.critical else []), *table.story[index : index + 1]]
        loads, cases = core_loads(
            [load for each in owners for load in each.loads],
            [case for each in owners for case in each.cases],
            setting,
            here,
        )
        legs = {leg.name: leg for leg in level.keys.legs or ()}
        found = _segments(level.keys, setting, here)
        names = [segment.name for segment in found]
        if index and names != list(by_segment):
            here.report(
                "legs", "the legs or their openings differ in number from those below. Start another core here."
            )
        for load in loads:
            if unknown := [name for name, _ in load.shear.legs if name not in names and found]:
                mend = f"The legs, split at their openings, are: {', '.join(names)}."
                here.within(f'load "{load.name}"').report("Vu_legs", f'there is no leg "{unknown[0]}". {mend}')
        for segment in found:
            leg, at_leg = legs[segment.placement.leg], here.within(f'leg "{segment.name}"')
            keys, cage = _segment_keys(level.keys, leg, segment, at_leg)
            story = build_story(keys, PlanarLoadKeys(), level.name, level.bottom, level.top, setting, at_leg, cage=cage)
            by_segment.setdefault(segment.name, []).append(story)
        stories.append(CoreStory(tuple(segment.placement for segment in found), loads, cases))

    if place.problems or table.id is None or table.height is None:
        return None
    walls = (
        assemble_wall(table, name, None, table.height, [each for each in built if each], frame.critical, frame.warnings)
        for name, built in by_segment.items()
    )
    walls = (replace(wall, whole_height=None, whole_length=None) for wall in walls)
    return Core(table.id, table.description, tuple(walls), tuple(stories), table.detailed_analysis)


def _segments(keys: CoreSectionKeys, setting: Setting, place: Place) -> list[Segment]:
    if "legs" in setting.faulty:
        return []
    if not keys.legs:
        place.report("legs", "this key is missing. List the legs, each with a name and the points from and to.")
    legs = []
    for table in keys.legs or ():
        here, thickness = place.within(f'leg "{table.name}"'), table.thickness or keys.thickness
        start, stop = (table.from_[0], table.from_[1]), (table.to[0], table.to[1])
        if thickness is None:
            if "thickness" not in setting.faulty:
                here.report("thickness", "this key is missing. Add it to the leg, or to the core.")
        elif at_most(math.dist(start, stop), thickness / 2):
            here.report("to", "the leg is shorter than half its thickness. Check from and to.")
        else:
            openings = tuple((each.at, each.at + each.width) for each in table.openings)
            legs.append(Leg(table.name, start, stop, thickness, openings))
    found = segments(legs, place)
    for name, count in Counter(
        [*(leg.name for leg in legs), *(s.name for s in found if s.name != s.placement.leg)]
    ).items():
        if count > 1:
            place.within(f'leg "{name}"').report("name", "another leg has this name. Give each its own.")
    return found


def _segment_keys(
    core: CoreSectionKeys, leg: LegTable, segment: Segment, place: Place
) -> tuple[SectionKeys, EndTable | None]:
    changes: dict[str, object] = {"length": segment.length, "ends": None}
    for side, own, is_tip in zip(SIDES, (leg.start, leg.end), segment.at_tips, strict=True):
        depth = segment.placement.joint_depth(side)
        changes[side] = overlay((core.corners if depth else core.ends) or EndTable(), own if is_tip else None)
    for key, end in (
        ("ends", core.ends),
        ("corners", core.corners),
        ("start", leg.start),
        ("end", leg.end),
        ("cage", leg.cage),
    ):
        if end and (end.flange or end.width or end.hoop_shape not in (None, "rectilinear")):
            place.report(key, "a leg's end has the leg's own width and rectilinear hoops. Take out the other keys.")
    return overlay(overlay(SectionKeys(), core), leg).model_copy(update=changes), leg.cage
