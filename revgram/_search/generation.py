"""The search for the wordings of one meaning, or for the sentences of the whole language."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from revgram._deduction import trace
from revgram._deduction.generation import Generation
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._deduction.target import Target
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import can_sort, ranked
from revgram._forest.words import Words, WordsAndMeanings
from revgram._search.results import Meaning, Stats, Utterance
from revgram._search.setup import Setup
from revgram._terms.term import feature


class Search:
    """A generation chart that grows as needed. It has every wording of up to `covered` tokens."""

    def __init__(
        self, setup: Setup, meaning: Meaning | None, budget: Budget, stats: Stats, preferred: bool = False
    ) -> None:
        self.setup = setup.sharing()
        self.meaning = meaning
        self.budget = budget
        self.stats = stats
        self._preferred = preferred
        self._scoring = setup.scoring
        self._target: Target | None = None
        self.meanings = Meanings(setup.language.grammar.kind)
        self.chart: Generation | None = None
        self.covered: float = -1
        self.rounds = 0
        self._roots: list[Item] = []
        self._counted = 0
        self._max_length = math.inf
        self._depths = hiding_depths(setup.language.grammar.has_meanings)

    def beyond(self, length: float) -> list[Item]:
        """The roots of the forest, once it covers more than this length."""
        while self.covered <= length and self.covered < math.inf:
            try:
                self._grow()
            except Undecided:
                self.chart, self.covered = None, -1
        return self._roots

    def _grow(self) -> None:
        chart = self.chart
        if chart is None:
            chart = self.chart = self._new_chart()
            self._counted = 0
            chart.begin(self.setup.start)
        else:
            chart.relax()
        try:
            chart.deduce()
        finally:
            self.stats.items += chart.count_items() - self._counted
            self.stats.reused += chart.reused
            self._counted, chart.reused = chart.count_items(), 0
        self.covered = chart.covered()
        self.rounds += 1
        self._roots = chart.answers()
        if self.covered == math.inf:
            chart.release(self._roots)

    def _new_chart(self) -> Generation:
        depth = next(self._depths)
        language, strategy = self.setup.language, self.setup.strategy
        if self.meaning is not None and self._target is None:
            self._target = Target(self.meaning.term, language.grammar.kind, self._preferred)
            self.meanings = self.setup.meanings(self.stats, parsing=False, packed=self._target.packed)
        lasting = language.memory.goals(strategy.select)
        chart = Generation(
            language.grammar,
            lasting,
            strategy,
            self.budget,
            self._target,
            depth,
            self.setup.shared,
            self._max_length,
        )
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
        self._max_length = max_length
        done: float = -1
        while done < max_length:
            roots = self.beyond(done)
            limit = min(self.covered, max_length)
            packed = self._target is not None and self._target.packed
            distinct = WordsAndMeanings(self.meanings) if packed else Words()
            for derivation in ranked(self._scoring, roots, self.budget, distinct, limit, accept):
                if derivation.length > done and (not packed or self._says_target(derivation)):
                    self.budget.spend(1 + derivation.length // 10)
                    meaning = self.meaning or language.meaning_of(self.meanings.value(derivation)[0])
                    utterance = Utterance(derivation, self.meanings, meaning, language.tokeniser.join)
                    if utterance.text not in texts:
                        texts.add(utterance.text)
                        if self.setup.shared is not None and self.meaning is not None:
                            self.meanings.value(derivation)  # which shares the wording's phrases
                        yield utterance
            done = limit

    def _says_target(self, derivation: Derivation) -> bool:
        built = feature(self.meanings.value(derivation)[0], self.setup.language.grammar.meaning_feature)
        return built is not None and self._target is not None and self._target.is_said_by(built)

    @property
    def best_first(self) -> bool:
        """A chart that grows in rounds gives its wordings by length first, whatever their scores."""
        if self._scoring is not None and not can_sort(self._roots):
            return False
        return not self.setup.language.grammar.scored or not self.grows

    @property
    def grows(self) -> bool:
        """Whether the first round of the chart has turned out to lack some of the wordings."""
        return self.rounds > 1 or (self.rounds == 1 and self.covered < self._max_length)
