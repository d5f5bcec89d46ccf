"""How much faster the command is with `--jobs 2`, on sentences and meanings of the slog grammar.

The times are those of the whole command, with its start. Exits with status 1 if a verb gains less than 1.7
times, or if its output differs. Run it on an idle machine with at least two cores.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

import revgram

REQUIRED = 1.7
SAMPLE = 1500
TRIAL = 200

# The command, followed by the processor time of its own process and that of its workers.
TIMED = """
import os, sys
from revgram._command.main import main
status = main(sys.argv[1:])
times = os.times()
print(times.user + times.system, times.children_user + times.children_system, file=sys.stderr)
sys.exit(status)
"""


class Run(NamedTuple):
    seconds: float
    parent: float
    workers: float
    output: bytes


def run(verb: str, file: Path, jobs: int) -> Run:
    command = [sys.executable, "-c", TIMED, verb, "slog", "--file", str(file), "--jobs", str(jobs)]
    with open(file.with_suffix(".out"), "w+b") as out, open(file.with_suffix(".err"), "w+b") as err:
        began = perf_counter()
        status = subprocess.run(command, stdout=out, stderr=err).returncode
        seconds = perf_counter() - began
    *remarks, times = file.with_suffix(".err").read_bytes().splitlines()
    if status > 1:
        sys.exit(f"{verb} ended with status {status}: {remarks[-1:]}")
    parent, workers = map(float, times.split())
    return Run(seconds, parent, workers, file.with_suffix(".out").read_bytes() + b"\n".join(remarks))


def rows_a_second(engine: revgram.Engine, verb: str, rows: list[str]) -> float:
    """A rough figure, by which the file is sized."""
    answer = {
        "parse": lambda engine, row: [str(r.meaning) for r in engine.parse(row)],
        "say": revgram.Engine.say,
    }
    list(engine.map(answer[verb], rows[:TRIAL]))  # fills the caches
    began = perf_counter()
    list(engine.map(answer[verb], rows[TRIAL : 2 * TRIAL]))
    return TRIAL / (perf_counter() - began)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--verb", choices=("parse", "say"), default="say")
    parser.add_argument(
        "--seconds", type=float, default=12, help="about how long the run in one process takes"
    )
    arguments = parser.parse_args()
    verb = arguments.verb

    engine = revgram.load("slog")
    utterances = engine.sample(SAMPLE, max_length=12)
    rows = [utterance.text if verb == "parse" else str(utterance.meaning) for utterance in utterances]
    count = max(1, round(rows_a_second(engine, verb, rows) * arguments.seconds))
    with TemporaryDirectory() as folder:
        file = Path(folder, "rows.txt")
        file.write_text("".join(f"{row}\n" for row in islice(cycle(rows), count)), encoding="utf-8")
        one, two = run(verb, file, 1), run(verb, file, 2)

    print(f"{verb}: {count:,} rows, {os.cpu_count()} cores")
    print(f"--jobs 1: {one.seconds:5.2f} s; processor time {one.parent:.2f} s")
    print(
        f"--jobs 2: {two.seconds:5.2f} s; processor time {two.parent:.2f} s + {two.workers:.2f} s in workers"
    )
    print(f"speed-up: {one.seconds / two.seconds:.2f} times (required: {REQUIRED})")
    if one.output != two.output:
        sys.exit("the outputs differ")
    return int(one.seconds / two.seconds < REQUIRED)


if __name__ == "__main__":
    sys.exit(main())
