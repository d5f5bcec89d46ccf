"""Keeping generation fair when its chart has no end.

This is iterative deepening by length. A chart first gets some *free steps*, in proportion to its input, in
which most charts finish. After those, new items of many words are set aside. Each further round takes up the
shortest of them, after which all wordings up to a known length are in the forest.
"""

from __future__ import annotations

import math

from revgram._deduction.items import Edge, Item, ItemSet
from revgram._deduction.limits import Budget
from revgram._grammar.productions import WORD_SIZE


class LengthBound:
    """Stands between a chart and its agenda. For the first `free_steps`, all up to `max_length` pass."""

    def __init__(self, budget: Budget, free_steps: int, max_length: float) -> None:
        self._budget = budget
        self._free_until = budget.steps + free_steps
        self._max_length = max_length
        self._bound = -1
        self._lengths: dict[Item, int] = {}
        self._aside: list[Item] = []

    def passes(self, item: Item) -> bool:
        """Whether a new item goes on the agenda now. If not, it is set aside."""
        if self._bound >= 0:
            if self._measure(item) <= self._bound:
                return True
        elif self._budget.steps < self._free_until and (
            self._max_length == math.inf or self._measure(item) <= self._max_length
        ):
            return True
        self._aside.append(item)
        return False

    def has_set_aside(self) -> bool:
        return bool(self._aside)

    def end_free_steps(self) -> None:
        self._free_until = 0

    def _length(self, edge: Edge) -> int:
        step, left, right = edge
        length = step.production.size // WORD_SIZE if step.production else 0
        return (
            length
            + (self._lengths.get(left, 0) if left else 0)
            + (self._lengths.get(right, 0) if right else 0)
        )

    def _measure(self, item: Item) -> int:
        length = self._lengths[item] = self._length(item.edges[0])
        return length

    def covered(self, end: ItemSet) -> float:
        """The length up to which the items that end here have every wording, when the agenda is empty."""
        if not self._aside:
            return math.inf
        items = list(end.items.values())
        for item in items:
            if item not in self._lengths:
                self._measure(item)
        # An item's first derivation need not be its shortest.
        shortened = True
        while shortened:
            shortened = False
            for item in items:
                self._budget.spend(1 + len(item.edges) // 4)
                shortest = min([self._length(edge) for edge in item.edges])
                if shortest < self._lengths[item]:
                    self._lengths[item], shortened = shortest, True
        return float(self._shortest_aside() - 1)

    def readmit(self, end: ItemSet) -> list[Item]:
        """While steps are free, give back what was too long at first but has a shorter derivation by now."""
        if not self._aside or self._bound >= 0 or self._budget.steps >= self._free_until:
            return []
        self.covered(end)
        return self._take(self._max_length)

    def _shortest_aside(self) -> int:
        return min([self._lengths[item] for item in self._aside])

    def relax(self) -> list[Item]:
        """Raise the bound, and give back the items that pass it now. Call `covered` first."""
        self._bound = max(self._shortest_aside(), self._bound + self._bound // 4)
        return self._take(self._bound)

    def _take(self, longest: float) -> list[Item]:
        passing = [item for item in self._aside if self._lengths[item] <= longest]
        self._aside = [item for item in self._aside if self._lengths[item] > longest]
        return passing
