"""The derivations of a forest, lazily: best score first, then fewest words, then fewest phrases.

This is the lazy k-best algorithm of Huang and Chiang (2005). Each item has a *stream* of its derivations,
best first, and a queue of *candidates* for the next one. A candidate is an edge with a rank for each child.
When one is taken, those with the next rank for either child join the queue.

There are two changes. A stream keeps only the best derivation of each value, such as a meaning or a string of
words, so that billions of derivations of one value are never listed. And the items of a cycle share one
queue, so that cycles come out in order too.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from heapq import heapify, heappop, heappush
from typing import Any, Final, TypeAlias

from revgram._deduction.items import Edge, Item, children
from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation, Fold
from revgram._grammar.graphs import components
from revgram._grammar.productions import WORD_SIZE

_MOST_FOR_OTHERS: Final = 64  # the candidates that a cycle may take in a row for streams not asked for

_Candidate: TypeAlias = "tuple[_Stream, Edge, int, int]"
"""An edge of a stream's item, with the ranks of the derivations to take from its two children."""

_Entry: TypeAlias = "tuple[float, int, int, Derivation, _Candidate]"


class _Queue:
    """The candidates of one item, or of all items of a cycle. Unready ones wait for their children."""

    __slots__ = ("fruitless", "ready", "streams", "unready")

    def __init__(self) -> None:
        self.ready: list[_Entry] = []
        self.unready: list[_Candidate] = []
        self.streams: list[_Stream] = []
        self.fruitless = 0  # the candidates taken in a row for other streams than the one asked for


class _Stream:
    """The derivations of one item that are found so far. Without a queue, there are no others."""

    __slots__ = ("blocked", "found", "item", "queue", "seen")

    def __init__(self, item: Item, queue: _Queue | None, found: list[Derivation]) -> None:
        self.item = item
        self.queue = queue
        self.found = found
        self.seen: set[Hashable] | None = None
        self.blocked: list[_Candidate] = []  # candidates in the same cycle that need this stream's next


class Ranking:
    """The derivations of the root items, one for each value of `distinct` if that is given.

    Phrases that `accept` refuses, or that are longer than `max_length`, are left out with all that has them.
    """

    def __init__(
        self,
        roots: Sequence[Item],
        budget: Budget,
        distinct: Fold[Any] | None = None,
        max_length: float = math.inf,
        accept: Callable[[Derivation], bool] | None = None,
    ) -> None:
        self._roots = roots
        self._budget = budget
        self._distinct = distinct
        self._too_long = (max_length + 1) * WORD_SIZE
        self._accept = accept
        self._streams: dict[Item | None, _Stream] = {}
        self._only: dict[Item | None, Derivation] = {}
        self._serial = 0
        self._scored = False

    def __iter__(self) -> Iterator[Derivation]:
        if not self._roots:
            return
        top = self._roots[0]
        if len(self._roots) > 1:
            top = Item(top.lemma, top.origin, top.end, [edge for root in self._roots for edge in root.edges])
        self._find_unambiguous(top)
        for component in components([] if top in self._only else [top], self._ambiguous_children):
            self._open(component)
        stream = self._stream(top)
        assert stream is not None
        rank = 0
        while self._reach(stream, rank):
            yield stream.found[rank]
            rank += 1

    def __del__(self) -> None:
        """Streams and their queues point at each other. Parting them frees the forest at once."""
        for stream in self._streams.values():
            stream.queue, stream.blocked = None, []

    def _find_unambiguous(self, top: Item) -> None:
        """Find the items that have one derivation in all. Most do, and they need no queue."""
        only = self._only
        entered: set[Item] = set()
        stack = [(top, False)]
        while stack:
            item, leaving = stack.pop()
            if not leaving:
                if item not in entered:
                    entered.add(item)
                    stack.append((item, True))
                    for _, left, right in item.edges:
                        if left is not None and left.edges:
                            stack.append((left, False))
                        if right is not None and right.edges:
                            stack.append((right, False))
            elif len(item.edges) == 1:
                edge = _, left, right = item.edges[0]
                first, second = only.get(left), only.get(right)
                if (first or left is None or not left.edges) and (second or right is None or not right.edges):
                    derivation = Derivation(item, edge, first, second)
                    self._scored = self._scored or derivation.score != 0
                    if self._fits(derivation):
                        only[item] = derivation

    def _ambiguous_children(self, item: Item) -> list[Item]:
        return [child for child in children(item) if child not in self._only]

    def _open(self, component: list[Item]) -> None:
        queue = _Queue()
        for item in component:
            stream = self._streams[item] = _Stream(item, queue, [])
            queue.streams.append(stream)
            for edge in reversed(item.edges):
                queue.unready.append((stream, edge, 0, 0))
                production = edge[0].production
                self._scored = self._scored or (production is not None and production.score != 0)

    def _stream(self, item: Item | None) -> _Stream | None:
        """None for a word or the start of a rule."""
        stream = self._streams.get(item)
        if stream is None and item is not None and item in self._only:
            stream = self._streams[item] = _Stream(item, None, [self._only[item]])
        return stream

    def _reach(self, goal: _Stream, goal_rank: int) -> bool:
        """Find derivations until the stream has one of this rank, or can have no more."""
        stack = [(goal, goal_rank)]
        while stack:
            stream, rank = stack[-1]
            queue = stream.queue
            if queue is None or rank < len(stream.found):
                stack.pop()
            elif queue.unready:
                missing = self._prepare(queue)
                if missing is not None:
                    stack.append(missing)
            elif not queue.ready:
                stream.queue = None
            elif queue.fruitless < _MOST_FOR_OTHERS:
                owner = self._take(queue, heappop(queue.ready))
                queue.fruitless = 0 if owner is stream else queue.fruitless + 1
            else:
                # Another stream of the cycle may have endless better derivations, of no use to this one.
                queue.fruitless = 0
                entry = _remove_best_for(stream, queue)
                if entry is None:
                    stream.queue = None
                else:
                    self._take(queue, entry)
        return goal_rank < len(goal.found)

    def _prepare(self, queue: _Queue) -> tuple[_Stream, int] | None:
        """Cost the last unready candidate, or name the derivation outside this queue that it needs first."""
        candidate = owner, edge, left_rank, right_rank = queue.unready[-1]
        if (left_rank or right_rank) and not self._may_differ(edge, right_rank > 0):
            queue.unready.pop()
            return None
        left, right = self._stream(edge[1]), self._stream(edge[2])
        for child, rank in ((left, left_rank), (right, right_rank)):
            if child is not None and rank >= len(child.found):
                if child.queue is not None and child.queue is not queue:
                    return child, rank
                queue.unready.pop()
                if child.queue is queue:
                    child.blocked.append(candidate)
                return None
        queue.unready.pop()
        self._budget.spend()
        if right is not None and right_rank > 0 and self._scored:
            # Scores mix long derivations among the short. Pass over those that cannot fit.
            room = self._too_long - (left.found[left_rank].size if left else 0)
            while right.found[right_rank].size >= room and right_rank + 1 < len(right.found):
                right_rank += 1
            candidate = (owner, edge, left_rank, right_rank)
        derivation = Derivation(
            owner.item,
            edge,
            left.found[left_rank] if left else None,
            right.found[right_rank] if right else None,
        )
        # Without scores, all that follows a candidate is at least as long.
        if self._scored or derivation.size < self._too_long:
            self._serial += 1
            heappush(queue.ready, (-derivation.score, derivation.size, self._serial, derivation, candidate))
        return None

    def _take(self, queue: _Queue, entry: _Entry) -> _Stream:
        _, _, _, derivation, (owner, edge, left_rank, right_rank) = entry
        if self._fits(derivation) and self._is_new(owner, derivation):
            owner.found.append(derivation)
            queue.unready += owner.blocked
            owner.blocked = []
        if right_rank == 0 and self._goes_on(edge[1], left_rank):  # so each pair of ranks comes once
            queue.unready.append((owner, edge, left_rank + 1, 0))
        if self._goes_on(edge[2], right_rank):
            queue.unready.append((owner, edge, left_rank, right_rank + 1))
        return owner

    def _may_differ(self, edge: Edge, on_right: bool) -> bool:
        """Whether a later derivation of one child can give a new value. The first result never asks this."""
        return self._distinct is None or self._distinct.varies(edge, on_right)

    def _goes_on(self, item: Item | None, rank: int) -> bool:
        stream = self._streams.get(item)
        return stream is not None and (stream.queue is not None or rank + 1 < len(stream.found))

    def _fits(self, derivation: Derivation) -> bool:
        if derivation.size >= self._too_long:
            return False
        return self._accept is None or derivation.step.production is None or self._accept(derivation)

    def _is_new(self, stream: _Stream, derivation: Derivation) -> bool:
        """Values are computed only from an item's second derivation on, so the first result needs none."""
        if self._distinct is None or not stream.found:
            return True
        if stream.seen is None:
            stream.seen = {self._distinct.value(stream.found[0])}
        value = self._distinct.value(derivation)
        if value in stream.seen:
            return False
        stream.seen.add(value)
        return True


def _remove_best_for(stream: _Stream, queue: _Queue) -> _Entry | None:
    """The best ready candidate of a stream or of those that block it; None if it can gain no more."""
    blockers: dict[_Stream, list[_Stream]] = {}
    for child in queue.streams:
        for candidate in child.blocked:
            blockers.setdefault(candidate[0], []).append(child)
    wanted: set[_Stream] = set()
    todo = [stream]
    while todo:
        member = todo.pop()
        if member not in wanted:
            wanted.add(member)
            todo += blockers.get(member, [])
    places = [place for place, entry in enumerate(queue.ready) if entry[4][0] in wanted]
    if not places:
        return None
    best = queue.ready.pop(min(places, key=queue.ready.__getitem__))
    heapify(queue.ready)
    return best
