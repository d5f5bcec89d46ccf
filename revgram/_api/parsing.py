"""The verb `parse`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Final

from revgram._api.results import Lazy, Meaning, Reading, Stats
from revgram._api.setup import MAX_INPUT_CHARACTERS, Setup
from revgram._deduction import trace
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._deduction.parsing import Parse
from revgram._errors import OptionError
from revgram._forest.counting import count_trees
from revgram._forest.meanings import Meanings
from revgram._forest.ranking import Ranking
from revgram._forest.tree import Tree, tree_under
from revgram._grammar.lattice import Arc, Lattice

if TYPE_CHECKING:
    from revgram._api.explaining import Explanation

MAX_TOKENS: Final = 200_000


class Readings(Lazy[Reading]):
    """The readings of a text, best first. Falsy if there are none."""

    def __init__(
        self, setup: Setup, answers: list[Item], arcs: Sequence[Arc], budget: Budget, stats: Stats
    ) -> None:
        super().__init__(_readings(setup, answers, budget, stats), budget, stats)
        self._setup = setup
        self._answers = answers
        self._arcs = arcs

    @cached_property
    def unknown_words(self) -> list[str]:
        """The tokens that the grammar does not have, each once and in order."""
        return _unknown_words(self._setup, self._arcs)

    def __bool__(self) -> bool:
        may_have_none = hasattr(self._setup.language.grammar.kind, "readings")
        return super().__bool__() if may_have_none else bool(self._answers)

    def count_trees(self) -> int | float:
        """The number of derivations, or `math.inf`, without listing them."""
        return count_trees(self._answers)

    def trees(self) -> Iterator[Tree]:
        """Every derivation, best first and then smallest first."""
        budget = self._setup.budget()
        budget.recent_rules = self._budget.recent_rules
        meanings = Meanings(self._setup.language.grammar.kind)
        trees = (tree_under(derivation, meanings) for derivation in Ranking(self._answers, budget))
        return iter(Lazy(trees, budget, self.stats))

    def explain(self) -> Explanation:
        """Why there is no reading: unknown words, the furthest point reached, and the nearest miss."""
        from revgram._api.explaining import explain_text

        return explain_text(self._setup, self._arcs, self.unknown_words, bool(self))

    def to_svg(self) -> str:
        """The packed forest of all trees, as an SVG picture."""
        from revgram._tools.forest_picture import draw_forest

        return draw_forest(self._answers)

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except OptionError:  # no tree, or too many phrases to draw
            return None

    def __repr__(self) -> str:
        return f"<Readings of {self.count_trees()} trees>"


def _readings(setup: Setup, answers: list[Item], budget: Budget, stats: Stats) -> Iterator[Reading]:
    language = setup.language
    meanings = setup.meanings(stats, parsing=True)
    if not setup.start.has_meanings:
        yield from (Reading(derivation, meanings, None) for derivation in Ranking(answers, budget))
        return
    seen: set[Meaning] = set()
    for derivation in Ranking(answers, budget, meanings):
        for meaning in language.meanings_of(meanings.value(derivation)[0]):
            budget.spend()
            if meaning not in seen:
                seen.add(meaning)
                yield Reading(derivation, meanings, meaning)


def _arcs(setup: Setup, words: str | Sequence[str] | Lattice) -> Sequence[Arc]:
    if isinstance(words, str):
        if len(words) > MAX_INPUT_CHARACTERS:
            raise OptionError(f"the text is longer than {MAX_INPUT_CHARACTERS:,} characters")
        words = setup.language.tokeniser.split(words)
    if isinstance(words, Lattice):
        return words.arcs
    if not isinstance(words, Sequence) or not all(isinstance(word, str) for word in words):
        raise OptionError("expected a text, a list of tokens or a Lattice to parse")
    if len(words) > MAX_TOKENS:
        raise OptionError(f"the text has more than {MAX_TOKENS:,} tokens")
    return [Arc(place, place + 1, word) for place, word in enumerate(words)]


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
    nodes = {node: place for place, node in enumerate(sorted({node for arc in arcs for node in arc[:2]}))}
    covered = {gap for a in arcs if a.word not in excluded for gap in range(nodes[a.start], nodes[a.end])}
    first = {
        (arc.start, arc.end): arc.word
        for arc in reversed(arcs)
        if not covered.issuperset(range(nodes[arc.start], nodes[arc.end]))
    }
    return list(dict.fromkeys(first[stretch] for stretch in sorted(first)))


def parse(setup: Setup, words: str | Sequence[str] | Lattice, budget: Budget, stats: Stats) -> Readings:
    """Build the whole chart. The readings are taken from it as they are asked for."""
    language = setup.language
    arcs = _arcs(setup, words)
    with budget:
        for depth in hiding_depths(setup.language.grammar.has_meanings):
            chart = Parse(
                language.grammar, language.memory.automaton(depth), setup.strategy.agenda(), budget, arcs
            )
            trace.follow(chart, "parse" if not depth else f"parse again, with meanings kept to depth {depth}")
            try:
                answers = chart.run(setup.start, setup.shared)
                break
            except Undecided:
                continue
            finally:
                stats.items += chart.count_items()
                stats.reused += chart.reused
        chart.release(answers, keep_sets=setup.shared is not None)
    return Readings(setup, answers, arcs, budget, stats)
