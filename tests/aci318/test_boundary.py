"""The need for boundary elements, and their size: 18.10.6.2 to 18.10.6.5."""

from pytest import approx

from calclib.aci318 import boundary as eq
from tests.aci318.tables import each_edition, table


@table("delta_u, expected", both=[(4.99, 0.005), (5, 0.005), (5.01, 0.00501), (20, 0.02)])
def test_design_drift_has_a_floor(code, delta_u, expected):
    assert eq.design_drift.value(code, delta_u, h_wcs=1000) == approx(expected)


@each_edition()
def test_drift_demand_and_trigger(code):
    assert eq.drift_demand.value(code, 0.012) == approx(0.018)
    assert eq.trigger_drift.value(code, l_w=300, c=50) == approx(0.01)


@table("M_u, expected", both=[(59_800, 300), (60_000, 300), (60_200, 301)])
def test_hinge_reach(code, M_u, expected):
    assert eq.hinge_reach.value(code, l_w=300, M_u=M_u, V_u=50) == approx(expected)


@each_edition()
def test_widths_of_the_compression_zone(code):
    assert eq.mean_width.value(code, A_c=900, c=50) == approx(18)
    assert eq.stable_width.value(code, c=64, l_w=250) == approx(20)
    assert eq.least_boundary_width.value(code, h_u=200) == approx(12.5)
    assert eq.depth_ratio.value(code, c=90, l_w=240) == approx(0.375)


@table(
    "c, shear_term, expected",
    both=[(40, 1, 0.022), (40, 0.25, 0.0295), (74.5, 1, 0.0151), (75, 1, 0.015), (75.5, 1, 0.015), (400, 1, 0.015)],
)
def test_drift_capacity_takes_the_product_of_the_two_ratios(code, c, shear_term, expected):
    # lw = b², so (lw/b)(c/b) is c.
    f_c, unit_shear = (36, 0.66 * 6) if code.si else (4900, 8 * 70)
    V_e = shear_term * unit_shear * 5000
    assert eq.drift_capacity.value(code, l_w=400, b=20, c=c, V_e=V_e, f_c=f_c, A_cv=5000) == approx(expected)


@table("P_u, expected", both=[(600_000, 200 + 750), (0, 750), (-600_000, -200 + 750)])
def test_fiber_stress(code, P_u, expected):
    assert eq.fiber_stress.value(code, P_u, A_g=3000, M_u=9e7, y=125, I_g=1.5e7) == approx(expected)


@each_edition()
def test_stresses_that_start_and_stop_a_boundary_element(code):
    assert eq.trigger_stress.value(code, 5000) == approx(1000)
    assert eq.release_stress.value(code, 5000) == approx(750)


@table("c, expected", both=[(20, 10), (59.8, 29.9), (60, 30), (60.2, 30.2), (100, 70)])
def test_boundary_length(code, c, expected):
    assert eq.boundary_length.value(code, c, l_w=300) == approx(expected)


@table("reach", ip=[(12,)], si=[(300,)])
def test_fixed_width_and_reach_into_the_web(code, reach):
    assert eq.deep_zone_width.value(code) == approx(reach)
    assert eq.length_into_web.value(code, t_f=16) == approx(16 + reach)


@each_edition()
def test_floor_concrete_strength(code):
    assert eq.floor_concrete_strength.value(code, 8000) == approx(5600)


@each_edition()
def test_boundary_ratio(code):
    assert eq.boundary_ratio.value(code, A_s=6, b=12, l_s=25) == approx(0.02)


@table("f_y, expected", ip=[(60_000, 1 / 150), (80_000, 0.005)], si=[(420, 1 / 150), (560, 0.005)])
def test_untied_ratio(code, f_y, expected):
    assert eq.untied_ratio.value(code, f_y) == approx(expected)


@each_edition()
def test_the_reach_of_a_boundary_element_below_the_base(code):
    assert eq.reach_past_base.value(code, 300, 144) == approx(156)
