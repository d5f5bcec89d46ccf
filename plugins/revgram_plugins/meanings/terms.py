"""Meanings as plain terms, built and taken apart by unification alone."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cached_property

from revgram.plugin import Compound, Term, subterms, unify


def _predicate(term: Term) -> Hashable:
    """What two terms must have in common to unify. Structures are open, so theirs is just their kind."""
    if isinstance(term, Compound):
        return "structure" if term.functor.kind == "structure" else term.functor
    return term


class Subterms:
    """Admits what unifies with a subterm of the input."""

    def __init__(self, meaning: Term) -> None:
        self._meaning = meaning

    @cached_property
    def _by_predicate(self) -> dict[Hashable, list[Term]]:
        parts: dict[Hashable, list[Term]] = {}
        for part in dict.fromkeys(subterms(self._meaning)):
            parts.setdefault(_predicate(part), []).append(part)
        return parts

    def admits(self, meaning: Term) -> bool:
        if isinstance(meaning, int):
            return True
        return any(unify(meaning, part, {}) for part in self._by_predicate.get(_predicate(meaning), ()))


class TermKind:
    """Terms are their own normal form."""

    structural = True

    def compose(self, value: Term) -> Term:
        return value

    def normalise(self, meaning: Term) -> Term:
        return meaning

    def predicates(self, meaning: Term) -> Iterator[Hashable]:
        return (_predicate(part) for part in subterms(meaning) if not isinstance(part, int))

    def index(self, meaning: Term) -> Subterms:
        return Subterms(meaning)
