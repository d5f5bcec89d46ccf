"""How many FOLIO formulas the logic grammar says unambiguously, how plainly, and how fast.

Every third row is set aside: the grammar was written without it. Exits with status 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from time import process_time
from typing import NamedTuple

import revgram

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
SAID, PLAIN, MOST_PARSES = 0.99, 0.85, 50
NOT_PLAIN = re.compile(r"\b[u-z]\d*\b|[()\[\]\n∀∃¬∧∨⊕→↔=]")


class Outcome(NamedTuple):
    text: str | None
    adding: float
    saying: float
    parsing: float


def read_rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8-sig").splitlines() if line.strip()]


def attempt(logic: revgram.Engine, formula: str) -> tuple[str | None, float, float]:
    """The text, if a parse of its own has just that reading, and the seconds for words and for saying."""
    start = process_time()
    engine = logic.with_words_for(formula)
    added = process_time()
    try:
        text = engine.say(formula).text
    except (revgram.NoWording, revgram.LimitExceeded):
        return None, added - start, process_time() - added
    said = process_time()
    clear = [reading.meaning for reading in engine.parse(text)] == [engine.meaning(formula)]
    return text if clear else None, added - start, said - added


def measure(formulas: Sequence[str], sentences: Sequence[str]) -> list[Outcome]:
    """New SLOG sentences are parsed between the formulas, so that both meet the same load on the machine."""
    logic, slog = revgram.load("logic"), revgram.load("slog")
    share = min(10, max(1, len(sentences) // len(formulas)))
    outcomes = []
    for number, formula in enumerate(formulas):
        start = process_time()
        for place in range(number * share, (number + 1) * share):
            [reading.meaning for reading in slog.parse(sentences[place % len(sentences)])]
        parsing = (process_time() - start) / share
        outcomes.append(Outcome(*attempt(logic, formula), parsing))
    return outcomes


def report(label: str, outcomes: Sequence[Outcome]) -> bool:
    texts = [outcome.text for outcome in outcomes if outcome.text is not None]
    said = len(texts) / len(outcomes)
    plain = sum(not NOT_PLAIN.search(text) for text in texts) / len(outcomes)
    parse = median(outcome.parsing for outcome in outcomes)
    say = median(outcome.saying for outcome in outcomes)
    print(f"{label}: {len(outcomes)} formulas")
    print(f"  {'said with that one reading':<40}{said:8.2%}")
    print(f"  {'  and no variable, bracket or list':<40}{plain:8.2%}")
    for name, seconds in (
        ("median SLOG parse", parse),
        ("median with_words_for", median(outcome.adding for outcome in outcomes)),
        ("median say", say),
        ("slowest say", max(outcome.saying for outcome in outcomes)),
    ):
        print(f"  {name:<40}{1000 * seconds:8.2f} ms {seconds / parse:8.1f} parses")
    return said >= SAID and plain >= PLAIN and say <= MOST_PARSES * parse


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA / "folio" / "formulas.tsv", help="a formula a row")
    parser.add_argument("--slog", type=Path, default=DATA / "slog" / "dev.tsv", help="a sentence a row")
    parser.add_argument("--show", action="store_true", help="print each result beside the row's own English")
    options = parser.parse_args()
    try:
        rows = read_rows(options.data)
        sentences = [row[0] for row in read_rows(options.slog)]
        if len(rows) < 3 or not sentences:
            parser.error("expected at least three formulas and a sentence")
        outcomes = measure([row[0] for row in rows], sentences)
    except (OSError, ValueError, revgram.RevgramError) as error:
        parser.error(str(error))
    for row, outcome in zip(rows, outcomes, strict=True) if options.show else ():
        print(*row, outcome.text or "(no wording)", "", sep="\n")
    seen = [outcome for number, outcome in enumerate(outcomes, 1) if number % 3]
    return 0 if all([report("seen", seen), report("set aside", outcomes[2::3])]) else 1


if __name__ == "__main__":
    sys.exit(main())
