"""Which points of ambiguity are worth a finding, and what to call them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from revgram import Ambiguity, Engine, Phrase
from revgram_plugins.editing import is_far_fetched
from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Span
from revgram_plugins.lint.conventions import PointRule


class _Place(NamedTuple):
    """Of a phrase in the text, and of its last daughter."""

    start: int
    split: int
    end: int


class Judged:
    """A point as the first rule that fits it has it: with a wider gap, another kind or a plainer question."""

    def __init__(self, engine: Engine, point: Ambiguity, rules: Sequence[PointRule]) -> None:
        self._engine = engine
        self._point = point
        self.kind: str = point.kind
        self.span: Span = point.span
        self.question = point.question
        self.gap = point.gap
        rule = next(filter(self._fits, rules), None)
        if rule is not None:
            self.kind = rule.becomes or self.kind
            self.gap += rule.gap
            if (rule.last or rule.ask) and (place := self._first_step(rule)):
                self.span = place.split if rule.last else place.start, place.end
            if rule.ask is not None:
                first, _, rest = point.text[slice(*self.span)].partition(" ")
                self.question = rule.ask.format(first=first, rest=rest)

    @cached_property
    def steps(self) -> dict[str, _Place]:
        """Those at this point that only one of the two trees takes, shortest first."""
        text, (start, end) = self._point.text, self._point.span
        ours, theirs = (_steps(PlacedTree(text, 0, reading), start, end) for reading in self._point.readings)
        found = []
        for side, steps in enumerate((ours - theirs, theirs - ours), 1):
            for place, step in steps:
                before, last = text[place.start : place.split].strip(), text[place.split : place.end]
                found.append((place.end - place.start, place, f"{step} = {before} | {last} @{side}"))
        return {step: place for _, place, step in sorted(found)}

    def divides(self, terms: Sequence[str]) -> bool:
        """Whether one of the two readings takes a defined term apart, which its definition rules out."""
        text = self._point.text
        uses = [
            use.span() for term in terms for use in re.finditer(rf"\b{re.escape(term)}", text, re.IGNORECASE)
        ]
        return any(
            (first < start < last < end) or (start < first < end < last)
            for first, last in uses
            for start, _, end in self.steps.values()
        )

    def _fits(self, rule: PointRule) -> bool:
        return (
            rule.kind in (None, self.kind)
            and re.search(rule.question, self.question) is not None
            and re.search(rule.sentence, self._point.text) is not None
            and all(any(re.search(pattern, step) for step in self.steps) for pattern in rule.steps)
            and (not rule.last or self._first_step(rule) is not None)
            and (not rule.far_fetched or is_far_fetched(self._engine, self._point))
        )

    def _first_step(self, rule: PointRule) -> _Place | None:
        for pattern in rule.steps[:1]:
            for step, place in self.steps.items():
                if re.search(pattern, step) and (not rule.last or place.end == self._point.span[1]):
                    return place
        return None


def _steps(tree: PlacedTree, start: int, end: int) -> set[tuple[_Place, str]]:
    """Those of a tree that overlap a slice of the text, as `label: Mother -> Daughters`."""
    steps = set()
    for phrase in tree.phrases:
        first, last = tree.span(phrase)
        if first < end and start < last:
            daughters = (f'"{child}"' if isinstance(child, str) else child.label for child in phrase.children)
            parts = [
                child for child in phrase.children if isinstance(child, Phrase) and child.start < child.end
            ]
            place = _Place(first, tree.span(parts[-1])[0] if parts else first, last)
            steps.add((place, f"{phrase.rule.label or ''}: {phrase.label} -> {' '.join(daughters)}"))
    return steps
