"""`calclib import etabs`."""

import glob
import os
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calclib.cli.common import plain_errors, write_with_folder
from calclib.inputs.problems import InputError, Place
from calclib.inputs.schema.links import LinkKeys, UnitsTable
from calclib.inputs.values.validate import validate
from calclib.model.text import first_few, plain
from calclib.units.edition import find_edition

if TYPE_CHECKING:
    from calclib.etabs.importer.importing import Imported

_TABLE_FILES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")


def register(app: typer.Typer) -> None:
    sources = typer.Typer(no_args_is_help=True, help="Write a project from an analysis program's tables.")
    sources.command()(etabs)
    app.add_typer(sources, name="import")


def etabs(
    exports: Annotated[
        list[Path], typer.Argument(metavar="EXPORT...", help="Workbooks or CSV files, or folders of them.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for project.toml.", show_default=False)],
    code: Annotated[str | None, typer.Option(metavar="EDITION", help="Default: 318-19, in the export's units.")] = None,
    unit: Annotated[
        list[str] | None,
        typer.Option(metavar="ROLE=UNIT", help="For columns that name no unit, as in force=kip. May be repeated."),
    ] = None,
    decimal: Annotated[str | None, typer.Option(metavar="MARK", help='"." or ",", if the files leave a doubt.')] = None,
    confirm: Annotated[
        bool, typer.Option("--confirm", help="You have checked what an earlier import asked you to confirm.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace DIR/project.toml.")] = False,
) -> None:
    """Write DIR/project.toml from ETABS's pier and spandrel tables, linked to the forces."""
    from calclib.etabs.importer.importing import import_etabs

    target = out / "project.toml"
    with plain_errors():
        if target.exists() and not force:
            mend = "A fresh export needs no new import. To start again, choose another folder or add --force."
            raise InputError([f"{target}: this file exists already, and is left as it is. {mend}"])
        place = Place("")
        pairs = (each.partition("=") for each in unit or ())
        units = validate(
            UnitsTable, {role.strip(): name.strip() for role, _, name in pairs}, place.within("--unit"), None
        )
        mark = validate(LinkKeys, {"decimal": decimal} if decimal else {}, place, None).table.decimal
        place.raise_if_any()
        try:
            edition = find_edition(code) if code else None
        except ValueError as error:
            raise InputError([f"--code: {error}"]) from None
        paths = [path for export in exports for path in _files(export)]
        imported = import_etabs(
            paths, target, edition, units.table.model_dump(exclude_none=True), mark, is_confirmed=confirm
        )
        write_with_folder(target, imported.text.encode("utf-8"))
    _report(imported, target)


def _files(export: Path) -> list[Path]:
    """Windows leaves a pattern such as *.csv for the program to expand."""
    if export.is_dir():
        found = [path for path in sorted(export.iterdir()) if path.suffix.lower() in _TABLE_FILES]
        # Excel keeps a lock file beside a workbook that is open.
        if not (found := [path for path in found if not path.name.startswith("~$")]):
            raise InputError([f"{export}: this folder holds no workbook or CSV file. Name the export."])
        return found
    matches = [] if export.exists() else sorted(glob.glob(os.fspath(export)))  # noqa: PTH207 (it may be absolute)
    return [*map(Path, matches)] or [export]


def _report(imported: "Imported", target: Path) -> None:
    project, choice = imported.project, imported.choice
    kinds = Counter(element.kind.replace("_", " ") for element in project.elements)
    print(f"Wrote {target}: " + ", ".join(f"{count} {kind}{'s' * (count > 1)}" for kind, count in kinds.items()) + ".")
    print(
        f"Edition: {project.code}. Combinations: {len(choice.seismic)} seismic, {len(choice.not_seismic)} not seismic."
    )
    for name, why in choice.ignored.items():
        is_built = choice.builds_from_cases and name in choice.suggested_cases
        print(
            f'  Combined as {choice.suggested_cases[name]}: "{name}"' if is_built else f'  Left out: "{name}" ({why})'
        )
    if not choice.seismic:
        print("No element can pass without a seismic load. Export the design combinations, or map `cases` in the file.")
    print(f"{len(project.assumptions)} assumptions are marked in the file. Please read them.")
    gaps: dict[str, list[str]] = {}
    waiting = {key for statement in project.unresolved for key in statement.asks}
    for statement in project.unresolved:
        if not statement.asks or not imported.to_confirm.keys() >= set(statement.asks):
            gaps.setdefault(plain(statement.text), []).append(statement.element or "")
    for text, ids in gaps.items():
        print(f"Unresolved for {first_few(ids, 5)}: {text}")
    for warning in (*imported.notes, *map(plain, project.warnings)):
        print(f"Warning: {warning}")
    for key, text in imported.to_confirm.items():
        print(f"{'To confirm' if key in waiting else 'Confirmed'}, {key}: {text}")
    if waiting & imported.to_confirm.keys():
        print("No element that rests on these can pass yet. If they are true, delete the lines under TO CONFIRM.")
    print(f'Next: calclib design "{target}" --out "{target.with_name("designed.toml")}"')
