"""One element's PDF, with no output folder."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from calclib.batch.plan_jobs import plan_jobs
from calclib.batch.worker_pool import Worker
from calclib.batch.writing import RunError
from calclib.elements.project import select
from calclib.model.element import title_of
from calclib.model.project import Project


class SheetError(Exception):
    """The sheets could not be made."""


def element_pdf(
    project: Project,
    project_file: Path,
    element_id: str,
    *,
    templates: Path | None = None,
    on_step: Callable[[str], None] = lambda _: None,
) -> bytes:
    """The project need not be saved. The work is done in another process, so a running kernel may call this."""
    on_step("Starting")
    (job,) = plan_jobs(project, project_file, select(project, [element_id]), templates).values()
    try:
        with closing(Worker()) as worker:
            outcome = worker.run(job, on_step)
    except RunError as error:
        raise SheetError(str(error)) from None
    if outcome.pdf is None:
        raise SheetError(f"{title_of(job.element)} could not be run: {outcome.error}")
    return outcome.pdf
