"""Estimates the weights of the scorer `english` from dependency trees. It needs NumPy and SciPy.

    apt-get download debian-policy postgresql-doc-15 linux-doc-6.1
    for package in *.deb; do dpkg-deb -x "$package" "${package%%_*}"; done
    parse="python benchmarks/scoring/parse_prose.py"
    $parse ../shared/data/english prose.tsv
    $parse --manual debian-policy manual1.tsv
    $parse --manual --most 3000 postgresql-doc-15 manual2.tsv
    $parse --manual --most 9000 linux-doc-6.1 manual3.tsv
    python benchmarks/scorer_weights.py ../shared/data/english/web_trees.tsv prose.tsv manual?.tsv

The weights of tags, hosts and conjuncts are fitted first, and tested on every tenth tree, which is left out.
Those of rules and spans are then fitted on the grammar's forests, and tested by cross-validation. They depend
on the rules, so run this again when the grammar has changed much.
"""

import argparse
import gc
import random
import textwrap
from collections import defaultdict
from functools import cache, partial
from itertools import zip_longest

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
WEB, PROSE, MANUALS = "web", "prose", "manuals"
PROSE_IMPORTANCE = 3.5
MOST_FORESTS = {WEB: 1500, PROSE: 5000, MANUALS: 5000}
BATCHES, FOLDS = 9, 3
MOST_STEPS = 150_000


def choice_weights(trees, sources):
    """The weights from all trees that are not left out, and those from each half of them."""
    places = np.arange(len(trees))
    importance = np.where(sources == PROSE, PROSE_IMPORTANCE, 1.0) * (places % 10 > 0)
    models = [{}, {}, {}]

    def estimate(name, choices):
        logit = Logit(choices)
        for model, share in zip(models, (1, places % 2 == 0, places % 2 == 1), strict=True):
            model |= logit.fit(importance * share)
        rights, is_left_out = logit.rights(models[0]), logit.trees % 10 == 0
        for source in (WEB, PROSE):
            tests = rights[is_left_out & (sources[logit.trees] == source)]
            print(f"{name}, {source}: right in {tests.mean():.1%} of {len(tests):,}", flush=True)

    estimate("tags", map(tag_choices, trees))
    sentences = [Sentence(tree.tokens, models[0]) for tree in trees]
    estimate("attachments", map(attachment_choices, trees, sentences))
    estimate("conjuncts", map(coordination_choices, trees, sentences))
    return models


def forests_of(engine, trees, sources):
    """By the place of the tree. Of the web's, only whole sentences of middling length are parsed."""

    def is_suitable(tree):
        return 7 <= len(tree.words) <= 22 and tree.text.istitle() < tree.text[0].isupper()

    found = {}
    for source, most in MOST_FORESTS.items():
        places = np.flatnonzero(sources == source).tolist()
        places = [place for place in places if source != WEB or is_suitable(trees[place])]
        for place in random.Random(0).sample(places, min(most, len(places))):
            if forest := forests.forest_of(engine, trees[place]):
                found[place] = forest
    return found


def forest_weights(dictionary, found, sources, models):
    """A forest's choices are scored by weights that did not see its tree, as those of a new sentence will
    be.
    """
    numbers = {kind: number for number, kind in enumerate(forests.KINDS)}

    token = cache(partial(look_up, dictionary))
    examples = {False: [], True: []}
    for place, forest in found.items():
        weights = models[2 - place % 2]
        sentence = Sentence([*map(token, forest.tokens)], weights)
        examples[sources[place] == PROSE].append((forest, sentence, weights))
    others, prose = (forests.batches_of(examples[is_prose], numbers, BATCHES) for is_prose in (False, True))

    def fit(batches):
        mixed = zip_longest(others, batches)
        return forests.fit([batch for pair in mixed for batch in pair if batch], numbers)

    before, after = [], []
    for fold in range(FOLDS):
        weights = fit([batch for at, batch in enumerate(prose) if at % FOLDS != fold])
        for batch in prose[fold::FOLDS]:
            before += batch.mistakes(forests.untrained(numbers)).tolist()
            after += batch.mistakes(weights).tolist()
    for name, mistakes in (("by choices alone", before), ("with rules and spans", after)):
        share = np.mean(np.array(mistakes) < 0.5)
        print(f"first readings of prose, {name}: none is better in {share:.1%} of {len(mistakes):,}")
    return {
        name: weight for name, weight in zip(numbers, fit(prose).tolist(), strict=True) if " " not in name
    }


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
    parser.add_argument("prose", help="the trees that parse_prose.py wrote for the data sets")
    parser.add_argument("manuals", nargs="*", help="those that it wrote for further manuals")
    arguments = parser.parse_args()
    engine = revgram.load("english").with_guesses().using(scorer="none", max_steps=MOST_STEPS)
    dictionary = dictionary_of(engine.grammar)
    files = [(arguments.web, WEB), (arguments.prose, PROSE), *[(path, MANUALS) for path in arguments.manuals]]
    labelled = [(tree, source) for path, source in files for tree in read_trees(path, dictionary)]
    gc.freeze()  # or the collector walks all the trees again and again
    trees, sources = [tree for tree, _ in labelled], np.array([source for _, source in labelled])
    models = choice_weights(trees, sources)
    write(models[0] | forest_weights(dictionary, forests_of(engine, trees, sources), sources, models))


if __name__ == "__main__":
    main()
