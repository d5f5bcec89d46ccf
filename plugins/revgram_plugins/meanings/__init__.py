"""Kinds of meaning, and the notations that they are written in. Each is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, MeaningKind, Notation, hookimpl
from revgram_plugins.meanings.predications import items, named, parts, term
from revgram_plugins.meanings.terms import TermKind

__all__ = ["TermKind", "items", "named", "parts", "term"]


def _term_kind(grammar: Grammar) -> MeaningKind:
    if grammar.sorts:
        from revgram_plugins.meanings.sorts import SortedKind

        return SortedKind(grammar.sorts)
    return TermKind()


def _term_notation(grammar: Grammar) -> Notation:
    from revgram_plugins.formats.rg.term_notation import TermNotation

    return TermNotation()


def _lambda_kind(grammar: Grammar) -> MeaningKind:
    from revgram_plugins.meanings.lambdas import LambdaKind

    return LambdaKind(grammar)


def _logic_notation(grammar: Grammar) -> Notation:
    from revgram_plugins.meanings.lambdas import LogicNotation

    return LogicNotation()


def _sequence_kind(grammar: Grammar) -> MeaningKind:
    from revgram_plugins.meanings.sequences import SequenceKind

    return SequenceKind(grammar)


def _sequence_notation(grammar: Grammar) -> Notation:
    from revgram_plugins.meanings.sequences import SequenceNotation

    return SequenceNotation()


@hookimpl
def revgram_kinds() -> dict[str, Callable[[Grammar], MeaningKind]]:
    return {"term": _term_kind, "lambda": _lambda_kind, "sequence": _sequence_kind}


@hookimpl
def revgram_notations() -> dict[str, Callable[[Grammar], Notation]]:
    return {"term": _term_notation, "logic": _logic_notation, "sequence": _sequence_notation}
