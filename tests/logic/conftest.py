import pytest

import revgram


@pytest.fixture(scope="session")
def logic():
    return revgram.load("logic")


@pytest.fixture(scope="session")
def said(logic):
    """The text for a formula, once a parse of its own has found that formula to be its only reading."""

    def say(formula, engine=logic):
        engine = engine.with_words_for(formula)
        text = engine.say(formula).text
        assert [reading.meaning for reading in engine.parse(text)] == [engine.meaning(formula)]
        return text

    return say
