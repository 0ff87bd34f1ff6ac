"""Designs a whole project, and confirms the new text by reading it back and checking it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from calclib.design.designer import sections_of
from calclib.design.proposal import Proposal, confirmed, propose_together
from calclib.design.weight import weight_of
from calclib.elements.project import check_elements, select
from calclib.inputs.document import Document, parse_document
from calclib.inputs.editing.edits import edit_text
from calclib.inputs.problems import InputError
from calclib.inputs.project import build_project
from calclib.model.element import Element
from calclib.model.project import Project
from calclib.results.check import ElementResult, Verdict
from calclib.units.edition import Edition


@dataclass(frozen=True)
class Design:
    code: Edition
    text: str
    proposals: tuple[Proposal, ...]
    given_weight: float
    had_faults: bool  # of calclib's own

    @property
    def weight(self) -> float:
        return sum(each.weight or 0.0 for each in self.proposals)

    @property
    def passes(self) -> bool:
        return all(each.result.status is Verdict.PASS for each in self.proposals)


class ProjectDesigner:
    """Raises InputError at once if the project is faulty. A group in `only` brings its members."""

    def __init__(self, document: Document, only: Sequence[str] = ()) -> None:
        self.document, self.project = document, build_project(document)
        _check_fixed_stories(self.project)
        self.batches = _batches(select(self.project, only))
        self._had_faults = False
        self.count = sum(map(len, self.batches))

    @property
    def linked_files(self) -> list[Path]:
        return [self.document.files.path(source.name) for source in self.project.sources[1:]]

    def design(self, out: Path, on_done: Callable[[], None] = lambda: None) -> Design:
        """Nothing is written. `out` is where the text is to go, which its links depend on."""
        proposals: dict[str, Proposal] = {}
        for ids in self.batches:
            for proposal in self._propose(ids):
                proposals[proposal.id] = proposal
                on_done()
        edits = [edit for each in proposals.values() for edit in each.edits]
        text = edit_text(self.document.text_for(out.parent), edits)
        project = build_project(parse_document(text.encode("utf-8"), str(out)))
        results = check_elements(project, select(project, list(proposals))).elements
        given = sum(weight_of(project.code, each) for each in self.project.elements if each.id in proposals)
        final = tuple(confirmed(proposals[each.id], project, each) for each in results)
        return Design(project.code, text, final, given, self._had_faults or any(each.error for each in results))

    def _propose(self, ids: Sequence[str]) -> list[Proposal]:
        try:
            return propose_together(self.document, ids)
        except Exception as error:  # a fault of ours in one element must not lose the others
            self._had_faults = True
            remark = f"It is left as it was, because calclib stopped: {type(error).__name__}: {error}"
            return [
                Proposal(each.id, each.kind, (), ElementResult(each.id, each.kind, ()), None, remarks=(remark,))
                for each in select(self.project, ids)
            ]


def _batches(elements: Sequence[Element]) -> list[list[str]]:
    """Elements are designed together with those that their checks rely on, and a group after its members."""
    batches = [[each.id] for each in elements if not each.members]
    for element in sorted((each for each in elements if each.relies_on), key=lambda each: bool(each.members)):
        joined = [id_ for batch in batches if set(batch) & {element.id, *element.relies_on} for id_ in batch]
        batches = [batch for batch in batches if batch[0] not in joined]
        batches.append(list(dict.fromkeys([*joined, *element.members, element.id])))
    return batches


def _check_fixed_stories(project: Project) -> None:
    """A misspelt story would leave its steel free to change."""
    problems = []
    for id_, story in dict.fromkeys((each.element, each.story) for each in project.design.fixed if each.story):
        elements = [each for each in project.elements if id_ in (None, each.id)]
        names = dict.fromkeys(name for each in elements for name, _ in sections_of(each) if name)
        if story not in names:
            mend = f"Use one of: {', '.join(names)}." if names else "Give a plain list of keys."
            problems.append(
                f'{project.file_name}: [design], key fixed.{id_ or "*"}: there is no story "{story}". {mend}'
            )
    if problems:
        raise InputError(problems)
