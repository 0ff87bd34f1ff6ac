"""The folders that come with calclib, and copies of them for the user to change."""

from pathlib import Path
from typing import Literal

from calclib.inputs.problems import InputError

Folder = Literal["templates", "notebooks", "examples"]

_PACKAGE = Path(__file__).resolve().parents[2]


def shipped(name: Folder) -> Path:
    """A wheel has them inside the package, and a checkout beside it."""
    return _PACKAGE / name if (_PACKAGE / name).is_dir() else _PACKAGE.parent / name


def write_new(path: Path, content: bytes) -> bool:
    """False if the file exists already: it is the user's, and is left as it is."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists():
            return False
        with path.open("xb") as stream:
            stream.write(content)
    except OSError as error:
        raise InputError([f"{path}: this cannot be written ({error.strerror}). Choose another folder."]) from None
    return True


def copy_out(name: Folder, folder: Path) -> dict[Path, bool]:
    """Each file of the copy, and whether it is new."""
    source = shipped(name)
    files = [path.relative_to(source) for path in sorted(source.rglob("*")) if path.is_file()]
    return {
        folder / file: write_new(folder / file, (source / file).read_bytes())
        for file in files
        if not any(part == "out" or part.startswith((".", "__")) for part in file.parts)
    }
