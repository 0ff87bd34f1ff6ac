"""The table of ratios. Each check's name is a button that opens its working."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import ipywidgets as w

from calclib.elements.checker import Checked
from calclib.model.project import said_of
from calclib.model.text import plain
from calclib.results.check import Check, Status, by_provision, worst
from calclib.sheets.one_check import where
from calclib.units.digits import format_ratio
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.parts import button, mark, styled, tag

_OPEN = (Status.FAIL, Status.NOT_CHECKED)


class _Row:
    def __init__(self, id_: str, choose: Callable[[str], None]) -> None:
        self.name = button("", "", lambda: choose(id_), "name")
        self.result = styled(w.HTML(), "result")
        self.widget = styled(w.HBox([self.name, self.result]), "row", f"check-{id_}")

    def show(self, check: Check, before: Check | None) -> None:
        self.name.description = plain(check.provision.title)
        self.name.tooltip = f"{plain(check.provision.title)}, {check.clause}\n{plain(where(check))}".strip()
        was = format_ratio(before.ratio) if before else ""
        change = f"{was} →" if was and was != format_ratio(check.ratio) else ""
        bar = ""
        if check.ratio is not None:
            bar = tag("span", f'<b style="width:{100 * min(check.ratio, 1.0):.0f}%"></b>', "bar", check.status)
        self.result.value = tag("span", change, "was") + bar + parts.ratio_or_word(check)


class Ratios:
    def __init__(self, bench: Bench, choose: Callable[[str], None], redraw: Callable[[], None]) -> None:
        self.bench, self._choose = bench, choose
        self.rows: dict[str, _Row] = {}
        self.scope = styled(w.ToggleButtons(options=("This story", "All stories")), "switch")
        self._everything = styled(w.Checkbox(description="Notes and n/a", indent=False), "tick")
        for control in (self.scope, self._everything):
            control.observe(lambda _: redraw(), "value")
        self._open, self._warnings = w.HTML(), w.HTML()
        self._list = styled(w.VBox(), "rows")
        controls = styled(w.HBox([self.scope, self._everything]), "controls")
        self.widget = styled(w.VBox([controls, self._open, self._list, self._warnings]), "ratios")

    def in_scope(self, checked: Checked | None) -> dict[str, list[Check]]:
        """By id."""
        story = self.bench.story if self.scope.index == 0 else None
        checks = checked.result.checks if checked else ()
        wanted = (check for check in checks if story is None or check.story in (None, story))
        return {group[0].id: group for group in by_provision(wanted)}

    def refresh(self, chosen: str | None) -> None:
        checked, before = self.bench.trial.checked, self.in_scope(self.bench.before)
        governing = [worst(checks) for checks in self.in_scope(checked).values()]
        shown: list[Any] = []
        for check in governing:
            if self._everything.value or check.severity[0] > 1 or "required" in check.values:
                row = self.rows.get(check.id) or self.rows.setdefault(check.id, _Row(check.id, self._choose))
                row.show(check, worst(before[check.id]) if check.id in before else None)
                mark(row.widget, "chosen", check.id == chosen)
                shown.append(row.widget)
        self._list.children = shown
        mark(self.scope, "hidden", self.bench.story is None)
        self._open.value = "".join(_open_items(governing))
        self._warnings.value = _doubts(checked) if checked else ""


def _doubts(checked: Checked) -> str:
    project, result = checked.case.project, checked.result
    warnings = (f"<b>Warning.</b> {parts.sentence(each)}" for each in (*project.warnings, *result.warnings))
    assumed = [parts.sentence(each) for each in said_of(project.assumptions, result.id)]
    folded = tag("summary", f"Inputs that are assumed, and not confirmed ({len(assumed)})") + parts.notice(
        assumed, "note"
    )
    return (tag("details", folded) if assumed else "") + parts.notice(warnings, "note")


def _open_items(governing: Sequence[Check]) -> Iterator[str]:
    for status in _OPEN:
        titles: dict[str, list[str]] = {}
        for check in governing:
            if check.status is status:
                titles.setdefault(check.message, []).append(check.provision.title)
        yield parts.notice((f"<b>{_some(names)}.</b> {parts.sentence(why)}" for why, names in titles.items()), status)


def _some(titles: Sequence[str]) -> str:
    return parts.sentence(titles[0]) + (f", and {len(titles) - 1} more" if titles[1:] else "")
