"""One structure gets one verdict and the same ratios, whether it is typed or imported."""

import random
import tomllib

import pytest
import tomli_w
from pytest import approx

from calclib.units.edition import find_edition
from tests.etabs.exports import force, forces, imported, pier, piers
from tests.support import EDITIONS, results_of


def structure(draw):
    """Two coupled walls: their sizes, their reinforcement and their loads, as (story, name, end, P, V, M)."""
    count, shear, coupling = draw.randint(2, 4), draw.uniform(20, 90), draw.uniform(20, 70)
    for side, label in ((1, "W1"), (-1, "W2")):
        dead = draw.uniform(120, 300)
        loads = [
            (f"L{n + 1}", f"{D}D{'+' if sign > 0 else '-'}E", at, *(round(each, 2) for each in values))
            for n in range(count)
            for D in (1.2, 0.9)
            for sign in (1, -1)
            for at, above in (("top", count - n - 1), ("bottom", count - n))
            for values in [
                (
                    (count - n) * (D * dead - side * sign * coupling),
                    sign * shear * (count - n),
                    sign * shear * 12 * above * (above + 1) / 2,
                )
            ]
        ]
        steel = {"vertical": "#5 @ 12 in EF", "horizontal": f"#6 @ {draw.choice([8, 12])} in EF"}
        steel["ends"] = {"length": "40 in", "bars": "14 #8", "hoops": "#5 @ 4 in", "legs_across": 7, "legs_along": 3}
        steel["right"] = {"bars": f"14 #{draw.randint(7, 9)}"}
        yield label, count, draw.choice([144, 192, 240]), draw.choice([14, 16, 18]), steel, loads


def outcomes(results):
    checks = [(e["id"], c) for e in results["elements"] for c in e["checks"] if c["id"] != "assumptions"]
    return {(id_, c["id"], c["story"], c["end"]): (c["status"], c["ratio"]) for id_, c in checks}


@pytest.mark.parametrize("seed", range(8))
def test_typed_and_imported_agree(tmp_path, seed):
    """Half of the seeds give one direction alone. Of the others, the export has names that say nothing."""
    walls, code, is_half = list(structure(random.Random(seed))), EDITIONS[seed % 4], seed >= 4
    names = {"1.2D+E": "DWalS1", "1.2D-E": "DWalS2", "0.9D+E": "DWalS3", "0.9D-E": "DWalS4"}
    names = {"1.2D+E": "1.2D+E", "0.9D-E": "0.9D-E"} if is_half else names
    sections, rows, typed = [], [], []
    for x, (label, count, length, thickness, steel, loads) in enumerate(walls):
        loads = [load for load in loads if load[1] in names]
        sections += [pier(f"L{n + 1}", label, length, thickness, (12 * n, 12 * n + 12), x=40 * x) for n in range(count)]
        rows += [force(story, label, names[name], at, -P, V, M) for story, name, at, P, V, M in loads]
        stories = {story: {"name": story, "height": "12 ft", "loads": []} for story, *_ in loads}
        for story, name, at, P, V, M in loads:
            stories[story]["loads"] += [
                {"name": name, "at": at, "Pu": f"{P} kip", "Vu": f"{V} kip", "Mu": f"{M} kip-ft"}
            ]
        sizes = {"height": f"{12 * count} ft", "length": f"{length} in", "thickness": f"{thickness} in"}
        typed.append({"id": label, "clear_height": "12 ft", **sizes, **steel, "story": list(stories.values())})

    project = tomllib.loads(imported(tmp_path, [piers(sections), forces(rows)], find_edition(code), confirm=True).text)
    project["forces"][0]["file"] = str(tmp_path / "export.xlsx")
    for wall, (*_, steel, _) in zip(project["wall"], walls, strict=True):
        wall |= steel
    head = {key: project[key] for key in ("format", "code", "defaults", "options")}
    by_hand = results_of(tomli_w.dumps(head | {"building": {"height": typed[0]["height"]}, "wall": typed}))
    by_import = results_of(tomli_w.dumps(project))
    assert [each["status"] for each in by_import["elements"]] == [each["status"] for each in by_hand["elements"]]
    assert "incomplete" not in [each["status"] for each in by_hand["elements"]]
    assert outcomes(by_import) == {key: (word, approx(ratio)) for key, (word, ratio) in outcomes(by_hand).items()}
