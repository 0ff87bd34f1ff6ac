import contextlib
import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from calclib import InputError
from calclib.etabs.export.forces import etabs_force_tables
from calclib.etabs.export.layouts import Export
from calclib.inputs.files import sources
from calclib.inputs.project import read_project
from calclib.tables import delimited
from calclib.tables.files import read_grids
from calclib.tables.grid import TableError, column_letters
from calclib.units.system import INCH_POUND
from tests.etabs.exports import both_ends, csv_text, forces
from tests.support import project_text


def workbook(**cells):
    book, buffer = Workbook(), io.BytesIO()
    for name, value in cells.items():
        book.active[name] = value
    book.save(buffer)
    return buffer.getvalue()


def test_cells_keep_their_place_in_the_sheet():
    (grid,) = read_grids(workbook(C3="x", AB4=2), "a.csv")
    assert (grid.rows[2][2], grid.rows[3][27], grid.where(3, 27)) == ("x", 2, 'a.csv, sheet "Sheet", row 4, column AB')
    assert [column_letters(index) for index in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


def test_a_stray_cell_in_the_far_corner_is_refused():
    with pytest.raises(TableError, match=r'a.xlsx, sheet "Sheet": the table is over the limit'):
        read_grids(workbook(A1=1, XFD1048576=1), "a.xlsx")


def test_a_workbook_that_unpacks_to_a_huge_size_is_refused():
    buffer = io.BytesIO(workbook(A1=1))
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings2.xml", b" " * (51 * 2**20))
    with pytest.raises(TableError, match="unpacks to 51 MB"):
        read_grids(buffer.getvalue(), "a.xlsx")


@pytest.mark.parametrize(
    "content",
    [workbook(A1=1)[:-200], b"PK\x03\x04" + bytes(50), b"\xd0\xcf\x11\xe0" + bytes(600)],
    ids=["cut short", "not a workbook", "an old or locked file"],
)
def test_a_damaged_workbook_is_named(content):
    with pytest.raises(TableError, match=r"a.xlsx: this workbook cannot be opened"):
        read_grids(content, "a.xlsx")


@pytest.mark.parametrize(("limit", "row"), [("MOST_ROWS", b"1\n"), ("MOST_CELLS", b"1,2\n")])
def test_a_text_file_has_limits(monkeypatch, limit, row):
    monkeypatch.setattr(delimited, limit, 5)
    assert len(read_grids(row * 5, "a.csv")[0].rows) == 5
    with pytest.raises(TableError, match=r"a.csv: the table is over the limit"):
        read_grids(row * 6, "a.csv")


def test_a_project_file_has_a_limit(monkeypatch, tmp_path):
    path = tmp_path / "project.toml"
    path.write_bytes(project_text().encode())
    monkeypatch.setattr(sources, "LARGEST_PROJECT_FILE", path.stat().st_size)
    assert len(read_project(path).elements) == 1
    path.write_bytes(path.read_bytes() + b"\n")
    with pytest.raises(InputError, match="the file is over"):
        read_project(path)


def test_an_open_quotation_mark_does_not_swallow_rows():
    with pytest.raises(TableError, match=r"a.csv, row 2: a quotation mark opens a cell"):
        read_grids(b'a,b,c,d\n1,"2,3,4\n5,6,7,8\n', "a.csv")


CLEAN = csv_text(forces(both_ends())).encode()


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.integers(0, len(CLEAN)),
    st.integers(0, 6),
    st.binary(max_size=4) | st.text(',;"\n.-e9', max_size=5).map(str.encode),
)
def test_a_spoilt_table_gives_finite_forces_or_our_own_error(at, lost, noise):
    with contextlib.suppress(TableError):
        export = Export({"a.csv": CLEAN[:at] + noise + CLEAN[at + lost :]}, units={})
        rows = [row for table in etabs_force_tables(export) for row in table.rows(INCH_POUND, {})]
        assert all(abs(value) < float("inf") for row in rows for value in row.effects)
