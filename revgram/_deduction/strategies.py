"""The two choices that the deduction leaves to plugins. They change order and cost, never the results."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from revgram._deduction.items import Item
from revgram._grammar.stages import Daughter


class Agenda(Protocol):
    """Holds the items that are still to be taken up. It must give back each item once.

    In parsing it orders the work at one node after another. If it has a true attribute `whole_chart`, it gets
    all words at once and orders all the work, at the price of the top-down filter.
    """

    def push(self, item: Item, /) -> None: ...

    def pop(self) -> Item:
        """The next item. This is never called when the agenda is empty."""


Selector: TypeAlias = Callable[[Sequence[Daughter]], Daughter]
"""Picks one of the daughters still to be generated. The choice is remembered for like cases.

Parsing has no such choice: only the leftmost of them has its essential feature, its place in the input.
"""


@dataclass(frozen=True, slots=True)
class Strategy:
    select: Selector
    agenda: Callable[[], Agenda]
