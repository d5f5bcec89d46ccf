"""The lexicon `dictionary`: entries for a grammar's tables and for the words of English, made on demand.

Both directions go through the entries of one dictionary form. A token leads to the dictionary forms that it
may be inflected from, and a meaning to those that have it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Final, TypeAlias

from revgram.plugin import NAME, Grammar, Rule, Term, category_name, features, structure
from revgram_plugins.vocabulary.counts import rarity
from revgram_plugins.vocabulary.dictionary import GUESS, dictionary_of
from revgram_plugins.vocabulary.lexical_entries import (
    ADDED,
    OWN,
    PERIPHRASTIC,
    SEPARATED,
    entries,
    implied,
    selecting_class,
)
from revgram_plugins.vocabulary.listing import REMEMBERED
from revgram_plugins.vocabulary.shapes import guessed_lemma
from revgram_plugins.vocabulary.table import MAX_WORD_CHARACTERS, Word
from revgram_plugins.vocabulary.word_pairs import START, likelihoods_after

_SAMPLES_OF_A_CLASS: Final = 3
_UNMARKED_PLURAL: Final = math.log(0.1)  # "the spacecraft" is sooner one than many
_UNLISTED_SAMPLES: Final = ("gadget", "bobbin", "Morgan", "Vega")  # for the classes `noun` and `name`

_Key: TypeAlias = tuple[Term, tuple[Term, ...]]


class DictionaryLexicon:
    def __init__(self, grammar: Grammar) -> None:
        self._dictionary = dictionary_of(grammar)
        self._listing = self._dictionary.listing
        self._key = grammar.meaning_feature
        self._entries = lru_cache(REMEMBERED)(self._make_entries)
        self._made: Callable[[str], dict[_Key, Rule]] = lru_cache(REMEMBERED)(lambda spelling: {})

    def by_word(self, word: str) -> Sequence[Rule]:
        lemmas = self._listing.lemmas(word) if 0 < len(word) <= MAX_WORD_CHARACTERS else ()
        return [entry for lemma in lemmas for entry in self._entries(lemma, word)]

    def by_meaning(self, meaning: Term | None) -> Sequence[Rule]:
        if meaning is None:
            return self._samples
        spellings = [
            one for one in self._dictionary.spellings_for(meaning) if len(one) <= MAX_WORD_CHARACTERS
        ]
        found = (entry for spelling in spellings for entry in self._entries(spelling))
        return [entry for entry in found if features(entry.mother)[self._key] == meaning]

    def tokens(self) -> list[str]:
        return list(self._dictionary.tokens())

    def listed(self) -> list[Rule]:
        spellings = dict.fromkeys(word.spelling for table in self._listing.tables for word in table.words)
        return [entry for spelling in spellings for entry in self._make_entries(spelling)]

    def likelihoods(self, before: Sequence[str], tokens: Sequence[str]) -> list[float]:
        return likelihoods_after(before[-1] if before else START, tokens)

    def _make_entries(self, spelling: str, token: str = "") -> Sequence[Rule]:
        """The entries of a dictionary form, or just those that begin with the token.

        Of two that differ only in weight, the likelier is kept. An entry is one object however it is found,
        since rules compare by identity.
        """
        words, conversions = self._dictionary.words(spelling), self._dictionary.conversions(spelling)
        if not words and not conversions:
            return ()
        is_counted = self._dictionary.is_listed(spelling) and not self._listing.added_rows(spelling)
        weights = rarity(words) if is_counted else {}
        adjectival = "+" if any(word.part_of_speech == "adjective" for word in words) else "-"
        best: dict[_Key, Rule] = {}
        for word in words:
            word = word._replace(weight=word.weight * weights.get(word.part_of_speech, 1.0))
            for entry in self._entries_of(word, adjectival, token):
                key = entry.mother, entry.daughters
                if best.setdefault(key, entry).score < entry.score:
                    best[key] = entry
        for word in conversions:
            for entry in self._entries_of(word, adjectival, token):
                best.setdefault((entry.mother, entry.daughters), replace(entry, label=GUESS))
        made = self._made(spelling)
        return [made.setdefault(key, entry) for key, entry in best.items() if token in ("", key[1][0])]

    def _entries_of(self, word: Word, adjectival: str, token: str) -> Iterator[Rule]:
        spelling, category = word.spelling, word.word_class.replace(" ", "_")
        if category not in self._dictionary.categories:
            return
        is_added = any(row[:3] == word[:3] for row in implied(self._listing.added_rows(spelling)))
        is_listed = self._dictionary.is_listed(spelling)
        is_guess = not self._dictionary.is_known(spelling)
        for entry in entries(word, self._key, ADDED if is_added else OWN, token):
            mother, tokens = entry.mother, entry.daughters
            if word.part_of_speech == "noun":
                functional = "+" if self._dictionary.is_function_word(spelling) else "-"
                mother = structure(features(mother) | {"adjectival": adjectival, "functional": functional}, 0)
                if features(mother)["form"] == "plural" and self._is_also_singular(tokens, spelling):
                    entry = replace(entry, score=entry.score + _UNMARKED_PLURAL)
            elif features(mother).get("form") == "ing":
                is_noun = tokens[0] != spelling and any(
                    other.daughters == tokens and "adjectival" in features(other.mother)
                    for other in self._entries(str(tokens[0]), str(tokens[0]))
                )
                mother = structure(features(mother) | {"nominal": "+" if is_noun else "-"}, 0)
            if not is_listed and not word.is_guess and " " in spelling:
                tokens = (spelling,)  # a name of several words is one token
            elif tokens[0] in ("more", "most") and " ".join(map(str, tokens[1:])) == spelling:
                mother = structure({NAME: PERIPHRASTIC, "class": category, self._key: word.meaning}, 0)
                tokens = tokens[1:]
            if is_added or word.line or self._keeps(str(tokens[0]), word, is_listed, is_guess):
                yield replace(
                    entry, mother=mother, daughters=tokens, label=GUESS if is_guess else entry.label
                )

    def _is_also_singular(self, plural: Sequence[Term], spelling: str) -> bool:
        """Whether a plural is spelt like its own singular, or like a table's mass noun: "media"."""
        rows = (row for table in self._listing.tables for row in table.rows(str(plural[0])))
        is_listed = len(plural) == 1 and any(
            row.word_class == "mass noun" and row.weight == 1 for row in rows
        )
        return plural == (spelling,) or is_listed

    def _keeps(self, token: str, word: Word, is_listed: bool, is_guess: bool) -> bool:
        """Whether a word from no table keeps this form, which it does not if a likelier word has it."""
        if self._listing.is_function_word(token) or word.spelling not in self._listing.lemmas(token):
            return False
        if is_guess:
            return guessed_lemma(token) == word.spelling and not self._dictionary.knows(token)
        return not (self._listing.is_outranked(token, word) if is_listed else self._listing.has_token(token))

    @cached_property
    def _samples(self) -> Sequence[Rule]:
        """A few words of each class, spread over the tables, and one for each preposition and particle."""
        groups: dict[tuple[str, str], list[Word]] = {}
        unlisted = [word for spelling in _UNLISTED_SAMPLES for word in self._dictionary.words(spelling)]
        for word in (*[word for table in self._listing.tables for word in table.words], *unlisted):
            groups.setdefault((word.word_class.replace(" ", "_"), ""), []).append(word)
            for preposition in word.prepositions:
                category = selecting_class(word).replace(" ", "_")
                groups.setdefault((category, preposition), []).append(word)
            if word.word_class == "phrasal verb":
                groups.setdefault((SEPARATED, word.spelling.partition(" ")[2]), []).append(word)
        found: dict[Rule, None] = {}
        for (category, mark), words in groups.items():
            words = [word for word in words if word.weight == 1 and " " not in word.spelling] or words
            step = math.ceil(len(words) / (1 if mark else _SAMPLES_OF_A_CLASS))
            for word in words[::step] if category in self._dictionary.categories else ():
                for entry in self._entries(word.spelling):
                    values = features(entry.mother)
                    is_of_class = values.get("class", category_name(entry.mother)) == category
                    if is_of_class and values.get("prep", values.get("particle", "")) == mark:
                        found[entry] = None
        return list(found)
