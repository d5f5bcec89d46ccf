"""Forms: the outlines of sentences that the grammar's rules build, and the limits of the language.

`readings.py` turns a form into formulas and `sources.py` goes the other way. Both keep to these limits,
which bound the number of forms of a formula's part however large the whole is.
"""

from __future__ import annotations

from functools import cache
from typing import Final

from revgram.plugin import Compound, Functor, Term, compound, functor
from revgram_plugins.logic.formulas import variable_name

LONGEST_GROUP: Final = 8
"""The most members of a run that one member of a coordination, or an indefinite's description, stands for."""

MOST_UNNAMED: Final = 4
"""The most quantifiers without a named variable that may lie within one another."""

THING: Final = "thing"


@cache
def _head(name: str) -> Functor:
    return functor("term", name)


def form(name: str, *args: Term) -> Compound:
    return compound(_head(name), args)


def opened(term: Term) -> tuple[str, tuple[Term, ...]]:
    """A form's name and arguments."""
    return (term.functor.name, term.args) if type(term) is Compound else (str(term), ())


def chained(items: list[Term]) -> Term:
    """One or more items as `more(a, more(b, last(c)))`."""
    chain = form("last", items[-1])
    for item in reversed(items[:-1]):
        chain = form("more", item, chain)
    return chain


def unchained(chain: Term) -> list[Term]:
    items = []
    name, args = opened(chain)
    while name == "more":
        items.append(args[0])
        name, args = opened(args[1])
    return [*items, *args]


def variable_form(level: int) -> Term:
    """The name of the variable of this level, as the grammar builds it from a letter and digits."""
    written = variable_name(level)
    name: Term = written[0]
    for digit in written[1:]:
        name = form("indexed", name, digit)
    return name
