"""The reader for plain text: paragraphs of wrapped lines, with lists, quotations and headings as typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Final, NamedTuple

from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.lines import Lines

_LINE: Final = re.compile(r"[\s>]*(?P<item>(?:[-*+•◦▪·–]|\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})[.)])\s+)?")
_RULE: Final = re.compile(r"([-=~_*#^])\1{2,}")
_STOP: Final = re.compile(r"[.!?:;,][\"'”’)]*$")
_BOLD: Final = re.compile(r"(?<![\w*/])\*\*(?=\w)([^*]+)(?<=\S)\*\*(?![\w*])")
_LONGEST_HEADING: Final = 8  # in words
_USUAL_WIDTH: Final = 80  # of wrapped text; a longer line is an address, or a whole paragraph


class _Line(NamedTuple):
    start: int
    text: str
    is_item: bool


def read(document: Document) -> Content:
    text = document.text()
    return Content(text, passages_of(text, 0, len(text), wrapped=bool(re.search(r"[.!?]\s*$", text, re.M))))


def passages_of(text: str, start: int, end: int, wrapped: bool = True) -> Iterator[Passage]:
    """The passages of a slice of a text. Unless lines may be `wrapped`, each is one."""
    for filled, lines in groupby(_lines(text, start, end), key=lambda line: bool(line.text)):
        if filled:
            yield from _paragraph(list(lines), wrapped)


def _lines(text: str, start: int, end: int) -> Iterator[_Line]:
    """Rules and fenced code come as empty lines."""
    fenced = False
    for first, last in Lines(text[start:end]).spans:
        lead = _LINE.match(text, start + first, start + last)
        assert lead is not None
        words = text[lead.end() : start + last].rstrip()
        fence = words.startswith("```")
        skipped = fenced or fence or _RULE.fullmatch(words)
        fenced ^= fence
        yield _Line(lead.end(), "" if skipped else words, lead["item"] is not None)


def _paragraph(lines: list[_Line], wrapped: bool) -> Iterator[Passage]:
    width = min(_USUAL_WIDTH, max(len(line.text) for line in lines))
    if len(lines) > 1 and _is_heading(lines[0].text) and not lines[1].text[0].islower():
        yield Passage(_runs(lines.pop(0))[:-1], heading=True)
    listed = not wrapped or not any(line.text[0].islower() or _STOP.search(line.text) for line in lines)
    runs = _runs(lines[0])
    for before, line in pairwise(lines):
        if listed or line.is_item or _ends_early(before.text, line.text, width):
            yield Passage(runs[:-1])
            runs = []
        runs += _runs(line)
    heading = wrapped and len(lines) == 1 and not lines[0].is_item and _is_heading(lines[0].text)
    yield Passage(runs[:-1], heading)


def _ends_early(line: str, following: str, width: int) -> bool:
    """Whether a line was ended on purpose, as a heading is in the text that a word processor saves."""
    word = following.split()[0]
    has_room = 3 * (len(line) + len(word)) < 2 * width
    return has_room and not _STOP.search(line) and (word[0].isupper() or word[0].isdigit())


def _runs(line: _Line) -> list[Run]:
    """Its words without the stars that are typed for bold, and then its line end."""
    marks = [cut for bold in _BOLD.finditer(line.text) for cut in (bold.start(), *bold.span(1), bold.end())]
    cuts = [line.start + cut for cut in (0, *marks, len(line.text))]
    return [*map(Run, cuts[::2], cuts[1::2]), Run(cuts[-1], cuts[-1] + 1, "\n")]


def _is_heading(line: str) -> bool:
    """A short line with no stop, that is numbered as a section or has capitals on its longer words."""
    words = line.split()
    if len(words) > _LONGEST_HEADING or _STOP.search(line):
        return False
    capitalised = not words[-1][0].islower() and not any(
        word[0].islower() and len(word) > 4 for word in words
    )
    return line.startswith("#") or (capitalised and not line[0].islower())
