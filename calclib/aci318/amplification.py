"""Design shear: 18.10.3."""

from calclib.equation.decorator import equation
from calclib.units.constants import ft, inch, mm
from calclib.units.edition import Edition
from calclib.units.kinds import Force, Length, Moment


@equation({2019: "Table 18.10.3.1.2"}, "Overstrength factor")
def overstrength_from_strength(h_wcs_over_l_w: float, M_pr_over_M_u: float) -> float:
    if h_wcs_over_l_w > 1.5:
        Omega_v = max(M_pr_over_M_u, 1.5)
    else:
        Omega_v = 1.0
    return Omega_v


@equation({2019: "18.10.3.1.2", 2025: "18.10.3.3.3"}, "Flexural overstrength")
def flexural_overstrength(M_pr: Moment, M_u: Moment) -> float:
    M_pr_over_M_u = M_pr / M_u
    return M_pr_over_M_u


@equation({2019: "18.10.3.1.3"}, "Stories above the critical section")
def story_count(code: Edition, n: int, h_wcs: Length) -> float:
    n_s = max(n, (0.00028 * (h_wcs / mm) if code.si else 0.007 * (h_wcs / inch)))
    return n_s


@equation({2019: "Eq. (18.10.3.1.3)"}, "Dynamic amplification factor")
def dynamic_factor_from_stories(h_wcs_over_l_w: float, n_s: float) -> float:
    if h_wcs_over_l_w < 2.0:
        omega_v = 1.0
    elif n_s <= 6:
        omega_v = 0.9 + n_s / 10
    else:
        omega_v = min(1.3 + n_s / 30, 1.8)
    return omega_v


@equation({2019: "Eq. (18.10.3.1)"}, "Design shear")
def capped_design_shear(Omega_v: float, omega_v: float, V_u: Force) -> Force:
    assert V_u >= 0, "Give V_u as a magnitude."
    V_e = min(Omega_v * omega_v * V_u, 3 * V_u)
    return V_e


@equation({2025: "Table 18.10.3.3.3"}, "Overstrength factor")
def overstrength_from_table(h_wcs_over_l_w: float) -> float:
    if h_wcs_over_l_w <= 1.0:
        Omega_v = 1.0
    elif h_wcs_over_l_w >= 2.0:
        Omega_v = 1.5
    else:
        Omega_v = 1.0 + 0.5 * (h_wcs_over_l_w - 1.0)
    return Omega_v


@equation({2025: "18.10.3.3.3"}, "Overstrength factor")
def calculated_overstrength(M_pr_over_M_u: float) -> float:
    Omega_v = max(M_pr_over_M_u, 1.0)
    return Omega_v


@equation({2025: "Table 18.10.3.3.3"}, "Dynamic amplification factor")
def dynamic_factor_from_height(h_wcs_over_l_w: float, h_n: Length) -> float:
    if h_wcs_over_l_w >= 2.0:
        h_n_ft: float = h_n / ft
        omega_v = max(0.8 + 0.09 * h_n_ft ** (1 / 3), 1.0)
    else:
        omega_v = 1.0
    return omega_v


@equation({2025: "18.10.3.3.2"}, "Design shear")
def design_shear(Omega_v: float, omega_v: float, V_u: Force, V_uEh: Force) -> Force:
    V_e = max(abs(Omega_v * omega_v * V_uEh + (V_u - V_uEh)), abs(V_u))
    return V_e


@equation({2025: "18.10.3.3.2"}, "Amplified shear")
def amplified_shear(Omega_v: float, omega_v: float, V_u: Force) -> Force:
    V_e = Omega_v * omega_v * V_u
    return V_e


@equation({2025: "18.10.3.3.4, 18.10.3.3.5"}, "Design shear with overstrength, and no redundancy factor")
def overstrength_design_shear(Omega_o: float, rho: float, V_u: Force, V_uEh: Force) -> Force:
    V_e = max(abs(Omega_o * V_uEh / rho + (V_u - V_uEh)), abs(V_u))
    return V_e
