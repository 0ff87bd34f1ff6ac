"""Recognises the files of calclib 0.1.0, which kept no list of what it wrote."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import pikepdf

from calclib.batch.file_names import PACKAGE_FILE, possible_stems


def released_files(out: Path, notebooks: Iterable[Path]) -> Iterator[str]:
    """Those that it wrote. A copy that a user has renamed, or a PDF that was marked up, is not among them."""
    for notebook in notebooks:
        try:
            papermill = json.loads(notebook.read_bytes())["metadata"]["papermill"]
            stems = possible_stems(papermill["parameters"]["element"])
            if not re.search(r"calclib-\w+.executed\.ipynb$", papermill["output_path"]) or notebook.stem not in stems:
                continue
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            continue
        yield f"elements/{notebook.name}"
        if _is_unmarked(notebook.with_suffix(".pdf"), "/Creator", "Typst"):
            yield f"elements/{notebook.stem}.pdf"
    try:
        if not (out / "manifest.json").exists() and json.loads((out / "results.json").read_bytes())["input_sha256"]:
            yield from ("results.json", "summary.xlsx")
            if _is_unmarked(out / PACKAGE_FILE, "/Producer", "calclib"):
                yield PACKAGE_FILE
    except (OSError, ValueError, LookupError, TypeError):
        return


def _is_unmarked(path: Path, key: str, maker: str) -> bool:
    try:
        with pikepdf.open(path) as pdf:
            marks = {str(mark.get("/Subtype")) for page in pdf.pages for mark in page.obj.get("/Annots") or ()}
            return marks <= {"/Link"} and str(pdf.docinfo.get(key)).startswith(maker) and _ends_once(path)
    except (OSError, pikepdf.PdfError, AttributeError, TypeError):
        return False


def _ends_once(path: Path) -> bool:
    """A viewer saves a change, such as a signature, after the file's end."""
    return path.read_bytes().count(b"%%EOF") == 1
