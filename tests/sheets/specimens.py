"""Projects for the tests of the sheets."""

import random
from functools import cache

from calclib.inputs.project import read_project
from tests.sheets.markdown import pdf_of
from tests.support import ROOT, project_text, read

LONG_LOAD = "1.0G + 0.3Q + 0.3SpecX + 1.0SpexY (Mu=1.25,sp=0.90), bottom, P max, M min {}"


def stories(count=10, name="L{}"):
    """Their forces fall off up the height, and their steel is lighter from the fourth and the seventh."""
    lighter = {
        4: {"ends": {"bars": "12 #7", "hoops": "#4 @ 5 in"}},
        7: {"horizontal": "#5 @ 12 in EF", "ends": {"bars": "12 #6"}},
    }

    def load(title, P, share):
        forces = {"Pu": f"{P * share:.0f} kip", "Vu": f"{300 * share**0.5:.0f} kip"}
        return {"name": title, **forces, "Mu": f"{15000 * share**1.5:.0f} kip-ft"}

    shares = {level: 1 - (level - 1) / count for level in range(1, count + 1)}
    return [
        {"name": name.format(level), "height": "12 ft", **lighter.get(level, {})}
        | {"loads": [load("1.4D+L+E", 1500, share), load("0.7D+E", 700, share)]}
        for level, share in shares.items()
    ]


def tower(code="ACI 318-25", top=None, story=None, **changes):
    story = story or stories()
    height = f"{12 * len(story)} ft"
    wall = {"height": height, "stories": None, "loads": None, "design_displacement": "18 in", "story": story}
    return read(project_text(code, {"building": {"height": height}, **(top or {})}, **wall | changes))


def many_loads(count, seed=1):
    """The last bends the wall most, and the first shears it most."""
    generator = random.Random(seed)
    forces = [(generator.uniform(100, 250), generator.uniform(-9000, 9000)) for _ in range(count - 2)]
    return [
        {"name": LONG_LOAD.format(number), "Pu": "1300 kip", "Vu": f"{V:.4f} kip", "Mu": f"{M:.4f} kip-ft"}
        for number, (V, M) in enumerate([(301.5, 1000), *forces, (120, 14321)], 1)
    ]


@cache
def tower_pdf():
    project = tower()
    return pdf_of(project, project.elements[0])


def example(name, id_):
    project = read_project(ROOT / "examples" / f"{name}.toml")
    return project, next(element for element in project.elements if element.id == id_)
