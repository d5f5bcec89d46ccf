"""The classes of words that have no end: numbers, times, quotations, identifiers and inline code."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from typing import Final

from revgram.plugin import NAME, Compound, Grammar, Rule, Term, features, number, predication, structure
from revgram_plugins.english.numbers import (
    DIGITS,
    WORDS_BELOW,
    exact_value,
    in_words,
    ordinal_in_words,
    value_of,
)
from revgram_plugins.english.pieces import Splitter
from revgram_plugins.english.titles import is_title
from revgram_plugins.vocabulary import dictionary_of

_ORDINAL: Final = re.compile(r"([1-9][0-9]{0,8})(?:st|nd|rd|th)")
_CLOCK: Final = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])")
_QUOTABLE: Final = re.compile(r'[^\s"“”„«»`ʼ´‘’]+(?: [^\s"“”„«»`ʼ´‘’]+)*')
_CODE: Final = re.compile(
    r"(?=.*[^\W_])(?=.*(?:[^a-zA-Z'-]|[a-z][A-Z])|-|[b-z]$)[!#-&(-_a-~\w°]{1,500}|[*#]{1,9}|v?i{1,3}|i[vx]"
)
"""A file name, an address, a version, an identifier, a key or a numeral, which needs no quotes."""

_INLINE_CODE: Final = re.compile(r"`[^\s`]+(?: [^\s`]+)*`")

_YEARS: Final = range(1500, 2200)
_WORDS_UP_TO: Final = 10
_RANKS: Final = {ordinal_in_words(rank): rank for rank in range(1, 100)}
_SAMPLES: Final = ("1", "2", "two", "2020", "2nd", "9:30", '"notes"')
_REMEMBERED: Final = 10_000
_RARELY: Final = math.log(0.04)


def _ordinal(value: int) -> str:
    return (
        f"{value}{'th' if value % 100 in (11, 12, 13) else {1: 'st', 2: 'nd', 3: 'rd'}.get(value % 10, 'th')}"
    )


def _flag(value: bool) -> str:
    return "+" if value else "-"


class Literals:
    """`by_meaning` lists the spellings of a meaning and looks each up, so the two directions agree."""

    categories = ("Number", "Day", "Ordinal", "Clock", "Quoted")

    def __init__(self, grammar: Grammar) -> None:
        self._dictionary = dictionary_of(grammar)
        self._splitter = Splitter(self._dictionary)
        self.by_meaning = lru_cache(_REMEMBERED)(self._by_meaning)

    def by_word(self, word: str) -> Iterator[Rule]:
        def entry(category: str, meaning: Term, is_usual: bool = True, **values: Term) -> Rule:
            mother = structure({NAME: category, "sem": meaning, **values}, 0)
            return Rule(mother, (word,), category.lower(), 0.0 if is_usual else _RARELY)

        is_digits = bool(DIGITS.fullmatch(word))
        value: int | float | None = None
        if is_digits:
            value = exact_value(word)
        elif (
            word[:1].islower()
            and (spelt := value_of(word.split(" "))) is not None
            and in_words(spelt) == word
        ):
            value = spelt
        if value is not None:
            is_small = value in range(_WORDS_UP_TO + 1)
            is_usual = is_digits != is_small and ("," in word) == (abs(value) >= 10_000)
            flags = {"digits": _flag(is_digits), "year": _flag(word.isdigit() and value in _YEARS)}
            yield entry("Number", number(value), is_usual, num="sg" if value == 1 else "pl", **flags)
            if value in range(1, 32):
                yield entry("Day", number(value), is_digits, ordinal="-")
        elif is_digits:
            yield entry("Number", predication("digits", [word]), num="pl", digits="+", year="-")
            if re.fullmatch("0[1-9]", word):
                yield entry("Day", number(int(word)), False, ordinal="-")
        elif (match := _ORDINAL.fullmatch(word)) and _ordinal(int(match[1])) == word:
            yield entry("Ordinal", word)
            if int(match[1]) < 32:
                yield entry("Day", number(int(match[1])), False, ordinal="+")
        elif rank := _RANKS.get(word):
            if rank > _WORDS_UP_TO:  # the others are adjectives
                yield entry("Ordinal", _ordinal(rank), False)
            if rank < 32:
                yield entry("Day", number(rank), False, ordinal="+")
        elif match := _CLOCK.fullmatch(word):
            yield entry(
                "Clock", predication("clock", [number(int(part)) for part in match.groups()]), word[0] != "0"
            )
        elif len(word) > 2 and word[0] == word[-1] == '"' and _QUOTABLE.fullmatch(word[1:-1]):
            yield entry("Quoted", predication("text", [word[1:-1]]))
        elif _INLINE_CODE.fullmatch(word):
            yield entry("Quoted", predication("code", [word[1:-1]]))
        elif word[-1:] == "s" and _INLINE_CODE.fullmatch(word[:-1]):
            named = predication("named", [predication("code", [word[1:-2]])])
            yield entry("thing_noun", named, form="plural", adjectival="-", functional="-")
        elif self._needs_no_quotes(word):
            yield entry("Quoted", predication("text", [word]), False)

    def _needs_no_quotes(self, word: str) -> bool:
        if _CODE.fullmatch(word) and (word.isascii() or not word.replace("-", "").isalpha()):
            is_whole = self._splitter.pieces(word) == [word] and word[-1] != "."
            return is_whole and not self._dictionary.knows(self._dictionary.uncapitalised(word))
        return word[:1].isupper() and not self._dictionary.knows(word) and is_title(word, self._dictionary)

    def _by_meaning(self, meaning: Term | None) -> list[Rule]:
        found = [entry for word in dict.fromkeys(_spellings(meaning)) for entry in self.by_word(word)]
        return [entry for entry in found if meaning is None or features(entry.mother)["sem"] == meaning]


def _value(meaning: Term) -> Decimal | None:
    is_number = isinstance(meaning, Compound) and meaning.functor.kind == "number"
    return Decimal(meaning.functor.name) if isinstance(meaning, Compound) and is_number else None


def _spellings(meaning: Term | None) -> list[str]:
    if meaning is None:
        return list(_SAMPLES)
    if isinstance(meaning, str):
        match = _ORDINAL.fullmatch(meaning)
        return [meaning, ordinal_in_words(int(match[1]))] if match else []
    value = _value(meaning)
    if value is not None:
        is_whole = value.is_finite() and value == int(value) and 0 <= value < WORDS_BELOW
        return [
            f"{value:f}",
            f"{value:,f}",
            *([f"0{value}"] if value in range(1, 10) else []),
            *([in_words(int(value)), _ordinal(int(value)), ordinal_in_words(int(value))] if is_whole else []),
        ]
    if not isinstance(meaning, Compound) or meaning.functor.kind != "term":
        return []
    match meaning.functor.name, meaning.args:
        case "digits", (str(digits),):
            return [digits]
        case "named", (code,):
            return [f"{spelling}s" for spelling in _spellings(code)]
        case "code", (str(code),):
            return [f"`{code}`"]
        case "text", (str(text),):
            return [f'"{text}"', text]
        case "clock", (hour, minute):
            return [f"{str(_value(hour)).zfill(width)}:{str(_value(minute)).zfill(2)}" for width in (1, 2)]
    return []
