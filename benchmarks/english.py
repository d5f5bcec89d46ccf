"""Measures `english` on real requirements and manuals, beside Link Grammar.

Some whole documents were set aside: neither the grammar nor its words were fitted to them, and they are
reported apart. Unless a row says otherwise, unknown words are guessed, as Link Grammar guesses them. Times
are CPU time.
"""

import argparse
import csv
import random
import re
import shutil
import subprocess
from collections import Counter, defaultdict
from pathlib import Path
from statistics import median
from zlib import crc32

import psutil
from speed.measuring import ROOT, cpu_seconds, table

import revgram
from revgram._command.suites import _generates
from revgram.plugin import locate

SET_ASIDE = ("cloudevents", "small-changes", "kind-quick-start")
PORTIONS = ("worked from", "set aside")
SECONDS = 10  # a sentence that takes longer counts as a failure
ARGUMENTS = ("nsubj", "obj", "iobj")
OBLIQUES = ("nmod", "obl")


class Data:
    """The data sets, or the same random sample of each on every run."""

    def __init__(self, folder, sample):
        self._folder = folder
        self._sample = sample

    def all(self, name):
        with open(self._folder / f"{name}.tsv", encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))

    def some(self, rows):
        return rows if len(rows) <= self._sample else random.Random(0).sample(rows, self._sample)

    def prose(self, portion):
        rows = [(row, is_set_aside(row["document"])) for row in self.all("requirements")]
        rows += [(row, row["document"] in SET_ASIDE) for row in self.all("manuals")]
        return self.some([row["sentence"] for row, aside in rows if PORTIONS[aside] == portion])


def is_set_aside(document):
    return crc32(document.encode()) % 4 == 0


def share(flags):
    flags = list(flags)
    return f"{sum(map(bool, flags)) / len(flags):.0%} of {len(flags):,}" if flags else "-"


def first_reading(engine, text):
    try:
        return next(iter(engine.parse(text)), None)
    except revgram.LimitExceeded:
        return None


def link_grammar(sentences):
    """For each sentence, whether `link-parser` links all its words, and the seconds that it takes."""
    command = [
        "stdbuf",
        "-oL",
        "link-parser",
        "en",
        "-graphics=0",
        "-null=0",
        "-panic=0",
        f"-timeout={SECONDS}",
    ]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, text=True, bufsize=1, **pipes) as parser:
        clock = Path(f"/proc/{parser.pid}/schedstat")  # in nanoseconds, where psutil counts hundredths

        def ask(line):
            parser.stdin.write(f"{line}\n!width=80\n")  # the reply to a setting marks the end of the answer
            answer = "".join(iter(lambda: re.sub("^width set.*\n", "", parser.stdout.readline()), ""))
            spent = int(clock.read_text().split()[0]) / 1e9 if clock.exists() else None
            return answer, spent or sum(psutil.Process(parser.pid).cpu_times()[:2])

        _, before = ask("It works.")
        for sentence in sentences:
            answer, after = ask(sentence.lstrip("!% "))
            yield bool(re.search(r"Found \d+ linkages? \([1-9]", answer)), after - before
            before = after
        parser.stdin.close()


def coverage(data, english, guessing):
    columns = []
    for portion in PORTIONS:
        prose = data.prose(portion)
        timed = [cpu_seconds(lambda text=text: first_reading(guessing, text)) for text in prose]
        peer = list(link_grammar(prose)) if shutil.which("link-parser") else []
        columns.append(
            [
                share(first_reading(english, text) for text in prose),
                share(reading for _, reading in timed),
                share(is_linked for is_linked, _ in peer),
                f"{1000 * median(seconds for seconds, _ in timed):.0f} ms",
                f"{1000 * median(seconds for _, seconds in peer):.0f} ms" if peer else "-",
            ]
        )
    names = ["has a reading, with no guesses", "has a reading", "Link Grammar links it"]
    names += ["median time to the first reading", "Link Grammar's"]
    targets = ["35%", "80%", "", "Link Grammar's", ""]
    table("Prose", ["", *PORTIONS, "target"], zip(names, *columns, targets, strict=True))


def shuffled(sentence):
    """The same words in another order, with the capital and the stop in their usual places."""
    words = re.findall(r"`[^`]*`\S*|\S+", sentence.removesuffix("."))
    words[0] = words[0].lower() if words[0].istitle() else words[0]
    random.Random(crc32(sentence.encode())).shuffle(words)
    return " ".join([words[0][0].upper() + words[0][1:], *words[1:]]) + "."


def grammaticality(data, english, guessing):
    def accepted(texts):
        return share(first_reading(guessing, text) for text in texts)

    csli = {
        flag: [row["sentence"] for row in data.all("csli") if row["grammatical"] == flag] for flag in "10"
    }
    rows = [
        ("CSLI, grammatical", accepted(data.some(csli["1"])), "85%"),
        ("CSLI, ungrammatical", accepted(data.some(csli["0"])), "at most 25%"),
    ]
    for portion in PORTIONS:
        long = [shuffled(text) for text in data.prose(portion) if len(text.split()) >= 10]
        rows.append((f"shuffled prose, {portion}", accepted(long), "at most 10%"))
    table("Sentences that are accepted", ["", "share", "target"], rows)


def blimp(data, english, guessing):
    pairs = defaultdict(list)
    for row in data.some(data.all("blimp")):
        verdicts = [bool(first_reading(guessing, row[side])) for side in ("good", "bad")]
        pairs[row["phenomenon"].replace("_", " ")].append(verdicts)
    groups = [*sorted(pairs.items()), ("all", [pair for some in pairs.values() for pair in some])]
    rows = [
        (name, *[share(side) for side in zip(*some, strict=True)], share(good > bad for good, bad in some))
        for name, some in groups
    ]
    table("BLiMP", ["phenomenon", "good accepted", "bad accepted", "only the good one"], rows)


def letters(text, start, end):
    """A stretch of text as the places of its first and last letter or digit, so that signs do not count."""
    inside = [place for place in range(start, end) if text[place].isalnum()]
    return (inside[0], inside[-1]) if inside else None


def annotated_phrases(row):
    """The kind and the stretch of each subject, object and prepositional phrase in a treebank's row."""
    text, words, relations = row["sentence"], row["words"].split(" "), row["relations"].split(" ")
    children = defaultdict(list)
    for place, head in enumerate(row["heads"].split(" ")):
        children[int(head) - 1].append(place)
    offsets = locate(text, words)
    for place, relation in enumerate(relations):
        has_preposition = any(relations[child] == "case" and child < place for child in children[place])
        kind = relation.partition(":")[0]
        if kind in ARGUMENTS or (kind in OBLIQUES and has_preposition):
            phrase = [place]
            for word in phrase:
                phrase += children[word]
            name = (
                "prepositional phrases" if kind in OBLIQUES else "subjects" if kind == "nsubj" else "objects"
            )
            yield name, letters(text, offsets[min(phrase)][0], offsets[max(phrase)][1])


def found_phrases(text, reading):
    offsets = locate(text, reading.tokens)
    phrases = [phrase for phrase in reading.phrases() if phrase.start < phrase.end]
    return {letters(text, offsets[phrase.start][0], offsets[phrase.end - 1][1]) for phrase in phrases}


def trees(data, english, guessing):
    found, is_read = defaultdict(list), defaultdict(list)
    for row in data.some(data.all("requirement_trees")):
        portion, reading = PORTIONS[is_set_aside(row["document"])], first_reading(guessing, row["sentence"])
        spans = found_phrases(row["sentence"], reading) if reading else set()
        is_read[portion].append(reading)
        for kind, span in annotated_phrases(row):
            found["all, counting sentences with no reading", portion].append(span in spans)
            for name in (kind, "all") if reading else ():
                found[name, portion].append(span in spans)
    names = ["subjects", "objects", "prepositional phrases", "all", "all, counting sentences with no reading"]
    rows = [("sentences with a reading", *[share(is_read[portion]) for portion in PORTIONS], "")]
    rows += [
        (name, *[share(found[name, one]) for one in PORTIONS], "80%" * (name == "all")) for name in names
    ]
    table("Annotated phrases that the first reading has", ["", *PORTIONS, "target"], rows)


def round_trip(engine, reading):
    """Whether a sentence is among the wordings of its reading, found as `revgram test` finds it."""
    try:
        return "found" if _generates(engine._setup, reading.meaning, reading.tokens) else "missing"
    except revgram.LimitExceeded:
        return "undecided"


def wordings(data, english, guessing):
    columns = []
    for portion in PORTIONS:
        readings = filter(None, (first_reading(english, text) for text in data.prose(portion)))
        counts = Counter(round_trip(english, reading) for reading in readings)
        columns.append([counts[name] for name in ("found", "undecided", "missing")])
    names = ["found", "reached a limit", "missing from them all"]
    table(
        "A sentence among the wordings of its first reading",
        ["", *PORTIONS],
        zip(names, *columns, strict=True),
    )


def clarifying(data, english, guessing):
    columns = []
    for portion in PORTIONS:
        costs, finished = [], []
        for text in filter(lambda text: first_reading(guessing, text), data.prose(portion)):
            parse, _ = cpu_seconds(lambda text=text: first_reading(guessing, text))
            try:
                seconds, choices = cpu_seconds(lambda text=text: guessing.clarify(text).choices)
            except revgram.LimitExceeded:
                seconds, choices = SECONDS, None
            finished.append(choices is not None)
            costs += [seconds / parse] * (choices is None or len(choices) > 1)
        columns.append([share(finished), len(costs), f"{median(costs):.1f}" if costs else "-"])
    names = [f"answers within {SECONDS} s", "ambiguous sentences", "their median cost, in parses"]
    table("`clarify`", ["", *PORTIONS, "target"], zip(names, *columns, ["", "", "at most 10"], strict=True))


PARTS = {part.__name__: part for part in (coverage, grammaticality, blimp, trees, wordings, clarifying)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part; may be repeated")
    parser.add_argument("--sample", type=int, default=10**9, metavar="N", help="at most N rows of each set")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    arguments = parser.parse_args()
    if not (arguments.data / "english").is_dir():
        parser.error(f"the data sets are not in {arguments.data}; name their folder with --data")
    english = revgram.load("english").using(timeout=SECONDS)
    for name in arguments.only or PARTS:
        PARTS[name](Data(arguments.data / "english", arguments.sample), english, english.with_guesses())


if __name__ == "__main__":
    main()
