"""Open classes by pattern, against Python's `re` and against lists of words."""

import pickle
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram import GrammarError
from revgram_plugins.patterns import Automaton

PATTERNS = st.recursive(
    st.sampled_from(["a", "b", "1", "[ab]", "[^a]", r"\d", "."]),
    lambda inner: (
        st.tuples(inner, inner).map("".join)
        | st.tuples(inner, inner | st.just("")).map(lambda pair: f"({pair[0]}|{pair[1]})")
        | st.tuples(inner, st.sampled_from(["?", "*", "+", "+?", "{2}", "{0,2}", "{2,}", "{,1}", "{0}"])).map(
            lambda pair: f"(?:{pair[0]}){pair[1]}"
        )
    ),
    max_leaves=6,
)
TOKENS = ["".join(letters) for length in range(1, 5) for letters in product("ab1", repeat=length)]


def with_pattern(pattern):
    return revgram.loads(f'S[sem=set(?n)] -> "to" N[sem=?n] "now"\nN[sem=?n] -> ?n=/{pattern}/')


def readings(engine, text):
    return [str(reading.meaning) for reading in engine.parse(text)]


def wordings(engine, meaning):
    return sorted(one.text for one in engine.generate(meaning))


@settings(max_examples=300, derandomize=True, deadline=None)
@given(PATTERNS)
def test_a_pattern_matches_what_re_matches(pattern):
    automaton, fits = Automaton(pattern), re.compile(pattern).fullmatch
    fitting = list(filter(fits, TOKENS))
    assert list(filter(automaton.matches, TOKENS)) == fitting
    samples = automaton.tokens(20)
    assert all(map(fits, samples))
    assert len(samples) == 20 or set(fitting) <= set(samples)


@pytest.mark.slow
@settings(max_examples=12, derandomize=True, deadline=None)
@given(PATTERNS)
def test_a_pattern_does_what_its_list_of_words_does_in_both_directions(pattern):
    engine = with_pattern(pattern)
    for token in TOKENS[:39]:
        meaning, text = str(engine.meaning(f"set({token})")), f"to {token} now"
        fits = bool(re.fullmatch(pattern, token))
        assert readings(engine, text) == [meaning] * fits
        if token[0] != "1":  # a number may have other spellings
            assert wordings(engine, meaning) == [text] * fits
        assert (text in wordings(engine, meaning)) == fits


@pytest.mark.parametrize(
    ("pattern", "value", "tokens"),
    [
        ("[0-9]+", "21", ["21"]),
        ("[0-9]+", '"007"', ["007"]),
        ("[0-9]+", "123456789012345678901", ["123456789012345678901"]),
        ("[0-9]+", '"21"', []),
        ("[0-9]+", "2.5", []),
        ("[0-9]{2}", "9", ["09"]),
        (r"-?\d+(\.\d+)?", "-1e-05", ["-0.00001"]),
        (r"\d+(\.\d+)?", '"2.10"', ["2.10"]),
        (r"\d+(\.\d+)?", '"0.12345678901234567890123"', ["0.12345678901234567890123"]),
        (r"\d+\.\d\d", "0.5", ["0.50"]),
        (r"\d+(,\d+)?", "21.5", ["21,5"]),
        (r"\d+(,\d{3})*", "12000", ["12,000", "12000"]),
        (r"\d+([.,]\d+)?", "1.5", ["1,5", "1.5"]),
        (r"\d+([.,]\d+)?", '"1,234"', ["1,234"]),
        (r"[a-z\/]+|[/#]", '"a/b"', ["a/b"]),
    ],
)
def test_a_token_that_is_a_number_gives_a_number(pattern, value, tokens):
    engine = with_pattern(pattern)
    assert wordings(engine, f"set({value})") == [f"to {token} now" for token in tokens]
    assert all(readings(engine, f"to {token} now") == [f"set({value})"] for token in tokens)


@pytest.mark.parametrize("meaning", ["<set(?n)>", "(SET + ?n)", "[to=?n]"])
@pytest.mark.parametrize("token", ["21", "2.5", "Jean-Luc"])
def test_other_kinds_of_meaning_take_tokens_too(meaning, token):
    engine = pickle.loads(pickle.dumps(revgram.loads(f'S[sem={meaning}] -> "to" ?n=/\\S+/')))
    [read] = readings(engine, f"to {token}")
    assert token in read
    assert wordings(engine, read) == [f"to {token}"]


def test_the_tools_show_a_small_class_whole_and_a_large_one_by_samples():
    small, large = with_pattern("[1-9]|1[0-2]"), with_pattern("[0-9]+")
    assert {one.text for one in small.sentences()} == {f"to {hour} now" for hour in range(1, 13)}
    assert [one.text for one in large.sentences()] == ["to 1 now", "to 2 now", "to 3 now"]
    assert all(re.fullmatch(r"set\(\d\)", str(one.meaning)) for one in large.sample(5))
    assert (list(large.complete("to")), list(large.complete("to 4711"))) == (["1", "2", "3"], ["now"])
    asking = revgram.loads("S[sem=boil] -> N[sem=100]\nN[sem=?n] -> ?n=/[0-9]+/")
    assert [one.text for one in asking.sentences()] == ["100"]


@pytest.mark.parametrize("pattern", ["(a+)+b", "(a|aa)*b", "(.*){30}b", "(a?){150}a{150}b"])
def test_a_pattern_built_to_backtrack_takes_a_step_for_each_character_at_most(pattern):
    engine = with_pattern(pattern).using(max_steps=100_000)
    assert not engine.parse(["to", "a" * 50_000, "now"])
    assert engine.parse(["to", "a" * 300 + "b", "now"])


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        ("((a{99}){99}){99}", "at most 1,000 parts"),
        ("((){999999999}){999999999}", "at most 1,000 parts"),
        ("(" * 500 + ")" * 500, "nest at most"),
        (r"(a)\1", "1:35: a pattern has no back-references"),
        ("(?=a)a", "look-around"),
        ("a++", "nothing for"),
        ("(a", "not closed"),
        ("[a", "not closed"),
        ("a)", r"no '\('"),
        ("[z-a]", "bad character range"),
        ("a{3,2}", "less than"),
        ("a b", "no space"),
        ("a$b", "whole token"),
        ("a/i", "no flags"),
    ],
)
def test_a_pattern_that_cannot_be_run_is_refused_with_the_cause(pattern, message):
    with pytest.raises(GrammarError, match=message):
        revgram.loads(f"N[sem=?n] -> 'number' 'is' ?n=/{pattern}/")
