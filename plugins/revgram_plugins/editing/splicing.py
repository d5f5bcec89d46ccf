"""Making a text of a draft, so that the words which it keeps stay as they were typed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from rapidfuzz.distance import Indel

from revgram import Engine
from revgram.plugin import locate
from revgram_plugins.editing.drafts import Pieces

_PIECE: Final = re.compile(r"\w+|\s+|.", re.DOTALL)


class Spliced(NamedTuple):
    text: str
    spans: list[tuple[int, int]]
    """For each piece of the draft, its slice of the text."""


class Splicer:
    """The tokeniser is asked only about the seams: their spaces, and words that its `join` respells there.

    So it is the tokeniser that moves the capital to a new first word, or turns "a" into "an".
    """

    def __init__(self, engine: Engine, text: str, tokens: Sequence[str]) -> None:
        self._engine = engine
        self._text = text
        self._tokens = tokens
        self._offsets = locate(text, tokens)
        joined = engine.join(tokens)
        self._joined = [joined[start:end] for start, end in locate(joined, tokens)]

    def spliced(self, draft: Pieces) -> Spliced:
        tokens = [self._tokens[piece] if isinstance(piece, int) else piece for piece in draft]
        joined = self._engine.join(tokens)
        spans = locate(joined, tokens)
        kept = set(draft)
        gone = " ".join(self._text[slice(*span)] for i, span in enumerate(self._offsets) if i not in kept)
        shouts = gone.isupper() and len(gone) > 1  # "MAY NOT" becomes "MUST NOT"
        text, places = self._text[: self._offsets[0][0]], []
        for place, (piece, (start, end)) in enumerate(zip(draft, spans, strict=True)):
            before = draft[place - 1] if place else None
            follows_on = isinstance(piece, int) and before == piece - 1
            word = self._spelt(piece, joined[start:end], follows_on)
            word = word.upper() if shouts and isinstance(piece, str) else word
            if isinstance(piece, int) and follows_on:
                text += self._text[self._offsets[piece - 1][1] : self._offsets[piece][0]]
            elif "-" in (before, piece):  # a tokeniser may leave out a hyphen that makes one word of two
                word = "-" if piece == "-" else word
            elif place and word:
                text += joined[spans[place - 1][1] : start]
            places.append((len(text), len(text) + len(word)))
            text += word
        return Spliced(text + self._text[self._offsets[-1][1] :], places)

    def _spelt(self, piece: int | str, joined: str, follows_on: bool) -> str:
        """A clitic that has lost the word before it is written out: "'s" becomes "is"."""
        if isinstance(piece, str):
            return joined
        typed = self._text[slice(*self._offsets[piece])]
        is_stranded = typed.startswith(("'", "’")) and joined.isalpha() and not follows_on
        return joined if is_stranded or typed == self._joined[piece] else typed


def changes(old: str, new: str) -> tuple[tuple[int, int, str], ...]:
    """The slices of `old` that give way, each with what replaces it. No word is cut."""
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    found: list[tuple[int, int, str]] = []
    for step in Indel.opcodes(before, after):
        if step.tag != "equal":
            start = sum(map(len, before[: step.src_start]))
            end = start + sum(map(len, before[step.src_start : step.src_end]))
            words = "".join(after[step.dest_start : step.dest_end])
            if found and not old[found[-1][1] : start].strip():  # only a space lies between the two
                first, last, earlier = found.pop()
                start, words = first, earlier + old[last:start] + words
            found.append((start, end, words))
    return tuple(found)
