"""What `% order` asks of a group of daughters (Keller 1987, section 3.3).

Where the rule as written decides an order, flags enforce it. The rest is left to delayed constraints.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count, product
from typing import Final, NamedTuple

from revgram.plugin import (
    Term,
    features,
    instantiate,
    linked_list,
    predication,
    structure,
    unify,
    variables,
)
from revgram_plugins.formats.rg.recipes import members

_APART: Final = 1 << 22  # above the variables of any rule


class Member(NamedTuple):
    """A daughter in a group: one category or some words, and `?`, `*`, `+` or no mark."""

    terms: tuple[Term, ...]
    mark: str

    @property
    def repeats(self) -> bool:
        return self.mark in ("*", "+")


def _fits(pattern: Term, daughter: Term) -> bool:
    return unify(instantiate((pattern,), {}, _APART)[0], daughter, {})


def _subsumes(pattern: Term, daughter: Term) -> bool:
    bindings: dict[int, Term] = {}
    fits = unify(instantiate((pattern,), {}, _APART)[0], daughter, bindings)
    return fits and instantiate((daughter,), bindings) == instantiate((daughter,), {})


def with_features(terms: tuple[Term, ...], orders: Sequence[tuple[Term, Term]]) -> tuple[Term, ...]:
    """A rule whose unordered daughters have a variable, at least, for each feature that can order them."""
    terms = instantiate(terms, {})
    fresh = count(len(variables(linked_list(terms))))
    bindings: dict[int, Term] = {}
    for group in terms:
        daughters = [members(member)[0] for member in members(group) if members(member)]
        for pair in orders if len(daughters) > 1 else ():
            fitting = [[d for d in daughters if type(d) is not str and _fits(side, d)] for side in pair]
            is_possible = all(found or type(side) is str for side, found in zip(pair, fitting, strict=True))
            for side, found in zip(pair, fitting, strict=True):
                for daughter in found if is_possible else ():
                    unify(
                        daughter, structure({k: next(fresh) for k in features(side)}, next(fresh)), bindings
                    )
    return instantiate(terms, bindings)


def _seen_by(pattern: Term, member: Member) -> tuple[Term, Term] | None:
    """What the pattern asks for, and what the daughter has in its place; None if they cannot match."""
    if type(pattern) is str:
        return ("word", "word") if list(member.terms) == pattern.split() else None
    asked, values = features(pattern), features(member.terms[0])
    if type(member.terms[0]) is str or not asked.keys() <= values.keys():
        return None
    sides = linked_list(asked.values()), linked_list([values[key] for key in asked])
    return sides if _fits(*sides) else None


class Ordering:
    """For each member, those that are `excluded` from following it, and its `entries` for `CONSTRAINTS`."""

    def __init__(self, orders: Sequence[tuple[Term, Term]], group: list[Member]) -> None:
        self.excluded: list[list[int]] = [[] for _ in group]
        self.entries: list[list[Term]] = [[] for _ in group]
        for number, pair in enumerate(orders if len(group) > 1 else (), 1):
            first, second = instantiate(pair, {}, _APART + number * _APART // 64)
            self._add(f"order{number}", first, second, group)

    def _add(self, key: str, first: Term, second: Term, group: list[Member]) -> None:
        """No daughter that `second` subsumes comes before one that `first` does."""
        linked = set(variables(first)) & set(variables(second))
        for (i, early), (j, late) in product(enumerate(group), repeat=2):
            before, after = _seen_by(second, early), _seen_by(first, late)
            if before is None or after is None or (i == j and not early.repeats):
                continue
            if not linked and _subsumes(*before) and _subsumes(*after):
                self.excluded[i].append(j)
                continue
            for place, entry in (
                (i, predication("before", (key, linked_list([before[0], after[0]]), before[1]))),
                (j, predication("has", (key, after[1]))),
            ):
                if entry not in self.entries[place]:
                    self.entries[place].append(entry)
