"""The files of a project: reads them, hashes them, and packs them so that they can travel."""

import json
import os
import re
from collections.abc import Sequence
from pathlib import Path

from calclib.inputs.problems import InputError, Place
from calclib.model.fingerprint import sha256
from calclib.model.project import Project, Source
from calclib.tables.files import SLASHES

LARGEST_PROJECT_FILE = 50 * 2**20
LARGEST_LINKED_FILE = 200 * 2**20
_PORTABLE = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)\b)[\w(][\w .,+=()#@&'-]{0,80}(?<![ .])", re.IGNORECASE)


def read_bytes(path: Path, largest: int, if_absent: str) -> bytes:
    """Raises ValueError with a message fit for the user."""
    try:
        if path.is_dir():
            raise ValueError("this is a folder. Name the file in it.")
        if path.stat().st_size > largest:
            raise ValueError(f"the file is over {largest // 2**20} MB. Split it.")
        with path.open("rb") as stream:
            return stream.read(largest)
    except FileNotFoundError:
        raise ValueError(f"there is no such file. {if_absent}") from None
    except OSError as error:
        mend = "Check its name, and close any program that has it open."
        raise ValueError(f"the file cannot be read ({error.strerror}). {mend}") from None


def _source(name: str, content: bytes) -> Source:
    return Source(name, sha256(content), content)


def read_project_file(path: Path) -> bytes:
    try:
        return read_bytes(path, LARGEST_PROJECT_FILE, "Check the name, or start one with `calclib new`.")
    except ValueError as error:
        raise InputError([f"{path}: {error}"]) from None


class Files:
    """A project file and the files that it names. Each is read from the disk once."""

    def __init__(self, project_file: Path, content: bytes) -> None:
        self.project_file = project_file
        self._own = _source(project_file.name, content)
        self._moved = _moved_links(project_file, self._own.sha256)
        self._read: dict[str, Source] = {}
        self._used: dict[str, Source] = {}

    def copy(self, content: bytes | None = None) -> "Files":
        """For another reading, or with `content` for an edited project file."""
        other = object.__new__(Files)
        other.__dict__.update(self.__dict__, _used=dict(self._used))
        if content is not None:
            other._own, other._used = _source(self.project_file.name, content), {}
        return other

    def path(self, name: str) -> Path:
        """A name is relative to the project file, and may use either slash."""
        path = self.project_file.parent / self._moved.get(name, name).translate(SLASHES)
        # Links are written from the resolved folder, which need not exist yet.
        return Path(os.path.realpath(path)) if ".." in path.parts else path

    def read(self, name: str, key: str, place: Place) -> Source | None:
        """None if the file cannot be read, which is reported against `key`."""
        if name not in self._read:
            try:
                mend = "Give its path from the project file's folder."
                self._read[name] = _source(name, read_bytes(self.path(name), LARGEST_LINKED_FILE, mend))
            except ValueError as error:
                place.report(key, f"{name}: {error}")
                return None
        return self._used.setdefault(name, self._read[name])

    @property
    def sources(self) -> tuple[Source, ...]:
        return (self._own, *self._used.values())

    def are_unchanged(self) -> bool:
        """Whether the disk still holds the named files as they were read."""
        try:
            return all(self.path(name).read_bytes() == source.content for name, source in self._used.items())
        except OSError:
            return False


def joint_sha256(sources: Sequence[Source]) -> str:
    """A project file that names no other has its own hash."""
    if len(sources) == 1:
        return sources[0].sha256
    return sha256("".join(f"{source.sha256}\n" for source in sources).encode("ascii"))


def link_to(target: Path, folder: Path) -> str:
    """How a project file in `folder` names that file."""
    target, folder = target.resolve(), folder.resolve()
    if target.parts[:2] != folder.parts[:2]:  # far apart, or on another drive: they will not be moved together
        return target.as_posix()
    return Path(os.path.relpath(target, folder)).as_posix()


def bundle(project: Project) -> dict[str, bytes]:
    """Relative paths and contents which, written into any folder, read as this project. The first is its file.

    The project file is not changed, since its hash is printed. A file that it names outside its own folder is
    stored under linked/, and a list beside the project file says where.
    """
    own, *linked = project.sources
    packed, moved = {own.name: own.content}, {}
    for source in linked:
        parts = [part for part in source.name.translate(SLASHES).split("/") if part != "."]
        stored = "/".join(parts)
        is_taken = stored.casefold() in map(str.casefold, packed) and packed.get(stored) != source.content
        if is_taken or not all(map(_PORTABLE.fullmatch, parts)):
            plain = re.sub(r"[^\w.-]", "_", parts[-1])[-60:]
            stored = moved[source.name] = f"linked/{source.sha256[:8]}-{plain}"
        packed[stored] = source.content
    if moved:
        listing = {"project_sha256": own.sha256, "links": moved}
        packed[_listing_name(own.name)] = json.dumps(listing, indent=1).encode("ascii")
    return packed


def _listing_name(project_name: str) -> str:
    return f"{project_name}.links.json"


def _moved_links(project_file: Path, digest: str) -> dict[str, str]:
    """Holds only for the project file that was packed, so that an edited copy follows its links as written."""
    try:
        listing = json.loads(project_file.with_name(_listing_name(project_file.name)).read_bytes())
        is_current = listing["project_sha256"] == digest
        return {name: str(stored) for name, stored in listing["links"].items()} if is_current else {}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}
