"""Work that is shared among stories and loads must give each what it would have had alone."""

import gc
import random

import pytest

from calclib.elements.procedure import collector_paused, contenders
from calclib.kinds.wall.boundary import ties
from calclib.kinds.wall.checks import joint
from calclib.model.loads import Load
from tests.kinds.builders import editions, load, stack, story, wall

CHANGES = {
    "thickness": "18 in",
    "length": "19 ft",
    "fc": "6 ksi",
    "fy": "80 ksi",
    "cover": "2 in",
    "vertical": "#6 @ 12 in EF",
    "horizontal": "#4 @ 12 in EF",
    "left": {"bars": "12 #9"},
    "right": {"hoops": "#4 @ 5 in"},
}


@pytest.mark.parametrize("key", CHANGES)
def test_a_story_takes_nothing_from_one_that_is_built_otherwise(key):
    change = {key: CHANGES[key]}
    above = wall(**stack(story("L1"), story("L2", **change)))
    alike = wall(**stack(story("L1", **change), story("L2")))
    for id_ in ("flexure", "neutral_axis", "end_bar_spacing", "web_horizontal_ratio"):
        for end in ("left", "right"):
            assert above(id_, "L2", end) == alike(id_, "L2", end)
    assert above("flexure", "L2")["phiM_n"] != above("flexure", "L1")["phiM_n"] or key == "horizontal"


def test_stories_with_the_same_keys_differ_where_the_effective_flange_does():
    flange = {"left": {"flange": {"actual_width": "30 ft", "thickness": "12 in"}}}
    result = wall(height="24 ft", **flange, **stack(story("L1"), story("L2")))
    areas = [result("axial", name)["A_g"] for name in ("L1", "L2")]
    assert areas == [240 * 16 + 2 * 72 * 12, 240 * 16 + 2 * 36 * 12]


def test_the_contenders_are_the_first_and_the_greatest_of_each_kind():
    loads = [Load(str(index), P, V, 0) for index, (P, V) in enumerate([(0, 1), (1, 9), (0, 2), (0, 5), (1, 3), (0, 5)])]
    assert [each.name for each in contenders(loads, lambda load: load.P_u, lambda load: load.V_u)] == ["0", "1", "3"]


@editions
def test_leaving_out_the_loads_that_cannot_govern_changes_nothing(code, monkeypatch):
    rng = random.Random(code)
    loads = [
        load(rng.choice([-2500, -300, 0, 200, 600]), rng.choice([-300, 0, 150, 300]), 900, f"E{index}", **keys)
        for index in range(16)
        for keys in [rng.choice([{}, {"seismic": False}, {"Vu_Eh": "280 kip"}])]
    ]
    keys = {"height": "30 ft", "loads": [each for each in loads if each["Pu"] != "-2500 kip" or "seismic" in each]}
    few = wall(code, **keys)
    for module in (joint, ties):
        monkeypatch.setattr(module, "contenders", lambda loads, *_: loads)
    assert few("construction_joint")["load"] and few("edge_hooks")["load"]
    assert few.element == wall(code, **keys).element


def test_the_collector_runs_again_after_a_fault():
    with pytest.raises(KeyError), collector_paused():
        assert not gc.isenabled()
        raise KeyError
    assert gc.isenabled()
