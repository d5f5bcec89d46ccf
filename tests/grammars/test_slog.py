"""The slog grammar on the data, and on recursion far deeper than the data's."""

import pytest

import revgram


@pytest.fixture(scope="module")
def slog():
    return revgram.load("slog")


@pytest.fixture(scope="module")
def sample(data):
    rows = (data / "slog" / "dev.tsv").read_text(encoding="utf-8").splitlines()
    return [row.split("\t")[:2] for row in rows[::10]]


def readings(engine, text):
    return [reading.meaning for reading in engine.parse(text)]


def wordings(engine, meaning):
    return sorted(utterance.text for utterance in engine.generate(meaning))


def test_the_gold_meaning_is_a_reading(slog, sample):
    assert [text for text, gold in sample if slog.meaning(gold) not in readings(slog, text)] == []


def test_the_gold_sentence_is_a_wording(slog, sample):
    assert [text for text, gold in sample if text not in wordings(slog, gold)] == []


def test_what_is_said_parses_back_to_its_meaning_alone(slog, sample):
    for _, gold in sample:
        assert readings(slog, slog.say(gold).text) == [slog.meaning(gold)]


def test_a_dative_has_two_actives_and_two_passives(slog):
    assert wordings(slog, "ship ( theme = torch , agent = Lina , recipient = * monk )") == [
        "A torch was shipped to the monk by Lina .",
        "Lina shipped a torch to the monk .",
        "Lina shipped the monk a torch .",
        "The monk was shipped a torch by Lina .",
    ]


def test_say_keeps_an_agent_out_of_reach_of_a_relative_clause(slog):
    meaning = "send ( agent = Lina , recipient = monk ( nmod = bless ( theme = monk ) ) , theme = torch )"
    clear = {utterance.text for utterance in slog.generate(meaning, unambiguous=True)}
    assert set(wordings(slog, meaning)) - clear == {"A torch was sent to a monk that was blessed by Lina ."}
    assert slog.say(meaning).text in clear


@pytest.mark.parametrize(
    "meaning",
    [
        "nap ( agent = * fox ( nmod = nap ( agent = fox ) ) )",
        "try ( agent = Lina , xcomp = nap ( agent = Paula ) )",
        "hold ( agent = ? , theme = ? )",
        "nap ( agent = fox ( nmod . in = bed , nmod . on = road ) )",
    ],
)
def test_a_meaning_against_the_conventions_has_no_wording(slog, meaning):
    assert wordings(slog, meaning) == []


def complements(depth):
    return (
        "Lina said that " * depth + "Paula napped .",
        "say ( agent = Lina , ccomp = " * depth + "nap ( agent = Paula )" + " )" * depth,
    )


def places(depth):
    return (
        "A worm" + " in a jar" * depth + " napped .",
        "nap ( agent = worm" + " ( nmod . in = jar" * depth + " )" * (depth + 1),
    )


def centre_embedding(depth):
    return (
        "A fox that " + "a fox that " * (depth - 1) + "Lina" + " held" * depth + " napped .",
        "nap ( agent = "
        + "fox ( nmod = hold ( agent = " * depth
        + "Lina"
        + " , theme = fox ) )" * depth
        + " )",
    )


@pytest.mark.parametrize("nest", [complements, places, centre_embedding])
def test_a_sentence_of_3000_words_has_its_one_reading(slog, nest):
    text, meaning = nest(1000)
    assert len(text.split()) >= 3000
    assert readings(slog, text) == [slog.meaning(meaning)]


@pytest.mark.parametrize("nest", [complements, places])
def test_a_meaning_nested_400_deep_is_said(slog, nest):
    text, meaning = nest(400)
    assert slog.say(meaning).text == text


def test_the_first_of_countless_wordings_comes_without_the_others(slog):
    _, meaning = centre_embedding(200)
    first = next(iter(slog.generate(meaning)))
    assert slog.meaning(meaning) in readings(slog, first.text)
