"""The dialogues of SRI (1975, chapter VI) and BBN (1988, chapter 2). The values are read off fleet.sql."""

import pytest

DIALOGUES = {
    "ellipsis": [
        ("What is the draft of the Lafayette?", "What is the draft of the Lafayette?", [32]),
        ("The Ethan Allen?", "What is the draft of the Ethan Allen?", [30]),
        ("Submerged displacement?", "What is the submerged displacement of the Ethan Allen?", [7900]),
    ],
    "pronoun": [
        ("What is the length of the Ethan Allen?", "What is the length of the Ethan Allen?", [410]),
        ("What is its speed?", "What is the speed of the Ethan Allen?", [22]),
        ("Where is she?", "Which place is the Ethan Allen in?", ["Pearl Harbor"]),
        ("Is the Midway in that port?", "Is the Midway in Pearl Harbor?", ["no"]),
    ],
    "a pronoun takes the sort that fits": [
        ("Who owns the Churchill?", "Which country owns the Churchill?", ["United Kingdom"]),
        ("What is its draft?", "What is the draft of the Churchill?", [27]),
        ("How many ships does it own?", "How many ships does the United Kingdom own?", [2]),
    ],
    "a description passes over what it does not fit": [
        ("How fast is the Midway?", "What is the speed of the Midway?", [32]),
        ("Is the Seawolf nuclear?", "Is the Seawolf nuclear?", ["yes"]),
        ("How long is the carrier?", "What is the length of the Midway?", [979]),
        ("The sub?", "What is the length of the Seawolf?", [338]),
    ],
    "a word before a fragment gives its place": [
        ("Is the Lafayette longer than the Seawolf?", "Is the Lafayette longer than the Seawolf?", ["yes"]),
        ("Is the Foxtrot?", "Is the Foxtrot longer than the Seawolf?", ["no"]),
        ("Than the Churchill?", "Is the Foxtrot longer than the Churchill?", ["yes"]),
    ],
    "a fragment narrows or replaces": [
        ("How many nuclear subs are there?", "How many nuclear submarines are there?", [5]),
        ("In Charleston?", "How many nuclear submarines are in Charleston?", [1]),
        ("Diesel subs?", "How many diesel submarines are in Charleston?", [0]),
        ("What about Murmansk?", "How many diesel submarines are in Murmansk?", [1]),
    ],
    "plurals": [
        ("Which ships are in Norfolk?", "Which ships are in Norfolk?", ["Bainbridge", "Eisenhower"]),
        ("Which is the longest?", "What is the longest ship in Norfolk?", ["Eisenhower"]),
        ("How many of them are cruisers?", "How many cruisers are in Norfolk?", [1]),
    ],
}


@pytest.mark.parametrize("name", DIALOGUES)
def test_each_reply_says_the_completed_question_back(start, name):
    fleet = start("fleet")
    replies = [fleet.ask(question) for question, _, _ in DIALOGUES[name]]
    assert [(reply.understood, reply.answer) for reply in replies] == [turn[1:] for turn in DIALOGUES[name]]


def test_a_fragment_that_fits_two_places_is_asked_back_and_a_number_chooses(start):
    fleet = start("fleet")
    fleet.ask("Is the Lafayette longer than the Ethan Allen?")
    reply = fleet.ask("The George Washington?")
    assert [(choice.understood, choice.answer) for choice in reply.choices] == [
        ("Is the George Washington longer than the Ethan Allen?", ["no"]),
        ("Is the Lafayette longer than the George Washington?", ["yes"]),
    ]
    assert fleet.ask("2") == reply.choices[1]
    assert fleet.ask("What is its draft?").status == "ambiguous"


@pytest.mark.parametrize("question", ["The Ethan Allen?", "What is its speed?", "Than the Seawolf?", "1"])
def test_what_needs_a_context_is_not_understood_without_one(start, question):
    fleet = start("fleet")
    fleet.ask("What is the displacement of the Lafayette?")
    fleet.forget()
    assert fleet.ask(question).status == "not-understood"


def test_a_question_that_is_not_understood_leaves_the_context(start):
    fleet = start("fleet")
    fleet.ask("What is the draft of the Lafayette?")
    assert fleet.ask("The Titanic?").reason == "I do not know the word 'titanic'."
    assert fleet.ask("The Seawolf?").answer == [23]


def test_their_own_is_not_taken_for_what_was_said_before(start):
    company = start("company")
    company.ask("Who works in Research?")
    assert company.ask("Which employees earn more than their manager?").status == "not-understood"


def test_readings_are_asked_back_only_if_their_answers_differ(start, checked):
    reply = checked(start("fleet"), "What is the displacement of the Lafayette?")
    assert (reply.status, reply.understood, reply.answer) == ("ambiguous", None, [])
    assert [choice.answer for choice in reply.choices] == [[7000], [8200]]
    assert checked(start("fleet"), "Which sub has the greatest displacement?").answer == ["Lafayette"]


def test_the_reach_of_a_negation_is_asked_back(start, checked):
    reply = checked(
        start("fleet"), "which carriers do not belong to the Atlantic Fleet and have a draft of 39 feet"
    )
    answers = sorted(choice.answer for choice in reply.choices)
    assert answers == [["Eisenhower", "Enterprise", "Midway"], ["Enterprise"]]


@pytest.mark.parametrize(
    ("question", "reason"),
    [
        ("Which carriers in the IO are C3?", "There is no carrier in the Indian Ocean."),
        ("Is the carrier in Pearl Harbor nuclear?", "There is no carrier in Pearl Harbor."),
        ("What is the length of the carrier in Kodiak?", "There is no carrier in Kodiak."),
        ("Are all the frigates in Norfolk C1?", "There is no frigate in Norfolk."),
        ("Is every frigate in Norfolk C1?", "There is no frigate in Norfolk."),
        ("What is the fastest ship in Kodiak?", "There is no ship in Kodiak."),
        ("How long is the cruiser?", "There is more than one cruiser: Bainbridge, Vincennes."),
    ],
)
def test_a_failed_presupposition_is_reported(start, checked, question, reason):
    reply = checked(start("fleet"), question)
    assert (reply.status, reply.answer, reply.reason) == ("presupposition-failed", [], reason)


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("Is there a carrier in Pearl Harbor?", ["no"]),
        ("How many carriers are in Pearl Harbor?", [0]),
        ("Which carriers are in Pearl Harbor?", []),
    ],
)
def test_an_indefinite_presupposes_nothing(start, checked, question, answer):
    reply = checked(start("fleet"), question)
    assert (reply.status, reply.answer) == ("answered", answer)
