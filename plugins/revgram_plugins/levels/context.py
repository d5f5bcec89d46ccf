"""What a built-in relation is, and what it may ask of the run that calls it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from enum import Enum, auto
from itertools import count
from typing import Final, Protocol, TypeAlias

from revgram.plugin import Term, rewrite
from revgram_plugins.levels.patterns import Values

Answers: TypeAlias = Sequence[tuple[Values, float]]
"""The wanted arguments of each answer to a call, with the log of its weight."""

Builtin: TypeAlias = Callable[..., Answers]
"""Takes a `Context` and the known arguments."""

YES: Final[Answers] = (((), 0.0),)
NO: Final[Answers] = ()

fresh: Final = count(1 << 30).__next__
"""A variable that no term has yet. Nothing depends on its number: the normal form renames it."""


class Round(Enum):
    """What a run is for. Saying tries the preferred forms first, and all forms only if it must."""

    READING = auto()
    PREFERRED = auto()
    ALL = auto()


class Words(Protocol):
    """What a level can ask about the grammar's words."""

    def classes_of(self, symbol: Term) -> frozenset[str]:
        """The categories of the words with this meaning."""

    def lists(self, symbols: Sequence[Term]) -> bool:
        """Whether some of these words, one after another, are listed as one."""


class Context(Protocol):
    words: Words
    round: Round

    def ask(self, name: str, *known: Term, wanted: int = 0) -> Answers:
        """The answers of one of the grammar's own relations."""


def one(*values: Term) -> Answers:
    return ((values, 0.0),)


def each(answers: Iterable[Values]) -> Answers:
    return [(values, 0.0) for values in dict.fromkeys(answers)]


def substituted(whole: Term, old: Term, new: Term) -> Term:
    return rewrite(whole, lambda part: new if part == old else part)
