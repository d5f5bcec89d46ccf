"""Give the best wording that is proved to have only this meaning."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from revgram._command import arguments as shared
from revgram._command.answers import answer_each, with_tree
from revgram._command.batches import add_batch
from revgram._command.guessed_words import add_write_words, writing_words
from revgram._command.piping import meanings_in
from revgram._records import Record, say_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.SEARCH + shared.SAYING)
    shared.add_input(parser, "MEANING")
    shared.add_max_length(parser)
    shared.add_prefer(parser)
    shared.add_simplify(parser)
    shared.add_trees(parser)
    shared.add_explain(parser)
    add_write_words(parser)
    add_batch(parser)


def run(arguments: Namespace) -> int:
    engine = shared.load_engine(arguments)
    answer = partial(
        say_record,
        engine,
        max_length=arguments.max_length,
        prefer=arguments.prefer,
        simplify=arguments.simplify,
        explain=arguments.explain,
        tree=shared.tree_form(arguments) if arguments.trees else None,
    )
    with writing_words(arguments, engine) as note:
        return answer_each(
            arguments, answer, _show, one_line=True, note=note, sift=partial(meanings_in, engine)
        )


def _show(record: Record) -> list[str]:
    return [] if record["text"] is None else [with_tree(record["text"], record)]
