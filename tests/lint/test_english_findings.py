"""What `lint` finds in English with its defaults, and what it leaves alone."""

import pytest

import revgram
from revgram._command.main import main


@pytest.fixture(scope="module")
def english():
    return revgram.load("english")


def findings(engine, text, **options):
    return [finding for sentence in engine.lint(text, **options) for finding in sentence.findings]


@pytest.mark.parametrize(
    ("sentence", "kind", "words"),
    [
        ("Delete the old files and folders.", "coordination", "old files and folders"),
        ("Remove the folder with the system tools.", "attachment", "with the system tools"),
        ("Delete the user files and folders.", "coordination", "user files and folders"),
        ("Every node does not reply.", "scope", "not"),
        ("The system shall only store the data.", "scope", "only store the data"),
        ("The user may not delete the file.", "scope", "may not"),
        ("The server always uses a key.", "scope", "always"),
        ("When the pump fills the tank, it stops.", "reference", "it"),
        ("Remove the files and/or the logs.", "word", "and/or"),
    ],
)
def test_a_doubt_gets_two_checked_edits_and_each_clears_it(english, sentence, kind, words):
    (finding,) = findings(english, sentence)
    assert finding.kind == kind and words in finding.words
    assert [choice.checked for choice in finding.choices] == [True, True]
    assert [findings(english, choice.text) for choice in finding.choices] == [[], []]


@pytest.mark.parametrize(
    ("sentence", "wordings"),
    [
        (
            "When the pump fills the big tank, its valve closes.",
            {
                "When the pump fills the big tank, the pump's valve closes.",
                "When the pump fills the big tank, the big tank's valve closes.",
            },
        ),
        (
            "The manager told the operator that he was late.",
            {
                "The manager told the operator that the manager was late.",
                "The manager told the operator that the operator was late.",
            },
        ),
        (
            "Remove the files and/or the logs.",
            {"Remove the files or the logs or both.", "Remove the files and the logs."},
        ),
    ],
)
def test_the_edits_of_pronouns_and_words(english, sentence, wordings):
    assert {choice.text for finding in findings(english, sentence) for choice in finding.choices} == wordings


@pytest.mark.parametrize(
    "sentence",
    [
        "The system shall notify customers of changes.",
        "The server shall record its activities.",  # there is one candidate
        "The server reads the request and stores it.",  # the server would be "itself"
        "When the pump fills the tanks, it stops.",  # the tanks would be "they"
        "If the pump fills the tank, it is possible to stop.",  # it stands for nothing
        'Do not write "and/or".',
        "When the valve opens, the pump cleans its own pipe.",
        "The clients and the servers stop when they fail.",  # a list, and not one of its members
        "The server shall return the records in any order.",
        "It is an error to delete the file.",
        "The server must not send a header.",
    ],
)
def test_what_readers_take_alike_is_no_finding(english, sentence):
    assert [(each.status, each.findings) for each in english.lint(sentence)] == [("clear", ())]


def test_a_pronoun_that_opens_a_paragraph_stands_for_nothing(english):
    sentence = "It shall record every failed attempt."
    assert [(finding.kind, finding.words) for finding in findings(english, sentence)] == [("reference", "It")]
    assert findings(english, f"The server shall start. {sentence}") == []


def test_only_the_phrase_that_has_two_hosts_is_underlined(english):
    (finding,) = findings(english, "The operator monitors the server with the console.")
    assert finding.words == "with the console"


def test_an_edit_inside_a_partly_read_sentence_begins_no_new_sentence(english):
    (sentence,) = english.lint("Of of; remove the folder with the system tools.")
    assert sentence.status == "partly-read"
    assert [choice.text[1:].islower() for choice in sentence.findings[0].choices] == [True, True]


def test_a_defined_term_is_one_word(english):
    sentence = "Sign the new terms and conditions."
    assert [finding.kind for finding in findings(english, sentence)] == ["coordination"]
    assert findings(english, f'"Terms and Conditions" means this text.\n\n{sentence}') == []


def test_another_language_is_not_read_by_guessing(english):
    (sentence,) = english.lint("Dieses Fenster zeigt keine Fehler.")
    assert sentence.status == "unread"


def test_the_drafted_glossary_lets_a_text_be_read_without_guessing(tmp_path, capsys):
    (notes := tmp_path / "a.txt").write_text("The operator frobs the snarks.")
    assert main(["lint", str(notes), "--no-guess", "--min-read=1", "--json"]) == 1
    capsys.readouterr()
    main(["lint", str(notes), "--draft-glossary"])
    (glossary := tmp_path / "words.csv").write_text(capsys.readouterr().out)
    assert [line.split(",")[0] for line in glossary.read_text().splitlines()] == ["word", "frob", "snark"]
    main(["lint", str(notes), "--no-guess", "--words", str(glossary), "--json"])
    assert '"status": "clear"' in capsys.readouterr().out
