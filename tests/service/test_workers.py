"""Waiting, slow requests, deaths and shutdown. A request is made slow by suspending its worker."""

import os
import signal
import sys
from contextlib import closing

import psutil
import pytest

from service.serving import RUNAWAY, finish, serving, until

GOOD = {"grammar": "owls", "meaning": "see(owls, mice)"}


def is_right(answer):
    return (answer.status, answer.record.get("text")) == (200, "owls see mice")


def stall(served, **options):
    """The only worker of a server, suspended, and a request that it holds."""
    served.wait_for(workers=1, running=0)
    [worker] = served.workers()
    worker.suspend()
    connection = served.start("say", **GOOD, **options)
    served.wait_for(running=1)
    return worker, connection


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.fixture
def single(owls):
    with serving(owls, "--workers=1", "--timeout=100") as served:
        yield served


def test_64_wait_and_the_next_is_refused_without_waiting(owls):
    with serving(owls, "--workers=1", "--max-slow=0", "--timeout=100") as served:
        worker, first = stall(served)
        waiting = [served.start("say", **GOOD) for _ in range(64)]
        served.wait_for(waiting=64)
        refused = served.post("say", **GOOD)
        assert (refused.status, refused.headers["Retry-After"]) == (503, "1")
        worker.resume()
        assert all(is_right(finish(connection)) for connection in [first, *waiting])
        assert is_right(served.post("say", **GOOD))


def test_a_slow_request_holds_up_no_other(single):
    worker, slow = stall(single)
    assert all(is_right(single.post("say", **GOOD)) for _ in range(5))
    assert single.health()["running"] == 1
    worker.resume()
    assert is_right(finish(slow))


def test_an_idle_worker_that_dies_is_replaced(single):
    single.wait_for(workers=1)
    [worker] = single.workers()
    worker.kill()
    until(lambda: len(workers := single.workers()) == 1 and worker not in workers)
    assert is_right(single.post("say", **GOOD))


def test_a_request_outlives_its_worker(single):
    worker, connection = stall(single)
    worker.kill()
    assert is_right(finish(connection))


def test_a_worker_that_overruns_the_time_is_ended(single):
    worker, connection = stall(single, timeout=0.1)
    answer = finish(connection)
    assert (answer.status, answer.record["status"]) == (422, "limit")
    until(lambda: is_gone(worker))
    assert is_right(single.post("say", **GOOD))


def test_work_is_dropped_when_its_client_goes_away(single):
    worker, connection = stall(single)
    connection.close()
    until(lambda: is_gone(worker))
    assert is_right(single.post("say", **GOOD))


def test_the_limit_on_steps_holds_when_a_request_sets_none(owls):
    with serving(owls, "--workers=1", "--max-steps=20000") as served:
        assert "20,000 steps" in served.post("parse", **RUNAWAY).record["error"]["message"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits a worker's memory")
def test_a_worker_cannot_outgrow_its_memory(owls):
    with serving(owls, "--workers=1", "--max-memory=30", "--timeout=100") as served:
        answer = served.post("parse", **RUNAWAY)
        assert (answer.status, answer.record["status"]) == (422, "limit")
        assert "30 MB of memory" in answer.record["error"]["message"]
        assert is_right(served.post("say", **GOOD))


@pytest.mark.parametrize(("stop", "status"), [(signal.SIGTERM, 0), (signal.SIGINT, 130)])
def test_shutdown_lets_running_requests_finish(single, stop, status):
    def refuses_connections():
        with closing(single.connect()) as connection:
            try:
                connection.connect()
            except ConnectionError:
                return True
        return False

    assert is_right(single.post("say", **GOOD)), "a worker that has answered has set its signals"
    single.wait_for(workers=1)
    worker, connection = stall(single)
    os.killpg(single.process.pid, stop)  # workers too, as Ctrl-C and service managers do
    until(refuses_connections)
    worker.resume()
    assert is_right(finish(connection))
    assert single.process.wait(60) == status
    assert is_gone(worker)


def test_workers_end_with_a_server_that_is_killed(single):
    single.wait_for(workers=1)
    [worker] = single.workers()
    single.process.kill()
    until(lambda: is_gone(worker))
