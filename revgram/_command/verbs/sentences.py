"""List the sentences of the language, shortest first, each with its meaning."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from revgram._command import arguments as shared
from revgram._command.answers import print_utterances


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.BASIC)
    shared.add_json(parser, "sentence")
    shared.add_max_results(parser, default=None)
    shared.add_max_length(parser)
    shared.add_trees(parser)


def run(arguments: Namespace) -> int:
    sentences = shared.load_engine(arguments).sentences(arguments.max_length)
    return print_utterances(arguments, sentences, arguments.max_results)
