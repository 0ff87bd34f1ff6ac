"""A core as the checks see it: its stories, and each segment of its legs as a wall with its share of the loads."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from calclib.elements.procedure import Case, seismic_only, shared, some_loads
from calclib.elements.wall.case import EndCase, StoryCase, WallCase
from calclib.loads.sets import LoadSet
from calclib.model.core import Core, Placement
from calclib.model.core_loads import CoreLoad, PlanShear
from calclib.model.loads import Load
from calclib.model.project import Project
from calclib.section.plan import PlanSection, Point, merged_rings

_ACCOUNTED_FOR = 0.9  # legs also carry a little shear across their thickness


def moment_of(load: CoreLoad) -> Point:
    """Points to the side that the load compresses."""
    return load.M_uy, load.M_ux


class CoreCase(Case):
    def __init__(self, project: Project, core: Core) -> None:
        super().__init__(project)
        self.given = core
        self.frame = core.segments[0]  # its heights, stories and options are those of every segment
        self.options = self.frame.options
        self.stories = [CoreStoryCase(self, index) for index in range(len(core.stories))]
        self.critical = self.stories[self.frame.critical_index]
        self.legs = [LegCase(self, index) for index in range(len(core.segments))]

    @cached_property
    def length(self) -> float:
        """The greatest extent of the critical section along any of its legs."""
        return max(self.critical.outline.extent(each.direction) for each in self.critical.placements)


class CoreStoryCase(Case):
    def __init__(self, core: CoreCase, index: int) -> None:
        super().__init__(core.project, core)
        self.core = core
        self.index = index
        self.given = core.frame.stories[index]  # for its name, level and materials
        self.story_name = self.given.name
        self.placements = core.given.stories[index].placements
        self.outline = PlanSection(merged_rings(each.corners for each in self.placements))
        self.load_set = LoadSet(core.given.stories[index].loads)
        self.all_loads = self.load_set.all

    @property
    def is_critical(self) -> bool:
        return self is self.core.critical

    @property
    def loads(self) -> Sequence[CoreLoad]:
        return some_loads(self.all_loads)

    @property
    def seismic_loads(self) -> list[CoreLoad]:
        return seismic_only(self.all_loads)

    @property
    def legs(self) -> list[StoryCase]:
        return [leg.stories[self.index] for leg in self.core.legs]

    @shared
    def leg_shears(self, shear: PlanShear) -> list[float] | None:
        """Each segment's shear along itself, or None if the legs cannot carry this one in their own planes.

        The floor is rigid and each leg resists in proportion to its web area. It twists only if a torsion is given.
        """
        (x_g, y_g), rows, areas = self.outline.centroid, [], []
        for wall, placement in zip(self.core.given.segments, self.placements, strict=True):
            (x, y), (cos, sin), story = placement.origin, placement.direction, wall.stories[self.index]
            rows.append((cos, sin, ((x - x_g) * sin - (y - y_g) * cos) / self._arm))
            areas.append(story.l_w * story.b_w)
        count = 2 if shear.twist is None else 3
        action = np.array([shear.x, shear.y, (shear.twist or 0.0) / self._arm])[:count]
        given, names = dict(shear.legs), [wall.id for wall in self.core.given.segments]
        known, axes = np.array([given.get(name, 0.0) for name in names]), np.array(rows).T[:count]
        roots = np.sqrt(areas) * np.array([name not in given for name in names])
        shares = np.linalg.lstsq(axes * roots, action - axes @ known, rcond=1e-9)[0] * roots
        shears = known + np.where(np.abs(shares) < 1e-9 * np.abs(shares).max(), 0.0, shares)
        if given:  # shears from a response spectrum have no signs, so only their sizes can be held to account
            is_carried = (np.abs(axes[:2]) @ np.abs(shears) >= _ACCOUNTED_FOR * np.abs(action[:2])).all()
        else:
            is_carried = np.linalg.norm(axes @ shears - action) <= 0.01 * np.linalg.norm(action)
        return [float(V) for V in shears] if is_carried else None

    def joints_of(self, segment: int) -> list[Point]:
        """The stretches of a segment that lie within other legs, in order."""
        parts = [(leg.given, placement) for leg, placement in zip(self.legs, self.placements, strict=True)]
        (own, placement), others = parts[segment], parts[:segment] + parts[segment + 1 :]
        return sorted(
            span for story, other in others if (span := placement.span_within(own.l_w, other, story.l_w, story.b_w))
        )

    @cached_property
    def _arm(self) -> float:
        """A length that puts torsion on the scale of the shears."""
        return math.sqrt(sum(self.outline.inertias[:2]) / self.outline.area)

    def loads_on(self, segment: int) -> tuple[Load, ...]:
        """Its shear, and its share by area of any net tension. Empty if any load's shear cannot be shared out."""
        story, loads = self.core.given.segments[segment].stories[self.index], []
        for load in self.all_loads:
            shears = self.leg_shears(load.shear)
            seismic = self.leg_shears(load.earthquake_shear) if load.earthquake_shear else None
            if shears is None:
                return ()
            P_u = min(load.P_u, 0.0) * story.l_w * story.b_w / self.outline.area
            loads.append(
                Load(
                    load.name,
                    P_u,
                    shears[segment],
                    0.0,
                    seismic[segment] if seismic else None,
                    load.seismic,
                    load.reversed,
                    at=load.at,
                    complete=load.complete or "declared",  # the core has added the reversals
                )
            )
        return tuple(loads)


class LegCase(WallCase):
    def __init__(self, core: CoreCase, index: int) -> None:
        wall = core.given.segments[index]
        stories = tuple(
            replace(story, loads=core.stories[at].loads_on(index), cases=core.given.stories[at].cases)
            for at, story in enumerate(wall.stories)
        )
        extent = core.critical.outline.extent(core.critical.placements[index].direction)
        super().__init__(core.project, replace(wall, stories=stories, whole_height=wall.h_w, whole_length=extent))
        self.core = core
        self.index = index
        for story in self.stories:
            story.place = wall.id
            for end in story.ends.values():
                end.place = f"{wall.id} {'start' if end.side == 'left' else 'end'}"


def leg_of(case: Case) -> LegCase:
    assert isinstance(case.root, LegCase)
    return case.root


def core_story(case: StoryCase) -> CoreStoryCase:
    return leg_of(case).core.stories[case.index]


def placement_of(case: StoryCase) -> Placement:
    return core_story(case).placements[leg_of(case).index]


def joint_depth(end: EndCase) -> float:
    return placement_of(end.story).joint_depth(end.side)


def each_core_story(core: CoreCase) -> list[CoreStoryCase]:
    return core.stories
