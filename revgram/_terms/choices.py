"""Alternatives packed into one term, so that generation from many related inputs does not multiply them."""

from __future__ import annotations

from collections.abc import Iterable

from revgram._terms.functor import CHOICE, ONE_OF
from revgram._terms.term import Compound, Term, compound
from revgram._terms.unification import Residuals, instantiate, unify


def choice(terms: Iterable[Term]) -> Term:
    """Any one of these terms. It may stand anywhere in what a kind's `sources` gives."""
    flat = tuple(dict.fromkeys(one for term in terms for one in alternatives(term)))
    return flat[0] if len(flat) == 1 else compound(ONE_OF, flat)


def is_choice(term: Term | None) -> bool:
    return type(term) is Compound and term.functor is ONE_OF


def has_choice(term: Term) -> bool:
    """Whether the term is a choice, or has one in it."""
    return type(term) is Compound and bool(term.flags & CHOICE)


def alternatives(term: Term) -> tuple[Term, ...]:
    """The terms that a choice stands for; any other term stands for itself."""
    return term.args if type(term) is Compound and term.functor is ONE_OF else (term,)


def may_unify(packed: Term, other: Term) -> bool:
    """Whether some way of settling the choices in two terms may let them unify. It errs towards yes."""
    for one in alternatives(packed):
        residuals: Residuals = []
        if unify(one, other, {}, residuals) and all(_has_like(inner, part) for inner, part in residuals):
            return True
    return False


def _has_like(packed: Term, other: Term) -> bool:
    other = instantiate((other,), {})[0]
    return any(unify(one, other, {}, []) for one in alternatives(packed))
