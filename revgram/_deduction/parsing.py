"""Deduction with the words as the essential feature: there is an item set for each node of the lattice."""

from __future__ import annotations

from collections.abc import Sequence

from revgram._deduction import leo
from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._deduction.memory import Automaton
from revgram._deduction.strategies import Agenda
from revgram._grammar.backbone import END
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.gaps import Gaps
from revgram._grammar.productions import Symbol
from revgram._grammar.rule_trie import Prefix
from revgram._input.paths import Arc, nodes_of


class Parse(Chart):
    """Fills the item sets from left to right. The agenda orders the work within each."""

    def __init__(
        self,
        grammar: CompiledGrammar,
        automaton: Automaton,
        agenda: Agenda,
        budget: Budget,
        arcs: Sequence[Arc],
    ) -> None:
        super().__init__(grammar.depth, agenda, budget, len(arcs))
        self._automaton = automaton
        self._backbone = grammar.backbone
        self._has_lexicons = bool(grammar.lexicons)
        self._gaps: Gaps = grammar.gaps
        self._predicted = 0
        self._dropped = 0
        self._unasked = 0  # the kinds of gap that nothing has asked for yet, if the chart keeps track of that
        self._withheld: list[tuple[Step, int]] = []  # the gaps of those kinds that the open set has predicted
        nodes = nodes_of(arcs)
        self._sets = {node: ItemSet(index) for index, node in enumerate(nodes)}
        self._arriving: list[list[Arc]] = [[] for _ in nodes]
        for here in self._sets.values():
            here.ahead = 0
        self._sets[nodes[-1]].ahead = END
        for arc in arcs:
            self._sets[arc.start].ahead |= automaton.word(arc.word).ahead
            self._arriving[self._sets[arc.end].index].append(arc)

    def run(self, start: Start) -> list[Item]:
        """The items that span the input with the start category."""
        self._unasked = self._gaps.kinds
        for here in self._sets.values():
            if self.ends:
                self._drop_dead_ends(self.ends[-1])
            self.open(here, start)
            self.close(here)
        return self.answers()

    def _drop_dead_ends(self, done: ItemSet) -> None:
        """Free the items of a finished set that nothing waiting there is made of, which is most of them.

        The next set then takes their memory while that is still in the processor's cache.
        """
        if done.items and not done.leaps:  # the items that were leapt over must find their places later
            self._dropped += len(done.items)
            done.items, done.found = {}, {}

    def count_items(self) -> int:
        return super().count_items() + self._dropped

    def answers(self) -> list[Item]:
        sets = list(self._sets.values())
        whole = [item for item in sets[-1].items.values() if item.origin is sets[0]]
        answers = [item for item in whole if item.lemma.passive and item.lemma.symbol == 0]
        if any(here.leaps for here in sets):
            leo.restore(answers)
        return answers

    def open(self, here: ItemSet, start: Start) -> None:
        """Begin the next item set, with the words that arrive at it."""
        self.ends.append(here)
        here.corner = Item(self._automaton.corner, here, here, [])
        self._predicted, self._withheld = 0, []
        if here.index == 0:
            self._predicted = END  # the answer's own bit
            self.complete_active(Item(self._automaton.active(start.prefix, ()), here, here, []))
        for arc in self._arriving[here.index]:
            self.scan(arc)

    def close(self, here: ItemSet) -> None:
        """Finish an item set. From now on, only what was predicted in it can begin there."""
        self.deduce()
        here.open = False
        here.wanted = self._predicted

    def scan(self, arc: Arc) -> Item:
        """A word of the input is a passive item. Its lexical entries are the rules that it completes."""
        word = Item(self._automaton.word(arc.word).lemma, self._sets[arc.start], self._sets[arc.end], [])
        word.estimate = arc.score
        self.enqueue(word)
        return word

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        """The leftmost daughter is next: only its place is known. Rules that share a prefix name several."""
        prefix = active.lemma.dot
        assert isinstance(prefix, Prefix)
        end = active.end
        if self._unasked and (kinds := self._automaton.asks(active.lemma) & self._unasked):
            self._ask_for(kinds, end)
        return end, prefix.awaited_among(end.ahead | self._backbone.nullable, active.origin.wanted)

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Want the symbol and its left corners. The corner item stands for all their non-empty rules."""
        if isinstance(symbol, int):
            self.want(here, self._backbone.left_corners[symbol])

    def want(self, here: ItemSet, corners: int) -> None:
        for kinds, mothers in self._gaps.askers:
            if kinds & self._unasked and mothers & corners:
                self._ask_for(kinds, here)
        if self._backbone.nullable and (fresh := corners & self._backbone.nullable & ~self._predicted):
            self._add_empty(self._automaton.empty_among(fresh), here)
        self._predicted |= corners

    def _add_empty(self, steps: list[tuple[Step, int]], here: ItemSet) -> None:
        for step, kind in steps:
            if kind & self._unasked:
                self._withheld.append((step, kind))
            elif step.expect & here.ahead:
                self.add(step, here, here, None, None)

    def _ask_for(self, kinds: int, here: ItemSet) -> None:
        self._unasked &= ~kinds
        withheld, self._withheld = self._withheld, []
        self._add_empty(withheld, here)

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        if passive.values:
            self.check_size(passive.values[0])
        return self._automaton.steps(active, passive)

    def leap(self, passive: Item) -> bool:
        return leo.leap(self, passive)
