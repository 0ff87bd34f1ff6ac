"""Gathers the files of a package from what was made of each element."""

from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor

from calclib.audit.folder import Issue
from calclib.audit.manifest import MANIFEST, Entry, make_manifest
from calclib.audit.revision import revision_since
from calclib.batch.cache import Kept, Made
from calclib.batch.file_names import PACKAGE_FILE, file_stems
from calclib.batch.job import Job
from calclib.batch.output_folder import Fresh
from calclib.excel.summary import make_workbook
from calclib.model.project import Project
from calclib.package.assembly import make_package
from calclib.results.check import ElementResult
from calclib.results.project import ProjectResult
from calclib.sheets.index import read_index


class Assembly:
    """Takes each element as it comes, so that little is left to do when the last is finished."""

    def __init__(self, project: Project, jobs: Mapping[str, Job], since: Issue | None) -> None:
        self._project, self._jobs, self._since = project, jobs, since
        self._program = next(iter(jobs.values())).program
        self._stems = file_stems([each.id for each in project.elements])
        self._results: dict[str, ElementResult] = {}
        self._entries: dict[str, Entry] = {}
        self._pdfs: dict[str, bytes] = {}
        self.files: dict[str, Fresh | Kept] = {}

    def add(self, job: Job, made: Made) -> None:
        stem, read = self._stems[job.id], {suffix: file.read() for suffix, file in made.files.items()}
        self._results[job.id] = made.result(job)
        self.files |= {f"elements/{stem}{suffix}": file for suffix, file in made.files.items()}
        if pdf := read.get(".pdf"):
            self._pdfs[job.id] = pdf
        self._entries[job.id] = Entry(
            id=job.id,
            stem=stem,
            input_sha256=job.input_sha256,
            template_sha256=job.template.sha256,
            office_template=not job.template.is_shipped,
            sheets=read_index(pdf) if pdf else None,
            notebook=read.get(".ipynb"),
        )

    @property
    def results(self) -> ProjectResult:
        return ProjectResult(self._project, tuple(self._results[id_] for id_ in self._jobs))

    def finish(self, inputs: Mapping[str, bytes], others: Iterable[str]) -> tuple[str, ...]:
        """Completes `files`, and returns warnings. `others` will be in the folder, and are no part of the package."""
        results, entries = self.results, [self._entries[id_] for id_ in self._jobs]
        with ThreadPoolExecutor(1) as pool:  # beside pandoc and Typst, which leave Python idle
            tables = pool.submit(_tables, results)
            if self._since:
                revision = revision_since(self._since, results, entries, program=self._program)
                package = make_package(results, self._pdfs, revision_page=revision.page, changed=revision.changed)
            else:
                package = make_package(results, self._pdfs)
        summaries = {PACKAGE_FILE: package.pdf, **tables.result()}
        self.files |= {name: Fresh(content) for name, content in {**summaries, **inputs}.items()}
        digests = {name: file.sha256 for name, file in self.files.items()}
        self.files[MANIFEST] = Fresh(
            make_manifest(
                self._project, entries, digests, package.pages, others, program=self._program, since=self._since
            )
        )
        return package.warnings


def _tables(results: ProjectResult) -> dict[str, bytes]:
    return {"results.json": results.to_json().encode("ascii"), "summary.xlsx": make_workbook(results)}
