"""Ends the processes that a worker started."""

import contextlib

import psutil

_PATIENCE = 10  # seconds


def kill_descendants(pid: int) -> None:
    with contextlib.suppress(psutil.Error):
        parent = psutil.Process(pid)
        children = parent.children()
        for process in parent.children(recursive=True):
            with contextlib.suppress(psutil.Error):
                process.kill()
        psutil.wait_procs(children, timeout=_PATIENCE)
