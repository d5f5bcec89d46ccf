"""Reading and writing formulas."""

import pytest

import revgram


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
