"""Readings, their normal form, and the wordings that tell them apart."""

from itertools import islice

import pytest

import revgram

CLARIFIED = {
    "Remove the folder with the system tools.": [
        "Remove the folder that has the system tools.",
        "Using the system tools, remove the folder.",
    ],
    "Every agent of some company arrived.": [
        "Every agent of any company arrived.",
        "Every agent of a particular company arrived.",
    ],
    "A guard checks every door.": [
        "There is a guard who checks every door.",
        "For every door, there is a guard who checks the door.",
    ],
    "Every student did not pass.": ["No student passed.", "Not every student passed."],
    "The old men and women left.": ["The old men and the women left.", "The old men and the old women left."],
    "John and Mary or Bill left.": [
        "Either John and Mary or Bill left.",
        "John and either Mary or Bill left.",
    ],
    "Flying planes can be dangerous.": [
        "It can be dangerous to fly planes.",
        "Planes that are flying can be dangerous.",
        "Flying-planes can be dangerous.",
    ],
    "John said that Mary left yesterday.": [
        "Yesterday, John said that Mary left.",
        "John said that yesterday, Mary left.",
    ],
    "The servant of the actress who was on the balcony left.": [
        "The actress's servant who was on the balcony left.",
        "The servant of the actress (the actress who was on the balcony) left.",
    ],
    "The chicken is ready to eat.": [
        "The chicken is ready to do the eating.",
        "The chicken is ready to be eaten.",
    ],
    "I didn't leave because I was angry.": [
        "Because I was angry, I did not leave.",
        "It is not the case that because I was angry, I left.",
    ],
    "Male and female users left.": [
        "Users who are male and female left.",
        "Male users and female users left.",
    ],
    "If John sings or Mary dances and Bill leaves, Sue cries.": [
        "If John sings, or if Mary dances and Bill leaves, Sue cries.",
        "If John sings or Mary dances, and if Bill leaves, Sue cries.",
    ],
    "John went to the bank.": ["John went to the riverbank.", "John went to the financial institution."],
}


@pytest.mark.parametrize("text", CLARIFIED)
def test_each_reading_is_clarified_by_a_wording_that_has_no_other(english, meanings, text):
    choices = english.using(paraphrase="regenerate", margin=100).clarify(text).choices
    assert sorted(choice.text for choice in choices) == sorted(CLARIFIED[text])
    assert [meanings(choice.text) for choice in choices] == [[choice.meaning] for choice in choices]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Every user read every file.", "Every file was read by every user."),
        ("A user deleted three files.", "Three files were deleted by a user."),
        ("The big red ball fell.", "The red ball that is big fell."),
        ("The man with the hat left.", "The man who has the hat left."),
        ("John left quickly yesterday.", "Yesterday, John quickly left."),
        ("No student read any book.", "Every student read no book."),
        ("All users sleep.", "Each user sleeps."),
        ("John sang and danced.", "John sang, and John danced."),
        ("If it rains, John stays.", "John stays if it rains."),
    ],
)
def test_differences_that_nobody_would_ask_about_are_absorbed(meanings, one, other):
    assert len(meanings(one)) == 1
    assert meanings(one) == meanings(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("John must not leave.", "It is not the case that John must leave."),
        ("The file fell.", "The files fell."),
        ("Open the file and delete it.", "Delete it and open the file."),
        ("John's picture fell.", "The picture of John fell."),
        ("John has three files.", "John has at least three files."),
    ],
)
def test_differences_that_matter_are_kept(meanings, one, other):
    assert meanings(one) and meanings(other)
    assert set(meanings(one)).isdisjoint(meanings(other))


def test_a_meaning_written_in_another_way_has_the_same_normal_form(english):
    assert english.meaning("every(?s, student(tall, old), not(pass(?s, tense=past)))") == english.meaning(
        "no(?x, student(old, tall), pass(?x, tense=past))"
    )


@pytest.mark.parametrize("text", ["John gave Mary the old book.", "Not every user has a key.", "Who left?"])
def test_every_wording_is_read_back_as_its_meaning(english, meanings, text):
    meaning = meanings(text)[0]
    wordings = [wording.text for wording in islice(english.generate(meaning), 40)]
    assert len(wordings) > 3
    assert [wording for wording in wordings if meaning not in meanings(wording)] == []


@pytest.mark.parametrize(
    "meaning",
    [
        "frobnicate(John, tense=past)",
        "sleep(?x, tense=past)",
        "sleep(tense=past)",
        "sleep(John, tense=?t)",
        "sleep(John, tense=past, mods=3)",
        "sleep(the(3), tense=past)",
        "sleep(the(and(dog, [a])), tense=past)",
        "every(a, b, c)",
        "and(a, b)",
        "[a, b]",
        "7",
        "?x",
    ],
)
def test_a_meaning_of_the_wrong_shape_has_no_wording(english, meaning):
    with pytest.raises(revgram.NoWording):
        english.say(meaning)


def test_a_meaning_is_worded_up_to_the_limit_on_depth_and_refused_beyond(english, meanings):
    def said(times):
        return "think(John, tense=present, that=" * times + "sleep(Mary, tense=present)" + ")" * times

    wording = next(iter(english.generate(said(55))))
    assert meanings(wording.text) == [english.meaning(said(55))]
    assert meanings("John thinks that " * 70 + "Mary sleeps.") == [english.meaning(said(70))]
    with pytest.raises(revgram.MeaningError, match="more than 1,000 deep"):
        english.meaning(said(5000))
