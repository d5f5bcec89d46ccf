"""A question as a lattice: its words, and beside them the names, numbers, dates and texts that they spell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from string import ascii_lowercase
from typing import Final

from revgram import Lattice
from revgram_plugins.ask.database.spelling import SILENT, periods_at, pieces, stretches
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.naming import is_word, singular, verb_of
from revgram_plugins.ask.domain.relations import VERB_MARK
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.parsing.lexicon import NUMBER
from revgram_plugins.ask.parsing.marks import (
    LANDMARK_MARK,
    NAME_MARK,
    NOUN_MARK,
    PERIOD_MARK,
    PLURAL_MARK,
    TEXT_MARK,
)
from revgram_plugins.english import number_at
from revgram_plugins.vocabulary import inflect

_SCALES: Final = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_VARIANTS: Final = {"an": ["a"], "'s": ["'s", "is"], "'": ["'s"], "n't": ["n't", "not"]}
_UNMARKED: Final = {f"{word}s": (word, "is") for word in ("what", "where", "who")}
_UNMARKED.update({f"{word}nt": (word, "not") for word in ("do", "does", "did", "is", "are")})
_AUXILIARIES: Final = ("be", "do", "have", "can", "will")
_BEFORE_NOUNS: Final = ("the", "a", "an", "of", "each", "all", "their", "its", "whose", "many", "most", "any")
_MARKS: Final = (NAME_MARK, PERIOD_MARK, PLURAL_MARK)
_LONGEST_NAME: Final = 40

Arc = tuple[int, int, str]
"""A token, after the places of its first word and of the word after its last."""


class Question:
    """Punctuation is dropped, but for brackets. A comma, a stop or an apostrophe may count, and need not."""

    def __init__(self, senses: Senses, known: frozenset[str], text: str) -> None:
        self._senses, self._known = senses, known
        self._words: list[str] = []
        self._marks: dict[int, str] = {}
        self._quoted: dict[tuple[int, int], str] = {}
        self._cut(text)
        spans = [key for start in range(len(self._words)) for _, key in self._spans(start)]
        senses.names.look_up([*spans, *(stem for key in spans for stem in _stems(key))])
        self._arcs = [
            (x, *found) for x in range(len(self._words)) for found in dict.fromkeys(self._tokens(x))
        ]
        for (start, end), quoted in self._quoted.items():  # what is quoted is one thing, and no words
            self._arcs = [
                (x, y, token)
                for x, y, token in self._arcs
                if y <= start
                or x >= end
                or (x <= start and y >= end and token[0] in _MARKS)
                or (x, y, NUMBER.fullmatch(token) is not None) == (start, end, True)
            ] + [(start, end, TEXT_MARK + quoted)]
        self._mend_slips()

    @property
    def unknown(self) -> list[str]:
        """The words that are neither the grammar's nor part of a name, a number or a date."""
        return list(dict.fromkeys(self._words[place] for place in self._uncovered()))

    @property
    def absent(self) -> list[str]:
        """The quoted texts that are no name, value, number or date."""
        found = {(x, y) for x, y, token in self._arcs if not token.startswith(TEXT_MARK)}
        return [text for span, text in self._quoted.items() if span not in found]

    @property
    def names(self) -> list[str]:
        return [
            token[1:]
            for _, _, token in self._arcs
            if token.startswith((NAME_MARK, PLURAL_MARK)) and token[1:]
        ]

    def lattices(self) -> Iterator[Lattice]:
        """First a plain one: a noun of several words hides its parts, and only an unknown word is a new verb.

        Then a bold one, with all the parts, in which any word that English has as a verb may be a new one.
        """
        uncovered, words = self._uncovered(), self._words
        if not words or not all(verb_of(words[place]) for place in uncovered):
            return
        inside = {place for start, end in self._quoted for place in range(start, end)}
        others = [
            place
            for place in range(1, len(words))
            if place not in inside and words[place - 1] not in _BEFORE_NOUNS
            if (verb := verb_of(words[place]))
            and verb not in _AUXILIARIES
            and words[place] not in LISTS["everyday"]
        ]
        others_too = {*self._senses.adjectives, *self._senses.relations}
        wholes = [
            (x, y)
            for x, y, token in self._arcs
            if " " in token and token in self._known and token not in others_too
        ]
        wholes = [
            (x, y) for x, y in wholes if not any(a < x < b < y or x < a < y < b for a, b, _ in self._arcs)
        ]
        plain = [
            arc
            for arc in self._arcs
            if not any(x <= arc[0] and arc[1] <= y and arc[1] - arc[0] < y - x for x, y in wholes)
        ]
        plain = [(x, y, "both!" if token == "both" else token) for x, y, token in plain]
        first, second = [*plain, *self._verbs(uncovered)], [*self._arcs, *self._verbs({*uncovered, *others})]
        # In "name, country, age" a comma may stand for the "and".
        commas = [x for x, mark in self._marks.items() if mark == "," and "and" not in words[x : x + 4]]
        yield self._lattice(first)
        if commas or first != second:
            yield self._lattice(second, commas)

    def _verbs(self, places: Iterable[int]) -> list[Arc]:
        return [(place, place + 1, VERB_MARK + self._words[place]) for place in sorted(places)]

    def _cut(self, text: str) -> None:
        words = self._words
        for stretch, is_quoted in stretches(text):
            start = len(words)
            for piece in pieces(stretch):
                if piece not in SILENT:
                    is_doubled = piece == "the" and words[-1:] == ["the"]
                    words += () if is_doubled else _UNMARKED.get(piece, (piece,))
                elif piece in ",.?!;" and words:
                    self._marks[len(words)] = "," if piece == "," else "."
                elif piece == "'" and words and words[-1].endswith("s"):
                    self._marks[len(words)] = "'s"
            if is_quoted:
                words += [stretch] * (len(words) == start)  # only signs, such as "-"
                self._quoted[start, len(words)] = stretch

    def _lattice(self, arcs: Sequence[Arc], ands: Sequence[int] = ()) -> Lattice:
        """Word i runs from node 2i to 2i + 2. After a mark it can also start at 2i + 1."""
        plain = [(2 * start, 2 * end, token) for start, end, token in arcs]
        marked = [(2 * start + 1, 2 * end, token) for start, end, token in arcs if start in self._marks]
        starts = {start for start, _, _ in arcs}
        marks = [*self._marks.items(), *((place, "and") for place in ands)]
        return Lattice([*plain, *marked, *((2 * x, 2 * x + 1, mark) for x, mark in marks if x in starts)])

    def _uncovered(self) -> list[int]:
        covered = {
            place
            for start, end, token in self._arcs
            if token in self._known or token != self._words[start] or NUMBER.fullmatch(token)
            for place in range(start, end)
        }
        return [place for place in range(len(self._words)) if place not in covered]

    def _mend_slips(self) -> None:
        """What is no English word, but one slip away from a word of the grammar, is taken for that."""
        for place in self._uncovered():
            word = self._words[place]
            if 4 < len(word) < 30 and word.isalpha() and not is_word(word):
                self._arcs += [(place, place + 1, each) for each in sorted(_slips(word) & self._known)]

    def _spans(self, start: int) -> Iterator[tuple[int, str]]:
        ends = range(start + 1, min(len(self._words), start + _LONGEST_NAME) + 1)
        return ((end, " ".join(self._words[start:end])) for end in ends)

    def _tokens(self, start: int) -> Iterator[tuple[int, str]]:
        words, word = self._words, self._words[start]
        digits = word.replace(",", "")
        if NUMBER.fullmatch(digits):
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
        yield from ((end, token) for token, end in {token: end for end, token in self._names(start)}.items())
        yield from ((end, key) for end, key in self._spans(start) if end > start + 1 and key in self._known)
        if words[max(0, start - 2) : start] == ["(", "via"] and ")" in words[start:]:
            yield (end := words.index(")", start)), LANDMARK_MARK + " ".join(words[start:end])
        if self._is_text(start):
            yield start + 1, TEXT_MARK + word
        yield from ((start + 1, NOUN_MARK + noun) for noun in self._elided(start))

    def _is_text(self, start: int) -> bool:
        before = [verb_of(x) or x for x in self._words[max(0, start - 2) : start]]
        if before[-1:] == ["with"]:
            return before[0] in ("start", "begin", "end")
        return (
            bool(before) and before[-1] in (*LISTS["text_markers"], "contain") and self._words[start] != "the"
        )

    def _elided(self, start: int) -> Iterator[str]:
        ahead = self._words[start + 1 : start + 6]
        for place in range(ahead.index("and") + 2, len(ahead)) if "and" in ahead else ():
            if (noun := f"{self._words[start]} {singular(ahead[place])}") in self._senses.nouns:
                yield from [noun] * (singular(ahead[0]) != singular(ahead[place]))

    def _names(self, start: int) -> Iterator[tuple[int, str]]:
        names = self._senses.names
        for end, key in self._spans(start):
            for name in [key] * bool(names[key]) + self._senses.aliases.get(key, []):
                yield end, NAME_MARK + name
            for stem in _stems(key):
                if any(x.column for x in names[stem]) and key in inflect(stem, "noun")["plural"]:
                    yield end, PLURAL_MARK + stem


def _slips(word: str) -> set[str]:
    """With a letter dropped, added, changed, or swapped with the next. The first stays, as in "atypical"."""
    cuts = [(word[:place], word[place:]) for place in range(1, len(word) + 1)]
    found = {start + rest[1:2] + rest[:1] + rest[2:] for start, rest in cuts}
    return found | {
        start + x + rest[gap:] for start, rest in cuts for x in ("", *ascii_lowercase) for gap in (0, 1)
    }


def _stems(key: str) -> list[str]:
    """What it may be the plural of."""
    return (
        [key[:-1], key[:-2], key[:-3] + "y"]
        if key.endswith("s")
        else [key[:-3] + "man"] * key.endswith("men")
    )
