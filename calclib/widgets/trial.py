"""One element of a document, read and checked as `calclib check` does it."""

import re
from dataclasses import dataclass

from calclib.elements.checker import Checked, check_element
from calclib.elements.project import select
from calclib.inputs.document import Document
from calclib.inputs.problems import InputError
from calclib.inputs.project import build_project
from calclib.results.check import Check, Status, Verdict


@dataclass(frozen=True)
class Trial:
    """It has either a result or problems."""

    checked: Checked | None = None
    problems: tuple[str, ...] = ()

    @property
    def status(self) -> Verdict | Status:
        return self.checked.result.status if self.checked else Status.NOT_CHECKED

    @property
    def governing(self) -> dict[str, Check]:
        return {check.id: check for check in self.checked.result.governing} if self.checked else {}


def try_out(document: Document, id_: str) -> Trial:
    try:
        project = build_project(document, only=[id_])
        return Trial(check_element(project, select(project, [id_])[0]))
    except InputError as error:
        return refused(error, document, id_)
    except Exception as error:  # a fault of ours must not leave the last verdict standing
        return Trial(problems=(f"The element could not be checked ({type(error).__name__}: {error}).",))


def refused(error: InputError, document: Document, id_: str) -> Trial:
    """The workbench shows which file and element it is on, so its messages leave those out."""
    prefix = re.compile(rf'^{re.escape(document.file)}: (\w+ "{re.escape(id_)}"[,:] )?')
    return Trial(problems=tuple(prefix.sub("", problem) for problem in error.problems))
