"""Engines that know more words. Plugins for vocabularies and lexicons do the work."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from revgram._errors import GrammarError, OptionError
from revgram._grammar.rules import Grammar
from revgram._grammar.tokens import GuessingVocabulary, LabellingVocabulary
from revgram._input.source import Source
from revgram._input.theories import Label
from revgram._search.results import Meaning
from revgram._search.setup import Language, Setup


def with_words(setup: Setup, table: str | os.PathLike[str] | Source) -> Setup:
    """The same options, for the grammar with the words of a table."""
    if isinstance(table, Source):
        return with_table(setup, table)
    if not isinstance(table, str | os.PathLike):
        raise OptionError(f"expected the path of a vocabulary table, not {type(table).__name__}")
    return with_table(setup, Source.open(table))


def with_table(setup: Setup, table: Source) -> Setup:
    """Likewise, for a table that has been read."""
    return _extended(setup, "with_words", table)


def with_words_for(setup: Setup, meaning: Meaning | str) -> Setup:
    """The same options, for the grammar with a word for each symbol of the meaning that has none."""
    return _extended(setup, "with_words_for", setup.language.meaning(meaning).term)


def with_labelled_words(setup: Setup, meanings: Iterable[Meaning], labels: Mapping[str, Label]) -> Setup:
    """Likewise for many meanings, from what a file calls their symbols, if the grammar can use that."""
    if not isinstance(_vocabulary(setup), LabellingVocabulary):
        return setup
    return _extended(setup, "with_labelled_words", [meaning.term for meaning in meanings], labels)


def with_guesses(setup: Setup) -> Setup:
    """The same options, for the grammar with the lexicon `guess` and its lenient rules."""
    source = setup.language.source
    if "guess" in source.lexicons:
        return setup
    rules = (*source.rules, *source.lenient_rules) if source.lenient_rules else source.rules
    grammar = replace(source, rules=rules, lenient_rules=(), lexicons=(*source.lexicons, "guess"))
    like = setup.language if source.lexicons else None
    return Setup(Language(grammar, setup.language.registry, like), setup.options)


def makes_words(setup: Setup) -> bool:
    """Whether the grammar can make words from the names of symbols."""
    return isinstance(_vocabulary(setup), GuessingVocabulary)


def guessed_table(setup: Setup, meanings: Iterable[Meaning | str]) -> str:
    """The words made from symbols' names, with those for these meanings, as a table."""
    if not makes_words(setup):
        raise GrammarError(
            "this grammar cannot make words from the names of symbols", setup.language.source.file
        )
    return str(
        _vocabulary(setup).guessed_table([setup.language.meaning(meaning).term for meaning in meanings])
    )


def _vocabulary(setup: Setup) -> Any:
    source = setup.language.source
    return setup.language.registry.find("vocabularies", source.vocabulary).make(source)


def _extended(setup: Setup, method: str, *arguments: Any) -> Setup:
    source, registry = setup.language.source, setup.language.registry
    vocabulary = _vocabulary(setup)
    grammar = getattr(vocabulary, method)(*arguments)
    if not isinstance(grammar, Grammar):
        raise vocabulary.fault(f"it returned {type(grammar).__name__}, not a Grammar")
    if grammar is source:
        return setup
    alike = (grammar.kind, grammar.meaning_feature) == (source.kind, source.meaning_feature)
    return Setup(Language(grammar, registry, setup.language if alike else None), setup.options)
