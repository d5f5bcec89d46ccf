"""Give the readings of a text."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial

from revgram._command import arguments as shared
from revgram._command.answers import answer_each, with_tree
from revgram._command.batches import add_batch
from revgram._command.lattices import add_lattice, input_reader
from revgram._records import Record, parse_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, (*shared.SEARCH, *shared.PARSING, "beam"))
    shared.add_input(parser, "TEXT")
    add_lattice(parser)
    shared.add_max_results(parser)
    shared.add_trees(parser)
    shared.add_explain(parser)
    parser.add_argument("--count", action="store_true", help="only count the trees, without listing them")
    parser.add_argument("--guess", action="store_true", help="guess the categories of unknown words")
    parser.add_argument("--fragments", action="store_true", help="if there is no reading, show partial ones")
    add_batch(parser)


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
        fragments=arguments.fragments,
        read=input_reader(arguments),
    )
    show = partial(_show, heard=arguments.lattice is not None)
    return answer_each(arguments, answer, show, one_line=arguments.count)


def _show(record: Record, heard: bool) -> Iterator[str]:
    """What was `heard` in a lattice is shown too: the words and the score."""
    if "count" in record:
        yield str(record["count"])
    for reading in record.get("readings", ()):
        score = "-inf" if reading["score"] is None else f"{reading['score']:.6f}"
        heading = (
            _columns(" ".join(reading["tokens"]), score, reading["meaning"]) if heard else reading["meaning"]
        )
        yield with_tree(heading, reading)
    for part in record.get("fragments", ()):
        kind = "skipped" if part["label"] is None else f"fragment {part['label']}"
        yield with_tree(_columns(f"{kind}: {' '.join(part['tokens'])}", part["meaning"]), part)


def _columns(*cells: str | None) -> str:
    return "\t".join(cell for cell in cells if cell is not None)
