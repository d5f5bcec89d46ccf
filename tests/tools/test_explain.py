"""Why a text has no reading or a meaning no wording, and guessing unknown words."""

import json
from itertools import product

import pytest
from hypothesis import Phase, given, settings

import revgram
from oracle import finite_languages

DOGS = """
clause: S[sem=?m] -> NP[num=?n, sem=?x] VP[num=?n, subj=?x, sem=?m]
phrase: NP[num=?n, sem=?x] -> Det[num=?n] N[num=?n, sem=?x]
Det -> "the"
Det[num=sg] -> "this"
N[num=sg, sem=dog] -> "dog"
N[num=pl, sem=dogs] -> "dogs"
N[num=sg, sem=cat] -> "cat"
VP[num=sg, subj=?x, sem=bark(?x)] -> "barks"
VP[num=pl, subj=?x, sem=howl(?x)] -> "howl"
"""


@pytest.fixture(scope="module")
def dogs():
    return revgram.loads(DOGS)


def clashes(explanation):
    return [(c.rule, c.words, c.path, c.wanted, c.found) for c in explanation.clashes]


def test_a_clash_names_the_rule_the_feature_and_both_values(dogs):
    explanation = dogs.parse("the dogs barks").explain()
    assert clashes(explanation) == [("clause", "barks", "num", "pl", "sg")]
    assert 'clause (line 2) wants VP with num=pl, but "barks" has num=sg' in str(explanation)


def test_an_unknown_word_is_no_exception_and_has_a_suggestion(dogs):
    readings = dogs.parse("the dgo barks")
    assert (list(readings), readings.unknown_words) == ([], ["dgo"])
    assert readings.explain().suggestions == {"dgo": ["dog"]}
    assert 'did you mean "dog"?' in str(readings.explain())


@pytest.mark.parametrize(("word", "close"), [("Dog", ["dog"]), ("barsk", ["barks"]), ("zebra", [])])
def test_only_close_words_are_suggested(dogs, word, close):
    assert dogs.parse(word).explain().suggestions == {word: close}


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("", 'at the start, expected "the" or "this", but the text ends'),
        ("this dog", 'after "this dog", expected "barks", but the text ends'),
        ("the barks", 'after "the", expected "cat", "dog" or "dogs", but found "barks"'),
        ("the dog barks barks", 'after "the dog barks", expected the end, but found "barks"'),
        ("the dog barks", "the text has a reading"),
    ],
)
def test_the_furthest_point_is_told_with_what_was_expected(dogs, text, line):
    assert str(dogs.parse(text).explain()) == line


def test_many_expected_words_are_summed_up_by_category():
    engine = revgram.loads('S -> "go" Place\nPlace -> ' + " | ".join(f'"p{n}"' for n in range(30)))
    explanation = engine.parse("go").explain()
    assert str(explanation) == 'after "go", expected one of 30 tokens (Place), but the text ends'
    assert len(explanation.expected) == 30


@pytest.mark.parametrize("verb", ["barks", "howl"])
def test_one_wrong_word_is_one_clash_whichever_side_the_rest_agrees_with(dogs, verb):
    assert clashes(dogs.parse(f"this dogs {verb}").explain()) == [("phrase", "dogs", "num", "sg", "pl")]


def test_a_nested_clash_has_its_whole_path_in_an_nltk_file(data):
    engine = revgram.load(data / "nltk" / "book_grammars" / "german.fcfg")
    (clash,) = engine.parse("ich kommt").explain().clashes
    assert clash.path.startswith("AGR.") and clash.wanted != clash.found
    assert clash.file.endswith("german.fcfg") and clash.rule.startswith("S -> NP VP")


def test_a_clash_of_meanings_is_found():
    engine = revgram.loads(
        'idiom: S[sem=nap] -> "takes" N[sem=nap]\nN[sem=nap] -> "nap"\nN[sem=lie] -> "lie"'
    )
    assert clashes(engine.parse("takes lie").explain()) == [("idiom", "lie", "sem", "nap", "lie")]


def test_a_clash_with_the_start_category_is_found():
    engine = revgram.loads('% start S[+fin]\nS[-fin] -> "go"\nS[+fin] -> "goes"')
    assert clashes(engine.parse("go").explain()) == [("the start category", "go", "fin", "+", "-")]


def test_alvey_tells_the_pronoun_in_the_wrong_case(data):
    engine = revgram.load(data / "nltk" / "large_grammars" / "alvey.fcfg")
    (clash,) = engine.parse("him helped the abbot").explain().clashes
    assert (clash.words, clash.path, clash.wanted, clash.found) == ("him", "axcase", "nom", "acc")


@settings(max_examples=settings().max_examples // 8, phases=[Phase.generate])
@given(finite_languages(agreement=True, tests=False, frames=False))
def test_the_furthest_point_is_no_earlier_than_brute_force_finds(language):
    engine = revgram.loads(str(language.grammar))
    for words in product(language.grammar.words, repeat=2):
        if " ".join(words) not in language.sentences:
            explanation = engine.parse(words).explain()
            begun = [
                n for n in range(3) for text in language.sentences if text.split()[:n] == list(words[:n])
            ]
            assert explanation.reached == list(words[: len(explanation.reached)])
            assert len(explanation.reached) >= max(begun)
            assert explanation.lines and json.dumps(explanation.as_data())


def test_a_limit_cuts_the_explanation_short_and_says_so():
    explanation = revgram.loads(DOGS).using(max_steps=3).parse("dgo").explain()
    assert explanation.suggestions == {"dgo": ["dog"]}
    assert "cut short" in str(explanation)


def test_a_meaning_has_its_smallest_wordless_part_and_suggestions(dogs):
    explanation = dogs.generate("bark(dgo)").explain()
    assert (explanation.part, explanation.suggestions) == ("dgo", {"dgo": ["dog"]})


def test_a_symbol_with_the_wrong_arguments_is_shown_as_the_grammar_has_it(dogs):
    assert "bark only as bark(?a)" in str(dogs.generate("bark(dog, cat)").explain())


def test_a_meaning_whose_words_do_not_agree_has_a_nearest_miss(dogs):
    assert clashes(dogs.generate("bark(dogs)").explain()) == [("clause", "barks", "num", "pl", "sg")]


def test_a_meaning_that_is_only_too_long_is_not_blamed(dogs):
    explanation = dogs.generate("bark(dog)", max_length=2).explain()
    assert explanation.part is None and "at most 2 tokens" in str(explanation)


def test_an_unknown_word_is_guessed_from_its_context_and_the_reading_says_so(dogs):
    guessing = dogs.with_guesses()
    found = {text: [(str(r.meaning), r.guessed) for r in guessing.parse(text)] for text in TEXTS}
    assert found == TEXTS
    assert not dogs.parse("the wug barks")


TEXTS = {
    "the wug barks": [("bark(wug)", ("wug",))],
    "the dogs yip": [("yip(dogs)", ("yip",))],
    "the dog barks": [("bark(dog)", ())],
    "the dogs barks": [],
    "wug dog barks": [],
}


def test_guessed_words_work_in_both_directions(dogs):
    wordings = dogs.with_guesses().generate("yip(wug)")
    assert {wording.text for wording in wordings} == {"the wug yip", "this wug yip"}


def test_words_are_guessed_in_nltk_files(data):
    books = data / "nltk" / "book_grammars"
    (reading,) = revgram.load(books / "simple-sem.fcfg").with_guesses().parse("Angus sees a wug")
    assert "wug(" in str(reading.meaning)
    tree = next(revgram.load(books / "feat0.fcfg").with_guesses().parse("these wugs walk").trees())
    assert [node.features["NUM"] for node in tree.subtrees() if node.label == "N"] == ["pl"]


GIVING = """
vp: S -> {V, NP, PP?}
% order V < NP
V -> "gives"
NP -> "tea"
PP -> "away"
"""


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("gives away", 'vp (line 2) wants NP among its daughters, but "gives away" has none'),
        ("tea gives", 'vp, at NP (line 2) allows no V further right, but "gives" has one'),
        ("gives tea tea", 'vp, at NP (line 2) allows no NP further right, but "tea" has one'),
    ],
)
def test_a_fault_among_unordered_daughters_is_told_as_the_rule_was_written(text, told):
    assert [str(clash) for clash in revgram.loads(GIVING).parse(text).explain().clashes] == [told]


def test_a_gap_is_shown_after_a_slash_and_told_in_words():
    engine = revgram.loads(
        "S -> 'who' VP/NP\nVP/?x -> 'likes' NP/?x\nVP -> 'sleeps'\nNP/NP ->", format="fcfg"
    )
    assert str(next(engine.parse("who likes")).tree) == "(S who (VP/NP likes (NP/NP)))"
    [clash] = engine.parse("who sleeps").explain().clashes
    assert str(clash).endswith('wants VP with a gap for NP, but "sleeps" has no gap')


def test_a_part_that_has_words_elsewhere_is_not_said_to_have_none():
    engine = revgram.loads('S[sem=f(?a, ?b)] -> A[sem=?a] B[sem=?b]\nA[sem=x] -> "a"\nB[sem=y] -> "b"')
    with pytest.raises(revgram.NoWording, match="no wording of y fits in its place"):
        engine.say("f(y, y)")
