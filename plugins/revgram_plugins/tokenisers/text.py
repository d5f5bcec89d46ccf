"""The tokeniser `text`: ordinary writing, in any language that has spaces between its words.

It knows no language. Between two spaces it offers each way to cut the text into the grammar's own tokens.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Final, TypeAlias
from unicodedata import normalize

from revgram import Lattice
from revgram.plugin import Grammar, Term, category_name, spend
from revgram_plugins.patterns import LEXICON, patterns_of
from revgram_plugins.tokenisers.typography import (
    AFTER_NUMBER,
    BEFORE_NUMBER,
    CLOSING,
    OPENING,
    STOPS,
    STRAIGHT,
    Typesetter,
    capital,
)

_Arc: TypeAlias = tuple[int, int, str]
"""A token between two offsets of the text. An empty one is passed over."""

_LETTER: Final = r"(?:[^\W_]|[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0963\u0966-\u0dff\u200c\u200d])"
_WORD: Final = re.compile(rf"{_LETTER}++(?:(?:[-'_]|(?<=\d)[.,:](?=\d)){_LETTER}++)*+|\.{{3}}|.")
_INSIDE_WORD: Final = re.compile(rf"(?<=\d)\d|(?<={_LETTER})(?<!\d)(?!\d|(?i:n't)){_LETTER}")
_INVISIBLE: Final = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_TIGHT_BEFORE: Final = CLOSING | AFTER_NUMBER | frozenset("\"'-")
_TIGHT_AFTER: Final = OPENING | BEFORE_NUMBER | frozenset("\"':")
_AROUND: Final = CLOSING | OPENING | frozenset("\"'")
_MOST_PIECES: Final = 60  # of one token: runs of letters, runs of digits, and signs
_LONGEST_CUT: Final = 2000


def _key(token: str) -> str:
    """What spellings have in common that differ in case or typography. Turkish has two letters for i."""
    return normalize("NFC", token).translate(STRAIGHT).casefold().replace("ı", "i").replace("i\u0307", "i")


class TextTokeniser(Typesetter):
    """Reads a word in the case that the grammar has it in, and does not mind about the last stop."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._patterns = list(patterns_of(grammar).values())
        self.is_open = any(name != LEXICON for name in grammar.lexicons)
        """Whether a plugin's lexicon may know tokens that the rules lack."""

    @cached_property
    def _words(self) -> dict[str, list[str]]:
        """The words of the rules, by what their spellings have in common."""
        found: dict[str, list[str]] = {}
        parts = (part for rule in self._grammar.rules for part in rule.daughters if isinstance(part, str))
        for word in dict.fromkeys(parts):
            found.setdefault(_key(word), []).append(word)
        return found

    def listed(self, piece: str) -> list[str]:
        """The words of the rules that differ from a piece of text in case or typography at most."""
        return self._words.get(_key(piece), [])

    def spellings(self, piece: str, is_first: bool) -> list[str]:
        """The tokens that a piece of text can be. A capital says nothing at the start of a sentence."""
        listed = self.listed(piece)
        plain = piece.translate(STRAIGHT)
        typed = [word for word in listed if normalize("NFC", word).translate(STRAIGHT) == plain]
        if is_first:
            typed += [word for word in listed if capital(normalize("NFC", word)).translate(STRAIGHT) == plain]
        matched = self._matching(piece) or self._matching(plain)
        if is_first and not matched and capital(piece.lower()) == piece:
            matched = self._matching(piece.lower())
        return list(dict.fromkeys((typed or listed) + matched))

    def _matching(self, token: str) -> list[str]:
        return [token] if any(pattern.matches(token) for pattern in self._patterns) else []

    def takes_capital(self, token: str) -> bool:
        return token in self.spellings(capital(token), is_first=True) and (
            token in self.listed(token) or not self._matching(capital(token))
        )

    def split(self, text: str) -> Sequence[str] | Lattice:
        text = " ".join(normalize("NFC", text.translate(_INVISIBLE)).split())
        cutter = _Cutter(self, text)
        arcs = [arc for chunk in re.finditer(r"\S+", text) for arc in cutter.arcs(*chunk.span())]
        arcs += [arc for word in self._spaced_words for arc in cutter.around(word)]
        # A space belongs to the token before it, so that arcs meet.
        arcs = [(start, end + text.startswith(" ", end), token) for start, end, token in dict.fromkeys(arcs)]
        arcs = self._with_stop(arcs, text)
        if all(left[1] == right[0] for left, right in pairwise(arcs)):
            return [token for _, _, token in arcs if token]
        return Lattice(arcs)

    @cached_property
    def _spaced_words(self) -> list[str]:
        return [word for words in self._words.values() for word in words if " " in word.strip()]

    def unlisted(self, piece: str, is_first: bool) -> list[str]:
        """The tokens for a piece that is in no word of the grammar. An empty one leaves it out."""
        if piece in ("¿", "¡"):
            return [""]
        return [piece, piece.lower()] if self.is_open and is_first and piece.istitle() else [piece]

    def _with_stop(self, arcs: list[_Arc], text: str) -> list[_Arc]:
        """Supply a missing last stop. One that the grammar lacks is read as a full stop, or passed over."""
        end = len(text)
        stops = [arc for arc in arcs if arc[1] == end and arc[2] and STOPS.issuperset(arc[2])]
        if not stops:
            supplied = [(end, end + 1, stop) for stop in self._needed_stops if arcs]
            # The text may also be a phrase, or the start of a sentence, so it can still end without one.
            return arcs + supplied + [(a, end + 1, token) for a, b, token in arcs if supplied and b == end]
        if (last := len(text.rstrip(".?!"))) < end - 1 and self._is_one_stop(text[last:]):
            stops = [(last, end, "?" if "?" in text[last:] else text[last])]
            arcs = [*arcs, *stops]
        for arc in stops:
            start, _, stop = arc
            if not self.listed(stop) and (stop != "?" or not self.listed(".")):
                arcs = [other for other in arcs if other != arc or self._matching(stop)]
                arcs.append((start, end, "." if self.listed(".") else ""))
        return arcs

    def _is_one_stop(self, signs: str) -> bool:
        """Whether "..." or "?!" is a way to write one stop. It is not if the grammar can read it as it is."""
        if self._needed_stops:
            return not self.listed(signs)
        return not any(STOPS.issuperset(word) for word in self._words)

    @cached_property
    def _needed_stops(self) -> list[str]:
        """The stops that end sentences, if nothing else can: a text without one then has no other reading."""
        ends: dict[str | None, list[Term]] = {}
        for rule in self._grammar.rules:
            ends.setdefault(category_name(rule.mother), []).extend(rule.daughters[-1:] or [""])
        todo, seen, stops = [self._grammar.start], set(), []
        for end in todo:
            if isinstance(end, str):
                stops.append(end)
            elif (name := category_name(end)) not in seen:
                seen.add(name)
                todo += ends.get(name, [""])
        return list(dict.fromkeys(stops)) if STOPS.issuperset(stops) else []


class _Cutter:
    """Cuts the stretches of one text into tokens."""

    def __init__(self, tokeniser: TextTokeniser, text: str) -> None:
        self._tokeniser = tokeniser
        self._text = text
        self._plain = text.translate(STRAIGHT)
        stops = re.escape("".join(STOPS))
        self._firsts = {found.end() for found in re.finditer(rf"(?:^|[{stops}])[\W_]*+", text)}

    def arcs(self, start: int, end: int) -> list[_Arc]:
        """The arcs for a stretch with no space in it. A word that the grammar lacks is left whole."""
        found = self._covering(start, end)
        if found and not self._tokeniser.is_open:
            return found
        words = [word.span() for word in _WORD.finditer(self._plain, start, end)]
        # Signs at either end that the grammar lacks must not keep what is between them from being read.
        inner = [span for span in words if self._plain[span[0]] not in _AROUND]
        if inner and (core := self._covering(inner[0][0], inner[-1][1])) and not self._tokeniser.is_open:
            found, words = core, [span for span in words if not inner[0] <= span <= inner[-1]]
        for span in words:
            found += self._covering(*span) or self._unknown(*span)
        return sorted(found, key=lambda arc: arc[0])

    def around(self, word: str) -> Iterator[_Arc]:
        """The arcs for a token with spaces in it, and for the signs that touch it."""
        text = self._plain
        for found in re.finditer(f"(?=({re.escape(word.translate(STRAIGHT))}))", text, re.IGNORECASE):
            start, end = found.span(1)
            if not _INSIDE_WORD.match(text, start) and not _INSIDE_WORD.match(text, end):
                yield from self.arcs(text.rfind(" ", 0, start) + 1, start)
                yield start, end, word
                yield from self.arcs(end, space if (space := text.find(" ", end)) >= 0 else len(text))

    def _known(self, start: int, end: int) -> list[_Arc]:
        spend(2 + (end - start) // 20)
        tokens = self._tokeniser.spellings(self._text[start:end], start in self._firsts)
        return [(start, end, token) for token in tokens]

    def _unknown(self, start: int, end: int) -> list[_Arc]:
        """An unknown word, apart from any elided one before it."""
        cut = self._plain.find("'", start, end - 1) + 1
        elided = self._known(start, cut) if cut else []
        start = cut if elided else start
        tokens = self._tokeniser.unlisted(self._text[start:end], start in self._firsts)
        return elided + [(start, end, token) for token in tokens]

    def _covering(self, start: int, end: int) -> list[_Arc]:
        """Each way to cut a stretch into known tokens: where `join` closes up, or else at any sign."""
        text = self._plain
        if end - start > _LONGEST_CUT or (text[start:end].isalpha() and not text.startswith("'", end)):
            return self._known(start, end)
        loose = [at for at in range(start + 1, end) if not _INSIDE_WORD.match(text, at)]
        tight = [
            at
            for at in loose
            if text[at] in _TIGHT_BEFORE or text[at - 1] in _TIGHT_AFTER or text[at : at + 3].lower() == "n't"
        ]
        return self._paths([start, *tight, end]) or self._paths([start, *loose, end])

    def _paths(self, cuts: list[int]) -> list[_Arc]:
        arcs: list[_Arc] = []
        reached = {cuts[0]}
        for place, start in enumerate(cuts):
            for end in cuts[place + 1 : place + 1 + _MOST_PIECES] if start in reached else ():
                if found := self._known(start, end) if end > start else []:
                    arcs += found
                    reached.add(end)
        kept, leading = [], {cuts[-1]}
        for arc in reversed(arcs):
            if arc[1] in leading:
                kept.append(arc)
                leading.add(arc[0])
        return kept[::-1]
