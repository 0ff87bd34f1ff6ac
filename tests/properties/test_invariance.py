"""Changes to an element's input that must not change its results."""

from dataclasses import replace

from hypothesis import assume
from hypothesis import strategies as st
from pytest import approx

from tests.kinds.builders import QUANTITY
from tests.properties.members import LBF, PSI, by_place, for_members, negated, turned_about, with_each_reversed

KGF = 9.80665
SEARCH = 2e-4  # a biaxial search stops this near its root, from either side
_LENGTHS = {"mm": 25.4, "cm": 2.54, "m": 0.0254, "in": 1, "ft": 1 / 12}
_STRESSES = {"MPa": PSI, "kgf/cm2": 100 * PSI / KGF, "kPa": 1000 * PSI, "psi": 1, "ksi": 0.001}
OTHER_UNITS = {
    "in": _LENGTHS,
    "ft": {unit: 12 * size for unit, size in _LENGTHS.items()},
    "psi": _STRESSES,
    "ksi": {unit: 1000 * size for unit, size in _STRESSES.items()},
    "kip": {"kN": LBF, "tonf": LBF / KGF, "lb": 1000, "MN": LBF / 1000},
    "kip-ft": {"kN-m": LBF * 0.3048, "tonf-m": LBF * 0.3048 / KGF, "kip-in": 12, "N-mm": 304_800 * LBF},
}


def outcomes(element, ends=None):
    places = {(id, story, (ends or {}).get(end, end)): check for (id, story, end), check in by_place(element).items()}
    return {place: (check["status"], check["ratio"]) for place, check in places.items()}


def assert_alike(found, expected):
    assert found == {
        place: (status, ratio and approx(ratio, rel=SEARCH, abs=SEARCH)) for place, (status, ratio) in expected.items()
    }


def values(element, ends=None):
    """Their sizes, and no angle: of two loads that tie in a symmetrical core, either may be shown."""
    return {
        (id, story, (ends or {}).get(end, end), name): abs(entry["value"])
        for (id, story, end), check in by_place(element).items()
        for name, entry in check["values"].items()
        if entry["value"] is not None and name != "theta"
    }


@for_members()
def test_other_units_give_the_same_results(member, data):
    chooser = data.draw(st.randoms(use_true_random=True))

    def in_any_unit(number, unit):
        other, size = chooser.choice(list(OTHER_UNITS[unit].items()))
        return f"{number * size:.14g} {other}"

    given, other = member.checked(), member.checked(in_any_unit)
    assert_alike(outcomes(other), outcomes(given))
    assert values(other) == approx(values(given), rel=SEARCH, abs=1e-6)


@for_members("wall", "pier", "column", "coupling_beam")
def test_a_mirrored_element_gives_mirrored_results(member, data):
    swapped = {"left": "right", "right": "left"}
    mirrored = replace(member, keys={swapped.get(key, key): value for key, value in member.keys.items()})
    mirrored = mirrored.with_loads(lambda rows: [negated(row, "Vu", "Vu_Eh", "Mu") for row in rows])
    given, other = member.checked(), mirrored.checked()
    assert_alike(outcomes(other, swapped), outcomes(given))
    at_the_ends = (
        {key: value for key, value in each.items() if key[2]} for each in (values(other, swapped), values(given))
    )
    assert next(at_the_ends) == approx(next(at_the_ends), rel=SEARCH, abs=1e-6)


@for_members("core")
def test_a_mirrored_core_gives_the_same_results_leg_by_leg(member, data):
    def across_the_y_axis(point):
        return [QUANTITY.sub(lambda match: f"{-float(match[1])} {match[2]}", point[0]), point[1]]

    legs = [{**leg, **{key: across_the_y_axis(leg[key]) for key in ("from", "to")}} for leg in member.keys["legs"]]
    mirrored = replace(member, keys={**member.keys, "legs": legs})
    mirrored = mirrored.with_loads(lambda rows: [negated(row, "Vux", "Muy") for row in rows])
    assert_alike(outcomes(mirrored.checked()), outcomes(member.checked()))


@for_members()
def test_the_order_of_the_loads_does_not_matter(member, data):
    assume(len(member.loads[0]) > 1)
    shuffled = member.with_loads(lambda rows: data.draw(st.permutations(rows[::-1])))
    assert_alike(outcomes(shuffled.checked()), outcomes(member.checked()))


@for_members("wall", "pier", "coupling_beam")
def test_an_earthquake_given_one_way_is_checked_as_if_given_both_ways(member, data):
    def one_way(rows):
        """With no gravity shear, which a reversal would keep and a load that is spelt out would turn."""
        plain = [{key: value for key, value in row.items() if key != "Vu_Eh"} for row in rows]
        return [turned_about(row) if row["Mu"].startswith("-") else row for row in plain]

    given = member.with_loads(one_way)
    assert_alike(outcomes(given.checked()), outcomes(given.with_loads(with_each_reversed).checked()))
