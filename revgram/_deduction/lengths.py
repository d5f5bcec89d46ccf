"""Keeping generation fair when its chart has no end.

Once a chart is larger than its input explains, items of many words are set aside. Each round takes up the
shortest of them, after which all wordings up to a known length are in the forest.
"""

from __future__ import annotations

import math
from collections.abc import Callable

from revgram._deduction.chart import Chart
from revgram._deduction.items import Edge, Item
from revgram._grammar.productions import WORD_SIZE


class LengthBound:
    """Stands between a chart and its agenda."""

    def __init__(self, chart: Chart, free_items: int) -> None:
        self._chart = chart
        self._push = chart.push
        self._free_items = free_items
        self._bound = -1
        self._lengths: dict[Item, int] = {}
        self._aside: list[Item] = []
        chart.push = self._offer

    def detach(self) -> Callable[[Item], None]:
        """The agenda's own `push`."""
        del self._chart
        return self._push

    def _offer(self, item: Item) -> None:
        self._free_items -= 1
        if self._free_items >= 0 or (self._bound >= 0 and self._measure(item) <= self._bound):
            self._push(item)
        else:
            self._chart.pending -= 1
            self._aside.append(item)

    def _length(self, edge: Edge) -> int:
        step, left, right = edge
        own = step.production.size // WORD_SIZE if step.production else 0
        return own + sum(self._lengths.get(child, 0) for child in (left, right) if child is not None)

    def _measure(self, item: Item) -> int:
        length = self._lengths[item] = self._length(item.edges[0])
        return length

    def covered(self) -> float:
        """The length up to which the forest has every wording, when the agenda is empty."""
        if not self._aside:
            return math.inf
        items = [item for end in self._chart.ends for item in end.items.values()]
        for item in items:
            if item not in self._lengths:
                self._measure(item)
        # An item's first derivation need not be its shortest.
        shortened = True
        while shortened:
            shortened = False
            for item in items:
                self._chart.budget.spend(len(item.edges))
                shortest = min(map(self._length, item.edges))
                if shortest < self._lengths[item]:
                    self._lengths[item], shortened = shortest, True
        return min(self._lengths[item] for item in self._aside) - 1

    def relax(self) -> None:
        """Put the shortest items back on the agenda. Call `covered` first."""
        self._bound = max(min(self._lengths[item] for item in self._aside), self._bound + self._bound // 4)
        aside, self._aside = self._aside, []
        for item in aside:
            if self._lengths[item] <= self._bound:
                self._chart.pending += 1
                self._push(item)
            else:
                self._aside.append(item)
