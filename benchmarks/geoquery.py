"""Accuracy and speed of `revgram ask` on the GeoQuery questions.

Every fifth question is held out: it is scored, and never shown. Exits with status 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections import Counter
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median

from speed.measuring import cpu_seconds

import revgram
from revgram_plugins.ask import connect
from revgram_plugins.ask.dialogue.conversation import Conversation, Reply

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
TARGETS = {"all": (0.85, 0.03), "held out": (0.75, 0.05)}
"""The least share that must be right, and the most that may be wrong."""
SAY_CALLS = 50
VERDICTS = ("right", "wrong", "ambiguous", "presupposition-failed", "not-understood")


def verdict(reply: Reply, expected: list[object]) -> str:
    """Only an answer can be right or wrong. Answers are compared as sets, and numbers to six places."""
    if reply.status != "answered":
        return reply.status
    given, wanted = (
        {round(x, 6) if isinstance(x, float) else x for x in xs} for xs in (reply.answer, expected)
    )
    return "right" if given == wanted else "wrong"


def alone(conversation: Conversation, question: str) -> Reply:
    conversation.forget()
    return conversation.ask(question)


def reads_back(conversation: Conversation, reply: Reply) -> bool:
    again = alone(conversation, reply.understood or "")
    return again == reply and again._levels["query"] == reply._levels["query"]


def say_seconds(dev: Path) -> float:
    """The median time of `say` on the first rows of SLOG."""
    engine, times = revgram.load("slog"), []
    for line in dev.read_text(encoding="utf-8").splitlines()[:300]:
        with suppress(revgram.NoWording):
            times.append(cpu_seconds(partial(engine.say, line.split("\t")[1]))[0])
    return median(times)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="the folder that has geoquery/ and slog/")
    parser.add_argument(
        "--misses", action="store_true", help="list what is not right, but for the held-out fifth"
    )
    arguments = parser.parse_args()
    folder = arguments.data / "geoquery"
    conversation = connect("geography", folder / "geography.sqlite")
    counts: dict[str, Counter[str]] = {name: Counter() for name in ("development", "held out", "all")}
    times, read_back = [], []
    for place, line in enumerate((folder / "questions.jsonl").read_text(encoding="utf-8").splitlines()):
        row, part = json.loads(line), "held out" if place % 5 == 4 else "development"
        seconds, reply = cpu_seconds(partial(alone, conversation, row["question"]))
        times.append(seconds)
        found = verdict(reply, row["answer"])
        for name in (part, "all"):
            counts[name][found] += 1
        said = [each for each in (reply, *reply.choices) if each.understood]
        read_back += [reads_back(conversation, each) for each in said]
        if arguments.misses and found != "right" and part == "development":
            print(
                f"{found}: {row['question']}\n    {[each.understood for each in said]} {reply.reason or ''}"
            )
    print(f"{'':12}{'questions':>10}", *(f"{name:>14}" for name in VERDICTS))
    met = all(read_back)
    for name, count in counts.items():
        shares = (
            f"{count[each]} ({count[each] / count.total():.1%})".rjust(max(14, len(each)))
            for each in VERDICTS
        )
        print(f"{name:12}{count.total():>10}", *shares)
        right, wrong = TARGETS.get(name, (0.0, 1.0))
        met &= count["right"] >= right * count.total() and count["wrong"] <= wrong * count.total()
    print(f"paraphrases that read back as the same query: {sum(read_back)} of {len(read_back)}")
    calls = median(times) / say_seconds(arguments.data / "slog" / "dev.tsv")
    print(
        f"median question: {median(times) * 1e3:.1f} ms of CPU time, or {calls:.0f} SLOG say calls;",
        f"slowest: {max(times):.2f} s",
    )
    return 0 if met and calls < SAY_CALLS else 1


if __name__ == "__main__":
    sys.exit(main())
