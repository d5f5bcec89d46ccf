"""Formulas in English."""

import re

import pytest
from hypothesis import given, settings

import revgram
from logic.strategies import formulas


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("∀x (Reptile(x) → ¬HasFur(x))", "No reptile has fur."),
        ("∃x (Dog(x) ∧ ¬Barks(x))", "Some dog does not bark."),
        ("¬∀x (Bird(x) → CanFly(x))", "Not every bird can fly."),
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
            "Every farmer who owns a horse feeds it.",
        ),
        (
            "∀x ∀y (Likes(x, y) → Likes(y, x))",
            "If one thing likes a second thing, then the second thing likes the first thing.",
        ),
        ("∀x (x = x)", "Everything is the same as itself."),
        # Numbers
        ("∀x (Person(x) ∧ age(x) >= 18 → CanVote(x))", "Every person whose age is at least 18 can vote."),
        ("∀x (Car(x) → ∃=4 y (Wheel(y) ∧ Has(x, y)))", "Every car has exactly four wheels."),
        ("∃≥25 x (Student(x) ∧ Sleeps(x))", "At least 25 students sleep."),
        ("total(order) = price(order) * 1.20", "Order's total is equal to Order's price times 1.20."),
        # Attributes, roles, places and persons
        ("Salary(ann, 5000)", "Ann's salary is 5000."),
        ("∀x (∃y hasIngredient(y, x) → Food(x))", "Everything that is an ingredient of something is food."),
        ("∀x (Pizza(x) → ∃y hasTopping(x, y))", "Every pizza has at least one topping."),
        ("LeftOf(a, f) ∧ FrontOf(w, f)", "A is left of F and W is in front of F."),
        ("Man(socrates) → Mortal(socrates)", "If Socrates is a man, then Socrates is mortal."),
        ("∀x (Student(x) ∨ Teacher(x) → Reads(x))", "Everyone who is a student or a teacher reads."),
        ("∀x ∀y (Mountain(x) ∧ Hill(y) → Taller(x, y))", "Every mountain is taller than every hill."),
        (
            "∀x ∀y (Adult(x) ∧ Infant(y) → fare(y) ≤ fare(x))",
            "For every adult, every infant's fare is at most that adult's fare.",
        ),
        # What a "not" covers
        ("∀x (¬Employee(x) ∨ Insured(x))", "Everything either is not an employee or is insured."),
        (
            "¬∃z (¬Large(z) ∧ ¬∃w FrontOf(w, z))",
            "There is nothing that is not large such that there is nothing that is in front of it.",
        ),
        ("Implies(And(A, B), C)", "If A is true and B is true, then C is true."),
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
    assert said("∃x (Likes(x, paris) → Happy(x))").endswith("then that thing is happy.")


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


def test_a_person_is_never_it_and_a_thing_is_never_who(logic):
    for formula in ("Man(socrates) → Mortal(socrates)", "∀x (Man(x) → Mortal(x))"):
        wordings = [one.text for one in logic.with_words_for(formula).generate(formula, max_length=10)]
        assert len(wordings) > 1
        assert not [text for text in wordings if re.search(r"(Socrates|one) .*\bit is|thing who", text)]


@settings(max_examples=40)
@given(formulas(4))
def test_any_closed_formula_is_said_and_read_back(logic, said, formula):
    said(formula)
    assert logic.meaning(str(logic.meaning(formula))) == logic.meaning(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "¬" * 400 + "P",
        "(P → " * 200 + "(" * 200 + "Q" + " ↔ P)" * 200 + ")" * 200,
        "(P ∧ (Q ∨ " * 200 + "P" + "))" * 200,
        "".join(f"∀v{n} ∃w{n} " for n in range(100)) + "Likes(v0, w99)",
        "Big(" + "father(" * 400 + "tom" + ")" * 401,
        " ∧ ".join(f"Likes(tom, c{n % 7}) ∧ Big(c{n % 3})" for n in range(100)),
        " ∧ ".join(["Dog(tom)", "Cat(tom)"] * 20),
    ],
    ids=["negations", "arrows", "runs", "quantifiers", "functions", "long", "nouns"],
)
def test_a_very_large_formula_is_said(said, formula):
    said(formula)


@pytest.mark.slow
def test_folio_formulas_are_said_and_most_without_variables_or_brackets(said, data):
    rows = (data / "folio" / "formulas.tsv").read_text(encoding="utf-8").splitlines()[::6]
    texts = [said(row.split("\t")[0]) for row in rows]
    assert sum(not re.search(r"\b[xyz]\b|[(\n]", text) for text in texts) >= 0.85 * len(texts)


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("Live(ann, unitedkingdom)", "Ann lives in United Kingdom."),
        ("Talk(richardson, ann)", "Richardson talks to Ann."),
        ("Locate(paris, france)", "Paris is located in France."),
        ("PhDStudent(ann)", "Ann is a PhD student."),
        ("FewerMedalsThan(ann, tom)", "Ann has fewer medals than Tom."),
        ("∀x (Cola(x) → Drink(x, x))", "Every cola drinks itself."),
        (
            "∀x (Dog(x) → ¬Cat(x) ∧ ¬Bird(x))",
            "If something is a dog, then it is not a cat and is not a bird.",
        ),
    ],
)
def test_a_formula_is_not_said_in_words_that_mislead(said, formula, text):
    assert said(formula) == text
