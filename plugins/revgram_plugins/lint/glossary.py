"""Word tables from documents: their defined terms, and a draft of a glossary."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Final

from revgram import Engine, LimitExceeded
from revgram.plugin import features
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.sentences.outline import Outline
from revgram_plugins.lint.sentences.splitting import NAMES
from revgram_plugins.vocabulary import Word, default_meaning, dictionary_of, write_table

_WORD: Final = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_PARTS_OF_SPEECH: Final = ("noun", "name", "verb", "adjective", "adverb", "preposition")
_MOST_STEPS: Final = 300_000


def _spelling(term: str) -> str:
    """A table has a capital only where a word always has one, as an acronym does."""
    return " ".join(word.lower() if word[1:].islower() else word for word in term.split())


def _term_rows(engine: Engine, terms: Iterable[str], conventions: Conventions) -> Iterator[Word]:
    """A word that the grammar has keeps its classes, and so does a phrase that ends in a verb's form."""
    if not conventions.term_classes:
        return
    dictionary = dictionary_of(engine.grammar)
    for spelling in dict.fromkeys(map(_spelling, terms)):
        head = dictionary.rows_of(spelling.split()[-1])
        is_noun = any(row.part_of_speech == "noun" for row in head)
        if not dictionary.is_listed(spelling) and (not head or (is_noun and " " in spelling)):
            yield from (Word(spelling, name, default_meaning(spelling)) for name in conventions.term_classes)


def table_of_terms(engine: Engine, terms: Sequence[str], conventions: Conventions) -> str | None:
    rows = list(_term_rows(engine, terms, conventions)) if terms else []
    return write_table(rows) if rows else None


def draft(engine: Engine, outlines: Iterable[Outline], conventions: Conventions) -> str:
    """The terms, and each unknown word with the class that it has in its first sentence with a reading."""
    strict = engine.using(max_steps=_MOST_STEPS)
    guessing = strict.with_guesses()
    terms: list[str] = []
    rows: dict[str, Word | None] = {}
    for outline in outlines:
        terms += outline.terms
        for text in (placed.prose.text for placed in outline.sentences):
            with suppress(LimitExceeded):
                words = " ".join(_WORD.findall(NAMES.sub("", text)))
                unknown = strict.parse(words).unknown_words
                if open_words := [word for word in unknown if rows.setdefault(word, None) is None]:
                    rows |= _guessed(guessing, text, open_words)
    known = list(_term_rows(engine, terms, conventions))
    plain = conventions.term_classes[0] if conventions.term_classes else "noun"
    guesses = {
        row or Word(word, plain, default_meaning(word)) for word, row in rows.items() if _WORD.fullmatch(word)
    }
    listed = {row.spelling for row in known}
    return write_table([*known, *sorted(row for row in guesses if row.spelling not in listed)])


def _guessed(engine: Engine, text: str, words: Sequence[str]) -> dict[str, Word]:
    """A guessed entry's meaning is the word's dictionary form."""
    reading, found = next(iter(engine.parse(text)), None), {}
    for phrase in reading.phrases() if reading else ():
        if phrase.rule.lexical and phrase.tokens[0] in words and phrase.label.endswith(_PARTS_OF_SPEECH):
            symbol = features(phrase.rule.mother).get(engine.grammar.meaning_feature)
            spelling = symbol if isinstance(symbol, str) and _WORD.fullmatch(symbol) else phrase.tokens[0]
            found[phrase.tokens[0]] = Word(
                spelling, phrase.label.replace("_", " "), default_meaning(spelling)
            )
    return found
