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
Matcher: TypeAlias = Callable[[Values, Frame], bool]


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
    # Most goals and terms have few arguments, and for those a loop would take as long as the work itself.
    match parts:
        case []:
            return lambda frame: ()
        case [a]:
            return lambda frame: (a(frame),)
        case [a, b]:
            return lambda frame: (a(frame), b(frame))
        case [a, b, c]:
            return lambda frame: (a(frame), b(frame), c(frame))
    return lambda frame: tuple([part(frame) for part in parts])


def matchers(patterns: Sequence[Term], known: set[int]) -> Matcher:
    """A function that tells whether values fit the patterns, and enters the new variables in the frame.

    The patterns' variables are added to `known`.
    """
    fresh: list[tuple[int, int]] = []
    for place, pattern in enumerate(patterns):
        if isinstance(pattern, int) and pattern not in known:
            known.add(pattern)
            fresh.append((place, pattern))
    entered = {place for place, _ in fresh}
    tests = [(place, _test(one, known)) for place, one in enumerate(patterns) if place not in entered]

    def match(values: Values, frame: Frame) -> bool:
        for place, variable in fresh:
            frame[variable] = values[place]
        for place, (pattern, inside) in tests:
            value = values[place]
            if inside is None:
                wanted = frame[pattern] if type(pattern) is int else pattern
                if value is not wanted and value != wanted:
                    return False
            elif not (
                type(value) is Compound
                and type(pattern) is Compound
                and value.functor is pattern.functor
                and len(value.args) == len(pattern.args)
                and inside(value.args, frame)
            ):
                return False
        return True

    return match


def _test(pattern: Term, known: set[int]) -> tuple[Term, Matcher | None]:
    """A pattern with the matcher for its arguments, or with None if a value must simply equal it."""
    if isinstance(pattern, Compound) and not is_ground(pattern):
        return pattern, matchers(pattern.args, known)
    return pattern, None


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
