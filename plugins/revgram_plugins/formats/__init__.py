"""Grammar formats, and the notation `term` of values in `.rg`. Each is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from revgram import GrammarError
from revgram.plugin import Grammar, Notation, Source, hookimpl
from revgram_plugins.formats.cache import cached, fetch, keep

__all__ = ["fetch", "keep", "read_grammar"]


def read_grammar(source: Source) -> Grammar:
    """The grammar in a source in `.rg` notation."""
    try:
        grammar = cached(source, _read_rg)
    except GrammarError as error:
        from revgram_plugins.formats.nltk.hints import hint_for_error

        error.message += hint_for_error(source)
        raise
    if "SEM" in source.text and grammar.meaning_feature != "SEM":
        from revgram_plugins.formats.nltk.hints import warn_of_lost_meanings

        warn_of_lost_meanings(grammar)
    return grammar


def _read_rg(source: Source, opened: list[Source]) -> Grammar:
    from revgram_plugins.formats.rg import reader

    return reader.read_grammar(source, opened)


def _write_rg(grammar: Grammar) -> str:
    from revgram_plugins.formats.rg.writer import write_grammar

    return write_grammar(grammar)


def _read_nltk(dialect: str, source: Source) -> Grammar:
    from revgram_plugins.formats.nltk import reader

    return reader.read_grammar(source, dialect)


def _term_notation(grammar: Grammar) -> Notation:
    from revgram_plugins.formats.rg.term_notation import TermNotation

    return TermNotation()


@hookimpl
def revgram_notations() -> dict[str, Callable[[Grammar], Notation]]:
    return {"term": _term_notation}


@hookimpl
def revgram_formats() -> dict[str, Callable[[Source], Grammar]]:
    return {"rg": read_grammar} | {
        dialect: partial(_read_nltk, dialect) for dialect in ("cfg", "fcfg", "pcfg")
    }


@hookimpl
def revgram_writers() -> dict[str, Callable[[Grammar], str]]:
    return {"rg": _write_rg}
