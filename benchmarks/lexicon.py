"""What the lexicon of `english` costs: start-up, adding words and memory, beside the start-up of `scan`.

Each command runs in a process of its own, with compiled bytecode, and its best CPU time counts.
The exit status is 1 if a target is missed.
"""

import argparse
import os
import random
import resource
import string
import subprocess
import sys
import tempfile
from pathlib import Path

from speed.measuring import alone, best_of, cpu_seconds, table

import revgram
from revgram.plugin import Source
from revgram_plugins.vocabulary import word_list

MANY = 50_000
MOST_MEGABYTES = 250
MOST_MILLISECONDS = 10
CLASSES = ("noun", "noun", "transitive verb", "adjective", "mass noun", "intransitive verb")


def made_up_table(count):
    """Words of ten letters, which English lacks. The first is a noun."""
    letters = random.Random(0).choices(string.ascii_lowercase, k=10 * count)
    words = ["".join(letters[start : start + 10]) for start in range(0, len(letters), 10)]
    rows = [f"{word},{CLASSES[place % len(CLASSES)]}" for place, word in enumerate(words)]
    return "\n".join(["word,class", *rows]), f"The {words[0]} fell."


def command_seconds(arguments, status, environment):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, "-m", "revgram", "parse", *arguments], capture_output=True, env=environment
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != status:
        sys.exit(f"revgram parse {' '.join(arguments)} ended with {done.returncode}: {done.stderr.decode()}")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def start_ups(folder, runs):
    """The seconds of each command and its target. They take turns, so that they meet like noise."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "REVGRAM_CACHE": str(folder / "cache")}
    uncached = environment | {"REVGRAM_CACHE": ""}
    small, large = folder / "small.csv", folder / "large.csv"
    small.write_text(made_up_table(20)[0], encoding="utf-8")
    text, sentence = made_up_table(MANY)
    large.write_text(text, encoding="utf-8")
    commands = {
        "`scan jump`": (["scan", "jump"], 0, environment, None),
        '`english "John left."`': (["english", "John left."], 0, environment, 2),
        "with a typo to explain": (["english", "John lefft."], 1, environment, 3),
        "with a table of 20 words": (["english", sentence, "--words", str(small)], 0, environment, 3),
        f"with a table of {MANY:,} words": (["english", sentence, "--words", str(large)], 0, environment, 6),
        "with no cache, as on the first run": (["english", "John left."], 0, uncached, None),
    }
    rounds = [[command_seconds(*command[:3]) for command in commands.values()] for _ in range(runs + 1)]
    best = map(min, zip(*rounds[1:], strict=True))  # the first round fills the caches
    return {name: (seconds, commands[name][3]) for name, seconds in zip(commands, best, strict=True)}


def adding(count):
    """The seconds that `with_words` takes, and then the first sentence that has one of the words."""
    english = revgram.load("english")
    assert english.parse("The dog fell.")
    text, sentence = made_up_table(count)
    seconds = best_of(3, lambda: english.with_words(Source(text)))
    extended = english.with_words(Source(text))
    first, reading = cpu_seconds(lambda: next(iter(extended.parse(sentence))))
    assert extended.say(reading.meaning).text == sentence
    return {"seconds": seconds, "first": first}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="of each command")
    with tempfile.TemporaryDirectory() as folder:
        commands = start_ups(Path(folder), parser.parse_args().runs)
    scan = next(iter(commands.values()))[0]
    rows = [(name, f"{s:.2f}", f"{s / scan:.1f}", most or "") for name, (s, most) in commands.items()]
    table("Start-up", ["`revgram parse`", "seconds", "times `scan`", "target"], rows)

    one, many = alone(adding, 1), alone(adding, MANY)
    rows = [
        (count, f"{1000 * found['seconds']:.1f}", f"{1000 * found['first']:.0f}", f"{found['megabytes']:.0f}")
        for count, found in (("1", one), (f"{MANY:,}", many))
    ]
    table("Adding words", ["words", "`with_words`, ms", "the first parse, ms", "peak MB"], rows)

    own = {word.spelling for part in revgram.load("english").grammar.tables for word in part.words}
    print(
        f"\n{len(own.union(word_list.all_lemmas())):,} words are listed, {len(own):,} of them in our table."
    )
    is_slow = any(most and seconds > most * scan for seconds, most in commands.values())
    return is_slow or 1000 * one["seconds"] > MOST_MILLISECONDS or many["megabytes"] > MOST_MEGABYTES


if __name__ == "__main__":
    sys.exit(main())
