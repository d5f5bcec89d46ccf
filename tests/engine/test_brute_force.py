"""On random grammars, both directions and the monitor equal a brute-force search, under every strategy."""

import math
from collections import Counter
from random import Random

import pytest
from hypothesis import Phase, assume, given, reject, settings
from hypothesis import strategies as st

import revgram
from oracle import Language, finite_languages, grammars, random_grammar
from oracle.comparison import assert_generates, assert_generates_at_least, assert_parses

AGENDAS = ["depth-first", "breadth-first", "random", "best-first", "focus", "islands"]

# A seed does not shrink to anything simpler.
some = settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])
few = settings(some, max_examples=some.max_examples // 2)


def engines(language, **options):
    """An engine for each agenda. They share a memory, which must not change their answers either."""
    engine = revgram.loads(str(language.grammar)).using(max_steps=1_000_000).using(**options)
    return [engine.using(agenda=agenda) for agenda in AGENDAS]


@some
@given(finite_languages())
def test_parsing_equals_brute_force(language):
    for engine in engines(language):
        assert_parses(engine, language)


@pytest.mark.slow
@pytest.mark.parametrize("unambiguous", [False, True])
@some
@given(language=finite_languages(meanings=True))
def test_generation_equals_brute_force(language, unambiguous):
    for engine in engines(language):
        assert_generates(engine, language, unambiguous)


@few
@given(finite_languages(meanings=True, threads=False, frames=False, tests=False), st.booleans())
def test_leftmost_selection_equals_brute_force_where_meanings_come_from_above(language, unambiguous):
    for engine in engines(language, select="leftmost"):
        assert_generates(engine, language, unambiguous)


@few
@given(finite_languages(meanings=True, threads=True))
def test_leftmost_selection_may_reach_a_limit_elsewhere_but_is_never_wrong(language):
    for engine in engines(language, select="leftmost", max_steps=5_000):
        try:
            assert_generates(engine, language)
        except revgram.LimitExceeded:
            reject()  # Hypothesis draws another, and fails if none is left


@few
@given(grammars(meanings=True, threads=False, frames=False, tests=False, careless=False))
def test_generation_misses_nothing_where_cycles_make_the_meanings_endless(grammar):
    language = Language(grammar, max_length=3)
    assume(language.meanings and not language.exact)
    assert_generates_at_least(engines(language)[0], language)


def test_random_grammars_are_often_ambiguous_cyclic_and_rich_in_paraphrases():
    random, seen = Random(0), Counter()
    while seen["languages"] < 60:
        language = Language(random_grammar(random, meanings=True))
        if language.exact and len(language.sentences) > 1:
            texts, wordings = language.sentences, language.wordings
            seen.update(
                languages=1,
                ambiguous=any(len(language.readings(text)) > 1 for text in texts),
                spurious=any(language.count_trees(text) > len(language.readings(text)) for text in texts),
                cyclic=any(language.count_trees(text) == math.inf for text in texts),
                paraphrased=any(len(wordings(m)) > 1 for m in language.meanings),
                avoidable=any(0 < len(wordings(m, True)) < len(wordings(m)) for m in language.meanings),
            )
    assert min(seen.values()) >= 6, seen
    assert min(seen["ambiguous"], seen["spurious"], seen["paraphrased"]) >= 20, seen
