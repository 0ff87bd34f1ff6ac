"""Concrete and steel: 19.2 and 20.2."""

from pytest import approx

from calclib.aci318 import materials as eq
from tests.aci318.tables import each_edition, table

PSI_PER_MPA = 145.0377


def density(code, number):
    """From kg/m³ to N/mm³, or from pcf to lb/in³."""
    return number * 9.80665e-9 if code.si else number / 1728


@table(
    "w_c, expected",
    ip=[(99.9, 0.75), (100, 0.75), (100.1, 0.75075), (120, 0.9), (133.2, 0.999), (133.4, 1), (135, 1), (135.1, 1)],
    si=[(1599, 0.75), (1600, 0.75), (1601, 0.75247), (1900, 0.893), (2127, 0.99969), (2128, 1), (2160, 1), (2161, 1)],
)
def test_lightweight_factor(code, w_c, expected):
    assert eq.lightweight_factor.value(code, density(code, w_c)) == approx(expected)


@table("w_c, expected", ip=[(134.9, True), (135, True), (135.1, False)], si=[(2159, True), (2160, True), (2161, False)])
def test_which_densities_are_lightweight(code, w_c, expected):
    assert eq.is_lightweight_density(code, density(code, w_c)) is expected


def test_lightweight_factor_by_aggregate():
    assert eq.LAMBDA_BY_AGGREGATE == {"normalweight": 1.0, "sand-lightweight": 0.85, "all-lightweight": 0.75}


@table("Grade, expected", ip=[(60, 3000), (80, 3000), (100, 5000)], si=[(420, 21), (550, 21), (690, 35)])
def test_least_concrete_strength(code, Grade, expected):
    assert eq.least_concrete_strength.value(code, Grade) == approx(expected)


@table("lightweight, f_y, E_s", ip=[(5000, 100_000, 29_000_000)], si=[(35, 690, 200_000)])
def test_fixed_limits_and_modulus(code, lightweight, f_y, E_s):
    assert eq.greatest_lightweight_strength.value(code) == approx(lightweight)
    assert eq.greatest_yield_strength.value(code) == approx(f_y)
    assert eq.steel_modulus.value(code) == approx(E_s)


@table(
    "f_y, expected",
    ip=[
        *[(40_000, 60), (60_000, 60), (420 * PSI_PER_MPA, 60), (61_000, 80), (75_000, 80)],
        *[(550 * PSI_PER_MPA, 80), (80_000, 80), (80_100, 100), (100_000, 100)],
    ],
    si=[
        *[(280, 420), (60_000 / PSI_PER_MPA, 420), (420, 420), (421, 550), (500, 550)],
        *[(550, 550), (551.58, 550), (552, 690), (690, 690)],  # 551.58 MPa is 80 ksi
    ],
)
def test_strength_between_grades_takes_the_higher_grade(code, f_y, expected):
    assert eq.grade(code, f_y) == expected


@each_edition()
def test_concrete_within_a_floor(code):
    assert eq.floor_axial_limit.value(code, 6000, 1200) == approx(1_440_000)
    assert eq.concrete_within_floor.value(code, 6000) == approx(4800)


@table("d_b, expected", ip=[(1.41, 0.75), (1.42, 0.75), (1.425, 1.5)], si=[(35.8, 20), (36, 20), (36.5, 40)])
def test_cover_in_an_interior_wall(code, d_b, expected):
    assert eq.interior_wall_cover.value(code, d_b) == approx(expected)


@table("d_b, expected", ip=[(0.625, 1.5), (0.63, 1.5), (0.635, 2)], si=[(15.9, 40), (16, 40), (16.5, 50)])
def test_cover_in_the_weather(code, d_b, expected):
    assert eq.exposed_cover.value(code, d_b) == approx(expected)


@table("frame, ground", ip=[(1.5, 3)], si=[(40, 75)])
def test_cover_that_holds_for_every_bar(code, frame, ground):
    assert (eq.interior_frame_cover.value(code), eq.cover_against_ground.value(code)) == approx((frame, ground))
