"""Best-first deduction (Knuth 1977), with the weights of predictions counted (Nederhof 2003).

An inference's *priority* is at least the score of any result that uses it: its own score, plus the best
score of the predictions that led to it. No inference has a higher priority than its premises. So if they
are made in order of priority, each item's first derivation is its best, and the forest has every result
that scores above the priority that has been reached.
"""

from __future__ import annotations

import math
from heapq import heappop, heappush
from typing import Final

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Step

ROUNDING: Final = 1e-10
"""Scores this close count as equal: sums of the same weights differ with the order of adding."""


class Inference:
    """A new item that is not made yet: the arguments of `Chart.add`, and the score that it would have."""

    __slots__ = ("end", "is_made", "left", "origin", "right", "score", "step")

    def __init__(
        self, step: Step, origin: ItemSet, end: ItemSet, left: Item | None, right: Item | None, score: float
    ) -> None:
        self.step = step
        self.origin = origin
        self.end = end
        self.left = left
        self.right = right
        self.score = score
        self.is_made = False


class Frontier:
    """Holds back what has a lower priority than `level`, which is that of all items on the agenda."""

    def __init__(self) -> None:
        self.level = math.inf
        self._heap: list[tuple[float, int, object]] = []
        self._count = 0

    def is_empty(self) -> bool:
        return not self._heap

    def holds(self, priority: float, work: object) -> bool:
        """Keep some work for later, unless its turn is now."""
        if priority >= self.level - ROUNDING:
            return False
        self.hold(priority, work)
        return True

    def hold(self, priority: float, work: object) -> None:
        self._count -= 1  # of equals the newest goes first, which finishes a result soonest
        heappush(self._heap, (-priority, self._count, work))

    def take(self) -> object:
        """The best work that was held back, whose priority becomes the level."""
        cost, _, work = heappop(self._heap)
        self.level = -cost
        return work
