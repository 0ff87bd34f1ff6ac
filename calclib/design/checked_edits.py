"""Designs some elements of a document, and checks the edited document as `calclib check` would."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calclib.aci318.shear import PHI_SHEAR
from calclib.design.keys import beam_keys, is_fixed, length_text, pier_keys, story_keys, with_keys
from calclib.design.shortfall import calls_for, is_short
from calclib.elements.checker import Checker, case_of, check_element
from calclib.elements.procedure import Procedure, collector_paused
from calclib.inputs.document import Document
from calclib.inputs.editing.edits import Edit, edit_tables
from calclib.inputs.project import build_project
from calclib.kinds import part
from calclib.kinds.core.model import Core, built_walls
from calclib.kinds.coupling_beam.adjoining_walls import longest_embedment
from calclib.kinds.coupling_beam.bar_search import design_beam
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.cage_search import design_pier
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall.case import StoryCase
from calclib.kinds.wall.checks.shear import shear_envelope
from calclib.kinds.wall.design.stack import design_stack
from calclib.kinds.wall.design.stack_writer import MARK, StackWriter, member_edits
from calclib.model.element import Element
from calclib.model.group import WallLine
from calclib.model.project import Project
from calclib.model.wall import Wall
from calclib.results.check import Check, ElementResult
from calclib.results.fixes import REINFORCEMENT, Fix
from calclib.results.work import Work
from calclib.units.compare import above, whole_steps

_LENGTH_KEYS = {"l_ext": "hoop_extension", "l_e": "embedment"}


@dataclass(frozen=True)
class Attempt:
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


def edited(document: Document, edits: Sequence[Edit]) -> Document:
    return document.with_tables(edit_tables(document.tables, edits))


def short_of_steel(project: Project, result: ElementResult) -> list[Check]:
    """The checks that steel or concrete must yet meet. A limit that is shared is the group's, and not a member's."""
    fix = REINFORCEMENT & ~Fix.SHARED_SHEAR if project.groups_of(result.id) else REINFORCEMENT
    return [check for check in result.checks if calls_for(check, fix) and is_short(check)]


def attempt(document: Document, ids: Sequence[str], *, is_trial: bool = False) -> Attempt:
    """A group among the ids is checked too. Its limit takes the least φ of its members, which steel can raise.

    A trial asks only whether there is a design, and spends no time on one that falls short.
    """
    first = _attempt(document, ids, full_phi=False, is_trial=is_trial)
    for id_ in (id_ for id_ in ids if isinstance(first.element(id_), WallLine)):
        if any(check.values["phi"].value < PHI_SHEAR for check in first.short(id_) if "phi" in check.values):
            second = _attempt(document, ids, full_phi=True, is_trial=is_trial)
            if sum(len(second.short(each)) for each in ids) < sum(len(first.short(each)) for each in ids):
                return second
    return first


def _attempt(document: Document, ids: Sequence[str], *, full_phi: bool, is_trial: bool) -> Attempt:
    project = build_project(document, only=ids)
    before = {id_: check_element(project, find(project, id_)).result for id_ in ids}
    edits, unwritable = list[Edit](), list[str]()
    for id_, result in before.items():
        element = find(project, id_)
        if full_phi or short_of_steel(project, result) or _is_too_long_to_embed(project, result):
            with collector_paused():
                own = _steel_edits(document, project, element, full_phi=full_phi, is_trial=is_trial)
            if _changes_concrete(document, element, own):
                unwritable.append(id_)
            else:
                edits += own
    found = _checked(document, edits, ids) if edits else Attempt(project, (), before)
    lengths = [edit for id_ in ids for edit in _length_edits(found.project, found.results[id_])]
    return replace(_checked(document, [*edits, *lengths], ids) if lengths else found, unwritable=tuple(unwritable))


def _checked(document: Document, edits: Sequence[Edit], ids: Sequence[str]) -> Attempt:
    project = build_project(edited(document, edits), only=ids)
    return Attempt(project, tuple(edits), {id_: check_element(project, find(project, id_)).result for id_ in ids})


def _require_full_phi(work: Work, case: StoryCase) -> None:
    work.keep("phi", shear_envelope(case)["phi"])
    work.require("phi", ">=", PHI_SHEAR, "Add horizontal steel.")


def _procedures(project: Project, element: Element, full_phi: bool) -> Sequence[Procedure[Any]]:
    every = part(element.kind, Checker).procedures_for(case_of(project, element))
    if not project.groups_of(element.id):
        return every
    shared = [replace(each, run=_require_full_phi) for each in every if each.provision.corrected_by & Fix.SHARED_SHEAR]
    return [
        *(each for each in every if not each.provision.corrected_by & Fix.SHARED_SHEAR),
        *(shared if full_phi else ()),
    ]


def _longest_embedment(project: Project, id_: str) -> float:
    walls = [
        m for group in project.groups_of(id_) if group.coupled for m in project.members(group) if isinstance(m, Wall)
    ]
    beam = find(project, id_)
    room = longest_embedment(project, beam) if isinstance(beam, CouplingBeam) else math.inf
    return min([room, *(story.l_w for wall in walls for story in wall.stories)])


def _is_too_long_to_embed(project: Project, result: ElementResult) -> bool:
    for check in result.checks:
        if calls_for(check, Fix.EMBEDMENT) and (length := check.values.get("l_d_yield")):
            is_held = is_short(check) and is_fixed(project.design, result.id, None, "embedment")
            return is_held or above(length.value, _longest_embedment(project, result.id))
    return False


def _steel_edits(
    document: Document, project: Project, element: Element, *, full_phi: bool, is_trial: bool
) -> list[Edit]:
    code = project.code
    if is_fixed(project.design, element.id, None, "all") or isinstance(element, WallLine):
        return []
    if isinstance(element, CouplingBeam):
        # Each beam is given its whole shear, even where the stack may share it.
        shares = any(group.redistribute for group in project.groups_of(element.id))
        alone = replace(project, elements=(element,))
        keys = design_beam(
            alone, element, _longest_embedment(project, element.id), only_diagonals=shares, or_nearest=not is_trial
        )
        return member_edits(code, element, beam_keys(element), keys)
    procedures = _procedures(project, element, full_phi)
    if isinstance(element, Pier):
        keys = design_pier(project, element, procedures, or_nearest=not is_trial)
        return member_edits(code, element, pier_keys(element), keys)
    writer, designed = (
        StackWriter(code, document.tables, element),
        design_stack(project, element, procedures, is_trial=is_trial),
    )
    return writer.core(designed) if isinstance(designed, Core) else writer.wall(designed)


def _changes_concrete(document: Document, element: Element, edits: Sequence[Edit]) -> bool:
    """A key written into a table that said "none" would bring back the rest of that table from below."""
    if not (edits and isinstance(element, Wall | Core)):
        return False
    read = find(build_project(edited(document, edits), only=[element.id]), element.id)
    return not isinstance(read, Wall | Core) or list(_concrete(read)) != list(_concrete(element))


def _concrete(element: Wall | Core) -> Iterator[object]:
    """All of it that is not proposed."""
    for story in (story for _, built in built_walls(element) for story in built):
        bare = with_keys(story, dict.fromkeys(story_keys(story)))
        yield bare, [end.length for end in (story.left, story.right) if above(end.width, story.b_w)]


def _length_edits(project: Project, result: ElementResult) -> Iterator[Edit]:
    """An embedment or an extension of the hoops that was given, and is too short for these bars."""
    unmet = [limit.best for check in result.checks for limit in check.limits if not limit.is_met]
    for name, key in _LENGTH_KEYS.items():
        short = [each for each in unmet if each.left.name == name]
        if short and not is_fixed(project.design, result.id, None, key):
            step = project.design.length_step
            length = length_text(project.code, step * whole_steps(max(each.right.value for each in short), step))
            was = length_text(project.code, short[0].left.value)
            yield Edit(result.kind, result.id, None, key, length, f"{MARK}; was {was}")
