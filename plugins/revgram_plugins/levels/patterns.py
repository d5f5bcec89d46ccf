"""The patterns of a clause, made ready to take values apart and put them together.

A level needs no unification, because every value is known in full. A variable of a meaning is such a value
like any other. The values of a clause's own variables are kept in a *frame*, a list with a place for each.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from operator import itemgetter
from typing import TypeAlias

from revgram.plugin import Compound, Term, alternatives, compound, is_ground, spend, subterms

Frame: TypeAlias = list[Term]
Values: TypeAlias = tuple[Term, ...]


class Builder:
    """Gives the values of some patterns, from a frame that has all their variables."""

    __slots__ = ("_nested", "_pick", "_places")

    def __init__(self, patterns: Sequence[Term], blank: Frame) -> None:
        """Each pattern that is no variable gets a place at the end of `blank`, which each frame copies."""
        self._places: list[int] = []
        self._nested: list[tuple[int, Compound, Builder]] = []
        for pattern in patterns:
            if isinstance(pattern, int):
                self._places.append(pattern)
                continue
            self._places.append(place := len(blank))
            blank.append(pattern)
            if isinstance(pattern, Compound) and not is_ground(pattern):
                self._nested.append((place, pattern, Builder(pattern.args, blank)))
        self._pick: Callable[[Frame], Values] | None = itemgetter(*self._places) if patterns[1:] else None

    def build(self, frame: Frame) -> Values:
        for place, pattern, inside in self._nested:
            frame[place] = compound(pattern.functor, inside.build(frame))
        if self._pick is not None:
            return self._pick(frame)
        return (frame[self._places[0]],) if self._places else ()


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
