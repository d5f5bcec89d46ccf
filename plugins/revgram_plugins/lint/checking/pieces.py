"""Reading a sentence: as a whole if it can be, or else clause by clause and phrase by phrase."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Final, NamedTuple

from revgram import Ambiguity, Engine, LimitExceeded, Readings, RevgramError
from revgram.plugin import locate
from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Span
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.sentences.splitting import NAMES

_EDGES: Final = " ,;:.!?–—"
_SHORTEST_AMBIGUOUS: Final = 3  # in words
_LONGEST_PHRASE: Final = 14  # a longer part that is no sentence is seldom one phrase, and each try is a parse


class Piece(NamedTuple):
    """A slice of the sentence that was read. The points count their places from its start."""

    span: Span
    tree: PlacedTree | None = None
    points: Sequence[Ambiguity] = ()


class PieceReader:
    def __init__(self, engine: Engine, conventions: Conventions) -> None:
        self._engines = {"": engine}
        self._conventions = conventions

    def engine(self, category: str = "") -> Engine:
        """The engine whose start is this category."""
        if category not in self._engines:
            self._engines[category] = self._engines[""].using(start=f"{category}[]")
        return self._engines[category]

    @cached_property
    def _cuts(self) -> list[re.Pattern[str]]:
        return [re.compile(cut, re.IGNORECASE) for cut in self._conventions.cuts]

    def piece(self, sentence: str, span: Span, readings: Readings, category: str = "") -> Piece | None:
        """None if there is no reading; raises `LimitExceeded`."""
        best = next(iter(readings), None)
        if best is None:
            return None
        return Piece(span, PlacedTree(sentence, *span, best), self.engine(category).ambiguities(readings))

    def _attempt(self, sentence: str, span: Span, category: str) -> Piece | None:
        if len(sentence[slice(*span)].split()) <= self._conventions.longest:
            with suppress(RevgramError):  # a limit; or a kind of meaning that does not cover such a phrase
                readings = self.engine(category).parse(sentence[slice(*span)])
                return self.piece(sentence, span, readings, category)
        return None

    def pieces(self, sentence: str) -> list[Piece]:
        """What can be read of a sentence that has no reading. It is cut at its strongest breaks first."""
        masked = NAMES.sub(lambda name: "X" * len(name[0]), sentence)
        found = []
        waiting: list[tuple[Span, tuple[str, ...]]] = [(_trimmed(sentence, 0, len(sentence)), ("",))]
        while waiting:
            span, failed = waiting.pop()
            is_short = len(sentence[slice(*span)].split()) <= _LONGEST_PHRASE
            phrases = self._conventions.phrases if is_short else ()
            categories = [name for name in ("", *phrases) if name not in failed]
            attempts = (self._attempt(sentence, span, category) for category in categories)
            if piece := next(filter(None, attempts), None):
                found.append(piece)
            elif parts := self._parts(masked, *span):
                waiting += [(part, ()) for part in reversed(parts)]
            else:
                found += self._fragments(sentence, *span)
        return found

    def _parts(self, text: str, start: int, end: int) -> list[Span]:
        for cut in self._cuts:
            if breaks := [found.span() for found in cut.finditer(text, start, end) if found[0]]:
                left, right = min(breaks, key=lambda span: abs(sum(span) - start - end))
                parts = _trimmed(text, start, left), _trimmed(text, right, end)
                return [(first, last) for first, last in parts if first < last]
        return []

    def _fragments(self, sentence: str, start: int, end: int) -> Iterator[Piece]:
        """The fewest phrases that cover the words. A single word is no phrase."""
        text = sentence[start:end]
        if not 1 < len(text.split()) <= 2 * _LONGEST_PHRASE:
            return
        try:
            fragments = self.engine().parse(text).fragments()
        except LimitExceeded:
            return
        places = locate(text, [token for fragment in fragments for token in fragment.tokens])
        at = 0
        for fragment in fragments:
            first, at = at, at + len(fragment.tokens)
            if fragment.tree is None or at == first:
                continue
            span = _trimmed(sentence, start + places[first][0], start + places[at - 1][1])
            words = len(sentence[slice(*span)].split())
            if words >= _SHORTEST_AMBIGUOUS:
                attempts = (self._attempt(sentence, span, name) for name in (fragment.tree.label, ""))
                yield from filter(None, [next(filter(None, attempts), None)])
            elif words > 1:
                yield Piece(span)


def _trimmed(text: str, start: int, end: int) -> Span:
    inner = text[start:end]
    return end - len(inner.lstrip(" ,;:–—")), start + len(inner.rstrip(_EDGES))
