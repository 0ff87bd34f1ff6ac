"""Piers, a group, a column and coupling beams."""

from tools.verification.longhand import steps
from tools.verification.longhand.sheet import Sheet
from tools.verification.longhand.steps import Tables, keys


def _hooped_member(sheet: Sheet, hoop: str, spacing: str, legs_along: int) -> Tables:
    return {
        **keys(sheet, fc="fc", fy="fy", cover="cover", length="h", thickness="b", clear_height="lu"),
        "layers": steps.two_layers(sheet),
        "hoops": f"{hoop} @ {sheet.typed(spacing)}",
        "legs_along": legs_along,
        "legs_across": 4,
        "loads": [steps.load(sheet)],
    }


def _sway_shear(sheet: Sheet, clause: str, span: str) -> None:
    steps.moment_at_load(sheet, "Mpr", "shear")
    sheet.let(clause, f"Vpr = 2 * {sheet.arm} * Mpr / {span}", "kip", "shear.V_pr")


def pier(sheet: Sheet) -> Tables:
    """A pier by 18.10.8.1(a) to (f), with two layers of steel. It and its twin make a group."""
    steps.materials(sheet)
    hoop = steps.bar(sheet, "t", 4)
    sheet.given("in", h=(48, 1200), b=(12, 300), lu=(120, 3000), st=(6, 150), d1=(3, 75))
    sheet.given("in²", As=(2.4, 1500))
    sheet.given("kip", Pu=(200, 900), Vu=(95, 420))
    sheet.given("kip-ft", Mu=(475, 630))

    steps.stress_block(sheet)
    steps.design_moment(sheet)
    _sway_shear(sheet, "18.7.6.1", "lu")
    sheet.let("18.10.8.1(a)", "Ve = max(Vpr, Vu)", "kip", "shear.V_e")
    steps.wall_shear(sheet)
    sheet.state("21.2.4.1", "φv", "Vn is over Vpr, and so over the shear at Mn", 0.75, "shear.phi")
    sheet.let("21.2.1", "φVn = φv * Vn", "kip", "shear.phiV_n")
    stress = f"1000 * (Pu / (b * h) + {sheet.arm} * Mu / (b * h^2 / 6))"
    sheet.let("18.10.6.3", f"σ = {stress}", "psi", "boundary_need.sigma")
    sheet.let("18.10.4.4", "ΣVe = 2 * Ve", "kip", "shear_group_limit.V_e")
    limit = f"φv * 2 * {sheet.pick(8, 0.66)} * sqrt(fc) * b * h / 1000"
    sheet.let("18.10.4.4", f"ΣφVmax = {limit}", "kip", "shear_group_limit.phiV_n_group")

    element = _hooped_member(sheet, hoop, "st", 2)
    group = {"id": "G", "members": ["X", "Y"], "wall_height": "12 m", "wall_length": "9 m"}
    return {"pier": [{"id": name, **element} for name in "XY"], "group": [group]}


def column(sheet: Sheet) -> Tables:
    """A column under a discontinued wall, with two layers of steel and four hoop legs each way. Its axial
    force is high enough for the cap on φ of 318-25.
    """
    steps.materials(sheet)
    hoop = steps.bar(sheet, "t", 5)
    sheet.given("in", h=(28, 700), b=(24, 600), lu=(168, 4200), s=(6, 150), d1=(3, 75))
    main = steps.bar(sheet, "b", 9)
    sheet.given("kip", Pu=(560, 2500), Vu=(60, 270))
    sheet.given("kip-ft", Mu=(420, 570))

    sheet.let("", "As = 5 * Ab", "in²")
    steps.stress_block(sheet)
    if sheet.is_2025:
        sheet.let("21.2.2.3", "Plow = 0.1 * fc * b * h / 1000", "kip", "flexure.P_low")
        sheet.let("21.2.2.3", "cb = (h - d1) * fε / (fε + fy)", "in")
        # At the balanced point both layers yield, and cancel but for the concrete that one displaces.
        sheet.let("21.2.2.3", "Pbal = 0.85 * fc * (β1 * cb * b - As) / 1000", "kip", "flexure.P_n_bal")
    steps.design_moment(sheet, capped=sheet.is_2025)
    _sway_shear(sheet, "18.7.6.1", "lu")
    sheet.let("22.5.2.1", "d = 0.8 * h", "in", "shear.d")
    sheet.let("22.5.5.1.2", "σN = min(1000 * Pu / (6 * b * h), 0.05 * fc)", "psi", "shear.sigma_N")
    stress = f"min({sheet.pick(2, 0.17)} * sqrt(fc) + σN, {sheet.pick(5, 0.42)} * sqrt(fc))"
    sheet.let("22.5.5.1", f"Vc = {stress} * b * d / 1000", "kip", "shear.V_c")
    steps.steel_shear(sheet, 4)
    sheet.let("21.2.1", "φVn = 0.75 * (Vc + Vs)", "kip", "shear.phiV_n")
    steps.confinement(sheet, "18.7.5.4", ("h", "b"), "column_Ash_across")
    layers = [{"at": layer["at"], "bars": f"5 {main}"} for layer in steps.two_layers(sheet)]
    return {"column": [{"id": "X", **_hooped_member(sheet, hoop, "s", 4), "layers": layers}]}


def _beam(sheet: Sheet, hoop: str, **more: object) -> Tables:
    sizes = keys(sheet, fc="fc", fy="fy", cover="cover", span="ln", depth="h", width="b")
    hoops = {"hoops": f"{hoop} @ {sheet.typed('s')}", "legs_vertical": 3}
    return {"coupling_beam": [{"id": "X", **sizes, **hoops, "loads": [steps.load(sheet)], **more}]}


def diagonal_beam(sheet: Sheet) -> Tables:
    """A coupling beam with six bars in each diagonal group, and its whole section confined."""
    steps.materials(sheet)
    hoop, diagonal = steps.bar(sheet, "t", 5), steps.bar(sheet, "b", 9)
    sheet.given("in", h=(36, 900), b=(16, 400), ln=(72, 1800), s=(5, 125))
    sheet.given("deg", α=(18, 18))
    sheet.given("kip", Vu=(180, 780))
    sheet.given("kip-ft", Mu=(540, 700))

    sheet.let("18.10.7.4(a)", f"Vmax = {sheet.pick(10, 0.83)} * sqrt(fc) * b * h / 1000", "kip", "shear.V_n_max")
    sheet.let("18.10.7.4(a)", "Vn = min(2 * 6 * Ab * fy * sin(α) / 1000, Vmax)", "kip", "shear.V_n")
    sheet.let("21.2.4.4", "φVn = 0.85 * Vn", "kip", "shear.phiV_n")
    sheet.let("18.10.7.4(d)", f"smax = min({sheet.pick(6, 150)}, 6 * db)", "in", "hoop_spacing.s_max")
    steps.confinement(sheet, "18.10.7.4(d)", ("b", "h"), "Ash_vertical")
    group = {"bars": f"6 {diagonal}", "layers": 2, "angle": sheet.typed("α")}
    return _beam(sheet, hoop, diagonal=group, confinement="full", legs_horizontal=6)


def conventional_beam(sheet: Sheet) -> Tables:
    """A coupling beam by 18.6, with five bars at the top and at the bottom, and three hoop legs."""
    steps.materials(sheet)
    hoop, main = steps.bar(sheet, "t", 4), steps.bar(sheet, "b", 8)
    sheet.given("in", h=(30, 750), b=(18, 450), ln=(144, 3600), s=(5, 125))
    sheet.given(sheet.pick("kip/ft", "kN/m"), wu=(2, 30))
    sheet.given("kip", Pu=(0, 0), Vu=(70, 300))
    sheet.given("kip-ft", Mu=(420, 540))

    sheet.let("", "d1 = cover + dt + db / 2", "in")
    sheet.let("", "As = 5 * Ab", "in²")
    sheet.let("", "d = h - d1", "in", "shear.d")
    steps.stress_block(sheet)
    steps.design_moment(sheet)
    _sway_shear(sheet, "18.6.5.1", "ln")
    sheet.let("18.6.5.1", f"Ve = Vpr + wu * ln / 2 / {sheet.arm}", "kip", "shear.V_e")
    sheet.state("18.6.5.2", "Vc", "Vpr is over half of Ve", 0, "shear.V_c")
    steps.steel_shear(sheet, 3)
    sheet.let("21.2.1", "φVn = 0.75 * (Vc + Vs)", "kip", "shear.phiV_n")
    sheet.let("18.6.4.4", f"smax = min(d / 4, {sheet.pick(6, 150)}, 6 * db)", "in", "hoop_spacing.s_max")
    return _beam(sheet, hoop, top=f"5 {main}", bottom=f"5 {main}", wu=sheet.typed("wu"))
