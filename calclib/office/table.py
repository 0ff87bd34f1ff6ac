"""Reads [office]."""

import os
import posixpath
from collections import Counter
from collections.abc import Collection, Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from calclib.inputs.files.sources import Files
from calclib.inputs.problems import Place
from calclib.inputs.values.bars import BarReader
from calclib.inputs.values.fields import Table, tidy_name
from calclib.inputs.values.validate import validate
from calclib.kinds import KINDS
from calclib.model.office import ChecksFile, Office
from calclib.office.notebook_file import check_template, linked_images
from calclib.office.rules import rules_in
from calclib.spelling import suggestion


def _file_name(value: object) -> object:
    if not isinstance(value, str) or not value.isprintable():
        raise ValueError("this must be the path of a file, in quotation marks and with / between folders.")
    return value


FileName = Annotated[str, BeforeValidator(_file_name)]


class OfficeTable(Table):
    checks: list[FileName] = Field(default_factory=list)
    templates: dict[str, FileName] = Field(default_factory=dict)
    element_templates: dict[str, FileName] = Field(default_factory=dict)


def read_office(
    raw: Mapping[str, Any], kinds: Mapping[str, str], files: Files, reader: BarReader, place: Place
) -> Office:
    named = raw.get("checks", [])
    table = validate(OfficeTable, {**raw, "checks": named if isinstance(named, list) else [named]}, place, reader).table
    by_kind = {kind.lower(): name for kind, name in table.templates.items()}
    by_id = {tidy_name(id_): name for id_, name in table.element_templates.items()}
    checks = _read_checks(table.checks, files, place)
    _read_templates(by_kind, KINDS, "templates", "kind of element", files, place)
    _read_templates(by_id, kinds, "element_templates", "element", files, place)
    return Office(checks, by_kind, by_id)


def _read_checks(names: list[str], files: Files, place: Place) -> tuple[ChecksFile, ...]:
    read, defined = [], Counter[tuple[str, str]]()
    for name in names:
        if source := files.read(name, "checks", place):
            # Under its bare name, so that a project's sheets stay the same when its links are mended.
            file = ChecksFile(posixpath.basename(name.replace("\\", "/")), source.content)
            try:
                defined.update((rule.id, kind) for rule in rules_in(file.name, file.content) for kind in {*rule.kinds})
            except ValueError as error:
                place.report("checks", str(error))
            read.append(file)
    for (id_, _), count in defined.items():
        if count > 1:
            place.report("checks", f"two of these files have the check {id_}. Give each its own name.")
    return tuple(read)


def _read_templates(
    names: Mapping[str, str], known: Collection[str], table: str, what: str, files: Files, place: Place
) -> None:
    for subject, name in names.items():
        key = f"{table}.{subject}"
        if subject not in known:
            mend = suggestion(subject, known, f"Use one of: {', '.join(list(known)[:20])}.")
            place.report(key, f'there is no {what} "{subject}".{mend}')
        elif source := files.read(name, key, place):
            try:
                check_template(source.content)
            except ValueError as error:
                place.report(key, f"{name}: {error}")
                continue
            for link in linked_images(source.content):
                image = posixpath.join(posixpath.dirname(name.replace("\\", "/")), link)
                if os.path.isfile(files.path(image)):  # noqa: PTH113 (it never raises; a cell kept off paper needs no image)
                    files.read(image, key, place)
