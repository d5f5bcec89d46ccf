"""What the strategies save: best-first search, item sharing and look-back, in items and in CPU time.

Each pair is measured in one run, taking turns, on engines that have seen the input before. Exits with
status 1 if best-first makes more than half the items on the grammar with one likely analysis, or if a
changed word of an Alvey sentence costs more than 40% of the items.
"""

import argparse
import csv
import platform
import sys
from collections import Counter
from functools import partial
from itertools import islice
from pathlib import Path
from random import Random
from statistics import mean

from speed.measuring import ROOT, cpu_seconds, table
from speed.parsing import SHORT_ALVEY

import revgram

MOST_FOR_BEST_FIRST = 0.5
MOST_FOR_AN_EDIT = 0.4
PARTS = ("best-first", "edits", "clarify", "lookback")

AMBIGUOUS = (
    "The man saw the dog with the telescope.",
    "Delete the old files and folders.",
    "The user opens the file in the folder on the server.",
)

RIVALS = "".join(
    f"""
S[sem=pair(?x, ?y)] -> L{n}[sem=?x] R{n}[sem=?y] @{0.005 if n else 0.9}
L{n}[sem=left(?x)] -> W{n}[sem=?x] "b" "c"
R{n}[sem=right(?x)] -> "d" W{n}[sem=?x]
W{n}[sem=one] -> "a"
"""
    for n in range(21)
)


def side_by_side(works, inputs, turns=3):
    """For each work, which gives the items that it made: their number and the seconds, over all inputs."""
    items = [sum(map(work, inputs)) for work in works]
    seconds = [[cpu_seconds(lambda w=w: sum(map(w, inputs)))[0] for w in works] for _ in range(turns)]
    return items, [min(column) for column in zip(*seconds, strict=True)]


def row(name, inputs, items, seconds):
    each = [f"{1000 * took / len(inputs):.3g}" for took in seconds]
    counts = [f"{made / len(inputs):,.0f}" for made in items]
    return [name, len(inputs), *counts, f"{items[1] / items[0]:.0%}", *each, f"{seconds[1] / seconds[0]:.0%}"]


def header(first, second):
    return ["work", "inputs", f"items, {first}", second, "share", f"ms, {first}", second, "share"]


def first_result(verb, **options):
    def work(given):
        results = verb(given, **options)
        next(results, None)
        return results.stats.items

    return work


def requirements(data, engine, longest):
    """Every seventh of the real sentences, if it is short enough and has a reading, with its best meaning."""
    with (data / "english" / "requirements.tsv").open(encoding="utf-8") as stream:
        texts = [line["sentence"] for line in csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)]
    for text in texts[::7]:
        if len(text.split()) <= longest and (reading := next(engine.parse(text), None)):
            yield text, reading.meaning


def estimated_pcfg(data):
    """The ATIS grammar with weights from the trees of its own test sentences, and those sentences."""
    path = data / "nltk" / "large_grammars" / "atis.cfg"
    engine = revgram.load(path)
    lines = path.with_suffix(".tsv").read_text("utf-8").splitlines()
    sentences = [line.split("\t")[1].split() for line in lines if not line.startswith("0\t")]
    uses = Counter(phrase.rule for words in sentences for phrase in next(engine.parse(words)).phrases())
    by_mother = {}
    for rule in engine.grammar.rules:
        by_mother.setdefault(rule.mother.args[0], []).append(rule)
    text = [f"% start {engine.grammar.start.args[0]}"]
    for mother, rules in by_mother.items():
        total = sum(uses[rule] + 0.01 for rule in rules)
        for rule in rules:
            daughters = " ".join(f'"{d}"' if isinstance(d, str) else d.args[0] for d in rule.daughters)
            text.append(f"{mother} -> {daughters} [{(uses[rule] + 0.01) / total:.12f}]")
    return revgram.loads("\n".join(text), "pcfg"), sentences


def best_first(data, count):
    rivals, english = revgram.loads(RIVALS), revgram.load("english")
    real = list(islice(requirements(data, english, 20), count))
    spanish = revgram.load(data / "nltk" / "spanish_grammars" / "spanish2.pcfg")
    lattices = [revgram.Lattice.load(path) for path in sorted((data / "lattices").glob("*.slf*"))]
    atis, queries = estimated_pcfg(data)
    cases = [
        ("one likely analysis of 21, parse", rivals, "parse", ["a b c d a"] * 20),
        ("one likely analysis of 21, generate", rivals, "generate", ["pair(left(one), right(one))"] * 20),
        ("`spanish2.pcfg`, parse", spanish, "parse", [s.text for s in spanish.sample(50, max_length=20)]),
        ("ATIS as a `.pcfg`, parse", atis, "parse", queries),
        ("the lattices, parse", revgram.load(data / "lattices" / "fleet.cfg"), "parse", lattices),
        ("`english`, parse", english, "parse", [text for text, _ in real]),
        ("`english`, generate", english, "generate", [meaning for _, meaning in real]),
    ]
    rows, shares = [], []
    for name, engine, verb, inputs in cases:
        works = [first_result(getattr(engine.using(agenda=a), verb)) for a in ("depth-first", "best-first")]
        items, seconds = side_by_side(works, inputs)
        rows.append(row(name, inputs, items, seconds))
        shares.append(items[1] / items[0])
    table("The first result", header("depth-first", "best-first"), rows)
    return max(shares[:2]) <= MOST_FOR_BEST_FIRST


def edits(data, count):
    """A word gives way to the one with the most categories in common, so most sentences stay grammatical."""
    path = data / "nltk" / "large_grammars" / "alvey.fcfg"
    engine = revgram.load(path).using(sharing=True)
    lines = [line.split("\t") for line in path.with_suffix(".tsv").read_text("utf-8").splitlines()]
    sentences = [text.split() for trees, text in lines[SHORT_ALVEY:] if int(trees)]
    sentences = sentences[:: max(1, len(sentences) // count)][:count]
    categories = {}
    for rule in engine.grammar.rules:
        if rule.lexical and len(rule.daughters) == 1:
            categories.setdefault(rule.daughters[0], set()).add(rule.mother)

    def like(word):
        own, others = (
            categories[word],
            Random(0).sample(sorted(set(categories) - {word}), len(categories) - 1),
        )
        return max(others, key=lambda other: len(own & categories[other]) / len(own | categories[other]))

    def anew_and_shared(words, changed):
        dialogue = engine.dialogue()
        dialogue.hear(words)
        return [cpu_seconds(partial(party.hear, changed)) for party in (engine.dialogue(), dialogue)]

    rows, all_shares = [], []
    for name, share in (("start", 0), ("middle", 0.5), ("end", 1)):
        items, seconds, shares = [0, 0], [0.0, 0.0], []
        for words in sentences:
            place = round(share * (len(words) - 1))
            changed = [*words[:place], like(words[place]), *words[place + 1 :]]
            engine.parse(changed)
            turns = [anew_and_shared(words, changed) for _ in range(3)]
            runs = [min(side, key=lambda run: run[0]) for side in zip(*turns, strict=True)]
            if runs[0][1].count_trees() != runs[1][1].count_trees():
                raise SystemExit(f"sharing changes the trees of: {' '.join(changed)}")
            for side, (took, readings) in enumerate(runs):
                items[side] += readings.stats.items
                seconds[side] += took
            shares.append(runs[1][1].stats.items / runs[0][1].stats.items)
        rows.append([*row(name, sentences, items, seconds), f"{mean(shares):.0%}"])
        all_shares += shares
    title = "The first reading of a long Alvey sentence, after one word has changed"
    table(title, [*header("anew", "shared"), "mean share of items"], rows)
    return mean(all_shares) <= MOST_FOR_AN_EDIT


def clarify(data, count):
    """These have clear wordings. A search that runs into a limit takes as long with sharing as without."""
    english = revgram.load("english")
    rows = []
    for paraphrase in ("edit", "regenerate"):
        engines = [
            english.using(paraphrase=paraphrase, sharing=on, max_steps=100_000) for on in (False, True)
        ]
        works = [lambda text, engine=engine: len(engine.clarify(text).choices) for engine in engines]
        (readings, _), seconds = side_by_side(works, AMBIGUOUS, turns=4)
        each = [f"{1000 * took / len(AMBIGUOUS):.0f}" for took in seconds]
        rows.append([paraphrase, len(AMBIGUOUS), readings, *each, f"{seconds[1] / seconds[0]:.0%}"])
    names = ["paraphrase", "sentences", "readings", "ms, no sharing", "sharing", "share"]
    table("`clarify` on `english`, with all its choices", names, rows)
    return True


def lookback(data, count):
    from monitors import SHAPES

    rows = []
    for shape in SHAPES[:4]:
        engine, inputs = revgram.loads(shape.grammar), [shape.meaning(8)]
        engines = [engine.using(monitor=monitor) for monitor in ("revise", "lookback")]
        works = [first_result(each.generate, unambiguous=True) for each in engines]
        rows.append(row(f"{shape.name}, 8 points", inputs, *side_by_side(works, inputs)))
    table("The first unambiguous wording", header("revise", "lookback"), rows)
    return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part; may be repeated")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    parser.add_argument("--sentences", type=int, default=40, help="how many real sentences to take")
    arguments = parser.parse_args()
    if not (arguments.data / "nltk").is_dir():
        parser.error(f"the data sets are not in {arguments.data}; name their folder with --data")
    from revgram._deduction import kernel

    print(f"revgram with its {kernel()} kernel, Python {platform.python_version()}, {platform.machine()}")
    parts = dict(zip(PARTS, (best_first, edits, clarify, lookback), strict=True))
    met = [parts[part](arguments.data, arguments.sentences) for part in arguments.only or PARTS]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
