"""Give the wordings of a meaning."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from revgram._command import arguments as shared
from revgram._command.answers import answer_each, with_tree
from revgram._command.batches import add_batch
from revgram._command.guessed_words import add_write_words, writing_words
from revgram._command.piping import meanings_in
from revgram._records import Record, generate_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.SEARCH + shared.SAYING)
    shared.add_input(parser, "MEANING")
    shared.add_max_results(parser)
    shared.add_max_length(parser)
    shared.add_unambiguous(parser)
    help = "for an MRS: also wordings whose meaning is more specific"
    parser.add_argument("--underspecified", action="store_true", help=help)
    shared.add_prefer(parser)
    shared.add_trees(parser)
    shared.add_explain(parser)
    add_write_words(parser)
    add_batch(parser)


def run(arguments: Namespace) -> int:
    engine = shared.load_engine(arguments)
    answer = partial(
        generate_record,
        engine,
        max_results=arguments.max_results,
        unambiguous=arguments.unambiguous,
        underspecified=arguments.underspecified,
        max_length=arguments.max_length,
        prefer=arguments.prefer,
        explain=arguments.explain,
        tree=shared.tree_form(arguments) if arguments.trees else None,
    )
    with writing_words(arguments, engine) as note:
        return answer_each(arguments, answer, _show, note=note, sift=partial(meanings_in, engine))


def _show(record: Record) -> list[str]:
    return [with_tree(wording["text"], wording) for wording in record["wordings"]]
