"""What a user hands to `Engine.parse`, which may be uncertain: a lattice, or a text to be repaired.

Proofs never come this way, so no beam or repair can touch them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Final

from revgram._deduction.items import Item
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._forest.counting import count_trees
from revgram._forest.paths import Shapes, arcs_under
from revgram._input.lattice import Lattice
from revgram._input.paths import Arc, one_path_each
from revgram._parsing.fragments import Fragment, fragments
from revgram._parsing.readings import Readings, parse
from revgram._search.parsing import ParseForest, ParseSearch, answers
from revgram._search.repairs import Repaired
from revgram._search.results import Reading, Stats
from revgram._search.setup import Setup

_TEXTS_KEPT: Final = 24


class _LatticeReadings(Readings):
    """Each tree counts once, with the score of its best path."""

    def __init__(
        self, setup: Setup, lattice: Lattice, budget: Budget, stats: Stats, repaired: Repaired | None = None
    ) -> None:
        setup.language.needs_terms("a lattice or a repair")
        grammar, beam = setup.language.grammar, setup.options.beam
        arcs, wordless = lattice._within(None if grammar.lexicons else grammar.words, beam)
        self._wordless: list[Item] = []
        if wordless > -math.inf:
            self._wordless = [_raised(item, wordless) for item in answers(setup, [], budget, stats)]
        self._worded = ParseForest(setup, [])
        if arcs:
            self._worded = ParseSearch(setup, arcs, budget, stats, pausing=not self._wordless)
        forest = ParseForest(setup, self._worded.roots() + self._wordless) if self._wordless else self._worded
        self._lattice, self._repaired = lattice, repaired
        super().__init__(setup, forest, lattice.arcs, budget, stats)
        self.complete = beam is None

    def _shapes(self) -> Shapes:
        return Shapes()

    def _annotate(self, reading: Reading) -> None:
        super()._annotate(reading)
        if self._repaired is not None:
            reading.corrections = self._repaired.corrections(reading.tokens)

    def fragments(self) -> list[Fragment]:
        arcs, _ = self._lattice._within(None, self._setup.options.beam)
        return fragments(self._setup, arcs, self.stats)

    def count_trees(self) -> int | float:
        return self._count

    @cached_property
    def _count(self) -> int | float:
        roots = self._worded.roots()
        arcs = arcs_under(roots)
        if len({(arc.start, arc.word) for arc in arcs}) < len(arcs):  # two paths may have the same words
            budget = self._setup.budget()
            arcs = budget.run(partial(one_path_each, arcs, max(arc.end for arc in arcs), budget.spend))
            roots = answers(self._setup, arcs, budget, Stats())
        return count_trees(roots + self._wordless)


def _raised(answer: Item, score: float) -> Item:
    """A path with no words has no arc to carry its score, so the answer rule does."""
    edges = [
        (Step(step.lemma, step.dot, step.production and step.production.rescored(score)), left, right)
        for step, left, right in answer.edges
    ]
    return Item(answer.lemma, answer.origin, answer.end, [*edges])


def parse_input(setup: Setup, words: str | Sequence[str] | Lattice) -> Readings:
    if not isinstance(words, str):
        return _parse_or_repair(setup, words)
    parsed = {} if setup.parsed is None else setup.parsed
    readings = parsed.pop(words) if words in parsed else _parse_or_repair(setup, words)
    readings._text, readings._rank = words, 0
    parsed[words] = readings
    if len(parsed) > _TEXTS_KEPT:
        del parsed[next(iter(parsed))]
    return readings


def _parse_or_repair(setup: Setup, words: str | Sequence[str] | Lattice) -> Readings:
    """A text is repaired only if it has no reading: first its unknown words, and failing that any."""
    budget, stats = setup.budget(), Stats()
    if isinstance(words, Lattice):
        return _LatticeReadings(setup, words, budget, stats)
    typed = parse(setup, words, budget, stats)
    if setup.repair is None or typed:
        return typed
    arcs: list[Arc] = sorted(typed._arcs, key=lambda arc: arc.start)
    unknown = set(typed.unknown_words)
    for suspects in [unknown, None] if unknown else [None]:
        repaired = budget.run(partial(Repaired, arcs, setup.repair, suspects, budget))
        if repaired.changed:
            readings = _LatticeReadings(setup, repaired.lattice(), budget, stats, repaired)
            if readings:
                readings.unknown_words = typed.unknown_words
                return readings
            typed.complete = readings.complete
    return typed
