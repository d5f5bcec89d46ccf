"""The best way to depart from one derivation at each edge of its forest, by inside and outside scores.

An item's inside score is that of its best derivation, and its outside score that of the best rest of a
sentence round it. Their sum at an edge is the score of the best derivation that uses the edge. Here the
items of a `base` derivation keep what they have in it, below and above, so a departure changes one region.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Final, NamedTuple

from revgram._deduction.items import Edge, Item, children
from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation
from revgram._grammar.graphs import components

_NOVELTY: Final = 1e-7  # charged for each new edge, so that of equal departures the smallest is taken
_SLACK: Final = 1e-3  # more than such charges can add up to


class _Context(NamedTuple):
    """The edge in which an item is a child, on the way up to a root."""

    mother: Item
    edge: Edge
    is_left: bool


class Departures:
    """The derivations that differ from `base` in one region, and score at least `floor`."""

    def __init__(self, roots: Sequence[Item], base: Derivation, floor: float, budget: Budget) -> None:
        self._roots = roots
        self._floor = floor - _SLACK
        self._budget = budget
        self._base = base
        self._derivations: dict[Item, Derivation] = {}
        self._inside: dict[Item | None, float] = {None: 0.0}
        self._best: dict[Item, Edge] = {}
        self._contexts: dict[Item, _Context | None] = dict.fromkeys(roots)
        self._base_mothers: dict[Item, Derivation] = {}
        self._used: set[Edge] = set()
        self._base_parts: set[Derivation] = set()
        self._base_spans: set[tuple[int, int]] = set()
        self._crossed: dict[tuple[int, int], set[int]] = {}

    def __iter__(self) -> Iterator[Derivation]:
        """Best first. There is one for each edge that no earlier one has."""
        self._fix_base()
        self._score_insides()
        for _, _, item, edge in sorted(self._marginals()):
            if edge not in self._used:
                yield self._through(item, edge)

    def pivots(self, departure: Derivation) -> set[int]:
        """The nodes at which a phrase of it ends inside one of the base, or the other way round."""
        found: set[int] = set()
        parts = [departure]
        for part in parts:  # the list grows as it is read
            parts += [child for child in (part.left, part.right) if child and child not in self._base_parts]
            if part.step.production is not None:
                start, end = span = part.item.origin.index, part.item.end.index
                if span not in self._crossed:
                    self._crossed[span] = {
                        min(end, last)
                        for first, last in self._base_spans
                        if start < first < end < last or first < start < last < end
                    }
                found |= self._crossed[span]
        return found

    def _fix_base(self) -> None:
        parts = [self._base]
        for part in parts:  # the list grows as it is read
            self._derivations[part.item], self._inside[part.item] = part, part.score
            self._base_parts.add(part)
            if part.step.production is not None:
                self._base_spans.add((part.item.origin.index, part.item.end.index))
            for child in (part.left, part.right):
                if child is not None:
                    self._base_mothers.setdefault(child.item, part)
                    parts.append(child)
            below = [child and child.item for child in (part.left, part.right)]
            for edge in part.item.edges:
                if edge[0] is part.step and below == [c if c and c.edges else None for c in edge[1:]]:
                    self._used.add(edge)

    def _score(self, edge: Edge) -> float:
        step, left, right = edge
        score = (step.production.score if step.production else 0.0) - _NOVELTY
        if left is not None and left.edges:
            score += self._inside.get(left, -math.inf)
        if right is not None:
            score += self._inside.get(right, -math.inf) if right.edges else right.estimate or 0.0
        return score

    def _score_insides(self) -> None:
        """Children come first. The items of a cycle are gone through until none gains."""
        for component in components(list(self._roots), children):
            gained = True
            while gained:
                gained = False
                for item in component:
                    self._budget.spend(len(item.edges))
                    for edge in () if item in self._derivations else item.edges:
                        if (score := self._score(edge)) > self._inside.get(item, -math.inf):
                            self._inside[item], self._best[item] = score, edge
                            gained = len(component) > 1

    def _marginals(self) -> Iterator[tuple[float, int, Item, Edge]]:
        """Each edge above the floor, with its loss. Items are reached best first, as by Dijkstra's method."""
        serials = count()
        queue: list[tuple[float, int, Item, _Context | None]] = []
        for item in self._base_mothers:
            heappush(queue, (-self._base.score, next(serials), item, None))
        for root in self._roots:
            heappush(queue, (-self._inside.get(root, -math.inf), next(serials), root, None))
        reached: set[Item] = set()
        while queue:
            loss, _, item, context = heappop(queue)
            if item in reached or loss == math.inf:
                continue
            reached.add(item)
            self._contexts[item] = context
            outside = -loss - self._inside[item]
            for edge in item.edges:
                if (total := outside + self._score(edge)) >= self._floor and total > -math.inf:
                    yield -total, next(serials), item, edge
                    for is_left, child in ((True, edge[1]), (False, edge[2])):
                        if child is not None and child.edges and child not in self._base_mothers:
                            heappush(queue, (-total, next(serials), child, _Context(item, edge, is_left)))

    def _through(self, item: Item, edge: Edge) -> Derivation:
        """The best derivation of the sentence that uses this edge."""
        part = self._derive(item, edge, self._best_of(edge[1]), self._best_of(edge[2]))
        while (context := self._contexts[part.item]) is not None:
            mother, edge, is_left = context
            left, right = (part, self._best_of(edge[2])) if is_left else (self._best_of(edge[1]), part)
            part = self._derive(mother, edge, left, right)
        while (old := self._base_mothers.get(part.item)) is not None:
            self._budget.spend()
            is_left = old.left is not None and old.left.item is part.item
            part = _with_children(old, *((part, old.right) if is_left else (old.left, part)))
        return part

    def _derive(
        self, item: Item, edge: Edge, left: Derivation | None, right: Derivation | None
    ) -> Derivation:
        self._budget.spend()
        self._used.add(edge)
        return Derivation(item, edge, left, right)

    def _best_of(self, top: Item | None) -> Derivation | None:
        """None for a word, or for the start of a rule."""
        if top is None or not top.edges:
            return None
        known, stack = self._derivations, [top]
        while stack:
            item = stack.pop()
            if item not in known:
                edge = self._best[item]
                if missing := [c for c in edge[1:] if c is not None and c.edges and c not in known]:
                    stack += [item, *missing]
                else:
                    left, right = (None if child is None else known.get(child) for child in edge[1:])
                    known[item] = self._derive(item, edge, left, right)
        return known[top]


def _with_children(old: Derivation, left: Derivation | None, right: Derivation | None) -> Derivation:
    new = Derivation(old.item, (old.step, None, None), left, right)
    new.word_score = old.word_score
    new.score += old.word_score
    return new
