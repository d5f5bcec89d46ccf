"""Lemmas: what an item claims, apart from where in the input it holds.

An active lemma is a rule in progress, and a passive one a finished phrase. Lemmas are interned, so they
compare by identity, and each active one remembers the steps that it can take with a passive one.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from revgram._grammar.backbone import ANYTHING
from revgram._grammar.meanings import MeaningKind
from revgram._grammar.patterns import Category
from revgram._grammar.productions import Body, Dot, Production, Symbol
from revgram._terms.constraints import CONSTRAINTS, settle
from revgram._terms.functor import HOLE, OPERATOR, PARAMETER
from revgram._terms.hiding import hide_operands
from revgram._terms.term import Compound, Term, compound
from revgram._terms.unification import CATEGORY_VARIABLES, Bindings, Residuals, instantiate

Values: TypeAlias = tuple[Term, ...]


class Lemma:
    """If passive, `values` is just the category. If active, it has the values of the dot's live variables."""

    __slots__ = ("asks", "category", "dot", "hides", "passive", "steps", "symbol", "values")

    def __init__(self, values: Values, dot: Dot | None, symbol: Symbol = 0) -> None:
        self.values = values
        self.dot = dot
        self.passive = dot is None
        self.symbol = symbol
        self.hides = False  # whether a hidden meaning or a parameter stands for a part of the values
        for value in values:
            if type(value) is Compound and value.flags & (HOLE | PARAMETER):
                self.hides = True
        self.category: Category | None = None  # when parsing, the category made ready for matching
        self.asks: int | None = None  # when parsing, the kinds of gap that it asks for, once that is known
        self.steps: dict[Lemma, tuple[Step, ...]] = {}

    def selected(self) -> int:
        """The position of the daughter that an active lemma waits for."""
        return 0 if self.dot is None else self.dot.position + 1


class Step:
    """One way to go on: past `dot` to `lemma`, which finishes `production` if that is not None.

    It is worth taking only where one of the `mothers` is wanted and one of the symbols in `expect` is next.
    """

    __slots__ = ("dot", "expect", "lemma", "mothers", "production")

    def __init__(
        self,
        lemma: Lemma,
        dot: Dot,
        production: Production | None,
        mothers: int = ANYTHING,
        expect: int = ANYTHING,
    ) -> None:
        self.lemma = lemma
        self.dot = dot
        self.production = production
        self.mothers = mothers
        self.expect = expect


class Undecided(Exception):
    """The grammar tests a meaning that the chart has hidden. The chart must be built again, hiding less."""


class NeedsInput(Exception):
    """What a rule does depends on more of the input than the template of its goal shows."""


def hiding_depths(has_meanings: bool) -> Iterator[int | None]:
    """How much of each meaning to keep, on the first try and after each `Undecided`."""
    if not has_meanings:
        yield None
    depth = 0
    while True:
        yield depth
        depth = max(1, 2 * depth)


def finish(body: Body, bindings: Bindings, kind: MeaningKind, residuals: Residuals | None = None) -> Term:
    """The category of a finished rule, with its operators worked out; `REFUSED` if it breaks a constraint.

    A constraint on a hidden meaning raises `Undecided`, or is dropped and noted in `residuals` if given.
    """
    if not bindings and body.unbound is not None:
        return body.unbound
    category = instantiate((body.mother,), bindings, CATEGORY_VARIABLES)[0]
    if type(category) is Compound and category.flags & OPERATOR:
        if category.flags & PARAMETER:
            raise NeedsInput
        category = instantiate((compose(category, kind),), {}, CATEGORY_VARIABLES)[0]
    if type(category) is Compound and CONSTRAINTS in category.keys:
        unknown: Residuals = []
        category = settle(category, unknown)
        if residuals is not None:
            residuals.extend(unknown)
        elif unknown:
            raise Undecided
    if not bindings:
        body.unbound = category
    return category


def compose(category: Compound, kind: MeaningKind) -> Compound:
    """A category with its operators worked out, and its variables as they were."""
    values = [hide_operands(value) if _has_operator(value) else value for value in category.args]
    return compound(category.functor, tuple([kind.compose(v) if _has_operator(v) else v for v in values]))


def _has_operator(value: Term) -> bool:
    return type(value) is Compound and bool(value.flags & OPERATOR)
