"""The buttons that propose, undo, save and print, and what they report."""

import os
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from urllib.parse import quote

import ipywidgets as w

from calclib.batch.single_pdf import SheetError
from calclib.batch.writing import OutputError
from calclib.inputs.editing.edits import Edit, toml_value
from calclib.inputs.problems import InputError
from calclib.sheets.markdown import escape
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.parts import button, mark, show_markdown, styled, tag
from calclib.widgets.project_file import ChangedOnDisk

_OUTCOMES = {
    "kept": ("The element passes as it is, so nothing was changed.", "pass"),
    "designed": ("Reinforcement is proposed. It is not saved yet, and Undo takes it back.", "pass"),
    "incomplete": ("Input is missing, so the element cannot be shown to pass.", "not_checked"),
    "refused": ("Reinforcement alone cannot make this element pass.", "fail"),
}


class Actions:
    def __init__(self, bench: Bench, refresh: Callable[[], None]) -> None:
        self.bench, self._refresh = bench, refresh

        def action(label: str, tip: str, act: Callable[[], object], icon: str = "") -> w.Button:
            return button(label, tip, lambda: self.attempt(act), "action", icon=icon)

        self.propose = action("Propose steel", "Choose the bars that are missing or fail", self._propose, "magic")
        self.undo = action("Undo", "Take back the last change", bench.undo, "undo")
        self.reload = action(
            "Reload", "Read the project file again. Undo brings your changes back", bench.reload, "refresh"
        )
        self.save = action("Save", "Write the changes to the project file", self._save, "save")
        self.pdf = action("Make PDF", "This element's sheets, as it is shown", self._print, "file-pdf-o")
        self.overwrite = action(
            "Overwrite it with mine", "The other changes are lost", lambda: self._save(overwrite=True)
        )
        self.buttons = styled(w.HBox([self.propose, self.undo, self.reload, self.save, self.pdf]), "actions")
        self.message, self.link = styled(w.HTML(), "report"), styled(w.Output(), "pdf")
        self.progress = styled(w.FloatProgress(max=1.0), "hidden")
        self.report = styled(w.HBox([self.progress, self.message, self.overwrite, self.link]), "controls")
        self._clear()

    def _clear(self) -> None:
        self.message.value = ""
        show_markdown(self.link, "")
        mark(self.overwrite, "hidden", True)

    def _say(self, lines: Iterable[str], tone: str) -> None:
        self.message.value = parts.notice(map(parts.text, lines), tone)

    def attempt(self, act: Callable[[], object]) -> None:
        """JupyterLab hides what a widget's handler raises, so every fault is told here."""
        self._clear()
        try:
            act()
        except ChangedOnDisk as error:
            self._say([f"Not saved. {error} Press Reload to take that version, or overwrite it."], "not_checked")
            mark(self.overwrite, "hidden", False)
        except (InputError, OutputError, SheetError, OSError) as error:
            self._say(str(error).splitlines(), "fail")
        except Exception as error:
            self._say([f"calclib stopped: {type(error).__name__}: {error}"], "fail")
        finally:
            mark(self.progress, "hidden", True)
            self._refresh()

    def refresh(self) -> None:
        bench = self.bench
        self.undo.disabled = not bench.can_undo
        self.save.disabled = bench.is_out_of_date or not bench.is_modified
        self.propose.disabled = self.pdf.disabled = bench.is_out_of_date or not bench.trial.checked
        mark(self.save, "primary", not self.save.disabled)

    def _save(self, *, overwrite: bool = False) -> None:
        self.bench.save(overwrite=overwrite)
        self._say([f"Saved {self.bench.file.path.name}."], "pass")

    def _propose(self) -> None:
        self._say(["Choosing the bars…"], "note")
        proposal = self.bench.propose()
        verdict, tone = _OUTCOMES[proposal.outcome]
        lines = [parts.text(verdict), *map(parts.sentence, proposal.messages)]
        if proposal.edits:
            changes = "".join(tag("div", parts.text(_told(edit))) for edit in proposal.edits)
            lines.append(tag("details", tag("summary", f"What changed ({len(proposal.edits)})") + changes))
        self.message.value = parts.notice(lines, tone)

    def _print(self) -> None:
        def step(name: str) -> None:
            cell = re.search(r"(\d+) of (\d+)", name)
            self.progress.value = 0.3 + 0.5 * int(cell[1]) / int(cell[2]) if cell else self.progress.value + 0.1
            self._say([f"{name}…"], "note")

        self.progress.value = 0.0
        mark(self.progress, "hidden", False)
        path = self.bench.make_pdf(step)
        self._say([f"Wrote {path}{', with changes that are not saved' if self.bench.is_modified else ''}."], "pass")
        if path.is_relative_to(Path.cwd().anchor):
            # JupyterLab opens a link in Markdown from the notebook's folder.
            link = quote(Path(os.path.relpath(path)).as_posix())
            show_markdown(self.link, f"[Open {escape(path.name)}]({link})")


def _told(edit: Edit) -> str:
    change = f"{edit.key} is taken out" if edit.value is None else f"{edit.key} = {toml_value(edit.value)}"
    return f"{edit.story}: {change}" if edit.story else change
