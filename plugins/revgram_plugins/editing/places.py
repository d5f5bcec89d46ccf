"""Where the two readings of a point part."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from revgram import Ambiguity, Phrase, Reading
from revgram.plugin import locate

Span: TypeAlias = tuple[int, int]


def brackets(text: str, reading: Reading) -> set[Span]:
    """The slices of the text that are phrases, which can be compared even if the tokens differ."""
    offsets = locate(text, reading.tokens)
    return {_slice(offsets, phrase) for phrase in reading.phrases() if phrase.start < phrase.end}


def _slice(offsets: Sequence[Span], phrase: Phrase) -> Span:
    return offsets[phrase.start][0], offsets[phrase.end - 1][1]


def crosses(one: Span, other: Span) -> bool:
    return one[0] < other[0] < one[1] < other[1] or other[0] < one[0] < other[1] < one[1]


class Dispute:
    """A point in the tokens of one of its readings.

    At a pivot, a phrase of one reading ends inside a phrase of the other. In "log the attempts in time",
    it is after "attempts". The disputed phrases are those of this reading that cross there.
    """

    def __init__(self, point: Ambiguity, side: int) -> None:
        self.offsets = locate(point.text, point.readings[side].tokens)
        ours, theirs = (brackets(point.text, point.readings[each]) for each in (side, 1 - side))
        crossings = list(_crossings(ours - theirs, theirs - ours))
        # Two readings can part at several places, of which the point asks about one.
        asked = {pivot for _, pivot, whole in crossings if whole == point.span}
        pivots = asked or {pivot for _, pivot, _ in crossings}
        disputed = {span for span, pivot, _ in crossings if pivot in pivots} if asked else ours - theirs
        self.pivots = {place + 1 for place, (_, end) in enumerate(self.offsets) if end in pivots}
        self.phrases = {
            (phrase.start, phrase.end)
            for phrase in point.readings[side].phrases()
            if phrase.start < phrase.end and _slice(self.offsets, phrase) in disputed
        }
        first, last = point.span
        self.tokens = range(
            sum(end <= first for _, end in self.offsets), sum(start < last for start, _ in self.offsets)
        )


def _crossings(ours: set[Span], theirs: set[Span]) -> Iterator[tuple[Span, int, Span]]:
    """Our phrase, the pivot, and all that the two phrases cover."""
    for one in ours:
        for other in theirs:
            if crosses(one, other):
                yield one, min(one[1], other[1]), (min(one[0], other[0]), max(one[1], other[1]))
