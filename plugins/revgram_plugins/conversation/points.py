"""Choosing one point of difference to ask about, so that each answer about halves the readings."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import combinations
from typing import Final, Literal, NamedTuple

from revgram import Ambiguity, Reading
from revgram.plugin import locate
from revgram_plugins.conversation.differences import Analysis, Span

_MOST_ANSWERS: Final = 5
_LARGEST_SHARE: Final = 0.7


class Split(NamedTuple):
    """The readings in groups: by the word heard, by what a phrase means, or by whether it is a phrase."""

    kind: Literal["word", "meaning", "phrase"]
    span: Span
    groups: list[list[Analysis]]


def _grouped(analyses: Sequence[Analysis], key: Callable[[Analysis], Hashable]) -> list[list[Analysis]]:
    groups: dict[Hashable, list[Analysis]] = {}
    for analysis in analyses:
        groups.setdefault(key(analysis), []).append(analysis)
    return list(groups.values())


def _words(analyses: Sequence[Analysis]) -> Iterator[Split]:
    """Paths through a lattice share no places but those of a common beginning."""
    texts = [[token.casefold() for token in analysis.reading.tokens] for analysis in analyses]
    if any(text != texts[0] for text in texts):
        place = next(
            i for i in range(len(texts[0]) + 1) if any(t[i : i + 1] != texts[0][i : i + 1] for t in texts)
        )
        groups = _grouped(
            analyses, lambda analysis: "".join(analysis.reading.tokens[place : place + 1]).casefold()
        )
        yield Split("word", (place, min(place + 1, len(texts[0]))), groups)


def _phrases(analyses: Sequence[Analysis]) -> Iterator[Split]:
    """Shortest first. A phrase's meaning is a point of its own only if no part of it is ambiguous."""
    ambiguous: list[Span] = []
    spans = {span for analysis in analyses for span in analysis.by_span}
    for span in sorted(spans, key=lambda span: (span[1] - span[0], span)):
        having = [analysis for analysis in analyses if span in analysis.by_span]
        if len(having) < len(analyses):
            ambiguous.append(span)
            if span[1] - span[0] > 1:
                yield Split(
                    "phrase", span, [having, [other for other in analyses if span not in other.by_span]]
                )
        elif not any(span[0] <= start and end <= span[1] for start, end in ambiguous):
            groups = _grouped(analyses, lambda analysis: analysis.meanings[span])  # noqa: B023
            if len(groups) > 1 and all(group[0].meanings[span] is not None for group in groups):
                ambiguous.append(span)
                yield Split("meaning", span, groups)


def _awkwardness(split: Split) -> tuple[int, bool, int]:
    """Of equal splits, a meaning is the easiest to ask about, and then the longest phrase."""
    return max(map(len, split.groups)), split.kind == "phrase", split.span[0] - split.span[1]


def best_split(analyses: Sequence[Analysis]) -> Split | None:
    """The split whose largest group is smallest, unless even that one leaves most of the readings."""
    for split in _words(analyses):
        return split
    splits = (split for split in _phrases(analyses) if len(split.groups) <= _MOST_ANSWERS)
    best = min(splits, key=_awkwardness, default=None)
    return best if best and max(map(len, best.groups)) <= _LARGEST_SHARE * len(analyses) else None


def sides(point: Ambiguity, analyses: Sequence[Analysis]) -> tuple[list[Analysis], list[Analysis]]:
    """The readings that are more like the first of the point's two there, and those more like the second."""
    ours, theirs = (_traits(point, reading) for reading in point.readings)
    groups: tuple[list[Analysis], list[Analysis]] = [], []
    for analysis in analyses:
        own = _traits(point, analysis.reading)
        is_rival = analysis.reading.meaning == point.readings[1].meaning is not None
        groups[is_rival or len(own & (theirs - ours)) > len(own & (ours - theirs))].append(analysis)
    return groups


def _traits(point: Ambiguity, reading: Reading) -> set[Hashable]:
    """What a reading has at a point: the order of its symbols, its phrases, or its rules."""
    if point.kind == "scope" and reading.meaning is not None:
        return set(combinations(dict.fromkeys(re.findall(r"\w\w+", str(reading.meaning))), 2))
    offsets, (first, last) = locate(point.text, reading.tokens), point.span
    phrases = [(offsets[p.start][0], offsets[p.end - 1][1], p) for p in reading.phrases() if p.start < p.end]
    if point.kind == "word":
        return {(start, end, p.rule.mother) for start, end, p in phrases if start <= last and first <= end}
    if not all(point.marks):
        return {any((start, end) == point.span for start, end, _ in phrases)}
    # A phrase that cuts across one reading's mark speaks for the other.
    return {
        (
            mark,
            any(
                start < mark[0] < end < mark[1] or mark[0] < start < mark[1] < end
                for start, end, _ in phrases
            ),
        )
        for mark in filter(None, point.marks)
    }
