"""Every published value, with calclib's beside it. The manual prints these and the tests hold them."""

import math
import tomllib
from collections.abc import Callable, Iterator

import numpy as np

from calclib.aci318 import boundary, confinement, development
from calclib.elements.biaxial import BiaxialStrength
from calclib.elements.strength import Strength
from calclib.section.geometry import Rebar, Rectangle, Section
from calclib.section.plan import PlanSection, merged_rings
from calclib.units.edition import Edition
from tools.verification import unreviewed
from tools.verification.markdown import prose, table
from tools.verification.results import CASES, Value, reported

HANDBOOK_WALL = CASES / "handbook_wall.toml"
CODE, KIP, KIP_FT = Edition(2019, False), 1000, 12_000


def handbook_wall() -> Iterator[Value]:
    """The first trial, 12 in thick, is [tests/cases/handbook_wall.toml](../tests/cases/handbook_wall.toml).

    Transcribed in github.com/mrestrepoj10/shear0. A row marked † is one equation, given the handbook's own inputs.
    The handbook adopts a boundary 34 in long, which is short of its own 34.25 in, and checks Ash one way where
    calclib checks both.
    """
    project = tomllib.loads(HANDBOOK_WALL.read_text(encoding="utf-8"))
    (wall,), value = project["wall"], reported(project)
    heavier = reported({**project, "wall": [{**wall, "loads": wall["loads"][1:]}]})
    unknown = "Not known: its section analysis was not seen"
    yield Value("φMn at Pu = 1015 kip, kip-ft", "40,200", value("flexure.phiM_n"), "Rounding", 0.001)
    yield Value("φMn at Pu = 1200 kip, kip-ft", "41,860", heavier("flexure.phiM_n"), unknown, 0.001)
    yield Value("Mpr at Pu = 1200 kip, kip-ft", "51,900", value("shear_amplification.M_pr"), unknown, 0.01)
    yield Value("c, in", "67.9", value("boundary_need.c"), f"{unknown}. The deeper c is the safer", 0.015)
    yield Value("Ωv", "1.5", value("shear.Omega_v"))
    yield Value("ωv", "1.57", value("shear.omega_v"))
    yield Value("Ve, kip", "1,107", value("shear.V_e"), "It multiplies by the rounded ωv", 0.003)
    yield Value("Vn, kip", "2,045", value("shear.V_n"), "It rounds ρt", 0.003)
    yield Value("10 √f'c Acv, kip", "2,851", value("shear.V_n_max"))
    exempt = 'It does not take 18.10.4.6. The option `shear_phi = "0.60"` follows it'
    yield Value("Shear φ", "0.60", value("shear.phi"), exempt, 0.25)
    yield Value("1.5 δu/hwcs", "0.0163", value("boundary_need.theta_u"))
    yield Value("hu/16, in", "13.5", value("boundary_width.b_min"))
    c, follows = 67.9, "Follows from c"
    for quantity, printed, name, equation, limit in (
        ("ℓw/600c", "0.00825", "boundary_need.theta_be", boundary.trigger_drift, 0.015),
        ("√(0.025 c ℓw), in", "23.9", "boundary_drift.b_stable", boundary.stable_width, 0.01),
        ("c − 0.1 ℓw, in", "34.25", "boundary_length.l_be_req", boundary.boundary_length, 0.03),
    ):
        yield Value(quantity, printed, value(name), follows, limit)
        yield Value(f"{quantity} †", printed, equation.value(CODE, c=c, l_w=336), "Its c is printed rounded", 0.002)
    yield Value("c/2, in", "33.9", value("boundary_length.c") / 2, follows, 0.015)
    for b, printed in ((12, "0.0035"), (16, "0.0173")):
        terms = {"l_w": 336.0, "b": b, "c": c, "V_e": 1107 * KIP, "f_c": 5000, "A_cv": 4032}
        boundary.drift_capacity.program(CODE).trace(terms)
        yield Value(f"Drift capacity at b = {b} in, before the floor of 0.015 †", printed, terms["theta_formula"])
    yield from _handbook_details()


def _handbook_details() -> Iterator[Value]:
    yield Value("b/3 at b = 16 in, in †", "5.33", confinement.greatest_hoop_spacing.value(CODE, 16, math.inf, math.inf))
    yield Value("6 db, in †", "6", confinement.hinge_tie_spacing.value(CODE, 60, d_b=1.0))
    yield Value("so at hx = 11 in, in †", "5.0", confinement.support_spacing.value(CODE, h_x=11))
    b_c1, b_c2 = (confinement.core_size.value(CODE, side, 1.5) for side in (34, 16))
    terms = {"l_be": 34, "b": 16, "b_c1": b_c1, "b_c2": b_c2, "f_c": 5000, "f_yt": 60_000}
    no_cover = confinement.hoop_ratio.value(CODE, **{**terms, "b_c1": 34, "b_c2": 16})
    confinement.hoop_ratio.program(CODE).trace(terms)
    yield Value("Ag, in² †", "544", terms["A_g"])
    yield Value("Ach, in² †", "403", terms["A_ch"])
    yield Value("0.3 (Ag/Ach − 1) f'c/fyt †", "0.00875", terms["rho_sh"])
    yield Value("0.09 f'c/fyt †", "0.0075", no_cover)
    psi_c = development.concrete_strength_factor.value(CODE, 5000)
    yield Value("ψc †", "0.933", psi_c)
    hook = development.hook_development_2019.value(CODE, 60_000, 5000, 1, 1, 1, 1, psi_c, d_b=0.625)
    yield Value("ℓdh of a #5, in (its horizontal bars are #6) †", "7.1", hook)


def _rectangle(length: float, width: float, layers: dict[float, float], f_c: float) -> Strength:
    bars = tuple(Rebar(at, 0, area) for at, area in layers.items())
    section = Section((Rectangle(0, length, -width / 2, width / 2),), bars)
    return Strength(CODE, section.profile(from_right=False), f_c, 60_000)


def tied_column() -> Iterator[Value]:
    """16 × 16 in, f'c 5 ksi, fy 60 ksi, and 4.00 in² at 2.5 and at 13.5 in. Forces are in kip and moments in kip-ft.

    Transcribed in github.com/natashahirt/menegroth.
    """
    column, eps_y = _rectangle(16, 16, {2.5: 4.0, 13.5: 4.0}, 5000), 60 / 29_000
    curve = column.design
    by_strain = curve.at(np.array([column.depth_at(eps_t) for eps_t in (0, eps_y / 2, eps_y, eps_y + 0.003)]))
    at_rounded_c = "Its moments are those of the rounded c"
    for name, points, index, printed, reason in (
        ("All in compression", curve.samples, -1, "- 1534.0 0 997.1 0", ""),
        ("No tension in the bars", by_strain, 0, "13.5 957.4 261.33 622.3 169.86", ""),
        ("Half of yield", by_strain, 1, "10.04 649.1 338.54 421.9 220.05", ""),
        ("Balanced", by_strain, 2, "7.99 416.8 385.81 270.9 250.77", ""),
        ("Tension-controlled", by_strain, 3, "5.02 190.7 318.61 171.6 286.75", ""),
        ("Pure bending", curve.solve([0], "weakest"), 0, "3.25 0 237.73 0 213.96", at_rounded_c),
        ("All in tension", curve.samples, 0, "- -480.0 0 -432.0 0", ""),
    ):
        P_n, M_n, phi = points.P_n[index] / KIP, points.M_n[index] / KIP_FT, points.phi[index]
        ours = {"c, in": points.c[index], "Pn": P_n, "Mn": M_n, "φPn": phi * P_n, "φMn": phi * M_n}
        for (quantity, found), figure in zip(ours.items(), printed.split(), strict=True):
            if figure != "-":
                yield Value(f"{name}: {quantity}", figure, float(found), reason or "Rounding", 0.0003)


def biaxial_column() -> Iterator[Value]:
    """16 × 20 in, f'c 6 ksi, fy 60 ksi, and ten #8 at 2.5 in from the faces.

    Transcribed in github.com/youandvern/efficalc. calclib is given φPn = 283.72 kip and the direction of the moment,
    and finds the neutral axis. The axis from which the published angle is measured was not confirmed.
    """
    places = [(x, y) for x in (2.5, 13.5) for y in (2.5, 7.5, 12.5, 17.5)] + [(8, 2.5), (8, 17.5)]
    outline = merged_rings([((0, 0), (16, 0), (16, 20), (0, 20))])
    column = BiaxialStrength(CODE, PlanSection(outline, tuple(Rebar(x, y, 0.79) for x, y in places)), 6000, 60_000)
    (found,) = column.toward([283.72 * KIP], [(133.83, 214.29)], "design")
    assert found is not None
    M_y, M_x = (found.phi * moment / KIP_FT for moment in found.moment)
    reason = "Not known; it may be that its c and angle are rounded"
    yield Value("φPn, kip", "283.72", found.phi * found.P_n / KIP)
    yield Value("φMnx, kip-ft", "214.29", M_x, reason, 0.001)
    yield Value("φMny, kip-ft", "133.83", M_y, reason, 0.001)
    yield Value("c, in", "12.5", found.c, reason, 0.01)
    yield Value("Angle of the neutral axis, degrees", "43.9", 90 - math.degrees(found.angle), reason, 0.01)


def etabs_wall() -> Iterator[Value]:
    """12 × 60 in, f'c 4 ksi, fy 60 ksi, and 2.00, 0.40, 0.40, 0.40 and 2.00 in² at 2, 16, 30, 44 and 58 in.

    From a public transcription. Pu is 735 kip and Mu is 1504 kip-ft. ETABS measures its ratio along the ray from the
    origin, so that is done here on calclib's diagram. calclib's own ratio is Mu/φMn at φPn = Pu.
    """
    curve = _rectangle(60, 12, {2: 2.0, 16: 0.4, 30: 0.4, 44: 0.4, 58: 2.0}, 4000).design
    ratios = np.linspace(1.05, 0.95, 101)
    points = curve.solve(735 * KIP / ratios, "weakest")
    ratio = float(np.interp(0, 1504 * KIP_FT / ratios - points.phi * points.M_n, ratios))
    yield Value("Ratio", "1.007", ratio, "It has the φ of 318-14, and calclib that of 318-19", 0.003)


def development_lengths() -> Iterator[Value]:
    """Straight development lengths in bar diameters, for fy 60 ksi, from a public transcription.

    "Simplified" is Table 25.4.2.3, and the others are Eq. (25.4.2.4a). A check takes the lesser of the two.
    """
    for example, d_b, f_c, lamb, psi_t, psi_e, c_b, K_tr, printed in (
        ("7.2: #8, f'c 3000 psi", 1.0, 3000, 1, 1, 1, 1.5, 0.367, (None, "44", "55")),
        ("7.3: #7, coated, f'c 3500 psi", 0.875, 3500, 1, 1, 1.5, 1.5, 0.367, ("76", "54", "67")),
        ("7.4: #8, top, lightweight, f'c 3500 psi", 1.0, 3500, 0.75, 1.3, 1, 2.0, 0.275, ("88", "58", "66")),
    ):
        factors = (60_000, f_c, lamb, psi_t, psi_e, 1)
        K = development.table_divisor.value(CODE, c_b - d_b / 2, 2 * c_b, d_b)
        ways = {"simplified": development.tabulated_development.value(CODE, *factors, K, d_b)}
        for way, index in ((f"cb {c_b} in, Ktr {K_tr} in", K_tr), ("Ktr 0", 0.0)):
            ways[way] = development.straight_development.value(CODE, *factors, 1, c_b, index, d_b)
        for (way, l_d), figure in zip(ways.items(), printed, strict=True):
            if figure:
                yield Value(f"{example}; {way}", figure, l_d / d_b, "It rounds up to a whole diameter", 0.01)


PUBLICATIONS: dict[str, Callable[[], Iterator[Value]]] = {
    "ACI MNL-17(21), shear wall example 2 (ACI 318-19)": handbook_wall,
    "StructurePoint, tied column (ACI 318-19)": tied_column,
    "StructurePoint, biaxial column (ACI 318-19)": biaxial_column,
    "CSI ETABS verification, Wall-001 (ACI 318-14)": etabs_wall,
    "McCormac and Brown, 9th edition, examples 7.2 to 7.4": development_lengths,
    "F. Carrasco, special wall (ACI 318M-25)": unreviewed.carrasco_wall,
    "F. Carrasco, tied column (ACI 318M-25)": unreviewed.carrasco_column,
    "A commercial spreadsheet, diagonal coupling beam (ACI 318-14)": unreviewed.diagonal_beam,
}


def every_value() -> list[Value]:
    return [value for values in PUBLICATIONS.values() for value in values()]


def section() -> str:
    headings = ("Quantity", "Published", "calclib", "Difference", "Reason")
    return "\n\n".join(
        f"### {title}\n\n{prose(values)}\n\n{table(headings, (value.cells() for value in values()))}"
        for title, values in PUBLICATIONS.items()
    )
