"""The workbook that `calclib new --workbook` writes to be filled in."""

import io
from collections.abc import Sequence

import xlsxwriter

from calclib.inputs.schedules.merge import HELP_SHEET

Row = Sequence[str | float | None]

# The headings, the units, and rows that pass.
_SHEETS: dict[str, Sequence[Row]] = {
    "Walls": (
        (
            *("id", "story", "height", "total_height", "design_displacement", "clear_height", "length", "thickness"),
            *("fc", "vertical", "horizontal", "ends.length", "ends.bars", "ends.hoops", "ends.legs_across"),
            "ends.legs_along",
        ),
        (None, None, "ft", "ft", "in", "ft", "ft", "in", "psi", None, None, "in", None, None, None, None),
        ("W1", "L1", 12, 36, 3, 11, 16, 16, 5000, "#5 @ 12 in EF", "#6 @ 12 in EF", 30, "12 #8", "#5 @ 5 in", 5, 3),
        ("W1", "L2"),
        ("W1", "L3"),
    ),
    "Piers": (
        ("id", "story", "clear_height", "length", "thickness", "bars", "hoops", "legs_across", "legs_along", "edge"),
        (None, None, "ft", "in", "in"),
        ("P1", "L1", 9, 36, 16, "10 #7", "#5 @ 4 in", 4, 3, "no"),
    ),
    "Beams": (
        (
            *("id", "story", "span", "depth", "width", "diagonal.bars", "diagonal.layers", "confinement", "hoops"),
            *("legs_vertical", "legs_horizontal"),
        ),
        (None, None, "in", "in", "in"),
        ("CB1", "L1", 60, 36, 16, "4 #9", 2, "full", "#5 @ 5 in", 3, 6),
    ),
    "Loads": (
        ("id", "story", "load", "Pu", "Vu", "Mu", "seismic"),
        (None, None, None, "kip", "kip", "kip-ft"),
        ("W1", "L1", "1.2D+L+E", 900, 300, 8000, "yes"),
        ("W1", "L1", "0.9D+E", 500, 300, 8000, "yes"),
        ("W1", "L1", "1.2D+1.6L", 1100, 10, 200, "no"),
        ("W1", "L2", "1.2D+L+E", 600, 240, 4500, "yes"),
        ("W1", "L2", "0.9D+E", 330, 240, 4500, "yes"),
        ("W1", "L3", "1.2D+L+E", 300, 140, 1700, "yes"),
        ("W1", "L3", "0.9D+E", 160, 140, 1700, "yes"),
        ("P1", "L1", "1.2D+L+E", 150, 50, 225, "yes"),
        ("P1", "L1", "0.9D+E", 80, 50, 225, "yes"),
        ("CB1", "L1", "1.2D+L+E", None, 110, 275, "yes"),
    ),
}
_HELP = (
    "Replace the sample rows with your own, and delete the rows of any kind that you do not have.",
    "Each heading is a key of the project file. Add a column for any other key, such as fy or left.bars.",
    'Row 2 gives each column\'s unit. A cell may have its own, as in "300 mm" or 28\'-6".',
    "Walls: one row for each story, from the bottom up. A blank cell is the same as the story below; "
    "\"none\" takes a value away. height is the story's, and total_height the wall's.",
    "Piers and Beams: one row for each member. An id that is at several stories makes a member at each.",
    "Loads: one row for each factored load. Pu is positive in compression, and a positive Mu compresses the right end.",
    "Leave the reinforcement blank to have `calclib design` propose it.",
    'A column headed "notes" is yours, and is not read.',
)


def starter_workbook() -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bg_color": "#DDE4EC"})
        units = book.add_format({"italic": True, "bg_color": "#DDE4EC", "bottom": 1})
        as_text = book.add_format({"num_format": "@"})  # or Excel makes a date of the story 1-2
        for name, (headings, unit_row, *rows) in _SHEETS.items():
            sheet, unit_row = book.add_worksheet(name), [*unit_row, *[None] * (len(headings) - len(unit_row))]
            for column, text in enumerate(headings):
                is_text = any(isinstance(row[column], str) for row in rows if column < len(row))
                sheet.set_column(
                    column, column, max(len(str(text)) + 2, 14 if is_text else 9), as_text if is_text else None
                )
            sheet.write_row(0, 0, headings, heading)
            sheet.write_row(1, 0, unit_row, units)
            for number, row in enumerate(rows, start=2):
                sheet.write_row(number, 0, row)
            sheet.freeze_panes(2, 2)
        sheet = book.add_worksheet(HELP_SHEET)
        sheet.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        sheet.write_column(0, 0, _HELP)
    return buffer.getvalue()
