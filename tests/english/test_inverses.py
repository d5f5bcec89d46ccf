"""Promise 2 on `english`: a sentence is a wording of just the meanings that are its readings."""

from functools import cache
from itertools import islice
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import revgram
from revgram._command.suites import _generates
from revgram.plugin import Compound, features, write_term
from revgram_plugins.english.kind import english_kind

# A sketch of technical English that knows nothing of the grammar.
# The first choice of each row ends a recursion.
SKETCH = {
    "SENTENCE": ["S", "if S, S", "S unless S", "PP, S", "S, and S", "VP", "note: S", "when required, S"],
    "S": [
        "NP AUX VP",
        "NP AUX be PASSIVE",
        "there AUX be a N PP",
        "NP AUX VP and AUX VP",
        "it is important to VP",
    ],
    "AUX": ["must", "shall not", "may not", "can", "will always", "should only"],
    "VP": [
        *(
            "V NP",
            "V NP PP",
            "V and V NP",
            "V NP and V NP",
            "send NP to NP",
            "allow NP to VP",
            "ensure that S",
        ),
        *(
            "V NP by ING NP",
            "be able to VP",
            "notify NP of NP",
            "V NP in order to VP",
            "V NP, ING NP",
            "be ADJ",
        ),
    ],
    "PASSIVE": ["DONE", "DONE by NP", "DONE PP", "DONE and DONE", "automatically DONE as required"],
    "NP": [
        *("the N", "a N", "every N", "NS", "all NS", "no N", "any N", "two NS", "the N's N", "the NS and NS"),
        *("the N PP", "NP or NP", "the N that AUX VP", "NS such as NP", "the N (API)", "the N of NP", "`id`"),
        *("each N DONE by NP", "NS, NS and/or NS", "the N that NP AUX V"),
    ],
    "PP": ["in NP", "for NP", "with NP", "within 5 seconds", "from NP"],
    "N": ["server", "file", "user", "ADJ N", "log N", "DONE N", "backup server", "error handling report"],
    "NS": ["records", "messages", "ADJ NS", "user NS"],
    "ADJ": ["valid", "new", "very large", "secure"],
    "V": ["delete", "validate", "store"],
    "ING": ["deleting", "validating"],
    "DONE": ["deleted", "encrypted"],
}


@st.composite
def sentences(draw, depth):
    def expanded(word, depth):
        name = word.rstrip(",'s:") if word.isupper() or "'s" in word else word
        if name not in SKETCH:
            return word
        rows = SKETCH[name]
        row = draw(st.sampled_from(rows)) if depth > 0 else rows[0]
        return " ".join(expanded(one, depth - 1) for one in row.split()) + word.removeprefix(name)

    text = f" {expanded('SENTENCE', depth)}.".replace(" a error", " an error").replace(" a encr", " an encr")
    return text[1].upper() + text[2:]


@cache
def covers(source, form):
    if not isinstance(source, Compound):
        return source == form
    if source.functor.kind == "choice":
        return any(covers(one, form) for one in source.args)
    return (
        isinstance(form, Compound)
        and source.functor is form.functor
        and len(source.args) == len(form.args)
        and all(map(covers, source.args, form.args))
    )


def check_sources(english, text):
    """The rules are reversible by construction, so it is the clauses that could lose a form."""
    assume(len(text.split()) <= 30)
    readings = list(islice(english.parse(text), 2))
    assume(readings)
    for reading in readings:
        form, sources = features(reading.tree.category)["sem"], kind_of(english).sources(reading.meaning.term)
        assert any(covers(source, form) for source in sources), write_term(form)
    covers.cache_clear()


@cache
def kind_of(english):
    return english_kind(english.grammar)


@settings(max_examples=50)
@given(text=sentences(4))
def test_the_form_of_a_sentence_is_among_the_sources_of_its_readings(english, text):
    check_sources(english, text)


@pytest.mark.slow
@settings(max_examples=2000)
@given(text=sentences(3) | sentences(5))
def test_the_same_holds_for_thousands_of_sentences_and_for_long_ones(english, text):
    check_sources(english, text)


@settings(max_examples=12)
@given(text=sentences(3))
def test_a_sentence_is_generated_from_its_reading_and_other_wordings_are_read_back(english, text):
    reading = next(iter(english.parse(text)), None)
    assume(reading and len(reading.tokens) <= 14)
    assert _generates(english._setup, reading.meaning, reading.tokens)
    for wording in islice(english.generate(reading.meaning), 3):
        assert any(other.meaning == reading.meaning for other in english.parse(wording.text)), wording.text


def test_the_meanings_that_version_1_printed_are_still_readings_of_their_sentences(english):
    engine = english.with_words(Path(english.grammar.file).with_name("english") / "sample.csv")
    rows = Path(__file__).with_name("version_1_meanings.tsv").read_text(encoding="utf-8").splitlines()
    lost = []
    for text, *printed in (row.split("\t") for row in rows):
        readings = {reading.meaning for reading in engine.parse(text)}
        lost += [(text, meaning) for meaning in printed if engine.meaning(meaning) not in readings]
    assert len(rows) > 200
    assert lost == []


@pytest.mark.slow
def test_the_meanings_that_version_1_printed_each_have_a_clear_wording(english):
    engine = english.with_words(Path(english.grammar.file).with_name("english") / "sample.csv")
    rows = Path(__file__).with_name("version_1_meanings.tsv").read_text(encoding="utf-8").splitlines()
    for printed in (printed for row in rows for printed in row.split("\t")[1:]):
        text = engine.say(printed).text
        assert [reading.meaning for reading in engine.parse(text)] == [engine.meaning(printed)], text


def test_a_version_1_grammar_with_its_own_rules_still_gets_the_meanings_of_english():
    engine = revgram.loads(
        "% kind english\n"
        'Root[sem=statement(clause(name(Ann), fin(past, no, v(leave, none, none, none))))] -> "Ann stayed"'
    )
    assert [str(reading.meaning) for reading in engine.parse("Ann stayed")] == ["not(leave(Ann, tense=past))"]
    assert engine.say("not(leave(Ann, tense=past))").text == "Ann stayed"


@pytest.mark.parametrize("noun", ["test(kind=self)", "plane(of_kind(act(of=fly)))", "manual(kind=user)"])
def test_a_hyphen_is_written_only_where_it_is_read_back(english, meanings, noun):
    meaning = english.meaning(f"fail(the({noun}), tense=past)")
    wordings = [wording.text for wording in islice(english.generate(meaning), 6)]
    assert wordings
    assert [text for text in wordings if meaning not in meanings(text)] == []
