"""Which load, wall or beam of a group governs, where its members differ."""

from pytest import approx

from tests.kinds.builders import TWO_LAYERS, axial_for_depth, load, two_layer_moment
from tests.kinds.coupling_beam.test_scope import FULL
from tests.kinds.group.test_shared_shear_and_coupling import SQUAT
from tests.kinds.workings import worked_project
from tests.support import WALL, merged

LIMIT = 8 * 5000**0.5 * 3.84
FLANGED = {"right": {"flange": {"width": "100 in", "thickness": "12 in"}}}
ALPHA_SH = 0.7 * (1 + 100 * 12 / 3840) ** 2


def group(*walls, base=SQUAT, beams=(), **keys):
    walls = [merged(base, {"id": f"W{number}", **changes}) for number, changes in enumerate(walls)]
    line = {"id": "G", "members": [each["id"] for each in (*walls, *beams)], **keys}
    return worked_project(building={"height": "48 ft"}, wall=walls, coupling_beam=list(beams), group=[line])["G"]


def test_the_load_with_the_greatest_ratio_governs_and_not_the_greatest_shear():
    """Toward the flange the limit is 1.2 times as high."""
    assert ALPHA_SH > 1.2
    wall = {**FLANGED, "loads": [load(V=560, M=9000, name="A"), load(V=-500, M=-9000, name="B")]}
    check = group(wall, wall)("shear_group_limit")
    assert (check["load"], check["ratio"]) == ("B", approx(500 / (0.6 * LIMIT)))


def test_unmatched_loads_bring_each_segments_least_limit_and_greatest_shear():
    flanged = {**FLANGED, "loads": [load(V=560, M=9000, name="A"), load(V=-500, M=-9000, name="B")]}
    check = group(flanged, {"loads": [load(V=300, M=9000, name="C")]})("shear_group_limit")
    assert (check["V_e"], check["V_n_group"]) == approx((860, 2 * LIMIT))
    assert "is `alpha_sh` 8 `A_cv`" in check.tables[0].caption


def test_coupled_walls_go_by_the_lower_wall_and_the_longest_embedment():
    small = merged(FULL, {"id": "B1", "level": "L1", "diagonal": {"bars": "6 #8"}})
    result = group({"stories": 2}, {}, base=WALL, beams=[small, {**FULL, "level": "L2"}], coupled=True)
    l_d = 1.25 * 3 / 40 * 60_000 / 5000**0.5 * 1.3 * 1.128  # Table 25.4.2.3
    assert (result("coupled_beams")["n"], result("coupled_embedment")["l_d_yield"]) == (2, approx(l_d))


def test_the_beam_that_sheds_the_greatest_share_governs_redistribution():
    weak = merged(FULL, {"id": "B1", "diagonal": {"bars": "4 #9"}, "loads": [load(0, 140, 9), load(0, 9, 9, "E2")]})
    check = group(beams=[{**FULL, "loads": [load(0, 160, 9)]}, weak], redistribute=True)("redistribution")
    assert (check["V_e"], check["SigmaV_e"]) == approx((0.8 * 140, 300))


def test_unmatched_loads_bring_each_segments_least_phi():
    """The tension takes all of the concrete, which leaves less than the shear at the moment strength."""
    P = axial_for_depth(40)
    loads = [load(P, 100, two_layer_moment(P) / 13), load(-1920, 10, 10, "T", seismic=False)]
    weakened = {"layers": TWO_LAYERS, "loads": loads}
    base = merged(SQUAT, {"horizontal": "#6 @ 12 in EF", "options": {"shear_phi": "code", "net_tension": "reduce"}})
    check = group(weakened, {"loads": [load(V=10, M=9000, name="C")]}, base=base)("shear_group_limit")
    assert [row[5] for row in check.rows("Each segment")] == [0.6, 0.75]
