"""A grammar as a context-free one, with a symbol for each category that its rules can build.

That is Haas's ground grammar, with meanings hidden. Where it is infinite, deep values are cut off. Where it
is too large, each daughter just takes any mother that it does not clash with. Both only add sentences.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Final, NamedTuple

from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production, Symbol, is_bare
from revgram._grammar.restrictor import cut
from revgram._grammar.rules import Rule
from revgram._terms.constraints import REFUSED
from revgram._terms.term import Compound, Term
from revgram._terms.unification import CATEGORY_VARIABLES, Doubts, instantiate, unify
from revgram._tools.dotted_rules import Progress

ROOT: Final = 0

# Effort is counted in features unified, not in seconds, so that the answer is the same on every machine.
_EFFORT: Final = 1_000_000
_LESSER_EFFORT: Final = 100_000  # once something is lost, the categories most likely have no end
_SHALLOWEST: Final = 2
_DEEPEST: Final = 64


class PlainRule(NamedTuple):
    """Numbers are categories, and strings are words. `source` is the rule that this one finishes."""

    mother: int
    daughters: tuple[Symbol, ...]
    source: Rule | None = None


@dataclass(frozen=True)
class Expansion:
    """Rules that each have a part in some sentence of `ROOT`. If not `exact`, they derive too much."""

    rules: list[PlainRule]
    exact: bool


def expand(grammar: CompiledGrammar, start: Production, budget: Budget) -> Expansion:
    """The closest expansion that a fixed effort can find. `start` is the answer rule."""
    productions = _reachable([start, *grammar.backbone.productions, *samples(grammar)])
    if is_bare(start.rule.daughters[0]) and all(_is_plain(p.rule) for p in productions[1:]):
        return Expansion(trim(_by_pairs(grammar, productions, budget)), True)

    best: _Closure | None = None
    effort, depth, shown = _EFFORT, min(grammar.depth + 2, _DEEPEST), 0
    while depth <= _DEEPEST and (closure := _Closure(grammar, depth, shown, effort, budget)).run(productions):
        if not closure.doubted and not closure.shortened:
            return Expansion(trim(closure.rules), True)
        best, effort = closure, min(closure.effort, _LESSER_EFFORT)
        shown = (2 * shown or 1) if closure.doubted else shown
        depth = max(depth * 2 if closure.shortened else depth, grammar.depth + 2 + shown)
    if best is None and closure.deepest > grammar.depth:  # it was growth that used the effort up
        for depth in range(_SHALLOWEST, closure.deepest):
            closure = _Closure(grammar, depth, 0, _LESSER_EFFORT, budget)
            if not closure.run(productions):
                break
            best = closure
    return Expansion(trim(best.rules if best else _by_pairs(grammar, productions, budget)), False)


def samples(grammar: CompiledGrammar) -> list[Production]:
    """A few entries of each lexicon plugin, which stand for all the others."""
    return [entry for lexicon in grammar.lexicons for entry in grammar.adopt(lexicon.by_meaning(None))]


def _is_plain(rule: Rule) -> bool:
    return all(type(term) is str or is_bare(term) for term in (rule.mother, *rule.daughters))


def _reachable(productions: list[Production]) -> list[Production]:
    """The rules that the answer rule leads to, by the names of categories."""
    below: dict[Symbol, set[Symbol]] = {}
    for production in productions:
        below.setdefault(production.symbol, set()).update(*production.accepts)
    useful = _under_root(below)
    return [production for production in productions if production.symbol in useful]


class _Closure:
    """All categories that the rules build, upwards from the words.

    Values are cut off below `depth`, and meanings are hidden from `shown` down.
    """

    def __init__(self, grammar: CompiledGrammar, depth: int, shown: int, effort: int, budget: Budget) -> None:
        self._grammar = grammar
        self._depth = depth
        self._shown = shown
        self._budget = budget
        self.effort = effort
        self.rules: list[PlainRule] = []
        self.doubted = self.shortened = False
        self.deepest = 0
        self._numbers: dict[Hashable, int] = {None: ROOT}
        self._actives: list[tuple[Progress, tuple[Symbol, ...]]] = []
        self._passives: list[tuple[Symbol, Term, int]] = []

    def run(self, productions: list[Production]) -> bool:
        """False if the effort did not suffice."""
        masks = self._grammar.quick_check.masks
        waiting: dict[Symbol, list[tuple[int, Progress, tuple[Symbol, ...]]]] = {}
        found: dict[Symbol, list[tuple[int, Term, int]]] = {}
        for production in productions:
            self._reach(Progress(production), ())
        while (self._actives or self._passives) and self.effort > 0:
            if self._actives:
                active, before = self._actives.pop()
                rules_out = masks(active.wanted())[1]
                for symbol in active.production.accepts[active.position]:
                    waiting.setdefault(symbol, []).append((rules_out, active, before))
                    self.effort -= len(found.get(symbol, ())) // 50
                    for has, category, number in found.get(symbol, ()):
                        if not has & rules_out:
                            self._combine(active, before, category, number)
            else:
                symbol, category, number = self._passives.pop()
                has = masks(category)[0]
                found.setdefault(symbol, []).append((has, category, number))
                self.effort -= len(waiting.get(symbol, ())) // 50
                for rules_out, active, before in waiting.get(symbol, ()):
                    if not has & rules_out:
                        self._combine(active, before, category, number)
        return self.effort > 0

    def _combine(self, active: Progress, before: tuple[Symbol, ...], category: Term, number: int) -> None:
        self._budget.spend()
        self.effort -= 4 + _weight(category) + sum(map(_weight, active.values))
        bindings = active.bindings()
        doubts: Doubts = []
        if self.effort > 0 and unify(active.daughter, category, bindings, doubts):
            self.doubted = self.doubted or bool(doubts)
            self._reach(active.past(bindings), (*before, number))

    def _reach(self, progress: Progress, before: tuple[Symbol, ...]) -> None:
        """Note that these symbols bring a rule this far. Words are passed at once."""
        production = progress.production
        while not progress.finished and isinstance(word := production.rule.daughters[progress.position], str):
            progress, before = progress.past_word(), (*before, word)
        if not progress.finished and not progress.live and not any(type(s) is int for s in before):
            self._actives.append((progress, before))
        elif not progress.finished:
            number, new = self._number(progress)
            self.rules.append(PlainRule(number, before))
            if new:
                self._actives.append((progress, (number,)))
        else:
            self._finish(progress, before)

    def _finish(self, progress: Progress, before: tuple[Symbol, ...]) -> None:
        production = progress.production
        doubts: Doubts = []
        category = progress.category(self._grammar, self._shown, doubts)
        self.doubted = self.doubted or bool(doubts)
        if category is REFUSED:
            return
        if production.symbol == ROOT:
            self.rules.append(PlainRule(ROOT, before))
        else:
            category = self._shorten(category)
            number, new = self._number((production.symbol, category))
            self.rules.append(PlainRule(number, before, production.rule))
            if new:
                self._passives.append((production.symbol, category, number))

    def _shorten(self, category: Term) -> Term:
        if type(category) is not Compound:
            return category
        self.deepest = max(self.deepest, category.depth)
        if category.depth <= self._depth:
            return category
        self.shortened = True
        self.effort = min(self.effort, _LESSER_EFFORT)
        return instantiate((cut(category, self._depth, ()),), {}, CATEGORY_VARIABLES)[0]

    def _number(self, key: Hashable) -> tuple[int, bool]:
        count = len(self._numbers)
        number = self._numbers.setdefault(key, count)
        return number, number == count


def _weight(term: Term) -> int:
    return len(term.args) * term.depth if type(term) is Compound else 0


def _by_pairs(grammar: CompiledGrammar, productions: list[Production], budget: Budget) -> list[PlainRule]:
    """The rule filter of Kiefer et al. (1999) as a grammar. No value passes from one daughter to another."""
    known: dict[Term, tuple[int, int]] = {}

    def masks(category: Term) -> tuple[int, int]:
        return known.get(category) or known.setdefault(category, grammar.quick_check.masks(category))

    numbers: dict[Hashable, int] = {None: ROOT}
    mothers: dict[Symbol, dict[int, int]] = {ROOT: {}}
    for production in productions[1:]:
        has = masks(production.rule.mother)[0]
        number = numbers.setdefault((production.symbol, has), len(numbers))
        mothers.setdefault(production.symbol, {})[has] = number
    rules: list[PlainRule] = []
    wanted: dict[tuple[tuple[Symbol, ...], int], int] = {}

    def symbol_for(daughter: Term, accepted: tuple[Symbol, ...]) -> Symbol:
        if isinstance(daughter, str):
            return daughter
        key = accepted, masks(daughter)[1]
        if key not in wanted:
            fitting = [n for s in accepted for has, n in mothers.get(s, {}).items() if not has & key[1]]
            budget.spend(1 + len(fitting) // 50)
            wanted[key] = fitting[0] if len(fitting) == 1 else numbers.setdefault(key, len(numbers))
            rules.extend(PlainRule(wanted[key], (number,)) for number in fitting if number != wanted[key])
        return wanted[key]

    for production in productions:
        rule = production.rule
        mother = mothers[production.symbol].get(masks(rule.mother)[0], ROOT)
        rules.append(PlainRule(mother, tuple(map(symbol_for, rule.daughters, production.accepts)), rule))
    return rules


def completed(rules: Sequence[PlainRule]) -> Iterator[PlainRule]:
    """The rules whose daughters all derive something, in time linear in their size."""
    users: dict[Symbol, list[int]] = {}
    missing = [0] * len(rules)
    for place, rule in enumerate(rules):
        for daughter in rule.daughters:
            if type(daughter) is int:
                users.setdefault(daughter, []).append(place)
                missing[place] += 1
    ready = [place for place, count in enumerate(missing) if not count]
    for place in ready:
        yield rules[place]
        for user in users.pop(rules[place].mother, ()):
            missing[user] -= 1
            if not missing[user]:
                ready.append(user)


def reached(rules: Iterable[PlainRule]) -> set[Symbol]:
    """The symbols that `ROOT` leads to."""
    below: dict[Symbol, set[Symbol]] = {}
    for rule in rules:
        below.setdefault(rule.mother, set()).update(rule.daughters)
    return _under_root(below)


def _under_root(below: dict[Symbol, set[Symbol]]) -> set[Symbol]:
    found: set[Symbol] = set()
    fresh: set[Symbol] = {ROOT}
    while fresh:
        found |= fresh
        fresh = set().union(*[below.get(symbol, ()) for symbol in fresh]) - found
    return found


def trim(rules: Sequence[PlainRule]) -> list[PlainRule]:
    """The rules that have a part in some sentence."""
    productive = list(completed(rules))
    useful = reached(productive)
    return [rule for rule in productive if rule.mother in useful]
