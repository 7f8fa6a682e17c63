"""A cluster on loopback that fails: one line, and the samples so far are saved."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest
from distributed import Client, LocalCluster

from schensted.formats.experiments import read_run


@pytest.fixture
def client():
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with (
        LocalCluster(n_workers=1, silence_logs=99, **options) as cluster,
        Client(cluster) as client,
    ):
        yield client


def start(client, path):
    script = (
        "from schensted.cli import experiments, main; "
        "experiments._CHECKPOINT_SECONDS = 0; main.main()"
    )
    options = ["-n", "50", "--samples", "100000000", "--scheduler", client.scheduler.address]
    command = [sys.executable, "-c", script, "experiment", "lis", *options, "-o", path]
    return subprocess.Popen(command, stderr=subprocess.PIPE, text=True)


def under_way(client, path):
    process = start(client, path)
    while not path.exists():
        assert process.poll() is None
        time.sleep(0.05)
    return process


def failure(process):
    try:
        errors = process.communicate(timeout=40)[1]
    finally:
        process.kill()
    assert (process.returncode, errors.count("\n")) == (2, 1), errors
    return errors


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("import sys; sys.modules['schensted'] = None", "has no schensted"),
        ("import schensted; schensted.__version__ = '0.0'", "has schensted 0.0"),
    ],
)
def test_a_worker_without_this_release(client, tmp_path, change, message):
    client.run(exec, change, {})
    assert message in failure(start(client, tmp_path / "run.csv"))


def test_a_lost_scheduler(client, tmp_path):
    process = under_way(client, path := tmp_path / "run.csv")
    client.cluster.close()
    errors = failure(process)
    assert "scheduler is lost" in errors
    assert f"{len(read_run(path.read_text()).values):,} samples are saved" in errors


def test_a_batch_that_kills_its_workers(client, tmp_path):
    from distributed import WorkerPlugin

    class Fatal(WorkerPlugin):
        def transition(self, key, start, finish, **_):
            if finish == "executing":
                os.kill(os.getpid(), signal.SIGKILL)

    process = under_way(client, path := tmp_path / "run.csv")
    with suppress(OSError):
        client.register_plugin(Fatal())
    assert "killed each worker" in failure(process)
    assert read_run(path.read_text()).values
