"""Rules in progress, for the analyses that go where a parse does not: past any input, or past a clash."""

from __future__ import annotations

from itertools import count
from typing import Final, NamedTuple

from revgram._deduction.lemmas import Values, finish
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production
from revgram._terms.functor import OPERATOR
from revgram._terms.hiding import hide
from revgram._terms.term import Compound, Term, rewrite
from revgram._terms.unification import STATE_VARIABLES, Bindings, Residuals, instantiate

SPARE_VARIABLES: Final = 1 << 24


def without_operators(terms: Values) -> Values:
    """The terms with a new variable for each operator, since what it will work out to is not known."""
    spare = count(SPARE_VARIABLES)

    def change(part: Term) -> Term:
        return next(spare) if type(part) is Compound and part.functor.flags & OPERATOR else part

    return tuple([rewrite(t, change) if type(t) is Compound and t.flags & OPERATOR else t for t in terms])


class DottedRule(NamedTuple):
    """A rule that has its daughters before `position`, with what they said about the `live` variables."""

    production: Production
    position: int = 0
    live: tuple[int, ...] = ()
    values: Values = ()

    @property
    def finished(self) -> bool:
        return self.position == len(self.production.accepts)

    @property
    def daughter(self) -> Term:
        """The next daughter, as the rule writes it."""
        return self.production.body().daughters[self.position]

    def bindings(self) -> Bindings:
        return dict(zip(self.live, self.values, strict=True))

    def wanted(self) -> Term:
        """The next daughter, with what is known by now."""
        return instantiate((self.daughter,), self.bindings())[0] if self.live else self.daughter

    def past_word(self) -> DottedRule:
        return self._replace(position=self.position + 1)

    def past(self, bindings: Bindings) -> DottedRule:
        """The rule one daughter further on, given the bindings that unified that daughter."""
        live = self.production.body().live(list(range(self.position + 1)))
        return DottedRule(
            self.production, self.position + 1, live, instantiate(live, bindings, STATE_VARIABLES)
        )

    def category(
        self, grammar: CompiledGrammar, depth: int | None, residuals: Residuals | None = None
    ) -> Term:
        """The mother of a finished rule, with its meaning hidden from `depth` down."""
        category = finish(
            self.production.body(), self.bindings(), grammar.kind, [] if residuals is None else residuals
        )
        return category if depth is None else hide(category, grammar.meaning_feature, depth)
