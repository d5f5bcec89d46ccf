"""Processor time of `complete` and `check`: python benchmarks/tools.py [folder of NLTK's large grammars]."""

import statistics
import sys
from functools import partial
from pathlib import Path

from speed.measuring import cpu_seconds

import revgram

LARGE = Path(sys.argv[1] if sys.argv[1:] else "../shared/data/nltk/large_grammars")
SENTENCES = 10
ENGLISH = [
    "The manager has approved the invoices in the office.",
    "Every student read a book.",
    "Did the children see an old cat?",
]


def timed(work, *arguments):
    return cpu_seconds(partial(work, *arguments))[0]


def measure(name, grammar, texts):
    engine = revgram.load(grammar)
    sentences = [next(iter(readings)).tokens for readings in map(engine.parse, texts) if readings][:SENTENCES]
    first = timed(engine.complete, [])
    words = [
        timed(engine.complete, tokens[: place + 1]) for tokens in sentences for place in range(len(tokens))
    ]
    exact = "yes" if engine.complete([]).exact else "no"
    median, worst = 1000 * statistics.median(words), 1000 * max(words)
    check = timed(revgram.load(grammar).check)
    print(f"| {name} | {exact} | {first:.1f} s | {median:.1f} ms | {worst:.0f} ms | {check:.1f} s |")


def main():
    print("| grammar | exact | first call | a further word, median | worst | `check` |")
    print("| --- | --- | --- | --- | --- | --- |")
    measure("english", "english", ENGLISH)
    for name, file in (("ATIS", "atis.cfg"), ("CommandTalk", "commandtalk.cfg"), ("Alvey", "alvey.fcfg")):
        lines = (LARGE / file).with_suffix(".tsv").read_text("utf-8").splitlines()
        measure(name, LARGE / file, [line.split("\t")[1] for line in lines[: 2 * SENTENCES]])


if __name__ == "__main__":
    main()
