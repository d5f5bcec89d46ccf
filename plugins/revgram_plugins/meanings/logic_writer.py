"""Writes lambda terms as NLTK does, with more brackets where its own text would not read back."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Final

from revgram.plugin import Compound, Term
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.free_variables import named
from revgram_plugins.meanings.logic_reader import APP_SHORTHAND
from revgram_plugins.meanings.trampoline import Call, run

_BINDERS: Final = (ex.LAMBDA, *ex.QUANTIFIERS)
_PREFIXES: Final = (ex.NOT, *_BINDERS)


class _Variable:
    """A bound variable. It is named last, when it is known whether it is ever applied."""

    applied = False
    name = ""


def _names(letters: str, taken: set[str]) -> Iterator[str]:
    spellings = (f"{letter}{turn or ''}" for turn in count() for letter in letters)
    return (name for name in spellings if name not in taken)


def _has_bracketed_head(term: Term) -> bool:
    head = ex.operands(term, ex.APPLY)[0]
    return head is not term and ex.operation(head) not in (ex.CONSTANT, ex.BOUND, None)


class _Writer:
    def __init__(self, show: Callable[[Term], str]) -> None:
        self._show = show
        self._out: list[str | _Variable] = []
        self._scope: list[_Variable] = []

    def text(self, term: Term) -> str:
        run(self._term(term))
        taken = {piece for piece in self._out if isinstance(piece, str)}
        individuals, functions = _names("xyz", taken), _names("PQR", taken)
        for piece in self._out:
            if isinstance(piece, _Variable) and not piece.name:
                piece.name = next(functions if piece.applied else individuals)
        return "".join([piece if isinstance(piece, str) else piece.name for piece in self._out])

    def _term(self, term: Term, bracketed: bool = False) -> Call[None]:
        if bracketed:
            yield self._list("(", [term], "", ")")
        elif not ex.is_logic(term):
            self._out.append(self._show(term))
        elif (operation := term.functor.name) == ex.CONSTANT:
            self._out.append(str(term.args[0]))
        elif operation == ex.BOUND:
            self._out.append(self._scope[-ex.reach(term)])
        elif operation == ex.APPLY:
            head = term.args[0]
            if ex.operation(head) == ex.BOUND:
                self._scope[-ex.reach(head)].applied = True
            yield self._term(head, ex.operation(head) in _PREFIXES)
            yield self._list("(", term.args[1:], ",", ")")
        elif operation == ex.NOT:
            sign = len(self._out)
            self._out.append(ex.NOT)
            yield self._term(term.args[0], _has_bracketed_head(term.args[0]))
            if str(self._out[sign + 1]).startswith(">"):
                self._out[sign] = "- "
        elif operation in _BINDERS:
            yield self._binder(term)
        elif operation in ex.DISCOURSE:
            yield self._discourse(term)
        else:
            # A quantifier's body would take in an equals sign that follows it.
            first = last = term.args[0]
            while ex.is_logic(last) and last.functor.name in (ex.NOT, ex.LAMBDA):
                last = last.args[0]
            self._out.append("(")
            yield self._term(first, operation == ex.EQUALS and ex.operation(last) in ex.QUANTIFIERS)
            yield self._list(f" {operation} ", term.args[1:], f" {operation} ", ")")

    def _list(self, opening: str, terms: Sequence[Term], separator: str, closing: str) -> Call[None]:
        self._out.append(opening)
        for i, term in enumerate(terms):
            if i:
                self._out.append(separator)
            yield self._term(term)
        self._out.append(closing)

    def _declare(self, variables: list[_Variable], separator: str) -> None:
        for i, variable in enumerate(variables):
            self._out += (separator if i else "", variable)

    def _binder(self, term: Compound) -> Call[None]:
        operation, outer = term.functor.name, len(self._scope)
        body: Term = term
        while ex.is_logic(body) and body.functor.name == operation:
            self._scope.append(_Variable())
            body = body.args[0]
        self._out.append(operation if operation == ex.LAMBDA else f"{operation} ")
        self._declare(self._scope[outer:], " ")
        self._out.append(".")
        yield self._term(body, _has_bracketed_head(body))
        del self._scope[outer:]

    def _discourse(self, term: Compound) -> Call[None]:
        outer = len(self._scope)
        referents = [_Variable() for _ in range(ex.binds(term))]
        self._scope += referents
        if term.functor.name == ex.CONDITIONAL:
            self._out.append("(")
            yield self._merged(term.args[0], referents)
            yield self._list(" -> ", term.args[1:], "", ")")
        else:
            yield self._merged(term, referents)
        del self._scope[outer:]

    def _merged(self, term: Term, referents: list[_Variable]) -> Call[None]:
        """A box or a merge. The first box declares all the referents, since they are bound throughout."""
        operands = ex.operands(term, ex.MERGE)
        self._out.append("(" if len(operands) > 1 else "")
        for i, operand in enumerate(operands):
            self._out.append(" + " if i else "")
            if ex.is_logic(operand) and operand.functor.name == ex.BOX:
                self._out.append("([")
                self._declare(referents, ",")
                referents = []
                yield self._list("],[", operand.args, ", ", "])")
            else:
                yield self._term(operand)
        self._out.append(")" if len(operands) > 1 else "")


def write_logic(term: Term, show: Callable[[Term], str]) -> str:
    """A lambda term as text. `show` writes the unification variables in it."""
    text = _Writer(show).text(named(term))
    return f"({text})" if APP_SHORTHAND.fullmatch(text) else text
