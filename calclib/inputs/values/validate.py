"""Validates a table, and turns pydantic's errors into messages that name the place and the mend."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calclib.inputs.problems import Place
from calclib.inputs.values.bars import BarReader
from calclib.inputs.values.fields import Located, Table
from calclib.spelling import nearest

T = TypeVar("T", bound=Table)
Path = tuple[int | str, ...]

_LIST_ITEMS = {
    "story": "story",
    "loads": "load",
    "layers": "layer",
    "cases": "case",
    "legs": "leg",
    "openings": "opening",
    "penetrations": "penetration",
}
_SYNONYMS = {"lw": "length", "bw": "thickness", "hw": "height", "hu": "clear_height", "f'c": "fc", "stories": "story"}
_MESSAGES = {
    "missing": "this key is missing. Add it.",
    "int_type": "this must be a whole number.",
    "float_type": "this must be a plain number.",
    "finite_number": "this must be a finite number.",
    "bool_type": "this must be true or false.",
    "list_type": "this must be a list: [ ... ], or a [[table]] in double brackets.",
    "dict_type": "this must be a table: {{ key = value }}, or a [table] in single brackets.",
    "model_type": "this must be a table: {{ key = value }}, or a [table] in single brackets.",
    "greater_than_equal": "this must be at least {ge}.",
    "less_than_equal": "this must be at most {le}.",
    "too_short": "this list must have at least {min_length} entries.",
    "too_long": "this list must have at most {max_length} entries.",
}


@dataclass(frozen=True)
class Validated(Generic[T]):
    """A table less its faulty keys, so that what remains can still be checked.

    `faulty` names the keys that were left out, and the keys that misspelt ones probably stood for.
    """

    table: T
    faulty: frozenset[str]


def validate(schema: type[T], raw: Mapping[str, Any], place: Place, reader: BarReader | None) -> Validated[T]:
    try:
        return Validated(schema.model_validate(raw, context=reader), frozenset())
    except ValidationError as failure:
        errors = failure.errors()

    meant = {error["loc"]: _meant(schema, error["loc"]) for error in errors if error["type"] == "extra_forbidden"}
    explained = {(*path[:-1], key) for path, key in meant.items()}
    for error in errors:
        if not (error["type"] == "missing" and error["loc"] in explained):
            where, key = _locate(place, raw, error["loc"])
            if isinstance(error["input"], Located) and error["input"].where:
                where = Place(error["input"].where, where.trail, where.problems)
            where.report(key, _message(schema, error, meant.get(error["loc"])))

    faulty = {_section_key(path) for path in (*explained, *(error["loc"] for error in errors))}
    remaining = copy.deepcopy(dict(raw))
    while True:
        for path in sorted({error["loc"] for error in errors}, key=_deepest_last_first, reverse=True):
            _remove(remaining, path)
        try:
            return Validated(schema.model_validate(remaining, context=reader), frozenset(faulty))
        except ValidationError as failure:
            errors = failure.errors()
            errors = [{**error, "loc": error["loc"][:-1]} if error["type"] == "missing" else error for error in errors]


def _deepest_last_first(path: Path) -> list[tuple[int, str]]:
    return [(part, "") if isinstance(part, int) else (-1, part) for part in path]


def _section_key(path: Sequence[int | str | None]) -> str:
    return str(path[2] if path[0] == "story" and len(path) > 2 else path[0])


def _remove(raw: Any, path: Path) -> None:
    for part in path[:-1]:
        raw = raw[part]
    if isinstance(path[-1], int) or path[-1] in raw:
        del raw[path[-1]]


def _locate(place: Place, raw: Any, path: Path) -> tuple[Place, str]:
    keys: list[str] = []
    for part in path:
        raw = raw.get(part) if isinstance(raw, Mapping) else raw[part]
        if isinstance(part, str):
            keys.append(part)
        elif keys[-1] in _LIST_ITEMS:
            name = raw.get("name") if isinstance(raw, Mapping) else None
            place = place.within(_LIST_ITEMS[keys.pop()] + (f" {part + 1}" if name is None else f' "{name}"'))
    return place, ".".join(keys)


def _tables_in(annotation: Any) -> Iterator[type[Table]]:
    if isinstance(annotation, type) and issubclass(annotation, Table):
        yield annotation
    for argument in get_args(annotation):
        yield from _tables_in(argument)


def _keys_beside(schema: type[Table], path: Path) -> list[str]:
    for part in path[:-1]:
        if isinstance(part, str):
            schema = next(_tables_in(schema.model_fields[part].annotation))
    return [field.alias or name for name, field in schema.model_fields.items()]


def _meant(schema: type[Table], path: Path) -> str | None:
    typed = str(path[-1]).lower()
    known = {key.lower(): key for key in _keys_beside(schema, path)}
    near = nearest(_SYNONYMS.get(typed, typed), known)
    return known[near[0]] if near else None


def _message(schema: type[Table], error: ErrorDetails, meant: str | None) -> str:
    if error["type"] == "extra_forbidden":
        if meant:
            return f'this key is not known here. Did you mean "{meant}"?'
        return f"this key is not known here. The keys are: {', '.join(_keys_beside(schema, error['loc']))}."
    if error["type"] == "value_error":
        return str(error["ctx"]["error"])
    return _MESSAGES.get(error["type"], "this value cannot be used.").format(**error.get("ctx", {}))
