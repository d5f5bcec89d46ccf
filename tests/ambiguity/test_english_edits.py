"""The rewordings of `english`: small, in the writer's own words, and each with one reading."""

import re

import pytest

import revgram


@pytest.fixture(scope="module")
def english():
    return revgram.load("english").using(margin=4)


def reworded(english, text):
    choices = english.clarify(text).choices
    assert len(choices) > 1
    return [choice.text for choice in choices]


@pytest.mark.parametrize(
    ("text", "texts"),
    [
        (
            "Delete the old files and folders.",
            ["Delete the folders and the old files.", "Delete the old files and the old folders."],
        ),
        (
            "A guard checks every door.",
            [
                "A particular guard checks every door.",
                "For every door, there is a guard who checks the door.",
            ],
        ),
        (
            "John went to the bank.",
            ["John went to the financial institution.", "John went to the riverbank."],
        ),
        (
            "An engineer saw the man in the park.",
            ["An engineer saw the man who is in the park.", "In the park, an engineer saw the man."],
        ),
    ],
)
def test_each_kind_of_point_has_an_edit_for_each_side(english, text, texts):
    assert sorted(reworded(english, text)) == sorted(texts)


def test_a_rewording_keeps_the_writers_spelling_capitals_and_digits(english):
    for text in reworded(english, "The organization MUST delete 10 Events in the folder."):
        assert {"organization", "MUST", "10", "Events"} <= set(re.findall(r"\w+", text))


@pytest.mark.parametrize(
    "text",
    [
        "This number is expected to grow 5 times within the next year.",
        "John quickly said that Mary left slowly.",
        "The club needs players who understand English, Spanish and French.",
        "Every boy saw the girl in the park.",
    ],
)
def test_a_rewording_is_english_and_brings_no_new_sense(english, text):
    for choice in english.with_guesses().clarify(text).choices:
        assert not re.search(r",,|\bto,|slowly,? quickly|quickly slowly|both \w+,|\bsingle\b", choice.text)
    assert english.with_guesses().parse(text)


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("It controls the power and data lines.", "power and", "power lines and the"),
        ("Set the date and time of the device.", " and time", ", and the time"),
        ("Set the date and time of the last run of the job.", "time of", "time, in each case of"),
        (
            "It shall return the old value in the header.",
            "the old value in the header",
            ", in the header, the old value",
        ),
        ("Use these keys for paging.", "Use these keys for paging", "For paging, use these keys"),
        ("Send the list of the files showing the error.", "showing", "that show"),
        ("It stops during mission critical moves.", "mission ", "mission-"),
        (
            "It supports inclusion of resources from a path.",
            "of resources from a path",
            ", from a path, of resources",
        ),
        ("Each site has a key.", "key", "key (not necessarily the same one)"),
        ("The file MAY NOT be deleted.", "MAY", "MUST"),
    ],
)
def test_an_edit_is_what_an_editor_would_write(english, text, old, new):
    edits = [edit.text for point in english.with_guesses().ambiguities(text) for edit in point.edits if edit]
    assert text.replace(old, new).replace(" ,", ",") in edits


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Each site has a key.", 'With "Each site", is "a key" the same each time, or can it differ?'),
        ("Do not use a key.", 'Does "Do not" rule out "a key" altogether, or only a particular one?'),
        ("Every node does not reply.", 'Do "Every node" and "not" mean none at all, or only not all?'),
    ],
)
def test_a_question_is_in_a_writers_words(english, text, question):
    assert question in [point.question for point in english.ambiguities(text)]
