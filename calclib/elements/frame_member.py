"""Steps that beams, piers and columns share in their capacity shear: 18.6.5, 18.7.6 and 22.5."""

import math
from collections.abc import Sequence

import numpy as np

from calclib.aci318 import frames
from calclib.results.work import NotChecked, Work
from calclib.section.solver import Curve
from calclib.units.compare import above, below

SECTION_GOVERNS = "Enlarge the section, raise `f_c`, or use less longitudinal reinforcement. More hoops will not help."


def strongest_pair(curves: Sequence[Curve], axial: Sequence[float]) -> list[tuple[float, float]]:
    """c and the moment each way, at the force within this range that makes the two moments' sum greatest."""
    sampled = np.concatenate([curve.samples.P_n for curve in curves]) if min(axial) < max(axial) else np.empty(0)
    axial = [*axial, *sampled[(sampled > min(axial)) & (sampled < max(axial))]]
    points = [curve.solve(axial, "deepest") for curve in curves]
    total = points[0].M_n + points[1].M_n
    if np.isnan(total).any():
        raise NotChecked("The section cannot carry the axial force of a seismic load.")
    index = int(total.argmax())
    return [(float(each.c[index]), float(each.M_n[index])) for each in points]


def concrete_in_shear(work: Work, f_c: float) -> float:
    """The cap of 22.5.3.1, printed only where it governs."""
    cap = frames.member_concrete_strength
    return work(cap, f_c) if above(f_c, cap.value(work.code, f_c)) else f_c


def concrete_shear(work: Work, lamb: float, f_c: float, f_c_v: float, A_g: float, b_w: float, d: float) -> float:
    """22.5.5.1, at the working's N_u. `f_c_v` is the strength within the cap on its root."""
    sigma_N = work(frames.shear_axial_stress, work["N_u"], A_g, f_c)
    return work(frames.member_concrete_shear, lamb, f_c_v, sigma_N, b_w, d)


def hoops_can_help(work: Work, f_c_v: float, b_w: float) -> bool:
    """Whether the working's V_s and V_n are both under their limits."""
    V_s_max = frames.member_steel_shear.value(work.code, 1, math.inf, 1.0, work["d"], 1.0, f_c_v, b_w)
    return below(work["V_s"], V_s_max) and below(work["V_n"], work["V_n_max"])
