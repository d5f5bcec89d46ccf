"""Scores that come from outside the grammar, and may depend on all the words of the input."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from revgram._deduction.items import Item, children
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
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


def rescored(roots: list[Item], arcs: Sequence[Arc], scorer: Scorer, budget: Budget) -> list[Item]:
    """The roots of a copy of a parse forest, in which each phrase has the scorer's weight too."""
    tokens, nodes = first_path(arcs)
    items = list(roots)
    copies: dict[Item | None, Item] = {item: Item(item.lemma, item.origin, item.end, []) for item in items}
    for item in items:  # the list grows as it is read
        for child in children(item):
            if child not in copies:
                copies[child] = Item(child.lemma, child.origin, child.end, [])
                items.append(child)
    for item in items:
        budget.spend(len(item.edges))
        start, end = bisect_left(nodes, item.origin.index), bisect_left(nodes, item.end.index)
        for step, left, right in item.edges:
            production = step.production
            if production is not None and production.symbol:  # symbol 0 is the answer rule's
                split = end if right is None else bisect_left(nodes, right.origin.index)
                if weight := scorer(RuleUse(production.rule, tokens, start, split, end)):
                    step = Step(step.lemma, step.dot, production.rescored(production.score + weight))
            copies[item].edges.append((step, copies.get(left, left), copies.get(right, right)))
    return [copies[root] for root in roots]


def first_path(arcs: Sequence[Arc]) -> tuple[list[str], list[int]]:
    """The words along the first arc out of each node, and the nodes at which they begin."""
    leaving = {arc.start: arc for arc in reversed(arcs)}
    tokens, nodes, node = [], [], min(leaving, default=0)
    while node in leaving:
        tokens.append(leaving[node].word)
        nodes.append(node)
        node = leaving[node].end
    return tokens, nodes
