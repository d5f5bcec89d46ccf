"""The orders in which items can be taken up."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import Final, TypeAlias

from revgram.plugin import Agenda, Item, hookimpl

_INHIBITION: Final = math.log(0.9)
_SEEDS: Final = 3

_Entry: TypeAlias = tuple[float, int, Item]
"""What a heap holds: the lack of priority, the age, and the item."""


class DepthFirst:
    """The newest item first."""

    def __init__(self, seed: int) -> None:
        items: list[Item] = []
        self.push, self.pop = items.append, items.pop


class BreadthFirst:
    """The oldest item first."""

    def __init__(self, seed: int) -> None:
        items: deque[Item] = deque()
        self.push, self.pop = items.append, items.popleft


class RandomOrder:
    """Any item, by the engine's seed."""

    def __init__(self, seed: int) -> None:
        self._random = Random(seed)
        self._items: list[Item] = []

    def push(self, item: Item) -> None:
        self._items.append(item)

    def pop(self) -> Item:
        items, place = self._items, self._random.randrange(len(self._items))
        items[place], items[-1] = items[-1], items[place]
        return items.pop()


class BestFirst(DepthFirst):
    """Only the items that could lead to the best result, and of those the newest. It stops at each result."""

    best_first = True


def _value(item: Item) -> float:
    """The score for each step of the input, so that long items can compete with short ones."""
    start, end = item.span or (0, 1)
    return item.score / max(1, end - start)


class Focus:
    """SRI's priority with focus (Walker et al. 1975, section III.F).

    The phrases last taken up are in focus. An item that would replace one loses a tenth of its priority. If
    it comes up even so, that phrase leaves the focus.
    """

    whole_chart = True

    def __init__(self, seed: int) -> None:
        self._heap: list[_Entry] = []
        self._ages = count()
        self._focus: list[tuple[int, int]] = []  # in order, and none overlaps another
        self._immune: set[Item] = set()

    def push(self, item: Item) -> None:
        heappush(self._heap, (-_value(item), -next(self._ages), item))

    def pop(self) -> Item:
        focus = self._focus
        while True:
            lack, age, item = heappop(self._heap)
            start, end = item.span or (0, 0)
            if start == end:
                return item
            first = bisect_right(focus, start, key=lambda span: span[1])
            last = bisect_left(focus, end, key=lambda span: span[0])
            conflict = first < last and (focus[first][0] < start or focus[last - 1][1] > end)
            if conflict and item not in self._immune:
                self._immune.add(item)
                heappush(self._heap, (lack - _INHIBITION, age, item))
                continue
            if item.passive:
                focus[first:last] = [(start, end)]
            elif conflict:
                focus[first:last] = [span for span in focus[first:last] if start <= span[0] < span[1] <= end]
            return item


class Islands:
    """Begins at the best-scored words, and grows outwards by the best word that touches an island.

    All that can be built from the words so far comes before the next word.
    """

    whole_chart = True

    def __init__(self, seed: int) -> None:
        self._ages = count()
        self._built: list[_Entry] = []
        self._words: list[_Entry] = []
        self._shore: list[_Entry] = []
        self._touching: dict[tuple[str, int], list[_Entry]] = {}
        self._taken: set[Item] = set()

    def push(self, item: Item) -> None:
        entry = (-_value(item), next(self._ages), item)
        start, end = item.span or (0, 0)
        if self._taken or start == end:  # the words are the items that cover something before any is taken
            heappush(self._built, entry)
        else:
            heappush(self._words, entry)
            self._touching.setdefault(("from", start), []).append(entry)
            self._touching.setdefault(("to", end), []).append(entry)

    def pop(self) -> Item:
        if self._built:
            return heappop(self._built)[-1]
        while True:
            word = heappop(self._shore if self._shore and len(self._taken) >= _SEEDS else self._words)[-1]
            if word not in self._taken:
                self._taken.add(word)
                start, end = word.span or (0, 0)
                for entry in self._touching.pop(("to", start), []) + self._touching.pop(("from", end), []):
                    heappush(self._shore, entry)
                return word


@hookimpl
def revgram_agendas() -> dict[str, Callable[[int], Agenda]]:
    return {
        "depth-first": DepthFirst,
        "breadth-first": BreadthFirst,
        "random": RandomOrder,
        "best-first": BestFirst,
        "focus": Focus,
        "islands": Islands,
    }
