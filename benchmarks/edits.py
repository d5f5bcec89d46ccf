"""Edits, `clarify` and advice, on sentences of real requirements and manuals.

Costs are CPU time as a multiple of one parse of the same sentence to its first reading. With `--judge N`, it
prints N edits instead, each with its sentence, its question and its reading.
"""

import argparse
import csv
import random
import re
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import islice
from pathlib import Path
from statistics import median

from rapidfuzz.distance import Levenshtein
from speed.measuring import ROOT, cpu_seconds

import revgram
from english import SECONDS, SET_ASIDE, is_set_aside, share
from lint import EDITED_KINDS, is_cleared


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


def measure_clarify(parser, engine, text, figures):
    """The two engines share nothing, so each meets the sentence for the first time."""
    parse, readings = cpu_seconds(lambda: (found := parser.parse(text), bool(found))[0])
    if not readings:
        figures["advice"].append(cpu_seconds(readings.explain)[0] / parse)
        return
    seconds, choices = cpu_seconds(lambda: engine.clarify(text).choices)
    if len(choices) > 1:
        figures["clarify"].append(seconds / parse)
        figures["choices"] += [choice.unambiguous for choice in choices]
        for point in engine.ambiguities(text):
            figures["points"].append(all(point.edits))
            figures["natural"].append(all(edit and not edit.stiff for edit in point.edits))
            figures["touched"] += [words_touched(text, edit.text) for edit in point.edits if edit]


def measure_findings(engine, text, figures):
    for sentence in engine.lint(text, format="txt"):
        for finding in sentence.findings:
            if finding.kind in EDITED_KINDS:
                edited = [choice.checked for choice in finding.choices] == [True, True]
                figures["edited"].append(edited)
                figures["smooth"].append(edited and not any(choice.stiff for choice in finding.choices))
                figures["cleared"].append(edited and is_cleared(engine, sentence, finding))


def report(english, texts, only):
    parser, engine = (revgram.load("english").with_guesses().using(timeout=SECONDS) for _ in range(2))
    for each in (parser, engine):  # what a grammar works out on first use belongs to no sentence
        assert each.clarify("Delete the old files and folders.").choices
    figures = defaultdict(list)
    for text in texts:
        if only != "clarify":
            measure_findings(english, text, figures)
        try:
            if only != "findings":
                measure_clarify(parser, engine, text, figures)
        except revgram.LimitExceeded:
            figures["limit"].append(text)
    print(f"{len(texts)} sentences, {len(figures['limit'])} at a limit")
    for name, label in (
        ("clarify", "clarify"),
        ("advice", "advice"),
        ("touched", "words touched by an edit"),
    ):
        if found := figures[name]:
            print(f"median {label}: {median(found):.1f}{' parses' * (name == label)}, of {len(found)}")
    print(f"choices that are unambiguous: {share(figures['choices'])}")
    print(f"points with two edits: {share(figures['points'])}")
    print(f"points with two edits, of which neither is stiff: {share(figures['natural'])}")
    print(f"findings with two checked edits: {share(figures['edited'])}")
    print(f"findings with two checked edits, of which neither is stiff: {share(figures['smooth'])}")
    print(f"findings with two checked edits, each of which clears it: {share(figures['cleared'])}")


def shown_reading(point, side):
    """Its answer to the question, and the words at issue with brackets round those that it alone groups."""
    if point.kind == "scope" or point.marks[side] is None:
        return point.answers[side]
    (first, last), (start, end), text = point.span, point.marks[side], point.text
    return f"{point.answers[side]}: {text[first:start]}[{text[start:end]}]{text[end:last]}"


def edits_to_judge(english, texts):
    """Those of every point that `clarify` would ask about. Where `lint` reports it too, with its question.

    A stiff edit is offered by `lint` alone.
    """
    engine = english.with_guesses().using(timeout=SECONDS)
    for text in texts:
        with suppress(revgram.LimitExceeded):
            points = engine.ambiguities(text)
            findings = (
                [f for each in english.lint(text, format="txt") for f in each.findings] if points else []
            )
            for point in points:
                for side, edit in enumerate(point.edits):
                    asked = [
                        f.question for f in findings if edit and edit.text in (c.text for c in f.choices)
                    ]
                    if edit and (asked or not edit.stiff):
                        where = (
                            "lint, stiff" if edit.stiff else "clarify and lint" if asked else "clarify only"
                        )
                        yield (
                            f"{where}, {point.kind}\n"
                            f"original: {text}\nquestion: {[*asked, point.question][0]}\n"
                            f"reading:  {shown_reading(point, side)}\nedit:     {edit.text}\n"
                        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    parser.add_argument("--set-aside", action="store_true", help="the documents that were set aside")
    parser.add_argument("--sample", type=int, default=300, help="how many sentences")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", choices=("clarify", "findings"), help="measure just this")
    parser.add_argument("--judge", type=int, metavar="N", help="print so many edits")
    arguments = parser.parse_args()
    english, texts = revgram.load("english"), sentences(arguments.data, arguments.set_aside)
    texts = random.Random(arguments.seed).sample(texts, min(arguments.sample, len(texts)))
    if arguments.judge is None:
        report(english, texts, arguments.only)
        return
    for number, edit in enumerate(islice(edits_to_judge(english, texts), arguments.judge), 1):
        print(f"{number}. {edit}", flush=True)


if __name__ == "__main__":
    main()
