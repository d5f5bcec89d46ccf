"""Spells out groups of alternatives and patterns, as auxiliary categories.

A group has one rule for each of its alternatives, so groups in a row add up and do not multiply. Its category
has the variables that it shares with the rest of the rule: those of meanings in its own meaning.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from revgram.plugin import (
    CONSTRAINTS,
    NAME,
    Compound,
    Rule,
    Term,
    compound,
    features,
    linked_list,
    structure,
    subterms,
    variables,
)
from revgram_plugins.formats.rg.groups import numbered, owners, shown
from revgram_plugins.formats.rg.recipes import EITHER, GROUP, PATTERN, branches
from revgram_plugins.patterns import open_class


def without_alternatives(rule: Rule, meaning_feature: str, numbers: Iterator[int]) -> list[Rule]:
    """The rule and its auxiliary rules, which may still have braces and marks."""
    whole = linked_list([rule.mother, *rule.daughters])
    if not any(type(part) is Compound and part.functor.kind in (EITHER, PATTERN) for part in subterms(whole)):
        return [rule]
    spelling = _Spelling(meaning_feature, numbers, count(1 + max(variables(whole)), 2))
    top = numbered(rule, rule.mother, spelling.row(rule.mother, rule.daughters))
    name = replace(top, file=None).name
    return [top] + [
        numbered(
            replace(rule, label=f"{name}, at {shown(row) if row else 'nothing'}", score=score), group, row
        )
        for group, row, score in spelling.rules
    ]


class _Spelling:
    """`rules` collects the mother, daughters and score of each alternative in one rule."""

    def __init__(self, key: str, numbers: Iterator[int], fresh: Iterator[int]) -> None:
        self._key = key
        self._numbers = numbers
        self._fresh = fresh
        self.rules: list[tuple[Term, list[Term], float]] = []

    def row(self, mother: Term, daughters: Sequence[Term]) -> list[Term]:
        """The daughters, with a category in place of each group and pattern."""
        users = Counter(v for term in (mother, *_leaves(daughters)) for v in variables(term))
        return [self._daughter(daughter, users) for daughter in daughters]

    def _daughter(self, term: Term, users: Counter[int]) -> Term:
        if type(term) is not Compound:
            return term
        if term.functor.kind == GROUP:
            return compound(term.functor, tuple([self._daughter(part, users) for part in term.args]))
        if term.functor.kind == PATTERN:
            return open_class(term.functor.name, self._key, next(iter(term.args), None), next(self._fresh))
        if term.functor.kind != EITHER:
            return term
        category = self._category(term, [v for v in variables(term) if users[v] > 1])
        for daughters, score in branches(term):
            row = self.row(category, daughters)
            self.rules.append((category, row, score))
        return category

    def _category(self, group: Compound, shared: list[int]) -> Term:
        in_meanings: set[int] = set()
        names: dict[Term, str] = {}
        for part in subterms(group):
            is_pattern = type(part) is Compound and part.functor.kind == PATTERN
            in_meanings.update(variables(part if is_pattern else features(part).get(self._key, "")))
            names.update({value: key for key, value in features(part).items()})
        values: dict[str, Term] = {}
        meanings: dict[str, Term] = {}
        wholes = owners(group)
        for value, variable in {wholes.get(v, v): v for v in shared}.items():
            table = meanings if variable in in_meanings else values
            name = names.get(value) or "value"
            while name in table or name in (NAME, CONSTRAINTS, self._key):
                name += "_"
            table[name] = value
        if meanings:
            values[self._key] = structure(meanings, next(self._fresh))
        return structure({NAME: f"*{next(self._numbers)} {shown([group])}", **values}, next(self._fresh))


def _leaves(daughters: Sequence[Term]) -> Iterator[Term]:
    """The daughters, in braces and under marks too."""
    for term in daughters:
        if type(term) is Compound and term.functor.kind == GROUP:
            yield from _leaves(term.args)
        else:
            yield term
