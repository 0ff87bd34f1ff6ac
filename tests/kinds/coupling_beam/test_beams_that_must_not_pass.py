"""Beams and groups that look harmless, but that a careless reading would pass."""

from math import cos, radians, tan

import pytest
import tomli_w
from pytest import approx

from calclib.elements.checker import check_element
from tests.kinds.builders import area, around, at_least, at_most, diameter, inset, load, unit_systems
from tests.kinds.coupling_beam.test_scope import CAGED, CONVENTIONAL, FULL, beam, elements
from tests.kinds.group.test_shared_shear_and_coupling import line
from tests.support import merged, read

CODE = "ACI 318-25"
PHI_M_N = 0.9 * (2 * 6 * 60 * cos(radians(18))) * (3 * tan(radians(18)))  # of FULL: both groups about mid-depth


@pytest.mark.parametrize(("wu", "status"), [(None, "not_checked"), ("0 kip/ft", "pass")])
def test_a_conventional_beam_needs_its_gravity_load(wu, status):
    assert beam(CODE, CONVENTIONAL, loads=[load(0, 50, 250)], wu=wu)("shear")["status"] == status


def test_the_need_for_diagonals_is_judged_with_the_earthquake_reversed():
    check = beam(CODE, CONVENTIONAL, span="54 in", loads=[load(0, 130, 200, Vu_Eh="145 kip")])("classification")
    assert (check["V_u"], check["status"]) == (approx(145 + 15), "fail")


def test_a_beam_load_with_no_moment_is_reversed_too():
    assert beam(CODE, FULL, loads=[load(0, 170, 0, Vu_Eh="185 kip")])("shear")["V_u"] == approx(185 + 15)


def test_a_moment_is_at_least_what_its_shear_implies():
    assert beam(CODE, CONVENTIONAL, loads=[load(0, 150, 0, Vu_Eh="150 kip")])("flexure")["M_u"] == approx(150 * 10 / 2)


def test_the_table_of_loads_prints_the_moment_that_its_ratio_is_of():
    loads = [{**load(0, 40, 0, Vu_Eh="40 kip"), "name": "implied"}, {**load(0, 10, -90, Vu_Eh="10 kip"), "name": "own"}]
    project = read(tomli_w.dumps({"format": 1, "code": CODE, "coupling_beam": [{**CONVENTIONAL, "loads": loads}]}))
    (check,) = [each for each in check_element(project, project.elements[0]).result.checks if each.id == "flexure"]
    rows = check.lines[-1].rows
    assert [M_u / 12_000 for _, _, M_u, _, _ in rows] == approx([40 * 10 / 2, 90])
    assert [ratio for *_, ratio in rows] == approx([M_u / phiM_n for _, _, M_u, phiM_n, _ in rows])


def test_a_thin_cover_does_not_lower_the_confinement_of_a_group():
    assert beam(CODE, CAGED, cover="0.75 in")("Ash_vertical")["rho_sh"] == approx(0.3 * (120 / 63 - 1) * 5 / 60)


@around("status", "note", "note", "not_checked")
@pytest.mark.parametrize(("P", "M"), [(0.1 * 16 * 36 * 5, 0), (-0.1 * 12 * 60, 0), (0, PHI_M_N)])
def test_diagonals_are_not_passed_under_actions_that_their_rules_ignore(P, M, factor, status):
    loads = [load(P * factor, way * 50, way * M * factor, f"E{way}") for way in (1, -1)]
    assert beam(CODE, FULL, loads=loads)("diagonal_actions")["status"] == status


def test_a_hole_that_spreads_the_hoops_must_leave_enough_of_them():
    hole = {"at": "36 in", "height": "29 in", "diameter": "5.4 in"}
    check = beam(CODE, FULL, hoops="#4 @ 3.5 in", penetrations=[hole])("penetrations")
    assert (check["status"], check["A_sh_req"]) == ("fail", approx(0.3 * (576 / 429 - 1) * 5 / 60 * 5.9 * 33))


@unit_systems
@at_least
def test_flexural_bars_leave_room_for_the_concrete(code, factor, status):
    width = 2 * inset(code, 8, 4) + 3 * diameter(code, 8) * (1 + factor)
    assert beam(code, CONVENTIONAL, width=f"{width} in")("beam_steel")["status"] == status


@unit_systems
@at_least
def test_layers_of_diagonals_leave_room_for_the_concrete(code, factor, status):
    spacing = f"{(diameter(code, 9) + 1) * factor} in"
    assert beam(code, FULL, diagonal={"layer_spacing": spacing})("diagonal_layout")["status"] == status


@pytest.mark.parametrize(
    "change", [{"legs_vertical": 40}, {"side_bars": "#5 @ 6 in"}, {"side_bars": "#5 @ 18 in EF"}], ids=str
)
def test_legs_must_have_room_and_bars_to_hold(change):
    assert beam(CODE, FULL, side_bars="#5 @ 6 in EF")("leg_spacing")["status"] == "pass"
    assert beam(CODE, FULL, **change)("leg_spacing")["status"] == "fail"


def test_an_over_reinforced_beam_fails_on_strain():
    # Longhand: the top steel yields, so c = (7 × 1.56 × 60 − 4 × 0.79 × 57.45) / (0.85 × 3 × 20 × 0.85).
    check = beam(CODE, CONVENTIONAL, fc="3000 psi", width="20 in", depth="26 in", bottom="7 #11")("beam_strain")
    c = (7 * area(CODE, 11) * 60 - 4 * 0.79 * 57.45) / (0.85 * 3 * 20 * 0.85)
    assert (check["status"], check["eps_t"]) == ("fail", approx(0.003 * (26 - inset(CODE, 11, 4) - c) / c))
    assert beam(CODE, CONVENTIONAL)("beam_strain")["status"] == "pass"


def test_a_line_of_walls_is_checked_with_the_earthquake_reversed():
    result = line(CODE, {"loads": [load(V=1100, M=5000, Vu_Eh="1190 kip")]}, {"loads": [load(V=1480, M=5000)]})
    assert result["G"]("shear_group_limit")["V_e"] == approx(1190 + 90 + 1480)


def test_a_wall_with_no_seismic_load_lends_nothing():
    result = line(CODE, {}, {"loads": [load(seismic=False)]})
    assert result["W1"]("shear_group_limit")["status"] == "not_checked"


@pytest.mark.parametrize(
    ("partner", "status"),
    [
        ({}, "pass"),
        ({"level": "L1"}, "fail"),
        ({"diagonal": {"angle": "40 deg"}}, "not_checked"),
        ({"loads": [load(0, 10, 30, seismic=False)]}, "not_checked"),
    ],
)
def test_a_beam_sheds_shear_only_to_a_sound_partner_above_or_below(partner, status):
    over = merged(FULL, {"level": "L1", "level_number": 1, "loads": [load(0, 210, 630)]})
    other = merged(FULL, {"id": "CB2", "level": "L2", "level_number": 2, **partner})
    group = {"id": "G", "members": ["CB1", "CB2"], "redistribute": True}
    assert elements(CODE, coupling_beam=[over, other], group=[group])["CB1"]("shear")["status"] == status


def test_beam_bars_must_develop_within_the_walls_that_they_couple():
    def embedment(length):
        walls = [{"length": length, "height": "48 ft"}] * 2
        return line(CODE, *walls, beams=[merged(FULL, {"level": "L1"})], coupled=True)["G"]("coupled_embedment")

    assert (embedment("108 in")["status"], embedment("132 in")["status"]) == ("fail", "pass")  # they need 124 in


@unit_systems
@at_most
def test_given_layers_must_fit_in_their_groups_hoops(code, factor, status):
    spacing = (7 - 2 * diameter(code, 5) - diameter(code, 9)) * factor
    assert beam(code, CAGED, diagonal={"layer_spacing": f"{spacing} in"})("diagonal_layout")["status"] == status


def test_given_layers_within_a_groups_hoops_decide_the_embedment():
    assert beam(CODE, CAGED, diagonal={"layer_spacing": "2.5 in"})("embedment")["c_b"] == approx(2.5 / 2)


@pytest.mark.parametrize(
    ("base", "keys", "word"),
    [
        (CONVENTIONAL, {"stirrups": "#4 @ 12 in"}, "stirrups"),
        (FULL, {"stirrups": "#4 @ 12 in"}, "stirrups"),
        (FULL, {"wu": "2 kip/ft"}, "wu"),
    ],
)
def test_a_key_that_does_not_count_is_named(base, keys, word):
    assert word in beam(CODE, base, **keys).warnings
    assert beam(CODE, base).warnings == beam(CODE, CAGED).warnings == ""


def test_the_probable_moment_is_sought_between_the_axial_forces():
    def probable(*forces):
        loads = [load(P, way * 50, way * 250, f"E{P}, {way}") for P in forces for way in (1, -1)]
        return beam(CODE, CONVENTIONAL, loads=loads)("shear")["M_pr"]

    assert probable(0, 1600) >= probable(800) > max(probable(0), probable(1600))


@pytest.mark.parametrize("keys", [{}, {"seismic": False}], ids=str)
def test_a_greater_shear_does_not_bring_back_the_concrete_for_a_lesser_one(keys):
    weak = {"span": "170 in", "width": "24 in", "fc": "10 ksi", "hoops": "#3 @ 5 in", "legs_vertical": 2}
    weak |= {"top": "5 #7", "bottom": "5 #7", "wu": "0.5 kip/ft"}
    check = beam(CODE, CONVENTIONAL, **weak, loads=[load(0, 40, 280), load(0, 150, 300, "E2", **keys)])("shear")
    assert (check["V_c"], check["status"]) == (0, "fail")
