"""Rules merged by their first daughters (Moore 2000), so that parsing follows them all with one item."""

from __future__ import annotations

from revgram._grammar.backbone import ANYTHING, Backbone
from revgram._grammar.patterns import Pattern
from revgram._grammar.productions import Dot, Production, Symbol
from revgram._grammar.quick_check import QuickCheck
from revgram._grammar.weights import Tiers, tiers_of
from revgram._terms.term import Term


class Prefix(Dot):
    """The place that some rules reach after the same daughters: a node of a trie that grows on demand.

    `finished` are the rules that end here. The others have the `mothers`, and `expect` those symbols.
    """

    __slots__ = (
        "_awaited",
        "_by_symbol",
        "_children",
        "_trie",
        "_weights",
        "expect",
        "finished",
        "matcher",
        "mothers",
    )

    def __init__(
        self,
        trie: Trie,
        productions: list[Production],
        position: int,
        matcher: Pattern | None,
        live: tuple[int, ...],
    ) -> None:
        super().__init__(position, None if matcher is None else matcher.term, live)
        self.matcher = matcher
        self._trie = trie
        self._by_symbol: dict[Symbol, list[Production]] = {}
        self._children: dict[Symbol, list[Prefix]] = {}
        self._awaited: list[tuple[Symbol, int, int]] | None = None
        self._weights: dict[Symbol | None, Tiers] | None = None
        self.finished: list[Production] = []
        self.mothers = self.expect = 0
        for production in productions:
            if len(production.accepts) == position + 1:
                self.finished.append(production)
                continue
            for symbol in production.accepts[position + 1]:
                self._by_symbol.setdefault(symbol, []).append(production)
            if position >= 0:
                self.mothers |= 1 << production.symbol
                self.expect |= trie.backbone.expected(production, position + 1)
        self.mothers, self.expect = trie.shared(self.mothers), trie.shared(self.expect)

    def unfinished(self) -> list[Production]:
        """The rules that go on from here."""
        return list(dict.fromkeys(rule for rules in self._by_symbol.values() for rule in rules))

    def awaited(self) -> list[tuple[Symbol, int, int]]:
        """Each symbol that can come next, with its bit and the mothers of the rules that wait for it."""
        if self._awaited is None:
            bits = self._trie.backbone.bits
            self._awaited = [
                (
                    symbol,
                    bits.get(symbol, ANYTHING),
                    self._trie.shared(sum({1 << production.symbol for production in productions})),
                )
                for symbol, productions in self._by_symbol.items()
            ]
        return self._awaited

    def awaited_among(self, possible: int, wanted: int) -> list[Symbol]:
        """Those of the `possible` symbols that can come next in a rule for one of the `wanted` mothers."""
        symbols: list[Symbol] = []
        for symbol, bit, mothers in self._awaited or self.awaited():
            if bit & possible and mothers & wanted:
                symbols.append(symbol)
        return symbols

    def weights(self, symbol: Symbol | None) -> Tiers:
        """The mothers of the rules that wait for a symbol, or for any, by the best weight of those rules."""
        if self._weights is None:
            self._weights = {}
        if symbol not in self._weights:
            rules = self.unfinished() if symbol is None else self._by_symbol[symbol]
            self._weights[symbol] = tiers_of(
                [(production.rule.score, production.symbol) for production in rules]
            )
        return self._weights[symbol]

    def after(self, symbol: Symbol) -> list[Prefix]:
        """The places that a daughter with this symbol can lead to."""
        children = self._children.get(symbol)
        if children is None:
            if symbol not in self._by_symbol:
                return []
            children = self._children.setdefault(symbol, self._branch(self._by_symbol[symbol]))
        return children

    def _branch(self, productions: list[Production]) -> list[Prefix]:
        """Rules go on together if they ask the same of the next daughter, and keep the same of it."""
        trie, position = self._trie, self.position + 1
        if trie.featureless:
            return [Prefix(trie, productions, position, None, ())]
        done = list(range(position + 1))
        groups: dict[tuple[Term | None, tuple[int, ...]], list[Production]] = {}
        for production in productions:
            body = production.body()
            groups.setdefault((body.patterns[position], body.live(done)), []).append(production)
        children = []
        for (term, live), group in groups.items():
            matcher = None if term is None else trie.pattern(term, frozenset((*self.live, *live)))
            children.append(Prefix(trie, group, position, matcher, live))
        return children


class Trie:
    """What the nodes of the tries over one grammar's rules have in common."""

    def __init__(self, backbone: Backbone, quick_check: QuickCheck, featureless: bool) -> None:
        self.featureless = featureless
        self.backbone = backbone
        self.quick_check = quick_check
        self.patterns: dict[tuple[Term, frozenset[int]], Pattern] = {}
        self._masks: dict[int, int] = {}

    def shared(self, mask: int) -> int:
        """One object for all equal masks. They are long, and the chart reads them at every step."""
        return self._masks.setdefault(mask, mask)

    def pattern(self, term: Term, needed: frozenset[int]) -> Pattern:
        """The matcher for a daughter, of whose variables these are needed."""
        key = (term, needed)
        return self.patterns.get(key) or self.patterns.setdefault(
            key, Pattern(term, set(needed), self.quick_check)
        )

    def root(self, productions: list[Production]) -> Prefix:
        """The place before the first daughter of these rules. It is also their index by first word."""
        return Prefix(self, productions, -1, None, ())
