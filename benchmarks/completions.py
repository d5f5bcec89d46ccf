"""How often the next word is among the first completions, and how often a completion is then refused.

    python benchmarks/completions.py ../shared/data/english/manuals.tsv [PLACES]
    python benchmarks/completions.py --count ../shared/data/english/web_trees.tsv

With `--count`, it rewrites the file from which the lexicon `dictionary` takes the likelihoods of words.
"""

import random
import sys
from collections import Counter, defaultdict
from itertools import pairwise
from pathlib import Path

import revgram
from revgram._service.completions import ranked_record
from revgram_plugins.vocabulary.word_pairs import FEWEST, PAIRS, START

HEADING = """\
# How often each token occurs, and the words that follow it. Written by benchmarks/completions.py.
# Counted in the English Web Treebank (UD_English-EWT), which Natalia Silveira, Timothy Dozat, Christopher
# Manning, Sebastian Schuster, Nathan Schneider and others annotated; © Stanford University, CC BY-SA 4.0.
"""
SHOWN = 8


def rows(path):
    return [line.split("\t") for line in Path(path).read_text(encoding="utf-8").splitlines()[1:]]


def as_token(word, tag):
    """As the tokeniser of `english` has it."""
    word = word if tag.startswith("NNP") or word == "I" else word.lower()
    return "a" if word == "an" else word


def count(treebank):
    following = defaultdict(Counter)
    for words, _, tags, *_ in rows(treebank):
        for token, word in pairwise([START, *map(as_token, words.split(" "), tags.split(" ")), ""]):
            following[token][word] += 1
    lines = [
        f"{token} {after.total()}"
        + "".join(
            f" {word} {times}" for word, times in after.most_common() if times >= FEWEST and word.isalpha()
        )
        for token, after in sorted(following.items())
        if after.total() >= FEWEST and (token.isalpha() or token in (START, ",", "'s", "n't"))
    ]
    PAIRS.write_text(HEADING + "\n".join(lines) + "\n", encoding="utf-8")
    print(f"{len(lines):,} tokens in {PAIRS}")


def measure(sentences, places="200"):
    """Each place is before one of the first six words of a sentence, and has some completion."""
    english, tally = revgram.load("english"), Counter()
    starts = [
        (words[:at], words[at])
        for row in rows(sentences)
        for words in [row[0].split()]
        for at in range(len(words[:6]))
    ]
    random.Random(0).shuffle(starts)
    for before, word in starts:
        text = " ".join([*before, ""])
        offered = ranked_record(english, text, "", SHOWN)["tokens"] if word.isalpha() else []
        if not offered:
            continue
        word = "a" if word.lower() == "an" else word.lower()
        tally["places"] += 1
        tally["next word offered"] += word in map(str.lower, offered)
        tally["after its first letter"] += word in map(
            str.lower, ranked_record(english, text, word[0], SHOWN)["tokens"]
        )
        tally["offers"] += len(offered)
        tally["refused"] += sum(
            not (then or then.can_end) for then in (english.complete(text + each) for each in offered)
        )
        if tally["places"] == int(places):
            break
    print(*(f"{name}: {number}" for name, number in tally.items()), sep="\n")


if __name__ == "__main__":
    count(sys.argv[2]) if sys.argv[1] == "--count" else measure(*sys.argv[1:])
