"""Whatever a reader is given, it answers with a value or with an error of our own, and never crashes."""

import contextlib
import copy
import datetime
import io
import math
import tomllib
import traceback
import zipfile
from functools import cache
from pathlib import Path

import pytest
import tomli_w
from hypothesis import given
from hypothesis import strategies as st

from calclib import InputError
from calclib.elements.project import check_elements
from calclib.etabs.importer.importing import import_etabs
from calclib.inputs.project import parse_project, read_project
from calclib.inputs.values.bars import BarReader
from calclib.tables.files import read_grids
from calclib.tables.grid import TableError
from calclib.tables.numerals import Numerals
from calclib.units.edition import EDITIONS
from calclib.units.kinds import Kind
from calclib.units.parse import EXAMPLES, parse_quantity
from tests.etabs import exports
from tests.properties.seeded import examples
from tests.support import CASES, ROOT, WALL, merged

PIECES = [*"0159 .,-+/'\"e#@()x½²٣−\t\n\u00a0Ø", "12", "1,250", "e99", "e-99", "inf", "nan", "none", "EF", " at "]
PIECES += ["ft", "in", "mm", "kip", "kN-m", "psi", "deg"]
PLAUSIBLE = ["0", "-1", "0 in", "1e-30 in", "1e30 ft", "0 kip", "1e99 kip", "1e99 kip-ft", "1e-9 psi", "1e12 psi"]
PLAUSIBLE += ["1 #3", "500 #18", "#3 @ 1e9 in", "#3 @ 0.4 in EF", "none", "", " ", "Max", "Top", "L1", "W1", "90 deg"]
TEXT = st.sampled_from(PLAUSIBLE) | st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text(max_size=8)
BYTES = TEXT.map(str.encode) | st.binary(max_size=4)
NUMBER = st.sampled_from([0, -1, 1, 2, 10**9, 0.5, 1e-300, 1e300])
CELL = TEXT | NUMBER | st.sampled_from([True, datetime.date(2024, 1, 2), datetime.time(1, 2), "#REF!", "=A1"])
VALUE = st.recursive(
    CELL | st.sampled_from([math.nan, math.inf]),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["name", "at", "x"]), inner, max_size=2)
    ),
    max_leaves=2,
)


@contextlib.contextmanager
def a_value_or_our_own_message():
    """These readers raise ValueError, which Python's own conversions do too, in words that help no engineer."""
    try:
        yield
    except ValueError as error:
        origin = traceback.extract_tb(error.__traceback__)[-1]
        assert "calclib" in Path(origin.filename).parts and origin.line.startswith("raise "), error


@st.composite
def spoilt(draw, text, noise=TEXT):
    at = draw(st.sampled_from(range(len(text) + 1)))
    return text[:at] + draw(noise) + text[at + draw(st.integers(0, 4)) :]


def near(*texts):
    return TEXT | st.sampled_from(texts).flatmap(spoilt)


@examples(150)
@given(near("28'-6\"", "1 1/2 in", "5,000 psi", "-3.7e4 kip-ft", "280 kgf/cm2"), st.sampled_from(list(EXAMPLES)))
def test_quantities(text, kind):
    for code in EDITIONS:
        for each in (kind, Kind.LENGTH):
            with a_value_or_our_own_message():
                assert math.isfinite(parse_quantity(text, each, code.units))


@examples(150)
@given(near("#5 @ 12 in EF", "(10) #8", "8 25 mm", "2-Ø16 @ 20 cm c/c", "#10 at 1'-0\""), st.sampled_from(EDITIONS))
def test_bars(text, code):
    with a_value_or_our_own_message():
        group = BarReader(code, None).group(text)
        assert 0 < group.area < math.inf
    with a_value_or_our_own_message():
        bars = BarReader(code, None).spaced(text)
        assert 0 < bars.bar.d_b < bars.s < math.inf and bars.curtains in (1, 2)


@examples(100)
@given(st.lists(near("1.250,5", "1,250.5 mm", "1 250 000"), min_size=1, max_size=3), st.sampled_from([",", ";", None]))
def test_numerals_lose_no_digit(texts, delimiter):
    with a_value_or_our_own_message():
        plain = Numerals.of(texts, delimiter).plain(texts[0])
        assert list(filter(str.isdigit, plain)) == list(filter(str.isdigit, texts[0]))


SCHEDULE = [
    ["id", "story", "height", "length (ft)", "thickness", "vertical", "ends.length", "cover", "load", "Pu", "Vu", "Mu"],
    ["", "", "ft", "", "in", "", "in", "in", "", "kip", "kip", "kip-ft"],
    ["W1", "L1", 12.5, 20, 16, "#5 @ 12 in EF", 30, 1.5, "E1", 1250.5, -300, 18000],
    ["W1", "L2", "", "", 12, "", 24, "", "E1", 330, 240, 4500],
]  # fmt: skip
PLAIN_FORCES = [["Wall", "Case", "N (kip)", "V (kip)", "M (kip-ft)", "At"], ["W1", "E", 900, 300, 9000.5, "bottom"]]
COLUMNS = {"element": "Wall", "load": "Case", "P": "N", "V": "V", "M": "M", "location": "At"}
BARE_WALL = merged(WALL, {"loads": None})
LINKS = {
    "schedule": (SCHEDULE, {"schedule": [{"file": "table"}], "defaults": {"fc": "5 ksi", "fy": "60 ksi"}}),
    "ETABS forces": (
        exports.forces(exports.both_ends()),
        {"forces": [{"file": "table", "seismic": ["1.2D+E"]}], "wall": [BARE_WALL]},
    ),
    "plain forces": (
        PLAIN_FORCES,
        {"forces": [{"file": "table", "compression": "positive", "columns": COLUMNS}], "wall": [BARE_WALL]},
    ),
}


@st.composite
def with_spoilt_cells(draw, table):
    rows = copy.deepcopy(table)
    for _ in range(draw(st.integers(1, 2))):
        row = draw(st.sampled_from(range(len(rows))))
        column, change = draw(st.sampled_from(range(len(rows[row]) or 1))), draw(st.integers(0, 9))
        if change == 7:
            rows.insert(row, list(rows[row]))
        elif change == 8:
            del rows[row][column:]
        else:
            rows[row][column : column + 1] = [draw(CELL)]
    return rows


def save(path, tables, as_workbook):
    if as_workbook:  # which can hold no control character
        printable = lambda cell: "".join(filter(str.isprintable, cell)) if isinstance(cell, str) else cell  # noqa: E731
        exports.save_workbook(path, [[list(map(printable, row)) for row in table] for table in tables])
    else:
        path.write_bytes(exports.csv_text([row for table in tables for row in table]).encode())


def assert_checks_or_is_refused(read):
    """What is accepted must also get through the checks."""
    try:
        project = read()
    except InputError as error:
        assert error.problems
        return False
    assert [result.error for result in check_elements(project, project.elements).elements if result.error] == []
    return True


@pytest.mark.parametrize("as_workbook", [False, True], ids=["CSV", "workbook"])
@pytest.mark.parametrize("link", LINKS)
def test_linked_tables(link, as_workbook, tmp_path):
    table, keys = LINKS[link]
    (tmp_path / "project.toml").write_text(tomli_w.dumps({"format": 1, "code": "ACI 318-19", **keys}), encoding="utf-8")

    def is_read(rows):
        save(tmp_path / "table", [rows], as_workbook)
        return assert_checks_or_is_refused(lambda: read_project(tmp_path / "project.toml"))

    @examples(15 if as_workbook else 40)
    @given(with_spoilt_cells(table))
    def whatever_its_cells(rows):
        is_read(rows)

    assert is_read(table)
    whatever_its_cells()


def test_an_etabs_export(tmp_path):
    tables = exports.with_forces([exports.pier(), exports.pier("L2", z=(12, 24))])

    def run(piers, forces):
        save(tmp_path / "piers.csv", [piers], as_workbook=False)
        save(tmp_path / "forces.csv", [forces], as_workbook=False)
        return import_etabs(
            [tmp_path / "piers.csv", tmp_path / "forces.csv"], tmp_path / "project.toml", None, {}, None
        )

    @examples(40)
    @given(with_spoilt_cells(tables[0]), with_spoilt_cells(tables[1]), st.booleans())
    def whatever_its_cells(piers, forces, in_the_forces):
        with contextlib.suppress(InputError):
            assert tomllib.loads((run(tables[0], forces) if in_the_forces else run(piers, tables[1])).text)

    assert "[[wall]]" in run(*tables).text
    whatever_its_cells()


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


@pytest.mark.parametrize("damage", ["CSV", "workbook", "sheet within a workbook"])
def test_the_bytes_of_a_table(damage, tmp_path):
    with zipfile.ZipFile(exports.save_workbook(tmp_path / "table", [SCHEDULE])) as book:
        parts = {name: book.read(name) for name in book.namelist() if "docProps" not in name}  # which hold the time
    sheet = "xl/worksheets/sheet1.xml"
    contents = {
        "CSV": spoilt(exports.csv_text(SCHEDULE).encode(), BYTES),
        "workbook": spoilt(zipped(parts), BYTES),
        "sheet within a workbook": spoilt(parts[sheet], BYTES).map(lambda xml: zipped({**parts, sheet: xml})),
    }

    @examples(40)
    @given(contents[damage])
    def whatever_its_bytes(content):
        try:
            assert read_grids(content, "table")
        except TableError as error:
            assert str(error).startswith("table")

    whatever_its_bytes()


PROJECTS = [*sorted(CASES.glob("*.toml")), ROOT / "examples" / "piers_and_beam.toml"]


def places_in(node, trail=()):
    for key, value in node.items() if isinstance(node, dict) else list(enumerate(node))[:2]:
        yield (*trail, key)
        if isinstance(value, dict | list):
            yield from places_in(value, (*trail, key))


@cache
def tables_of(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


@examples(150)
@given(st.sampled_from(PROJECTS), st.data())
def test_a_project_with_any_value_at_any_key(path, data):
    node = tables = copy.deepcopy(tables_of(path))
    *trail, key = data.draw(st.sampled_from(list(places_in(tables))))
    for step in trail:
        node = node[step]
    if data.draw(st.integers(0, 7)) == 3:
        del node[key]
    else:
        node[key] = data.draw(VALUE)
    assert_checks_or_is_refused(lambda: parse_project(tomli_w.dumps(tables).encode(), "project.toml"))


@examples(60)
@given(st.sampled_from(PROJECTS).flatmap(lambda path: spoilt(path.read_bytes(), BYTES)))
def test_the_bytes_of_a_project(content):
    assert_checks_or_is_refused(lambda: parse_project(content, "project.toml"))
