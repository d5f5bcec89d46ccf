"""The best sequence of partial readings, for an input that no reading spans."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from revgram._deduction.bottom_up import BottomUp
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._errors import RevgramError
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import ranked
from revgram._forest.tree import Tree, tree_under
from revgram._input.paths import Arc, nodes_of
from revgram._search.results import Meaning, Stats
from revgram._search.setup import Setup
from revgram._terms.auxiliaries import is_auxiliary


@dataclass(frozen=True)
class Fragment:
    """A phrase over part of the input, which is no reading of it. A word in no phrase has no `tree`."""

    tokens: tuple[str, ...]
    score: float
    tree: Tree | None = None
    meaning: Meaning | None = None

    def __repr__(self) -> str:
        return f"<Fragment {self.tree.label if self.tree else 'skipped'}: {' '.join(self.tokens)}>"


class _Piece(NamedTuple):
    """The phrases between two nodes, or a word that is skipped."""

    start: int
    end: int
    content: list[Item] | Arc


_Cost: TypeAlias = tuple[int, int]
"""The words skipped, and the pieces."""


def fragments(setup: Setup, arcs: Sequence[Arc], stats: Stats) -> list[Fragment]:
    """The sequence that skips the fewest words, then has the fewest pieces, then the best sum of logs."""
    budget = setup.budget()
    return budget.run(lambda: _best_sequence(setup, arcs, budget, stats))


def _best_sequence(setup: Setup, arcs: Sequence[Arc], budget: Budget, stats: Stats) -> list[Fragment]:
    places = {node: place for place, node in enumerate(nodes_of(arcs))}
    spans: dict[tuple[int, int], list[Item]] = {}
    for item in _phrases(setup, arcs, budget, stats):
        spans.setdefault((item.origin.index, item.end.index), []).append(item)
    pieces = [_Piece(*span, items) for span, items in spans.items()]
    pieces += [_Piece(places[arc.start], places[arc.end], arc) for arc in arcs]
    last = max(0, len(places) - 1)
    best: dict[int, tuple[float, int, Derivation | Arc | None]] = {0: (0.0, 0, None)}
    for start, end, content in _on_cheapest_ways(pieces, last):
        found = content if isinstance(content, Arc) else _best_phrase(content, budget)
        score = best[start][0] + found.score
        if end not in best or score > best[end][0]:
            best[end] = score, start, found
    meanings = Meanings(setup.language.grammar.kind)
    sequence = []
    while (part := best[last][2]) is not None:
        sequence.append(_fragment(setup, part, meanings))
        last = best[last][1]
    return sequence[::-1]


def _phrases(setup: Setup, arcs: Sequence[Arc], budget: Budget, stats: Stats) -> list[Item]:
    grammar, memory = setup.language.grammar, setup.language.memory
    depths = hiding_depths(grammar.has_meanings)
    while True:
        chart = BottomUp(grammar, memory.automaton(next(depths)), setup.strategy.agenda(), budget, arcs)
        try:
            return [item for item in chart.phrases(setup.start) if not is_auxiliary(item.lemma.values[0])]
        except Undecided:
            continue
        finally:
            stats.items += chart.count_items()


def _on_cheapest_ways(pieces: list[_Piece], last: int) -> list[_Piece]:
    """The pieces of the cheapest sequences, from left to right. Only those need to be scored."""
    pieces.sort(key=lambda piece: piece.start)
    costs: dict[int, _Cost] = {0: (0, 0)}

    def through(piece: _Piece) -> _Cost:
        skipped, count = costs[piece.start]
        return skipped + isinstance(piece.content, Arc), count + 1

    for piece in pieces:
        costs[piece.end] = min(through(piece), costs.get(piece.end) or through(piece))
    needed, kept = {last}, []
    for piece in reversed(pieces):
        if piece.end in needed and through(piece) == costs[piece.end]:
            needed.add(piece.start)
            kept.append(piece)
    return kept[::-1]


def _best_phrase(items: list[Item], budget: Budget) -> Derivation:
    """A whole sentence if there is one. Of others that score alike the smallest: NP, not Subject over it."""
    answers = [item for item in items if item.lemma.symbol == 0]
    return next(ranked(None, answers or items, budget))


def _fragment(setup: Setup, part: Derivation | Arc, meanings: Meanings) -> Fragment:
    if isinstance(part, Arc):
        return Fragment((part.word,), part.score)
    category = meanings.value(part)[0]
    tree = Tree(part, meanings, category) if part.production.symbol else tree_under(part, meanings)
    try:
        meaning = setup.language.meaning_of(category)
    except RevgramError:  # a kind need not cover every piece of its meanings
        meaning = None
    return Fragment(part.tokens(), part.score, tree, meaning)
