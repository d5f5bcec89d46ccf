"""Reads a `.rg` grammar: its statements, its directives and the files that it includes."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from revgram import GrammarError
from revgram.plugin import NAME, Grammar, Rule, Source, Term, category_name, structure
from revgram_plugins.formats.rg.clauses import at_clause, read_clause
from revgram_plugins.formats.rg.declarations import DECLARATIONS, Declarations, Place
from revgram_plugins.formats.rg.macros import Macro, expand, read_call, read_heading
from revgram_plugins.formats.rg.recipes import Fault, Recipe, Scope, build
from revgram_plugins.formats.rg.rules import read_category, read_rule
from revgram_plugins.formats.rg.scanner import END, Scanner
from revgram_plugins.formats.rg.values import ValueReader, suggestion

MAX_INCLUDE_DEPTH: Final = 50
MAX_RULES: Final = 3_000_000

_SETTINGS: Final = (
    "start",
    "meaning",
    "kind",
    "notation",
    "tokeniser",
    "vocabulary",
    "margin",
    "paraphrase",
    "scorer",
)
_DIRECTIVES: Final = (
    *_SETTINGS,
    *DECLARATIONS,
    "lexicon",
    "advice",
    "conjunctions",
    "edits",
    "factor",
    "words",
    "include",
    "lenient",
    "macro",
    "end",
)


class _Setting(NamedTuple):
    value: Term
    source: Source
    offset: int


@dataclass
class _Collected:
    """What all the files of one grammar add up to."""

    rules: list[Rule] = field(default_factory=list)
    places: list[Place] = field(default_factory=list)
    """Where each rule is written."""
    clauses: list[Rule] = field(default_factory=list)
    declarations: Declarations = field(default_factory=Declarations)
    macros: dict[str, Macro] = field(default_factory=dict)
    lexicons: list[str] = field(default_factory=list)
    conjunctions: list[str] = field(default_factory=list)
    advice: list[tuple[str, str, str]] = field(default_factory=list)
    edits: list[Source] = field(default_factory=list)
    factors: dict[str, _Setting] = field(default_factory=dict)
    tables: list[Source] = field(default_factory=list)
    files: dict[str, dict[str, _Setting]] = field(default_factory=dict)
    """The settings of each file that has been read, by its real path."""
    lenient: dict[str | None, int] = field(default_factory=dict)
    """For each file that has lenient rules, the line after which they stand."""
    opened: list[Source] = field(default_factory=list)
    composed: bool = False
    grouped: bool = False

    def is_lenient(self, rule: Rule) -> bool:
        return rule.file in self.lenient and (rule.line or 0) > self.lenient[rule.file]


def read_grammar(source: Source, opened: list[Source] | None = None) -> Grammar:
    """The grammar in this source; raises `GrammarError`. Each file that it opens is appended to `opened`."""
    collected = _Collected(opened=[] if opened is None else opened)
    trail = (os.path.realpath(source.file),) if source.file else ()
    settings = _FileReader(source, collected, trail).read()
    rules = tuple(collected.rules)
    if not rules:
        raise source.error(GrammarError, 0, 'the grammar has no rules; expected one such as S -> "hello"')
    names = {name: str(setting.value) for name, setting in settings.items() if name != "start"}
    meaning_feature = names.get("meaning", "sem")
    kind, notation = "level" if collected.clauses else "term", "term"
    declared = collected.declarations
    rules = tuple(declared.apply(rules, collected.places, meaning_feature, collected.grouped))
    if (collected.composed or declared.types) and not collected.clauses:
        from revgram_plugins.meanings import kind_of

        kind, notation = kind_of(rules, meaning_feature)
    tables: tuple[object, ...] = ()
    if "dictionary" in collected.lexicons:
        from revgram_plugins.vocabulary import own_table, periphrases

        tables = tuple([own_table(table, rules) for table in collected.tables])
        rules += tuple(periphrases(rules, meaning_feature))
    for table in () if tables else collected.tables:
        from revgram_plugins.vocabulary import own_entries

        rules += tuple(own_entries(table, rules, meaning_feature))
    if collected.factors:
        from revgram_plugins.formats.rg.factors import with_factors

        mothers = {category_name(rule.mother) for rule in rules}
        for name, (_, place, offset) in collected.factors.items():
            if name not in mothers:
                raise place.error(GrammarError, offset, f"the factor '{name}' has no rows")
        rules = with_factors(rules, list(collected.factors), meaning_feature)
    if declared.sorts:
        rules = declared.sorts.in_meanings(rules, meaning_feature, names.get("kind", kind) == "term")
    lenient = tuple([rule for rule in rules if collected.is_lenient(rule)]) if collected.lenient else ()
    return Grammar(
        tuple([rule for rule in rules if not collected.is_lenient(rule)]) if lenient else rules,
        start=_start(settings.get("start"), collected),
        meaning_feature=meaning_feature,
        kind=names.get("kind", kind),
        notation=names.get("notation", notation),
        tokeniser=names.get("tokeniser", "whitespace"),
        lexicons=tuple(dict.fromkeys(collected.lexicons)),
        file=source.file,
        vocabulary=names.get("vocabulary", "table"),
        sorts=tuple(declared.subsorts),
        margin=float(names["margin"]) if "margin" in names else None,
        paraphrase=names.get("paraphrase", "regenerate"),
        scorer=names.get("scorer"),
        advice=tuple(collected.advice),
        conjunctions=tuple(collected.conjunctions),
        edits=tuple((edits.file or "", edits.text) for edits in collected.edits),
        tables=tables,
        clauses=tuple(collected.clauses),
        lenient_rules=lenient,
    )


def _start(setting: _Setting | None, collected: _Collected) -> Term:
    if setting is None:
        name = category_name(collected.rules[0].mother)
        return structure({} if name is None else {NAME: name}, 0)
    value = collected.declarations.pattern(setting.value, Place(setting.source, setting.offset))
    name = category_name(value)
    # A plugin's lexicon may have entries of any category, and a mother with no name fits any.
    is_open = any(lexicon != "patterns" for lexicon in collected.lexicons)
    mothers = (category_name(rule.mother) for rule in collected.rules)
    if name is None or is_open or any(mother in (name, None) for mother in mothers):
        return value
    known = list(dict.fromkeys(category_name(rule.mother) or "_" for rule in collected.rules))
    hint = suggestion(name, known) or f"; the first rule is for '{known[0]}'"
    raise setting.source.error(
        GrammarError, setting.offset, f"the start category '{name}' has no rules{hint}"
    )


def _bundled(name: str) -> str | None:
    """The file of a bundled grammar or of one of its modules: "english", "english/nouns.rg"."""
    from importlib.resources import files

    path = os.path.join(str(files("revgram_grammars")), f"{name.removesuffix('.rg')}.rg")
    return path if ".." not in name and os.path.isfile(path) else None


class _FileReader:
    """Reads one file. `trail` holds the real paths of this file and of those that led to it."""

    def __init__(self, source: Source, collected: _Collected, trail: tuple[str, ...]) -> None:
        self._scanner = Scanner(source, GrammarError)
        self._source = self._scanner.source
        self._values = ValueReader(self._scanner)
        self._collected = collected
        self._trail = trail
        self._own: dict[str, _Setting] = {}
        self._included: dict[str, _Setting] = {}
        self._macro: Macro | None = None

    def read(self) -> dict[str, _Setting]:
        """Collect the file's rules and macros, and return its settings."""
        scanner = self._scanner
        try:
            while scanner.next_statement():
                if scanner.kind == "%":
                    self._directive()
                elif scanner.kind == "@":
                    self._call()
                elif at_clause(scanner) and not self._macro:
                    self._collected.clauses.append(read_clause(self._values))
                else:
                    self._rule()
        except Fault as fault:
            raise scanner.error(fault.message, fault.offset) from None
        if self._macro:
            raise scanner.error(f"the macro '{self._macro.name}' has no '% end'", self._macro.offset)
        self._collected.composed |= self._values.composed
        self._collected.grouped |= self._values.grouped
        if self._values.patterned:
            self._collected.lexicons.append("patterns")
        return self._included | self._own

    def _rule(self) -> None:
        for draft in read_rule(self._values):
            if self._macro:
                self._macro.add(draft)
            else:
                line, sorts = self._source.line(draft.offset), self._collected.declarations.sorts
                self._collected.rules.append(draft.rule(self._source.file, line, sorts))
                self._collected.places.append(Place(self._source, draft.offset))

    def _call(self) -> None:
        start, rules, places = self._scanner.start, self._collected.rules, self._collected.places
        entries = read_call(self._values, self._collected.macros, self._macro)
        if len(rules) + len(entries) * entries[0].macro.size > MAX_RULES:
            raise self._scanner.error(f"this call takes the grammar past {MAX_RULES:,} rules", start)
        for entry in entries:
            if self._macro:
                self._macro.add(entry)
            else:
                rules += expand(entry, self._source, self._collected.declarations.sorts)
                places += [Place(self._source, entry.offset)] * (len(rules) - len(places))

    def _directive(self) -> None:
        scanner = self._scanner
        scanner.advance()
        name, offset = scanner.text, scanner.start
        if scanner.kind != "name":
            raise scanner.expected("a directive after '%'", "a comment starts with '#'")
        if name == "sort" and self._collected.rules:
            raise scanner.error("sorts are declared before the first rule")
        if name not in _DIRECTIVES:
            raise scanner.error(f"unknown directive '{name}'{suggestion(name, _DIRECTIVES)}")
        if self._macro and name != "end":
            raise scanner.expected(f"'% end' for the macro '{self._macro.name}'")
        if name == "end" and not self._macro:
            raise scanner.error("'% end' has no '% macro' before it")
        scanner.advance()
        if name in _SETTINGS:
            self._set(name)
        elif name in DECLARATIONS:
            self._collected.declarations.read(name, self._values)
        elif name == "lexicon":
            self._collected.lexicons.append(self._name("a lexicon's name"))
        elif name == "conjunctions":
            self._collected.conjunctions.append(self._name("a word"))
            while scanner.skip(","):
                self._collected.conjunctions.append(self._name("a word"))
        elif name == "advice":
            if scanner.text not in ("add", "name"):
                raise scanner.expected("'add' or 'name'")
            self._collected.advice.append(
                (self._name("a way"), self._name("a word"), self._name("the advice"))
            )
        elif name == "edits":
            offset, path = scanner.start, self._path('% edits "english.edits"')
            self._collected.edits.append(self._open(path, offset))
        elif name == "factor":
            offset, factor = scanner.start, self._name("a category's name")
            self._collected.factors[factor] = _Setting(factor, self._source, offset)
        elif name == "words":
            offset, path = scanner.start, self._path('% words "words.csv"')
            self._collected.tables.append(self._open(path, offset))
        elif name == "lenient":
            self._collected.lenient.setdefault(self._source.file, self._source.line(offset))
        elif name == "include":
            self._include()
        elif name == "macro":
            self._begin_macro()
        elif self._macro:
            self._collected.macros[self._macro.name] = self._macro
            self._macro = self._values.parameters = None
        if scanner.kind != END:
            raise scanner.expected("the end of the line")

    def _name(self, what: str) -> str:
        if self._scanner.kind not in ("name", "string"):
            raise self._scanner.expected(what)
        return str(self._values.atom())

    def _set(self, name: str) -> None:
        offset = self._scanner.start
        if name == "start":
            recipe: Recipe = []
            read_category(self._values, recipe)
            scope = Scope()
            [value] = scope.resolve(build(recipe, scope))
        elif name == "margin":
            value = self._scanner.text
            if self._scanner.kind != "number" or value.startswith("-"):
                raise self._scanner.expected("a number, 0 or more")
            self._scanner.advance()
        else:
            value = self._name("a feature's name" if name == "meaning" else f"the name of a {name}")
        first = self._own.setdefault(name, _Setting(value, self._source, offset))
        if first.value != value:
            raise self._scanner.error(
                f"'% {name}' is already set on line {self._source.line(first.offset)}", offset
            )

    def _begin_macro(self) -> None:
        macro = self._macro = read_heading(self._values)
        if earlier := self._collected.macros.get(macro.name):
            message = f"the macro '{macro.name}' is already defined ({earlier.place(earlier.offset)})"
            raise self._scanner.error(message, macro.offset)

    def _path(self, example: str) -> str:
        """A path in quotes, relative to this file."""
        scanner = self._scanner
        offset = scanner.start
        if scanner.kind != "string":
            raise scanner.expected(f"a path in quotes, as in {example}")
        name = str(self._values.atom())
        if "\0" in name:
            raise scanner.error("a path cannot hold a null character", offset)
        return os.path.join(os.path.dirname(self._source.file or ""), name)

    def _open(self, path: str, offset: int) -> Source:
        try:
            self._collected.opened.append(Source.open(path))
        except GrammarError as error:
            raise self._scanner.error(f"cannot include {path}: {error.message}", offset) from None
        return self._collected.opened[-1]

    def _include(self) -> None:
        scanner, files = self._scanner, self._collected.files
        offset, path = scanner.start, self._path('% include "words.rg"')
        if not os.path.exists(path):
            path = _bundled(os.path.relpath(path, os.path.dirname(self._source.file or "") or ".")) or path
        real = os.path.realpath(path)
        if real in self._trail:
            cycle = [os.path.basename(file) for file in (*self._trail[self._trail.index(real) :], real)]
            raise scanner.error(f"the files include each other in a cycle: {' -> '.join(cycle)}", offset)
        if len(self._trail) >= MAX_INCLUDE_DEPTH:
            raise scanner.error(f"includes are nested more than {MAX_INCLUDE_DEPTH} deep", offset)
        if real not in files:
            source = self._open(path, offset)
            files[real] = _FileReader(source, self._collected, (*self._trail, real)).read()
        self._included = files[real] | self._included
