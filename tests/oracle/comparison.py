"""Assertions that an engine answers as the oracle does. A limit that is reached is a failure."""

import math
from itertools import islice, product

import pytest

from oracle.language import shape
from revgram import NoWording
from revgram._search import pauses

_OWN_PAUSES = pauses.steps_until_next
_MOST_TREES = 40
_MOST_MEANINGS = 6


def spread(values, most):
    """Some values from all parts of a list."""
    return values[:: len(values) // most + 1]


def _assert_best_first(results):
    scores = [round(result.score, 9) for result in results]
    assert scores == sorted(scores, reverse=True)


def assert_derives(engine, language, result, text):
    """The result's tree is a derivation of this text with the result's meaning."""
    words, meaning = language.replay(shape(result.tree))
    assert words == text == " ".join(result.tokens)
    assert result.meaning == (engine.meaning(meaning) if language.grammar.has_meanings else None)


def assert_parses(engine, language):
    """Readings, their scores, tree counts and trees, for sentences and for short texts that may be none."""
    texts = [" ".join(words) for n in range(3) for words in product(language.grammar.words, repeat=n)]
    changed = [" ".join(text.split()[::-1]) for text in spread(language.sentences, 6)]
    for text in dict.fromkeys(spread(language.sentences, 12) + texts + changed):
        readings, count = engine.parse(text), language.count_trees(text)
        assert readings.count_trees() == count, text
        trees = list(islice(readings.trees(), _MOST_TREES + 1 if count < math.inf else 4))
        shapes = [shape(tree) for tree in trees]
        _assert_best_first(trees)
        if count <= _MOST_TREES:
            assert sorted(shapes) == sorted(language.trees(text)), text
        else:
            assert len(set(shapes)) == len(shapes) >= 4, text
            assert {language.replay(tree)[0] for tree in shapes[:4]} == {text}
        if language.grammar.has_meanings:
            expected = {engine.meaning(m): score for m, score in language.readings(text).items()}
            assert len(list(readings)) == len(expected), text
            assert {reading.meaning: reading.score for reading in readings} == pytest.approx(expected), text
            _assert_best_first(readings)
        else:
            assert [shape(reading.tree) for reading in islice(readings, len(trees))] == shapes, text
        for reading in islice(readings, 3):
            assert_derives(engine, language, reading, text)


def _meanings(language):
    """Some meanings of the language, and some that are often just outside it."""
    some = spread(language.meanings, _MOST_MEANINGS)
    near = [text for m in some[-2:] for text in (m.replace("?v0", "p"), m.replace("p", "?x", 1), f"g({m})")]
    return list(dict.fromkeys([*some, *near, "p", "?x"]))


def _expected(engine, language, meaning, unambiguous):
    same = [m for m in language.meanings if engine.meaning(m) == engine.meaning(meaning)]
    assert len(same) <= 1, "the engine takes two meanings for one"
    return language.wordings(same[0], unambiguous) if same else {}


def assert_generates(engine, language, unambiguous=False):
    """Each wording once, with its score and a true tree; `say` too, if they are to be `unambiguous`."""
    for meaning in _meanings(language):
        expected = _expected(engine, language, meaning, unambiguous)
        wordings = engine.generate(meaning, unambiguous, language.max_length)
        assert sorted(utterance.text for utterance in wordings) == sorted(expected), meaning
        assert {u.text: u.score for u in wordings} == pytest.approx(expected), meaning
        assert all(utterance.proved == unambiguous for utterance in wordings)
        if wordings.best_first:
            _assert_best_first(wordings)
        for utterance in islice(wordings, 3):
            assert_derives(engine, language, utterance, utterance.text)
        if unambiguous and expected:
            said, first = engine.say(meaning, language.max_length), next(iter(wordings))
            if pauses.steps_until_next is not _OWN_PAUSES:
                # A test has put in random pauses, which decide the order of equally good wordings.
                assert said.text in expected
                assert said.score == pytest.approx(first.score)
            else:
                assert said.text == first.text
        elif unambiguous:
            with pytest.raises(NoWording):
                engine.say(meaning, language.max_length)


def assert_lists(engine, language):
    """Each sentence once and shortest first, with the tree and meaning of a best reading."""
    sentences = list(engine.sentences(language.max_length))
    assert sorted(sentences, key=lambda sentence: len(sentence.tokens)) == sentences
    assert sorted(sentence.text for sentence in sentences) == sorted(language.sentences)
    for sentence in spread(sentences, 4):
        assert_derives(engine, language, sentence, sentence.text)
        assert sentence.score == pytest.approx(max(language.readings(sentence.text).values()))


def assert_samples(engine, language):
    """Only sentences that fit are drawn, and it is an error just if there is none."""

    def is_clear(text):
        return (
            len(language.readings(text)) if language.grammar.has_meanings else language.count_trees(text)
        ) == 1

    for shortest, unambiguous in product([0, language.max_length], [False, True]):
        options = {"min_length": shortest, "max_length": language.max_length, "unambiguous": unambiguous}
        long_enough = [text for text in language.sentences if len(text.split()) >= shortest]
        if fitting := set(filter(is_clear, long_enough) if unambiguous else long_enough):
            drawn = engine.sample(5, **options)
            assert [(s.text in fitting, s.proved) for s in drawn] == [(True, unambiguous)] * 5
        else:
            with pytest.raises(NoWording):
                engine.sample(1, **options)


def assert_generates_at_least(engine, language):
    """For a language that is not exact: no wording that the oracle knows is missed, and each one is true."""
    for meaning in spread(language.meanings, 3):
        wordings = engine.generate(meaning, max_length=language.max_length)
        assert {utterance.text for utterance in wordings} >= set(language.wordings(meaning)), meaning
        for utterance in wordings:
            assert_derives(engine, language, utterance, utterance.text)
