"""Haas's (1989) test that a grammar is depth-bounded: no tree grows for ever over the same words.

A chain `A => B` is a tree whose only leaf is B. The grammar is depth-bounded when there is a longest chain.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Final, Literal, NamedTuple, TypeAlias

from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.graphs import components
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.rules import Rule
from revgram._terms.functor import OPERATOR
from revgram._terms.term import Compound, Term
from revgram._terms.unification import CATEGORY_VARIABLES, Bindings, instantiate, unify
from revgram._tools.dotted_rules import without_operators

Verdict: TypeAlias = Literal["proved", "disproved", "unknown"]

_EFFORT: Final = 150_000
_MOST_GROWTH: Final = 50
_FEW_EMPTY: Final = 12
_MOST_EMPTY: Final = 300


class _Chain(NamedTuple):
    top: Term
    bottom: Term
    symbol: Symbol
    accepts: tuple[Symbol, ...]
    rules: tuple[Rule, ...]


def depth_bounded(grammar: CompiledGrammar, budget: Budget) -> tuple[Verdict, tuple[Rule, ...]]:
    """The verdict, with the rules of the cycle that disproves it or that left it unknown."""
    productions = [p for p in grammar.backbone.productions if str not in map(type, p.rule.daughters)]
    # Where empty phrases have no end, a few of them are mostly enough to show the cycle.
    verdict, cycle = _Test(grammar, budget, _FEW_EMPTY).run(productions, {})
    if verdict == "unknown":
        verdict, found = _Test(grammar, budget).run(productions, {})
        cycle = found or (cycle if verdict == "unknown" else ())
    if verdict != "proved":
        return verdict, cycle
    # What an operator will work out to is not known, so a proof must hold for any value there.
    opened = {p: _without_operators(p.rule) for p in productions if _has_operators(p.rule)}
    verdict, cycle = _Test(grammar, budget).run(productions, opened) if opened else (verdict, cycle)
    return ("proved" if verdict == "proved" else "unknown"), cycle


def _has_operators(rule: Rule) -> bool:
    return any(type(term) is Compound and term.flags & OPERATOR for term in (rule.mother, *rule.daughters))


def _without_operators(rule: Rule) -> Rule:
    mother, *daughters = without_operators((rule.mother, *rule.daughters))
    return replace(rule, mother=mother, daughters=tuple(daughters))


def _apart(*terms: Term) -> tuple[Term, ...]:
    """The terms, with variables that no rule and no chain has."""
    return instantiate(terms, {}, CATEGORY_VARIABLES)


def _can_repeat(chain: _Chain) -> bool:
    """A chain fits on itself for ever if one end is an instance of the other, or they can be equal."""
    if chain.symbol not in chain.accepts:
        return False
    for general, special in ((chain.top, chain.bottom), (chain.bottom, chain.top)):
        bindings: Bindings = {}
        if not unify(_apart(general)[0], special, bindings):
            return False
        if instantiate((special,), bindings) == instantiate((special,), {}):
            return True
    return unify(chain.top, chain.bottom, {})


class _Test:
    def __init__(self, grammar: CompiledGrammar, budget: Budget, most_empty: int = _MOST_EMPTY) -> None:
        self._most_empty = most_empty
        self._masks = grammar.quick_check.masks
        self._deepest = 2 * grammar.depth + _MOST_GROWTH
        self._budget = budget
        self._effort = _EFFORT
        self._whole = True  # whether the tables have all that they should
        self._empty: dict[Symbol, dict[Term, int]] = {}

    def run(
        self, productions: list[Production], changed: dict[Production, Rule]
    ) -> tuple[Verdict, tuple[Rule, ...]]:
        rules = {production: changed.get(production, production.rule) for production in productions}
        suspect = self._find_empty(rules)
        links = [
            _Chain(terms[0], terms[1], production.symbol, accepts, (production.rule,))
            for production, rule in rules.items()
            for place, accepts in enumerate(production.accepts)
            for terms in self._without_sisters(production, rule, place)
        ]
        for below in self._cycles(links):
            chains = list(below.items())
            while chains and self._effort > 0:
                for chain, _ in chains:
                    if _can_repeat(chain):
                        return "disproved", chain.rules
                chains = self._longer(chains, below)
            if not self._whole or self._effort <= 0:
                suspect = suspect or tuple(dict.fromkeys(link.rules[0] for link in below))
        return ("proved" if self._whole and self._effort > 0 else "unknown"), suspect

    def _unify(self, left: Term, right: Term, bindings: Bindings) -> bool:
        if self._effort <= 0:
            return False
        self._effort -= max([1, *[term.depth for term in (left, right) if type(term) is Compound]])
        self._budget.spend()
        return unify(left, right, bindings)

    def _find_empty(self, rules: dict[Production, Rule]) -> tuple[Rule, ...]:
        """Note the categories that derive no words. If they seem to have no end, name the rule at fault."""
        grown = True
        while grown:
            grown = False
            for production, rule in rules.items():
                for (mother,) in self._without_sisters(production, rule, None):
                    known = self._empty.setdefault(production.symbol, {})
                    if (category := _apart(mother)[0]) not in known:
                        known[category] = self._masks(category)[0]
                        grown = True
                        if len(known) > self._most_empty or self._too_deep(category):
                            self._whole = False
                            return (production.rule,)
        return ()

    def _too_deep(self, term: Term) -> bool:
        return type(term) is Compound and term.depth > self._deepest

    def _without_sisters(
        self, production: Production, rule: Rule, kept: int | None
    ) -> list[tuple[Term, ...]]:
        """The mother and the daughter at `kept`, for each way in which all other daughters can be empty."""
        places = [place for place in range(len(rule.daughters)) if place != kept]
        if any(self._empty.keys().isdisjoint(production.accepts[place]) for place in places):
            return []
        own = (rule.mother,) if kept is None else (rule.mother, rule.daughters[kept])
        ways = [instantiate((*own, *[rule.daughters[place] for place in reversed(places)]), {})]
        for place in places:
            further: dict[tuple[Term, ...], None] = {}
            for *rest, sister in ways:
                rules_out = self._masks(sister)[1]
                for symbol in production.accepts[place]:
                    for category, has in self._empty.get(symbol, {}).items():
                        bindings: Bindings = {}
                        if not has & rules_out and self._unify(sister, category, bindings):
                            further[instantiate(tuple(rest), bindings)] = None
            ways = list(further)
        return ways

    def _cycles(self, links: Sequence[_Chain]) -> Iterator[dict[_Chain, list[_Chain]]]:
        """Groups of links, each with those that can come below it. An endless chain ends up in one group."""
        by_symbol: dict[Symbol, list[tuple[int, Term, _Chain]]] = {}
        for link in links:
            by_symbol.setdefault(link.symbol, []).append(
                (self._masks(link.top)[0], _apart(link.top)[0], link)
            )
        names = components(
            by_symbol, lambda s: [a for *_, link in by_symbol.get(s, ()) for a in link.accepts]
        )
        group_of = {symbol: number for number, group in enumerate(names) for symbol in group}
        below: dict[_Chain, list[_Chain]] = {}
        for link in links:
            rules_out = self._masks(link.bottom)[1]
            below[link] = [
                other
                for symbol in link.accepts
                if group_of[symbol] == group_of[link.symbol]
                for has, top, other in by_symbol.get(symbol, ())
                if not has & rules_out and self._unify(link.bottom, top, {})
            ]
        order = {link: place for place, link in enumerate(links)}
        for group in components(links, below.__getitem__):
            if len(group) > 1 or group[0] in below[group[0]]:
                members = set(group)
                yield {
                    link: [o for o in below[link] if o in members]
                    for link in sorted(group, key=order.__getitem__)
                }

    def _longer(
        self, chains: list[tuple[_Chain, list[_Chain]]], below: dict[_Chain, list[_Chain]]
    ) -> list[tuple[_Chain, list[_Chain]]]:
        """Haas's `link`: the chains that are one rule longer, each with the links that may follow it."""
        longer: dict[tuple[object, ...], tuple[_Chain, list[_Chain]]] = {}
        for chain, links in chains:
            for link in links:
                top, bottom = _apart(link.top, link.bottom)
                bindings: Bindings = {}
                self._effort -= 5 + len(chain.rules) // 10
                if self._unify(chain.bottom, top, bindings):
                    top, bottom = instantiate((chain.top, bottom), bindings)
                    if self._too_deep(top) or self._too_deep(bottom):
                        self._whole = False
                        continue
                    joined = _Chain(top, bottom, chain.symbol, link.accepts, chain.rules + link.rules)
                    longer.setdefault(joined[:4], (joined, below[link]))
        return list(longer.values())
