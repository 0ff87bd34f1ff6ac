"""Where a worker's CPU time goes, for batch.py. This process does the worker's part."""

import os
import tempfile
import time
from collections import Counter
from itertools import pairwise
from pathlib import Path

import psutil

from calclib.batch.kernel import Kernel
from calclib.batch.plan_jobs import plan_jobs
from calclib.batch.run_element import release_layouts, run_element
from calclib.inputs.project import read_project

# By the step that a worker reports, and then by process: its own, its kernel, and its other children.
_PARTS = {
    "Checking": ("papermill and the kernel's messages", "The checks, and their record", ""),
    "Cell": ("papermill and the kernel's messages", "The template: handcalcs, tables and figures", ""),
    "Making": ("Typst", "The template: handcalcs, tables and figures", "pandoc"),
}


def profile(project_file: Path, walls: int) -> dict[str, float]:
    """Seconds for each wall, after one that warms the kernel."""
    project = read_project(project_file)
    first, *jobs = plan_jobs(project, project_file, project.elements[: walls + 1], None).values()
    marks: list[tuple[str, tuple[float, ...]]] = []
    with tempfile.TemporaryDirectory(prefix="bench-") as scratch:
        kernel = Kernel(Path(scratch))
        try:
            run_element(first, kernel, lambda _: None)
            processes = psutil.Process().children(recursive=True)

            def mark(step: str) -> None:
                in_kernel = sum(sum(each.cpu_times()[:2]) for each in processes)
                marks.append((step.split()[0], (time.process_time(), in_kernel, sum(os.times()[2:4]))))

            for job in jobs:
                if error := run_element(job, kernel, mark).error:
                    raise RuntimeError(error)
                release_layouts()
            mark("Done")
        finally:
            kernel.stop()
    spent: Counter[str] = Counter()
    for (step, before), (_, after) in pairwise(marks):
        for part, start, stop in zip(_PARTS[step], before, after, strict=True):
            spent[part] += (stop - start) / len(jobs)
    return {part: seconds for part, seconds in spent.most_common() if part}
