"""Words: the tables that users keep in a spreadsheet, English inflection, and the lexicon `dictionary`.

A name that other plugins may use is imported when it is first asked for, so other grammars start no slower.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, Lexicon, Vocabulary, hookimpl
from revgram_plugins import on_first_use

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

if not TYPE_CHECKING:
    __getattr__ = on_first_use(
        __name__,
        counts="rarity",
        dictionary="Dictionary dictionary_of",
        inflection="FormsError inflect",
        lexical_entries="TableVocabulary entries own_entries own_table periphrases spelling_of",
        table="Table Word default_meaning plain read_table write_table",
        word_list="analyses",
    )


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
