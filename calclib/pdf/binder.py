"""Joins PDFs, with their links and bookmarks, and stamps each page. No page's content is parsed, so it is quick."""

import io
from collections.abc import Iterator
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Name, Object, OutlineItem, Page, Pdf

_PAGE_LINK = "calclib-page:"  # how the front sheets point at a page that Typst has not seen


@dataclass(frozen=True)
class Bookmark:
    title: str
    depth: int
    page: int  # from 0
    top: float


class Part:
    def __init__(self, pdf: bytes) -> None:
        self.pdf = Pdf.open(io.BytesIO(pdf))
        self.pages = list(self.pdf.pages)
        self._numbers = {page.obj.objgen: number for number, page in enumerate(self.pages)}
        self.bookmarks = list(self._bookmarks(self.pdf.Root.get("/Outlines"), 0))

    def _bookmarks(self, parent: Object | None, depth: int) -> Iterator[Bookmark]:
        item = None if parent is None else parent.get("/First")
        while item is not None:
            page, _, _, top, _ = item.Dest.as_list()
            yield Bookmark(str(item.Title), depth, self._numbers[page.objgen], float(top))
            yield from self._bookmarks(item, depth + 1)
            item = item.get("/Next")


class Binder:
    """`overlay` has a page to lay over each page that will be added."""

    def __init__(self, overlay: Part) -> None:
        self._pdf = Pdf.new()
        self._overlay = overlay
        self._pages: list[Page] = []
        self._outline: list[OutlineItem] = []
        self._before, self._after = self._pdf.make_stream(b"q\n"), self._pdf.make_stream(b"\nQ /Stamp Do\n")

    def add(self, part: Part, title: str | None = None) -> None:
        """With a `title`, the part's bookmarks go under one of that name, whatever its own headings are."""
        first = len(self._pages)
        for page in part.pages:
            self._pdf.pages.append(page)
            copied = Page(self._pdf.copy_foreign(page.obj))
            self._stamp(copied, self._overlay.pages[len(self._pages)])
            self._pages.append(copied)
        parents = [self._outline]
        if title is not None:
            self._outline.append(self._item(title, first, None))
            parents = [self._outline[-1].children]
        for mark in part.bookmarks:
            depth = mark.depth if title is None else mark.depth - 1
            if depth >= 0:
                del parents[depth + 1 :]
                parents[-1].append(self._item(mark.title, first + mark.page, mark.top))
                parents.append(parents[-1][-1].children)

    def _item(self, title: str, page: int, top: float | None) -> OutlineItem:
        item = OutlineItem(title, self._destination(page, top))
        item.is_closed = True
        return item

    def _destination(self, page: int, top: float | None = None) -> Array:
        return Array([self._pages[page].obj, Name.XYZ, None, top, None])

    def _stamp(self, page: Page, stamp: Page) -> None:
        resources = Dictionary(dict(page.obj.Resources.items()))  # pages may share theirs
        drawn = dict(resources.get("/XObject", Dictionary()).items())
        resources.XObject = Dictionary({**drawn, "/Stamp": self._pdf.copy_foreign(stamp.as_form_xobject())})
        page.obj.Resources = resources
        page.obj.Contents = Array([self._before, page.obj.Contents, self._after])

    def finish(self, title: str) -> bytes:
        for page in self._pages:
            for link in page.obj.get("/Annots", Array()).as_list():
                address = str(link.A.get("/URI", "")) if "/A" in link else ""
                number = address.removeprefix(_PAGE_LINK)
                if address != number and number.isdecimal() and 0 < int(number) <= len(self._pages):
                    del link["/A"]
                    link.Dest = self._destination(int(number) - 1)
        with self._pdf.open_outline() as outline:
            outline.root.extend(self._outline)
        self._pdf.Root.PageMode = Name.UseOutlines
        self._pdf.docinfo["/Title"], self._pdf.docinfo["/Producer"] = title, "calclib"
        buffer = io.BytesIO()
        self._pdf.save(buffer, min_version="1.7", deterministic_id=True)
        return buffer.getvalue()
