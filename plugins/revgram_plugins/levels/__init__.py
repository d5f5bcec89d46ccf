"""Levels: clauses in a grammar's files that relate forms to meanings, and are run in both directions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, MeaningKind, Rule, hookimpl

if TYPE_CHECKING:
    from revgram_plugins.levels.level import Level

__all__ = ["level_kind", "level_of"]


def level_kind(grammar: Grammar, clauses: Sequence[Rule] = ()) -> MeaningKind:
    """The kind of meaning that these clauses define, together with the grammar's own."""
    from revgram_plugins.levels.kind import LevelKind

    return LevelKind(grammar, (*clauses, *grammar.clauses))


def level_of(clauses: tuple[Rule, ...]) -> Level:
    """These clauses, ready to run for a kind of meaning that has its own normal form."""
    from revgram_plugins.levels.level import shared_level

    return shared_level(clauses)


@hookimpl
def revgram_kinds() -> dict[str, Callable[[Grammar], MeaningKind]]:
    return {"level": level_kind}
