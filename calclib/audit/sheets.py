"""Goes through one element's sheets as a plan checker would, and holds them against results.json."""

import math
import re
from collections.abc import Mapping, Sequence

from calclib.audit import ratios
from calclib.audit.calculator import redo
from calclib.audit.change import numbered
from calclib.audit.findings import Findings
from calclib.audit.parser import Unreadable
from calclib.audit.printed import Notebook, Passage, as_typed, maths, table_rows
from calclib.audit.records import WORDS, CheckResult, ElementResults, most_serious
from calclib.sheets.index import SheetIndex

_BADGE = re.compile(r"\*\*([A-Z/ ]+)\*\*")
_LIMIT = re.compile(r"(?P<or>or )?(?:Either )?(?P<comparison>\$.+\$), ratio (?P<ratio>\S+?)\\?")
_LINK = re.compile(r"\]\(#check-([^)]+)\)")
_CHECK = "check-"
_JUDGED = ("pass", "fail", "not_checked")


class SheetProof:
    """`is_ours` says that the template is calclib's own, so that no line of it is an office's."""

    def __init__(
        self, name: str, element: ElementResults, findings: Findings, *, is_ours: bool, index: SheetIndex | None = None
    ) -> None:
        self._sheets = {(span.keys, span.spots): span.sheets for span in index.spans} if index else {}
        self._name, self._element, self._findings, self._is_ours = name, element, findings, is_ours
        self._checks = element.by_id()
        self._stories = list(dict.fromkeys(check.story for check in element.checks))
        self._headings: dict[int, str] = {}
        self._limits: list[ratios.Limit] = []  # of the last verdict
        self._shown: dict[str, list[CheckResult]] = {}
        self._has_verdict = False

    def run(self, notebook: Notebook) -> None:
        for passage in notebook.passages:
            if passage.part is None:
                self._redo(passage.prose, passage, free=not self._is_ours)
                continue
            for block in filter(None, map(str.strip, passage.prose.split("\n\n"))):
                try:
                    self._block(block, passage)
                except (Unreadable, ValueError) as fault:
                    self._findings.mismatches.append(f"{self._at(passage)}: a line cannot be read: {fault}.")
        self._require_every_verdict()

    def _at(self, passage: Passage) -> str:
        if passage.part is None:
            return f"{self._name}, cell {passage.cell}"
        sheets = self._sheets.get((passage.mark.keys, passage.mark.places))
        name = f"{self._name}, sheet {numbered(sheets)}" if sheets else self._name
        return ", ".join([name, *(text for level, text in sorted(self._headings.items()) if level > 2)])

    def _about(self, passage: Passage) -> list[CheckResult]:
        ids = [key.removeprefix(_CHECK) for key in passage.mark.keys if key.startswith(_CHECK)]
        places = passage.mark.places
        return [x for id_ in ids for x in self._checks.get(id_, ()) if not places or (x.story, x.end) in places]

    def _block(self, block: str, passage: Passage) -> None:
        if heading := re.fullmatch(r"(#+) (.*)", block):
            above = {level: text for level, text in self._headings.items() if level < len(heading[1])}
            self._headings = above | {len(heading[1]): as_typed(re.sub(r"(?<!\\)\*", "", heading[2]))}
        is_offices = any(key.startswith(f"{_CHECK}office_") for key in passage.mark.keys)
        self._redo(block, passage, free=is_offices)
        if block.startswith("> "):
            self._verdict([line.removeprefix("> ") for line in block.splitlines()], passage)
        elif block.startswith("|"):
            self._table(table_rows(block), passage)
        elif block.startswith("**N/A**"):
            self._agree(block, None, self._about(passage), self._name)

    def _redo(self, markdown: str, passage: Passage, *, free: bool) -> None:
        findings = self._findings
        for line in (each for latex in maths(markdown) for each in redo(latex, free=free)):
            findings.confirmed.update(substitutions=line.substitutions, comparisons=len(line.relations))
            if line.wrong or line.unread:
                fault = line.wrong or f"it cannot be worked, as {line.unread}"
                listed = findings.unverified if free and not line.wrong else findings.mismatches
                listed.append(f"{self._at(passage)}: {fault}: {line.latex}")

    def _ratio(self, limit: ratios.Limit, text: str, passage: Passage) -> float:
        printed = ratios.number_in(text)
        if printed is None:
            raise Unreadable(f'the ratio "{text}" is not a number')
        fault = f"{self._at(passage)}: the numbers give a ratio of {limit.ratio:.4f}, but {text} is printed."
        self._findings.judge("ratios", ratios.gives(limit.ratio, printed), fault)
        return printed

    def _agree(self, badge: str, ratio: float | None, checks: Sequence[CheckResult], at: str) -> None:
        """The printed verdict and ratio must be those of every check that they stand for."""
        word = found[1] if (found := _BADGE.match(badge)) else badge
        printed = " ".join(filter(None, (None if ratio is None else f"{ratio:.3f}", word)))
        wrong = [x for x in checks if WORDS[x.status] != word or not ratios.rounds_to(x.ratio, ratio)]
        recorded = wrong[0].outcome if wrong else "no such check"
        fault = f"{at}: {printed} is printed, but results.json has {recorded}."
        self._findings.judge("verdicts", bool(checks) and not wrong, fault)
        for check in checks:
            self._shown.setdefault(check.id, []).append(check)

    def _verdict(self, lines: list[str], passage: Passage) -> None:
        badge = _BADGE.match(lines[0])
        if badge is None:
            return
        if passage.part == "summary":
            self._has_verdict, status = True, self._element.status.upper()
            fault = f"{self._name}: the element is printed as {badge[1]}, but results.json has {status}."
            self._findings.judge("verdicts", badge[1] == status, fault)
            return
        requirements: list[list[tuple[float, ratios.Limit]]] = []
        for line in (lines[0][badge.end() :].strip(), *lines[1:]):
            if found := _LIMIT.fullmatch(line):
                limit = ratios.limit_in(found["comparison"])
                requirements += [] if found["or"] and requirements else [[]]
                requirements[-1].append((self._ratio(limit, found["ratio"], passage), limit))
            elif any(each.relations for latex in maths(line) for each in redo(latex)):
                raise Unreadable("a limit has no ratio")
        self._limits = [limit for alternatives in requirements for _, limit in alternatives]
        is_met = all(any(limit.is_met for _, limit in alternatives) for alternatives in requirements)
        if (badge[1] == "PASS" and not requirements) or (badge[1] != "FAIL" and not is_met):
            self._findings.mismatches.append(f"{self._at(passage)}: the limits do not bear out {badge[1]}.")
        checks = self._about(passage)
        ratio = max((min(each for each, _ in alternatives) for alternatives in requirements), default=None)
        # A check that stopped short, or that fails for a reason with no number, has limits and yet no ratio.
        has_none = badge[1] != "PASS" and all(check.ratio is None for check in checks)
        self._agree(badge[0], None if has_none else ratio, checks, self._at(passage))

    def _table(self, rows: list[dict[str, str]], passage: Passage) -> None:
        for row in rows:
            text = row.get("Ratio", "")
            if "Verdict" in row:
                ratio = self._ratio(ratios.limit_of_row(row), text, passage) if text else None
                at = f"{self._at(passage)}, row {as_typed(_LINK.sub(']', next(iter(row.values()))))}"
                self._agree(row["Verdict"], ratio, self._of_row(row, passage), at)
            elif text:
                self._load(row, text, passage)
        if rows and rows[-1].get("Part") == "Sum":
            for heading, cell in list(rows[-1].items())[1:]:
                if (total := ratios.number_in(cell)) is not None:
                    terms = [ratios.number_in(row[heading] or "0") for row in rows[:-1]]
                    is_right = ratios.adds_up([math.nan if each is None else each for each in terms], total)
                    fault = f"{self._at(passage)}: the column {heading} does not add up to {cell}."
                    self._findings.judge("sums", is_right, fault)

    def _load(self, row: Mapping[str, str], text: str, passage: Passage) -> None:
        at, printed = f"{self._at(passage)}, row {as_typed(next(iter(row.values())))}", ratios.number_in(text)
        capacities = [limit.capacity for limit in self._limits]
        is_right = printed is not None and ratios.is_ratio_of_load(row, printed, capacities)
        self._findings.judge("ratios", is_right, f"{at}: the numbers do not give the ratio {text}.")
        for check in self._about(passage):
            if (
                printed
                and check.ratio is not None
                and printed > check.ratio
                and not ratios.rounds_to(check.ratio, printed)
            ):
                self._findings.mismatches.append(f"{at}: its ratio of {text} is over the one that is said to govern.")
                break

    def _of_row(self, row: Mapping[str, str], passage: Passage) -> list[CheckResult]:
        if link := _LINK.search(row.get("Check", "")):
            checks = self._checks.get(link[1], [])
            return [most_serious(checks)] if checks else []
        stories, where = self._stories_in(as_typed(row.get("Story", ""))), as_typed(row.get("Where", ""))
        ends = ", left, right, " if where == "both" else f", {where}, "
        return [x for x in self._about(passage) if x.story in stories and (not where or f", {x.end}, " in ends)]

    def _stories_in(self, text: str) -> Sequence[str | None]:
        stories = self._stories
        if not text or text in stories:
            return [text] if text else stories
        for first, name in enumerate(stories):
            if (last := text.removeprefix(f"{name} to ")) in stories:
                return stories[first : stories.index(last) + 1]
        return []

    def _require_every_verdict(self) -> None:
        """The worst of each check must be on the sheets. An office's template may leave some off."""
        absent = [] if self._has_verdict else ["the element's verdict"]
        for id_, checks in self._checks.items():
            worst, shown = most_serious(checks), self._shown.get(id_)
            seen = most_serious(shown) if shown else None
            if worst.status in _JUDGED and (seen is None or seen.outcome != worst.outcome):
                absent.append(f"{worst.title or id_} ({worst.outcome})")
        if absent:
            listed = self._findings.mismatches if self._is_ours else self._findings.remarks
            listed.append(f"{self._name}: results.json has what the sheets do not show: {'; '.join(absent)}.")
