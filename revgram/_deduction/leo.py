"""Right recursion in linear time (Leo 1991).

Where a phrase can only finish one rule, whose phrase can only finish another, and so on, the chart leaps to
the top of that chain, which is Leo's deterministic reduction path. A `Link` is his transitive item.
The items in between are made afterwards, and only for chains that an answer uses.
"""

from __future__ import annotations

from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, ItemSet, Link
from revgram._deduction.lemmas import Lemma, Step


def leap(chart: Chart, passive: Item) -> bool:
    """Add the item at the top of the chain that begins with this one, if there is a chain."""
    link = _link(chart, passive.lemma, passive.origin)
    if link is None or link.last is None:
        return False
    step, origin, end = link.last.step, link.last.active.origin, passive.end
    if step.expect & end.ahead:
        top = end.items.get((step.lemma, origin))
        if top is None:
            top = end.items[step.lemma, origin] = Item(step.lemma, origin, end, [])
            end.leaps[top] = [(link, passive)]
            chart.enqueue(top)
        else:
            end.leaps.setdefault(top, []).append((link, passive))
    return True


def _link(chart: Chart, lemma: Lemma, origin: ItemSet) -> Link | None:
    """The item set must be closed, or another step might still turn up."""
    chain: list[tuple[Lemma, ItemSet, Item, Step]] = []
    while lemma not in origin.links:
        origin.links[lemma] = None
        only = _only_step(chart, lemma, origin)
        if only is not None:
            active, step = only
            chain.append((lemma, origin, active, step))
            lemma, origin = step.lemma, active.origin
    link = origin.links[lemma]
    for lemma, origin, active, step in reversed(chain):
        link = origin.links[lemma] = Link(active, step, link)
    return link


def _only_step(chart: Chart, lemma: Lemma, origin: ItemSet) -> tuple[Item, Step] | None:
    assert origin.corner is not None
    only: tuple[Item, Step] | None = None
    for active in [*origin.waiting.get(lemma.symbol, []), origin.corner]:
        steps = active.lemma.steps.get(lemma)
        for step in chart.steps(active.lemma, lemma) if steps is None else steps:
            if step.mothers & active.origin.wanted:
                if only is not None or not step.lemma.passive:
                    return None
                only = (active, step)
    return only


def restore(answers: list[Item]) -> None:
    """Make the items that were leapt over, under these answers."""
    seen = set(answers)
    todo = list(answers)
    while todo:
        item = todo.pop()
        for link, bottom in item.end.leaps.pop(item, []):
            _climb(link, bottom)
        for _, left, right in item.edges:
            for child in (left, right):
                if child is not None and child not in seen:
                    seen.add(child)
                    todo.append(child)


def _climb(link: Link | None, below: Item) -> None:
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
