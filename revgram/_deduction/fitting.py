"""Fitting a rule to a goal of generation: the unification behind each prediction and completion."""

from __future__ import annotations

from dataclasses import replace

from revgram._deduction.goals import Goal, Selection
from revgram._deduction.lemmas import Undecided, Values, finish
from revgram._deduction.strategies import Selector
from revgram._deduction.target import Target
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.stages import Slot, Stage
from revgram._terms.auxiliaries import meanings_in
from revgram._terms.choices import is_choice, may_unify
from revgram._terms.constraints import REFUSED
from revgram._terms.functor import HOLE, VARIABLE
from revgram._terms.hiding import has_hidden, hide
from revgram._terms.term import Compound, Term, feature, is_ground
from revgram._terms.unification import (
    GOAL_VARIABLES,
    STATE_VARIABLES,
    Bindings,
    Residuals,
    bind,
    instantiate,
    unify,
    unify_features,
    walk,
)


class Outcome:
    """A rule at a `stage`. If it is finished, `values` is just its category.

    If not, `values` are those of its live variables, and it needs the daughter `stage.slots[choice]` next.
    `bindings` has all that is known of the rule's variables, from its daughters and from its goal.
    """

    __slots__ = ("bindings", "choice", "stage", "values")

    def __init__(self, stage: Stage, values: Values, choice: int, bindings: Bindings) -> None:
        self.stage = stage
        self.values = values
        self.choice = choice
        self.bindings = bindings

    def next_daughter(self) -> Term:
        """The category that the selected daughter must have, after the restrictor."""
        return instantiate((self.stage.slots[self.choice].restricted,), self.bindings, GOAL_VARIABLES)[0]


class Fitter:
    """Applies rules to goals. Subclasses judge what unification leaves undecided, and what a lemma keeps.

    The selection function is told what is known of the daughters' meanings only if they are `top_down`.
    """

    def __init__(self, grammar: CompiledGrammar, selector: Selector, top_down: bool) -> None:
        self.grammar = grammar
        self.key = grammar.meaning_feature
        self._selector = selector
        self._top_down = top_down
        self._isolated = grammar.isolated

    def complete(self, active: Selection, values: Values, daughter: Term, home: Goal) -> Outcome | None:
        """Where an active lemma with these values gets with a daughter of this category."""
        assert active.dot is not None
        stage = active.following
        bindings = bind(active.dot.live, values)
        residuals: Residuals = []
        if stage.pattern is not None and not self.unify(stage.pattern, daughter, bindings, residuals):
            return None
        outcome = self.reach(stage, bindings, home)
        if outcome is not None and any(has_hidden(term) for term, _ in residuals):
            raise Undecided
        return outcome

    def reach(self, stage: Stage, bindings: Bindings, home: Goal) -> Outcome | None:
        """A rule at a stage, unless it no longer fits its goal."""
        body = stage.production.body()
        if not stage.slots:
            residuals: Residuals = []
            category = finish(body, bindings, self.grammar.kind, residuals)
            if residuals:
                self.undecided()
            if category is REFUSED or not self._fits(category, bool(bindings), home):
                return None
            kept = self.kept(category, home)
            return None if kept is None else Outcome(stage, (kept,), -1, bindings)
        values = instantiate(stage.live, bindings, STATE_VARIABLES) if stage.live else ()
        if home.category is not None and not self.unify(body.mother, home.category, bindings, []):
            return None
        return Outcome(stage, values, self._select(stage, bindings) if len(stage.slots) > 1 else 0, bindings)

    def _fits(self, category: Term, has_daughters: bool, home: Goal) -> bool:
        if home.category is None:
            return True
        # A phrase that has built the very meaning of its goal took all its daughters from that goal.
        if has_daughters and home.meaning is not None and feature(category, self.key) == home.meaning:
            return True
        return self.unify(category, home.category, {}, [])

    def unify(self, left: Term, right: Term, bindings: Bindings, residuals: Residuals) -> bool:
        """Whether two categories may unify."""
        if self._isolated:
            unifies = unify_features(left, right, bindings, residuals)
        else:
            unifies = unify(left, right, bindings, residuals)
        return unifies and (not residuals or self.may_hold(residuals, bindings))

    def may_hold(self, residuals: Residuals, bindings: Bindings) -> bool:
        """False if one of the equations that unification has left undecided certainly fails."""
        raise NotImplementedError

    def undecided(self) -> None:
        """Raise the error for a constraint that tests what the chart does not show."""
        raise Undecided

    def kept(self, category: Term, home: Goal) -> Term | None:
        """A finished category as the chart keeps it; None if it can be no part of the input."""
        raise NotImplementedError

    def _select(self, stage: Stage, bindings: Bindings) -> int:
        """Ask the selection function, unless it has answered this very question before."""
        known = [self._known(slot, bindings) if self._top_down else 0 for slot in stage.slots]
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
        value: Term | None = None
        if slot.meaning is not None:
            value = walk(slot.meaning, bindings)
        elif slot.shared:  # the meaning may come with a whole category that a sister names
            value = feature(instantiate((slot.daughter.category,), bindings)[0], self.key)
        if type(value) is Compound:
            return 0 if value.flags & HOLE else 1 if value.flags & VARIABLE else 2
        return 2 if type(value) is str else 0


class InputFitter(Fitter):
    """Works on the input itself or, given None, on no input.

    Meanings that cannot be part of the input are hidden from `depth` down, which keeps their phrases few.
    With None, nothing is hidden.
    """

    def __init__(
        self, grammar: CompiledGrammar, selector: Selector, target: Target | None, depth: int | None
    ) -> None:
        super().__init__(grammar, selector, target is not None and grammar.kind.structural)
        self.target = target
        self._depth = depth

    def admits(self, meaning: Term) -> bool:
        return self.target is not None and self.target.admits(meaning)

    def may_hold(self, residuals: Residuals, bindings: Bindings) -> bool:
        """A hidden meaning was not admitted, so it certainly differs from one that is."""
        others = instantiate(tuple([other for _, other in residuals]), bindings)
        for place, other in enumerate(others):
            term = residuals[place][0]
            if not may_unify(term, other) if is_choice(term) else is_ground(other) and self.admits(other):
                return False
        return True

    def kept(self, category: Term, home: Goal) -> Term | None:
        if home.needed:
            return category if all(self.admits(own) for own in meanings_in(category, self.key)) else None
        if self._depth is not None and may_hide(category, home, self.key):
            return hide(category, self.key, self._depth, self.admits)
        return category


def may_hide(category: Term, home: Goal, key: str) -> bool:
    """A phrase hides nothing if its goal has a known meaning, as there are few such phrases anyway."""
    return has_hidden(category) or (home.meaning is None and feature(category, key) is not None)
