"""The comparisons of the verification manual hold, and the committed page shows them."""

import ast
import sys
from dataclasses import replace

import pytest

from tests.support import EDITIONS, ROOT
from tools.verification import agreement, page, published, worked
from tools.verification.__main__ import main
from tools.verification.longhand.sheet import Sheet

COMMITTED = page.read()


@pytest.mark.parametrize("title", published.PUBLICATIONS)
def test_each_published_value_agrees_or_differs_for_its_stated_reason(title):
    values = list(published.PUBLICATIONS[title]())
    assert values
    assert [value for value in values if not value.is_explained] == []


@pytest.mark.parametrize(
    ("ours", "reason", "is_explained"),
    [(2.549, "", True), (2.551, "", False), (2.59, "Why", True), (2.61, "Why", False), (float("nan"), "Why", False)],
)
def test_a_difference_needs_a_reason_and_has_a_limit(ours, reason, is_explained):
    value = published.Value("x", "2.5", ours, reason, limit=0.04)
    assert (value.is_explained, "Unexplained" not in value.cells()[-1]) == (is_explained, is_explained)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("title", worked.CASES)
def test_each_longhand_case_agrees(title, code):
    _, rows = worked.compared(worked.CASES[title], code)
    assert sum(ours is not None for _, ours in rows) >= 6
    assert [(line.name, line.value, ours) for line, ours in rows if not worked.agrees(line, ours)] == []


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("title", worked.CASES)
def test_a_calculator_gives_each_longhand_result_from_the_printed_numbers(title, code):
    for line in worked.compared(worked.CASES[title], code)[0].lines:
        if line.numbers:
            slack = 0.05 if line.unit in ("kip", "kN") else 0  # a sum of large forces that cancel
            assert Sheet(code).let("", f"x = {line.numbers}") == pytest.approx(line.value, rel=3e-4, abs=slack)


def test_the_longhand_cases_import_nothing_of_calclib():
    for path in (ROOT / "tools" / "verification" / "longhand").glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                name = getattr(node, "module", None) or node.names[0].name
                assert name.startswith("tools.verification.longhand") or name.split(".")[0] in sys.stdlib_module_names


def test_the_committed_page_matches_the_program():
    assert page.filled(COMMITTED, page.quick_parts()) == COMMITTED, "Run: python -m tools.verification --quick"
    assert agreement.fingerprint() in COMMITTED["verification.md"], (
        "The section solver has changed. Run: python -m tools.verification"
    )


def test_without_concreteproperties_the_command_says_so_and_keeps_those_figures(tmp_path, monkeypatch, capsys):
    for name in [name for name in sys.modules if name.startswith("tests.section.") and name.endswith("oracle")]:
        monkeypatch.delitem(sys.modules, name)
        monkeypatch.delattr(name, raising=False)
    monkeypatch.setitem(sys.modules, "concreteproperties", None)
    assert main(["--out", str(tmp_path)]) == 0
    said = capsys.readouterr().out
    assert "concreteproperties" in next(line for line in said.splitlines() if "is absent" in line)
    assert "Skipped: the laboratory tests" in said
    assert "No figure has changed" in said
    assert page.read(tmp_path) == COMMITTED


def test_a_disagreement_is_printed_and_fails_the_command(tmp_path, monkeypatch, capsys):
    (right,) = published.etabs_wall()
    monkeypatch.setattr(published, "PUBLICATIONS", {"Wrong": lambda: iter([replace(right, ours=1.1)])})
    assert main(["--quick", "--out", str(tmp_path)]) == 1
    assert "Disagrees: Ratio" in capsys.readouterr().out
    assert "| 1.007 | 1.1000 | +9.24% | **Unexplained** |" in page.read(tmp_path)["verification-appendix.md"]
