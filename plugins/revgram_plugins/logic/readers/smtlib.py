"""The assertions and definitions of an SMT-LIB 2 script, as formulas. Nothing in the script is run."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import count, pairwise
from typing import Final, NamedTuple, TypeAlias

from revgram import MeaningError
from revgram.plugin import Source, Statement, Theory
from revgram_plugins.logic.formulas import NUMBER, OPERATORS
from revgram_plugins.logic.readers import writing as w
from revgram_plugins.meanings import Call, run

_TOKEN: Final = re.compile(r';[^\n]*|"(?:[^"]|"")*"|\|[^|]*\||[^\s()";|]+|\S')
_ORDERS: Final = ("<", "<=", ">", ">=")
_SORTS: Final = {"Int": "Integer", "Real": "Number"}
_FUNCTIONS: Final = {"mod": "remainder", "div": "wholeQuotient", "abs": "absoluteValue", "str.len": "length"}
_DEFINITIONS: Final = ("define-fun", "define-fun-rec", "define-const")

_Tree: TypeAlias = "str | list[_Tree]"


class _Value(NamedTuple):
    """A formula, or a term with the cases that `ite` gives it: each is a condition and a term."""

    formula: str | None = None
    cases: tuple[tuple[str, str], ...] = ()


def _term(text: str) -> _Value:
    return _Value(None, ((w.TRUE, text),))


def _commands(source: Source) -> Iterator[tuple[list[_Tree], int, int]]:
    """Each command, with where it begins and ends."""
    stack: list[list[_Tree]] = []
    start = 0
    for match in _TOKEN.finditer(source.text):
        token = match[0]
        if token == "(":
            start = start if stack else match.start()
            stack.append([])
        elif token[0] == ";":
            continue
        elif token in ('"', "|") or not stack:
            problem = f"this {token} is never closed" if stack else f"expected '(', found '{token[:40]}'"
            raise source.error(MeaningError, match.start(), problem)
        elif token != ")":
            stack[-1].append(token[1:-1] if token[0] == "|" else token)
        elif len(stack) > 1:
            stack[-2].append(stack.pop())
        else:
            yield stack.pop(), start, match.end()
    if stack:
        raise source.error(MeaningError, start, "this bracket is never closed")


class _Script:
    def __init__(self) -> None:
        self._is_predicate: dict[str, bool] = {}
        self._variables = (f"_{number}" for number in count())

    def formula(self, command: list[_Tree]) -> str | None:
        """What a command states, if anything."""
        match command:
            case ["declare-const", str(name), sort] | ["declare-fun", str(name), _, sort]:
                self._is_predicate[name] = sort == "Bool"
            case ["assert" | "assert-soft", body, *_]:
                return run(self._formula(body, {}))
            case ["define-const", str(name), sort, body]:
                return self.formula(["define-fun", name, [], sort, body])
            case ["define-fun" | "define-fun-rec", str(name), list(parameters), sort, body]:
                self._is_predicate[name] = sort == "Bool"
                head: _Tree = [name, *[one[0] for one in parameters]] if parameters else name
                return run(self._formula(["forall", parameters, ["=", head, body]], {}))
            case [str(name), *_] if name.startswith(("assert", "define-fun", *_DEFINITIONS)):
                raise MeaningError(f"this form of {name} is not read")
        return None

    def _formula(self, tree: _Tree, scope: Mapping[str, _Value]) -> Call[str]:
        value: _Value = yield self._value(tree, scope)
        return _as_formula(value)

    def _value(self, tree: _Tree, scope: Mapping[str, _Value]) -> Call[_Value]:
        value: _Value
        match tree:
            case str(name):
                value = scope.get(name) or self._constant(name)
            case ["!" | "as" | "to_real", body, *_]:
                value = yield self._value(body, scope)
            case ["let", list(bindings), body]:
                inner = dict(scope)
                for name, bound in _pairs(bindings):
                    inner[name] = yield self._value(bound, scope)
                value = yield self._value(body, inner)
            case ["forall" | "exists" as quantifier, list(bindings), body]:
                value = _Value((yield self._quantified(quantifier == "forall", bindings, body, scope)))
            case ["-", str(digits)] if NUMBER.fullmatch(digits) and digits[0] != "-":
                value = _term(w.literal("-" + _number(digits)))
            case [str(name), *arguments] if arguments and name not in ("_", "lambda", "match"):
                values = []
                for argument in arguments:
                    values.append((yield self._value(argument, scope)))
                value = _connected(name, values) or self._applied(name, values)
            case _:
                raise MeaningError("indexed operators, lambda and match have no first-order form here")
        return value

    def _constant(self, name: str) -> _Value:
        if name in ("true", "false"):
            return _Value(w.TRUE if name == "true" else w.FALSE)
        if name.startswith('"'):
            return _term(w.string(name[1:-1].replace('""', '"')))
        if NUMBER.fullmatch(name):
            return _term(w.literal(_number(name)))
        return _Value(w.applied(name)) if self._is_predicate.get(name) else _term(w.applied(name))

    def _quantified(
        self, is_universal: bool, bindings: list[_Tree], body: _Tree, scope: Mapping[str, _Value]
    ) -> Call[str]:
        """A variable's sort becomes a predicate that restricts it."""
        inner, bound = dict(scope), []
        for name, sort in _pairs(bindings):
            if sort == "Bool" or not isinstance(sort, str):
                raise MeaningError(f"the variable {name} ranges over truth values or a compound sort")
            variable = next(self._variables)
            inner[name] = _term(variable)
            bound.append((variable, w.applied(_SORTS.get(sort, sort), variable)))
        sorts = [sort for _, sort in bound]
        condition = w.TRUE
        match body:
            case ["=>", first, rest] if is_universal:
                condition, body = (yield self._formula(first, inner)), rest
        formula: str = yield self._formula(body, inner)
        if is_universal:
            formula = w.conditional(w.conjunction([*sorts, condition]), formula)
        else:
            formula = w.conjunction([*sorts, formula])
        for variable, _ in reversed(bound):
            formula = w.quantified("∀" if is_universal else "∃", variable, formula)
        return formula

    def _applied(self, name: str, values: list[_Value]) -> _Value:
        if any(value.formula for value in values):
            raise MeaningError(f"{name} takes a truth value, which no first-order symbol does")
        if name == "=" or name in _ORDERS:
            return _Value(w.conjunction(_atom(name, list(pair)) for pair in pairwise(values)))
        if name == "distinct" or self._is_predicate.get(name):
            return _Value(_atom(name, values))
        return _Value(None, tuple([(when, _function(name, args)) for when, args in _cases(values)]))


def _number(digits: str) -> str:
    """SMT-LIB writes every real number with a point."""
    return digits.removesuffix(".0")


def _pairs(bindings: list[_Tree]) -> Iterator[tuple[str, _Tree]]:
    for binding in bindings:
        if not isinstance(binding, list) or len(binding) != 2 or not isinstance(binding[0], str):
            raise MeaningError("expected a name and its sort or value, in brackets")
        yield binding[0], binding[1]


def _as_formula(value: _Value) -> str:
    if value.formula is None:
        raise MeaningError(f"expected a truth value, found {value.cases[0][1][:60]}; is it declared as Bool?")
    return value.formula


def _cases(values: list[_Value]) -> list[tuple[str, list[str]]]:
    cases: list[tuple[str, list[str]]] = [(w.TRUE, [])]
    for value in values:
        cases = [(w.conjunction([a, b]), [*args, arg]) for a, args in cases for b, arg in value.cases]
        if len(cases) > 1000:
            raise MeaningError("its uses of ite make more than 1,000 cases")
    return cases


def _function(name: str, args: list[str]) -> str:
    if name in OPERATORS:
        return w.infix(name, *args) if args[1:] else f"(-({args[0]}))" if name == "-" else args[0]
    return w.applied(_FUNCTIONS.get(name, name), *args)


def _atom(name: str, values: list[_Value]) -> str:
    def atom(args: list[str]) -> str:
        if name == "distinct":
            return w.distinct(args)
        return w.infix(name, *args) if name == "=" or name in _ORDERS else w.applied(name, *args)

    return w.conjunction(w.conditional(when, atom(args)) for when, args in _cases(values))


def _connected(name: str, values: list[_Value]) -> _Value | None:
    """The value of a connective; None for any other symbol."""
    if name == "ite" and len(values) == 3 and values[1].formula is None:
        test = _as_formula(values[0])
        branches = zip((test, w.negation(test)), values[1:], strict=True)
        return _Value(None, tuple([(w.conjunction([a, b]), t) for a, one in branches for b, t in one.cases]))
    is_comparison = name in ("=", "distinct") and values[0].formula is not None
    if name not in ("not", "and", "or", "=>", "xor", "ite") and not is_comparison:
        return None
    match name, [_as_formula(value) for value in values]:
        case "not", [formula]:
            return _Value(w.negation(formula))
        case "and", formulas:
            return _Value(w.conjunction(formulas))
        case "or", formulas:
            return _Value(w.disjunction(formulas))
        case "=>", [*conditions, last] if conditions:
            return _Value(w.conditional(w.conjunction(conditions), last))
        case ("xor", formulas) | ("distinct", [_, _] as formulas):
            return _Value(w.infix("⊕", *formulas))
        case "=", formulas:
            return _Value(w.conjunction(w.biconditional(*pair) for pair in pairwise(formulas)))
        case "ite", [test, yes, no]:
            return _Value(w.conjunction([w.conditional(test, yes), w.conditional(w.negation(test), no)]))
    raise MeaningError(f"{name} has the wrong number of arguments")


def read(source: Source) -> Theory:
    """A statement for each assertion and each definition."""
    script, statements = _Script(), []
    for command, start, end in _commands(source):
        text, line = source.text[start:end], source.line(start)
        try:
            if formula := script.formula(command):
                statements.append(Statement(text, formula, line=line))
        except MeaningError as error:
            statements.append(Statement(text, reason=error.message, line=line))
    return Theory(statements)
