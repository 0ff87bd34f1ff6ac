"""The notebook of laboratory tests, on a made-up workbook of the compilation's layout."""

import statistics

import nbformat
import pytest
from pytest import approx

from tests.etabs.exports import save_workbook
from tools.verification import laboratory
from tools.verification.__main__ import main

# With no web bars, only the ends' steel counts: 600 mm² at each, centered 50 mm from the face.
SLENDER = {"Paper No": "Made up", "Specimen": "slender", "hw": 3000, "lw": 1000, "tw": 100, "fc": 25, "rv": 0}
SLENDER |= {"fyv": 400, "rh": 0.005, "fyh": 400, "rl": 0.06, "fyl": 400, "N": 499.8, "tf": 100, "hf": 100, "M/Vlw": 3}
SLENDER |= {"P/Agfc": 0.2, "Ag": 100_000, "v_test": 120, "failure_mode": 3}
SQUAT = {**SLENDER, "Paper No": "", "Specimen": "squat", "hw": 500, "M/Vlw": 0.5, "rv": 0.01, "fyv": 300}
SQUAT |= {"tf": 400, "Ag": 160_000, "v_test": 495, "failure_mode": 1}
WALLS = [
    SLENDER,
    SQUAT,
    {**SQUAT, "Specimen": "exchanged", "tf": 100, "hf": 400, "v_test": 297},
    {**SQUAT, "v_test": ""},
    {**SQUAT, "fyl": "-"},
    {**SQUAT, "rh": 0},
    {**SQUAT, "tw": 49},
    {**SQUAT, "N": 9000},
]


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    table = [list(SLENDER), *(list(wall.values()) for wall in WALLS)]
    return laboratory.run(save_workbook(tmp_path_factory.mktemp("wall's tests") / "walls.xlsx", [table]))


def test_the_strengths_are_the_longhand_ones(found):
    strengths = {(row["Specimen"], row["Edition"][-2:]): row for row in found["strengths"]}
    # With c = 284 mm all the bars yield.
    a = (499_800 + 0.85 * 25 * 600) / (0.85 * 25 * 100)
    M_n = 0.85 * 25 * 100 * a * (1000 - a) / 2 + (2 * 400 - 0.85 * 25) * 600 * 450
    for year in ("19", "25"):
        assert strengths["slender", year]["V_flexure"] == approx(M_n / 3000 / 1000, rel=1e-5)
        assert strengths["slender", year]["V_shear"] == approx((0.17 * 5 + 2) * 100)
        assert strengths["exchanged", year]["V_flexure"] == strengths["squat", year]["V_flexure"]
        assert strengths["squat", year]["V_shear"] == approx((0.25 * 5 + 2) * 100)
    assert found["largest_difference"] < 1e-3


def test_the_summary_and_the_walls_left_out(found):
    (shear,) = (row for row in found["summary"] if (row["Mode"], row["Edition"]) == ("Shear", "ACI 318M-19"))
    ratios = [495 / 325, 297 / 325]
    assert (shear["Walls"], shear["Mean"], shear["Under_1"]) == (2, approx(statistics.mean(ratios)), 0.5)
    assert shear["Scatter"] == approx(statistics.stdev(ratios) / statistics.mean(ratios))
    assert list(found["left_out"].values()) == [1] * 5
    assert "| Shear | ACI 318M-19 | 2 | 1.22 | 1.22 | 0.35 | 50% |" in laboratory.section(found)


def test_another_workbook_is_refused_in_plain_words(tmp_path, capsys):
    other = save_workbook(tmp_path / "other.xlsx", [[["hw", "lw"], [1, 2]]])
    with pytest.raises(SystemExit, match="2"):
        main(["--quick", "--wall-tests", str(other), "--out", str(tmp_path)])
    assert "other.xlsx: the first sheet lacks the columns Paper No, Specimen, tw" in capsys.readouterr().err
    assert not (tmp_path / "verification.md").exists()


def test_the_notebook_is_committed_without_the_data():
    assert not any(cell.get("outputs") for cell in nbformat.read(laboratory.NOTEBOOK, as_version=4).cells)
