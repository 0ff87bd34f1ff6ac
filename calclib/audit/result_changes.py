"""Compares one element's ratios and verdicts in two issues."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calclib.audit.change import Change, runs
from calclib.audit.records import CheckResult, ElementResults, most_serious
from calclib.sheets.index import SheetIndex

_MOST_LISTED = 2
_MOST_IF_BRIEF = 3
_ABSENT = "not made"
Pair = tuple[CheckResult | None, CheckResult | None]


def _verdict(check: CheckResult | None) -> str:
    """A finding such as "a special boundary element is required" is a verdict too."""
    if check and check.status == "note" and "required" in check.values:
        return "required" if check.values["required"].value else "not required"
    return check.status if check else _ABSENT


def _outcome(check: CheckResult | None) -> str:
    return check.outcome if check and _verdict(check) == check.status else _verdict(check)


def _where(checks: Sequence[CheckResult], stories: Sequence[str]) -> str:
    by_end = {end: runs((x.story or "" for x in checks if x.end == end), stories) for end in (x.end for x in checks)}
    if by_end.keys() == {"left", "right"} and by_end["left"] == by_end["right"]:
        by_end = {"both ends": by_end["left"]}
    named = {"left": "left end", "right": "right end", None: ""}
    return "; ".join(", ".join(filter(None, (span, named.get(end, end)))) for end, span in by_end.items())


class ResultChanges:
    def __init__(self, old: ElementResults, new: ElementResults, index: SheetIndex | None, *, every: bool) -> None:
        self._id, self._index, self._every = new.id, index, every
        self._stories = list(dict.fromkeys(check.story or "" for check in (*new.checks, *old.checks)))
        self.verdicts: list[Change] = []
        self._moved: list[list[Pair]] = []  # for each check whose ratio alone has changed
        if _standing(old) != _standing(new):
            sheets = index.of_part("summary") if index else ()
            self.verdicts.append(Change(new.id, "", "The element", _standing(old), _standing(new), sheets=sheets))
        if not (old.error and not old.checks) and not (new.error and not new.checks):
            before, after = old.by_id(), new.by_id()
            for id_ in {**after, **before}:
                self._compare(before.get(id_, []), after.get(id_, []))

    def _compare(self, old: list[CheckResult], new: list[CheckResult]) -> None:
        before, after = ({(check.story, check.end): check for check in each} for each in (old, new))
        turned: dict[tuple[str, str], list[Pair]] = {}
        moved: list[Pair] = []
        for spot in {**after, **before}:
            a, b = before.get(spot), after.get(spot)
            if _verdict(a) == _verdict(b):
                moved += [(a, b)] if _outcome(a) != _outcome(b) else []
            elif not {_verdict(a), _verdict(b)} <= {_ABSENT, "not_applicable"}:
                turned.setdefault((_verdict(a), _verdict(b)), []).append((a, b))
        for pairs in turned.values():
            self.verdicts += self._told(pairs)
        self._moved += [moved] if moved else []

    def ratios(self, *, briefly: bool = False) -> list[Change]:
        """`briefly` gives a row to each of the checks that are now nearest to failing, and one to all the rest."""
        if not briefly or len(self._moved) <= _MOST_IF_BRIEF + 1:
            return [change for pairs in self._moved for change in self._told(pairs)]
        ranked = sorted(self._moved, key=lambda pairs: max(b.severity for _, b in pairs if b), reverse=True)
        rest = self._summed([pair for pairs in ranked[_MOST_IF_BRIEF:] for pair in pairs])
        others = f"{len(ranked) - _MOST_IF_BRIEF} other checks"
        return [*map(self._summed, ranked[:_MOST_IF_BRIEF]), replace(rest, where="", what=others)]

    def _summed(self, pairs: list[Pair]) -> Change:
        return self._change(pairs, _greatest(a for a, _ in pairs), _greatest(b for _, b in pairs))

    def _told(self, pairs: list[Pair]) -> Iterator[Change]:
        """A row for each different outcome if there are few, and else one that gives the greatest."""
        alike: dict[tuple[str, str], list[Pair]] = {}
        for a, b in pairs:
            alike.setdefault((_outcome(a), _outcome(b)), []).append((a, b))
        if self._every or len(alike) <= _MOST_LISTED:
            yield from (self._change(group, *outcomes) for outcomes, group in alike.items())
        else:
            yield self._summed(pairs)

    def _change(self, pairs: list[Pair], old: str, new: str) -> Change:
        checks = [check for a, b in pairs if (check := b or a)]
        index, title = self._index, checks[0].title or checks[0].id
        sheets = {sheet for _, b in pairs if b and index for sheet in index.of_check(b.id, b.story, b.end)}
        return Change(self._id, _where(checks, self._stories), title, old, new, sheets=tuple(sorted(sheets)))


def _greatest(checks: Iterable[CheckResult | None]) -> str:
    made = [check for check in checks if check]
    worst = most_serious(made) if made else None
    return f"up to {_outcome(worst)}" if worst and worst.ratio is not None and len(made) > 1 else _outcome(worst)


def _standing(element: ElementResults) -> str:
    return "NOT RUN" if element.error else element.status.upper()
