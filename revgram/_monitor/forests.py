"""Copies of a generation forest: with its items split, parts left out, or its rules weighed anew."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Final, TypeAlias, TypeVar

from revgram._deduction.items import Edge, Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step, Values, finish
from revgram._deduction.limits import Budget
from revgram._forest.true_rules import TrueRules
from revgram._grammar.meanings import MeaningKind
from revgram._grammar.rules import Rule
from revgram._terms.unification import STATE_VARIABLES, Bindings, instantiate, unify

Node: TypeAlias = tuple[Lemma, ItemSet]
"""What an item has in common with its copies."""

_State = TypeVar("_State", bound=Hashable)
_TIE_BREAK: Final = 2.0**-24  # leaves the grammar's scores to decide only between equal costs
_UNPACKED_GROWTH: Final = 30


def replay(
    step: Step, left: Values | None, right: Values | None, live: Sequence[int], kind: MeaningKind
) -> Values | None:
    """The values that a step gives with these for its children; None unless they certainly unify."""
    bindings: Bindings = dict(zip(live, left or (), strict=False))
    if step.dot.pattern is not None and right is not None and not unify(step.dot.pattern, right[0], bindings):
        return None
    if step.production is None:
        return instantiate(step.dot.live, bindings, STATE_VARIABLES)
    return (finish(step.production.body(), bindings, kind),)


def live_variables(active: Item | None) -> Sequence[int]:
    return () if active is None or active.lemma.dot is None else active.lemma.dot.live


class Forest:
    """The items under some roots."""

    def __init__(self, roots: Sequence[Item], budget: Budget) -> None:
        self.roots = roots
        self.budget = budget

    @cached_property
    def uses(self) -> dict[Item, list[tuple[Item, Edge]]]:
        """For each item, the edges that it is a child in, with their items."""
        uses: dict[Item, list[tuple[Item, Edge]]] = {root: [] for root in self.roots}
        items = list(uses)
        for item in items:  # the list grows as it is read
            self.budget.spend(len(item.edges))
            for edge in item.edges:
                for child in edge[1:]:
                    if child is not None:
                        if child not in uses:
                            uses[child] = []
                            items.append(child)
                        uses[child].append((item, edge))
        return uses

    @cached_property
    def items(self) -> dict[Node, Item]:
        return {(item.lemma, item.origin): item for item in self.uses}

    def split(
        self,
        state_of: Callable[[Item, Edge, _State | None, _State | None], _State | None],
        most: float = math.inf,
    ) -> dict[Item, dict[_State, Item]] | None:
        """A copy of each item for each state that its derivations have; None if that makes more than `most`.

        `state_of` computes the state of an edge from those of its children, or None to leave the edge out.
        """
        copies: dict[Item, dict[_State, Item]] = {item: {} for item in self.uses}
        used: dict[Item | None, list[tuple[_State | None, Item | None]]] = {item: [] for item in self.uses}
        used[None] = [(None, None)]
        agenda: list[tuple[Item, _State, Item]] = []

        def add(item: Item, edge: Edge, *children: tuple[_State | None, Item | None]) -> None:
            self.budget.spend()
            (left_state, left), (right_state, right) = children
            state = state_of(item, edge, left_state, right_state)
            if state is not None:
                if state not in copies[item]:
                    copies[item][state] = Item(item.lemma, item.origin, item.end, [])
                    agenda.append((item, state, copies[item][state]))
                copies[item][state].edges.append((edge[0], left, right))

        for item in self.uses:
            for edge in item.edges:
                if edge[1] is None and edge[2] is None:
                    add(item, edge, (None, None), (None, None))
        for item, state, twin in agenda:  # the list grows as it is read
            if len(agenda) > most:
                return None
            used[item].append((state, twin))
            for mother, edge in self.uses[item]:
                for left in [(state, twin)] if edge[1] is item else used[edge[1]]:
                    for right in [(state, twin)] if edge[2] is item else used[edge[2]]:
                        add(mother, edge, left, right)
        for item, _, twin in agenda:  # ties are settled by the order of edges
            if len(twin.edges) > 1:
                places = {edge[0]: place for place, edge in enumerate(item.edges)}
                twin.edges.sort(key=lambda edge: places[edge[0]])
        return copies

    def roots_in(self, copies: dict[Item, dict[_State, Item]]) -> list[Item]:
        return [twin for root in self.roots for twin in copies[root].values()]

    def unpacked(self, kind: MeaningKind) -> list[Item] | None:
        """The roots of a copy in which no lemma has a choice; None if it would be far larger."""

        def values_of(item: Item, edge: Edge, left: Values | None, right: Values | None) -> Values | None:
            return replay(edge[0], left, right, live_variables(edge[1]), kind)

        copies = self.split(values_of, 2000 + _UNPACKED_GROWTH * len(self.uses))
        if copies is None:
            return None
        for item, by_values in copies.items():
            for values, twin in by_values.items():
                lemma = twin.lemma = Lemma(values, item.lemma.dot, item.lemma.symbol)
                twin.edges = [
                    (Step(lemma, s.dot, s.production), left, right) for s, left, right in twin.edges
                ]
        return self.roots_in(copies)


class Weighing:
    """Ranks a forest by what each use of a rule costs."""

    def __init__(self, cost: Callable[[Rule, Item], float]) -> None:
        self._cost = cost
        self._steps: dict[tuple[Step, float], Step] = {}
        self._true_rules = TrueRules()
        self.value = self._true_rules.value

    def weighed(self, forest: Forest) -> list[Item]:
        """The roots of a copy whose scores are the costs."""
        copies: dict[Item | None, Item] = {
            item: Item(item.lemma, item.origin, item.end, []) if item.edges else item for item in forest.uses
        }
        for item in forest.uses:
            for step, left, right in item.edges:
                copies[item].edges.append((self._step(step, item), copies.get(left), copies.get(right)))
        return [copies[root] for root in forest.roots]

    def _step(self, true: Step, item: Item) -> Step:
        if true.production is None or not true.production.symbol:  # symbol 0 is the answer rule's
            return true
        score = true.production.score * _TIE_BREAK - self._cost(true.production.rule, item)
        if score == true.production.score:
            return true
        if (true, score) not in self._steps:
            production = true.production.rescored(score)
            step = self._steps[true, score] = Step(true.lemma, true.dot, production)
            self._true_rules.steps[step] = true
        return self._steps[true, score]
