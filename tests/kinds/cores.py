"""Small cores for the tests. Plan dimensions are in inches, forces in kip and moments in kip-ft."""

import tomli_w

from calclib.elements.checker import case_of
from calclib.kinds.core.analysis.bending import plan_section
from calclib.kinds.wall import layout
from tests.section.plan_longhand import Plan, union
from tests.section.specimens import critical_story
from tests.support import merged, project_of, project_text, read


def leg(name, start, stop, /, *openings, **keys):
    gaps = [{"at": f"{at} in", "width": f"{width} in"} for at, width in openings]
    return {"name": name, "from": [f"{v} in" for v in start], "to": [f"{v} in" for v in stop], "openings": gaps, **keys}


def load(P=1000, Vx=0, Vy=0, Mx=0, My=0, name="E", **keys):
    forces = {"Pu": f"{P} kip", "Vux": f"{Vx} kip", "Vuy": f"{Vy} kip"}
    return {"name": name, **forces, "Mux": f"{Mx} kip-ft", "Muy": f"{My} kip-ft", **keys}


def case(type, P=0, Vx=0, Vy=0, Mx=0, My=0, **keys):
    forces = {"P": f"{P} kip", "Vx": f"{Vx} kip", "Vy": f"{Vy} kip"}
    return {"type": type, **forces, "Mx": f"{Mx} kip-ft", "My": f"{My} kip-ft", **keys}


C = [leg("W", (0, 0), (0, 200)), leg("S", (0, 0), (120, 0)), leg("N", (0, 200), (120, 200))]
L = C[:2]
T = [leg("F", (0, -80), (0, 80)), leg("S", (0, 0), (200, 0))]
BOX = [
    leg("S", (0, 0), (200, 0)),
    leg("E", (200, 0), (200, 120)),
    leg("N", (200, 120), (0, 120)),
    leg("W", (0, 120), (0, 0)),
]
# The concrete of each, at 16 in thick.
C_OUTLINE = union((-8, -8, 8, 208), (-8, -8, 120, 8), (-8, 192, 120, 208))
L_OUTLINE = union((-8, -8, 8, 200), (-8, -8, 120, 8))
BOX_OUTLINE = union((-8, -8, 208, 128)) - union((8, 8, 192, 112))

END = {"length": "30 in", "bars": "12 #8", "hoops": "#5 @ 4 in", "legs_across": 5, "legs_along": 3}
CORE = {
    "id": "C1",
    "height": "100 ft",
    "stories": 8,
    "design_displacement": "6 in",
    "clear_height": "11 ft",
    "thickness": "16 in",
    "cover": "1.5 in",
    "fc": "5000 psi",
    "fy": "60 ksi",
    "vertical": "#6 @ 18 in EF",
    "horizontal": "#6 @ 12 in EF",
    "support": "footing",
    "ends": END,
    "corners": END,
}
BUILDING = {"height": "100 ft", "SDS": 1.0, "rho": 1.3}


def core(legs, *loads, code="ACI 318-25", **changes):
    table = merged(CORE, {"legs": legs, "loads": list(loads), **changes})
    return project_of(code, building=BUILDING, core=[table])["C1"]


def core_project(legs, *loads, **changes):
    table = merged(CORE, {"legs": legs, "loads": list(loads), **changes})
    return read(tomli_w.dumps({"format": 1, "code": "ACI 318-25", "building": BUILDING, "core": [table]}))


def laid_out(legs, **changes):
    project = core_project(legs, **changes)
    return plan_section(case_of(project, project.elements[0]).critical)


def longhand(legs, outline, **changes):
    """The outline is the test's own; the bars lie where calclib lays them out."""
    return Plan(outline, tuple((bar.x, bar.y, bar.area) for bar in laid_out(legs, **changes).bars))


def planar_longhand(changes, *parts):
    bars = layout.section(critical_story(project_text(**changes))).bars
    return Plan(union(*parts), tuple((bar.x, bar.y, bar.area) for bar in bars))
