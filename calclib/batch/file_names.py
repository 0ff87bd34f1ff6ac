"""Names the files of an output folder."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from calclib.model.fingerprint import sha256

PACKAGE_FILE = "package.pdf"
OWN_FOLDER = ".calclib"

_RESERVED = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST = 60


def file_stems(ids: Sequence[str]) -> dict[str, str]:
    """A name for each element's files that is safe on every system, and is its id wherever that can be."""
    folded = Counter(fold(id_) for id_ in ids)
    stems = {}
    for id_ in ids:
        safe, hashed = possible_stems(id_)
        stems[id_] = safe if safe == id_ and folded[fold(id_)] == 1 else hashed
    return stems


def possible_stems(id_: str) -> tuple[str, str]:
    safe = re.sub(r"[^\w .,+=()#@&'-]", "_", id_).strip(" .")[:_LONGEST]
    if _RESERVED.fullmatch(safe):
        safe = f"_{safe}"
    # A tilde is in no safe name, so the second cannot be another element's own id.
    return safe, f"{safe}~{sha256(id_.encode('utf-8'))[:8]}"


def fold(name: str) -> str:
    """Names that fold alike may be one file on Windows or macOS."""
    return unicodedata.normalize("NFKC", name).upper().casefold()
