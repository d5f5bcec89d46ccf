"""The index of a meaning made of lambda terms.

Where no abstraction erases, reduction loses nothing: every rigid piece of a phrase's meaning is found in
the sentence's, and no symbol occurs less often there. So the input admits only the phrases that pass both
tests.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import chain
from operator import attrgetter
from typing import Final

from revgram.plugin import Compound, Term, features, subterms
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.containers import SEQUENCE, is_container, is_unknown
from revgram_plugins.meanings.flow import Flow
from revgram_plugins.meanings.matching import Matcher, shape
from revgram_plugins.meanings.reduction import reduce, spelling

_REMEMBERED: Final = 50_000
_VARIABLE: Final = ("variable",)
_UNCOUNTED: Final = (ex.BOUND, ex.APPLY, ex.LAMBDA, ex.BOX, ex.MERGE)
_depth: Final = attrgetter("depth")


def symbols(meaning: Term) -> Counter[Hashable]:
    """How often each constant (a string) and each connective or variable (a tuple) is in a meaning."""
    counts: Counter[Hashable] = Counter()
    if type(meaning) is str:
        counts[spelling(meaning)] = 1
    copies = Counter([id(meaning)])
    for part in reversed(list(subterms(meaning))):  # each compound before its arguments
        if type(part) is not Compound:
            continue
        times, head = copies[id(part)], part.functor
        if ex.operation(part) == ex.CONSTANT:
            counts[part.args[0]] += times
            continue
        if ex.is_logic(part) and head.name not in _UNCOUNTED:
            counts[shape(part),] += times * max(1, len(part.args) - 1)
        elif head.kind in ("term", "number"):
            counts[spelling(head.name)] += times
        for arg in part.args[:-1] if head.kind == "structure" else part.args:
            if type(arg) is str:
                counts[spelling(arg)] += times
            elif not is_unknown(arg):
                copies[id(arg)] += times
            elif head.kind != "structure":
                counts[_VARIABLE] += times
    return counts


def _frozen(meaning: Term) -> int:
    """How many different variables the meaning has that nothing can bind."""
    return len(
        {part for part in subterms(meaning) if type(part) is Compound and part.functor.kind == "frozen"}
    )


def _key(term: Term) -> Hashable:
    """What a piece has in common with all that it can match."""
    if ex.is_logic(term) and term.functor.name == ex.APPLY and ex.operation(term.args[0]) == ex.CONSTANT:
        return term.args[0]
    return term if ex.operation(term) == ex.CONSTANT else shape(term)


def _values(meaning: Term) -> Iterator[Term]:
    """The parts of a meaning that lie directly under its structures."""
    stack = [meaning]
    while stack:
        part = stack.pop()
        if inner := features(part):
            stack += inner.values()
        else:
            yield part


class Pieces:
    """Admits a meaning whose pieces are all in the input, and which needs no more symbols than that has."""

    def __init__(self, meaning: Term, flow: Flow) -> None:
        self._upward = flow.upward
        self._has_sets = flow.has_sets
        self._matcher = Matcher(flow.variables_stay)
        self._variables_stay = flow.variables_stay
        self._symbols = symbols(meaning)
        self._frozen = _frozen(meaning)
        self._found: dict[Compound, bool] = {}
        self._parts: dict[Hashable, list[Compound]] = {}
        for part in sorted({part: None for part in subterms(meaning) if type(part) is Compound}, key=_depth):
            self._parts.setdefault(_key(part), []).append(part)

    def admits(self, meaning: Term) -> bool:
        meaning = reduce(meaning)
        if not self._variables_stay and _frozen(meaning) > self._frozen:
            return False
        count = 0
        for piece in self._pieces(meaning):
            if not self._is_found(piece):
                return False
            count += 1
        if count == 1 and self._is_pure(meaning):
            return True  # the match has already found a place for each symbol
        if not self._has_sets:
            return self._fits(meaning)
        # A union makes equal members one. Those of one set stay apart if nothing binds their variables.
        return not self._upward or all(map(self._fits, _values(meaning)))

    def _is_pure(self, meaning: Term) -> bool:
        """Whether the meaning is a lambda term whose one piece is all of its body."""
        return ex.is_logic(meaning) and not self._matcher.is_gap(_body(meaning), 0)

    def _fits(self, meaning: Term) -> bool:
        return all(
            count <= self._symbols[symbol] or (symbol is _VARIABLE and not self._variables_stay)
            for symbol, count in symbols(meaning).items()
        )

    def _pieces(self, meaning: Term) -> Iterator[Compound]:
        loose = [meaning]  # terms that may yet be moved, applied or joined to others
        seen: set[tuple[Term, int]] = set()
        while loose:
            top = _body(loose.pop())
            if type(top) is not Compound:
                continue
            if not self._is_gap(top, 0):
                yield top
            rigid: list[tuple[Term, int]] = [(top, 0)]
            while rigid:
                part, depth = place = rigid.pop()
                if type(part) is not Compound or place in seen:
                    continue
                seen.add(place)
                if self._is_gap(part, depth):
                    loose += part.args
                elif part.flags or ex.reach(part):
                    inner = depth + (ex.binds(part) if ex.is_logic(part) else 0)
                    rigid += [(arg, inner) for arg in part.args]

    def _is_gap(self, term: Compound, depth: int) -> bool:
        # A rule that tests meanings may take a sequence apart.
        if is_container(term) and term.functor is SEQUENCE:
            return not self._upward
        return self._matcher.is_gap(term, depth)

    def _is_found(self, piece: Compound) -> bool:
        found = self._found.get(piece)
        if found is None:
            if len(self._found) >= _REMEMBERED:
                self._found.clear()
            found = self._found[piece] = self._search(piece)
        return found

    def _search(self, piece: Compound) -> bool:
        parts = self._parts.get(_key(piece), [])
        if ex.operation(piece) == ex.CONSTANT:
            return bool(parts)
        if piece.functor is SEQUENCE and not piece.args:
            return True
        # The match is nearly always about as deep as the piece, or a little deeper.
        likely = bisect_left(parts, piece.depth, key=_depth)
        order = chain(range(likely, len(parts)), range(likely - 1, -1, -1))
        return any(self._matcher.matches(piece, parts[i]) for i in order)


def _body(term: Term) -> Term:
    """The term without its leading abstractions, which may yet be applied."""
    while ex.is_logic(term) and term.functor.name == ex.LAMBDA:
        term = term.args[0]
    return term
