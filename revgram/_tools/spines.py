"""A closer look at the tokens that a loose expansion offers, with the features of the words so far.

A spine is the rules in progress above a token, up to the start category. A token is kept if it has a spine
whose features unify. The daughters that are still to come are not looked at, so this is a superset too.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Final, TypeAlias

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Dot, Production, Symbol
from revgram._grammar.restrictor import cut
from revgram._input.lattice import Arc
from revgram._terms.term import Term
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate
from revgram._tools.dotted_chart import Active, DottedChart, Lemmas, Passive, Stack
from revgram._tools.dotted_rules import DottedRule, without_operators
from revgram._tools.expansion import ROOT
from revgram._tools.recogniser import arcs_by_end

MOST_REMEMBERED: Final = 1_000_000
_DEEPEST: Final = 8
_DEEPEST_UNFINISHED: Final = 3


class _Phrases(Lemmas):
    """The lemmas, with the rules that each word or phrase can begin. `corner` stands for all of those."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        super().__init__(grammar)
        self.corner = Lemma((), Dot(-1, None, ()))
        self.empty: dict[Symbol, list[Item]] = {}
        self.beginning: dict[Symbol, list[Item]] = {}
        self.entries: dict[Symbol, list[Production]] = {}
        self._mothers: dict[Lemma, Passive] = {}

    def category(self, rule: DottedRule) -> Term:
        """The mother as far as it is known, also of a rule that has daughters still to come."""
        (category,) = without_operators((rule.category(self.grammar, 0),))
        depth = self.grammar.depth + 1 if rule.finished else _DEEPEST_UNFINISHED
        return instantiate((cut(category, min(depth, _DEEPEST), ()),), {}, CATEGORY_VARIABLES)[0]

    def mother(self, lemma: Lemma) -> Lemma:
        if not isinstance(lemma, Active):
            return lemma
        if lemma not in self._mothers:
            self._mothers[lemma] = self.passive(lemma.rule.production.symbol, self.category(lemma.rule))
        return self._mothers[lemma]

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        if active is not self.corner:
            return super().steps(active, passive)
        rules = [item.lemma for item in self.beginning.get(passive.symbol, ())]
        if isinstance(word := passive.symbol, str):
            made = (entry for lexicon in self.grammar.lexicons for entry in lexicon.by_word(word))
            rules += [
                self.active(DottedRule(entry))
                for entry in (*self.entries.get(word, ()), *self.grammar.adopt(made))
            ]
        steps = tuple([step for rule in rules for step in self.steps(rule, passive)])
        for step in steps:  # it is taken only where its mother is predicted
            step.mothers = 1 << int(self.mother(step.lemma).symbol)
        return steps


class _Column(DottedChart):
    """The deduction at one place. The places before it are finished, and never change."""

    def __init__(self, phrases: _Phrases, index: int, budget: Budget) -> None:
        super().__init__(phrases, Stack(), budget)
        self._phrases = phrases
        self.place = ItemSet(index)
        self.place.wanted = 1 << ROOT

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        if isinstance(symbol, int):
            here.wanted |= self._phrases.grammar.backbone.left_corners[symbol]
            here.found[symbol] = [
                Item(item.lemma, here, here, []) for item in self._phrases.empty.get(symbol, ())
            ]

    def finish(self) -> ItemSet:
        """Only the rules that wait here are kept."""
        self.deduce()
        place = self.place
        for item in place.items.values():
            item.edges = []
        place.items, place.found, place.open = {}, {}, False
        place.corner = Item(self._phrases.corner, place, place, [])
        return place


_Node: TypeAlias = tuple[Lemma, ItemSet]
"""A word or phrase, and the place at which it begins."""


class Spines:
    """It remembers all that it works out, and prefixes share their places. Replace it once it is large."""

    def __init__(self, grammar: CompiledGrammar, start: Production, budget: Budget) -> None:
        phrases = self._phrases = _Phrases(grammar)
        self._size = 0
        self._places: dict[tuple[tuple[ItemSet, str], ...], ItemSet] = {}
        self._has_spine: dict[_Node, bool] = {}
        # A chart with no words finds the empty phrases, and all that a rule can wait for before it has one.
        chart, nowhere = DottedChart(phrases, Stack(), budget), ItemSet(0)
        for production in grammar.backbone.productions:
            if production.rule.lexical:
                phrases.entries.setdefault(production.accepts[0][0], []).append(production)
            else:
                chart.begin(DottedRule(production), nowhere)
        chart.deduce()
        phrases.empty, phrases.beginning = nowhere.found, nowhere.waiting
        column = _Column(phrases, 0, budget)
        column.begin(DottedRule(start), column.place)
        self._first = column.finish()

    @property
    def size(self) -> int:
        return self._size + 20 * len(self._phrases) + len(self._has_spine)

    def keep(self, arcs: Sequence[Arc], tokens: Iterable[str], budget: Budget) -> list[str]:
        """Those of the tokens that have a spine after the last node of a lattice."""
        *_, here = self._walk(arcs, budget).values()
        return [token for token in tokens if self._reaches_top((self._word(token), here), budget)]

    def passable(self, arcs: Sequence[Arc], budget: Budget) -> list[Arc]:
        """The arcs of a lattice whose words have a spine."""
        places = self._walk(arcs, budget)
        return [arc for arc in arcs if self._reaches_top((self._word(arc.word), places[arc.start]), budget)]

    def _word(self, word: str) -> Lemma:
        self._size += len(word) // 100
        return self._phrases.passive(word)

    def _walk(self, arcs: Sequence[Arc], budget: Budget) -> dict[int, ItemSet]:
        arriving = arcs_by_end(arcs)
        first, *others = arriving
        places = {first: self._first}
        for node in others:
            key = tuple([(places[arc.start], arc.word) for arc in arriving[node]])
            places[node] = self._places.get(key) or self._scan(key, node, budget)
        return places

    def _scan(self, key: tuple[tuple[ItemSet, str], ...], node: int, budget: Budget) -> ItemSet:
        column = _Column(self._phrases, node, budget)
        for origin, word in key:
            column.enqueue(Item(self._word(word), origin, column.place, []))
        place = column.finish()
        self._size += 10 + sum(map(len, place.waiting.values()))
        return self._places.setdefault(key, place)

    def _above(self, phrase: Lemma, place: ItemSet, budget: Budget) -> Iterator[_Node]:
        """The mothers of the rules that take a phrase which begins at this place."""
        assert place.corner is not None and isinstance(phrase, Passive)
        for item in (*place.waiting.get(phrase.symbol, ()), place.corner):
            if isinstance(item.lemma, Active) and item.lemma.rules_out & phrase.has:
                continue
            if (steps := item.lemma.steps.get(phrase)) is None:
                budget.spend()
                self._size += 1
                steps = item.lemma.steps[phrase] = self._phrases.steps(item.lemma, phrase)
            for step in steps:
                if step.mothers & item.origin.wanted:
                    yield self._phrases.mother(step.lemma), item.origin

    def _reaches_top(self, first: _Node, budget: Budget) -> bool:
        """Search upwards. All on a path to the top have a spine; if there is no path, nothing met has one."""
        seen = {first}
        path = [(first, self._above(first[0], first[1], budget))]
        while path:
            for node in path[-1][1]:
                known = True if node[0].symbol == ROOT else self._has_spine.get(node)
                if known:
                    self._has_spine.update((below, True) for below, _ in path)
                    return True
                if known is None and node not in seen:
                    budget.spend()
                    seen.add(node)
                    path.append((node, self._above(node[0], node[1], budget)))
                    break
            else:
                path.pop()
        self._has_spine.update(dict.fromkeys(seen, False))
        return False
