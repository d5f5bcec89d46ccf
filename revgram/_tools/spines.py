"""A closer look at the tokens that a loose expansion offers, with the features of the words so far.

A spine is the rules in progress above a token, up to the start category. A token is kept if it has a spine
whose features unify. The daughters that are still to come are not looked at, so this is a superset too.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Final, TypeAlias

from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.restrictor import cut
from revgram._input.lattice import Arc
from revgram._terms.term import Term
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate, unify
from revgram._tools.dotted_rules import Progress, without_operators
from revgram._tools.expansion import ROOT
from revgram._tools.recogniser import arcs_by_end

MOST_REMEMBERED: Final = 1_000_000
_DEEPEST: Final = 8
_DEEPEST_UNFINISHED: Final = 3


class _Phrase:
    """A category, which may have daughters still to come; or a word. There is one object for each."""

    def __init__(self, symbol: Symbol, category: Term, has: int) -> None:
        self.symbol = symbol
        self.category = category
        self.has = has
        self.begins: list[_State] | None = None


class _State:
    """A rule in progress, with its mother as far as it is known. There is one object for each."""

    def __init__(self, progress: Progress, mother: _Phrase, rules_out: int) -> None:
        self.progress = progress
        self.mother = mother
        self.rules_out = rules_out
        self.accepts = () if progress.finished else progress.production.accepts[progress.position]
        self.after: dict[_Phrase, _State | None] = {}


class _Place:
    """The rules that wait after some words. All prefixes that begin with those words share it."""

    def __init__(self) -> None:
        self.waiting: dict[Symbol, list[tuple[_State, _Place]]] = {}
        self.wanted = 0  # the mothers that can begin here, by name
        self.has_spine: dict[_Phrase, bool] = {}


_Node: TypeAlias = tuple[_Phrase, _Place]


class Spines:
    """It remembers all that it works out. Replace it when its `size` is too large."""

    def __init__(self, grammar: CompiledGrammar, start: Production, budget: Budget) -> None:
        self._grammar = grammar
        self.size = 0
        self._phrases: dict[tuple[Symbol, Term], _Phrase] = {}
        self._states: dict[Progress, _State] = {}
        self._places: dict[tuple[tuple[_Place, str], ...], _Place] = {}
        self._entries: dict[Symbol, list[Production]] = {}
        self._empty: dict[Symbol, list[_Phrase]] = {}
        self._beginning: dict[Symbol, list[_State]] = {}
        rules = []
        for production in grammar.backbone.productions:
            if production.rule.lexical:
                self._entries.setdefault(production.accepts[0][0], []).append(production)
            else:
                rules.append(self._state(Progress(production)))
        self._pass_empty_phrases(rules, budget)
        self._first = _Place()
        self._fill(self._first, [(self._state(Progress(start)), self._first)], budget)

    def keep(self, arcs: Sequence[Arc], tokens: Iterable[str], budget: Budget) -> list[str]:
        """Those of the tokens that have a spine after the last node of a lattice."""
        *_, here = self._walk(arcs, budget).values()
        return [token for token in tokens if self._has_spine((self._phrase(token, 0), here), budget)]

    def passable(self, arcs: Sequence[Arc], budget: Budget) -> list[Arc]:
        """The arcs of a lattice whose words have a spine."""
        places = self._walk(arcs, budget)
        return [
            arc for arc in arcs if self._has_spine((self._phrase(arc.word, 0), places[arc.start]), budget)
        ]

    def _walk(self, arcs: Sequence[Arc], budget: Budget) -> dict[int, _Place]:
        first, *others = arriving = arcs_by_end(arcs)
        places = {first: self._first}
        for node in others:
            key = tuple([(places[arc.start], arc.word) for arc in arriving[node]])
            places[node] = self._places.get(key) or self._scan(key, budget)
        return places

    def _phrase(self, symbol: Symbol, category: Term) -> _Phrase:
        key = symbol, category
        if key not in self._phrases:
            self.size += 10 + len(str(symbol)) // 10
            self._phrases.setdefault(key, _Phrase(*key, self._grammar.quick_check.masks(category)[0]))
        return self._phrases[key]

    def _state(self, progress: Progress) -> _State:
        if progress not in self._states:
            self.size += 10
            (category,) = without_operators((progress.category(self._grammar, 0),))
            depth = self._grammar.depth + 1 if progress.finished else _DEEPEST_UNFINISHED
            category = instantiate((cut(category, min(depth, _DEEPEST), ()),), {}, CATEGORY_VARIABLES)[0]
            rules_out = 0 if progress.finished else self._grammar.quick_check.masks(progress.wanted())[1]
            mother = self._phrase(progress.production.symbol, category)
            self._states.setdefault(progress, _State(progress, mother, rules_out))
        return self._states[progress]

    def _after(self, state: _State, phrase: _Phrase, budget: Budget) -> _State | None:
        if state.rules_out & phrase.has:
            return None
        if phrase not in state.after:
            budget.spend()
            self.size += 1
            progress, bindings = state.progress, state.progress.bindings()
            if isinstance(phrase.symbol, str):
                state.after[phrase] = self._state(progress.past_word())
            else:
                fits = unify(progress.daughter, phrase.category, bindings, [])
                state.after[phrase] = self._state(progress.past(bindings)) if fits else None
        return state.after[phrase]

    def _pass_empty_phrases(self, states: list[_State], budget: Budget) -> None:
        """Find the empty phrases, and all that a rule can wait for before it has a word."""
        seen: set[_State | _Phrase | None] = {None, *states}
        for state in states:
            pairs = [(state, phrase) for symbol in state.accepts for phrase in self._empty.get(symbol, ())]
            for symbol in state.accepts:
                self._beginning.setdefault(symbol, []).append(state)
            if state.progress.finished and state.mother not in seen:
                seen.add(state.mother)
                self._empty.setdefault(state.mother.symbol, []).append(state.mother)
                pairs = [(other, state.mother) for other in self._beginning.get(state.mother.symbol, ())]
            for pair in pairs:
                if (further := self._after(*pair, budget)) and further not in seen:
                    seen.add(further)
                    states.append(further)

    def _above(self, phrase: _Phrase, origin: _Place, budget: Budget) -> Iterator[tuple[_State, _Place]]:
        """The rules that take a phrase which begins at `origin`, each with the place where it began."""
        for state, start in origin.waiting.get(phrase.symbol, ()):
            if further := self._after(state, phrase, budget):
                yield further, start
        if phrase.begins is None:
            states = self._beginning.get(phrase.symbol, [])
            if isinstance(word := phrase.symbol, str):
                made = (entry for lexicon in self._grammar.lexicons for entry in lexicon.by_word(word))
                entries = (*self._entries.get(word, ()), *self._grammar.adopt(made))
                states = states + [self._state(Progress(entry)) for entry in entries]
            phrase.begins = [further for state in states if (further := self._after(state, phrase, budget))]
        for state in phrase.begins:
            if origin.wanted >> state.progress.production.symbol & 1:
                yield state, origin

    def _scan(self, key: tuple[tuple[_Place, str], ...], budget: Budget) -> _Place:
        place = _Place()
        words = [(self._phrase(word, 0), origin) for origin, word in key]
        self._fill(place, [item for node in words for item in self._above(*node, budget)], budget)
        return self._places.setdefault(key, place)

    def _fill(self, place: _Place, items: list[tuple[_State, _Place]], budget: Budget) -> None:
        seen: set[tuple[_State | _Phrase, _Place]] = set()
        for state, origin in items:
            key = state.mother if state.progress.finished else state, origin
            if key in seen:
                continue
            seen.add(key)
            budget.spend()
            if state.progress.finished:
                items += self._above(state.mother, origin, budget) if origin is not place else ()
            for symbol in state.accepts:
                place.waiting.setdefault(symbol, []).append((state, origin))
                place.wanted |= 0 if isinstance(symbol, str) else self._grammar.backbone.left_corners[symbol]
                passed = [self._after(state, empty, budget) for empty in self._empty.get(symbol, ())]
                items += [(further, origin) for further in passed if further]
        self.size += 10 + len(seen)

    def _has_spine(self, first: _Node, budget: Budget) -> bool:
        """Search upwards. All on a path to the top have a spine; if there is no path, nothing met has one."""
        seen = {first}
        path = [(first, self._above(*first, budget))]
        while path:
            for state, origin in path[-1][1]:
                known = state.mother.symbol == ROOT or origin.has_spine.get(state.mother)
                if known:
                    for (phrase, place), _ in path:
                        place.has_spine[phrase] = True
                    self.size += len(path)
                    return True
                if known is None and (node := (state.mother, origin)) not in seen:
                    budget.spend()
                    seen.add(node)
                    path.append((node, self._above(*node, budget)))
                    break
            else:
                path.pop()
        for phrase, place in seen:
            place.has_spine[phrase] = False
        self.size += len(seen)
        return False
