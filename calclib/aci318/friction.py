"""Shear friction across a construction joint: 22.9."""

from calclib.equation.decorator import equation
from calclib.units.constants import MPa, psi
from calclib.units.edition import Edition
from calclib.units.kinds import Area, Force, Stress


@equation("Table 22.9.4.2", "Friction coefficient of a roughened joint")
def roughened_friction(lamb: float) -> float:
    mu = 1.0 * lamb
    return mu


@equation("Table 22.9.4.2", "Friction coefficient of a roughened joint in lightweight concrete")
def lightweight_friction(lamb: float) -> float:
    mu = 1.0 * min(lamb, 0.85)
    return mu


@equation({2019: "22.9.4.6", 2025: "22.9.4.5"}, "Steel that is left for friction by a net tension")
def friction_steel(A_st: Area, T_u: Force, f_y: Stress) -> Area:
    A_vf = A_st - T_u / (0.90 * f_y)
    return A_vf


@equation("Eq. (22.9.4.2)", "Shear friction strength")
def shear_friction(code: Edition, mu: float, A_vf: Area, f_y: Stress, N_u: Force) -> Force:
    f_y_f: Stress = min(f_y, 420 * MPa if code.si else 60_000 * psi)
    V_n_f = mu * (A_vf * f_y_f + N_u)
    return V_n_f


@equation("Table 22.9.4.4", "Limit on shear friction")
def friction_limit(code: Edition, f_c: Stress, A_c: Area) -> Force:
    if code.si:
        v_max: Stress = min(0.2 * f_c, 3.3 * MPa + 0.08 * f_c, 11 * MPa)
    else:
        v_max = min(0.2 * f_c, 480 * psi + 0.08 * f_c, 1600 * psi)
    V_n_max = v_max * A_c
    return V_n_max


@equation("Table 22.9.4.4", "Limit on shear friction in lightweight concrete")
def lightweight_friction_limit(code: Edition, f_c: Stress, A_c: Area) -> Force:
    v_max: Stress = min(0.2 * f_c, 5.5 * MPa if code.si else 800 * psi)
    V_n_max = v_max * A_c
    return V_n_max
