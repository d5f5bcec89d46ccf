"""Lookahead for generation: which categories can have a meaning with a given predicate at its top."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from revgram._grammar.backbone import ANYTHING, Backbone
from revgram._grammar.graphs import spread
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.quick_check import top_symbol
from revgram._terms.term import Term, feature


class SemanticHeads:
    """Follows each rule's semantic head: the daughter whose meaning the mother takes over."""

    def __init__(self, backbone: Backbone, meaning_feature: str) -> None:
        self._sources: dict[Hashable, list[int]] = {}
        above: list[set[int]] = [set() for _ in range(backbone.count)]
        unconstrained: set[int] = set()
        for production in backbone.productions:
            meaning = feature(production.rule.mother, meaning_feature)
            top = None if meaning is None else top_symbol(meaning)
            if top is not None:
                self._sources.setdefault(top, []).append(production.symbol)
            elif meaning is None or (head := _head(production, meaning, meaning_feature)) is None:
                unconstrained.add(production.symbol)
            else:
                for symbol in head:
                    above[symbol].add(production.symbol)
        own = [1 << symbol for symbol in range(backbone.count)]
        self._projections = spread(own, above) if any(above) else own
        self._always = 0
        for symbol in unconstrained:
            self._always |= self._projections[symbol]
        self._by_top: dict[Hashable, int] = {}

    def possible(self, meaning: Term, entries: Iterable[Symbol]) -> int:
        """The symbols that may have this meaning, given those of the lexicon plugins' entries for it."""
        top = top_symbol(meaning)
        if top is None:
            return ANYTHING
        mask = self._by_top.get(top)
        if mask is None:
            mask = self._always
            if top in self._sources:
                for source in self._sources[top]:
                    mask |= self._projections[source]
                self._by_top[top] = mask
        for symbol in entries:
            if isinstance(symbol, int):
                mask |= self._projections[symbol]
        return mask


def _head(production: Production, meaning: Term, meaning_feature: str) -> list[int] | None:
    for daughter, accepted in zip(production.rule.daughters, production.accepts, strict=True):
        if feature(daughter, meaning_feature) == meaning:
            return [symbol for symbol in accepted if isinstance(symbol, int)]
    return None
