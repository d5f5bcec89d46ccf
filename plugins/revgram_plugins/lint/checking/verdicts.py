"""What is found in one sentence, wherever it stands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from revgram import Edit

Span: TypeAlias = tuple[int, int]
Changes: TypeAlias = tuple[tuple[int, int, str], ...]
"""Slices of a sentence, from left to right, with what replaces each."""


class Doubt(NamedTuple):
    """A finding that has no place in a file yet. `span` is a slice of the sentence."""

    kind: str
    span: Span
    question: str
    choices: tuple[Edit, ...]


class Proposal(NamedTuple):
    """A doubt whose edits have yet to be checked."""

    kind: str
    span: Span
    question: str
    edits: Sequence[Changes]


class Verdict(NamedTuple):
    status: Literal["clear", "ambiguous", "partly-read", "unread"]
    reason: str | None = None
    doubts: tuple[Doubt, ...] = ()


def changed(sentence: str, changes: Changes) -> str:
    for start, end, text in reversed(changes):
        sentence = sentence[:start] + text + sentence[end:]
    return sentence
