"""Keys that were given in Python, as the text of a project file."""

import sys
from collections.abc import Mapping
from typing import Any

from calclib.inputs.document import Document, parse_document
from calclib.inputs.editing.edits import toml_value
from calclib.inputs.problems import InputError
from calclib.inputs.schema.file import READERS
from calclib.units.kinds import Kind
from calclib.units.system import SI

_IDS = {kind: reader.default_id for kind, reader in READERS.items() if reader.default_id}


def as_typed(value: Any, key: str = "") -> Any:
    """A forallpeople quantity becomes text with its unit. Within a list, None leaves a key out."""
    if isinstance(value, Mapping):
        return {str(name): as_typed(each, str(name)) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_without_none(as_typed(each, key)) for each in value if each is not None]
    if value is None or isinstance(value, str):
        return value
    if "forallpeople" in sys.modules and isinstance(value, sys.modules["forallpeople"].Physical):
        from calclib.units.physical import dimensions_of

        for kind in (kind for kind in Kind if kind.length_power or kind.force_power):
            if value.dimensions == dimensions_of(kind):
                return f"{SI.printed(SI.from_si(value.value, kind), kind):.12g} {SI.label(kind)}"
    elif isinstance(plain := value.tolist() if hasattr(value, "tolist") else value, bool | int | float):  # numpy's
        return plain
    raise InputError([f'key {key}: {value!r} cannot be used. Give text such as "12 in", a quantity or a number.'])


def _without_none(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_none(each) for key, each in value.items() if each is not None}
    return value


def document_of(kind: str, top: Mapping[str, Any], keys: Mapping[str, Any]) -> Document:
    """A project of one element."""
    if kind not in _IDS:
        mend = "Describe it in a project file." if kind in READERS else f"Use one of: {', '.join(_IDS)}."
        raise InputError([f'An element of the kind "{kind}" cannot be built here. {mend}'])

    def pairs(table: Mapping[str, Any]) -> str:
        typed = _without_none(as_typed(table))
        return "".join(f"{toml_value(key)} = {toml_value(value)}\n" for key, value in typed.items())

    text = f"{pairs({'format': 1, **top})}[[{kind}]]\n{pairs({**keys, 'id': keys.get('id') or _IDS[kind]})}"
    return parse_document(text.encode("utf-8"), "build_element")
