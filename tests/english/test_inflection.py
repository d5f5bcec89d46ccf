"""Inflection, against the forms that dictionaries give."""

import pytest

from revgram_plugins.vocabulary.inflection import FormsError, inflect


def usual(word, word_class, given=()):
    return [spellings[0] for spellings in inflect(word, word_class, given).values()]


@pytest.mark.parametrize(
    "forms",
    [
        "walk, walks, walked, walked, walking",
        "approve, approves, approved, approved, approving",
        "try, tries, tried, tried, trying",
        "play, plays, played, played, playing",
        "stop, stops, stopped, stopped, stopping",
        "visit, visits, visited, visited, visiting",
        "submit, submits, submitted, submitted, submitting",
        "resubmit, resubmits, resubmitted, resubmitted, resubmitting",
        "unplug, unplugs, unplugged, unplugged, unplugging",
        "render, renders, rendered, rendered, rendering",
        "present, presents, presented, presented, presenting",
        "fix, fixes, fixed, fixed, fixing",
        "tie, ties, tied, tied, tying",
        "agree, agrees, agreed, agreed, agreeing",
        "panic, panics, panicked, panicked, panicking",
        "veto, vetoes, vetoed, vetoed, vetoing",
        "quiz, quizzes, quizzed, quizzed, quizzing",
        "go, goes, went, gone, going",
        "overwrite, overwrites, overwrote, overwritten, overwriting",
        "reset, resets, reset, reset, resetting",
        "relay, relays, relayed, relayed, relaying",
        "give up, gives up, gave up, given up, giving up",
    ],
)
def test_a_verb_has_its_five_forms(forms):
    expected = forms.split(", ")
    assert usual(expected[0], "transitive verb") == expected


@pytest.mark.parametrize(
    "forms",
    [
        "box, boxes",
        "city, cities",
        "key, keys",
        "analysis, analyses",
        "grandchild, grandchildren",
        "chairman, chairmen",
        "human, humans",
        "API, APIs",
        "purchase order, purchase orders",
        "bill of lading, bills of lading",
        "member of, members of",
        "mother-in-law, mothers-in-law",
        "passer-by, passers-by",
        "runner-up, runners-up",
        "attorney general, attorneys general",
        "court-martial, courts-martial",
        "major general, major generals",
        "check-in, check-ins",
        "stand-by, stand-bys",
        "sub-index, sub-indexes",
        "OS, OSs",
    ],
)
def test_a_noun_has_its_plural(forms):
    expected = forms.split(", ")
    assert usual(expected[0], "noun") == expected


@pytest.mark.parametrize(
    "forms",
    [
        "big, bigger, biggest",
        "large, larger, largest",
        "happy, happier, happiest",
        "good, better, best",
        "useful, more useful, most useful",
    ],
)
def test_an_adjective_is_compared(forms):
    expected = forms.split(", ")
    assert usual(expected[0], "adjective") == expected


def test_british_and_american_spellings_are_both_read():
    assert set(inflect("cancel", "transitive verb")["past"]) == {"canceled", "cancelled"}


@pytest.mark.parametrize(
    "given", [["smote", "smitten"], ["smite", "smote", "smitten"], ["smites", "smote", "smitten", "smiting"]]
)
def test_given_forms_are_told_apart_by_their_endings_and_order(given):
    assert usual("smite", "transitive verb", given) == ["smite", "smites", "smote", "smitten", "smiting"]


def test_a_word_with_one_form_takes_no_others():
    with pytest.raises(FormsError, match="only one form"):
        inflect("water", "mass noun", ["waters"])


def test_a_y_before_a_vowel_is_no_syllable():
    assert usual("young", "adjective") == ["young", "younger", "youngest"]
    assert "yapped" in usual("yap", "transitive verb")
    assert "layered" in usual("layer", "transitive verb")
