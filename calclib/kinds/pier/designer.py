"""How a pier is designed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calclib.design.advice import Advice
from calclib.design.designer import Designer, Request
from calclib.design.edits import member_edits
from calclib.design.remedies import Remedy, larger, stronger, thicker
from calclib.design.weight import weight_from
from calclib.inputs.editing.edits import Edit
from calclib.kinds.pier.cage_search import design_pier
from calclib.kinds.pier.model import Pier
from calclib.kinds.pier.reinforcement import pier_keys
from calclib.kinds.wall.design.procedures import procedures_to_meet
from calclib.kinds.wall.design.weight import StoryTakeoff
from calclib.model.project import Project
from calclib.model.wall import Story
from calclib.units.compare import at_most, same
from calclib.units.edition import Edition

_USUAL_OVERSTRENGTH = 2.5


def _propose(request: Request) -> list[Edit]:
    project, pier = request.project, request.element
    keys = design_pier(project, pier, procedures_to_meet(request), or_nearest=not request.is_trial)
    return member_edits(project.code, pier, pier_keys(pier), keys)


def _weight(code: Edition, pier: Pier) -> float:
    story, takeoff = pier.wall.critical, StoryTakeoff()
    edge = 2 * takeoff.group(pier.edge_bars) * story.l_w
    return weight_from(code, takeoff.story(story, horizontal_is_hoops=True) * pier.wall.h_w + edge)


def _remedies(code: Edition, stories: Sequence[Story]) -> list[Remedy]:
    (story,), thick = stories, thicker(code, stories)
    fitting = replace(thick, values=[value for value in thick.values if at_most(value, story.l_w)])
    return [
        *([] if same(story.b_w, story.l_w) else [fitting]),
        stronger(code, stories),
        larger(code, stories, "enlarge to {} each way", lambda each: {"thickness": each.b_w, "length": each.l_w}, 2),
        larger(code, stories, "lengthen to {}", lambda each: {"length": each.l_w}, 2),
    ]


def _with_overstrength(project: Project, tables: Mapping[str, Any]) -> Iterator[Advice]:
    if project.building.Omega_0 is None:
        building = {"building": tables.get("building", {}) | {"Omega_0": _USUAL_OVERSTRENGTH}}
        words = f"give Omega_0 in [building], which limits a pier's shear ({_USUAL_OVERSTRENGTH} was tried)"
        yield Advice(words, tables=building)


DESIGNER = Designer(
    _propose,
    _weight,
    lengths={"l_ext": "hoop_extension"},
    remedies=_remedies,
    other_advice=_with_overstrength,
    larger_may_fail=True,  # its own strength sets its shear
)
