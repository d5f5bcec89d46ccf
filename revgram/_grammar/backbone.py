"""The grammar seen as context-free, by category names alone: a cheap filter on what is worth trying.

Sets of symbols are bit masks. Each table says what *may* happen, so filtering by it loses nothing.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._grammar.graphs import spread
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.rules import Rule, category_name
from revgram._terms.auxiliaries import is_auxiliary_name
from revgram._terms.constraints import CONSTRAINTS
from revgram._terms.term import feature

END: Final = 1
"""The bit of the symbol that follows the last word. It is also the symbol of the answer, number 0."""

ANYTHING: Final = -1


class Backbone:
    """Numbers the category names, and knows their left corners and what can follow them."""

    def __init__(self, rules: Sequence[Rule], open_lexicon: bool) -> None:
        # Mothers that leave their name open share the symbol of the name None, which every daughter accepts.
        # So do the entries of an open lexicon, where no rule mentions a category of their name.
        self._numbers: dict[str | None, int] = {}
        for rule in rules:
            self._numbers.setdefault(category_name(rule.mother), len(self._numbers) + 1)
        if open_lexicon:
            for daughter in (part for rule in rules for part in rule.daughters if type(part) is not str):
                self._numbers.setdefault(category_name(daughter), len(self._numbers) + 1)
            self._numbers.setdefault(None, len(self._numbers) + 1)
        self._unnamed: tuple[Symbol, ...] = (self._numbers[None],) if None in self._numbers else ()
        self._accepted = {name: (number, *self._unnamed) for name, number in self._numbers.items()}
        self._open_lexicon = open_lexicon
        # An auxiliary category stands for daughters of one rule, and meets no open name in either role.
        auxiliaries = {name for name in self._numbers if name and is_auxiliary_name(name)}
        self._accepted.update({name: (self._numbers[name],) for name in auxiliaries})
        self._accepted[None] = tuple([n for name, n in self._numbers.items() if name not in auxiliaries])
        self.count = len(self._numbers) + 1
        self.productions = [self.production(rule, number) for number, rule in enumerate(rules)]
        self._constrained = self._find_constrained()
        for production in self.productions if self._constrained else ():
            production.carriers = self.carriers(production)

        # A word needs a bit only if some rule waits for it, after its first daughter. The others share one.
        self.bits: dict[Symbol, int] = {symbol: 1 << symbol for symbol in range(self.count + 1)}
        for rule in rules:
            for daughter in rule.daughters[1:]:
                if type(daughter) is str and daughter not in self.bits:
                    self.bits[daughter] = 1 << len(self.bits)

        self._nullable = self._find_nullable()
        self.nullable = sum(1 << symbol for symbol in range(self.count) if symbol in self._nullable)
        self._word_mothers: dict[str, list[int]] = {}
        self.left_corners, self._begun_by = self._find_corners()
        self.follow = self._find_follow()

    def production(self, rule: Rule, number: int) -> Production:
        """A rule with its symbols."""
        symbol = self._numbers.get(category_name(rule.mother)) or self._numbers.get(None, 0)
        accepts = [
            (daughter,)
            if type(daughter) is str
            else self._accepted.get(category_name(daughter), self._unnamed)
            for daughter in rule.daughters
        ]
        production = Production(rule, number, symbol, tuple(accepts))
        production.checks_names = self._open_lexicon and not rule.lexical
        return production

    def begun_by(self, word: str, entries: Sequence[Production]) -> int:
        """The symbols that can begin with this word, given some further entries for it."""
        mask = self.bits.get(word, 1 << self.count)
        for symbol in (*self._word_mothers.get(word, ()), *[entry.symbol for entry in entries]):
            mask |= self._begun_by[symbol]
        return mask

    def expected(self, production: Production, position: int) -> int:
        """The symbols that can come first when a rule has reached the daughter at `position`."""
        mask = 0
        for accepted in production.accepts[position:]:
            for symbol in accepted:
                mask |= self.bits.get(symbol, ANYTHING)
            if self._nullable.isdisjoint(accepted):
                return mask
        return mask | self.follow[production.symbol]

    def carriers(self, production: Production) -> tuple[int, ...]:
        """The positions of the daughters that can have delayed constraints."""
        return tuple(
            [i for i, each in enumerate(production.accepts) if not self._constrained.isdisjoint(each)]
        )

    def _find_constrained(self) -> set[Symbol]:
        own = [0] * self.count
        for production in self.productions:
            if len(production.accepts) > 1 and feature(production.rule.mother, CONSTRAINTS) is not None:
                own[production.symbol] = 1
        if not any(own):
            return set()
        below: list[set[int]] = [set() for _ in own]
        for production in self.productions:
            for accepted in production.accepts:
                below[production.symbol].update([symbol for symbol in accepted if isinstance(symbol, int)])
        return {symbol for symbol, reaches in enumerate(spread(own, below)) if reaches}

    def _find_nullable(self) -> set[Symbol]:
        nullable: set[Symbol] = set()
        fresh = [production.symbol for production in self.productions if not production.accepts]
        users: dict[Symbol, list[Production]] = {}
        for production in self.productions if fresh else ():
            for accepted in production.accepts:
                for symbol in accepted:
                    users.setdefault(symbol, []).append(production)
        while fresh:
            mother = fresh.pop()
            if mother not in nullable:
                nullable.add(mother)
                for user in users.get(mother, ()):
                    if not any(nullable.isdisjoint(accepted) for accepted in user.accepts):
                        fresh.append(user.symbol)
        return nullable

    def _find_corners(self) -> tuple[list[int], list[int]]:
        below: list[set[int]] = [set() for _ in range(self.count)]
        above: list[set[int]] = [set() for _ in range(self.count)]
        for production in self.productions:
            for accepted in production.accepts:
                for symbol in accepted:
                    if isinstance(symbol, str):
                        self._word_mothers.setdefault(symbol, []).append(production.symbol)
                    else:
                        below[production.symbol].add(symbol)
                        above[symbol].add(production.symbol)
                if self._nullable.isdisjoint(accepted):
                    break
        own = [1 << symbol for symbol in range(self.count)]
        return spread(own, below), spread(own, above)

    def _find_follow(self) -> list[int]:
        """The end may follow anything, so that the tables hold for every choice of start category."""
        followers: list[set[Symbol]] = [set() for _ in range(self.count)]
        ends: list[set[int]] = [set() for _ in range(self.count)]
        for production in self.productions:
            after: tuple[Symbol, ...] = ()
            last = True
            for accepted in reversed(production.accepts):
                for symbol in accepted:
                    if isinstance(symbol, int):
                        followers[symbol].update(after)
                        if last:
                            ends[symbol].add(production.symbol)
                if self._nullable.isdisjoint(accepted):
                    after, last = accepted, False
                else:
                    after = tuple({*after, *accepted})
        return spread([END + sum(self.bits[symbol] for symbol in group) for group in followers], ends)
