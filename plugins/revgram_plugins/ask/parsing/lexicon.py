"""The entries for marked tokens and numbers, and how tokens are written as text."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Final

from revgram.plugin import (
    NAME,
    Compound,
    Grammar,
    Lexicon,
    Rule,
    Term,
    Tokeniser,
    hookimpl,
    number,
    structure,
)
from revgram_plugins.ask.database.spelling import period_in_words
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.relations import VERB_MARK
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.parsing.marks import (
    LANDMARK_MARK,
    NAME_MARK,
    NOUN_MARK,
    PERIOD_MARK,
    PLURAL_MARK,
    TEXT_MARK,
)
from revgram_plugins.english import article_before
from revgram_plugins.vocabulary import analyses

SUPPLIED: Final = ("thing_name", "Number", "Period", "Text", "Landmark")
"""The categories that have entries only here."""

NUMBER: Final = re.compile(r"-?[0-9]{0,18}(?:\.[0-9]{1,18})?(?<=[0-9])")
_SMALL_WORDS: Final = frozenset({"of", "the", "and"})


class Literals:
    """The plugin that is the lexicon for one database, and that joins tokens. `lattices` splits a text."""

    def __init__(self, senses: Senses) -> None:
        self._senses = senses

    @hookimpl
    def revgram_lexicons(self) -> dict[str, Callable[[Grammar], Lexicon]]:
        return {"ask": lambda grammar: self}

    @hookimpl
    def revgram_tokenisers(self) -> dict[str, Callable[[Grammar], Tokeniser]]:
        return {"ask": lambda grammar: self}

    def by_word(self, word: str) -> Sequence[Rule]:
        return [Rule(structure(values, 0), (word,), "literal") for values in self._categories(word)]

    def _categories(self, word: str) -> list[dict[str, Term]]:
        mark, rest = word[:1], word[1:]
        if NUMBER.fullmatch(word):
            value = float(word) if "." in word else int(word)
            agreement = "sg" if value == 1 else "pl"
            return [{NAME: "Number", "digits": "+", "year": "-", "sem": number(value), "num": agreement}]
        if not rest:
            return []
        if mark == NAME_MARK:
            noun: dict[str, Term] = {NAME: "noun", "form": "singular", "sem": word}
            return [{NAME: "thing_name", "form": "base", "sem": word}, *[noun] * self._is_value(rest)]
        if mark == VERB_MARK:
            forms = [(lemma, form) for lemma, part, form in analyses(rest) if part == "verb"]
            return [
                {NAME: category, "form": form, "sem": VERB_MARK + lemma}
                for lemma, form in forms
                for category in ("transitive_verb", "intransitive_verb")
            ]
        single: dict[str, dict[str, Term]] = {
            PLURAL_MARK: {NAME: "noun", "form": "plural", "sem": NAME_MARK + rest},
            NOUN_MARK: {NAME: "noun", "form": "singular", "sem": rest},
            PERIOD_MARK: {NAME: "Period", "sem": word},
            LANDMARK_MARK: {NAME: "Landmark", "sem": word},
            TEXT_MARK: {NAME: "Text", "sem": word},
        }
        return [single[mark]] if mark in single else []

    def _is_value(self, key: str) -> bool:
        return any(bearer.column for bearer in self._senses.names[key])

    def by_meaning(self, meaning: Term | None) -> Sequence[Rule]:
        if isinstance(meaning, Compound) and meaning.functor.kind == "number":
            return self.by_word(f"{Decimal(meaning.functor.name):f}")
        if isinstance(meaning, str) and meaning.startswith(
            (NAME_MARK, PERIOD_MARK, TEXT_MARK, LANDMARK_MARK)
        ):
            return self.by_word(meaning)
        return ()

    def split(self, text: str) -> Sequence[str]:
        return text.split()

    def join(self, tokens: Sequence[str]) -> str:
        spell = {
            NAME_MARK: self._spelling,
            PERIOD_MARK: period_in_words,
            TEXT_MARK: _in_quotes,
            LANDMARK_MARK: str,
        }
        words = [spell[token[0]](token[1:]) if token[0] in spell else token for token in tokens]
        for place, token in enumerate(tokens[:-1]):
            if token == "a":
                words[place] = article_before(words[place + 1].lstrip('("') or "x")
        glued = [
            word if place and (tokens[place - 1] == "(" or token in (")", ",", "'s", "n't")) else f" {word}"
            for place, (token, word) in enumerate(zip(tokens, words, strict=True))
        ]
        return "".join(glued).lstrip()

    def _spelling(self, key: str) -> str:
        """As the data has it, but a name that has no capitals gets them, and an odd one quotation marks."""
        senses = self._senses
        spelling = senses.spellings.get(key) or senses.names.spelling(key)
        is_value = all(bearer.column for bearer in senses.names[key])
        if not is_value and spelling.islower() and re.fullmatch(r"[a-z .'-]+", spelling):
            return re.sub(
                r"[a-z']+",
                lambda w: w[0] if w.start() and w[0] in _SMALL_WORDS else w[0].capitalize(),
                spelling,
            )
        is_odd = (
            not re.fullmatch(r"[^\W\d][\w .'&-]*", spelling)
            or key in senses.nouns
            or key in LISTS["everyday"]
        )
        is_odd |= is_value and not {"and", "or", "of", "the", "a"}.isdisjoint(spelling.split())
        return _in_quotes(spelling) if is_odd and key not in senses.spellings else spelling


def _in_quotes(text: str) -> str:
    return f'"{text}"' if '"' not in text else f"'{text}'"
