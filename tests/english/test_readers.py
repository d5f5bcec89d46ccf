"""What a reader can see is a reading, and each has a wording of its own."""

from itertools import islice

import pytest

SEEN = {
    "The administrator downloads the file to test servers.": [
        "in_order_to(test(pro, bare(server, count=plural), form=infinitive))",
        "to(bare(server(kind=test), count=plural))",
    ],
    "The user migrates it to test servers.": [
        "in_order_to(test(",
        "to(bare(server(kind=test), count=plural))",
    ],
    "The system shall log all failed login attempts within 5 seconds.": [
        "mods=[within(some(second, count=5))]",
        "within(some(second, count=5)), kind=login)",
    ],
    "The product shall have a consistent color scheme and fonts.": [
        "bare(font(consistent), count=plural)",
        "bare(font, count=plural)",
    ],
    "The user may not delete the file.": ["modal=may", "modal=might"],
    "The system shall only store the data.": ["mods=[only]", "only(the(data))"],
    "John always reads a book.": ["always(some(", "mods=[always]"],
    "The user file system failed.": ["kind=file(kind=user)", "system(of_kind(user), kind=file)"],
    "John deleted the file on Monday.": ["mods=[on(Monday)]", "file(on(Monday))"],
}


@pytest.mark.parametrize("text", SEEN)
def test_no_word_list_or_convention_hides_a_reading(english, text):
    printed = [str(reading.meaning) for reading in islice(english.parse(text), 200)]
    assert [part for part in SEEN[text] if not any(part in meaning for meaning in printed)] == []


def test_a_verb_from_a_users_table_can_take_a_goal_or_a_purpose(english, meanings, tmp_path):
    (tmp_path / "words.csv").write_text("word,class\nzorch,transitive verb\n")
    printed = " ".join(
        map(str, meanings("Ann zorches it to test servers.", english.with_words(tmp_path / "words.csv")))
    )
    assert "in_order_to(test(" in printed
    assert "to(bare(server(kind=test), count=plural))" in printed


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Washing parameters will be updated.", "update(unsaid, bare(parameter("),
        ("The system shall notify customers of changes.", "mods=[of(bare(change, count=plural))]"),
    ],
)
def test_the_reading_that_a_reader_takes_comes_first(english, text, first):
    assert first in str(next(iter(english.parse(text))).meaning)


@pytest.mark.parametrize(
    ("text", "ways_round"),
    [
        (
            "The user may not delete the file.",
            {"The user is not permitted to delete the file.", "The user might not delete the file."},
        ),
        (
            "John shall only delete the file.",
            {"John shall do no more than delete the file.", "John shall delete only the file."},
        ),
        (
            "John always deletes a file.",
            {"John always deletes a particular file.", "It is always the case that John deletes a file."},
        ),
        (
            "The user password policy failed.",
            {"The user-password policy failed.", "The user password-policy failed."},
        ),
    ],
)
def test_each_new_ambiguity_has_its_ways_round(english, meanings, text, ways_round):
    assert {english.say(meaning).text for meaning in meanings(text)} == ways_round
