"""On random grammars and lattices, every strategy equals the enumeration of the lattice's paths."""

import math
from itertools import islice, pairwise
from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import revgram
import revgram.plugin
from oracle import finite_languages
from oracle.comparison import spread
from oracle.language import shape

AGENDAS = ["depth-first", "breadth-first", "random", "best-first", "focus", "islands"]
NAMES = ["in", 7, ("a", 1), 2, "out"]
some = settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])
seeds = st.integers(0, 2**32)


def random_arcs(language, random):
    """Some sentences laid over five nodes, with empty and stray arcs. No path has over four words."""
    arcs = []
    for text in spread(language.sentences[::-1], 3) * 2:
        words = text.split() or [None]
        nodes = [0, *sorted(random.sample(range(1, 4), len(words) - 1)), 4]
        arcs += [(*nodes[n : n + 2], word) for n, word in enumerate(words)]
    for _ in range(random.randint(0, 6)):
        arcs.append((*sorted(random.sample(range(5), 2)), random.choice([None, None, "a", "b", "unknown"])))
    random.shuffle(arcs)
    return [(NAMES[start], NAMES[end], word, random.uniform(-5, 1)) for start, end, word in arcs]


def paths(arcs, node="in"):
    if node == "out":
        return [[]]
    return [[arc, *rest] for arc in arcs if arc[0] == node for rest in paths(arcs, arc[1])]


def total(path):
    return sum(arc[3] for arc in path)


def best_texts(arcs):
    return {" ".join(a[2] for a in path if a[2]): total(path) for path in sorted(paths(arcs), key=total)}


def lattice(arcs):
    return revgram.Lattice(arcs, start="in", end="out")


def assert_readings(engine, language, readings, texts):
    count = sum(map(language.count_trees, texts))
    assert readings.count_trees() == count
    if count <= 60:
        trees = [tree for text in texts for tree in language.trees(text)]
        assert sorted(map(shape, readings.trees())) == sorted(trees)
    scores = [(m, own + texts[text]) for text in texts for m, own in language.readings(text).items()]
    best = dict(sorted(scores, key=lambda pair: pair[1]))
    found = list(readings if language.grammar.has_meanings else islice(readings, 61))
    if language.grammar.has_meanings:
        assert {r.meaning: r.score for r in found} == pytest.approx(
            {engine.meaning(m): best[m] for m in best}
        )
    assert len(found) == (len(best) if language.grammar.has_meanings else min(count, 61))
    assert [r.score for r in found[:1]] == pytest.approx(sorted(best.values())[-1:])
    assert all(first.score >= second.score - 1e-9 for first, second in pairwise(found))
    for reading in found[:5]:
        weights = sum(tree.rule.score for tree in reading.tree.subtrees())
        assert reading.score == pytest.approx(texts[" ".join(reading.tokens)] + weights)


@some
@given(finite_languages(), seeds)
def test_every_agenda_gives_the_readings_of_all_paths_best_first(language, seed):
    arcs = random_arcs(language, Random(seed))
    engine = revgram.loads(str(language.grammar))
    for options in [*({"agenda": agenda} for agenda in AGENDAS), {"sharing": True}]:
        readings = engine.using(**options).parse(lattice(arcs))
        assert_readings(engine, language, readings, best_texts(arcs))
        assert readings.complete and readings.best_first


@some
@given(finite_languages(), seeds, st.sampled_from([0, 1, 3]), st.sampled_from(AGENDAS))
def test_a_beam_keeps_the_words_of_the_paths_near_the_best(language, seed, beam, agenda):
    arcs = [arc for arc in random_arcs(language, Random(seed)) if arc[2]]
    known = [p for p in paths(arcs) if all(arc[2] in language.grammar.words for arc in p)]
    kept = {arc for path in known if total(path) >= max(map(total, known)) - beam for arc in path}
    engine = revgram.loads(str(language.grammar))
    readings = engine.using(beam=beam, agenda=agenda).parse(lattice(arcs))
    assert_readings(engine, language, readings, best_texts(kept))
    assert not readings.complete


@some
@given(finite_languages(meanings=False, agreement=False, frames=False, threads=False), seeds)
def test_fragments_are_the_best_way_to_cut_any_path(language, seed):
    arcs = random_arcs(language, Random(seed))
    engine = revgram.loads(str(language.grammar))
    names = {rule.mother.get("") for rule in language.grammar.rules}
    engines = [engine.using(start=name) for name in "S" + "".join(sorted(names - {"S"}))]

    def cuts(words):
        """The words skipped, the pieces, and the lack of score, for every way to cut."""
        if not words:
            yield 0, 0, 0
            return
        yield from ((skipped + 1, count + 1, lack) for skipped, count, lack in cuts(words[1:]))
        for end in range(1, len(words) + 1):
            scores = [[r.score for r in islice(each.parse(words[:end]), 1)] for each in engines]
            for score in scores[0] or [score for own in scores for score in own]:
                yield from ((skipped, count + 1, lack - score) for skipped, count, lack in cuts(words[end:]))

    ways = [
        (skipped, count, lack - score)
        for text, score in best_texts(arcs).items()
        for skipped, count, lack in cuts(text.split())
        if text
    ]
    found = engine.parse(lattice(arcs)).fragments()
    skipped, count, lack = min(ways)
    assert (sum(part.tree is None for part in found), len(found)) == (skipped, count)
    assert " ".join(word for part in found for word in part.tokens) in best_texts(arcs)
    if not any(part.tree and part.tree.label == "S" for part in found):  # a sentence may displace a phrase
        assert -sum(part.score for part in found) == pytest.approx(lack)


@some
@given(finite_languages(meanings=True, weights=True), seeds)
def test_a_scoring_plugin_that_adds_gives_what_the_default_gives(language, seed):
    class Adding:
        @revgram.plugin.hookimpl
        def revgram_scorings(self):
            return {"adding": lambda own, daughters: (math.fsum([*own, *(score for (score,) in daughters)]),)}

    arcs = random_arcs(language, Random(seed))
    engine = revgram.loads(str(language.grammar), plugins=[Adding]).using(scoring="adding")
    assert_readings(engine, language, engine.parse(lattice(arcs)), best_texts(arcs))
