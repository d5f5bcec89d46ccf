"""Serve the findings of lint to an editor, by the Language Server Protocol on standard input and output."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from importlib.util import find_spec

from revgram import OptionError
from revgram._command.linting import add_settings
from revgram._hooks.discovery import discover
from revgram._hooks.verbs import verbs_of
from revgram._records import Status


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="accepted since many editors add it")
    add_settings(parser)


def run(arguments: Namespace) -> int:
    if find_spec("pygls") is None:
        raise OptionError("lsp needs the extra: pip install '.[lsp]'")
    registry = discover()
    verbs_of(registry)["lsp"](registry.each("readers"), arguments)
    return Status.FOUND
