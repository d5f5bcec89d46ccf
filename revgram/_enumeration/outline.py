"""A language as a context-free grammar with two parts to a rule, and the lengths that its nodes can have.

The items of a forest have their features settled, so its outline has exactly the forest's sentences.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Final, TypeAlias

from revgram._deduction.limits import Budget
from revgram._grammar.graphs import components

EMPTY: Final = 0
"""The node of no words."""
ROOT: Final = 1

Branch: TypeAlias = tuple[int, int, float]
"""One way to make a node: a left node, a right node, and the log of its probability."""


class Outline:
    """Nodes are numbers. Each has `branches`, or is a leaf with `words` to choose one from, by probability.

    It is built with `node` and `add`, and never changes after `close`.
    """

    def __init__(self) -> None:
        self.branches: list[list[Branch]] = [[], []]
        self.words: dict[int, dict[str, float]] = {}
        self.longest: float = -1
        self._nodes: dict[Hashable, int] = {}
        self._groups: list[list[int]] = []

    def node(self, key: Hashable) -> int:
        """The node that stands for the key."""
        if key not in self._nodes:
            self._nodes[key] = len(self.branches)
            self.branches.append([])
        return self._nodes[key]

    def add(self, node: int, parts: Sequence[int | str], score: float = 0.0) -> None:
        """Let a node consist of these nodes and words. Its single words share a leaf."""
        if len(parts) == 1 and isinstance(parts[0], str):
            leaf = self.node(("words of", node))
            if leaf not in self.words:
                self.words[leaf] = {}
                self.branches[node].append((EMPTY, leaf, 0.0))
            self.words[leaf][parts[0]] = self.words[leaf].get(parts[0], 0.0) + math.exp(score)
            return
        left = right = EMPTY
        for part in parts:
            left, right = self._pair(left, right), self._leaf(part) if isinstance(part, str) else part
        self.branches[node].append((left, right, score))

    def _leaf(self, word: str) -> int:
        leaf = self.node(("word", word))
        self.words[leaf] = {word: 1.0}
        return leaf

    def _pair(self, left: int, right: int) -> int:
        if left == EMPTY:
            return right
        pair = self.node(("pair", left, right))
        self.branches[pair] = [(left, right, 0.0)]
        return pair

    def close(self, budget: Budget) -> Outline:
        """Drop the branches that lead to no words, and find the length of the longest sentence."""
        self._nodes = {}
        self._groups = components([ROOT], self._parts)
        live = {EMPTY, *self.words}

        def comes_alive(node: int) -> bool:
            if node in live or not any(
                left in live and right in live for left, right, _ in self.branches[node]
            ):
                return False
            live.add(node)
            return True

        self.settle(comes_alive, budget)
        self.branches = [[b for b in own if b[0] in live and b[1] in live] for own in self.branches]
        self._groups = components([ROOT], self._parts)
        if ROOT in live:
            self.longest = self._longest()
        return self

    def _parts(self, node: int) -> list[int]:
        return [part for branch in self.branches[node] for part in branch[:2]]

    def _longest(self) -> float:
        """All nodes are of use, so one cycle that adds words makes the language endless."""
        longest: dict[int, int] = {}
        for group in self._groups:
            pairs = [branch[:2] for node in group for branch in self.branches[node]]
            sums = [
                longest[left] + longest[right]
                for left, right in pairs
                if left in longest and right in longest
            ]
            own = max(sums, default=int(group[0] in self.words))
            for left, right in pairs:
                for part, sister in ((left, right), (right, left)):
                    if part not in longest and longest.get(sister, own):
                        return math.inf
            longest.update(dict.fromkeys(group, own))
        return longest[ROOT]

    def settle(self, update: Callable[[int], bool], budget: Budget, most_rounds: float = math.inf) -> bool:
        """Update each node after its parts, going round each cycle while `update` reports a change.

        False if some cycle was still changing after `most_rounds`.
        """
        settled = True
        for group in self._groups:
            cyclic = len(group) > 1 or group[0] in self._parts(group[0])
            rounds = 0
            while sum(map(update, reversed(group))) and cyclic:
                budget.spend(len(group))
                rounds += 1
                if rounds >= most_rounds:
                    settled = False
                    break
        return settled


def _bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Lengths:
    """The numbers of words that each node can have, as bit masks, up to a horizon that moves on demand."""

    def __init__(self, outline: Outline, budget: Budget) -> None:
        self.outline = outline
        self.budget = budget
        self.masks = [0] * len(outline.branches)
        self.masks[EMPTY] = 1
        for leaf in outline.words:
            self.masks[leaf] = 2
        self._horizon = -1

    def of_sentences(self, shortest: int, longest: float) -> Iterator[int]:
        """The lengths in this range that some sentence has, in order. `splits` knows those given so far."""
        length = shortest
        while length <= min(longest, self.outline.longest):
            if length > self._horizon:
                self._reach(length + max(length, 32))
            if self.masks[ROOT] >> length & 1:
                yield length
            self.budget.spend()
            length += 1

    def _reach(self, horizon: int) -> None:
        self.budget.spend(horizon)  # before any mask of that size is made
        self._horizon = horizon
        masks, within = self.masks, (2 << horizon) - 1
        sums: dict[tuple[int, int], int] = {}

        def grows(node: int) -> bool:
            before = masks[node]
            for left, right, _ in self.outline.branches[node]:
                pair = masks[left], masks[right]
                if pair not in sums:
                    sparse, dense = sorted(pair, key=int.bit_count)
                    total = 0
                    for length in _bits(sparse):
                        total |= dense << length
                    sums[pair] = total & within
                    self.budget.spend(1 + sparse.bit_count() // 16)
                masks[node] |= sums[pair]
            return masks[node] != before

        self.outline.settle(grows, self.budget)

    def splits(self, left: int, right: int, length: int) -> list[int]:
        """How many words the left node can have, if the two together have this many."""
        within = (2 << length) - 1
        first, second = self.masks[left] & within, self.masks[right] & within
        if first.bit_count() <= second.bit_count():
            return [own for own in _bits(first) if second >> (length - own) & 1]
        return [length - other for other in _bits(second) if first >> (length - other) & 1]
