"""Passing over the derivations of a forest that have a phrase which the kind of meaning excludes.

One such phrase in a long sentence can be part of a million derivations that all score better than the first
one with a reading. So when some in a row have had none, the ranking starts again without their excluded
phrases. Only the places of those are checked, since working out a phrase's form is dear.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import ranked
from revgram._grammar.meanings import KindWithExclusions, follows
from revgram._search.parsing import ParseForest
from revgram._search.setup import Setup
from revgram._terms.term import feature

_PATIENCE: Final = 12  # derivations with no reading; trying so many costs about as much as a new ranking


class Candidates:
    """The derivations of a forest, best first. After a new start, the earlier ones come again."""

    def __init__(self, setup: Setup, forest: ParseForest, meanings: Meanings, budget: Budget) -> None:
        self._setup = setup
        self._forest = forest
        self._meanings = meanings
        self._budget = budget
        self._barren: list[Derivation] = []
        self._places: set[tuple[int, int]] = set()

    def __iter__(self) -> Iterator[Derivation]:
        derivations = self._forest.derivations(self._budget, self._meanings)
        while (derivation := next(derivations, None)) is not None:
            yield derivation
            if len(self._barren) >= _PATIENCE and self._finds_new_places():
                roots, scoring = self._forest.roots(), self._setup.scoring
                derivations = ranked(scoring, roots, self._budget, self._meanings, accept=self._accepts)

    def note(self, derivation: Derivation, has_reading: bool) -> None:
        if has_reading:
            self._barren.clear()
        else:
            self._barren.append(derivation)

    def _finds_new_places(self) -> bool:
        known, seen = len(self._places), set(self._barren)
        while self._barren:
            derivation = self._barren.pop()
            if derivation.step.production is not None and self._is_excluded(derivation):
                self._places.add(_place(derivation))
            for part in (derivation.left, derivation.right):
                if part is not None and part not in seen:
                    seen.add(part)
                    self._barren.append(part)
        return len(self._places) > known

    def _accepts(self, phrase: Derivation) -> bool:
        return _place(phrase) not in self._places or not self._is_excluded(phrase)

    def _is_excluded(self, phrase: Derivation) -> bool:
        grammar = self._setup.language.grammar
        if not follows(grammar.kind, KindWithExclusions):
            return False
        built = feature(self._meanings.value(phrase)[0], grammar.meaning_feature)
        return built is not None and grammar.kind.excludes(built)


def _place(phrase: Derivation) -> tuple[int, int]:
    return phrase.item.origin.index, phrase.item.end.index
