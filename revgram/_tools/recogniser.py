"""What can follow the first words of a sentence: Earley's recogniser over an expansion.

Every rule of an expansion has a part in some sentence, so whatever a column waits for can be gone on with.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Final, TypeAlias

from revgram._deduction.limits import Budget
from revgram._grammar.productions import Symbol
from revgram._input.paths import Arc, nodes_of
from revgram._tools.expansion import ROOT, Expansion, PlainRule, completed

_MOST_REMEMBERED: Final = 2_000_000

_Dotted: TypeAlias = tuple[int, tuple[Symbol, ...]]
"""A mother, and the daughters that its rule still needs."""


def arcs_by_end(arcs: Sequence[Arc]) -> dict[int, list[Arc]]:
    """The nodes of a lattice in order, each with the arcs that arrive there. There is at least one."""
    arriving: dict[int, list[Arc]] = {node: [] for node in nodes_of(arcs)}
    for arc in arcs:
        arriving[arc.end].append(arc)
    return arriving


class Column:
    """The state after some words. It never changes, so all prefixes that begin with them share it."""

    def __init__(self, first_words: dict[int, set[str]]) -> None:
        self._first_words = first_words
        self.waiting: dict[Symbol, list[tuple[_Dotted, Column]]] = {}
        self.predicted: set[int] = set()
        self.can_end = False

    @property
    def alive(self) -> bool:
        """Whether any sentence begins with the words so far."""
        return self.can_end or bool(self.waiting) or bool(self.predicted)

    @cached_property
    def words(self) -> list[str]:
        """The words that can come next, in alphabetical order."""
        first = [self._first_words[symbol] for symbol in self.predicted & self._first_words.keys()]
        return sorted({symbol for symbol in self.waiting if isinstance(symbol, str)}.union(*first))


class Recogniser:
    """Makes columns, and remembers them: one more word costs one more column."""

    def __init__(self, expansion: Expansion, stand_ins: Callable[[str], Iterable[str]]) -> None:
        """`stand_ins` gives the words of the expansion that a token can be taken for."""
        self.exact = expansion.exact
        self._stand_ins = stand_ins
        rules = list(dict.fromkeys(PlainRule(rule.mother, rule.daughters) for rule in expansion.rules))
        wordless = [rule for rule in rules if str not in map(type, rule.daughters)]
        self._nullable: set[Symbol] = {rule.mother for rule in completed(wordless)}
        self._begun_by: dict[Symbol, dict[int, list[_Dotted]]] = {}
        self._corners: dict[int, set[int]] = {}
        self._first_words: dict[int, set[str]] = {}
        for mother, daughters, _ in rules:
            for place, daughter in enumerate(daughters):
                dotted = mother, daughters[place + 1 :]
                self._begun_by.setdefault(daughter, {}).setdefault(mother, []).append(dotted)
                if isinstance(daughter, str):
                    self._first_words.setdefault(mother, set()).add(daughter)
                else:
                    self._corners.setdefault(mother, set()).add(daughter)
                if daughter not in self._nullable:
                    break
        self._first = Column(self._first_words)
        self._first.can_end = ROOT in self._nullable
        self._predict(self._first, {ROOT} if rules else set())
        self._columns: dict[tuple[tuple[Column, str], ...], Column] = {}
        self._size = 0

    def columns(self, arcs: Sequence[Arc], budget: Budget) -> dict[int, Column]:
        """The column at each node of a lattice, from first to last."""
        first, *others = arriving = arcs_by_end(arcs)
        columns = {first: self._first}
        for node in others:
            key = tuple([(columns[a.start], a.word) for a in arriving[node] if columns[a.start].alive])
            columns[node] = self._columns.get(key) or self._after(key, budget)
        return columns

    def _after(self, key: tuple[tuple[Column, str], ...], budget: Budget) -> Column:
        column = Column(self._first_words)
        finished: list[tuple[Symbol, Column]] = [
            (word, origin) for origin, token in key for word in self._stand_ins(token)
        ]
        seen: set[tuple[_Dotted, Column]] = set()
        for symbol, origin in finished:
            items = list(origin.waiting.get(symbol, ()))
            begun = self._begun_by.get(symbol, {})
            items += [
                (dotted, origin) for mother in origin.predicted & begun.keys() for dotted in begun[mother]
            ]
            budget.spend(1 + len(items) // 4)
            for item in items:
                if item not in seen:
                    seen.add(item)
                    (mother, rest), start = item
                    if not rest:
                        finished.append((mother, start))
                        column.can_end = column.can_end or mother == ROOT
                        continue
                    moved = (mother, rest[1:]), start
                    column.waiting.setdefault(rest[0], []).append(moved)
                    if rest[0] in self._nullable:
                        items.append(moved)
        self._predict(column, {symbol for symbol in column.waiting if isinstance(symbol, int)})
        self._size += 10 + len(seen) + len(column.predicted) + sum(len(token) for _, token in key) // 10
        if self._size > _MOST_REMEMBERED:
            self._columns, self._size = {}, 0
        return self._columns.setdefault(key, column)

    def _predict(self, column: Column, fresh: set[int]) -> None:
        while fresh:
            column.predicted |= fresh
            fresh = set().union(*[self._corners.get(symbol, ()) for symbol in fresh]) - column.predicted
