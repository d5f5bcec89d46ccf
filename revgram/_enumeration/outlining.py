"""The outlines of a grammar's rules and of its forests."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import takewhile

from revgram._deduction.items import Edge, Item
from revgram._deduction.limits import Budget
from revgram._enumeration.outline import ROOT, Outline
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.stages import Stage
from revgram._terms.term import Term


class Outliner:
    """Makes outlines for one grammar. A lexicon plugin is represented by its samples.

    A rule's probability is its weight, scaled down if those of its category name add up to more than 1.
    """

    def __init__(self, grammar: CompiledGrammar) -> None:
        samples = [entry for lexicon in grammar.lexicons for entry in grammar.adopt(lexicon.by_meaning(None))]
        self.productions = grammar.backbone.productions + samples
        self.words = list(
            dict.fromkeys(d for p in self.productions for d in p.rule.daughters if type(d) is str)
        )
        self.weighted = any(production.rule.score for production in self.productions)
        self._totals: dict[int, float] = defaultdict(float)
        for production in self.productions:
            self._totals[production.symbol] += math.exp(production.rule.score)

    def _score(self, production: Production | None) -> float:
        if production is None:
            return 0.0
        return production.rule.score - math.log(max(1.0, self._totals.get(production.symbol, 0.0)))

    def of_rules(self, start: Start, budget: Budget) -> Outline:
        """By category names alone. It has every sentence, and others too if the grammar has features."""
        outline = Outline()

        def part(accepted: tuple[Symbol, ...]) -> int | str:
            if len(accepted) == 1:
                return accepted[0] if isinstance(accepted[0], str) else outline.node(accepted[0])
            node = outline.node(accepted)
            if not outline.branches[node]:
                for symbol in accepted:
                    outline.add(node, [outline.node(symbol)])
            return node

        for production in (start.production, *self.productions):
            mother = ROOT if production is start.production else outline.node(production.symbol)
            outline.add(mother, [part(accepted) for accepted in production.accepts], self._score(production))
        return outline.close(budget)

    def of_parse(self, roots: Sequence[Item], budget: Budget) -> Outline:
        """The paths of a lattice that are sentences."""
        return self._of_forest(roots, _parsed_parts, budget)

    def of_generation(self, roots: Sequence[Item], budget: Budget) -> Outline:
        """The wordings in a forest whose daughters were generated from left to right."""
        return self._of_forest(roots, _generated_parts, budget)

    def _of_forest(
        self, roots: Sequence[Item], parts_of: Callable[[Edge], list[Item | str]], budget: Budget
    ) -> Outline:
        outline = Outline()
        for root in roots:
            outline.add(ROOT, [outline.node(root)])
        todo, seen = list(roots), set(roots)
        while todo:
            item = todo.pop()
            budget.spend(len(item.edges))
            for edge in item.edges:
                parts = parts_of(edge)
                nodes = [part if isinstance(part, str) else outline.node(part) for part in parts]
                outline.add(outline.node(item), nodes, self._score(edge[0].production))
                for part in parts:
                    if not isinstance(part, str) and part not in seen:
                        seen.add(part)
                        todo.append(part)
        return outline.close(budget)


def _parsed_parts(edge: Edge) -> list[Item | str]:
    """An item without edges is a word, or else the start of a rule."""
    children = [child for child in edge[1:] if child is not None and (child.edges or child.passive)]
    return [child if child.edges else str(child.lemma.symbol) for child in children]


def _generated_parts(edge: Edge) -> list[Item | str]:
    """Generation leaves a rule's words out. Each goes with the daughter after it, or with the rule's end."""
    step, left, right = edge
    assert isinstance(step.dot, Stage)
    daughters, position = step.dot.production.rule.daughters, step.dot.position
    parts: list[Item | str] = [] if left is None else [left]
    if right is not None:
        parts += [*reversed(_leading_words(daughters[:position][::-1])), right]
    if step.production is not None:
        parts += _leading_words(daughters[position + 1 :])
    return parts


def _leading_words(daughters: Sequence[Term]) -> list[str]:
    return [str(word) for word in takewhile(lambda daughter: type(daughter) is str, daughters)]
