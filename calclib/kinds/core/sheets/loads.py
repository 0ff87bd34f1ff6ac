"""A core's loads, which act about both axes, as tables."""

from calclib.kinds.core.case import CoreCase
from calclib.model.core_loads import CoreLoad
from calclib.model.text import literal
from calclib.results.lines import Cell, Column
from calclib.sheets.load_choice import LoadChoice
from calclib.sheets.load_tables import LOAD_DIGITS, load_tables
from calclib.units.kinds import Kind

_COLUMNS = (
    *(Column(f"`{name}`", Kind.FORCE) for name in ("P_u", "V_ux", "V_uy")),
    *(Column(f"`{name}`", Kind.MOMENT) for name in ("M_ux", "M_uy", "T_u")),
    Column("Shear given for legs"),
)


def core_loads(case: CoreCase, choice: LoadChoice) -> str:
    def cells(load: CoreLoad) -> tuple[Cell, ...]:
        shears = (f"{literal(leg)} {case.code.units.text(V, Kind.FORCE, LOAD_DIGITS)}" for leg, V in load.shear.legs)
        return load.P_u, load.shear.x, load.shear.y, load.M_ux, load.M_uy, load.shear.twist, ", ".join(shears)

    levels = [(story.story_name, story.all_loads, story.plan.cases) for story in case.stories]
    return load_tables(case, levels, choice, _COLUMNS, cells)
