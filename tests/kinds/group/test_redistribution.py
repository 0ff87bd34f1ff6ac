"""Redistribution among coupling beams at adjacent levels: 18.10.7.5. Expected values are longhand."""

import random

import pytest
from pytest import approx

from tests.kinds.builders import at_least, at_most, editions_25, load, story
from tests.kinds.coupling_beam.test_diagonal import diagonal_strength
from tests.kinds.coupling_beam.test_scope import CONVENTIONAL, FULL, elements
from tests.support import WALL, merged

CODE = "ACI 318-25"


def stack(code, *demands, numbers=range(1, 99), names=(), last=None, stories=None):
    """Beams two depths long, each under this multiple of its design strength. `stories` are those of a wall."""
    phiV_n, beams = 0.85 * diagonal_strength(code), []
    for index, demand in enumerate(demands):
        keys = {"id": f"B{index + 1}", "loads": [load(0, phiV_n * demand, 3 * phiV_n * demand)]}
        keys |= {"level": names[index]} if names else {"level_number": numbers[index]} if numbers else {}
        beams.append(merged(FULL, keys))
    beams[-1] = merged(beams[-1], last or {})
    groups = [{"id": "G", "members": [beam["id"] for beam in beams], "redistribute": True}]
    walls = [merged(WALL, {"loads": None, "story": [story(name) for name in stories]})] if stories else []
    groups += [{"id": "Line", "members": ["W1", "B1"]}] if stories else []
    return elements(code, building={"height": "48 ft"}, wall=walls, coupling_beam=beams, group=groups)


def outcomes(result, beam="B1"):
    return result["G"]("redistribution")["status"], result[beam]("shear")["status"]


@editions_25
@at_most
def test_a_beam_sheds_at_most_a_fifth_of_its_shear(code, factor, status):
    result = stack(code, factor / 0.8, 0.5)
    assert (outcomes(result), result["B2"]("shear")["status"]) == ((status, status), "pass")


@editions_25
@at_most
def test_a_beam_and_those_above_and_below_it_carry_all_their_shear(code, factor, status):
    result = stack(code, 0.1, 0.9, 1.2, 3 * factor - 2.1, 0.1)
    assert result["G"]("redistribution")["SigmaphiV_n"] == approx(3 * 0.85 * diagonal_strength(code))
    assert outcomes(result, "B3") == (status, status)


@at_most
def test_two_beams_do_not_both_count_on_the_one_between_them(factor, status):
    assert outcomes(stack(CODE, 1.1, 3 * factor - 2.2, 1.1)) == (status, status)


@pytest.mark.parametrize("demands", [(1.1, 1.0, 0.1), (1.1, 1.05, 0.1)])
def test_shear_is_not_passed_on(demands):
    assert outcomes(stack(CODE, *demands)) == ("fail", "fail")


def test_a_beam_is_not_failed_for_a_shortage_far_away():
    result = stack(CODE, 1.1, 0.85, 0.95, 1.0, 1.2)
    assert [result[id_]("shear")["status"] for id_ in ("B1", "B5")] == ["pass", "fail"]


def test_the_sums_agree_with_placing_each_excess_in_turn():
    chance, seen = random.Random(5), set()
    for _ in range(25):
        numbers = sorted(chance.sample(range(7), 6))
        demands = [chance.choice([0.71, 0.83, 0.94, 1.05, 1.13]) for _ in numbers]
        spare = {number: 1 - demand for number, demand in zip(numbers, demands, strict=True)}
        for number in numbers:
            for near in (number - 1, number + 1):
                if (moved := min(-spare[number], spare.get(near, 0))) > 0:
                    spare[number], spare[near] = spare[number] + moved, spare[near] - moved
        seen.add(expected := "pass" if min(spare.values()) > -1e-9 else "fail")
        assert stack(CODE, *demands, numbers=numbers)["G"]("redistribution")["status"] == expected
    assert seen == {"pass", "fail"}


@pytest.mark.parametrize(
    ("levels", "status"),
    [
        ({"numbers": [0, -1]}, "pass"),
        ({"numbers": [1, 3]}, "fail"),
        ({"numbers": [2, 2]}, "fail"),
        ({"numbers": None}, "not_checked"),
        ({"last": {"level_number": None}}, "not_checked"),
        ({"names": ["L2", "L3"]}, "not_checked"),
        ({"names": ["L2", "L30"]}, "fail"),
        ({"names": ["L9", "Roof"]}, "not_checked"),
        ({"names": ["L2", "L3"], "stories": ["L1", "L2", "L3", "L4"]}, "pass"),
        ({"names": ["L2", "L3"], "stories": ["L1", "L2", "Mezzanine", "L3"]}, "fail"),
        ({"names": ["L12", "L14"], "stories": ["L11", "L12", "L14", "L15"]}, "pass"),
        ({"names": ["L4", "L5"], "stories": ["L1", "L2", "L3", "L4"]}, "not_checked"),
    ],
)
def test_levels_must_be_known_to_be_adjacent(levels, status):
    result = stack(CODE, 1.1, 0.5, **levels)
    assert outcomes(result) == (status, status)
    assert result["B1"]("shear")["message"].startswith("Missing input: level_number") == (status == "not_checked")


def test_beams_that_fall_short_together_fail_whatever_their_levels():
    assert outcomes(stack(CODE, 1.1, 0.95, numbers=None)) == ("fail", "fail")


def test_a_stack_that_sheds_nothing_needs_no_levels_and_says_so():
    check = stack(CODE, 0.5, 1.0, numbers=None)["G"]("redistribution")
    assert (check["status"], check["ratio"], "none is redistributed" in check["message"]) == ("pass", approx(1), True)


@editions_25
@at_least
def test_every_beam_that_shares_is_at_least_two_depths_long(code, factor, status):
    assert outcomes(stack(code, 1.1, 0.5, last={"span": f"{72 * factor} in"})) == (status, status)


def test_nothing_is_shed_outside_a_stack():
    V = 1.1 * 0.85 * diagonal_strength(CODE)
    assert elements(CODE, coupling_beam=[{**FULL, "loads": [load(0, V, 3 * V)]}])["CB1"]("shear")["status"] == "fail"


def test_a_gravity_shear_is_not_shed():
    loads = [load(0, 50, 150), load(0, 1.1 * 0.85 * diagonal_strength(CODE), 150, name="G", seismic=False)]
    assert stack(CODE, 0.3, 0.3, last={"loads": loads})["B2"]("shear")["status"] == "fail"


@pytest.mark.parametrize(
    "last", [{"loads": None}, {"diagonal": None, "top": CONVENTIONAL["top"], "bottom": CONVENTIONAL["bottom"]}]
)
def test_a_beam_with_no_loads_or_no_diagonals_takes_no_share(last):
    assert outcomes(stack(CODE, 1.1, 0.5, last=last)) == ("not_checked", "not_checked")
