"""Mutation testing of the equations and the checks. See docs/mutation.md.

python -m tools.mutation equations
"""

import argparse
import importlib
import re
from collections import Counter
from pathlib import Path

import pytest

from tools.mutation.campaign import Campaign, Result, checksum, load
from tools.mutation.mutants import Mutant, mutants_of
from tools.mutation.trials import ENDLESS, KILLED, SURVIVED

SOURCES = {
    "equations": ["aci318/[!_]*"],
    "checks": [
        *(
            f"{folder}/[!_]*"
            for folder in ("elements", "loads", "kinds/*/checks", "kinds/*/boundary", "kinds/*/analysis")
        ),
        *(f"kinds/*/{name}" for name in ("case", "checks", "section", "redistribution")),
    ],
}
TESTS = {
    "equations": ["tests/aci318"],
    "checks": ["tests/elements", "tests/kinds", "tests/loads", "tests/inputs/forces", "tests/section/test_strength.py"],
}
PAGE = Path("docs/mutation.md")


def report(mutants: list[Mutant], results: dict[str, Result]) -> None:
    listed = re.findall(r"^\| (?:`(\w+)`|any) \| `(.+?)` \|", PAGE.read_text(encoding="utf-8"), re.M)
    files = {path: checksum([path]) for path in {mutant.path for mutant in mutants}}
    counts: Counter[str] = Counter()
    for mutant in mutants:
        result = results.get(mutant.key)
        outcome = result.outcome if result and result.file == files[mutant.path] else "not run"
        if result and outcome == SURVIVED:
            if any(owner in ("", mutant.owner) and change in mutant.change for owner, change in listed):
                outcome = "equivalent"
            else:
                left = f"  ({result.untried} tests untried)" if result.untried else ""
                print(f"{mutant.path}:{mutant.line}: {mutant.change}{left}")
        counts[outcome] += 1
    dead = counts[KILLED] + counts[ENDLESS]
    print(f"{len(mutants)} mutants:", ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))
    print(f"Score: {dead} of {dead + counts[SURVIVED]}, {dead / max(dead + counts[SURVIVED], 1):.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=SOURCES)
    parser.add_argument("--only", default="", help="a regular expression for the source files to mutate")
    parser.add_argument("--seconds", type=float, default=10, help="CPU time after which a mutant counts as surviving")
    parser.add_argument("--store", type=Path, default=Path("build/mutation"), help="where results are kept")
    parser.add_argument("--report", action="store_true", help="print the kept results and run nothing")
    options = parser.parse_args()
    store = options.store / f"{options.part}.results"
    sources = sorted(path for pattern in SOURCES[options.part] for path in Path("calclib").glob(f"{pattern}.py"))
    mutants = [mutant for path in sources if re.search(options.only, path.as_posix()) for mutant in mutants_of(path)]
    if not options.report:
        options.store.mkdir(parents=True, exist_ok=True)
        for path in sources:
            importlib.import_module(".".join(path.with_suffix("").parts))
        off = [f"-pno:{name}" for name in ("xdist", "cacheprovider", "logging", "warnings", "unraisableexception")]
        arguments = [*TESTS[options.part], "-qs", "-oaddopts=", "--import-mode=importlib", "--assert=plain", *off]
        if status := pytest.main(arguments, [Campaign(sources, mutants, store, options.seconds)]):
            raise SystemExit(status)
    report(mutants, load(store))


main()
