"""Generation that makes its items best first, and can stop at each answer."""

from __future__ import annotations

import math
from typing import Final

from revgram._deduction.chart import NEVER
from revgram._deduction.frontier import Frontier, Inference
from revgram._deduction.generation import Generation
from revgram._deduction.goals import GoalSet
from revgram._deduction.indexing import Indexing
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Step
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.lookback import Lookback
from revgram._deduction.strategies import Agenda
from revgram._grammar.productions import WORD_SIZE, Symbol
from revgram._grammar.stages import Stage

WORD_COST: Final = 2.0**-26
"""What each word takes off a priority: less than any weight, but it puts the shortest of equals first."""


class BestFirstGeneration(Generation):
    """A rule's weight and words count from its prediction on.

    Once an item is made out of turn, the chart is no longer `in_order`, and runs to the end of its round.
    """

    def __init__(self, indexing: Indexing, agenda: Agenda, budget: Budget, bound: LengthBound) -> None:
        super().__init__(indexing, agenda, budget, bound, None)
        self.frontier = Frontier()
        self.lookback: Lookback | None = None
        self.in_order = True
        self.pauses_at_answer = True
        self._scores: dict[Item | None, float] = {None: 0.0}
        self._predicted: dict[ItemSet, float] = {}  # the priority of the best item that waits for each goal

    def is_paused(self) -> bool:
        """Whether the round has work left."""
        lookback = self.lookback
        held = lookback is not None and bool(lookback.waiting or lookback.postponed)
        return held or self.pending > 0 or not self.frontier.is_empty()

    def ceiling(self) -> float:
        """The best priority of a wording that the forest still lacks, apart from the postponed ones."""
        return self.frontier.level if self.in_order else math.inf

    def end_lookback(self) -> None:
        """Make the phrases that are waiting or postponed."""
        lookback, self.lookback = self.lookback, None
        if lookback is not None:
            if lookback.postponed:
                self._lose_order()
            for inference in lookback.postponed + lookback.waiting:
                self._make(inference)

    def _lose_order(self) -> None:
        self.in_order, self.pause_at = False, NEVER

    def add(self, step: Step, origin: ItemSet, end: ItemSet, left: Item | None, right: Item | None) -> None:
        item = end.items.get((step.lemma, origin))
        if item is not None:
            item.edges.append((step, left, right))
            return
        score = self._scores[left] + self._scores[right]
        if left is None:
            stage = step.dot
            assert isinstance(stage, Stage)
            score = stage.production.rule.score - WORD_COST * (stage.production.size // WORD_SIZE)
        inference = Inference(step, origin, end, left, right, score)
        if not self.frontier.holds(self._predicted.get(origin, 0.0) + score, inference):
            self._propose(inference)

    def _propose(self, inference: Inference) -> None:
        if self.lookback is not None and inference.step.lemma.passive:
            self.lookback.waiting.append(inference)
        else:
            self._make(inference)

    def _make(self, inference: Inference) -> None:
        step, origin = inference.step, inference.origin
        super().add(step, origin, self.end, inference.left, inference.right)
        self._scores.setdefault(self.end.items[step.lemma, origin], inference.score)
        if self.in_order and self.bound.has_set_aside():
            self._lose_order()

    def refill(self) -> bool:
        while not self.pending:
            if self.lookback is not None and self.lookback.waiting:
                accepted = self.lookback.next_accepted(self.frontier.level)
                if accepted is not None:
                    self._make(accepted)
            elif not self.frontier.is_empty():
                inference = self.frontier.take()
                assert isinstance(inference, Inference)
                self._propose(inference)
            elif self.lookback is not None:
                self.end_lookback()
            else:
                return super().refill()
        return True

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        self._predicted[here] = self.frontier.level
        super().predict(here, symbol)

    def chosen(self, passive: Item, choice: GoalSet) -> Item | None:
        phrase = super().chosen(passive, choice)
        if phrase is not None:
            self._scores[phrase] = self._scores[passive]
        return phrase

    def complete_passive(self, passive: Item) -> None:
        super().complete_passive(passive)
        if passive.origin is self.top and self.pauses_at_answer and self.in_order:
            self.pause_at = 0
