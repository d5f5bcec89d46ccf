"""What `clarify`, `audit` and `dialogue` hand back. Plugins do their work, through `revgram_verbs`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from revgram._input.lattice import Lattice
from revgram._parsing.readings import Readings
from revgram._search.results import Meaning, Reading, Utterance


@dataclass(frozen=True)
class Choice:
    """One reading of a sentence, in other words."""

    reading: Reading
    text: str
    unambiguous: bool
    """Whether `text` is proved to have only this reading. If not, it is the least ambiguous found."""
    complete: bool
    """False if the search for an unambiguous wording was given up, so that there may yet be one."""
    spans: tuple[tuple[int, int], ...]
    """Where this reading parts from the others, as slices of `reading.tokens`."""
    rules: tuple[str, ...]
    """The names of the rules that it uses there."""
    notes: tuple[str, ...] = ()
    """If `text` was edited and is not `unambiguous`, plain words that tell its reading from the others."""

    @property
    def meaning(self) -> Meaning | None:
        return self.reading.meaning


@dataclass(frozen=True)
class Answer:
    """An answer to the question about a point, and what is left to clarify after it."""

    text: str
    rest: Clarification


@dataclass(frozen=True)
class Point:
    """One point in which readings differ. Each reading is left by exactly one of the answers."""

    question: str
    answers: tuple[Answer, ...]
    tokens: tuple[str, ...]
    span: tuple[int, int]
    """The words at issue, as a slice of `tokens`."""


class Clarification(ABC):
    """The readings of a sentence, and ways to ask which is meant. Its parts are worked out on first use."""

    text: str
    """The sentence; for a lattice, the words of its best reading."""
    readings: Sequence[Reading]
    complete: bool
    """False if the sentence has more readings than these."""
    margin: float | None = None
    """If set, the readings are those this close to the best, and a choice is unambiguous within it."""

    @property
    @abstractmethod
    def choices(self) -> Sequence[Choice]:
        """One for each reading."""

    @property
    @abstractmethod
    def question(self) -> str | None:
        """The question that offers all choices; None unless there are several."""

    @property
    @abstractmethod
    def point(self) -> Point | None:
        """The point whose answer leaves the fewest readings; None unless there are several."""


class Dialogue(ABC):
    """One party's memory of a conversation. It is for one thread at a time."""

    @abstractmethod
    def hear(self, text: str | Sequence[str] | Lattice) -> Readings:
        """Parse the other party's turn, and remember the words and constructions of its best reading."""

    @abstractmethod
    def say(
        self,
        meaning: Meaning | str,
        max_length: int | None = None,
        *,
        matters: Callable[[Meaning], bool] | None = None,
        stop: Callable[[], bool] | None = None,
    ) -> Utterance:
        """As `Engine.say`, preferring the words and constructions that were heard of late."""
