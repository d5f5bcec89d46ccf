"""Kinds of meaning, and the notations that they are written in. Each is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, MeaningKind, Notation, hookimpl
from revgram_plugins import on_first_use
from revgram_plugins.meanings.predications import items, named, parts, term
from revgram_plugins.meanings.terms import TermKind

if TYPE_CHECKING:
    from revgram_plugins.meanings.expressions import APPLY, LAMBDA, bound, node
    from revgram_plugins.meanings.free_variables import marked
    from revgram_plugins.meanings.literals import (
        concatenation,
        kind_of,
        lambda_end,
        read_lambda,
        sequence,
        set_of,
        union,
    )
    from revgram_plugins.meanings.sorts import Sorts, sort_name
    from revgram_plugins.meanings.trampoline import Call, run

__all__ = [
    "APPLY",
    "LAMBDA",
    "Call",
    "Sorts",
    "TermKind",
    "bound",
    "concatenation",
    "items",
    "kind_of",
    "lambda_end",
    "marked",
    "named",
    "node",
    "parts",
    "read_lambda",
    "run",
    "sequence",
    "set_of",
    "sort_name",
    "term",
    "union",
]

if not TYPE_CHECKING:
    __getattr__ = on_first_use(
        __name__,
        expressions="APPLY LAMBDA bound node",
        free_variables="marked",
        literals="concatenation kind_of lambda_end read_lambda sequence set_of union",
        sorts="Sorts sort_name",
        trampoline="Call run",
    )


def _term_kind(grammar: Grammar) -> MeaningKind:
    if grammar.sorts:
        from revgram_plugins.meanings.sorts import SortedKind

        return SortedKind(grammar.sorts)
    return TermKind()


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
    return {"logic": _logic_notation, "sequence": _sequence_notation}
