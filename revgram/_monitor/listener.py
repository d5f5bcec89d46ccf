"""Listening to oneself: what a monitor works with, and the proof that no monitor can skip."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeAlias

from revgram._forest.derivation import Derivation
from revgram._monitor.candidates import Candidates
from revgram._monitor.forests import Forest, Weighing
from revgram._parsing.readings import Readings, parse
from revgram._search.phrases import Phrase
from revgram._search.results import Reading, Utterance
from revgram._search.setup import Setup
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import Term
from revgram._terms.unification import unify


class Listener:
    """Offers a monitor the wordings of one meaning, and tells it how each can be read."""

    def __init__(self, search: Candidates, max_length: float, patience: float = math.inf) -> None:
        """It offers no more wordings once as many as its `patience` have been found ambiguous."""
        self._patience = patience
        self._search = search
        self._max_length = max_length
        self._verdicts: dict[str, bool] = {}
        self._parsed: tuple[str, Readings] | None = None
        self._best: Utterance | None = None
        self._promise = (False, -1)
        self.window = search.setup.options.window
        """The option `window`: how many neighbours of a phrase to look back on."""

    def wordings(self, accept: Callable[[Phrase], bool] | None = None) -> Iterator[Utterance]:
        """The wordings that have not been ruled out, best first.

        Wordings with a phrase that `accept` refuses are left out. It is asked about each phrase as it is
        generated, so nothing is built on a refused one until more than the first wording is needed.
        """
        search = self._search

        def check(derivation: Derivation) -> bool:
            search.check_stop()
            production = derivation.production
            is_phrase = production.symbol and not is_auxiliary(production.rule.mother)
            return not is_phrase or accept is None or accept(Phrase(derivation, search.meanings))

        for utterance in search.wordings(self._max_length, accept and check):
            promise = (accept is not None, len(search._proofs))
            if promise > self._promise:
                self._best, self._promise = utterance, promise
            search.check_stop()
            yield utterance
            if self._patience <= 0:
                return

    def rank(self, utterance: Utterance) -> float:
        """A wording's place by scores and preferences: the lower, the sooner it should be said."""
        return self._search.rank(utterance)

    def _readings(self, utterance: Utterance) -> Readings:
        if self._parsed is None or self._parsed[0] != utterance.text:
            search = self._search
            self._parsed = utterance.text, parse(search.setup, utterance.text, search.budget, search.stats)
        return self._parsed[1]

    def rivals(self, utterance: Utterance) -> Iterator[Reading]:
        """The readings of a wording's text, other than the intended one, that matter to the caller."""
        return (
            reading
            for reading in self._readings(utterance)
            if self._search.is_rival(reading.meaning, utterance)
        )

    def near_rivals(self, utterance: Utterance) -> Iterator[Reading]:
        """The same, first those whose trees have fewest phrases that the wording's lacks.

        Their scores tell only that number.
        """
        search = self._search
        own = {(phrase.rule, phrase.start, phrase.end) for phrase in utterance.phrases()}
        weighing = Weighing(lambda rule, item: (rule, item.origin.index, item.end.index) not in own)
        forest = self._readings(utterance)._forest
        roots = weighing.weighed(Forest(forest.roots(), search.budget))
        readings = Readings(search.setup, forest.copy(roots), (), search.budget, search.stats)
        return (reading for reading in readings if search.is_rival(reading.meaning, utterance))

    def is_clear(self, utterance: Utterance) -> bool:
        """Whether a complete parse of the text has the intended reading and no rival."""
        if utterance.text not in self._verdicts:
            self._search.stats.candidates += 1
            meanings = (reading.meaning for reading in self._readings(utterance))
            clear = next(self.rivals(utterance), None) is None and utterance.meaning in meanings
            self._verdicts[utterance.text] = clear
            self._patience -= not clear
        return self._verdicts[utterance.text]

    def rule_out(self, phrase: Phrase, rival: Phrase) -> bool:
        """Drop from `wordings` all that are ambiguous in one way, and say whether that was proved.

        `phrase` is one of a wording's `phrases()`, and `rival` is a phrase of a reading with the same words.
        The proof fails unless the rival can stand in the phrase's place, and change the sentence's meaning.
        """
        return self._search.rule_out(phrase, rival)

    def watches(self, phrase: Phrase) -> bool:
        """Whether a phrase is of a category that the option `watch` names, or that option is empty."""
        return not self._watched or any(unify(watched, phrase.category, {}) for watched in self._watched)

    @cached_property
    def _watched(self) -> list[Term]:
        setup = self._search.setup
        return [setup.language.start_from(name).production.rule.daughters[0] for name in setup.options.watch]

    def read(self, tokens: Sequence[str]) -> Iterator[Reading]:
        """The readings of some tokens on their own, as a phrase of any category."""
        return iter(parse(self._any_phrase, tokens, self._search.budget, self._search.stats))

    @cached_property
    def _any_phrase(self) -> Setup:
        setup = self._search.setup
        return Setup(setup.language, replace(setup.options, start="_[]"))


Monitor: TypeAlias = Callable[[Listener], Iterable[Utterance]]
"""Yields every unambiguous wording, in any fair order. The engine drops what it cannot prove, and repeats."""


def proved_wordings(listener: Listener) -> Iterator[Utterance]:
    """What the monitor finds, each wording once and with its proof."""
    search = listener._search
    monitor = search.setup.monitor
    found = monitor(listener)
    if not isinstance(found, Iterable):
        raise monitor.fault(f"it returned {found!r}, not wordings")
    texts: set[str] = set()
    for utterance in found:
        if not isinstance(utterance, Utterance):
            raise monitor.fault(f"it gave {utterance!r}, which is no wording")
        search.budget.spend()
        if utterance.text not in texts and search.means(utterance.meaning) and listener.is_clear(utterance):
            texts.add(utterance.text)
            utterance.proved, utterance.proved_under = True, search.criteria.matters
            utterance.margin = search.setup.options.margin
            yield utterance
