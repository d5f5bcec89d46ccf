"""Estimates the weights of the scorer `english` from dependency trees. It needs NumPy and SciPy.

    python benchmarks/scoring/parse_prose.py ../shared/data/english prose_trees.tsv
    python benchmarks/scorer_weights.py ../shared/data/english/web_trees.tsv prose_trees.tsv

The weights of tags, hosts and conjuncts are fitted first, and tested on every tenth tree, which is left out.
Those of rules and spans are then fitted on the grammar's forests, and tested by cross-validation. They depend
on the rules, so run this again when the grammar has changed much.
"""

import argparse
import gc
import textwrap
from collections import defaultdict
from functools import cache, partial

import numpy as np
from scoring import forests
from scoring.choices import Logit, attachment_choices, coordination_choices, tag_choices
from scoring.trees import read_trees

import revgram
from revgram_plugins.english.scoring.model import WEIGHTS
from revgram_plugins.english.scoring.sentence import Sentence
from revgram_plugins.english.scoring.tagging import look_up
from revgram_plugins.vocabulary import dictionary_of

HEADING = """\
# Weights in hundredths, each with its features. Written by benchmarks/scorer_weights.py.
# Estimated from the English Web Treebank (UD_English-EWT), which Natalia Silveira, Timothy Dozat, Christopher
# Manning, Sebastian Schuster, Nathan Schneider and others annotated; © Stanford University, CC BY-SA 4.0.
# Also from the requirements and manuals that docs/real-text.md credits, as parsed by Explosion's spaCy (MIT).
"""
STEP = 5  # hundredths
PROSE_IMPORTANCE = 2.0
WEB_FORESTS = 2500
FOLDS = 3
MOST_STEPS = 150_000


def choice_weights(trees, is_prose):
    """The weights from all trees that are not left out, and those from each half of them."""
    places = np.arange(len(trees))
    importance = np.where(is_prose, PROSE_IMPORTANCE, 1.0) * (places % 10 > 0)
    models = [{}, {}, {}]

    def estimate(name, choices):
        logit = Logit(choices)
        for model, share in zip(models, (1, places % 2 == 0, places % 2 == 1), strict=True):
            model |= logit.fit(importance * share)
        rights, is_left_out = logit.rights(models[0]), logit.trees % 10 == 0
        for source, is_from in (("web", ~is_prose), ("prose", is_prose)):
            tests = rights[is_left_out & is_from[logit.trees]]
            print(f"{name}, {source}: right in {tests.mean():.1%} of {len(tests):,}", flush=True)

    estimate("tags", map(tag_choices, trees))
    sentences = [Sentence(tree.tokens, models[0]) for tree in trees]
    estimate("attachments", map(attachment_choices, trees, sentences))
    estimate("conjuncts", map(coordination_choices, trees, sentences))
    return models


def forests_of(engine, trees, is_prose):
    """By the place of the tree. Of the web's, only some whole sentences of middling length are parsed."""
    web = [
        place
        for place, tree in enumerate(trees)
        if not is_prose[place] and 7 <= len(tree.words) <= 22 and tree.text.istitle() < tree.text[0].isupper()
    ]
    places = [*web[:: len(web) // WEB_FORESTS], *np.flatnonzero(is_prose).tolist()]
    found = {place: forests.forest_of(engine, trees[place]) for place in places}
    return {place: forest for place, forest in found.items() if forest}


def forest_weights(dictionary, found, is_prose, models):
    """A forest's choices are scored by weights that did not see its tree, as those of a new sentence will
    be.
    """
    numbers = {kind: number for number, kind in enumerate(forests.KINDS)}

    token = cache(partial(look_up, dictionary))
    examples = {False: [], True: []}
    for place, forest in found.items():
        weights = models[2 - place % 2]
        examples[is_prose[place]].append((forest, Sentence([*map(token, forest.tokens)], weights), weights))
    web, prose = (
        forests.batches_of(examples[flag], numbers, count) for flag, count in ((False, 3), (True, 9))
    )
    before, after = [], []
    for fold in range(FOLDS):
        weights = forests.fit(web + [each for at, each in enumerate(prose) if at % FOLDS != fold], numbers)
        for batch in prose[fold::FOLDS]:
            before += batch.mistakes(forests.untrained(numbers)).tolist()
            after += batch.mistakes(weights).tolist()
    for name, mistakes in (("by choices alone", before), ("with rules and spans", after)):
        share = np.mean(np.array(mistakes) < 0.5)
        print(f"first readings of prose, {name}: none is better in {share:.1%} of {len(mistakes):,}")
    weights = forests.fit(web + prose, numbers)
    return {name: weight for name, weight in zip(numbers, weights.tolist(), strict=True) if " " not in name}


def write(weights):
    by_weight = defaultdict(list)
    for feature, weight in sorted(weights.items()):
        by_weight[STEP * round(weight * 100 / STEP)].append(feature)
    by_weight.pop(0, None)
    wrap = partial(textwrap.wrap, width=1000, break_long_words=False, break_on_hyphens=False)
    lines = [
        f"{weight} {line}\n" for weight in sorted(by_weight) for line in wrap(" ".join(by_weight[weight]))
    ]
    WEIGHTS.write_text(HEADING + "".join(lines), encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("web", help="the trees of the English Web Treebank")
    parser.add_argument("prose", help="the trees that parse_prose.py wrote")
    arguments = parser.parse_args()
    engine = revgram.load("english").with_guesses().using(scorer="none", max_steps=MOST_STEPS)
    dictionary = dictionary_of(engine.grammar)
    web, prose = read_trees(arguments.web, dictionary), read_trees(arguments.prose, dictionary)
    gc.freeze()  # or the collector walks all the trees again and again
    trees, is_prose = web + prose, np.arange(len(web) + len(prose)) >= len(web)
    models = choice_weights(trees, is_prose)
    write(models[0] | forest_weights(dictionary, forests_of(engine, trees, is_prose), is_prose, models))


if __name__ == "__main__":
    main()
