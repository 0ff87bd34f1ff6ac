"""Small exports in ETABS's layout, in kip and feet."""

import csv
import io

import tomli_w
from openpyxl import Workbook

from calclib.elements.project import check_elements
from calclib.etabs.importer.importing import import_etabs
from calclib.inputs.project import read_project
from tests.support import WALL, merged

KIP, KIP_FT = 1000, 12000
BARE_WALL = merged(WALL, {"loads": None})
FORCE_HEADINGS = [
    "Story",
    "Pier",
    "Output Case",
    "Case Type",
    "Step Type",
    "Location",
    "P",
    "V2",
    "V3",
    "T",
    "M2",
    "M3",
]
FORCE_UNITS = [""] * 6 + ["kip"] * 3 + ["kip-ft"] * 3


def force(story="L1", pier="W1", case="1.2D+E", at="Bottom", P=-500, V=200, M=4000, **more):
    cells = {"type": "Combination", "step": "", "V3": 0, "T": 0, "M2": 0} | more
    return [story, pier, case, cells["type"], cells["step"], at, P, V, cells["V3"], cells["T"], cells["M2"], M]


def both_ends(**keys):
    return [force(at="Top", **keys | {"M": keys.get("M", 4000) / 2}), force(**keys)]


def forces(rows, member="Pier"):
    headings = [member if heading == "Pier" else heading for heading in FORCE_HEADINGS]
    return [[f"TABLE:  {member} Forces"], headings, list(FORCE_UNITS), *rows]


def pier(story="L1", name="W1", length=240, thickness=16, z=(0, 12), **more):
    cells = {"material": "5000Psi", "angle": 0, "areas": 1, "lines": 0, "x": 0, "y": 0, "top_length": length} | more
    sizes = [length, thickness, cells["top_length"], thickness]
    points = [value for level in z for value in (cells["x"], cells["y"], level)]
    return [story, name, cells["angle"], cells["areas"], cells["lines"], *sizes, cells["material"], *points]


def piers(rows):
    sizes = [f"{size} {end}" for end in ("Bottom", "Top") for size in ("Width", "Thickness")]
    points = [f"CG {end} {axis}" for end in ("Bottom", "Top") for axis in "XYZ"]
    headings = ["Story", "Pier", "AxisAngle", "# Area Objects", "# Line Objects", *sizes, "Material", *points]
    return [["TABLE:  Pier Section Properties"], headings, ["", "", "deg", "", "", *["in"] * 4, "", *["ft"] * 6], *rows]


def spandrels(rows):
    """Each row is a story, a name, the span, depth and width in inches, and the left end's x and z in feet."""
    sizes = [f"{size} {end}" for end in ("Left", "Right") for size in ("Depth", "Thickness")]
    points = [f"CG {end} {axis}" for end in ("Left", "Right") for axis in "XYZ"]
    return [
        ["TABLE:  Spandrel Section Properties"],
        ["Story", "Spandrel", "Length", *sizes, "Material", *points],
        ["", "", *["in"] * 5, "", *["ft"] * 6],
        *(
            [story, name, span, depth, width, depth, width, "5000Psi", x, 0, z, x + span / 12, 0, z]
            for story, name, span, depth, width, x, z in rows
        ),
    ]


def with_forces(pier_rows, *others):
    """The tables of these piers, each with one seismic combination."""
    rows = [row for story, name, *_ in pier_rows for row in both_ends(story=story, pier=name)]
    return [piers(pier_rows), forces(rows), *others]


def save_workbook(path, tables, names=None):
    book = Workbook()
    book.remove(book.active)
    for number, table in enumerate(tables):
        sheet = book.create_sheet(names[number] if names else f"Sheet{number + 1}")
        for row in table:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path)
    return path


def csv_text(table, delimiter=",", decimal="."):
    text = io.StringIO()
    rows = ([str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in table)
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def imported(folder, tables, code=None, confirm=False, **units):
    """Imports the tables, and writes project.toml beside them."""
    export = save_workbook(folder / "export.xlsx", tables)
    result = import_etabs([export], folder / "project.toml", code, units, None, is_confirmed=confirm)
    (folder / "project.toml").write_text(result.text, encoding="utf-8")
    return result


def linked(folder, table, wall=None, top=None, **keys):
    """Reads the passing wall W1, with its loads in a linked table."""
    (folder / "forces.csv").write_text(csv_text(table), encoding="utf-8")
    keys = merged({"file": "forces.csv", "seismic": ["1.2D+E"]}, keys)
    document = {"format": 1, "code": "ACI 318-19", "forces": [keys], "wall": [merged(BARE_WALL, wall or {})]}
    (folder / "project.toml").write_text(tomli_w.dumps(merged(document, top or {})), encoding="utf-8")
    return read_project(folder / "project.toml")


def status(project):
    return check_elements(project, project.elements).status


def edited(folder, old="", new=""):
    """The project in the folder, after an edit."""
    path = folder / "project.toml"
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return read_project(path)


def in_kip(loads):
    return {load.name: (load.P_u / KIP, load.V_u / KIP, load.M_u / KIP_FT) for load in loads}


def said(statements, element=None):
    return " ".join(each.text for each in statements if each.element == element)
