"""Parsing that makes its items best first, with all item sets open at once, and can stop at each answer.

An inference's priority adds three things: the score with which its mother was predicted at its origin, its
own score with the weight of its rule, and the best score that the words after it could have.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TypeAlias

from revgram._deduction.frontier import Frontier, Inference
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._deduction.memory import Automaton
from revgram._deduction.parsing import Parse
from revgram._deduction.strategies import Agenda
from revgram._grammar.backbone import END
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Symbol
from revgram._grammar.rule_trie import Prefix
from revgram._grammar.weights import Tiers
from revgram._input.lattice import Arc

_Waiting: TypeAlias = tuple[int, float, object]
"""Some mothers, the priority of a piece of work apart from the score of their prediction, and that work."""


class _Prediction:
    """Of a symbol at a node, or rather of those of its left corners that are in one of their `tiers`."""

    __slots__ = ("node", "symbol", "tier")

    def __init__(self, node: _Node, symbol: int, tier: int) -> None:
        self.node = node
        self.symbol = symbol
        self.tier = tier


class _Node:
    """What is predicted at one node, and the work that waits for its mother to be predicted there."""

    __slots__ = ("awaited", "here", "leaving", "predicted", "rest", "tiers", "unpredicted")

    def __init__(self, here: ItemSet) -> None:
        self.here = here
        self.leaving: list[Arc] = []
        self.rest = -math.inf  # the best score from here to the end
        self.predicted = 0
        self.tiers: Tiers = []  # the predicted symbols, by the best score of what is before and above them
        self.unpredicted: list[_Waiting] = []
        self.awaited = 0  # at least the mothers of that work


class BestFirstParse(Parse):
    def __init__(
        self,
        grammar: CompiledGrammar,
        automaton: Automaton,
        agenda: Agenda,
        budget: Budget,
        arcs: Sequence[Arc],
    ) -> None:
        super().__init__(grammar, automaton, agenda, budget, arcs)
        self.frontier = Frontier()
        self.pauses_at_answer = True
        self._corners = grammar.corner_weights
        self._nodes = [_Node(here) for here in self._sets.values()]
        self.ends += self._sets.values()
        for arc in arcs:
            self._nodes[self._sets[arc.start].index].leaving.append(arc)
        entries = self._best_entries({arc.word for arc in arcs})
        self._nodes[-1].rest = 0.0
        for node in reversed(self._nodes):
            for arc in node.leaving:
                rest = self._nodes[self._sets[arc.end].index].rest
                node.rest = max(node.rest, arc.score + entries[arc.word] + rest)

    def _best_entries(self, words: set[str]) -> dict[str, float]:
        """The best weight of each word's entries; or 0, if a rule has it among other daughters."""
        best = dict.fromkeys(words, -math.inf)
        corner = self._automaton.corner
        for word in words:
            lemma = self._automaton.word(word).lemma
            steps = corner.steps.get(lemma)
            for step in self.steps(corner, lemma) if steps is None else steps:
                best[word] = max(best[word], 0.0 if step.production is None else step.production.rule.score)
                for entry in step.dot.unfinished() if self._has_lexicons and step.production is None else ():
                    best.update({later: 0.0 for later in entry.rule.daughters if isinstance(later, str)})
        return {word: 0.0 if word in self._backbone.bits else score for word, score in best.items()}

    def run(self, start: Start) -> list[Item]:
        """The answers at the first pause."""
        first = self._nodes[0]
        if first.rest > -math.inf:
            self.frontier.level = first.rest
            self._want(first, END)
            item = Item(self._automaton.active(start.prefix, ()), first.here, first.here, [])
            item.estimate = 0.0
            self.complete_active(item)
            self.deduce()
        return self.answers()

    def release(self, answers: list[Item]) -> None:
        super().release(answers)
        for node in self._nodes:
            node.unpredicted = []

    def is_paused(self) -> bool:
        """Whether there is work left."""
        return self.pending > 0 or not self.frontier.is_empty()

    def deduce(self) -> None:
        while self.budget.steps < self.pause_at and self.is_paused():
            if self.pending:
                super().deduce()
            else:
                self._do(self.frontier.take())
                self.budget.spend()

    def add(self, step: Step, origin: ItemSet, end: ItemSet, left: Item | None, right: Item | None) -> None:
        item = end.items.get((step.lemma, origin))
        if item is not None:
            item.edges.append((step, left, right))
            return
        rest = self._nodes[end.index].rest
        score = 0.0 if left is None or right is None else (left.estimate or 0.0) + (right.estimate or 0.0)
        prefix = step.dot
        if step.production is not None:
            score += step.production.rule.score
            inference = Inference(step, origin, end, left, right, score)
            self._offer(self._nodes[origin.index], step.mothers, score + rest, inference)
        else:
            assert isinstance(prefix, Prefix)
            inference = Inference(step, origin, end, left, right, score)
            for weight, mothers in prefix.weights(None):
                if self._offer(self._nodes[origin.index], mothers, score + weight + rest, inference):
                    break

    def _offer(self, origin: _Node, mothers: int, score: float, work: object) -> bool:
        """Schedule some work for the best of these mothers; True if it could be done at once."""
        if score == -math.inf:
            return True
        if not mothers & origin.predicted:
            origin.unpredicted.append((mothers, score, work))
            origin.awaited |= mothers
            return False
        for before, symbols in origin.tiers:
            if symbols & mothers:
                if self.frontier.holds(before + score, work):
                    return False
                break
        if isinstance(work, Inference):
            self._make(work)
        else:
            self.frontier.hold(self.frontier.level, work)  # predictions lead to more, and must not recurse
        return True

    def _do(self, work: object) -> None:
        if isinstance(work, Inference):
            self._make(work)
            return
        assert isinstance(work, _Prediction)
        node, tier = work.node, work.tier
        if tier == 0 and node.predicted >> work.symbol & 1:
            return  # it came earlier and so with a better score, and its left corners follow from that
        tiers = self._corners.left_corners_among(work.symbol, node.here.ahead | self._backbone.nullable)
        weight, symbols = tiers[tier]
        self._want(node, symbols)
        useful = ~node.predicted
        for later in range(tier + 1, len(tiers)):
            if tiers[later][1] & useful:
                priority = self.frontier.level - weight + tiers[later][0]
                self.frontier.hold(priority, _Prediction(node, work.symbol, later))
                break

    def _make(self, inference: Inference) -> None:
        if not inference.is_made:
            inference.is_made = True
            step, end = inference.step, inference.end
            edge = (step, inference.left, inference.right)
            item = end.items.get((step.lemma, inference.origin))
            if item is None:
                item = end.items[step.lemma, inference.origin] = Item(
                    step.lemma, inference.origin, end, [edge]
                )
                item.estimate = inference.score
                self.enqueue(item)
                if self.pauses_at_answer and step.production is not None and not step.production.symbol:
                    self.pause_at = 0
            else:
                item.edges.append(edge)

    def _want(self, node: _Node, symbols: int) -> None:
        """Predict these mothers at the present level. The first prediction at a node scans its words."""
        fresh = symbols & ~node.predicted
        if not fresh:
            return
        is_first = not node.predicted
        node.predicted |= fresh
        node.tiers.append((self.frontier.level - node.rest, fresh))
        if is_first:
            self._open(node)
        if not fresh & node.awaited:
            return
        waiting, node.unpredicted = node.unpredicted, []
        for entry in waiting:
            if entry[0] & fresh:
                self._offer(node, entry[0], entry[1], entry[2])
            else:
                node.unpredicted.append(entry)

    def _open(self, node: _Node) -> None:
        here = node.here
        here.corner = Item(self._automaton.corner, here, here, [])
        here.corner.estimate = 0.0
        for steps in self._automaton.empty.values():
            for step in steps:
                if step.expect & here.ahead:
                    self.add(step, here, here, None, None)
        for arc in node.leaving:
            self.scan(arc)

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        """Each item that waits for a symbol predicts it, since a later one may have a better rule for it."""
        here, symbols = super().select(active)
        prefix, node, origin = active.lemma.dot, self._nodes[here.index], self._nodes[active.origin.index]
        assert isinstance(prefix, Prefix)
        score = (active.estimate or 0.0) + node.rest
        for symbol in symbols:
            if isinstance(symbol, str):
                self._want(node, 1 << self._backbone.count)  # the bit of no category: it just scans
            elif not node.predicted >> symbol & 1:
                prediction = _Prediction(node, symbol, 0)
                for weight, mothers in prefix.weights(symbol):
                    if self._offer(origin, mothers, score + weight, prediction):
                        break
        return here, symbols

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """`select` has done that."""
