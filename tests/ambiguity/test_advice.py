"""What a writer is told about a text that has no reading."""

import pytest

import revgram


@pytest.fixture(scope="module")
def english():
    return revgram.load("english")


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("The system shall contain.", '"contain" needs an object after it'),
        ("These users deletes every file.", '"deletes" does not fit after "These users"; try "delete"'),
        ("The user wants delete the file.", 'add "to" after "wants"'),
        ("The file shall deleted.", 'add "be" after "shall"'),
        ("The user lefft.", 'unknown word "lefft"; did you mean "left"?'),
        ("The system stores the file he she we they.", 'reword "he she we they", or make a sentence of it'),
        (
            "The operator shall store the whom file in the archive of the plant on every day of the week.",
            'reword "store the whom file in"; the sentence can be read without "whom"',
        ),
    ],
)
def test_the_advice_says_where_and_what_to_do(english, text, advice):
    assert advice in str(english.parse(text).explain())


@pytest.mark.slow
def test_rules_and_features_are_told_only_when_asked_for(english):
    text = "He delete the file."
    assert not english.parse(text).explain().clashes
    assert english.using(details=True).parse(text).explain().clashes


def test_any_grammar_can_give_advice():
    engine = revgram.loads("""
        % advice name "NAME" "put {words} in quotes, after {before}"
        % advice add "now" "say when, before {after}"
        S -> "open" "NAME" "now" "!" | "Save" "As"
    """)
    assert str(engine.parse("open Save As now !").explain()) == 'put "Save As" in quotes, after "open"'
    assert str(engine.parse("open NAME !").explain()) == 'say when, before "!"'
    assert "no single change" in str(engine.parse("now now now").explain())
