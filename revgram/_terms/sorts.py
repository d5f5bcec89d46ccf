"""Sorts in terms. They are types of the hierarchy that typed feature structures have, and meet as those do.

A sort's one argument is its rest, like that of an open structure: a variable that is bound to a subsort when
unification narrows it. So a term is as small under 5,000 sorts as under five.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations
from typing import Any
from weakref import WeakValueDictionary

from revgram._structures.hierarchy import Hierarchy
from revgram._structures.structure import BOTTOM
from revgram._terms.functor import SORT, Functor, Order
from revgram._terms.term import Compound, Term, compound

_Pairs = tuple[tuple[str, str], ...]


class SortHierarchy(Order):
    """Sorts, from pairs of one and another directly under it. Get it from `sort_hierarchy`."""

    def __init__(self, pairs: _Pairs) -> None:
        above: dict[str, list[str]] = {}
        for sort, under in pairs:
            above.setdefault(sort, [])
            above.setdefault(under, []).append(sort)
        self._pairs = pairs
        self._hierarchy = Hierarchy(above, "\0")
        self._functors: dict[str, Functor] = {}

    def __contains__(self, name: object) -> bool:
        return name in self._hierarchy.named

    def __reduce__(self) -> tuple[Any, ...]:
        return sort_hierarchy, (self._pairs,)

    def term(self, name: str, rest: Term) -> Compound:
        """A sort. With an atom for its rest it cannot be narrowed."""
        return compound(self._functor(name), (rest,))

    def is_under(self, name: str, other: str) -> bool:
        """Whether a sort is at or under another."""
        named = self._hierarchy.named
        return self._hierarchy.subsumes(named[other], named[name])

    def without_meet(self) -> tuple[str, str, list[str]] | None:
        """Two sorts that have several greatest common subsorts, with those; None if there are no such."""
        sorts = self._hierarchy.declared[1:]
        codes = {sort.code for sort in sorts} | {0}
        joins = sum(1 << sort.number for sort in sorts if len(sort.parents) > 1)
        for one, other in combinations([sort for sort in sorts if (sort.code & joins).bit_count() > 1], 2):
            if (code := one.code & other.code) not in codes:
                common = {sort for sort in sorts if code >> sort.number & 1}
                first, second = sorted([one.name, other.name])
                return first, second, sorted(sort.name for sort in common if common.isdisjoint(sort.parents))
        return None

    def _functor(self, name: str) -> Functor:
        if name not in self._functors:
            made = Functor("sort", name, (), SORT, None)
            made.order = self
            self._functors.setdefault(name, made)
        return self._functors[name]

    def _meet(self, a: str, b: str) -> Functor | None:
        met = self._hierarchy.meet(self._hierarchy.named[a], self._hierarchy.named[b])
        return None if met is BOTTOM else self._functor(met.name)


_hierarchies: WeakValueDictionary[_Pairs, SortHierarchy] = WeakValueDictionary()


def sort_hierarchy(pairs: Iterable[tuple[str, str]]) -> SortHierarchy:
    """The one hierarchy with these pairs, which must have no cycle."""
    key = tuple(pairs)
    return _hierarchies.get(key) or _hierarchies.setdefault(key, SortHierarchy(key))
