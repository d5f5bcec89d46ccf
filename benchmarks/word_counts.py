"""Counts how often each word of a treebank is a noun, a verb, an adjective and an adverb.

    python benchmarks/word_counts.py ../shared/data/english/web_trees.tsv

It rewrites the file from which the lexicon `dictionary` takes the rarity of a word's parts of speech.
"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

from revgram_plugins.vocabulary.counts import COUNTED, COUNTS

HEADING = f"""\
# How often a word is a {", ".join(COUNTED)}. Written by benchmarks/word_counts.py.
# Counted in the English Web Treebank (UD_English-EWT), which Natalia Silveira, Timothy Dozat, Christopher
# Manning, Sebastian Schuster, Nathan Schneider and others annotated; © Stanford University, CC BY-SA 4.0.
"""
TAGS = {"NN": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}
FEWEST = 3


def counts(treebank):
    found = defaultdict(Counter)
    for row in treebank.read_text(encoding="utf-8").splitlines()[1:]:
        _, lemmas, tags, *_ = row.split("\t")
        for lemma, tag in zip(lemmas.split(" "), tags.split(" "), strict=True):
            if tag[:2] in TAGS and not tag.startswith("NNP") and lemma.isalpha() and lemma.islower():
                found[lemma][TAGS[tag[:2]]] += 1
    return found


def main(treebank):
    rows = [
        " ".join([word, *[str(count[name]) for name in COUNTED]])
        for word, count in sorted(counts(Path(treebank)).items())
        if count.total() >= FEWEST
    ]
    COUNTS.write_text(HEADING + "\n".join(rows) + "\n", encoding="utf-8")
    print(f"{len(rows):,} words in {COUNTS}")


if __name__ == "__main__":
    main(*sys.argv[1:])
