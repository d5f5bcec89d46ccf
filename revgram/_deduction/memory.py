"""The lemmas of parsing, and the steps between them, which are remembered from sentence to sentence.

Together they are a lazily built automaton, whose states are lemmas and whose transitions are steps. Once it
has the states that a sentence needs, parsing unifies nothing.
"""

from __future__ import annotations

from typing import Final

from revgram._deduction.lemmas import Lemma, Step, Undecided, Values, finish
from revgram._deduction.strategies import Selector
from revgram._deduction.templates import Templates
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.patterns import Category
from revgram._grammar.productions import Production
from revgram._grammar.rule_trie import Prefix
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.constraints import REFUSED
from revgram._terms.hiding import hide
from revgram._terms.term import Term
from revgram._terms.unification import (
    CATEGORY_VARIABLES,
    STATE_VARIABLES,
    Bindings,
    Residuals,
    bind,
    instantiate,
)

_MOST_REMEMBERED: Final = 400_000


class Word:
    """A token, as a passive lemma, with the symbols that can begin with it."""

    __slots__ = ("ahead", "lemma")

    def __init__(self, lemma: Lemma, ahead: int) -> None:
        self.lemma = lemma
        self.ahead = ahead


class Automaton:
    """Lemmas whose meanings are hidden from `depth` down, or from where the rules stop looking at them.

    With None, nothing is hidden.

    Threads may share one: `setdefault` makes them agree on each lemma.
    """

    def __init__(self, grammar: CompiledGrammar, depth: int | None, like: Automaton | None = None) -> None:
        """It shares all but its words with one `like` it, whose grammar differs only in its lexicons."""
        self._grammar = grammar
        self._depth = depth
        self._active: dict[tuple[Prefix, Values], Lemma] = {} if like is None else like._active
        self._passive: dict[tuple[int, Term | None], Lemma] = {} if like is None else like._passive
        self._onward: dict[tuple[Prefix, Values], tuple[Step, ...]] = {} if like is None else like._onward
        self._empty_among: dict[int, list[tuple[Step, int]]] = {} if like is None else like._empty_among
        self._words: dict[str, Word] = {}
        self._size: list[int] = [0] if like is None else like._size
        self.corner = self.active(grammar.root, ())
        self.empty: dict[int, list[Step]] = {} if like is None else like.empty
        for step in self._steps_to(grammar.root, {}, ()) if like is None else []:
            if step.production is not None:
                self.empty.setdefault(step.production.symbol, []).append(step)

    @property
    def size(self) -> int:
        return self._size[0]

    def active(self, prefix: Prefix, values: Values) -> Lemma:
        return self._active.get((prefix, values)) or self._active.setdefault(
            (prefix, values), Lemma(values, prefix)
        )

    def empty_among(self, mothers: int) -> list[tuple[Step, int]]:
        """The steps that finish the empty rules of these mothers, each with the kind of gap that it makes."""
        steps = self._empty_among.get(mothers)
        if steps is None:
            found = [step for some in self.empty.values() for step in some if step.mothers & mothers]
            steps = [(step, self._grammar.gaps.kind_of(step.lemma.values[0])) for step in found]
            self._empty_among[mothers] = steps
            self._size[0] += 1
        return steps

    def asks(self, active: Lemma) -> int:
        """The kinds of gap that the rules of an active lemma ask for in their next daughters."""
        if active.asks is None:
            assert active.dot is not None
            gaps, bindings, kinds = self._grammar.gaps, bind(active.dot.live, active.values), 0
            for production in active.dot.unfinished():
                kinds |= gaps.asked_for(production, active.dot.position + 1, bindings)
            active.asks = kinds
        return active.asks

    def word(self, text: str) -> Word:
        """Look a token up in the lexicon, and in the lexicon plugins."""
        word = self._words.get(text)
        if word is None:
            grammar = self._grammar
            entries = [
                entry for lexicon in grammar.lexicons for entry in grammar.adopt(lexicon.by_word(text))
            ]
            word = Word(Lemma((), None, text), grammar.backbone.begun_by(text, entries))
            if entries:
                prefixes = grammar.root.after(text) + grammar.trie.root(entries).after(text)
                steps = [step for prefix in prefixes for step in self._steps_to(prefix, {}, ())]
                self.corner.steps[word.lemma] = tuple(steps)
            self._size[0] += 1 + len(text) // 100
            word = self._words.setdefault(text, word)
        return word

    def steps(self, active: Lemma, passive: Lemma) -> tuple[Step, ...]:
        """Where an active lemma can go with a passive one."""
        dot = active.dot
        assert isinstance(dot, Prefix)
        steps: tuple[Step, ...] = ()
        category = passive.category
        known = bind(dot.live, active.values)
        for prefix in dot.after(passive.symbol):
            matcher = prefix.matcher
            if matcher is not None and category is not None and matcher.rules_out & category.has:
                continue
            bindings = known.copy()
            if matcher is not None and category is not None:
                residuals: Residuals = []
                if not matcher.match(category, bindings, residuals):
                    continue
                if residuals:
                    raise Undecided
            # Many pairs of lemmas differ only in features that the rule does not pass on.
            key = (prefix, instantiate(prefix.live, bindings, STATE_VARIABLES) if prefix.live else ())
            onward = self._onward.get(key)
            if onward is None:
                onward = self._onward.setdefault(key, tuple(self._steps_to(prefix, bindings, key[1])))
            steps += onward
        self._size[0] += 1 + len(steps)
        return active.steps.setdefault(passive, steps)

    def _steps_to(self, prefix: Prefix, bindings: Bindings, values: Values) -> list[Step]:
        backbone = self._grammar.backbone
        steps = [
            Step(
                self._finish(production, bindings),
                prefix,
                production,
                backbone.bits[production.symbol],
                backbone.follow[production.symbol],
            )
            for production in prefix.finished
        ]
        steps = [step for step in steps if step.lemma.values[0] is not REFUSED]
        if prefix.mothers:
            steps.append(Step(self.active(prefix, values), prefix, None, prefix.mothers, prefix.expect))
        return steps

    def _finish(self, production: Production, bindings: Bindings) -> Lemma:
        grammar = self._grammar
        plain = grammar.trie.featureless or production.body().plain
        known = self._passive.get((production.symbol, None)) if plain else None
        if known is not None:
            return known
        category = (
            instantiate((production.rule.mother,), {}, CATEGORY_VARIABLES)[0]
            if plain
            else finish(production.body(), bindings, grammar.kind)
        )
        if self._depth is not None:
            tested = grammar.tested_depths.get(production.symbol, 0) - is_auxiliary(category)
            category = hide(category, grammar.meaning_feature, max(self._depth, tested))
        key = (production.symbol, category)
        lemma = self._passive.get(key)
        if lemma is None:
            lemma = Lemma((category,), None, production.symbol)
            lemma.category = Category(category, grammar.quick_check)
            lemma = self._passive.setdefault(key, lemma)
        if plain:
            self._passive[production.symbol, None] = lemma
        return lemma


class Memory:
    """What an engine remembers. A table grown too large is replaced; running calls keep theirs."""

    def __init__(self, grammar: CompiledGrammar, like: Memory | None = None) -> None:
        """What depends on the rules alone is shared with the memory of a grammar that has the same rules."""
        self._grammar = grammar
        self._automata: dict[int | None, Automaton] = {}
        self._templates: dict[tuple[Selector, bool, bool], Templates] = (
            {} if like is None else like._templates
        )
        self._first: dict[int | None, Automaton] = {} if like is None else like._first

    def automaton(self, depth: int | None) -> Automaton:
        automaton = self._automata.get(depth)
        if automaton is None or automaton.size > _MOST_REMEMBERED:
            first = self._first.get(depth)
            if first is None or first.size > _MOST_REMEMBERED:
                automaton = self._first[depth] = Automaton(self._grammar, depth)
            else:
                automaton = Automaton(self._grammar, depth, first)
            self._automata[depth] = automaton
        return automaton

    def templates(self, selector: Selector, packed: bool, coarse: bool) -> Templates:
        templates = self._templates.get((selector, packed, coarse))
        if templates is None or templates.size > _MOST_REMEMBERED:
            templates = self._templates[selector, packed, coarse] = Templates(
                self._grammar, selector, packed, coarse
            )
        return templates
