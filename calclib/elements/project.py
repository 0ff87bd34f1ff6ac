"""Checks the elements of a project."""

import gc
from collections.abc import Callable, Sequence

from calclib.elements.checker import check_element
from calclib.elements.procedure import collector_paused
from calclib.inputs.problems import InputError
from calclib.model.element import Element
from calclib.model.project import Project
from calclib.results.check import ElementResult
from calclib.results.project import ProjectResult
from calclib.spelling import suggestion


def select(project: Project, ids: Sequence[str]) -> list[Element]:
    """The elements with those ids, in the file's order; all of them if none is named."""
    known = [element.id for element in project.elements]
    problems = []
    for unknown in (id_ for id_ in ids if id_ not in known):
        mend = suggestion(unknown, known, f"Its elements are: {', '.join(known[:20])}.")
        problems.append(f'{project.file_name}: there is no element "{unknown}".{mend}')
    if problems:
        raise InputError(problems)
    return [element for element in project.elements if not ids or element.id in ids]


def check_elements(
    project: Project, elements: Sequence[Element], on_done: Callable[[], None] = lambda: None
) -> ProjectResult:
    results = []
    with collector_paused():
        for element in elements:
            try:
                results.append(check_element(project, element).result)
            except Exception as error:  # a fault of ours in one element must not stop the others, nor pass
                results.append(ElementResult(element.id, element.kind, (), error=f"{type(error).__name__}: {error}"))
            gc.collect(0)  # frees this element's case, and looks at no earlier result
            on_done()
    return ProjectResult(project, tuple(results))
