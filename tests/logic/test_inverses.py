"""Whatever a sentence is read as, generation from that formula must find the sentence again."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram.plugin import Compound, features

WORDS = "Dog(tom) ∧ Cat(ann) ∧ Big(tom) ∧ Barks(tom) ∧ Likes(tom, ann) ∧ MemberOf(tom, father(ann)) ∧ P"
WORDS += " ∧ Gives(tom, tom, tom) ∧ Relates(tom, tom, tom)"
WORDS += " ∧ Student(bob) ∧ HasChild(tom, ann) ∧ CanVote(bob) ∧ age(tom) > 1"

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
    + ["for every x, S", "there is some cat x such that S", "the relation Relates holds between T, T, and T"],
    "VP": ["barks", "is C", "is C"]
    + ["likes O"] * 4
    + ["does not BASE", "VP and VP", "VP or VP", "neither VP nor VP", "gives NP to NP"]
    + ["has D child", "has O as a child", "has only children that bark", "cannot vote", "has an age of 3"],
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
    "Q": ["D N"] * 4 + ["something", "everything", "nothing", "anything"],
    "D": ["a", "a", "a", "some", "every", "every", "no", "any", "not every", "at least one", "exactly one"],
    "N": ["dog", "cat", "big dog", "big thing", "student"],
    "R": ["that VP", "that VP", "that NP likes", "that NP is not a member of", "R and R", "whose age VP"],
    "T": [
        "Tom",
        "Ann",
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
    words = chance.choice(options if depth < 5 else options[:1]).replace(",", " ,")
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


@pytest.mark.parametrize(
    ("examples", "longest"), [(25, 12), pytest.param(80, 22, marks=pytest.mark.slow)], ids=["short", "long"]
)
def test_the_sources_of_a_reading_include_the_form_that_it_was_read_from(engine, examples, longest):
    kind, checked = engine._setup.language.grammar.kind, []

    @settings(max_examples=examples, database=None)
    @given(st.randoms(use_true_random=True))
    def check(chance):
        texts = (text for text in iter(lambda: sketch("S", chance), None) if len(text.split()) <= longest)
        text, readings = next((text, found) for text in texts if (found := list(engine.parse(text))))
        reading = chance.choice(readings)
        form = features(reading.tree.category)["sem"]
        assert any(covers(one, form) for one in kind.sources(reading.meaning.term)), (
            text,
            str(reading.meaning),
        )
        checked.append(text)

    check()
    assert len(set(checked)) > examples / 2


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
