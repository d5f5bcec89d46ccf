"""The statements of an NLTK grammar: its lines, without comments, and joined where they end in `\\`."""

from __future__ import annotations

from collections.abc import Iterator

from revgram import GrammarError
from revgram.plugin import Source


class Fault(Exception):
    """A mistake at an offset into one statement."""

    def __init__(self, offset: int, message: str) -> None:
        super().__init__(message)
        self.offset = offset
        self.message = message


def statements(source: Source) -> Iterator[tuple[int, str]]:
    """Each statement, with the number of its first line."""
    first = 0
    begun: list[str] = []
    for number, line in enumerate([*source.text.split("\n"), ""], 1):
        line = line.strip()
        if not begun:
            if not line or line[0] == "#":
                continue
            if line[-1] != "\\":
                yield number, line
                continue
            first = number
        begun.append(_piece(line))
        if not line.endswith("\\"):
            if statement := "".join(begun).rstrip():
                yield first, statement
            begun = []


def locate(source: Source, first: int, fault: Fault) -> GrammarError:
    """The error for a fault in the statement that begins on line `first`."""
    lines = source.text.split("\n")
    number, offset = first, fault.offset
    while (line := lines[number - 1].strip()).endswith("\\") and number < len(lines):
        if offset < len(_piece(line)):
            break
        offset -= len(_piece(line))
        number += 1
    text = lines[number - 1]
    indent = len(text) - len(text.lstrip())
    return GrammarError(fault.message, source.file, number, indent + offset + 1, text)


def _piece(line: str) -> str:
    """What a stripped line adds to its statement."""
    if not line.endswith("\\"):
        return line
    return line[:-1].rstrip() + " " if len(line) > 1 else ""
