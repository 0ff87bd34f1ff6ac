"""Where things stand on an element's sheets.

Our Markdown brackets each part with comments, which a notebook does not show. Typst notes the sheets that they fall
on, and attaches the list to the element's PDF, so the index is never apart from the pages that it describes.
"""

import io
import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING
from urllib.parse import quote, unquote

from calclib.sheets.markdown import blocks
from calclib.sheets.places import Spot

if TYPE_CHECKING:
    from pikepdf import Pdf

_OPENING = "<!--calclib open {} {}-->"
CLOSING = "<!--calclib close-->"
OMITTED = "<!--calclib omit-->"  # the paragraph after it is left off the sheets, as is a section that has no more


def opening(keys: str | Iterable[str], spots: Iterable[Spot] = ()) -> str:
    """A key is a part's name or a `check_key`. With no `spots`, what follows is about every story and end."""
    names = ",".join(quote(key, safe="") for key in ([keys] if isinstance(keys, str) else keys))
    return _OPENING.format(names, quote(json.dumps(list(spots), separators=(",", ":")), safe=""))


def marked(keys: str | Iterable[str], markdown: str, spots: Iterable[Spot] = ()) -> str:
    return markdown and blocks([opening(keys, spots), markdown, CLOSING])


def check_key(id_: str) -> str:
    return f"check-{id_}"


@dataclass(frozen=True)
class Span:
    keys: tuple[str, ...]
    spots: frozenset[Spot]
    sheets: range
    opening: str  # the comment that opens it in the Markdown


@dataclass(frozen=True)
class SheetIndex:
    """Sheets are numbered as in the title block, from 1."""

    count: int
    spans: tuple[Span, ...] = ()  # in the order of the Markdown; none lies within another
    symbols: tuple[str, ...] = ()  # the names in the glossary that the sheets use
    unprintable: str = ""  # the characters that no font has

    def of_part(self, name: str) -> tuple[int, ...]:
        """One of "title", "summary", "inputs", "loads", "drawings", "diagrams" and "notes"."""
        return _sheets(span for span in self.spans if name in span.keys)

    def of_check(self, id_: str, story: str | None, end: str | None) -> tuple[int, ...]:
        """Where it is worked or tabulated; the summary if it is neither."""
        spans = (span for span in self.spans if check_key(id_) in span.keys)
        return _sheets(s for s in spans if not s.spots or (story, end) in s.spots) or self.of_part("summary")


def _sheets(spans: Iterable[Span]) -> tuple[int, ...]:
    return tuple(sorted({sheet for span in spans for sheet in span.sheets}))


def read_index(pdf: bytes) -> SheetIndex:
    from pikepdf import Pdf  # a kernel marks the parts, and should not wait for this

    return index_of(Pdf.open(io.BytesIO(pdf)))


def index_of(pdf: "Pdf") -> SheetIndex:
    if "index.json" not in pdf.attachments:  # made by an earlier release
        return SheetIndex(len(pdf.pages))
    found = json.loads(pdf.attachments["index.json"].get_file().read_bytes())
    spans = (
        Span(
            tuple(map(unquote, keys.split(","))),
            frozenset(map(tuple, json.loads(unquote(spots)))),
            range(first, max(first, last) + 1),
            _OPENING.format(keys, spots),
        )
        for keys, spots, first, last in found["spans"]
    )
    return SheetIndex(len(pdf.pages), tuple(spans), tuple(found["symbols"]), found["unprintable"])
