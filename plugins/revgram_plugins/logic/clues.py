"""What tells which word a symbol should have, beside its name: its label, and how the formulas use it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from revgram.plugin import Compound, Label, Term
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.classes import general, is_value, needs_word
from revgram_plugins.logic.formulas import Symbol

KIND: Final = "kind"
ATTRIBUTE: Final = "attribute"
PROPERTY: Final = "property"
SORT: Final = "sort"
"""A predicate that is the first to restrict some quantifier."""
QUANTIFIED: Final = "quantified"
"""A relation whose object is a variable somewhere, so that it must go with "something"."""


class Clue(NamedTuple):
    """A symbol with its label and its role, if it has them. `kinds` are the predicates of a constant."""

    symbol: Symbol
    label: str | None = None
    role: str | None = None
    kinds: tuple[Clue, ...] = ()


def _is_amount(term: Term) -> bool:
    return is_value(term) if isinstance(term, str) else f.is_arithmetic(term)


def _uses(formula: Term, roles: dict[Symbol, str], kinds: dict[Term, list[Symbol]]) -> None:
    atoms = [
        part for part in f.occurrences(formula) if type(part) is Compound and part.functor is f.PREDICATE
    ]
    comparisons = [atom.args for atom in atoms if atom.args[0] in f.COMPARISONS]
    amounts = {
        arg for args in comparisons if args[0] != f.EQUALS or any(map(_is_amount, args[1:])) for arg in args
    }
    for part in f.occurrences(formula):
        if type(part) is Compound and part.functor in (*f.QUANTIFIERS, *f.COUNTING):
            body = f.parts(part)[-1]
            first = f.members(f.parts(body)[0] if body.functor is f.IF else body, f.AND)[0]
            if first is not body and first.functor is f.PREDICATE and first.args[1:] == part.args[:1]:
                roles[Symbol(str(first.args[0]), True, 1)] = SORT
    for atom in atoms:
        symbol, last = Symbol(str(atom.args[0]), True, len(atom.args) - 1), atom.args[-1]
        if symbol.arity == 2 and (_is_amount(last) or last in amounts):
            roles[symbol] = ATTRIBUTE
        elif symbol.arity == 2 and f.level_of(last) is not None:
            roles.setdefault(symbol, QUANTIFIED)
        elif symbol.arity == 1 and isinstance(last, str):
            kinds.setdefault(last, []).append(symbol)


def clues(formulas: Sequence[Term], labels: Mapping[str, Label]) -> list[Clue]:
    """One for each symbol that needs a word, in the order of the formulas, but with classes first."""
    roles: dict[Symbol, str] = {}
    kinds: dict[Term, list[Symbol]] = {}
    for formula in formulas:
        _uses(formula, roles, kinds)

    def clue(symbol: Symbol) -> Clue:
        text, role = labels.get(symbol.name) or Label(None)
        own = [] if symbol.is_predicate or symbol.arity else dict.fromkeys(kinds.get(symbol.name, ()))
        return Clue(symbol, text, role or roles.get(symbol), tuple(map(clue, own)))

    used = dict.fromkeys(general(symbol) for formula in formulas for symbol in f.symbols(formula))
    found = [clue(symbol) for symbol in used if needs_word(symbol)]
    return sorted(found, key=lambda one: one.role != KIND)
