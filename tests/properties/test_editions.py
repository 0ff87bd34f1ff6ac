"""One element, checked to the inch-pound and to the SI edition of a year, differs only as their constants do."""

from dataclasses import replace
from functools import cache

from tests.properties.members import LBF, PSI, by_place, for_members

# The coarsest roundings: 40 mm for 1.5 in, and 0.17 for 0.166.
ROUNDING = 0.055
IN_SI = {"": 1, "deg": 1, "in": 25.4, "in2": 25.4**2, "in4": 25.4**4, "psi": PSI}
IN_SI |= {"kip": LBF, "kip-ft": LBF * 0.3048, "kip/in": LBF / 0.0254}
# A factor on the root of f'c has the unit of the root of a stress.
SCALES = {"alpha_c": PSI**0.5, "K": PSI**0.5}
NUDGED_UNITS = (("kip", "kip-ft"), ("kip",), ("in",), ("ft",), ("psi",), ("ksi",))


def numbers(element, *, to_si):
    found = {}
    for place, check in by_place(element).items():
        found[*place, "ratio"] = check["ratio"]
        for name, entry in check["values"].items():
            scale = SCALES.get(name) or IN_SI[entry["unit"]] if to_si else 1
            found[*place, name] = None if entry["value"] is None else entry["value"] * scale
    return {key: value for key, value in found.items() if value is not None}


def is_within(value, others):
    margin = ROUNDING * abs(value)
    return bool(others) and min(others) - margin <= value <= max(others) + margin


@for_members(codes=("ACI 318-19", "ACI 318-25"))
def test_inch_pound_and_si_editions_agree_within_the_rounding_of_their_constants(member, data):
    @cache
    def nudged(units, factor):
        element = member.checked(lambda number, unit: f"{number * (factor if unit in units else 1):.14g} {unit}")
        return numbers(element, to_si=True)

    def is_on_a_threshold(key, value):
        """A rounded constant may tip a decision. A like change to the input must then tip it in inch-pound too."""
        seen = [inch_pound[key]] if key in inch_pound else []
        for units in NUDGED_UNITS:
            for factor in (0.97, 1.03):
                near = nudged(units, factor)
                seen += [near[key]] if key in near else []
                if (key not in near) if value is None else is_within(value, seen):
                    return True
        return False

    inch_pound = numbers(member.checked(), to_si=True)
    si = numbers(replace(member, code=member.code.replace("318", "318M")).checked(), to_si=False)
    apart = {
        key: (inch_pound.get(key), si.get(key))
        for key in sorted(inch_pound.keys() | si.keys(), key=str)
        if not (key in si and key in inch_pound and is_within(si[key], [inch_pound[key]]))
    }
    assert {key: pair for key, pair in apart.items() if not is_on_a_threshold(key, pair[1])} == {}
