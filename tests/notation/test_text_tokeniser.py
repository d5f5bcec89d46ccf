"""`% tokeniser text` reads what people type, and splits again what it joins."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram import Lattice
from revgram_plugins.tokenisers import TextTokeniser


def engine_for(tokens, more=""):
    """Its sentences are all the rows of these tokens."""
    words = " | ".join('!"' + token.replace("\\", "\\\\").replace('"', '\\"') + '"' for token in tokens)
    return revgram.loads(f"% tokeniser text\nS -> W | S W\nW -> {words}\n{more}")


def paths(split):
    if not isinstance(split, Lattice):
        return {tuple(split)}
    found = {0: {()}}
    for arc in split.arcs:
        found.setdefault(arc.end, set()).update((*path, arc.word) for path in found[arc.start])
    return found[max(found)]


@pytest.mark.parametrize(
    ("tokens", "text"),
    [
        ("turn off the light .", "Turn off the light."),
        ("éteins l' éclairage , s' il te plaît !", "Éteins l'éclairage, s'il te plaît!"),
        ("allume -la jusqu' à 10 : 30", "Allume-la jusqu'à 10:30"),
        ("do n't touch Ann 's lamp ( or mine ) .", "Don't touch Ann's lamp (or mine)."),
        ("the dogs' ears are 5 % wet", "The dogs' ears are 5% wet"),
        ('say " hello " . then stop .', 'Say "hello". Then stop.'),
        ("say „ hallo “ to ‘ it ’", "Say „hallo“ to ‘it’"),
        ("¿ está encendida ?", "¿Está encendida?"),
        ("pay $ 5 or 5 € 20", "Pay $5 or 5 € 20"),
        ("iPhone off", "iPhone off"),
        ("выключи свет .", "Выключи свет."),
        ("बत्ती बंद करो ।", "बत्ती बंद करो।"),
    ],
)
def test_tokens_are_written_as_people_write_and_read_back(tokens, text):
    engine = engine_for(dict.fromkeys(tokens.split()))
    assert TextTokeniser(engine.grammar).join(tokens.split()) == text
    assert tuple(tokens.split()) in {reading.tokens for reading in engine.parse(text)}


@pytest.mark.parametrize("stop", ["", '"."'])
@pytest.mark.parametrize(
    "typed",
    [
        "Éteins l'éclairage à 21°C.",
        "éteins l’éclairage à 21 °C",
        "ÉTEINS L'ÉCLAIRAGE À 21°C\u202f!",
        "  E\u0301teins l' e\u0301clai\u00adrage\u00a0à 21°C...\r\n",
    ],
)
def test_a_sentence_is_read_however_it_is_typed(typed, stop):
    rule = f'S[sem=off(?n)] -> "éteins" "l\'" "éclairage" "à" ?n=/[0-9]+/ "°C" {stop}'
    readings = revgram.loads(f"% tokeniser text\n{rule}").parse(typed)
    assert [str(reading.meaning) for reading in readings] == ["off(21)"]


def test_a_stop_that_tells_sentences_apart_is_not_supplied_or_changed():
    engine = revgram.loads('% tokeniser text\nS[sem=a] -> "go"\nS[sem=b] -> "go" "."\nS[sem=c] -> "go" "!"')
    assert [engine.say(meaning).text for meaning in "abc"] == ["Go", "Go.", "Go!"]
    assert not engine.parse("Go?")


def test_only_the_first_capital_is_in_doubt():
    engine = engine_for(["may", "May"])
    assert {reading.tokens for reading in engine.parse("May May may")} == {
        ("May", "May", "may"),
        ("may", "May", "may"),
    }


def test_an_unknown_word_is_reported_whole_and_without_its_neighbours():
    engine = engine_for(["l'", "lamp", ",", "."])
    assert list(engine.parse("L'ampoule, lamp-post, lamp.").unknown_words) == ["ampoule", "lamp-post"]


def test_cutting_a_text_counts_against_the_limits():
    engine = engine_for(["a", ","], "W -> /[a,]+x/").using(max_steps=20_000)
    with pytest.raises(revgram.LimitExceeded):
        engine.parse(("a," * 900 + " ") * 500)


SIGNS = [*".,;:!?()[]¿\"'“”„‘’«»$%€-–/…", "...", "?!", "°C", "e.g.", "etc."]
WORDS = [
    "a",
    "A",
    "été",
    "ıslak",
    "ßa",
    "ǆa",
    "ΐα",
    "l'",
    "L’",
    "qu'",
    "s'",
    "dogs'",
    "'s",
    "n't",
    "-la",
    "-t-il",
]
WORDS += [
    "do",
    "don't",
    "l'a",
    "New York",
    "New",
    "well-known",
    "iPhone",
    "1",
    "1.5",
    "1,5",
    "-1",
    "a1",
    "करो",
]
TOKEN = st.sampled_from(SIGNS) | st.sampled_from(WORDS) | st.text("aAé1'’.-,\"(", min_size=1, max_size=4)


@pytest.mark.slow
@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(TOKEN, max_size=6), st.lists(TOKEN, min_size=1, max_size=4), st.booleans())
def test_what_is_joined_is_split_again(tokens, others, with_patterns):
    patterns = "W -> /[0-9]+([.,][0-9]+)?/ | /[a-z]+/" * with_patterns
    fitting = ["25", "3,5", "zed"] * with_patterns
    tokens = [fitting[len(token) % 3] if fitting and token in others else token for token in tokens]
    listed = [token for token in dict.fromkeys(tokens + others) if token not in fitting]
    tokeniser = TextTokeniser(engine_for(listed, patterns).grammar)
    assert tuple(tokens) in paths(tokeniser.split(tokeniser.join(tokens)))
