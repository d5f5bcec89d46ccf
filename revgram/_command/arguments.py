"""The arguments that several verbs share."""

from __future__ import annotations

import json
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from contextlib import suppress
from typing import Final

from revgram import Engine, OptionError, Tree, load, loads
from revgram._command import terminal
from revgram._input.source import Source
from revgram._records import TreeForm, tree_nodes
from revgram._search.options import OPTION_NAMES, Options

MAX_RESULTS: Final = 100

_FILES: Final = ("file", "lattice", "suite", "sentences")

# The flags of an engine, by the work that they matter to. A verb accepts all, and its help shows its own.
BASIC: Final = ("start", "max_steps", "timeout")
SEARCH: Final = (*BASIC, "agenda", "scoring", "option", "trace")
PARSING: Final = ("margin", "scorer", "repair", "details")
SAYING: Final = ("select", "monitor", "window", "watch", "sharing", "margin", "scorer")

_OPTION_HELP: Final = {
    "select": ("NAME", "the selection function"),
    "agenda": ("NAME", "the order in which items are taken up"),
    "monitor": ("NAME", "how unambiguous wordings are found"),
    "window": ("N", "for --monitor lookback: how many sisters to the left are read with a phrase"),
    "watch": ("CATEGORIES", "for --monitor lookback: the categories to check, with commas (default: all)"),
    "sharing": (None, "reuse items between directions and candidates"),
    "scoring": ("NAME", "how the weights of a derivation combine"),
    "beam": ("WIDTH", "drop a lattice's words that score this far below its best path; may lose readings"),
    "margin": ("WIDTH", "count only those readings that score this close to the best"),
    "scorer": ("NAME", "what adds to the scores of readings (default: the grammar's choice)"),
    "paraphrase": ("NAME", "how a reading is put into other words (default: the grammar's choice)"),
    "repair": ("NAME", "how to mend a text that has no reading, such as 'typos'"),
    "details": (None, "explain a failure by rules and features, not as advice to a writer"),
    "start": ("CATEGORY", "another start category"),
    "max_steps": ("N", "the limit on steps for each input"),
    "timeout": ("SECONDS", "the limit on time for each input"),
    "seed": ("N", "the seed for all that is random"),
}


def whole_number(text: str) -> int:
    if not (text.isascii() and text.isdigit()):
        raise ArgumentTypeError(f"expected a whole number, 0 or more, not {text!r}")
    return int(text)


def _cap(text: str) -> int | None:
    if text != "all" and not (text.isascii() and text.isdigit() and int(text)):
        raise ArgumentTypeError(f"expected 'all' or a number, 1 or more, not {text!r}")
    return None if text == "all" else int(text)


def _setting(text: str) -> tuple[str, object]:
    """A value is left for pydantic to read, unless it is a list or an object in JSON."""
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    name = name.strip().replace("-", "_")
    with suppress(ValueError, RecursionError):
        if value.startswith(("[", "{")):
            return name, json.loads(value)
    return name, value


def add_grammar(parser: ArgumentParser, metavar: str = "GRAMMAR") -> None:
    """GRAMMAR, for `load_grammar`."""
    parser.add_argument(
        "grammar", metavar=metavar, help="a bundled grammar's name, a file, or - for standard input"
    )
    parser.add_argument("--format", metavar="NAME", help="the file's format, if its suffix does not tell")


def load_grammar(arguments: Namespace) -> Engine:
    if arguments.grammar != "-":
        return load(arguments.grammar, format=arguments.format)
    return loads(Source.open("-").text, arguments.format or "rg")


def add_engine(
    parser: ArgumentParser, shown: tuple[str, ...] = OPTION_NAMES, metavar: str = "GRAMMAR"
) -> None:
    """GRAMMAR, `--words`, a flag for each option of an engine, and `--trace`; for `load_engine`."""

    def described(name: str, help: str) -> str:
        return help if name in shown else SUPPRESS

    add_grammar(parser, metavar)
    parser.add_argument(
        "--words",
        metavar="FILE",
        action="append",
        default=[],
        help="add the words of a vocabulary table; may be repeated",
    )
    group = parser.add_argument_group("engine options")
    for name in OPTION_NAMES:
        flag, default = "--" + name.replace("_", "-"), getattr(Options, name)
        value, help = _OPTION_HELP.get(name, ("VALUE", "see docs/api.md"))
        help += "" if default in (None, ()) else f" (default: {default})"
        if isinstance(default, bool):
            group.add_argument(flag, action=BooleanOptionalAction, help=described(name, help))
        else:
            group.add_argument(flag, metavar=value, help=described(name, help))
    group.add_argument(
        "--sharing-in",
        dest="sharing",
        choices=("parse", "generate"),
        help=described("sharing", "reuse items in one direction only"),
    )
    group.add_argument(
        "--option",
        metavar="NAME=VALUE",
        type=_setting,
        action="append",
        default=[],
        help=described("option", "set a plugin's own option, which `revgram plugins` lists; may be repeated"),
    )
    group.add_argument(
        "--trace", action="store_true", help=described("trace", "show the deduction on standard error")
    )


def options(arguments: Namespace) -> dict[str, object]:
    """The options of an engine that were given."""
    values = {name: getattr(arguments, name) for name in OPTION_NAMES}
    return {name: value for name, value in values.items() if value is not None} | dict(arguments.option)


def load_engine(arguments: Namespace) -> Engine:
    files = [arguments.grammar, *arguments.words, *[getattr(arguments, name, None) for name in _FILES]]
    lines = getattr(arguments, "input", "") is None and not any(getattr(arguments, n, None) for n in _FILES)
    if files.count("-") + lines > 1:
        raise OptionError(
            "only one thing can come from standard input; give the input as an argument or a file"
        )
    engine = load_grammar(arguments)
    for table in arguments.words:
        engine = engine.with_words(table)
    changes = options(arguments)
    if arguments.trace:
        terminal.start_trace()
    return engine.using(**changes) if changes else engine


def add_json(parser: ArgumentParser, each: str = "input") -> None:
    parser.add_argument("--json", action="store_true", help=f"print one JSON object for each {each}")


def add_input(parser: ArgumentParser, metavar: str) -> None:
    """The input, `--file` and `--json`; for `answer_each`."""
    parser.add_argument(
        "input", metavar=metavar, nargs="?", help="default, or -: one a line from standard input"
    )
    parser.add_argument("--file", metavar="FILE", help="read one input a line from this file")
    add_json(parser)


def add_max_results(parser: ArgumentParser, default: int | None = MAX_RESULTS) -> None:
    help = f"show at most N results, or 'all' (default: {default or 'all'})"
    parser.add_argument("-n", "--max-results", metavar="N", type=_cap, default=default, help=help)


def add_max_length(parser: ArgumentParser) -> None:
    parser.add_argument("--max-length", metavar="N", type=whole_number, help="at most N tokens")


def add_unambiguous(parser: ArgumentParser) -> None:
    parser.add_argument("--unambiguous", action="store_true", help="only what is proved to have one reading")


def add_prefer(parser: ArgumentParser) -> None:
    parser.add_argument("--prefer", metavar="NAME", help="which wordings come first, such as 'short'")


def add_simplify(parser: ArgumentParser) -> None:
    help = "first rewrite each formula to an equivalent one that reads better, and report it"
    parser.add_argument("--simplify", action="store_true", help=help)


def add_explain(parser: ArgumentParser) -> None:
    help = "do not look for the reason when nothing is found"
    parser.add_argument("--no-explain", dest="explain", action="store_false", help=help)


def add_trees(parser: ArgumentParser) -> None:
    """`--trees`, for `tree_form`."""
    parser.add_argument("--trees", "--tree", action="store_true", help="show the tree of each result")


def tree_form(arguments: Namespace) -> TreeForm:
    return tree_nodes if arguments.json else Tree.pretty
