"""Unification by bindings: no term is copied until the result is asked for.

An open structure ends in a variable that stands for its other features. Unifying two structures binds
each one's rest to the features that only the other has, so sharing needs no mutable nodes.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, TypeAlias

from revgram._terms.functor import CHOICE, HOLE, ONE_OF, PARAMETER, SORT, VARIABLE, Functor, functor
from revgram._terms.term import Compound, Term, compound

Bindings: TypeAlias = dict[int, Term]
Residuals: TypeAlias = list[tuple[Term, Term]]
"""Residual equations: those that unification could neither solve nor refute, and has left to its caller.

The side that it could not look into comes first.
"""

_NOT_PLAIN: Final = VARIABLE | HOLE | PARAMETER

# Variables live in ranges that never meet, so two terms need no renaming before they are unified:
# a rule's count up from 0, a finished category's down from -2 (-1 has the hash of -2).
CATEGORY_VARIABLES: Final = -2
GOAL_VARIABLES: Final = 1 << 26
STATE_VARIABLES: Final = 1 << 27
_FRESH_VARIABLES: Final = 1 << 28


class _Alignment:
    """Which features two shapes of structure have in common, and which only one of them has."""

    __slots__ = ("common", "left_only", "left_shape", "right_only", "right_shape")

    def __init__(self, left: Functor, right: Functor) -> None:
        theirs = {key: i for i, key in enumerate(right.keys)}
        ours = set(left.keys)
        self.common = [(i, theirs[key]) for i, key in enumerate(left.keys) if key in theirs]
        self.left_only = [i for i, key in enumerate(left.keys) if key not in theirs]
        self.right_only = [i for i, key in enumerate(right.keys) if key not in ours]
        self.left_shape = functor("structure", "", tuple([left.keys[i] for i in self.left_only]))
        self.right_shape = functor("structure", "", tuple([right.keys[i] for i in self.right_only]))


@lru_cache(maxsize=20_000)
def _align(left: Functor, right: Functor) -> _Alignment:
    return _Alignment(left, right)


@lru_cache(maxsize=20_000)
def _merge(first: Functor, second: Functor) -> tuple[Functor, list[int]]:
    """The shape of a structure and its rest together, and where each value is in their joined arguments."""
    places = {key: i for i, key in enumerate(first.keys)}
    places.update({key: len(first.keys) + 1 + i for i, key in enumerate(second.keys)})
    keys = tuple(sorted(places))
    return functor("structure", "", keys), [*[places[key] for key in keys], -1]


def _whole(term: Compound, bindings: Bindings) -> tuple[Functor, tuple[Term, ...]]:
    """The shape and arguments of a structure, with the features that its rest has gained."""
    shape, args = term.functor, term.args
    while True:
        rest = walk(args[-1], bindings)
        if not isinstance(rest, Compound):
            return shape, args
        shape, places = _merge(shape, rest.functor)
        joined = args + rest.args
        args = tuple([joined[i] for i in places])


def bind(variables: tuple[int, ...], values: tuple[Term, ...]) -> Bindings:
    """Bindings of these variables to these values."""
    bindings: Bindings = {}
    for place, variable in enumerate(variables):
        bindings[variable] = values[place]
    return bindings


def walk(term: Term, bindings: Bindings) -> Term:
    """What a variable is bound to, at the top level only."""
    while type(term) is int and term in bindings:
        term = bindings[term]
    return term


def _occurs(variable: int, term: Compound, bindings: Bindings) -> bool:
    seen: set[int] = set()
    stack = [term]
    while stack:
        for arg in stack.pop().args:
            while type(arg) is int and arg in bindings:
                arg = bindings[arg]
            if type(arg) is int:
                if arg == variable:
                    return True
            elif type(arg) is Compound and arg.flags & VARIABLE and id(arg) not in seen:
                seen.add(id(arg))
                stack.append(arg)
    return False


def unify(left: Term, right: Term, bindings: Bindings, doubts: Residuals | None = None) -> bool:
    """Extend `bindings` so that the two terms are equal. After a failure they are of no further use.

    Unification cannot look into a hidden meaning, a parameter or a choice. Where one meets anything but a
    variable, that equation is added to the list `doubts`, or fails if there is no such list.
    """
    return unify_all([(left, right)], bindings, doubts)


def unify_features(left: Term, right: Term, bindings: Bindings, residuals: Residuals | None = None) -> bool:
    """`unify` for two structures that nothing shares, so that only their common features matter."""
    assert isinstance(left, Compound) and isinstance(right, Compound)
    ours, theirs = left.args, right.args
    return unify_all(
        [(ours[i], theirs[j]) for i, j in _align(left.functor, right.functor).common], bindings, residuals
    )


def unify_all(pairs: list[tuple[Term, Term]], bindings: Bindings, residuals: Residuals | None) -> bool:
    """`unify` for several pairs. The list is used up."""
    met: set[tuple[int, int]] = set()
    while pairs:
        a, b = pairs.pop()
        while type(a) is int and a in bindings:
            a = bindings[a]
        while type(b) is int and b in bindings:
            b = bindings[b]
        if type(b) is int:
            if type(a) is Compound and a.flags & VARIABLE and _occurs(b, a, bindings):
                return False
            if type(a) is not int or a != b:
                bindings[b] = a
        elif type(a) is int:
            if type(b) is Compound and b.flags & VARIABLE and _occurs(a, b, bindings):
                return False
            bindings[a] = b
        elif type(a) is Compound and type(b) is Compound and not (a.flags | b.flags) & _NOT_PLAIN:
            if a is not b and a != b:
                if residuals is None or not (a.flags | b.flags) & CHOICE:
                    return False
                if not _leave_choice(a, b, residuals) and not _pair_arguments(a, b, pairs, bindings):
                    return False
        elif type(a) is Compound and a.is_hidden:
            if residuals is None:
                return False
            residuals.append((a, b))
        elif type(b) is Compound and b.is_hidden:
            pairs.append((b, a))
        elif type(a) is Compound and type(b) is Compound:
            if a.depth > 4:
                # Without this, terms that share their parts would take time exponential in their depth.
                if (id(a), id(b)) in met:
                    continue
                met.add((id(a), id(b)))
            if not _pair_arguments(a, b, pairs, bindings) and not _leave_choice(a, b, residuals):
                return False
        elif a != b and not _leave_choice(a, b, residuals):
            return False
    return True


def _leave_choice(a: Term, b: Term, residuals: Residuals | None) -> bool:
    """If one of two terms that differ is a choice, leave their equation to the caller."""
    if residuals is not None:
        if type(a) is Compound and a.functor is ONE_OF:
            residuals.append((a, b))
            return True
        if type(b) is Compound and b.functor is ONE_OF:
            residuals.append((b, a))
            return True
    return False


def _pair_arguments(
    left: Compound, right: Compound, pairs: list[tuple[Term, Term]], bindings: Bindings
) -> bool:
    """Queue what must be unified for two compounds to be, unless they clash at the top."""
    left_shape, ours, right_shape, theirs = left.functor, left.args, right.functor, right.args
    if left.is_structure and right.is_structure:
        if ours[-1] in bindings:
            left_shape, ours = _whole(left, bindings)
        if theirs[-1] in bindings:
            right_shape, theirs = _whole(right, bindings)
        if left_shape is not right_shape:
            return _pair_features(_align(left_shape, right_shape), ours, theirs, pairs, bindings)
    elif left.flags & right.flags & SORT and left_shape.flags & right_shape.flags & SORT:
        return _pair_sorts(_narrowest(left, bindings), _narrowest(right, bindings), pairs, bindings)
    if left_shape is not right_shape or len(ours) != len(theirs):
        return False
    for place, arg in enumerate(ours):  # a structure's rest comes last, so it is unified first
        pairs.append((arg, theirs[place]))
    return True


def _narrowest(sort: Compound, bindings: Bindings) -> Compound:
    """A sort as far as it has been narrowed."""
    rest = walk(sort.args[0], bindings)
    while type(rest) is Compound and rest.functor.flags & SORT:
        sort = rest
        rest = walk(sort.args[0], bindings)
    return sort


def _pair_sorts(left: Compound, right: Compound, pairs: list[tuple[Term, Term]], bindings: Bindings) -> bool:
    """Narrow each sort to their meet, if it is not that already."""
    ours, theirs = left.functor, right.functor
    if ours is theirs:
        pairs.append((left.args[0], right.args[0]))
        return True
    met = ours.order._meet(ours.name, theirs.name) if ours.order and ours.order is theirs.order else None
    if met is None:
        return False
    both = (
        left
        if met is ours
        else right
        if met is theirs
        else compound(met, (_FRESH_VARIABLES + len(bindings),))
    )
    if met is not ours:
        pairs.append((left.args[0], both))
    if met is not theirs:
        pairs.append((right.args[0], both))
    return True


def _pair_features(
    plan: _Alignment,
    ours: tuple[Term, ...],
    theirs: tuple[Term, ...],
    pairs: list[tuple[Term, Term]],
    bindings: Bindings,
) -> bool:
    """Queue the features that both structures have, and give each one's rest the others."""
    for i, j in plan.common:
        pairs.append((ours[i], theirs[j]))
    our_rest, their_rest = walk(ours[-1], bindings), walk(theirs[-1], bindings)
    if our_rest == their_rest:
        return False
    rest: Term = _FRESH_VARIABLES + len(bindings)
    if not plan.left_only:
        rest = their_rest
    elif not plan.right_only:
        rest = our_rest
    if plan.right_only:
        pairs.append((our_rest, compound(plan.right_shape, (*[theirs[i] for i in plan.right_only], rest))))
    if plan.left_only:
        pairs.append((their_rest, compound(plan.left_shape, (*[ours[i] for i in plan.left_only], rest))))
    return True


def instantiate(
    terms: tuple[Term, ...], bindings: Bindings, first: int = 0, names: dict[int, int] | None = None
) -> tuple[Term, ...]:
    """The terms with the bindings filled in, and their variables numbered from `first`, away from zero.

    Terms that differ only in their variables' names come out equal. `names` is filled with each old
    variable's new number.
    """
    stride = -1 if first < 0 else 1
    if names is None:
        names = {}
    done: dict[int, Compound] = {}
    stack: list[tuple[Compound, Functor, Iterator[Term], list[Term]]] = []
    todo: Iterator[Term] = iter(terms)
    made: list[Term] = []
    while True:
        for term in todo:
            while type(term) is int and term in bindings:
                term = bindings[term]
            if type(term) is int:
                if term not in names:
                    names[term] = first + stride * len(names)
                made.append(names[term])
            elif type(term) is not Compound or not term.flags & VARIABLE:
                made.append(term)
            elif id(term) in done:
                made.append(done[id(term)])
            else:
                shape, args = term.functor, term.args
                if term.is_structure and args[-1] in bindings:
                    shape, args = _whole(term, bindings)
                elif term.flags & SORT and shape.flags & SORT:
                    narrowest = _narrowest(term, bindings)
                    shape, args = narrowest.functor, narrowest.args
                stack.append((term, shape, todo, made))
                todo, made = iter(args), []
                break
        else:
            if not stack:
                return tuple(made)
            source, shape, todo, outer = stack.pop()
            result = done[id(source)] = compound(shape, tuple(made))
            made = outer
            made.append(result)
