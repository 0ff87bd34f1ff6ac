"""From a file's bytes to TOML, undoing what word processors and mail programs do to it."""

import re
import tomllib
from typing import Any, NamedTuple

from calclib.inputs.problems import InputError
from calclib.tables.text import decode, guess_warning

DEEPEST = 20

_AFTER_A_VALUE = r"(?=[^\S\n]*(?:[\]},=.]|\#(?![0-9])|$))"
_TOKEN = re.compile(
    rf"""(?P<kept>\#.*|\"\"\"[\s\S]*?\"\"\"|'''[\s\S]*?'''|'[^'\n]*'{_AFTER_A_VALUE})
    |"(?P<straight>(?:[^"\\\n]|\\.)*)"{_AFTER_A_VALUE}
    |["“”„](?P<double>.{{0,600}}?)["“”″]{_AFTER_A_VALUE}
    |['‘’‚](?P<single>.{{0,600}}?)['‘’]{_AFTER_A_VALUE}
    |(?P<truth>(?<==)[^\S\n]*(?i:true|false)\b)
    |(?P<other>[^\x00-\x7f])""",
    re.VERBOSE | re.MULTILINE,
)
_ESCAPE = re.compile(r'\\(?:[btnfr"\\]|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})')


class Toml(NamedTuple):
    text: str  # valid TOML, with the file's own line ends
    tables: dict[str, Any]
    warnings: tuple[str, ...]


def parse_toml(content: bytes, file: str, name: str) -> Toml:
    """`file` is for errors, and `name` for warnings, which are printed in the package."""
    try:
        decoded, guessed = decode(content)
    except ValueError as error:
        raise InputError([f"{file}: {error}"]) from None
    text = re.sub(r"\r+\n|\r", "\n", decoded)
    too_deep = InputError([f"{file}: a value is too long, or is nested more than {DEEPEST} deep."])
    try:
        try:
            tables = tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            text = _TOKEN.sub(_repair, re.sub(r"^```\w*[^\S\n]*$", "", text, flags=re.MULTILINE))
            tables = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError([f"{file}: this is not valid TOML: {error}.{_hint(text, str(error))}"]) from None
    except (RecursionError, ValueError):
        raise too_deep from None
    if _is_too_deep(tables):
        raise too_deep
    warnings = (guess_warning(name, guessed),) if guessed else ()
    return Toml(text.replace("\n", "\r\n") if "\r\n" in decoded else text, tables, warnings)


def _repair(token: re.Match[str]) -> str:
    if token["kept"]:
        return token[0]
    if token["truth"]:
        return token[0].lower()
    if other := token["other"]:
        return " " if other.isspace() else "-" if other in "−–" else "" if other in "\u200b\ufeff" else other
    body = next(text for text in (token["straight"], token["double"], token["single"]) if text is not None)
    if "\\" in _ESCAPE.sub("", body):  # a Windows path
        body = body.replace("\\", "\\\\")
    if token["straight"] is None and re.search(r"=\s*[\"“]", body):
        return token[0]  # a quotation mark is missing, and this has run into the next value
    return '"' + re.sub(r'(\\.)|"', lambda match: match[1] or '\\"', body) + '"'


def _is_too_deep(tables: dict[str, Any]) -> bool:
    level: list[Any] = [tables]
    for _ in range(DEEPEST):
        children = (child for node in level for child in (node.values() if type(node) is dict else node))
        level = [child for child in children if type(child) in (dict, list)]
    return bool(level)


def _hint(text: str, error: str) -> str:
    match = re.search(r"line (\d+)", error)
    line = text.split("\n")[int(match[1]) - 1].strip() if match else ""
    if not line:
        return ""
    if re.search(r"= *(#|[-0-9.,]+ *[A-Za-z#'])", line):
        mend = 'Put a value that has a unit or a bar size in quotation marks, as in "12 in".'
    elif re.search(r"= *[0-9]+,[0-9]", line):
        mend = "Write a plain number with a decimal point."
    else:
        mend = "Check its quotation marks, commas and brackets, and that no key is given twice."
    return f" The line reads: {line[:120]} {mend}"
