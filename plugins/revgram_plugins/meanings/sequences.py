"""Meanings that are flat sequences, such as a query or a list of actions."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Final, cast

from revgram import GrammarError
from revgram.plugin import Grammar, Term, TermWriter, write_term
from revgram_plugins.meanings.containers import (
    CONCATENATION,
    SEQUENCE,
    concatenation,
    is_unknown,
    sequence,
)
from revgram_plugins.meanings.flow import Flow
from revgram_plugins.meanings.reduction import OPERATORS, reduce

_VARIABLE: Final = re.compile(r"\?\w+")
_LIKE_A_VARIABLE: Final = re.compile(r"\\*\?\w+")


def _pieces(meaning: Term) -> list[Term]:
    """The words and the variables in a meaning, in order."""
    pieces: list[Term] = []
    stack = [meaning]
    while stack:
        part = stack.pop()
        if isinstance(part, str):
            pieces += part.split()
        elif isinstance(part, int) or is_unknown(part):
            pieces.append(part)
        elif part.functor in (SEQUENCE, CONCATENATION):
            if set(map(type, part.args)) == {str}:  # long rows are split in one go
                stack.append(" ".join(cast("tuple[str, ...]", part.args)))
            else:
                stack += part.args[::-1]
        elif part.functor.kind == "list":  # the meanings of a repeated daughter
            stack += part.args[::-1]
        elif part.functor.kind == "number":
            pieces.append(part.functor.name)
        else:
            raise GrammarError(f"{write_term(part)[:80]} cannot stand in a meaning of the kind 'sequence'")
    return pieces


def _concatenation(parts: Sequence[Term]) -> Term:
    """Drops empty strings at once, so that phrases which differ only by them have one meaning."""
    return concatenation([sequence(part.split()) if isinstance(part, str) else part for part in parts])


_OPERATORS: Final = {**OPERATORS, CONCATENATION: _concatenation}


class Stretches:
    """Admits what is a contiguous stretch of the input."""

    def __init__(self, meaning: Term, flow: Flow) -> None:
        self._variables_stay = flow.variables_stay
        self._codes: dict[str, str] = {}
        pieces = _pieces(meaning)
        for piece in pieces:
            if isinstance(piece, str):
                self._codes.setdefault(piece, f"<{len(self._codes)}>")
        self._text = self._encode(pieces)
        self._longest = math.inf if flow.has_empties else len(pieces)

    def _encode(self, pieces: list[Term]) -> str:
        return "".join([self._codes.get(piece, "!") if isinstance(piece, str) else "?" for piece in pieces])

    def admits(self, meaning: Term) -> bool:
        pieces = _pieces(meaning)
        if len(pieces) > self._longest:
            return False
        text = self._encode(pieces)
        if self._variables_stay:
            return text in self._text
        position = 0
        for stretch in text.split("?"):  # a variable may yet become any stretch
            position = self._text.find(stretch, position)
            if position < 0:
                return False
            position += len(stretch)
        return True


class SequenceKind:
    """The normal form is the flat sequence of the non-empty pieces between white space."""

    structural = False

    def __init__(self, grammar: Grammar) -> None:
        self._flow = Flow(grammar)

    def compose(self, value: Term) -> Term:
        return reduce(value, _OPERATORS)

    def normalise(self, meaning: Term) -> Term:
        pieces = _pieces(meaning)
        return pieces[0] if len(pieces) == 1 and is_unknown(pieces[0]) else sequence(pieces)

    def predicates(self, meaning: Term) -> Iterable[Hashable]:
        return [piece for piece in _pieces(meaning) if isinstance(piece, str)]

    def index(self, meaning: Term) -> Stretches:
        self._flow.require_reversible()
        return Stretches(meaning, self._flow)


class SequenceNotation:
    """The pieces joined by a space. `?a` is a variable, so the piece that is spelt so is written `\\?a`."""

    def read(self, text: str) -> Term:
        names: dict[str, int] = {}
        pieces: list[Term] = []
        for word in text.split():
            if _VARIABLE.fullmatch(word):
                pieces.append(names.setdefault(word, len(names)))
            else:
                pieces.append(word[1:] if _LIKE_A_VARIABLE.fullmatch(word) else word)
        return sequence(pieces)

    def write(self, meaning: Term) -> str:
        show = TermWriter().write
        words = []
        for piece in _pieces(meaning):
            if isinstance(piece, str):
                words.append(f"\\{piece}" if _LIKE_A_VARIABLE.fullmatch(piece) else piece)
            else:
                words.append(show(piece))
        return " ".join(words)
