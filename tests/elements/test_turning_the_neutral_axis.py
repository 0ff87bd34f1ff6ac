"""The steps by which the neutral axis is turned, on solutions that are laid down by hand."""

from math import cos, nan, pi, sin

import pytest
from pytest import approx

from calclib.elements.biaxial import BiaxialStrength, Solution, _Turn
from calclib.results.work import NotChecked
from calclib.section.geometry import Rebar
from calclib.section.plan import PlanSection, merged_rings
from tests.aci318.tables import IP19

BEARING = 0.7
DIRECTION = (cos(BEARING), sin(BEARING))


def solution(angle, miss, M=100, phi=0.9):
    return Solution(angle, 10, phi, 0, (M * cos(BEARING + miss), M * sin(BEARING + miss)))


def test_a_solution_is_resolved_along_the_load():
    found = solution(0, 0.3)
    assert (found.bearing(DIRECTION), found.along(DIRECTION)) == approx((0.3, 90 * cos(0.3)))


@pytest.mark.parametrize(("old", "new", "angle"), [(1, 1.4, 1.1), (1.4, 1, 1.3), (2 * pi - 0.05, 0.35, 0.05)])
def test_the_next_angle_is_by_false_position_the_short_way_around(old, new, angle):
    assert _Turn(0, DIRECTION, solution(old, -0.1), solution(new, 0.3)).next_angle == approx(angle)


@pytest.mark.parametrize(("miss", "angle"), [(0.05, 1.1), (-0.05, 1.2 + 0.2 / 7), (0, 1.2)])
def test_an_end_that_is_kept_has_its_miss_halved(miss, angle):
    turn = _Turn(0, DIRECTION, solution(1, -0.1), solution(1.4, 0.3))
    turn.narrow(solution(1.2, miss))
    assert turn.next_angle == approx(angle)


def test_a_trial_with_no_solution_is_never_passed_over():
    with pytest.raises(NotChecked):
        _Turn(0, DIRECTION, solution(1, -0.1), solution(1.4, 0.3)).narrow(solution(1.2, nan))


@pytest.mark.parametrize(("miss", "angle"), [(0.9e-5, 2), (-0.9e-5, 2), (1.1e-5, 1), (-1.1e-5, 1)])
def test_a_turn_that_does_not_align_ends_on_its_weaker_side(miss, angle):
    assert _Turn(0, DIRECTION, solution(1, -0.1, phi=0.7), solution(2, miss, M=90)).result.angle == angle


def test_a_section_may_have_1500_bars():
    def strength(count):
        bars = tuple(Rebar(index % 50 + 0.5, index // 50 + 0.5, 0.01) for index in range(count))
        return BiaxialStrength(IP19, PlanSection(merged_rings([[(0, 0), (50, 0), (50, 40), (0, 40)]]), bars), 5e3, 6e4)

    assert strength(1500).caps.tension_cap == approx(0.9 * 15 * 60_000)
    with pytest.raises(NotChecked, match="more than 1500 bars"):
        strength(1501)
