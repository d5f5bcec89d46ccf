"""Rebuilding meanings with the phrases that either direction has finished before."""

from __future__ import annotations

from typing import Protocol

from revgram._deduction.lemmas import Values
from revgram._deduction.sharing import SharedItems
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import IMPOSSIBLE, Meanings
from revgram._grammar.meanings import MeaningKind


class Tally(Protocol):
    reused: int


class SharedMeanings(Meanings):
    """Adds each phrase that it works out to the shared items and, if it `reuses`, looks there first."""

    def __init__(
        self, kind: MeaningKind, packed: bool, shared: SharedItems, tally: Tally, reuses: bool
    ) -> None:
        super().__init__(kind, packed)
        self._shared = shared
        self._tally = tally
        self._reuses = reuses
        self._done: set[Derivation] = set()

    def value(self, derivation: Derivation) -> Values:
        stack = [] if derivation.step.production is None else [derivation]
        while stack:
            phrase = stack[-1]
            daughters = [daughter for daughter in phrase.daughters() if isinstance(daughter, Derivation)]
            missing = [daughter for daughter in daughters if daughter not in self._done]
            if missing:
                stack += missing
            elif stack.pop() not in self._done:
                self._share(phrase, daughters)
        return super().value(derivation)

    def _share(self, phrase: Derivation, daughters: list[Derivation]) -> None:
        key = (phrase.production, tuple([self.values[daughter][0] for daughter in daughters]))
        category = self._shared.phrases.get(key)
        if category is None:
            value = super().value(phrase)
            if value is not IMPOSSIBLE:
                self._shared.keep_phrase(key, value[0])
        elif self._reuses and self.known(phrase) is None:
            self.values[phrase] = (category,)
            self._tally.reused += 1
        else:
            super().value(phrase)
        self._done.add(phrase)
