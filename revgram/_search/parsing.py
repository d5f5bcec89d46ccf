"""The search for the readings of one input: its tokens as arcs, and the chart over them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Final

from revgram._deduction import trace
from revgram._deduction.best_parsing import BestFirstParse
from revgram._deduction.bottom_up import BottomUp
from revgram._deduction.frontier import ROUNDING
from revgram._deduction.items import Item, copy_forest
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._deduction.parsing import Parse
from revgram._deduction.shared_parsing import MOST_ARCS, SharedParse
from revgram._errors import OptionError
from revgram._forest.counting import count_trees
from revgram._forest.derivation import Derivation, Fold
from revgram._forest.meanings import Meanings
from revgram._forest.paths import Placements
from revgram._forest.scoring import ranked
from revgram._input.lattice import Arc, Lattice
from revgram._search import pauses
from revgram._search.results import Stats
from revgram._search.scorers import add_scores
from revgram._search.setup import MAX_INPUT_CHARACTERS, Setup

MAX_TOKENS: Final = 200_000
_MOST_TIES: Final = 50


def _check_length(tokens: int) -> None:
    if tokens > MAX_TOKENS:
        raise OptionError(f"the text has more than {MAX_TOKENS:,} tokens")


def arcs_of(setup: Setup, words: str | Sequence[str] | Lattice) -> Sequence[Arc]:
    """The input as the chart reads it. A sentence is a lattice with one path."""
    if isinstance(words, str):
        if len(words) > MAX_INPUT_CHARACTERS:
            raise OptionError(f"the text is longer than {MAX_INPUT_CHARACTERS:,} characters")
        if len(words) > 2 * MAX_TOKENS:  # a tokeniser can take seconds over a text that is certainly too long
            _check_length(len(words.split(maxsplit=MAX_TOKENS)))
        words = setup.language.tokeniser.split(words)
    if isinstance(words, Lattice):
        _check_length(words._last)
        return words.arcs
    if not isinstance(words, Sequence) or not all(isinstance(word, str) for word in words):
        raise OptionError("expected a text, a list of tokens or a Lattice to parse")
    _check_length(len(words))
    return [Arc(place, place + 1, word) for place, word in enumerate(words)]


class ParseForest:
    """The finished forest under some roots."""

    def __init__(self, setup: Setup, roots: list[Item]) -> None:
        self._setup = setup
        self._roots = roots

    def roots(self) -> list[Item]:
        """The answers, with all their derivations."""
        return self._roots

    def copy(self, roots: list[Item]) -> ParseForest:
        """The forest under copies of these roots."""
        return ParseForest(self._setup, roots)

    def meanings(self) -> Meanings:
        """What rebuilds the categories and the meanings of the derivations."""
        return self._setup.meanings()

    def unknown_words(self) -> list[str] | None:
        """The unknown tokens, if the search has had to find them."""
        return None

    def has_tree(self) -> bool:
        return bool(self._roots)

    def count_trees(self) -> int | float:
        return count_trees(self.roots())

    def derivations(self, budget: Budget, distinct: Fold[Any] | None) -> Iterator[Derivation]:
        """Best first, and at least the best for each value of `distinct`; or else each once."""
        return ranked(self._setup.scoring, self._roots, budget, distinct)


class ParseSearch(ParseForest):
    """The chart over some arcs. A best-first chart pauses at its first answer, and grows on demand.

    Where it pauses decides the order of ties. So such a chart serves one listing of derivations, and all
    else that is asked gets a chart of its own.
    """

    _paused: BestFirstParse | None = None

    def __init__(
        self, setup: Setup, arcs: Sequence[Arc], budget: Budget, stats: Stats, pausing: bool
    ) -> None:
        super().__init__(setup, [])
        self._arcs = arcs
        self._budget = budget
        self._stats = stats
        self._depths = hiding_depths(setup.language.grammar.has_meanings)
        self._counted = 0
        self.furthest = 0
        """If there is no tree, the last node of the input at which the chart has a rule in progress."""
        self._failure: BaseException | None = None
        self._grow(pausing and setup.scoring is None and setup.scorer is None)  # their scores have no bound
        self._has_paused = self._paused is not None
        self._is_listed = False
        self._whole: list[Item] | None = None

    def __del__(self) -> None:
        """A paused chart is full of cycles. Unlinking it frees it at once."""
        if self._paused is not None:
            self._paused.release([])

    def roots(self) -> list[Item]:
        if not self._has_paused:
            return self._roots
        if self._whole is None:
            self._whole = answers(self._setup, self._arcs, self._budget, self._stats)
        return self._whole

    def derivations(self, budget: Budget, distinct: Fold[Any] | None) -> Iterator[Derivation]:
        if not self._has_paused:
            return super().derivations(budget, distinct)
        if self._is_listed:
            return ParseSearch(self._setup, self._arcs, budget, self._stats, True).derivations(
                budget, distinct
            )
        self._is_listed = True
        return self._early(budget, distinct)

    def _early(self, budget: Budget, distinct: Fold[Any] | None) -> Iterator[Derivation]:
        """At each pause, give the derivations that nothing still to be made can beat."""
        places, seen = Placements(), set[int]()
        while True:
            paused, ties = self._paused, 0
            level = -math.inf if paused is None else paused.frontier.level
            for derivation in ranked(None, self._roots, budget, distinct):
                if derivation.score < level - ROUNDING or ties > _MOST_TIES:
                    break
                ties += (
                    derivation.score < level + ROUNDING
                )  # they may have no end, and must not starve others
                if (place := places.value(derivation)) not in seen:
                    seen.add(place)
                    yield derivation
            if paused is None:
                return
            self._grow(True)

    def _grow(self, pausing: bool) -> None:
        if self._failure is not None:  # a chart that was cut off must never look finished
            raise self._failure
        try:
            self._budget.run(partial(self._deduce, pausing))
        except BaseException as failure:
            self._failure = failure
            raise

    def _deduce(self, pausing: bool) -> None:
        while True:
            chart: Parse | None = self._paused
            if self._paused is not None:
                self._paused.pauses_at_answer = False
                self._paused.pause_at = self._budget.steps + pauses.steps_until_next(
                    self._paused.count_items()
                )
            try:
                if chart is None:
                    chart, self._counted = self._new_chart(pausing), 0
                    self._roots = chart.run(self._setup.start)
                else:
                    chart.deduce()
                    self._roots = chart.answers()
                break
            except Undecided:
                self._paused = None
            finally:
                if chart is not None:
                    self._stats.items += chart.count_items() - self._counted
                    self._stats.reused += chart.reused
                    self._counted = chart.count_items()
        if isinstance(chart, BestFirstParse) and chart.is_paused():
            self._paused = chart
        else:
            self._paused = None
            if not self._roots:
                self.furthest = max([end.index for end in chart.ends if end.waiting], default=0)
            chart.release(self._roots)
            if self._setup.scorer is not None:
                if isinstance(chart, SharedParse):  # later charts take its items as they are
                    self._roots = copy_forest(self._roots)
                add_scores(self._roots, self._arcs, self._setup.scorer, self._budget)

    def _new_chart(self, pausing: bool) -> Parse:
        setup, arcs, depth = self._setup, self._arcs, next(self._depths)
        grammar, agenda = setup.language.grammar, setup.strategy.agenda()
        given = (grammar, setup.language.memory.automaton(depth), agenda, self._budget, arcs)
        chart: Parse
        if pausing and setup.strategy.is_best_first and (grammar.scored or any(arc.score for arc in arcs)):
            chart = BestFirstParse(*given)
        elif setup.strategy.is_whole_chart:
            chart = BottomUp(*given)
        elif setup.shared is not None and setup.shared.spans is not None and len(arcs) <= MOST_ARCS:
            chart = SharedParse(*given, setup.shared.spans)
        else:
            chart = Parse(*given)
        trace.follow(chart, "parse" if not depth else f"parse again, with meanings kept to depth {depth}")
        return chart


def answers(setup: Setup, arcs: Sequence[Arc], budget: Budget, stats: Stats) -> list[Item]:
    """The roots of the whole forest for these arcs."""
    return ParseSearch(setup, arcs, budget, stats, pausing=False).roots()
