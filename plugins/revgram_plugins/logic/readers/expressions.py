"""The formulas of Z3 and SymPy expressions. Neither library is imported unless the caller has done so."""

from __future__ import annotations

from decimal import Decimal
from importlib import import_module
from itertools import pairwise
from typing import Any, Final

from revgram import MeaningError
from revgram.plugin import Source
from revgram_plugins.logic.readers import smtlib
from revgram_plugins.logic.readers import writing as w
from revgram_plugins.meanings import Call, run

_INFIX: Final = {
    "Equality": "=",
    "Unequality": "≠",
    "StrictLessThan": "<",
    "LessThan": "≤",
    "StrictGreaterThan": ">",
    "GreaterThan": "≥",
    "Xor": "⊕",
}
_FUNCTIONS: Final = {"Abs": "absoluteValue", "Mod": "remainder", "Max": "maximum", "Min": "minimum"}


def formula_text(value: Any) -> str:
    """The expression in the notation of formulas; raises `MeaningError`."""
    libraries = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    if "z3" in libraries:
        return _z3(value)
    if "sympy" in libraries and (
        value.is_Boolean or value.is_Relational or value.is_Symbol or value.is_Function
    ):
        return run(_sympy(value))
    raise MeaningError(
        f"expected a formula, its text, or a Z3 or SymPy condition, not {type(value).__name__}"
    )


def _z3(value: Any) -> str:
    z3 = import_module("z3")
    if not z3.is_bool(value):
        raise MeaningError(f"expected a Z3 expression of the sort Bool, not {type(value).__name__}")
    # A solver would print the expression as it has rewritten it.
    script = z3.Z3_benchmark_to_smtlib_string(
        value.ctx.ref(), "", "", "", "", 0, (z3.Ast * 0)(), value.as_ast()
    )
    formulas = []
    for statement in smtlib.read(Source(script)).statements:
        if statement.formula is None:
            raise MeaningError(f"the Z3 expression has no formula: {statement.reason}")
        formulas.append(statement.formula)
    return w.conjunction(formulas)


def _each(values: Any) -> Call[list[str]]:
    texts = []
    for value in values:
        texts.append((yield _sympy(value)))
    return texts


def _sympy(value: Any) -> Call[str]:
    """SymPy holds a - b as a + (-1) * b, and a / b as a * b ** -1. They are put back as they were written."""
    kind = type(value).__name__
    if kind in ("BooleanTrue", "BooleanFalse"):
        return w.TRUE if value else w.FALSE
    if value.is_Integer or value.is_Float:
        return w.literal(f"{Decimal(str(value)).normalize():f}" if value.is_Float else str(value))
    if value.is_Symbol or getattr(value, "is_NumberSymbol", False):
        return w.applied(str(value))
    if value.is_Add:
        terms = sorted(value.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        text: str = yield _sympy(terms[0])
        for term in terms[1:]:
            is_taken = term.could_extract_minus_sign()
            text = w.infix("-" if is_taken else "+", text, (yield _sympy(-term if is_taken else term)))
        return text
    if value.is_Mul or value.is_Pow or value.is_Rational:
        above, below = import_module("sympy").fraction(value)
        if below != 1:
            return w.infix("/", *(yield _each([above, below])))
        if value.is_Mul and value.args[0] == -1:
            return f"(-({(yield _sympy(-value))}))"
    if kind == "AppliedPredicate":
        return w.applied(value.function.name, *(yield _each(value.arguments)))
    args = yield _each(value.args)
    match kind, args:
        case "Mul", _:
            return w.infix("*", *args)
        case "Pow", [base, _] if value.exp == 2:
            return w.applied("square", base)
        case "Pow", _:
            return w.applied("power", *args)
        case "Not", [formula]:
            return w.negation(formula)
        case "And" | "Or", _:
            return w.conjunction(args) if kind == "And" else w.disjunction(args)
        case "Implies", [first, second]:
            return w.conditional(first, second)
        case "Equivalent", _:
            return w.conjunction(w.biconditional(*pair) for pair in pairwise(args))
        case "ITE", [test, yes, no]:
            return w.conjunction([w.conditional(test, yes), w.conditional(w.negation(test), no)])
    if kind in _INFIX:
        return w.infix(_INFIX[kind], *args)
    if kind in _FUNCTIONS or (value.is_Function and kind != "Piecewise"):
        return w.applied(_FUNCTIONS.get(kind, kind), *args)
    raise MeaningError(f"SymPy's {kind} has no first-order form here")
