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
