"""The reader for plain text: paragraphs of wrapped lines, with lists, quotations and headings as typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Final, NamedTuple

from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.lines import Lines

_LINE: Final = re.compile(r"[\s>]*(?P<item>(?:[-*+•◦▪·–]|\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})[.)])\s+)?")
_RULE: Final = re.compile(r"([-=~_*#^])\1{2,}")
_STOP: Final = re.compile(r"[.!?:;,][\"'”’)]*$")
_LONGEST_HEADING: Final = 8  # in words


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
    if len(lines) > 1 and _is_heading(lines[0].text) and not lines[1].text[0].islower():
        yield Passage([_run(lines.pop(0))], heading=True)
    listed = not wrapped or not any(line.text[0].islower() or _STOP.search(line.text) for line in lines)
    runs: list[Run] = []
    for line in lines:
        if runs and (listed or line.is_item):
            yield Passage(runs[:-1])
            runs = []
        run = _run(line)
        runs += [run, Run(run.end, run.end + 1, "\n")]
    yield Passage(
        runs[:-1], heading=wrapped and len(lines) == 1 and not line.is_item and _is_heading(line.text)
    )


def _run(line: _Line) -> Run:
    return Run(line.start, line.start + len(line.text))


def _is_heading(line: str) -> bool:
    """A short line with no stop, that is numbered as a section or has capitals on its longer words."""
    words = line.split()
    if len(words) > _LONGEST_HEADING or _STOP.search(line):
        return False
    capitalised = not words[-1][0].islower() and not any(
        word[0].islower() and len(word) > 4 for word in words
    )
    return line.startswith("#") or (capitalised and not line[0].islower())
