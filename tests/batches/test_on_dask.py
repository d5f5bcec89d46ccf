"""`--dask`, on a cluster of this machine that listens on loopback."""

import json
import os
import signal
import socket
from pathlib import Path

import pytest
from distributed import Client, LocalCluster

import revgram
from batches.samples import GRAMMAR, run, sentence, started, trees, write_rows
from revgram._batches import cluster as dask_workers
from revgram._command.main import main

ROWS = 2000

pytestmark = pytest.mark.slow


def local_cluster(workers, folder):
    return LocalCluster(
        host="127.0.0.1",
        n_workers=workers,
        threads_per_worker=1,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        local_directory=str(folder),
    )


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with local_cluster(2, tmp_path_factory.mktemp("dask")) as cluster, Client(cluster) as client:
        yield client


def test_a_worker_killed_half_way_costs_no_row_and_doubles_none(client):
    write_rows(ROWS)
    before = client.run(os.getpid)
    flags = ["--count", "--json", "--file", "rows.txt", "--dask", client.scheduler.address]
    with started("parse", "g.rg", *flags) as process:
        lines = [process.stdout.readline() for _ in range(ROWS // 2)]
        victim = min(before.values())
        os.kill(victim, signal.SIGKILL)
        assert process.poll() is None
        records = [json.loads(line) for line in [*lines, *process.stdout]]
        assert (process.wait(60), process.stderr.read()) == (0, b"")
    assert [(r["line"], r["count"]) for r in records] == [(row + 1, trees(row)) for row in range(ROWS)]
    client.wait_for_workers(2, timeout=60)
    assert victim not in client.run(os.getpid).values()


def test_the_grammar_goes_to_each_worker_once_and_is_taken_back(client, monkeypatch, capsys):
    parcels = []
    start = dask_workers.Cluster.start

    def noting(self, chunk, parcel=None):
        parcels.append(parcel)
        start(self, chunk, parcel)

    monkeypatch.setattr(dask_workers.Cluster, "start", noting)
    Path("g.tests").write_text("w\tw\nw w w\t2\nw w\t3\n* w x\n" * 20)
    alone = main(["test", "g.rg"]), capsys.readouterr()
    assert (main(["test", "g.rg", "--dask", client.scheduler.address]), capsys.readouterr()) == alone
    assert len(parcels) > 2 and not any(parcels)
    plugins = client.run(lambda dask_worker: list(dask_worker.plugins))
    assert [name for names in plugins.values() for name in names if "revgram" in name] == []


def test_its_executor_serves_the_python_form(client):
    results = revgram.loads(GRAMMAR).map(
        lambda engine, text: engine.parse(text).count_trees(),
        map(sentence, range(100)),
        client.get_executor(),
    )
    assert list(results) == [trees(row) for row in range(100)]


def test_the_command_waits_for_a_worker_until_the_scheduler_is_lost(tmp_path):
    write_rows(5)
    with (
        local_cluster(0, tmp_path) as cluster,
        started("parse", "g.rg", "--file", "rows.txt", "--dask", cluster.scheduler_address) as process,
    ):
        assert b"no workers" in process.stderr.readline()
        cluster.close()
        assert process.wait(60) == 2
        [line] = process.stderr
        assert line.startswith(b"revgram: the Dask scheduler was lost")


def test_an_address_where_no_scheduler_listens_is_named(monkeypatch, capsys):
    monkeypatch.setattr(dask_workers, "_SECONDS_TO_CONNECT", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        assert main(["parse", "g.rg", "--file", "g.rg", "--dask", address]) == 2
    assert f"no Dask scheduler answers at {address!r}" in capsys.readouterr().err


def test_without_the_extra_the_command_says_how_to_get_it():
    Path("distributed.py").write_text("raise ImportError('absent')")
    status, _, err = run("parse", "g.rg", "--dask", "unused")
    assert status == 2 and ".[dask]" in err


def test_a_scheduler_of_another_release_is_refused_with_both_versions(client, monkeypatch):
    monkeypatch.setattr(dask_workers, "version", lambda package: "2020.12.0")
    theirs = client.get_versions()["scheduler"]["packages"]["distributed"]
    with pytest.raises(
        revgram.OptionError, match=f"has distributed {theirs}, but this program has 2020.12.0"
    ):
        dask_workers.Cluster(len, client.scheduler.address, print)
