"""A grammar as a context-free one, with a symbol for each category that its rules can build.

That is Haas's ground grammar, with meanings hidden. Where it is infinite, deep values are cut off. Where it
is too large, each daughter just takes any mother that it does not clash with. Both only add sentences.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Final, NamedTuple

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production, Symbol, is_bare
from revgram._grammar.restrictor import cut
from revgram._grammar.rules import Rule
from revgram._terms.constraints import REFUSED
from revgram._terms.term import Compound, Term
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate
from revgram._tools.dotted_chart import Active, DottedChart, Lemmas, Passive, Stack
from revgram._tools.dotted_rules import DottedRule

ROOT: Final = 0

# Effort is counted in features unified, not in seconds, so that the answer is the same on every machine.
_EFFORT: Final = 1_000_000
_LESSER_EFFORT: Final = 100_000  # once something is lost, the categories most likely have no end
_QUICK_CHECK: Final = 0.1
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
    effort = float(_EFFORT)
    depth, shown = min(grammar.depth + 2, _DEEPEST), 0
    while depth <= _DEEPEST:
        categories = _Categories(grammar, depth, shown)
        if not (closure := _Closure(categories, effort, budget)).run(productions):
            break
        if not categories.residuals and not categories.shortened:
            return Expansion(trim(closure.rules()), True)
        best, effort = closure, min(closure.effort, _LESSER_EFFORT)
        shown = (2 * shown or 1) if categories.residuals else shown
        depth = max(depth * 2 if categories.shortened else depth, grammar.depth + 2 + shown)
    if best is None and categories.deepest > grammar.depth:  # it was growth that used the effort up
        for depth in range(_SHALLOWEST, categories.deepest):
            closure = _Closure(_Categories(grammar, depth, 0), _LESSER_EFFORT, budget)
            if not closure.run(productions):
                break
            best = closure
    return Expansion(trim(best.rules() if best else _by_pairs(grammar, productions, budget)), False)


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


class _Categories(Lemmas):
    """Values are cut off below `depth`, and meanings are hidden from `shown` down."""

    def __init__(self, grammar: CompiledGrammar, depth: int, shown: int) -> None:
        super().__init__(grammar)
        self._depth = depth
        self._shown = shown
        self.shortened = False
        self.deepest = 0

    def step_to(self, rule: DottedRule) -> tuple[Step, ...]:
        """Words are passed at once."""
        while not rule.finished and isinstance(rule.production.rule.daughters[rule.position], str):
            rule = rule.past_word()
        return super().step_to(rule)

    def category(self, rule: DottedRule) -> Term | None:
        category = rule.category(self.grammar, self._shown, self.residuals)
        if category is REFUSED:
            return None
        if rule.production.symbol == ROOT:
            return 0
        if type(category) is not Compound:
            return category
        self.deepest = max(self.deepest, category.depth)
        if category.depth <= self._depth:
            return category
        self.shortened = True
        return instantiate((cut(category, self._depth, ()),), {}, CATEGORY_VARIABLES)[0]


class _Closure(DottedChart):
    """All categories that the rules build, upwards from the words: a chart with one item set and no input."""

    def __init__(self, categories: _Categories, effort: float, budget: Budget) -> None:
        super().__init__(categories, Stack(), budget)
        self.categories = categories
        self.effort = effort
        self._set = ItemSet(0)

    def run(self, productions: list[Production]) -> bool:
        """False if the effort did not suffice."""
        for production in productions:
            self.begin(DottedRule(production), self._set)
        self.deduce()
        return self.effort > 0

    def complete(self, active: Item, passive: Item) -> None:
        rule, phrase = active.lemma, passive.lemma
        assert isinstance(rule, Active) and isinstance(phrase, Passive)
        self.effort -= _QUICK_CHECK
        if self.effort <= 0:
            self.pause_at = 0
        elif not rule.rules_out & phrase.has:
            self.effort -= 4 + _weight(phrase.values[0]) + sum(map(_weight, rule.values))
            super().complete(active, passive)
            if self.categories.shortened:
                self.effort = min(self.effort, _LESSER_EFFORT)

    def rules(self) -> list[PlainRule]:
        """A symbol for each item, and a rule for each of its edges."""
        items = list(self._set.items.values())
        numbers = {
            item: ROOT if item.passive and item.lemma.symbol == ROOT else n for n, item in enumerate(items, 1)
        }
        rules = []
        for item in items:
            for step, left, right in item.edges:
                lemma = item.lemma
                production = lemma.rule.production if isinstance(lemma, Active) else step.production
                assert production is not None
                first = left.lemma.rule.position + 1 if left and isinstance(left.lemma, Active) else 0
                daughters: list[Symbol] = [numbers[child] for child in (left, right) if child is not None]
                daughters += map(str, production.rule.daughters[first : step.dot.position + 1])
                is_phrase = item.passive and production.symbol != ROOT
                rules.append(
                    PlainRule(numbers[item], tuple(daughters), production.rule if is_phrase else None)
                )
        return rules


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
