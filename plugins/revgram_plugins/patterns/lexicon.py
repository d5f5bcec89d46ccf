"""The entries of a grammar's patterns, made on demand in both directions.

A pattern is an auxiliary category that is named after it, so the rules alone tell which patterns there are.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Final

from revgram import GrammarError
from revgram.plugin import (
    NAME,
    Compound,
    Grammar,
    Rule,
    Term,
    alternatives,
    category_name,
    features,
    number,
    structure,
    subterms,
)
from revgram_plugins.patterns.automaton import Automaton, PatternError
from revgram_plugins.patterns.numerals import Numerals

LEXICON: Final = "patterns"

_PREFIX: Final = "*0 /"
_TOKEN: Final = "token"
_MOST_LISTED: Final = 31  # the days of a month are listed in full
_SAMPLES: Final = 3
_NUMBER: Final = re.compile(r"-?[0-9]{1,300}(\.[0-9]+)?")

_automaton = lru_cache(256)(Automaton)


def open_class(pattern: str, meaning_feature: str, value: Term | None, rest: int) -> Term:
    """The category of the tokens that fit a pattern. It uses the variables `rest` and `rest + 1`."""
    meaning = {} if value is None else {meaning_feature: structure({_TOKEN: value}, rest + 1)}
    return structure({NAME: f"{_PREFIX}{pattern}/", **meaning}, rest)


def patterns_of(grammar: Grammar) -> dict[str, Automaton]:
    """The patterns in the rules; raises `GrammarError`."""
    found: dict[str, Automaton] = {}
    for rule in grammar.rules if LEXICON in grammar.lexicons else ():
        for name in map(category_name, rule.daughters):
            if name and name.startswith(_PREFIX) and (pattern := name[len(_PREFIX) : -1]) not in found:
                try:
                    found[pattern] = _automaton(pattern)
                except PatternError as error:
                    raise GrammarError(str(error), rule.file, rule.line) from None
    return found


class PatternLexicon:
    """`by_meaning` spells a value and looks each spelling up, so the two directions agree."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._classes = {text: (one, Numerals(one)) for text, one in patterns_of(grammar).items()}

    def _entry(self, pattern: str, token: str) -> Rule:
        value = self._classes[pattern][1].value(token)
        return Rule(open_class(pattern, self._grammar.meaning_feature, value, 0), (token,), f"/{pattern}/")

    def by_word(self, word: str) -> list[Rule]:
        return [self._entry(text, word) for text, (one, _) in self._classes.items() if one.matches(word)]

    def by_meaning(self, meaning: Term | None) -> list[Rule]:
        if meaning is None:
            return self._samples
        values = [v for one in alternatives(features(meaning).get(_TOKEN, meaning)) for v in _values(one)]
        return [self._entry(text, token) for text in self._classes for token in self._tokens(text, values)]

    def _tokens(self, pattern: str, values: list[Term]) -> Iterator[str]:
        automaton, numerals = self._classes[pattern]
        for value in values:
            if isinstance(value, Compound) and value.functor.kind == "number":
                yield from numerals.spellings(value)
            elif isinstance(value, str) and automaton.matches(value) and numerals.value(value) == value:
                yield value

    @cached_property
    def _samples(self) -> list[Rule]:
        """All the tokens of a small class. Of another, a few, and those that some rule asks for by value."""
        rules, key = self._grammar.rules, self._grammar.meaning_feature
        words = {part for rule in rules for part in rule.daughters if isinstance(part, str)}
        meanings = (features(part).get(key, 0) for rule in rules for part in rule.daughters)
        asked = list(dict.fromkeys(part for meaning in meanings for part in subterms(meaning)))
        entries = []
        for pattern, (automaton, _) in self._classes.items():
            tokens = automaton.tokens(_MOST_LISTED + 1)
            if len(tokens) > _MOST_LISTED:
                # The tools let a sample stand for its class, so the best is in no other.
                tokens.sort(key=lambda token: (token in words, len(self.by_word(token))))
                tokens[_SAMPLES:] = self._tokens(pattern, asked)
            entries += [self._entry(pattern, token) for token in dict.fromkeys(tokens)]
        return entries


def _values(part: Term) -> list[Term]:
    """What a token may give to become this part. Lambda terms and sequences have no numbers."""
    if isinstance(part, Compound) and (part.functor.kind, part.functor.name) == ("logic", "constant"):
        part = str(part.args[0])
        with suppress(ValueError):
            part = json.loads(part) if part.startswith('"') else part
    if isinstance(part, str) and (found := _NUMBER.fullmatch(part)):
        return [part, number(float(part) if found[1] else int(part))]
    return [part]
