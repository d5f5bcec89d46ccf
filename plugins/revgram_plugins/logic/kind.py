"""The kind of meaning of the logic grammar: its level relates forms to formulas, which have a normal form."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from typing import Final

from revgram.plugin import Compound, Grammar, Term, linked_list, predication
from revgram_plugins.levels import level_of
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.classes import is_value
from revgram_plugins.logic.lexicon import lexicon_of
from revgram_plugins.meanings import Call, TermKind, items, parts, run

_WHOLE: Final = ("line", "listing")
_RUNS: Final = {f.AND: "and", f.OR: "or", f.AT_MOST_ONE: "one"}
_CONNECTIVES: Final = {name: head for head, name in _RUNS.items()}
_HEADS: Final = {head.name: head for head in (f.NOT, f.XOR, f.IF, f.IFF, *f.QUANTIFIERS, *f.COUNTING)}
_ATOMS: Final = ("holds", "is", "rel")


def _is_formula(meaning: Term) -> bool:
    return type(meaning) is Compound and meaning.functor.kind == "formula"


def _encoded(part: Term, names: list[Term], fresh: Iterator[int]) -> Call[Term]:
    """A formula or a term as the clauses have it, with a variable of its own for each quantifier."""
    if not isinstance(part, Compound):
        return predication("value" if is_value(str(part)) else "name", [part])
    head, args = part.functor, part.args
    if (level := f.level_of(part)) is not None:
        return names[level]
    if head in f.QUANTIFIERS or head in f.COUNTING:
        names.append(next(fresh))
        body = yield _encoded(args[-1], names, fresh)
        if head in f.COUNTING:
            return predication("count", [names.pop(), head.name, args[1], body])
        return predication(head.name, [names.pop(), body])
    is_named = head in (f.PREDICATE, f.FUNCTION)
    inner = []
    for arg in args[is_named:]:
        inner.append((yield _encoded(arg, names, fresh)))
    if head is f.PREDICATE and len(inner) < len(_ATOMS):
        return predication(_ATOMS[len(inner)], [args[0], *inner])
    if is_named:
        return predication("many" if head is f.PREDICATE else "of", [args[0], linked_list(inner)])
    return (
        predication("run", [_RUNS[head], linked_list(inner)])
        if head in _RUNS
        else predication(head.name, inner)
    )


class _Unbound(Exception):
    """A quantifier was raised above the one that binds its pronoun: "every dog likes a cat that likes it"."""


def _decoded(part: Term, levels: dict[Term, Term], depth: int) -> Call[Term]:
    """The inverse of `_encoded`, in normal form."""
    if isinstance(part, int):
        if part not in levels:
            raise _Unbound
        return levels[part]
    name, args = parts(part)
    if name in ("name", "value"):
        return args[0]
    if name in ("all", "some", "count"):
        variable = f.variable(depth)
        body = yield _decoded(args[-1], {**levels, args[0]: variable}, depth + 1)
        if name == "count":
            return f.counting(_HEADS[str(args[1])], variable, int(str(args[2])), body)
        return f.quantified(_HEADS[name], variable, body)
    inner = []
    for arg in items(args[1]) if name in ("many", "of", "run") else args[name in _ATOMS :]:
        inner.append((yield _decoded(arg, levels, depth)))
    if name == "run":
        connective = _CONNECTIVES[str(args[0])]
        return f.make(connective, *inner) if connective is f.AT_MOST_ONE else f.joined(connective, inner)
    if name in _HEADS:
        return f.make(_HEADS[name], *inner)
    return f.make(f.FUNCTION if name == "of" else f.PREDICATE, args[0], *inner)


class FormulaKind(TermKind):
    """A part of a sentence is no formula, so it stands for its own form."""

    def __init__(self, grammar: Grammar) -> None:
        self._level = level_of(grammar.clauses)
        self._lexicon = lexicon_of(grammar)
        self._last: tuple[Term, list[tuple[Term, float]]] | None = None

    def scored_readings(self, built: Term) -> list[tuple[Term, float]]:
        if type(built) is not Compound or built.functor.name not in _WHOLE:
            return [(built, 0.0)]
        last = self._last  # a wording's form is read once as it is generated, and again for its proof
        if last is None or last[0] != built:
            best: dict[Term, float] = {}
            for meaning, score in self._level.readings(built, self._lexicon.classes):
                with suppress(_Unbound):
                    best.setdefault(run(_decoded(meaning, {}, 0)), score)
            last = self._last = built, list(best.items())
        return last[1]

    def readings(self, built: Term) -> list[Term]:
        return [meaning for meaning, _ in self.scored_readings(built)]

    def sources(self, meaning: Term) -> list[Term]:
        if not _is_formula(meaning):
            return [meaning]
        return self._level.forms(run(_encoded(meaning, [], count())), self._lexicon.classes)

    def tiers(self, meaning: Term) -> Iterator[list[Term]]:
        if _is_formula(meaning):
            encoded = run(_encoded(meaning, [], count()))
            for tier in self._level.tiers:
                yield self._level.forms(encoded, self._lexicon.classes, tier)
