"""Generation beside parsing, the size of the lexicon, and start-up."""

import subprocess
import sys
import time
from functools import partial
from importlib.util import find_spec

from speed.measuring import alone, cpu_seconds, table


def slog_rows(data):
    return [line.split("\t")[:2] for line in (data / "slog" / "dev.tsv").read_text("utf-8").splitlines()]


def both_directions(engine, rows):
    """Seconds a row to the first reading and to the first wording. They take turns, to meet like noise."""
    rows = [(text, engine.meaning(meaning)) for text, meaning in rows]
    work = {
        "parse": lambda text, meaning: next(engine.parse(text)).meaning,
        "generate": lambda text, meaning: next(engine.generate(meaning)).text,
    }
    totals = dict.fromkeys(work, 0.0)
    for start in range(0, len(rows), 50):
        for name, function in work.items():
            totals[name] += cpu_seconds(partial(_on_each, function, rows[start : start + 50]))[0]
    return {name: total / len(rows) for name, total in totals.items()}


def _on_each(function, rows):
    for row in rows:
        function(*row)


def time_slog(data, extra_words):
    """The grammar with more nouns, names and verbs, which the sentences do not use."""
    from revgram_grammars import revgram_grammars

    import revgram

    lines = [f'% include "{revgram_grammars()["slog"].as_posix()}"', "% start Root"]
    for i in range(extra_words // 3):
        lines += [
            f'Noun[sem=noun{i}] -> "noun{i}"',
            f'Name[sem=Name{i}] -> "Name{i}"',
            f'V_transitive[form=past, subj=?a, obj=?b, sem=verb{i}(agent=?a, theme=?b)] -> "verb{i}ed"',
        ]
    return both_directions(revgram.loads("\n".join(lines)), slog_rows(data))


def directions(data):
    turns = [[alone(time_slog, data, words) for words in (0, 99_000)] for _ in range(3)]
    small, large = (
        {name: min(run[name] for run in runs) for name in runs[0]} for runs in zip(*turns, strict=True)
    )
    rows = [
        [
            f"{label}",
            f"{run['parse'] * 1e3:.3f}",
            f"{run['generate'] * 1e3:.3f}",
            f"{run['generate'] / run['parse']:.1f}",
        ]
        for label, run in (("its own, under 1,000 words", small), ("99,000 words more", large))
    ]
    rows.append(["change", *(f"{large[name] / small[name] - 1:+.0%}" for name in ("parse", "generate")), ""])
    table(
        "SLOG, a row of dev.tsv, best of 3 processes",
        ["lexicon", "first reading, ms", "first wording, ms", "ratio"],
        rows,
    )


def _wall_seconds(*arguments):
    def once():
        start = time.perf_counter()
        subprocess.run([sys.executable, "-P", *arguments], check=True, capture_output=True)
        return time.perf_counter() - start

    return min(once() for _ in range(7))


def start_up():
    ours = _wall_seconds("-m", "revgram", "say", "slog", "find ( agent = Jaxon , theme = cake )")
    rows = [["revgram say slog ...", f"{ours:.2f}", ""]]
    if find_spec("nltk"):
        # NLTK imports numpy if it is there, which would flatter us.
        theirs = _wall_seconds("-c", "import sys; sys.modules['numpy'] = None; import nltk")
        rows = [[*rows[0][:2], f"{ours / theirs:.2f}"], ["import nltk, without numpy", f"{theirs:.2f}", 1]]
    table("Start-up, best of 7", ["command", "seconds", "ratio"], rows)
