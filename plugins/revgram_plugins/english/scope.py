"""Retrieval from a clause's store: the orders in which a reader can take its quantifiers and its negation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Final

from revgram.plugin import variables
from revgram_plugins.english.normal_form import LIKE
from revgram_plugins.english.shapes import Operator

_INVERTIBLE: Final = frozenset(
    {
        ("every", "some"),
        ("some", "every"),
        ("every", "not"),
        ("not", "some"),
        ("no", "some"),
        ("not_every", "some"),
        ("most", "some"),
        ("some", "most"),
    }
)
"""The pairs, in the order of their words, of which the second can also outscope the first."""


class Place(IntEnum):
    """Where in its clause an operator's words are. Order among the objects and adjuncts does not count."""

    FRONT = 0
    SUBJECT = 1
    NEGATION = 2
    AFTER = 3


@dataclass(frozen=True, slots=True, eq=False)
class Stored:
    """`reach` is "wide" or "narrow" where the words fix the scope, and "low" to stay under negation."""

    operator: Operator
    place: Place
    reach: str = ""


def _uses(outer: Stored, inner: Stored) -> bool:
    return inner.operator.variable in variables(outer.operator.nominal)


def _alike(one: Stored, other: Stored) -> bool:
    return one.operator.name == other.operator.name and one.operator.name in LIKE


def _may_outscope(first: Stored, second: Stored, in_order: bool) -> bool:
    """The store is nested: a quantifier from inside a noun phrase comes out before that phrase's own."""
    if _uses(first, second) or _uses(second, first):
        return _uses(second, first)
    if _alike(first, second):
        return True
    if first.reach == "narrow" or second.reach == "wide":
        return False
    if first.reach == "wide" or second.reach == "narrow" or first.place < second.place:
        return True
    if second.place is Place.FRONT:
        return first.place is Place.FRONT and in_order
    if first.reach == "low" and second.operator.name in ("not", "no"):
        return False
    return first.place == second.place or (second.operator.name, first.operator.name) in _INVERTIBLE


def retrieve(store: Sequence[Stored], pick: Callable[[int], int]) -> list[Operator]:
    """One order of the operators, outermost first. `pick(n)` chooses among n ways to go on."""
    waiting = sorted(store, key=lambda stored: stored.place)
    rank = {stored: place for place, stored in enumerate(waiting)}
    order: list[Stored] = []
    while waiting:
        ready = [
            one
            for one in waiting
            if all(other is one or _may_outscope(one, other, rank[one] < rank[other]) for other in waiting)
        ]
        if all(_alike(waiting[0], other) for other in waiting):
            return [stored.operator for stored in (*order, *waiting)]
        # Like quantifiers commute, so one order of each run of them is enough.
        ready = [
            one for one in ready if not (order and _alike(order[-1], one) and rank[one] < rank[order[-1]])
        ]
        order.append(ready[pick(len(ready))])
        waiting.remove(order[-1])
    return [stored.operator for stored in order]


# "For every ..." and "it is not the case that" mean the same as a quantifier or "not" inside the clause only
# where they are needed to tell its scope. That spares every other sentence those wordings.


def is_existential(operators: Sequence[Operator]) -> bool:
    """Whether "some" is the first of these operators that is not "every"."""
    return next((operator.name for operator in operators if operator.name != "every"), "") == "some"


def has_number(operators: Sequence[Operator]) -> bool:
    """Whether one of these is a quantifier such as "two" or "many", for which there is no "any"."""
    return any(operator.name == "some" and operator.count is not None for operator in operators)
