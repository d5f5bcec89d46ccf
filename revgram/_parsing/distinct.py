"""The distinct readings of a forest, best first."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from heapq import heappop, heappush
from itertools import chain, count, islice
from typing import Final

from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation
from revgram._forest.paths import Shapes
from revgram._parsing.exclusions import Candidates
from revgram._search.parsing import ParseForest
from revgram._search.results import Meaning, Reading
from revgram._search.setup import Setup

ROUNDING: Final = 1e-9
"""Scores that differ by less are equal: they are the same weights, added in another order."""


class Margin:
    """Tells which scores are close enough to the best so far. It has `pruned` once one was not."""

    def __init__(self, width: float | None) -> None:
        self._width = math.inf if width is None else width + ROUNDING
        self._floor = -math.inf
        self.pruned = False

    def allows(self, score: float) -> bool:
        self.pruned = self.pruned or score < self._floor
        return not score < self._floor

    def note(self, score: float) -> None:
        self._floor = max(self._floor, score - self._width)


def each_tree(forest: ParseForest, shapes: Shapes | None, budget: Budget) -> Iterator[Derivation]:
    seen: set[int] = set()
    for derivation in forest.derivations(budget, shapes):
        if shapes is None:
            yield derivation
        elif (shape := shapes.value(derivation)) not in seen:
            seen.add(shape)
            yield derivation


def each_reading(
    setup: Setup, forest: ParseForest, shapes: Shapes | None, budget: Budget, margin: Margin
) -> Iterator[Reading]:
    """Each meaning once, with its best derivation. A derivation beyond the margin is never interpreted."""
    meanings = forest.meanings()
    if not setup.start.has_meanings:
        for derivation in each_tree(forest, shapes, budget):
            if not margin.allows(derivation.score):
                return
            margin.note(derivation.score)
            yield Reading(derivation, meanings, None)
        return

    candidates = Candidates(setup, forest, meanings, budget)

    def interpret(derivation: Derivation) -> Iterator[tuple[Meaning, float]]:
        found = setup.scored_meanings(meanings.value(derivation)[0])
        first = list(islice(found, 1))
        candidates.note(derivation, bool(first))
        return chain(first, found)

    seen: set[Meaning] = set()
    for derivation, meaning, weight in _merged(candidates, interpret, margin):
        budget.spend()
        if meaning not in seen:
            seen.add(meaning)
            margin.note(derivation.score + weight)
            yield Reading(derivation, meanings, meaning, weight)


def _merged(
    derivations: Iterable[Derivation],
    interpret: Callable[[Derivation], Iterator[tuple[Meaning, float]]],
    margin: Margin,
) -> Iterator[tuple[Derivation, Meaning, float]]:
    """The meanings of all derivations in one order. An unlikely one waits until no derivation can beat it."""
    waiting: list[tuple[float, int, Derivation, Meaning, float, Iterator[tuple[Meaning, float]]]] = []
    serials = count()

    def wait(derivation: Derivation, rest: Iterator[tuple[Meaning, float]], serial: int) -> None:
        if (found := next(rest, None)) is not None:
            heappush(waiting, (-derivation.score - found[1], serial, derivation, *found, rest))

    def down_to(score: float) -> Iterator[tuple[Derivation, Meaning, float]]:
        while waiting and -waiting[0][0] >= score and margin.allows(-waiting[0][0]):
            _, serial, derivation, meaning, weight, rest = heappop(waiting)
            yield derivation, meaning, weight
            wait(derivation, rest, serial)

    for derivation in derivations:
        yield from down_to(derivation.score)
        if not margin.allows(derivation.score):
            break
        wait(derivation, interpret(derivation), next(serials))
        yield from down_to(derivation.score)
    yield from down_to(-math.inf)
