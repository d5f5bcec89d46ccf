"""Telling derivations apart by their words."""

from __future__ import annotations

from typing import TypeAlias

from revgram._deduction.lemmas import Values
from revgram._forest.derivation import Derivation, Fold
from revgram._forest.meanings import Meanings

_Words: TypeAlias = tuple[tuple[str, ...], ...]


class Words(Fold[_Words]):
    """The words of each daughter found so far, by position; for a finished phrase, all its words as one."""

    def combine(self, derivation: Derivation, left: _Words | None, right: _Words | None) -> _Words:
        step = derivation.step
        daughters = list(left or ())
        if right is not None:
            daughters += [()] * (step.dot.position + 1 - len(daughters))
            daughters[step.dot.position] = right[0]
        if step.production is None:
            return tuple(daughters)
        words: list[str] = []
        for position, daughter in enumerate(step.production.rule.daughters):
            words += (daughter,) if isinstance(daughter, str) else daughters[position]
        return (tuple(words),)


class WordsAndMeanings(Fold[tuple[_Words, Values]]):
    """For a forest in which derivations with the same words can still differ in what they say."""

    def __init__(self, meanings: Meanings) -> None:
        super().__init__()
        self._words = Words()
        self._meanings = meanings

    def known(self, derivation: Derivation) -> tuple[_Words, Values]:
        return self._words.value(derivation), self._meanings.value(derivation)
