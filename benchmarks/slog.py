"""Coverage, ambiguity and speed of the slog grammar on rows of the SLOG data set.

Exits with status 1 if either direction covers less than 99.5% of the rows, or if `say` is ever wrong.
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import fmean
from time import perf_counter
from typing import NamedTuple, TypeVar

import revgram

DEV = Path(__file__).resolve().parents[2] / "shared" / "data" / "slog" / "dev.tsv"
REQUIRED = 0.995
SHOWN = 5

_Result = TypeVar("_Result")


class Row(NamedTuple):
    sentence: str
    meaning: str


def read_rows(path: Path) -> list[Row]:
    rows = []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        if "\t" in line:
            rows.append(Row(*line.split("\t")[:2]))
        elif line.strip():
            raise ValueError(f"line {number}: expected a sentence, a tab and a meaning")
    if not rows:
        raise ValueError("there are no rows")
    return rows


def readings(engine: revgram.Engine, text: str) -> list[revgram.Meaning]:
    return [reading.meaning for reading in engine.parse(text)]


def wordings(engine: revgram.Engine, row: Row) -> list[str]:
    return [utterance.text for utterance in engine.generate(row.meaning)]


def first_wording(engine: revgram.Engine, row: Row) -> str | None:
    return next((utterance.text for utterance in engine.generate(row.meaning)), None)


def say(engine: revgram.Engine, row: Row) -> str | None:
    try:
        return engine.say(row.meaning).text
    except revgram.NoWording:
        return None


def timed(label: str, work: Callable[[revgram.Engine, Row], _Result], rows: Sequence[Row]) -> list[_Result]:
    """Do the work on every row, with a new engine so that no pass gains from the one before."""
    engine = revgram.load("slog")
    start = perf_counter()
    results = [work(engine, row) for row in rows]
    seconds = perf_counter() - start
    print(f"{label:<44}{seconds:8.2f} s {1000 * seconds / len(rows):8.2f} ms a row", flush=True)
    return results


def report(label: str, outcomes: Sequence[tuple[Row, bool]]) -> float:
    """Print the share of rows that pass, and the first few that do not."""
    failed = [row for row, passed in outcomes if not passed]
    passed = len(outcomes) - len(failed)
    share = passed / len(outcomes) if outcomes else 1.0
    print(f"{label:<44}{share:10.2%} {passed:8} of {len(outcomes)}")
    for row in failed[:SHOWN]:
        print(f"    not: {row.sentence}", file=sys.stderr)
    return share


def measure(rows: Sequence[Row]) -> bool:
    """Print every figure, and return whether the requirements hold."""
    parsed = timed("parse, all readings", lambda engine, row: readings(engine, row.sentence), rows)
    timed("generate, first wording", first_wording, rows)
    worded = timed("generate, all wordings", wordings, rows)
    said = timed("say", say, rows)

    engine = revgram.load("slog")

    def clear(text: str, row: Row) -> bool:
        return readings(engine, text) == [engine.meaning(row.meaning)]

    # Whether a clear wording exists is settled by parsing the plain wordings, with no monitor involved.
    sayable = [
        (row, text is not None)
        for row, texts, text in zip(rows, worded, said, strict=True)
        if any(clear(wording, row) for wording in texts)
    ]
    coverage = [
        report(
            "gold meaning among the readings",
            [(row, engine.meaning(row.meaning) in found) for row, found in zip(rows, parsed, strict=True)],
        ),
        report(
            "gold sentence among the wordings",
            [(row, row.sentence in found) for row, found in zip(rows, worded, strict=True)],
        ),
    ]
    report("say succeeds", [(row, text is not None) for row, text in zip(rows, said, strict=True)])
    soundness = [
        report("  where an unambiguous wording exists", sayable),
        report(
            "  and parses back to that meaning alone",
            [(row, clear(text, row)) for row, text in zip(rows, said, strict=True) if text is not None],
        ),
    ]
    print(f"{'mean number of readings':<44}{fmean(map(len, parsed)):10.4f}")
    print(f"{'mean number of wordings':<44}{fmean(map(len, worded)):10.4f}")
    return min(coverage) >= REQUIRED and min(soundness) == 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DEV, help="rows of a sentence, a tab and a meaning")
    parser.add_argument("--limit", type=int, help="use only the first LIMIT rows")
    options = parser.parse_args()
    if options.limit is not None and options.limit < 1:
        parser.error("--limit must be at least 1")
    try:
        rows = read_rows(options.data)[: options.limit]
    except (OSError, ValueError) as error:
        parser.error(f"cannot read {options.data}: {error}")
    try:
        return 0 if measure(rows) else 1
    except revgram.RevgramError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    sys.exit(main())
