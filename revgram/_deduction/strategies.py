"""The two choices that the deduction leaves to plugins. They change order and cost, never the results."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Protocol, TypeAlias, runtime_checkable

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


@runtime_checkable
class WholeChartAgenda(Agenda, Protocol):
    """If `whole_chart` is true, it gets all words at once, at the price of the top-down filter."""

    whole_chart: bool


@runtime_checkable
class BestFirstAgenda(Agenda, Protocol):
    """If `best_first` is true, it gets only the items that could lead to the best result still to come.

    The search stops as soon as that result is found, and goes on when another is asked for. The agenda orders
    items that are equally promising, and so decides how many of them are made before the stop.
    """

    best_first: bool


Selector: TypeAlias = Callable[[Sequence[Daughter]], Daughter]
"""Picks one of the daughters still to be generated. The choice is remembered for like cases.

Parsing has no such choice: only the leftmost of them has its essential feature, its place in the input.
"""


class Strategy:
    """The first agenda that it makes tells which protocols they all follow, as checking that is slow."""

    def __init__(self, select: Selector, make_agenda: Callable[[], Agenda]) -> None:
        self.select = select
        self._make_agenda = make_agenda
        self._is_checked = self.is_whole_chart = self.is_best_first = False

    def agenda(self) -> Agenda:
        agenda = self._make_agenda()
        if not self._is_checked:
            self.is_whole_chart = isinstance(agenda, WholeChartAgenda) and bool(agenda.whole_chart)
            self.is_best_first = isinstance(agenda, BestFirstAgenda) and bool(agenda.best_first)
            self._is_checked = True
        return agenda
