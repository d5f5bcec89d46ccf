"""`complete` against brute force, and on grammars whose categories have no end."""

from itertools import product
from unittest.mock import patch

import pytest
from hypothesis import Phase, given, settings

import revgram
from oracle import finite_languages
from revgram._tools import expansion
from revgram.plugin import NAME, Rule, hookimpl, number, structure

AGREEMENT = """
S -> N[n=?n] V[n=?n] | N[n=?n] "often" V[n=?n] | "never" N[n=du]
N[n=sg] -> "dog"
N[n=pl] -> "dogs"
V[n=sg] -> "barks"
V[n=pl] -> "bark" | "bark" "loudly"
"""
COPY = """
S -> X[list=?l] X[list=?l]
X[list=[?a | ?l]] -> Letter[is=?a] X[list=?l]
X[list=[]] ->
Letter[is=a] -> "a"
Letter[is=b] -> "b"
"""


@pytest.mark.parametrize(
    ("prefix", "tokens", "can_end"),
    [
        ("", ["dog", "dogs"], False),  # "never" begins a rule that nothing can finish
        ("dog", ["barks", "often"], False),
        ("dogs often", ["bark"], False),
        ("dogs bark", ["loudly"], True),
        ("dog barks", [], True),
        ("dog bark", [], False),
        ("cat", [], False),
    ],
)
def test_only_tokens_that_lead_to_a_sentence_come_next(prefix, tokens, can_end):
    completion = revgram.loads(AGREEMENT).complete(prefix)
    assert (list(completion), completion.can_end, completion.exact) == (tokens, can_end, True)


def leads_to_a_sentence(engine, words, vocabulary, most):
    """By the parser, over a lattice of all ways to go on."""
    arcs = [(place, place + 1, word) for place, word in enumerate(words)]
    for end in range(len(words), len(words) + most + 1):
        if engine.parse(revgram.Lattice(arcs)):
            return True
        arcs += [(end, end + 1, word) for word in vocabulary]
    return False


@settings(max_examples=settings().max_examples // 3, phases=[Phase.generate])
@given(finite_languages(tests=False, frames=False))
def test_completion_equals_brute_force(language):
    engine, vocabulary = revgram.loads(str(language.grammar)), language.grammar.words
    sentences = [text.split() for text in language.sentences]
    for prefix in (list(words) for length in range(3) for words in product(vocabulary, repeat=length)):
        completion = engine.complete(prefix)
        seen = {words[len(prefix)] for words in sentences if words[: len(prefix)] == prefix != words}
        assert seen <= set(completion)
        assert completion.can_end == (prefix in sentences)
        for token in set(completion) - seen if completion.exact else ():
            assert leads_to_a_sentence(engine, [*prefix, token], vocabulary, 16)


def test_endless_categories_give_a_marked_superset_but_the_end_is_exact():
    engine = revgram.loads(COPY)
    half = "a b " * 10
    assert not engine.complete("a").exact
    assert list(engine.complete("a")) == ["a", "b"]
    assert engine.complete(f"{half} a {half} a").can_end
    assert not engine.complete(f"{half} a {half} b").can_end


@pytest.mark.slow
def test_a_superset_still_respects_the_features_of_the_words_so_far():
    counted = AGREEMENT.replace("S ->", "S -> C |") + 'C[n=s(?n)] -> "i" C[n=?n]\nC[n=z] -> "i"'
    completion = revgram.loads(counted).complete("dog")
    assert (list(completion), completion.exact) == (["barks", "often"], False)
    after = set(revgram.load("english").complete("The children"))
    assert "are" in after and "is" not in after


@settings(max_examples=settings().max_examples // 3, phases=[Phase.generate])
@given(finite_languages())
def test_no_token_is_lost_when_the_expansion_is_given_up(language):
    with patch.object(expansion, "_EFFORT", 0):
        engine = revgram.loads(str(language.grammar))
        for words in map(str.split, language.sentences):
            assert all(word in engine.complete(words[:place]) for place, word in enumerate(words))


def test_a_test_on_a_meaning_is_respected():
    engine = revgram.loads("""
        S[sem=nap] -> "takes" N[sem=nap]
        N[sem=nap] -> "nap"
        N[sem=lie] -> "lie"
    """)
    completion = engine.complete("takes")
    assert (list(completion), completion.exact) == (["nap"], True)


def test_endless_meanings_leave_it_exact():
    assert revgram.load("slog").complete("The cobra").exact


def test_another_start_category_has_its_own_completions():
    engine = revgram.loads(AGREEMENT)
    assert list(engine.complete("")) == ["dog", "dogs"]
    assert list(engine.using(start="V[n=sg]").complete("")) == ["barks"]


def test_one_more_word_takes_only_the_steps_for_that_word():
    engine = revgram.loads('S -> S "a" | "a"')
    hurried = engine.using(max_steps=50)
    with pytest.raises(revgram.LimitExceeded):
        hurried.complete(["a"] * 500)
    engine.complete(["a"] * 500)
    assert list(hurried.complete(["a"] * 501)) == ["a"]


class Numbers:
    def by_word(self, word):
        entry = (
            Rule(structure({NAME: "Number", "sem": number(int(word))}, 0), (word,))
            if word.isdigit()
            else None
        )
        return [entry] if entry else []

    def by_meaning(self, meaning):
        return self.by_word("1")

    @hookimpl
    def revgram_lexicons(self):
        return {"numbers": lambda grammar: self}


def test_an_open_class_shows_a_sample_and_takes_any_member():
    engine = revgram.loads('% lexicon numbers\nS[sem=?n] -> "take" Number[sem=?n] "steps"', plugins=[Numbers])
    assert list(engine.complete("take")) == ["1"]
    assert list(engine.complete("take 42")) == ["steps"]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "exact"), [("atis.cfg", True), ("alvey.fcfg", False)])
def test_each_word_of_a_parsed_test_sentence_is_offered(data, name, exact):
    path = data / "nltk" / "large_grammars" / name
    engine = revgram.load(path)
    rows = [line.split("\t") for line in path.with_suffix(".tsv").read_text().splitlines()[:8]]
    for words in (text.split() for count, text in rows if count != "0"):
        assert all(word in engine.complete(words[:place]) for place, word in enumerate(words))
        assert engine.complete(words).can_end
    assert engine.complete("").exact == exact
