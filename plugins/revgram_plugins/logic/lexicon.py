"""The entries of the logic grammar: its tables' words, and the open classes of values and variables.

Words stay out of the rules, so that adding some leaves the compiled grammar as it is.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Final

from revgram.plugin import (
    NAME,
    Compound,
    Grammar,
    Rule,
    Term,
    category_name,
    features,
    predication,
    structure,
)
from revgram_plugins.english import in_words, number_at
from revgram_plugins.logic.classes import CLASSES, is_value
from revgram_plugins.logic.formulas import LETTERS, variable_name
from revgram_plugins.vocabulary import Table, Word, entries, inflect

VARIABLE: Final = re.compile(rf"[{LETTERS}](?:[1-9][0-9]{{0,3}})?")

_WHOLE: Final = re.compile(r"0|[1-9][0-9]{0,17}")
_GROUPED: Final = re.compile(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
_WORDS_UP_TO: Final = 10
_WORDS_BELOW: Final = 10**12
_RARELY: Final = math.log(0.1)
_SAMPLES_OF_A_CLASS: Final = 30
_SAMPLE_LITERALS: Final = ("x", "y", "1", "two", "zero")
_FIRST: Final = "start"
_ROLES: Final = ("role noun", "possessed noun")


def _entry(category: str, meaning: Term, tokens: Sequence[str], score: float = 0.0, **values: Term) -> Rule:
    mother = structure({NAME: category, "sem": meaning, **values}, 0)
    return Rule(mother, tuple(tokens), category.lower(), score)


@lru_cache(maxsize=20_000)
def word_entries(word: Word) -> tuple[Rule, ...]:
    """The entries for those forms of a word that the grammar uses."""
    if word.word_class == "role verb":  # "occupy a region" is a verb, and the noun for its object
        verb, *noun = re.split(" an? ", word.spelling, maxsplit=1)
        nouns = inflect(noun[0] if noun else "thing", "noun").items()
        roles = [_entry("VerbRole", word.meaning, some[0].split(" "), form=form) for form, some in nouns]
        return (*_forms(word._replace(spelling=verb)), *roles)
    return _forms(word)


def _forms(word: Word) -> tuple[Rule, ...]:
    tense = {"past": "past", "can": "base"}.get(word.word_class.partition(" ")[0], "present")
    category = word.word_class.replace(" ", "_")
    found = [entry for entry in entries(word) if category_name(entry.mother) == category]
    found = [
        entry for entry in found if features(entry.mother)["form"] in ("base", "singular", "plural", tense)
    ]
    best = max(entry.score for entry in found)
    return tuple([replace(entry, score=entry.score - best + math.log(word.weight)) for entry in found])


def table_words(grammar: Grammar) -> list[Word]:
    return [word for table in grammar.tables if isinstance(table, Table) for word in table.words]


@lru_cache(maxsize=8)
def rule_words(rules: tuple[Rule, ...]) -> dict[Rule, tuple[str, str]]:
    """The entries among the rules, such as those of `% words`, each with its class and its meaning."""
    named = ((rule, (category_name(rule.mother) or "").replace("_", " ")) for rule in rules if rule.lexical)
    return {rule: (name, str(features(rule.mother).get("sem"))) for rule, name in named if name in CLASSES}


@lru_cache(maxsize=4)
def lexicon_of(grammar: Grammar) -> FormulaLexicon:
    """The lexicon that a grammar's chart and its meanings share."""
    return FormulaLexicon(grammar)


class FormulaLexicon:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    @cached_property
    def entries(self) -> list[Rule]:
        words = table_words(self._grammar)
        found = [*[entry for word in words for entry in word_entries(word)], *_kinds_of_roles(words)]
        return list({(entry.mother, entry.daughters): entry for entry in found}.values())

    @cached_property
    def _index(self) -> dict[tuple[str, Term], list[Rule]]:
        index: dict[tuple[str, Term], list[Rule]] = {}
        for entry in self.entries:
            index.setdefault(("word", entry.daughters[0]), []).append(entry)
            index.setdefault(("meaning", features(entry.mother)["sem"]), []).append(entry)
        return index

    @cached_property
    def classes(self) -> dict[str, frozenset[str]]:
        """The categories of each symbol's words."""
        rows = [(word.word_class, word.meaning) for word in table_words(self._grammar)]
        classes: dict[str, frozenset[str]] = {}
        for word_class, meaning in (*rows, *rule_words(self._grammar.rules).values()):
            classes[meaning] = classes.get(meaning, frozenset()) | {word_class.replace(" ", "_")}
        return classes

    @cached_property
    def _samples(self) -> list[Rule]:
        """Every chart asks for these, so their number must not grow with the vocabulary."""
        groups: dict[str | None, list[Rule]] = {}
        for entry in self.listed():
            groups.setdefault(category_name(entry.mother), []).append(entry)
        return [entry for group in groups.values() for entry in group[:_SAMPLES_OF_A_CLASS]]

    def by_word(self, word: str) -> list[Rule]:
        return [*self._index.get(("word", word), ()), *_literals(word)]

    def by_meaning(self, meaning: Term | None) -> list[Rule]:
        if meaning is None:
            return self._samples
        literals = (entry for token in _spellings(meaning) for entry in _literals(token))
        own = [entry for entry in literals if features(entry.mother)["sem"] == meaning]
        return [*self._index.get(("meaning", meaning), ()), *own]

    def tokens(self) -> Iterator[str]:
        return (str(token) for entry in self.entries for token in entry.daughters)

    def listed(self) -> Iterable[Rule]:
        return [*self.entries, *[entry for token in _SAMPLE_LITERALS for entry in _literals(token)]]


def _kinds_of_roles(words: Sequence[Word]) -> Iterator[Rule]:
    """A noun that ends in a role's noun can stand for both, as in "has a cheese topping"."""
    roles = {word.spelling: word.meaning for word in words if word.word_class in _ROLES}
    for word in words if roles else ():
        tokens = word.spelling.split(" ")
        if word.word_class in ("noun", "person noun") and word.spelling not in roles:
            endings = (" ".join(tokens[cut:]) for cut in range(1, len(tokens)))
            if (role := next((roles[ending] for ending in endings if ending in roles), None)) is not None:
                person = "+" if word.word_class == "person noun" else "-"
                for entry in word_entries(word):
                    form, own = features(entry.mother)["form"], list(map(str, entry.daughters))
                    yield _entry(
                        "KindOfRole", word.meaning, own, entry.score, form=form, role=role, person=person
                    )


@lru_cache(maxsize=10_000)
def _literals(token: str) -> tuple[Rule, ...]:
    if VARIABLE.fullmatch(token):
        name: Term = _FIRST
        for _ in range(LETTERS.index(token[0]) + len(LETTERS) * int(token[1:] or 0)):
            name = predication("after", [name])
        return (_entry("Variable", name, [token]),)
    found = []
    digits = token.replace(",", "") if _GROUPED.fullmatch(token) else token
    if is_value(digits):
        found.append(_entry("Value", digits, [token], _RARELY * (digits != token)))
    spelt = number_at(token.split(" "), 0) if token.islower() else None
    is_spelt = spelt is not None and in_words(spelt[0]) == token
    count = str(spelt[0]) if spelt and is_spelt else digits
    if _WHOLE.fullmatch(count):
        is_usual = digits == token and is_spelt == (int(count) <= _WORDS_UP_TO)
        number = "sg" if count == "1" else "pl"
        found.append(_entry("Number", count, [token], _RARELY * (not is_usual), num=number))
    return tuple(found)


def _spellings(meaning: Term) -> list[str]:
    """The tokens that may have this meaning."""
    if meaning == _FIRST or (type(meaning) is Compound and meaning.functor.name == "after"):
        return [variable_name(meaning.depth if type(meaning) is Compound else 0)]
    if type(meaning) is not str or not is_value(meaning):
        return []
    grouped = (
        meaning if meaning[0] == '"' else re.sub(r"(?<![.0-9])[0-9]+", lambda n: f"{int(n[0]):,}", meaning)
    )
    words = [in_words(int(meaning))] if _WHOLE.fullmatch(meaning) and int(meaning) < _WORDS_BELOW else []
    return list(dict.fromkeys([meaning, grouped, *words]))
