"""Sorts as terms that unify (Mellish 1988).

A sort stands for the set of those at or under it. Its term has a gap between two arguments for each sort
of its hierarchy, and closes the gaps of the others by having one value on both sides. Unification closes
the gaps of both terms, and fails if it closes all, as the first argument differs from the last.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from graphlib import TopologicalSorter
from itertools import combinations, count

from revgram.plugin import (
    NAME,
    Compound,
    Functor,
    Rule,
    Term,
    compound,
    features,
    functor,
    is_auxiliary,
    rewrite,
    structure,
    variables,
    write_term,
)
from revgram_plugins.meanings.terms import TermKind


def sort_name(term: Term) -> Term:
    """The name of a sort: that of its first open gap, since higher sorts come first. Other terms stay."""
    if type(term) is not Compound or term.functor.kind != "sort":
        return term
    return next(name for i, name in enumerate(term.functor.keys) if term.args[i] != term.args[i + 1])


def _write(term: Term, show: Callable[[Term], str]) -> str:
    is_hidden = type(term) is Compound and any(type(arg) is Compound and arg.is_hidden for arg in term.args)
    return "…" if is_hidden else write_term(sort_name(term))


class Sorts:
    """A hierarchy, from pairs of a sort and one directly under it. Raises `graphlib.CycleError`."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._above: dict[str, list[str]] = {}
        for sort, under in pairs:
            self._above.setdefault(sort, [])
            self._above.setdefault(under, []).append(sort)
        names = list(TopologicalSorter(self._above).static_order())
        self.under = {name: {name} for name in names}
        for name in reversed(names):
            for sort in self._above[name]:
                self.under[sort] |= self.under[name]
        # Sorts that nothing connects get functors of their own, which keeps the terms short.
        families: list[set[str]] = []
        for top in (self.under[name] for name in names if not self._above[name]):
            related = top.union(*[family for family in families if family & top])
            families = [*[family for family in families if not family & top], related]
        self._functors: dict[str, Functor] = {}
        for family in families:
            keys = tuple(name for name in names if name in family)
            self._functors.update(dict.fromkeys(keys, functor("sort", keys[0], keys, write=_write)))

    def without_meet(self) -> tuple[str, str, list[str]] | None:
        """Two sorts that have several greatest common subsorts, with those; None if there are no such."""
        joins = {name for name, above in self._above.items() if len(above) > 1}
        for one, other in combinations(
            [name for name, under in self.under.items() if len(under & joins) > 1], 2
        ):
            common = self.under[one] & self.under[other]
            if len(greatest := sorted(name for name in common if common.isdisjoint(self._above[name]))) > 1:
                return one, other, greatest
        return None

    def encode(self, term: Term, fresh: Callable[[], Term]) -> Term:
        """The sort that an atom names, with new variables from `fresh`. Other terms stay."""
        if type(term) is not str or term not in self.under:
            return term
        head, left = self._functors[term], len(self.under[term])
        args: list[Term] = ["first"]
        for name in head.keys:
            is_open = name in self.under[term]
            left -= is_open
            args.append(args[-1] if not is_open else fresh() if left else "last")
        return compound(head, tuple(args))

    def within(self, term: Term, encode: Callable[[Term], Term]) -> Term:
        """A term with `encode` applied to each value in it."""

        def change(part: Term) -> Term:
            if type(part) is not Compound or part.functor.kind not in ("term", "list", "structure"):
                return part
            named = part.functor.kind == "structure" and NAME in part.functor.keys
            return compound(part.functor, (*part.args[:named], *map(encode, part.args[named:])))

        return encode(rewrite(term, change))

    def in_meanings(self, rules: Iterable[Rule], key: str, as_sorts: bool) -> tuple[Rule, ...]:
        """The rules with the names of sorts in their meanings as sorts, or else as plain atoms."""

        def change(category: Term, fresh: Callable[[], Term]) -> Term:
            values = features(category)
            if type(category) is not Compound or key not in values or is_auxiliary(category):
                return category
            encode = partial(self.encode, fresh=fresh)
            values[key] = self.within(values[key], encode) if as_sorts else rewrite(values[key], sort_name)
            return structure(values, category.args[-1])

        changed = []
        for rule in rules:
            if rule.lexical or not as_sorts:  # other rules come from the reader, which has made their sorts
                fresh = count(1 + max(variables(rule.mother), default=0)).__next__
                daughters = tuple(change(daughter, fresh) for daughter in rule.daughters)
                rule = replace(rule, mother=change(rule.mother, fresh), daughters=daughters)
            changed.append(rule)
        return tuple(changed)


class SortedKind(TermKind):
    """Terms with sorts in them. In the normal form, a sort is its name."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._sorts = Sorts(pairs)

    def normalise(self, meaning: Term) -> Term:
        return rewrite(meaning, sort_name)

    def sources(self, meaning: Term) -> Iterator[Term]:
        """Each sort has constants for variables, so that generation cannot narrow it."""
        yield self._sorts.within(meaning, lambda term: self._sorts.encode(term, map(str, count()).__next__))
