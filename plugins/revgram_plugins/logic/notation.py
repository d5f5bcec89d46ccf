"""Reads formulas in Unicode and in NLTK's syntax, and writes them in Unicode."""

from __future__ import annotations

import re
import unicodedata
from itertools import count, islice
from typing import Final

from revgram import MeaningError
from revgram.plugin import Compound, Source, Term, write_term
from revgram_plugins.logic import formulas as f
from revgram_plugins.meanings.trampoline import Call, run

_NAME: Final = re.compile(r"\w+(?:(?:['’-]|(?<=\d)\.(?=\d))\w+)*")
_TOKEN: Final = re.compile(rf'<->|<=>|->|=>|==|!=|"(?:[^"\\]|\\.)+"|{_NAME.pattern}|\S', re.DOTALL)
_END: Final = ""

_NEGATIONS: Final = ("¬", "-", "!", "~", "not")
_QUANTIFIERS: Final = {
    **dict.fromkeys(("∀", "all", "forall"), f.ALL),
    **dict.fromkeys(("∃", "exists", "exist", "some"), f.SOME),
}
_CONNECTIVES: Final = {
    **dict.fromkeys(("∧", "&", "^", "and"), f.AND),
    **dict.fromkeys(("∨", "|", "or"), f.OR),
    **dict.fromkeys(("⊕", "⊻"), f.XOR),
    **dict.fromkeys(("→", "⇒", "⟶", "->", "=>", "implies"), f.IF),
    **dict.fromkeys(("↔", "⇔", "⟷", "<->", "<=>", "iff"), f.IFF),
}
_TIGHTNESS: Final = {f.AND: 5, f.OR: 4, f.XOR: 3, f.IF: 2, f.IFF: 1}
_SIGNS: Final = {f.AND: " ∧ ", f.OR: " ∨ ", f.XOR: " ⊕ ", f.IF: " → ", f.IFF: " ↔ ", f.ALL: "∀", f.SOME: "∃"}
_EQUALITIES: Final = ("=", "==", "!=", "≠")
_KEYWORDS: Final = frozenset((*_NEGATIONS, *_QUANTIFIERS, *_CONNECTIVES))
_NEVER_CONSTANTS: Final = ("x", "y", "z")


def _is_name(token: str) -> bool:
    return token not in _KEYWORDS and _NAME.fullmatch(token) is not None


class _Reader:
    def __init__(self, text: str) -> None:
        self._source = Source(unicodedata.normalize("NFC", text))
        found = [(token[0], token.start()) for token in _TOKEN.finditer(self._source.text)]
        self._tokens = [(_END, len(self._source.text)), *reversed(found)]
        self._levels: dict[str, list[int]] = {}
        self._depth = 0
        self._unbound: dict[str, int] = {}

    def whole(self) -> Compound:
        formula = run(self._formula(0))
        if self._next != _END:
            raise self._expected("a connective or the end of the formula")
        for name, offset in self._unbound.items():
            if name in self._levels or name in _NEVER_CONSTANTS:
                message = (
                    f"no quantifier binds {name!r} here; a quantifier's body of several parts needs brackets"
                )
                raise self._source.error(MeaningError, offset, message)
        return formula

    @property
    def _next(self) -> str:
        return self._tokens[-1][0]

    def _take(self) -> str:
        return self._tokens.pop()[0]

    def _accept(self, token: str) -> bool:
        return self._next == token and bool(self._take())

    def _expected(self, what: str) -> MeaningError:
        token, offset = self._tokens[-1]
        found = f"'{token[:40]}'" if token else "the end of the formula"
        return self._source.error(MeaningError, offset, f"expected {what}, found {found}")

    def _formula(self, looser: int) -> Call[Compound]:
        left: Compound = yield self._operand()
        while (connective := _CONNECTIVES.get(self._next)) and _TIGHTNESS[connective] > looser:
            if connective in (f.AND, f.OR):
                members = [left]
                while _CONNECTIVES.get(self._next) is connective:
                    self._take()
                    members.append((yield self._formula(_TIGHTNESS[connective])))
                left = f.joined(connective, members)
            else:
                # An arrow groups to the right, as in logic books; NLTK's "->" groups to the left.
                rightwards = not self._take().isascii() and connective is f.IF
                left = f.make(connective, left, (yield self._formula(_TIGHTNESS[connective] - rightwards)))
        return left

    def _operand(self) -> Call[Compound]:
        formula: Compound
        if self._next in _NEGATIONS:
            self._take()
            formula = f.make(f.NOT, (yield self._operand()))
        elif self._next in _QUANTIFIERS:
            formula = yield self._quantified()
        elif self._next in ("(", "["):
            closing = ")" if self._take() == "(" else "]"
            formula = yield self._formula(0)
            if not self._accept(closing):
                raise self._expected(f"a connective or '{closing}'")
        else:
            formula = yield self._atomic()
        return formula

    def _quantified(self) -> Call[Compound]:
        quantifier = _QUANTIFIERS[self._take()]
        names = self._variables()
        for name in names:
            self._levels.setdefault(name, []).append(self._depth)
            self._depth += 1
        body: Compound = yield self._operand()
        for name in reversed(names):
            self._depth = self._levels[name].pop()
            body = f.make(quantifier, f.variable(self._depth), body)
        return body

    def _variables(self) -> list[str]:
        """Further variables follow a comma, or come before a full stop, as in `all x y.`"""
        names: list[str] = []
        while not names or self._accept(","):
            if not _is_name(self._next):
                raise self._expected("a variable")
            names.append(self._take())
        more = 0
        while _is_name(self._tokens[-1 - more][0]):
            more += 1
        if self._tokens[-1 - more][0] in (".", ":"):
            names += [self._take() for _ in range(more + 1)][:-1]
        return names

    def _atomic(self) -> Call[Compound]:
        place = self._tokens[-1]
        name, args = yield self._application("a formula")
        if self._next not in _EQUALITIES:
            if self._levels.get(place[0]):
                message = f"expected a predicate, found the variable {name!r}; the logic is first-order"
                raise self._source.error(MeaningError, place[1], message)
            return f.make(f.PREDICATE, name, *args)
        left = self._as_term(place, name, args)
        negated = self._take() in _EQUALITIES[2:]
        equation = f.make(f.PREDICATE, f.EQUALS, left, (yield self._term()))
        return f.make(f.NOT, equation) if negated else equation

    def _application(self, what: str) -> Call[tuple[str, list[Term]]]:
        if len(self._next) > 2 and self._next[0] == '"':
            name = re.sub(r"\\(.)", r"\1", self._take()[1:-1], flags=re.DOTALL)
        elif _is_name(self._next):
            name = self._take()
        else:
            raise self._expected(what)
        args: list[Term] = []
        while self._accept("("):
            args.append((yield self._term()))
            while self._accept(","):
                args.append((yield self._term()))
            if not self._accept(")"):
                raise self._expected("',' or ')'")
        return name, args

    def _term(self) -> Call[Term]:
        place = self._tokens[-1]
        name, args = yield self._application("a constant or a variable")
        return self._as_term(place, name, args)

    def _as_term(self, place: tuple[str, int], name: str, args: list[Term]) -> Term:
        token, offset = place
        if args:
            return f.make(f.FUNCTION, name, *args)
        if levels := self._levels.get(token):
            return f.variable(levels[-1])
        self._unbound.setdefault(token, offset)
        return name


def _spelt(name: str) -> str:
    return name if _is_name(name) else '"' + re.sub(r'["\\]', r"\\\g<0>", name) + '"'


def _bracketed(part: Term, beside: int) -> list[Term | tuple[str]]:
    """Only a run inside an arrow goes without brackets, so that no reader needs a table of precedence."""
    assert type(part) is Compound
    own = _TIGHTNESS.get(part.functor)
    bare = own is None or (own >= _TIGHTNESS[f.XOR] and beside < _TIGHTNESS[f.XOR])
    return [part] if bare else [("(",), part, (")",)]


def _pieces(part: Compound) -> list[Term | tuple[str]]:
    """What to write for a part: finished text in tuples, and the parts inside it."""
    head, args = part.functor, part.args
    pieces: list[Term | tuple[str]]
    if head in f.QUANTIFIERS:
        return [(_SIGNS[head],), args[0], (" ",), *_bracketed(args[1], _TIGHTNESS[f.AND])]
    if head is f.NOT:
        (negated,) = f.parts(part)
        if _is_equation(negated):
            return [negated.args[1], (" ≠ ",), negated.args[2]]
        return [("¬",), *_bracketed(negated, _TIGHTNESS[f.AND])]
    if head in _TIGHTNESS:
        pieces = [piece for arg in args for piece in [(_SIGNS[head],), *_bracketed(arg, _TIGHTNESS[head])]]
        return pieces[1:]
    if _is_equation(part):
        return [args[1], (" = ",), args[2]]
    pieces = [piece for arg in args[1:] for piece in ((", ",), arg)]
    return [(_spelt(str(args[0])),), *([("(",), *pieces[1:], (")",)] if pieces else [])]


def _is_equation(formula: Compound) -> bool:
    return formula.functor is f.PREDICATE and formula.args[0] == f.EQUALS and len(formula.args) == 3


class FormulaNotation:
    """Closed first-order formulas, with equality and functions."""

    def read(self, text: str) -> Term:
        return _Reader(text).whole()

    def write(self, meaning: Term) -> str:
        if type(meaning) is not Compound or meaning.functor.kind != "formula":
            return write_term(meaning)
        taken = {symbol.name for symbol in f.symbols(meaning)}
        fresh = (name for name in map(f.variable_name, count()) if name not in taken)
        names: list[str] = []
        text: list[str] = []
        stack: list[Term | tuple[str]] = [meaning]
        while stack:
            part = stack.pop()
            if isinstance(part, tuple):
                text.append(part[0])
            elif not isinstance(part, Compound):
                text.append(f'"{part}"' if part in _NEVER_CONSTANTS else _spelt(str(part)))
            elif (level := f.level_of(part)) is not None:
                names += islice(fresh, max(0, level + 1 - len(names)))
                text.append(names[level])
            else:
                stack += reversed(_pieces(part))
        return "".join(text)
