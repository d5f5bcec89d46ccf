"""How time grows with the input, and memory with the calls."""

import math
from itertools import islice

from speed.generation import slog_rows
from speed.measuring import alone, best_of, cpu_seconds, peak_megabytes, table

PHRASES = """
NP[sem=with(?a, ?b)] -> NP[sem=?a] PP[sem=?b]
NP[sem=n] -> "n"
PP[sem=?m] -> "with" NP[sem=?m]
"""
ONE_MEANING = 'N[sem=?m] -> N[sem=?m] N\nN[sem=w] -> "w"'
LEFT = 'S[sem=f(?x)] -> S[sem=?x] "a"\nS[sem=a] -> "a"'
RIGHT = 'S[sem=f(?x)] -> "a" S[sem=?x]\nS[sem=a] -> "a"'
LR2 = 'S -> A "a" "b"\nA -> "a" A\nA ->'


def _first(engine, text):
    next(engine.parse(text))


def _count(engine, text):
    engine.parse(text).count_trees()


def _second(engine, text):
    list(islice(engine.parse(text), 2))


def _wording(engine, meaning):
    next(engine.generate(meaning))


def _say(engine, meaning):
    engine.say(meaning)


def _nested(n):
    return "f(" * n + "a" + ")" * n


# name: the grammar, the work, its input of size n, the smaller n
CASES = {
    "left recursion, first reading": (LEFT, _first, lambda n: "a " * n, 1000),
    "right recursion, first reading": (RIGHT, _first, lambda n: "a " * n, 1000),
    "right recursion that is LR(2), first tree": (LR2, _first, lambda n: "a " * n + "b", 1000),
    "deep meaning, first wording": (RIGHT, _wording, _nested, 400),
    "deep meaning, `say`": (RIGHT, _say, _nested, 400),
    "`N -> N N`, tree count": ('N -> N N | "w"', _count, lambda n: "w " * n, 12),
    "prepositional phrases, tree count": (PHRASES, _count, lambda n: "n" + " with n" * n, 10),
    "prepositional phrases, is there a second reading": (PHRASES, _second, lambda n: "n" + " with n" * n, 10),
    "one meaning, is there a second reading": (ONE_MEANING, _second, lambda n: "w " * n, 8),
}


def time_case(name):
    import revgram

    grammar, work, make, size = CASES[name]
    engine = revgram.loads(grammar)
    small, large = make(size), make(10 * size)
    return {
        "small": best_of(5, lambda: work(engine, small)),
        "large": best_of(5, lambda: work(engine, large)),
    }


def growth():
    rows = []
    for name, (_, _, _, size) in CASES.items():
        run = alone(time_case, name)
        exponent = math.log10(run["large"] / run["small"])
        rows.append(
            [name, f"{size:,}", f"{run['small'] * 1e3:.2f}", f"{run['large'] * 1e3:.0f}", f"{exponent:.2f}"]
        )
    table("Growth at ten times the size", ["work", "n", "ms at n", "ms at 10n", "exponent"], rows)


def longest_alvey(data):
    import revgram

    folder = data / "nltk" / "large_grammars"
    lines = (folder / "alvey.tsv").read_text("utf-8").splitlines()
    tokens = max((line.split("\t")[1].split() for line in lines), key=len)
    engine = revgram.load(folder / "alvey.fcfg")
    return {"words": len(tokens), "seconds": cpu_seconds(lambda: engine.parse(tokens).count_trees())[0]}


def many_calls(data, calls):
    """Parses and generations of sentences that do not repeat, as each has its own mix of nouns."""
    import random

    import revgram

    engine, rows, chance = revgram.load("slog"), slog_rows(data), random.Random(0)
    nouns = sorted({word for text, _ in rows for word in text.split() if f" the {word} " in text})
    known, peaks = set(nouns), []
    for call in range(0, calls, 2):
        tokens = [chance.choice(nouns) if word in known else word for word in chance.choice(rows)[0].split()]
        for reading in islice(engine.parse(tokens), 1):
            next(engine.generate(reading.meaning))
        if (call + 2) % (calls // 4) == 0:
            peaks.append(peak_megabytes())
    return {"peaks": peaks}


def memory(data, calls):
    longest, run = alone(longest_alvey, data), alone(many_calls, data, calls)
    rows = [
        [
            f"the longest Alvey sentence ({longest['words']} words), with loading",
            f"{longest['megabytes']:.0f}",
        ]
    ]
    for quarter, peak in enumerate(run["peaks"], 1):
        rows.append([f"one `slog` engine after {calls * quarter // 4:,} calls", f"{peak:.0f}"])
    table("Memory", ["work", "peak MB"], rows)
