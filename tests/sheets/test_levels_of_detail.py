"""What each level of detail works, tabulates and leaves out."""

import re
from dataclasses import replace

import pytest

from calclib.elements.checker import check_element
from calclib.equation.symbols import symbol
from calclib.model.project import Statement
from calclib.pdf.typeset import to_typst
from calclib.results.check import Provision
from calclib.sheets.glossary import BOUNDS, meanings, symbols_in
from calclib.sheets.pages import ElementPages
from tests.equation.test_printed_arithmetic import all_equations
from tests.sheets.markdown import at_level, markdown_of
from tests.sheets.specimens import LONG_LOAD, example, many_loads, stories, tower
from tests.support import EDITIONS, VARIED_WALLS, project_text, read


def text(project, level="standard"):
    return markdown_of(at_level(project, level), project.elements[0])[0]


def under(markdown, title):
    """What follows the last heading that starts so, up to the next of its rank."""
    return re.split(r"\n###? ", markdown.split(f"### {title}")[-1])[0]


def worked_at(markdown, title):
    return re.findall(r"#### Stor\w+ (L\d+(?: to L\d+)?)", under(markdown, title))


def test_the_critical_story_is_worked_and_so_is_the_one_that_governs():
    markdown = text(tower())
    assert worked_at(markdown, "Shear strength") == ["L1"]
    assert worked_at(markdown, "Horizontal web steel") == ["L1 to L6", "L7 to L10"]  # #6 bars, then #5
    assert re.findall(r"^\| (L\d+) \|", under(markdown, "Shear strength"), re.M) == [f"L{n}" for n in range(1, 11)]


def test_a_failure_at_another_story_is_worked_though_the_critical_story_is_worse():
    story = stories(4)
    story[0]["loads"][1]["Mu"], story[2]["loads"][1]["Mu"] = "60000 kip-ft", "30000 kip-ft"
    story[1]["loads"] += [each | {"at": "top"} for each in story[1]["loads"]]
    project = tower(story=story)
    assert worked_at(text(project), "Flexure and axial") == ["L1", "L3"]
    assert under(text(project), "Flexure and axial").count("Add vertical steel at the left end") == 2
    assert worked_at(text(project, "summary"), "Flexure and axial") == ["L1"]


def test_the_full_level_works_every_story_and_cites_nothing():
    markdown = text(tower(story=stories(4)), "full")
    assert worked_at(markdown, "Shear strength") == ["L1", "L2", "L3", "L4"]
    assert not re.search("As above|As under", markdown)


def test_a_summary_works_no_check_that_passes_and_prints_no_empty_section():
    markdown = text(tower(story=stories(4)), "summary")
    assert "**FAIL**" not in markdown
    assert "$$" not in markdown
    assert re.findall(r"#section\[(.*?)\]", to_typst(markdown)) == ["Summary", "Inputs", "Notes for the drawings"]
    assert "Lap at yield" in markdown  # a note points to this schedule


def test_an_id_or_a_kind_may_have_its_own_level():
    def is_worked(**levels):
        return "$$" in text(read(project_text(top={"project": {"levels": levels}})))

    assert [is_worked(wall="summary"), is_worked(pier="summary")] == [False, True]
    assert [is_worked(W1="summary"), is_worked(wall="summary", W1="standard")] == [False, True]


def test_stories_share_a_working_only_if_every_line_of_it_is_the_same():
    story = stories(3)
    story[2]["thickness"] = "14 in"  # 3 b_w changes, though the 18 in limit still governs
    assert worked_at(text(tower(story=story)), "Spacing of web bars") == ["L1 to L2"]


def test_both_ends_are_worked_unless_they_are_built_alike():
    loads = [{"name": n, "Pu": P, "Vu": "300 kip", "Mu": M} for n, P, M in LOPSIDED]

    def ends(**changes):
        markdown = text(read(project_text(loads=loads, loads_are_complete=True, **changes)))
        return re.findall(r"#### (\w+) end", under(markdown, "Neutral axis depth"))

    assert ends() == ["Right"]  # it has the greater axial force
    assert ends(left={"bars": "12 #9"}) == ["Left", "Right"]


LOPSIDED = [("E1", "1300 kip", "14000 kip-ft"), ("E2", "600 kip", "-14000 kip-ft")]


def test_a_step_that_is_cited_is_worked_under_the_check_that_is_named():
    markdown = text(tower())
    cited = re.findall(r"\*As under “(.*?)”\*\n\$\$\n(.*?)\n", markdown)
    assert len(cited) > 5
    for title, values in cited:
        for name, value in (each.split(" = ") for each in values.split(r", \quad ")):
            steps = re.findall(r"\\begin\{aligned\}(.*?)\n\\end\{aligned\}", under(markdown, title), re.S)
            assert any(f"{name} &=" in step and step.endswith(value) for step in steps), (title, name)


def test_of_many_loads_only_those_that_govern_are_listed_and_the_sheets_say_so():
    project = read(project_text(loads=many_loads(160), loads_are_complete=True))
    standard, full = (text(project, level) for level in ("standard", "full"))
    loads = under(standard, "Loads")
    count = int(re.search(r"All 160 loads were checked\. Only the (\d+) that govern", loads)[1])
    assert 2 <= count <= 6
    assert len(re.findall(r"^\| \\\[\d+\\\] \| 1300 \|", loads, re.M)) == count
    number = re.search(rf"\| (\\\[\d+\\\]) \| {re.escape(LONG_LOAD.format(160))} \|", loads)[1]
    assert f"| {number} | 1300 | 120 | 14,321 |" in loads
    assert f"#### Load {number}" in under(standard, "Flexure and axial")
    assert "Of the 160 loads checked" in under(standard, "Shear strength")
    assert LONG_LOAD.format(1) in under(standard, "Shear strength")
    assert under(full, "Loads").count(" | 1300 | ") == under(full, "Shear strength").count("SpecX") == 160


def pages_with(group, project):
    checked = check_element(project, project.elements[0])
    shear = next(check for check in checked.result.checks if check.id == "shear")
    own = replace(shear, provision=Provision("office_rule", group, "Rule 4", "Office shear", "A rule of this office."))
    result = replace(checked.result, checks=(*checked.result.checks, own))
    return ElementPages(project, project.elements[0], replace(checked, result=result))


def test_office_checks_print_once_whether_or_not_the_template_asks_for_them():
    project = read(project_text())
    (unasked,) = pages_with("office", project).unasked_checks()
    assert unasked.text.startswith("## Office checks")
    assert "### Office shear" in unasked.text
    asking = pages_with("office", project)
    assert "### Office shear" in asking.checks("office")[0].text
    assert asking.unasked_checks() == []


def test_many_assumptions_of_the_project_are_only_named_on_an_elements_sheets():
    statements = [Statement(None, f"{key}: Not in the export.") for key in ("fc", "fy", "cover", "height")]
    project = replace(read(project_text()), assumptions=(*statements, Statement("W1", "shape: A rectangle.")))
    assert re.findall(r"\*\*ASSUMED\*\* (.*)", text(project)) == [
        "shape: A rectangle.",
        "For the whole project, as the package's design basis sets out: fc, fy, cover, height.",
    ]


COMMANDS = r"\\(frac|sqrt|left|right|min|max|times|quad|[lg]eq|neq|infty|pi|Sigma|sin|arcsin|arctan)"


def undefined(markdown):
    known = {symbol(name + bound) for name in meanings() for bound in BOUNDS}
    return {each for each in symbols_in(markdown) - known if not re.fullmatch(COMMANDS, each)}


def test_the_glossary_has_every_symbol_of_every_equation():
    names = {name for equation in all_equations() for name in equation.source.kinds}
    assert undefined(" ".join(f"${symbol(name)}$" for name in names)) == set()
    assert undefined("$x_{new} = b$") == {"x_{new}"}


@pytest.mark.parametrize("code", EDITIONS[:2])
def test_the_glossary_has_every_symbol_on_the_sheets(code):
    walls = [read(project_text(code, **changes)) for changes in VARIED_WALLS.values()]
    others = [("piers_and_beam", id_) for id_ in ("P1", "P2", "C1", "CB1", "Line 1")]
    others = others if code == EDITIONS[1] else [("core", "C1"), ("coupled_walls", "CB4"), ("coupled_walls", "Line B")]
    sheets = [*(text(project) for project in walls), *(markdown_of(*example(*each))[0] for each in others)]
    assert undefined("\n\n".join(sheets)) == set()
