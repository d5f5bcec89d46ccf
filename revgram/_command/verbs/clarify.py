"""Ask which reading of a sentence is meant, and print its meaning."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from revgram import Clarification, Engine, Lattice, OptionError, Point
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.answers import answer_each
from revgram._command.clarifying import choice_lines
from revgram._command.lattices import add_lattice, input_reader
from revgram._records import Record, answering, clarification_record, clarify_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser)
    shared.add_input(parser, "TEXT")
    add_lattice(parser)
    shared.add_max_length(parser)
    parser.add_argument("--list", action="store_true", help="ask nothing, and list the choices")


def run(arguments: Namespace) -> int:
    """Answers come from standard input, so there is no asking while the sentences are piped through it."""
    read = input_reader(arguments)
    piped = arguments.input is None and arguments.file is None and not (sys.stdin and sys.stdin.isatty())
    ask = not (arguments.list or arguments.json or piped)
    record = _asking_record if ask else clarify_record
    answer = partial(record, shared.load_engine(arguments), read=read, max_length=arguments.max_length)
    return answer_each(arguments, answer, _show)


def _asking_record(
    engine: Engine, text: str, *, max_length: int | None, read: Callable[[str], str | Lattice]
) -> Record:
    with answering(text) as record:
        chosen = _settle(engine.clarify(read(text), max_length))
        if not chosen.readings:
            return clarify_record(engine, text, read=read)
        if len(chosen.readings) == 1:
            reading = chosen.readings[0]
            record.update(chosen=str(reading.meaning or reading.tree), complete=chosen.complete)
        else:
            record.update(clarification_record(chosen))
    return record


def _settle(clarification: Clarification) -> Clarification:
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


def _show(record: Record) -> Iterator[str]:
    if "chosen" in record:
        yield record["chosen"]
    elif record.get("question"):
        yield record["question"]
    yield from choice_lines(record)
