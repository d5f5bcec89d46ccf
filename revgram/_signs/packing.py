"""What the charts of signs add to the deduction loop in both directions: packing by subsumption.

A phrase is blocked if a more general one is known for the same words, or for the same predications, and only
its derivation is kept (Oepen and Carroll 2000). Small phrases go on the agenda before large ones, so that
most are packed before anything is built on them. Such a forest may hold derivations that do not unify.
"""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Final

from revgram._deduction.chart import Chart
from revgram._deduction.items import Edge, Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._grammar.productions import Dot, Production, Symbol
from revgram._grammar.rules import Rule
from revgram._signs.combining import Combiner, profile_of
from revgram._signs.lookup import STEPS_FOR_A_SIGN
from revgram._signs.signs import SIGN, Sign
from revgram._structures.structure import Structure
from revgram._structures.subsumption import subsumes
from revgram._structures.unification import Workspace

_ANSWER: Final = Step(Lemma((), None, 0), Dot(0, None, ()), Production(Rule(0, (1,), "the root"), 0, 0, ()))
_SIGNS: Final[tuple[Symbol, ...]] = (SIGN,)


class PackedChart(Chart):
    """Items are held back in stages, and those of the lowest stage are handed to the agenda."""

    def __init__(self, combiner: Combiner, space: Workspace, agenda: Agenda, budget: Budget) -> None:
        super().__init__(0, agenda, budget, 0)
        self.combiner = combiner
        self.tables = combiner.tables
        self.space = space
        self._stage = -1
        self._stages: list[int] = []
        self._held: dict[int, list[Item]] = {}
        self._phrases: dict[tuple[ItemSet, ItemSet], list[Item]] = {}
        self._hosts: dict[tuple[Lemma, ItemSet, ItemSet], Item] = {}
        self._unused: set[Item] = set()

    def stage(self, item: Item) -> int:
        raise NotImplementedError

    def enqueue(self, item: Item) -> None:
        stage = self.stage(item)
        if stage == self._stage:
            super().enqueue(item)
        elif stage in self._held:
            self._held[stage].append(item)
        else:
            self._held[stage] = [item]
            heappush(self._stages, stage)

    def next_stage(self) -> int | None:
        return self._stages[0] if self._stages else None

    def run_stage(self) -> None:
        self._stage = heappop(self._stages)
        for item in self._held.pop(self._stage):
            super().enqueue(item)
        self.deduce()
        self._stage = -1

    def take_up(self, passive: Item) -> bool:
        """Note that an item is used from now on. False if it was packed into another while it waited."""
        self._unused.discard(passive)
        return bool(passive.edges)

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        return active.end, _SIGNS

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Signs are built from the bottom up."""

    def add(self, step: Step, origin: ItemSet, end: ItemSet, left: Item | None, right: Item | None) -> None:
        sign = step.lemma
        if isinstance(sign, Sign):
            self.add_phrase(sign, origin, end, (step, left, right))
        else:
            super().add(step, origin, end, left, right)

    def add_word(self, sign: Sign, steps: list[Step], origin: ItemSet, end: ItemSet) -> Item:
        """The entry and the lexical rules under a word are in the forest, but never on the agenda."""
        daughter: Item | None = None
        for step in steps[:-1]:
            daughter = Item(step.lemma, origin, end, [(step, None, daughter)])
        return self.add_phrase(sign, origin, end, (steps[-1], None, daughter))

    def add_phrase(self, sign: Sign, origin: ItemSet, end: ItemSet, edge: Edge) -> Item:
        """Add a derivation to the item that stands for its sign, which is returned."""
        self.budget.steps += STEPS_FOR_A_SIGN
        host = self._hosts.get((sign, origin, end))
        if host is not None and host.edges:
            host.edges.append(edge)
            return host
        tables, space = self.tables, self.space
        check = tables.learner.current
        vector = profile_of(sign, check, tables, space).vector
        rivals = self._phrases.setdefault((origin, end), [])
        replaced: list[Item] = []
        for rival in rivals:
            other = rival.lemma
            assert isinstance(other, Sign)
            known = profile_of(other, check, tables, space).vector
            common = vector & known
            if common == vector and subsumes(other.structure, sign.structure, tables.hierarchy):
                self._hosts[sign, origin, end] = rival
                rival.edges.append(edge)
                return rival
            may_go = common == known and rival in self._unused
            if may_go and subsumes(sign.structure, other.structure, tables.hierarchy):
                replaced.append(rival)
        item = self._hosts[sign, origin, end] = end.items[sign, origin] = Item(sign, origin, end, [])
        for rival in replaced:
            self.merge(item, rival)
            rivals.remove(rival)
            del end.items[rival.lemma, origin]
        item.edges.append(edge)
        rivals.append(item)
        self._unused.add(item)
        self.enqueue(item)
        return item

    def merge(self, item: Item, rival: Item) -> None:
        """Move the derivations of an item that is still unused to a more general one."""
        item.edges += rival.edges
        rival.edges = []

    def phrases(self, origin: ItemSet, end: ItemSet) -> list[Item]:
        return self._phrases.get((origin, end), [])

    def answers_in(self, origin: ItemSet, end: ItemSet, roots: list[Structure]) -> list[Item]:
        """One item for all the phrases between two item sets that fit a root, if any does."""
        edges: list[Edge] = []
        for item in self.phrases(origin, end):
            assert isinstance(item.lemma, Sign)
            if fitting_root(self.space, item.lemma.structure, roots) is not None:
                edges.append((_ANSWER, None, item))
        return [Item(_ANSWER.lemma, origin, end, edges)] if edges else []


def fitting_root(space: Workspace, structure: Structure, roots: list[Structure]) -> Structure | None:
    """The first of the roots that a structure unifies with."""
    for root in roots:
        space.clear()
        if space.unify(space.load(root), space.load(structure)):
            return root
    return None
