"""The project file on the disk, as the workbench last read or wrote it."""

import codecs
import os
import stat
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from calclib.batch.writing import OutputError, write_file
from calclib.inputs.document import Document, parse_document
from calclib.inputs.files.sources import read_project_file
from calclib.inputs.problems import InputError
from calclib.inputs.project import build_project

_MARKED = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF8: "utf-8-sig"}


class ChangedOnDisk(Exception):
    """Another program has written the file since the workbench read it."""


@dataclass(frozen=True)
class ProjectFile:
    path: Path
    content: bytes
    document: Document

    @classmethod
    def read(cls, path: Path) -> "ProjectFile":
        content = read_project_file(path)
        return cls(path, content, parse_document(content, str(path)))

    def has_changed(self) -> bool:
        try:
            return self.path.read_bytes() != self.content
        except OSError:
            return True

    def saved(self, document: Document, *, overwrite: bool) -> "ProjectFile":
        if not overwrite and self.has_changed():
            raise ChangedOnDisk(f"{self.path.name} has changed on the disk since it was opened here.")
        # An edit was tried on its own element only, and may clash with another.
        if (problems := _problems(document)) and (new := [p for p in problems if p not in _problems(self.document)]):
            raise InputError(new)
        encoding = next((name for mark, name in _MARKED.items() if self.content.startswith(mark)), "utf-8")
        content, target = document.text.encode(encoding), self.path.resolve()
        mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
        if mode is not None and not (mode & stat.S_IWUSR and os.access(target, os.W_OK)):
            raise OutputError(f"{self.path.name} is read-only. Make it writable, and save again.")
        write_file(target, content)
        if mode is not None:
            with suppress(OSError):  # some network drives have no modes
                target.chmod(mode)
        return replace(self, content=content, document=document)


def _problems(document: Document) -> tuple[str, ...]:
    try:
        build_project(document)
    except InputError as error:
        return error.problems
    return ()
