"""Builds the text of a formula from its parts, for readers of other languages.

The notation has no words for truth and falsity, so each function folds them away.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from revgram import MeaningError
from revgram_plugins.logic.formulas import NUMBER
from revgram_plugins.logic.syntax import quoted

TRUE: Final = "(∀_ (_ = _))"
FALSE: Final = "(∃_ (_ ≠ _))"

_LONGEST: Final = 1_000_000  # characters; names for shared parts let a short text stand for a vast formula


def _checked(text: str) -> str:
    if len(text) > _LONGEST:
        raise MeaningError(f"written out, the formula is longer than {_LONGEST:,} characters")
    return text


def applied(name: str, *args: str) -> str:
    """A constant, a function's value or an atom."""
    if not name:
        raise MeaningError("a name is empty")
    return _checked(f"{quoted(name)}({', '.join(args)})") if args else quoted(name)


def literal(text: str) -> str:
    """A number, or else a constant whose name is the text in quotation marks."""
    return quoted(text) if NUMBER.fullmatch(text) else string(text)


def string(text: str) -> str:
    return quoted(f'"{text}"')


def infix(sign: str, *args: str) -> str:
    return _checked(f"({f' {sign} '.join(args)})")


def negation(formula: str) -> str:
    return {TRUE: FALSE, FALSE: TRUE}.get(formula, f"¬{formula}")


def _run(sign: str, neutral: str, formulas: Iterable[str]) -> str:
    members = [formula for formula in formulas if formula != neutral]
    if negation(neutral) in members:
        return negation(neutral)
    return infix(sign, *members) if members[1:] else members[0] if members else neutral


def conjunction(formulas: Iterable[str]) -> str:
    return _run("∧", TRUE, formulas)


def disjunction(formulas: Iterable[str]) -> str:
    return _run("∨", FALSE, formulas)


def conditional(first: str, second: str) -> str:
    if {first, second} & {TRUE, FALSE}:
        return disjunction([negation(first), second])
    return infix("→", first, second)


def biconditional(first: str, second: str) -> str:
    for one, other in ((first, second), (second, first)):
        if one in (TRUE, FALSE):
            return other if one == TRUE else negation(other)
    return infix("↔", first, second)


def quantified(quantifier: str, variable: str, body: str) -> str:
    """The quantifier is "∀", "∃", or one that counts, such as "∃≥2"."""
    if body in (TRUE, FALSE) and quantifier in "∀∃":
        return body
    return _checked(f"({quantifier} {variable} {body})")


def distinct(terms: list[str]) -> str:
    return infix("≠", *terms) if len(terms) == 2 else applied("Distinct", *terms) if terms[1:] else TRUE


def at_most_one(formulas: list[str]) -> str:
    return _checked(f"AtMostOne({', '.join(formulas)})") if formulas[1:] else TRUE
