"""The nearest miss: the derivation of a text that needs the fewest clashes of values to be overlooked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Final, NamedTuple

from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.rules import Rule, category_name
from revgram._input.lattice import Arc
from revgram._terms.term import NAME, Compound, Term, compound, feature, features
from revgram._terms.unification import Bindings, instantiate, unify, walk
from revgram._tools.dotted_rules import SPARE_VARIABLES, Progress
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


class _Item(NamedTuple):
    """A rule in progress, or else a phrase or word of some `symbol`. `masks` is for the quick check."""

    start: int
    end: int
    mismatches: tuple[Mismatch, ...]
    masks: int = 0
    progress: Progress | None = None
    symbol: Symbol = ROOT
    category: Term = 0


def nearest_miss(
    grammar: CompiledGrammar, start: Production, arcs: Sequence[Arc], budget: Budget
) -> tuple[Mismatch, ...]:
    """Nothing if a fixed effort finds no derivation. Meanings are compared only if all else fits."""
    for depth in (0, None):
        mismatches = _Chart(grammar, start, arcs, depth, budget).run()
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


class _Chart:
    """Builds phrases upwards: those with fewest clashes first, and among those the longest."""

    def __init__(
        self,
        grammar: CompiledGrammar,
        start: Production,
        arcs: Sequence[Arc],
        depth: int | None,
        budget: Budget,
    ) -> None:
        self._grammar = grammar
        self._depth = depth
        self._budget = budget
        self._effort = _EFFORT
        self._names = _naming_features(grammar)
        self._agenda: list[tuple[int, int, int, _Item, _Item | None]] = []
        self._serial = 0
        self._seen: set[object] = set()
        self._waiting: dict[tuple[int, Symbol], list[_Item]] = {}
        self._found: dict[tuple[int, Symbol], list[_Item]] = {}
        self._beginning: dict[Symbol, list[tuple[int, Progress]]] = {}
        self._nodes = list(arcs_by_end(arcs))
        self._deepest = grammar.depth * (len(self._nodes) + 2)
        words = dict.fromkeys(arc.word for arc in arcs)
        entries = [entry for lexicon in grammar.lexicons for word in words for entry in lexicon.by_word(word)]
        for production in (*grammar.backbone.productions, *grammar.adopt(entries)):
            daughters = production.rule.daughters
            if not daughters:
                for node in self._nodes:
                    self._add(Progress(production), node, node, ())
            elif all(daughter in words for daughter in daughters if isinstance(daughter, str)):
                for symbol in production.accepts[0]:
                    rules_out = grammar.quick_check.masks(daughters[0])[1]
                    self._beginning.setdefault(symbol, []).append((rules_out, Progress(production)))
        self._add(Progress(start), self._nodes[0], self._nodes[0], ())
        for arc in arcs:
            self._push(0, _Item(arc.start, arc.end, (), symbol=arc.word), None)

    def run(self) -> tuple[Mismatch, ...] | None:
        while self._agenda and self._effort > 0:
            cost, _, _, item, passive = heappop(self._agenda)
            self._budget.spend()
            if passive is not None:
                self._effort -= 1
                self._combine(item, passive, cost)
            elif item.progress is None and item.symbol == ROOT:
                if item.end == self._nodes[-1]:
                    return item.mismatches
            elif (key := (*item[:2], *item[4:])) not in self._seen:
                self._seen.add(key)
                self._enter(item)
        return None

    def _enter(self, item: _Item) -> None:
        if item.progress is not None:
            for symbol in item.progress.production.accepts[item.progress.position]:
                self._waiting.setdefault((item.end, symbol), []).append(item)
                for passive in self._found.get((item.end, symbol), ()):
                    self._offer(item, passive)
            return
        self._found.setdefault((item.start, item.symbol), []).append(item)
        for active in self._waiting.get((item.start, item.symbol), ()):
            self._offer(active, item)
        for rules_out, progress in self._beginning.get(item.symbol, ()):
            if (rules_out & item.masks).bit_count() <= _MOST_CLASHES:
                self._offer(_Item(item.start, item.start, (), rules_out, progress), item)

    def _offer(self, active: _Item, passive: _Item) -> None:
        """Each bit that the quick check finds is a clash, so a pair can wait until its cost is reached."""
        cost = len(active.mismatches) + len(passive.mismatches) + (active.masks & passive.masks).bit_count()
        if cost <= _MOST_CLASHES:
            self._push(cost, active, passive)

    def _push(self, cost: int, item: _Item, passive: _Item | None) -> None:
        self._serial += 1
        heappush(self._agenda, (cost, item.start - (passive or item).end, self._serial, item, passive))

    def _combine(self, active: _Item, passive: _Item, cost: int) -> None:
        progress = active.progress
        assert progress is not None
        mismatches = active.mismatches + passive.mismatches
        if isinstance(passive.symbol, str):
            self._add(progress.past_word(), active.start, passive.end, mismatches)
            return
        category, known = passive.category, progress.bindings()
        while not unify(progress.daughter, category, bindings := dict(known), []):
            if len(mismatches) == _MOST_CLASHES:
                return
            if len(mismatches) == cost:  # dearer than it looked
                self._push(cost + 1, active, passive)
                return
            path, wanted, found = first_clash(instantiate((progress.daughter,), known)[0], category)
            if not path or (len(path) == 1 and path[0] in self._names):
                return
            place = progress.production.rule, progress.position, passive.start, passive.end
            mismatches += (Mismatch(*place, path, wanted, found),)
            # Either side may be the wrong one, so neither value is passed on.
            category = _opened(category, path, SPARE_VARIABLES + len(mismatches))
            if isinstance(variable := feature(progress.daughter, str(path[0])), int):
                known.pop(variable, None)
        self._add(progress.past(bindings), active.start, passive.end, mismatches)

    def _add(self, progress: Progress, start: int, end: int, mismatches: tuple[Mismatch, ...]) -> None:
        masks = self._grammar.quick_check.masks
        if not progress.finished:
            self._push(
                len(mismatches), _Item(start, end, mismatches, masks(progress.wanted())[1], progress), None
            )
            return
        category = progress.category(self._grammar, self._depth)
        if type(category) is not Compound or category.depth <= self._deepest:
            item = _Item(
                start, end, mismatches, masks(category)[0], None, progress.production.symbol, category
            )
            self._push(len(mismatches), item, None)
