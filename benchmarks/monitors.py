"""The cost of `say` under each monitor, as points of ambiguity are added, and on SLOG.

Times are of the CPU. Exits with status 1 if, at 8 points, the default monitor is not 10 times as fast as
generate-and-test, if its cost grows faster than the cube of the points, or if on SLOG `say` costs more than
2.5 times the first unmonitored wording.
"""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial, reduce
from pathlib import Path
from typing import NamedTuple

from slog import DEV, read_rows
from speed.measuring import cpu_seconds

import revgram

MONITORS = ("reparse", "revise", "lookback")
POINTS = (1, 2, 4, 6, 8, 10, 12)
LEAST_GAIN = 10
MOST_EXPONENT = 3
MOST_OVERHEAD = 2.5

CLAUSES = """
S[sem=?m] -> C[sem=?m]
S[sem=then(?a, ?b)] -> C[sem=?a] "then" S[sem=?b]
C[sem=see(?x)] -> "see" NP[sem=?x]
C[sem=using(?tool, ?c)] -> C[sem=?c] "with" N[sem=?tool] | C[sem=?c] "by" "using" N[sem=?tool]
NP[sem=?x] -> N[sem=?x]
NP[sem=having(?x, ?y)] -> N[sem=?x] "with" N[sem=?y]
N[sem=hopeless] -> "bank0"
""" + "".join(
    f"""
N[sem=thing{i}] -> "thing{i}"
N[sem=shore{i}] -> "bank{i}" | "river" "side{i}"
N[sem=lender{i}] -> "bank{i}"
N[sem=flier{i}] -> "bat{i}"
N[sem=club{i}] -> "bat{i}"
C[sem=see(flier{i})] -> "see" "bat{i}" "fly"
"""
    for i in range(max(POINTS))
)
FORMULAS = """
S[sem=and(?a, ?b)] -> S[sem=?a] "and" S[sem=?b] | "both" S[sem=?a] "and" S[sem=?b] "end"
S[sem=not(?a)] -> "not" S[sem=?a]
""" + "".join(f'S[sem=p{i}] -> "p{i}"\n' for i in range(max(POINTS) + 1))


def in_turn(clause: str, points: int, last: Sequence[str] = ()) -> str:
    clauses = [*(clause.format(i) for i in range(points)), *last]
    return reduce(lambda rest, first: f"then({first}, {rest})", reversed(clauses))


def nested(points: int) -> str:
    return reduce(lambda inner, i: f"not(and({inner}, p{i}))", range(1, points + 1), "p0")


class Shape(NamedTuple):
    """At each point, the clear wording is longer than the ambiguous one."""

    name: str
    grammar: str
    meaning: Callable[[int], str]


SHAPES = (
    Shape("lexical", CLAUSES, partial(in_turn, "see(shore{})")),
    Shape("attachment", CLAUSES, partial(in_turn, "using(thing0, see(thing{}))")),
    Shape("mended higher up", CLAUSES, partial(in_turn, "see(flier{})")),
    Shape("nested", FORMULAS, nested),
    Shape("no clear wording", CLAUSES, partial(in_turn, "see(shore{})", last=["see(hopeless)"])),
)


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The best of some runs, and of fewer if they are long."""
    times: list[float] = []
    while len(times) < repeats and sum(times) < 0.6:
        times.append(cpu_seconds(work)[0])
    return min(times)


def side_by_side(*works: Callable[[], object]) -> list[float]:
    """The best time of each. They take turns, so that a slow spell of the machine does not skew a ratio."""
    turns = [[seconds(work, 2) for work in works] for _ in range(5)]
    return [min(times) for times in zip(*turns, strict=True)]


def stats_of(engine: revgram.Engine, meaning: revgram.Meaning | str) -> revgram.Stats:
    """Do the work of `say`."""
    wordings = engine.generate(meaning, unambiguous=True)
    next(wordings, None)
    return wordings.stats


def compare_monitors(shape: Shape, most_for_reparse: int) -> bool:
    engine = revgram.loads(shape.grammar).using(max_steps=10**9, timeout=3600)
    print(f"\n{shape.name}: ms (candidates parsed)\n{'points':>6}" + "".join(f"{m:>20}" for m in MONITORS))
    for points in POINTS:
        cells = []
        for monitor in MONITORS:
            if monitor == "reparse" and points > most_for_reparse:
                cells.append("-")
                continue
            stats: list[revgram.Stats] = []
            work = partial(stats_of, engine.using(monitor=monitor), shape.meaning(points))
            took = seconds(lambda: stats.append(work()))  # noqa: B023
            cells.append(f"{1000 * took:.1f} ({stats[0].candidates})")
        print(f"{points:>6}" + "".join(f"{cell:>20}" for cell in cells), flush=True)
    reparse, six, eight, twelve = side_by_side(
        partial(stats_of, engine.using(monitor="reparse"), shape.meaning(8)),
        *(partial(stats_of, engine, shape.meaning(points)) for points in (6, 8, 12)),
    )
    gain, exponent = reparse / eight, math.log2(twelve / six)
    print(f"the default: {gain:.1f} times as fast as reparse at 8 points; grows as points^{exponent:.1f}")
    return gain >= LEAST_GAIN and exponent <= MOST_EXPONENT


def say_all(speaker: revgram.Engine | revgram.Dialogue, meanings: Sequence[revgram.Meaning]) -> None:
    for meaning in meanings:
        with suppress(revgram.NoWording):
            speaker.say(meaning)


def compare_on_slog(engine: revgram.Engine, meanings: Sequence[revgram.Meaning]) -> bool:
    print(f"\nSLOG, {len(meanings)} meanings: ms for each")
    say_all(engine, meanings)  # fills the engine's tables
    speakers = {"default": engine, **{monitor: engine.using(monitor=monitor) for monitor in MONITORS}}
    first, *times = side_by_side(
        lambda: sum(bool(engine.generate(meaning)) for meaning in meanings),
        *(partial(say_all, speaker, meanings) for speaker in speakers.values()),
    )
    print(f"{'first unmonitored wording':<28}{1000 * first / len(meanings):8.2f}")
    ratios = {}
    for name, said in zip(speakers, times, strict=True):
        ratios[name] = said / first
        print(f"{'say, ' + name:<28}{1000 * said / len(meanings):8.2f}  {ratios[name]:.2f} times that")
    return ratios["default"] <= MOST_OVERHEAD


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--slog", type=Path, default=DEV, help="rows of SLOG (default: its dev.tsv)")
    parser.add_argument("--limit", type=int, default=1000, help="use only the first LIMIT rows")
    parser.add_argument("--quick", action="store_true", help="run reparse only up to 8 points")
    arguments = parser.parse_args()
    try:
        rows = read_rows(arguments.slog)[: arguments.limit]
    except (OSError, ValueError) as error:
        parser.error(f"{arguments.slog}: {error}")
    passed = [compare_monitors(shape, 8 if arguments.quick else max(POINTS)) for shape in SHAPES]
    slog = revgram.load("slog")
    meanings = [slog.meaning(row.meaning) for row in rows]
    passed.append(compare_on_slog(slog, meanings))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
