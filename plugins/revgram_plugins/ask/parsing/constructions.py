"""The level in `grammars/ask/constructions.rg`, which takes one step between a form and a logical form."""

from __future__ import annotations

from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal, TypeAlias

from revgram.plugin import Grammar, KindWithPreferredSources, KindWithReadings, MeaningKind, Source, Term
from revgram_plugins.formats import read_grammar
from revgram_plugins.levels import level_kind
from revgram_plugins.meanings import parts, term

Role: TypeAlias = Literal["determiner", "modifier", "phrase"]


@cache
def question_grammar() -> Grammar:
    return read_grammar(Source.open(str(files("revgram_grammars") / "ask" / "questions.rg")))


@cache
def _level() -> MeaningKind:
    return level_kind(question_grammar())


@lru_cache(maxsize=4096)
def read(role: Role, form: Term) -> Term | None:
    """None if the level has no clause for the form."""
    level = _level()
    assert isinstance(level, KindWithReadings)
    return next((parts(each)[1][0] for each in level.readings(term(role, form))), None)


@lru_cache(maxsize=4096)
def said(role: Role, meaning: Term) -> Term:
    """The usual form of a logical form, whose parts are already forms."""
    level = _level()
    assert isinstance(level, KindWithPreferredSources)
    (form,) = level.preferred_sources(term(role, meaning))
    return parts(form)[1][0]
