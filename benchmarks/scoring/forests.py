"""Weights for rules and spans, fitted on the grammar's own forests as a conditional random field.

A dependency tree does not say which derivation is right, but it refutes some phrases. The weights move
probability to the derivations with the fewest refuted phrases. Inside and outside sums run over many
forests at once, one level of depth at a time.
"""

from bisect import bisect_left, bisect_right
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

import revgram
from revgram._deduction.items import children
from revgram._grammar.graphs import components
from revgram._search.parsing import arcs_of
from revgram._search.scorers import first_path
from revgram.plugin import locate
from revgram_plugins.english.scoring.choices import Choices
from revgram_plugins.english.scoring.model import PAIRING
from revgram_plugins.english.scoring.roles import role_of
from revgram_plugins.english.scoring.spans import Spans

KINDS = ("tag", "attachment", "coordination")
SHARPNESS = 1.7  # what a refuted phrase takes from the log weight of a derivation
ANCHOR = 0.3  # keeps the grammar's odds between derivations that a tree cannot tell apart
FEWEST_SENTENCES = 5
ROUNDS, RATE = 8, 0.12
PENALTY = 8.0
SMALLEST = 0.05


class Forest(NamedTuple):
    """Item 0 is any word, the last item is the sentence, and use 0 is a step that finishes no rule."""

    tokens: list
    edges: np.ndarray  # rows of depth, item, left item, right item, use
    uses: list  # each a role, the rule's own score, start, split and end
    costs: np.ndarray  # of each use


def forest_of(engine, tree):
    """None if the sentence has no reading, or if its forest has a cycle."""
    text = tree.text.replace("XYZ", "`XYZ`")
    try:
        roots = list(engine.parse(text)._answers)
    except revgram.RevgramError:
        return None
    order = list(components(roots, children))
    if not roots or any(len(group) > 1 or group[0] in children(group[0]) for group in order):
        return None
    tokens, nodes = first_path(arcs_of(engine._setup, text))
    numbers, depths, edges, uses = {}, [0], [], {None: 0}
    for (item,) in order:
        start, end = bisect_left(nodes, item.origin.index), bisect_left(nodes, item.end.index)
        below = [
            (step, right, numbers.get(left, 0), numbers.get(right, 0)) for step, left, right in item.edges
        ]
        numbers[item] = len(depths)
        depths.append(1 + max(max(depths[first], depths[second]) for *_, first, second in below))
        for step, right, first, second in below:
            use = None
            if step.production is not None and step.production.symbol:
                split = end if right is None else bisect_left(nodes, right.origin.index)
                use = role_of(step.production.rule), step.production.rule.score, start, split, end
            edges.append((depths[-1], numbers[item], first, second, uses.setdefault(use, len(uses))))
    edges += [(max(depths) + 1, len(depths), numbers[root], 0, 0) for root in roots]
    uses = list(uses)[1:]
    return Forest(tokens, np.array(edges, dtype=np.int32), uses, _costs(tree, text, tokens, uses))


def _costs(tree, text, tokens, uses):
    ours, theirs = locate(text, tokens), locate(text, tree.words)
    starts, ends = zip(*theirs, strict=True)
    refutes = cache(tree.refutes)

    def cost(role, _, start, split, end):
        if start >= end:
            return 0.0
        first, last = bisect_right(ends, ours[start][0]), bisect_left(starts, ours[end - 1][1])
        if role.word and last == first + 1:
            return tree.tag_cost(first, role.choice.tag)
        return float(bool(role.junction) and start < split < end and refutes(first, last))

    return np.array([0.0, *(cost(*use) for use in uses)])


class Batch:
    """Some forests as one. Each comes with its `Sentence`, and weights for its choices."""

    def __init__(self, examples, numbers):
        """`numbers` gives each feature its column, and grows."""
        edges, self._roots, self.features, items = [], [], [], 0
        fixed, columns, values, ends = [], [], [], [0]
        for forest, sentence, weights in examples:
            own = forest.edges.copy()
            own[:, 1:4] += items * (own[:, 1:4] > 0)
            own[:, 4] += len(fixed)
            edges.append(own)
            items = own[-1, 1]
            self._roots.append(items)
            fixed += [0.0, *(score for _, score, *_ in forest.uses)]
            ends.append(first := len(columns))
            for features in _features(forest, sentence, weights):
                columns += [numbers.setdefault(name, len(numbers)) for name in features]
                values += features.values()
                ends.append(len(columns))
            self.features += set(columns[first:])
        self._fixed, self._items = np.array(fixed), items + 1
        self._matrix = csr_matrix((values, columns, ends))
        self.costs = np.concatenate([forest.costs for forest, *_ in examples])
        edges = np.concatenate(edges)
        edges = edges[np.lexsort((edges[:, 1], edges[:, 0]))].astype(np.intp)
        self._levels = []
        for level in np.split(edges, np.flatnonzero(np.diff(edges[:, 0])) + 1):
            self._levels.append((*np.unique(level[:, 1], return_index=True), *level[:, 1:].T.copy()))

    def scores(self, weights):
        """Of each use, before they are capped at 0."""
        return self._fixed + self._matrix @ weights[: self._matrix.shape[1]]

    def _inside(self, odds, gather=np.add):
        inside = np.ones(self._items)
        for items, starts, _, left, right, use in self._levels:
            inside[items] = gather.reduceat(odds[use] * inside[left] * inside[right], starts)
        return inside

    def _expected(self, scores):
        """How often a derivation has each use, on average."""
        odds = np.exp(scores)
        inside, shares, counts = self._inside(odds), np.zeros(self._items), np.zeros(len(scores))
        shares[self._roots] = 1
        for _, _, item, left, right, use in reversed(self._levels):
            share = shares[item] * odds[use] * inside[left] * inside[right] / (inside[item] + 1e-300)
            for totals, places in ((shares, left), (shares, right), (counts, use)):
                np.add.at(totals, places, share)
        return counts

    def gradient(self, weights):
        raw = self.scores(weights)
        scores = np.minimum(raw, 0)
        aims = ANCHOR * self.scores(untrained(weights)) + (1 - ANCHOR) * scores - SHARPNESS * self.costs
        slopes = self._expected(aims) - self._expected(scores)
        slopes[(raw > 0) & (slopes > 0)] = 0  # a use at the cap can only go down
        return np.pad(self._matrix.T @ slopes, (0, len(weights) - self._matrix.shape[1]))

    def mistakes(self, weights):
        """For each forest, how many more refuted phrases its first reading has than it need have."""

        def best(scores):
            return np.log(self._inside(np.exp(scores), np.maximum)[self._roots])

        scores, nudge = np.minimum(self.scores(weights), 0), 1e-6
        return (best(scores) - best(scores - nudge * self.costs)) / nudge + best(-self.costs)


def _features(forest, sentence, weights):
    """For each use, the value of each feature that it has."""
    choices, spans = Choices(sentence, weights), Spans(sentence)
    for role, _, start, split, end in forest.uses:
        pairs = spans.features(role, start, split, end)
        features = {name + PAIRING + context: 1.0 for name, contexts in pairs for context in contexts}
        if role.choice and start < end:
            features[role.choice.kind] = choices.odds(role.choice, start, split, end)
        yield features


def batches_of(examples, numbers, count):
    return [Batch(examples[first::count], numbers) for first in range(count)]


def untrained(features):
    """The choices count in full, and nothing else does."""
    return 1.0 * (np.arange(len(features)) < len(KINDS))


def fit(batches, numbers):
    """By AdaGrad, with a penalty on the squares that keeps the weights near those of `untrained`."""
    start = untrained(numbers)
    is_free = (
        np.bincount(np.concatenate([b.features for b in batches]), minlength=len(start)) >= FEWEST_SENTENCES
    )
    is_free[: len(KINDS)] = True
    weights, squares = start.copy(), np.full(len(start), 0.5)
    for batch in batches * ROUNDS:
        gradient = (batch.gradient(weights) - PENALTY / len(batches) * (weights - start)) * is_free
        squares += gradient**2
        weights += RATE * gradient / np.sqrt(squares)
    return weights * (abs(weights) >= SMALLEST)
