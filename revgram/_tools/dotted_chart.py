"""The deduction loop over plain dotted rules, which the tools for grammar writers specialise.

A parse merges rules and looks ahead, so it cannot tell what else might have come, or which rule failed.
"""

from __future__ import annotations

from collections.abc import Sequence

from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Dot, Symbol
from revgram._terms.term import Term
from revgram._terms.unification import Residuals, unify
from revgram._tools.dotted_rules import DottedRule


class Active(Lemma):
    """A rule in progress. `rules_out` is the quick check's mask for its next daughter."""

    def __init__(self, rule: DottedRule, rules_out: int) -> None:
        super().__init__(rule.values, Dot(rule.position - 1, None, rule.live))
        self.rule = rule
        self.rules_out = rules_out


class Passive(Lemma):
    """A phrase or a word. `has` is the quick check's mask for its category."""

    def __init__(self, symbol: Symbol, category: Term, has: int) -> None:
        super().__init__((category,), None, symbol)
        self.has = has


class Lemmas:
    """One lemma for each dotted rule and each category. `residuals` gathers the tests of hidden meanings."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self.grammar = grammar
        self.residuals: Residuals = []
        self._steps: dict[DottedRule, tuple[Step, ...]] = {}
        self._actives: dict[DottedRule, Active] = {}
        self._passives: dict[tuple[Symbol, Term], Passive] = {}

    def __len__(self) -> int:
        return len(self._steps) + len(self._passives)

    def passive(self, symbol: Symbol, category: Term = 0) -> Passive:
        key = symbol, category
        if key not in self._passives:
            self._passives.setdefault(
                key, Passive(symbol, category, self.grammar.quick_check.masks(category)[0])
            )
        return self._passives[key]

    def active(self, rule: DottedRule) -> Active:
        if rule not in self._actives:
            self._actives.setdefault(rule, Active(rule, self.grammar.quick_check.masks(rule.wanted())[1]))
        return self._actives[rule]

    def step_to(self, rule: DottedRule) -> tuple[Step, ...]:
        """The step that brings a rule this far; none if it finishes with a category that is not kept."""
        if rule not in self._steps:
            lemma: Lemma | None = None
            if not rule.finished:
                lemma = self.active(rule)
            elif (category := self.category(rule)) is not None:
                lemma = self.passive(rule.production.symbol, category)
            dot, finished = (
                Dot(rule.position - 1, None, rule.live),
                rule.production if rule.finished else None,
            )
            self._steps[rule] = () if lemma is None else (Step(lemma, dot, finished),)
        return self._steps[rule]

    def category(self, rule: DottedRule) -> Term | None:
        """As much of a finished rule's mother as is kept."""
        raise NotImplementedError

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        """Take a rule past a word, or past a phrase that unifies with its next daughter."""
        assert isinstance(active, Active) and isinstance(passive, Passive)
        if active.rules_out & passive.has:
            return ()
        rule, bindings = active.rule, active.rule.bindings()
        if isinstance(passive.symbol, str):
            return self.step_to(rule.past_word())
        residuals: Residuals = []
        if not unify(rule.daughter, passive.values[0], bindings, residuals):
            return ()
        self.residuals = self.residuals or residuals
        return self.step_to(rule.past(bindings))


class Stack:
    """The agenda, where the order does not matter."""

    def __init__(self) -> None:
        self._items: list[Item] = []

    def push(self, item: Item) -> None:
        self._items.append(item)

    def pop(self) -> Item:
        return self._items.pop()


class DottedChart(Chart):
    """Each rule waits for its daughters from left to right. Nothing is predicted."""

    def __init__(self, lemmas: Lemmas, agenda: Agenda, budget: Budget) -> None:
        super().__init__(lemmas.grammar.depth, agenda, budget, 0)
        self.lemmas = lemmas

    def begin(self, rule: DottedRule, here: ItemSet) -> None:
        for step in self.lemmas.step_to(rule):
            self.add(step, here, here, None, None)

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        lemma = active.lemma
        assert isinstance(lemma, Active)
        return active.end, lemma.rule.production.accepts[lemma.rule.position]

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        pass

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        steps = active.steps[passive] = self.lemmas.steps(active, passive)
        return steps
