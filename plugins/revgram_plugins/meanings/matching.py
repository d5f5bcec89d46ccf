"""Matches a piece of a phrase's meaning against a part of the input.

A piece is what no later reduction can take apart. In it, a variable that is bound outside the piece may
yet become anything, and so may an application of such a variable: those are its gaps.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Final, NamedTuple, TypeAlias

from revgram.plugin import Compound, Term
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.containers import SEQUENCE, is_unknown

_PATIENCE: Final = 20_000
_SEQUENCE: Final = "sequence"
_RUNS: Final = (ex.AND, ex.OR, ex.BOX, _SEQUENCE)
_SHAPES: Final = {ex.MERGE: ex.BOX, ex.CONDITIONAL: ex.IMPLIES}


def shape(term: Term) -> str | None:
    """What a node still is after any reduction around it; None if it is matched by no piece."""
    if ex.is_logic(term):
        return _SHAPES.get(term.functor.name, term.functor.name)
    return _SEQUENCE if type(term) is Compound and term.functor is SEQUENCE else None


def _elements(term: Compound) -> tuple[Term, ...]:
    """The arguments of a node. Those of a merge are its boxes' conditions and its other operands."""
    if term.functor.name != ex.MERGE:
        return term.args
    return tuple([element for operand in term.args for element in ex.operands(operand, ex.BOX)])


class _Scope(NamedTuple):
    """The binders passed on the way down from the top of the piece and of its counterpart.

    Each of the piece's `variables` is the level of its counterpart's binder. Merging moves referents, so
    they are instead objects whose counterparts are found on the way.
    """

    variables: tuple[Hashable, ...]
    depth: int


class _Pair(NamedTuple):
    pattern: Term
    target: Term
    scope: _Scope


class _Run(NamedTuple):
    """`patterns[i:]` are to match `targets[j:]`, or only their beginning if the run is `open`."""

    shape: str
    patterns: tuple[Term, ...]
    targets: tuple[Term, ...]
    scope: _Scope
    open: bool
    i: int
    j: int


_Goals: TypeAlias = "tuple[_Pair | _Run, _Goals] | None"
_State: TypeAlias = tuple[_Goals, dict[Hashable, Hashable]]


class Matcher:
    """If `variables_stay`, unification variables are never bound, so they match only the input's own."""

    def __init__(self, variables_stay: bool) -> None:
        self._variables_stay = variables_stay

    def is_gap(self, term: Term, depth: int) -> bool:
        """Whether a term under `depth` of the piece's own binders may become anything."""
        head = ex.operands(term, ex.APPLY)[0]
        if type(head) is int:
            return not self._variables_stay
        if ex.operation(head) == ex.BOUND:
            return ex.reach(head) > depth
        return type(head) is not str and shape(head) is None

    def matches(self, piece: Compound, target: Compound) -> bool:
        """Whether the piece can become the target, or the target's first arguments, or a stretch of its run.

        The two have the same shape. A search that runs long ends in yes, which is always safe.
        """
        states: list[_State] = [(goals, {}) for goals in self._open(piece, target, _Scope((), 0), None, True)]
        for _ in range(_PATIENCE):
            if not states:
                return False
            goals, values = states.pop()
            if goals is None:
                return True
            goal, rest = goals
            if isinstance(goal, _Pair):
                states += self._pair(goal, rest, values)
            else:
                states += [(following, values) for following in self._run(goal, rest)]
        return True

    def _pair(self, pair: _Pair, rest: _Goals, values: dict[Hashable, Hashable]) -> list[_State]:
        pattern, target, scope = pair
        if type(pattern) is int:
            if self._variables_stay and not is_unknown(target):
                return []
            return _assign(("free", pattern), _identity(target, scope), rest, values)
        if ex.operation(pattern) == ex.BOUND:
            outside = ex.reach(pattern) - len(scope.variables)
            variable = ("outside", outside) if outside > 0 else scope.variables[-ex.reach(pattern)]
            if type(variable) is int:
                return [(rest, values)] if variable == _identity(target, scope) else []
            return _assign(variable, _identity(target, scope), rest, values)
        if self.is_gap(pattern, len(scope.variables)):
            return [(rest, values)]
        if type(pattern) is not Compound or (not pattern.flags and not ex.reach(pattern)):
            return [(rest, values)] if pattern == target else []
        if type(target) is not Compound or shape(pattern) != shape(target):
            return []
        return [(goals, values) for goals in self._open(pattern, target, scope, rest, False)]

    def _open(
        self, pattern: Compound, target: Compound, scope: _Scope, rest: _Goals, top: bool
    ) -> Iterator[_Goals]:
        """The ways to match the arguments of two nodes of one shape."""
        form = shape(pattern) or ""
        if form in (ex.BOX, ex.IMPLIES):
            referents = [object() for _ in range(ex.binds(pattern))]
            scope = _Scope((*scope.variables, *referents), scope.depth + ex.binds(target))
        elif form != _SEQUENCE and ex.binds(pattern):
            scope = _Scope((*scope.variables, scope.depth), scope.depth + 1)
        patterns, targets = _elements(pattern), _elements(target)
        if form in _RUNS:
            for start in range(len(targets), -1, -1) if top else (0,):
                yield _Run(form, patterns, targets, scope, top, 0, start), rest
        elif len(patterns) == len(targets) or (top and len(patterns) < len(targets)):
            for ours, theirs in reversed(list(zip(patterns, targets, strict=False))):
                rest = _Pair(ours, theirs, scope), rest
            yield rest

    def _run(self, run: _Run, rest: _Goals) -> Iterator[_Goals]:
        form, patterns, targets, scope, is_open, i, j = run
        if i == len(patterns):
            if is_open or j == len(targets):
                yield rest
        elif form != _SEQUENCE and self.is_gap(patterns[i], len(scope.variables)):
            shortest = 0 if form == ex.BOX else 1  # a box may be merged with an empty one
            for end in range(len(targets), j + shortest - 1, -1):
                yield _Run(form, patterns, targets, scope, is_open, i + 1, end), rest
        elif j < len(targets):
            following = _Run(form, patterns, targets, scope, is_open, i + 1, j + 1)
            yield _Pair(patterns[i], targets[j], scope), (following, rest)


def _identity(target: Term, scope: _Scope) -> Hashable:
    """What is the same for all occurrences of a term in the input, at whatever depth."""
    if ex.operation(target) == ex.BOUND:
        return scope.depth - ex.reach(target)
    return "open" if ex.reach(target) else (target,)


def _assign(
    variable: Hashable, value: Hashable, rest: _Goals, values: dict[Hashable, Hashable]
) -> list[_State]:
    if variable not in values:
        return [(rest, {**values, variable: value})]
    return [(rest, values)] if values[variable] == value else []
