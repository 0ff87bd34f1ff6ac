"""Looks into a template notebook without Jupyter, which is slow to import."""

import json
import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

PARAMETERS = ("project", "element", "input_sha256")
# Either ![words](target) or <img src="target">, which is how a Markdown cell sizes an image.
IMAGE_LINK = re.compile(
    r"""(?<!\\)!\[(?P<words>[^\]]*)\]\(\s*(?:<(?P<spaced>[^>]+)>|(?P<bare>[^)\s]+))[^)]*\)"""
    r"""|<img\b[^>]*?\bsrc\s*=\s*["'](?P<source>[^"']+)["'][^>]*>"""
)


def target_of(link: re.Match[str]) -> str:
    return unquote(link["spaced"] or link["bare"] or link["source"])


def _sources(content: bytes, cell_type: str, tag: str | None = None) -> list[str]:
    try:
        notebook = json.loads(content.decode("utf-8-sig"))
        cells: Any = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
        return [
            "".join(cell.get("source", cell.get("input", "")))
            for cell in cells
            if cell["cell_type"] == cell_type and (tag is None or tag in cell["metadata"].get("tags", ()))
        ]
    except (ValueError, LookupError, TypeError, AttributeError):
        raise ValueError("this is not a Jupyter notebook. Save it again from JupyterLab.") from None


def check_template(content: bytes) -> None:
    """Raises ValueError. papermill only warns of a parameter that a notebook lacks, and would run on its own."""
    declared = "\n".join(_sources(content, "code", "parameters"))
    if absent := [name for name in PARAMETERS if not re.search(rf"^{name}\s*[:=]", declared, re.MULTILINE)]:
        raise ValueError(f'the cell tagged "parameters" must set {", ".join(absent)}. Add what is missing.')


def linked_images(content: bytes) -> Iterator[str]:
    """The files that its Markdown cells show, by their paths from the notebook."""
    targets = (target_of(link) for cell in _sources(content, "markdown") for link in IMAGE_LINK.finditer(cell))
    return (target for target in dict.fromkeys(targets) if not re.match(r"\w{2,}:", target))
