"""Reading a sentence: as a whole if it can be, or else clause by clause and phrase by phrase."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Final, NamedTuple

from revgram import Ambiguity, Engine, LimitExceeded, Readings, RevgramError
from revgram.plugin import locate
from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Span
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.sentences.splitting import NAMES

_EDGES: Final = " ,;:.!?–—"
_SHORTEST_AMBIGUOUS: Final = 3  # in words
_LONGEST_IN_FRAGMENTS: Final = 25  # in words; finding them costs many times as much as a parse


class Piece(NamedTuple):
    """A slice of the sentence that was read. Its points count their places from `tree.start`."""

    span: Span
    tree: PlacedTree | None = None
    points: Sequence[Ambiguity] = ()


class PieceReader:
    def __init__(self, engine: Engine, conventions: Conventions) -> None:
        self.engine = engine
        self._conventions = conventions
        self._cuts = [re.compile(cut, re.IGNORECASE) for cut in conventions.cuts]

    def piece(self, text: str, span: Span, readings: Readings, engine: Engine | None = None) -> Piece | None:
        """For the readings of a text that ends as the slice does; None if there are none."""
        best = next(iter(readings), None)
        if best is None:
            return None
        tree = PlacedTree(text, span[1] - len(text), best)
        return Piece(span, tree, (engine or self.engine).ambiguities(readings))

    def pieces(self, sentence: str) -> list[Piece]:
        """What can be read of a sentence that has no reading. It is cut at its strongest breaks first."""
        masked = NAMES.sub(lambda name: "X" * len(name[0]), sentence)
        leads = self._conventions.leads
        found = []
        waiting = [(_trimmed(sentence, 0, len(sentence)), leads)]
        while waiting:
            span, tries = waiting.pop()
            if piece := self._first(sentence, span, tries):
                found.append(piece)
            elif parts := self._halves(masked, *span):
                waiting += [(part, ("", *leads)) for part in reversed(parts)]
            else:
                found += self._fragments(sentence, *span)
        return found

    def _first(
        self, sentence: str, span: Span, leads: Iterable[str], start: str | None = None
    ) -> Piece | None:
        """The slice as a sentence after the first lead that makes it one, or as a phrase of a category."""
        words = sentence[slice(*span)]
        for lead in leads if len(words.split()) <= self._conventions.longest else ():
            with suppress(RevgramError):  # a limit; or a kind of meaning that does not cover such a phrase
                engine = self.engine if start is None else self.engine.using(start=f"{start}[]")
                if piece := self.piece(lead + words, span, engine.parse(lead + words), engine):
                    return piece
        return None

    def _halves(self, text: str, start: int, end: int) -> list[Span]:
        for cut in self._cuts:
            if breaks := [found.span() for found in cut.finditer(text, start, end) if found[0]]:
                left, right = min(breaks, key=lambda span: abs(sum(span) - start - end))
                parts = _trimmed(text, start, left), _trimmed(text, right, end)
                return [(first, last) for first, last in parts if first < last]
        return []

    def _fragments(self, sentence: str, start: int, end: int) -> Iterator[Piece]:
        """The fewest phrases that cover the words. A single word is no phrase."""
        text = sentence[start:end]
        if not 1 < len(text.split()) <= _LONGEST_IN_FRAGMENTS:
            return
        try:
            fragments = self.engine.parse(text).fragments()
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
                piece = self._first(sentence, span, ("", *self._conventions.leads))
                yield from filter(None, [piece or self._first(sentence, span, [""], fragment.tree.label)])
            elif words > 1:
                yield Piece(span)


def _trimmed(text: str, start: int, end: int) -> Span:
    inner = text[start:end]
    return end - len(inner.lstrip(" ,;:–—")), start + len(inner.rstrip(_EDGES))
