"""What the program is, more exactly than its version says."""

import hashlib
from importlib import metadata
from pathlib import Path

from calclib.version import __version__

PACKAGE = Path(__file__).resolve().parents[1]
# Those whose release can change a number or a file. matplotlib gives a font.
_LIBRARIES = (
    *("forallpeople", "handcalcs", "matplotlib", "numpy", "papermill", "pikepdf"),
    *("pillow", "pypandoc-binary", "shapely", "typst", "XlsxWriter"),
)


def describe_program() -> dict[str, str]:
    return {
        "calclib": __version__,
        "calclib's source": _source_sha256(),
        **{name: _version(name) for name in _LIBRARIES},
    }


def differences(ours: dict[str, str], theirs: dict[str, str]) -> str:
    return ", ".join(f"{name} {theirs.get(name)}, not {ours[name]}" for name in ours if theirs.get(name) != ours[name])


def _source_sha256() -> str:
    """The same for a wheel and a checkout, whatever their line endings. Templates are hashed as they are used."""
    paths = {path.relative_to(PACKAGE).as_posix(): path for path in PACKAGE.rglob("*.*") if path.suffix != ".pyc"}
    digest = hashlib.sha256()
    for name, path in sorted(paths.items()):
        if path.is_file() and not name.startswith("templates/") and "/." not in f"/{name}" and path.suffix != ".ipynb":
            digest.update(name.encode("utf-8") + hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest())
    return digest.hexdigest()[:20]


def _version(name: str) -> str:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return "absent"
