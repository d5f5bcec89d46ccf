"""Graded factors: categories whose empty rules are the rows of a table, in which the first that fits counts.

Unification cannot say "otherwise". So the rows are rewritten until no two overlap: a value that a row leaves
open is spelt out as all that the grammar can put there. Rows of weight 0 are then left out, and so reject.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Final, TypeAlias

from revgram import GrammarError
from revgram.plugin import (
    Compound,
    Rule,
    Term,
    category_name,
    compound,
    features,
    instantiate,
    structure,
    variables,
)

MAX_ROWS: Final = 100_000

_Slot: TypeAlias = str | tuple[object, int]
"""Where a value can stand: at a feature, or as one argument of a functor."""


def with_factors(rules: Sequence[Rule], names: Sequence[str], meaning_feature: str) -> tuple[Rule, ...]:
    """The rules, with the rows of each named factor made disjoint where its first row stood."""
    values = _Values(rules, meaning_feature)
    tables: dict[str | None, list[Rule]] = {name: [] for name in names}
    for rule in rules:
        tables.get(category_name(rule.mother), []).append(rule)
    found: list[Rule] = []
    for rule in rules:
        rows = tables.get(category_name(rule.mother))
        if rows is None:
            found.append(rule)
        elif rule is rows[0]:
            found += _disjoint(rows, values)
    return tuple(found)


def _fault(row: Rule, problem: str) -> GrammarError:
    return GrammarError(f"the factor '{category_name(row.mother)}' {problem}", row.file, row.line)


def _is_simple(value: Term) -> bool:
    return type(value) is str or (type(value) is Compound and not value.args)


def _conditions(row: Rule) -> dict[str, Term]:
    if row.daughters:
        raise _fault(row, "has a row with daughters; expected only a weight after '->'")
    values = features(row.mother)
    left_open = [value for value in values.values() if type(value) is int]
    if len(set(left_open)) < len(left_open) or not all(
        _is_simple(v) or v in left_open for v in values.values()
    ):
        raise _fault(row, "has a row with a sort, or a complex or shared value; expected atoms and numbers")
    return {key: value for key, value in values.items() if type(value) is not int}


def _disjoint(rows: list[Rule], values: _Values) -> Iterator[Rule]:
    """Splits the cases by one feature after another, until the first row that is left asks for no more."""
    todo: list[tuple[dict[str, Term], list[tuple[dict[str, Term], Rule]]]] = [
        ({}, [(_conditions(row), row) for row in rows])
    ]
    for _ in range(MAX_ROWS):
        if not todo:
            return
        case, fitting = todo.pop()
        conditions, row = fitting[0]
        key = next((key for key in conditions if key not in case), None)
        if key is None:
            if row.score > -math.inf:
                yield replace(row, mother=_category(case))
            continue
        choices = dict.fromkeys(own[key] for own, _ in fitting if key in own)
        if others := [row for own, row in fitting if key not in own and row.score > -math.inf]:
            choices |= values.at(key, others[0])
        for value in reversed(choices):
            if left := [(own, row) for own, row in fitting if own.get(key, value) == value]:
                todo.append((case | {key: value}, left))
    raise _fault(rows[0], f"has more than {MAX_ROWS:,} cases; split it into several")


def _category(case: dict[str, Term]) -> Term:
    values, first = {}, 1
    for key, value in case.items():
        values[key] = instantiate((value,), {}, first)[0]
        first += len(variables(value))
    return structure(values, 0)


class _Values:
    """What each feature can hold. Slots that a rule joins by a variable hold the same."""

    def __init__(self, rules: Sequence[Rule], meaning_feature: str) -> None:
        self._meaning = meaning_feature
        self._held: dict[_Slot, dict[Term, None]] = {}
        self._joined: dict[_Slot, dict[_Slot, None]] = {}
        for rule in rules:
            homes: dict[int, _Slot] = {}
            for slot, value in self._slots(rule):
                if type(value) is int:
                    home = homes.setdefault(value, slot)
                    self._joined.setdefault(home, {})[slot] = self._joined.setdefault(slot, {})[home] = None
                else:
                    self._held.setdefault(slot, {})[_outline(value)] = None

    def _slots(self, rule: Rule) -> Iterator[tuple[_Slot, Term]]:
        """A mother's meaning is built, and nothing comes back out of it unless a daughter takes it apart."""
        todo = [(term, term is rule.mother) for term in (rule.mother, *rule.daughters)]
        seen: set[Term] = set()
        while todo:
            term, in_mother = todo.pop()
            if type(term) is not Compound or term in seen:
                continue
            seen.add(term)
            parts: list[tuple[_Slot, Term]] = [*features(term).items()]
            if term.functor.kind != "structure":
                parts = [((term.functor, place), value) for place, value in enumerate(term.args)]
            for slot, value in parts:
                yield slot, value
                if slot != self._meaning:
                    todo.append((value, in_mother))
                elif not in_mother:
                    yield from ((slot, variable) for variable in variables(value))

    def at(self, key: str, row: Rule) -> dict[Term, None]:
        slots: dict[_Slot, None] = {}
        todo: list[_Slot] = [key]
        while todo:
            if (slot := todo.pop()) not in slots:
                slots[slot] = None
                todo += self._joined.get(slot, ())
        if self._meaning in slots:
            raise _fault(
                row,
                f"has a row that leaves '{key}' open, but that may be a meaning, and those have no end; "
                "give the words a feature for their class",
            )
        return {value: None for slot in slots for value in self._held.get(slot, ())}


def _outline(value: Term) -> Term:
    """Rows ask only for simple values, so one case serves all that have the same functor."""
    if type(value) is not Compound or not value.args:
        return value
    if value.functor.kind == "structure":
        return structure({}, 0)
    return compound(value.functor, tuple(range(len(value.args))))
