"""Find and fix the ambiguous sentences of documents.

It reads Markdown, plain text, .docx, and one column of a CSV or .xlsx sheet. The exit status is 1 if there
are findings or too little could be read, and 2 if a file could not be checked. See docs/lint.md.
"""

from __future__ import annotations

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from contextlib import closing

from revgram import OptionError
from revgram._command.batches import job_count
from revgram._command.inputs import is_typed
from revgram._command.linting import TerminalConsole, add_settings
from revgram._hooks.discovery import discover
from revgram._hooks.verbs import verbs_of


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="FILE", nargs="*", help="files, folders, or - (default: standard input)")
    add("--input-format", metavar="NAME", help="md, txt, docx, csv or xlsx (default: by the suffix, or md)")
    add("--min-read", metavar="SHARE", help="fail if less of the text is read (default: 0.8)")
    add("-v", "--verbose", action="store_true", help="say why each partly read sentence was not read whole")
    add("--colour", "--color", choices=("auto", "always", "never"), default="auto", help="(default: auto)")
    add("-j", "--jobs", metavar="N", type=job_count, help="share the sentences among N processes")
    add("--progress", action=BooleanOptionalAction, help="show the progress (default: on a terminal)")
    add = parser.add_argument_group("instead of the usual report").add_mutually_exclusive_group().add_argument
    outputs = {
        "json": "print one JSON object for each sentence, and then a summary",
        "sarif": "print a SARIF 2.1.0 log",
        "github": "print annotations for GitHub Actions",
    }
    for name, help in outputs.items():
        add(f"--{name}", dest="output", action="store_const", const=name, default="text", help=help)
    add("--fix", action="store_true", help="ask which reading is meant, and edit the file")
    add("--write-baseline", action="store_true", help="accept the documents as they are now")
    add("--draft-glossary", action="store_true", help="print a table of defined terms and unknown words")
    add_settings(parser)


def run(arguments: Namespace) -> int:
    if not arguments.paths and is_typed(None):
        raise OptionError("expected files or folders to check, as in: revgram lint README.md docs")
    registry = discover()
    with closing(TerminalConsole(arguments.colour, arguments.progress)) as console:
        return verbs_of(registry)["lint-files"](registry.each("readers"), arguments, console)
