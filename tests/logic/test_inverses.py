"""Whatever a sentence is read as, generation from that formula must find the sentence again."""

import re
from functools import cache
from itertools import islice

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import revgram
from revgram._command.suites import _generates
from revgram._deduction.collector import without_collector
from revgram.plugin import Compound, features

WORDS = "Dog(tom) ∧ Cat(ann) ∧ Big(tom) ∧ Barks(tom) ∧ Likes(tom, ann) ∧ MemberOf(tom, father(ann)) ∧ P"
WORDS += " ∧ Gives(tom, tom, tom) ∧ Relates(tom, tom, tom)"
WORDS += " ∧ Student(bob) ∧ HasChild(tom, ann) ∧ CanVote(bob) ∧ age(tom) > 1"
WORDS += " ∧ Water(tom) ∧ Visited(tom, ann) ∧ Between(tom, tom, tom)"

# Written apart from the grammar, and rich in quantifiers and pronouns. Capitals are categories.
SKETCH = {
    "S": ["NP VP"] * 9
    + ["if S, then S"] * 3
    + ["S and S", "S, and S", "S or S", "S, S or S", "either S or S but not both", "S if and only if S"]
    + [
        "it is not the case that S",
        "there is NP",
        "there is NP such that S",
        "for NP, S",
        "(S)",
        "P is false",
        "if one dog likes a second dog, then the second dog VP",
    ]
    + ["for every x, S", "there is some cat x such that S", "the relation Relates holds between T, T, and T"]
    + ["PL bark", "PL do not like O", "PL are big", "there are exactly two dogs", "if S, S", "T's age is T"]
    + ["both S and S", "either S, or S", "neither S nor S", "S, S, and S", "S, if and only if S"],
    "VP": ["barks", "is C", "is C"]
    + ["likes O"] * 4
    + ["does not BASE", "VP and VP", "VP or VP", "neither VP nor VP", "gives NP to NP"]
    + ["has D child", "has O as a child", "has only children that bark", "cannot vote", "has an age of 3"]
    + ["visited O", "didn't visit O", "isn't C", "is between T and T", "can vote", "VP, VP, or VP", "is T"]
    + ["both VP and VP", "either VP or VP but not both", "likes PL"],
    "PL": ["all dogs", "some students who bark", "no cats", "at most 12 big dogs", "not all things"],
    "BASE": ["bark", "like O", "like O", "BASE and BASE"],
    "C": [
        "big",
        "a dog",
        "a big cat",
        "a member of O",
        "not C",
        "a child of O",
        "at least T",
        "C and C",
        "either both C and C or neither",
    ],
    "O": ["NP"] * 7 + ["itself", "O and O", "neither O nor O"],
    "NP": ["T"] * 4 + ["Q"] * 4 + ["Q R"] * 2,
    "Q": ["D N"] * 4
    + ["something", "everything", "nothing", "anything"]
    + ["everyone", "somebody", "no one", "all water", "not all water", "some water", "each member of T"],
    "D": ["a", "a", "a", "some", "every", "every", "no", "any", "not every", "at least one", "exactly one"],
    "N": ["dog", "cat", "big dog", "big thing", "student"],
    "R": [
        "that VP",
        "that VP",
        "that NP likes",
        "that NP is not a member of",
        "R and R",
        "whose age VP",
        "who VP",
        "which VP",
        "whom NP likes",
    ],
    "T": [
        "Tom",
        "Ann",
        "Bob",
        "Bob's father",
        "it",
        "it",
        "it",
        "that dog",
        "that thing",
        "the father of T",
        "x",
        "its age",
        "T plus 2",
        "that child",
    ],
}


def sketch(category, chance, depth=0):
    options = SKETCH[category]
    words = chance.choice(options if depth < 5 else options[:1]).replace(",", " ,").replace("T's", "T 's")
    words = words.replace("(", "( ").replace(")", " )").split()
    return " ".join(sketch(word, chance, depth + 1) if word in SKETCH else word for word in words)


@cache
def covers(packed, form):
    """Whether a form is one of those that a term with choices stands for."""
    if not isinstance(packed, Compound):
        return packed == form
    if packed.functor.kind == "choice":
        return any(covers(one, form) for one in packed.args)
    same_head = isinstance(form, Compound) and packed.functor is form.functor
    return same_head and all(map(covers, packed.args, form.args))


@pytest.fixture(scope="module")
def engine():
    return revgram.load("logic").with_words_for(WORDS)


QUANTIFIER = re.compile(
    r"\b(?:an?|all|each|no|one|only|most|exactly|(?:some|every|any|no)(?:thing|one|body)?)\b"
)


def sampled(engine, chance, lengths, quantifiers, seen=()):
    """A new sentence with one of its readings. The work on a reading grows steeply with its quantifiers."""
    while True:
        text = sketch("S", chance)
        fits = len(text.split()) in lengths and len(QUANTIFIER.findall(text)) <= quantifiers
        if fits and text not in seen and (readings := list(islice(engine.parse(text), 8))):
            return text, chance.choice(readings)


@pytest.mark.parametrize(
    ("sentences", "lengths", "quantifiers"),
    [
        pytest.param(25, range(13), 3, id="a few"),
        pytest.param(1500, range(4, 15), 1, id="one quantifier", marks=pytest.mark.slow),
        pytest.param(300, range(5, 15), 2, id="two quantifiers", marks=pytest.mark.slow),
        pytest.param(170, range(15, 31), 2, id="long", marks=pytest.mark.slow),
        pytest.param(30, range(10, 23), 4, id="many quantifiers", marks=pytest.mark.slow),
    ],
)
def test_the_sources_of_a_reading_include_the_form_that_it_was_read_from(
    engine, sentences, lengths, quantifiers
):
    """The rules are reversible by construction, so it is the clauses that could lose a form."""
    kind, checked = engine._setup.language.grammar.kind, set()

    @settings(max_examples=sentences, phases=[Phase.generate])
    @given(st.randoms(use_true_random=True))
    def check(chance):
        text, reading = sampled(engine, chance, lengths, quantifiers, checked)
        form = features(reading.tree.category)["sem"]
        sources = without_collector(lambda: kind.sources(reading.meaning.term))
        assert any(covers(one, form) for one in sources), (text, str(reading.meaning))
        covers.cache_clear()
        checked.add(text)

    check()
    assert len(checked) >= sentences


@pytest.mark.slow
@settings(max_examples=25, phases=[Phase.generate])
@given(st.randoms(use_true_random=True))
def test_a_sentence_is_generated_from_its_reading_and_other_wordings_are_read_back(engine, chance):
    text, reading = sampled(engine, chance, range(4, 13), 2)
    assert _generates(engine._setup, reading.meaning, reading.tokens), text
    for wording in islice(engine.generate(reading.meaning), 3):
        assert any(other.meaning == reading.meaning for other in engine.parse(wording.text)), wording.text


@pytest.mark.parametrize(
    "text",
    [
        "Every dog does not bark.",
        "Some dog likes every cat.",
        "If a dog barks, then it is big.",
        "Tom likes a dog, and it barks.",
        "Tom is a dog and big or a cat.",
        "For every x, x barks.",
    ],
)
def test_each_reading_generates_the_sentence_and_only_wordings_that_parse_back(engine, text):
    readings = [reading.meaning for reading in engine.parse(text)]
    assert readings
    for meaning in readings:
        wordings = [one.text for one in engine.generate(meaning, max_length=len(text.split()) + 2)]
        assert text in wordings
        for wording in wordings[:: 1 + len(wordings) // 40]:
            assert meaning in {reading.meaning for reading in engine.parse(wording)}, wording


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("Every dog likes a cat that likes it.", "∀x (Dog(x) → ∃y (Cat(y) ∧ Likes(y, x) ∧ Likes(x, y)))"),
        ("Some dog likes every member of it.", "∃x (Dog(x) ∧ ∀y (MemberOf(y, x) → Likes(x, y)))"),
    ],
)
def test_a_quantifier_does_not_outscope_the_one_that_binds_its_pronoun(engine, text, formula):
    assert [reading.meaning for reading in engine.parse(text)] == [engine.meaning(formula)]
