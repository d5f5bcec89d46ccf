"""First-order formulas as terms.

A constant is an atom, and so is a number. In normal form a variable is named by its level: the number of
quantifiers around its own. A quantifier's arguments are its variable and its body, with a counting
quantifier's number between them. A predicate's are its symbol and then its terms. Comparisons are
predicates, and arithmetic is functions.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from revgram.plugin import Compound, Functor, Term, compound, functor

PREDICATE: Final = functor("formula", "predicate")
FUNCTION: Final = functor("formula", "function")
NOT: Final = functor("formula", "not")
AND: Final = functor("formula", "and")
OR: Final = functor("formula", "or")
XOR: Final = functor("formula", "xor")
IF: Final = functor("formula", "if")
IFF: Final = functor("formula", "iff")
ALL: Final = functor("formula", "all")
SOME: Final = functor("formula", "some")
EXACTLY: Final = functor("formula", "exactly")
AT_LEAST: Final = functor("formula", "at_least")
AT_MOST: Final = functor("formula", "at_most")
AT_MOST_ONE: Final = functor("formula", "at_most_one")
"""True if no two of its members are."""
QUANTIFIERS: Final = (ALL, SOME)
COUNTING: Final = (EXACTLY, AT_LEAST, AT_MOST)

EQUALS: Final = "="
DISTINCT: Final = "Distinct"
COMPARISONS: Final = (EQUALS, "<", "≤", ">", "≥")
OPERATORS: Final = ("+", "-", "*", "/")
NUMBER: Final = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
LETTERS: Final = "xyzuvw"


class Symbol(NamedTuple):
    """A name in one use. A constant is a function of no arguments."""

    name: str
    is_predicate: bool
    arity: int


@lru_cache(maxsize=10_000)
def variable(level: int) -> Compound:
    return compound(functor("formula variable", str(level)))


def level_of(term: Term) -> int | None:
    """A variable's level; None for any other term."""
    if type(term) is Compound and term.functor.kind == "formula variable":
        return int(term.functor.name)
    return None


def variable_name(number: int) -> str:
    """x, y, z, u, v, w, x1, y1, and so on."""
    return f"{LETTERS[number % len(LETTERS)]}{number // len(LETTERS) or ''}"


def make(head: Functor, *args: Term) -> Compound:
    return compound(head, args)


def parts(term: Term) -> tuple[Compound, ...]:
    """The arguments of a connective or a quantifier, none of which is an atom."""
    assert type(term) is Compound
    return term.args  # type: ignore[return-value]


def members(formula: Compound, connective: Functor) -> tuple[Compound, ...]:
    """The members of a run of this connective. Any other formula is a run of one."""
    return parts(formula) if formula.functor is connective else (formula,)


def joined(connective: Functor, formulas: Iterable[Compound]) -> Compound:
    """A flat run of one or more formulas."""
    flat = tuple([member for formula in formulas for member in members(formula, connective)])
    return flat[0] if len(flat) == 1 else compound(connective, flat)


def quantified(quantifier: Functor, bound: Compound, body: Compound) -> Compound:
    """In normal form, two universals that each have only a sort are nested: ∀x (A(x) → ∀y (B(y) → ...))."""
    if quantifier is ALL and body.functor is ALL and parts(body)[1].functor is IF:
        inner, (condition, consequence) = body.args[0], parts(body.args[1])
        conjuncts = members(condition, AND)
        subjects = [part.args[1:] if part.functor is PREDICATE else () for part in conjuncts]
        cut = subjects.count((bound,))
        if 0 < cut < len(subjects) and subjects[cut:] == [(inner,)] * (len(subjects) - cut):
            scope = make(ALL, inner, make(IF, joined(AND, conjuncts[cut:]), consequence))
            body = make(IF, joined(AND, conjuncts[:cut]), scope)
    return make(quantifier, bound, body)


def counting(bound: Functor, bound_variable: Term, number: int, body: Compound) -> Compound:
    """A counting quantifier in normal form, in which "at least one" is the plain existential."""
    if bound is AT_LEAST and number == 1:
        return make(SOME, bound_variable, body)
    return make(bound, bound_variable, str(number), body)


def is_arithmetic(term: Term) -> bool:
    """Whether a term is a sum, a difference, a product, a quotient or a negative."""
    if type(term) is not Compound or term.functor is not FUNCTION:
        return False
    return term.args[0] in OPERATORS if len(term.args) == 3 else term.args[0] == "-" and len(term.args) == 2


def occurrences(formula: Term) -> Iterator[Term]:
    """The formula and each formula and term in it, from left to right, with repeats."""
    stack = [formula]
    while stack:
        part = stack.pop()
        yield part
        if type(part) is Compound:
            if part.functor in QUANTIFIERS or part.functor in COUNTING:
                stack.append(part.args[-1])
            else:
                stack += part.args[:0:-1] if part.functor in (PREDICATE, FUNCTION) else part.args[::-1]


def symbols(formula: Term) -> list[Symbol]:
    """The symbols of a formula, each once, from left to right."""
    found: dict[Symbol, None] = {}
    for part in occurrences(formula):
        if type(part) is str:
            found[Symbol(part, False, 0)] = None
        elif type(part) is Compound and part.functor in (PREDICATE, FUNCTION):
            found[Symbol(str(part.args[0]), part.functor is PREDICATE, len(part.args) - 1)] = None
    return list(found)
