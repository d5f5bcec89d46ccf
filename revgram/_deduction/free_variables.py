"""Keeping bottom-up generation finite where rules leave variables in a meaning.

A word with no meaning leaves the variable `?p` in `PP[sem=<?p(?v)>] -> P[sem=?p] VP[sem=?v]` unbound. If the
rule is recursive, it builds `?a(?b(?c(walk)))` and so on without end, and the meaning's index must admit them
all, since a later rule might bind those variables. But a variable that is *free*, occurring in one value
and nowhere else in its category, can be bound only by a rule that tests that value. So a value with more
free variables than the input can account for is hidden. If a rule tests it after all, the chart is built
again without this.
"""

from __future__ import annotations

from typing import Final

from revgram._deduction.fitting import InputFitter
from revgram._deduction.goals import Goal
from revgram._terms.auxiliaries import meanings_in
from revgram._terms.functor import HOLE, VARIABLE
from revgram._terms.hiding import has_hidden, hidden, tidy
from revgram._terms.normal_form import freeze
from revgram._terms.term import Compound, Term, compound, feature, variables
from revgram._terms.unification import GOAL_VARIABLES, Bindings, Residuals, instantiate

_DEEPEST: Final = 8  # `_replaced` recurses, and does not notice shared parts


class FreeVariableFitter(InputFitter):
    """For the first chart of a meaning that is built bottom-up."""

    has_hidden_any = False

    def may_hold(self, residuals: Residuals, bindings: Bindings) -> bool:
        return self.has_hidden_any or super().may_hold(residuals, bindings)

    def kept(self, category: Term, home: Goal) -> Term | None:
        meaning = feature(category, self.key)
        is_open = type(meaning) is Compound and meaning.flags & (VARIABLE | HOLE)
        if meaning is None or not is_open or not home.needed or _nesting(category) > _DEEPEST:
            return super().kept(category, home)
        if not all(self.admits(_revealed(own)) for own in meanings_in(category, self.key)):
            return None
        unwanted = [
            value for value in _values(meaning) if has_hidden(value) or self._is_too_free(value, category)
        ]
        if not unwanted:
            return category
        self.has_hidden_any = True
        return tidy(_replaced(category, {value: hidden(value) for value in unwanted}))

    def _is_too_free(self, value: Compound, category: Term) -> bool:
        own = variables(value)
        if self.target is None or len(own) <= self.target.variables:
            return False
        elsewhere = set(variables(_replaced(category, {value: ""})))
        free = [variable for variable in own if variable not in elsewhere]
        if len(free) <= self.target.variables:
            return False
        constants: Bindings = {
            variable: freeze(GOAL_VARIABLES + place) for place, variable in enumerate(free)
        }
        return not self.admits(instantiate((value,), constants)[0])


def _values(meaning: Term) -> list[Compound]:
    """The compound values of a meaning that is a structure, at any depth; or else the meaning itself."""
    values: list[Compound] = []
    parts = [meaning]
    for part in parts:  # the list grows as it is read
        if type(part) is Compound and part.flags & (VARIABLE | HOLE):
            if part.is_structure:
                parts += [arg for arg in part.args if arg not in parts]
            else:
                values.append(part)
    return values


def _nesting(category: Term) -> int:
    """How deep structures lie directly in one another."""
    level, depth = {category}, 0
    while level:
        level = {arg for part in level if type(part) is Compound and part.is_structure for arg in part.args}
        depth += 1
    return depth


def _revealed(meaning: Term) -> Term:
    """A meaning with a new variable in place of each value that has something hidden in it."""
    if not has_hidden(meaning):
        return meaning
    unknown = [value for value in _values(meaning) if has_hidden(value)]
    return _replaced(meaning, {value: GOAL_VARIABLES + place for place, value in enumerate(unknown)})


def _replaced(term: Term, table: dict[Term, Term]) -> Term:
    """A term with other values in its structures."""
    if term in table:
        return table[term]
    if type(term) is not Compound or not term.is_structure or not term.flags & (VARIABLE | HOLE):
        return term
    return compound(term.functor, tuple([_replaced(arg, table) for arg in term.args]))
