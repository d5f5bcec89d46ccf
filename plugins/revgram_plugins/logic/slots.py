"""What a formula is to be said as, and the ways to see it as a quantified phrase."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, NamedTuple, TypeAlias

from revgram.plugin import Compound, Functor, Term
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.forms import LONGEST_GROUP, MOST_UNNAMED
from revgram_plugins.logic.scope import EVERY, NO, SOME

BLOCK, LISTING, CLAUSE, VERBAL, COMPLEMENT, OBJECT, RELATIVE, GAPPED = range(8)

AUXILIARY: Final = "auxiliary"

Options: TypeAlias = list[tuple[Term, int]]
"""Forms, each with its shape."""


class Slot(NamedTuple):
    """A category, with what its phrase need not say: a subject, and a verb or the variable of a gap.

    `below` has the forces of the quantifiers and negations above it in its clause, and any `AUXILIARY`.
    """

    category: int
    subject: Term | None = None
    given: Term | None = None
    below: frozenset[str] = frozenset()

    def under(self, *forces: str) -> Slot:
        return Slot(self.category, self.subject, self.given, self.below.union(forces))


class View(NamedTuple):
    """A formula seen as a determiner's force, a restriction and a body."""

    force: str
    variable: Compound
    restriction: tuple[Compound, ...]
    body: Compound


def views(formula: Compound) -> Iterator[View]:
    if formula.functor is f.SOME:
        variable, body = f.parts(formula)
        conjuncts = f.members(body, f.AND)
        for cut in range(min(len(conjuncts), LONGEST_GROUP + 1)):
            yield View(SOME, variable, conjuncts[:cut], f.joined(f.AND, conjuncts[cut:]))
    elif formula.functor is f.ALL:
        variable, body = f.parts(formula)
        found = [View(EVERY, variable, (), body)]
        if body.functor is f.IF:
            found.append(View(EVERY, variable, f.members(f.parts(body)[0], f.AND), f.parts(body)[1]))
        for view in found:
            yield view
            if view.body.functor is f.NOT:
                yield view._replace(force=NO, body=f.parts(view.body)[0])


def opening(formula: Compound, quantifier: Functor) -> tuple[list[Compound], Compound]:
    """The variables of as many of its first quantifiers as can go unnamed, and what follows them."""
    variables: list[Compound] = []
    while formula.functor is quantifier and len(variables) < MOST_UNNAMED:
        variable, formula = f.parts(formula)
        variables.append(variable)
    return variables, formula


def negated(formula: Compound) -> Compound | None:
    return f.parts(formula)[0] if formula.functor is f.NOT else None
