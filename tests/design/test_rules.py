import re

import pytest

from calclib.design.proposal import propose
from calclib.inputs.document import parse_document
from calclib.inputs.editing.edits import edit_text
from calclib.inputs.problems import InputError
from tests.design.designs import BARE, load, stories, wall
from tests.support import project_text, read, results_of

WEAK = {"loads": [load(1300, 390, 25000)]}


def fixing(keys, id_="W1"):
    return {"design": {"fixed": {id_: keys}}}


def test_only_the_offices_bars_and_spacings_are_proposed():
    lists = {"web_bars": ["#6"], "main_bars": ["#9"], "hoop_bars": ["#5"], "length_step": "6 in"}
    found = wall(top={"design": lists | {"web_spacings": ["1 ft"], "hoop_spacings": ["100 mm"]}}, **BARE)
    table = found.tables["wall"][0]
    assert found.status == "pass"
    assert (table["vertical"], table["horizontal"], table["ends"]["hoops"]) == (*["#6 @ 12 in EF"] * 2, "#5 @ 100 mm")
    assert table["ends"]["bars"].endswith("#9") and found.element.critical.left.length % 6 == 0


def test_lists_that_are_too_short_are_blamed():
    found = wall(top={"design": {"hoop_spacings": ["8 in"]}}, **BARE)
    assert "take hoop_spacings out of [design]" in found.said


@pytest.mark.parametrize("id_", ["W1", "*"])
def test_fixed_keys_stay_and_the_others_make_up_for_them(id_):
    found = wall(top=fixing(["ends.bars", "ends.length"], id_), loads=[load(900, 390, 22000)])
    assert found.status == "pass"
    assert "vertical" in found.changed and found.changed.isdisjoint({"ends.bars", "ends.length"})


def test_a_key_can_be_fixed_in_one_story():
    found = wall(top=fixing({"L2": ["ends.bars"]}), **stories(24000, 22000, 6000, 2000))
    first, second = found.element.stories[:2]
    assert (found.status, second.left.bars.area) == ("pass", 12 * 0.79)
    assert first.left.bars != second.left.bars


def test_a_fixed_key_that_fails_is_blamed_and_not_changed():
    found = wall(top=fixing(["horizontal"]), horizontal="#4 @ 18 in EF")
    assert (found.outcome, found.tables["wall"][0]["horizontal"]) == ("refused", "#4 @ 18 in EF")
    assert "free what [design] fixes (horizontal)" in found.said


def test_an_element_can_be_fixed_whole():
    found = wall(top=fixing(["all"]), **WEAK)
    assert (found.outcome, found.text) == ("refused", found.given)


@pytest.mark.parametrize(
    ("system", "names"),
    [(None, "#5 #6 #7 #8 #9 #11"), ("US", "#5 #6 #7 #8 #9 #10 #11"), ("soft-metric", "#16 #19 #22 #25 #29 #32 #36")],
)
def test_number_10_is_on_offer_only_when_the_file_says_what_it_is(system, names):
    assert [bar.name for bar in read(project_text(top={"bar_system": system})).design.main_bars] == names.split()


def test_a_soft_metric_project_gets_soft_metric_bars():
    found = wall("ACI 318M-25", {"bar_system": "soft-metric"}, **BARE)
    assert found.status == "pass"
    assert re.fullmatch(r"#1[036] @ \d+ mm", found.tables["wall"][0]["ends"]["hoops"])


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"main_bars": ["#9", "#10"]}, r"key main_bars: #10 is a 1.27 in bar.*bar_system"),
        ({"web_bars": ["five"]}, r'key web_bars: "five" is not a bar size'),
        ({"web_bars": ["#12"]}, r"there is no #12 bar"),
        ({"hoop_bars": []}, r"key hoop_bars: this list must have at least 1"),
        ({"web_spacings": [12]}, r"key web_spacings: .*unit"),
        ({"web_spacing": ["1 ft"]}, r'Did you mean "web_spacings"'),
        ({"greatest_ratio": 4}, r"at most 0.08"),
        ({"fixed": {"W11": ["ends"]}}, r'key fixed.W11: no element with steel has this id. Did you mean "W1"'),
        ({"fixed": {"W1": ["hoops"]}}, r'"hoops" is not a key of its steel. Did you mean "ends.hoops"'),
        ({"fixed": {"W1": "ends"}}, r"give a list of keys"),
        ({"fixed": {"W1": {"L9": ["ends"]}}}, r'there is no story "L9"'),
    ],
)
def test_a_fault_in_the_table_is_named(table, message):
    with pytest.raises(InputError, match=rf"project.toml: \[design\].*{message}"):
        wall(top={"design": table})


def test_one_element_can_be_proposed_for_as_edits():
    text = project_text(**BARE)
    proposal = propose(parse_document(text.encode("utf-8"), "project.toml"), "W1")
    assert (proposal.outcome, proposal.messages) == ("designed", ())
    assert results_of(edit_text(text, proposal.edits))["status"] == "pass"
