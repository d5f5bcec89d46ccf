"""A rule as generation goes through it: one daughter at a time, in an order chosen on the way."""

from __future__ import annotations

from dataclasses import dataclass

from revgram._grammar.productions import Dot, Production
from revgram._terms.term import Term


@dataclass(frozen=True, slots=True)
class Daughter:
    """What a selection function is told about a daughter that is still to be generated."""

    position: int
    """Its place in the rule, from 0."""
    category: Term
    """As the rule writes it."""
    lexical: bool
    """Only lexical entries can fill it."""
    filler: bool
    """It is lexical, and a sister has a gap that takes its features from it, as in verb-second."""
    instantiated: bool = False
    """Something of its meaning is known by now."""
    ground: bool = False
    """All of its meaning is known by now."""


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """A daughter, with what predicting it takes."""

    daughter: Daughter
    restricted: Term
    meaning: Term | None
    shared: bool
    """The rule mentions this whole category somewhere else."""
    contributes: bool
    """Its whole meaning is part of the mother's."""


class Stage(Dot):
    """A rule with some daughters generated, the last at `position`, and the `slots` still to do."""

    __slots__ = ("_next", "choices", "done", "production", "slots")

    def __init__(self, production: Production, slots: tuple[Slot, ...], done: list[int]) -> None:
        body = production.body()
        super().__init__(done[-1] if done else -1, body.patterns[done[-1]] if done else None, body.live(done))
        self.production = production
        self.slots = slots
        self.done = done
        self.choices: dict[tuple[object, ...], int] = {}
        self._next: dict[int, Stage] = {}

    def unfinished(self) -> list[Production]:
        return [self.production]

    def after(self, choice: int) -> Stage:
        """The stage that follows when `slots[choice]` is generated."""
        if choice not in self._next:
            done = [*self.done, self.slots[choice].daughter.position]
            self._next[choice] = Stage(self.production, self.slots[:choice] + self.slots[choice + 1 :], done)
        return self._next[choice]
