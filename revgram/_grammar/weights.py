"""The weights of predictions, for best-first parsing: the best score with which one symbol begins another."""

from __future__ import annotations

from collections.abc import Iterable
from heapq import heappop, heappush
from typing import Final, TypeAlias

from revgram._grammar.backbone import Backbone

_MOST_REMEMBERED: Final = 50_000

Tiers: TypeAlias = list[tuple[float, int]]
"""Scores from the best down, each with the mask of the symbols for which it is the best."""


def tiers_of(scores: Iterable[tuple[float, int]]) -> Tiers:
    """The tiers of some pairs of a score and a symbol."""
    masks: dict[float, int] = {}
    seen = 0
    for score, symbol in sorted(scores, reverse=True):
        if not seen >> symbol & 1:
            seen |= 1 << symbol
            masks[score] = masks.get(score, 0) | 1 << symbol
    return list(masks.items())


class CornerWeights:
    def __init__(self, backbone: Backbone) -> None:
        self._below: list[dict[int, float]] = [{} for _ in range(backbone.count)]
        self._tiers: dict[int, Tiers] = {}
        self._among: dict[tuple[int, int], Tiers] = {}
        for production in backbone.productions:
            below, score = self._below[production.symbol], production.rule.score
            for accepted in production.accepts:
                symbols = [symbol for symbol in accepted if isinstance(symbol, int)]
                for symbol in symbols:
                    below[symbol] = max(score, below.get(symbol, score))
                if not any(backbone.nullable >> symbol & 1 for symbol in symbols):
                    break

    def left_corners_among(self, symbol: int, possible: int) -> Tiers:
        """The first tier of `left_corners`, and the others that have one of the `possible` symbols."""
        key = (symbol, possible)
        tiers = self._among.get(key)
        if tiers is None:
            if len(self._among) > _MOST_REMEMBERED:
                self._among = {}
            tiers = self.left_corners(symbol)
            tiers = self._among[key] = [tiers[0], *[tier for tier in tiers[1:] if tier[1] & possible]]
        return tiers

    def left_corners(self, symbol: int) -> Tiers:
        """A symbol and its left corners, by the score of the best chain of rules down to each."""
        if symbol not in self._tiers:
            best: dict[int, float] = {}
            queue = [(0.0, symbol)]
            while queue:
                cost, mother = heappop(queue)
                if mother not in best:
                    best[mother] = -cost
                    for corner, score in self._below[mother].items():
                        heappush(queue, (cost - score, corner))
            self._tiers[symbol] = tiers_of([(score, corner) for corner, score in best.items()])
        return self._tiers[symbol]
