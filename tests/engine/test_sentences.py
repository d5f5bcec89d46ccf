"""`sentences` lists a language: each sentence once, shortest first, with features respected."""

import json
import tracemalloc
from collections import Counter, deque
from itertools import islice, product

import pytest
from hypothesis import Phase, given, settings

import revgram
from oracle import finite_languages
from oracle.comparison import assert_lists, assert_samples

AGREEMENT = """
S[sem=?v] -> N[n=?n, sem=?who] V[n=?n, subj=?who, sem=?v]
N[n=sg, sem=dog] -> "dog"
N[n=pl, sem=dogs] -> "dogs"
V[n=sg, subj=?x, sem=bark(?x)] -> "barks"
V[n=pl, subj=?x, sem=bark(?x)] -> "bark"
"""
COUNTING = """
S -> A[n=?n] B[n=?n] C[n=?n]
% macro run(name, word)
$name[n=z] -> "$word"
$name[n=s(?n)] -> "$word" $name[n=?n]
% end
@run A(a), B(b), C(c)
"""


def texts(grammar, most=None, max_length=None):
    return [sentence.text for sentence in islice(revgram.loads(grammar).sentences(max_length), most)]


@pytest.mark.parametrize(
    "no_steps",
    [[], ["_STEPS_UPWARDS", "_STEPS_FOR_RULE"], ["_STEPS_UPWARDS", "_STEPS_FOR_RULE", "_STEPS_GUIDED"]],
    ids=["upwards", "guided", "lattices"],
)
@settings(max_examples=settings().max_examples // 7, phases=[Phase.generate])
@given(language=finite_languages())
def test_each_way_to_survey_a_language_lists_and_samples_as_brute_force_does(language, no_steps):
    engine = revgram.loads(str(language.grammar)).using(max_steps=2_000_000)
    with pytest.MonkeyPatch.context() as patch:
        for name in no_steps:
            patch.setattr(f"revgram._enumeration.sentences.{name}", 0)
        assert_lists(engine, language)
        assert_samples(engine, language)


def test_features_are_respected_and_each_sentence_has_its_meaning_and_tree():
    found = {
        s.text: (str(s.meaning), s.tree.children[1].features["n"])
        for s in revgram.loads(AGREEMENT).sentences()
    }
    assert found == {"dog barks": ("bark(dog)", "sg"), "dogs bark": ("bark(dogs)", "pl")}


def test_left_recursion_is_listed_shortest_first_and_an_ambiguous_sentence_once():
    expected = [" and ".join(words) for n in (1, 2, 3) for words in product("ab", repeat=n)]
    assert texts('S -> S "and" S | "a" | "b"', 14) == expected


def test_scores_do_not_change_the_order():
    assert texts('S -> "a" "b" @0.9 | "c" @0.1 | "d" "e" "f" @0') == ["c", "a b", "d e f"]


@pytest.mark.parametrize(
    ("grammar", "expected"),
    [
        ('S -> S | S E | E "a" | E\nE -> E E |', ["", "a"]),
        ('S -> "a" S', []),
        ('S -> "a" | S Loop\nLoop -> "b" Loop', ["a"]),
        ('S -> A[d=two]\nA[d=two] -> "b" A[d=one]\nA[d=one] -> "a"', ["b a"]),
        ('S -> "a" | "' + "b " * 200 + '"', ["a", " ".join("b" * 200)]),
        ('S -> !"New York" | "New" "York"', ["New York"]),
        ('S -> A[n=s(z)]\nA[n=s(?x)] -> A[n=?x] "a"\nA[n=z] -> "b"', ["b a"]),
    ],
    ids=[
        "cycles",
        "no way out",
        "useless recursion",
        "recursion that features stop",
        "a gap",
        "spaces",
        "counted",
    ],
)
def test_a_finite_language_ends_by_itself(grammar, expected):
    assert texts(grammar) == expected


def test_a_finite_language_ends_even_if_its_forest_is_too_large_at_first(monkeypatch):
    for name, steps in [("_STEPS_UPWARDS", 2), ("_STEPS_FOR_RULE", 0), ("_STEPS_GUIDED", 0)]:
        monkeypatch.setattr(f"revgram._enumeration.sentences.{name}", steps)
    assert texts('S -> A[d=two]\nA[d=two] -> "b" A[d=one]\nA[d=one] -> "a"') == ["b a"]


def test_a_language_with_endless_categories_is_listed_exactly():
    expected = [" ".join("a" * n + "b" * n + "c" * n) for n in range(1, 5)]
    assert texts(COUNTING, max_length=13) == expected


def test_memory_does_not_grow_with_the_sentences_listed():
    def peak(most):
        sentences = revgram.loads('S -> S S | "a" | "b" | "c" | "d" | "e"').sentences()
        tracemalloc.start()
        deque(islice(sentences, most), maxlen=0)
        _, size = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return size

    assert peak(20_000) < peak(200) + 50_000


def test_each_sentence_has_the_limits_to_itself():
    sentences = revgram.loads('S -> "a" S | "b" S | "c"').using(max_steps=500).sentences()
    assert len(list(islice(sentences, 2000))) == 2000


def test_a_listing_that_was_cut_off_never_looks_finished():
    grammar = 'S -> "a" | "b" A\nA[n=s(?x)] -> A[n=?x]\nA[n=z] -> "b"'
    sentences = revgram.loads(grammar).using(max_steps=3000).sentences()
    assert next(sentences).text == "a"
    for _ in range(2):
        with pytest.raises(revgram.LimitExceeded):
            next(sentences)


def test_a_sentence_of_3000_words_is_listed():
    rules = [f'A{n} -> "a" A{n + 1}' for n in range(2999)]
    assert texts("\n".join([*rules, 'A2999 -> "a"'])) == [" ".join("a" * 3000)]


def test_a_bad_length_is_refused_at_the_call():
    with pytest.raises(revgram.OptionError, match="max_length=-1"):
        revgram.loads(AGREEMENT).sentences(-1)


def test_the_counts_by_length_are_those_of_nltk(data):
    rows = [json.loads(line) for line in (data / "nltk/oracle/language.jsonl").read_text().splitlines()]
    assert rows
    for row in rows:
        counts = {int(length): count for length, count in row["counts"].items()}
        longest = min((length - 1 for length, count in counts.items() if count > 8_000), default=max(counts))
        listed = [
            s.tokens for s in revgram.load(data / "nltk" / row["grammar"]).sentences(longest) if s.tokens
        ]
        assert len(set(listed)) == len(listed), row["grammar"]
        expected = {length: count for length, count in counts.items() if count and length <= longest}
        assert Counter(map(len, listed)) == expected, row["grammar"]


def test_an_empty_head_that_would_take_any_arguments_does_not_stop_the_listing():
    engine = revgram.load("german")
    listed = [sentence.text for sentence in engine.sentences(5)]
    assert {"heute erzählt peter gerne lügen", "weil peter ein nickerchen macht"} <= set(listed)
    assert all(map(engine.parse, listed))
