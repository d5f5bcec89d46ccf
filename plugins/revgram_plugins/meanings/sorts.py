"""Sorts in the rules and meanings of a grammar, where they are written as their names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from graphlib import TopologicalSorter
from itertools import count

from revgram.plugin import (
    NAME,
    Compound,
    Rule,
    Term,
    compound,
    features,
    is_auxiliary,
    rewrite,
    sort_hierarchy,
    structure,
    variables,
)
from revgram_plugins.meanings.terms import TermKind


def sort_name(term: Term) -> Term:
    """The name of a sort. Other terms stay."""
    return term.functor.name if type(term) is Compound and term.functor.kind == "sort" else term


class Sorts:
    """A hierarchy, from pairs of a sort and one directly under it. Raises `graphlib.CycleError`."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        pairs = tuple(pairs)
        sorter: TopologicalSorter[str] = TopologicalSorter()
        for sort, under in pairs:
            sorter.add(under, sort)
        sorter.prepare()
        self.hierarchy = sort_hierarchy(pairs)

    def encode(self, term: Term, fresh: Callable[[], Term]) -> Term:
        """The sort that an atom names, with a rest from `fresh`. Other terms stay."""
        return self.hierarchy.term(term, fresh()) if type(term) is str and term in self.hierarchy else term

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
        """Each sort has a constant for its rest, so that generation cannot narrow it."""
        yield self._sorts.within(meaning, lambda term: self._sorts.encode(term, str))
