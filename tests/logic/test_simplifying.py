"""Simplifying, and the formulas of Z3 and SymPy expressions. Z3 is the judge of what is equivalent."""

import pytest
import sympy
import z3
from hypothesis import given, settings

import revgram
from logic.strategies import formulas
from revgram._command.main import main
from revgram_plugins.logic import formulas as f

SORT = z3.IntSort()
SIGNS = {"=": "eq", "<": "lt", "≤": "le", ">": "gt", "≥": "ge", "+": "add", "-": "sub", "*": "mul"}


def in_z3(part, names=()):
    """A formula over the integers. Counting is spelt out with witnesses."""
    if isinstance(part, str):
        return z3.IntVal(part) if part.lstrip("-").isdigit() else z3.Int(part)
    if f.level_of(part) is not None:
        return names[f.level_of(part)]
    head, args = part.functor, part.args
    if head in (f.PREDICATE, f.FUNCTION):
        terms = [in_z3(arg, names) for arg in args[1:]]
        if args[0] in SIGNS and len(terms) == 2:
            return getattr(terms[0], f"__{SIGNS[args[0]]}__")(terms[1])
        result = z3.BoolSort() if head is f.PREDICATE else SORT
        return z3.Function(args[0], *[SORT] * len(terms), result)(*terms)

    def at_least(number):
        witnesses = [z3.Int(f"w{len(names)}_{place}") for place in range(number)]
        facts = [in_z3(args[-1], (*names, witness)) for witness in witnesses]
        return z3.Exists(witnesses, z3.And(*facts, z3.Distinct(witnesses))) if number else z3.BoolVal(True)

    if head is f.ALL:
        variable = z3.Int(f"w{len(names)}_0")
        return z3.ForAll(variable, in_z3(args[1], (*names, variable)))
    if head is f.SOME or head in f.COUNTING:
        number = 1 if head is f.SOME else int(args[1])
        lower = [] if head is f.AT_MOST else [at_least(number)]
        return z3.And(lower + ([z3.Not(at_least(number + 1))] if head in (f.AT_MOST, f.EXACTLY) else []))
    members = [in_z3(arg, names) for arg in args]
    if head is f.AT_MOST_ONE:
        return z3.AtMost(*members, 1)
    build = {f.NOT: z3.Not, f.AND: z3.And, f.OR: z3.Or, f.XOR: z3.Xor, f.IF: z3.Implies}
    return build.get(head, lambda a, b: a == b)(*members)


def verdict(one, other):
    solver = z3.Solver()
    solver.set(rlimit=200_000)
    solver.add(in_z3(one.term) != in_z3(other.term))
    return solver.check()


@pytest.mark.parametrize(
    ("formula", "simpler"),
    [
        ("∀x (¬Employee(x) ∨ Insured(x))", "∀x (Employee(x) → Insured(x))"),
        ("¬∃z (¬Large(z) ∧ ¬∃w FrontOf(w, z))", "∀z (Large(z) ∨ ∃w FrontOf(w, z))"),
        ("¬(A ∧ B) ∨ C", "A ∧ B → C"),
        ("A → (B → ¬¬C)", "A ∧ B → C"),
        ("¬B → ¬A", "A → B"),
        ("¬A ↔ ¬B", "A ↔ B"),
        ("¬(age(ann) < 18)", "age(ann) ≥ 18"),
        ("8 ≤ age(ann) ≤ 64", "age(ann) ≥ 8 ∧ age(ann) ≤ 64"),
        ("¬∃≤2 x Dog(x)", "∃≥3 x Dog(x)"),
        ("∃x (Owns(ann, x) ∧ Dog(x))", "∃x (Dog(x) ∧ Owns(ann, x))"),
        ("∀x ∀y (Cat(x) ∧ Eats(x, y) → Fat(x))", "∀x (Cat(x) ∧ ∃y Eats(x, y) → Fat(x))"),
    ],
)
def test_a_formula_is_rewritten_to_an_equivalent_one(logic, formula, simpler):
    assert logic.simplify(formula) == logic.meaning(simpler)
    assert verdict(logic.meaning(formula), logic.meaning(simpler)) == z3.unsat


def test_z3_finds_no_case_in_which_simplifying_changes_the_truth(logic):
    verdicts = []

    @settings(max_examples=120, database=None)
    @given(formulas(3))
    def check(formula):
        simpler = logic.simplify(formula)
        assert logic.meaning(str(simpler)) == simpler
        verdicts.append(verdict(logic.meaning(formula), simpler))
        assert verdicts[-1] != z3.sat

    check()
    assert verdicts.count(z3.unsat) > 0.85 * len(verdicts)
    assert verdict(logic.meaning("A → B"), logic.meaning("B → A")) == z3.sat


def test_the_command_reports_the_formula_that_it_said(capsys):
    assert main(["say", "logic", "∀x (¬Employee(x) ∨ Insured(x))", "--simplify"]) == 0
    printed = capsys.readouterr()
    assert printed.out == "Every employee is insured.\n"
    assert "∀x (Employee(x) → Insured(x))" in printed.err


def test_another_notation_cannot_be_simplified():
    with pytest.raises(revgram.OptionError, match="cannot be simplified"):
        revgram.load("scan").simplify("I_JUMP")


def test_z3_expressions_are_meanings(logic):
    person = z3.DeclareSort("Person")
    p, (a, b), (rain, wet) = z3.Const("p", person), z3.Ints("a b"), z3.Bools("Rain Wet")
    age, votes = z3.Function("age", person, SORT), z3.Function("Votes", person, z3.BoolSort())
    for expression, formula in [
        (z3.ForAll(p, z3.Implies(age(p) >= 18, votes(p))), "∀x (Person(x) ∧ age(x) ≥ 18 → Votes(x))"),
        (z3.Or(a - 2 * b < -3, rain == wet), "a - 2 * b < -3 ∨ (Rain ↔ Wet)"),
        (z3.If(rain, a, b) == z3.Int("my total"), '(Rain → a = "my total") ∧ (¬Rain → b = "my total")'),
        (z3.Distinct(a, b, a + 1), "Distinct(a, b, a + 1)"),
    ]:
        assert logic.meaning(expression) == logic.meaning(formula)
    assert logic.with_words_for(z3.Implies(rain, wet)).say(z3.Implies(rain, wet)).text.startswith("If Rain")


def test_sympy_expressions_are_meanings(logic):
    a, b, p, q = sympy.symbols("a b P Q")
    for expression, formula in [
        (sympy.Implies(p & q, a > 2), "P ∧ Q → a > 2"),
        (sympy.Eq(a - 2 * b, a / b), "a - 2 * b = a / b"),
        (sympy.Equivalent(p, ~q), "P ↔ ¬Q"),
        (sympy.Function("cost")(a) <= 0.25, "cost(a) ≤ 0.25"),
    ]:
        assert logic.meaning(expression) == logic.meaning(formula)


@pytest.mark.parametrize("value", [3, z3.Int("a") + 1, sympy.Symbol("a") + 1, z3.BitVec("a", 8) > 1])
def test_what_is_no_formula_is_refused(logic, value):
    with pytest.raises(revgram.MeaningError):
        logic.meaning(value)
