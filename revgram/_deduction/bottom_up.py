"""Parsing with every item set open at once, so that the agenda orders the whole chart."""

from __future__ import annotations

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.parsing import Parse
from revgram._grammar.backbone import END
from revgram._grammar.compiled import Start
from revgram._grammar.productions import Symbol


class BottomUp(Parse):
    """Work may begin at any word, so nothing is known of what comes before it: all rules are predicted."""

    def run(self, start: Start) -> list[Item]:
        sets = list(self._sets.values())
        self._fill_all(start, sets[:1])
        return self.answers()

    def phrases(self, start: Start) -> list[Item]:
        """Every phrase over one word or more, wherever it begins and ends, and the answers among them."""
        sets = list(self._sets.values())
        for here in sets:
            here.ahead |= END
        self._fill_all(start, sets)
        return [i for here in sets for i in here.items.values() if i.lemma.passive and i.origin is not here]

    def _fill_all(self, start: Start, beginnings: list[ItemSet]) -> None:
        for here in self._sets.values():
            self.ends.append(here)
            here.corner = Item(self._automaton.corner, here, here, [])
            for steps in self._automaton.empty.values():
                for step in steps:
                    if step.expect & here.ahead:
                        self.add(step, here, here, None, None)
            for arc in self._arriving[here.index]:
                self.scan(arc)
        for here in beginnings:
            self.complete_active(Item(self._automaton.active(start.prefix, ()), here, here, []))
        self.deduce()

    def predict(self, here: ItemSet, symbol: Symbol) -> None:
        """All is predicted already."""
