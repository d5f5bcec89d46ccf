"""Vocabulary tables: words that users keep in a spreadsheet, and the lexical entries made from them."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Vocabulary, hookimpl


def _table_vocabulary(grammar: Grammar) -> Vocabulary:
    from revgram_plugins.vocabulary.entries import TableVocabulary

    return TableVocabulary(grammar)


@hookimpl
def revgram_vocabularies() -> dict[str, Callable[[Grammar], Vocabulary]]:
    return {"table": _table_vocabulary}
