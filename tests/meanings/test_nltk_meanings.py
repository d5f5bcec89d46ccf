"""NLTK's semantic grammars in both directions, against the answers recorded from NLTK."""

import json
from functools import cache

import pytest

import revgram

LOGIC = [
    "book_grammars/discourse.fcfg",
    "book_grammars/drt.fcfg",
    "book_grammars/simple-sem.fcfg",
    "sample_grammars/event.fcfg",
    "sample_grammars/hole.fcfg",
    "sample_grammars/sem0.fcfg",
    "sample_grammars/sem1.fcfg",
    "sample_grammars/sem2.fcfg",
]
SQL = ["book_grammars/sql0.fcfg", "book_grammars/sql1.fcfg", "sample_grammars/sql.fcfg"]
STORES = ["book_grammars/storage.fcfg", "sample_grammars/bindop.fcfg"]

load = cache(revgram.load)


def rows(data, name, grammar):
    lines = (data / "nltk" / "oracle" / name).read_text(encoding="utf-8").splitlines()
    found = [row for row in map(json.loads, lines) if row["grammar"] == grammar]
    assert found
    return found


def wordings(engine, meaning, **options):
    return sorted(utterance.text for utterance in engine.generate(meaning, **options))


@pytest.mark.parametrize("grammar", [*LOGIC, *SQL, *STORES, "sample_grammars/chat_pnames.fcfg"])
def test_readings_are_nltks(data, grammar):
    engine = load(data / "nltk" / grammar)
    for row in rows(data, "parse.jsonl", grammar):
        meanings = [reading.meaning for reading in engine.parse(row["tokens"])]
        assert len(meanings) == len(set(meanings))
        assert set(meanings) == set(map(engine.meaning, row.get("meanings", []))), row["tokens"]
        assert [engine.meaning(str(meaning)) for meaning in meanings] == meanings


@pytest.mark.slow
@pytest.mark.parametrize("grammar", [*LOGIC, *SQL])
def test_wordings_are_the_sentences_that_nltk_gives_the_meaning(data, grammar):
    engine = load(data / "nltk" / grammar)
    for row in rows(data, "generate.jsonl", grammar):
        meaning, length = row["meaning"], row["max_length"]
        assert wordings(engine, meaning, max_length=length) == sorted(row["sentences"]), meaning
        assert wordings(engine, meaning, max_length=length, unambiguous=True) == sorted(row["unambiguous"])


@pytest.mark.parametrize("grammar", [*LOGIC, *SQL, *STORES])
def test_each_reading_of_a_sentence_generates_it(data, grammar):
    engine = load(data / "nltk" / grammar)
    recorded = [row["tokens"] for row in rows(data, "parse.jsonl", grammar) if row["trees"]]
    sampled = [utterance.tokens for utterance in engine.sample(12, seed=1) if len(utterance.tokens) <= 8]
    for tokens in recorded + sampled:
        readings = list(engine.parse(list(tokens)))
        assert readings
        for reading in readings:
            assert " ".join(tokens) in wordings(engine, reading.meaning, max_length=len(tokens))


def test_the_search_ends_by_itself_when_the_wordings_are_finite(data):
    engine = load(data / "nltk" / "book_grammars/simple-sem.fcfg")
    assert wordings(engine, "all x.(dog(x) -> exists y.(bone(y) & chase(x,y)))") == sorted(
        f"{subject} {article} bone"
        for subject in ("every dog chases", "all dogs chase")
        for article in ("a", "an", "some")
    )


@pytest.mark.parametrize("grammar", ["sample_grammars/sem2.fcfg", "book_grammars/discourse.fcfg"])
def test_a_long_sentence_takes_few_steps_to_generate(data, grammar):
    """The limit on steps rules out listing the language, or even all sentences made of these words."""
    engine = load(data / "nltk" / grammar)
    text = (
        "every boy with every girl with every dog chases every girl with Fido in Noosa "
        "with every dog with every boy in Noosa with Mary with John"
    )
    meaning = next(iter(engine.parse(text))).meaning
    assert text in wordings(engine.using(max_steps=50_000), meaning, max_length=len(text.split()))
