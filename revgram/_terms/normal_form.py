"""What the normal forms of all kinds of meaning have in common."""

from __future__ import annotations

from revgram._terms.functor import functor
from revgram._terms.term import CLOSED, Compound, Term, compound, is_ground, rewrite
from revgram._terms.unification import instantiate


def _close(term: Term) -> Term:
    if type(term) is Compound and term.is_structure:
        return compound(term.functor, (*term.args[:-1], CLOSED))
    return term


def canonical(meaning: Term) -> Term:
    """A meaning with its structures closed, and its variables numbered in order of appearance."""
    return meaning if is_ground(meaning) else instantiate((rewrite(meaning, _close),), {})[0]


def freeze(meaning: Term) -> Term:
    """A meaning with a constant in place of each variable, so that generation cannot add to it."""
    if is_ground(meaning):
        return meaning
    return rewrite(
        meaning, lambda part: compound(functor("frozen", f"?v{part}")) if type(part) is int else part
    )


def thaw(part: Term) -> Term:
    """Part of a frozen meaning, with variables again."""

    def change(term: Term) -> Term:
        return (
            int(term.functor.name[2:]) if type(term) is Compound and term.functor.kind == "frozen" else term
        )

    return rewrite(part, change)
