"""Finding the rules and entries that may fit a goal, in a time that does not grow with the lexicon."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from operator import attrgetter
from typing import Final

from revgram._grammar.meanings import MeaningKind
from revgram._grammar.productions import Production
from revgram._grammar.quick_check import QuickCheck, top_symbol
from revgram._terms.auxiliaries import meanings_in
from revgram._terms.term import Compound, Term

_FEW: Final = 24
_LEVELS: Final = 4
_Path = tuple[str | int, ...]


def _symbols(category: Term) -> list[tuple[_Path, Hashable]]:
    """The symbols in the top levels of a category, each with the path that leads to it."""
    found: list[tuple[_Path, Hashable]] = []
    todo: list[tuple[_Path, Term]] = [((), category)]
    for path, term in todo:
        if type(term) is Compound and not term.functor.flags:
            by_key = term.is_structure
            steps: Sequence[str | int] = term.keys if by_key else range(len(term.args))
            for step, value in zip(steps, term.args, strict=False):
                symbol = top_symbol(value)
                if symbol is not None:
                    found.append(((*path, step), symbol))
                    if len(path) + 1 < _LEVELS and type(value) is Compound:
                        todo.append((found[-1][0], value))
    return found


class _BySymbol:
    """Some rules by the symbol that their mothers have at each path."""

    def __init__(self, productions: list[Production]) -> None:
        self._productions = productions
        self._by_path: dict[_Path, dict[Hashable, list[Production]]] = {}
        self._with_symbol: Counter[_Path] = Counter()
        self._open: dict[_Path, list[Production]] = {}
        for production in productions:
            for path, symbol in _symbols(production.rule.mother):
                self._by_path.setdefault(path, {}).setdefault(symbol, []).append(production)
                self._with_symbol[path] += 1

    def narrowest(self, goal: Term) -> list[Production]:
        """The fewest rules that one symbol of the goal leaves: those that have it, or are open there."""
        best: _Path | None = None
        matching = self._productions
        fewest = len(matching)
        for path, symbol in _symbols(goal):
            if path in self._by_path:
                bucket = self._by_path[path].get(symbol, [])
                count = len(bucket) + len(self._productions) - self._with_symbol[path]
                if count < fewest:
                    best, matching, fewest = path, bucket, count
        if best is None or fewest == len(matching):
            return matching
        if best not in self._open:
            with_symbol = {production for bucket in self._by_path[best].values() for production in bucket}
            self._open[best] = [
                production for production in self._productions if production not in with_symbol
            ]
        return sorted(matching + self._open[best], key=attrgetter("number"))


class RuleIndex:
    """The rules for one category name, by the symbols in their mothers: above all, by predicate."""

    def __init__(self, productions: list[Production], quick_check: QuickCheck) -> None:
        self.productions = productions
        self.is_large = len(productions) > _FEW and sum(p.rule.lexical for p in productions) > _FEW
        """Whether there are so many lexical entries that they should not be tried one by one."""
        self._quick_check = quick_check
        self._has: dict[Production, int] = {}
        self._by_symbol: _BySymbol | None = None  # made on first use, since parsing needs none

    def fitting(self, goal: Term) -> list[Production]:
        """The rules whose mothers may unify with the goal, in the grammar's order."""
        rules_out = self._quick_check.masks(goal)[1]
        found = []
        for production in self._candidates(goal):
            has = self._has.get(production)
            if has is None:
                has = self._has[production] = self._quick_check.masks(production.rule.mother)[0]
            if not has & rules_out:
                found.append(production)
        return found

    def _candidates(self, goal: Term) -> list[Production]:
        if len(self.productions) <= _FEW:
            return self.productions
        if self._by_symbol is None:
            self._by_symbol = _BySymbol(self.productions)
        return self._by_symbol.narrowest(goal)


class PredicateIndex:
    """The rules for one category name, by the rarest predicate in their meanings.

    This serves meanings that cannot be taken apart by unification: all that is known of a phrase is that
    its predicates are in the input.
    """

    def __init__(self, productions: list[Production], kind: MeaningKind, meaning_feature: str) -> None:
        self._productions = productions
        self._kind = kind
        self._feature = meaning_feature
        self._by_predicate: dict[Hashable, list[Production]] | None = None

    def _build(self) -> dict[Hashable, list[Production]]:
        meanings = [meanings_in(production.rule.mother, self._feature) for production in self._productions]
        predicates = [[p for meaning in own for p in self._kind.predicates(meaning)] for own in meanings]
        counts = Counter(predicate for own in predicates for predicate in own)
        index: dict[Hashable, list[Production]] = {}
        for production, own in zip(self._productions, predicates, strict=True):
            index.setdefault(min(own, key=counts.__getitem__, default=None), []).append(production)
        return index

    def within(self, predicates: Iterable[Hashable]) -> list[Production]:
        """The rules that may add nothing but these predicates, in the grammar's order."""
        if self._by_predicate is None:
            self._by_predicate = self._build()
        found = [rule for key in {None, *predicates} for rule in self._by_predicate.get(key, [])]
        return sorted(found, key=attrgetter("number"))
