"""A lattice may have many paths with the same words, and so a forest many derivations with the same tree."""

from __future__ import annotations

from collections.abc import Sequence

from revgram._deduction.items import Item, children
from revgram._deduction.lemmas import Step
from revgram._forest.derivation import Derivation, Fold
from revgram._grammar.graphs import components
from revgram._input.paths import Arc


class Shapes(Fold[int]):
    """A number for each tree, wherever in the lattice its words lie."""

    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[tuple[Step, int | None, int | None], int] = {}

    def combine(self, derivation: Derivation, left: int | None, right: int | None) -> int:
        return self._numbers.setdefault((derivation.step, left, right), len(self._numbers))


class Placements(Fold[int]):
    """A number for each tree with the places of its words. It is the same in any chart of one input."""

    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[tuple[object, ...], int] = {}

    def combine(self, derivation: Derivation, left: int | None, right: int | None) -> int:
        production, item = derivation.step.production, derivation.item
        rule = None if production is None else production.rule
        # A lexicon plugin makes its entries anew for each chart.
        name = (
            rule
            if production is None or production.number >= 0
            else (production.rule.mother, production.rule.daughters)
        )
        return self._numbers.setdefault(
            (name, item.origin.index, item.end.index, left, right), len(self._numbers)
        )


def arcs_under(roots: Sequence[Item]) -> list[Arc]:
    """The words that a forest uses, between the numbers of their item sets."""
    arcs = {
        Arc(word.origin.index, word.end.index, word.lemma.symbol)
        for group in components(list(roots), children)
        for item in group
        for _, _, word in item.edges
        if word is not None and isinstance(word.lemma.symbol, str)
    }
    return sorted(arcs)
