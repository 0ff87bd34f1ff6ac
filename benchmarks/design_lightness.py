"""Compares proposals with exhaustive search, on small elements and short lists of bars.

    python benchmarks/design_lightness.py [CASES_OF_EACH_KIND]

The search shares nothing with calclib.design. It writes every combination as a project's tables, from the lightest by
its own arithmetic, and takes the first that `calclib check` passes.
"""

import math
import re
import statistics
import sys
import tomllib
from itertools import product
from pathlib import Path

import tomli_w

sys.path.insert(0, str(Path(__file__).parents[1]))

from benchmarks.design_cases import Maker
from calclib.design.proposal import propose
from calclib.elements.project import check_elements
from calclib.inputs.document import parse_document
from calclib.inputs.editing.edits import edit_text
from calclib.inputs.problems import InputError
from calclib.inputs.project import build_project

AREAS = {"#4": 0.20, "#5": 0.31, "#6": 0.44, "#8": 0.79}
MAIN, HOOPS = ("#6", "#8"), [f"#4 @ {s} in" for s in (3, 4, 6)]
WEBS = [f"{bar} @ {s} in EF" for bar in ("#4", "#5") for s in (9, 12, 18)]
LISTS = {
    **{"web_bars": ["#4", "#5"], "main_bars": list(MAIN), "hoop_bars": ["#4"], "length_step": "4 in"},
    **{"web_spacings": ["9 in", "12 in", "18 in"], "hoop_spacings": ["3 in", "4 in", "6 in"]},
}
# A failure of one of these is the bars' own, so no other hoops need be tried with them.
OF_THE_BARS = {"flexure", "biaxial_flexure", "axial", "end_steel", "column_steel", "beam_steel", "diagonal_layout"}
OF_THE_BARS |= {"end_bar_spacing", "cage_bar_spacing", "boundary_length", "ties_length", "classification"}
OF_THE_WEB = {"web_horizontal_ratio", "web_vertical_ratio", "web_ratio_balance", "web_spacing", "shear"}


def number(text):
    return float(text.split()[0])


def area(bars):
    """Of a group, or for each inch of spaced bars."""
    if not bars or bars == "none":
        return 0.0
    size = AREAS[re.search(r"#\d+", bars)[0]]
    return size * (1 + bars.endswith("EF")) / number(bars.split("@")[1]) if "@" in bars else size * number(bars)


def caged(cage, length, width, cover):
    legs = cage.get("legs_across", 0) * (width - 2 * cover) + cage.get("legs_along", 0) * (length - 2 * cover)
    return area(cage.get("bars")) + area(cage.get("hoops")) * legs


def steel(kind, table, cover):
    """The volume for each inch of height or span."""
    if kind == "pier":
        return caged(table, number(table["length"]), number(table["thickness"]), cover)
    if kind == "wall":
        length, ends = number(table["length"]), table.get("ends", {})
        end = number(ends.get("length", "0"))
        web = area(table["vertical"]) * (length - 2 * end) + area(table["horizontal"]) * (length - 2 * cover)
        return web + 2 * caged(ends, end, number(table["thickness"]), cover)
    depth, width, span = (number(table[key]) for key in ("depth", "width", "span"))
    legs = {"legs_across": table.get("legs_horizontal", 2), "legs_along": table["legs_vertical"]}
    total = caged({"hoops": table["hoops"], **legs}, depth, width, cover) + 2 * area(table.get("top"))
    if "diagonal" in table:  # with a bar at each end of each horizontal leg
        total += 2 * area(table["diagonal"]["bars"]) * math.hypot(span, depth - 2 * cover) / span
        total += 2 * AREAS["#4"] * (table["legs_horizontal"] - 1)
    return total


def cages(most_rows, most_across):
    """Each set of bars, with each set of hoops that could hold them."""
    for bar, rows, across in product(MAIN, range(2, most_rows + 1), range(2, most_across + 1)):
        bars = {"bars": f"{2 * (rows + across - 2)} {bar}", "bars_across": across}
        legs = product(HOOPS, range(rows // 2 + 1, rows + 1), range(2, across + 1))
        yield bars, [{"hoops": hoops, "legs_across": a, "legs_along": b} for hoops, a, b in legs]


def every_choice(kind):
    """Pairs of what names the bars, and all the keys."""
    if kind == "pier":
        yield from ((str(bars), bars | each) for bars, hoops in cages(14, 4) for each in hoops)
    elif kind == "wall":
        for vertical, horizontal in product(WEBS, WEBS):
            web = {"vertical": vertical, "horizontal": horizontal}
            yield vertical, web
            for length, (bars, hoops) in product(range(8, 37, 4), list(cages(6, 3))):
                for each in ({}, *hoops):
                    yield (
                        f"{vertical}{length}{bars}{bool(each)}",
                        web | {"ends": {"length": f"{length} in"} | bars | each},
                    )
    else:
        for bar, layers, across, hoops, legs in product(MAIN, range(1, 5), range(2, 8), HOOPS, range(2, 7)):
            bars, ties = f"{layers * across} {bar}", {"hoops": hoops, "legs_vertical": legs}
            if layers <= 2:
                yield f"{bars}{layers}", ties | {"top": bars, "bottom": bars, "bar_layers": layers}
            for horizontal in range(2, 10) if layers > 1 else ():
                diagonal = {"diagonal": {"bars": bars, "layers": layers}, "confinement": "full"}
                yield str(diagonal), ties | diagonal | {"legs_horizontal": horizontal}


def small_project(kind, seed):
    maker = Maker(seed, ("ACI 318-19", "ACI 318-25")[seed % 2])
    maker.wall = lambda: {"wall": [maker.one_wall(lengths=(96, 120, 144))]}
    tables = maker.project({"coupling_beam": "beam"}.get(kind, kind)) | {"design": LISTS}
    (table,) = tables[kind]
    for key in ("confinement", "critical_story"):
        table.pop(key, None)
    if kind == "pier":
        table["edge"] = False
    if kind == "wall":
        table |= {"loads": table.pop("story")[0]["loads"], "stories": maker.stories}
    return tables


def exhaustive(document, kind, heaviest):
    """The steel of the lightest choice that passes, if there is one under `heaviest`."""
    (table,), cover = document.tables[kind], number(document.tables["defaults"]["cover"])
    choices = ((steel(kind, table | keys, cover), name, keys) for name, keys in every_choice(kind))
    hopeless = set()
    for weight, name, keys in sorted((each for each in choices if each[0] < heaviest), key=lambda each: each[0]):
        web = (keys["vertical"], keys["horizontal"], keys.get("ends", {}).get("bars")) if kind == "wall" else None
        if name in hopeless or (web and web in hopeless):
            continue
        try:
            project = build_project(document.with_tables(document.tables | {kind: [table | keys]}))
        except InputError:
            hopeless.add(name)
            continue
        (result,) = check_elements(project, project.elements).elements
        if result.status == "pass":
            return weight
        failed = {check.id for check in result.checks if check.status == "fail"}
        hopeless |= {name} if failed & OF_THE_BARS else set()
        hopeless |= {web} if failed & OF_THE_WEB else set()
    return None


def compare(kind, seed):
    """The proposal's steel over the least. Infinite if it was wrongly refused, and None if the search found none."""
    text = tomli_w.dumps(small_project(kind, seed))
    document = parse_document(text.encode(), "project.toml")
    proposal = propose(document, document.tables[kind][0]["id"])
    if proposal.outcome != "designed":
        return math.inf if kind != "wall" and exhaustive(document, kind, math.inf) else None
    tables = tomllib.loads(edit_text(text, proposal.edits))
    proposed = steel(kind, tables[kind][0], number(tables["defaults"]["cover"]))
    least = exhaustive(document, kind, 1.001 * proposed)
    return least and proposed / least


def main(count=6):
    for kind in ("pier", "coupling_beam", "wall"):
        found = {seed: compare(kind, seed) for seed in range(count)}
        print(kind, {seed: ratio and round(ratio, 3) for seed, ratio in found.items()})
        ratios = [ratio for ratio in found.values() if ratio]
        print(f"  {len(ratios)} compared: mean {statistics.mean(ratios):.3f}, greatest {max(ratios):.3f}", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
