"""The table of symbols: those of glossary.toml that a package uses."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from calclib.equation.symbols import symbol
from calclib.sheets.markdown import blocks, escape, grid

BOUNDS = ("", "_min", "_max", "_req")
_MATHS = re.compile(r"\$\$(.*?)\$\$|(?<!\\)\$(.*?)\$", re.DOTALL)
# A word or an environment, which is no symbol; or a letter and its subscript.
_TOKEN = re.compile(
    r"\\(?:text|begin\{array\}|begin|end)\{[^{}]*\}|((?:\\[a-zA-Z]+|[a-zA-Z]'?)(?:_\{(?:[^{}]|\{[^{}]*\})*\})?)"
)


@cache
def meanings() -> dict[str, str]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def symbols_in(markdown: str) -> set[str]:
    """Each as LaTeX. Commands such as \\frac are among them."""
    maths = " ".join(map("".join, _MATHS.findall(markdown)))
    return set(_TOKEN.findall(re.sub(r"_(\w)", r"_{\1}", maths))) - {""}


def names_in(markdown: str) -> list[str]:
    used = symbols_in(markdown)
    return [name for name in meanings() if any(symbol(name + bound) in used for bound in BOUNDS)]


def glossary(names: Iterable[str]) -> str:
    """The Latin letters and then the Greek, each in the order of their names."""

    def order(name: str) -> tuple[bool, str, str]:
        return len(name.split("_")[0]) > 1, name.lower(), name

    known = sorted(set(names) & meanings().keys(), key=order)
    table = grid(("Symbol", "Meaning"), ((f"${symbol(name)}$", escape(meanings()[name])) for name in known), "ll")
    opening = "A subscript of min, max or req marks the least, the greatest or the required value. Σ marks a sum."
    return table and blocks([opening, table])
