"""Formulas in English."""

import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("∀x (Reptile(x) → ¬HasFur(x))", "No reptile has fur."),
        ("∃x (Dog(x) ∧ ¬Barks(x))", "Some dog does not bark."),
        ("¬∀x (Bird(x) → CanFly(x))", "Not every bird is able to fly."),
        ("¬∃x (Dog(x) ∧ Owns(ann, x))", "Ann does not own any dog."),
        ("∀x (Dog(x) ∧ Owns(ann, x) → Happy(x))", "Every dog that Ann owns is happy."),
        ("∀x (Dog(x) → ∃y (Cat(y) ∧ Likes(x, y)))", "Every dog likes at least one cat."),
        ("∃y (Cat(y) ∧ ∀x (Dog(x) → Likes(x, y)))", "There is a cat that every dog likes."),
        ("Writer(ann) ∧ Teacher(ann) ∧ Poet(ann)", "Ann is a writer, a teacher, and a poet."),
        ("Writer(ann) ∧ In(ann, paris)", "Ann is a writer and is in Paris."),
        (
            "BuiltBy(a380, airbus) ⊕ BuiltBy(a380, boeing)",
            "A380 is built by either Airbus or Boeing but not both.",
        ),
        ("∀x (Happy(x) ↔ Sleeps(x))", "Something is happy if and only if it sleeps."),
        (
            "∀x ∀y (Farmer(x) ∧ Horse(y) ∧ Owns(x, y) → Feeds(x, y))",
            "Every farmer that owns a horse feeds that horse.",
        ),
        ("∀x ∀y (Likes(x, y) → Likes(y, x))", "For every x and every y, if x likes y, then y likes x."),
        ("∀x (x = x)", "Everything is the same as itself."),
    ],
)
def test_a_formula_is_said_as_a_person_would(said, formula, text):
    assert said(formula) == text


@pytest.mark.parametrize("atoms", [("A", "B", "C"), ("Big(tom)", "Red(tom)", "Barks(tom)")])
def test_each_scope_gets_a_sentence_of_its_own(said, atoms):
    shapes = ["¬({0} ∧ {1})", "¬{0} ∧ {1}", "({0} ∧ {1}) ∨ {2}", "{0} ∧ ({1} ∨ {2})"]
    texts = {said(shape.format(*atoms)) for shape in shapes}
    assert len(texts) == 4
    assert not any("(" in text for text in texts)


def test_an_indefinite_is_not_taken_for_a_universal_unless_it_is_resumed(said):
    assert not said("∀x (Dog(x) → (Barks(x) ↔ P))").startswith(("A dog", "Some dog"))
    assert said("∀x (Dog(x) → (Barks(x) ↔ Happy(x)))") == "A dog barks if and only if it is happy."


def test_a_pronoun_is_used_only_where_nothing_else_could_be_meant(said):
    assert " it " in said("∃x (Barks(x) → Happy(x))")
    assert " it " not in said("∃x (Likes(x, ann) → Happy(x))")


def test_what_no_sentence_can_say_becomes_a_list(said):
    assert said("(A → B) ∧ (C → D) ∧ ((E ↔ F) ∨ (A ↔ C))").splitlines() == [
        "All of the following are true:",
        "  - if A is true, then B is true",
        "  - if C is true, then D is true",
        "  - at least one of the following is true:",
        "    - E is true if and only if F is true",
        "    - A is true if and only if C is true",
    ]


def test_a_list_is_read_by_its_indentation(logic):
    engine = logic.with_words_for("A ∧ B ∧ C ∧ D")
    text = "All of the following are true:\n* A is true.\n* None of the following is true:\n\t* B is true\n"
    (inside,) = engine.parse(text + "\t* C is true\n\t* D is true")
    (outside,) = engine.parse(text + "\t* C is true\n* D is true")
    assert (str(inside.meaning), str(outside.meaning)) == ("A ∧ ¬(B ∨ C ∨ D)", "A ∧ ¬(B ∨ C) ∧ D")


def test_variables_may_have_other_names(logic):
    engine = logic.with_words_for("Likes(a, b)")
    (reading,) = engine.parse("For every z and every x2, x2 likes z.")
    assert reading.meaning == engine.meaning("∀x ∀y Likes(y, x)")


def test_a_symbol_with_no_word_is_named(logic):
    with pytest.raises(revgram.NoWording, match="no words for Wet"):
        logic.with_words_for("Dog(rex)").say("∀x (Dog(x) → Wet(x))")


def test_clarifying_gives_each_reading_a_sentence_with_no_other(logic):
    engine = logic.with_words_for("Dog(a) ∧ Cat(a) ∧ Likes(a, a)")
    assert {choice.text for choice in engine.clarify("Every dog likes a cat.").choices} == {
        "Every dog likes at least one cat.",
        "There is a cat that every dog likes.",
    }


UNARY = ["Dog", "Cat", "Big", "Barks", "HasFur", "Water", "Slept", "CanFly", "BigDog", "NotBig", "It", "Case"]
BINARY = ["Likes", "MemberOf", "In", "Visited", "Dog", "Holds"]


@cache
def formulas(depth, bound=0):
    names = st.sampled_from([f"v{level}" for level in range(bound)] * 3 + ["tom", "ann", "dog"])
    term = st.one_of(names, names, names, names.map("father({})".format))
    atom = st.one_of(
        st.builds("{}({})".format, st.sampled_from(UNARY), term),
        st.builds("{}({}, {})".format, st.sampled_from(BINARY), term, term),
        st.builds("{}({}, {}, {})".format, st.sampled_from(["Gives", "Between"]), term, term, term),
        st.builds("{} = {}".format, term, term),
        st.sampled_from(["P", "Q"]),
    )
    if not depth:
        return atom
    part, body = formulas(depth - 1, bound), formulas(depth - 1, bound + 1)
    noun, variable = st.sampled_from(UNARY), f"v{bound}"
    return st.one_of(
        st.builds("({} {} {})".format, part, st.sampled_from("∧∨→↔⊕"), part),
        st.builds(f"{{}}{variable} {{}}".format, st.sampled_from("∀∃"), body),
        st.builds(f"∀{variable} ({{}}({variable}) → {{}})".format, noun, body),
        st.builds(f"∃{variable} ({{}}({variable}) ∧ {{}})".format, noun, body),
        part.map("¬{}".format),
        atom,
    )


@settings(max_examples=200)
@given(formulas(5))
def test_any_closed_formula_is_said_and_read_back(logic, said, formula):
    said(formula)
    assert logic.meaning(str(logic.meaning(formula))) == logic.meaning(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "¬" * 400 + "P",
        "(P → " * 200 + "(" * 200 + "Q" + " ↔ P)" * 200 + ")" * 200,
        "(P ∧ (Q ∨ " * 200 + "P" + "))" * 200,
        "".join(f"∀v{n} ∃w{n} " for n in range(200)) + "Likes(v0, w199)",
        "Big(" + "father(" * 400 + "tom" + ")" * 401,
        " ∧ ".join(f"Likes(tom, c{n % 7}) ∧ Big(c{n % 3})" for n in range(100)),
        " ∧ ".join(["Dog(tom)", "Cat(tom)"] * 20),
    ],
    ids=["negations", "arrows", "runs", "quantifiers", "functions", "long", "nouns"],
)
def test_a_very_large_formula_is_said(said, formula):
    said(formula)


def test_folio_formulas_are_said_and_most_without_variables_or_brackets(said, data):
    rows = (data / "folio" / "formulas.tsv").read_text(encoding="utf-8").splitlines()[::6]
    texts = [said(row.split("\t")[0]) for row in rows]
    assert sum(not re.search(r"\b[xyz]\b|[(\n]", text) for text in texts) >= 0.85 * len(texts)
