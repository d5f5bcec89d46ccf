"""Which points of ambiguity are worth a finding, and what to call them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

from revgram import Ambiguity, Phrase
from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Span
from revgram_plugins.lint.conventions import PointRule


class Judged:
    """A point as the first rule that fits it has it: with a wider gap, another kind or a plainer question."""

    def __init__(self, point: Ambiguity, rules: Sequence[PointRule]) -> None:
        self._point = point
        self.kind: str = point.kind
        self.span: Span = point.span
        self.question = point.question
        self.gap = point.gap
        rule = next(filter(self._fits, rules), None)
        if rule is not None:
            self.kind = rule.becomes or self.kind
            self.gap += rule.gap
            if rule.ask is not None:
                self._ask(rule.ask, rule.steps)

    @cached_property
    def steps(self) -> dict[str, Span]:
        """The steps at this point that only one of the two trees takes, as `label: Mother -> Daughters`."""
        text, (start, end) = self._point.text, self._point.span
        trees = [PlacedTree(text, 0, reading) for reading in self._point.readings]
        ours, theirs = ({(tree.span(phrase), _step(phrase)) for phrase in tree.phrases} for tree in trees)
        near = [(span, step) for span, step in ours ^ theirs if span[0] < end and start < span[1]]
        return {step: span for span, step in sorted(near, key=lambda pair: (pair[0][0] - pair[0][1], pair))}

    def divides(self, terms: Sequence[str]) -> bool:
        """Whether one of the two readings takes a defined term apart, which its definition rules out."""
        text = self._point.text
        uses = [
            use.span() for term in terms for use in re.finditer(rf"\b{re.escape(term)}", text, re.IGNORECASE)
        ]
        return any(
            (first < start < last < end) or (start < first < end < last)
            for first, last in uses
            for start, end in self.steps.values()
        )

    def _fits(self, rule: PointRule) -> bool:
        return (
            rule.kind in (None, self.kind)
            and re.search(rule.question, self.question) is not None
            and all(any(re.search(pattern, step) for step in self.steps) for pattern in rule.steps)
        )

    def _ask(self, question: str, patterns: Sequence[str]) -> None:
        """The words at issue become those of the first step that the rule names."""
        spans = (span for step, span in self.steps.items() if patterns and re.search(patterns[0], step))
        self.span = next(spans, self.span)
        first, _, rest = self._point.text[slice(*self.span)].partition(" ")
        self.question = question.format(first=first, rest=rest)


def _step(phrase: Phrase) -> str:
    daughters = (f'"{child}"' if isinstance(child, str) else child.label for child in phrase.children)
    return f"{phrase.rule.label or ''}: {phrase.label} -> {' '.join(daughters)}"
