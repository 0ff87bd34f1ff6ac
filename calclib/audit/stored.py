"""The inputs that travel with a package, so that it can be made again."""

import posixpath
import re
from collections.abc import Mapping
from itertools import count
from pathlib import PureWindowsPath

from calclib.inputs.files.sources import bundle
from calclib.model.fingerprint import sha256
from calclib.model.project import Project

INPUTS = "inputs"


def stored_inputs(project: Project, office_files: Mapping[str, bytes]) -> dict[str, bytes]:
    """By path in the package, the project file first. `office_files` are named from the --templates folder."""
    files = {f"{INPUTS}/{name}": content for name, content in bundle(project).items()}
    taken = {name.split("/")[1].casefold() for name in files}
    folder = next(name for n in count(1) if (name := f"templates-{n}" if n > 1 else "templates") not in taken)
    paths = {name: posixpath.normpath(name.replace("\\", "/")) for name in office_files}
    # A template may link to an image above its own folder, so it is stored as far down.
    depth = max((path.split("/").count("..") for path in paths.values()), default=0)
    for name, path in paths.items():
        if PureWindowsPath(path).anchor:
            path = sha256(office_files[name])[:8] + "-" + re.sub(r"[^\w.-]", "_", PureWindowsPath(path).name)
        files[posixpath.normpath(f"{INPUTS}/{folder}{'/_' * depth}/{path}")] = office_files[name]
    return files
