"""Recipes: values as they were written, ready to be built.

A recipe is a flat list of steps for a stack, arguments first, so no depth of nesting makes anything
recurse. A macro is read once: each use fills the blanks in its recipes and builds them.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Final, TypeAlias

from revgram import GrammarError, MeaningError
from revgram.plugin import (
    NAME,
    Compound,
    Source,
    Term,
    compound,
    functor,
    instantiate,
    predication,
    structure,
    unify,
    variables,
    write_term,
)

if TYPE_CHECKING:
    from revgram_plugins.meanings import Sorts

MAX_TEXT: Final = 10_000

Recipe: TypeAlias = "list[str | Step]"
"""A `str` among the steps is an atom."""

Arguments: TypeAlias = "Mapping[str, Recipe]"


class Fault(Exception):
    """A recipe cannot be built. The caller knows which text `offset` is in."""

    def __init__(self, message: str, offset: int) -> None:
        super().__init__(message)
        self.message = message
        self.offset = offset


class Scope:
    """The variables of one rule or meaning, and the values that tags give them."""

    __slots__ = ("bindings", "names", "sorts")

    def __init__(self, sorts: Sorts | None = None) -> None:
        self.sorts = sorts
        self.names: dict[str | int, int] = {}
        self.bindings: dict[int, Term] = {}

    def variable(self, name: str) -> int:
        return self.names.setdefault(name, len(self.names))

    def fresh(self) -> int:
        number = len(self.names)
        self.names[number] = number
        return number

    def value(self, term: Term) -> Term:
        """A term where it is used as a value: there, the name of a sort stands for that sort."""
        return self.sorts.encode(term, self.fresh) if self.sorts else term

    def resolve(self, terms: list[Term]) -> tuple[Term, ...]:
        """The terms, with each tag replaced by its value."""
        return instantiate(tuple(terms), self.bindings) if self.bindings else tuple(terms)


class Step:
    """Takes its arguments from the top of the stack, and leaves its result there."""

    __slots__ = ()

    def run(self, stack: list[Term], scope: Scope) -> None:
        raise NotImplementedError


class Blank(Step):
    """A step that uses a macro's parameters. It is filled before the recipe is built."""

    __slots__ = ()

    def filled(self, arguments: Arguments) -> Recipe:
        raise NotImplementedError


def build(recipe: Recipe, scope: Scope) -> list[Term]:
    """The values of a recipe that has no blanks."""
    stack: list[Term] = []
    for step in recipe:
        if isinstance(step, str):
            stack.append(step)
        else:
            step.run(stack, scope)
    return stack


def fill(recipe: Recipe, arguments: Arguments) -> Recipe:
    """The recipe with these arguments in its blanks."""
    result: Recipe = []
    for step in recipe:
        if isinstance(step, Blank):
            result += step.filled(arguments)
        else:
            result.append(step)
    return result


def _take(stack: list[Term], count: int) -> list[Term]:
    first = len(stack) - count
    taken = stack[first:]
    del stack[first:]
    return taken


def _name(value: Term, offset: int) -> str:
    if type(value) is not str:
        raise Fault(f"expected a name, found {write_term(value)[:40]}", offset)
    return value


def _named(items: list[Term], offset: int) -> dict[str, Term]:
    """A table of names and values that come in turn."""
    table: dict[str, Term] = {}
    for i in range(0, len(items), 2):
        key = items[i]
        if type(key) is not str or key in table:
            raise Fault(f"{write_term(_name(key, offset))} is given twice", offset)
        table[key] = items[i + 1]
    return table


def is_category(value: Term) -> bool:
    """Whether this can be a mother or a daughter other than a word."""
    return type(value) is int or (type(value) is Compound and value.functor.kind == "structure")


@dataclass(slots=True)
class Number(Step):
    value: Term
    spelling: str

    def run(self, stack: list[Term], scope: Scope) -> None:
        stack.append(self.value)


@dataclass(slots=True)
class Variable(Step):
    name: str

    def run(self, stack: list[Term], scope: Scope) -> None:
        stack.append(scope.variable(self.name))


@dataclass(slots=True)
class Tag(Step):
    """`?name=value`."""

    name: str
    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        value, variable = scope.value(stack.pop()), scope.variable(self.name)
        if not unify(variable, value, scope.bindings):
            if variable in variables(value):
                raise Fault(f"{self.name} would contain itself, but values are finite", self.offset)
            raise Fault(
                f"this value of {self.name} clashes with another, or would make it contain itself",
                self.offset,
            )
        stack.append(variable)


@dataclass(slots=True)
class Structure(Step):
    """Takes `size` features, each a name and a value."""

    size: int
    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        values = _named(_take(stack, 2 * self.size), self.offset)
        if scope.sorts:
            values = {key: value if key == NAME else scope.value(value) for key, value in values.items()}
        stack.append(structure(values, scope.fresh()))


@dataclass(slots=True)
class Predication(Step):
    """Takes a name, `positional` values, and `named` pairs of a name and a value."""

    positional: int
    named: int
    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        named = _named(_take(stack, 2 * self.named), self.offset)
        positional = _take(stack, self.positional)
        if scope.sorts:
            named = {key: scope.value(value) for key, value in named.items()}
            positional = list(map(scope.value, positional))
        stack[-1] = predication(_name(stack[-1], self.offset), positional, named)


@dataclass(slots=True)
class Collection(Step):
    """A list, sequence or set of `size` values."""

    make: Callable[[list[Term]], Term]
    size: int
    is_list: bool = False

    def run(self, stack: list[Term], scope: Scope) -> None:
        items = _take(stack, self.size)
        stack.append(self.make(list(map(scope.value, items)) if self.is_list else items))


@dataclass(slots=True)
class Lambda(Step):
    """A lambda term, which is read when its variables can be numbered."""

    source: Source
    start: int
    end: int
    error: type[GrammarError] | type[MeaningError]

    def run(self, stack: list[Term], scope: Scope) -> None:
        from revgram_plugins.meanings import read_lambda

        stack.append(read_lambda(self.source, self.start, self.end, scope.variable, error=self.error))


@dataclass(slots=True)
class CategoryName(Step):
    """Checks what a parameter put before a `[`."""

    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        if type(stack[-1]) is not int:
            _name(stack[-1], self.offset)


@dataclass(slots=True)
class Category(Step):
    """A mother or a daughter, where `NP` stands for `NP[]`."""

    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        value = stack[-1]
        if type(value) is str:
            stack[-1] = structure({} if value == "_" else {NAME: value}, scope.fresh())
        elif not is_category(value):
            raise Fault(
                f"expected a category, found {write_term(value)[:40]}; features go in square brackets, "
                "and words in quotes",
                self.offset,
            )


GROUP: Final = "group"
"""The kind of term that holds daughters until their rule is spelt out. Its name is `{`, or a mark."""

_OPENING: Final = compound(functor(GROUP, "opening"))


class Opening(Step):
    """Marks where the values of a `Group` begin: a quoted daughter is any number of words."""

    __slots__ = ()

    def run(self, stack: list[Term], scope: Scope) -> None:
        stack.append(_OPENING)


@dataclass(slots=True)
class Group(Step):
    """Takes the values since the last `Opening`."""

    mark: str

    def run(self, stack: list[Term], scope: Scope) -> None:
        members = _take(stack, stack[::-1].index(_OPENING))
        stack[-1] = compound(functor(GROUP, self.mark), tuple(members))


def members(term: Term) -> tuple[Term, ...]:
    """What a group holds; nothing for any other term."""
    return term.args if type(term) is Compound and term.functor.kind == GROUP else ()


EITHER: Final = "either"
"""The kind of term that holds a group of alternatives. Each is a `Branch`."""

PATTERN: Final = "pattern"
"""The kind of term that a pattern names. Its argument, if it has one, is what its tag stands for."""


@dataclass(slots=True)
class Branch(Step):
    """Takes the daughters since the last `Opening`, and then a weight."""

    offset: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        *daughters, weight = _take(stack, stack[::-1].index(_OPENING))
        is_number = type(weight) is Compound and weight.functor.kind == "number"
        if not is_number or not 0 <= float(write_term(weight)) <= 1:
            raise Fault("expected a weight from 0 to 1", self.offset)
        stack[-1] = compound(functor("branch", write_term(weight)), tuple(daughters))


@dataclass(slots=True)
class Holder(Step):
    """A term of the kind `EITHER` or `PATTERN`, which takes `size` values."""

    kind: str
    name: str
    size: int

    def run(self, stack: list[Term], scope: Scope) -> None:
        stack.append(compound(functor(self.kind, self.name), tuple(_take(stack, self.size))))


def branches(term: Term) -> list[tuple[tuple[Term, ...], float]]:
    """The daughters and the score of each alternative in a group; none for any other term."""
    held = term.args if type(term) is Compound and term.functor.kind == EITHER else ()
    weighted = [(one.args, float(one.functor.name)) for one in held if type(one) is Compound]
    return [(daughters, math.log(weight) if weight else -math.inf) for daughters, weight in weighted]


class Words(Step):
    """Splits a quoted daughter at white space."""

    __slots__ = ()

    def run(self, stack: list[Term], scope: Scope) -> None:
        stack += str(stack.pop()).split()


@dataclass(slots=True)
class Parameter(Blank):
    """`$name` as a whole value."""

    name: str

    def filled(self, arguments: Arguments) -> Recipe:
        return arguments[self.name]


@dataclass(slots=True)
class Text(Blank):
    """A name or string with parameters in it. `pieces` are plain text and parameters' names in turn."""

    pieces: list[str]
    offset: int

    def spell(self, arguments: Arguments) -> str:
        pieces = self.pieces.copy()
        for i in range(1, len(pieces), 2):
            argument = arguments[pieces[i]]
            value = argument[-1]
            if not isinstance(value, str | Number):
                raise Fault(
                    f"${pieces[i]} is used as text, so it must be a name, string or number", self.offset
                )
            pieces[i] = value if isinstance(value, str) else value.spelling
        text = "".join(pieces)
        if len(text) > MAX_TEXT:
            raise Fault(f"a text grows to more than {MAX_TEXT:,} characters", self.offset)
        return text

    def filled(self, arguments: Arguments) -> Recipe:
        return [self.spell(arguments)]


@dataclass(slots=True)
class LambdaText(Blank):
    """A lambda term with parameters in it."""

    text: Text

    def filled(self, arguments: Arguments) -> Recipe:
        source = Source(self.text.spell(arguments))
        return [Lambda(source, 0, len(source.text), GrammarError)]
