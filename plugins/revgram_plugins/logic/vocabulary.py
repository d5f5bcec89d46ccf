"""Gives each symbol a word of its own.

Guessed words are chosen afresh whenever words are added, as a new word can make an old one ambiguous:
"red apple" is a fine word for `RedApple` until there are words for `Red` and `Apple`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, Final, TypeAlias

from revgram.plugin import Grammar, Label, Rule, Source, Term, category_name
from revgram_plugins.english import number_at
from revgram_plugins.logic.classes import CLASSES, general, served
from revgram_plugins.logic.clues import Clue, clues
from revgram_plugins.logic.formulas import Symbol, symbols
from revgram_plugins.logic.guessing import best_guess, guesses
from revgram_plugins.logic.lexicon import VARIABLE, rule_words, word_entries
from revgram_plugins.logic.lexis import PREPOSITIONS
from revgram_plugins.vocabulary import Table, Word, default_meaning, read_table, write_table

_Tokens: TypeAlias = tuple[str, ...]

_REPLACEABLE: Final = "replaceable"
"""The label of a rule that gives way to a word with the same spelling, such as "greater than"."""

_HARMLESS: Final = PREPOSITIONS.union(
    """case holds relation different first second third fourth person sum product result subtracting dividing
    negative multiplied divided greater less more most exactly numerically times has have can""".split()  # noqa: SIM905
)
"""The grammar has these only inside phrases that no word of a table can be taken for."""

_SETTINGS: Final = {
    **dict.fromkeys(("role_noun", "possessed_noun", "function_noun"), "has a"),
    **dict.fromkeys(("can_intransitive_verb", "can_transitive_verb"), "can"),
    "binary_noun": "the",
}
"""The words of these classes follow a word of the grammar, so they may be spelt like those of the others."""


class Guesses(Table):
    """The guessed words, and the clues from which they are guessed again when more words are added."""

    def __init__(self, words: Iterable[Word], wanted: Sequence[Clue]) -> None:
        super().__init__(words, added=True)
        self.wanted = tuple(wanted)

    def __reduce__(self) -> tuple[Any, ...]:
        return Guesses, (self.words, self.wanted)


def _folded(entry: Rule) -> _Tokens:
    return tuple([str(token).casefold() for token in entry.daughters])


@lru_cache(maxsize=20_000)
def _forms(word: Word) -> tuple[tuple[str, _Tokens], ...]:
    """The category and the tokens of each form. A role verb is told from others by its noun."""
    found = [(category_name(entry.mother) or "", _folded(entry)) for entry in word_entries(word)]
    if word.word_class == "role verb":
        return (("role_verb", tuple(word.spelling.casefold().split(" "))),)
    return tuple(found)


@lru_cache(maxsize=8)
def _grammatical(rules: tuple[Rule, ...]) -> frozenset[str]:
    """The grammar's own tokens that a word could be taken for."""
    own = (rule for rule in rules if rule not in rule_words(rules) and rule.label != _REPLACEABLE)
    return frozenset(token for rule in own for token in rule.daughters if type(token) is str)


def _squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


class _Spellings:
    """The words in use, and whether another could be mistaken for one of them or for a phrase."""

    def __init__(self, rules: tuple[Rule, ...], own: Sequence[Word], likely: Iterable[Word]) -> None:
        self._grammatical = _grammatical(rules)
        forms = [(name.replace(" ", "_"), _folded(rule)) for rule, (name, _) in rule_words(rules).items()]
        forms += [form for word in own for form in _forms(word)]
        self._taken = {(_SETTINGS.get(category), tokens) for category, tokens in forms}
        self._classes: dict[_Tokens, set[str]] = {}
        for category, tokens in (*forms, *[form for word in likely for form in _forms(word)]):
            self._classes.setdefault(tokens, set()).add(category)

    def take(self, word: Word) -> bool:
        """Put the word in use, if it is free."""
        forms = {(_SETTINGS.get(category), tokens) for category, tokens in _forms(word)}
        if not self._taken.isdisjoint(forms) or any(self._misleads(tokens, word) for _, tokens in forms):
            return False
        self._taken |= forms | {("of", tokens) for _, tokens in forms if word.word_class == "role noun"}
        return True

    def _misleads(self, tokens: _Tokens, word: Word) -> bool:
        counted = ("a", *tokens)
        if any((number := number_at(counted, at)) and number[1] > at + 1 for at in range(len(counted))):
            return True  # the tokeniser would make one token of "a hundred" or "twenty one"
        if word.word_class == "role noun" and (*tokens, "of") in self._classes:
            return True
        if word.word_class == "relation noun" and tokens[-1] == "of" and ("of", tokens[:-1]) in self._taken:
            return True
        if tokens[0] in ("has", "have") and self._is_owned(tokens[2:]):
            return True
        if len(tokens) == 1:
            letter = len(word.spelling) == 1 and word.spelling.isupper()
            is_own = tokens[0] in self._grammatical and tokens[0] not in _HARMLESS
            return (
                is_own or tokens[0] in ("an", "cannot") or bool(VARIABLE.fullmatch(tokens[0]))
            ) and not letter
        if word.word_class.replace(" ", "_") in _SETTINGS or word.word_class == "role verb":
            return "adjective" in self._classes.get(tokens[:1], ()) and self._is_owned(tokens[1:])
        for cut in range(1, len(tokens)):
            first, rest = self._classes.get(tokens[:cut], ()), self._classes.get(tokens[cut:], ())
            if "adjective" in first and self._is_phrase(tokens[cut:]):
                return True
            if first and ("name" in rest or "person_name" in rest) and "noun" not in word.word_class:
                return True
        joins = any(token in self._grammatical and token not in _HARMLESS for token in tokens)
        return joins and tokens[0] not in ("has", "have") and self._is_phrase(tokens, whole=False)

    def _is_owned(self, tokens: _Tokens) -> bool:
        return any(_SETTINGS.get(category) == "has a" for category in self._classes.get(tokens, ()))

    def _is_phrase(self, tokens: _Tokens, whole: bool = True) -> bool:
        """Whether the tokens can be cut into words of the language; unless `whole`, into more than one."""
        reached = {0}
        for end in range(1, len(tokens) + 1):
            starts = (start for start in reached if whole or end - start < len(tokens))
            token = tokens[end - 1]
            single = token in self._grammatical and (token in PREPOSITIONS or token not in _HARMLESS)
            if (end - 1 in reached and single) or any(tokens[start:end] in self._classes for start in starts):
                reached.add(end)
        return len(tokens) in reached


def _said(rules: tuple[Rule, ...], words: Iterable[Word]) -> set[Symbol]:
    rows = (*rule_words(rules).values(), *[(word.word_class, word.meaning) for word in words])
    return {symbol for word_class, name in rows for symbol in served(word_class, name)}


def _chosen(wanted: Sequence[Clue], rules: tuple[Rule, ...], own: Sequence[Word]) -> list[Word]:
    said = _said(rules, own)
    spellings = _Spellings(rules, own, [best_guess(clue) for clue in wanted if clue.symbol not in said])
    words: list[Word] = []
    for clue in wanted:
        if clue.symbol not in said:
            words.append(next(filter(spellings.take, guesses(clue))))
            said.update(served(words[-1].word_class, words[-1].meaning))
    return words


def _adopted(own: Sequence[Word], wanted: Sequence[Clue], used: set[str]) -> list[Word]:
    """A row that gives no meaning serves the symbol that is spelt like its word: "reptile" for `Reptile`."""
    missing = [clue.symbol for clue in reversed(wanted)] if own else []
    by_spelling = {symbol._replace(name=_squashed(symbol.name)): symbol for symbol in missing}
    words = []
    for word in own:
        if word.meaning == default_meaning(word.spelling) and word.meaning not in used:
            spelt = (_squashed("".join(tokens)) for _, tokens in _forms(word))
            likes = (like for name in spelt for like in served(word.word_class, name) if like in by_spelling)
            if like := next(likes, None):
                word = word._replace(meaning=by_spelling.pop(like).name)
        words.append(word)
    return words


class FormulaVocabulary:
    """A table's words come first; the other symbols get words made from their names or labels."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        tables = [table for table in grammar.tables if isinstance(table, Table)]
        self._own = [word for table in tables if not isinstance(table, Guesses) for word in table.words]
        self._guesses = next((table for table in tables if isinstance(table, Guesses)), Guesses((), ()))

    def with_words(self, table: Source) -> Grammar:
        return self._grammar_with(*self._words([*self._own, *read_table(table, CLASSES)], (), {}))

    def with_words_for(self, meaning: Term) -> Grammar:
        return self.with_labelled_words([meaning], {})

    def with_labelled_words(self, meanings: Sequence[Term], labels: Mapping[str, Label]) -> Grammar:
        said = _said(self._grammar.rules, (*self._own, *self._guesses.words))
        if all(clue.symbol in said for clue in clues(meanings, labels)):
            return self._grammar
        return self._grammar_with(*self._words(self._own, meanings, labels))

    def guessed_table(self, meanings: Sequence[Term]) -> str:
        return write_table(self._words(self._own, meanings, {})[1].words)

    def _words(
        self, own: Sequence[Word], meanings: Sequence[Term], labels: Mapping[str, Label]
    ) -> tuple[list[Word], Guesses]:
        known = {clue.symbol: clue for clue in self._guesses.wanted}
        wanted = [*known.values(), *[clue for clue in clues(meanings, labels) if clue.symbol not in known]]
        used = {general(symbol).name for meaning in meanings for symbol in symbols(meaning)}
        said = _said(self._grammar.rules, own)
        own = _adopted(own, [clue for clue in wanted if clue.symbol not in said], used)
        return own, Guesses(_chosen(wanted, self._grammar.rules, own), wanted)

    def _grammar_with(self, own: Sequence[Word], guessed: Guesses) -> Grammar:
        rules = self._grammar.rules
        spellings = {tuple(word.spelling.split(" ")) for word in (*own, *guessed.words)}
        if not spellings.isdisjoint(_replaceable(rules)):
            rules = tuple(
                [rule for rule in rules if rule.label != _REPLACEABLE or rule.daughters not in spellings]
            )
        return replace(self._grammar, rules=rules, tables=(Table(own, added=True), guessed))


@lru_cache(maxsize=8)
def _replaceable(rules: tuple[Rule, ...]) -> set[tuple[Term, ...]]:
    return {rule.daughters for rule in rules if rule.label == _REPLACEABLE}
