"""Designs some elements of a document, and checks the edited document as `calclib check` would."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calclib.aci318.shear import PHI_SHEAR
from calclib.design.designer import Request, designer_of
from calclib.design.edits import MARK, edited
from calclib.design.keys import is_fixed, length_text
from calclib.design.shortfall import calls_for, is_short
from calclib.elements.checker import check_element
from calclib.elements.procedure import collector_paused
from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit
from calclib.inputs.project import build_project
from calclib.model.element import Element
from calclib.model.project import Project
from calclib.results.check import Check, ElementResult
from calclib.results.fixes import REINFORCEMENT, Fix
from calclib.units.compare import whole_steps


@dataclass(frozen=True)
class CheckedEdits:
    project: Project
    edits: tuple[Edit, ...]
    results: dict[str, ElementResult]
    unwritable: tuple[str, ...] = ()

    def element(self, id_: str) -> Element:
        return find(self.project, id_)

    def short(self, id_: str) -> list[Check]:
        return short_of_steel(self.project, self.results[id_])


def find(project: Project, id_: str) -> Element:
    return next(element for element in project.elements if element.id == id_)


def short_of_steel(project: Project, result: ElementResult) -> list[Check]:
    """The checks that steel or concrete must yet meet. A limit that is shared is the group's, and not a member's."""
    fix = REINFORCEMENT & ~Fix.SHARED_SHEAR if project.groups_of(result.id) else REINFORCEMENT
    return [check for check in result.checks if calls_for(check, fix) and is_short(check)]


def design_and_check(document: Document, ids: Sequence[str], *, is_trial: bool = False) -> CheckedEdits:
    """A group among the ids is checked too. Its limit takes the least φ of its members, which steel can raise.

    A trial asks only whether there is a design, and spends no time on one that falls short.
    """
    first = _design_and_check(document, ids, full_phi=False, is_trial=is_trial)
    for id_ in (id_ for id_ in ids if first.element(id_).members):
        if any(check.values["phi"].value < PHI_SHEAR for check in first.short(id_) if "phi" in check.values):
            second = _design_and_check(document, ids, full_phi=True, is_trial=is_trial)
            if sum(len(second.short(each)) for each in ids) < sum(len(first.short(each)) for each in ids):
                return second
    return first


def _design_and_check(document: Document, ids: Sequence[str], *, full_phi: bool, is_trial: bool) -> CheckedEdits:
    project = build_project(document, only=ids)
    before = {id_: check_element(project, find(project, id_)).result for id_ in ids}
    edits, unwritable = list[Edit](), list[str]()
    for id_, result in before.items():
        element = find(project, id_)
        designer = designer_of(element)
        if is_fixed(project.design, id_, None, "all"):
            continue
        if full_phi or short_of_steel(project, result) or designer.must_change(project, element, result):
            with collector_paused():
                own = designer.propose(Request(document, project, element, is_trial, full_phi))
            if own is None:
                unwritable.append(id_)
            else:
                edits += own
    found = _checked(document, edits, ids) if edits else CheckedEdits(project, (), before)
    lengths = [edit for id_ in ids for edit in _length_edits(found.project, found.results[id_])]
    return replace(_checked(document, [*edits, *lengths], ids) if lengths else found, unwritable=tuple(unwritable))


def _checked(document: Document, edits: Sequence[Edit], ids: Sequence[str]) -> CheckedEdits:
    project = build_project(edited(document, edits), only=ids)
    return CheckedEdits(project, tuple(edits), {id_: check_element(project, find(project, id_)).result for id_ in ids})


def _length_edits(project: Project, result: ElementResult) -> Iterator[Edit]:
    """An embedment or an extension of the hoops that was given, and is too short for these bars."""
    unmet = [limit.best for check in result.checks for limit in check.limits if not limit.is_met]
    for name, key in designer_of(find(project, result.id)).lengths.items():
        short = [each for each in unmet if each.left.name == name]
        if short and not is_fixed(project.design, result.id, None, key):
            step = project.design.length_step
            length = length_text(project.code, step * whole_steps(max(each.right.value for each in short), step))
            was = length_text(project.code, short[0].left.value)
            yield Edit(result.kind, result.id, None, key, length, f"{MARK}; was {was}")
