"""`--scheduler`, on a cluster of separate processes on this machine."""

import socket
import sys

import psutil
import pytest

from calclib.batch.cluster import run_job
from calclib.batch.program_identity import describe_program
from calclib.batch.writing import RunError
from calclib.inputs.problems import InputError
from tests.batch.runs import PATIENCE, is_gone, wait_until

dask = pytest.importorskip("dask")
distributed = pytest.importorskip("distributed")

# The first time, W2 says where it is and waits. The template reads the project that was sent with it.
WAITS_ONCE = """
import os, time
print(os.path.dirname(project) == {folder!r}, 'W3' in open(project).read())
if element == 'W2' and not os.path.exists({flag!r}):
    open({flag!r} + '~', 'w').write(str(os.getpid()))
    os.rename({flag!r} + '~', {flag!r})
    time.sleep(3600)
"""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=str(tmp_path_factory.mktemp("dask")),
    ) as started:
        yield started


def test_a_cluster_makes_the_same_files_as_this_machine(site, cluster):
    site.write("W1")
    site.run()
    here = site.files()
    site.run(force=True, scheduler=cluster.scheduler_address)
    assert site.files() == here


def test_the_run_outlives_a_dask_worker_that_is_killed_and_leaves_no_kernel(site, cluster):
    flag = site.folder / "waiting"
    site.write("W1", "W2", "W3")
    site.template(WAITS_ONCE.format(folder=str(site.folder), flag=str(flag)))
    with site.start("--scheduler", cluster.scheduler_address, "--jobs", 2) as run:
        try:
            wait_until(flag.exists, run)
            kernel = psutil.Process(int(flag.read_bytes()))
            (host,) = [
                each for each in kernel.parents() if each.pid in {nanny.pid for nanny in cluster.workers.values()}
            ]
            host.kill()
            run.communicate(timeout=PATIENCE)
        finally:
            run.kill()
    assert run.returncode == 0
    assert [site.printed(id_) for id_ in ("W1", "W2", "W3")] == ["False True\n"] * 3
    wait_until(lambda: is_gone(kernel))
    assert not [
        each for nanny in cluster.workers.values() if nanny.pid for each in psutil.Process(nanny.pid).children()
    ]


def test_a_worker_with_other_source_refuses_the_job():
    with pytest.raises(RunError, match=r"another program.*calclib's source"):
        run_job("run", {**describe_program(), "calclib's source": "other"}, b"", None)


def test_a_scheduler_that_does_not_answer_is_named(site):
    with socket.socket() as silent, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        silent.bind(("127.0.0.1", 0))
        with pytest.raises(RunError, match="no Dask scheduler answers here"):
            site.run(scheduler=f"tcp://127.0.0.1:{silent.getsockname()[1]}")
    assert site.files() == {}


def test_without_dask_the_message_names_the_extra(site, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"calclib\[dask\]"):
        site.run(scheduler="tcp://127.0.0.1:0")
