"""Measures `revgram lint` with its defaults: on documents, against people's labels, and beside Link
Grammar.

The scorer learnt from six of the documents, and from no sentence of a labelled set that has an odd CRC-32.
The other documents and that half are reported apart. The few margins were set with all of them in view.
"""

import argparse
import csv
import re
import resource
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path
from zlib import crc32

from speed.measuring import ROOT, alone, cpu_seconds, table

import revgram
from revgram_plugins.lint import revgram_readers
from revgram_plugins.lint.linter import Linter
from revgram_plugins.lint.settings import Settings

PARTS = ("documents", "flagged", "labels", "growth")
SET_ASIDE = ("cloudevents", "small-changes", "kind-quick-start")
EDITED_KINDS = ("attachment", "coordination", "scope")
LABELLED = {
    "scope_ratings": ("scope", "70% / 10%"),
    "coordination": ("coordination", "45% / 30%"),
    "attachment": ("attachment", "35% / 20%"),
    "reqeval": ("reference", "60% / 40%"),
}


def share(part, whole):
    return f"{part / whole:.0%}" if whole else "-"


def link_grammar_seconds(sentences):
    """The CPU time of `link-parser` with its defaults, less that of its start."""

    def run(text):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = ["link-parser", "en", "-graphics=0", "-verbosity=0"]
        subprocess.run(command, input=text.encode(), capture_output=True, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    return run("".join(sentence.lstrip("!% ") + "\n" for sentence in sentences)) - run("")


def is_cleared(engine, sentence, finding):
    """Whether each edit leaves a sentence that is read as well as before, and is not asked the same again."""
    for choice in finding.choices:
        after = engine.lint(choice.text, format="txt")
        if any(again.question == finding.question for each in after for again in each.findings):
            return False
        if sentence.reason is None and any(each.reason for each in after):
            return False
    return True


def measure_document(engine, path):
    seconds, sentences = cpu_seconds(lambda: engine.lint(path))
    counts = Counter(sentence.status for sentence in sentences)
    counts.update(sentences=len(sentences), flagged=sum(bool(sentence.findings) for sentence in sentences))
    for sentence in sentences:
        for finding in sentence.findings:
            if finding.kind in EDITED_KINDS:
                checked = [choice.checked for choice in finding.choices] == [True, True]
                counts.update(
                    findings=1, edited=checked, cleared=checked and is_cleared(engine, sentence, finding)
                )
    counts.update(seconds=seconds, peer=link_grammar_seconds(sentence.text for sentence in sentences))
    return counts


def document_row(name, counts):
    total = counts["sentences"]
    return [
        name,
        total,
        share(counts["flagged"], total),
        share(counts["clear"] + counts["ambiguous"], total),
        share(total - counts["unread"], total),
        share(counts["edited"], counts["findings"]),
        share(counts["cleared"], counts["findings"]),
        f"{1000 * counts['seconds'] / total:.0f}",
        f"{counts['seconds'] / counts['peer']:.1f}",
    ]


def documents(engine, data, names):
    paths = [path for path in sorted((data / "documents").glob("*.md")) if not names or path.stem in names]

    def rows():
        totals = {"learnt from": Counter(), "set aside": Counter()}
        for path in paths:
            counts = measure_document(engine, path)
            totals["set aside" if path.stem in SET_ASIDE else "learnt from"].update(counts)
            yield document_row(path.stem, counts)
        yield from (document_row(f"**{name}**", counts) for name, counts in totals.items() if counts)
        yield ["target", "", "≤ 25%", "", "≥ 95%", "≥ 90%", "≥ 90%", "", "≤ 5"]

    header = ["document", "sentences", "flagged", "read whole", "read at least in part", "two checked edits"]
    table("Documents", [*header, "which both clear it", "ms a sentence", "against Link Grammar"], rows())


def unedited(engine):
    """Gives the findings of each sentence of a text, without the edits, which take most of the time."""
    linter = Linter(engine, revgram_readers(), Settings(), edits=False)

    def lint(name, text):
        return [checked.sentence.findings for checked in linter.check(linter.outline(name, text.encode()))]

    return lint


def flagged(engine, data):
    lint, kinds = unedited(engine), (*EDITED_KINDS, "reference", "word")
    portions = {"learnt from": [], "set aside": []}
    for path in sorted((data / "documents").glob("*.md")):
        sentences = lint(path.name, path.read_text(encoding="utf-8"))
        portion = portions["set aside" if path.stem in SET_ASIDE else "learnt from"]
        portion += [{finding.kind for finding in findings} for findings in sentences]

    def row(name, found):
        counts = [sum(map(bool, found)), *(sum(kind in each for each in found) for kind in kinds)]
        return [name, len(found), *(share(count, len(found)) for count in counts)]

    table(
        "Sentences that are flagged",
        ["documents", "sentences", "any", *kinds],
        map(row, portions, portions.values()),
    )


def labelled_rows(path):
    """Each sentence, the slice of it that people judged, and whether they found it ambiguous."""
    with open(path, encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            marked = re.search("<referential>(.*?)</referential>", row["sentence"])
            text = re.sub("</?referential>", "", row["sentence"])
            start = marked.start() if marked else text.lower().find(row.get("phrase", text).lower())
            length = len(marked[1] if marked else row.get("phrase", text))
            span = (0, len(text)) if start < 0 else (start, start + length)
            yield text, span, row["label"] in ("ambiguous", "nocuous")


def labels(engine, data, every):
    lint = unedited(engine)

    def rows():
        for name, (kind, target) in LABELLED.items():
            counts = Counter()
            judged = list(labelled_rows(data / f"{name}.tsv"))
            for text, (start, end), ambiguous in judged[:: every if len(judged) > 200 else 1]:
                found = [f for findings in lint("row.txt", text) for f in findings if f.kind == kind]
                there = any(f.column <= end and start + 1 < f.end_column for f in found)
                for half in (crc32(text.encode()) % 2, "all"):
                    counts[half, ambiguous, "rows"] += 1
                    counts[half, ambiguous, "there"] += there
                    counts[half, ambiguous, "anywhere"] += bool(found)
            columns = [(0, "there"), (1, "there"), ("all", "there"), ("all", "anywhere")]
            cells = [
                " / ".join(
                    share(counts[half, label, how], counts[half, label, "rows"]) for label in (True, False)
                )
                for half, how in columns
            ]
            yield [name, counts["all", True, "rows"] + counts["all", False, "rows"], *cells, target]

    header = [
        "set",
        "rows",
        "even half",
        "odd half",
        "all",
        "all, anywhere in the sentence",
        "target",
    ]
    table("Flagged at the phrase, with its kind: of the ambiguous / of the others", header, rows())


def lint_file(path):
    engine = revgram.load("english")
    engine.lint("The pump shall start.")
    seconds, sentences = cpu_seconds(lambda: engine.lint(Path(path)))
    return {"seconds": seconds, "sentences": len(sentences)}


def growth(data, most):
    """The same 250 sentences again and again, each time with a new name in it, so that none is remembered."""
    with open(data / "requirements.tsv", encoding="utf-8") as file:
        sample = [line.split("\t")[0] for line in file][1::9][:250]

    def rows():
        for size in (most // 40, most // 10, most):
            numbered = (f"For `v{n}`, {text[0].lower()}{text[1:]}" for n, text in enumerate(sample * size))
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "long.md")
                path.write_text("\n\n".join(next(numbered) for _ in range(size)), encoding="utf-8")
                found = alone(lint_file, str(path))
            count = found["sentences"]
            yield [f"{count:,}", f"{1000 * found['seconds'] / count:.0f}", f"{found['megabytes']:.0f}"]

    table("Growth", ["sentences", "ms a sentence", "peak MB"], rows())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part; may be repeated")
    parser.add_argument("--document", action="append", help="just this document; may be repeated")
    parser.add_argument(
        "--every", type=int, default=1, help="of the two large labelled sets, take every Nth row"
    )
    parser.add_argument("--most", type=int, default=10_000, help="the sentences of the longest document")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    arguments = parser.parse_args()
    data, parts = arguments.data / "english", arguments.only or PARTS
    if not data.is_dir():
        parser.error(f"the data sets are not in {arguments.data}; name their folder with --data")
    if "documents" in parts and not shutil.which("link-parser"):
        parser.error("link-parser is missing; it is in Debian's package link-grammar")
    engine = revgram.load("english")
    engine.lint("The pump shall start.")
    print(f"Start-up, which the figures leave out: {time.process_time():.1f} s")
    if "documents" in parts:
        documents(engine, data, arguments.document)
    if "flagged" in parts:
        flagged(engine, data)
    if "labels" in parts:
        labels(engine, data, arguments.every)
    if "growth" in parts:
        growth(data, arguments.most)


if __name__ == "__main__":
    main()
