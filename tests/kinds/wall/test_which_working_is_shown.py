"""Thresholds that decide which working a wall's sheets show, and which inputs they need."""

import pytest
from pytest import approx

from tests.kinds.builders import TWO_LAYERS, around, at_depth, four_stories, load, stack, story
from tests.kinds.workings import worked_wall

IP25 = "ACI 318-25"
SPECIAL = {"design_displacement": "40 in"}
BY_STRESS = {"options": {"boundary_method": "stress"}}


def test_a_load_with_no_moment_takes_the_cap_on_overstrength():
    assert worked_wall(loads=[load(M=0)])("shear_amplification")["Omega_v"] == 3


@around("shown", False, False, True)
def test_probable_strength_is_found_only_over_one_and_a_half_lengths_high(factor, shown):
    assert ("M_pr" in worked_wall(height=f"{30 * factor} ft")("shear_amplification")) == shown


@pytest.mark.parametrize("code", ["ACI 318-19", IP25])
@around("status", "note", "not_checked", "not_checked")
def test_the_stories_or_the_buildings_height_are_needed_from_two_lengths_high(code, factor, status):
    result = worked_wall(code, {"height": None}, height=f"{40 * factor} ft", stories=None)
    assert result("shear_amplification")["status"] == status


def test_a_load_that_is_not_seismic_has_factors_of_one():
    check = worked_wall(loads=[load(seismic=False)])("shear")
    assert (check["Omega_v"], check["omega_v"]) == (1, 1)


@pytest.mark.parametrize("keys", [{}, {"Vu_Eh": "300 kip"}])
def test_amplifying_the_whole_shear_is_named_as_a_reading(keys):
    check = worked_wall(IP25, loads=[load(**keys)])("shear")
    gain = 1.5 * (0.8 + 0.09 * 48 ** (1 / 3))
    assert ("Amplified shear" in check.topics, check["V_e"]) == (
        not keys,
        approx(390 + (gain - 1) * (300 if keys else 390)),
    )


def test_gravity_cases_may_stand_beside_the_shears_of_a_nonlinear_analysis():
    cases = [{"type": "D", "P": "500 kip", "V": "0 kip", "M": "0 kip-ft"}]
    result = worked_wall(IP25, {"SDS": 1.0, "rho": 1.0}, cases=cases, options={"shear_amplification": "Appendix A"})
    assert result("shear_amplification")["status"] == "note"


@pytest.mark.parametrize(
    ("rows", "vertical", "s"),
    [
        pytest.param([(3, "1 #8"), (10, "1 #5"), (30, "1 #8")], None, 7, id="nearest of any size"),
        pytest.param([(3, "1 #8"), (10, "1 #5")], None, 7, id="two bars"),
        pytest.param([(3, "1 #8"), (30, "1 #5"), (31, "1 #5")], None, 27, id="others are closer"),
        pytest.param([(3, "1 #8"), (3.9, "1 #5")], None, 0.9, id="very close"),
        pytest.param([(3, "1 #8")], "#8 @ 9 in", 9, id="one placed bar"),
        pytest.param([(3, "1 #8"), (10, "1 #8")], "#8 @ 9 in", 7, id="closer than it is named"),
        pytest.param([(3, "1 #8"), (50, "1 #5")], "#5 @ 9 in", 47, id="another web bar"),
    ],
)
def test_a_bar_develops_at_its_distance_to_the_nearest_other(rows, vertical, s):
    layers = [{"at": f"{at} in", "bars": bars} for at, bars in rows]
    check = worked_wall(layers=layers, vertical=vertical, horizontal=None, ends=None)("bar_lengths")
    assert (check["c_side"], check["s"]) == approx((1.5, s))


def test_bars_that_are_only_named_develop_at_their_own_spacing():
    check = worked_wall(layers=TWO_LAYERS)("bar_lengths")
    assert (check["s"], check.steps["l_st"].equation.aliases) == (approx(5.375), {"l_d": "l_d_yield"})


def test_a_lone_bar_has_no_spacing_to_develop_at():
    result = worked_wall(layers=[{"at": "3 in", "bars": "1 #8"}], vertical=None, ends=None)
    assert result("bar_lengths")["status"] == "not_checked"


@pytest.mark.parametrize(("single", "start"), [(True, "For 240 in (20 ft) above the"), (False, "In this story")])
def test_web_crossties_say_how_far_they_reach(single, start):
    assert worked_wall(single_critical_section=single)("web_crossties")["message"].startswith(start)


@pytest.mark.parametrize("support", [None, "other"])
def test_the_footing_is_offered_only_where_the_support_is_not_known(support):
    assert ("into a footing" in worked_wall(support=support)("boundary_support")["message"]) == (support is None)


def by_stress(*shares):
    """Each story's stress is that share of f'c."""
    ends = [[load(share * 5 * 3840, 10, 0, at=at) for at in ("bottom", "top")] for share in shares]
    loads = [story(f"L{level}", *each) for level, each in enumerate(ends, start=1)]
    return worked_wall(**stack(*loads), **BY_STRESS)


@around("required", False, False, True)
def test_only_a_story_over_the_trigger_stress_starts_a_boundary_element(factor, required):
    assert by_stress(0.2 * factor, 0.16)("boundary_need", "L2")["required"] == required


@around("required", False, True, True)
def test_it_runs_on_through_a_story_at_the_release_stress(factor, required):
    assert by_stress(0.21, 0.15 * factor, 0.16)("boundary_need", "L3")["required"] == required


def test_only_a_story_above_the_critical_one_borrows_its_depth():
    result = worked_wall(**SPECIAL, **four_stories())
    below, above = result("boundary_length", "L1"), result("boundary_length", "L2")
    assert ("Hinge zone" in below.topics, "Hinge zone" in above.topics) == (False, True)
    assert above.given["c"] == "the neutral axis depth at this end"


@pytest.mark.parametrize(("c", "b", "is_mean"), [(39, 24, False), (60, (40 * 24 + 20 * 16) / 60, True)])
def test_the_width_is_a_mean_only_where_the_zone_runs_past_the_column(c, b, is_mean):
    P = 4.25 * (min(0.8 * c, 40) * 24 + max(0.8 * c - 40, 0) * 16 - 6)
    ends = {"right": {"length": "40 in", "width": "24 in"}}
    check = worked_wall(**SPECIAL, **ends, layers=TWO_LAYERS, loads=[load(P)])("boundary_drift")
    assert (check["b"], "A_c" in check) == (approx(b), is_mean)


@pytest.mark.parametrize(("keys", "noted"), [({}, False), (BY_STRESS, True)])
def test_the_extent_goes_by_stress_only_under_that_method(keys, noted):
    check = worked_wall(**keys)("boundary_extent")
    assert ("elastic stress" in check["message"], check["clause"] == "18.10.6.3") == (noted, noted)


@pytest.mark.parametrize("code", ["ACI 318-19", IP25])
def test_the_misprint_in_the_drift_equation_is_shown_in_its_own_edition(code):
    assert ("Eq. (18.10.6.2b)" in worked_wall(code, **at_depth(80))("boundary_drift").said) == (code == IP25)
