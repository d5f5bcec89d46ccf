"""Where the readings of one sentence differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import TypeAlias

from revgram import Engine, Meaning, Phrase, Reading

Span: TypeAlias = tuple[int, int]


class Analysis:
    """A reading, with its phrases by place."""

    def __init__(self, engine: Engine, reading: Reading) -> None:
        self.reading = reading
        self._engine = engine

    @cached_property
    def phrases(self) -> list[Phrase]:
        return self.reading.phrases()

    @cached_property
    def by_span(self) -> dict[Span, Phrase]:
        """The topmost phrase at each place that has words."""
        return {(phrase.start, phrase.end): phrase for phrase in self.phrases if phrase.start < phrase.end}

    @cached_property
    def meanings(self) -> dict[Span, Meaning | None]:
        return {span: self._engine.meaning_of(phrase) for span, phrase in self.by_span.items()}

    @cached_property
    def steps(self) -> dict[Hashable, Phrase]:
        """Each phrase under what it does: its rule, and the places of its daughters."""
        return {
            (
                p.rule.mother,
                p.rule.daughters,
                p.start,
                *(c.end for c in p.children if isinstance(c, Phrase)),
            ): p
            for p in self.phrases
        }


def partings(analyses: Sequence[Analysis]) -> list[list[Phrase]]:
    """For each reading, the phrases that some other reading does not make in that way.

    Readings with one and the same tree, such as two scopes, part at its top.
    """
    counts = Counter(step for analysis in analyses for step in analysis.steps)
    return [
        [phrase for step, phrase in analysis.steps.items() if counts[step] < len(analyses)]
        or (analysis.phrases[-1:] if len(analyses) > 1 else [])
        for analysis in analyses
    ]


def innermost(spans: Sequence[Span]) -> tuple[Span, ...]:
    """Of the spans of one tree that have words, those that contain no other, from left to right."""
    kept: list[Span] = []
    for start, end in sorted(set(spans), key=lambda span: (span[1], -span[0])):
        if start < end and (not kept or kept[-1][1] <= start):
            kept.append((start, end))
    return tuple(kept)
