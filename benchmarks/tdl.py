"""DELPH-IN's grammars: agreement with ACE and the LKB on every item, and processor time beside the LKB's.

Exits with status 1 if agreement falls short of its target. `--every 15` takes a sample.
"""

import argparse
import json
import os
import re
import resource
import sys
import tarfile
import tempfile
import unicodedata
from collections import defaultdict
from itertools import islice
from pathlib import Path
from statistics import fmean, median
from time import process_time

from delphin.codecs import simplemrs

import revgram
from revgram._deduction import kernel

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
MOST_WORDINGS = 5000

TARGETS = {
    "Matrix: trees and meanings": 0.995,
    "Matrix: generated": 0.97,
    "Zhong: trees and meanings": 0.90,
    "ERG: trees": 0.97,
    "ERG: generated": 0.95,
}
LKB = {  # seconds, where the yardstick takes SLOG_BESIDE_LKB
    "Matrix: load": 2.7,
    "Matrix: parse": 0.0022,
    "Matrix: parse, where there is one": 0.0034,
    "Matrix: generate": 0.0096,
    "ERG: load": 28,
    "ERG: parse, mrs suite": 0.032,
    "ERG: parse, csli suite": 0.052,
    "ERG: generate": 0.081,
}
SLOG_BESIDE_LKB = 0.0003

verdicts, times = defaultdict(list), defaultdict(list)


def timed(names, work):
    start = process_time()
    try:
        result = work()
    except revgram.LimitExceeded:
        result = None
    for name in names:
        times[name].append(process_time() - start)
    return result


def judge(name, holds, place):
    verdicts[name].append(holds)
    if not holds:
        print(f"{name}: not so for {place}", flush=True)


def rows(path):
    return [json.loads(line) for line in path.read_text("utf-8").split("\n") if line]


def parsed(engine, text):
    readings = engine.parse(text)
    return readings.count_trees(), {reading.meaning for reading in readings}


def comes_back(name, engine, mrs, text, tokens, place):
    """The time is that of reading the MRS and listing its wordings."""
    wordings = []
    timed([f"{name}: generate"], lambda: wordings.extend(islice(engine.generate(mrs), MOST_WORDINGS)))

    def key(sentence):
        return [unicodedata.normalize("NFC", token.lower()) for token in tokens(sentence)]

    judge(f"{name}: generated", key(text) in (key(wording.text) for wording in wordings), place)


def agrees_with_ace(name, engine, item, place):
    names = [f"{name}: parse", *[f"{name}: parse, where there is one"] * bool(item["mrs"])]
    found = timed(names, lambda: parsed(engine, item["text"]))
    judge(
        f"{name}: trees and meanings",
        found == (len(item["mrs"]), set(map(engine.meaning, item["mrs"]))),
        place,
    )


def matrix(folder, every):
    for items in sorted(folder.glob("*/items.jsonl"))[::every]:
        engine = timed(["Matrix: load"], lambda: revgram.load(items.parent / "ace/config.tdl"))  # noqa: B023
        engine = engine.using(timeout=10)
        for item in rows(items):
            place = f"{items.parent.name} {item['id']}"
            agrees_with_ace("Matrix", engine, item, place)
            if item["mrs"]:
                split = engine._setup.language.tokeniser.split
                comes_back("Matrix", engine, item["mrs"][0], item["text"], split, place)


def zhong(folder, every):
    engine = timed(["Zhong: load"], lambda: revgram.load(folder / "zhong/cmn/zhs/ace/config.tdl"))
    for items in sorted(folder.glob("zhong/items-*.jsonl")):
        for item in rows(items)[::every]:
            agrees_with_ace("Zhong", engine, item, f"{items.stem} {item['id']}")


def without_top(engine, text):
    mrs = simplemrs.decode(text)
    mrs.top = None
    return engine.meaning(simplemrs.encode(mrs))


def erg(folder, every, oracle):
    config = folder / "erg-2007/ace/config.tdl"
    timed(["ERG: load"], lambda: revgram.load(config))
    engine = timed(["ERG: load from the cache"], lambda: revgram.load(config))
    for row in rows(oracle)[::every]:
        place = f"{row['suite']} {row['id']}, {row['text']}"
        found = timed([f"ERG: parse, {row['suite']} suite"], lambda: parsed(engine, row["text"]))  # noqa: B023
        judge("ERG: trees", found is not None and found[0] == row["trees"], place)
        if found and row.get("mrs"):
            ours, theirs = ({without_top(engine, str(m)) for m in side} for side in (found[1], row["mrs"]))
            judge("ERG: meanings", ours == theirs, place)
        if row.get("generated_from"):
            comes_back(
                "ERG", engine, row["generated_from"], row["text"], re.compile(r"\w+").findall, place
            )  # stops aside


def yardstick(data):
    engine = revgram.load("slog")
    for line in (data / "slog" / "dev.tsv").read_text("utf-8").splitlines()[:1000]:
        timed(["a SLOG parse"], lambda: list(engine.parse(line.split("\t")[0])))  # noqa: B023


def report():
    print("\n| agreement | items | share | target |\n| --- | --- | --- | --- |")
    for name, found in verdicts.items():
        target = f"{TARGETS[name]:.1%}" if name in TARGETS else ""
        print(f"| {name} | {sum(found):,} of {len(found):,} | {fmean(found):.1%} | {target} |")
    scale = median(times["a SLOG parse"]) / SLOG_BESIDE_LKB
    print("\n| work | median | mean | the LKB | ours over the LKB's | the same, by the yardstick |")
    print("| --- | --- | --- | --- | --- | --- |")
    for name, found in times.items():
        ratio = median(found) / LKB.get(name, 1)
        peer = f"{1000 * LKB[name]:,.1f} ms | {ratio:.2f} | {ratio / scale:.2f}" if name in LKB else " | | "
        print(f"| {name} | {1000 * median(found):,.2f} ms | {1000 * fmean(found):,.2f} ms | {peer} |")
    print(f"\npeak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024:,} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("matrix", "zhong", "erg"), action="append", help="may be repeated")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth grammar or item")
    parser.add_argument("--data", type=Path, default=DATA, help="the data sets")
    arguments = parser.parse_args()
    source, parts = arguments.data / "delphin", arguments.only or ("matrix", "zhong", "erg")
    if not source.is_dir():
        parser.error(f"the data sets are not in {arguments.data}; name their folder with --data")
    print(f"revgram with its {kernel()} kernel")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["REVGRAM_CACHE"] = str(folder / "cache")
        yardstick(arguments.data)
        for part in parts:
            with tarfile.open(next(source.glob(f"{part}*.tar.xz"))) as archive:
                archive.extractall(folder, filter="data")
            if part == "erg":
                erg(folder, arguments.every, source / "erg-oracle.jsonl")
            else:
                (matrix if part == "matrix" else zhong)(folder, arguments.every)
    report()
    return any(fmean(found) < TARGETS.get(name, 0) for name, found in verdicts.items())


if __name__ == "__main__":
    sys.exit(main())
