"""From a sentence's new wording to the least change in the file's text.

The old and the new words are aligned. A word that stays, or only moves, takes along the markup that opens
before it and closes after it, and the line break in front of it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Final, NamedTuple

from revgram_plugins.lint.sentences.outline import Placed
from revgram_plugins.lint.sentences.prose import Prose
from revgram_plugins.lint.sentences.splitting import NAMES

_TOKEN: Final = re.compile(rf"{NAMES.pattern}|\w+(?:['’.-]\w+)*|\S")
_OPENING: Final = re.compile(r"(?:[*_\[]|<\w+>)+$")
_CLOSING: Final = re.compile(r"(?:[*_]|\]\([^()]*\)|\](?:\[[^\]]*\])?|</\w+>)+")


class Change(NamedTuple):
    """Put `text` in place of a slice of the file's text."""

    start: int
    end: int
    text: str

    def applied(self, source: str) -> str:
        return source[: self.start] + self.text + source[self.end :]


@dataclass
class _Word:
    shown: str
    written: str
    space: str = ""
    opening: str = ""
    closing: str = ""


def change_for(source: str, sentence: Placed, wording: str) -> Change:
    """It may be wrong where markup crosses the words that move; `rewriting` checks for that."""
    old, start, end = _old_words(source, sentence.prose)
    new = [
        _Word(found[0], found[0], " " * wording[: found.start()].endswith(" "))
        for found in _TOKEN.finditer(wording)
    ]
    text = "".join(word.space + word.opening + word.written + word.closing for word in _aligned(old, new))
    if (enclose := sentence.passage.enclose) is not None:
        first, last = sentence.passage.runs[0].start, sentence.passage.runs[-1].end
        start, end, text = first, last, enclose(source[first:start] + text + source[end:last])
    before = source[start:end]
    same = _alike(before, text)
    tail = _alike(before[same:][::-1], text[same:][::-1])
    return Change(start + same, end - tail, text[same : len(text) - tail])


def _alike(one: str, other: str) -> int:
    """The length of their common beginning."""
    differences = (at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differences, min(len(one), len(other)))


def _old_words(source: str, prose: Prose) -> tuple[list[_Word], int, int]:
    """The words as they are written, and the slice of the file that they make up."""
    tokens = list(_TOKEN.finditer(prose.text))
    words = [_Word(token[0], source[slice(*prose.source(*token.span()))]) for token in tokens]
    for (left, word), (right, following) in pairwise(zip(tokens, words, strict=True)):
        start, end = prose.ends[left.end() - 1], prose.starts[right.start()]
        if right.start() > left.end():
            middle = prose.starts[left.end()]
            space = re.match(r"(?:\\|<br ?/?>|&\w+;)?[\s>]*", source[middle:end])
            following.space = space[0] if space else ""
        else:
            middle = start if right[0][0].isalnum() and not left[0][-1].isalnum() else end
        word.closing, following.opening = source[start:middle], source[middle + len(following.space) : end]
    start, end = prose.source(0, len(prose.text))
    # Markup at either end belongs to the sentence if its other half is inside.
    marks = [side for word in words for side, mark in enumerate((word.opening, word.closing)) if mark.strip()]
    if marks and marks[0] and (opening := _OPENING.search(source, max(0, start - 20), start)):
        words[0].opening, start = opening[0], opening.start()
    if marks and not marks[-1] and (closing := _CLOSING.match(source, end)):
        words[-1].closing, end = closing[0], closing.end()
    return words, start, end


def _aligned(old: Sequence[_Word], new: list[_Word]) -> list[_Word]:
    """The new words, written as the old ones were."""
    left: list[object] = [word.shown.casefold() for word in old]
    right: list[object] = [word.shown.casefold() for word in new]
    origins: dict[int, int] = {}
    while (block := SequenceMatcher(None, left, right, autojunk=False).find_longest_match()).size:
        for step in range(block.size):
            origins[block.b + step] = block.a + step
            left[block.a + step], right[block.b + step] = 0, 1
    spelt = {word.shown: word.written for word in old}
    for place, word in enumerate(new):
        if place not in origins:
            word.written = spelt.get(word.shown, word.shown)
            continue
        origin = old[origins[place]]
        written = origin.written if word.shown == origin.shown else word.shown
        new[place] = replace(origin, written=written, space=word.space and (origin.space or " "))
    places = {origin: place for place, origin in origins.items()}
    for index, word in enumerate(old):
        if index not in places and new:  # its markup goes to the words that take its place
            first = next((places[i] + 1 for i in range(index - 1, -1, -1) if i in places), 0)
            last = next((place for place in range(first, len(new)) if place in origins), len(new)) - 1
            heir = new[min(first, len(new) - 1)]
            heir.opening += word.opening
            heir.space = heir.space and max(
                heir.space, word.space, key=lambda space: space != " " * len(space)
            )
            new[max(last, 0)].closing += word.closing
    return new
