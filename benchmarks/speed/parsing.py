"""revgram beside its peers, on the large NLTK grammars."""

import shutil
from importlib.util import find_spec

from speed import peers
from speed.measuring import alone, table

GRAMMARS = {"Alvey": "alvey.fcfg", "ATIS": "atis.cfg", "CommandTalk": "commandtalk.cfg"}
SHORT_ALVEY = 65  # the short sentences come first, and the data has every second one of the 129
NLTK_SAMPLE = 8


def load_set(data, name):
    """A grammar's path, its sentences and their tree counts. For Alvey, the short ones."""
    path = data / "nltk" / "large_grammars" / GRAMMARS[name]
    rows = [line.split("\t") for line in path.with_suffix(".tsv").read_text("utf-8").splitlines()]
    rows = rows[:SHORT_ALVEY] if name == "Alvey" else rows
    return path, [text.split() for _, text in rows], [int(count) for count, _ in rows]


def check(who, answers, counts):
    for answer, count in zip(answers, counts, strict=True):
        if answer != (bool(count) if isinstance(answer, bool) else count):
            raise SystemExit(f"{who} answered {answer} where the data has {count} trees")


def _peers(name, compiled):
    """Each peer's name, its function, whether it is installed, and how to run it."""
    if compiled:
        yield "revgram, plain Python", peers.run_revgram, True, {"plain": True}
    yield "NLTK", peers.run_nltk, find_spec("nltk"), {}
    if name != "Alvey":
        yield "SWI-Prolog", peers.run_prolog, shutil.which("swipl") and find_spec("nltk"), {}
    if name == "ATIS":
        yield "Lark", peers.run_lark, find_spec("lark") and find_spec("nltk"), {"timeout": None}


def compare(data, full, compiled):
    """Print the table, and return the seconds by grammar and parser."""
    rows, seconds = [], {}
    for name in GRAMMARS:
        path, sentences, counts = load_set(data, name)
        ours = alone(peers.run_revgram, path, sentences)
        check("revgram", ours["answers"], counts)
        total = sum(ours["seconds"])
        seconds[name] = {"revgram": total}
        rows.append(
            [
                f"{name}, {len(sentences)}",
                "revgram",
                f"{total:.3f}",
                1,
                f"{ours['load']:.2f}",
                f"{ours['megabytes']:.0f}",
            ]
        )
        for who, function, installed, how in _peers(name, compiled):
            stride = NLTK_SAMPLE if (name, who) == ("Alvey", "NLTK") and not full else 1
            if "timeout" in how:
                how = {"timeout": 400 if full else 30}
            theirs = alone(function, path, sentences[::stride], **how) if installed else None
            if theirs is None:
                outcome = f"no end in {how['timeout']} s" if installed else "skipped: not installed"
                rows.append(["", who, outcome, "", "", ""])
                continue
            check(who, theirs["answers"], counts[::stride])
            took = seconds[name][who] = sum(theirs["seconds"]) * len(sentences) / len(theirs["seconds"])
            shown = f"{took:.3g}" + (f" (from every {stride}th)" if stride > 1 else "")
            rows.append(
                [
                    "",
                    who,
                    shown,
                    f"{took / total:,.1f}",
                    f"{theirs['load']:.2f}",
                    f"{theirs['megabytes']:.0f}",
                ]
            )
    header = ["grammar, sentences", "parser", "CPU seconds", "times revgram's", "loading, s", "peak MB"]
    table("Parsing: every parser that finished gave the data's answers", header, rows)
    return seconds


def plot(seconds, path):
    if not find_spec("matplotlib"):
        print("\nplot skipped: matplotlib is not installed")
        return
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 5), layout="constrained")
    axes = figure.subplots(
        len(seconds), sharex=True, height_ratios=[len(times) for times in seconds.values()]
    )
    for axis, (name, times) in zip(axes, seconds.items(), strict=True):
        colours = ["#1f6f8b" if who.startswith("revgram") else "#a0a0a0" for who in times]
        axis.bar_label(axis.barh(list(times), list(times.values()), color=colours), fmt="%.3g s", padding=3)
        axis.set_title(name, loc="left")
        axis.set_xscale("log")
        axis.margins(x=0.15)
        axis.invert_yaxis()
        axis.spines[["top", "right"]].set_visible(False)
    axes[-1].set_xlabel("CPU seconds for all sentences (logarithmic)")
    figure.savefig(path, dpi=110)
    print(f"\nplot written to {path}")
