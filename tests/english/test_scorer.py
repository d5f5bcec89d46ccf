"""The scorer `english` puts first the reading that a reader sees."""

import math

import pytest

import revgram
from revgram.plugin import hookimpl


@pytest.fixture(scope="module")
def scored(english):
    return english.using(scorer="english")


def phrases(reading):
    return {" ".join(phrase.tokens) for phrase in reading.phrases()}


@pytest.mark.parametrize(
    ("text", "phrase", "is_phrase"),
    [
        ("The system shall store the data in the database.", "the data in the database", False),
        ("The system shall keep a link to the records.", "a link to the records", True),
        ("The user copies the name of the file into the field.", "the file into the field", False),
        ("The system shall meet the requirements for security.", "the requirements for security", True),
        ("We send the name of the user and the address of the host.", "the user and the address", False),
        ("The tool lists the names of users and groups.", "users and groups", True),
    ],
)
def test_the_first_reading_has_the_likely_phrases(scored, text, phrase, is_phrase):
    first = next(iter(scored.parse(text)))
    assert (phrase in phrases(first)) == is_phrase


def test_scores_order_the_readings_and_delete_none(english, scored):
    text = "The user copies the name of the file in the folder on the server."
    plain = {reading.meaning for reading in english.using(scorer="none").parse(text)}
    readings = list(scored.parse(text))
    assert {reading.meaning for reading in readings} == plain
    assert readings[0].score > readings[-1].score


def test_a_doubtful_attachment_has_a_small_gap(scored):
    first, *others = scored.parse("John saw the man with the telescope.")
    assert first.score - others[0].score < 2


@pytest.mark.parametrize(("bonus", "is_allowed"), [(0.5, True), (1.0, False)])
def test_a_scorer_can_give_back_a_rules_weight_but_no_more(bonus, is_allowed):
    class Scorers:
        @hookimpl
        def revgram_scorers(self):
            return {"kind": lambda grammar: lambda use: bonus}

    engine = revgram.loads('S -> "x" @0.5', plugins=[Scorers]).using(scorer="kind")
    if is_allowed:
        assert next(iter(engine.parse("x"))).score == pytest.approx(math.log(0.5) + bonus)
    else:
        with pytest.raises(revgram.PluginError, match=r"not a log weight of 0\.69"):
            engine.parse("x")


def test_joined_nouns_can_share_a_noun_and_each_reading_has_a_clear_wording(scored):
    wordings = {
        scored.say(reading.meaning).text for reading in scored.parse("Delete the user files and folders.")
    }
    assert wordings == {
        "Delete the user files and the user folders.",
        "Delete the user files and the folders.",
    }
