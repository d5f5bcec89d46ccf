"""Right recursion in linear time (Leo 1991).

Where a phrase can only finish one rule, whose phrase can only finish another, and so on, the chart leaps to
the top of that chain. The items in between are made afterwards, and only for chains that an answer uses.
"""

from __future__ import annotations

from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step


class _Link:
    """The one step that a phrase can take, with the next link of the chain and the last."""

    __slots__ = ("above", "active", "step", "top")

    def __init__(self, active: Item, step: Step, above: _Link | None) -> None:
        self.active = active
        self.step = step
        self.above = above
        self.top: _Link = self if above is None else above.top


class Chains:
    """The deterministic chains of one chart. They are looked for only in closed item sets."""

    def __init__(self, chart: Chart) -> None:
        self._chart = chart
        self._links: dict[tuple[Lemma, ItemSet], _Link | None] = {}
        self._leaps: dict[Item, list[tuple[_Link, Item]]] = {}

    def leap(self, passive: Item) -> bool:
        """Add the item at the top of the chain that begins with this one, if there is a chain."""
        link = self._link(passive.lemma, passive.origin)
        if link is None or link.above is None:
            return False
        step, origin, end = link.top.step, link.top.active.origin, passive.end
        if step.expect & end.ahead:
            top = end.items.get((step.lemma, origin))
            if top is None:
                top = end.items[step.lemma, origin] = Item(step.lemma, origin, end, [])
                self._chart.pending += 1
                self._chart.push(top)
            self._leaps.setdefault(top, []).append((link, passive))
        return True

    def _link(self, lemma: Lemma, origin: ItemSet) -> _Link | None:
        chain: list[tuple[tuple[Lemma, ItemSet], Item, Step]] = []
        key = (lemma, origin)
        while key not in self._links:
            self._links[key] = None
            only = self._only_step(*key)
            if only is not None:
                chain.append((key, *only))
                key = (only[1].lemma, only[0].origin)
        link = self._links[key]
        for key, active, step in reversed(chain):
            link = self._links[key] = _Link(active, step, link)
        return link

    def _only_step(self, lemma: Lemma, origin: ItemSet) -> tuple[Item, Step] | None:
        only = None
        for active in (*origin.waiting.get(lemma.symbol, ()), origin.corner):
            assert active is not None
            steps = active.lemma.steps.get(lemma)
            for step in self._chart.steps(active.lemma, lemma) if steps is None else steps:
                if step.mothers & active.origin.wanted:
                    if only is not None or not step.lemma.passive:
                        return None
                    only = (active, step)
        return only

    def restore(self, answers: list[Item]) -> None:
        """Make the items that were leapt over, under these answers."""
        seen = set(answers)
        todo = list(answers)
        while todo and self._leaps:
            item = todo.pop()
            for link, bottom in self._leaps.pop(item, ()):
                _climb(link, bottom)
            for _, left, right in item.edges:
                for child in (left, right):
                    if child is not None and child not in seen:
                        seen.add(child)
                        todo.append(child)


def _climb(link: _Link | None, below: Item) -> None:
    """Follow a chain up to an item that exists already: that one has its own way to the top."""
    end = below.end
    while link is not None:
        edge = (link.step, link.active, below)
        key = (link.step.lemma, link.active.origin)
        if key in end.items:
            end.items[key].edges.append(edge)
            return
        below = end.items[key] = Item(link.step.lemma, link.active.origin, end, [edge])
        link = link.above
