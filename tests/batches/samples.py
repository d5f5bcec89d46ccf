"""A grammar whose answers are known from elsewhere, and ways to run and watch the command."""

import math
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil

GRAMMAR = """
S[sem=?m] -> N[sem=?m]
N[sem=p(?a, ?b)] -> N[sem=?a] N[sem=?b]
N[sem=w] -> "w"
N[sem="ü"] -> "ü"
"""


def sentence(row):
    return " ".join(["w"] * (1 + row % 11))


def trees(row):
    """Of `sentence(row)`: a Catalan number."""
    n = row % 11
    return math.comb(2 * n, n) // (n + 1)


def write_rows(count):
    with open("rows.txt", "w") as file:
        file.writelines(sentence(row) + "\n" for row in range(count))


@contextmanager
def started(*argv, **streams):
    """The command, in a process group of its own, as a shell would start it."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    with subprocess.Popen(
        [sys.executable, "-m", "revgram", *argv], start_new_session=True, **pipes
    ) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def run(*argv, stdin=b""):
    with started(*argv) as process:
        out, err = process.communicate(stdin, timeout=120)
    return process.returncode, out.decode(), err.decode()


def have_ended(processes):
    def alive(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE

    for _ in range(600):
        if not any(map(alive, processes)):
            return True
        time.sleep(0.05)
    return False
