"""Advice to describe a member as another kind settles the matter: following it never leads back."""

import random

import pytest

from tests.kinds.builders import editions, load, root_shear
from tests.kinds.coupling_beam.test_scope import CONVENTIONAL, FULL, beam, elements
from tests.kinds.pier.test_pier_rules import PIER
from tests.support import WALL, merged

NEAR = (0.999, 1, 1.001)
_CHANCE = random.Random(6)
# Clear height over length, and length over thickness.
SEGMENTS = [
    *((2 * tall, 6 * long) for tall in NEAR for long in NEAR),
    *((2 * tall, 2.5) for tall in NEAR),
    *((_CHANCE.uniform(0.5, 4), _CHANCE.uniform(1.5, 9)) for _ in range(8)),
]
# Span over depth, and shear over that which calls for diagonals.
BEAMS = [
    *((ratio * long, shear) for ratio in (2, 4) for long in NEAR for shear in NEAR),
    *((_CHANCE.uniform(1, 6), _CHANCE.uniform(0.3, 2)) for _ in range(8)),
]


@pytest.mark.parametrize("code", ["ACI 318-19", "ACI 318M-25"])
@pytest.mark.parametrize(("tall", "long"), SEGMENTS)
def test_a_segment_is_a_wall_or_a_pier_and_not_both(code, tall, long):
    size = {"length": "60 in", "clear_height": f"{60 * tall} in", "thickness": f"{60 / long} in", "loads": None}
    wall, pier = merged(WALL, {**size, "ends": None}), merged(PIER, size)
    result = elements(code, building={"height": "48 ft"}, wall=[wall], pier=[pier])
    is_pier = tall >= 2 and long <= 6
    assert ("Enter it as a [[pier]]" in result["W1"]("classification")["message"]) == is_pier
    assert ("Enter it as a [[wall]]" in result["P1"]("classification")["message"]) != is_pier


@editions
def test_a_beam_that_is_refused_as_one_kind_is_accepted_as_the_other(code):
    for ratio, shear in BEAMS:
        V = root_shear(code, 4, 0.33, A_cv=16 * 36) * shear
        keys = {"span": f"{36 * ratio} in", "depth": "36 in", "width": "16 in", "loads": [load(0, V, 9)]}
        refused = [beam(code, base, **keys)("classification")["status"] == "fail" for base in (FULL, CONVENTIONAL)]
        assert refused == [ratio >= 4, ratio < 2 and shear >= 1]


def test_a_slender_beam_is_not_sent_to_diagonals_for_a_hole_or_a_stack():
    hole = {"at": "60 in", "height": "15 in", "diameter": "3 in"}
    slender = {**CONVENTIONAL, "id": "CB2", "penetrations": [hole]}
    group = {"id": "G", "members": ["CB1", "CB2"], "redistribute": True}
    result = elements("ACI 318-25", coupling_beam=[FULL, slender], group=[group])
    assert "Move the holes out of this beam" in result["CB2"]("penetrations")["message"]
    assert "Take it out of the group" in result["G"]("redistribution")["message"]
