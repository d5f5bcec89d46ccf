"""A grammar with all its tables. Those that only some calls need are built on first use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import chain
from typing import Final

from revgram._errors import GrammarError
from revgram._grammar.backbone import Backbone
from revgram._grammar.gaps import Gaps
from revgram._grammar.graphs import components
from revgram._grammar.heads import SemanticHeads
from revgram._grammar.meanings import MeaningKind
from revgram._grammar.productions import Production, Symbol, is_bare, is_isolated
from revgram._grammar.quick_check import QuickCheck
from revgram._grammar.restrictor import varied_symbols, without_growth
from revgram._grammar.rule_index import PredicateIndex, RuleIndex
from revgram._grammar.rule_trie import Trie
from revgram._grammar.rules import Grammar, Rule, category_name
from revgram._grammar.stages import Daughter, Slot, Stage
from revgram._grammar.tested_meanings import tested_depths
from revgram._grammar.tokens import Lexicon, ListingLexicon
from revgram._grammar.weights import CornerWeights
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import NAME, Compound, Term, feature, features, structure, variables
from revgram._terms.unification import CATEGORY_VARIABLES, Bindings, instantiate, unify

_DEEPEST_GOAL: Final = 40


class Start:
    """The rule `answer -> start`, which every derivation has at its top."""

    def __init__(self, grammar: CompiledGrammar, category: Term) -> None:
        key = grammar.meaning_feature
        category = instantiate((category,), {}, 2)[0]
        accepts = grammar.backbone.production(Rule(category, (category,)), -1).accepts
        if not accepts[0]:
            raise GrammarError(f"the start category {category_name(category)} has no rules", grammar.file)
        mothers = [p.rule.mother for symbol in accepts[0] for p in grammar.rules_for(symbol).productions]
        self.has_meanings = bool(grammar.lexicons and not mothers) or any(
            type(mother) is int or feature(mother, key) is not None for mother in mothers
        )
        answer: Term = structure({key: 0} if self.has_meanings else {}, 1)
        bindings: Bindings = {}
        unify(answer, category, bindings)
        answer = structure({NAME: "answer", **features(answer)}, 1 << 20)
        answer, category = instantiate((answer, category), bindings)
        self.production = Production(Rule(answer, (category,), "answer"), -1, 0, accepts)
        self.production.carriers = grammar.backbone.carriers(self.production)
        self.production.checks_names = bool(grammar.lexicons)
        self.prefix = grammar.trie.root([self.production])
        self._grammar = grammar

    @cached_property
    def stage(self) -> Stage:
        return self._grammar.first_stage(self.production)


class CompiledGrammar:
    """The tables of one grammar. They only ever gain entries that any thread would compute alike."""

    def __init__(
        self,
        grammar: Grammar,
        kind: MeaningKind,
        lexicons: Sequence[Lexicon],
        like: CompiledGrammar | None = None,
    ) -> None:
        """If `like` differs only in its lexical entries, what depends on the other rules alone is shared."""
        self.file = grammar.file
        self.meaning_feature = grammar.meaning_feature
        self.kind = kind
        self.lexicons = lexicons
        self.backbone = Backbone(grammar.rules, bool(lexicons))
        productions = self.backbone.productions
        self.words = {word for rule in grammar.rules for word in rule.daughters if type(word) is str}
        self.scored = bool(lexicons) or any(rule.score for rule in grammar.rules)
        self._phrasal = [production for production in productions if not production.rule.lexical]
        mothers = {id(rule.mother): rule.mother for rule in grammar.rules}
        patterns = {id(t): t for p in self._phrasal for t in p.rule.daughters if not isinstance(t, str)}
        terms = [*patterns.values(), *mothers.values()]
        self.has_meanings = bool(lexicons) or any(feature(t, self.meaning_feature) is not None for t in terms)
        if like is not None and [p.rule for p in like._phrasal] != [p.rule for p in self._phrasal]:
            like = None
        self._like: CompiledGrammar | None = like and (like._like or like)
        self._original: CompiledGrammar | None = None  # the one with the very same rules, if this is its twin
        self._slots_by_rule: dict[Rule, tuple[Slot, ...]] = {} if like is None else like._slots_by_rule
        for production, twin in zip(self._phrasal, () if like is None else like._phrasal, strict=False):
            production._body = twin.body()
        self.quick_check: QuickCheck = (
            QuickCheck([*patterns.values(), *[p.rule.mother for p in self._phrasal]])
            if like is None
            else like.quick_check
        )
        self.trie: Trie = Trie(self.backbone, self.quick_check, not lexicons and all(map(is_bare, terms)))
        if like is not None:
            self.trie.patterns = like.trie.patterns
        self.root = self.trie.root(productions)
        self.depth = max([term.depth for term in terms if type(term) is Compound], default=1)
        self.goal_depth = min(2 * self.depth, _DEEPEST_GOAL)

        by_symbol: list[list[Production]] = [[] for _ in range(self.backbone.count)]
        for production in productions:
            by_symbol[production.symbol].append(production)
        self._rules = [RuleIndex(group, self.quick_check) for group in by_symbol]
        self._predicates = [PredicateIndex(group, kind, self.meaning_feature) for group in by_symbol]
        self._stages: dict[Production, Stage] = {}

    def with_plugins(self, kind: MeaningKind, lexicons: Sequence[Lexicon]) -> CompiledGrammar:
        """The same tables for other lexicons. No table holds a lexicon's entries."""
        twin = copy(self)
        twin.kind, twin.lexicons, twin._like = kind, lexicons, self._like or self
        twin._original = self._original or self
        return twin

    def tokens(self) -> Iterator[str]:
        """The words of the rules and of the lexicons' lists, some of them more than once."""
        listing = [lexicon.tokens() for lexicon in self.lexicons if isinstance(lexicon, ListingLexicon)]
        return chain(self.words, *listing)

    def rules_for(self, symbol: Symbol) -> RuleIndex:
        """The rules and entries for a category name."""
        assert isinstance(symbol, int)
        return self._rules[symbol]

    def predicates_for(self, symbol: Symbol) -> PredicateIndex:
        """The same, by predicate."""
        assert isinstance(symbol, int)
        return self._predicates[symbol]

    def adopt(self, entries: Iterable[Rule]) -> list[Production]:
        """Entries from a lexicon plugin."""
        return [self.backbone.production(entry, -1) for entry in entries]

    def first_stage(self, production: Production) -> Stage:
        """Where generation with this rule begins."""
        stage = self._stages.get(production)
        if stage is None:
            slots = () if production.rule.lexical else self._slots_by_rule.get(production.rule)
            if slots is None:
                slots = self._slots(production)
                if production.number >= 0:
                    self._slots_by_rule[production.rule] = slots
            stage = Stage(production, slots, [])
            if production.number >= 0:
                self._stages[production] = stage
        return stage

    def _slots(self, production: Production) -> tuple[Slot, ...]:
        body = production.body()
        meaning = feature(body.mother, self.meaning_feature)
        slots = []
        for position, category in enumerate(body.daughters):
            if type(category) is str:
                continue
            accepted = production.accepts[position]
            sisters = body.daughters[:position] + body.daughters[position + 1 :]
            gaps = [value for s in sisters for key, value in features(s).items() if key in self._gap_features]
            lexical = self._is_lexical(category, accepted)
            filler = lexical and any(set(variables(gap)) & set(variables(category)) for gap in gaps)
            recursive = any(
                self._cycles.get(symbol) == self._cycles.get(production.symbol, -1) for symbol in accepted
            )
            rest = category.args[-1] if type(category) is Compound else category
            own = feature(category, self.meaning_feature)
            parts = list(features(own).values()) if own is not None and is_auxiliary(category) else [own]
            slots.append(
                Slot(
                    Daughter(position, category, lexical, filler),
                    without_growth(category, body.mother, self.meaning_feature) if recursive else category,
                    own,
                    any(rest in variables(term) for term in (body.mother, *sisters)),
                    meaning is not None and set(parts) <= set(variables(meaning)),
                )
            )
        return tuple(slots)

    def _is_lexical(self, category: Term, accepted: tuple[Symbol, ...]) -> bool:
        category = instantiate((category,), {}, CATEGORY_VARIABLES)[0]
        phrasal = (
            production for symbol in accepted for production in self._phrasal_by_symbol.get(symbol, ())
        )
        return not any(unify(production.rule.mother, category, {}) for production in phrasal)

    @cached_property
    def gaps(self) -> Gaps:
        if self._original is not None:
            return self._original.gaps
        return Gaps(self._phrasal, self.meaning_feature)

    @cached_property
    def heads(self) -> SemanticHeads:
        if self._original is not None:
            return self._original.heads
        return SemanticHeads(self.backbone, self.meaning_feature)

    @cached_property
    def tested_depths(self) -> dict[int, int]:
        if self._original is not None:
            return self._original.tested_depths
        return tested_depths(self._phrasal, self.meaning_feature)

    @cached_property
    def varied_symbols(self) -> frozenset[Symbol]:
        if self._original is not None:
            return self._original.varied_symbols
        return varied_symbols(self._phrasal, self.meaning_feature)

    @cached_property
    def corner_weights(self) -> CornerWeights:
        if self._original is not None:
            return self._original.corner_weights
        return CornerWeights(self.backbone)

    @cached_property
    def isolated(self) -> bool:
        """Whether no rule shares a whole category, as a subcategorisation list does."""
        if self._like is not None:
            return self._like.isolated
        rules = [production.rule for production in self._phrasal]
        return all(is_isolated((rule.mother, *rule.daughters)) for rule in rules)

    @cached_property
    def _phrasal_by_symbol(self) -> dict[Symbol, list[Production]]:
        found: dict[Symbol, list[Production]] = {}
        for production in self._phrasal:
            found.setdefault(production.symbol, []).append(production)
        return found

    @cached_property
    def _gap_features(self) -> set[str]:
        """The features through which an empty rule learns what it stands for."""
        gaps = set()
        for production in self._phrasal:
            values = {} if production.accepts else features(production.rule.mother)
            for key, value in values.items():
                others = {v for other in values if other != key for v in variables(values[other])}
                if key != self.meaning_feature and others.intersection(variables(value)):
                    gaps.add(key)
        return gaps

    @cached_property
    def _cycles(self) -> dict[Symbol, int]:
        """A number for each category name, the same for those that can contain one another."""

        def daughters(mother: Symbol) -> list[Symbol]:
            rules = self._phrasal_by_symbol.get(mother, ())
            return [symbol for rule in rules for accepted in rule.accepts for symbol in accepted]

        groups = components(self._phrasal_by_symbol, daughters)
        return {symbol: number for number, group in enumerate(groups) for symbol in group}
