"""Each fault of a coupling beam or a group gets one message, which names the element, the key and the mend."""

import pytest
import tomli_w

from calclib.inputs.problems import InputError
from tests.kinds.coupling_beam.test_scope import CAGED, CONVENTIONAL, FULL
from tests.support import WALL, merged, read

LOAD = FULL["loads"][0]
HOLE = {"at": "36 in", "height": "29 in", "diameter": "3 in"}
MEMBERS = {
    "wall": [WALL, {**WALL, "id": "W2"}],
    "coupling_beam": [{**FULL, "id": f"CB{number}", "level": f"L{number}"} for number in (1, 2, 3)],
}


def project(code="ACI 318-25", **tables):
    return read(tomli_w.dumps({"format": 1, "code": code, **tables}))


def problem(code="ACI 318-25", **tables):
    with pytest.raises(InputError) as caught:
        project(code, **tables)
    (only,) = caught.value.problems
    return only


@pytest.mark.parametrize(
    ("base", "changes", "place", "mend"),
    [
        *((FULL, {key: None}, f"key {key}", "missing") for key in ("span", "depth", "width", "fc", "fy")),
        (FULL, {"span": 6}, "key span", "has no unit"),
        (FULL, {"span": "-6 ft"}, "key span", "greater than zero"),
        (FULL, {"hoop": "#5 @ 5 in"}, "key hoop", 'Did you mean "hoops"?'),
        (FULL, {"hoops": "#5 @ 5 in EF"}, "key hoops", "two curtains"),
        (FULL, {"legs_vertical": 1}, "key legs_vertical", "2"),
        (FULL, {"confinement": "diagonal"}, "key confinement", 'Did you mean "diagonals"?'),
        (FULL, {"cover": "7.375 in"}, "key cover", "fill the beam"),
        (FULL, {"top": "3 #8"}, "key top", "Take out one kind"),
        (FULL, {"diagonal": {"bars": None}}, "key diagonal", "give the bars"),
        (FULL, {"diagonal": {"layers": None}}, "key diagonal", "their layers"),
        (FULL, {"diagonal": {"bars": "6 #99"}}, "key diagonal.bars", "there is no #99"),
        (FULL, {"diagonal": {"layers": 7}}, "key diagonal.layers", "more layers than bars"),
        (FULL, {"diagonal": {"angle": 18}}, "key diagonal.angle", "has no unit"),
        (FULL, {"diagonal": {"angle": "0 deg"}}, "key diagonal.angle", "greater than zero"),
        (FULL, {"diagonal": {"angle": "90 deg"}}, "key diagonal.angle", "outside the range"),
        (FULL, {"diagonal": {"layer_spacing": "1 in"}}, "key diagonal.layer_spacing", "center to center"),
        (CAGED, {"diagonal": {"width": "3.5 in"}}, "key diagonal.bars", "do not fit"),
        (CAGED, {"diagonal": {"depth": "3.5 in"}}, "key diagonal.bars", "do not fit"),
        (CONVENTIONAL, {"top": "15 #8"}, "key top", "do not fit"),
        (CONVENTIONAL, {"bottom": "2 #8", "bar_layers": 3}, "key bottom", "bar_layers"),
        (CONVENTIONAL, {"wu": "-1 kip/ft"}, "key wu", "zero or more"),
        (CONVENTIONAL, {"wu": "1 kip"}, "key wu", "is a force"),
        (FULL, {"penetrations": [HOLE, {**HOLE, "at": "72 in"}]}, "penetration 2", "outside the beam"),
        (FULL, {"penetrations": [{**HOLE, "height": "36 in"}]}, "penetration 1", "outside the beam"),
        (FULL, {"penetrations": [merged(HOLE, {"diameter": None})]}, "diameter", "missing"),
        (FULL, {"loads": [merged(LOAD, {"Vu": None})]}, 'load "E1", key Vu', "missing"),
        (FULL, {"loads": [LOAD, LOAD]}, 'load "E1", key name', "Give each its own"),
        (FULL, {"loads": [{**LOAD, "seismic": False, "Vu_Eh": "9 kip"}]}, "key Vu_Eh", "not seismic"),
    ],
)
def test_a_fault_in_a_beam(base, changes, place, mend):
    message = problem(coupling_beam=[merged(base, changes)])
    assert message.startswith('project.toml: coupling_beam "CB1"')
    assert place in message
    assert mend in message.partition(place)[2]


def test_none_takes_away_inherited_diagonals():
    beams = [{**CONVENTIONAL, "diagonal": "none"}]
    (beam,) = project(defaults={"diagonal": FULL["diagonal"]}, coupling_beam=beams).elements
    assert (beam.diagonals, beam.top.count) == (None, 4)


@pytest.mark.parametrize(
    ("keys", "key", "mend"),
    [
        ({}, "members", "missing"),
        ({"members": []}, "members", "1"),
        ({"members": ["W1", "CB11"]}, "members", 'Did you mean "CB1"?'),
        ({"members": ["W1", "G"]}, "members", "is a group"),
        ({"members": ["W1", "W1"]}, "members", "listed twice"),
        ({"members": ["CB1", "CB2"]}, "members", "nothing to check"),
        ({"members": ["W1", "CB1"], "redistribute": True}, "redistribute", "at least two coupling beams"),
        ({"members": ["W1", "CB1"], "coupled": True}, "coupled", "at least two walls"),
        ({"members": ["W1", "W2"], "coupled": True}, "coupled", "the coupling beams"),
        ({"members": ["W1", "W2"], "coupled": "perhaps"}, "coupled", "true or false"),
        ({"members": ["W1"], "wall_height": "60 ft"}, "wall_length", "together"),
        ({"members": ["W1"], "wall_length": "60 ft"}, "wall_height", "together"),
    ],
)
def test_a_fault_in_a_group(keys, key, mend):
    place, _, message = problem(**MEMBERS, group=[{"id": "G", **keys}]).partition(f"key {key}: ")
    assert place == 'project.toml: group "G", '
    assert mend in message


@pytest.mark.parametrize("code", ["ACI 318-19", "ACI 318M-19"])
def test_redistribution_is_refused_in_2019(code):
    group = {"id": "G", "members": ["CB1", "CB2"], "redistribute": True}
    assert "key redistribute: 18.10.7.5 is a provision of ACI 318-25" in problem(code, **MEMBERS, group=[group])


@pytest.mark.parametrize(
    ("first", "second", "keys"),
    [(["W1", "W2"], ["W2"], {}), (["CB1", "CB2"], ["CB2", "CB3"], {"redistribute": True})],
)
def test_a_member_lends_its_strength_to_one_group_only(first, second, keys):
    message = problem(**MEMBERS, group=[{"id": "A", "members": first, **keys}, {"id": "B", "members": second, **keys}])
    assert f'group "B", key members: "{second[0]}" already shares its force in group "A"' in message


def test_a_beam_may_be_in_a_coupled_line_and_in_a_stack():
    groups = [
        {"id": "Line", "members": ["W1", "W2", "CB1", "CB2"], "coupled": True},
        {"id": "Stack", "members": ["CB1", "CB2"], "redistribute": True},
    ]
    assert [group.id for group in project(**MEMBERS, group=groups).groups_of("CB1")] == ["Line", "Stack"]


def test_the_entire_wall_is_no_lower_than_its_segments():
    group = {"id": "G", "members": ["W1"], "wall_height": "47 ft", "wall_length": "60 ft"}
    assert "cannot be lower" in problem(**MEMBERS, group=[group])
