"""The search for the wordings of one meaning, or for the sentences of the whole language."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from revgram._api.results import Meaning, Stats, Utterance
from revgram._api.setup import Setup
from revgram._deduction import trace
from revgram._deduction.generation import Generation
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._forest.ranking import Ranking
from revgram._forest.words import Words


class Search:
    """A generation chart that grows as far as it is needed. It has every wording of up to `covered` tokens."""

    def __init__(self, setup: Setup, meaning: Meaning | None, budget: Budget, stats: Stats) -> None:
        self.setup = setup
        self.meaning = meaning
        self.budget = budget
        self.stats = stats
        self.meanings = Meanings(setup.language.grammar.kind)
        self.chart: Generation | None = None
        self.covered: float = -1
        self.rounds = 0
        self._depths = hiding_depths(setup.start.has_meanings)

    def beyond(self, length: float) -> list[Item]:
        """The roots of the forest, once it covers more than this length."""
        while self.chart is None or self.covered <= length:
            counted = self.chart.count_items() if self.chart else 0
            try:
                if self.chart is None:
                    self.chart = self._new_chart()
                    self.chart.begin(self.setup.start)
                else:
                    self.chart.bound.relax()
                self.chart.deduce()
                self.covered = self.chart.bound.covered()
                self.rounds += 1
                self.stats.items += self.chart.count_items() - counted
            except Undecided:
                self.chart = None
        return self.chart.answers()

    def _new_chart(self) -> Generation:
        depth = next(self._depths)
        term = None if self.meaning is None else self.meaning.term
        chart = Generation(self.setup.language.grammar, self.setup.strategy, self.budget, term, depth)
        trace.follow(
            chart, "generate" if not depth else f"generate again, with meanings kept to depth {depth}"
        )
        return chart

    def wordings(
        self, max_length: float, accept: Callable[[Derivation], bool] | None = None
    ) -> Iterator[Utterance]:
        """Each text once, best first and then shortest first, made only of phrases that `accept` passes."""
        language = self.setup.language
        texts: set[str] = set()
        done: float = -1
        while done < max_length:
            roots = self.beyond(done)
            limit = min(self.covered, max_length)
            for derivation in Ranking(roots, self.budget, Words(), limit, accept):
                if derivation.length > done:
                    self.budget.spend(1 + derivation.length // 10)
                    meaning = self.meaning or language.meaning_of(self.meanings.value(derivation)[0])
                    utterance = Utterance(derivation, self.meanings, meaning, language.tokeniser.join)
                    if utterance.text not in texts:
                        texts.add(utterance.text)
                        yield utterance
            done = limit

    @property
    def best_first(self) -> bool:
        """A chart that grows in rounds gives its wordings by length first, whatever their scores."""
        return not self.setup.language.grammar.scored or (self.rounds <= 1 and self.covered in (-1, math.inf))
