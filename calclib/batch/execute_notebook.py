"""Has papermill execute a template in a kernel that is running already."""

import errno
import json
import os
import warnings
from collections.abc import Callable
from pathlib import PureWindowsPath
from typing import Any

import nbformat
import papermill
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from papermill.clientwrap import PapermillNotebookClient
from papermill.engines import Engine, papermill_engines

from calclib.batch.child_processes import kill_descendants
from calclib.batch.job import Job
from calclib.batch.kernel import Kernel

_ENGINE = "calclib"
_TIMES = ("start_time", "end_time", "duration")
_OUTPUT_PATIENCE = 120  # seconds; a busy machine can exceed the usual 4
_MOST_OUTPUT = 50  # MB
_DISK_FULL = f"[Errno {errno.ENOSPC}]"


class Failed(Exception):
    """The element cannot be run. The others can."""


class _Client(PapermillNotebookClient):  # type: ignore[misc]
    """A cell that prints without end would fill the memory long before its time is up."""

    room = _MOST_OUTPUT * 2**20

    def process_message(self, message: Any, *arguments: Any) -> Any:
        if message["msg_type"] in ("stream", "display_data"):
            self.room -= len(str(message["content"]))
            if self.room < 0:
                kill_descendants(os.getpid())  # nbclient would not hear of an exception until the cell ended
                return None
        return super().process_message(message, *arguments)


class Execution:
    """`notebook` holds as much as was executed, even after a fault."""

    def __init__(self, job: Job, kernel: Kernel, on_step: Callable[[str], None]) -> None:
        self.job, self.kernel, self.on_step = job, kernel, on_step
        self.notebook: Any = None
        self._cell = 0

    def run(self) -> None:
        try:
            with warnings.catch_warnings(action="ignore"):
                # With no output path, papermill does not validate and save the notebook twice for each cell.
                papermill.execute_notebook(
                    nbformat.reads(self.job.template.text, as_version=4),
                    None,
                    self.job.parameters,
                    engine_name=_ENGINE,
                    kernel_name="python3",
                    language="python",
                    progress_bar=False,
                    execution=self,
                )
        except papermill.PapermillExecutionError as failure:
            raise Failed(f"cell {failure.exec_count} raised {failure.ename}: {failure.evalue}") from None
        except CellTimeoutError:
            limit = f"{self.job.cell_limit:g} s"
            raise Failed(
                f"cell {self._cell} was stopped at its limit of {limit}. Mend it, or raise --cell-limit."
            ) from None
        except DeadKernelError:
            raise Failed(f"the kernel died in cell {self._cell}.") from None
        # papermill takes sys.exit() for success, and skips the rest of the sheets.
        if any(cell.metadata.papermill.get("exception") for cell in self.notebook.cells):
            raise Failed(f"cell {self._cell} ended the notebook early.")

    def execute_cells(self, manager: Any) -> None:
        self.notebook = manager.nb
        total = sum(cell.cell_type == "code" and bool(cell.source.strip()) for cell in manager.nb.cells)

        def on_cell(**_: Any) -> None:
            self._cell += 1
            self.on_step(f"Cell {self._cell} of {total}")

        client = _Client(manager, km=self.kernel.start(), on_cell_execute=on_cell, record_timing=False)
        client.timeout_func, client.kc = lambda _: self.job.cell_limit, self.kernel.client
        client.iopub_timeout = _OUTPUT_PATIENCE
        try:
            client.execute()
        finally:
            if client.room < 0:
                raise Failed(f"cell {self._cell} was stopped when the notebook's output passed {_MOST_OUTPUT} MB.")

    def saved(self) -> bytes | None:
        """With no times and no random ids, so that the same inputs give the same bytes."""
        if self.notebook is None:
            return None
        self.notebook.metadata["calclib"] = {"element": self.job.id, "input_sha256": self.job.input_sha256}
        self.notebook.metadata.papermill["input_path"] = PureWindowsPath(self.job.template.origin).name
        for number, cell in enumerate(self.notebook.cells, start=1):
            cell["id"] = f"cell-{number}"
        for part in (self.notebook, *self.notebook.cells):
            for key in _TIMES:
                part.metadata.get("papermill", {}).pop(key, None)
        text = json.dumps(self.notebook, indent=1, sort_keys=True, ensure_ascii=False)
        return f"{text}\n".encode(errors="backslashreplace")


class _WarmEngine(Engine):  # type: ignore[misc]
    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, *, execution: Execution, **_: Any) -> None:
        execution.execute_cells(nb_man)


papermill_engines.register(_ENGINE, _WarmEngine)


def call(kernel: Kernel, function: str, message: bytes, limit: float) -> str:
    """Runs a function of `in_kernel` on a message, and returns its answer."""
    path = kernel.scratch / "message"
    path.write_bytes(message)
    cell = nbformat.v4.new_code_cell(kernel.code_for(function, path))
    client = NotebookClient(nbformat.v4.new_notebook(cells=[cell]), km=kernel.start(), timeout_func=lambda _: limit)
    client.kc = kernel.client
    try:
        client.execute_cell(cell, 0, store_history=False)
    except CellExecutionError as failure:
        if failure.evalue.startswith(_DISK_FULL):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)) from None
        raise Failed(f"{failure.ename}: {failure.evalue}") from None
    except CellTimeoutError:
        raise Failed(f"its checks were stopped after {limit:g} s. Raise --cell-limit.") from None
    except DeadKernelError:
        raise Failed("the kernel died while it was checked.") from None
    return path.read_text(encoding="ascii")
