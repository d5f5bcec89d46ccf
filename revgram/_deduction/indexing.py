"""The ways of indexing a generation chart: what tells one goal from another, and which rules it is offered.

Those here build phrases bottom-up. `top_down.py` has the one that takes the input apart.
"""

from __future__ import annotations

from revgram._deduction.fitting import InputFitter, Outcome
from revgram._deduction.free_variables import FreeVariableFitter
from revgram._deduction.goals import Goal, GoalKey, GoalSet, Selection
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Step
from revgram._deduction.strategies import Selector
from revgram._deduction.target import Target
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.restrictor import cut
from revgram._terms.term import Compound, Term, features, rewrite, structure
from revgram._terms.unification import GOAL_VARIABLES, instantiate


class Indexing:
    """A goal is a category name and no more, so with no target the chart has the whole language."""

    def __init__(
        self, grammar: CompiledGrammar, selector: Selector, target: Target | None, depth: int | None
    ) -> None:
        self.grammar = grammar
        self.target = target
        self.fitter = InputFitter(grammar, selector, target, depth)
        self.sets: dict[GoalKey, GoalSet] = {}
        self._goals: dict[tuple[tuple[Symbol, ...], Term | None, bool], Goal] = {}
        self._entries: dict[Term | None, dict[Symbol, list[Production]]] = {}

    def begin(self, start: Start) -> tuple[GoalSet, list[Step]]:
        """The item set of the answers, and the first steps of the answer rule."""
        goal = self.goal((), None, self.target is not None)
        outcome = self.fitter.reach(start.stage, {}, goal)
        return GoalSet(-1, (goal, ())), [] if outcome is None else [self._step(outcome, goal)]

    def select(self, active: Item) -> GoalSet:
        """The item set in which an active item waits."""
        lemma = active.lemma
        assert isinstance(lemma, Selection)
        key: GoalKey = (lemma.awaited, ())
        return self.sets.get(key) or self.sets.setdefault(key, GoalSet(len(self.sets), key))

    def predict(self, here: GoalSet) -> list[Step]:
        """The first steps of the rules and entries that fit a goal."""
        goal = here.goal
        rules = [rule for symbol in goal.symbols for rule in self.rules(goal, symbol)] + self.scan(here)
        outcomes = [self.fitter.reach(self.grammar.first_stage(rule), {}, goal) for rule in rules]
        return [self._step(outcome, goal) for outcome in outcomes if outcome is not None]

    def complete(self, active: Item, passive: Item) -> tuple[Step, ...]:
        """The steps from an active item with a passive one, if its lemma does not remember them."""
        lemma = active.lemma
        assert isinstance(lemma, Selection)
        outcome = self.fitter.complete(lemma, lemma.values, passive.lemma.values[0], lemma.home)
        return () if outcome is None else (self._step(outcome, lemma.home),)

    def chosen(self, passive: Item, choice: GoalSet) -> Item | None:
        """A phrase for one alternative of a choice, as a phrase for the choice."""
        raise NotImplementedError

    def scan(self, here: GoalSet) -> list[Production]:
        """What lexicon plugins have for a goal's meaning or, if that is unknown, for the input's parts."""
        if not self.grammar.lexicons:
            return []
        by_symbol = self.entries(here.meaning)
        return [entry for symbol in here.goal.symbols for entry in by_symbol.get(symbol, ())]

    def entries(self, meaning: Term | None) -> dict[Symbol, list[Production]]:
        """The entries of the lexicon plugins for a meaning, by their symbols."""
        by_symbol = self._entries.get(meaning)
        if by_symbol is None:
            meanings: list[Term | None] = [meaning]
            if meaning is None and self.target is not None:
                meanings += self.target.parts
            by_symbol = {}
            for lexicon in self.grammar.lexicons:
                entries = {(e.mother, e.daughters): e for one in meanings for e in lexicon.by_meaning(one)}
                for entry in self.grammar.adopt(entries.values()):
                    by_symbol.setdefault(entry.symbol, []).append(entry)
            self._entries[meaning] = by_symbol
        return by_symbol

    def release(self) -> None:
        """Goals and their lemmas point at each other. Parting them frees the chart at once."""
        for goal in self._goals.values():
            goal.actives = {}
        for here in self.sets.values():
            here.release()

    def rules(self, goal: Goal, symbol: Symbol) -> list[Production]:
        """The rules for one of a goal's symbols that are worth trying."""
        return self.grammar.rules_for(symbol).productions

    def awaited(self, outcome: Outcome, symbols: tuple[Symbol, ...], home: Goal) -> Goal:
        """The goal for a rule's selected daughter."""
        return self.goal(symbols, None, False)

    def goal(self, symbols: tuple[Symbol, ...], category: Term | None, needed: bool) -> Goal:
        key = (symbols, category, needed)
        if key not in self._goals:
            self._goals[key] = Goal(symbols, category, self.grammar.meaning_feature, needed)
        return self._goals[key]

    def _step(self, outcome: Outcome, home: Goal) -> Step:
        stage = outcome.stage
        if not stage.slots:
            return Step(home.passive(outcome.values[0]), stage, stage.production)
        following = stage.after(outcome.choice)
        awaited = self.awaited(outcome, stage.production.accepts[following.position], home)
        lemma = Selection(outcome.values, stage, home, awaited, following)
        return Step(home.actives.setdefault((stage, outcome.values, None), lemma), stage, None)


class ByPredicate(Indexing):
    """For meanings that unification cannot take apart, such as lambda terms.

    A goal is a category name, and whether it is `needed`. If it is, only the rules whose predicates are all
    in the input are tried, and only the phrases that the meaning's index admits are kept.
    """

    def __init__(
        self, grammar: CompiledGrammar, selector: Selector, target: Target, depth: int | None
    ) -> None:
        super().__init__(grammar, selector, target, depth)
        if depth == 0:
            self.fitter = FreeVariableFitter(grammar, selector, target, depth)

    def rules(self, goal: Goal, symbol: Symbol) -> list[Production]:
        if goal.needed and self.target is not None:
            return self.grammar.predicates_for(symbol).within(self.target.predicates())
        return super().rules(goal, symbol)

    def awaited(self, outcome: Outcome, symbols: tuple[Symbol, ...], home: Goal) -> Goal:
        return self.goal(symbols, None, home.needed and outcome.stage.slots[outcome.choice].contributes)


class ByCategory(Indexing):
    """For the whole language: a goal is what a rule expects of its daughter, apart from the meaning.

    That makes a phrase once for each such goal, but it ends where an empty head would take any arguments.
    """

    def rules(self, goal: Goal, symbol: Symbol) -> list[Production]:
        assert goal.category is not None
        return self.grammar.rules_for(symbol).fitting(goal.category)

    def awaited(self, outcome: Outcome, symbols: tuple[Symbol, ...], home: Goal) -> Goal:
        category = cut(
            rewrite(outcome.next_daughter(), self._without_meaning), self.grammar.goal_depth, set()
        )
        return self.goal(symbols, instantiate((category,), {}, GOAL_VARIABLES)[0], False)

    def _without_meaning(self, term: Term) -> Term:
        values = features(term)
        if type(term) is not Compound or values.pop(self.grammar.meaning_feature, None) is None:
            return term
        return structure(values, term.args[-1])
