"""Words: the tables that users keep in a spreadsheet, English inflection, and the lexicon `dictionary`.

A name that other plugins may use is imported when it is first asked for, so other grammars start no slower.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Final

from revgram.plugin import Grammar, Lexicon, Vocabulary, hookimpl

if TYPE_CHECKING:
    from revgram_plugins.vocabulary.counts import rarity
    from revgram_plugins.vocabulary.dictionary import Dictionary, dictionary_of
    from revgram_plugins.vocabulary.inflection import FormsError, inflect
    from revgram_plugins.vocabulary.lexical_entries import (
        TableVocabulary,
        entries,
        own_entries,
        own_table,
        periphrases,
        spelling_of,
    )
    from revgram_plugins.vocabulary.table import Table, Word, default_meaning, plain, read_table, write_table
    from revgram_plugins.vocabulary.word_list import analyses

__all__ = [
    "Dictionary",
    "FormsError",
    "Table",
    "TableVocabulary",
    "Word",
    "analyses",
    "default_meaning",
    "dictionary_of",
    "entries",
    "inflect",
    "own_entries",
    "own_table",
    "periphrases",
    "plain",
    "rarity",
    "read_table",
    "spelling_of",
    "write_table",
]

_MODULES: Final = ("inflection", "table", "lexical_entries", "word_list", "counts", "dictionary")

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module in _MODULES if name in __all__ else ():
            if hasattr(found := import_module(f"{__name__}.{module}"), name):
                return getattr(found, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _table_vocabulary(grammar: Grammar) -> Vocabulary:
    from revgram_plugins.vocabulary.lexical_entries import TableVocabulary

    return TableVocabulary(grammar)


def _dictionary(grammar: Grammar) -> Lexicon:
    from revgram_plugins.vocabulary.lexicon import DictionaryLexicon

    return DictionaryLexicon(grammar)


@hookimpl
def revgram_vocabularies() -> dict[str, Callable[[Grammar], Vocabulary]]:
    return {"table": _table_vocabulary}


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {"dictionary": _dictionary}
