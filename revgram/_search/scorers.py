"""Scores that come from outside the grammar, and may depend on all the words of the input."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from revgram._deduction.items import Item, items_under
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._grammar.productions import Production
from revgram._grammar.rules import Rule
from revgram._input.paths import Arc


class RuleUse(NamedTuple):
    """A rule that makes a phrase of `tokens[start:end]`. Its last daughter begins at `split`.

    For a lattice, `tokens` is one path through it, and the places are the nearest on that path.
    """

    rule: Rule
    tokens: Sequence[str]
    start: int
    split: int
    end: int


Scorer: TypeAlias = Callable[[RuleUse], float]
"""The log weight that one use of a rule adds to the score of every reading that has it.

With the rule's own score, it must come to 0 or less.
"""


def add_scores(roots: list[Item], arcs: Sequence[Arc], scorer: Scorer, budget: Budget) -> None:
    """Give each phrase of a parse forest the scorer's weight too."""
    tokens, nodes = first_path(arcs)
    places = [bisect_left(nodes, node) for node in range(1 + max([root.end.index for root in roots] or [0]))]
    scored: dict[tuple[Production, int, int, int], Production] = {}  # many phrases differ only in features
    for item in items_under(roots):
        budget.spend(len(item.edges))
        start, end, edges = places[item.origin.index], places[item.end.index], item.edges
        for number, (step, left, right) in enumerate(edges):
            production = step.production
            if production is not None and production.symbol:  # symbol 0 is the answer rule's
                split = end if right is None else places[right.origin.index]
                use = (production, start, split, end)
                weighted = scored.get(use)
                if weighted is None:
                    weight = scorer(RuleUse(production.rule, tokens, start, split, end))
                    weighted = production.rescored(production.score + weight) if weight else production
                    scored[use] = weighted
                if weighted is not production:
                    edges[number] = Step(step.lemma, step.dot, weighted), left, right


def first_path(arcs: Sequence[Arc]) -> tuple[list[str], list[int]]:
    """The words along the first arc out of each node, and the nodes at which they begin."""
    leaving = {arc.start: arc for arc in reversed(arcs)}
    tokens, nodes, node = [], [], min(leaving, default=0)
    while node in leaving:
        tokens.append(leaving[node].word)
        nodes.append(node)
        node = leaving[node].end
    return tokens, nodes
