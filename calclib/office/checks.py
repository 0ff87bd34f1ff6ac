"""Works an office's own checks on an element, after the code's."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calclib.elements.procedure import Case, seismic_only
from calclib.equation.decorator import Equation, clause_in
from calclib.kinds.core.case import CoreCase, is_built
from calclib.kinds.coupling_beam.case import BeamCase
from calclib.kinds.pier.case import PierCase
from calclib.kinds.wall.case import StoryCase, WallCase
from calclib.model.loads import Load
from calclib.model.text import literal
from calclib.office.rules import Rule, constant, rules_in
from calclib.office.values import VALUES, Value
from calclib.results.check import Check, Provision, Status
from calclib.results.lines import Term
from calclib.results.work import NotApplicable, NotChecked, Work, need, perform
from calclib.units.kinds import Kind

GROUP = "office"


@dataclass(frozen=True)
class _Spot:
    """Where a rule is worked: the model's record for each scope, and the check that the rule is based on."""

    story: str | None
    place: str | None
    case: StoryCase | BeamCase | None
    records: Mapping[str, Any]
    source: Check | None = None


def office_checks(case: Case, checks: Sequence[Check]) -> tuple[Check, ...]:
    """`case` is the element's own, and `checks` are the code's checks of it."""
    files = case.project.office.checks
    if not files or not isinstance(case, WallCase | CoreCase | BeamCase):
        return ()
    kind = case.pier.kind if isinstance(case, PierCase) else case.given.kind
    rules = [rule for file in files for rule in rules_in(file.name, file.content) if kind in rule.kinds]
    return tuple(check for rule in rules for check in _Application(rule, kind, case).checks(checks))


class _Application:
    def __init__(self, rule: Rule, kind: str, case: WallCase | CoreCase | BeamCase) -> None:
        self.rule, self.kind, self.case = rule, kind, case
        # Beside another check's values, a load must be that check's own.
        self.inputs: dict[str, Value] = {
            name: value
            for name, _ in rule.needs()
            if (value := VALUES[kind].get(name)) and not (rule.based_on and value.scope == "load")
        }
        self.scopes = {value.scope for value in self.inputs.values()}

    def checks(self, others: Sequence[Check]) -> Iterator[Check]:
        rule, code = self.rule, self.case.code
        clause = clause_in(rule.equation.clause, code) if rule.equation.applies_to(code) else "Office rule"
        provision = Provision(rule.id, GROUP, clause, literal(rule.equation.title), "A rule of this office.")
        spots = self._beside(others) if rule.based_on else self._spots(by_end="end" in self.scopes)
        for spot in list(spots) or [_Spot(None, None, None, {})]:
            yield perform(provision, code, spot.story, spot.place, self._work, spot)

    def _spots(self, *, by_end: bool) -> Iterator[_Spot]:
        case = self.case
        if isinstance(case, BeamCase):
            yield _Spot(None, None, case, {"section": case.given})
            return
        for wall in case.legs if isinstance(case, CoreCase) else [case]:
            for story in filter(is_built, wall.stories) if isinstance(case, CoreCase) else wall.stories:
                records = {"element": wall.given, "section": story.given}
                if not by_end:
                    yield _Spot(story.story_name, story.place, story, records)
                for end in story.ends.values() if by_end else ():
                    yield _Spot(story.story_name, end.place, story, {**records, "end": end.given})

    def _beside(self, others: Sequence[Check]) -> Iterator[_Spot]:
        ends, sections = list(self._spots(by_end=True)), list(self._spots(by_end=False))
        for source in (check for check in others if check.id == self.rule.based_on):
            spots = [
                replace(spot, source=source)
                for spot in (
                    ends if "end" in self.scopes or any(source.end == each.place for each in ends) else sections
                )
                if spot.story == source.story and spot.case and source.end in (None, spot.place, spot.case.place)
            ]
            yield from spots if self.inputs and spots else [_Spot(source.story, source.end, None, {}, source)]

    def _work(self, work: Work, spot: _Spot) -> None:
        if not self.rule.equation.applies_to(work.code):
            raise NotApplicable(f"The rule is not written for {work.code}.")
        if self.rule.based_on:
            self._borrow(work, spot.source)
        if self.inputs and spot.case is None:
            raise NotChecked(f"{', '.join(self.inputs)} has no single value where {self.rule.based_on} is checked.")
        self._give(work, "Input", spot.records)
        if spot.case is None or "load" not in self.scopes:
            self._compare(work)
            return

        def for_load(trial: Work, load: Load) -> None:
            self._give(trial, "Load", {"load": load})
            self._compare(trial)

        work.governing(seismic_only(spot.case.loads) if self.rule.seismic_only else spot.case.loads, for_load)

    def _give(self, work: Work, label: str, records: Mapping[str, Any]) -> None:
        values: dict[str, Any] = {
            name: (need(value.read(records[value.scope]), value.key), value.kind)
            for name, value in self.inputs.items()
            if value.scope in records
        }
        if values:
            work.given(label, **values)

    def _borrow(self, work: Work, source: Check | None) -> None:
        id_ = literal(str(self.rule.based_on))
        if source is None:
            from calclib.elements.catalog import PROCEDURES  # which imports this module

            known = [each.provision.id for each in PROCEDURES[self.kind]]
            if id_ in known:
                raise NotApplicable(f"This element has no {id_} check.")
            near = difflib.get_close_matches(id_, known, n=1)
            raise NotChecked(f'based_on names no check: "{id_}".' + (f' Did you mean "{near[0]}"?' if near else ""))
        if source.status is Status.NOT_APPLICABLE:
            raise NotApplicable(source.message)
        if source.unchecked:
            raise NotChecked(source.unchecked)
        terms = dict(source.values)
        if source.ratio is not None:
            terms["ratio"] = Term("ratio", source.ratio, Kind.NUMBER)
        borrowed: dict[str, Any] = {}
        for name, kind in self.rule.needs():
            if name in self.inputs:
                continue
            if name not in terms or terms[name].kind is not kind:
                raise NotChecked(f"The {id_} check has no {kind.label} named {name} here. It has: {', '.join(terms)}.")
            borrowed[name] = (terms[name].value, kind)
        work.load = source.load
        if borrowed:
            work.given(f"From {source.provision.title[:1].lower()}{source.provision.title[1:]}", **borrowed)

    def _compare(self, work: Work) -> None:
        for equation in self.rule.equations:
            arguments = {name: work[name] for name in equation.source.parameters}
            try:
                work(equation.retitled(equation.clause, literal(equation.title)), **arguments)
            except Exception as error:  # it is the office's code, and may raise anything
                raise NotChecked(f"The office's equation has no result ({literal(str(error))}).") from None
        for bound, limit in self.rule.limits:
            work.require(self.rule.equation.result_name, bound, self._limit(limit), literal(self.rule.mend))

    def _limit(self, limit: object) -> str | float:
        if isinstance(limit, Equation):
            return limit.result_name
        if isinstance(limit, str) and limit.isidentifier():
            return limit
        return constant(limit, self.rule.equation.result_kind, self.case.code.units)
