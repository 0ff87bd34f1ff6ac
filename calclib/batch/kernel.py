"""A Jupyter kernel that can stay warm from one notebook to the next."""

import contextlib
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

import zmq
from jupyter_client.asynchronous.client import AsyncKernelClient
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager
from jupyter_core.utils import run_sync

from calclib.batch.child_processes import kill_descendants
from calclib.batch.writing import RunError

_LONGEST_SOCKET_PATH = 90  # the system's limit is about 104 bytes
_PATIENCE = 300  # seconds
_OUR_SIDE = "__import__('importlib').import_module('calclib.batch.in_kernel')"

# A start is a fifth quicker with no debugger and no search for garbage, which `in_kernel` turns on again.
_LAUNCH = (
    "import gc, sys; gc.disable(); sys.modules['debugpy'] = None; "
    "from ipykernel.kernelapp import launch_new_instance; launch_new_instance()"
)


class _OwnPython(KernelManager):
    """Runs this very interpreter, so that no kernel need be registered and no other calclib is picked up."""

    @property
    def kernel_spec(self) -> KernelSpec:
        launch = [sys.executable, "-P", "-c", _LAUNCH, "-f", "{connection_file}"]
        isolate = ["--HistoryManager.enabled=False", "--InteractiveShellApp.ignore_cwd=True"]
        warm_up = f"--InteractiveShellApp.code_to_run={_OUR_SIDE};"
        return KernelSpec(argv=[*launch, *isolate, warm_up], language="python", display_name="calclib")


class Kernel:
    """Starts when it is needed, and again after `stop`."""

    def __init__(self, scratch: Path) -> None:
        self.scratch = scratch
        self.launching = threading.Lock()
        self._starts = 0
        self._manager: KernelManager | None = None
        self._client: Any = None

    def start(self) -> KernelManager:
        """Returns at once, while the kernel is still loading."""
        if self._manager is None:
            self._starts += 1
            home = self.scratch / str(self._starts)  # no start-up script of the user's, nor of an earlier template's
            home.mkdir()
            settings = {"connection_file": str(home / "kernel.json")}
            # Over TCP, ipykernel warns at each start that its traffic is not encrypted.
            if os.name == "posix" and zmq.has("ipc") and len(os.fsencode(home)) < _LONGEST_SOCKET_PATH:
                settings |= {"transport": "ipc", "ip": str(home / "ipc")}
            manager = _OwnPython(client_factory=AsyncKernelClient, **settings)
            with self.launching:
                environment = {**os.environ, **dict.fromkeys(("IPYTHONDIR", "TMPDIR", "TEMP", "TMP"), str(home))}
                manager.start_kernel(env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            self._manager = manager
        return self._manager

    @property
    def client(self) -> Any:
        """One for the kernel's life, since connecting takes a fifth of a second."""
        if self._client is None:
            self._client = self.start().client()
            self._client.allow_stdin = False
            self._client.start_channels(hb=False, stdin=False)
            try:
                run_sync(self._client.wait_for_ready)(timeout=_PATIENCE)
            except RuntimeError as error:
                raise RunError(f"A Jupyter kernel could not be started ({error}). Reinstall calclib.") from None
        return self._client

    @staticmethod
    def code_for(function: str, argument: Path) -> str:
        """Calls a function of `in_kernel`, and leaves no name behind."""
        return f"{_OUR_SIDE}.{function}({str(argument)!a})"

    def stop(self) -> None:
        """Ends whatever a template started, too."""
        if self._client is not None:
            self._client.stop_channels()
        if self._manager is not None:
            kill_descendants(os.getpid())
            with contextlib.suppress(OSError, RuntimeError):
                self._manager.shutdown_kernel(now=True)
            shutil.rmtree(self.scratch / str(self._starts), ignore_errors=True)
        self._manager = self._client = None
