"""Everything that the verbs work with: a compiled grammar, its plugins, and the options resolved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from functools import partial
from typing import Any

from revgram._deduction.limits import Budget, Clock
from revgram._deduction.memory import Memory
from revgram._deduction.sharing import SharedItems
from revgram._deduction.strategies import Strategy
from revgram._errors import GrammarError, MeaningError, OptionError
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import Scoring, sum_of_logs
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.meanings import (
    ConvertingNotation,
    KindWithScores,
    Notation,
    SimplifyingNotation,
    follows,
    readings_of,
)
from revgram._grammar.rules import Grammar, Rule, category_name
from revgram._grammar.tokens import Tokeniser
from revgram._input.source import Source
from revgram._registry.guard import Guard
from revgram._registry.offers import Registry
from revgram._search.options import Options
from revgram._search.repairs import Repair
from revgram._search.results import Meaning
from revgram._search.scorers import Scorer
from revgram._terms.normal_form import canonical
from revgram._terms.term import NAME, Term, feature, structure
from revgram._terms.writing import quote

MAX_INPUT_CHARACTERS = 5_000_000


class Language:
    """What all engines made from one grammar share."""

    is_typed = False  # whether its categories are typed feature structures, and not terms

    def __init__(self, source: Grammar, registry: Registry, like: Language | None = None) -> None:
        self.source = source
        self.registry = registry
        self.tokeniser: Tokeniser = self._make("tokenisers", source.tokeniser)
        self.notation: Notation = self._make("notations", source.notation)
        lexicons = [self._make("lexicons", name) for name in source.lexicons]
        kind = self._make("kinds", source.kind)
        self.grammar: CompiledGrammar
        if like and like.source.rules is source.rules and like.source.lexicons and lexicons:
            self.grammar = like.grammar.with_plugins(kind, lexicons)
        else:
            self.grammar = CompiledGrammar(source, kind, lexicons, like.grammar if like else None)
            like = None
        self.memory: Memory = Memory(self.grammar, like.memory if like else None)
        self.start: Start = like.start if like and like.source.start == source.start else self.default_start()

    def default_start(self) -> Start:
        return Start(self.grammar, self.source.start)

    def rules(self) -> Sequence[Rule]:
        """The rules and the lexical entries."""
        return self.source.rules

    def needs_terms(self, verb: str) -> None:
        """Raises `GrammarError` if the rules are not over terms, which this verb works on."""

    def _make(self, hook: str, name: str) -> Any:
        try:
            factory = self.registry.find(hook, name)
        except OptionError as error:
            raise GrammarError(str(error), self.source.file) from None
        return factory.make(self.source)

    def start_from(self, text: str, option: str = "start") -> Start:
        """Another start category: a name, or a category in `.rg` notation."""
        category: Term = structure({NAME: text}, 0)
        if "[" in text:
            sorts = "".join(f"% sort {quote(sort)}: {quote(under)}\n" for sort, under in self.source.sorts)
            try:
                category = (
                    self.registry.find("formats", "rg")(Source(f"{sorts}{text} ->", "start")).rules[0].mother
                )
            except GrammarError as error:
                problem = error.message.replace("found '->'", "found the end")
                raise OptionError(f"{option}={text!r}: {problem}") from None
        try:
            return Start(self.grammar, category)
        except GrammarError:
            known = sorted({category_name(rule.mother) or "_" for rule in self.source.rules})
            more = ", ..." if len(known) > 30 else ""
            problem = f"the {option} category {category_name(category)} has no rules"
            raise OptionError(f"{problem}; known: {', '.join(known[:30])}{more}") from None

    def meaning(self, meaning: object) -> Meaning:
        """A meaning in normal form, from its text."""
        if isinstance(meaning, Meaning):
            return meaning
        if not isinstance(meaning, str):
            if isinstance(self.notation, ConvertingNotation):
                return self._normal(self.notation.convert(meaning))
            raise MeaningError(f"expected a meaning or its text, not {type(meaning).__name__}")
        if len(meaning) > MAX_INPUT_CHARACTERS:
            raise MeaningError(f"the meaning is longer than {MAX_INPUT_CHARACTERS:,} characters")
        return self._normal(self.notation.read(meaning))

    def simplified(self, meaning: object) -> Meaning:
        """An equivalent meaning that reads better."""
        if not isinstance(self.notation, SimplifyingNotation):
            raise OptionError(f"meanings in the notation {self.source.notation!r} cannot be simplified")
        return self._normal(self.notation.simplify(self.meaning(meaning).term))

    def _normal(self, meaning: Term) -> Meaning:
        return Meaning(canonical(self.grammar.kind.normalise(meaning)), self.notation)

    def meanings_of(self, category: Term) -> Iterator[Meaning]:
        """The meanings of a phrase with this category. Most kinds give one."""
        built = feature(category, self.grammar.meaning_feature)
        for term in () if built is None else readings_of(self.grammar.kind, built):
            yield Meaning(term, self.notation)

    def scored_meanings(self, category: Term) -> Iterator[tuple[Meaning, float]]:
        """The same, best first, each with what it adds to the score of its derivation."""
        kind, built = self.grammar.kind, feature(category, self.grammar.meaning_feature)
        if built is None or not follows(kind, KindWithScores):
            return ((meaning, 0.0) for meaning in self.meanings_of(category))
        return (
            (Meaning(canonical(term), self.notation), score) for term, score in kind.scored_readings(built)
        )

    def meaning_of(self, category: Term) -> Meaning | None:
        """The first of them, if there is one."""
        return next(self.meanings_of(category), None)


class Setup:
    """A language with one choice of options. With a `clock`, all its searches share one limit on time."""

    def __init__(self, language: Language, options: Options, clock: Clock | None = None) -> None:
        registry = language.registry
        self.language = language
        self.options = options
        self.clock = clock
        self.parsed: dict[str, Any] | None = None
        """Within one call that parses some texts more than once, the readings of the last few."""
        self.shared: SharedItems | None = None
        self.start = language.start if options.start is None else language.start_from(options.start)
        self.strategy = Strategy(
            self.chosen("selectors", options.select).select,
            partial(self.chosen("agendas", options.agenda).agenda, options.seed),
        )
        self.monitor = self.chosen("monitors", options.monitor)
        scoring = self.chosen("scorings", options.scoring)
        is_sum = registry.offers["scorings"][options.scoring].value is sum_of_logs
        self.scoring: Scoring | None = None if is_sum else scoring.combine  # the search adds by itself
        if options.paraphrase is not None:
            self.chosen("paraphrasers", options.paraphrase)  # refuses an unknown name now
        scorer = options.scorer or language.source.scorer
        self.scorer: Scorer | None = None
        if scorer is not None:
            self.scorer = self.chosen("scorers", scorer).make(language.source).weigh
        self.repair: Repair | None = None
        if options.repair is not None:
            self.repair = self.chosen("repairs", options.repair).make(language.source).repairs

    def changed(self, changes: dict[str, Any]) -> Setup:
        """This setup with some options replaced; raises `OptionError`."""
        setup = Setup(self.language, self.options.changed(changes, self.language.registry), self.clock)
        for category in setup.options.watch:
            self.language.start_from(category, "watch")  # refuses a category that the grammar lacks
        if setup.options.sharing == self.options.sharing:
            setup.shared = self.shared
        return setup

    @property
    def paraphraser(self) -> Guard:
        return self.chosen("paraphrasers", self.options.paraphrase or self.language.source.paraphrase)

    def chosen(self, hook: str, name: str) -> Guard:
        """What an option names, made with the plugin's own options if it has any."""
        return self.language.registry.configured(hook, name, dict(self.options.of_plugins))

    def sharing(self, generates_again: bool = True) -> Setup:
        """This setup with a store of shared items, if sharing is on: the one it has, or else a new one."""
        directions = self.options.sharing
        if not directions or self.shared is not None:
            return self
        setup = copy(self)
        setup.shared = SharedItems(directions != "generate", directions != "parse" and generates_again)
        return setup

    def meanings(self, packed: bool = False) -> Meanings:
        """What rebuilds the meanings of one forest."""
        return Meanings(
            self.language.grammar.kind, packed, None if self.shared is None else self.shared.rebuilt()
        )

    def scored_meanings(self, category: Term) -> Iterator[tuple[Meaning, float]]:
        """As the language gives them. They are shared once all have been listed."""
        known = None if self.shared is None else self.shared.readings.get(category)
        if known is not None:
            yield from known
            return
        found = []
        for scored in self.language.scored_meanings(category):
            found.append(scored)
            yield scored
        if self.shared is not None:
            self.shared.readings[category] = found

    def budget(self) -> Budget:
        return Budget(self.options.max_steps, self.options.timeout, self.clock)
