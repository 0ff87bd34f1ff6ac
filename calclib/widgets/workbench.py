"""Puts the panels together, and keeps them in step with the bench."""

from functools import partial
from pathlib import Path
from typing import Any

import ipywidgets as w

from calclib.elements.checker import Checked
from calclib.results.check import Status, worst
from calclib.sheets.one_check import working_of
from calclib.widgets import parts
from calclib.widgets.actions import Actions
from calclib.widgets.bench import Bench
from calclib.widgets.editions_panel import Editions
from calclib.widgets.figures import figures_html
from calclib.widgets.form_panel import FormPanel
from calclib.widgets.grids import Grids
from calclib.widgets.parts import Guard, button, mark, show_markdown, styled, tag
from calclib.widgets.ratios import Ratios
from calclib.widgets.sweep_panel import Sweep

DRAWINGS, WORKING, EDITIONS, SWEEP = range(4)
_TABS = ("Section and loads", "Working", "318-19 and 318-25", "Sweep")
_OUT_OF_DATE = "<b>Out of date.</b> The results are from before the entry that is marked. Mend it, or press Undo."
_MARKS = {Status.FAIL: " ✗", Status.NOT_CHECKED: " ?"}


class Workbench:
    """Only the tab that is in front is worked out, so that an edit is quick."""

    def __init__(self, bench: Bench) -> None:
        self.bench, self._guard = bench, Guard()
        self.chosen: str | None = None
        self.actions = Actions(bench, self.refresh)
        self.form = FormPanel(bench, self.enter, lambda: self._pick_story(bench.story))
        self.grids = Grids(bench, self.enter)
        self.ratios = Ratios(bench, self.choose, self.refresh)
        self.editions, self.sweep = Editions(bench), Sweep(bench, self.form)

        self.element = self._guard.watch(styled(w.Dropdown(), "element"), self._pick_element)
        self.heading, self.banner = styled(w.HTML(), "heading"), styled(w.HTML(), "banner")
        self.stories = styled(w.HBox(), "stories")
        self._story_buttons: dict[str, Any] = {}
        self.figures, self.working = styled(w.HTML(), "figures"), styled(w.Output(), "working")
        pages = [w.VBox([self.figures, self.grids.widget]), self.working, self.editions.widget, self.sweep.widget]
        self.tabs = styled(w.Tab(pages, titles=_TABS, selected_index=DRAWINGS), "middle")
        self._guard.watch(self.tabs, lambda _: self.refresh(), "selected_index")

        style = w.HTML(f"<style>{Path(__file__).with_name('style.css').read_text(encoding='utf-8')}</style>")
        top = styled(w.HBox([self.element, self.heading, self.actions.buttons]), "top")
        columns = styled(w.HBox([self.form.widget, self.tabs, self.ratios.widget]), "columns")
        rows = [styled(style, "hidden"), top, self.stories, self.actions.report, self.banner, columns]
        self.widget = styled(w.VBox(rows), "bench")
        self.refresh()

    def _repr_mimebundle_(self, **settings: Any) -> Any:
        return {**self.widget._repr_mimebundle_(**settings), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return f"The workbench for {self.bench.file.path.name}. Run this cell in JupyterLab to use it."

    def enter(self, key: str, value: Any) -> None:
        self.actions.attempt(partial(self.bench.enter, key, value))

    def _pick_story(self, name: str | None) -> None:
        self.actions.attempt(partial(self.bench.select_story, name))

    def _pick_element(self, id_: str) -> None:
        self.actions.attempt(partial(self.bench.select, id_, self.bench.story))

    def choose(self, check: str) -> None:
        self.chosen = check
        if self.tabs.selected_index != EDITIONS:
            with self._guard.filling():
                self.tabs.selected_index = WORKING
        self.refresh()

    def refresh(self) -> None:
        """The verdict first: if a panel then fails, nothing that is shown can be taken for current."""
        bench, checked = self.bench, self.bench.trial.checked
        self._refresh_top(checked)
        mark(self.widget, "stale", bench.is_out_of_date)
        try:
            self.form.refresh()
            self.ratios.refresh(self.chosen)
            self._refresh_tab(checked)
        except Exception as error:
            mark(self.widget, "stale", True)
            self.banner.value = parts.notice([parts.text(f"calclib stopped: {type(error).__name__}: {error}")], "fail")

    def _refresh_top(self, checked: Checked | None) -> None:
        bench = self.bench
        with self._guard.filling():
            options = tuple(
                (f"{kind.replace('_', ' ').capitalize()} {id_}", id_) for id_, kind in bench.elements.items()
            )
            if options != self.element.options:
                self.element.options = options
            self.element.value = bench.id
        verdict = parts.badge(bench.trial.status)
        if bench.is_out_of_date:
            verdict = tag("span", "out of date", "badge", "not_checked")
        about = [bench.file.path.name, *([checked.case.code.name] if checked else [])]
        unsaved = tag("span", "not saved", "unsaved") if bench.is_modified else ""
        unsaved += tag("span", "changed on the disk", "unsaved") if bench.file.has_changed() else ""
        self.heading.value = verdict + tag("span", parts.text(" · ".join(about)), "about") + unsaved
        in_form = {self.form.key_of(field) for field in bench.form.fields}
        elsewhere = [
            parts.text(each) for key, faults in bench.faults.items() if key not in in_form for each in faults[:1]
        ]
        stale = parts.notice([_OUT_OF_DATE, *elsewhere] * bench.is_out_of_date, "not_checked")
        self.banner.value = stale + parts.notice(map(parts.text, bench.trial.problems), "fail")
        self.actions.refresh()
        self.stories.children = [self._story_button(name, checked) for name in bench.stated.stories]

    def _story_button(self, name: str, checked: Checked | None) -> Any:
        if name not in self._story_buttons:
            self._story_buttons[name] = button(name, "", partial(self._pick_story, name), "story")
        widget = self._story_buttons[name]
        checks = [check for check in checked.result.checks if check.story == name] if checked else []
        status = worst(checks).status if checks else Status.NOT_CHECKED
        widget.description, widget.tooltip = name + _MARKS.get(status, ""), f"Story {name}: {parts.word(status)}"
        for each in (Status.PASS, Status.FAIL, Status.NOT_CHECKED):
            mark(widget, each, status is each)
        mark(widget, "chosen", name == self.bench.story)
        return widget

    def _refresh_tab(self, checked: Checked | None) -> None:
        tab = self.tabs.selected_index
        if tab == DRAWINGS:
            self.grids.refresh()
            self.figures.value = figures_html(checked, self.bench.story) if checked else ""
        elif tab == WORKING:
            checks = self.ratios.in_scope(checked).get(self.chosen or "")
            hint = "Choose a check in the list of ratios to see its equations."
            show_markdown(self.working, working_of(checks, checked.case.code.units) if checked and checks else hint)
        mark(self.editions.widget, "hidden", not checked)
        mark(self.sweep.widget, "hidden", not checked)
        if checked and tab == EDITIONS:
            self.editions.refresh(checked.case.code, self.chosen)
        elif checked and tab == SWEEP:
            self.sweep.refresh(checked.case.code)
