"""Give the readings of a text."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial

from revgram._command import arguments as shared
from revgram._command.answers import answer_each, with_tree
from revgram._records import Record, parse_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser)
    shared.add_input(parser, "TEXT")
    shared.add_max_results(parser)
    shared.add_trees(parser)
    shared.add_explain(parser)
    parser.add_argument("--count", action="store_true", help="only count the trees, without listing them")
    parser.add_argument("--guess", action="store_true", help="guess the categories of unknown words")


def run(arguments: Namespace) -> int:
    engine = shared.load_engine(arguments)
    answer = partial(
        parse_record,
        engine.with_guesses() if arguments.guess else engine,
        guesses=arguments.guess,
        max_results=arguments.max_results,
        count=arguments.count,
        explain=arguments.explain,
        tree=shared.tree_form(arguments),
        trees=arguments.trees,
    )
    return answer_each(arguments, answer, _show, one_line=arguments.count)


def _show(record: Record) -> Iterator[str]:
    if "count" in record:
        yield str(record["count"])
    for reading in record.get("readings", ()):
        yield with_tree(reading["meaning"], reading)
