"""A pier as the checks see it: a wall of one story."""

from calclib.aci318 import web
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall.case import Steps, StoryCase, WallCase
from calclib.model.project import Project
from calclib.units.compare import at_most


class PierCase(WallCase):
    def __init__(self, project: Project, pier: Pier, steps: Steps) -> None:
        super().__init__(project, pier.wall, steps)
        self.pier = pier
        story = self.critical.given
        self.by_column_rules = self.is_frame_member = pier.method == "column" or at_most(
            web.elongation.value(self.code, story.l_w, story.b_w), 2.5
        )


def pier_of(case: StoryCase) -> PierCase:
    assert isinstance(case.wall, PierCase)
    return case.wall
