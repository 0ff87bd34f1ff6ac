"""Shared shear (18.10.4.4), coupled walls (18.10.9) and redistribution (18.10.7.5). Expected values are longhand."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    at_least,
    at_most,
    editions,
    is_2025,
    load,
    root_shear,
    story,
    unit_systems,
)
from tests.kinds.coupling_beam.test_scope import FULL, elements
from tests.support import WALL, merged

# As high as it is long, so that its shear is not amplified, and with steel to spare.
SQUAT = merged(WALL, {"height": "20 ft", "stories": 1, "horizontal": "#8 @ 6 in EF", "options": {"shear_phi": "0.60"}})


def line(code, *walls, base=SQUAT, beams=(), piers=(), **keys):
    """W1, W2 and so on, each `base` with its changes, in group G with the beams and piers."""
    walls = [merged(base, {"id": f"W{number}", **changes}) for number, changes in enumerate(walls, start=1)]
    group = {"id": "G", "members": [each["id"] for each in (*walls, *piers, *beams)], **keys}
    tables = {"wall": walls, "pier": list(piers), "coupling_beam": list(beams), "group": [group]}
    return elements(code, building={"height": "48 ft"}, **tables)


def sheared(**shears):
    return {"loads": [load(V=V, M=5000, name=name) for name, V in shears.items()]}


@editions
@at_most
def test_one_segment_may_pass_the_lower_limit_if_the_line_does_not(code, factor, status):
    first, second = root_shear(code, 8, 0.66), root_shear(code, 8, 0.66, fc=4000, A_cv=240 * 12)
    V_1 = 0.6 * first * 1.1
    V_2 = 0.6 * (first + second) * factor - V_1
    result = line(code, sheared(E=V_1), {**sheared(E=V_2), "fc": "4000 psi", "thickness": "12 in"})
    check = result["G"]("shear_group_limit")
    assert (check["V_n_group"], check["ratio"]) == approx((first + second, factor))
    assert [result[id]("shear_group_limit")["status"] for id in ("G", "W1", "W2")] == [status] * 3
    assert result["W1"]("shear")["status"] == "pass"


@unit_systems
def test_a_segment_keeps_its_own_limit_in_a_group(code):
    result = line(code, sheared(E=0.6 * root_shear(code, 10, 0.83) * 1.001), sheared(E=100))
    assert (result["G"].status, result["W1"]("shear")["status"]) == ("pass", "fail")


@pytest.mark.parametrize(
    ("second", "V_e"),
    [({"A": 100, "B": 800}, 300 + 800), ({"B": 800, "A": 100}, 300 + 800), ({"C": 100, "D": 800}, 900 + 800)],
)
def test_loads_add_by_name_or_else_each_at_its_worst(second, V_e):
    assert line("ACI 318-25", sheared(A=900, B=300), sheared(**second))["G"]("shear_group_limit")["V_e"] == approx(V_e)


def test_opposite_signs_do_not_cancel():
    assert line("ACI 318-25", sheared(E=900), sheared(E=-800))["G"]("shear_group_limit")["V_e"] == approx(1700)


@editions
def test_the_shears_are_amplified_before_they_are_added_and_the_least_phi_applies(code):
    if is_2025(code):
        walls, amplification = [{}, {"options": {"shear_phi": "0.60"}}], 1.5 * (0.8 + 0.09 * 48 ** (1 / 3))
    else:
        # So little moment puts the product on its cap.
        walls, amplification = [sheared(E=390), {**sheared(E=390), "options": {"shear_phi": "0.60"}}], 3
    check = line(code, *walls, base=WALL)["G"]("shear_group_limit")
    # The SI twin is 14.4 m high, a little under 48 ft.
    assert (check["V_e"], check["phi"]) == (approx(2 * 390 * amplification, rel=2e-3), 0.6)


@editions
def test_only_2025_credits_a_flange_and_only_to_its_own_segment(code):
    barbell = {**sheared(E=500), "ends": {"width": "32 in"}}
    alpha_sh = 0.7 * (1 + 32 * 30 / 3840) ** 2 if is_2025(code) else 1
    check = line(code, barbell, sheared(E=500))["G"]("shear_group_limit")
    assert check["V_n_group"] == approx((alpha_sh + 1) * root_shear(code, 8, 0.66))


@pytest.mark.parametrize(("keys", "flanges"), [({}, 1), ({"at": "bottom"}, 0)])
def test_loads_from_an_analysis_take_each_segments_weaker_direction(keys, flanges):
    loads = [load(name=name, V=500, M=M) | keys for name, M in (("Max", 5000), ("Min", -5000))]
    walls = [{"loads": loads, side: {"width": "32 in"}} for side in ("left", "right")]
    alpha_sh = 0.7 * (1 + 32 * 30 / 3840) ** 2
    check = line("ACI 318-25", *walls)["G"]("shear_group_limit")
    assert check["V_n_group"] == approx((2 + flanges * (alpha_sh - 1)) * root_shear("ACI 318-25", 8, 0.66))


def stories(**shears):
    return {"loads": None, "story": [story(name, load(V=V, M=5000), height="10 ft") for name, V in shears.items()]}


@unit_systems
def test_each_story_shares_only_among_the_segments_that_reach_it(code):
    result = line(code, {**stories(L1=1400, L2=1400), "stories": 2}, {**stories(L1=500), "height": "10 ft"})
    lower, upper = (result["G"]("shear_group_limit", name) for name in ("L1", "L2"))
    one = root_shear(code, 8, 0.66)
    assert (lower["V_n_group"], upper["V_n_group"]) == approx((2 * one, one))
    assert (lower["status"], upper["status"], result["W1"]("shear_group_limit", "L2")["status"]) == (
        "pass",
        "fail",
        "fail",
    )


@unit_systems
def test_a_pier_joins_the_story_of_its_level(code):
    pier = {
        **{key: WALL[key] for key in ("cover", "fc", "fy", "thickness")},
        **{"id": "P1", "level": "L2", "clear_height": "9 ft", "length": "48 in", "bars": "12 #6"},
        **{"hoops": "#4 @ 6 in", "legs_along": 2, "legs_across": 4, "loads": [load(100, 40, 180)]},
    }
    group = line(code, {**stories(L1=500, L2=500), "stories": 2}, piers=[pier])["G"]
    limits = [group("shear_group_limit", name)["V_n_group"] for name in ("L1", "L2")]
    assert limits == approx([root_shear(code, 8, 0.66), root_shear(code, 8, 0.66, A_cv=(240 + 48) * 16)])


@pytest.mark.parametrize("key", ["loads", "horizontal"])
def test_a_segment_that_cannot_be_checked_lends_nothing(key):
    result = line("ACI 318-25", {}, {key: None})
    for id in ("G", "W1"):
        check = result[id]("shear_group_limit")
        assert check["status"] == "not_checked"
        assert "W2" in check["message"]
        assert key in check["message"]


@editions
@pytest.mark.parametrize(("height", "ip", "si"), [(90, 3, 0.25), (105, 2.5, 0.21), (120, 2, 0.17)])
def test_the_entire_walls_proportions_reach_its_segments(code, height, ip, si):
    result = line(code, {}, wall_height=f"{height} ft", wall_length="60 ft")
    assert result["W1"]("shear")["alpha_c"] == approx(si if "M" in code else ip)


def beams(*spans, **keys):
    """One on each level, with spans in depths."""
    return [
        merged(FULL, {"id": f"B{number}", "level": f"L{number}", "span": f"{36 * span} in", **keys})
        for number, span in enumerate(spans, start=1)
    ]


def coupled(code, beams, *, second=None, **both):
    """The walls have no loads, which the rules for coupling do not use."""
    base = merged(WALL, {"loads": None, "stories": 1, **both})
    return line(code, {}, second or {}, base=base, beams=beams, coupled=True)["G"]


@unit_systems
@at_least
@pytest.mark.parametrize("below", [0, 5])
def test_each_coupled_wall_is_twice_as_tall_as_long_above_its_critical_section(code, below, factor, status):
    second = {"height": f"{below + 40 * factor} ft", "critical_height": f"{below} ft"}
    check = coupled(code, beams(3), second=second)("coupled_walls")
    assert (check["h_wcs_over_l_w"], check["status"]) == (approx(2 * factor), status)


@unit_systems
@at_least
def test_every_coupled_beam_is_at_least_two_depths_long(code, factor, status):
    assert coupled(code, beams(3, 2 * factor), stories=2)("coupled_beams")["status"] == status


@unit_systems
@at_most
def test_a_level_counts_if_its_beams_are_within_five_depths(code, factor, status):
    assert coupled(code, beams(3, 5 * factor), stories=2)("coupled_beams")["status"] == status


@pytest.mark.parametrize(
    ("good", "slender", "levels", "status"),
    [(9, 1, 10, "pass"), (8, 1, 9, "fail"), (8, 2, 10, "fail"), (9, 0, 10, "pass"), (8, 0, 10, "fail")],
)
def test_nine_levels_in_ten_must_count(good, slender, levels, status):
    check = coupled("ACI 318-25", beams(*[3] * good, *[6] * slender), stories=levels)("coupled_beams")
    assert (check["share"], check["status"]) == (approx(good / levels), status)


def test_one_slender_beam_spoils_its_level():
    check = coupled("ACI 318-25", beams(*[3] * 9, 6, level="L1"))("coupled_beams")
    assert (check["share"], check["status"]) == (0, "fail")


@pytest.mark.parametrize(("beam", "wall", "key"), [({"level": None}, {}, "level"), ({}, {"stories": None}, "stories")])
def test_levels_cannot_be_counted_without_their_names_and_number(beam, wall, key):
    check = coupled("ACI 318-25", beams(3, **beam), **wall)("coupled_beams")
    assert check["status"] == "not_checked"
    assert key in check["message"]


@unit_systems
@pytest.mark.parametrize(("changes", "status"), [({"embedment": "30 in"}, "fail"), ({"cover": None}, "not_checked")])
def test_every_coupled_beam_must_be_embedded(code, changes, status):
    first, second = beams(3, 3, embedment="150 in")
    check = coupled(code, [first, merged(second, changes)], stories=2)("coupled_embedment")
    assert check["status"] == status
    assert "B2" in check["message"]


@pytest.mark.parametrize(
    ("beams", "way", "status"), [([FULL], 1, "not_checked"), ([FULL], -1, "note"), ([], 1, "note")]
)
def test_a_coupled_wall_needs_its_axial_force_in_both_directions(beams, way, status):
    loads = [load(900, 100, 4000, "A"), load(400, way * 100, way * 4000, "B")]
    assert line("ACI 318-19", {"loads": loads}, {}, beams=beams)["W1"]("loads")["status"] == status
