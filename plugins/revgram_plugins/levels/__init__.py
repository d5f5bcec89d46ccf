"""Levels: clauses in a grammar's files that relate forms to meanings, and are run in both directions."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from revgram.plugin import Grammar, MeaningKind, Rule, hookimpl

__all__ = ["level_kind"]


def level_kind(grammar: Grammar, clauses: Sequence[Rule] = ()) -> MeaningKind:
    """The kind of meaning that these clauses define, together with the grammar's own."""
    from revgram_plugins.levels.kind import LevelKind

    return LevelKind(grammar, (*clauses, *grammar.clauses))


@hookimpl
def revgram_kinds() -> dict[str, Callable[[Grammar], MeaningKind]]:
    return {"level": level_kind}
