"""Linked combinations are taken as they are only where the table shows both directions of the earthquake."""

import pytest

from calclib.loads.sets import LoadSet
from tests.etabs.exports import KIP, KIP_FT, both_ends, forces, imported, linked, pier, piers

# P in compression, V and M at the base, for two coupled walls along x and one wall along y.
CASES = {
    "Dead": {"W1": (1000, 4, 60), "W2": (800, -4, -50), "W3": (900, 1, 20)},
    "Live": {"W1": (200, 1, 10), "W2": (220, -1, -10), "W3": (150, 0, 5)},
    "X": {"W1": (-600, 200, 4000), "W2": (600, 180, 3500), "W3": (0, 3, 50)},
    "Y": {"W1": (40, 5, 80), "W2": (-40, -4, -70), "W3": (0, 390, 7000)},
}
HEAVY, LIGHT = {"Dead": 1.2, "Live": 1.0}, {"Dead": 0.9}
EVERY = ("W1", "W2", "W3")


def effects(factors, label, share):
    P, V, M = (sum(factor * CASES[case][label][at] for case, factor in factors.items()) for at in range(3))
    gravity = sum(factors.get(case, 0) * CASES[case][label][0] for case in ("Dead", "Live"))
    return {"P": -(gravity * share + (P - gravity) * share**2), "V": V * share, "M": M * share**2}


def export(combinations, labels=EVERY):
    """Each combination is a sum of cases, or a list of sums that it envelops."""
    sections, rows = [], []
    for x, label in enumerate(labels):
        for story, z, share in (("L1", 0, 1.0), ("L2", 12, 0.5)):
            sections.append(pier(story, label, z=(z, z + 12), x=30 * x))
            for name, sums in combinations.items():
                its = [effects(each, label, share) for each in (sums if isinstance(sums, list) else [sums])]
                for step, pick in (("Max", max), ("Min", min)) if len(its) > 1 else [("", max)]:
                    values = {key: round(pick(each[key] for each in its), 2) for key in "PVM"}
                    rows += both_ends(story=story, pier=label, case=name, step=step, **values)
    return [piers(sections), forces(rows)]


def numbered(*sums):
    return {f"DWalS{number}": each for number, each in enumerate(sums, 1)}


def complete(folder, tables):
    """The walls whose loads the link vouches for."""
    walls = imported(folder, tables).project.elements
    marks = {w.id: {load.complete for s in w.stories for load in s.loads if load.seismic} for w in walls}
    return tuple(id_ for id_, its in marks.items() if its == {"linked"})


def both(gravity, **earthquake):
    return [gravity | {case: sign * factor for case, factor in earthquake.items()} for sign in (1, -1)]


ORTHOGONAL = [each for x, y in ((1, 0.3), (1, -0.3), (0.3, 1), (0.3, -1)) for each in both(HEAVY, X=x, Y=y)]
ONE_WAY = [HEAVY | {"X": 1}, LIGHT | {"X": -1}]
VERTICAL_BY_SIGN = [{"Dead": D + 0.2 * sign, "X": sign} for D in (1.2, 0.9) for sign in (1, -1)]
SETS = {
    "one pair whose weights are equal": (both(HEAVY, X=1, Y=1), EVERY, EVERY),
    "both gravities and both axes": (
        [*both(HEAVY, X=1), *both(LIGHT, X=1), *both(HEAVY, Y=1), *both(LIGHT, Y=1)],
        EVERY,
        EVERY,
    ),
    "an orthogonal set": (ORTHOGONAL, EVERY, EVERY),
    "one pier of a coupled wall": ([*both(HEAVY, X=1), *both(LIGHT, X=1)], ["W1"], ("W1",)),
    "one pier and one pair": (both(HEAVY, X=1), ["W1"], ()),
    "heavy one way and light the other": (ONE_WAY, EVERY, ()),
    "that along both axes": ([*ONE_WAY, HEAVY | {"Y": 1}, LIGHT | {"Y": -1}], EVERY, ()),
    "two axes and no reversal": ([g | {case: 1} for g in (HEAVY, LIGHT) for case in "XY"], EVERY, ()),
    "a share across that never reverses": ([g | {"Y": 0.3} for g in both(HEAVY, X=1)], EVERY, ()),
    "a vertical effect that goes with the sign": (VERTICAL_BY_SIGN, EVERY, ()),
    "that on one wall": ([{"Dead": g["Dead"], "Y": g["X"]} for g in VERTICAL_BY_SIGN], ["W3"], ()),
    "envelopes of both directions": ([both(HEAVY, X=1), both(HEAVY, Y=1)], EVERY, EVERY),
    "an envelope of one direction and gravity": ([[HEAVY | {"X": 1}, HEAVY]], EVERY, ()),
    "an envelope of two axes": ([[HEAVY | {"X": 1}, HEAVY | {"Y": 1}]], EVERY, ()),
    "an envelope that lacks one direction": ([[*both(HEAVY, X=1), HEAVY | {"Y": 0.15}]], EVERY, ("W1", "W2")),
}


@pytest.mark.parametrize("name", SETS)
def test_the_forces_show_which_opaque_combinations_are_complete(tmp_path, name):
    sums, labels, expected = SETS[name]
    assert complete(tmp_path, export(numbered(*sums), labels)) == expected


def test_a_coupled_wall_is_given_no_load_that_it_never_sees(tmp_path):
    tables = export(numbered(*both(HEAVY, X=1), *both(LIGHT, X=1)))
    loads = LoadSet(imported(tmp_path, tables).project.elements[0].critical.loads).all
    found = {(round(load.P_u / KIP), round(load.M_u / KIP_FT)) for load in loads if not load.at_top}
    assert found == {(800, 4082), (2000, -3918), (300, 4054), (1500, -3946)}


def test_heavy_one_way_and_light_the_other_puts_the_heavy_load_on_both_ends(tmp_path):
    rows = [*both_ends(P=-2400, V=520, M=42000), *both_ends(case="0.9D-E", P=-1300, V=-520, M=-42000)]
    loads = LoadSet(linked(tmp_path, forces(rows), seismic=["1.2D+E", "0.9D-E"]).elements[0].critical.loads).all
    assert (2400, -42000) in {(load.P_u / KIP, load.M_u / KIP_FT) for load in loads}


def test_names_that_spell_out_one_gravity_serve_where_the_weights_differ(tmp_path):
    names = ["1.4X+1.2D+1.0L", "-1.4X+1.2D+1.0L"]
    assert complete(tmp_path, export(dict(zip(names, both(HEAVY, X=1.4), strict=True)), ["W1"])) == ("W1",)
    names[1] = "-1.4X+0.9D"
    assert complete(tmp_path, export(dict(zip(names, ONE_WAY, strict=True)), ["W1"])) == ()


def definitions(combinations, type_="Linear Add"):
    rows = [[name, type_, case, factor] for name, its in combinations.items() for case, factor in its.items()]
    return [["TABLE:  Load Combination Definitions"], ["Name", "Type", "Load Name", "SF"], *rows]


@pytest.mark.parametrize(
    ("sums", "type_", "expected"),
    [
        (both(HEAVY, X=1), "Linear Add", ("W1",)),
        (both(HEAVY, X=1), "Range Add", ()),
        (ONE_WAY, "Linear Add", ()),
        ([g | {"Y": 0.3} for g in both(HEAVY, X=1)], "Linear Add", ()),
    ],
)
def test_the_definitions_show_it_where_the_forces_cannot(tmp_path, sums, type_, expected):
    assert complete(tmp_path, [*export(numbered(*sums), ["W1"]), definitions(numbered(*sums), type_)]) == expected


def test_a_definition_that_holds_itself_or_lacks_a_factor_shows_nothing(tmp_path):
    table = definitions({"DWalS1": {"DWalS1": 1, "X": 1}, "DWalS2": {"Dead": "n/a", "X": -1}})
    assert complete(tmp_path, [*export(numbered(*both(HEAVY, X=1)), ["W1"]), table]) == ()


def test_a_load_is_not_complete_where_its_partner_has_no_row(tmp_path):
    sections, table = export(numbered(*SETS["both gravities and both axes"][0]))
    table = [row for row in table if row[:3] != ["L2", "W2", "DWalS2"]]
    assert complete(tmp_path, [sections, table]) == ("W1", "W3")


def test_a_core_is_vouched_for_and_held_to_its_assumptions_like_a_wall(tmp_path):
    legs = [{"name": "A", "from": ["0 ft", "0 ft"], "to": ["20 ft", "0 ft"]}]
    legs += [{"name": "B", "from": ["0 ft", "0 ft"], "to": ["0 ft", "10 ft"]}]
    core = {"id": "W1", "height": "48 ft", "thickness": "16 in", "fc": "5 ksi", "fy": "60 ksi", "legs": legs}
    rows = [*both_ends(step="Max", V3=30, M2=900), *both_ends(step="Min", V=-190, M=-3000, V3=-30, M2=-500)]
    project = linked(tmp_path, forces(rows), top={"wall": None, "core": [core], "assumed": {"height": "So."}})
    assert {load.complete for load in project.elements[0].stories[0].loads} == {"linked"}
    assert [gap.asks for gap in project.unresolved] == [("height",)]
