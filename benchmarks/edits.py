"""The cost of `clarify` and of advice, and the size of edits, on sentences of real requirements and manuals.

Costs are CPU time as a multiple of one parse of the same sentence to its first reading. With `--show`, each
point is printed with its edits, to be judged.
"""

import argparse
import csv
import random
import re
from collections import Counter
from pathlib import Path
from statistics import median

from rapidfuzz.distance import Levenshtein
from speed.measuring import ROOT, cpu_seconds

import revgram
from english import SET_ASIDE, is_set_aside


def sentences(data, set_aside):
    """Nothing has been fitted to the documents that are set aside."""
    found = []
    for name, is_aside in (("requirements", is_set_aside), ("manuals", SET_ASIDE.__contains__)):
        with open(data / "english" / f"{name}.tsv", encoding="utf-8", newline="") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            found += [row["sentence"] for row in rows if is_aside(row["document"]) == set_aside]
    return found


def words_touched(old, new):
    """Those added, dropped or replaced. A word that moves counts once."""
    before, after = (re.findall(r"[\w'-]+", text.lower()) for text in (old, new))
    steps = Levenshtein.editops(before, after)
    gone = Counter(before[step.src_pos] for step in steps if step.tag != "insert")
    come = Counter(after[step.dest_pos] for step in steps if step.tag != "delete")
    return max(gone.total(), come.total())


def measure(parser, engine, text, figures, show):
    """The two engines share nothing, so each meets the sentence for the first time."""
    parse, is_read = cpu_seconds(lambda: bool(parser.parse(text)))
    if not is_read:
        figures["advice"].append(cpu_seconds(lambda: engine.parse(text).explain())[0] / parse)
        return
    figures["read"].append(text)
    seconds, choices = cpu_seconds(lambda: engine.clarify(text).choices)
    if len(choices) < 2:
        return
    points = engine.ambiguities(text)
    figures["clarify"].append(seconds / parse)
    figures["choices"] += [choice.unambiguous for choice in choices]
    for point in points:
        figures["points"].append((point.kind, sum(edit is not None for edit in point.edits)))
        figures["touched"] += [words_touched(text, edit.text) for edit in point.edits if edit]
        if show:
            print(f"{text}\n  {point.kind} {point.gap:.1f}: {point.question}")
            print(*(f"    {edit.text if edit else '-'}" for edit in point.edits), sep="\n", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    parser.add_argument("--set-aside", action="store_true", help="the documents that were set aside")
    parser.add_argument("--sample", type=int, default=300, help="how many sentences")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="print each point and its edits")
    arguments = parser.parse_args()
    engines = [revgram.load("english").with_guesses() for _ in range(2)]
    texts = sentences(arguments.data, arguments.set_aside)
    figures = {name: [] for name in ("read", "advice", "clarify", "choices", "points", "touched", "limit")}
    for text in random.Random(arguments.seed).sample(texts, min(arguments.sample, len(texts))):
        try:
            measure(*engines, text, figures, arguments.show)
        except revgram.LimitExceeded:
            figures["limit"].append(text)
    read, ambiguous, limited = (len(figures[name]) for name in ("read", "clarify", "limit"))
    print(f"{read} sentences read, {ambiguous} ambiguous within the margin, {limited} at a limit")
    print(f"median clarify: {median(figures['clarify']):.1f} parses")
    print(f"median advice: {median(figures['advice']):.1f} parses")
    print(f"choices that are unambiguous: {sum(figures['choices'])} of {len(figures['choices'])}")
    print(
        f"median words touched by an edit: {median(figures['touched'])}, of {len(figures['touched'])} edits"
    )
    for kind, count in Counter(kind for kind, _ in figures["points"]).most_common():
        both, one = (figures["points"].count((kind, edits)) for edits in (2, 1))
        print(f"{kind}: {count} points, {both} with two edits, {one} with one")


if __name__ == "__main__":
    main()
