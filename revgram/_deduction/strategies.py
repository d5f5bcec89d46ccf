"""The two choices that the deduction leaves to plugins. They change order and cost, never the results."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from revgram._deduction.items import Item
from revgram._grammar.stages import Daughter


class Agenda(Protocol):
    """Holds the items that are still to be taken up. It must give back each item once.

    In parsing it orders the work at one node after another, unless it has one of the attributes of
    `WholeChartAgenda` or `BestFirstAgenda`.
    """

    def push(self, item: Item, /) -> None: ...

    def pop(self) -> Item:
        """The next item. This is never called when the agenda is empty."""


class WholeChartAgenda(Agenda, Protocol):
    """If `whole_chart` is true, it gets all words at once, at the price of the top-down filter."""

    whole_chart: bool


class BestFirstAgenda(Agenda, Protocol):
    """If `best_first` is true, it gets only the items that could lead to the best result still to come.

    The search stops as soon as that result is found, and goes on when another is asked for. The agenda orders
    items that are equally promising, and so decides how many of them are made before the stop.
    """

    best_first: bool


def is_whole_chart(agenda: Agenda) -> bool:
    return bool(getattr(agenda, "whole_chart", False))


def is_best_first(agenda: Agenda) -> bool:
    return bool(getattr(agenda, "best_first", False))


Selector: TypeAlias = Callable[[Sequence[Daughter]], Daughter]
"""Picks one of the daughters still to be generated. The choice is remembered for like cases.

Parsing has no such choice: only the leftmost of them has its essential feature, its place in the input.
"""


@dataclass(frozen=True, slots=True)
class Strategy:
    select: Selector
    agenda: Callable[[], Agenda]
