"""Builds a column from its table."""

from dataclasses import replace

from calclib.inputs.problems import Place
from calclib.inputs.setting import Setting
from calclib.kinds.column.keys import ColumnTable
from calclib.kinds.pier import reader as pier
from calclib.kinds.pier.keys import CAGE_REINFORCEMENT
from calclib.kinds.pier.model import Pier


def build_column(table: ColumnTable, setting: Setting, place: Place) -> Pier | None:
    pier.check_cage_keys(table, setting, place)
    if table.cases and (table.overstrength_required or table.loads_have_overstrength):
        if Omega_0 := setting.building.Omega_0:
            setting = replace(setting, building=replace(setting.building, rho=Omega_0))
        elif table.loads_have_overstrength:
            place.report("loads_have_overstrength", "with cases, this needs Omega_0. Add it to [building].")
            setting = replace(setting, building=replace(setting.building, rho=1.0))
    wall = pier.build_segment(table, setting, place)
    if wall is None:
        return None
    return Pier(
        *("column", wall, table.level, "column", False, None),
        loads_have_overstrength=_has_overstrength(table, setting),
        overstrength_required=table.overstrength_required,
        biaxial_shear=table.biaxial_shear,
    )


def _has_overstrength(table: ColumnTable, setting: Setting) -> bool:
    """Factored loads have it only if the engineer says so. Cases have it if they were combined with it."""
    is_combined = bool(table.cases and table.overstrength_required and setting.building.Omega_0)
    return table.loads_have_overstrength or (is_combined and not any(load.seismic for load in table.loads))


READER = replace(
    pier.READER,
    table=ColumnTable,
    build=build_column,
    loading=replace(pier.LOADING, doubts=lambda column: pier.DOUBTS),
    fixable=CAGE_REINFORCEMENT,
    default_id="C1",
    in_group=None,
)
