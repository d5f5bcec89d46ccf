"""Random sentences of an outline. The length is chosen first, so no draw is lost and every draw ends."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import accumulate
from random import Random
from typing import Final, TypeAlias

from revgram._enumeration.outline import EMPTY, ROOT, Lengths

SPAN: Final = 100
"""Without a longest length, how many more words than the shortest a sentence may have."""

_FADING: Final = 0.8
_NEGLIGIBLE: Final = 1e-6
_PRECISION: Final = 1e-10
_MOST_ROUNDS: Final = 500
_NEVER: Final = -math.inf

_Way: TypeAlias = tuple[int, int, int]
"""A left node, a right node, and how many words the left one has."""


class Drawing:
    """Draws without weights: all branches that fit the length are alike, and all ways to divide it."""

    def __init__(self, lengths: Lengths) -> None:
        self._lengths = lengths
        self._outline = lengths.outline
        self._ways: dict[tuple[int, int], tuple[list[_Way], list[float]]] = {}
        self._leaves: dict[int, tuple[list[str], list[float]]] = {}

    def chances(self, shortest: int, longest: float) -> dict[int, float]:
        """The lengths to draw, each with its share. Each is a little rarer than the one before."""
        first = next(self._lengths.of_sentences(shortest, longest), None)
        lengths = () if first is None else self._lengths.of_sentences(first, min(longest, first + SPAN))
        return {length: _FADING**rank for rank, length in enumerate(lengths)}

    def draw(self, length: int, random: Random) -> tuple[str, ...]:
        """A sentence of a length that `chances` has given."""
        words: list[str] = []
        todo = [(ROOT, length)]
        while todo:
            node, length = task = todo.pop()
            self._lengths.budget.spend()
            if node in self._outline.words:
                if node not in self._leaves:
                    own = self._outline.words[node]
                    self._leaves[node] = list(own), list(accumulate(own.values()))
                choices, shares = self._leaves[node]
                words += random.choices(choices, cum_weights=shares)
            elif length:
                if task not in self._ways:
                    weighed = self._weigh(node, length)
                    self._ways[task] = [way for way, _ in weighed], list(accumulate(w for _, w in weighed))
                ways, shares = self._ways[task]
                left, right, split = random.choices(ways, cum_weights=shares)[0]
                todo += [(right, length - split), (left, split)]
        return tuple(words)

    def _weigh(self, node: int, length: int) -> list[tuple[_Way, float]]:
        weighed = []
        for left, right, _ in self._outline.branches[node]:
            splits = self._lengths.splits(left, right, length)
            weighed += [((left, right, split), 1 / len(splits)) for split in splits]
        return weighed


class WeightedDrawing(Drawing):
    """Draws each derivation by the product of its probabilities.

    That takes the inside probability of each node at each length. They are kept as logs, or those of long
    sentences would round to zero.
    """

    def __init__(self, lengths: Lengths) -> None:
        super().__init__(lengths)
        self._inside: list[list[float]] = []  # by length, and then by node
        self._of_words = [_NEVER] * len(lengths.masks)
        for leaf, words in self._outline.words.items():
            total = sum(words.values())
            self._of_words[leaf] = math.log(total) if total else _NEVER

    def chances(self, shortest: int, longest: float) -> dict[int, float]:
        """The lengths by their probabilities, up to where all longer sentences together are negligible."""
        whole = self._whole()
        found: dict[int, float] = {}
        for length in self._lengths.of_sentences(shortest, longest):
            if longest == math.inf and found and length > next(iter(found)) + SPAN:
                break
            while len(self._inside) <= length:
                self._extend()
            if self._inside[length][ROOT] > _NEVER:
                found[length] = self._inside[length][ROOT]
            rest = whole - sum(math.exp(min(row[ROOT], 1)) for row in self._inside)
            fitting = math.exp(min(_total(found.values()), 1))
            if whole == 0 or rest + whole * _PRECISION * _MOST_ROUNDS < fitting * _NEGLIGIBLE:
                break
        top = max(found.values(), default=0.0)
        return {length: math.exp(score - top) for length, score in found.items()}

    def _whole(self) -> float:
        """The probability of the whole language; infinite if that cannot be told."""
        scores = list(self._of_words)
        scores[EMPTY] = 0.0
        return math.exp(scores[ROOT]) if self._solve(scores) and scores[ROOT] < 1 else math.inf

    def _solve(self, scores: list[float]) -> bool:
        """Sum over all derivations, whatever their lengths, from these scores for the leaves."""
        branches = self._outline.branches

        def update(node: int) -> bool:
            sums = [score + scores[left] + scores[right] for left, right, score in branches[node]]
            return _raise(scores, node, _total(sums))

        return self._outline.settle(update, self._lengths.budget, _MOST_ROUNDS)

    def _extend(self) -> None:
        """Add the next length. A part has the whole of that length where its sister is empty."""
        inside, length = self._inside, len(self._inside)
        row = list(self._of_words) if length == 1 else [_NEVER] * len(self._of_words)
        inside.append(row)
        if not length:
            row[EMPTY] = 0.0
            self._solve(row)
            return
        divided: dict[int, float] = {}
        empty = inside[0]

        def update(node: int) -> bool:
            if not self._lengths.masks[node] >> length & 1:
                return False
            if node not in divided:
                divided[node] = _total([s for way, s in self._scores(node, length) if 0 < way[2] < length])
            sums = [divided[node]]
            for left, right, score in self._outline.branches[node]:
                sums += [score + empty[left] + row[right], score + row[left] + empty[right]]
            return _raise(row, node, _total(sums))

        self._outline.settle(update, self._lengths.budget, _MOST_ROUNDS)

    def _scores(self, node: int, length: int) -> list[tuple[_Way, float]]:
        inside = self._inside
        scores = [
            ((left, right, split), score + inside[split][left] + inside[length - split][right])
            for left, right, score in self._outline.branches[node]
            for split in self._lengths.splits(left, right, length)
        ]
        self._lengths.budget.spend(1 + len(scores) // 8)
        return scores

    def _weigh(self, node: int, length: int) -> list[tuple[_Way, float]]:
        scores = self._scores(node, length)
        top = max(score for _, score in scores)
        return [(way, math.exp(score - top)) for way, score in scores]


def _total(scores: Iterable[float]) -> float:
    """The log of the sum of the probabilities with these logs."""
    scores = list(scores)
    top = max(scores, default=_NEVER)
    return top if top == _NEVER else top + math.log(sum([math.exp(score - top) for score in scores]))


def _raise(scores: list[float], node: int, score: float) -> bool:
    """Raise a node's score, and tell whether that mattered."""
    before = scores[node]
    scores[node] = max(before, score)
    return score > before + _PRECISION
