"""The lexicon `dictionary`: listed words, words by their shape, and guesses."""

import math
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram.plugin import Source, category_name, features
from revgram_plugins.vocabulary import dictionary_of, word_list
from revgram_plugins.vocabulary.lexicon import DictionaryLexicon

SELECTING = """
% lexicon dictionary
S[sem=of(?v, ?p)] -> object_prepositional_verb[form=past, prep=?p, sem=?v] "it"
S[sem=by(?v, ?p)] -> prepositional_verb[form=past, prep=?p, sem=?v] "so"
S[sem=n(?n, ?p)] -> "a" prepositional_noun[form=singular, prep=?p, sem=?n]
S[sem=a(?a, ?p)] -> "very" prepositional_adjective[form=base, prep=?p, sem=?a]
S[sem=?x] -> transitive_verb[form=ing, sem=?x] | intransitive_verb[form=ing, sem=?x]
    | noun[form=plural, sem=?x] | adjective[form=comparative, sem=?x]
"""


@pytest.fixture(scope="module")
def lexicon(english):
    return DictionaryLexicon(english.grammar)


@pytest.fixture(scope="module")
def guessing(english):
    return DictionaryLexicon(english.with_guesses().grammar)


def analyses(lexicon, token):
    """The part of speech, form and meaning of each entry for this token alone."""
    entries = [features(entry.mother) for entry in lexicon.by_word(token) if entry.daughters == (token,)]
    return {(one[""].rpartition("_")[2], one["form"], one["sem"]) for one in entries if "form" in one}


def stated(entries):
    return {(entry.mother, entry.daughters, entry.score) for entry in entries}


def assert_both_directions_agree(lexicon, text):
    for entry in lexicon.by_word(text):
        assert stated([entry]) <= stated(lexicon.by_meaning(features(entry.mother)["sem"]))
    for entry in lexicon.by_meaning(text):
        assert stated([entry]) <= stated(lexicon.by_word(entry.daughters[0]))


def test_more_than_35000_words_are_listed(english):
    own = {word.spelling for table in english.grammar.tables for word in table.words}
    assert len(own.union(word_list.all_lemmas())) > 35_000


def test_the_word_list_is_read_without_importing_its_package():
    script = "import sys, revgram; assert revgram.load('english').parse('The bobbins fell.'); "
    script += "assert not {'lemminflect', 'numpy'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ("gymnasia", [("noun", "plural", "gymnasium")]),
        ("forsook", [("verb", "past", "forsake")]),
        ("developed", [("verb", "past", "develop"), ("verb", "participle", "develop")]),
        ("data", [("noun", "singular", "data")]),
        ("murkier", [("adjective", "comparative", "murky")]),
        ("doctored", [("verb", "past", "doctor"), ("verb", "participle", "doctor")]),
        ("reindexes", [("verb", "present", "reindex"), ("noun", "plural", "reindex")]),
        ("rebroke", [("verb", "past", "rebreak")]),
        ("unhashable", [("adjective", "base", "unhashable")]),
        ("unverified", [("adjective", "base", "unverified")]),
        ("idempotently", [("adverb", "base", "idempotently")]),
        ("cacheability", [("noun", "singular", "cacheability")]),
        ("browser-based", [("adjective", "base", "browser-based")]),
        ("de-identifies", [("verb", "present", "de-identify")]),
        ("passers-by", [("noun", "plural", "passer-by")]),
        ("Gauff", [("name", "base", "Gauff")]),
        ("SDKs", [("noun", "plural", "SDK")]),
        ("SpanContexts", [("noun", "plural", "SpanContext")]),
    ],
)
def test_a_word_needs_no_row(lexicon, token, expected):
    assert analyses(lexicon, token) == set(expected)


@pytest.mark.parametrize(
    "token", ["blorp", "recieve", "loger", "goed", "childs", "Events", "MUST", "x" * 999]
)
def test_any_other_word_is_unknown(lexicon, token):
    assert not lexicon.by_word(token)


@pytest.mark.parametrize("token", ["the", "as", "is", "was", "must", "or", "in", "not", "n't", "an"])
def test_a_function_word_is_no_noun_verb_or_adverb(lexicon, token):
    assert {part for part, _, _ in analyses(lexicon, token)} <= {"preposition"}


@pytest.mark.parametrize("word", ["can", "will"])
def test_a_homograph_of_a_function_word_is_there_but_rare(lexicon, word):
    nouns = [entry for entry in lexicon.by_word(word) if category_name(entry.mother).endswith("noun")]
    assert nouns
    assert all(entry.score < math.log(0.05) for entry in nouns)


def test_a_rare_class_weighs_less_in_all_its_forms_alike(lexicon):
    def scores(name):
        return {one.score for one in lexicon.by_meaning("house") if category_name(one.mother) == name}

    [noun], [verb] = scores("thing_noun"), scores("transitive_verb")
    assert verb < noun == 0


def test_the_directions_agree_on_listed_words(english, lexicon):
    own = [word.spelling for word in english.grammar.tables[0].words]
    for text in [*own[::12], *list(word_list.all_tokens())[::120]]:
        assert_both_directions_agree(lexicon, text)


@settings(max_examples=300)
@given(
    st.sampled_from(["", "", "re", "un", "non-", "re-", "web-", "HTTP-", "Event", "32-"]),
    st.sampled_from(["log", "write", "man", "copy", "index", "API", "Zed", "tidy", "go"])
    | st.text("abeilsty", min_size=1, max_size=6),
    st.sampled_from(["", "", "s", "es", "ed", "ing", "ly", "able", "er", "ise", "-by"]),
)
def test_the_directions_agree_on_words_of_any_shape(lexicon, guessing, before, stem, after):
    assert_both_directions_agree(lexicon, before + stem + after)
    assert_both_directions_agree(guessing, before + stem + after)


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ("frobbed", [("verb", "past", "frob"), ("verb", "participle", "frob")]),
        ("frobnicating", [("verb", "ing", "frobnicate")]),
        ("blorps", [("noun", "plural", "blorp"), ("verb", "present", "blorp")]),
        ("bulleted", [("verb", "participle", "bullet")]),
        ("zorbly", [("adverb", "base", "zorbly")]),
        ("zorbous", [("adjective", "base", "zorbous")]),
        ("zorbness", [("noun", "singular", "zorbness")]),
    ],
)
def test_a_guess_goes_by_the_shape_of_the_word(guessing, token, expected):
    assert analyses(guessing, token) == set(expected)


@pytest.mark.parametrize(
    ("text", "guessed"),
    [("Abrams hired Browne.", ()), ("Zorbs frobbed Browne zorbly.", ("frobbed", "zorbly"))],
)
def test_names_are_not_guessed_to_be_anything_else(english, text, guessed):
    readings = list(english.with_guesses().parse(text))
    assert len(readings) <= 1 + len(guessed)
    assert readings[0].guessed[-2:] == guessed


def test_a_known_word_is_guessed_to_have_the_other_classes_of_the_word_list(lexicon, guessing):
    assert analyses(guessing, "scratch") - analyses(lexicon, "scratch") == {("noun", "singular", "scratch")}
    assert analyses(guessing, "manages") == analyses(lexicon, "manages")


def test_guessing_forgives_the_wrong_article_and_an_apostrophe_in_a_plural(english, meanings):
    engine = english.with_guesses()
    assert meanings("John saw a apple.", engine)[0] == meanings("John saw an apple.")[0]
    assert meanings("The API's are slow.", engine)[0] == meanings("The APIs are slow.")[0]


def test_a_guessed_word_is_said_as_it_was_read(english):
    engine = english.with_guesses()
    [reading] = engine.parse("John frobbed the blorps.")
    assert engine.say(reading.meaning).text == "John frobbed the blorps."


def test_the_classes_of_a_meaning_come_from_every_source(english):
    table = Source("word,class,meaning\nyeet,motion verb,\nwee,size adjective,\ntick,time noun,jiffy")
    classes_of = dictionary_of(english.with_words(table).with_guesses().grammar).classes_of
    assert "time_noun" in classes_of("hour") & classes_of("jiffy")
    assert classes_of("yeet") == {"motion_verb", "transitive_verb", "intransitive_verb"}
    assert {"size_adjective", "adjective"} <= classes_of("wee")
    assert "motion_verb" in classes_of("download")
    assert classes_of("bobbin") == {"noun"}
    assert classes_of("zorbly") == {"adverb"}


def test_a_table_gives_the_prepositions_that_words_select():
    rows = ["zap,transitive verb,of", "glom,intransitive verb,onto/on", "bid,noun,for", "fab,adjective,at"]
    engine = revgram.loads(SELECTING).with_words(Source("\n".join(["word,class,preposition", *rows])))
    found = [
        str(r.meaning)
        for text in ["zapped it", "glommed so", "a bid", "very fab"]
        for r in engine.parse(text)
    ]
    assert set(found) == {"of(zap, of)", "by(glom, onto)", "by(glom, on)", "n(bid, for)", "a(fab, at)"}
    assert engine.say("of(zap, of)").text == "zapped it"
    assert not engine.parse("zapped so")
    assert engine.say("fab").text == "fabber"
    assert engine.say("obsolete").text == "more obsolete"


def test_our_table_has_the_prepositions_of_common_words(english):
    prepositions_of = dictionary_of(english.grammar).prepositions_of
    pairs = [("notify", "of"), ("conform", "to"), ("access", "to"), ("suitable", "for"), ("convert", "into")]
    assert all(preposition in prepositions_of(word) for word, preposition in pairs)


def test_a_table_says_how_rare_a_class_is():
    table = Source("word,class,meaning,rarity\nzap,noun,bolt,rare\nzap,noun,jolt,\nzap,noun,volt,0.5")
    readings = revgram.loads(SELECTING).with_words(table).parse("zaps")
    assert [str(reading.meaning) for reading in readings] == ["jolt", "volt", "bolt"]


def test_the_tools_know_the_listed_words(english):
    assert english.parse("The bobbinn fell.").explain().suggestions["bobbinn"][0] == "bobbin"
    extended = english.with_words(Source("word,class\nzorble,noun"))
    assert "zorbles" in extended.parse("The zorbless fell.").explain().suggestions["zorbless"]
    [reading, *_] = english.using(repair="typos").parse("The administratr left.")
    assert reading.corrections == (("administratr", "administrator"),)


def test_completion_offers_the_words_of_tables():
    rows = [f"zorb{letter},noun" for letter in "abcdefgh"] + ["yeet,transitive verb"]
    engine = revgram.loads(SELECTING).with_words(Source("\n".join(["word,class", *rows])))
    offered = set(engine.complete(""))
    assert {"yeeting", *[f"zorb{letter}s" for letter in "abcdefg"]} <= offered
    assert offered.isdisjoint({"yeet", "zorba"})
