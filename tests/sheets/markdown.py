"""Makes an element's sheets from a shipped template, with no kernel."""

import json
import re
from dataclasses import replace

from calclib.elements.checker import check_element
from calclib.pdf.typeset import make_element_pdf
from calclib.sheets.pages import ElementPages
from tests.support import ROOT


def at_level(project, level):
    return replace(project, title=replace(project.title, level=level))


def markdown_of(project, element):
    """The Markdown, and the images that it links to."""
    pages = ElementPages(project, element, check_element(project, element))
    cells = json.loads((ROOT / "templates" / f"{element.kind}.ipynb").read_text(encoding="utf-8"))["cells"]
    parts, images = [], {}
    for cell in (cell for cell in cells if not cell["metadata"].get("tags")):
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            parts.append(source)
            continue
        for method, group in re.findall(r'^\w+\.(\w+)\((?:"(.*)")?\)$', source, re.M):
            for output in getattr(pages, method)(*filter(None, [group])):
                if output.mime == "image/svg+xml":
                    images[name := f"figure-{len(images)}.svg"] = output.text.encode("utf-8")
                parts.append(f"![]({name})" if output.mime == "image/svg+xml" else output.text)
    return "\n\n".join(parts), images


def pdf_of(project, element):
    return make_element_pdf(*markdown_of(project, element), project, element)
