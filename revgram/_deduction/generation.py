"""Deduction with the meaning as the essential feature: there is an item set for each goal.

A goal is a daughter with its share of the input, where unification can tell that share. Where it cannot,
phrases are built upwards, and those that the meaning's index does not admit have their meanings hidden,
which keeps them few. Words are never in an item: the forest has them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Final

from revgram._deduction.chart import Chart
from revgram._deduction.goals import Goal, GoalKey, Goals, GoalSet, LemmaKey, Selection
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step, Undecided, finish
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.sharing import SharedItems
from revgram._deduction.strategies import Strategy
from revgram._deduction.target import Target
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.restrictor import cut
from revgram._grammar.stages import Slot, Stage
from revgram._terms.auxiliaries import meanings_in
from revgram._terms.choices import alternatives, is_choice
from revgram._terms.constraints import REFUSED
from revgram._terms.functor import HOLE, VARIABLE
from revgram._terms.hiding import has_hidden, hide
from revgram._terms.term import Compound, Term, compound, feature, is_ground, structure, with_feature
from revgram._terms.unification import (
    CATEGORY_VARIABLES,
    GOAL_VARIABLES,
    STATE_VARIABLES,
    Bindings,
    Doubts,
    bind,
    instantiate,
    unify,
    unify_features,
    walk,
)

_FEW_ENTRIES: Final = 8
_ONLY_SYMBOL: Final = (0,)  # a goal's item set holds phrases for that goal alone


class Generation(Chart):
    """The derivations of a target or, given None, of the whole language.

    Hidden meanings are hidden from `depth` down; with None, nothing is hidden.
    """

    def __init__(
        self,
        grammar: CompiledGrammar,
        lasting: Goals,
        strategy: Strategy,
        budget: Budget,
        target: Target | None,
        depth: int | None,
        shared: SharedItems | None,
        max_length: float,
    ) -> None:
        size = 0 if target is None else len(target.parts)
        super().__init__(grammar, strategy.agenda(), budget, size)
        self._deep = grammar.depth * (size + 1) + 50
        self._target = target
        self._key = grammar.meaning_feature
        self._selector = strategy.select
        self._depth = depth
        self._downwards = target is not None and grammar.kind.structural
        self._isolated = grammar.isolated
        self._lasting = lasting
        self._goals: dict[GoalKey, Goal] = {}
        self._entries: dict[Term | None, dict[Symbol, list[Production]]] = {}  # the lexicons', by meaning
        self._general = True  # whether the steps being worked out would be the same for any input
        self._self_contained = self._downwards  # whether each goal's phrases would be, too
        self._shared = shared
        self._top = ItemSet(0)
        self._end = ItemSet(0)
        self.ends.append(self._end)
        self.sets: dict[Goal, GoalSet] = {}
        # Where meanings are tested at ever greater depths, the short wordings must not wait for the long.
        self._bound = LengthBound(budget, 6000 + 1000 * size if (depth or 0) < 2 else 0, max_length)

    def begin(self, start: Start) -> None:
        """Put the answer rule on the agenda, once for each source of the input."""
        keys: list[GoalKey] = [((), None, self._target is not None)]
        if self._downwards and self._target is not None:
            keys = [((), structure({self._key: one}, GOAL_VARIABLES), False) for one in self._target.sources]
        for key in keys:
            goal = self._goals[key] = Goal(key, self._key)
            goal.lasting = False
            step = self._step_to(start.stage, {}, goal)
            if step is not None:
                self.add(step, self._top, self._end, None, None)

    def enqueue(self, item: Item) -> None:
        if self._bound.passes(item):
            super().enqueue(item)

    def deduce(self) -> None:
        while self.pending:
            super().deduce()
            for item in self._bound.readmit(self._end):
                super().enqueue(item)

    def covered(self) -> float:
        """The length up to which the chart has every wording, when the agenda is empty."""
        return self._bound.covered(list(self._end.items.values()))

    def relax(self) -> None:
        """Put the shortest of the items that were set aside back on the agenda."""
        for item in self._bound.relax():
            super().enqueue(item)

    def answers(self) -> list[Item]:
        """The items for the start category that say the input. Packed sources are checked when unpacked."""
        target, found = self._target, self._top.found.get(0, [])
        if target is None or target.packed:
            return list(found)
        meanings = [feature(item.lemma.values[0], self._key) for item in found]
        return [
            item for item, m in zip(found, meanings, strict=True) if m is not None and target.is_said_by(m)
        ]

    def release(self, answers: list[Item], keep_sets: bool = False) -> None:
        if self._shared is not None and self._self_contained:
            for here in self.sets.values():
                self._shared.keep_phrases(here.goal.key, here.found.get(0, []))
        super().release(answers)
        self._top.release()
        for here in self.sets.values():
            here.filled = bool(here.found)
            here.release()
        for goal in self._goals.values():
            if not goal.lasting:
                goal.lemmas.clear()

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        lemma = active.lemma
        assert isinstance(lemma, Selection)
        here = self.sets.get(lemma.awaited)
        if here is None:
            here = self.sets[lemma.awaited] = GoalSet(len(self.sets), lemma.awaited)
        return here, _ONLY_SYMBOL

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Bring in the rules that fit a new goal. Lexical entries are scanned along with them."""
        assert isinstance(here, GoalSet)
        goal = here.goal
        phrases = self._shared.goals.get(goal.key) if self._shared and self._shared.generate else None
        if phrases is not None:
            here.found[0] = [Item(item.lemma, here, self._end, item.edges) for item in phrases]
            self.reused += len(phrases)
            return
        steps = goal.predictions
        if steps is None:
            self._general = goal.lasting
            steps = []
            for view in self._views(goal):
                steps += self._first_steps(self._rules(view) + self.scan(view), view)
            if self._general:
                goal.predictions = steps
        self.budget.spend(len(steps))
        for step in steps:
            self.add(step, here, self._end, None, None)

    def _views(self, goal: Goal) -> list[Goal]:
        """The goal itself or, if its meaning is a choice, a goal for each alternative."""
        if goal.category is None or goal.meaning is None or not is_choice(goal.meaning):
            return [goal]
        self._general = False
        categories = [with_feature(goal.category, self._key, one) for one in alternatives(goal.meaning)]
        views = [Goal((goal.symbols, category, False), self._key) for category in categories]
        for view in views:
            view.outlet = goal
        return views

    def _rules(self, goal: Goal) -> list[Production]:
        grammar = self.grammar
        found: list[Production] = []
        for symbol in goal.symbols:
            if goal.category is not None:
                found += grammar.rules_for(symbol).fitting(goal.category)
            elif goal.needed and self._target is not None:
                found += grammar.predicates_for(symbol).within(self._target.predicates())
            else:
                found += grammar.rules_for(symbol).productions
        return found if goal.meaning is None else grammar.heads.viable(found, goal.meaning)

    def scan(self, goal: Goal) -> list[Production]:
        """What lexicon plugins have for the goal's meaning or, if it is unknown, for the input's parts."""
        if not self.grammar.lexicons:
            return []
        meanings: list[Term | None] = [goal.meaning]
        if goal.meaning is None and self._target is not None:
            self._general = self._self_contained = False
            meanings += self._target.parts
        by_symbol = self._entries.get(goal.meaning)
        if by_symbol is None:
            by_symbol = self._entries[goal.meaning] = {}
            for lexicon in self.grammar.lexicons:
                entries = {(e.mother, e.daughters): e for one in meanings for e in lexicon.by_meaning(one)}
                for entry in self.grammar.adopt(entries.values()):
                    by_symbol.setdefault(entry.symbol, []).append(entry)
        return [entry for symbol in goal.symbols for entry in by_symbol.get(symbol, ())]

    def _first_steps(self, productions: list[Production], goal: Goal) -> list[Step]:
        steps = [self._step_to(self.grammar.first_stage(production), {}, goal) for production in productions]
        return [step for step in steps if step is not None]

    def complete(self, active: Item, passive: Item) -> None:
        step = self._shared_step(active, passive) if self._shared and self._shared.generate else None
        if step is None:
            super().complete(active, passive)
        else:
            self.reused += 1
            self.add(step, active.origin, self._end, active, passive)

    def _shared_step(self, active: Item, passive: Item) -> Step | None:
        """A phrase that parsing has finished with the goal's very meaning needs no unification."""
        lemma = active.lemma
        assert isinstance(lemma, Selection) and self._shared is not None
        stage, home = lemma.following, lemma.home
        if stage.slots or home.meaning is None or home.outlet is not None:
            return None
        category = self._shared.finished(stage, active, passive)
        if category is None or feature(category, self._key) != home.meaning:
            return None
        return self._final_step(stage, category, home)

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        assert isinstance(active, Selection) and active.dot is not None
        category = passive.values[0]
        self.check_size(category)
        if isinstance(category, Compound) and category.depth > self._deep:
            self._bound.end_free_steps()  # a category that counts words is no runaway: go on by length
        self._general = active.home.lasting and active.awaited.lasting
        stage = active.following
        bindings = bind(active.dot.live, active.values)
        doubts: Doubts = []
        step = None
        if stage.pattern is None or self._unify(stage.pattern, category, bindings, doubts):
            step = self._step_to(stage, bindings, active.home)
        if step is not None and doubts:
            raise Undecided
        steps = () if step is None else (step,)
        if self._general:
            active.steps[passive] = steps
            self._lasting.size += 1
        return steps

    def _unify(self, left: Term, right: Term, bindings: Bindings, doubts: Doubts) -> bool:
        """A hidden meaning was not admitted, so it certainly differs from one that is."""
        if not (unify_features if self._isolated else unify)(left, right, bindings, doubts):
            return False
        if not doubts:
            return True
        self._general = self._self_contained = False
        others = instantiate(tuple([other for _, other in doubts]), bindings)
        return not any(is_ground(other) and self._admits(other) for other in others)

    def _admits(self, meaning: Term) -> bool:
        return self._target is not None and self._target.admits(meaning)

    def _step_to(self, stage: Stage, bindings: Bindings, home: Goal) -> Step | None:
        """The step to a stage, unless the rule no longer fits its goal."""
        if not stage.slots:
            category = self._finish(stage.production, bindings, home)
            return None if category is None else self._final_step(stage, category, home)

        values = instantiate(stage.live, bindings, STATE_VARIABLES) if stage.live else ()
        if home.category is not None and not self._unify(
            stage.production.body().mother, home.category, bindings, []
        ):
            return None
        choice = self._choose(stage, bindings) if len(stage.slots) > 1 else 0
        awaited = self._goal(stage, stage.slots[choice], bindings, home)
        owner = home
        if home.lasting and not awaited.lasting:  # this lemma must go when the chart does
            self._general = False
            owner = awaited
        key = (home, stage, values)
        active = owner.lemmas.get(key) or self._keep(
            owner, key, Selection(values, stage, home, awaited, stage.after(choice))
        )
        return Step(active, stage, None)

    def _final_step(self, stage: Stage, category: Term, home: Goal) -> Step:
        owner = home.outlet or home
        lemma = owner.lemmas.get(category) or self._keep(owner, category, Lemma((category,), None))
        return Step(lemma, stage, stage.production)

    def _keep(self, owner: Goal, key: LemmaKey, lemma: Lemma) -> Lemma:
        self._lasting.size += owner.lasting
        return owner.lemmas.setdefault(key, lemma)

    def _finish(self, production: Production, bindings: Bindings, home: Goal) -> Term | None:
        """A finished category as the chart keeps it; None if it does not fit the goal, or the input."""
        category = finish(production.body(), bindings, self.grammar.kind)
        if category is REFUSED:
            return None
        meaning = feature(category, self._key)
        # A phrase that has built the very meaning of its goal took all its daughters from that goal.
        if home.category is not None and (
            home.outlet or not bindings or meaning is None or meaning != home.meaning
        ):
            fitted: Bindings = {}
            if not self._unify(category, home.category, fitted, []):
                return None
            if home.outlet is not None and home.outlet.meaning is not None:
                category = instantiate((category,), fitted)[0]
                packed = with_feature(category, self._key, home.outlet.meaning)
                return instantiate((packed,), {}, CATEGORY_VARIABLES)[0]
        if home.needed:
            return category if all(self._admits(own) for own in meanings_in(category, self._key)) else None
        if self._depth is not None and (has_hidden(category) or (not home.finite and meaning is not None)):
            self._general = self._self_contained = False
            return hide(category, self._key, self._depth, self._admits)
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
        value: Term | None = None
        if slot.meaning is not None:
            value = walk(slot.meaning, bindings)
        elif slot.shared:  # the meaning may come with a whole category that a sister names
            value = feature(instantiate((slot.daughter.category,), bindings)[0], self._key)
        if type(value) is Compound:
            return 0 if value.flags & HOLE else 1 if value.flags & VARIABLE else 2
        return 2 if type(value) is str else 0

    def _word_goal(self, slot: Slot, symbols: tuple[Symbol, ...], bindings: Bindings) -> Goal | None:
        """The goal for a word, by its predicate alone if that leaves few entries: such a goal can last."""
        meaning = None if slot.meaning is None else walk(slot.meaning, bindings)
        if not isinstance(meaning, Compound) or meaning.functor.kind != "term" or self.grammar.lexicons:
            return None
        key = (slot, meaning.functor, len(meaning.args))
        if key not in self._lasting.words:
            predicate = compound(meaning.functor, tuple(range(STATE_VARIABLES, STATE_VARIABLES + key[2])))
            category = instantiate(
                (with_feature(slot.restricted, self._key, predicate),), {}, GOAL_VARIABLES
            )[0]
            goal = Goal((symbols, category, False), self._key)
            goal.lasting = goal.finite = True
            self._lasting.words.setdefault(key, goal if len(self._rules(goal)) <= _FEW_ENTRIES else None)
            self._lasting.size += 1
        return self._lasting.words[key]

    def _goal(self, stage: Stage, slot: Slot, bindings: Bindings, home: Goal) -> Goal:
        symbols = stage.production.accepts[slot.daughter.position]
        key: GoalKey = (symbols, None, home.needed and slot.contributes)
        if self._downwards and self._target is not None:
            goal = (
                self._word_goal(slot, symbols, bindings)
                if slot.daughter.lexical and not slot.shared
                else None
            )
            if goal is not None:
                return goal
            category = instantiate((slot.restricted,), bindings, GOAL_VARIABLES)[0]
            if type(category) is Compound and category.depth > self.grammar.goal_depth:
                short = cut(category, self.grammar.goal_depth, self._target.parts)
                category = category if short is category else instantiate((short,), {}, GOAL_VARIABLES)[0]
                self._general = False
            key = (symbols, category, False)
        goal = self._goals.get(key)
        if goal is None:
            goal = self._lasting.known.get(key) or Goal(key, self._key)
            if goal.lasting:
                goal = self._lasting.known.setdefault(key, goal)
            self._goals[key] = goal
        return goal
