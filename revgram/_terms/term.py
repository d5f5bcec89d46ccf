"""Immutable terms.

An atom is a `str`, a variable is an `int`, and everything else is a `Compound`. Nothing here recurses,
so a term may be nested to any depth.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Final, TypeAlias, Union

from revgram._terms.functor import HOLE, PARAMETER, VARIABLE, Functor, functor

Term: TypeAlias = Union[str, int, "Compound"]
"""A meaning or a category: an atom is a `str`, a variable an `int`, and all else a `Compound`."""

NAME: Final = ""
"""The feature that holds a structure's category."""

CLOSED: Final = "."
"""The rest of a structure that takes no more features. An open structure has a variable there."""

_SHALLOW: Final = 12
_REMEMBERED: Final = 100_000


class Compound:
    """A functor with arguments. Make one with `compound`."""

    __slots__ = ("args", "depth", "flags", "functor", "hash", "is_hidden", "is_structure", "keys")

    def __init__(self, functor: Functor, args: tuple[Term, ...], hash: int) -> None:
        flags = functor.flags
        depth = 0
        for arg in args:
            if type(arg) is int:
                flags |= VARIABLE
            elif type(arg) is Compound:
                flags |= arg.flags
                if arg.depth > depth:
                    depth = arg.depth
        self.functor = functor
        self.is_structure = functor.kind == "structure"
        self.is_hidden = bool(functor.flags & (HOLE | PARAMETER))
        self.keys = functor.keys
        self.args = args
        self.hash = hash
        self.flags: int = flags
        self.depth: int = depth + 1

    def __hash__(self) -> int:
        return self.hash

    def __eq__(self, other: object) -> bool:
        if type(other) is not Compound or self.hash != other.hash or self.functor is not other.functor:
            return False
        return self.args == other.args if self.depth < _SHALLOW else _deep_equal(self, other)

    def __repr__(self) -> str:
        return f"{self.functor!r}{self.args!r}" if self.depth < _SHALLOW else f"{self.functor!r}(...)"

    def __reduce__(self) -> tuple[Any, ...]:
        return _unflatten, (_flatten(self),)


_made: dict[int, Compound] = {}


def compound(functor: Functor, args: tuple[Term, ...] = ()) -> Compound:
    """The term with this functor and these arguments.

    Recent terms are interned, so equal terms are nearly always one object and compare at once. Only
    speed relies on that, which lets the table be emptied at any time and be shared between threads.
    """
    key = hash((functor, args))
    term = _made.get(key)
    if term is None or term.functor is not functor or term.args != args:
        if len(_made) >= _REMEMBERED:
            _made.clear()
        term = _made[key] = Compound(functor, args, key)
    return term


def _deep_equal(left: Compound, right: Compound) -> bool:
    pairs = [(left, right)]
    seen: set[tuple[int, int]] = set()
    while pairs:
        left, right = pairs.pop()
        if left.hash != right.hash or left.functor is not right.functor or len(left.args) != len(right.args):
            return False
        for a, b in zip(left.args, right.args, strict=True):
            if type(a) is not Compound or type(b) is not Compound:
                if a != b:
                    return False
            elif a is not b and (id(a), id(b)) not in seen:
                seen.add((id(a), id(b)))
                pairs.append((a, b))
    return True


def subterms(term: Term) -> Iterator[Term]:
    """The term and all terms in it, arguments first and left to right. A shared compound comes once."""
    seen: set[int] = set()
    stack: list[tuple[Term, bool]] = [(term, False)]
    while stack:
        part, opened = stack.pop()
        if opened or type(part) is not Compound:
            yield part
        elif id(part) not in seen:
            seen.add(id(part))
            stack.append((part, True))
            stack.extend([(arg, False) for arg in reversed(part.args)])


def rewrite(term: Term, change: Callable[[Term], Term]) -> Term:
    """Rebuild a term from the leaves up, putting each part through `change`."""
    if type(term) is not Compound:
        return change(term)
    done: dict[int, Term] = {}
    stack = [term]
    while stack:
        part = stack[-1]
        size = len(stack)
        for arg in reversed(part.args):
            if type(arg) is Compound and id(arg) not in done:
                stack.append(arg)
        if len(stack) == size and id(stack.pop()) not in done:
            args = tuple([done[id(arg)] if type(arg) is Compound else change(arg) for arg in part.args])
            done[id(part)] = change(part if args == part.args else compound(part.functor, args))
    return done[id(term)]


def variables(term: Term) -> list[int]:
    """The variables of a term, each once, in order of appearance."""
    found: dict[int, None] = {}
    seen: set[int] = set()
    stack = [term]
    while stack:
        part = stack.pop()
        if type(part) is int:
            found[part] = None
        elif type(part) is Compound and part.flags & VARIABLE and id(part) not in seen:
            seen.add(id(part))
            stack.extend(part.args[::-1])
    return list(found)


def lone_variables(terms: tuple[Term, ...]) -> set[int]:
    """The variables that occur just once."""
    seen: set[int] = set()
    repeated: set[int] = set()
    visited: set[int] = set()
    stack = [terms]
    while stack:
        for part in stack.pop():
            if isinstance(part, int):
                (repeated if part in seen else seen).add(part)
            elif isinstance(part, Compound) and part.flags & VARIABLE:
                if id(part) in visited:
                    repeated.update(variables(part))
                else:
                    visited.add(id(part))
                    stack.append(part.args)
    return seen - repeated


def is_ground(term: Term) -> bool:
    """Whether the term has no variable in it."""
    return type(term) is str or (type(term) is Compound and not term.flags & VARIABLE)


# A compound argument is stored as a one-element tuple that holds its row in the table.
def _flatten(term: Compound) -> list[tuple[Functor, list[Any]]]:
    rows: dict[int, int] = {}
    table: list[tuple[Functor, list[Any]]] = []
    for part in subterms(term):
        if type(part) is Compound:
            rows[id(part)] = len(table)
            table.append((part.functor, [(rows[id(a)],) if type(a) is Compound else a for a in part.args]))
    return table


def _unflatten(table: list[tuple[Functor, list[Any]]]) -> Compound:
    made: list[Compound] = []
    for head, args in table:
        made.append(compound(head, tuple([made[a[0]] if type(a) is tuple else a for a in args])))
    return made[-1]


CONS: Final = functor("list", "|")
NIL: Final = compound(functor("list", "[]"))


def predication(name: str, args: Sequence[Term] = (), named: Mapping[str, Term] | None = None) -> Compound:
    """The term `name(arg, ..., key=value, ...)`. The order of named arguments is forgotten."""
    named = named or {}
    keys = tuple(sorted(named))
    return compound(functor("term", name, keys), (*args, *[named[key] for key in keys]))


def number(value: int | float) -> Compound:
    """A number. It differs from the atom that is spelt the same; 1.0 is 1."""
    whole = isinstance(value, float) and value.is_integer()
    return compound(functor("number", repr(int(value) if whole else value)))


def linked_list(items: Iterable[Term], tail: Term = NIL) -> Term:
    """The list `[item, ... | tail]`."""
    for item in reversed(list(items)):
        tail = compound(CONS, (item, tail))
    return tail


def structure(features: Mapping[str, Term], rest: Term) -> Compound:
    """A feature structure, with its category under the key `NAME`.

    `rest` is a variable that stands for the features not given. Two occurrences with the same `rest` are
    one shared structure. In a finished meaning it is `CLOSED`.
    """
    keys = tuple(sorted(features))
    return compound(functor("structure", "", keys), (*[features[key] for key in keys], rest))


def features(term: Term) -> dict[str, Term]:
    """The features of a structure, with its category under `NAME`; none for any other term."""
    if type(term) is Compound and term.is_structure:
        return dict(zip(term.keys, term.args, strict=False))
    return {}


def with_feature(term: Term, key: str, value: Term) -> Compound:
    """A structure with this value for one feature. Nothing else may share the structure."""
    assert type(term) is Compound
    return structure({**features(term), key: value}, term.args[-1])


def feature(term: Term, key: str) -> Term | None:
    """The value of one feature, or None if the term is no structure or does not have it."""
    if type(term) is Compound and term.is_structure and key in term.keys:
        return term.args[term.keys.index(key)]
    return None
