"""What the `english` grammar needs beside its rules. Each part is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, Lexicon, MeaningKind, Scorer, Tokeniser, Vocabulary, hookimpl
from revgram_plugins import on_first_use

if TYPE_CHECKING:
    from revgram_plugins.english.articles import article_before
    from revgram_plugins.english.numbers import in_words, number_at
    from revgram_plugins.english.tokeniser import EnglishTokeniser

__all__ = ["EnglishTokeniser", "article_before", "in_words", "number_at"]

if not TYPE_CHECKING:
    __getattr__ = on_first_use(
        __name__, articles="article_before", numbers="in_words number_at", tokeniser="EnglishTokeniser"
    )


def _tokeniser(grammar: Grammar) -> Tokeniser:
    from revgram_plugins.english.tokeniser import EnglishTokeniser

    return EnglishTokeniser(grammar)


def _kind(grammar: Grammar) -> MeaningKind:
    from revgram_plugins.english.kind import english_kind

    return english_kind(grammar)


def _lexicon(grammar: Grammar) -> Lexicon:
    from revgram_plugins.english.literals import Literals

    return Literals(grammar)


def _vocabulary(grammar: Grammar) -> Vocabulary:
    from revgram_plugins.english.guessing import EnglishVocabulary

    return EnglishVocabulary(grammar)


def _scorer(grammar: Grammar) -> Scorer:
    from revgram_plugins.english.scoring.scorer import EnglishScorer

    return EnglishScorer(grammar)


@hookimpl
def revgram_scorers() -> dict[str, Callable[[Grammar], Scorer]]:
    return {"english": _scorer}


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"english": _tokeniser}


@hookimpl
def revgram_kinds() -> dict[str, Callable[[Grammar], MeaningKind]]:
    return {"english": _kind}


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {"english": _lexicon}


@hookimpl
def revgram_vocabularies() -> dict[str, Callable[[Grammar], Vocabulary]]:
    return {"english": _vocabulary}
