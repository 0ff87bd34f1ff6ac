"""A group, and each of its levels, as their checks see them."""

from calclib.elements.procedure import Case
from calclib.kinds.core.case import CoreCase
from calclib.kinds.core.model import Core
from calclib.kinds.core.steps import LEG_STEPS
from calclib.kinds.coupling_beam.checks import diagonal
from calclib.kinds.pier.case import PierCase
from calclib.kinds.pier.model import Pier
from calclib.kinds.pier.steps import PIER_STEPS
from calclib.kinds.wall.case import StoryCase, WallCase
from calclib.kinds.wall.steps import WALL_STEPS
from calclib.model.group import WallLine
from calclib.model.project import Project
from calclib.model.wall import Wall


class GroupCase(Case):
    def __init__(self, project: Project, group: WallLine) -> None:
        super().__init__(project)
        self.given = group
        self.beams = diagonal.beams_of(project, group)
        self.segments = [
            PierCase(project, member, PIER_STEPS) if isinstance(member, Pier) else WallCase(project, member, WALL_STEPS)
            for member in project.members(group)
            if isinstance(member, Wall | Pier)
        ]
        self.walls = [each for each in self.segments if not isinstance(each, PierCase)]
        self.cores = [
            CoreCase(project, member, LEG_STEPS) for member in project.members(group) if isinstance(member, Core)
        ]
        names = dict.fromkeys(level_of(story) for segment in self.segments for story in segment.stories)
        names |= dict.fromkeys(story.story_name for core in self.cores for story in core.stories)
        self.levels = [LevelCase(self, name) for name in names]


class LevelCase(Case):
    def __init__(self, group: GroupCase, name: str | None) -> None:
        super().__init__(group.project, group)
        self.story_name = name
        self.stories = [story for segment in group.segments for story in segment.stories if level_of(story) == name]
        self.cores = [story for core in group.cores for story in core.stories if story.story_name == name]


def level_of(story: StoryCase) -> str | None:
    return story.wall.pier.level if isinstance(story.wall, PierCase) else story.given.name
