"""Ask which reading of a sentence is meant, and print its meaning."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from functools import partial

from revgram import Engine, Lattice
from revgram._command import arguments as shared
from revgram._command.answers import answer_each
from revgram._command.clarifying import choice_lines, may_ask, settled
from revgram._command.lattices import add_lattice, input_reader
from revgram._records import Record, answering, clarification_record, clarify_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, (*shared.SEARCH, *shared.PARSING, *shared.SAYING, "beam", "paraphrase"))
    shared.add_input(parser, "TEXT")
    add_lattice(parser)
    shared.add_max_length(parser)
    parser.add_argument("--list", action="store_true", help="ask nothing, and list the choices")


def run(arguments: Namespace) -> int:
    read = input_reader(arguments)
    record = _asking_record if may_ask(arguments) else clarify_record
    answer = partial(record, shared.load_engine(arguments), read=read, max_length=arguments.max_length)
    return answer_each(arguments, answer, _show)


def _asking_record(
    engine: Engine, text: str, *, max_length: int | None, read: Callable[[str], str | Lattice]
) -> Record:
    with answering(text) as record:
        chosen = settled(engine.clarify(read(text), max_length))
        if not chosen.readings:
            return clarify_record(engine, text, read=read)
        if len(chosen.readings) == 1:
            reading = chosen.readings[0]
            record.update(chosen=str(reading.meaning or reading.tree), complete=chosen.complete)
        else:
            record.update(clarification_record(chosen))
    return record


def _show(record: Record) -> Iterator[str]:
    if "chosen" in record:
        yield record["chosen"]
    elif record.get("question"):
        yield record["question"]
    yield from choice_lines(record)
