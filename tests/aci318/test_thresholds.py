"""Limits that lie within a last digit of another value: each is tested on it, and closely on both sides."""

from pytest import approx

from calclib.aci318 import development, flexure, friction, materials, splices, unconfirmed, web
from tests.aci318.tables import each_edition, table


@table("f_c, expected", ip=[(5999.5, 0.6 + 5999.5 / 15_000), (6000, 1), (6000.5, 1)])
def test_anchor_concrete_factor_stops_growing_at_6000_psi(code, f_c, expected):
    assert development.concrete_strength_factor.value(code, f_c) == approx(expected)


@table(
    "f_c, expected",
    ip=[(3999.5, 0.85), (4000, 0.85), (4000.5, 0.849975), (7999.5, 0.650025), (8000, 0.65), (8000.5, 0.65)],
)
def test_stress_block_factor_falls_between_4000_and_8000_psi(code, f_c, expected):
    assert flexure.stress_block_factor.value(code, f_c) == approx(expected)


@table(
    "c_side, d_b, expected",
    ip=[(5.99, 1, 1.25), (6, 1, 1), (6.01, 1, 1), (8.45, 1.41, 1.25), (9, 1.409, 1), (9, 1.41, 1), (9, 1.411, 1.25)],
    si=[(149, 25, 1.25), (150, 25, 1), (151, 25, 1), (250, 35.9, 1), (250, 36, 1), (250, 36.1, 1.25)],
    year=2019,
)
def test_hook_outside_a_core_needs_six_diameters_of_cover(code, c_side, d_b, expected):
    assert development.open_location_factor.value(code, c_side, d_b) == expected


@table("f_y, expected", ip=[(60_000, False), (80_000, True), (100_000, True)], si=[(420, False), (550, True)])
def test_high_grades(code, f_y, expected):
    assert materials.is_high_grade(code, f_y) == expected


@each_edition()
def test_steel_modulus_and_largest_lapped_bar(code):
    assert materials.steel_modulus.value(code) == (200_000 if code.si else 29_000_000)
    assert splices.largest_lapped_bar.value(code) == (36 if code.si else 1.41)


@table("f_yt, expected", ip=[(59_999.5, 0.0025), (60_000, 0.0020), (60_000.5, 0.0020)])
def test_lower_web_ratio_needs_all_of_grade_60(code, f_yt, expected):
    assert web.light_shear_horizontal_ratio.value(code, 0.5, f_yt) == expected


@table("d_b, expected", ip=[(0.99, 1.5), (1, 1.5), (1.01, 1.515)], si=[(26, 40), (80 / 3, 40), (27, 40.5)])
def test_least_clear_spacing(code, d_b, expected):
    assert web.least_clear_spacing.value(code, d_b) == approx(expected)


@each_edition()
def test_a_net_tension_takes_its_steel_from_a_joint(code):
    assert friction.friction_steel.value(code, A_st=10, T_u=162, f_y=60) == approx(7)


@each_edition()
def test_the_design_basis_names_the_factors_of_its_own_edition(code):
    shear, joint = unconfirmed.MEMBER_SHEAR.text(code), unconfirmed.COLUMN_INTO_WALL.text(code)
    if code.name == "ACI 318-25":  # both were read in its text
        assert (shear, joint) == (None, None)
    else:
        assert f"factors {5.4 if code.si else 65} and" in joint
        assert ("0.05" if code.year == 2025 else f"from {0.17 if code.si else 2} times") in shear
