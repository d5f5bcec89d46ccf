"""Ranking by another way of combining scores than their sum."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Any, Final, TypeAlias

from revgram._deduction.items import Item
from revgram._deduction.limits import Budget
from revgram._forest.counting import count_trees
from revgram._forest.derivation import Derivation, Fold
from revgram._forest.ranking import Ranking

_Tally: TypeAlias = tuple[Any, ...]

Scoring: TypeAlias = Callable[[Sequence[float], Sequence[_Tally]], _Tally]
"""Combines a phrase's own log weights, those of its rule and its words, with what it gave for the daughters.

It gives a tuple: the phrase's score, and then whatever the mother needs to know.
"""

_MOST_SORTED: Final = 2000
_BATCH: Final = 100


def sum_of_logs(own: Sequence[float], daughters: Sequence[_Tally]) -> _Tally:
    """The default scoring, which the search follows exactly and lazily at any size."""
    return (sum(own) + sum(daughter[0] for daughter in daughters),)


class Rescored(Fold[Derivation]):
    """Copies of derivations, in which each phrase has the score that a scoring gives it."""

    def __init__(self, scoring: Scoring) -> None:
        super().__init__()
        self._scoring = scoring
        self._parts: dict[Derivation | None, tuple[tuple[float, ...], tuple[_Tally, ...]]] = {None: ((), ())}
        self._tallies: dict[Derivation, _Tally] = {}

    def combine(
        self, derivation: Derivation, left: Derivation | None, right: Derivation | None
    ) -> Derivation:
        copy = Derivation(derivation.item, (derivation.step, None, None), left, right)
        own, daughters = self._parts[left]
        own += (derivation.word_score,)
        daughters += () if right is None else (self._tallies[right],)
        production = derivation.step.production
        if production is None:
            self._parts[copy] = own, daughters
            return copy
        weights = [score for score in (production.score, *own) if score]
        unchanged = not production.symbol and not weights  # the answer rule is no phrase of the grammar
        tally = self._tallies[copy] = daughters[0] if unchanged else self._scoring(weights, daughters)
        copy.score = tally[0]
        return copy


def can_sort(roots: Sequence[Item]) -> bool:
    """A scoring need not be monotone, so its order is exact only if all derivations can be listed."""
    return count_trees(roots) <= _MOST_SORTED


def ranked(
    scoring: Scoring | None,
    roots: Sequence[Item],
    budget: Budget,
    distinct: Fold[Any] | None = None,
    max_length: float = math.inf,
    accept: Callable[[Derivation], bool] | None = None,
) -> Iterator[Derivation]:
    """As `Ranking`, but values may repeat. A large forest is taken by the sum, and sorted in batches."""
    if scoring is None:
        return iter(Ranking(roots, budget, distinct, max_length, accept))
    whole = can_sort(roots)
    derivations = iter(Ranking(roots, budget, None if whole else distinct, max_length, accept))
    return _sorted(map(Rescored(scoring).value, derivations), _MOST_SORTED if whole else _BATCH)


def _sorted(derivations: Iterator[Derivation], size: int) -> Iterator[Derivation]:
    while batch := list(islice(derivations, size)):
        yield from sorted(batch, key=lambda derivation: -derivation.score)  # the sum settles ties
