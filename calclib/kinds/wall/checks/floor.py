"""The concrete of a floor that a heavily loaded wall passes through: 11.2.4.2."""

from collections.abc import Sequence

from calclib.aci318 import materials, unconfirmed
from calclib.elements.procedure import Group
from calclib.kinds.wall.case import StoryCase, each_story
from calclib.kinds.wall.layout import outline
from calclib.model.loads import Load
from calclib.model.wall import Story
from calclib.results.fixes import Fix
from calclib.results.work import NotApplicable, Work
from calclib.units.kinds import Kind

CHECKS = Group("materials")


def require_floor_concrete(work: Work, story: Story, A_g: float, loads: Sequence[Load]) -> None:
    concrete = story.concrete
    work.load = max(loads, key=lambda load: load.P_u)
    work.given("the maximum compression, and the gross area", P_u=(work.load.P_u, Kind.FORCE), A_g=(A_g, Kind.AREA))
    work.relies_on(unconfirmed.FLOOR_CONCRETE)
    work(materials.floor_axial_limit, concrete.f_c, A_g)
    if not work.test("P_u", ">", "P_floor"):
        raise NotApplicable("`P_u` does not exceed 0.2 `f_c` `A_g`.")
    work(materials.concrete_within_floor, concrete.f_c)
    required = f"concrete with `f_c` of at least {work.least('f_c_min')} where the wall passes through the floor"
    if concrete.floor_f_c is None:
        work.note(f"Place {required}.")
    else:
        work.keep("f_c_floor", concrete.floor_f_c, Kind.STRESS)
        work.require("f_c_floor", ">=", "f_c_min", f"Place {required}.")


@CHECKS.check(
    each_story,
    "floor_concrete",
    "11.2.4.2",
    "Concrete within the floor",
    "Where `P_u` exceeds 0.2 `f_c` `A_g`, the wall's concrete within the floor must have at least 0.8 of its `f_c`.",
    corrected_by=Fix.CONCRETE,
)
def floor_concrete(work: Work, case: StoryCase) -> None:
    require_floor_concrete(work, case.given, outline(case).area, case.loads)
