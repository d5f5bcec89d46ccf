"""A rare word of the large list does not spoil the wording of a common one that is spelt like it."""

import pytest

from revgram.plugin import Source

# Version 1, which had no large list, said each of these meanings so.
SAID = {
    "be(Bill, some(apple(red)), tense=present)": "Bill is a red apple.",
    "be(Python, some(apple(red)), tense=present)": "Python is a red apple.",
    "be(John, state=amazing, tense=present)": "John is amazing.",
    "be(John, state=wicked, tense=present)": "John is wicked.",
    "be(the(file), state=deprecated, tense=present)": "The file is deprecated.",
    "fall(the(box(boring)), tense=past)": "The boring box fell.",
    "fall(the(person, count=plural), tense=past)": "The people fell.",
    "go_out(John, tense=present)": "John goes out.",
    "see(John, the(goods, count=plural), tense=past)": "John saw the goods.",
}


@pytest.mark.parametrize("meaning", SAID)
def test_a_meaning_keeps_its_plain_wording(english, meaning):
    assert english.say(meaning).text == SAID[meaning]


@pytest.mark.parametrize(
    "text",
    [
        "New York is a red apple.",
        "John waited for two hours.",
        "John slept away from the box.",
        "What is the second longest submarine?",
        "John owns a dog that both barks and sleeps.",
        "John saw the limited box.",
        "The server turns off.",
        "The file is default.",
    ],
)
def test_a_sentence_that_version_1_proved_has_one_reading(meanings, text):
    assert len(meanings(text)) == 1


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("The file was deprecated by John.", "deprecate"),
        ("John is amazing Mary.", "amaze"),
        ("John has exhausted the supply.", "exhaust"),
        ("Bill the customer.", "bill"),
    ],
)
def test_the_rare_word_keeps_its_other_uses(meanings, text, verb):
    assert any(f"{verb}(" in str(meaning) for meaning in meanings(text))


def test_a_table_makes_a_homograph_too(english, meanings):
    text = "Badger is a red apple."
    named = english.with_words(Source("word,class\nBadger,name\n"))
    assert any("bare(badger)" in str(meaning) for meaning in meanings(text))
    assert meanings(text, named) == [named.meaning("be(Badger, some(apple(red)), tense=present)")]
