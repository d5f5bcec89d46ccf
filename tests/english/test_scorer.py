"""The scorer `english` puts first the reading that a reader sees."""

import pytest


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
