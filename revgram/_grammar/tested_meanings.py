"""How much of each category's meaning the rules look at, so that parsing need not find out by starting again.

The daughter `Det[sem=det(counted, ?n)]` tests two levels of the meaning of a `Det`. If a rule builds that
meaning as `det(?kind, ?n)` from a daughter's `?kind`, then one level of that daughter's is tested too. Tests
by way of other features, or of operators, are not seen here.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._grammar.productions import Production
from revgram._terms.term import Compound, Term, feature

_DEEPEST: Final = 3


def _levels(meaning: Term) -> list[list[Term]]:
    """The parts of a meaning at each of its first levels."""
    levels = [[meaning]]
    while len(levels) < _DEEPEST:
        opened = [part for part in levels[-1] if type(part) is Compound and not part.functor.flags]
        levels.append(
            [arg for part in opened for arg in (part.args[:-1] if part.is_structure else part.args)]
        )
    return levels


def tested_depths(phrasal: Sequence[Production], meaning_feature: str) -> dict[int, int]:
    """For each symbol whose meaning is tested, the number of levels that are."""
    depths: dict[int, int] = {}
    by_mother: dict[int, list[Production]] = {}
    todo: list[int] = []

    def need(production: Production, position: int, depth: int) -> None:
        for symbol in production.accepts[position]:
            if isinstance(symbol, int) and depth > depths.get(symbol, 0):
                depths[symbol] = depth
                todo.append(symbol)

    for production in phrasal:
        by_mother.setdefault(production.symbol, []).append(production)
        for position, daughter in enumerate(production.rule.daughters):
            pattern = feature(daughter, meaning_feature)
            if pattern is not None and type(pattern) is not int:
                tested = [any(type(part) is not int for part in level) for level in _levels(pattern)]
                need(production, position, sum(tested))
    while todo:
        mother = todo.pop()
        for production in by_mother.get(mother, ()):
            meaning = feature(production.rule.mother, meaning_feature)
            for level, parts in enumerate([] if meaning is None else _levels(meaning)):
                for position, daughter in enumerate(production.rule.daughters):
                    if type(own := feature(daughter, meaning_feature)) is int and own in parts:
                        need(production, position, depths[mother] - level)
    return depths
