"""What the verbs `lint` and `lsp` share: the flags for settings, and the console that a run is lent."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, BooleanOptionalAction
from typing import Final

from revgram._command import terminal
from revgram._command.colour import is_wanted
from revgram._command.progress import Progress
from revgram._registry.guard import callers_own

_COLOUR: Final = {"always": True, "never": False}


def add_settings(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(
        "settings, which revgram.toml or pyproject.toml can hold too"
    ).add_argument
    add("--config", metavar="FILE", help="take the settings from this file, and not from the nearest")
    add("--grammar", metavar="GRAMMAR", help="a bundled grammar's name, or a file (default: english)")
    add("--words", metavar="FILE", action="append", help="add the words of a glossary; may be repeated")
    add("--guess", action=BooleanOptionalAction, help="guess unknown words (default: for english)")
    add("--margin", metavar="WIDTH", help="how much less likely a second reading may be; more flags more")
    add("--ignore", metavar="KINDS", action="append", help="kinds of finding to leave out, with commas")
    add(
        "--exclude", metavar="PATTERN", action="append", help="files or folders to leave out; may be repeated"
    )
    add("--baseline", metavar="FILE", help="accept the sentences that this file lists")
    add("--new-only", action=BooleanOptionalAction, help="check only the sentences that the baseline lacks")
    add("--column", metavar="NAME", help="the column of a sheet: its name, number or letter")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--max-steps", metavar="N", help="the limit on steps for each parse")
    add("--timeout", metavar="SECONDS", help="the limit on time for each parse")


class TerminalConsole:
    """Its errors, such as a broken pipe, are no fault of the plugin that prints through it."""

    def __init__(self, colour: str, progress: bool | None) -> None:
        self.colour = _COLOUR.get(colour, is_wanted(sys.stdout))
        self.write = callers_own(terminal.write)
        self.warn = terminal.warn
        self.ask = callers_own(_ask)
        shown = sys.stderr.isatty() if progress is None else progress
        self._progress = Progress(None, "sentences") if shown else None

    def progress(self, done: int, total: int) -> None:
        if self._progress is not None:
            self._progress.reach(done, total)

    def close(self) -> None:
        if self._progress is not None:
            self._progress.finish()
        terminal.show_status("")


def _ask(prompt: str) -> str | None:
    try:
        answer = input(prompt)
    except (EOFError, UnicodeDecodeError):
        answer = None
    if answer is None or not sys.stdin.isatty():
        terminal.write(answer or "")  # as a terminal would have echoed it
    return answer
