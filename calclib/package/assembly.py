"""Makes the front sheets, and binds them and the elements' PDFs into one package."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from calclib.model.element import title_of
from calclib.package.front import FRONT, Sheets, cover, front_markdown
from calclib.pdf.binder import Binder, Part
from calclib.pdf.fonts import glyph_warning
from calclib.pdf.typeset import make_overlay, make_pdf
from calclib.results.project import ProjectResult
from calclib.sheets.index import SheetIndex, index_of


@dataclass(frozen=True)
class Package:
    pdf: bytes
    pages: Mapping[str, range]  # each element's pages of the package, from 1
    index: Mapping[str, SheetIndex]
    warnings: tuple[str, ...]  # for whoever ran the program


def make_package(
    results: ProjectResult,
    element_pdfs: Mapping[str, bytes],
    *,
    revision_page: str = "",
    changed: Mapping[str, Collection[int]] | None = None,
) -> Package:
    """`revision_page` is Markdown. `changed` gives the sheets to mark, by each element's own numbers."""
    project = results.project
    parts = {each.id: Part(element_pdfs[each.id]) for each in results.elements if each.id in element_pdfs}
    sheets, offset = {}, 0
    for id_, part in parts.items():
        sections = [(mark.title, mark.page + 1) for mark in part.bookmarks if mark.depth == 1]
        sheets[id_] = Sheets(offset, index_of(part.pdf), sections)
        offset += len(part.pages)

    markdown, charts = front_markdown(results, sheets, revision_page)
    front = Part(make_pdf(markdown, project, FRONT, charts, cover=cover(results, sheets)))
    first = len(front.pages)
    pages = {
        id_: range(first + own.offset + 1, first + own.offset + own.index.count + 1) for id_, own in sheets.items()
    }
    marked = [
        page for id_, own in pages.items() for sheet, page in enumerate(own, 1) if sheet in (changed or {}).get(id_, ())
    ]
    revision = project.title.revision
    notice = f"Changed in revision {revision}" if revision.isascii() and 0 < len(revision) <= 12 else "Changed"
    overlay = make_overlay(project, count=first + offset, changed=dict.fromkeys(marked), notice=notice)

    binder, titles = Binder(Part(overlay)), {element.id: title_of(element) for element in project.elements}
    binder.add(front)
    for id_, part in parts.items():
        binder.add(part, titles[id_])
    index = {id_: own.index for id_, own in sheets.items()}
    missing = "".join(sorted({char for each in (index_of(front.pdf), *index.values()) for char in each.unprintable}))
    warnings = (glyph_warning(missing),) if missing else ()
    return Package(binder.finish(project.title.name), pages, index, warnings)
