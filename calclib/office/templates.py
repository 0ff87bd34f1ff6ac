"""Finds the template notebooks, and checks that they take the parameters that a run gives them."""

from collections.abc import Iterable
from pathlib import Path

from calclib.inputs.files.shipped import shipped
from calclib.inputs.files.sources import Files
from calclib.inputs.problems import InputError
from calclib.model.element import Element
from calclib.model.project import Project
from calclib.office.notebook_file import check_template

SHIPPED = shipped("templates")


def templates_for(
    project: Project, project_file: Path, elements: Iterable[Element], folder: Path | None
) -> dict[str, Path]:
    """By id: the element's own in [office], else the one in `folder`, else its kind's in [office], else ours."""
    office, files = project.office, Files(project_file, project.sources[0].content)
    by_kind = {path.stem: path for path in SHIPPED.glob("*.ipynb")}
    own = {kind: folder / path.name for kind, path in by_kind.items() if folder and (folder / path.name).exists()}
    if folder and not own:
        names = ", ".join(sorted(path.name for path in by_kind.values()))
        raise InputError([f"{folder}: there is no template here. Name one as any of {names}."])
    by_kind |= {kind: files.path(name) for kind, name in office.templates.items()} | own
    by_id = {id_: files.path(name) for id_, name in office.element_templates.items()}
    chosen = {each.id: by_id.get(each.id, by_kind[each.kind]) for each in elements}
    checked = {path: _checked(path.resolve()) for path in dict.fromkeys(chosen.values())}
    return {id_: checked[path] for id_, path in chosen.items()}


def _checked(path: Path) -> Path:
    try:
        check_template(path.read_bytes())
    except OSError as error:
        raise InputError([f"{path}: the template cannot be read ({error.strerror}). Check its name."]) from None
    except ValueError as error:
        raise InputError([f"{path}: {error}"]) from None
    return path
