"""The meaning kind `english`, whose derivations build quasi-logical forms."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Final

from revgram import LimitExceeded, MeaningError
from revgram.plugin import Compound, Grammar, Term
from revgram_plugins.english.normal_form import normal_form
from revgram_plugins.english.readings import readings
from revgram_plugins.english.sources import Sources
from revgram_plugins.english.words import Words
from revgram_plugins.meanings.terms import TermKind

MAX_MEANING_DEPTH: Final = 60
"""This keeps the recursion over a meaning within Python's stack."""

_TOO_DEEP: Final = f"the meaning is nested more than {MAX_MEANING_DEPTH} deep, or has too long a list"


@contextmanager
def _within_stack() -> Iterator[None]:
    """A long list is a shallow meaning, but a deep form."""
    try:
        yield
    except RecursionError:
        raise LimitExceeded(_TOO_DEEP) from None


def _depth(term: Term) -> int:
    return term.depth if isinstance(term, Compound) else 0


class EnglishKind(TermKind):
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    @cached_property
    def _words(self) -> Words:
        return Words(self._grammar)

    def normalise(self, meaning: Term) -> Term:
        if _depth(meaning) > MAX_MEANING_DEPTH:
            raise MeaningError(f"the meaning is nested more than {MAX_MEANING_DEPTH} deep")
        return normal_form(meaning)

    def readings(self, form: Term) -> Iterator[Term]:
        with _within_stack():
            for meaning in readings(form, self._words):
                if _depth(meaning) > MAX_MEANING_DEPTH:
                    raise LimitExceeded(_TOO_DEEP)
                yield normal_form(meaning)

    def sources(self, meaning: Term) -> list[Term]:
        with _within_stack():
            return list(Sources(self._words).of(meaning))

    def preferred_sources(self, meaning: Term) -> list[Term]:
        with _within_stack():
            return list(Sources(self._words, plain=True).of(meaning))
