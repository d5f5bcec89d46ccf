"""The orders in which items can be taken up."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count
from random import Random

from revgram.plugin import Agenda, Item, hookimpl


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


class BestFirst:
    """The item with the highest score, and the oldest of those."""

    def __init__(self, seed: int) -> None:
        self._heap: list[tuple[float, int, Item]] = []
        self._ages = count()

    def push(self, item: Item) -> None:
        heappush(self._heap, (-item.score, next(self._ages), item))

    def pop(self) -> Item:
        return heappop(self._heap)[-1]


@hookimpl
def revgram_agendas() -> dict[str, Callable[[int], Agenda]]:
    return {
        "depth-first": DepthFirst,
        "breadth-first": BreadthFirst,
        "random": RandomOrder,
        "best-first": BestFirst,
    }
