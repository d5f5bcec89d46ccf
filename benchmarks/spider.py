"""Accuracy of `revgram ask` on the Spider questions, with domain files that are drafted and not edited.

Every third database in order of name is held out: it is scored, and never shown. Exits with status 1 if a
target is missed.
"""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import groupby, permutations
from pathlib import Path
from statistics import median

from speed.measuring import cpu_seconds

from revgram import LimitExceeded
from revgram_plugins.ask import connect
from revgram_plugins.ask.dialogue.conversation import Conversation, Reply
from revgram_plugins.ask.drafting.draft import draft
from revgram_plugins.ask.queries import Table, Things, walk

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
LEAST_RIGHT, MOST_WRONG = 0.5, 0.05
VERDICTS = ("right", "wrong", "ambiguous", "presupposition-failed", "not-understood")
Row = tuple[object, ...]


def plain(value: object) -> object:
    """Numbers are compared to six digits, whether or not they are stored as text."""
    try:
        return float(f"{float(value):.6g}") if isinstance(value, float) and value % 1 else float(value)
    except (TypeError, ValueError):
        return value or None


def runs(conversation: Conversation, reply: Reply) -> list[list[Row]]:
    """The rows of a reply in their order, with those together that tie in what they are sorted by."""
    query = reply._query
    if not isinstance(query, Table) or not query.order:
        return [[tuple(row)] for row in reply.rows]
    width, keys = len(query.outputs), tuple(each.output for each in query.order)
    rows = conversation._evaluator.rows(replace(query, outputs=query.outputs + keys, distinct=False))
    return [[row[:width] for row in run] for _, run in groupby(rows, key=lambda row: row[width:])]


def has_tie(conversation: Conversation, reply: Reply) -> bool:
    """Whether more things share the top places than there are places."""
    ranked = [
        part for part, _ in walk(reply._query) if isinstance(part, Things) and part.top and not part.top.per
    ]
    return any(conversation._evaluator.count(things) > things.top.places for things in ranked)


def is_right(conversation: Conversation, reply: Reply, row: dict) -> bool:
    """The same set of rows, with the columns in any order; in the same order, if one was asked for.

    Where the data set cuts a tie, its rows need only be among ours.
    """
    ours = [[tuple(map(plain, each)) for each in run] for run in runs(conversation, reply)]
    given = {each for run in ours for each in run}
    if len(reply.columns) != len(row["rows"][0]):
        return False
    for order in permutations(range(len(reply.columns))):
        wanted = [tuple(plain(each[place]) for place in order) for each in row["rows"]]
        if {*wanted} < given and has_tie(conversation, reply):
            return True
        if {*wanted} == given:
            is_sorted = isinstance(reply._query, Table) and reply._query.order
            if not row["ordered"] or len(given) == 1 or (not is_sorted and has_tie(conversation, reply)):
                return True
            if is_in_order(wanted, ours):
                return True
    return False


def is_in_order(wanted: list[Row], ours: list[list[Row]]) -> bool:
    place = 0
    for row in wanted:
        place = next((later for later in range(place, len(ours)) if row in ours[later]), -1)
        if place < 0:
            return False
    return True


def alone(conversation: Conversation, question: str) -> Reply:
    conversation.forget()
    try:
        return conversation.ask(question)
    except LimitExceeded as error:
        return Reply("not-understood", reason=str(error))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="the folder that has spider/")
    parser.add_argument("--part", choices=["development", "held out"], help="only these databases")
    parser.add_argument(
        "--misses", action="store_true", help="list what is not right in the development part"
    )
    arguments = parser.parse_args()
    folder = arguments.data / "spider"
    rows = [
        json.loads(line) for line in (folder / "questions.jsonl").read_text(encoding="utf-8").splitlines()
    ]
    counts: dict[str, Counter[str]] = {}
    times, read_back = [], []
    for place, database in enumerate(sorted(folder.glob("*.sqlite"))):
        part = "held out" if place % 3 == 2 else "development"
        if arguments.part not in (None, part):
            continue
        with tempfile.TemporaryDirectory() as scratch:
            (domain := Path(scratch) / "draft.toml").write_text(draft(database), encoding="utf-8")
            conversation = connect(domain, database, timeout=60)
        for row in (row for row in rows if row["database"] == database.stem):
            seconds, reply = cpu_seconds(partial(alone, conversation, row["question"]))
            times.append(seconds)
            found = reply.status
            if found == "answered":
                found = "right" if is_right(conversation, reply, row) else "wrong"
            counts.setdefault(part, Counter())[found] += 1
            said = [each for each in (reply, *reply.choices) if each.understood]
            read_back += [alone(conversation, each.understood)._query == each._query for each in said]
            if arguments.misses and found != "right" and part == "development":
                print(f"{found}: {row['question']}\n    {[x.understood for x in said]} {reply.reason or ''}")
        conversation.close()
    print(f"{'':12}{'questions':>10}", *(f"{name:>14}" for name in VERDICTS))
    for name, count in counts.items():
        shares = (f"{count[x]} ({count[x] / count.total():.1%})".rjust(max(14, len(x))) for x in VERDICTS)
        print(f"{name:12}{count.total():>10}", *shares)
    print(f"paraphrases that read back as the same query: {sum(read_back)} of {len(read_back)}")
    print(f"median question: {median(times) * 1e3:.0f} ms of CPU time; slowest: {max(times):.1f} s")
    held = counts.get("held out", Counter())
    met = held["right"] >= LEAST_RIGHT * held.total() and held["wrong"] <= MOST_WRONG * held.total()
    return 0 if met and all(read_back) else 1


if __name__ == "__main__":
    sys.exit(main())
