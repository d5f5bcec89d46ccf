"""A passage as a reader sees it, with the place in the file of each character."""

from __future__ import annotations

import re
import unicodedata
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Final, NamedTuple

from revgram.plugin import Passage

_CODE_OR_COMMENT: Final = re.compile(
    r"`[^`]*`|(?P<comment><!--(?:(?!<!--).)*?-->|\[revgram[: -][^\]\n]*\]|(?:#|//) *revgram[:-][^\n]*)",
    re.DOTALL | re.IGNORECASE,
)
_INVISIBLE: Final = "\u200b\u200e\u200f\u2060\ufeff\xad\x1a"
_WORD_OR_SPACE: Final = re.compile(rf"(?P<space>\s+)|(?P<colour>\x1b\[[\d;]*m)|[^\s\x1b{_INVISIBLE}]+")


class Comment(NamedTuple):
    """`at` counts in the prose, and `offset` in the file. It is `trailing` if it ends a line of prose."""

    text: str
    at: int
    offset: int
    trailing: bool


@dataclass(frozen=True)
class Prose:
    """Character `i` of `text` is the file's `starts[i]:ends[i]`. White space is one space or line feed."""

    text: str
    starts: array[int]
    ends: array[int]

    def part(self, start: int, end: int) -> Prose:
        """A slice, on one line."""
        return Prose(self.text[start:end].replace("\n", " "), self.starts[start:end], self.ends[start:end])

    def source(self, start: int, end: int) -> tuple[int, int]:
        """The slice of the file from which a slice of the text comes."""
        return self.starts[start], self.ends[max(start, end - 1)]


def prose_of(source: str, passage: Passage) -> tuple[Prose, list[Comment]]:
    """The prose of a passage, and the comments that were taken out of it."""
    raw = _composed(_raw(source, passage))
    texts: list[str] = []
    starts, ends = array("l"), array("l")
    comments = []
    for start, end, is_comment in _stretches(raw.text):
        if is_comment:
            last = re.compile(r"[^\S\n]*(\n|$)").match(raw.text, end) is not None
            trailing = last and bool(texts) and texts[-1] != "\n"
            comments.append(Comment(raw.text[start:end], len(starts), raw.starts[start], trailing))
            continue
        for found in _WORD_OR_SPACE.finditer(raw.text, start, end):
            first, stop = found.span()
            if found["colour"]:  # as text that is copied from a terminal has
                continue
            if not found["space"]:
                texts.append(found[0])
            elif texts and not texts[-1].isspace():
                texts.append("\n" if "\n" in found[0] or "\v" in found[0] else " ")
                stop = first + 1
            else:
                continue
            starts += raw.starts[first:stop]
            ends += raw.ends[first:stop]
    return Prose("".join(texts), starts, ends), comments


def _raw(source: str, passage: Passage) -> Prose:
    texts = []
    starts, ends = array("l"), array("l")
    for start, end, shown in passage.runs:
        texts.append(source[start:end] if shown is None else shown)
        starts.extend(range(start, start + len(texts[-1])) if shown is None else [start] * len(shown))
        ends.extend(range(start + 1, start + len(texts[-1]) + 1) if shown is None else [end] * len(shown))
    return Prose("".join(texts), starts, ends)


def _composed(prose: Prose) -> Prose:
    """A letter and the accents that macOS stores after it become one character."""
    if unicodedata.is_normalized("NFC", prose.text):
        return prose
    firsts = [at for at, sign in enumerate(prose.text) if at == 0 or not unicodedata.combining(sign)]
    texts = []
    starts, ends = array("l"), array("l")
    for first, stop in pairwise([*firsts, len(prose.text)]):
        texts.append(unicodedata.normalize("NFC", prose.text[first:stop]))
        starts.extend([prose.starts[first]] * len(texts[-1]))
        ends.extend([prose.ends[stop - 1]] * len(texts[-1]))
    return Prose("".join(texts), starts, ends)


def _stretches(text: str) -> Iterator[tuple[int, int, bool]]:
    at = 0
    for found in _CODE_OR_COMMENT.finditer(text):
        if found["comment"]:
            yield at, found.start(), False
            yield *found.span(), True
            at = found.end()
    yield at, len(text), False
