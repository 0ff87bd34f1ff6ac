"""The workbench's state. The project's text is the only truth: each entry edits it, and it is read afresh."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calclib.batch.file_names import file_stems
from calclib.batch.writing import write_file
from calclib.elements.checker import Checked
from calclib.inputs.document import Document, parse_document
from calclib.inputs.editing.edits import edit_text
from calclib.inputs.editing.typed_keys import TypedKeys, element_tables
from calclib.inputs.problems import InputError
from calclib.inputs.project import build_project
from calclib.kinds import part
from calclib.widgets.form import Form
from calclib.widgets.project_file import ProjectFile
from calclib.widgets.trial import Trial, refused, try_out

if TYPE_CHECKING:
    from calclib.design.proposal import Proposal

PDF_FOLDER = "workbench"


class Bench:
    """An entry that cannot be used is held in `pending`, with its message in `faults`, and changes nothing else."""

    def __init__(self, path: str | os.PathLike[str], element: str | None = None) -> None:
        self.file = ProjectFile.read(Path(path).absolute())
        self.document = self.file.document
        self.pending: dict[str, Any] = {}
        self.faults: dict[str, tuple[str, ...]] = {}
        self.trial = Trial()
        self.before: Checked | None = None  # as it was before the last change
        self._history: list[tuple[str, ProjectFile | None]] = []
        self._stated: TypedKeys | None = None
        self._stamps: dict[Path, object] = {}
        if not self.elements or (element is not None and element not in self.elements):
            build_project(self.document)  # which says best what is wrong with a file
            raise InputError([f'{path}: there is no element "{element}". It has: {", ".join(self.elements)}.'])
        self.select(element or next(iter(self.elements)))

    @property
    def elements(self) -> dict[str, str]:
        """The kind of each, by id."""
        return {id_: kind for id_, (kind, _) in element_tables(self.document.tables).items()}

    @property
    def stated(self) -> TypedKeys:
        held = self._stated
        if held is None or held.document is not self.document or (held.id, held.story) != (self.id, self.story):
            held = self._stated = TypedKeys(self.document, self.id, self.story)
        return held

    @property
    def form(self) -> Form:
        return part(self.stated.kind, Form)

    @property
    def is_out_of_date(self) -> bool:
        return bool(self.pending)

    @property
    def is_modified(self) -> bool:
        return self.document.text != self.file.document.text

    @property
    def can_undo(self) -> bool:
        return bool(self._history or self.pending)

    def select(self, id_: str, story: str | None = None) -> None:
        self.id: str = id_ if id_ in self.elements else next(iter(self.elements))
        self.select_story(story)
        self._show(self.document, try_out(self.document, self.id))
        self._follow_links()
        self.before = None

    def select_story(self, story: str | None) -> None:
        self.story = TypedKeys(self.document, self.id, story).story
        self.pending, self.faults = {}, {}

    def enter(self, key: str, value: Any) -> None:
        """Some changes need two entries, as a new flange does, so each is tried with those that are pending."""
        self._follow_links()
        others = {each: held for each, held in self.pending.items() if each != key}
        self.pending = {**others, key: value}
        if not self._accept(self.pending, blame=key) and others:
            self._accept({key: value}, blame=key)

    def _accept(self, changes: dict[str, Any], blame: str) -> bool:
        document = self.document
        try:
            document = self.stated.edited(changes)
            trial = try_out(document, self.id)
        except InputError as error:
            trial = refused(error, document, self.id)
        except (ValueError, TypeError, LookupError):
            trial = Trial(problems=("this cannot be written to the project file. Change it there.",))
        # An element that came with faults can be mended one at a time.
        if new := tuple(problem for problem in trial.problems if problem not in self.trial.problems):
            self.faults[blame] = new
            return False
        self.pending = {key: value for key, value in self.pending.items() if key not in changes}
        self.faults = {key: fault for key, fault in self.faults.items() if key in self.pending}
        self._change(document, trial)
        return True

    def _change(self, document: Document, trial: Trial) -> None:
        if document.text != self.document.text:
            self._history.append((self.document.text, None))
        self._show(document, trial)

    def _show(self, document: Document, trial: Trial) -> None:
        self.document, self.before, self.trial = document, self.trial.checked, trial
        if trial.checked and not self._stamps:
            sources = trial.checked.case.project.sources[1:]
            self._stamps = {path: _stamp(path) for path in (document.files.path(each.name) for each in sources)}

    def _follow_links(self) -> None:
        """Reads the forces, schedules and office checks again if any has changed or may be at fault."""
        if self.trial.checked and all(_stamp(path) == stamp for path, stamp in self._stamps.items()):
            return
        self._stamps = {}
        try:
            document = parse_document(self.document.text.encode("utf-8"), self.document.file)
        except InputError as error:
            self.trial = refused(error, self.document, self.id)
            raise
        if self.id not in element_tables(document.tables):
            self.trial = Trial(problems=("This element is no longer in its schedule. Press Reload.",))
            raise InputError(self.trial.problems)
        self._show(document, try_out(document, self.id))

    def undo(self) -> None:
        """Drops the entries that could not be used, or else takes back the last change."""
        if self.pending or not self._history:
            self.select_story(self.story)
            return
        shown = self.trial.checked
        text, file = self._history.pop()
        self.document, self.file = self.document.with_text(text), file or self.file
        self.select(self.id, self.story)
        self.before = shown

    def reload(self) -> None:
        file = ProjectFile.read(self.file.path)
        if not element_tables(file.document.tables):
            build_project(file.document)
        self._history.append((self.document.text, self.file))
        self.file, self.document, self._stamps = file, file.document, {}
        self.select(self.id, self.story)

    def save(self, *, overwrite: bool = False) -> None:
        """Raises ChangedOnDisk unless `overwrite`."""
        self._require_current()
        self.file = self.file.saved(self.document, overwrite=overwrite)
        self._history = [(text, None) for text, _ in self._history]

    def propose(self) -> "Proposal":
        from calclib.design.proposal import propose

        self._require_current()
        proposal = propose(self.document, self.id)
        if proposal.edits:
            document = self.document.with_text(edit_text(self.document.text, proposal.edits))
            self._change(document, try_out(document, self.id))
        return proposal

    def make_pdf(self, on_step: Callable[[str], None]) -> Path:
        """Of the element as it is shown, saved or not."""
        from calclib.batch.single_pdf import element_pdf

        self._require_current()
        pdf = element_pdf(build_project(self.document, only=[self.id]), self.file.path, self.id, on_step=on_step)
        path = self.file.path.parent / PDF_FOLDER / f"{file_stems(list(self.elements))[self.id]}.pdf"
        path.parent.mkdir(exist_ok=True)
        write_file(path, pdf)
        return path

    def _require_current(self) -> None:
        if self.pending:
            raise InputError(["An entry is marked in red. Mend it first, or press Undo."])
        self._follow_links()


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return "absent"
    return status.st_mtime_ns, status.st_size
