"""Gives each symbol a word of its own.

Guessed words are chosen afresh whenever words are added, as a new word can make an old one ambiguous:
"red apple" is a fine word for `RedApple` until there are words for `Red` and `Apple`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Final, TypeAlias

from revgram.plugin import Grammar, Rule, Source, Term, features, structure
from revgram_plugins.english.numbers import number_at
from revgram_plugins.logic.classes import general, served, words_in
from revgram_plugins.logic.formulas import Symbol, symbols
from revgram_plugins.logic.guessing import best_guess, guesses
from revgram_plugins.logic.lexis import PREPOSITIONS
from revgram_plugins.vocabulary import TableVocabulary, entries, spelling_of
from revgram_plugins.vocabulary.table import Word, default_meaning, write_table

GUESSED: Final = "guessed word"

_HARMLESS: Final = PREPOSITIONS | {"case", "holds", "relation"}
"""The grammar has these only inside phrases that no word of a table can be taken for."""

_Tokens: TypeAlias = tuple[str, ...]


@lru_cache(maxsize=20_000)
def _entries(word: Word) -> tuple[Rule, ...]:
    """The entries for those forms that the grammar uses."""
    used = ("base", "singular", "plural", "past" if word.word_class.startswith("past") else "present")
    found = [entry for entry in entries(word, origin=GUESSED) if features(entry.mother)["form"] in used]
    return tuple([replace(entry, score=0.0) for entry, _, _ in words_in(found)])


def _folded(entry: Rule) -> _Tokens:
    return tuple([str(token).casefold() for token in entry.daughters])


def _squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


class _Spellings:
    """The words in use, and whether another could be mistaken for one of them or for a phrase."""

    def __init__(self, rules: Sequence[Rule], likely: Iterable[Word]) -> None:
        words = {rule: category for rule, category, _ in words_in(rules)}
        own = (rule for rule in rules if rule not in words)
        self._grammatical = {token for rule in own for token in rule.daughters if type(token) is str}
        self._taken = {_folded(rule) for rule in words}
        guessed = words_in(entry for word in likely for entry in _entries(word))
        self._classes: dict[_Tokens, set[str]] = {}
        for rule, category in [*words.items(), *[(rule, category) for rule, category, _ in guessed]]:
            self._classes.setdefault(_folded(rule), set()).add(category)

    def take(self, word: Word) -> bool:
        """Put the word in use, if it is free."""
        forms = {_folded(entry) for entry in _entries(word)}
        if not self._taken.isdisjoint(forms) or any(self._misleads(form, word) for form in forms):
            return False
        self._taken |= forms
        return True

    def _misleads(self, tokens: _Tokens, word: Word) -> bool:
        counted = ("a", *tokens)
        if any((number := number_at(counted, at)) and number[1] > at + 1 for at in range(len(counted))):
            return True  # the tokeniser would make one token of "a hundred" or "twenty one"
        if len(tokens) == 1:
            letter = len(word.spelling) == 1 and word.spelling.isupper()
            return tokens[0] in self._grammatical - _HARMLESS | {"an", "cannot"} and not letter
        for cut in range(1, len(tokens)):
            first, rest = self._classes.get(tokens[:cut], ()), self._classes.get(tokens[cut:], ())
            if ("adjective" in first and self._is_phrase(tokens[cut:])) or (first and "name" in rest):
                return True
        joins = any(token in self._grammatical and token not in PREPOSITIONS for token in tokens)
        return joins and self._is_phrase(tokens, whole=False)

    def _is_phrase(self, tokens: _Tokens, whole: bool = True) -> bool:
        """Whether the tokens can be cut into words of the language; unless `whole`, into more than one."""
        reached = {0}
        for end in range(1, len(tokens) + 1):
            starts = (start for start in reached if whole or end - start < len(tokens))
            single = end - 1 in reached and tokens[end - 1] in self._grammatical
            if single or any(tokens[start:end] in self._classes for start in starts):
                reached.add(end)
        return len(tokens) in reached


def _chosen(wanted: Sequence[Symbol], rules: Sequence[Rule]) -> list[Word]:
    spellings = _Spellings(rules, map(best_guess, wanted))
    words: list[Word] = []
    said = _said(rules)
    for symbol in wanted:
        if symbol not in said:
            words.append(next(filter(spellings.take, guesses(symbol))))
            said.update(_said(_entries(words[-1])))
    return words


def _said(rules: Iterable[Rule]) -> set[Symbol]:
    return {symbol for _, category, name in words_in(rules) for symbol in served(category, name)}


def _is_guessed(rule: Rule) -> bool:
    return rule.label is not None and rule.label.startswith(GUESSED)


def _guessed(rules: Iterable[Rule]) -> list[Symbol]:
    found = words_in(filter(_is_guessed, rules))
    return list(dict.fromkeys(served(category, name)[-1] for _, category, name in found))


def _adopted(rules: Sequence[Rule], missing: Sequence[Symbol], used: set[str]) -> Iterator[Rule]:
    """A row that gives no meaning serves the symbol that is spelt like its word: "reptile" for `Reptile`."""
    names: dict[tuple[str, str], str] = {}
    by_spelling = {symbol._replace(name=_squashed(symbol.name)): symbol for symbol in reversed(missing)}
    words = {rule: (category, name) for rule, category, name in words_in(rules)}
    for rule, (category, name) in words.items():
        if name == default_meaning(spelling_of(rule) or "") and name not in used:
            for like in served(category, _squashed("".join(_folded(rule)))):
                if like in by_spelling and (category, name) not in names:
                    names[category, name] = by_spelling.pop(like).name
    for rule in rules:
        meaning = names.get(words.get(rule, ("", "")))
        yield (
            rule
            if meaning is None
            else replace(rule, mother=structure(features(rule.mother) | {"sem": meaning}, 0))
        )


class GuessingVocabulary(TableVocabulary):
    """A table's words come first; the other symbols get words made from their names."""

    def with_words(self, table: Source) -> Grammar:
        own = replace(self.grammar, rules=self._own())
        return self._guessing(TableVocabulary(own).with_words(table).rules, [], set())

    def with_words_for(self, meaning: Term) -> Grammar:
        used = list(dict.fromkeys(map(general, symbols(meaning))))
        said = _said(self.grammar.rules)
        missing = [symbol for symbol in used if symbol not in said]
        return (
            self._guessing(self._own(), missing, {symbol.name for symbol in used})
            if missing
            else self.grammar
        )

    def guessed_table(self, meanings: Sequence[Term]) -> str:
        used = [general(symbol) for meaning in meanings for symbol in symbols(meaning)]
        wanted = list(dict.fromkeys([*_guessed(self.grammar.rules), *used]))
        own = list(_adopted(self._own(), wanted, {symbol.name for symbol in used}))
        return write_table(_chosen(wanted, own))

    def _own(self) -> tuple[Rule, ...]:
        return tuple([rule for rule in self.grammar.rules if not _is_guessed(rule)])

    def _guessing(self, own: Sequence[Rule], missing: Sequence[Symbol], used: set[str]) -> Grammar:
        wanted = [*_guessed(self.grammar.rules), *missing]
        own = list(_adopted(own, wanted, used))
        added = [entry for word in _chosen(wanted, own) for entry in _entries(word)]
        return replace(self.grammar, rules=(*own, *added))
