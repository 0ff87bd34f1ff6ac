"""Faults in a template, in a process and on the disk."""

import errno
import os
import signal
from pathlib import Path

import psutil
import pytest

from calclib.batch import worker_pool, writing
from calclib.batch.output_folder import hold_folder
from calclib.batch.writing import OutputError
from calclib.inputs.problems import InputError
from tests.batch.runs import PATIENCE, is_gone, wait_until
from tests.sheets.pages import text_of

FAULTS = """
import os, time
if element == 'raises': raise KeyError('broken')
if element == 'dies': os._exit(1)
if element == 'hangs': time.sleep(3600)
while element == 'floods': print('x' * 51 * 2**20, flush=True)
"""
# The last line holds Python's lock, so no thread of the kernel's could notice that the run has gone.
STALLS = """
import ctypes, os, subprocess, sys
open('log', 'a').write(element + ' ')
if element == 'W2' and os.stat('stall').st_size:
    subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(3600)'])
    open('stalled', 'w').close()
    ctypes.PyDLL('kernel32').Sleep(3600000) if os.name == 'nt' else ctypes.PyDLL(None).sleep(3600)
"""


def test_an_element_that_cannot_be_run_leaves_a_gap_and_the_others_finish(calclib, site, ran):
    site.write("raises", "dies", "hangs", "floods", "W1")
    site.run()
    site.template(FAULTS)
    done = calclib(*site.arguments("--cell-limit", 12))

    assert done.returncode == 3
    assert "Traceback" not in done.stderr
    assert site.elements() == ["W1.ipynb", "W1.pdf", "dies.ipynb", "floods.ipynb", "hangs.ipynb", "raises.ipynb"]
    assert b"KeyError" in site.files()["elements/raises.ipynb"]
    assert [(each["status"], each["error"]) for each in site.results()["elements"]] == [
        ("incomplete", "cell 3 raised KeyError: 'broken'"),
        ("incomplete", "the kernel died in cell 3."),
        ("incomplete", "cell 3 was stopped at its limit of 12 s. Mend it, or raise --cell-limit."),
        ("incomplete", "cell 3 was stopped when the notebook's output passed 50 MB."),
        ("pass", None),
    ]
    assert text_of(site.files()["package.pdf"]).count("NOTRUN") >= 4
    site.run()
    assert ran == ["raises", "dies", "hangs", "floods"]


@pytest.mark.parametrize("how", ["kill", pytest.param("ctrl-c", marks=pytest.mark.skipif("os.name == 'nt'"))])
def test_a_stopped_run_leaves_no_process_and_the_earlier_package_and_the_next_goes_on(site, ran, how):
    site.run()
    before = site.files()
    site.template(STALLS)
    (site.folder / "stall").write_bytes(b"yes")
    with site.start() as run:
        try:
            wait_until((site.folder / "stalled").exists, run)
            wait_until(lambda: len(list(site.out.rglob("*-entry"))) == 2 and not list(site.out.rglob("*.partial")))
            family = psutil.Process(run.pid).children(recursive=True)
            with pytest.raises(OutputError, match="another run is writing to this folder"):
                site.run()
            run.kill() if how == "kill" else run.send_signal(signal.SIGINT)
            _, errors = run.communicate(timeout=PATIENCE)
        finally:
            run.kill()
    assert len(family) >= 3  # the worker, its kernel and the template's child
    wait_until(lambda: all(map(is_gone, family)))
    assert site.files() == before
    if how == "ctrl-c":
        assert (run.returncode, errors.splitlines()[-1][:8]) == (130, "Stopped.")

    assert site.run().status == "pass"
    assert ran == ["W2"]


def test_a_worker_that_is_killed_costs_one_element_and_leaves_no_kernel(site):
    kill = "import os, time; open('pid', 'w').write(str(os.getpid())); os.kill(os.getppid(), 9); time.sleep(3600)"
    site.template(f"if element == 'W1':\n    {kill}")
    killed, other = site.run().elements
    assert (killed.status, other.status) == ("incomplete", "pass")
    assert "died" in killed.error
    pid = int((site.folder / "pid").read_bytes())
    wait_until(lambda: not psutil.pid_exists(pid) or is_gone(psutil.Process(pid)))


@pytest.mark.parametrize("where", ["cache", "summary.xlsx"])
def test_a_full_disk_is_named_and_nothing_is_lost(site, ran, monkeypatch, where):
    site.run()
    before, opened = site.files(), Path.open
    site.write("W1", "W2", W2={"thickness": "18 in"})

    def fills(path, mode="r", *arguments, **options):
        stream = opened(path, mode, *arguments, **options)
        if "w" in mode and where in path.parts:
            with stream:
                stream.write(b"half")
            raise OSError(errno.ENOSPC, "No space left on device")
        return stream

    with monkeypatch.context() as patch, pytest.raises(OutputError, match=r"No space left.*Make room on the disk"):
        patch.setattr(Path, "open", fills)
        site.run()
    assert site.files() == before
    assert not list(site.out.rglob("*.partial"))
    site.run()
    assert ran == (["W2"] if where == "cache" else [])


def test_a_read_only_folder_is_refused_before_any_work(site, ran, monkeypatch):
    site.run()
    before, opened = site.files(), os.open

    def refuses(path, flags, *arguments, **options):
        if site.out in Path(path).parents and flags & (os.O_RDWR | os.O_WRONLY):
            raise OSError(errno.EROFS, "Read-only file system")
        return opened(path, flags, *arguments, **options)

    ran.clear()
    with monkeypatch.context() as patch, pytest.raises(OutputError, match="Choose a folder that can be written to"):
        patch.setattr(os, "open", refuses)
        site.run(force=True)
    assert (site.files(), ran) == (before, [])


def test_an_output_folder_that_cannot_be_made_is_bad_input(site):
    site.out.write_bytes(b"a file")
    with pytest.raises(InputError, match="the output folder cannot be made"):
        site.run()


def test_a_package_that_cannot_be_replaced_gets_a_message_and_the_work_is_kept(site, ran):
    (site.out / "package.pdf").mkdir(parents=True)
    with pytest.raises(OutputError, match=r"package\.pdf: the file cannot be written"):
        site.run()
    assert site.files() == {}
    (site.out / "package.pdf").rmdir()
    site.run()
    assert ran == []


def test_a_second_run_into_a_folder_exits_3_and_writes_nothing(calclib, site):
    with hold_folder(site.out):
        done = calclib(*site.arguments())
    assert (done.returncode, site.files()) == (3, {})
    assert "another run is writing to this folder" in done.stderr


def test_a_worker_that_cannot_start_stops_the_run_and_makes_no_package_of_gaps(site, monkeypatch):
    monkeypatch.setattr(worker_pool, "_environment", lambda scratch: {**os.environ, "PYTHONHASHSEED": "wrong"})
    with pytest.raises(writing.RunError, match="A worker could not be started"):
        site.run()
    assert site.files() == {}
