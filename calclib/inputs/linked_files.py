"""What force links and schedules share: reading their tables and their files."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from calclib.inputs.files.sources import Files
from calclib.inputs.problems import Place
from calclib.inputs.schema.links import LinkKeys
from calclib.inputs.values.validate import validate
from calclib.model.project import Source
from calclib.tables.data_table import MissingUnit
from calclib.tables.grid import TableError

L = TypeVar("L", bound=LinkKeys)


def read_links(
    schema: type[L], key: str, raws: Sequence[dict[str, Any]], files: Files, place: Place
) -> Iterator[tuple[L, tuple[Source, ...], Place]]:
    """Each link that has no fault, with its files."""
    for number, raw in enumerate(raws, start=1):
        here = place.within(f"[[{key}]]" + f" {number}" * (len(raws) > 1))
        link = validate(schema, raw, here, None)
        if not link.table.file and "file" not in link.faulty:
            here.report("file", 'this key is missing. Name the workbook or CSV file, as in file = "forces.xlsx".')
        sources = [files.read(name, "file", here) for name in link.table.file]
        if sources and None not in sources and not link.faulty:
            yield link.table, tuple(source for source in sources if source), here


@contextmanager
def reporting(place: Place) -> Iterator[None]:
    """A table's fault names its own file and cell."""
    try:
        yield
    except MissingUnit as error:
        Place("", (), place.problems).report(
            "", f'{error}, or add units.{error.role} = "{error.example}" to [[forces]].'
        )
    except TableError as error:
        Place("", (), place.problems).report("", str(error))
