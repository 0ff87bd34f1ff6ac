"""Works the comparisons of docs/verification.md again, and writes them into it.

The exit status is 1 if a published or longhand value disagrees, and 2 for bad input.
"""

import argparse
import sys
from pathlib import Path

from tools.verification import page


def _with_concreteproperties() -> dict[str, str]:
    try:
        from tools.verification import agreement

        print("Comparing sections with concreteproperties. This takes a few minutes.", flush=True)
        return {"agreement": agreement.section()}
    except ImportError as error:
        print(f'Skipped: concreteproperties, as {error.name} is absent. pip install ".[test]" adds it.')
        return {}


def _with_laboratory_tests(workbook: Path, parser: argparse.ArgumentParser) -> dict[str, str]:
    from nbclient.exceptions import CellExecutionError

    from tools.verification import laboratory

    try:
        return {"laboratory": laboratory.section(laboratory.run(workbook))}
    except CellExecutionError as error:
        parser.error(error.evalue)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m tools.verification", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="skip the comparison with concreteproperties")
    parser.add_argument("--wall-tests", type=Path, metavar="WORKBOOK", help="the compilation of laboratory tests")
    parser.add_argument("--out", type=Path, default=page.DOCS, metavar="DIR", help="write here instead")
    options = parser.parse_args(arguments)
    if not options.out.is_dir():
        parser.error(f"--out must name a folder that exists, which {options.out} does not.")

    before, parts = page.read(), page.quick_parts()
    if options.wall_tests:
        parts |= _with_laboratory_tests(options.wall_tests, parser)
    else:
        print("Skipped: the laboratory tests, as --wall-tests names no workbook.")
    if options.quick:
        print("Skipped: the comparison with concreteproperties, for --quick.")
    else:
        parts |= _with_concreteproperties()

    after = page.filled(before, parts)
    for name, text in after.items():
        (options.out / name).write_text(text, encoding="utf-8", newline="\n")
    print(
        f"Wrote {' and '.join(after)} in {options.out}. {'No figure' if after == before else 'A figure'} has changed."
    )
    if not parts.keys() >= {"agreement", "laboratory"}:
        print("What was skipped keeps the figures that the page had.")
    disagreements = page.disagreements()
    for name in disagreements:
        print(f"Disagrees: {name}".encode("ascii", "backslashreplace").decode())  # a Windows pipe has no Greek
    return 1 if disagreements else 0


if __name__ == "__main__":
    sys.exit(main())
