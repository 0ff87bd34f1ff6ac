"""The design shear, by each edition's own rules."""

import pytest
from pytest import approx

from tests.kinds.builders import (
    TWO_LAYERS,
    around,
    editions,
    editions_19,
    editions_25,
    four_stories,
    is_2025,
    is_si,
    layers,
    load,
    two_layer_moment,
    wall,
)

M_PR = two_layer_moment(2000, fy=75)


def overstrong_by(ratio, V=390):
    return {"layers": TWO_LAYERS, "loads": [load(2000, V, M_PR / ratio)]}


def by_height(code, feet):
    # The SI twin has 300 mm to the foot, and the equation takes true feet.
    return 0.8 + 0.09 * (feet * (300 / 304.8 if is_si(code) else 1)) ** (1 / 3)


@editions_19
@pytest.mark.parametrize(("ratio", "Omega_v"), [(1.2, 1.5), (1.5, 1.5), (1.8, 1.8)])
def test_2019_overstrength_is_the_probable_moment_over_the_demand(code, ratio, Omega_v):
    check = wall(code, **overstrong_by(ratio))("shear_amplification")
    assert (check["M_pr"], check["Omega_v"], check["clause"]) == (approx(M_PR), approx(Omega_v), "18.10.3.1")


@editions_19
@around("Omega_v", 1.0, 1.0, 1.8)
def test_2019_overstrength_starts_above_one_and_a_half_lengths_high(code, factor, Omega_v):
    assert wall(code, height=f"{30 * factor} ft", **overstrong_by(1.8))("shear")["V_e"] == approx(Omega_v * 390)


@editions_19
def test_2019_the_greatest_overstrength_of_any_seismic_load_amplifies_them_all(code):
    loads = [load(2000, 390, 25000), load(2400, -200, -16000, "E2"), load(2400, 10, 100, "W", seismic=False)]
    result = wall(code, layers=TWO_LAYERS, loads=loads, stories=5)
    assert (result("shear_amplification")["load"], result("shear")["load"]) == ("E2", "E1")
    assert result("shear")["V_e"] == approx(two_layer_moment(2400, fy=75) / 16000 * 1.4 * 390)


def test_2019_overstrength_comes_from_the_stronger_direction():
    # With the left end compressed: 12 in2 in tension, 6 in2 in compression, both at 75 ksi.
    block = 2000 + 12 * 75 - 6 * (75 - 4.25)
    M_pr = (block * (120 - block / 68 / 2) + (12 * 75 + 6 * (75 - 4.25)) * 116) / 12
    check = wall(layers=layers((4, 6), (236, 12)), loads=[load(2000, 390, 18000)])("shear_amplification")
    assert (check["Omega_v"], check["reversed"]) == (approx(M_pr / 18000), True)


@editions_19
@pytest.mark.parametrize(
    ("stories", "omega_v"), [(5, 1.4), (6, 1.5), (7, 1.3 + 7 / 30), (14, 1.3 + 14 / 30), (15, 1.8), (30, 1.8)]
)
def test_2019_dynamic_factor_follows_the_story_count(code, stories, omega_v):
    shear = wall(code, stories=stories, **overstrong_by(1.2))("shear")
    assert (shear["omega_v"], shear["V_e"]) == approx((omega_v, 1.5 * omega_v * 390))


@editions_19
def test_2019_tall_stories_count_as_more(code):
    n_s = 0.00028 * 14400 if is_si(code) else 0.007 * 576
    assert wall(code, stories=2)("shear")["omega_v"] == approx(0.9 + n_s / 10)


@editions
@around("amplified", False, True, True)
def test_the_dynamic_factor_starts_at_twice_the_length_high(code, factor, amplified):
    omega_v = by_height(code, 48) if is_2025(code) else 0.9 + 4 / 10
    assert wall(code, height=f"{40 * factor} ft")("shear")["omega_v"] == approx(omega_v if amplified else 1.0)


@editions_19
@pytest.mark.parametrize("ratio", [1.999, 2, 2.001, 5])
def test_2019_design_shear_is_capped_at_three_times(code, ratio):
    assert wall(code, stories=6, **overstrong_by(ratio))("shear")["V_e"] == approx(min(1.5 * ratio, 3) * 390)


@editions_19
def test_2019_a_seismic_load_with_no_moment_takes_the_cap(code):
    assert wall(code, loads=[load(), load(V=100, M=0, name="E2")])("shear")["V_e"] == approx(3 * 390)


@editions_19
def test_2019_amplifies_all_of_the_shear_even_if_its_seismic_part_is_given(code):
    loads = [load(2000, 390, M_PR, Vu_Eh="100 kip")]
    assert wall(code, layers=TWO_LAYERS, loads=loads, stories=5)("shear")["V_e"] == approx(1.5 * 1.4 * 390)


def test_2019_overstrength_by_option_is_taken_at_the_factored_down_axial_strength():
    keys = {"layers": TWO_LAYERS, "loads": [load(2000, 390, 15000)], "options": {"neutral_axis_at": "phiPn"}}
    assert wall(**keys)("shear")["Omega_v"] == approx(two_layer_moment(2000 / 0.9, fy=75) / 15000)


@editions_25
@pytest.mark.parametrize(("feet", "Omega_v"), [(10, 1.0), (20, 1.0), (24, 1.1), (30, 1.25), (40, 1.5), (48, 1.5)])
def test_2025_overstrength_follows_the_slenderness(code, feet, Omega_v):
    check = wall(code, height=f"{feet} ft")("shear_amplification")
    assert (check["Omega_v"], check["clause"]) == (approx(Omega_v), "18.10.3.3")


@editions_25
@pytest.mark.parametrize("feet", [10, 92, 3000])
def test_2025_dynamic_factor_follows_the_height_of_the_building_and_has_no_cap(code, feet):
    omega_v = max(by_height(code, feet), 1.0)
    shear = wall(code, top={"building": {"height": f"{feet} ft"}})("shear")
    assert (shear["omega_v"], shear["V_e"]) == approx((omega_v, 1.5 * omega_v * 390))


@editions_25
@pytest.mark.parametrize(("V", "V_Eh"), [(390, 300), (-390, -300), (390, 450), (390, 0), (50, -300)])
def test_2025_amplifies_only_the_earthquake_part(code, V, V_Eh):
    V_e = abs(1.5 * by_height(code, 48) * V_Eh + (V - V_Eh))
    assert wall(code, loads=[load(V=V, Vu_Eh=f"{V_Eh} kip")])("shear")["V_e"] == approx(V_e)


@editions_25
def test_2025_an_opposing_earthquake_part_does_not_lower_the_shear(code):
    assert wall(code, loads=[load(Vu_Eh="-100 kip")])("shear")["V_e"] == approx(390)


@editions_25
@pytest.mark.parametrize(("ratio", "Omega_v"), [(0.9, 1.0), (1.2, 1.2), (3.5, 3.5)])
def test_2025_overstrength_by_option_is_the_probable_moment_over_the_demand(code, ratio, Omega_v):
    result = wall(code, options={"shear_amplification": "Mpr/Mu"}, **overstrong_by(ratio))
    assert result("shear")["V_e"] == approx(Omega_v * by_height(code, 48) * 390)


@editions_25
def test_2025_an_unbounded_overstrength_is_not_checked(code):
    result = wall(code, options={"shear_amplification": "Mpr/Mu"}, loads=[load(), load(M=0, name="E2")])
    assert (result("shear")["status"], result.status) == ("not_checked", "incomplete")


@editions_25
@pytest.mark.parametrize(("option", "product"), [("Omega_0", 2.5), ("Appendix A", 1.0)])
def test_2025_options_replace_both_factors(code, option, product):
    result = wall(code, top={"building": {"Omega_0": 2.5}}, options={"shear_amplification": option})
    assert result("shear")["V_e"] == approx(product * 390)


@editions
def test_a_load_that_is_not_seismic_is_not_amplified(code):
    shear = wall(code, loads=[load(V=100), load(V=-900, name="W", seismic=False)])("shear")
    assert (shear["load"], shear["V_e"]) == ("W", approx(900))


@editions
def test_a_raised_critical_section_makes_the_wall_less_slender(code):
    check = wall(code, critical_height="20 ft")("shear_amplification")
    expected = (28 / 20, 1.2 if is_2025(code) else 1.0, 1.0)
    assert (check["h_wcs_over_l_w"], check["Omega_v"], check["omega_v"]) == approx(expected)


@editions
def test_the_factors_of_the_critical_story_apply_above_and_below_it(code):
    shears = {"L1": -500, "L2": 390, "L3": 300, "L4": 100}
    moments = {"L1": 9000, "L2": M_PR / 1.8, "L3": 5000, "L4": 1000}
    stories = four_stories(**{name: {"loads": [load(2000, V, moments[name])]} for name, V in shears.items()})
    result = wall(code, height="60 ft", stories=5, critical_story="L2", layers=TWO_LAYERS, **stories)
    product = 1.5 * by_height(code, 48) if is_2025(code) else 1.8 * 1.4
    assert [result("shear", name)["V_e"] for name in shears] == approx([product * abs(V) for V in shears.values()])


def test_2019_a_full_stack_of_stories_counts_itself_from_the_critical_one():
    short = four_stories(**{name: {"height": "10 ft"} for name in ("L1", "L2", "L3", "L4")})
    result = wall(height="40 ft", length="12 ft", stories=None, critical_story="L2", **short)
    assert result("shear", "L2")["omega_v"] == approx(0.9 + 3 / 10)
