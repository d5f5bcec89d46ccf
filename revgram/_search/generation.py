"""The search for the wordings of one meaning, or for the sentences of the whole language."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Final, NamedTuple, TypeAlias

from revgram._deduction import trace
from revgram._deduction.best_generation import WORD_COST, BestFirstGeneration
from revgram._deduction.chart import NEVER
from revgram._deduction.frontier import ROUNDING, Inference
from revgram._deduction.generation import Generation
from revgram._deduction.indexing import ByPredicate, Indexing
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.lookback import Lookback
from revgram._deduction.target import Target
from revgram._deduction.top_down import ByMeaning
from revgram._forest.derivation import Derivation, FirstDerivations
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import can_sort, ranked
from revgram._forest.words import Words, WordsAndMeanings
from revgram._grammar.meanings import KindWithSources, follows
from revgram._search import pauses
from revgram._search.results import Meaning, Stats, Utterance
from revgram._search.setup import Setup
from revgram._terms.term import Term, feature

Accept: TypeAlias = Callable[[Derivation], bool]

_FREE_STEPS: Final = 6000
_FREE_STEPS_FOR_PART: Final = 1000


class _Stage(NamedTuple):
    """A forest, and the wordings in it whose turn has come.

    They have more than `shorter` tokens and at most `longest`. Their priority is at least `priority`, and
    their score at least `score`.
    """

    roots: list[Item]
    shorter: float
    longest: float
    priority: float = -math.inf
    score: float = -math.inf


class Search:
    """A generation chart that grows as needed. It has every wording of up to `covered` tokens.

    It grows in rounds, by length, if it has no end. A best-first chart also pauses during the first round.
    `version` counts the times that it has grown.
    """

    _paused: BestFirstGeneration | None = None

    def __init__(
        self,
        setup: Setup,
        meaning: Meaning | None,
        budget: Budget,
        stats: Stats,
        preferred: Term | None = None,
    ) -> None:
        grammar = setup.language.grammar
        # One call generates more than once only from several kinds of source.
        self.setup = setup.sharing(follows(grammar.kind, KindWithSources))
        self.meaning = meaning
        self.budget = budget
        self.stats = stats
        self.meanings = Meanings(setup.language.grammar.kind)
        self.chart: Generation | None = None
        self.covered: float = -1
        self.version = 0
        self.tries_every_goal = False  # with no lookahead and no sharing, so as to see which goals fail
        self._coarse = meaning is not None and grammar.kind.structural and bool(grammar.varied_symbols)
        self._rounds = 0
        self._preferred = preferred
        self._scoring = setup.scoring
        self._may_pause = setup.scoring is None  # only a sum of weights has a bound before it is complete
        self._target: Target | None = None
        self._roots: list[Item] = []
        self._counted = 0
        self._max_length = math.inf
        self._depths = hiding_depths(setup.language.grammar.has_meanings)

    def __del__(self) -> None:
        """A paused chart is full of cycles. Unlinking it frees it at once."""
        if self._paused is not None:
            self._paused.release([])

    def beyond(self, length: float) -> list[Item]:
        """The roots of the forest, once it covers more than this length."""
        while self.covered <= length and self.covered < math.inf:
            self._grow(False)
        return self._forest()

    def _forest(self) -> list[Item]:
        return self._roots

    def _grow(self, pausing: bool, accept: Accept | None = None) -> None:
        """Deduce to the end of a round or, if `pausing`, to the next pause."""
        chart, paused = self.chart, self._paused
        try:
            if chart is None:
                chart = self._begin(pausing, accept)
            elif paused is not None:
                paused.pauses_at_answer = False
                steps = pauses.steps_until_next(paused.count_items()) if pausing else NEVER
                paused.pause_at = self.budget.steps + steps
                paused.end_lookback()
            else:
                chart.relax()
            try:
                chart.deduce()
            finally:
                self.stats.items += chart.count_items() - self._counted
                self.stats.reused += chart.reused
                self._counted, chart.reused = chart.count_items(), 0
        except Undecided:
            self._start_again()
            return
        self.version += 1
        self._roots = chart.answers()
        if self._paused is None or not self._paused.is_paused():
            self._paused, chart.pause_at = None, NEVER
            self.covered = chart.covered()
            if self._coarse and self.covered < self._max_length:  # it may have an end with all features
                self._start_again()
                return
            self._rounds += 1
            if self.covered == math.inf:
                chart.release(self._roots)

    def _start_again(self) -> None:
        """Coarse goals let in rules that the others keep out, so they get the blame before hiding does."""
        if self._coarse:
            self._depths = hiding_depths(self.setup.language.grammar.has_meanings)
        self.chart, self._paused, self.covered, self._coarse = None, None, -1, False

    def _begin(self, pausing: bool, accept: Accept | None) -> Generation:
        depth, agenda, shared = next(self._depths), self.setup.strategy.agenda(), self.setup.shared
        indexing = self._indexing(depth)
        # Where meanings are tested at ever greater depths, the short wordings must not wait for the long.
        size = 0 if self._target is None else len(self._target.parts)
        free_steps = _FREE_STEPS + _FREE_STEPS_FOR_PART * size if (depth or 0) < 2 else 0
        bound = LengthBound(self.budget, free_steps, self._max_length)
        chart: Generation
        if pausing and self._may_pause and (accept is not None or self.setup.strategy.is_best_first):
            chart = self._paused = BestFirstGeneration(indexing, agenda, self.budget, bound)
            chart.lookback = None if accept is None else Lookback(_judge(accept))
        else:
            goals = (
                shared.goals
                if shared and isinstance(indexing, ByMeaning) and not self.tries_every_goal
                else None
            )
            goals = goals if goals is not None and goals.holds_for(indexing) else None
            chart = Generation(indexing, agenda, self.budget, bound, goals)
        trace.follow(
            chart, "generate" if not depth else f"generate again, with meanings kept to depth {depth}"
        )
        self.chart, self._counted, self._roots = chart, 0, []
        chart.begin(self.setup.start)
        return chart

    def _indexing(self, depth: int | None) -> Indexing:
        grammar, selector = self.setup.language.grammar, self.setup.strategy.select
        if self.meaning is None:
            return Indexing(grammar, selector, None, depth)
        if self._target is None:
            self._target = Target(self.meaning.term, grammar.kind, self._preferred)
            self.meanings = self.setup.meanings(self._target.packed)
        if not grammar.kind.structural:
            return ByPredicate(grammar, selector, self._target, depth)
        templates = self.setup.language.memory.templates(selector, self._target.packed, self._coarse)
        return ByMeaning(grammar, selector, self._target, depth, templates, not self.tries_every_goal)

    def _stages(self, max_length: float, accept: Accept | None) -> Iterator[_Stage]:
        """Several listings may take turns on one chart, so it can grow between any two stages."""
        listed = 0
        while not self._rounds:
            paused = self._paused
            if paused is None or listed == self.version:
                self._grow(True, accept)
                continue
            listed = self.version
            postponed = -math.inf if paused.lookback is None else paused.lookback.ceiling
            # The caller of `accept` waits for a postponed phrase only if that may score more.
            priority = paused.ceiling() if accept else max(paused.ceiling(), postponed)
            yield _Stage(self._forest(), -1, max_length, priority - ROUNDING, postponed - ROUNDING)
        done: float = -1
        while done < max_length:
            roots = self.beyond(done)
            longest = min(self.covered, max_length)
            yield _Stage(roots, done, longest)
            done = longest

    def wordings(self, max_length: float, accept: Accept | None = None) -> Iterator[Utterance]:
        """Each text once, best first and then shortest first, made only of phrases that `accept` passes.

        The first call's `accept` is also asked about each phrase as the chart makes it.
        """
        language = self.setup.language
        texts: set[str] = set()
        self._max_length = max_length
        for stage in self._stages(max_length, accept):
            packed = self._target is not None and self._target.packed
            distinct = WordsAndMeanings(self.meanings) if packed else Words()
            for derivation in ranked(
                self._scoring, stage.roots, self.budget, distinct, stage.longest, accept
            ):
                score, length = derivation.score, derivation.length
                if score < stage.score or score - WORD_COST * length < stage.priority:
                    break
                if length > stage.shorter and (not packed or self._says_target(derivation)):
                    self.budget.spend(1 + length // 10)
                    meaning = self.meaning or language.meaning_of(self.meanings.value(derivation)[0])
                    utterance = Utterance(derivation, self.meanings, meaning, language.tokeniser.join)
                    if utterance.text not in texts:
                        texts.add(utterance.text)
                        yield utterance

    def _says_target(self, derivation: Derivation) -> bool:
        built = feature(self.meanings.value(derivation)[0], self.setup.language.grammar.meaning_feature)
        return self._target is not None and self._target.is_said_by(built)

    @property
    def best_first(self) -> bool:
        """A chart that grows in rounds gives its wordings by length first, whatever their scores."""
        if self._scoring is not None and not can_sort(self._roots):
            return False
        return not self.setup.language.grammar.scored or not self.grows

    @property
    def grows(self) -> bool:
        """Whether the first round of the chart has turned out to lack some of the wordings."""
        return self._rounds > 1 or (self._rounds == 1 and self.covered < self._max_length)


def _judge(accept: Accept) -> Callable[[Inference], bool]:
    """Shows `accept` a new phrase, with the first derivation of each of its daughters."""
    first = FirstDerivations()

    def judge(phrase: Inference) -> bool:
        edge = (phrase.step, phrase.left, phrase.right)
        return accept(first.of(Item(phrase.step.lemma, phrase.origin, phrase.end, [edge])))

    return judge
