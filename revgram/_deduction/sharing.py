"""Item sharing (Neumann 1994, section 4.15): what one search has derived, later ones reuse.

Everything is keyed by content, and a table is shared only when it is known to be complete. An incomplete
one would let the monitor miss a reading.
"""

from __future__ import annotations

from typing import Final, TypeAlias

from revgram._deduction.goals import GoalKey
from revgram._deduction.items import Item, ItemSet
from revgram._grammar.productions import Production
from revgram._grammar.stages import Stage
from revgram._terms.term import Term

_MOST_SHARED: Final = 100_000

PhraseKey: TypeAlias = tuple[Production, tuple[Term, ...]]


class SharedItems:
    """The items of one call or one dialogue. `parse` and `generate` say which directions take from it.

    `prefixes` has the closed item sets of parsing, by the words before them; `goals` has all phrases for a
    goal of generation; `phrases` has what a rule makes of some daughters, which holds in both directions.
    """

    def __init__(self, parse: bool, generate: bool) -> None:
        self.parse = parse
        self.generate = generate
        self.prefixes: dict[object, ItemSet] = {}
        self.goals: dict[GoalKey, list[Item]] = {}
        self.phrases: dict[PhraseKey, Term] = {}
        self._size = 0

    def _make_room(self, items: int) -> None:
        self._size += items
        if self._size > _MOST_SHARED:
            self.prefixes, self.goals, self.phrases, self._size = {}, {}, {}, items

    def keep_prefix(self, key: object, closed: ItemSet) -> None:
        if self.parse:
            self._make_room(1 + len(closed.items))
            self.prefixes[key] = closed

    def keep_phrases(self, goal: GoalKey, phrases: list[Item]) -> None:
        if self.generate and goal not in self.goals:
            self._make_room(1 + len(phrases))
            self.goals[goal] = phrases

    def keep_phrase(self, key: PhraseKey, category: Term) -> None:
        self._make_room(1)
        self.phrases[key] = category

    def finished(self, stage: Stage, active: Item, passive: Item) -> Term | None:
        """The category that a passive item makes of an active one which lacks only it, if that is known."""
        daughters = {stage.position: passive.lemma.values[0]}
        part: Item | None = active
        while part is not None:
            step, part, right = part.edges[0]
            if right is not None:
                daughters[step.dot.position] = right.lemma.values[0]
        return self.phrases.get((stage.production, tuple([daughters[place] for place in sorted(daughters)])))
