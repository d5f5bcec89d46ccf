"""What lattices cost: beside their best paths, as links multiply, and under each agenda."""

import argparse
import csv
import platform
import sys
from itertools import cycle, islice
from pathlib import Path
from random import Random
from statistics import median

from speed.measuring import ROOT, best_of, cpu_seconds, table

import revgram
from revgram_plugins.agendas import revgram_agendas

MOST_FOR_LATTICE = 100
MOST_FOR_TEN_TIMES_THE_LINKS = 10


def first_reading(engine, words, repeats=1):
    """The seconds from the input to its best reading, in a warm engine."""
    return best_of(5, lambda: [next(engine.parse(words), None) for _ in range(repeats)]) / repeats


def beside_best_path(engine, heard):
    """Only a lattice with a grammatical path has a best one to compare with."""
    pairs = [
        (first_reading(engine, lattice, 3), first_reading(engine, row["grammar_best"], 30))
        for row, lattice in heard
        if row["grammar_best"]
    ]
    ratios = [whole / path for whole, path in pairs]
    times = [f"{median(column) * 1000:.2f}" for column in zip(*pairs, strict=True)]
    header = ["lattices", "median ms", "its best path, ms", "median ratio", "worst ratio"]
    table(
        "A lattice beside its best path",
        header,
        [[len(pairs), *times, f"{median(ratios):.0f}", f"{max(ratios):.0f}"]],
    )
    return median(ratios) <= MOST_FOR_LATTICE


def filling_up(engine, sentences):
    """The worst case: all words are the grammar's, and the chart goes from nearly empty to full."""
    words = sorted({word for text in sentences for word in text.split()})
    spine = [(n, n + 1, word) for n, word in enumerate(max(sentences, key=len).split())]
    spans = [(a, b) for a in range(len(spine)) for b in range(a + 1, min(a + 3, len(spine)) + 1)]
    possible = [(*span, word) for span in spans for word in words]  # none is repeated until all are used
    rows, before = [], None
    for links in (15, 150, 1500, 15_000):
        lattices = []
        for random in map(Random, range(5)):
            more = list(islice(cycle(random.sample(possible, len(possible))), links - len(spine)))
            lattices.append(revgram.Lattice([(*arc, -10 * random.random()) for arc in spine + more]))
        items = median(engine.parse(lattice).stats.items for lattice in lattices)
        seconds = median(first_reading(engine, lattice, 2) for lattice in lattices)
        rows.append([links, items, f"{seconds * 1000:.2f}", f"{seconds / before:.1f}" if before else ""])
        before = seconds
    header = ["links", "items", "ms", "times the row above"]
    table(f"Random links with known words, over {len(spine) + 1} nodes", header, rows)


def thinned(engine, heard):
    """The recogniser's lattices, against a tenth of their arcs and a path that keeps them whole."""
    ratios = []
    for row, lattice in heard:
        if row["grammar_best"]:
            ways = {0: {0: []}}
            words = row["grammar_best"].split()
            for arc in lattice.arcs:
                for place, way in ways.get(arc.start, {}).items():
                    if words[place : place + 1] == [arc.word]:
                        ways.setdefault(arc.end, {})[place + 1] = [*way, arc]
            kept = Random(0).sample(lattice.arcs, len(lattice.arcs) // 10) + ways[max(ways)][len(words)]
            ratios.append(first_reading(engine, lattice, 3) / first_reading(engine, revgram.Lattice(kept), 3))
    header = ["median ratio", "worst ratio"]
    table("Each lattice beside a tenth of it", header, [[f"{median(ratios):.1f}", f"{max(ratios):.1f}"]])
    return median(ratios) <= MOST_FOR_TEN_TIMES_THE_LINKS


def agendas(grammar, heard):
    rows = []
    for name in revgram_agendas():
        engine = revgram.load(grammar).using(agenda=name)
        items = sum(engine.parse(lattice).stats.items for _, lattice in heard)
        seconds = sum(first_reading(engine, lattice) for _, lattice in heard)
        rows.append([name, items, f"{seconds * 1000:.0f}"])
    table(f"Agendas, over all {len(heard)} lattices", ["agenda", "items", "ms"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    folder = parser.parse_args().data / "lattices"
    if not folder.is_dir():
        parser.error(f"there is no folder {folder}; name the data sets with --data")
    from revgram._deduction import kernel

    print(f"revgram with its {kernel()} kernel, Python {platform.python_version()}, {platform.machine()}")
    with (folder / "expected.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    loads = [cpu_seconds(lambda row=row: revgram.Lattice.load(folder / row["file"])) for row in rows]
    heard = [(row, lattice) for row, (_, lattice) in zip(rows, loads, strict=True)]
    engine = revgram.load(folder / "fleet.cfg")
    best = [" ".join(reading.tokens) if (reading := next(engine.parse(h), None)) else "" for _, h in heard]
    right = [
        sum(row["recogniser_best"] == row["spoken"] for row in rows),
        sum(b == r["spoken"] for b, r in zip(best, rows, strict=True)),
    ]
    header = ["lattices", "right by the recogniser", "right by the grammar", "median ms to load"]
    table("Sentences", header, [[len(rows), *right, f"{median(seconds for seconds, _ in loads) * 1000:.0f}"]])
    met = [
        best == [row["grammar_best"] for row in rows],
        beside_best_path(engine, heard),
        thinned(engine, heard),
    ]
    filling_up(engine, [row["spoken"] for row in rows])
    agendas(folder / "fleet.cfg", heard)
    print(f"\nOn the recogniser's lattices, {sum(met)} of {len(met)} targets are met.")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
