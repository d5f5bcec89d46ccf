"""The restrictor: what a prediction leaves out, so that there are only finitely many.

It is derived from the grammar. A prediction is only a filter, so leaving out too much costs time alone.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from itertools import count
from typing import Final

from revgram._grammar.productions import Production, Symbol
from revgram._terms.term import CLOSED, CONS, Compound, Term, compound, features, structure
from revgram._terms.unification import instantiate

_SPARE_VARIABLES: Final = 1 << 25
_FEW_PATTERNS: Final = 6


def _depths(term: Term) -> dict[int, int]:
    """How deep each variable lies in a term, at most."""
    depths: dict[int, int] = {}
    level, depth = [term], 0
    while level:
        depths.update({part: depth for part in level if type(part) is int})
        level = list(dict.fromkeys(arg for part in level if type(part) is Compound for arg in part.args))
        depth += 1
    return depths


def without_growth(daughter: Term, mother: Term, meaning_feature: str) -> Term:
    """A recursive daughter without the features that wrap part of the mother in more structure.

    Such a feature, like the list in `VP[sc=?rest] -> ?arg VP[sc=[?arg | ?rest]]`, would make each
    prediction larger than the last.
    """
    if type(daughter) is not Compound:
        return daughter
    inherited: dict[int, int] = {}
    for key, value in features(mother).items():
        if key != meaning_feature:
            inherited.update(_depths(value))
    kept = features(daughter)
    for spare, (key, value) in enumerate(kept.items(), _SPARE_VARIABLES):
        grows = any(depth > inherited.get(variable, depth) for variable, depth in _depths(value).items())
        if grows and key != meaning_feature:
            kept[key] = spare
    return structure(kept, daughter.args[-1])


def varied_symbols(phrasal: Sequence[Production], meaning_feature: str) -> frozenset[Symbol]:
    """The symbols that rules ask for with many combinations of features.

    Each combination would be a goal of its own, and they multiply from rule to rule. It costs less to make
    all phrases for a meaning once, as parsing does for a stretch of words. But a grammar with lists in its
    features, such as lists of complements, may need them to keep generation finite. It has no such symbols.
    """
    patterns: dict[tuple[Symbol, ...], set[Term]] = {}
    for production in phrasal:
        rule = production.rule
        categories = zip((rule.mother, *rule.daughters), ((), *production.accepts), strict=True)
        for category, accepted in categories:
            values = {key: value for key, value in features(category).items() if key != meaning_feature}
            if type(category) is int or any(
                type(v) is Compound and v.functor is CONS for v in values.values()
            ):
                return frozenset()
            if accepted and values:
                named = {key: value for key, value in values.items() if type(value) is not int}
                patterns.setdefault(accepted, set()).add(instantiate((structure(named, CLOSED),), {})[0])
    return frozenset(accepted[0] for accepted, seen in patterns.items() if len(seen) > _FEW_PATTERNS)


def cut(goal: Term, depth: int, whole: Container[Term]) -> Term:
    """A goal without what lies below `depth`, except for the terms in `whole`: the parts of the input."""
    return _cut(goal, depth, whole, count(_SPARE_VARIABLES), {})


def _cut(
    term: Term, room: int, whole: Container[Term], spare: Iterator[int], done: dict[tuple[int, int], Term]
) -> Term:
    if type(term) is not Compound or term.depth <= room or term in whole:
        return term
    if room == 0:
        return next(spare)
    if (id(term), room) not in done:
        args = tuple([_cut(arg, room - 1, whole, spare, done) for arg in term.args])
        done[id(term), room] = term if args == term.args else compound(term.functor, args)
    return done[id(term), room]
