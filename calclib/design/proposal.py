"""Proposes the steel of one element or of a whole project, and says how each came out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calclib.design.advice import Advice
from calclib.design.adviser import advise
from calclib.design.checked_edits import CheckedEdits, design_and_check, find, short_of_steel
from calclib.design.designer import designer_of, sections_of
from calclib.design.keys import is_fixed
from calclib.design.shortfall import lacks_steel, missing_input
from calclib.design.weight import weight_of
from calclib.elements.project import select
from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit
from calclib.inputs.project import build_project
from calclib.model.project import Project
from calclib.model.text import plain
from calclib.results.check import Check, ElementResult, Status, Verdict, by_provision, worst

Outcome = Literal["kept", "designed", "incomplete", "refused"]

_UNWRITABLE = 'Its steel cannot be written without changing its concrete. Spell out each end that is "none".'


@dataclass(frozen=True)
class Proposal:
    """`result` is of the element with the edits made, and `weight` is in lb or kg."""

    id: str
    kind: str
    edits: tuple[Edit, ...]
    result: ElementResult
    weight: float | None
    is_short_of_steel: bool = False
    advice: tuple[Advice, ...] = ()
    remarks: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()  # inputs other than steel

    @property
    def outcome(self) -> Outcome:
        if self.result.status is Verdict.PASS:
            return "designed" if self.edits else "kept"
        return "refused" if self.is_short_of_steel or self.result.status is Verdict.FAIL else "incomplete"

    @property
    def messages(self) -> tuple[str, ...]:
        """What must change, what is still not met, and what input is missing."""
        advice = [
            f"{'Or' if at else 'No steel was found. To pass,'} {each.text}." for at, each in enumerate(self.advice)
        ]
        checks = [check for check in self.result.checks if check.status in (Status.FAIL, Status.NOT_CHECKED)]
        others = [worst(each) for each in by_provision(check for check in checks if not missing_input(check))]
        if advice or self.remarks or self.missing:  # which say why there is no steel
            others = [check for check in others if not lacks_steel(check)]
        return (
            *advice,
            *self.remarks,
            *([self.result.error] if self.result.error else ()),
            *(f"Give {key}, and design again: the steel that depends on it is not designed." for key in self.missing),
            *dict.fromkeys(_describe(check, with_mend=not advice) for check in others),
        )


def _describe(check: Check, *, with_mend: bool) -> str:
    where = ", ".join(filter(None, (check.clause, check.story and f"story {check.story}", check.end)))
    verdict = "fails" if check.status is Status.FAIL else "is not checked"
    ratio = f" at {max(check.ratio, 1.01):.2f}" if check.ratio and check.ratio < 100 else ""
    mend = f" {plain(check.message)}" if with_mend or not ratio else ""
    return f"{plain(check.provision.title)} {verdict}{ratio} ({where}).{mend}"


def propose(document: Document, id_: str) -> Proposal:
    """For one element. Any others in its group stay as they are."""
    project = build_project(document, only=[id_])
    select(project, [id_])
    (proposal,) = propose_together(document, [id_])
    return proposal


def propose_together(document: Document, ids: Sequence[str]) -> list[Proposal]:
    return list(_proposals(document, design_and_check(document, ids), ids))


def _proposals(document: Document, tried: CheckedEdits, ids: Sequence[str]) -> Iterator[Proposal]:
    for id_ in ids:
        result, edits = tried.results[id_], tuple(edit for edit in tried.edits if edit.id == id_)
        proposal = confirmed(Proposal(id_, result.kind, edits, result, None), tried.project, result)
        if id_ in tried.unwritable:
            proposal = replace(proposal, remarks=(_UNWRITABLE,))
        elif is_fixed(tried.project.design, id_, None, "all") and proposal.is_short_of_steel:
            proposal = replace(proposal, remarks=("[design] fixes all of its steel, so none was tried.",))
        elif proposal.is_short_of_steel:
            advice = tuple(advise(document, tried, id_))
            none = "No steel was found, even at larger sizes and f'c. Change its proportions or its loads."
            remarks = designer_of(tried.element(id_)).remarks(tried.short(id_))
            proposal = replace(proposal, advice=advice, remarks=(*[none] * (not advice), *remarks))
        yield proposal


def confirmed(proposal: Proposal, project: Project, result: ElementResult) -> Proposal:
    """With the verdict and the weight of the element as this project has it."""
    element, short = find(project, proposal.id), short_of_steel(project, result)
    weight = weight_of(project.code, element) if designer_of(element).weight else None
    missing = [plain(key) for check in result.checks if (key := missing_input(check))]
    missing += ["cover" for _, section in sections_of(element) if section.cover is None]
    # Steel may be absent only because nothing could judge it.
    is_waiting = all(check.status is Status.NOT_CHECKED for check in short) and (bool(missing) or weight is None)
    is_short = bool(short) and not is_waiting
    return replace(
        proposal, result=result, weight=weight, is_short_of_steel=is_short, missing=tuple(dict.fromkeys(missing))
    )
