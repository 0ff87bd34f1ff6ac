"""Respells a project's tables as the schema has them: the case of keys, quoted numbers and decimal commas."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, get_args, get_origin

from calclib.inputs.values.fields import MEASURED, Located, Table
from calclib.tables.numerals import Numerals

TRUTHS = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}


@dataclass(frozen=True)
class Key:
    name: str
    table: type[Table] | None  # what it holds one or a list of
    holds: type | None  # bool, int or float
    is_measured: bool  # a quantity or bars, or a list or table of those


def bare(key: str) -> str:
    return re.sub(r"[\s_'’′-]", "", key).lower()


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        if get_origin(annotation) is not Annotated or argument is MEASURED or argument is get_args(annotation)[0]:
            yield from _parts(argument)


@cache
def keys_of(schema: type[Table]) -> dict[str, Key]:
    """Under both its own and its bare spelling."""
    keys = {}
    for name, field in schema.model_fields.items():
        parts = [*_parts(field.annotation), *field.metadata]
        is_measured = any(part is MEASURED for part in parts)
        table = next((part for part in parts if isinstance(part, type) and issubclass(part, Table)), None)
        holds = next((kind for kind in (bool, float, int) if any(part is kind for part in parts)), None)
        key = Key(field.alias or name, table, None if is_measured else holds, is_measured)
        keys[key.name] = keys[bare(key.name)] = key
    return keys


def every_table(*schemas: type[Table]) -> Iterator[type[Table]]:
    """These, and all the tables within them."""
    for schema in schemas:
        yield schema
        yield from every_table(*dict.fromkeys(key.table for key in keys_of(schema).values() if key.table))


def respelt(raw: dict[str, Any], head: type[Table], sections: Mapping[str, type[Table]]) -> dict[str, Any]:
    """`sections` gives the schema of each table that `head` leaves untyped. Nothing is refused here."""
    measures: list[tuple[Any, Any]] = []
    tables = _table(raw, head, measures)
    for name in sections.keys() & tables.keys():
        tables[name] = _tables(tables[name], sections[name], measures)
    numerals = Numerals.of(holder[key] for holder, key in measures)
    for holder, key in measures:
        if numerals.commas or _OTHER_SEPARATOR.search(holder[key]):
            try:
                holder[key] = numerals.plain(holder[key])
            except ValueError as error:
                holder[key] = Located(holder[key], fault=f"this file has decimal commas, so {error}")
    return tables


_OTHER_SEPARATOR = re.compile(r"[0-9][\s'’][0-9]{3}|,[0-9]{2},|\.[0-9]{3}\.")


def _tables(raw: Any, schema: type[Table], measures: list[tuple[Any, Any]]) -> Any:
    if type(raw) is list:
        return [_tables(each, schema, measures) for each in raw]
    return _table(raw, schema, measures) if type(raw) is dict else raw


def _table(raw: dict[str, Any], schema: type[Table], measures: list[tuple[Any, Any]]) -> dict[str, Any]:
    keys = keys_of(schema)
    table: dict[str, Any] = {}
    for typed, value in raw.items():
        key = keys.get(typed) or keys.get(bare(typed))
        # A second spelling of a key stays as it is, and is then refused as unknown.
        if key is None or (key.name != typed and (key.name in raw or key.name in table)):
            table[typed] = value
            continue
        table[key.name] = _tables(value, key.table, measures) if key.table else plain_value(value, key)
        if key.is_measured:
            measures += _texts(table, key.name)
    return table


def _texts(holder: Any, key: Any) -> list[tuple[Any, Any]]:
    value = holder[key]
    if type(value) is str:
        return [(holder, key)]
    inner = value if type(value) is dict else range(len(value)) if type(value) is list else ()
    return [text for each in inner for text in _texts(value, each)]


def plain_value(value: Any, key: Key) -> Any:
    """A number or a truth that was typed as text."""
    if key.holds is int and type(value) is float and value.is_integer():
        return int(value)
    if key.holds is None or not isinstance(value, str):
        return value
    text = value.strip().lower()
    if key.holds is bool:
        return TRUTHS.get(text, value)
    if re.fullmatch(r"[0-9]{1,9}(\.0*)?", text):
        return int(float(text))
    return float(text.replace(",", ".")) if re.fullmatch(r"[0-9]?[.,][0-9]{1,17}", text) else value
