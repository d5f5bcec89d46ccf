"""Lookahead for generation: which categories can have a meaning with a given predicate at its top."""

from __future__ import annotations

from collections.abc import Hashable

from revgram._grammar.backbone import Backbone
from revgram._grammar.graphs import spread
from revgram._grammar.productions import Production
from revgram._grammar.quick_check import top_symbol
from revgram._terms.term import Term, feature


class SemanticHeads:
    """Follows each rule's semantic head: the daughter whose meaning the mother takes over."""

    def __init__(self, backbone: Backbone, meaning_feature: str, open_lexicon: bool) -> None:
        self._heads: dict[Production, int] = {}
        self._sources: dict[Hashable, list[int]] = {}
        above: list[set[int]] = [set() for _ in range(backbone.count)]
        unconstrained = set(range(backbone.count) if open_lexicon else ())
        for production in backbone.productions:
            meaning = feature(production.rule.mother, meaning_feature)
            top = None if meaning is None else top_symbol(meaning)
            if top is not None:
                self._sources.setdefault(top, []).append(production.symbol)
            elif meaning is None or (head := _head(production, meaning, meaning_feature)) is None:
                unconstrained.add(production.symbol)
            else:
                self._heads[production] = sum([1 << symbol for symbol in head])
                for symbol in head:
                    above[symbol].add(production.symbol)
        own = [1 << symbol for symbol in range(backbone.count)]
        self._projections = spread(own, above) if self._heads else own
        self._always = 0
        for symbol in unconstrained if self._heads else ():
            self._always |= self._projections[symbol]

    def viable(self, productions: list[Production], meaning: Term) -> list[Production]:
        """Those of the rules whose heads, if they have one, can lead to this meaning."""
        top = top_symbol(meaning)
        if top is None or not self._heads:
            return productions
        possible = self._always
        for symbol in self._sources.get(top, ()):
            possible |= self._projections[symbol]
        return [production for production in productions if self._heads.get(production, -1) & possible]


def _head(production: Production, meaning: Term, meaning_feature: str) -> list[int] | None:
    for daughter, accepted in zip(production.rule.daughters, production.accepts, strict=True):
        if feature(daughter, meaning_feature) == meaning:
            return [symbol for symbol in accepted if isinstance(symbol, int)]
    return None
