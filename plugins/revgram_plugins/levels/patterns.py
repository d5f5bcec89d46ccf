"""The patterns of a clause, compiled into functions that take values apart and put them together.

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
Matcher: TypeAlias = Callable[[Term, Frame], bool]


def builder(pattern: Term) -> Callable[[Frame], Term]:
    """A function that gives the pattern's value, from a frame that has all its variables."""
    if isinstance(pattern, int):
        return itemgetter(pattern)
    if not isinstance(pattern, Compound) or is_ground(pattern):
        return lambda frame: pattern
    functor, build = pattern.functor, builders(pattern.args)
    return lambda frame: compound(functor, build(frame))


def builders(patterns: Sequence[Term]) -> Callable[[Frame], Values]:
    """A `builder` for several patterns."""
    places = [pattern for pattern in patterns if isinstance(pattern, int)]
    if len(places) == len(patterns) > 1:
        return itemgetter(*places)
    parts = [builder(pattern) for pattern in patterns]
    return lambda frame: tuple([part(frame) for part in parts])


def matchers(patterns: Sequence[Term], known: set[int]) -> Callable[[Values, Frame], bool]:
    """A function that tells whether values fit the patterns, and enters the new variables in the frame.

    The patterns' variables are added to `known`.
    """
    fresh: list[tuple[int, int]] = []
    tests: list[tuple[int, Matcher]] = []
    for place, pattern in enumerate(patterns):
        if isinstance(pattern, int) and pattern not in known:
            known.add(pattern)
            fresh.append((place, pattern))
    entered = {place for place, _ in fresh}
    tests = [(place, _matcher(one, known)) for place, one in enumerate(patterns) if place not in entered]

    def match(values: Values, frame: Frame) -> bool:
        for place, variable in fresh:
            frame[variable] = values[place]
        for place, test in tests:  # noqa: SIM110 (a generator here doubles the time of a level)
            if not test(values[place], frame):
                return False
        return True

    return match


def _matcher(pattern: Term, known: set[int]) -> Matcher:
    if isinstance(pattern, int):
        return lambda value, frame: frame[pattern] == value
    if not isinstance(pattern, Compound) or is_ground(pattern):
        return lambda value, frame: value is pattern or value == pattern
    functor, size, inside = pattern.functor, len(pattern.args), matchers(pattern.args, known)
    return lambda value, frame: (
        type(value) is Compound
        and value.functor is functor
        and len(value.args) == size
        and inside(value.args, frame)
    )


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
