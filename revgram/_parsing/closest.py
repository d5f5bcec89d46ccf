"""The derivation in a forest that is most like one of a similar text, as after an edit."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from revgram._deduction.items import Edge, Item, children
from revgram._deduction.limits import Budget
from revgram._forest.derivation import Derivation
from revgram._grammar.graphs import components
from revgram._search.results import Reading


class _Best(NamedTuple):
    """An item's derivation with fewest phrases that the model lacks, and of those the likeliest."""

    cost: tuple[int, float]
    first: str
    last: str
    derivation: Derivation | None


_EMPTY = _Best((0, 0.0), "", "", None)


def closest(roots: Sequence[Item], model: Reading, budget: Budget) -> Derivation | None:
    """Phrases are alike if they have one rule, and the same words at their ends and at their last seam.

    So they are known again wherever an edit has moved them.
    """
    tokens = model.tokens
    known: set[Hashable] = set()
    for phrase in model.phrases():
        if phrase.start < phrase.end:
            last = phrase._daughters[-1]
            seam = last if isinstance(last, str) else tokens[last.start] if last.start < last.end else ""
            known.add((phrase.rule.mother, tokens[phrase.start], seam, tokens[phrase.end - 1]))
    best: dict[Item, _Best] = {}
    for component in components(list(roots), children):
        for item in component * min(len(component), 2):  # in a cycle, a child may come after its mother
            budget.spend(len(item.edges))
            for edge in item.edges:
                found = _through(item, edge, best, known)
                if found is not None and (item not in best or found.cost < best[item].cost):
                    best[item] = found
    return min(
        (best[root] for root in roots if root in best), key=lambda one: one.cost, default=_EMPTY
    ).derivation


def _through(item: Item, edge: Edge, best: dict[Item, _Best], known: set[Hashable]) -> _Best | None:
    step, active, passive = edge
    left = best.get(active) if active is not None and active.edges else _EMPTY
    right = _EMPTY if passive is None else best.get(passive)
    if passive is not None and not passive.edges:
        right = _Best((0, 0.0), str(passive.lemma.symbol), str(passive.lemma.symbol), None)
    if left is None or right is None:
        return None
    first, last = left.first or right.first, right.last or left.last
    is_new = (
        step.production is not None and (step.production.rule.mother, first, right.first, last) not in known
    )
    derivation = Derivation(item, edge, left.derivation, right.derivation)
    return _Best((left.cost[0] + right.cost[0] + is_new, -derivation.score), first, last, derivation)
