"""Deduction with the meaning as the essential feature: there is an item set for each goal.

A goal is a daughter with its share of the input, where unification can tell that share. Where it cannot,
phrases are built upwards, and those that the meaning's index does not admit have their meanings hidden,
which keeps them few. Words are never in an item: the forest has them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Final, NamedTuple

from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step, Undecided, Values, finish
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Strategy
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.restrictor import cut
from revgram._grammar.stages import Slot, Stage
from revgram._terms.functor import HOLE, VARIABLE
from revgram._terms.hiding import has_hidden, hide
from revgram._terms.normal_form import canonical, freeze
from revgram._terms.term import Compound, Term, feature, is_ground, structure, subterms
from revgram._terms.unification import (
    GOAL_VARIABLES,
    STATE_VARIABLES,
    Bindings,
    Doubts,
    instantiate,
    unify,
    walk,
)

_ONLY_SYMBOL: Final = (0,)  # a goal's item set holds phrases for that goal alone


class Goal(NamedTuple):
    """What an item set is to generate. If it is `needed`, all of its meaning ends up in the input's."""

    symbols: tuple[Symbol, ...]
    category: Term | None
    needed: bool


class GoalSet(ItemSet):
    __slots__ = ("goal", "lemmas", "meaning")

    def __init__(self, index: int, goal: Goal, meaning: Term | None) -> None:
        super().__init__(index)
        self.goal = goal
        self.meaning = meaning  # None unless the goal has all of it
        self.lemmas: dict[tuple[Stage | None, Values], Lemma] = {}


class Selection(Lemma):
    """An active lemma in the item set `home`, which waits in `awaited` and will then be at `following`."""

    __slots__ = ("awaited", "following", "home")

    def __init__(
        self, values: Values, stage: Stage, home: GoalSet, awaited: GoalSet, following: Stage
    ) -> None:
        super().__init__(values, stage)
        self.home = home
        self.awaited = awaited
        self.following = following


class Generation(Chart):
    """The derivations of one meaning or, given None, of the whole language.

    Hidden meanings are hidden from `depth` down; with None, nothing is hidden.
    """

    def __init__(
        self,
        grammar: CompiledGrammar,
        strategy: Strategy,
        budget: Budget,
        meaning: Term | None,
        depth: int | None,
    ) -> None:
        self._meaning = meaning
        self._input = None if meaning is None else freeze(meaning)
        self._parts = set() if self._input is None else set(subterms(self._input))
        super().__init__(grammar, strategy.agenda(), budget, len(self._parts))
        self._selector = strategy.select
        self._depth = depth
        self._index = None if self._input is None else grammar.kind.index(self._input)
        self._admitted: dict[Term, bool] = {}
        self._downwards = self._input is not None and grammar.kind.structural
        self._end = ItemSet(0)
        self.ends.append(self._end)
        self.sets: dict[Goal, GoalSet] = {}
        self.bound = LengthBound(self, 2000 + 200 * len(self._parts))

    def begin(self, start: Start) -> None:
        """Put the answer rule on the agenda."""
        category = None
        if self._downwards and self._input is not None:
            category = structure({self.grammar.meaning_feature: self._input}, GOAL_VARIABLES)
        top = self._item_set(Goal((), category, self._input is not None and not self._downwards))
        self._introduce(start.production, top)

    def answers(self) -> list[Item]:
        """The items for the start category whose meaning, as they built it, is the input: no more, no less."""
        found = next(iter(self.sets.values())).found.get(0, [])
        return [item for item in found if self._meaning is None or self._says_input(item.lemma.values[0])]

    def _says_input(self, category: Term) -> bool:
        meaning = feature(category, self.grammar.meaning_feature)
        assert meaning is not None
        return not has_hidden(meaning) and canonical(self.grammar.kind.normalise(meaning)) == self._meaning

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        assert isinstance(active.lemma, Selection)
        return active.lemma.awaited, _ONLY_SYMBOL

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Bring in the rules that fit a new goal. Lexical entries are scanned along with them."""
        assert isinstance(here, GoalSet)
        goal = here.goal
        for name in goal.symbols:
            if goal.category is not None:
                productions = self.grammar.rules_for(name).fitting(goal.category)
            elif goal.needed and self._input is not None:
                productions = self.grammar.predicates_for(name).within(
                    self.grammar.kind.predicates(self._input)
                )
            else:
                productions = self.grammar.rules_for(name).productions
            for production in productions:
                self._introduce(production, here)
        self.scan(here)

    def scan(self, here: GoalSet) -> None:
        """Ask the lexicon plugins for the goal's meaning or, if that is unknown, for each part of the input."""
        for lexicon in self.grammar.lexicons:
            meanings: list[Term | None] = [here.meaning]
            if here.meaning is None and self._input is not None:
                meanings += dict.fromkeys(subterms(self._input))
            entries = {
                (e.mother, e.daughters): e for meaning in meanings for e in lexicon.by_meaning(meaning)
            }
            for production in self.grammar.adopt(entries.values()):
                if production.symbol in here.goal.symbols:
                    self._introduce(production, here)

    def _introduce(self, production: Production, here: GoalSet) -> None:
        self.budget.spend()
        step = self._step_to(self.grammar.first_stage(production), {}, here)
        if step is not None:
            self.add(step, here, self._end, None, None)

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        assert isinstance(active, Selection)
        assert active.dot is not None
        self.check_size(passive.values[0])
        stage = active.following
        bindings: Bindings = dict(zip(active.dot.live, active.values, strict=False))
        doubts: Doubts = []
        if stage.pattern is not None and not self._unify(stage.pattern, passive.values[0], bindings, doubts):
            return ()
        step = self._step_to(stage, bindings, active.home)
        if step is None:
            return ()
        if doubts:
            raise Undecided
        return (step,)

    def _unify(self, left: Term, right: Term, bindings: Bindings, doubts: Doubts) -> bool:
        """A hidden meaning was not admitted, so it certainly differs from one that is."""
        if not unify(left, right, bindings, doubts):
            return False
        if doubts:
            others = instantiate(tuple([other for _, other in doubts]), bindings)
            return not any(is_ground(other) and self._admits(other) for other in others)
        return True

    def _admits(self, meaning: Term) -> bool:
        if self._index is None or has_hidden(meaning):
            return False
        if meaning not in self._admitted:
            self._admitted[meaning] = meaning in self._parts or self._index.admits(meaning)
        return self._admitted[meaning]

    def _step_to(self, stage: Stage, bindings: Bindings, home: GoalSet) -> Step | None:
        """The step to a stage, unless the rule no longer fits the goal of its item set."""
        mother = stage.production.body().mother
        guided = bindings
        if home.goal.category is not None:
            guided = dict(bindings)
            if not self._unify(mother, home.goal.category, guided, []):
                return None
        if not stage.slots:
            category = self._shown(finish(mother, bindings, self.grammar.kind), home)
            if category is None:
                return None
            key = (None, (category,))
            lemma = home.lemmas.get(key) or home.lemmas.setdefault(key, Lemma((category,), None))
            return Step(lemma, stage, stage.production)
        values = instantiate(stage.live, bindings, STATE_VARIABLES) if stage.live else ()
        active = home.lemmas.get((stage, values))
        if active is None:
            choice = self._choose(stage, guided) if len(stage.slots) > 1 else 0
            awaited = self._item_set(self._goal(stage, stage.slots[choice], guided, home))
            active = home.lemmas[stage, values] = Selection(values, stage, home, awaited, stage.after(choice))
        return Step(active, stage, None)

    def _shown(self, category: Term, home: GoalSet) -> Term | None:
        """A finished category as the chart keeps it; None if its meaning has no place in the input."""
        key = self.grammar.meaning_feature
        meaning = feature(category, key)
        if home.goal.needed:
            if meaning is not None and not self._admits(meaning):
                return None
        elif self._depth is not None and (home.meaning is None or has_hidden(category)):
            return hide(category, key, self._depth, self._admits)
        return category

    def _choose(self, stage: Stage, bindings: Bindings) -> int:
        """Ask the selection function, unless it has answered this very question before."""
        known = [self._known(slot, bindings) for slot in stage.slots]
        key = (self._selector, *known)
        if key not in stage.choices:
            daughters = [
                replace(slot.daughter, instantiated=level > 0, ground=level > 1)
                for slot, level in zip(stage.slots, known, strict=True)
            ]
            stage.choices[key] = daughters.index(self._selector(daughters))
        return stage.choices[key]

    def _known(self, slot: Slot, bindings: Bindings) -> int:
        """How much of a daughter's meaning is known: 0 for nothing, 1 for some, 2 for all."""
        if not self._downwards:
            return 0
        if slot.meaning is None:  # it may still come with a whole category that a sister names
            value = feature(instantiate((slot.daughter.category,), bindings)[0], self.grammar.meaning_feature)
        else:
            value = walk(slot.meaning, bindings)
        if type(value) is Compound:
            return 0 if value.flags & HOLE else 1 if value.flags & VARIABLE else 2
        return 2 if type(value) is str else 0

    def _goal(self, stage: Stage, slot: Slot, bindings: Bindings, home: GoalSet) -> Goal:
        symbols = stage.production.accepts[slot.daughter.position]
        if not self._downwards:
            return Goal(symbols, None, home.goal.needed and slot.contributes)
        category = instantiate((slot.restricted,), bindings, GOAL_VARIABLES)[0]
        short = cut(category, self.grammar.goal_depth, self._parts)
        if short is not category:
            category = instantiate((short,), {}, GOAL_VARIABLES)[0]
        return Goal(symbols, category, False)

    def _item_set(self, goal: Goal) -> GoalSet:
        here = self.sets.get(goal)
        if here is None:
            meaning = None if goal.category is None else feature(goal.category, self.grammar.meaning_feature)
            if meaning is not None and (not is_ground(meaning) or has_hidden(meaning)):
                meaning = None
            here = self.sets[goal] = GoalSet(len(self.sets), goal, meaning)
        return here
