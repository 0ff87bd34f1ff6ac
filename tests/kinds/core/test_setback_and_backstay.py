"""A core's critical section and its shear φ, where the forces or the legs change up the height."""

import pytest
from pytest import approx

from tests.kinds import cores


def story(name, P, V, M, **keys):
    loads = [cores.load(P, Vx=V, My=M, name="Ex"), cores.load(P, Vy=V, Mx=M, name="Ey")]
    return {"name": name, "height": "12 ft", "loads": loads, **keys}


def checked(*stories, **keys):
    return cores.core(cores.C, story=list(stories), orthogonal="not required", **keys)


@pytest.mark.parametrize(
    ("M", "keys", "found"),
    [
        (500, {}, []),
        (7000, {}, ["not_checked"]),
        (7000, {"single_critical_section": True}, ["note"]),
        (7000, {"critical_stories": ["L1", "L2"]}, []),
    ],
)
def test_a_core_that_loses_a_leg_may_yield_there(M, keys, found):
    result = checked(story("L1", 1000, 100, 8000), story("L2", 900, 90, M, legs=cores.L), **keys)
    assert [check["status"] for check in result.all("critical_section")] == found


def test_under_backstay_shear_the_top_of_the_story_sets_the_shear_at_Mn():
    def V_Mn(M_floor):
        stories = story("B1", 1000, -300, M_floor), story("L1", 1000, 200, 8000)
        return checked(*stories, code="ACI 318-19", options={"boundary_method": "stress"})("shear", "B1", "W")["V_Mn"]

    assert V_Mn(2000) == approx(V_Mn(8000)) == approx(2 * V_Mn(16000))


def leg_that_stops():
    """The L loses leg W above L2. Leg S goes on, with gravity alone at its own centroid."""
    gravity = cores.load(560, name="1.4D", seismic=False)
    lower, upper = story("L1", 600, 200, 4000), story("L3", 500, 50, 300, legs=cores.L[1:])
    middle = story("L2", 550, 100, 1500)
    middle["loads"][1] = cores.load(550, Vy=10, Mx=120, name="Ey")
    upper["loads"] = [cores.load(500, Vx=50, My=300, name="Ex"), gravity]
    return cores.core(cores.L, story=[lower, middle, upper], height="36 ft", stories=3)


def test_gravity_from_above_is_moved_to_the_centroid_of_the_section_that_resists_it():
    """Leg W, 208 by 16 in, and a quarter of 12 ft of leg S. The load stands at the middle of leg S."""
    x, y = 576 * 26 / (3328 + 576), 3328 * 96 / (3328 + 576)
    check = leg_that_stops()("flexure", "L2")
    assert (check["M_ux"], check["M_uy"]) == approx((-560 * y / 12, 560 * (60 - x) / 12))


def test_an_earthquake_that_fades_where_its_leg_stops_still_counts_as_given():
    assert leg_that_stops()("load_directions", "L2")["status"] == "note"
