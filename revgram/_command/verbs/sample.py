"""Draw random sentences, each with its meaning."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from revgram._command import arguments as shared
from revgram._command.answers import print_utterances


def add_arguments(parser: ArgumentParser) -> None:
    number = shared.whole_number
    shared.add_engine(parser, (*shared.BASIC, "seed"))
    parser.add_argument("size", metavar="N", nargs="?", type=number, help="how many (default: 10)")
    parser.add_argument("-n", metavar="N", type=number, default=10, help="the same as N")
    shared.add_json(parser, "sentence")
    parser.add_argument("--min-length", metavar="N", type=number, default=0, help="at least N tokens")
    shared.add_max_length(parser)
    shared.add_unambiguous(parser)
    shared.add_trees(parser)


def run(arguments: Namespace) -> int:
    from revgram._enumeration.sampling import sample

    setup = shared.load_engine(arguments)._for_terms("sample")
    size = arguments.n if arguments.size is None else arguments.size
    lengths = arguments.min_length, arguments.max_length
    return print_utterances(
        arguments, sample(setup, size, setup.options.seed, *lengths, arguments.unambiguous), None
    )
