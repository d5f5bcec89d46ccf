"""The command with `--jobs`: the same answers, whatever happens to its workers and streams."""

import json
import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from batches.samples import have_ended, run, sentence, started, trees, write_rows
from revgram._command.main import main
from revgram._command.terminal import show_status

TEXTS = "w\nw w w\n\nw x\nü w\n" * 15 + "w \0 w\nw w\n"
MEANINGS = "w\np(w, p(w, w))\n\np(w,\nq\np(ü, w)\n" * 15
SUITE = "w\tw\nw w w\t2\nw w\t3\n* w x\n* ü\n" * 15
COUNT = ("parse", "g.rg", "--count", "--jobs", "2")


@pytest.fixture
def here(capsys):
    def here(*argv):
        return main(argv), *capsys.readouterr()

    return here


@pytest.mark.parametrize("form", [(), ("--json",)], ids=["text", "json"])
@pytest.mark.parametrize(
    ("words", "lines", "status"),
    [
        ("parse --trees --file", TEXTS, 2),
        ("parse --max-steps 12 --file", TEXTS, 3),
        ("say --file", MEANINGS, 2),
        ("generate --file", MEANINGS, 2),
        ("audit", TEXTS, 2),
        ("test", SUITE, 1),
    ],
    ids=["parse", "limit", "say", "generate", "audit", "test"],
)
def test_output_and_status_are_those_of_one_process(here, words, lines, status, form):
    Path("in.txt").write_text(lines, encoding="utf-8")
    verb, *flags = words.split()
    alone = here(verb, "g.rg", *flags, "in.txt", *form)
    assert alone[0] == status and alone[1]
    assert here(verb, "g.rg", *flags, "in.txt", *form, "--jobs", "3") == alone


def test_a_bad_line_is_reported_in_place(here):
    Path("in.txt").write_text("w\np(w,\np(w, w)\n")
    status, out, err = here("say", "g.rg", "--file", "in.txt", "-j", "2")
    assert (status, out) == (2, "w\n\nw w\n") and err.startswith("revgram: line 2: column 5: ")


def test_guessed_words_are_gathered_from_all_workers(here):
    Path("in.txt").write_text("wug(ann)\nblick(bob)\n")
    for jobs in "12":
        assert here("say", "logic", "--file", "in.txt", "--write-words", f"{jobs}.csv", "-j", jobs)[0] == 0
    table = Path("2.csv").read_text()
    assert table == Path("1.csv").read_text() and "wug" in table and "blick" in table


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("parse g.rg -j 0", "from 1 to"),
        ("parse g.rg -j 2 --dask unused --file g.rg", "not both"),
        ("parse g.rg -j 2 --trace --file g.rg", "one process"),
        ("parse g.rg -j 2 --file absent.txt", "absent.txt: No such file"),
        ("audit g.rg -j 2", "name one"),
    ],
)
def test_a_mistake_is_named(words, cause):
    status, out, err = run(*words.split())
    assert (status, out) == (2, "") and cause in err


def test_a_line_is_answered_before_the_next_arrives():
    with started(*COUNT) as process:
        for row in range(6):
            os.write(process.stdin.fileno(), f"{sentence(row)}\n".encode())
            assert int(process.stdout.readline()) == trees(row)
        assert process.communicate(timeout=60) == (b"", b"")


def test_killed_workers_cost_no_row():
    write_rows(1500)
    with started(*COUNT, "--file", "rows.txt", "--json") as process:
        lines = [process.stdout.readline() for _ in range(200)]
        workers = psutil.Process(process.pid).children()  # the full pipe keeps the run from ending
        assert len(workers) == 2
        for worker in workers:
            worker.kill()
        records = [json.loads(line) for line in [*lines, *process.stdout]]
        assert (process.wait(60), process.stderr.read()) == (0, b"")
    assert [(r["line"], r["count"]) for r in records] == [(row + 1, trees(row)) for row in range(1500)]


FATAL = """
import os, sys, revgram
from revgram._command.main import main
parse = revgram.Engine.parse
revgram.Engine.parse = lambda engine, text: os._exit(1) if text == "ü" else parse(engine, text)
sys.exit(main())
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only forked workers inherit the fault")
@pytest.mark.parametrize("words", ["parse g.rg --file", "audit g.rg", "test g.rg"])
def test_a_line_that_kills_its_workers_is_reported_in_place(words):
    Path("in.txt").write_text("w w w\nü\nw w w\n", encoding="utf-8")
    command = [sys.executable, "-c", FATAL, *words.split(), "in.txt", "--jobs", "2", "--json"]
    done = subprocess.run(command, capture_output=True, timeout=120)
    records = [json.loads(line) for line in done.stdout.splitlines()[:3]]
    assert [(r["line"], r["status"] == "limit") for r in records] == [(1, False), (2, True), (3, False)]
    assert (done.returncode, done.stderr) == (3, b"")


@pytest.mark.parametrize(
    ("end", "status"),
    [
        (lambda process: os.killpg(process.pid, signal.SIGINT), 130),
        (lambda process: process.stdout.close(), 141),
        (lambda process: process.kill(), -signal.SIGKILL),
    ],
    ids=["ctrl-c", "closed pipe", "killed"],
)
def test_an_early_end_is_quiet_and_leaves_no_worker(end, status):
    write_rows(100_000)
    with started(*COUNT, "--file", "rows.txt") as process:
        process.stdout.readline()
        workers = psutil.Process(process.pid).children()
        end(process)
        assert (process.wait(60), process.stderr.read()) == (status, b"")
        assert len(workers) == 2 and have_ended(workers)


def test_progress_goes_to_a_file_only_when_asked(here):
    write_rows(30)
    plain = here(*COUNT, "--file", "rows.txt")
    status, out, err = here(*COUNT, "--file", "rows.txt", "--progress")
    assert (status, out, "") == plain
    assert err.splitlines()[-1].startswith("revgram: 30 of 30 lines, ")


def test_counting_the_lines_of_standard_input_loses_none():
    write_rows(30)
    with open("rows.txt") as rows, started(*COUNT, "--progress", stdin=rows) as process:
        out, err = process.communicate(timeout=60)
    assert list(map(int, out.split())) == [trees(row) for row in range(30)] and b"30 of 30" in err


def test_a_bar_is_wiped_though_ctrl_c_comes_as_it_is_drawn(capsys, monkeypatch):
    def interrupt():
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(sys.stderr, "flush", interrupt)
        show_status("[#]")
    show_status("")
    assert capsys.readouterr().err == "\r[#]\r   \r"


def test_a_terminal_gets_a_bar_that_is_wiped_at_the_end():
    write_rows(100_000)
    screen, terminal = pty.openpty()
    streams = {"stdout": subprocess.DEVNULL, "stderr": terminal}  # an unread pipe would block the command
    with started(*COUNT, "--file", "rows.txt", **streams, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(terminal)
        shown = os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        with suppress(OSError):
            while more := os.read(screen, 1000):
                shown += more
        os.close(screen)
    *_, bar, wipe, rest = shown.decode().split("\r")
    assert bar.startswith("[") and "of 100,000 lines" in bar
    assert (wipe, rest) == (" " * len(bar.rstrip()), "")
