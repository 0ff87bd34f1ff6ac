"""Reads what an executed notebook puts on paper, from the notebook's own JSON."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any
from urllib.parse import unquote

from calclib.model.fingerprint import sha256

_HIDDEN_TAG = "no-pdf"
_FENCED = re.compile(r"^(`{3,}).*?^\1", re.MULTILINE | re.DOTALL)
_MATH = re.compile(r"\\.|`[^`\n]*`|\$\$(?P<display>.+?)\$\$|\$(?P<inline>(?:\\.|[^$\\\n])+)\$", re.DOTALL)
_COMMENT = re.compile(r"(?<!\\)<!--.*?-->", re.DOTALL)
_MARK = re.compile(r"(?<!\\)<!--calclib (?:open (\S+) (\S+)|close)-->")

Places = frozenset[tuple[str | None, str | None]]


@dataclass(frozen=True)
class Mark:
    """What a run of the page is about: parts or checks, and the stories and ends, if it is not about all."""

    keys: tuple[str, ...] = ()
    places: Places = frozenset()
    number: int = 0  # counted through the notebook


@dataclass(frozen=True)
class Passage:
    """A Markdown cell or an output, cut at its marks. `part` is set on what calclib itself showed."""

    cell: int
    text: str
    part: str | None = None
    is_markdown: bool = True
    mark: Mark = Mark()

    @property
    def prose(self) -> str:
        """The Markdown without its comments and its verbatim blocks."""
        return _COMMENT.sub("", _FENCED.sub("", self.text)) if self.is_markdown else ""


@dataclass(frozen=True)
class Notebook:
    passages: tuple[Passage, ...]
    made_for: dict[str, Any]  # the element and the hash of its input


def read_notebook(content: bytes) -> Notebook:
    """Raises ValueError if this is no notebook."""
    try:
        notebook = json.loads(content)
        made_for = dict(notebook["metadata"].get("calclib", {}))
        passages = (
            passage
            for number, cell in enumerate(notebook["cells"], start=1)
            if _HIDDEN_TAG not in cell["metadata"].get("tags", ())
            for passage in _passages(number, cell, made_for.get("element"))
        )
        return Notebook(tuple(_cut_at_marks(passages)), made_for)
    except (LookupError, TypeError, AttributeError, RecursionError) as error:
        raise ValueError(str(error)) from None


def _passages(number: int, cell: dict[str, Any], element: str | None) -> Iterator[Passage]:
    if cell["cell_type"] == "markdown":
        yield Passage(number, "".join(cell["source"]))
    for output in cell.get("outputs", ()):
        data = {mime: "".join(text) for mime, text in output.get("data", {}).items() if not mime.endswith("json")}
        origin = output.get("metadata", {}).get("calclib", {})
        # A template may show another element too, whose verdicts are not this one's.
        part = origin.get("part") if element is None or origin.get("element", element) == element else None
        if images := [text for mime, text in data.items() if mime.startswith("image/")]:
            yield Passage(number, images[0], part, is_markdown=False)
        elif "text/markdown" in data:
            yield Passage(number, data["text/markdown"], part)
        elif "text/latex" in data:
            body = data["text/latex"].strip().removeprefix(r"\[").removesuffix(r"\]").strip("$")
            yield Passage(number, f"$${' '.join(body.split())}$$", part)
        elif output.get("name") == "stdout" or data:
            yield Passage(number, data.get("text/html") or "".join(output.get("text") or data.values()), part, False)


def _cut_at_marks(passages: Iterable[Passage]) -> Iterator[Passage]:
    """A mark may be opened in one output and closed in a later one."""
    mark, numbers = Mark(), count(1)
    for passage in passages:
        start = 0
        for found in _MARK.finditer(passage.text if passage.is_markdown else ""):
            yield replace(passage, text=passage.text[start : found.start()], mark=mark)
            start, mark = found.end(), Mark()
            if found[1]:
                places = frozenset((story, end) for story, end in json.loads(unquote(found[2])))
                mark = Mark(tuple(map(unquote, found[1].split(","))), places, next(numbers))
        yield replace(passage, text=passage.text[start:], mark=mark)


def section_digests(notebook: Notebook) -> dict[Mark, str]:
    """A short hash of what is printed under each mark, in order. `Mark()` has what is under none."""
    texts: dict[Mark, list[str]] = {}
    for passage in notebook.passages:
        texts.setdefault(passage.mark, []).extend(passage.text.split())
    return {mark: sha256(json.dumps(words).encode())[:12] for mark, words in texts.items()}


def maths(markdown: str) -> list[str]:
    """The LaTeX between each pair of dollar signs."""
    return [latex for match in _MATH.finditer(markdown) if (latex := match["display"] or match["inline"])]


def as_typed(markdown: str) -> str:
    return re.sub(r"\\([^\w\s])", r"\1", markdown).replace("\N{NO-BREAK SPACE}", " ").strip()


def table_rows(block: str) -> list[dict[str, str]]:
    """Each row of a pipe table, by its headings."""
    headings, _, *rows = ([cell.strip() for cell in f" {line[1:-1]} ".split(" | ")] for line in block.splitlines())
    return [dict(zip(headings, row, strict=True)) for row in rows]
