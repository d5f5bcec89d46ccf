"""The forest of a whole language, from the deduction loop of generation with no meaning to say."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from revgram._deduction.chart import Chart
from revgram._deduction.generation import Generation
from revgram._deduction.goals import Goal, Goals
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Strategy
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.restrictor import cut
from revgram._grammar.stages import Daughter, Slot, Stage
from revgram._terms.term import Compound, Term, features, rewrite, structure
from revgram._terms.unification import GOAL_VARIABLES, Bindings, instantiate


class _Upwards(Generation):
    """Builds every phrase of the grammar. It is of use only when finished, so no item is set aside."""

    def enqueue(self, item: Item) -> None:
        Chart.enqueue(self, item)


class _Guided(_Upwards):
    """Builds only the phrases that fit what their rule expects, apart from the meaning.

    That makes a phrase once for each such goal, but it ends where an empty head would take any arguments.
    """

    def _goal(self, stage: Stage, slot: Slot, bindings: Bindings, home: Goal) -> Goal:
        category = rewrite(instantiate((slot.restricted,), bindings)[0], self._without_meaning)
        category = instantiate((cut(category, self.grammar.goal_depth, set()),), {}, GOAL_VARIABLES)[0]
        key = (stage.production.accepts[slot.daughter.position], category, False)
        return self._goals.get(key) or self._goals.setdefault(key, Goal(key, self._key))

    def _without_meaning(self, term: Term) -> Term:
        values = features(term)
        if type(term) is not Compound or values.pop(self._key, None) is None:
            return term
        return structure(values, term.args[-1])


def _leftmost(daughters: Sequence[Daughter]) -> Daughter:
    return daughters[0]


def whole_forest(
    grammar: CompiledGrammar, start: Start, strategy: Strategy, budget: Budget, guided: bool, deepest: int
) -> list[Item]:
    """The roots, with daughters generated from left to right; raises `LimitExceeded`.

    Nothing is remembered between calls, so the count of steps does not depend on earlier ones.
    """
    strategy = replace(strategy, select=_leftmost)
    depths = hiding_depths(True)  # phrases may have meanings even if sentences have none
    while True:
        build = _Guided if guided else _Upwards
        chart = build(grammar, Goals(), strategy, budget, None, next(depths), None, math.inf)
        chart._deepest = deepest
        try:
            chart.begin(start)
            chart.deduce()
            return chart.answers()
        except Undecided:
            continue
