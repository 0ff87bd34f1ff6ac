"""A wall and a core. Each function works its sheet, and returns the same element as a project file has it."""

from tools.verification.longhand import steps
from tools.verification.longhand.sheet import Sheet
from tools.verification.longhand.steps import Tables, keys


def wall(sheet: Sheet) -> Tables:
    """A barbell wall, whose columns are `be` wide and `lbe` long. Only their 18 bars count, as one layer in each."""
    material, web, hoop = steps.materials(sheet), steps.bar(sheet, "t", 6), steps.bar(sheet, "h", 5)
    sheet.given("in", h=(240, 6000), b=(14, 350), lbe=(36, 900), be=(24, 600), hw=(1152, 28_800), hu=(132, 3300))
    sheet.given("in", st=(10, 250), s=(4, 100), d1=(18, 450), δu=(16, 400))
    main = steps.bar(sheet, "b", 9)
    sheet.given("", ns=(8, 8))
    sheet.given("kip", Pu=(1700, 7500), Vu=(420, 1850))
    sheet.given("kip-ft", Mu=(26_000, 35_000))

    sheet.let("", "As = 18 * Ab", "in²")
    sheet.let("22.4.2", "Ag = b * h + 2 * (be - b) * lbe", "in²", "axial.A_g")
    cap = "0.65 * 0.8 * (0.85 * fc * (Ag - 2 * As) + fy * 2 * As) / 1000"
    sheet.let("22.4.2", f"φPmax = {cap}", "kip", "axial.phiP_n_max")
    steps.stress_block(sheet)
    steps.design_moment(sheet, "be")
    steps.amplified_shear(sheet, "Vu", "be")
    if sheet.is_2025:
        sheet.let("18.10.4.4", "αsh = 0.7 * (1 + be * lbe / (b * h))^2", "", "shear.alpha_sh")
    shape, root = "αsh * " * sheet.is_2025, f"{sheet.pick(8, 0.66)} * sqrt(fc) * b * h / 1000"
    steps.wall_shear(sheet, shape)
    sheet.let("21.2.4.1" if sheet.is_2025 else "18.10.4.6", "φVn = 0.75 * Vn", "kip", "shear.phiV_n")
    sheet.let("18.10.4.4", f"φVmax = 0.75 * {shape}{root}", "kip", "shear_group_limit.phiV_n_group")
    steps.moment_at_load(sheet, "Mn", "neutral_axis", "be")
    sheet.let("18.10.6.2(a)", "drift = 1.5 * δu / hw", "", "boundary_need.theta_u")
    sheet.let("18.10.6.2(a)", "trigger = h / (600 * cn)", "", "boundary_need.theta_be")
    sheet.state("18.10.6.2(a)", "special", "1, as drift is over trigger", 1, "boundary_need.required")
    sheet.let("18.10.6.2(b)", f"hbe = max(h, {sheet.arm} * Mu / (4 * Vu))", "in", "boundary_extent.h_be")
    sheet.let("18.10.6.2(b)", "bmin = sqrt(0.025 * cn * h)", "in", "boundary_drift.b_stable")
    capacity = f"(4 - (h / be) * (cn / be) / 50 - Ve / ({root})) / 100"
    sheet.let("18.10.6.2(b)", f"capacity = {capacity}", "", "boundary_drift.drift_capacity")
    sheet.let("18.10.6.4(a)", "lmin = max(cn - 0.1 * h, cn / 2)", "in", "boundary_length.l_be_req")
    steps.confinement(sheet, "18.10.6.4(g)", ("lbe", "be"), "boundary_Ash_across")

    ends = {"bars": f"18 {main}", "hoops": f"{hoop} @ {sheet.typed('s')}", "legs_across": 5, "legs_along": 3}
    element = {
        **material,
        **keys(sheet, length="h", thickness="b", height="hw", clear_height="hu", design_displacement="δu"),
        "stories": sheet["ns"],
        "horizontal": f"{web} @ {sheet.typed('st')} EF",
        "layers": steps.two_layers(sheet),
        "ends": {**keys(sheet, length="lbe", width="be"), **ends},
        "loads": [steps.load(sheet)],
    }
    return {"building": keys(sheet, height="hw"), "wall": [{"id": "X", **element}]}


def core(sheet: Sheet) -> Tables:
    """A square box, `h` on the outside, bent about each axis in turn, so that two legs share the shear. Each corner
    has four bars, and each leg two curtains of `n` bars at `sv`. All yield in tension but the outer row of the
    compressed leg. The options are 18.10.6.3 and αsh = 1.
    """
    material, web, upright = steps.materials(sheet), steps.bar(sheet, "t", 5), steps.bar(sheet, "b", 6)
    sheet.given("in", h=(216, 5400), b=(16, 400), hw=(1152, 28_800), st=(10, 250), sv=(18, 450))
    sheet.given("", ns=(8, 8))
    sheet.given("kip", Pu=(1500, 6500), Vu=(500, 2200))
    sheet.given("kip-ft", Mu=(25_000, 35_000))

    sheet.let("", "d1 = cover + dt + db / 2", "in")
    sheet.let("", "n = ceil((h - 2 * (b - d1)) / sv) - 1")
    sheet.let("", "As = (n + 4) * Ab", "in²")
    sheet.let("22.4.2", "Ast = (8 * n + 16) * Ab", "in²", "axial.A_st")
    sheet.let("22.4.2", "Ag = h^2 - (h - 2 * b)^2", "in²", "axial.A_g")
    steps.stress_block(sheet)
    steps.design_moment(sheet, "h", "(Ast - As)")
    steps.amplified_shear(sheet, "Vu / 2", "h", "(Ast - As)")
    steps.wall_shear(sheet)
    inertia = "(h^4 - (h - 2 * b)^4) / 12"
    sheet.let("18.10.6.3", f"Ig = {inertia}", "in⁴")
    sheet.let("18.10.6.3", f"σ = 1000 * (Pu / Ag + {sheet.arm} * Mu * h / 2 / Ig)", "psi", "boundary_need.sigma")

    near, far = (f"{at} {sheet.units['h']}" for at in (0, sheet["h"] - sheet["b"]))
    corners = [[near, near], [far, near], [far, far], [near, far]]
    P, V, M, no_V, no_M = *map(sheet.typed, ("Pu", "Vu", "Mu")), "0 kN", "0 kN-m"
    hoops = {"hoops": f"{web} @ 100 mm", "legs_across": 2, "legs_along": 2}
    element = {
        "orthogonal": "not required",
        **material,
        **keys(sheet, thickness="b", height="hw"),
        "stories": sheet["ns"],
        "options": {"boundary_method": "stress", "alpha_sh": "1.0"},
        "vertical": f"{upright} @ {sheet.typed('sv')} EF",
        "horizontal": f"{web} @ {sheet.typed('st')} EF",
        "legs": [{"name": name, "from": corners[n - 1], "to": corners[n]} for n, name in enumerate("WSEN")],
        "corners": {**keys(sheet, length="b"), "bars": f"4 {upright}", **hoops},
        "loads": [
            {"name": "Ex", "Pu": P, "Vux": V, "Vuy": no_V, "Mux": no_M, "Muy": M},
            {"name": "Ey", "Pu": P, "Vux": no_V, "Vuy": V, "Mux": M, "Muy": no_M},
        ],
    }
    return {"building": keys(sheet, height="hw"), "core": [{"id": "X", **element}]}
