"""Alternatives packed into one term, so that generation from many related inputs does not multiply them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from revgram._terms.functor import functor
from revgram._terms.term import Compound, Term, compound

_CHOICE: Final = functor("choice", "choice")


def choice(terms: Iterable[Term]) -> Term:
    """Any one of these terms, for a kind's `sources`. It must be the whole meaning of some daughter."""
    flat = tuple(dict.fromkeys(one for term in terms for one in alternatives(term)))
    return flat[0] if len(flat) == 1 else compound(_CHOICE, flat)


def is_choice(term: Term | None) -> bool:
    return type(term) is Compound and term.functor is _CHOICE


def alternatives(term: Term) -> tuple[Term, ...]:
    """The terms that a choice stands for; any other term stands for itself."""
    return term.args if type(term) is Compound and term.functor is _CHOICE else (term,)
