"""The meaning kind `english`: the kind `level`, with the clauses of the bundled grammar."""

from __future__ import annotations

from functools import cache
from importlib.resources import files

from revgram.plugin import Grammar, MeaningKind, Rule, Source
from revgram_plugins.formats import read_grammar
from revgram_plugins.levels import level_kind


@cache
def _bundled() -> tuple[Rule, ...]:
    return read_grammar(Source.open(str(files("revgram_grammars") / "english.rg"))).clauses


def english_kind(grammar: Grammar) -> MeaningKind:
    """A grammar that has its own rules for English's forms, and no clauses, gets the bundled ones."""
    return level_kind(grammar, () if grammar.clauses else _bundled())
