"""Deduction over signs with the words as the essential feature."""

from __future__ import annotations

from typing import Final

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._signs.combining import Combiner
from revgram._signs.lexicon import Word
from revgram._signs.lookup import Lexeme
from revgram._signs.packing import PackedChart
from revgram._signs.signs import Applied, Begun, Sign
from revgram._structures.structure import Structure
from revgram._structures.unification import Workspace

_EDGE: Final = 1  # the bit that only the first item set wants, and only the last has ahead


class SignParse(PackedChart):
    """There is an item set for each vertex that a word begins or ends at."""

    def __init__(
        self, combiner: Combiner, space: Workspace, agenda: Agenda, budget: Budget, lexemes: list[Lexeme]
    ) -> None:
        super().__init__(combiner, space, agenda, budget)
        vertices = sorted({lexeme.start for lexeme in lexemes} | {lexeme.end for lexeme in lexemes})
        sets = {vertex: ItemSet(index) for index, vertex in enumerate(vertices)}
        for here in sets.values():
            here.corner = Item(combiner.corner, here, here, [])
            here.wanted = -1 if here.index == 0 else ~_EDGE
            here.ahead = -1 if here.index == len(sets) - 1 else ~_EDGE
            self.ends.append(here)
        for lexeme in lexemes:
            self.add_word(self._restricted(lexeme.word), lexeme.steps, sets[lexeme.start], sets[lexeme.end])

    def _restricted(self, word: Word) -> Sign:
        if word.restricted is None:
            self.space.clear()
            structure = self.space.store(self.space.load(word.sign.structure), self.combiner.restrictor)
            assert structure is not None
            word.restricted = self.combiner.sign(structure)
        return word.restricted

    def run(self, roots: list[Structure]) -> list[Item]:
        """The root of the forest, if some phrase over all the words may be a sentence."""
        while self.next_stage() is not None:
            self.run_stage()
        return self.answers_in(self.ends[0], self.ends[-1], roots) if self.ends else []

    def stage(self, item: Item) -> int:
        return item.end.index - item.origin.index

    def complete_passive(self, passive: Item) -> None:
        if self.take_up(passive):
            super().complete_passive(passive)

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        assert isinstance(active, Begun) and isinstance(passive, Sign)
        steps = tuple(self.combiner.steps(self.space, active, passive))
        for step in steps:
            if isinstance(step.dot, Applied) and step.dot.schema.spanning:
                step.mothers = step.expect = _EDGE
        active.steps[passive] = steps
        return steps
