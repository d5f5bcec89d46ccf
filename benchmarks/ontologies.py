"""How many axioms of six real ontologies are said and proved, how plainly, and how the cost grows.

Exits with status 1 if a target is missed. `--show` prints each text, and `--only` leaves out the growth.
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import revgram

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
SAID, PLAIN, NAMED, MOST_PARSES, MOST_GROWTH = 0.98, 0.92, 0.95, 100, 12
QUOTED = re.compile(r'"[^"]*"')
NOT_PLAIN = re.compile(r"\b[u-z]\d*\b|[()]")
IDENTIFIER = re.compile(r"[A-Za-z]_?\d{4}|[a-z]{2}[A-Z][a-z]|\w_\w|-related\b|[a-z]-\d\b")
SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprtv" for vowel in "aiou"]


def slog_parse_seconds(count: int = 300) -> float:
    slog = revgram.load("slog")
    rows = (DATA / "slog" / "dev.tsv").read_text(encoding="utf-8").splitlines()[: 2 * count]
    seconds = []
    for row in rows:
        start = process_time()
        [reading.meaning for reading in slog.parse(row.split("\t")[0])]
        seconds.append(process_time() - start)
    return sorted(seconds[count:])[count // 2]


def tally(logic: revgram.Engine, file: Path, labels: list[Path], show: bool) -> list[int]:
    """The statements; those that are proved; and of these, the plain ones and those with no identifier."""
    found = list(logic.verbalise(file, labels=labels))
    for one in found if show else ():
        print(one.text or f"(not said) {one.axiom}: {one.reason}")
    texts = [QUOTED.sub("", one.text) for one in found if one.text]
    plain = sum(not NOT_PLAIN.search(text) for text in texts)
    return [len(found), len(texts), plain, sum(not IDENTIFIER.search(text) for text in texts)]


def show_row(name: str, counts: list[int]) -> None:
    print(f"{name:<34}{counts[0]:>8}", *[f"{count / counts[0]:>15.1%}" for count in counts[1:]])


def grown(size: int, folder: str) -> Path:
    """An ontology of this many axioms: copies of the pizza's class axioms, each with classes of its own."""
    text = (DATA / "owl" / "pizza.ofn").read_text(encoding="utf-8")
    axioms = re.findall(r"^(?:SubClassOf|EquivalentClasses|DisjointClasses)\(.*", text, re.MULTILINE)
    lines = []
    for number in range(size):
        copy = number // len(axioms)
        brand = (SYLLABLES[copy % len(SYLLABLES)] + SYLLABLES[copy // len(SYLLABLES)] + "x").title()
        lines.append(re.sub("pizza:(?=[A-Z])", f"pizza:{brand}", axioms[number % len(axioms)]))
    file = Path(folder, f"{size}.ofn")
    file.write_text("Prefix(pizza:=<urn:pizza#>) Ontology(\n" + "\n".join(lines) + ")", encoding="utf-8")
    return file


def growth(logic: revgram.Engine, size: int) -> bool:
    parse, seconds = slog_parse_seconds(), []
    with TemporaryDirectory() as folder:
        for axioms in (size, 10 * size):
            file, start = grown(axioms, folder), process_time()
            proved = sum(one.proved for one in logic.verbalise(file))
            seconds.append(process_time() - start)
            print(
                f"{axioms} axioms, {proved} proved: {seconds[-1] / axioms / parse:.1f} SLOG parses an axiom"
            )
    print(f"ten times the axioms cost {seconds[1] / seconds[0]:.1f} times as much")
    return seconds[0] <= MOST_PARSES * size * parse and seconds[1] <= MOST_GROWTH * seconds[0]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", metavar="FILE", nargs="*", help="these ontologies, or all six")
    parser.add_argument("--size", type=int, default=1000, help="the axioms of the smaller grown ontology")
    parser.add_argument("--show", action="store_true")
    options = parser.parse_args()
    logic, folder = revgram.load("logic"), DATA / "owl"
    print(f"{'':<34}{'axioms':>8}", *[f"{name:>15}" for name in ("proved", "no variable", "no identifier")])
    rows = {}
    for name in options.only or json.loads((folder / "axioms.json").read_text(encoding="utf-8")):
        rows[name] = tally(logic, folder / name, [], options.show)
        show_row(name, rows[name])
    total = [sum(column) for column in zip(*rows.values(), strict=True)]
    show_row("all", total)
    if "agents.ttl" in rows:
        rows["agents.ttl"] = tally(logic, folder / "agents.ttl", [folder / "bfo.owl"], False)
        show_row(
            "all, with BFO's labels for agents", [sum(column) for column in zip(*rows.values(), strict=True)]
        )
    targets = zip(total[1:], (SAID, PLAIN, NAMED), strict=True)
    is_met = all(count >= share * total[0] for count, share in targets)
    return 0 if (options.only is not None or growth(logic, options.size)) and is_met else 1


if __name__ == "__main__":
    sys.exit(main())
