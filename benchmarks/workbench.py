"""Times an edit in the workbench on the example building: python benchmarks/workbench.py

An edit runs from the new text in a field until the ratios, the section and the interaction diagram are in their
widgets, with all eight stories checked again. It leaves out the browser's own drawing.
"""

import statistics
import time

import calclib
from calclib.inputs.files.shipped import shipped

EDITS = {
    "thickness": [f"{inches} in" for inches in range(15, 25)],
    "fc": [f"{psi} psi" for psi in range(5100, 7000, 200)],
    "horizontal": [f"#6 @ {inches} in EF" for inches in range(6, 16)],
}


def main() -> None:
    workbench = calclib.workbench(shipped("examples") / "office_building.toml")
    for id_ in workbench.bench.elements:
        workbench.element.value = id_
        fields = {row.field.key: row.entry for row in workbench.form.rows["wall"]}
        seconds, cpu = [], time.process_time()
        for key, values in EDITS.items():
            for value in (each for each in values if each != fields[key].value):
                before, start = workbench.bench.trial, time.perf_counter()
                fields[key].value = value
                seconds.append(time.perf_counter() - start)
                assert workbench.bench.trial is not before and not workbench.banner.value, value
        print(
            f"{id_}: median {statistics.median(seconds):.3f} s, longest {max(seconds):.3f} s, "
            f"mean CPU {(time.process_time() - cpu) / len(seconds):.3f} s, over {len(seconds)} edits"
        )


if __name__ == "__main__":
    main()
