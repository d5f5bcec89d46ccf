"""Estimates the weights of the scorer `english` from a treebank in Universal Dependencies.

    python benchmarks/scorer_weights.py ../shared/data/english/web_trees.tsv

Each tag, attachment and pair of conjuncts in the treebank is a choice among the alternatives that the scorer
would see. The weights make those choices likely (conditional logit, fitted by AdaGrad). Every tenth sentence
is left out, and the share of right choices on those is printed.
"""

import math
import random
import sys
import textwrap
from collections import Counter, defaultdict
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import revgram
from revgram_plugins.english.scoring.model import WEIGHTS, score
from revgram_plugins.english.scoring.sentence import CONJUNCTIONS, Head, Sentence
from revgram_plugins.english.scoring.tagging import look_up, tag_features
from revgram_plugins.vocabulary import dictionary_of

HEADING = """\
# Weights in hundredths, each with its features. Written by benchmarks/scorer_weights.py.
# Estimated from the English Web Treebank (UD_English-EWT), which Natalia Silveira, Timothy Dozat, Christopher
# Manning, Sebastian Schuster, Nathan Schneider and others annotated; © Stanford University, CC BY-SA 4.0.
"""
TAGS = {"VB": "base", "VBP": "base", "VBZ": "present", "VBD": "past", "VBN": "participle", "VBG": "ing"}
PARTS = {"NN": "noun", "PR": "noun", "CD": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}
MODIFIERS = {"nmod", "obl", "acl", "advcl", "advmod", "appos", "xcomp"}
FEWEST_USES = 4
ROUNDS = 3
RATE = 0.15
DECAY = 2e-3
STEP = 5  # hundredths


class Tree(NamedTuple):
    tokens: list
    tags: list
    heads: list
    relations: list

    def start(self, at):
        """Where the phrase with this head begins, without its punctuation and its conjunction."""
        inside = [
            child
            for child in range(at)
            if self.heads[child] == at and self.relations[child] not in ("punct", "cc")
        ]
        return self.start(inside[0]) if inside else at

    def head(self, at, relation):
        """A noun after "be" has the verb's modifiers, so those go to the verb."""
        part = PARTS.get(self.tags[at][:2])
        copulas = [child for child in range(at) if (self.heads[child], self.relations[child]) == (at, "cop")]
        if copulas and part == "noun" and relation in ("obl", "advcl", "advmod"):
            return Head(copulas[0], "verb")
        return Head(at, part) if part in ("noun", "verb", "adjective") else None


def read_trees(path):
    dictionary = dictionary_of(revgram.load("english").with_guesses().grammar)
    token = cache(partial(look_up, dictionary))
    for row in path.read_text(encoding="utf-8").splitlines()[1:]:
        words, _, tags, heads, relations = (cell.split(" ") for cell in row.split("\t"))
        texts = ["a" if word.lower() == "an" else dictionary.uncapitalised(word) for word in words]
        relations = [relation.partition(":")[0] for relation in relations]
        yield Tree([token(text) for text in texts], tags, [int(head) - 1 for head in heads], relations)


def tag_choices(tree):
    """A choice is a list of alternatives, the right one first. Each has a fixed score and its features."""
    for at, token in enumerate(tree.tokens):
        is_function = "other" in token.priors and tree.relations[at] in ("aux", "cop", "det", "case", "mark")
        part = "other" if is_function else PARTS.get(tree.tags[at][:2], "other")
        right = TAGS[tree.tags[at]] if part == "verb" else part
        if len(token.priors) > 1 and right in token.priors:
            features = tag_features(tree.tokens, at)
            yield [
                (token.priors[tag], features(tag))
                for tag in sorted(token.priors, key=lambda tag: tag != right)
            ]


def attachment_choices(tree, sentence):
    for at, host in enumerate(tree.heads):
        if (
            0 <= host < at
            and tree.relations[at] in MODIFIERS
            and (right := tree.head(host, tree.relations[at]))
        ):
            start = tree.start(at)
            start -= sentence.texts[start - 1] in ",("
            others = [head for head in sentence.heads_before(start) if head.at != right.at]
            if others and right.at < start:
                yield [(0.0, sentence.attachment(head, start)) for head in (right, *others)]


def coordination_choices(tree, sentence):
    """Each conjunct after a conjunction or a comma is paired with the one before it."""
    for word, last in enumerate(tree.heads):
        joins = sentence.texts[word] in (*CONJUNCTIONS, ",") and word + 1 == tree.start(last)
        if joins and tree.relations[last] == "conj":
            sisters = [
                at for at in range(last) if (tree.heads[at], tree.relations[at]) == (tree.heads[last], "conj")
            ]
            right = tree.head(max([tree.heads[last], *sisters]), "conj"), tree.head(last, "conj")
            if (
                None not in right
                and right[0].at < word < last
                and right[0].part_of_speech == right[1].part_of_speech
            ):
                others = [pair for pair in sentence.conjuncts(word) if pair != right]
                yield [(0.0, sentence.coordination(left, word, other)) for left, other in (right, *others)]


def fit(choices):
    """Weights for the features of the right alternatives that are not rare. Small ones are dropped."""
    uses = Counter(feature for choice in choices for feature in {f for _, some in choice for f in some})
    rights = Counter(feature for choice in choices for feature in choice[0][1])
    kept = {
        feature
        for feature, count in uses.items()
        if rights[feature] >= FEWEST_USES or count >= 5 * FEWEST_USES
    }
    choices = [[(fixed, [f for f in some if f in kept]) for fixed, some in choice] for choice in choices]
    weights, squares = dict.fromkeys(sorted(kept), 0.0), defaultdict(lambda: 0.1)
    for seed in range(ROUNDS):
        random.Random(seed).shuffle(choices)
        for choice in choices:
            scores = [fixed + score(weights, features) for fixed, features in choice]
            odds = [math.exp(one - max(scores)) for one in scores]
            gradient = defaultdict(float)
            for place, (_, features) in enumerate(choice):
                error = (place == 0) - odds[place] / sum(odds)
                for feature in features if abs(error) > 0.002 else ():
                    gradient[feature] += error
            for feature, slope in gradient.items():
                squares[feature] += slope * slope
                weights[feature] += RATE * (slope - DECAY * weights[feature]) / math.sqrt(squares[feature])
    rounded = {feature: STEP * round(weight * 100 / STEP) / 100 for feature, weight in weights.items()}
    return {
        feature: weight
        for feature, weight in rounded.items()
        if abs(weight) > STEP / 100 and " " not in feature
    }


def estimate(name, choices_of, items):
    weights = fit([choice for place, item in enumerate(items) if place % 10 for choice in choices_of(*item)])
    tests = [choice for item in items[::10] for choice in choices_of(*item)]
    scores = ([fixed + score(weights, features) for fixed, features in choice] for choice in tests)
    right = sum(own > max(others, default=-math.inf) for own, *others in scores)
    print(f"{name}: {len(weights):,} weights; right in {right / len(tests):.1%} of {len(tests):,} left out")
    return weights


def main(path):
    trees = list(read_trees(Path(path)))
    weights = estimate("tags", tag_choices, [(tree,) for tree in trees])
    tagged = [(tree, Sentence(tree.tokens, weights)) for tree in trees]
    weights |= estimate("attachments", attachment_choices, tagged)
    weights |= estimate("conjuncts", coordination_choices, tagged)
    by_weight = defaultdict(list)
    for feature, weight in sorted(weights.items()):
        by_weight[round(weight * 100)].append(feature)
    wrap = partial(textwrap.wrap, width=1000, break_long_words=False, break_on_hyphens=False)
    lines = [
        f"{weight} {line}\n" for weight in sorted(by_weight) for line in wrap(" ".join(by_weight[weight]))
    ]
    WEIGHTS.write_text(HEADING + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
