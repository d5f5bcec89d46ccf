"""Weights for tags, hosts and conjuncts, by conditional logit.

Each of those in a tree is a choice among the alternatives that the scorer would see. A choice is a list of
them, the right one first. Each has a fixed score and its features.
"""

from array import array

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from revgram_plugins.english.scoring.sentence import CONJUNCTIONS
from revgram_plugins.english.scoring.tagging import tag_features
from scoring.trees import FORMS, PARTS

MODIFIERS = {"nmod", "obl", "acl", "advcl", "advmod", "appos", "xcomp"}
FEWEST_USES = 3
PENALTY = 2.0
SMALLEST = 0.15


def tag_choices(tree):
    for at, token in enumerate(tree.tokens):
        is_function = "other" in token.priors and tree.relations[at] in ("aux", "cop", "det", "case", "mark")
        part = "other" if is_function else PARTS.get(tree.tags[at][:2], "other")
        right = FORMS[tree.tags[at]] if part == "verb" else part
        if len(token.priors) > 1 and right in token.priors:
            features = tag_features(tree.tokens, at)
            tags = sorted(token.priors, key=lambda tag: tag != right)
            yield [(token.priors[tag], features(tag)) for tag in tags]


def attachment_choices(tree, sentence):
    for at, host in enumerate(tree.heads):
        relation = tree.relations[at]
        if 0 <= host < at and relation in MODIFIERS and (right := tree.head(host, relation)):
            start = tree.start(at)
            start -= sentence.texts[start - 1] in ",("
            others = [head for head in sentence.heads_before(start) if head.at != right.at]
            if others and right.at < start:
                yield [(0.0, sentence.attachment(head, start)) for head in (right, *others)]


def coordination_choices(tree, sentence):
    for last, first in enumerate(tree.heads):
        if tree.relations[last] == "conj":
            word, left, right = tree.start(last) - 1, tree.head(first, "conj"), tree.head(last, "conj")
            joins = first < word and sentence.texts[word] in (*CONJUNCTIONS, ",")
            if joins and left and right and left.part_of_speech == right.part_of_speech:
                pairs = [(left, right), *(pair for pair in sentence.conjuncts(word) if pair != (left, right))]
                yield [(0.0, sentence.coordination(one, word, other)) for one, other in pairs]


class Logit:
    """The choices of some trees, as a matrix with a row for each alternative."""

    def __init__(self, choices_by_tree):
        numbers, columns, ends, fixed, starts, trees = {}, array("i"), [0], [], [], []
        for tree, choices in enumerate(choices_by_tree):
            for choice in choices:
                starts.append(len(fixed))
                trees.append(tree)
                for score, features in choice:
                    columns.extend([numbers.setdefault(feature, len(numbers)) for feature in features])
                    ends.append(len(columns))
                    fixed.append(score)
        matrix = csr_matrix((np.ones(len(columns)), columns, ends))
        self.trees, self._starts, self._fixed = np.array(trees), np.array(starts), np.array(fixed)
        self._sizes = np.diff([*starts, len(fixed)])
        kept = (matrix[self._starts].sum(0).A1 >= FEWEST_USES) | (matrix.sum(0).A1 >= 5 * FEWEST_USES)
        self._matrix = matrix[:, kept]
        self._names = [name for name, is_kept in zip(numbers, kept, strict=True) if is_kept]

    def fit(self, importance):
        """Weights that make the right choices likely, given how much each tree counts. Small ones are
        dropped.
        """
        counts = importance[self.trees]

        def loss(weights):
            odds = np.exp(self._fixed + self._matrix @ weights)
            totals = np.add.reduceat(odds, self._starts)
            errors = odds * np.repeat(counts / totals, self._sizes)
            errors[self._starts] -= counts
            value = counts @ np.log(totals / odds[self._starts]) + PENALTY * weights @ weights / 2
            return value, self._matrix.T @ errors + PENALTY * weights

        start = np.zeros(len(self._names))
        weights = minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 60}).x
        return {
            name: weight
            for name, weight in zip(self._names, weights.tolist(), strict=True)
            if abs(weight) >= SMALLEST and " " not in name
        }

    def rights(self, weights):
        """For each choice, whether these weights make it rightly."""
        scores = self._fixed + self._matrix @ np.array([weights.get(name, 0.0) for name in self._names])
        return scores[self._starts] >= np.maximum.reduceat(scores, self._starts)
