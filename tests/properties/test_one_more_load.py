"""One more load never mends a failure or lowers a ratio, but for five exceptions, each of which is shown here."""

from dataclasses import replace

import pytest
from hypothesis import assume
from hypothesis import strategies as st

from tests.kinds import cores
from tests.kinds.builders import load, stack, story
from tests.properties.members import by_place, for_members, loads, with_each_reversed
from tests.support import Checked, checked, project_of


def makes_a_load_incidental(more):
    return any(entry["topic"] == "Incidental loads" for entry in more["basis"])


def reaches_an_overstrength_of_1_5(member, fewer, more):
    if member.keys.get("options", {}).get("shear_amplification") != "Mpr/Mu":
        return False
    before, after = (Checked(each).all("shear_amplification")[0]["values"].get("Omega_v") for each in (fewer, more))
    return bool(before and after and before["value"] < 1.5 <= after["value"])


def gave_way_to_a_special_boundary(place, checks):
    id, story, end = place
    need = checks.get(("boundary_need", story, end), {}).get("values", {})
    return id.startswith(("ties_", "edge_hooks")) and need.get("required", {}).get("value")


def may_now_count_the_other_ends_hoops(place, fewer, more):
    id, story, end = place
    if id != "boundary_length" or not end.endswith((" start", " end")):
        return False
    leg, side = end.split()
    other = ("boundary_need", story, f"{leg} {'start' if side == 'end' else 'end'}")
    return [checks[other]["values"]["required"]["value"] for checks in (fewer, more)] == [False, True]


@for_members()
def test_one_more_load_never_mends_a_failure_or_lowers_a_ratio(member, data):
    member = member.with_loads(with_each_reversed)
    extra = with_each_reversed([data.draw(loads(member.kind, "extra"))])
    loaded = member.loads[data.draw(st.integers(0, len(member.loads) - 1))]
    fewer = member.checked()
    more = replace(member, loads=[[*rows, *extra] if rows is loaded else rows for rows in member.loads]).checked()
    assume(not makes_a_load_incidental(more) and not reaches_an_overstrength_of_1_5(member, fewer, more))

    earlier, after = by_place(fewer), by_place(more)
    for place, before in earlier.items():
        if gave_way_to_a_special_boundary(place, after) or may_now_count_the_other_ends_hoops(place, earlier, after):
            continue
        if before["status"] == "fail":
            assert after[place]["status"] in ("fail", "not_checked"), place
        if before["ratio"] and after[place]["ratio"] is not None:
            assert after[place]["ratio"] >= before["ratio"] * (1 - 2e-4), place


@pytest.mark.parametrize("seismic", [True, False])
def test_a_greater_shear_does_not_give_a_beam_its_concrete_strength_back(seismic):
    beam = {"id": "B", "span": "170 in", "depth": "30 in", "width": "24 in", "cover": "1.5 in", "wu": "2 kip/ft"}
    beam |= {"fc": "10 ksi", "fy": "60 ksi", "top": "5 #7", "bottom": "5 #7", "hoops": "#3 @ 5 in", "legs_vertical": 2}
    beam["loads"] = [load(0, 40, 280), load(0, 150, 300, "More", seismic=seismic)]
    assert project_of(coupling_beam=[beam])["B"]("shear")["status"] == "fail"


def test_a_load_nearly_as_large_the_other_way_takes_the_place_of_the_reversal():
    lighter_on_the_right = {"right": {"bars": "12 #5"}}
    one_way = [load(P=300, V=200, M=12000)]
    fewer = checked(loads=one_way, **lighter_on_the_right)("flexure")
    more = checked(loads=[*one_way, load(P=300, V=-180, M=-10800, name="E2")], **lighter_on_the_right)("flexure")
    assert more["ratio"] == pytest.approx(0.9 * fewer["ratio"])


def test_a_much_greater_load_makes_the_first_incidental():
    slight = [load(V=20, M=700)]
    fewer, more = checked(loads=slight), checked(loads=[*slight, load(name="E2")])
    assert fewer("shear")["Omega_v"] > 10 * more("shear")["Omega_v"]


def test_a_load_that_calls_for_a_special_boundary_lifts_the_rules_for_an_ordinary_end():
    light = [load(P=500, V=300, M=12000)]
    fewer, more = checked(loads=light), checked(loads=[*light, load(name="E2")])
    assert (fewer("boundary_need")["required"], fewer("ties_spacing")["status"]) == (False, "pass")
    assert (more("boundary_need")["required"], more("ties_spacing")["status"]) == (True, "not_applicable")


def test_a_load_that_makes_a_legs_other_end_special_lets_its_hoops_count():
    keys = {
        "height": "26 ft",
        "fc": "4000 psi",
        "ends": {"length": "98 in", "bars": "20 #6"},
        "detailed_analysis": True,
    }
    first = cores.load(3000, 100, -345, -14400, 4300)
    fewer, more = (
        cores.core(cores.C, *rows, **keys) for rows in ([first], [first, cores.load(5000, Mx=-18000, name="F")])
    )
    assert [each("boundary_need", end="S start")["required"] for each in (fewer, more)] == [False, True]
    assert [each("boundary_length", end="S end")["status"] for each in (fewer, more)] == ["fail", "pass"]


def test_a_load_that_raises_the_overstrength_to_1_5_raises_phi():
    keys = {"code": "ACI 318-25", "options": {"shear_amplification": "Mpr/Mu"}, "horizontal": "#5 @ 12 in EF"}
    base, upper = load(V=300, M=20000), story("L2", load(V=520, M=5000))
    fewer, more = (
        checked(**stack(story("L1", *rows), upper), **keys)("shear", "L2")
        for rows in ([base], [base, load(V=300, M=19500, name="E2")])
    )
    assert fewer["Omega_v"] < 1.5 < more["Omega_v"]
    assert [(each["phi"], each["status"]) for each in (fewer, more)] == [(0.6, "fail"), (0.75, "pass")]
