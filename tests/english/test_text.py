"""Real text in and out."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram_plugins.english.articles import article_before
from revgram_plugins.english.numbers import WORDS_BELOW, in_words, ordinal_in_words, value_of


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("john sleeps", "John sleeps."),
        ("THE DOG BARKS!", "The dog barks."),
        ("  does John\u00a0sleep ", "Does John sleep?"),
        ("John doesn’t like Mary’s dog.", "John does not like Mary's dog."),
        ("She's a teacher.", "She is a teacher."),
        ("She's left the room.", "She has left the room."),
        ("They'll come, but we won't come.", "They will come, but we will not come."),
        ("I can't swim.", "I cannot swim."),
        ("Won't you come?", "Won't you come?"),
        ("See fig. 30.", "See figure 30."),
        ("John ate a fig.", "John ate a fig."),
        ("The users' files are large.", "The users' files are large."),
        ("Click “Save as”.", 'Click "Save as".'),
        ("Click ‘Save.’", 'Click "Save".'),
        ("Delete config.yaml.", 'Delete "config.yaml".'),
        ("John has 3 files.", "John has three files."),
        ("John has twelve thousand and one files.", "John has 12,001 files."),
        ("The discount is 2.5%.", "The discount is 2.5%."),
        ("John left at 9:30 a.m.", "John left at 9:30 a.m."),
        ("I saw John, who is a doctor.", "I saw John, who is a doctor."),
        ("“The dog barks.”", "The dog barks."),
        ("The price rose by 5%.", "The price rose by 5%."),
        ("He doesn't have any money.", "He does not have any money."),
        ("I have nothing to do.", "I do not have anything to do."),
        ("My car is older than John's.", "My car is older than John's."),
        ("The server still doesn't work.", "The server still does not work."),
        ("The shop is open from Monday to Friday.", "The shop is open from Monday to Friday."),
        ("An apple that is red fell.", "A red apple fell."),
        ("A file that is old disappeared.", "An old file disappeared."),
    ],
)
def test_what_is_typed_is_read_and_written_properly(english, meanings, typed, written):
    [meaning] = meanings(typed)
    assert english.say(meaning).text == written


@pytest.mark.parametrize(("text", "fault"), [("A apple fell.", "A apple"), ("I saw an dog.", "an dog")])
def test_the_wrong_article_is_refused_and_named(english, text, fault):
    readings = english.parse(text)
    assert not readings
    assert readings.unknown_words == [fault]


@pytest.mark.parametrize(
    "phrase",
    [
        "an hour",
        "a user",
        "an unusual",
        "a unit",
        "a European",
        "an SQL",
        "a URL",
        "a SIM",
        "a LAN",
        "a SCADA",
        "a NASA",
        "an SMTP",
        "an HTML",
        "an API",
        "a UNIX",
        "a UUID",
        "an XML",
        "an 8",
        "an 11",
        "a 110",
        "a one",
    ],
)
def test_the_article_goes_by_sound(phrase):
    article, word = phrase.split()
    assert article_before(word) == article


@pytest.mark.parametrize(
    "text", ["", "   ", ".", ",", '"', "''", "n't", "'ve left.", "a", "?!", "\x00", "9" * 5000]
)
def test_scraps_of_text_have_no_reading(english, text):
    assert not english.parse(text)


@given(st.integers(0, WORDS_BELOW - 1))
def test_a_number_in_words_is_read_back(value):
    assert value_of(in_words(value).split()) == value


@pytest.mark.parametrize(
    ("words", "value"), [("a hundred", 100), ("twenty one", 21), ("one hundred five", 105)]
)
def test_other_ways_to_spell_a_number(words, value):
    assert value_of(words.split()) == value


@pytest.mark.parametrize("words", ["one two", "twenty ten", "hundred", "five and"])
def test_number_words_in_a_wrong_order_are_no_number(words):
    assert value_of(words.split()) is None


def test_ordinals_in_words():
    words = "first third fifth eighth ninth eleventh twelfth twentieth forty-second"
    assert [ordinal_in_words(value) for value in (1, 3, 5, 8, 9, 11, 12, 20, 42)] == words.split()
