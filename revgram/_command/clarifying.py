"""Asking which reading is meant, and showing the choices as lines."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence

from revgram import Clarification, OptionError, Point
from revgram._command import terminal
from revgram._records import Record


def may_ask(arguments: Namespace) -> bool:
    """Answers come from standard input, so there is no asking while the sentences are piped through it."""
    piped = (
        arguments.input is None and arguments.file in (None, "-") and not (sys.stdin and sys.stdin.isatty())
    )
    return not (arguments.list or arguments.json or piped)


def settled(clarification: Clarification) -> Clarification:
    """Ask until one reading is left, or the answers run out."""
    while (point := clarification.point) is not None:
        place = _ask(point)
        if place is None:
            terminal.warn("no answer was given; these readings are left")
            break
        clarification = point.answers[place].rest
    return clarification


def _ask(point: Point) -> int | None:
    texts = [answer.text for answer in point.answers]
    print(point.question, *(f"  {n}. {text}" for n, text in enumerate(texts, 1)), sep="\n", file=sys.stderr)
    while True:
        print(f"Answer 1-{len(texts)}: ", end="", file=sys.stderr, flush=True)
        try:
            reply = sys.stdin.readline() if sys.stdin else ""
        except UnicodeDecodeError:
            raise OptionError("the answer is not text") from None
        if not reply or not sys.stdin.isatty():
            print(file=sys.stderr)  # no echo has ended the prompt's line
        place = _place(reply.strip().casefold(), texts)
        if not reply or place is not None:
            return place


def _place(reply: str, texts: Sequence[str]) -> int | None:
    """An answer is given by its number, or by a beginning that no other has."""
    numbers = [str(number) for number in range(1, len(texts) + 1)]
    if reply in numbers:
        return numbers.index(reply)
    places = [place for place, text in enumerate(texts) if text.strip('"').casefold().startswith(reply)]
    return places[0] if len(places) == 1 else None


def choice_lines(record: Record, *, rules: bool = False) -> Iterator[str]:
    """Each reading's wording, numbered, with its meaning below."""
    for number, choice in enumerate(record.get("choices", ()), 1):
        marked = choice["meaning"] is not None and not choice["unambiguous"]
        yield f"{number}. {choice['text']}{' (ambiguous)' if marked else ''}"
        if notes := choice.get("notes"):
            yield f"   where {'; '.join(notes)}"
        if choice["meaning"] is not None:
            yield f"   means {choice['meaning']}"
        if rules:
            yield f"   by {', '.join(choice['rules'])}"
