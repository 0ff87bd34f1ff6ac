"""What an export says besides forces: a wall's displacement, and the sizes that were analyzed."""

import math
from collections.abc import Iterable, Iterator, Sequence

from calclib.etabs.export.forces import Member
from calclib.inputs.disclosures import Disclosures
from calclib.inputs.forces.axes import Axes
from calclib.inputs.forces.link import Link, some_of
from calclib.inputs.problems import Place
from calclib.inputs.reader import Size
from calclib.inputs.schema.shared import StackedTable
from calclib.inputs.setting import Setting
from calclib.model.text import literal
from calclib.tables.data_table import fold
from calclib.units.kinds import Kind
from calclib.units.system import UnitSystem

_ROUNDING = 0.02  # of sizes, between a model and its drawings


def linked_displacement(
    links: Sequence[Link], table: StackedTable, axes: Axes, setting: Setting, said: Disclosures, place: Place
) -> StackedTable:
    """The table with the elastic displacement of its top, unless it has a displacement of its own."""
    links = [link for link in links if link.keys.displacements]
    is_given = table.design_displacement is not None or table.elastic_displacement is not None
    if is_given or not links or sum(table.story_heights) < (1 - _ROUNDING) * (table.height or math.inf):
        return table
    top, found = table.story[-1].name or "", []
    for link in links:
        pier = link.analyzed(axes.member, table.label or table.id or "", top)
        wanted = set(map(fold, link.keys.displacements))
        rows = [row for row in link.forces.displacements if fold(row.story) == fold(top) and fold(row.case) in wanted]
        sizes = [row.along(pier, any_direction=axes.is_biaxial) for row in rows]
        if {fold(row.case) for row in rows} != wanted or None in sizes:
            said.source(
                table.id,
                f'The export does not give the displacement at "{literal(top)}". That needs rows for '
                f"{some_of(link.keys.displacements)}, and the pier's section properties.",
            )
            return table
        found += [(size or 0.0, row.case) for size, row in zip(sizes, rows, strict=True)]
    if setting.building.C_d is None or setting.building.I_e is None:
        Place(place.file, ("[[forces]]",), place.problems).report(
            "displacements", "these are elastic, and need Cd and Ie. Add them to [building]."
        )
        return table
    size, case = max(found)
    said.source(
        table.id,
        f'The elastic displacement, {setting.code.units.text(size, Kind.LENGTH)}, is that of "{literal(case)}" at '
        f'"{literal(top)}" in the export. It is the greatest along the wall, with the turning of the floor.',
    )
    return table.model_copy(update={"elastic_displacement": size})


def size_differences(link: Link, member: Member, label: str, sizes: Iterable[Size], units: UnitSystem) -> Iterator[str]:
    """Forces follow stiffness, so those of another section are an assumption."""
    for story, size, thickness in sizes:
        analyzed = link.analyzed(member, label, story)
        if analyzed is None:
            continue
        checked = (size, thickness or analyzed.thickness)
        if any(abs(a - b) > _ROUNDING * b for a, b in zip(checked, (analyzed.size, analyzed.thickness), strict=True)):
            ours, theirs = (
                " by ".join(units.text(each, Kind.LENGTH) for each in pair)
                for pair in (checked, (analyzed.size, analyzed.thickness))
            )
            yield f'At "{literal(story or "")}" the section checked is {ours}, but the forces are those of {theirs}.'
