"""Opens an output folder, of this release or of an earlier one."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from calclib.audit.manifest import FORMAT, MANIFEST, Manifest
from calclib.audit.records import Results
from calclib.audit.stored import INPUTS
from calclib.inputs.problems import InputError
from calclib.model.fingerprint import sha256
from calclib.results.project import FORMAT as RESULTS_FORMAT

RESULTS = "results.json"
M = TypeVar("M", bound=BaseModel)


class Damaged(InputError):
    """A file of a package is there, and is not what calclib writes."""


@dataclass(frozen=True)
class Issue:
    """One issue of a package, held in memory so that its folder may be written over."""

    results: Results
    manifest: Manifest | None = None
    inputs: dict[str, bytes] = field(default_factory=dict)  # by path in the package
    altered: tuple[str, ...] = ()  # of results.json and the inputs, those that are missing or have been edited


def _read(path: Path, model: type[M], newest: int) -> M:
    try:
        content = json.loads(path.read_bytes())
        if isinstance(content, dict) and isinstance(number := content.get("format"), int) and number > newest:
            raise InputError([f"{path}: format {number} is newer than this calclib reads ({newest}). Upgrade calclib."])
        return model.model_validate(content)
    except OSError as error:
        fault = f"it cannot be read ({error.strerror})"
    except ValidationError as error:
        first = error.errors()[0]
        fault = f"it is not as calclib writes it ({'.'.join(map(str, first['loc'])) or 'top level'}: {first['msg']})"
    except (ValueError, RecursionError):
        fault = "it is not valid JSON"
    raise Damaged([f"{path}: {fault}. Restore it, or run the project again."])


def read_results(folder: Path) -> Results:
    return _read(folder / RESULTS, Results, RESULTS_FORMAT)


def read_manifest(folder: Path) -> Manifest | None:
    return _read(folder / MANIFEST, Manifest, FORMAT) if (folder / MANIFEST).exists() else None


def was_interrupted(folder: Path) -> bool:
    return (folder / "UNFINISHED.txt").exists()


def require_package(folder: Path) -> None:
    mend = "Name the folder that `calclib run --out` wrote."
    if not folder.is_dir():
        raise InputError(
            [f"{folder}: {'this is not a folder' if folder.exists() else 'there is no such folder'}. {mend}"]
        )
    if not any((folder / name).exists() for name in (RESULTS, MANIFEST)) and not was_interrupted(folder):
        raise InputError([f"{folder}: there is no {RESULTS} here. {mend}"])


def content_of(folder: Path, name: str) -> bytes | None:
    path = folder / name
    return path.read_bytes() if path.is_file() else None


def read_folder(folder: Path) -> Issue:
    require_package(folder)
    if was_interrupted(folder):
        raise InputError([f"{folder}: the run that was writing here was stopped. Run it again first."])
    results, manifest = read_results(folder), read_manifest(folder)
    if manifest is None:
        return Issue(results)
    wanted = [name for name in manifest.files if name == RESULTS or name.startswith(f"{INPUTS}/")]
    found = {name: content for name in wanted if (content := content_of(folder, name)) is not None}
    altered = tuple(name for name in wanted if name not in found or sha256(found[name]) != manifest.files[name])
    found.pop(RESULTS, None)
    return Issue(results, manifest, found, altered)
