"""The deduction loop (Neumann 1994, chapter 4). Parsing and generation both run it.

They differ in the essential feature, which says in what item set an active item waits: at its place in the
words, or at the meaning of its selected daughter.

A prediction only filters: it decides which items are made, and adds nothing to them. An item holds just what
its own derivations say, so no derivation is made twice and no meaning is added from above.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Final

from revgram._deduction.items import Item, ItemSet, children
from revgram._deduction.lemmas import Lemma, Step
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._grammar.graphs import components
from revgram._grammar.productions import Symbol
from revgram._grammar.rules import Rule
from revgram._terms.term import Compound, Term

NEVER: Final = 1 << 60
"""More steps than any search takes."""

_LONG_PHRASE: Final = 12
_RULES_SAMPLED: Final = 2000


class Chart:
    """The items of one search, and the inference rules that both directions share."""

    def __init__(self, depth: int, agenda: Agenda, budget: Budget, input_size: int) -> None:
        """`depth` is that of the grammar's deepest category."""
        self.budget = budget
        self.push: Callable[[Item], None] = agenda.push
        self.pop: Callable[[], Item] = agenda.pop
        self.pending = 0
        self.reused = 0
        self.pause_at = NEVER
        self.ends: list[ItemSet] = []
        self.deepest = 1000 + depth * (input_size + 1)
        budget.recent_rules = self.recent_rules

    def deduce(self) -> None:
        """Take up items until the agenda is empty or the steps reach `pause_at`. A later call goes on."""
        budget = self.budget
        while self.pending and budget.steps < self.pause_at:
            self.pending -= 1
            item = self.pop()
            if item.lemma.passive:
                self.complete_passive(item)
            else:
                self.complete_active(item)
            budget.steps += 1
            if budget.steps > budget.next_check:
                budget.check()

    def complete_active(self, active: Item) -> None:
        """An active item waits for its selected daughter, and takes the phrases already found for it."""
        here, symbols = self.select(active)
        for symbol in symbols:
            waiting = here.waiting.get(symbol)
            if waiting is None:
                here.waiting[symbol] = [active]
                self.predict(here, symbol)
            else:
                waiting.append(active)
            if symbol in here.found:
                for passive in here.found[symbol]:
                    self.complete(active, passive)

    def complete_passive(self, passive: Item) -> None:
        """A passive item is offered to the active items that wait where it begins."""
        here = passive.origin
        symbol = passive.lemma.symbol
        if here.open:
            here.found.setdefault(symbol, []).append(passive)
        elif passive.end.index - here.index > _LONG_PHRASE and self.leap(passive):
            return
        if symbol in here.waiting:
            for active in here.waiting[symbol]:
                self.complete(active, passive)
        if here.corner is not None:
            self.complete(here.corner, passive)

    def complete(self, active: Item, passive: Item) -> None:
        """From `A -> B Rest` and a finished `B'` that unifies with `B`, infer `A -> Rest`."""
        steps = active.lemma.steps.get(passive.lemma)
        if steps is None:
            steps = self.steps(active.lemma, passive.lemma)
        self.budget.steps += 1
        origin, end = active.origin, passive.end
        for step in steps:
            if step.expect & end.ahead and step.mothers & origin.wanted:
                self.add(step, origin, end, active, passive)

    def add(self, step: Step, origin: ItemSet, end: ItemSet, left: Item | None, right: Item | None) -> None:
        """Put a new item on the agenda. A redundant one is blocked: only its derivation is kept."""
        key = (step.lemma, origin)
        item = end.items.get(key)
        if item is None:
            item = end.items[key] = Item(step.lemma, origin, end, [(step, left, right)])
            self.enqueue(item)
        else:
            item.edges.append((step, left, right))

    def enqueue(self, item: Item) -> None:
        self.pending += 1
        self.push(item)

    def select(self, active: Item) -> tuple[ItemSet, Sequence[Symbol]]:
        """The item set in which an active item waits, and the symbols that it waits for."""
        raise NotImplementedError

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """Bring in the rules for a symbol, when it is first awaited in an item set."""
        raise NotImplementedError

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        """Unify two lemmas, and remember the outcome in the active one."""
        raise NotImplementedError

    def leap(self, passive: Item) -> bool:
        """Complete a whole chain of items at once, if that is possible."""
        return False

    def check_size(self, category: Term) -> None:
        """Stop rules that build ever larger categories, long before they fill the memory."""
        if type(category) is Compound and category.depth > self.deepest:
            raise self.budget.exceeded(f"a category grew beyond {self.deepest:,} levels")

    def count_items(self) -> int:
        return sum([len(end.items) for end in self.ends])

    def release(self, answers: list[Item]) -> None:
        """Unlink a finished chart, so that all but the forest of its answers is freed at once."""
        self.budget.recent_rules = partial(_rules_under, answers)
        for end in self.ends:
            end.release()

    def recent_rules(self) -> list[Rule]:
        return _rules_of([item for end in self.ends for item in end.items.values()][::-1])


def _rules_of(items: Iterable[Item]) -> list[Rule]:
    """The rules behind the first of these items."""
    rules: list[Rule] = []
    for item in items:
        rules += [s.production.rule for s, _, _ in item.edges if s.production and s.production.symbol]
        if len(rules) > _RULES_SAMPLED:
            break
    return rules


def _rules_under(answers: list[Item]) -> list[Rule]:
    """The rules of a forest, or of its cycles if it has some: those are what can keep a search going."""
    groups = components(answers, children)
    cycles = [group for group in groups if len(group) > 1 or group[0] in children(group[0])]
    return _rules_of([item for group in cycles or groups[::-1] for item in group])
