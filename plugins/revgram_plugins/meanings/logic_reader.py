"""Reads lambda terms in NLTK's logic syntax, and its notation for discourse representation."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Final, NamedTuple

from revgram import GrammarError, MeaningError
from revgram.plugin import Source, Term
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.trampoline import Call, run

_SYMBOL: Final = r"<->|<=>|->|=>|==|!=|[-\\.(),!&^|=+\[\]]|:(?=\s*(?i:drs)?\s*\(\s*\[)"
_TOKEN: Final = re.compile(rf'(?P<symbol>{_SYMBOL})|"(?:[^"\\\n]|\\.)*"|(?:(?!{_SYMBOL})\S)+')
_VARIABLE: Final = re.compile(r"[A-Za-z]\d*")
_END: Final = ""

APP_SHORTHAND: Final = re.compile(r"app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)")
"""A whole term of this form is `?f(?a)`. Anywhere else `app` is a constant, as it is in NLTK."""

_NEGATIONS: Final = ("-", "!", "not")
_BINDERS: Final = {
    "\\": ex.LAMBDA,
    **dict.fromkeys(("exists", "exist", "some"), "exists"),
    **dict.fromkeys(("all", "forall"), "all"),
    "iota": "iota",
}
_DIFFERS: Final = "!="

# From the tightest to the loosest. An operand takes in only what is tighter than its operator.
_PREFIX, _APPLICATION, _EQUALITY, _QUANTIFIER, _AND, _OR, _IMPLIES, _IFF, _ANY = range(9)
_INFIXES: Final = {
    **dict.fromkeys(("=", "=="), (ex.EQUALS, _EQUALITY)),
    "!=": (_DIFFERS, _EQUALITY),
    "+": (ex.MERGE, _AND),
    **dict.fromkeys(("&", "^", "and"), (ex.AND, _AND)),
    **dict.fromkeys(("|", "or"), (ex.OR, _OR)),
    **dict.fromkeys(("->", "=>", "implies"), (ex.IMPLIES, _IMPLIES)),
    **dict.fromkeys(("<->", "<=>", "iff"), (ex.IFF, _IFF)),
}


def is_name(text: str) -> bool:
    """Whether the text reads as one constant."""
    token = _TOKEN.fullmatch(text)
    reserved = text in _INFIXES or text in _BINDERS or text in _NEGATIONS or text.startswith(("?", "@"))
    return token is not None and not token["symbol"] and not reserved


class _Syntax(NamedTuple):
    """A term whose variables still have names. `names` are those that it binds, or a constant's own."""

    operation: str
    parts: list[_Syntax]
    names: tuple[str, ...] = ()


def _named(name: str) -> _Syntax:
    return _Syntax(ex.CONSTANT, [], (name,))


def _joined(operation: str, left: _Syntax, right: _Syntax) -> _Syntax:
    if operation == _DIFFERS:
        return _Syntax(ex.NOT, [_Syntax(ex.EQUALS, [left, right])])
    if operation == ex.IMPLIES and left.operation in (ex.BOX, ex.MERGE):
        return _Syntax(ex.CONDITIONAL, [left, right])
    if operation not in (ex.AND, ex.OR, ex.MERGE):
        return _Syntax(operation, [left, right])
    joined = left if left.operation == operation else _Syntax(operation, [left])
    joined.parts.extend(right.parts if right.operation == operation else [right])
    return joined


def _takes_arguments(left: _Syntax, context: int) -> bool:
    """NLTK prints an applied quantifier as `exists x.(a & b)(c)`, so that is how the text is read."""
    if context == _QUANTIFIER:
        return left.operation in (ex.CONSTANT, ex.APPLY, ex.LAMBDA)
    return context >= _APPLICATION


class _Parser:
    def __init__(
        self, source: Source, start: int, end: int, error: type[GrammarError | MeaningError]
    ) -> None:
        self._source = source
        self._error = error
        found = [(token[0], token.start()) for token in _TOKEN.finditer(source.text, start, end)]
        self._tokens = [(_END, end), *reversed(found)]

    def whole(self) -> _Syntax:
        syntax = run(self._expression(_ANY))
        if self._next != _END:
            raise self._expected("an operator or the end of the expression")
        return syntax

    @property
    def _next(self) -> str:
        return self._tokens[-1][0]

    def _take(self) -> str:
        return self._tokens.pop()[0]

    def _accept(self, token: str) -> bool:
        return self._next == token and bool(self._take())

    def _require(self, token: str, expected: str | None = None) -> None:
        if not self._accept(token):
            raise self._expected(expected or f"'{token}'")

    def _expected(self, what: str) -> GrammarError | MeaningError:
        token, offset = self._tokens[-1]
        found = f"'{token[:40]}'" if token else "the end of the expression"
        return self._source.error(self._error, offset, f"expected {what}, found {found}")

    def _expression(self, context: int) -> Call[_Syntax]:
        left: _Syntax = yield self._operand()
        while True:
            if self._next == "(" and _takes_arguments(left, context):
                left = yield self._application(left)
            elif self._next in _INFIXES and _INFIXES[self._next][1] < context:
                operation, level = _INFIXES[self._take()]
                left = _joined(operation, left, (yield self._expression(level)))
            else:
                return left

    def _operand(self) -> Call[_Syntax]:
        token = self._next
        result: _Syntax
        if token in _NEGATIONS:
            self._take()
            result = _Syntax(ex.NOT, [(yield self._expression(_PREFIX))])
        elif token in _BINDERS:
            result = yield self._binder(_BINDERS[self._take()])
        elif token.upper() == "DRS" and [text for text, _ in self._tokens[-3:-1]] == ["[", "("]:
            self._take()
            result = yield self._operand()
        elif self._accept("("):
            result = yield (self._box() if self._next == "[" else self._expression(_ANY))
            self._require(")")
        elif is_name(token) or token == "+" or (token.startswith(("?", "@")) and token[1:]):
            result = _named(self._take())
            if self._next == "(":
                result = yield self._application(result)
            elif self._accept(":"):
                result = _Syntax(ex.APPLY, [_named("prop"), result, (yield self._operand())])
        else:
            raise self._expected("an expression")
        return result

    def _application(self, head: _Syntax) -> Call[_Syntax]:
        self._take()
        applied = head if head.operation == ex.APPLY else _Syntax(ex.APPLY, [head])
        applied.parts.append((yield self._expression(_ANY)))
        while self._accept(","):
            applied.parts.append((yield self._expression(_ANY)))
        self._require(")", "',' or ')'")
        return applied

    def _variable(self) -> str:
        if not _VARIABLE.fullmatch(self._next):
            raise self._expected("a variable to bind (one letter, then any digits)")
        return self._take()

    def _binder(self, operation: str) -> Call[_Syntax]:
        names = [self._variable()]
        while is_name(self._next):
            names.append(self._variable())
        self._accept(".")
        body: _Syntax = yield self._expression(_PREFIX if operation == ex.LAMBDA else _QUANTIFIER)
        for name in reversed(names):
            body = _Syntax(operation, [body], (name,))
        return body

    def _box(self) -> Call[_Syntax]:
        self._take()
        referents: list[str] = []
        while not self._accept("]"):
            if referents:
                self._accept(",")
            referents.append(self._variable())
        self._accept(",")
        self._require("[", "'[' and the conditions")
        conditions: list[_Syntax] = []
        while not self._accept("]"):
            if conditions and not self._accept(",") and self._next in (_END, ")"):
                raise self._expected("',' or ']'")
            conditions.append((yield self._expression(_ANY)))
        return _Syntax(ex.BOX, conditions, tuple(dict.fromkeys(referents)))


class _Scopes:
    """Replaces names by indices. A level counts the variables bound before one, from the outside."""

    def __init__(self, variable: Callable[[str], int]) -> None:
        self._variable = variable
        self._levels: dict[str, list[int]] = {}

    def resolve(self, syntax: _Syntax, depth: int) -> Call[Term]:
        if syntax.operation == ex.CONSTANT:
            (name,) = syntax.names
            if name.startswith(("?", "@")):
                return self._variable(name)
            levels = self._levels.get(name)
            return ex.bound(depth - 1 - levels[-1]) if levels else ex.constant(name)
        if syntax.operation in (ex.MERGE, ex.CONDITIONAL):
            merged: Term = yield self._merge(syntax, depth)
            return merged
        count = len(syntax.names)
        parts = yield self._within(syntax.parts, _numbered(syntax.names, depth), depth + count)
        return ex.node(syntax.operation, parts, count)

    def _within(self, parts: list[_Syntax], levels: dict[str, int], depth: int) -> Call[list[Term]]:
        for name, level in levels.items():
            self._levels.setdefault(name, []).append(level)
        terms = []
        for part in parts:
            terms.append((yield self.resolve(part, depth)))
        for name in levels:
            self._levels[name].pop()
        return terms

    def _merge(self, syntax: _Syntax, depth: int) -> Call[Term]:
        """The referents of merged boxes are bound in every operand, and in a conditional's consequent."""
        merged = syntax if syntax.operation == ex.MERGE else syntax.parts[0]
        operands = merged.parts if merged.operation == ex.MERGE else [merged]
        inner = depth
        declared = []
        for operand in operands:
            declared.append(_numbered(operand.names if operand.operation == ex.BOX else (), inner))
            inner += len(declared[-1])
        # Where two boxes declare one name, each has its own, and the other operands see the first.
        shared = {name: level for own in reversed(declared) for name, level in own.items()}
        terms: list[Term] = []
        for operand, own in zip(operands, declared, strict=True):
            if operand.operation == ex.BOX:
                terms.append(ex.node(ex.BOX, (yield self._within(operand.parts, shared | own, inner))))
            else:
                terms += yield self._within([operand], shared, inner)
        if syntax.operation == ex.MERGE:
            return ex.node(ex.MERGE, terms, inner - depth)
        antecedent = terms[0] if len(terms) == 1 else ex.node(ex.MERGE, terms)
        (consequent,) = yield self._within(syntax.parts[1:], shared, inner)
        return ex.node(ex.CONDITIONAL, (antecedent, consequent), inner - depth)


def _numbered(names: tuple[str, ...], first: int) -> dict[str, int]:
    return {name: level for level, name in enumerate(names, first)}


def read_logic(
    source: Source,
    start: int,
    end: int,
    variable: Callable[[str], int],
    error: type[GrammarError | MeaningError],
) -> Term:
    """The lambda term in `source.text[start:end]`, not yet reduced."""
    if shorthand := APP_SHORTHAND.fullmatch(source.text, start, end):
        return ex.node(ex.APPLY, [variable(name) for name in shorthand.groups()])
    return run(_Scopes(variable).resolve(_Parser(source, start, end, error).whole(), 0))
