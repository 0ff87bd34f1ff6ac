"""Names and writes the files of an output folder."""

import errno
import hashlib
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

PACKAGE_FILE = "package.pdf"
OWN_FOLDER = ".calclib"

_RESERVED = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST = 60


class OutputError(Exception):
    """A file could not be written."""


class RunError(OutputError):
    """The run cannot go on, through no fault of one element's."""


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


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


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns a fault into a message about that file, with what would mend it."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            mend = "Make room on the disk"
        elif error.errno == errno.EROFS:
            mend = "Choose a folder that can be written to"
        else:
            mend = "Close it if a viewer has it open, check the folder's permissions"
        raise OutputError(f"{path}: the file cannot be written ({error.strerror}). {mend}, and run again.") from None


def write_whole(path: Path, content: bytes) -> None:
    """Returns once it is on the disk, so that neither a full disk nor a power cut shows only after a rename."""
    with path.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def write_file(path: Path, content: bytes) -> None:
    """Whole or not at all: the earlier file stays until the new one is complete."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    with writing(path):
        try:
            write_whole(partial, content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
