"""The readings of a text, as `parse` gives them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, Final

from revgram._deduction.items import Item
from revgram._deduction.limits import Budget
from revgram._errors import OptionError
from revgram._forest.meanings import Meanings
from revgram._forest.paths import Shapes
from revgram._forest.scoring import can_sort
from revgram._forest.tree import Tree, tree_under
from revgram._grammar.meanings import KindWithReadings, follows
from revgram._input.lattice import Arc, Lattice
from revgram._input.offsets import as_typed
from revgram._parsing.closest import closest
from revgram._parsing.distinct import Margin, each_reading, each_tree
from revgram._parsing.fragments import Fragment, fragments
from revgram._search.parsing import ParseForest, ParseSearch, arcs_of
from revgram._search.results import Lazy, Reading, Stats
from revgram._search.setup import Setup

if TYPE_CHECKING:
    from revgram._tools.explaining import Explanation

_SCOPES_SEARCHED: Final = 100


class Readings(Lazy[Reading]):
    """The readings of a text, best first. Falsy if there are none."""

    _text: str | None = None  # as it was typed

    def __init__(
        self, setup: Setup, forest: ParseForest, arcs: Sequence[Arc], budget: Budget, stats: Stats
    ) -> None:
        self._setup = setup
        self._forest = forest
        self._arcs = arcs
        self._picked: list[Reading] = []
        self._rivals: dict[tuple[Reading, float | None], Any] = {}  # what `ambiguities` has found
        self._margin = Margin(setup.options.margin)
        super().__init__(each_reading(setup, forest, self._shapes(), budget, self._margin), budget, stats)

    @property
    def _answers(self) -> list[Item]:
        """The roots of the whole forest."""
        return self._forest.roots()

    def _shapes(self) -> Shapes | None:
        """What tells trees apart, if several derivations can have the same one."""
        return None

    def _annotate(self, reading: Reading) -> None:
        reading._text = self._text

    def _reach(self, rank: int) -> bool:
        """The source must not point back here: a cycle would keep the whole forest for the collector."""
        known = len(self._found)
        try:
            found = super()._reach(rank)
        finally:
            for reading in self._found[known:]:
                self._annotate(reading)
        self.complete = self.complete and not self._margin.pruned
        return found

    @property
    def best_first(self) -> bool:
        """False if the `scoring` is not the sum and there are too many trees to sort them all."""
        return self._setup.scoring is None or can_sort(self._answers)

    @cached_property
    def unknown_words(self) -> list[str]:
        """The tokens that the grammar does not have, each once; in a lattice, on the path with fewest."""
        if (unknown := self._forest.unknown_words()) is not None:
            return unknown
        return _unknown_words(self._setup, self._arcs)

    def __bool__(self) -> bool:
        may_have_none = follows(self._setup.language.grammar.kind, KindWithReadings)
        return super().__bool__() if may_have_none else self._forest.has_tree()

    def count_trees(self) -> int | float:
        """The number of derivations, or `math.inf`, without listing them."""
        return self._forest.count_trees()

    def trees(self) -> Iterator[Tree]:
        """Every derivation, best first and then smallest first."""
        budget = self._setup.budget()
        budget.recent_rules = self._budget.recent_rules
        meanings = self._forest.meanings()
        derivations = each_tree(self._forest, self._shapes(), budget)
        trees = (tree_under(found, meanings, self._typed(found.tokens())) for found in derivations)
        return iter(Lazy(trees, budget, self.stats))

    def _typed(self, tokens: tuple[str, ...]) -> tuple[str, ...]:
        """The tokens as they were typed, if that is otherwise."""
        typed = tokens if self._text is None or self._setup.repair else as_typed(self._text, tokens)
        return () if typed == tokens else typed

    def like(self, model: Reading) -> Reading | None:
        """The reading with the meaning of one of a similar text, however low it scores and many there are.

        It is looked for among those found so far and in the tree that is most like the model's, so a reading
        that says the same in quite another way may be missed.
        """
        for reading in (*self._found, *self._picked):
            if reading.meaning == model.meaning:
                return reading
        budget = self._setup.budget()
        return budget.run(lambda: self._in_closest_tree(model, budget))

    def _in_closest_tree(self, model: Reading, budget: Budget) -> Reading | None:
        meanings = Meanings(self._setup.language.grammar.kind)
        derivation = closest(self._answers, model, budget)
        if derivation is not None:
            found = self._setup.language.scored_meanings(meanings.value(derivation)[0])
            for meaning, weight in islice(found, _SCOPES_SEARCHED):
                if meaning == model.meaning:
                    self._picked.append(Reading(derivation, meanings, meaning, weight))
                    return self._picked[-1]
        return None

    def fragments(self) -> list[Fragment]:
        """The best sequence of phrases and skipped words that covers the input, though no reading may."""
        self._setup.language.needs_terms("fragments")
        return fragments(self._setup, self._arcs, self.stats)

    def explain(self) -> Explanation:
        """Why there is no reading: unknown words, the furthest point reached, and the nearest miss.

        If the grammar has advice for writers, it is that instead, unless the option `details` is set.
        """
        from revgram._parsing.advice import advise
        from revgram._tools.explaining import explain_text

        if self._setup.language.source.advice and not self._setup.options.details and not self:
            forest = self._forest
            furthest = forest.furthest if isinstance(forest, ParseSearch) and not forest.roots() else None
            return advise(self._setup, self._text, self._arcs, self.unknown_words, furthest)
        if self._setup.language.is_typed:
            from revgram._tools.typed import explain_signs

            return explain_signs(self._setup, self._forest)
        return explain_text(self._setup, self._arcs, self.unknown_words, bool(self))

    def to_svg(self) -> str:
        """The packed forest of all trees, as an SVG picture."""
        from revgram._rendering.forest_picture import draw_forest

        return draw_forest(self._answers)

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except OptionError:  # no tree, or too many phrases to draw
            return None

    def __repr__(self) -> str:
        return f"<Readings of {self.count_trees()} trees>"


def _unknown_words(setup: Setup, arcs: Sequence[Arc]) -> list[str]:
    grammar = setup.language.grammar
    unknown = [word for word in dict.fromkeys(arc.word for arc in arcs) if word not in grammar.words]
    if unknown and grammar.lexicons:
        entries = [
            entry for arc in arcs for lexicon in grammar.lexicons for entry in lexicon.by_word(arc.word)
        ]
        known = {word for entry in entries for word in entry.daughters}
        unknown = [word for word in unknown if word not in known]
    if not unknown:
        return []
    # A lattice may have known words for the same stretch, such as the same one in lower case.
    excluded = set(unknown)
    ordered = sorted(arcs, key=lambda arc: arc.start)
    best: dict[int, tuple[tuple[int, float], Arc | None]] = {ordered[0].start: ((0, 0.0), None)}
    for arc in ordered:
        count, cost = best[arc.start][0]
        price = (count + (arc.word in excluded), cost - arc.score)
        if arc.end not in best or price < best[arc.end][0]:
            best[arc.end] = price, arc
    node, path = max(best), []
    while (last := best[node][1]) is not None:
        path.append(last.word)
        node = last.start
    return [word for word in dict.fromkeys(reversed(path)) if word in excluded]


def parse(setup: Setup, words: str | Sequence[str] | Lattice, budget: Budget, stats: Stats) -> Readings:
    """Build the chart, or enough of it for the best reading. The readings are found as they are asked for."""
    arcs = budget.run(lambda: arcs_of(setup, words))  # a tokeniser's work counts too
    if setup.language.is_typed:
        from revgram._search.typed import typed_parse

        return Readings(setup, typed_parse(setup, words, arcs, budget, stats), arcs, budget, stats)
    return Readings(setup, ParseSearch(setup, arcs, budget, stats, pausing=True), arcs, budget, stats)
