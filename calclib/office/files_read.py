"""Records the files that an office's code reads, so that its sheets are remade when one of them changes."""

import functools
import hashlib
import importlib.util
import os
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calclib.model.fingerprint import sha256

# After any of these, the sheets may hold something that no file of ours shows.
_UNTRACEABLE = frozenset(
    ("subprocess.Popen", "os.system", "os.posix_spawn", "os.spawn", "os.fork", "socket.connect", "sqlite3.connect")
)
_NOT_FILES = ("/dev/", "/proc/", "/sys/")


def state_of(read: str) -> str:
    """`read` is how a path was used, a colon, and the path."""
    how, _, name = read.partition(":")
    path = Path(name)
    try:
        if how == "found":
            return "folder" if path.is_dir() else "file" if path.exists() else "absent"
        if how == "listed":
            return sha256(ascii(sorted(each.name for each in path.iterdir())).encode("ascii"))
        if not path.is_file():
            return "absent"
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except (OSError, ValueError):
        return "absent"


class FilesRead:
    """Goes on for the life of the process. Nothing under `scratch` counts."""

    def __init__(self, scratch: Path) -> None:
        self._ignored = (*_NOT_FILES, str(scratch))
        self._states: dict[str, str] = {}
        self._written: set[str] = set()
        self._is_traceable = True
        self._inside = threading.local()
        sys.addaudithook(self._on_event)
        # Python raises no event for asking whether a file is there.
        for owner, names in ((os.path, ("exists", "isfile", "isdir")), (Path, ("exists", "is_file", "is_dir"))):
            for name in names:
                setattr(owner, name, self._watched(getattr(owner, name)))

    @property
    def states(self) -> dict[str, str] | None:
        return dict(self._states) if self._is_traceable else None

    def _watched(self, test: Callable[..., bool]) -> Callable[..., bool]:
        @functools.wraps(test)
        def watched(path: Any, *arguments: Any, **options: Any) -> bool:
            self._note("found", path)
            return test(path, *arguments, **options)

        return watched

    def _on_event(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            path, _, flags = arguments
            if flags & (os.O_TRUNC | os.O_EXCL):
                self._note("written", path)
            elif not flags & os.O_WRONLY:
                self._note("read", path)
        elif event in ("os.listdir", "os.scandir"):
            if not sys._getframe(1).f_code.co_filename.startswith("<frozen importlib"):
                self._note("listed", arguments[0] or ".")
        elif event in _UNTRACEABLE:
            self._is_traceable = False

    def _note(self, how: str, path: Any) -> None:
        if isinstance(path, int) or getattr(self._inside, "now", False):
            return
        self._inside.now = True
        try:
            name = str(Path(os.fsdecode(path)).absolute())
            if how == "read" and name.endswith(".pyc") and "__pycache__" in name:
                name = importlib.util.source_from_cache(name)
            read = f"{how}:{name}"
            if how == "written":
                self._written.add(name)
            elif not (read in self._states or name in self._written or name.startswith(self._ignored)):
                self._states[read] = state_of(read)  # now, since the file may be edited before the run ends
        except (OSError, TypeError, ValueError):
            self._is_traceable = False
        finally:
            self._inside.now = False
