"""Builds a pier or a column from its table."""

from dataclasses import replace

from calclib.inputs.inheritance import overlay
from calclib.inputs.loads import Setting
from calclib.inputs.problems import Place
from calclib.inputs.schema.shared import EndTable
from calclib.kinds.pier.keys import ColumnTable, PierTable
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall.keys import SectionKeys, WallKeys
from calclib.kinds.wall.reader import assemble_wall, check_whole_wall
from calclib.kinds.wall.story_reader import build_story, require_keys
from calclib.model.bars import SpacedBars


def build_pier(table: PierTable | ColumnTable, setting: Setting, place: Place) -> Pier | None:
    require_keys(table, ("id", "clear_height"), setting, place)
    if table.bars and table.layers:
        place.report("bars", "give the vertical steel as bars or as layers, not both.")
    if isinstance(table, PierTable):
        check_whole_wall(table, table.clear_height, setting, place)
        if table.edge is False and table.edge_bars:
            place.report("edge_bars", "the pier is not at an edge. Take out this key, or edge = false.")
    elif table.cases and (table.overstrength_required or table.loads_have_overstrength):
        if Omega_0 := setting.building.Omega_0:
            setting = replace(setting, building=replace(setting.building, rho=Omega_0))
        elif table.loads_have_overstrength:
            place.report("loads_have_overstrength", "with cases, this needs Omega_0. Add it to [building].")
            setting = replace(setting, building=replace(setting.building, rho=1.0))
    legs = table.legs_along
    in_pairs = table.bars or any(layer.bars and layer.bars.count > 1 for layer in table.layers or ())
    if legs == 1 and (in_pairs or (table.vertical and table.vertical.curtains == 2)):
        place.report("legs_along", "a single leg serves only one curtain of vertical bars. Use closed hoops.")
    horizontal = SpacedBars(table.hoops.bar, table.hoops.s, legs) if table.hoops and legs else None
    keys = overlay(SectionKeys(), table).model_copy(update={"horizontal": horizontal})
    cage = overlay(EndTable(), table).model_copy(update={"hoops": None, "legs_along": None} if legs == 1 else {})
    story = build_story(keys, table, None, 0.0, None, setting, place, cage=cage)
    if story is None or table.id is None or table.clear_height is None:
        return None

    frame = overlay(WallKeys(), table).model_copy(update={"single_critical_section": False})
    wall = assemble_wall(frame, table.id, table.description, table.clear_height, [story], 0, ())
    if isinstance(table, PierTable):
        edge = True if table.edge_bars else table.edge
        return Pier("pier", wall, table.level, table.method, edge, table.edge_bars, biaxial_shear=table.biaxial_shear)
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
