"""Rules and rows that count only while words are guessed."""

from pathlib import Path

import pytest

import revgram
from revgram._command.suites import _generates
from revgram.plugin import Source
from revgram_plugins.formats.rg.writer import write_grammar

ROWS = Path(__file__).with_name("lenient_meanings.tsv").read_text(encoding="utf-8").splitlines()

GREETINGS = """
S[sem=greeting(?n)] -> "hello" "," N[sem=?n]
N[sem=ann] -> "ann"
% lenient
S[sem=greeting(?n)] -> "hello" N[sem=?n] @0.1
"""


@pytest.fixture(scope="module")
def guessing(english):
    return english.with_guesses()


@pytest.mark.parametrize(("text", "meaning"), [row.split("\t") for row in ROWS])
def test_loose_english_runs_both_ways_but_only_while_guessing(english, guessing, text, meaning):
    assert not english.parse(text)
    [reading] = [one for one in guessing.parse(text) if one.meaning == guessing.meaning(meaning)]
    assert _generates(guessing._setup, reading.meaning, reading.tokens)


@pytest.mark.parametrize(
    "text",
    [
        "The owner of the system stores data.",
        "The users of the system store files in the folder.",
        "The man walked to the store.",
        "The user deleted files in the folder.",
    ],
)
def test_a_sentence_is_not_also_a_long_noun_phrase(guessing, text):
    assert not [one for one in guessing.parse(text) if str(one.meaning).startswith("fragment(")]


@pytest.mark.parametrize("is_converted", [False, True])
def test_a_lenient_rule_of_any_grammar_waits_for_guesses(tmp_path, is_converted):
    path = tmp_path / "greetings.rg"
    path.write_text(GREETINGS, encoding="utf-8")
    if is_converted:
        path.write_text(write_grammar(revgram.load(path)._setup.language.source), encoding="utf-8")
    engine = revgram.load(path)
    assert [one.text for one in engine.generate("greeting(ann)")] == ["hello , ann"]
    assert [one.text for one in engine.with_guesses().generate("greeting(ann)")] == [
        "hello , ann",
        "hello ann",
    ]


def test_a_guessed_row_adds_to_a_word_and_takes_nothing_away(english, meanings):
    engine = english.with_words(Source("word,class,rarity\nsleep,transitive verb,guessed"))
    assert not engine.parse("John slept the server.")
    assert meanings("John slept the server.", engine.with_guesses()) == [
        english.meaning("sleep(John, the(server), tense=past)")
    ]
    assert meanings("John slept.", engine) == meanings("John slept.")


def test_a_guessed_row_may_have_a_capital(english, meanings):
    engine = english.with_words(Source("word,class,rarity\nZorb,unit noun,guessed")).with_guesses()
    assert engine.meaning("be(it, some(Zorb, count=1), tense=present)") in meanings("It is 1 Zorb.", engine)
