"""What the commands share: arguments, exit statuses, errors and progress."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

from calclib.batch.writing import OutputError, write_file
from calclib.inputs.problems import InputError
from calclib.results.check import Verdict
from calclib.results.project import ProjectResult

ProjectFile = Annotated[Path, typer.Argument(metavar="PROJECT.toml", help="The project file.", show_default=False)]
Only = Annotated[list[str] | None, typer.Option(metavar="ID", help="Just this element. May be repeated.")]


class Exit(IntEnum):
    PASSED = 0
    NOT_PASSED = 1
    BAD_INPUT = 2
    NOT_RUN = 3


def status_of(results: ProjectResult) -> Exit:
    if any(element.error for element in results.elements):
        return Exit.NOT_RUN
    return Exit.PASSED if results.status is Verdict.PASS else Exit.NOT_PASSED


@contextmanager
def plain_errors() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr)
        raise typer.Exit(Exit.BAD_INPUT) from None
    except BrokenPipeError:
        raise
    except Exception as error:  # Python's own status of 1 would read as "checked, and failed"
        known = isinstance(error, OutputError | OSError)
        print(error if known else f"calclib stopped: {type(error).__name__}: {error}", file=sys.stderr)
        raise typer.Exit(Exit.NOT_RUN) from None


@contextmanager
def progress(label: str, total: int, *, keep: bool) -> Iterator[Callable[[], None]]:
    console = Console(stderr=True)
    columns = (label, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=not keep, disable=not (keep or console.is_terminal)) as bar:
        task = bar.add_task(label, total=total)
        yield lambda: bar.advance(task)


def write_with_folder(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, content)
    except (OSError, OutputError) as error:
        reason = f" ({error.strerror})" if isinstance(error, OSError) else ""
        raise InputError([f"{path}: this cannot be written{reason}. Choose another folder."]) from None
