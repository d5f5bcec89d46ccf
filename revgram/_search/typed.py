"""Grammars of typed feature structures among the searches: their language, and the parse of one input."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Final, NoReturn

from revgram._deduction import trace
from revgram._deduction.items import Item
from revgram._deduction.limits import Budget
from revgram._errors import GrammarError, OptionError
from revgram._forest.derivation import Derivation, Fold
from revgram._forest.meanings import Meanings
from revgram._forest.scoring import ranked
from revgram._grammar.compiled import Start
from revgram._grammar.rules import Rule
from revgram._input.lattice import Arc
from revgram._input.offsets import locate
from revgram._registry.offers import Registry
from revgram._search.parsing import ParseForest
from revgram._search.results import Stats
from revgram._search.setup import Language, Setup
from revgram._signs.completion import next_tokens
from revgram._signs.grammar import TypedGrammar
from revgram._signs.lookup import Token
from revgram._signs.parsing import SignParse
from revgram._signs.unpacking import Categories, Unpacking
from revgram._structures.structure import Structure, Type

_ANY_PHRASE: Final = "_[]"
_MOST_ENTRIES_TO_COMPLETE: Final = 5000  # completion makes every form of every entry


class Roots(Start):
    """The instances, one of which a sentence must unify with. They stand for the start category."""

    has_meanings = True

    def __init__(self, parsing: list[Structure], generation: list[Structure]) -> None:
        self.parsing = parsing
        self.generation = generation

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("__"):
            raise AttributeError(name)
        raise GrammarError("this does not work on a grammar in TDL")


class TypedLanguage(Language):
    """Its rules are the processor's. Those over terms, which `grammar` has compiled, are none."""

    is_typed = True

    def __init__(self, source: TypedGrammar, registry: Registry) -> None:
        self.processor = source._processor()
        super().__init__(source, registry)

    def default_start(self) -> Start:
        return Roots(self.processor.parsing_roots, self.processor.generation_roots)

    def start_from(self, text: str, option: str = "start") -> Start:
        """Other roots, by their names."""
        tables, names = self.processor.tables, text.lower().replace(",", " ").split()
        if option != "start":
            raise OptionError(f"the option {option} does not work on a grammar in TDL")
        if text == _ANY_PHRASE:
            roots = [_bare(tables.hierarchy.top)]
        elif names and all(name in tables.named for name in names):
            roots = self.processor.roots(names, option)
        else:
            known = [name for name in tables.named if "root" in name] or list(tables.named)
            raise OptionError(f"start={text!r}: expected the names of roots, such as {', '.join(known[:30])}")
        return Roots(roots, roots)

    def rules(self) -> Sequence[Rule]:
        """Each has the name and place of the one that a derivation has."""
        tables, entries = self.processor.tables, self.processor.lexicon.entries
        words = [Rule(0, tuple(e.stem), e.definition.name, 0, *e.definition[2:]) for e in entries]
        return [*[schema.production.rule for schema in [*tables.rules, *tables.lexical_rules]], *words]

    def needs_terms(self, verb: str) -> None:
        raise GrammarError(f"{verb} does not work on a grammar in TDL", self.source.file)


def _bare(type_: Type) -> Structure:
    return Structure([type_], [0, 0], [])


class TypedForest(ParseForest):
    """A forest of signs. Only unpacking tells which of its derivations hold."""

    def __init__(self, setup: Setup, roots: list[Item], unpacking: Unpacking, budget: Budget) -> None:
        super().__init__(setup, roots)
        self._unpacking = unpacking
        self._budget = budget
        self._count: int | None = None
        self.unknown: list[str] = []
        self.tokens: list[Token] = []

    def copy(self, roots: list[Item]) -> ParseForest:
        return TypedForest(self._setup, roots, self._unpacking, self._budget)

    def meanings(self) -> Meanings:
        return Categories(self._setup.language.grammar.kind, self._unpacking)

    def derivations(self, budget: Budget, distinct: Fold[Any] | None) -> Iterator[Derivation]:
        holds = self._unpacking.holds
        return ranked(self._setup.scoring, self._roots, budget, accept=lambda part: holds(part, budget))

    def unknown_words(self) -> list[str]:
        return self.unknown

    def has_tree(self) -> bool:
        return bool(self._count) or self._budget.run(lambda: any(self.derivations(self._budget, None)))

    def count_trees(self) -> int:
        if self._count is None:
            budget = self._setup.budget()
            self._count = budget.run(lambda: sum(1 for _ in self.derivations(budget, None)))
        return self._count


def chart_of(setup: Setup, tokens: list[Token], budget: Budget) -> tuple[SignParse, list[str]]:
    """A chart that has the words of an input, and the tokens that are unknown. Give its workspace back."""
    assert isinstance(setup.language, TypedLanguage)
    processor = setup.language.processor
    memory, space = processor.memory(), processor.tables.system.borrow()
    lexemes, unknown = memory.lookup.lexemes(space, tokens, budget)
    return SignParse(memory.combiner, space, setup.strategy.agenda(), budget, lexemes), unknown


def _tokens(language: TypedLanguage, text: object, arcs: Sequence[Arc]) -> list[Token]:
    forms = [arc.word for arc in arcs]
    spans = [(0, 0)] * len(forms)
    if language.processor.tables.enabled("token-mapping"):
        spans = locate(text if isinstance(text, str) else " ".join(forms), forms)
    return [Token(form, *span) for form, span in zip(forms, spans, strict=True)]


def typed_completion(setup: Setup, prefix: object, arcs: Sequence[Arc], budget: Budget) -> list[str]:
    """The tokens that can follow those of the arcs."""
    language, start = setup.language, setup.start
    assert isinstance(language, TypedLanguage) and isinstance(start, Roots)
    processor = language.processor
    if len(processor.lexicon.entries) > _MOST_ENTRIES_TO_COMPLETE:
        language.needs_terms(f"with more than {_MOST_ENTRIES_TO_COMPLETE:,} entries, complete")
    tokens, space = _tokens(language, prefix, arcs), processor.tables.system.borrow()
    found = next_tokens(processor.memory(), space, setup.strategy.agenda, budget, tokens, start.parsing)
    processor.tables.system.give_back(space)
    return found


def typed_parse(setup: Setup, text: object, arcs: Sequence[Arc], budget: Budget, stats: Stats) -> TypedForest:
    """The forest of a text, or of a list of tokens, which the arcs hold in a row."""
    language, start = setup.language, setup.start
    assert isinstance(language, TypedLanguage) and isinstance(start, Roots)
    tokens = _tokens(language, text, arcs)

    def deduce() -> tuple[list[Item], list[str]]:
        chart, unknown = chart_of(setup, tokens, budget)
        trace.follow(chart, "parse")
        try:
            roots = [] if unknown else chart.run(start.parsing)
        finally:
            stats.items += chart.count_items()
        chart.release(roots)
        chart.tables.system.give_back(chart.space)
        return roots, unknown

    roots, unknown = budget.run(deduce)
    forest = TypedForest(setup, roots, Unpacking(language.processor, start.parsing), budget)
    forest.unknown, forest.tokens = unknown, tokens
    return forest
