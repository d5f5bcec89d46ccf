"""Reading and writing formulas."""

import pytest
from hypothesis import given, settings

import revgram
from logic.strategies import formulas


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("∀x (Dog(x) → ¬Cat(x))", "all y.(Dog(y) -> -Cat(y))"),
        ("∀x ∀y (R(x, y) ↔ x ≠ y)", "forall a b.(R(a)(b) <=> not (a == b))"),
        ("∃x, y (R(x, y) ∨ x = f(y))", "exists x.some y.(R(x,y) | (x = f(y)))"),
        ("(A ∧ B) ∧ (C ∧ D)", "A & (B ^ C) and D"),
        ("A ∨ (B ∨ C)", "(A ∨ B) ∨ C"),
        ("¬A ∧ B ∨ C ⊕ D → E ↔ F", "(((((¬A) ∧ B) ∨ C) ⊕ D) → E) ↔ F"),
        ("A → B → C", "A → (B → C)"),
        ("A -> B -> C", "(A → B) → C"),
        ("∀x P(x) ∧ Q", "(∀x P(x)) ∧ Q"),
        ("∀x (P(x) ∧ ∃x Q(x))", "∀y (P(y) ∧ ∃z Q(z))"),
        ("Near (Śląsk)", "Near(S\u0301la\u0328sk)"),
    ],
)
def test_two_spellings_of_a_formula_are_one_meaning(logic, one, other):
    assert logic.meaning(one) == logic.meaning(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [("A ∧ B", "B ∧ A"), ("A ∨ B", "A ⊕ B"), ("∀x ∃y R(x, y)", "∃y ∀x R(x, y)"), ("¬¬A", "A")],
)
def test_other_differences_count(logic, one, other):
    assert logic.meaning(one) != logic.meaning(other)


@pytest.mark.parametrize(
    "text",
    [
        "∀x (Dog(x) ∧ (Big(x) ∨ x ≠ rex) → ¬∃y Likes(y, father(x)))",
        '"is big"("x", "a \\"b\\"") ⊕ "and"',
        "(A → B) → (C ↔ D)",
        "∀x ∀y ∀z ∀v R(x, y, z, v, u)",
    ],
)
def test_a_formula_is_written_as_it_is_read(logic, text):
    assert str(logic.meaning(text)) == text


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("", 1, "expected a formula"),
        ("Dog(rex,", 9, "expected a constant or a variable"),
        ("(A ∧ B", 7, "expected a connective or ')'"),
        ("A B", 3, "expected a connective or the end"),
        ("∀ (A)", 3, "expected a variable"),
        ("Dog(x)", 5, "no quantifier binds 'x'"),
        ("∀d Dog(d) → Barks(d)", 19, "no quantifier binds 'd'"),
        ("∀p p(rex)", 4, "first-order"),
    ],
)
def test_a_fault_is_reported_with_its_place(logic, text, column, message):
    with pytest.raises(revgram.MeaningError) as caught:
        logic.meaning(text)
    assert caught.value.column == column
    assert message in caught.value.message


def test_a_formula_may_be_nested_to_any_depth(logic):
    text = "¬∀x (P(x) → " * 5000 + "Q(" + "f(" * 5000 + "a" + ")" * 10_001
    meaning = logic.meaning(text)
    assert logic.meaning(str(meaning)) == meaning


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("∀x (age(x) ≥ 18 ∧ age(x) ≤ 65)", "all x.(age(x) >= 18 & age(x) <= 65)"),
        ("a + b * c - d < e / 2", "((a + (b * c)) - d) < (e / 2)"),
        ("0 < a ≤ 9", "0 < a ∧ a ≤ 9"),
        ("∀x (x-1 < x)", "∀x (x - 1 < x)"),
        ("-a < 3", "(-a) < 3"),
        ("-a = b", "a ≠ b"),
        ("-(a < 3)", "¬(a < 3)"),
        ("∃!x P(x) ∧ ∃=4 y P(y)", "exists! x.P(x) & exists=4 y.P(y)"),
        ("∃≥3 x P(x) ∧ ∃≤2x P(x)", "exists>2 x P(x) & exists<=2 x P(x)"),
        ("∃≥1 x P(x) ∧ ∃=1 x P(x)", "∃x P(x) ∧ ∃!x P(x)"),
        ("Implies(And(A, B), Not(Or(C, Equivalent(A, B))))", "A ∧ B → ¬(C ∨ (A ↔ B))"),
        ("ForAll([x, y], Implies(R(x, y), Exists(z, x > z)))", "∀x ∀y (R(x, y) → ∃z x > z)"),
        (r"\forall x (P(x) \land \neg Q(x) \to x \leq 3)", "∀x (P(x) ∧ ¬Q(x) → x ≤ 3)"),
        ("A && B || NOT C ==> D", r"A /\ B \/ ~C → D"),
    ],
)
def test_numbers_and_the_spellings_of_other_tools(logic, one, other):
    assert logic.meaning(one) == logic.meaning(other)


@pytest.mark.parametrize(
    "text",
    [
        "∀x ∀y Implies(x, y)",
        "Exists(a, b) ∧ Equivalent(a, b) ∧ Exists(a)",
        "∀x Near(x, x-ray)",
        "V(2.10, 007)",
    ],
)
def test_names_that_look_like_the_newer_notation_stay_names(logic, text):
    assert str(logic.meaning(text)).replace('"', "") == text


@pytest.mark.parametrize(
    ("text", "message"),
    [("a + 1", "a comparison"), ("∃=x P(x)", "a whole number"), ("∃=2 x, y R(x, y)", "one variable")],
)
def test_a_fault_in_a_number_is_named(logic, text, message):
    with pytest.raises(revgram.MeaningError, match=message):
        logic.meaning(text)


@settings(max_examples=100)
@given(formulas(3))
def test_any_formula_is_read_as_it_was_written(logic, formula):
    assert logic.meaning(str(logic.meaning(formula))) == logic.meaning(formula)
