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
        (
            "Show the name and address of the first owner of the car.",
            "address of",
            "address, in each case of",
        ),
        (
            "It shall return the old value in the header.",
            "the old value in the header",
            ", in the header, the old value",
        ),
        ("Use these keys for paging.", "Use these keys for paging", "For paging, use these keys"),
        ("Send the list of the files showing the error.", "showing", "that show"),
        ("It stops during mission critical moves.", "mission ", "mission-"),
        ("It supports the storage of raw data on the node.", "storage of raw data", "raw data storage"),
        ("It shall return a response with a document.", " with", ", together with"),
        ("It shall add a note for cleaning the code.", "for cleaning", "in order to clean"),
        ("It shall export audit trails for specified cases.", "for", "that relate to"),
        ("Each site has a key.", "a key", "its own key"),
        ("Each site has a key.", "a key", "the same key"),
        ("The file MAY NOT be deleted.", "MAY", "MUST"),
    ],
)
def test_an_edit_is_what_an_editor_would_write(english, text, old, new):
    engines = [english.with_guesses().using(margin=margin) for margin in (2, 4)]
    edits = (edit.text for one in engines for point in one.ambiguities(text) for edit in point.edits if edit)
    assert text.replace(old, new).replace(" ,", ",") in edits


@pytest.mark.parametrize(
    ("text", "clumsy"),
    [
        ("Users shall be able to delete that profile on demand.", "that is on demand"),
        ("It shall validate credit cards against fraud.", "validate, against"),
        ("It keeps the name of the file that is lost.", "("),
        ("It shall move a folder or group of folders.", "folder of folders"),
        ("The cell shall not store the data in the cache.", "do so"),
    ],
)
def test_a_clumsy_edit_is_at_most_a_last_resort(english, text, clumsy):
    points = english.using(margin=8).ambiguities(text)
    assert points
    assert all(edit.stiff for point in points for edit in point.edits if edit and clumsy in edit.text)


def test_a_stiff_edit_settles_a_point_but_is_no_choice_of_clarify(english):
    start = "If the disk is full, the tool shall keep the name of the file"
    engine, text = english.using(margin=3), f"{start} that was lost."
    (point,) = engine.ambiguities(text)
    assert sorted((edit.text, edit.stiff) for edit in point.edits) == [
        (f"{start} (the file that was lost).", True),
        (f"{start} (the name that was lost).", True),
    ]
    assert not [choice for choice in engine.clarify(text).choices if "(the" in choice.text]


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("Each site has a key.", {"its own": "can differ", "the same": "is the same"}),
        ("Each user can add a user.", {"necessarily": "can differ", "the same user": "is the same"}),
        ("All `Span`s have a `Tracer`.", {"their own": "can differ", "the same `": "is the same"}),
        ("Do not use a key.", {"any": "altogether", "particular": "only a particular"}),
        ("Every node does not reply.", {"No node": "none at all", "Not every": "not all"}),
        (
            "Delete the old files and folders.",
            {"old folders": '"folders" too', "the folders": 'only to "files"'},
        ),
        ("Use keys for the login.", {"For the login": 'with "Use keys"', "keys that": 'with "keys"'}),
    ],
)
def test_each_answer_says_what_the_edit_on_its_side_says(english, text, answers):
    point = english.with_guesses().ambiguities(text)[0]
    for edit, answer in zip(point.edits, point.answers, strict=True):
        (expected,) = [words for edited, words in answers.items() if edited in edit.text]
        assert expected in answer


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
