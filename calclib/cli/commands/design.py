"""`calclib design`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calclib.cli.common import Exit, Only, ProjectFile, plain_errors, progress
from calclib.inputs.problems import InputError

if TYPE_CHECKING:
    from calclib.design.project import Design


def register(app: typer.Typer) -> None:
    app.command()(design)


def design(
    project_file: ProjectFile,
    out: Annotated[Path, typer.Option(metavar="NEW.toml", help="The project file to write.", show_default=False)],
    only: Only = None,
    force: Annotated[bool, typer.Option("--force", help="Replace NEW.toml if it exists.")] = False,
) -> None:
    """Propose the reinforcement that is missing or fails, in a copy of the project file."""
    from calclib.batch.writing import write_file
    from calclib.design.project import ProjectDesigner
    from calclib.inputs.document import read_document

    with plain_errors():
        designer = ProjectDesigner(read_document(project_file), only or ())
        _prepare(out, force=force, sources=designer.linked_files)
        with progress("Designing", designer.count, keep=False) as advance:
            result = designer.design(out, advance)
        _prepare(out, force=force, sources=designer.linked_files)  # minutes may have passed
        write_file(out, result.text.encode("utf-8"))
        _report(result, out)
    if result.had_faults:
        raise typer.Exit(Exit.NOT_RUN)
    raise typer.Exit(Exit.PASSED if result.passes else Exit.NOT_PASSED)


def _prepare(out: Path, *, force: bool, sources: list[Path]) -> None:
    if out.is_dir():
        raise InputError([f"{out}: this is a folder. Name the new file, as in --out {out / 'designed.toml'}"])
    if out.exists() and any(out.samefile(each) for each in sources):
        raise InputError([f"{out}: the project reads this file, so it is left as it is. Choose another name."])
    if out.exists() and not force:
        raise InputError([f"{out}: this file exists already, and is left as it is. Choose another, or add --force."])
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError([f"{out}: its folder cannot be made ({error.strerror}). Choose another."]) from None


def _report(result: "Design", out: Path) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from calclib.design.weight import METHOD, weight_unit

    console, unit = Console(highlight=False, markup=False, emoji=False), weight_unit(result.code)
    words = {"kept": "passes as given", "designed": "designed", "incomplete": "incomplete", "refused": "FAILS"}
    table = Table("Element", "Kind", "Outcome", box=None, pad_edge=False)
    for heading in ("Keys set", f"Steel, {unit}"):
        table.add_column(heading, justify="right")
    for each in result.proposals:
        weight = "" if each.weight is None else f"{each.weight:,.0f}"
        outcome = Text(words[each.outcome], style={"refused": "bold red", "incomplete": "yellow"}.get(each.outcome, ""))
        table.add_row(Text(each.id), each.kind.replace("_", " "), outcome, str(len(each.edits) or ""), weight)
    console.print(table)
    lines = ["", f"Steel: {result.weight:,.0f} {unit}; {result.given_weight:,.0f} {unit} was given. {METHOD}"]
    for each in result.proposals:
        if each.outcome in ("refused", "incomplete"):
            lines += ["", *(f"{each.id}: {message}" for message in each.messages)]
    unfinished = sum(each.outcome in ("refused", "incomplete") for each in result.proposals)
    lines += ["", f'Wrote {out}. Each change is marked "# proposed", for the engineer to review.']
    if unfinished:
        lines.append(f"{unfinished} of its {len(result.proposals)} elements will not pass until the above is mended.")
    else:
        lines.append(f'Next: calclib run "{out}" --out "{out.parent / "out"}"')
    console.print("\n".join(lines), soft_wrap=True)
