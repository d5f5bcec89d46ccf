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
    it is after "attempts". The disputed phrases are those of this reading that cross there. For a scope, the
    pivot is before the words that have the wider scope in this reading.
    """

    def __init__(self, point: Ambiguity, side: int) -> None:
        self.offsets = locate(point.text, point.readings[side].tokens)
        ours, theirs = (brackets(point.text, point.readings[each]) for each in (side, 1 - side))
        disputed, self.pivots = ours - theirs, set[int]()
        mark, other = point.marks[side], point.marks[1 - side]
        if point.kind == "scope":
            self.pivots = {
                place for place, (start, _) in enumerate(self.offsets) if mark and start == mark[0]
            }
        else:
            crossings = set(_crossings(disputed, theirs - ours))
            if mark and other:  # two readings can part at several places, of which the point asks about one
                crossings = {(span, pivot) for span, pivot in crossings if pivot == min(mark[1], other[1])}
                disputed = {span for span, _ in crossings}
            ends = {pivot for _, pivot in crossings}
            self.pivots = {place + 1 for place, (_, end) in enumerate(self.offsets) if end in ends}
        self.phrases = {
            (phrase.start, phrase.end)
            for phrase in point.readings[side].phrases()
            if phrase.start < phrase.end and _slice(self.offsets, phrase) in disputed
        }
        first, last = point.span
        self.tokens = range(
            sum(end <= first for _, end in self.offsets), sum(start < last for start, _ in self.offsets)
        )


def _crossings(ours: set[Span], theirs: set[Span]) -> Iterator[tuple[Span, int]]:
    """Each of our phrases that crosses one of theirs, with the pivot."""
    return ((one, min(one[1], other[1])) for one in ours for other in theirs if crosses(one, other))
