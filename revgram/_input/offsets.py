"""Where the tokens of a text stand in it, though a tokeniser may have respelt, added or dropped some."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Final, TypeAlias

Span: TypeAlias = tuple[int, int]

_PIECE: Final = re.compile(r"\w+|\S")
_SPACES: Final = re.compile(r"\s*")


def locate(text: str, tokens: Sequence[str]) -> list[Span]:
    """For each token, the slice of the text that it was read from.

    A token that the tokeniser supplied, such as a final stop, has an empty slice. Signs that it dropped,
    such as the quotes round a name, belong to the token that they touch.
    """
    spans, place = [], 0
    for token in tokens:
        start = _after_spaces(text, place)
        place = start + len(token)
        if text[start:place].lower() != token.lower():
            return _aligned(text, tokens)
        spans.append((start, place))
    return spans if _after_spaces(text, place) == len(text) else _aligned(text, tokens)


def as_typed(text: str, tokens: Sequence[str]) -> tuple[str, ...]:
    """For each token, the text that it was read from, or itself if the tokeniser supplied it."""
    slices = (text[start:end] for start, end in locate(text, tokens))
    return tuple([typed or token for typed, token in zip(slices, tokens, strict=True)])


def _after_spaces(text: str, place: int) -> int:
    spaces = _SPACES.match(text, place)
    return spaces.end() if spaces else place


def _aligned(text: str, tokens: Sequence[str]) -> list[Span]:
    """Cuts both into words and signs, and pairs those by the fewest changes."""
    from rapidfuzz.distance import Levenshtein

    typed = list(_PIECE.finditer(text))
    read = [(piece.lower(), number) for number, token in enumerate(tokens) for piece in _PIECE.findall(token)]
    owners: list[int | None] = [None] * len(typed)
    for change in Levenshtein.opcodes([piece[0].lower() for piece in typed], [piece for piece, _ in read]):
        for here, there in zip(
            range(change.src_start, change.src_end), range(change.dest_start, change.dest_end), strict=False
        ):
            owners[here] = read[there][1]
    _adopt(typed, owners)
    found: dict[int | None, Span] = {}
    for piece, owner in zip(typed, owners, strict=True):
        found[owner] = found.get(owner, piece.span())[0], piece.end()
    spans: list[Span] = []
    for number in range(len(tokens)):
        end = spans[-1][1] if spans else _after_spaces(text, 0)
        spans.append(found.get(number, (end, end)))
    return spans


def _adopt(typed: Sequence[re.Match[str]], owners: list[int | None]) -> None:
    """Give each piece that no token has to a neighbour: a word that it touches, or else a sign."""
    places = range(len(typed))
    pairs = [(here, here - 1) for here in places[1:]] + [(here, here + 1) for here in reversed(places[:-1])]
    for wants_word in (True, False):
        for here, there in pairs:
            touches = typed[min(here, there)].end() == typed[max(here, there)].start()
            if owners[here] is None and touches and (typed[there][0][0].isalnum() or not wants_word):
                owners[here] = owners[there]
