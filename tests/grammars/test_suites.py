"""The test sentences beside each bundled grammar, in both directions."""

from functools import cache
from importlib.resources import files

import pytest

import revgram

load = cache(revgram.load)


def cases():
    for suite in sorted(files("revgram_grammars").iterdir(), key=lambda file: file.name):
        if suite.name.endswith(".tests"):
            for line in suite.read_text(encoding="utf-8").splitlines():
                if line and not line.startswith("#"):
                    yield suite.name.removesuffix(".tests"), *line.split("\t")


GOOD = [(name, text, meanings) for name, text, *meanings in cases() if not text.startswith("* ")]
BAD = [(name, text[2:]) for name, text, *_ in cases() if text.startswith("* ")]
IDS = [f"{name}: {text}" for name, text, _ in GOOD]


@pytest.mark.parametrize(("name", "text", "meanings"), GOOD, ids=IDS)
def test_a_sentence_has_exactly_its_listed_readings(name, text, meanings):
    engine = load(name)
    readings = [reading.meaning for reading in engine.parse(text)]
    assert len(readings) == len(meanings) > 0
    assert set(readings) == {engine.meaning(meaning) for meaning in meanings}


@pytest.mark.parametrize(("name", "text", "meanings"), GOOD, ids=IDS)
def test_each_reading_generates_the_sentence_and_only_wordings_that_parse_back(name, text, meanings):
    engine = load(name)
    for meaning in map(engine.meaning, meanings):
        wordings = [utterance.text for utterance in engine.generate(meaning)]
        assert text in wordings
        for wording in wordings:
            assert meaning in {reading.meaning for reading in engine.parse(wording)}, wording


@pytest.mark.parametrize(("name", "text"), BAD)
def test_a_starred_sentence_fails_though_its_words_are_known(name, text):
    readings = load(name).parse(text)
    assert not readings
    assert not readings.unknown_words
