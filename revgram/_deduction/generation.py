"""Deduction with the meaning as the essential feature: there is an item set for each goal.

Words are never in an item: the forest has them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._deduction.chart import Chart
from revgram._deduction.goals import GoalSet
from revgram._deduction.indexing import Indexing
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.sharing import SharedGoals
from revgram._deduction.strategies import Agenda
from revgram._grammar.compiled import Start
from revgram._grammar.productions import Symbol
from revgram._terms.term import Compound, feature

_ONLY_SYMBOL: Final = (0,)  # a goal's item set holds phrases for that goal alone


class Generation(Chart):
    """The derivations of the indexing's target or, if it has none, of the whole language."""

    def __init__(
        self,
        indexing: Indexing,
        agenda: Agenda,
        budget: Budget,
        bound: LengthBound,
        shared: SharedGoals | None,
    ) -> None:
        size = 0 if indexing.target is None else len(indexing.target.parts)
        super().__init__(indexing.grammar.depth, agenda, budget, size)
        self.indexing = indexing
        self.bound = bound
        self.top = self.end = ItemSet(-1)
        self.ends.append(self.end)
        self._shared = shared
        self.counting_depth = indexing.grammar.depth * (size + 1) + 50

    def begin(self, start: Start) -> None:
        """Put the answer rule on the agenda."""
        self.top, steps = self.indexing.begin(start)
        for step in steps:
            self.add(step, self.top, self.end, None, None)

    def enqueue(self, item: Item) -> None:
        if self.bound.passes(item):
            self.pending += 1
            self.push(item)

    def deduce(self) -> None:
        while self.budget.steps < self.pause_at and (self.pending or self.refill()):
            super().deduce()

    def refill(self) -> bool:
        """Put on the empty agenda what was held back from it; False if this round has nothing left."""
        for item in self.bound.readmit(self.end):
            super().enqueue(item)
        return self.pending > 0

    def covered(self) -> float:
        """The length up to which the chart has every wording, at the end of a round."""
        return self.bound.covered(self.end)

    def relax(self) -> None:
        """Begin another round, with the shortest of the items that were set aside."""
        for item in self.bound.relax():
            super().enqueue(item)

    def answers(self) -> list[Item]:
        """The items for the start category that say the input. Packed sources are checked when unpacked."""
        target, found = self.indexing.target, self.top.found.get(0, [])
        if target is None or target.packed:
            return list(found)
        key = self.indexing.grammar.meaning_feature
        return [
            item for item in found if target.is_said_by(feature(self.top.actual(item.lemma.values)[0], key))
        ]

    def release(self, answers: list[Item]) -> None:
        if self._shared is not None:
            self._shared.keep(self.indexing)
        super().release(answers)
        self.top.release()
        self.indexing.release()

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        return self.indexing.select(active), _ONLY_SYMBOL

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Bring in the rules that fit a new goal. Lexical entries are scanned along with them."""
        assert isinstance(here, GoalSet)
        phrases = None if self._shared is None else self._shared.phrases.get(here.key)
        if phrases is not None:
            if phrases:
                here.found[0] = phrases
            self.reused += len(phrases)
            return
        steps = self.indexing.predict(here)
        self.budget.steps += len(steps) + len(here.alternatives)
        for step in steps:
            self.add(step, here, self.end, None, None)
        for alternative in here.alternatives:
            if 0 not in alternative.waiting:
                alternative.waiting[0] = []
                self.predict(alternative, 0)
            alternative.choices += (here,)
            for passive in alternative.found.get(0, ()):
                phrase = self.chosen(passive, here)
                if phrase is not None:
                    here.found.setdefault(0, []).append(phrase)

    def chosen(self, passive: Item, choice: GoalSet) -> Item | None:
        """A phrase for one alternative of a choice, as a phrase for the choice."""
        return self.indexing.chosen(passive, choice)

    def complete_passive(self, passive: Item) -> None:
        super().complete_passive(passive)
        here = passive.origin
        assert isinstance(here, GoalSet)
        if here.choices:
            self._offer_to_choices(passive, here)

    def _offer_to_choices(self, passive: Item, here: GoalSet) -> None:
        offers = [(passive, choice) for choice in here.choices]
        for offer, choice in offers:  # the list grows as it is read
            phrase = self.chosen(offer, choice)
            if phrase is not None:
                choice.found.setdefault(0, []).append(phrase)
                for active in choice.waiting[0]:
                    self.complete(active, phrase)
                offers += [(phrase, above) for above in choice.choices]

    def complete(self, active: Item, passive: Item) -> None:
        """As in parsing, with no lookahead. The passive item may be from an earlier chart."""
        steps = active.lemma.steps.get(passive.lemma)
        if steps is None:
            category = passive.lemma.values[0]
            self.check_size(category)
            if type(category) is Compound and category.depth > self.counting_depth:
                self.bound.end_free_steps()  # a category that counts words is no runaway: go on by length
            steps = self.indexing.complete(active, passive)
        self.budget.steps += 1
        for step in steps:
            self.add(step, active.origin, self.end, active, passive)
