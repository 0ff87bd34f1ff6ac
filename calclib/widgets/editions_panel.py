"""The two editions side by side."""

import ipywidgets as w

from calclib.results.check import Status
from calclib.sheets.one_check import working_of
from calclib.units.edition import Edition
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.parts import show_markdown, styled, tag
from calclib.widgets.studies import by_edition


class Editions:
    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.table, self._workings = styled(w.HTML(), "editions"), (w.Output(), w.Output())
        self.widget = w.VBox([self.table, styled(w.HBox([styled(each, "working") for each in self._workings]), "pair")])

    def refresh(self, code: Edition, chosen: str | None) -> None:
        trials = by_edition(self.bench.stated, code)
        columns = [trial.governing for trial in trials.values()]
        rows = {True: list[list[str]](), False: list[list[str]]()}
        for id_, named in {id_: check for column in columns for id_, check in column.items()}.items():
            pair = [column.get(id_) for column in columns]
            cells = [parts.ratio_or_word(check) if check else "" for check in pair]
            if any(check and check.status is not Status.NOT_APPLICABLE for check in pair):
                rows[cells[0] != cells[1]].append([parts.sentence(named.provision.title), *cells])
        headings = ["Where each governs", *(f"{each} {parts.badge(trial.status)}" for each, trial in trials.items())]
        problems = (parts.text(f"{each}: {problem}") for each, trial in trials.items() for problem in trial.problems)
        alike = tag("summary", f"{len(rows[False])} checks are the same in both") + parts.table(headings, rows[False])
        hint = tag("div", "Choose a check in the list of ratios to see its working in both.", "hint")
        self.table.value = (
            parts.notice(problems, "fail") + parts.table(headings, rows[True]) + tag("details", alike) + hint
        )
        for output, each, column in zip(self._workings, trials, columns, strict=True):
            check = column.get(chosen or "")
            show_markdown(output, f"**{each}**\n\n{working_of([check], code.units)}" if check else "")
