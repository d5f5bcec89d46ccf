"""The notation of formulas: it reads many spellings, and writes Unicode."""

from __future__ import annotations

import re
from itertools import count, islice
from typing import Final, TypeAlias

from revgram.plugin import Compound, Term, write_term
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.syntax import CALLS, NEVER_CONSTANTS, PRECEDENCE, TIGHTNESS, is_name, quoted, read

_SIGNS: Final = {f.AND: " ∧ ", f.OR: " ∨ ", f.XOR: " ⊕ ", f.IF: " → ", f.IFF: " ↔ ", f.ALL: "∀", f.SOME: "∃"}
_BOUNDS: Final = {f.EXACTLY: "=", f.AT_LEAST: "≥", f.AT_MOST: "≤"}
_TIGHTEST: Final = 3

_Pieces: TypeAlias = list[Term | tuple[str]]
"""Finished text, in tuples, and the parts that are still to be written."""


def _spelt(name: str) -> str:
    return name if is_name(name) else quoted(name)


def _constant(name: str) -> str:
    """A name such as "x-1" could be taken for arithmetic."""
    if f.NUMBER.fullmatch(name):
        return name
    like_variable = "-" in name and any(re.fullmatch(r"[u-z][0-9]*", piece) for piece in name.split("-"))
    return quoted(name) if name in NEVER_CONSTANTS or like_variable else _spelt(name)


def _bracketed(part: Term, beside: int) -> _Pieces:
    """Only a run inside an arrow goes without brackets, so that no reader needs a table of precedence."""
    assert type(part) is Compound
    own = TIGHTNESS.get(part.functor)
    bare = own is None or (own >= TIGHTNESS[f.XOR] and beside < TIGHTNESS[f.XOR])
    return (
        [part]
        if bare and not (beside == TIGHTNESS[f.AND] + 1 and _is_order(part))
        else [("(",), part, (")",)]
    )


def _is_order(formula: Compound) -> bool:
    return _is_comparison(formula) and formula.args[0] != f.EQUALS


def _is_comparison(formula: Compound) -> bool:
    return formula.functor is f.PREDICATE and formula.args[0] in f.COMPARISONS and len(formula.args) == 3


def _precedence(term: Term) -> int:
    """A negative term has the lowest, since a formula that begins with "-" is a negation."""
    if type(term) is not Compound:
        return 0 if str(term).startswith("-") else _TIGHTEST
    if f.is_arithmetic(term):
        return PRECEDENCE[str(term.args[0])] if len(term.args) == 3 else 0
    return _TIGHTEST


def _operand(term: Term, least: int) -> _Pieces:
    return [term] if _precedence(term) >= least else [("(",), term, (")",)]


def _listed(name: str, args: tuple[Term, ...]) -> _Pieces:
    pieces: _Pieces = [piece for arg in args for piece in ((", ",), arg)]
    return [(name,), *([("(",), *pieces[1:], (")",)] if pieces else [])]


def _pieces(part: Compound) -> _Pieces:
    head, args = part.functor, part.args
    if head in f.QUANTIFIERS:
        return [(_SIGNS[head],), args[0], (" ",), *_bracketed(args[1], TIGHTNESS[f.AND] + 1)]
    if head in f.COUNTING:
        sign = "∃!" if (head, args[1]) == (f.EXACTLY, "1") else f"∃{_BOUNDS[head]}{args[1]} "
        return [(sign,), args[0], (" ",), *_bracketed(args[2], TIGHTNESS[f.AND] + 1)]
    if head is f.NOT:
        (negated,) = f.parts(part)
        if _is_comparison(negated) and not _is_order(negated):
            return [*_operand(negated.args[1], 1), (" ≠ ",), negated.args[2]]
        return [("¬",), *_bracketed(negated, TIGHTNESS[f.AND] + 1)]
    if head in TIGHTNESS:
        pieces: _Pieces = [
            piece for arg in args for piece in [(_SIGNS[head],), *_bracketed(arg, TIGHTNESS[head])]
        ]
        return pieces[1:]
    if head is f.AT_MOST_ONE:
        return _listed("AtMostOne", args)
    if _is_comparison(part):
        return [*_operand(args[1], 1), (f" {args[0]} ",), args[2]]
    if f.is_arithmetic(part):
        if len(args) == 2:
            is_number = type(args[1]) is str and f.NUMBER.fullmatch(args[1])
            return [("-",), *_operand(args[1], _TIGHTEST + bool(is_number))]
        own = PRECEDENCE[str(args[0])]
        return [*_operand(args[1], own), (f" {args[0]} ",), *_operand(args[2], own + 1)]
    name = str(args[0])
    is_call = head is f.PREDICATE and name in CALLS and CALLS[name].fits(len(args) - 1)
    return _listed(quoted(name) if is_call or name == "NOT" else _spelt(name), args[1:])


class FormulaNotation:
    """Closed first-order formulas, with equality, functions, numbers and counting."""

    def read(self, text: str) -> Term:
        return read(text)

    def convert(self, value: object) -> Term:
        """The formula of a Z3 or SymPy expression."""
        from revgram_plugins.logic.readers.expressions import formula_text

        return read(formula_text(value))

    def simplify(self, meaning: Term) -> Term:
        from revgram_plugins.logic.simplifying import simplified

        return (
            simplified(meaning)
            if type(meaning) is Compound and meaning.functor.kind == "formula"
            else meaning
        )

    def write(self, meaning: Term) -> str:
        if type(meaning) is not Compound or meaning.functor.kind != "formula":
            return write_term(meaning)
        taken = {symbol.name for symbol in f.symbols(meaning)}
        fresh = (name for name in map(f.variable_name, count()) if name not in taken)
        names: list[str] = []
        text: list[str] = []
        stack: _Pieces = [meaning]
        while stack:
            part = stack.pop()
            if isinstance(part, tuple):
                text.append(part[0])
            elif not isinstance(part, Compound):
                text.append(_constant(str(part)))
            elif (level := f.level_of(part)) is not None:
                names += islice(fresh, max(0, level + 1 - len(names)))
                text.append(names[level])
            else:
                stack += reversed(_pieces(part))
        return "".join(text)
