"""The orthogonal combinations of a core. Expected values are longhand."""

import pytest
from pytest import approx

from calclib.elements.checker import case_of
from calclib.elements.procedure import run_all
from calclib.kinds.core.checks.scope import CHECKS
from tests.kinds.cores import BOX, case, core_project, load

EX, EY = load(1000, 100, 0, 0, 6000, "1.2D+Ex"), load(1000, 0, 80, 2000, 0, "1.2D+Ey")
EIGHT = {(a * x, b * y) for x, y in ((600, 6000), (2000, 1800)) for a in (1, -1) for b in (1, -1)}


def built(*loads, **changes):
    project = core_project(BOX, *loads, **changes)
    return case_of(project, project.elements[0])


def formed(*loads, **changes):
    return [each for each in built(*loads, **changes).critical.all_loads if each.combines]


def moments(loads):
    return {(round(each.M_ux / 12_000), round(each.M_uy / 12_000)) for each in loads}


def status(*loads, **changes):
    (check,) = run_all(CHECKS.only("load_directions"), built(*loads, **changes))
    return check.status.value


def skew(pairs, prefix="E"):
    return [load(1000, y / 60, x / 25, x, y, f"{prefix} {at}") for at, (x, y) in enumerate(sorted(pairs))]


def test_two_earthquakes_make_eight_combinations():
    found = formed(EX, EY)
    assert (len(found), moments(found), found[0].name) == (8, EIGHT, "1.2D+Ex+0.3Ey")
    assert (found[0].P_u, found[0].shear.x, found[0].shear.y) == approx((1e6, 100e3, 24e3))


def test_gravity_is_not_added_again_with_the_other_earthquake():
    pair = load(1300, 0, 80, 2500, 0, "1.2D+Ey"), load(700, 0, -80, -1500, 0, "1.2D-Ey")
    first = formed(EX, *pair)[0]
    assert (first.P_u, first.M_ux) == approx((1090e3, 600 * 12_000))


def test_cases_are_combined_with_their_redundancy_factor():
    cases = [case("D", 1000), case("E", 0, 100, 0, 0, 6000, name="Ex"), case("E", 50, 0, 80, 2000, 0, name="Ey")]
    found = {each.name: each for each in formed(cases=cases)}
    assert moments(found.values()) == {(round(1.3 * x), round(1.3 * y)) for x, y in EIGHT}
    one = found["0.7D+1.3Ex-0.39Ey"]
    assert (len(found), one.P_u, one.earthquake_shear.y) == (16, approx(680_500), approx(-31_200))
    assert status(cases=cases) == "note"


def test_a_leg_with_its_own_shear_also_takes_its_share_of_the_other_earthquake():
    core = built({**EX, "Vu_legs": {"S": "70 kip", "N": "-30 kip"}}, {**EY, "Tu": "0 kip-ft"})
    shears = {leg.given.id: {x.label: x.V_u / 1000 for x in leg.critical.all_loads} for leg in core.legs}
    assert [shears[leg]["1.2D+Ey+0.3Ex"] for leg in "SEN"] == approx([21, 40, -9])


def test_a_whole_set_is_left_as_it_is():
    assert (formed(*skew(EIGHT)), status(*skew(EIGHT))) == ([], "note")


@pytest.mark.parametrize(
    "half", [[(600, 6000), (2000, 1800)], [(600, 6000), (2000, -1800)], [(2000, 6000), (-2000, 6000)]]
)
def test_half_a_set_waits_for_the_engineer(half):
    assert status(*skew(half)) == "not_checked"
    assert [status(*skew(half), orthogonal=key) for key in ("included", "not required")] == ["note"] * 2


def test_light_gravity_needs_its_own_set():
    assert status(*skew(EIGHT, "1.2D+E"), *skew([(600, 6000)], "0.9D+E")) == "not_checked"


@pytest.mark.parametrize(("across", "outcome"), [(14.9, "note"), (15, "not_checked"), (15.1, "not_checked")])
def test_a_load_is_one_earthquake_if_its_shear_is_along_an_axis(across, outcome):
    assert status({**EX, "Vuy": f"{across} kip"}, EY) == outcome


def test_a_complete_set_with_no_named_pairs_is_not_taken_apart():
    loads = [load(1000 + 50 * s, s * x, s * y, 25 * s * y, 60 * s * x, f"C{x}{y}{s + 1}")
             for x, y in ((100, 0), (0, 80)) for s in (1, -1)]  # fmt: skip
    assert status(*loads, loads_are_complete=True) == "not_checked"


def test_the_engineer_may_state_that_none_is_needed():
    assert (formed(EX, EY, orthogonal="not required"), status(EX, EY, orthogonal="not required")) == ([], "note")


@pytest.mark.parametrize(("V", "outcome"), [(19.9, "not_checked"), (20, "note"), (20.1, "note")])
def test_an_incidental_load_is_not_the_other_earthquake(V, outcome):
    assert status(EX, load(1000, 0, V, 300, 0, "1.2D+Ey")) == outcome
    assert status(EX, load(1000, 0, V, 300, 0, "1.2D+Ey"), orthogonal="included") == "note"
