"""The patterns of a clause, made ready to take values apart and put them together.

A level needs no unification, because every value is known in full. A variable of a meaning is such a value
like any other. The values of a clause's own variables are kept in a *frame*, a list with a place for each.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import TypeAlias

from revgram.plugin import Compound, Term, alternatives, compound, is_ground, spend, subterms

Frame: TypeAlias = list[Term]
Values: TypeAlias = tuple[Term, ...]


class Builder:
    """Gives the values of some patterns, from a frame that has all their variables."""

    __slots__ = ("_parts",)

    def __init__(self, patterns: Sequence[Term]) -> None:
        self._parts = [
            (one, Builder(one.args) if isinstance(one, Compound) and not is_ground(one) else None)
            for one in patterns
        ]

    def build(self, frame: Frame) -> Values:
        values: list[Term] = []
        for pattern, inside in self._parts:
            if type(pattern) is int:
                values.append(frame[pattern])
            elif inside is not None and type(pattern) is Compound:
                values.append(compound(pattern.functor, inside.build(frame)))
            else:
                values.append(pattern)
        return tuple(values)


class Matcher:
    """Tells whether values fit some patterns, and enters the new variables in the frame."""

    __slots__ = ("_equal", "_fresh", "_nested")

    def __init__(self, patterns: Sequence[Term], known: set[int]) -> None:
        """The patterns' variables are added to `known`."""
        self._fresh: list[tuple[int, int]] = []
        self._equal: list[tuple[int, Term]] = []
        nested: list[tuple[int, Compound]] = []
        for place, pattern in enumerate(patterns):
            if isinstance(pattern, int) and pattern not in known:
                known.add(pattern)
                self._fresh.append((place, pattern))
            elif isinstance(pattern, Compound) and not is_ground(pattern):
                nested.append((place, pattern))
            else:
                self._equal.append((place, pattern))
        self._nested = [
            (place, one.functor, len(one.args), Matcher(one.args, known)) for place, one in nested
        ]

    def match(self, values: Values, frame: Frame) -> bool:
        for place, variable in self._fresh:
            frame[variable] = values[place]
        for place, pattern in self._equal:
            wanted = frame[pattern] if type(pattern) is int else pattern
            if values[place] is not wanted and values[place] != wanted:
                return False
        for place, functor, size, inside in self._nested:
            value = values[place]
            if type(value) is not Compound or value.functor is not functor or len(value.args) != size:
                return False
            if not inside.match(value.args, frame):
                return False
        return True


def opened(pattern: Term, packed: Term) -> list[Term]:
    """The terms that a packed one stands for, with choices settled only where the pattern looks inside."""
    if isinstance(pattern, int):
        return [packed]
    if not isinstance(pattern, Compound):
        return [one for one in alternatives(packed) if one == pattern]
    return [
        compound(pattern.functor, args)
        for one in alternatives(packed)
        if isinstance(one, Compound) and one.functor is pattern.functor and len(one.args) == len(pattern.args)
        for args in product(*map(opened, pattern.args, one.args))
    ]


def unpacked(packed: Term) -> list[Term]:
    """Every term that a packed one stands for."""
    found: dict[Term, list[Term]] = {}
    for part in subterms(packed):
        if not isinstance(part, Compound):
            found[part] = [part]
        elif alternatives(part) != (part,):
            found[part] = [term for one in part.args for term in found[one]]
        else:
            found[part] = []
            for args in product(*[found[arg] for arg in part.args]):
                spend()
                found[part].append(compound(part.functor, args))
    return found[packed]
