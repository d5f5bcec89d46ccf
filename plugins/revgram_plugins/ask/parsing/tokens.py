"""Names, numbers and dates as the grammar sees them: a lexicon and a tokeniser."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Final

from revgram import Lattice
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
from revgram_plugins.ask.database.spelling import SILENT, period_in_words, periods_at, pieces
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.english.articles import article_before
from revgram_plugins.english.numbers import number_at
from revgram_plugins.vocabulary.inflection import inflect

NAME_MARK: Final = "="
"""Begins the token and the meaning of a name, which keeps them apart from every word."""

PERIOD_MARK: Final = "@"
"""Likewise for a month or a day."""

_PLURAL_MARK: Final = "*"
"""Begins the token of a column's value that is used as a noun in the plural: "engineers"."""

SUPPLIED: Final = ("thing_name", "Number", "Period")
"""The categories that have entries only here."""

_NUMBER: Final = re.compile(r"-?[0-9]{0,18}(?:\.[0-9]{1,18})?(?<=[0-9])")
_PERIOD: Final = re.compile(r"@[0-9]{4}-[0-9-]+")
_SCALES: Final = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_VARIANTS: Final = {"an": ["a"], "'s": ["'s", "is"], "'": ["'s"], "n't": ["n't", "not"]}
_UNMARKED: Final = {
    "whats": ("what", "is"),
    "wheres": ("where", "is"),
    "dont": ("do", "not"),
    "doesnt": ("does", "not"),
    "isnt": ("is", "not"),
    "arent": ("are", "not"),
    "whos": ("who", "is"),
}
_SMALL_WORDS: Final = frozenset({"of", "the", "and"})


class Literals:
    """The plugin that is the lexicon and the tokeniser for one database."""

    def __init__(self, senses: Senses) -> None:
        self._senses = senses
        self._longest_name = max((key.count(" ") + 1 for key in (*senses.names, *senses.aliases)), default=0)

    @hookimpl
    def revgram_lexicons(self) -> dict[str, Callable[[Grammar], Lexicon]]:
        return {"ask": lambda grammar: self}

    @hookimpl
    def revgram_tokenisers(self) -> dict[str, Callable[[Grammar], Tokeniser]]:
        return {"ask": lambda grammar: self}

    def by_word(self, word: str) -> Sequence[Rule]:
        if word.startswith((NAME_MARK, _PLURAL_MARK)) and word[1:] in self._senses.names:
            forms = [("noun", "plural")] if word[0] == _PLURAL_MARK else [("thing_name", "base")]
            forms += [("noun", "singular")] if word[0] == NAME_MARK and self._is_value(word[1:]) else []
            return [
                Rule(
                    structure({NAME: category, "form": form, "sem": NAME_MARK + word[1:]}, 0), (word,), "name"
                )
                for category, form in forms
            ]
        if _PERIOD.fullmatch(word):
            return [Rule(structure({NAME: "Period", "sem": word}, 0), (word,), "period")]
        if _NUMBER.fullmatch(word):
            value = float(word) if "." in word else int(word)
            values: dict[str, Term] = {NAME: "Number", "digits": "+", "year": "-", "sem": number(value)}
            entry = Rule(structure(values | {"num": "sg" if value == 1 else "pl"}, 0), (word,), "number")
            return [entry]
        return ()

    def _is_value(self, key: str) -> bool:
        return any(bearer.column for bearer in self._senses.names.get(key, ()))

    def by_meaning(self, meaning: Term | None) -> Sequence[Rule]:
        if isinstance(meaning, Compound) and meaning.functor.kind == "number":
            return self.by_word(f"{Decimal(meaning.functor.name):f}")
        if isinstance(meaning, str) and meaning.startswith((NAME_MARK, PERIOD_MARK)):
            return self.by_word(meaning)
        return ()

    def split(self, text: str) -> Sequence[str] | Lattice:
        """Punctuation is dropped, but for brackets; a comma may count. Names lie beside their words."""
        words: list[str] = []
        commas = set()
        for piece in pieces(text):
            if piece == ",":
                commas.add(len(words))
            elif piece not in SILENT:
                words += _UNMARKED.get(piece, (piece,))
            elif piece == "'" and words and words[-1].endswith("s"):
                commas.add(-len(words))
        # Word i runs from node 2i to 2i + 2. After a comma or an apostrophe it can also start at 2i + 1.
        arcs = []
        for start in range(len(words)):
            mark = "," if start in commas else "'s" if start and -start in commas else None
            tokens = dict.fromkeys(self._tokens(words, start))
            arcs += [(2 * start, 2 * end, token) for end, token in tokens]
            if mark:
                arcs += [
                    (2 * start, 2 * start + 1, mark),
                    *((2 * start + 1, 2 * end, token) for end, token in tokens),
                ]
        return Lattice(arcs) if arcs else []

    def _tokens(self, words: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
        word = words[start]
        digits = word.replace(",", "")
        if _NUMBER.fullmatch(digits):
            yield start + 1, digits
            if scale := _SCALES.get("".join(words[start + 1 : start + 2])):
                yield start + 2, f"{(Decimal(digits) * scale).normalize():f}"
        else:
            yield from ((start + 1, token) for token in _VARIANTS.get(word, [word]))
            if spelt := number_at(words, start):
                yield spelt[1], str(spelt[0])
        yield from ((end, PERIOD_MARK + period) for end, period in periods_at(words, start))
        if words[start : start + 2] == ["it", "'s"]:
            yield start + 2, "its"
        # "Indian Ocean" is not also the ocean called "Indian", for short.
        yield from (
            (end, token) for token, end in {token: end for end, token in self._names(words, start)}.items()
        )

    def _names(self, words: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
        for end in range(start + 1, min(len(words), start + self._longest_name) + 1):
            key = " ".join(words[start:end])
            for name in [key] * (key in self._senses.names) + self._senses.aliases.get(key, []):
                yield end, NAME_MARK + name
            for stem in (key[:-1], key[:-2], key[:-3] + "y", key[:-3] + "man"):
                if self._is_value(stem) and key in inflect(stem, "noun")["plural"]:
                    yield end, _PLURAL_MARK + stem

    def join(self, tokens: Sequence[str]) -> str:
        spell = {NAME_MARK: self._spelling, PERIOD_MARK: period_in_words}
        words = [spell[token[0]](token[1:]) if token[0] in spell else token for token in tokens]
        for place, token in enumerate(tokens[:-1]):
            if token == "a":
                words[place] = article_before(words[place + 1].lstrip("(") or "x")
        return re.sub(r"(?<=\() | (?=[),]|'s\b|n't\b)", "", " ".join(words))

    def _spelling(self, key: str) -> str:
        """As the data has it, but a name that has no capitals gets them."""
        spelling = self._senses.spellings[key]
        if self._is_value(key) or not (spelling.islower() and re.fullmatch(r"[a-z .'-]+", spelling)):
            return spelling
        return re.sub(
            r"[a-z']+", lambda w: w[0] if w.start() and w[0] in _SMALL_WORDS else w[0].capitalize(), spelling
        )
