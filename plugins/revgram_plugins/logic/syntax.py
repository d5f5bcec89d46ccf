"""Reads formulas in Unicode, in NLTK's syntax, in LaTeX, and as Z3 and SymPy print them."""

from __future__ import annotations

import re
import unicodedata
from typing import Final, NamedTuple

from revgram import MeaningError
from revgram.plugin import Compound, Functor, Source, Term
from revgram_plugins.logic import formulas as f
from revgram_plugins.meanings import Call, run

_NAME: Final = re.compile(r"\w+(?:(?:['’-]|(?<=\d)\.(?=\d))\w+)*")
_TOKEN: Final = re.compile(
    rf'<==>|==>|<->|<=>|->|=>|[=!<>]=|&&|\|\||/\\|\\/|\\[A-Za-z]+|"(?:[^"\\]|\\.)+"|{_NAME.pattern}|\S',
    re.DOTALL,
)
_END: Final = ""

_NEGATIONS: Final = ("¬", "-", "!", "~", "not", "\\neg", "\\lnot")
_QUANTIFIERS: Final = {
    **dict.fromkeys(("∀", "all", "forall", "\\forall"), f.ALL),
    **dict.fromkeys(("∃", "exists", "exist", "some", "\\exists"), f.SOME),
}
_CONNECTIVES: Final = {
    **dict.fromkeys(("∧", "&", "^", "and", "&&", "/\\", "AND", "\\land", "\\wedge"), f.AND),
    **dict.fromkeys(("∨", "|", "or", "||", "\\/", "OR", "\\lor", "\\vee"), f.OR),
    **dict.fromkeys(("⊕", "⊻", "xor", "XOR", "\\oplus"), f.XOR),
    **dict.fromkeys(("→", "⇒", "⟶", "->", "=>", "implies", "==>", "IMPLIES"), f.IF),
    **dict.fromkeys(("\\to", "\\rightarrow", "\\Rightarrow", "\\implies"), f.IF),
    **dict.fromkeys(("↔", "⇔", "⟷", "<->", "<=>", "iff", "<==>", "IFF"), f.IFF),
    **dict.fromkeys(("\\leftrightarrow", "\\Leftrightarrow", "\\iff"), f.IFF),
}
_LEFTWARDS: Final = ("->", "=>", "implies")
_KEYWORDS: Final = frozenset(
    ("not", "all", "forall", "exists", "exist", "some", "and", "or", "implies", "iff")
)
_UNEQUAL: Final = "≠"
_COMPARISONS: Final = {
    **{sign: sign for sign in (*f.COMPARISONS, _UNEQUAL)},
    "==": "=",
    "!=": _UNEQUAL,
    "<=": "≤",
    ">=": "≥",
    "\\ne": _UNEQUAL,
    "\\neq": _UNEQUAL,
    "\\le": "≤",
    "\\leq": "≤",
    "\\ge": "≥",
    "\\geq": "≥",
}
_OPERATORS: Final = {
    **{sign: sign for sign in f.OPERATORS},
    "−": "-",
    "×": "*",
    "·": "*",
    "÷": "/",
    "\\times": "*",
    "\\cdot": "*",
}
_BOUNDS: Final = {"=": (f.EXACTLY, 0), "≥": (f.AT_LEAST, 0), "≤": (f.AT_MOST, 0)} | {
    ">": (f.AT_LEAST, 1),
    "<": (f.AT_MOST, -1),
}
_NUMERIC: Final = {*_OPERATORS, *[sign for sign, read in _COMPARISONS.items() if read not in "=≠"]} - {"-"}
_COUNT_DIGITS: Final = 18

TIGHTNESS: Final = {f.AND: 5, f.OR: 4, f.XOR: 3, f.IF: 2, f.IFF: 1}
PRECEDENCE: Final = {"+": 1, "-": 1, "*": 2, "/": 2}
NEVER_CONSTANTS: Final = ("x", "y", "z")


class _Call(NamedTuple):
    """A connective or a quantifier that other tools write like a predicate, and how many arguments it has."""

    functor: Functor
    least: int
    is_exact: bool = True

    def fits(self, arity: int) -> bool:
        return arity == self.least or (arity > self.least and not self.is_exact)


CALLS: Final = {
    "And": _Call(f.AND, 2, False),
    "Or": _Call(f.OR, 2, False),
    "Xor": _Call(f.XOR, 2, False),
    "AtMostOne": _Call(f.AT_MOST_ONE, 2, False),
    "Not": _Call(f.NOT, 1),
    "Implies": _Call(f.IF, 2),
    "Iff": _Call(f.IFF, 2),
    "Equivalent": _Call(f.IFF, 2),
    "ForAll": _Call(f.ALL, 2),
    "Forall": _Call(f.ALL, 2),
    "Exists": _Call(f.SOME, 2),
}


def is_name(token: str) -> bool:
    return token not in _KEYWORDS and _NAME.fullmatch(token) is not None


def quoted(name: str) -> str:
    """A name in the spelling that is never taken for a variable or a keyword."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", name) + '"'


def read(text: str) -> Compound:
    """The formula in a text, in normal form; raises `MeaningError`."""
    return _Reader(text).whole()


class _Reader:
    def __init__(self, text: str) -> None:
        self._source = Source(unicodedata.normalize("NFC", text))
        found = [(token[0], token.start()) for token in _TOKEN.finditer(self._source.text)]
        self._tokens = [(_END, len(self._source.text)), *reversed(found)]
        self._has_arithmetic = any(token in _NUMERIC for token, _ in found)
        self._levels: dict[str, list[int]] = {}
        self._depth = 0
        self._unbound: dict[str, int] = {}
        # For the offset of each opening bracket: the token after its closing one, and its arguments' tokens.
        self._after: dict[int, str] = {}
        self._arguments: dict[int, list[list[str]]] = {}
        opened: list[int] = []
        for (token, offset), (following, _) in zip(found, [*found[1:], (_END, 0)], strict=False):
            if opened and token in (")", "]"):
                self._after[opened.pop()] = following
            elif opened and token == ",":
                self._arguments[opened[-1]].append([])
            elif opened:
                self._arguments[opened[-1]][-1].append(token)
            if token in ("(", "["):
                opened.append(offset)
                self._arguments[offset] = [[]]

    def whole(self) -> Compound:
        formula = run(self._formula(0))
        if self._next != _END:
            raise self._expected("a connective or the end of the formula")
        for name, offset in self._unbound.items():
            if name in self._levels or name in NEVER_CONSTANTS:
                message = (
                    f"no quantifier binds {name!r} here; a quantifier's body of several parts needs brackets"
                )
                raise self._source.error(MeaningError, offset, message)
        return formula

    @property
    def _next(self) -> str:
        return self._tokens[-1][0]

    def _peek(self, ahead: int) -> tuple[str, int]:
        return self._tokens[max(-1 - ahead, -len(self._tokens))]

    def _take(self) -> str:
        return self._tokens.pop()[0]

    def _accept(self, token: str) -> bool:
        return self._next == token and bool(self._take())

    def _need(self, token: str, what: str) -> None:
        if not self._accept(token):
            raise self._expected(what)

    def _expected(self, what: str) -> MeaningError:
        token, offset = self._tokens[-1]
        found = f"'{token[:40]}'" if token else "the end of the formula"
        return self._source.error(MeaningError, offset, f"expected {what}, found {found}")

    # Formulas

    def _formula(self, looser: int) -> Call[Compound]:
        left: Compound = yield self._operand()
        while (connective := _CONNECTIVES.get(self._next)) and TIGHTNESS[connective] > looser:
            if connective in (f.AND, f.OR):
                members = [left]
                while _CONNECTIVES.get(self._next) is connective:
                    self._take()
                    members.append((yield self._formula(TIGHTNESS[connective])))
                left = f.joined(connective, members)
            else:
                # An arrow groups to the right, as in logic books; NLTK's "->" groups to the left.
                rightwards = self._take() not in _LEFTWARDS and connective is f.IF
                left = f.make(connective, left, (yield self._formula(TIGHTNESS[connective] - rightwards)))
        return left

    def _operand(self) -> Call[Compound]:
        formula: Compound
        if self._is_negation():
            self._take()
            formula = f.make(f.NOT, (yield self._operand()))
        elif self._next in _QUANTIFIERS:
            formula = yield self._quantified()
        elif self._next in ("(", "[") and not self._continues_term(self._after.get(self._peek(0)[1], _END)):
            closing = ")" if self._take() == "(" else "]"
            formula = yield self._formula(0)
            self._need(closing, f"a connective or '{closing}'")
        elif call := self._call():
            formula = yield self._called(call)
        else:
            formula = yield self._atomic()
        return formula

    def _continues_term(self, token: str) -> bool:
        return token in _COMPARISONS or token in _OPERATORS

    def _is_negation(self) -> bool:
        """A hyphen is a minus sign before arithmetic or an order, but `-a = b` is NLTK's `a ≠ b`."""
        if self._next == "NOT":
            following = self._peek(1)[0]
            return following == "(" or (is_name(following) and following not in _CONNECTIVES)
        if self._next != "-":
            return self._next in _NEGATIONS
        ahead = 1 + is_name(self._peek(1)[0])
        token, offset = self._peek(ahead)
        following = self._after.get(offset, _END) if token == "(" else token
        return (ahead == 1 and token != "(") or not (following in _NUMERIC or following == "-")

    def _quantified(self) -> Call[Compound]:
        quantifier, number = _QUANTIFIERS[self._take()], 1
        if quantifier is f.SOME and self._accept("!"):
            quantifier = f.EXACTLY
        elif quantifier is f.SOME and _COMPARISONS.get(self._next) in _BOUNDS:
            quantifier, step = _BOUNDS[_COMPARISONS[self._take()]]
            number = self._count(step)
        return self._body(quantifier, number, self._variables(quantifier in f.COUNTING), self._operand())

    def _count(self, step: int) -> int:
        token, offset = self._tokens[-1]
        digits = re.match(rf"[0-9]{{1,{_COUNT_DIGITS}}}(?![0-9.])", token)
        if digits is None or int(digits[0]) + step < 0:
            raise self._expected("a whole number" + " above 0" * (step < 0))
        self._take()
        if digits.end() < len(token):  # as in ∃=4x
            self._tokens.append((token[digits.end() :], offset + digits.end()))
        return int(digits[0]) + step

    def _body(
        self, quantifier: Functor, number: int, names: list[str], reading: Call[Compound]
    ) -> Call[Compound]:
        for name in names:
            self._levels.setdefault(name, []).append(self._depth)
            self._depth += 1
        body: Compound = yield reading
        for name in reversed(names):
            self._depth = self._levels[name].pop()
            bound = f.variable(self._depth)
            is_counting = quantifier in f.COUNTING
            body = (
                f.counting(quantifier, bound, number, body)
                if is_counting
                else f.quantified(quantifier, bound, body)
            )
        return body

    def _variable(self) -> str:
        if not is_name(self._next):
            raise self._expected("a variable")
        return self._take()

    def _variables(self, is_counting: bool) -> list[str]:
        """Further variables follow a comma, or come before a full stop, as in `all x y.`"""
        offset, names = self._peek(0)[1], [self._variable()]
        while self._accept(","):
            names.append(self._variable())
        more = 0
        while is_name(self._peek(more)[0]):
            more += 1
        if self._peek(more)[0] in (".", ":"):
            names += [self._take() for _ in range(more + 1)][:-1]
        if is_counting and names[1:]:
            raise self._source.error(MeaningError, offset, "a counting quantifier has one variable")
        return names

    def _call(self) -> _Call | None:
        """The connective that is called here. `Implies(x, y)` of variables is a predicate."""
        call, (bracket, offset) = CALLS.get(self._next), self._peek(1)
        if call is None or bracket != "(" or self._continues_term(self._after.get(offset, _END)):
            return None
        arguments = self._arguments[offset]
        bare = [tokens[0] for tokens in arguments if len(tokens) == 1 and is_name(tokens[0])]
        if not call.fits(len(arguments)):
            return None
        if call.functor in f.QUANTIFIERS:
            return call if arguments[1][1:] else None
        is_relation = self._next == "Equivalent" and any(not name[0].isupper() for name in bare)
        return None if is_relation or any(self._levels.get(name) for name in bare) else call

    def _called(self, call: _Call) -> Call[Compound]:
        del self._tokens[-2:]
        formula: Compound
        if call.functor in f.QUANTIFIERS:
            is_list, names = self._accept("["), [self._variable()]
            while is_list and not self._accept("]"):
                self._need(",", "',' or ']'")
                names.append(self._variable())
            self._need(",", "','")
            formula = yield self._body(call.functor, 1, names, self._formula(0))
        else:
            members = [(yield self._formula(0))]
            while self._accept(","):
                members.append((yield self._formula(0)))
            if call.functor in (f.AND, f.OR):
                formula = f.joined(call.functor, members)
            else:
                while call.functor is f.XOR and members[2:]:
                    members[:2] = [f.make(f.XOR, *members[:2])]
                formula = f.make(call.functor, *members)
        self._need(")", "a connective, ',' or ')'")
        return formula

    def _atomic(self) -> Call[Compound]:
        place = self._tokens[-1]
        first: Term | None = None
        if self._next not in ("(", "-", "−") and not self._is_difference():
            name, args = yield self._application("a formula")
            if not self._continues_term(self._next):
                if self._levels.get(place[0]):
                    message = f"expected a predicate, found the variable {name!r}; the logic is first-order"
                    raise self._source.error(MeaningError, place[1], message)
                return f.make(f.PREDICATE, name, *args)
            first = self._as_term(place, name, args)
        left = yield self._term(0, first)
        comparisons: list[Compound] = []
        while not comparisons or self._next in _COMPARISONS:  # 0 < x < 9 says two things
            if self._next not in _COMPARISONS:
                raise self._expected("a comparison")
            sign = _COMPARISONS[self._take()]
            right = yield self._term(0)
            atom = f.make(f.PREDICATE, f.EQUALS if sign == _UNEQUAL else sign, left, right)
            comparisons.append(f.make(f.NOT, atom) if sign == _UNEQUAL else atom)
            left = right
        return f.joined(f.AND, comparisons)

    # Terms

    def _application(self, what: str) -> Call[tuple[str, list[Term]]]:
        if len(self._next) > 2 and self._next[0] == '"':
            name = re.sub(r"\\(.)", r"\1", self._take()[1:-1], flags=re.DOTALL)
        elif is_name(self._next):
            name = self._take()
        else:
            raise self._expected(what)
        args: list[Term] = []
        while self._accept("("):
            args.append((yield self._term(0)))
            while self._accept(","):
                args.append((yield self._term(0)))
            self._need(")", "',' or ')'")
        return name, args

    def _term(self, looser: int, first: Term | None = None) -> Call[Term]:
        left: Term = (yield self._factor()) if first is None else first
        while (sign := _OPERATORS.get(self._next)) and PRECEDENCE[sign] > looser:
            self._take()
            left = f.make(f.FUNCTION, sign, left, (yield self._term(PRECEDENCE[sign])))
        return left

    def _is_difference(self) -> bool:
        """Split `x-1` at its hyphens, if `x` is a variable and the formula has arithmetic or an order."""
        token, offset = self._tokens[-1]
        pieces = re.split("(-)", token) if self._has_arithmetic and is_name(token) else []
        if not pieces[1:] or self._levels.get(token) or not any(self._levels.get(one) for one in pieces):
            return False
        self._tokens[-1:] = [(piece, offset) for piece in reversed(pieces)]
        return True

    def _factor(self) -> Call[Term]:
        if _OPERATORS.get(self._next) == "-":
            self._take()
            is_number = f.NUMBER.fullmatch(self._next)
            return "-" + self._take() if is_number else f.make(f.FUNCTION, "-", (yield self._factor()))
        if self._accept("("):
            inner: Term = yield self._term(0)
            self._need(")", "an operator or ')'")
            return inner
        self._is_difference()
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
