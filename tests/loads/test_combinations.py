"""Factored loads from unfactored cases, and the design displacement from an elastic one."""

import pytest
from pytest import approx

from calclib.inputs.problems import InputError
from tests.kinds.builders import around, at_depth, editions, is_2025, load, unit_systems, wall
from tests.support import checked, project_text, read

BUILDING = {"SDS": 1.0, "rho": 1.3}


def case(type, P=0, V=0, M=0, **keys):
    return {"type": type, "P": f"{P} kip", "V": f"{V} kip", "M": f"{M} kip-ft", **keys}


DEAD, LIVE, SNOW, QUAKE = case("D", 600, 10, 100), case("L", 200, 5, 50), case("S", 40), case("E", 30, 200, 8000)


def text(cases, code="ACI 318-19", building=BUILDING, **changes):
    return project_text(code, {"building": building}, **{"loads": None, "cases": cases, **changes})


def loads(cases, code="ACI 318-19", **keys):
    return {each.name: each for each in read(text(cases, code, **keys)).elements[0].stories[0].loads}


@editions
@pytest.mark.parametrize("live", [1.0, 0.5])
def test_axial_force_of_each_combination(code, live):
    kip = 4448.2216152605 if "M" in code else 1000
    companion, principal, seismic = (0.3, 1.0, 0.15) if is_2025(code) else (0.5, 1.6, 0.2)
    heavy, light = (1.2 + 0.2) * 600 + live * 200 + seismic * 40, (0.9 - 0.2) * 600
    expected = [
        *((P, False) for P in (1.4 * 600, 720 + 1.6 * 200 + companion * 40, 720 + live * 200 + principal * 40)),
        *((P + sign * 1.3 * 30, True) for P in (heavy, light) for sign in (1, -1)),
    ]
    built = loads([DEAD, LIVE, SNOW, QUAKE], code, building={**BUILDING, "live_factor": live}).values()
    found = [(each.P_u / kip, each.seismic) for each in built]
    for P, is_seismic in expected:
        assert (approx(P), is_seismic) in found


@pytest.mark.parametrize(
    ("name", "D", "L", "E"),
    [
        ("1.4D+L+1.3E", 1.4, 1, 1.3),
        ("1.4D+L-1.3E", 1.4, 1, -1.3),
        ("0.7D+1.3E", 0.7, 0, 1.3),
        ("0.7D-1.3E", 0.7, 0, -1.3),
    ],
)
def test_only_the_earthquake_reverses(name, D, L, E):
    found = loads([DEAD, LIVE, {**QUAKE, "M_out": "20 kip-ft"}])[name]
    assert (found.V_u / 1000, found.V_uEh / 1000) == approx((10 * D + 5 * L + 200 * E, 200 * E))
    assert (found.M_u / 12_000, found.M_u_out / 12_000) == approx((100 * D + 50 * L + 8000 * E, 20 * E))


def test_gravity_cases_add_and_earthquakes_stay_apart():
    found = loads([DEAD, case("D", 100, name="SDL"), case("E", V=200, name="EX"), case("E", V=50, name="EY")])
    assert found["1.4D"].P_u == approx(1.4 * 700_000)
    assert [found[f"0.7D+1.3{name}"].V_uEh for name in ("EX", "EY")] == approx([1.3 * 200_000, 1.3 * 50_000])
    assert sum(each.seismic for each in found.values()) == 8


def test_given_loads_are_kept_beside_the_combinations():
    found = loads([DEAD, QUAKE], loads=[load(name="Wind", seismic=False)])
    assert {"Wind", "1.4D", "0.7D-1.3E"} <= set(found)


def test_each_story_combines_its_own_cases():
    stories = [{"name": f"L{P}", "height": "12 ft", "cases": [case("D", P), QUAKE]} for P in (600, 400)]
    project = read(text(None, story=stories))
    found = [{each.name: each.P_u for each in story.loads}["1.4D"] for story in project.elements[0].stories]
    assert found == approx([1.4 * 600_000, 1.4 * 400_000])


def test_only_the_earthquake_shear_is_amplified_in_2025():
    check = checked("ACI 318-25", {"building": BUILDING}, loads=None, cases=[DEAD, LIVE, QUAKE])("shear")
    assert check["V_e"] == approx(1.5 * (0.8 + 0.09 * 48 ** (1 / 3)) * 1.3 * 200 + 1.4 * 10 + 5)


def test_cases_with_no_earthquake_are_incomplete():
    result = checked(loads=None, cases=[DEAD, LIVE])
    assert (result("loads")["status"], result.status) == ("not_checked", "incomplete")


ELASTIC = {"design_displacement": None, "elastic_displacement": "1.5 in"}


@pytest.mark.parametrize(
    ("cases", "keys", "place", "mend"),
    [
        ([LIVE, QUAKE], {}, "key cases", 'type = "D"'),
        ([DEAD, QUAKE], {"building": {"SDS": 1.0}}, "key cases", "SDS and rho"),
        ([DEAD, QUAKE], {"building": {"rho": 1.0}}, "key cases", "SDS and rho"),
        ([DEAD, DEAD, QUAKE], {}, 'case "D", key name', "Give each its own"),
        ([DEAD, QUAKE, QUAKE], {}, 'case "E", key name', "Give each its own"),
        ([DEAD, QUAKE], {"loads": [load(name="1.4D")]}, 'load "1.4D", key name', "Give each its own"),
        ([DEAD, case("W")], {}, "key type", '"E"'),
        ([DEAD, {"type": "E", "P": "0 kip", "M": "1 kip-ft"}], {}, "key V", "missing"),
        ([DEAD], {"building": {"rho": 0.9}}, "key rho", "1"),
        ([DEAD], {"building": {"live_factor": 0.4}}, "key live_factor", "0.5"),
        ([DEAD], {**ELASTIC, "building": {"Cd": 5.0}}, "key elastic_displacement", "Cd and Ie"),
        ([DEAD], {**ELASTIC, "building": {"Ie": 1.0}}, "key elastic_displacement", "Cd and Ie"),
        ([DEAD], {"elastic_displacement": "1 in"}, "key elastic_displacement", "not both"),
    ],
)
def test_faults(cases, keys, place, mend):
    with pytest.raises(InputError) as caught:
        read(text(cases, **keys))
    (problem,) = caught.value.problems
    assert place in problem and mend in problem


@editions
def test_elastic_displacement_is_amplified(code):
    check = wall(code, {"building": {"Cd": 5.0, "Ie": 1.25}}, **ELASTIC)("boundary_drift")
    assert check["drift_demand"] == approx(1.5 * (5 * 1.5 / 1.25) / 576)


@unit_systems
@around("required", False, True, True)
def test_elastic_displacement_decides_the_boundary_element(code, factor, required):
    delta_e = 240 / (600 * 40) * 576 / 1.5 * 1.25 / 5 * factor
    keys = {**ELASTIC, "elastic_displacement": f"{delta_e} in", **at_depth(40)}
    assert wall(code, {"building": {"Cd": 5.0, "Ie": 1.25}}, **keys)("boundary_need")["required"] == required
