"""`sample` draws sentences by their probabilities, within the lengths asked for."""

import math
from collections import Counter

import pytest

import revgram

DRAWS = 1500
ENDLESS = """
S -> A[n=?n] B[n=?n]
A[n=z] -> "a"
A[n=s(?n)] -> "a" A[n=?n]
B[n=z] -> "b"
B[n=s(?n)] -> "b" B[n=?n]
"""


def texts(engine, *arguments, **options):
    return [sentence.text for sentence in engine.sample(*arguments, **options)]


@pytest.mark.parametrize(
    ("grammar", "options", "shares"),
    [
        ('S -> "a" @0.7 | "b" @0.2 | "c" "c" @0.1 | "d" @0', {}, {"a": 7, "b": 2, "c c": 1}),
        (
            'S -> S "a" @0.5 | "a" @0.5',
            {},
            {" ".join("a" * n): 0.5**n for n in range(1, 30)},
        ),
        (  # a sentence has the sum over its trees: there are 1, 2 and 5 of these
            'S -> S S @0.6 | "a" @0.4',
            {"min_length": 2, "max_length": 4},
            {"a a": 0.6 * 0.4**2, "a a a": 2 * 0.6**2 * 0.4**3, "a a a a": 5 * 0.6**3 * 0.4**4},
        ),
        (  # each of A and B gives its own word with probability 1/2, or hands over to the other
            'A -> B @0.5 | "a" @0.5\nB -> A @0.5 | "b" @0.5',
            {},
            {"a": 2, "b": 1},
        ),
        ('S -> A A\nA -> "a" @0.25 | @0.75', {}, {"": 9, "a": 6, "a a": 1}),
        (
            'S -> N[n=?n] V[n=?n]\nN[n=sg] -> "it" @0.8\nN[n=pl] -> "we" @0.2\n'
            'V[n=sg] -> "is" @0.25\nV[n=pl] -> "are" @0.75',
            {},
            {"it is": 0.8 * 0.25, "we are": 0.2 * 0.75},
        ),
        ('S -> A @0.5 | "z" @0.5\nA -> "a" | "b"', {}, {"a": 1, "b": 1, "z": 2}),
        (
            'S[sem=p] -> "a" @0.1 | "b" @0.3 | "c" @0.3\nS[sem=q] -> "c" @0.3',
            {"unambiguous": True},
            {"a": 1, "b": 3},
        ),
    ],
    ids=["flat", "recursive", "range", "cycle", "empty", "agreement", "scaled", "unambiguous"],
)
def test_sentences_come_by_their_probabilities(grammar, options, shares):
    counts = Counter(texts(revgram.loads(grammar), DRAWS, **options))
    assert set(counts) <= set(shares)
    for text, share in shares.items():
        expected = DRAWS * share / sum(shares.values())
        assert abs(counts[text] - expected) < 4 * math.sqrt(expected * (1 - expected / DRAWS)) + 2, text


def test_without_weights_every_sentence_has_a_chance():
    engine = revgram.loads('S -> A | A A A\nA -> "a" | "b"')
    assert set(texts(engine, 300)) == {sentence.text for sentence in engine.sentences()}


@pytest.mark.parametrize(
    "grammar", ['S -> S S S | S S | S | "a" |', 'S -> S S @0.5 | "a" @0.5', 'S -> S S @0.99 | "a" @0.01']
)
def test_sampling_ends_however_the_rules_multiply(grammar):
    lengths = [len(sentence.tokens) for sentence in revgram.loads(grammar).sample(300)]
    assert 1 < max(lengths) <= 101


@pytest.mark.parametrize("weight", ["", "@0.001"])
def test_a_sentence_of_3000_words_is_drawn_though_its_probability_rounds_to_zero(weight):
    engine = revgram.loads(f'S -> "a" S {weight} | "b"')
    assert texts(engine, 1, min_length=3000, max_length=3000) == ["a " * 2999 + "b"]


@pytest.mark.parametrize("grammar", ['S -> S S | "a" | "b"', ENDLESS], ids=["plain", "endless"])
def test_the_seed_alone_decides(grammar):
    engine = revgram.loads(grammar)
    first = texts(engine, 12, 1)
    assert first != texts(engine, 12, 2)
    assert first != texts(engine, 12, -1)
    assert first == texts(engine, 20, 1)[:12] == texts(revgram.loads(grammar), 12, 1)


def test_features_hold_where_categories_have_no_end():
    assert set(texts(revgram.loads(ENDLESS), 30, min_length=3, max_length=7)) == {"a a b b", "a a a b b b"}


@pytest.mark.parametrize(
    ("grammar", "options", "message"),
    [
        ('S -> "a" S', {}, "no sentence$"),
        ('S -> "a" "b"', {"min_length": 3}, "no sentence of 3 or more tokens"),
        ('S -> "a" "a" S |', {"min_length": 7, "max_length": 7}, "no sentence of length 7"),
        (ENDLESS, {"min_length": 5, "max_length": 5}, "no sentence of length 5"),
        ('S[sem=p] -> "a"\nS[sem=q] -> "a"', {"unambiguous": True}, "no unambiguous sentence$"),
        ('S -> S S | "a"', {"unambiguous": True, "min_length": 3, "max_length": 6}, "of 3 to 6 tokens"),
    ],
)
def test_it_says_when_no_sentence_fits(grammar, options, message):
    with pytest.raises(revgram.NoWording, match=message):
        revgram.loads(grammar).sample(1, **options)


def test_an_endless_search_for_an_unambiguous_sentence_proves_nothing():
    with pytest.raises(revgram.LimitExceeded):
        revgram.loads('S -> S S | "a"').using(max_steps=20_000).sample(1, min_length=3, unambiguous=True)


@pytest.mark.parametrize(
    "arguments",
    [{"n": -1}, {"n": "2"}, {"seed": None}, {"min_length": -1}, {"min_length": 3, "max_length": 2}],
)
def test_bad_arguments_are_refused_by_name(arguments):
    with pytest.raises(revgram.OptionError, match=f"^{next(iter(arguments))}="):
        revgram.loads('S -> "a"').sample(**{"n": 1} | arguments)


@pytest.mark.parametrize("name", ["scan", "slog"])
def test_samples_of_bundled_grammars_are_wordings_of_their_meanings(name):
    engine = revgram.load(name)
    for sentence in engine.sample(3, max_length=6):
        assert sentence.text in (wording.text for wording in engine.generate(sentence.meaning, max_length=6))


@pytest.mark.parametrize("name", ["atis.cfg", "commandtalk.cfg", "alvey.fcfg"])
def test_samples_of_large_grammars_parse(data, name):
    engine = revgram.load(data / "nltk/large_grammars" / name)
    sentences = engine.sample(5, min_length=4, max_length=6)
    assert [bool(engine.parse(s.text)) and 4 <= len(s.tokens) <= 6 for s in sentences] == [True] * 5
