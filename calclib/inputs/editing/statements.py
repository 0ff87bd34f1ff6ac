"""A TOML text as a list of statements, so that one can be rewritten and every other byte left as it was.

tomlkit alone would gather interleaved [[tables]], part a comment from its header, and take seconds on a tower.
"""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

Path = tuple[str | int, ...]  # keys in lower case, and indices into arrays

_PART = r"""(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')"""
_KEY = rf"{_PART}(?:[ \t]*\.[ \t]*{_PART})*"
_HEADER = re.compile(rf"[ \t]*\[(?P<array>\[?)[ \t]*(?P<key>{_KEY})")
_PAIR = re.compile(rf"[ \t]*(?P<key>{_KEY})[ \t]*=[ \t]*")
_MAY_CLOSE = re.compile(r"\]|\"\"\"|'''|^\s*\}")


@dataclass
class Statement:
    """`path` is from the top of the file. A blank or comment line has the path of its table."""

    form: Literal["header", "pair", "blank"]
    path: Path
    text: str

    @property
    def lead(self) -> str:
        """Of a pair: all that stands before its value."""
        match = _PAIR.match(self.text)
        return match[0] if match else ""

    @property
    def value(self) -> Any:
        return tomllib.loads(f"value = {self.text.removeprefix(self.lead)}")["value"]


def split(text: str) -> list[Statement]:
    """The text must be valid TOML."""
    lines = iter(re.findall(r"[^\n]*\n|[^\n]+", text))
    table: Path = ()
    lengths: dict[Path, int] = {}
    statements = []
    for line in lines:
        if header := _HEADER.match(line):
            table = _table_path(_parts(header["key"]), bool(header["array"]), lengths)
            statements.append(Statement("header", table, line))
        elif pair := _PAIR.match(line):
            statements.append(Statement("pair", (*table, *_parts(pair["key"])), _whole(line, pair.end(), lines)))
        else:
            statements.append(Statement("blank", table, line))
    return statements


def starts_with(path: Path, start: Path) -> bool:
    return path[: len(start)] == start


def _parts(key: str) -> list[str]:
    parts = re.findall(_PART, key)
    return [(tomllib.loads(f"a = {part}")["a"] if part[0] in "\"'" else part).lower() for part in parts]


def _table_path(parts: list[str], is_array: bool, lengths: dict[Path, int]) -> Path:
    path: Path = ()
    for number, part in enumerate(parts, start=1):
        path = (*path, part)
        if is_array and number == len(parts):
            lengths[path] = lengths.get(path, 0) + 1
        if path in lengths:
            path = (*path, lengths[path] - 1)
    return path


def _whole(text: str, value_at: int, lines: Iterator[str]) -> str:
    """With the further lines of an array or a long string."""
    if not text.startswith(("[", "{", '"""', "'''"), value_at) or _is_complete(text):
        return text
    for line in lines:
        text += line
        if _MAY_CLOSE.search(line) and _is_complete(text):
            break
    return text


def _is_complete(text: str) -> bool:
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return False
    return True
