"""Runs jobs on a Dask cluster. Everything travels in the messages, so no disk need be shared."""

import contextlib
import logging
import pickle
import tempfile
import threading
import time
import uuid
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from calclib.batch.job import Job, Outcome
from calclib.batch.program_identity import describe_program, differences
from calclib.batch.worker_pool import Finished, Worker
from calclib.batch.writing import RunError
from calclib.inputs.problems import InputError

_PATIENCE = 120  # seconds with no worker
_IDLE = 20  # seconds that a kernel waits for a run that may have been killed
_RESUME = "What was finished is kept: run again to go on."


@contextlib.contextmanager
def run_on_cluster(
    jobs: Sequence[Job], count: int | None, address: str, inputs: Mapping[str, bytes]
) -> Iterator[Finished]:
    """`inputs` is the project's bundle, which an office's code may read."""
    client = _connect(address)
    run = uuid.uuid4().hex
    finished = _finished(client, run, jobs, count or len(jobs), inputs)
    try:
        yield finished
    finally:
        finished.close()
        with contextlib.suppress(Exception):  # the scheduler may be gone
            if client.status == "running":
                client.run(end_run, run, on_error="ignore")
        client.close()


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(['--scheduler needs Dask. Install it with: pip install "calclib[dask]"']) from None
    for name in ("distributed", "distributed.client"):  # they log tracebacks of the faults that we report
        logging.getLogger(name).setLevel(logging.CRITICAL)
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError(["--scheduler: the address is empty. Give it as tcp://HOST:PORT."])
    try:
        return Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (ValueError, TypeError) as error:
        raise InputError([f'--scheduler: "{address}" cannot be used ({error}). Give it as tcp://HOST:PORT.']) from None
    except OSError:
        raise RunError(
            f"{address}: no Dask scheduler answers here. Check the address, and that it is running."
        ) from None


def _finished(
    client: Any, run: str, jobs: Sequence[Job], count: int, inputs: Mapping[str, bytes]
) -> Generator[tuple[Job, Outcome], None, None]:
    is_read = any(job.runs_office_code for job in jobs)
    # A task and not scattered data, so that it is made again if the worker that holds it dies.
    shared = client.submit(pickle.loads, pickle.dumps(dict(inputs)), pure=False) if is_read else None
    waiting, running = list(reversed(jobs)), dict[Any, Job]()
    last_worker = time.monotonic()
    try:
        while waiting or running:
            while waiting and len(running) < count:
                job = waiting.pop()
                files = shared if job.runs_office_code else None
                running[client.submit(run_job, run, job.program, pickle.dumps(job), files, pure=False)] = job
            time.sleep(0.2)
            done = [future for future in running if future.done()]
            for future in done:
                yield running.pop(future), _outcome(future)
            if done or client.nthreads():
                last_worker = time.monotonic()
            elif time.monotonic() - last_worker > _PATIENCE:
                raise RunError(f"The Dask cluster has had no worker for {_PATIENCE} s. Start one. {_RESUME}")
    except RunError:
        raise
    except Exception as error:
        reason = " ".join(f"{type(error).__name__}: {error}".split())
        raise RunError(f"The Dask cluster failed ({reason}). {_RESUME}") from None
    finally:
        for future in running:
            future.release()


def _outcome(future: Any) -> Outcome:
    from distributed import KilledWorker

    try:
        return Outcome(**future.result())
    except KilledWorker:
        return Outcome(error="each Dask worker that ran it died.")


# The rest runs in a Dask worker.

_guard = threading.Lock()
_idle: dict[Worker, tuple[str, threading.Timer]] = {}
_busy: dict[Worker, str] = {}


def run_job(run: str, program: dict[str, str], packed: bytes, inputs: Mapping[str, bytes] | None) -> dict[str, Any]:
    if found := differences(program, describe_program()):
        raise RunError(f"A Dask worker has another program than this run: {found}. Install the same on each machine.")
    job: Job = pickle.loads(packed)
    with tempfile.TemporaryDirectory(prefix="calclib-", ignore_cleanup_errors=True) as folder, _lent(run) as worker:
        for name, content in (inputs or {}).items():
            (Path(folder) / name).parent.mkdir(parents=True, exist_ok=True)
            (Path(folder) / name).write_bytes(content)
        return vars(worker.run(replace(job, project_file=str(Path(folder) / next(iter(inputs or ["-"]))))))


@contextlib.contextmanager
def _lent(run: str) -> Iterator[Worker]:
    with _guard:
        worker = next((each for each, (owner, _) in _idle.items() if owner == run and each.is_alive), None)
        if worker:
            _idle.pop(worker)[1].cancel()
        worker = worker or Worker()
        _busy[worker] = run
    try:
        yield worker
    except BaseException:
        worker.close()
        raise
    finally:
        timer = threading.Timer(_IDLE, _retire, [worker])
        timer.daemon = True
        with _guard:
            del _busy[worker]
            _idle[worker] = (run, timer)
        timer.start()


def _retire(worker: Worker) -> None:
    with _guard:
        is_idle = _idle.pop(worker, None)
    if is_idle:
        worker.close()


def end_run(run: str) -> None:
    with _guard:
        owners = {**_busy, **{worker: owner for worker, (owner, _) in _idle.items()}}
    for worker, owner in owners.items():
        if owner == run:
            worker.close()
