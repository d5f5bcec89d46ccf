import pytest

import revgram


@pytest.fixture(scope="session")
def english():
    return revgram.load("english")


@pytest.fixture(scope="session")
def meanings(english):
    return lambda text, engine=english: [reading.meaning for reading in engine.parse(text)]
