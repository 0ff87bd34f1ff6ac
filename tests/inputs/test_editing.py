import random
import tomllib

import pytest

from calclib.inputs.editing.edits import Edit, edit_tables, edit_text, replace_values
from tests.support import ROOT, merged

TEXT = """\
format = 1  # top

[[wall]]
id = "W1"
description = '''
[[wall]]
id = "W2"
'''
vertical = "#5 @ 12 in EF"   # by the architect
ends = { length = "24 in", bars = '8 #7' }
left.bars = "6 #7"

[wall.right.flange]
width = "8 ft"

# The lobby
[[wall.story]]
name = "L1"
loads = [
  # the worst
  { name = "E", Pu = "1 kip" },
]

# A pier between the walls
[[pier]]
id = 7

[[wall]]
id = "W2"
story = [
  { name = "L1", ends.bars = "4 #5", epoxy = true },  # low
  { name = "L2" },
]
"""


def edited(key, value, id="W1", story=None, note="", kind="wall", text=TEXT):
    return edit_text(text, [Edit(kind, id, story, key, value, note)])


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        ({"key": "vertical", "value": "#6"}, '"#5 @ 12 in EF"', '"#6"'),
        ({"key": "vertical", "value": "#5 @ 12 in EF", "note": "new"}, "architect", "architect; new"),
        ({"key": "vertical", "value": None}, 'vertical = "#5 @ 12 in EF"   # by the architect\n', ""),
        ({"key": "ends.length", "value": "2'-6\""}, '"24 in"', '"2\'-6\\""'),
        ({"key": "ends.length", "value": None}, 'length = "24 in", ', ""),
        ({"key": "ends.legs_along", "value": 2, "note": "new"}, "#7' }", "#7', legs_along = 2 }  # new"),
        ({"key": "left.length", "value": "3 ft"}, '"6 #7"\n', '"6 #7"\nleft.length = "3 ft"\n'),
        ({"key": "right.bars", "value": "4 #5"}, '"6 #7"\n', '"6 #7"\nright.bars = "4 #5"\n'),
        ({"key": "right.flange.hoops", "value": "#4"}, '"8 ft"\n', '"8 ft"\nhoops = "#4"\n'),
        ({"key": "ends.bars", "value": "4 #5", "story": "L1"}, '"L1"\n', '"L1"\nends = { bars = "4 #5" }\n'),
        ({"key": "edge", "value": True, "id": "7", "kind": "pier"}, "id = 7\n", "id = 7\nedge = true\n"),
        ({"key": "fc", "value": "5 ksi", "id": "W2", "story": "L2"}, '"L2" }', '"L2", fc = "5 ksi" }'),
        ({"key": "fc", "value": None, "id": "W9"}, "", ""),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_nothing_but_the_key_changes(edit, old, new, newline):
    assert edited(**edit, text=TEXT.replace("\n", newline)) == TEXT.replace(old, new, 1).replace("\n", newline)


def test_an_element_of_a_schedule_gets_a_table_that_overrides_it():
    text = edit_text(
        "format = 1", [Edit("wall", 'W "3"', "L2", "ends.bars", "4 #5"), Edit("wall", 'W "3"', None, "fc", 5)]
    )
    assert tomllib.loads(text)["wall"] == [
        {"id": 'W "3"', "fc": 5, "story": [{"name": "L2", "ends": {"bars": "4 #5"}}]}
    ]


def test_a_new_story_goes_under_its_own_wall():
    first, second = tomllib.loads(edited("fc", "5 ksi", story="L9"))["wall"]
    assert ([each["name"] for each in first["story"]], len(second["story"])) == (["L1", "L9"], 2)
    assert tomllib.loads(edited("fc", "5 ksi", "W2", "L9"))["wall"][1]["story"][2] == {"name": "L9", "fc": "5 ksi"}


def test_an_inline_story_keeps_its_comment_and_its_dotted_keys():
    text = edited("ends.hoops", "#4", "W2", "L1")
    assert '{ name = "L1", ends = { bars = "4 #5", hoops = "#4" }, epoxy = true },  # low' in text


def test_a_whole_table_can_be_replaced_and_begun_again():
    text = edited("right", "none")
    assert tomllib.loads(text)["wall"][0]["right"] == "none"
    assert tomllib.loads(edited("right.bars", "4 #5", text=text))["wall"][0]["right"] == {"bars": "4 #5"}


def test_a_note_cannot_break_out_of_its_comment():
    assert tomllib.loads(edited("fc", "5 ksi", note="a\nfy = 1"))["wall"][0].keys().isdisjoint({"fy"})


def test_random_edits_of_an_example_match_the_same_edits_of_its_tables():
    text, pick = (ROOT / "examples" / "office_building.toml").read_text(encoding="utf-8"), random.Random(1)
    tables, edits = tomllib.loads(text), []
    for number in range(150):
        wall = pick.choice(tables["wall"])
        table = pick.choice([wall, *wall["story"]])
        key = pick.choice(["vertical", "Mu_x", "ends.bars", "left.bars", "left.flange.hoops", "right.flange.width"])
        change = number
        for part in reversed(key.split(".")):
            change = {part: change}
        table.update({name: merged(table, change)[name] for name in change})
        edits.append(Edit("wall", wall["id"], table.get("name"), key, number))
    result = edit_text(text, edits)
    assert tomllib.loads(result) == tables
    assert all(line in result for line in text.splitlines() if line.startswith("#"))


ROWS = {
    "inline": 'loads = [\n  { name = "A", Pu = 1 },\n  # the second\n  { name = "B", Pu = 2 },  # heavy\n]\n',
    "tables": '[[wall.loads]]\nname = "A"\nPu = 1\n# the second\n[[wall.loads]]\nname = "B"  # heavy\nPu = 2\n',
}


@pytest.mark.parametrize("form", ROWS)
def test_rows_of_a_list_are_edited_one_at_a_time(form):
    text = f'[[wall]]\nid = "W1"\n{ROWS[form]}[[wall.story]]\nname = "L1"\n'
    changes = [("loads.1.Pu", 5), ("loads.2", {"name": "C", "Vu": 1}), ("loads.0", None), ("loads.1.Vu", None)]
    edits = [Edit("wall", "W1", None, *change) for change in changes]
    result = edit_text(text, edits)
    assert tomllib.loads(result)["wall"][0]["loads"] == [{"name": "B", "Pu": 5}, {"name": "C"}]
    assert tomllib.loads(result) == edit_tables(tomllib.loads(text), edits)
    assert "# the second" in result and "# heavy" in result


def test_a_value_is_replaced_by_its_path_and_interleaved_tables_keep_their_order():
    assert replace_values(TEXT, {("Wall", 1, "story", 1, "name"): "L9"}) == TEXT.replace('"L2"', '"L9"')
