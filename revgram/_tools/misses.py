"""The nearest miss: the derivation of a text that needs the fewest clashes of values to be overlooked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Final, NamedTuple

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.rules import Rule, category_name
from revgram._input.lattice import Arc
from revgram._terms.term import NAME, Compound, Term, compound, feature, features
from revgram._terms.unification import Bindings, instantiate, unify, walk
from revgram._tools.dotted_chart import Active, DottedChart, Lemmas, Passive
from revgram._tools.dotted_rules import SPARE_VARIABLES, DottedRule
from revgram._tools.expansion import ROOT
from revgram._tools.recogniser import arcs_by_end

_MOST_CLASHES: Final = 2
_EFFORT: Final = 25_000

Path = tuple[str | int, ...]


class Mismatch(NamedTuple):
    """At `path`, the daughter of `rule` at `position` should have `wanted`, but its phrase has `found`."""

    rule: Rule
    position: int
    start: int
    end: int
    path: Path
    wanted: Term
    found: Term


def nearest_miss(
    grammar: CompiledGrammar, start: Production, arcs: Sequence[Arc], budget: Budget
) -> tuple[Mismatch, ...]:
    """Nothing if a fixed effort finds no derivation. Meanings are compared only if all else fits."""
    for depth in (0, None):
        mismatches = _Lenient(_Categories(grammar, depth, len(arcs)), budget).run(start, arcs)
        if mismatches != ():
            return mismatches or ()
    return ()


def _naming_features(grammar: CompiledGrammar) -> set[str]:
    """The features that do the work of a category's name, such as `cat` where every phrase is a `Sign`."""
    mothers = [p.rule.mother for p in grammar.backbone.productions if not p.rule.lexical]
    names = Counter(map(category_name, mothers))
    mothers = [mother for mother in mothers if 3 * names[category_name(mother)] > names.total()]
    atoms: dict[str, list[str]] = {}
    for key, value in (pair for mother in mothers for pair in features(mother).items()):
        if type(value) is str:
            atoms.setdefault(key, []).append(value)
    usual = {key for key, values in atoms.items() if len(values) >= 0.8 * len(mothers)}
    return {NAME, *[key for key in usual if len(set(atoms[key])) > 2]}


def first_clash(wanted: Term, found: Term) -> tuple[Path, Term, Term]:
    """The innermost place where two terms that do not unify differ."""
    path: Path = ()
    bindings: Bindings = {}
    while True:
        wanted, found = walk(wanted, bindings), walk(found, bindings)
        for step, ours, theirs in _pairs(wanted, found):
            extended = dict(bindings)
            if not unify(ours, theirs, extended, []):
                path, wanted, found = (*path, step), ours, theirs
                break
            bindings = extended
        else:
            wanted, found = instantiate((wanted, found), bindings)
            return path, wanted, found


def _pairs(left: Term, right: Term) -> list[tuple[str | int, Term, Term]]:
    if theirs := features(right):
        return [(key, value, theirs[key]) for key, value in features(left).items() if key in theirs]
    if type(left) is not Compound or type(right) is not Compound or left.functor.kind == "sort":
        return []
    if left.functor is not right.functor or len(left.args) != len(right.args):
        return []
    return [(place, *pair) for place, pair in enumerate(zip(left.args, right.args, strict=True))]


def _opened(term: Term, path: Path, variable: int) -> Term:
    """The term with a variable at the end of the path, or where the path can be followed no further."""
    above: list[tuple[Compound, int]] = []
    for step in path:
        if type(term) is not Compound or (isinstance(step, str) and step not in term.functor.keys):
            break
        place = term.functor.keys.index(step) if isinstance(step, str) else step
        above.append((term, place))
        term = term.args[place]
    term = variable
    for outer, place in reversed(above):
        term = compound(outer.functor, (*outer.args[:place], term, *outer.args[place + 1 :]))
    return term


class _Categories(Lemmas):
    """Meanings are hidden from `depth` down, and categories that outgrow the input are dropped."""

    def __init__(self, grammar: CompiledGrammar, depth: int | None, size: int) -> None:
        super().__init__(grammar)
        self._depth = depth
        self._deepest = grammar.depth * (size + 3)

    def category(self, rule: DottedRule) -> Term | None:
        category = rule.category(self.grammar, self._depth)
        return category if type(category) is not Compound or category.depth <= self._deepest else None


class _LongestFirst:
    def __init__(self) -> None:
        self._heap: list[tuple[int, int, Item]] = []
        self._serial = 0

    def push(self, item: Item) -> None:
        self._serial += 1
        heappush(self._heap, (item.origin.index - item.end.index, self._serial, item))

    def pop(self) -> Item:
        return heappop(self._heap)[2]


class _Lenient(DottedChart):
    """Builds phrases upwards, and overlooks a few clashes. Pairs that clash wait until all else is done."""

    def __init__(self, lemmas: _Categories, budget: Budget) -> None:
        super().__init__(lemmas, _LongestFirst(), budget)
        self._effort = _EFFORT
        self._names = _naming_features(lemmas.grammar)
        self._allowed = 0
        self._postponed: list[tuple[int, int, int, Item, Item]] = []
        self._serial = 0
        self._mismatches: dict[Item, tuple[Mismatch, ...]] = {}
        self._beginning: dict[Symbol, list[Active]] = {}
        self._found: tuple[Mismatch, ...] | None = None

    def run(self, start: Production, arcs: Sequence[Arc]) -> tuple[Mismatch, ...] | None:
        sets = {node: ItemSet(node) for node in arcs_by_end(arcs)}
        self.ends = list(sets.values())
        self._take_rules(dict.fromkeys(arc.word for arc in arcs))
        self.begin(DottedRule(start), self.ends[0])
        for arc in arcs:
            self.enqueue(Item(self.lemmas.passive(arc.word), sets[arc.start], sets[arc.end], []))
        self.deduce()
        while self._postponed and self.pause_at:
            self._allowed, _, _, active, passive = heappop(self._postponed)
            self.complete(active, passive)
            self.deduce()
        self.release([])
        return self._found

    def _take_rules(self, words: dict[str, None]) -> None:
        grammar = self.lemmas.grammar
        entries = [entry for lexicon in grammar.lexicons for word in words for entry in lexicon.by_word(word)]
        for production in (*grammar.backbone.productions, *grammar.adopt(entries)):
            daughters = production.rule.daughters
            if not daughters:
                for here in self.ends:
                    self.begin(DottedRule(production), here)
            elif all(daughter in words for daughter in daughters if isinstance(daughter, str)):
                for symbol in production.accepts[0]:
                    self._beginning.setdefault(symbol, []).append(self.lemmas.active(DottedRule(production)))

    def complete_passive(self, passive: Item) -> None:
        """A phrase also begins every rule that has it first."""
        if passive.lemma.symbol == ROOT and passive.end is self.ends[-1]:
            self._found, self.pause_at = self._mismatches.get(passive, ()), 0
            return
        super().complete_passive(passive)
        for rule in self._beginning.get(passive.lemma.symbol, ()):
            self.complete(Item(rule, passive.origin, passive.origin, []), passive)

    def complete(self, active: Item, passive: Item) -> None:
        """Each bit that the quick check finds is a clash, so it tells the least that a pair can cost."""
        lemma, phrase = active.lemma, passive.lemma
        assert isinstance(lemma, Active) and isinstance(phrase, Passive)
        mismatches = self._mismatches.get(active, ()) + self._mismatches.get(passive, ())
        cost = len(mismatches) + (lemma.rules_out & phrase.has).bit_count()
        if cost > self._allowed:
            self._postpone(cost, active, passive)
            return
        self.budget.spend()
        self._effort -= 1
        if self._effort <= 0:
            self.pause_at = 0
        rule, category = lemma.rule, phrase.values[0]
        if isinstance(phrase.symbol, str):
            self._go_on(rule.past_word(), active, passive, mismatches)
            return
        known = rule.bindings()
        bindings = dict(known)
        while not unify(rule.daughter, category, bindings, []):
            if len(mismatches) >= self._allowed:  # dearer than it looked
                self._postpone(len(mismatches) + 1, active, passive)
                return
            path, wanted, found = first_clash(instantiate((rule.daughter,), known)[0], category)
            if not path or (len(path) == 1 and path[0] in self._names):
                return
            start, end = passive.origin.index, passive.end.index
            mismatches += (Mismatch(rule.production.rule, rule.position, start, end, path, wanted, found),)
            # Either side may be the wrong one, so neither value is passed on.
            category = _opened(category, path, SPARE_VARIABLES + len(mismatches))
            if isinstance(variable := feature(rule.daughter, str(path[0])), int):
                known.pop(variable, None)
            bindings = dict(known)
        self._go_on(rule.past(bindings), active, passive, mismatches)

    def _postpone(self, cost: int, active: Item, passive: Item) -> None:
        if cost <= _MOST_CLASHES:
            self._serial += 1
            heappush(
                self._postponed,
                (cost, active.origin.index - passive.end.index, self._serial, active, passive),
            )

    def _go_on(self, rule: DottedRule, active: Item, passive: Item, mismatches: tuple[Mismatch, ...]) -> None:
        """An item keeps the clashes of its first derivation, which has fewest."""
        for step in self.lemmas.step_to(rule):
            self.add(step, active.origin, passive.end, active, passive)
            self._mismatches.setdefault(passive.end.items[step.lemma, active.origin], mismatches)
