"""Item sharing (Neumann 1994, section 4.15): what one search has derived, later ones reuse.

Everything is keyed by content, and a table is shared only when it is known to be complete. An incomplete
one would let the monitor miss a reading.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, Final, TypeAlias

from revgram._deduction.goals import GoalKey, GoalSet
from revgram._deduction.indexing import Indexing
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Values
from revgram._grammar.productions import Dot, Production, Symbol
from revgram._terms.hiding import has_hidden
from revgram._terms.term import Term

_MOST_SHARED: Final = 200_000

Rebuilt: TypeAlias = dict[tuple[Dot, Production | None, Values | None, Values | None], Values]
"""What a step makes of the values of its two children, when no meaning is hidden."""


class Span:
    """The items over one stretch of words, wherever it stands; and the stretches that are one node longer.

    `awaited` and `predicted` tell what its active items wait for, once someone has asked.
    """

    __slots__ = ("awaited", "items", "longer", "predicted")

    def __init__(self, items: list[Item]) -> None:
        self.items = items
        self.longer: dict[Hashable, Span] = {}
        self.awaited: list[tuple[Item, list[Symbol]]] | None = None
        self.predicted = 0


class SharedSpans:
    """The items of parsing. `empty` has the stretches of no words, by what is predicted where they begin.

    The last chart is filed only when another parse comes, since often none does.
    """

    def __init__(self) -> None:
        self.empty: dict[Hashable, Span] = {}
        self.unfiled: Filing | None = None
        self.size = 0

    def file(self) -> None:
        filing, self.unfiled = self.unfiled, None
        if filing is not None:
            if self.size > _MOST_SHARED:
                self.empty, self.size = {}, 0
            filing.file(self)


class Filing:
    """A finished chart, which can add its items to the shared ones."""

    def file(self, shared: SharedSpans) -> None:
        raise NotImplementedError


class SharedGoals:
    """All phrases for each goal of generation whose phrases would be the same for any input."""

    def __init__(self) -> None:
        self.phrases: dict[GoalKey, list[Item]] = {}
        self._without_entries: set[Symbol] = set()
        self._size = 0

    def holds_for(self, indexing: Indexing) -> bool:
        """Goals of unknown meaning get lexicon entries for the whole input. The shared ones got none."""
        return not self._without_entries or self._without_entries.isdisjoint(indexing.entries(None))

    def keep(self, indexing: Indexing) -> None:
        """Take over the item sets of a finished chart."""
        if self._size > _MOST_SHARED:
            self.phrases, self._size = {}, 0
        particular: list[GoalSet] = []
        for here in indexing.sets.values():
            if here.meaning is None and indexing.grammar.lexicons:
                if indexing.scan(here):
                    particular.append(here)
                else:
                    self._without_entries.update(here.goal.symbols)
            if here.found and any(has_hidden(item.lemma.values[0]) for item in here.found[0]):
                particular.append(here)  # what is hidden depends on the input
        seen = set(particular)
        for here in particular:  # the list grows as it is read
            for user in [*[active.origin for active in here.waiting.get(0, ())], *here.choices]:
                if user not in seen and isinstance(user, GoalSet):
                    seen.add(user)
                    particular.append(user)
        for key, here in indexing.sets.items():
            if here not in seen and key not in self.phrases:
                phrases = self.phrases[key] = here.found.get(0, [])
                self._size += 1 + len(phrases)


class SharedItems:
    """The items of one call or one dialogue, for the directions that share them."""

    def __init__(self, parse: bool, generate: bool) -> None:
        self.spans = SharedSpans() if parse else None
        self.goals = SharedGoals() if generate else None
        self.readings: dict[
            Term, list[Any]
        ] = {}  # all that the kind of meaning makes of a sentence's category
        self._rebuilt: Rebuilt = {}

    def rebuilt(self) -> Rebuilt:
        if len(self._rebuilt) + len(self.readings) > _MOST_SHARED:
            self._rebuilt, self.readings = {}, {}
        return self._rebuilt
