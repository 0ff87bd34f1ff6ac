"""Random elements, in inch-pound numbers, of sizes at which some checks pass and some fail."""

from dataclasses import dataclass, replace

import pytest
from hypothesis import Phase, given, seed
from hypothesis import strategies as st

from tests.kinds import cores
from tests.kinds.builders import QUANTITY, load
from tests.properties.seeded import examples
from tests.support import EDITIONS, project_of

# Exact, by the definitions of the inch and the pound-force.
LBF = 4.4482216152605
PSI = LBF / 25.4**2


@dataclass(frozen=True)
class Member:
    """`loads` has a list for each story, or one list if the element has no stories."""

    code: str
    kind: str
    keys: dict
    loads: list
    building: dict

    def table(self):
        if len(self.loads) == 1:
            return {"id": "X", **self.keys, "loads": self.loads[0]}
        stories = [{"name": f"L{n}", "height": "12 ft", "loads": rows} for n, rows in enumerate(self.loads)]
        return {"id": "X", **self.keys, "order": "bottom up", "story": stories}

    def checked(self, retype=lambda number, unit: f"{number:.14g} {unit}"):
        """`retype` rewrites every quantity."""

        def each(value):
            if isinstance(value, dict):
                return {key: each(item) for key, item in value.items()}
            if isinstance(value, list):
                return [each(item) for item in value]
            return QUANTITY.sub(lambda m: retype(float(m[1]), m[2]), value) if isinstance(value, str) else value

        return project_of(self.code, building=each(self.building), **{self.kind: [each(self.table())]})["X"].element

    def with_loads(self, change):
        return replace(self, loads=[change(rows) for rows in self.loads])


def by_place(element):
    return {(check["id"], check["story"], check["end"]): check for check in element["checks"]}


def negated(row, *keys):
    return {key: f"-{value}".removeprefix("--") if key in keys else value for key, value in row.items()}


def turned_about(row):
    """The load with its shears and moments the other way."""
    return negated(row, "Vu", "Vu_Eh", "Mu", "Mu_out", "Vux", "Vuy", "Mux", "Muy")


def with_each_reversed(rows):
    return [*rows, *({**turned_about(row), "name": f"{row['name']}r"} for row in rows if row.get("seismic", True))]


def one_of(*choices):
    return st.sampled_from(choices)


def amount(unit, *numbers):
    return st.sampled_from([f"{number} {unit}" for number in numbers])


def bars(counts, sizes):
    return st.builds("{} #{}".format, one_of(*counts), one_of(*sizes))


def spaced(sizes, spacings, suffix=""):
    return st.builds(("#{} @ {} in" + suffix).format, one_of(*sizes), one_of(*spacings))


def table(required, **optional):
    return st.fixed_dictionaries(required, optional=optional)


def between(low, high):
    """Spread evenly. `st.integers` would crowd toward zero, where every check passes."""
    return st.sampled_from([round(low + (high - low) * (step * 17 % 41) / 40) for step in range(20, 61)])


MATERIALS = {"cover": one_of("1.5 in"), "fc": amount("psi", 5000, 4000, 7000, 11000), "fy": amount("ksi", 60, 75)}
FLANGE = table(
    {
        "actual_width": amount("in", 48, 80, 130),
        "thickness": amount("in", 12, 16),
        "shape": one_of("T", "L"),
        "hoops": spaced([4, 5], [4, 5]),
        "legs_across": one_of(9, 5),
        "legs_along": one_of(2),
    }
)
CAGE = {
    "length": amount("in", 30, 24, 42),
    "bars": bars([12, 10, 16], [8, 6, 9]),
    "hoops": spaced([5, 4], [4, 5, 7]),
    "legs_across": one_of(5, 4, 3),
    "legs_along": one_of(3, 2),
}
END = st.one_of(
    table(CAGE, anchorage=one_of("head", "straight")),
    table({**CAGE, "width": amount("in", 24, 30)}),
    table({**CAGE, "flange": FLANGE}),
)
SLENDERNESS = {
    "height": amount("ft", 48, 26, 36, 96),
    "stories": one_of(4, 8),
    "design_displacement": amount("in", 6, 2, 13),
    "clear_height": one_of("11 ft"),
    "thickness": amount("in", 16, 12, 20),
    "vertical": spaced([5, 4, 6], [12, 9, 17], " EF"),
    "horizontal": spaced([6, 4, 7], [12, 7, 17], " EF"),
}
OPTIONS = {
    "boundary_method": one_of("auto", "stress"),
    "net_tension": one_of("warn", "reduce"),
    "neutral_axis_at": one_of("Pn", "phiPn"),
}
HOOPED = {**MATERIALS, "bars": bars([12, 14, 16], [7, 6, 9]), "hoops": spaced([4, 5], [4, 3, 7])}
LEGS = {"legs_along": one_of(3, 2), "legs_across": one_of(5, 4)}
BEAM = {
    **MATERIALS,
    "span": amount("in", 84, 58, 110, 170),
    "depth": amount("in", 30, 36),
    "width": amount("in", 18, 16, 24),
    "hoops": spaced([5, 4], [4, 5, 7]),
    "legs_vertical": one_of(3, 4),
}
DIAGONALS = table({"bars": bars([6, 4, 8], [9, 7, 11]), "layers": one_of(2)})
KEYS = {
    "wall": table(
        {**MATERIALS, **SLENDERNESS, "length": amount("ft", 20, 14, 23), "left": END, "right": END},
        options=table({}, **OPTIONS),
        concrete=one_of("sand-lightweight"),
    ),
    "core": table(
        {
            **MATERIALS,
            **SLENDERNESS,
            "legs": one_of(cores.C, cores.L, cores.T),
            "ends": table(CAGE),
            "corners": one_of(cores.END),
        }
    ),
    "pier": table(
        {
            **HOOPED,
            **LEGS,
            "clear_height": amount("ft", 10, 9, 13),
            "length": amount("in", 48, 28, 40),
            "thickness": amount("in", 14, 12),
            "wall_height": one_of("50 ft"),
            "wall_length": amount("ft", 30, 40),
            "edge": one_of(False),
        },
        method=one_of("column"),
    ),
    "column": table(
        {
            **HOOPED,
            **LEGS,
            "clear_height": amount("ft", 14, 10),
            "length": amount("in", 28, 24),
            "thickness": amount("in", 24, 20),
        }
    ),
    "coupling_beam": st.one_of(
        table({**BEAM, "diagonal": DIAGONALS, "confinement": one_of("full"), "legs_horizontal": one_of(5, 6, 3)}),
        table({**BEAM, "top": bars([4, 3], [8, 6]), "bottom": bars([4, 3], [8, 6]), "wu": one_of("1 kip/ft")}),
    ),
}
# The least and greatest Pu and the greatest Vu, in kip, and the greatest Mu in kip-ft.
FORCES = {
    "wall": (-150, 3500, 700, 26000),
    "core": (-150, 5000, 600, 24000),
    "pier": (-60, 700, 130, 800),
    "column": (-200, 1500, 70, 450),
    "coupling_beam": (0, 0, 240, 600),
}


@st.composite
def loads(draw, kind, name):
    least, most, V_max, M_max = FORCES[kind]
    P, V, M = draw(between(least, most)), draw(between(0, V_max)), draw(between(0, M_max))
    way = draw(one_of(1, -1))
    if kind == "core":
        across = draw(one_of(0.3, -0.3, 0.0, 1.0))
        forces = (V, across * V, across * M, M) if draw(st.booleans()) else (across * V, V, M, across * M)
        return cores.load(P, *(round(way * force) for force in forces), name=name)
    row = load(P, way * V, way * M, name)
    sort = draw(one_of("seismic", "with its earthquake part", "seismic", "gravity"))
    if sort == "gravity" and name != "E0":
        row["seismic"] = False
    elif sort == "with its earthquake part":
        row["Vu_Eh"] = f"{round(way * V * draw(one_of(0.9, 1.2)))} kip"
    if kind != "coupling_beam" and draw(st.integers(0, 15)) == 7:
        row["Mu_out"] = f"{draw(one_of(1, -1)) * M_max // 50} kip-ft"
    return row


@st.composite
def members(draw, kind, code):
    keys = draw(KEYS[kind])
    if kind == "wall" and code.endswith("25"):
        amplification = draw(one_of("code", "Mpr/Mu", "code", "Omega_0"))
        keys["options"] = {**keys.get("options", {}), "shear_amplification": amplification}
    building = {"height": "100 ft"} | ({"Omega_0": 2.5} if kind == "wall" or draw(st.booleans()) else {})
    stories = draw(one_of(1, 2)) if kind == "wall" else 1
    rows = [[draw(loads(kind, f"E{n}")) for n in range(draw(one_of(2, 3, 1, 4)))] for _ in range(stories)]
    return Member(code, kind, keys, rows, building)


# How many of each kind, in each edition, make a quick test.
_EXAMPLES = {"wall": 5, "core": 2, "pier": 3, "column": 2, "coupling_beam": 4}


def for_members(*kinds, codes=EDITIONS):
    """Runs `test(member, data)` on random elements of each kind, or of all, in each edition."""

    def decorate(test):
        @pytest.mark.parametrize("code", codes)
        @pytest.mark.parametrize("kind", kinds or KEYS)
        def run(kind, code):
            # Shrinking a failure would take minutes, and a member is short enough to read as it is.
            quickly = examples(_EXAMPLES[kind], phases=[Phase.generate])
            seed(f"{test.__name__} {code}")(quickly(given(members(kind, code), st.data())(test)))()

        return run

    return decorate
