"""What a grammar declares about all its rules: sorts, features, types and order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import combinations, count
from typing import TYPE_CHECKING, Final, NamedTuple

from revgram import GrammarError, MeaningError
from revgram.plugin import (
    NAME,
    Compound,
    Rule,
    Source,
    Term,
    category_name,
    features,
    predication,
    subterms,
    variables,
    write_term,
)
from revgram_plugins.formats.rg.recipes import Fault, Recipe, Scope, build
from revgram_plugins.formats.rg.rules import read_category
from revgram_plugins.formats.rg.values import ValueReader, suggestion

if TYPE_CHECKING:
    from revgram_plugins.meanings import Sorts

DECLARATIONS: Final = ("sort", "feature", "type", "order")
MAX_SORTS: Final = 30_000


class Place(NamedTuple):
    source: Source
    offset: int

    def error(self, message: str, at: str = "") -> GrammarError | MeaningError:
        """An error here, or at the text `at` if the line has that."""
        end = self.source.text.find("\n", self.offset)
        found = self.source.text.find(at, self.offset, None if end < 0 else end)
        return self.source.error(GrammarError, max(found, self.offset), message)


class Declarations:
    """Collects the declarations of all files. Only sorts have to be known before the rules are read."""

    def __init__(self) -> None:
        self.subsorts: dict[tuple[str, str], Place] = {}
        self.types: list[tuple[Term, Term, Place]] = []
        self._features: dict[str, list[Term]] = {}
        self._orders: list[tuple[Term, Term, Place]] = []
        self._meaning_feature = ""

    def read(self, directive: str, values: ValueReader) -> None:
        """Read what follows the name of a directive."""
        scanner = values.scanner
        place = Place(scanner.source, scanner.start)
        if directive == "order":
            self._read_order(values, place)
        elif directive == "type":
            categories = _categories(values, Scope(), words=False)
            if not scanner.skip(":"):
                raise scanner.expected("':' and a type, as in % type VP: <e, t>")
            written = _read_type(values)
            self.types += [(category, written, place) for category in categories]
        elif directive == "sort":
            sorts = _names(values, "a sort's name")
            if not scanner.skip(":"):
                raise scanner.expected("':' and subsorts, as in % sort animal: dog, cat")
            for under in _names(values, "a sort's name"):
                self.subsorts.update({(sort, under): place for sort in sorts})
        else:
            names = _names(values, "a feature's name")
            recipe: Recipe = []
            while scanner.skip("," if recipe else ":"):
                values.value(recipe)
            allowed = build(recipe, Scope())
            if not all(map(_is_simple, allowed)):
                raise place.error(
                    "the values of a feature are atoms, numbers or sorts; list none to allow any"
                )
            for name in names:
                self._features.setdefault(name, []).extend(allowed)

    def _read_order(self, values: ValueReader, place: Place) -> None:
        scope = Scope()
        ranks = [_categories(values, scope, words=True)]
        while values.scanner.skip("<"):
            ranks.append(_categories(values, scope, words=True))
        if len(ranks) == 1:
            raise values.scanner.expected("'<', as in % order V < NP")
        for earlier, later in combinations(ranks, 2):
            self._orders += [(one, other, place) for one in earlier for other in later]

    @cached_property
    def sorts(self) -> Sorts | None:
        """The hierarchy, if there is one. No sort can be declared after this is asked for."""
        if not self.subsorts:
            return None
        from graphlib import CycleError

        from revgram_plugins.meanings import Sorts

        places = {under: place for (_, under), place in self.subsorts.items()}
        if len(places) > MAX_SORTS:
            raise list(places.values())[MAX_SORTS].error(f"a grammar has at most {MAX_SORTS:,} subsorts")
        try:
            sorts = Sorts(self.subsorts)
        except CycleError as error:
            cycle = error.args[1]
            raise self.subsorts[cycle[-2], cycle[-1]].error(
                f"a sort is under itself: {' > '.join(cycle)}"
            ) from None
        if found := sorts.hierarchy.without_meet():
            one, other, greatest = found
            raise places[greatest[-1]].error(
                f"{one} and {other} have no one common subsort; declare one above {', '.join(greatest)}"
            )
        return sorts

    def pattern(self, category: Term, place: Place, first: int = 1 << 16) -> Term:
        """The category of a directive, checked, and with its sorts. Their variables count from `first`."""
        if self.sorts and type(category) is Compound:
            fresh = count(max([first, *variables(category)]) + 1).__next__
            category = self.sorts.within(category, partial(self.sorts.encode, fresh=fresh))
        self._check([category], place)
        return category

    def apply(self, rules: Sequence[Rule], places: list[Place], key: str, grouped: bool) -> Iterator[Rule]:
        """The rules, checked, with meanings from their types, and with their groups spelt out."""
        self._meaning_feature = key
        self._check_orders(rules)
        if not (grouped or self.types or self._features):
            yield from rules
            return
        from revgram_plugins.formats.rg.alternatives import without_alternatives
        from revgram_plugins.formats.rg.groups import Speller

        orders = [(self.pattern(a, at), self.pattern(b, at, 1 << 20)) for a, b, at in self._orders]
        numbers = count(1)
        speller, typing = Speller(orders, key, numbers), None
        if self.types:
            from revgram_plugins.formats.rg.types import Typing

            typing = Typing([(self.pattern(category, at), of) for category, of, at in self.types], key)
        for rule, place in zip(rules, places, strict=True):
            self._check([rule.mother, *rule.daughters], place)
            try:
                top, *auxiliaries = without_alternatives(rule, key, numbers) if grouped else [rule]
                typed = typing.realise(top, auxiliaries) if typing else []
                for one in typed or [top]:
                    yield from speller.spell_out(one, modifiers=bool(typed))
                for one in auxiliaries:
                    yield from speller.spell_out(one, modifiers=False)
            except Fault as fault:
                raise place.error(fault.message) from None

    def _check_orders(self, rules: Sequence[Rule]) -> None:
        """A misspelt name would order nothing, in silence."""
        terms = {term for rule in rules for term in (rule.mother, *rule.daughters)} if self._orders else ()
        known = {name for term in terms for part in subterms(term) if (name := category_name(part))}
        for *sides, place in self._orders:
            for name in map(category_name, sides):
                if name is not None and name not in known:
                    raise place.error(
                        f"no rule has the category '{name}'{suggestion(name, sorted(known))}", name
                    )

    def _check(self, terms: list[Term], place: Place) -> None:
        """Once a feature is declared, all must be. Meanings have their own symbols."""
        seen: set[Term] = set()
        while terms and self._features:
            term = terms.pop()
            if type(term) is not Compound or term in seen:
                continue
            seen.add(term)
            values = {k: v for k, v in features(term).items() if k not in (NAME, self._meaning_feature)}
            terms += values.values() if term.functor.kind == "structure" else term.args
            for key, value in values.items():
                if key not in self._features:
                    hint = suggestion(key, [*self._features, self._meaning_feature])
                    raise place.error(f"the feature '{key}' is not declared{hint}", key)
                if self._features[key] and type(value) is not int:
                    self._check_value(key, value, place)

    def _check_value(self, key: str, value: Term, place: Place) -> None:
        written, known = write_term(value), self._features[key]
        if written not in (spellings := list(map(write_term, known))):
            if self.sorts:
                from revgram_plugins.meanings import sort_name

                sorts, name = self.sorts.hierarchy, str(sort_name(value))
                above = [str(sort) for sort in known if sort in sorts]
                if name in sorts and any(sorts.is_under(name, sort) for sort in above):
                    return
                under = [s for _, s in self.subsorts if any(sorts.is_under(s, sort) for sort in above)]
                spellings += map(write_term, under)
            raise place.error(
                f"{written[:40]} is no value of '{key}'{suggestion(written, spellings)}", written
            )


def _is_simple(value: Term) -> bool:
    return type(value) is str or (type(value) is Compound and value.functor.kind == "number")


def _names(values: ValueReader, what: str) -> list[str]:
    names: list[str] = []
    while not names or values.scanner.skip(","):
        if values.scanner.kind not in ("name", "string"):
            raise values.scanner.expected(what)
        names.append(str(values.atom()))
    return names


def _categories(values: ValueReader, scope: Scope, words: bool) -> list[Term]:
    """Categories, and perhaps quoted words, with commas between."""
    scanner = values.scanner
    recipe: Recipe = []
    while not recipe or scanner.skip(","):
        if words and scanner.kind == "string" and not scanner.source.text.startswith("[", scanner.end):
            recipe.append(values.atom())
        elif scanner.kind == "variable" and scanner.following() != "[":
            raise scanner.expected("a category", "'_' is any category")
        else:
            read_category(values, recipe)
    terms = build(recipe, scope)
    if scope.bindings:
        raise scanner.error("a declaration cannot have a tag")
    return terms


def _read_type(values: ValueReader) -> Term:
    """A name, or `<argument, result>`."""
    scanner = values.scanner
    waiting: list[Term | None] = []  # for each open bracket, its argument once that is read
    while True:
        while scanner.skip("<"):
            waiting.append(None)
        if scanner.kind != "name":
            raise scanner.expected("a type, such as e or <e, t>")
        done: Term = str(values.atom())
        while waiting and (argument := waiting[-1]) is not None:
            if not scanner.skip(">"):
                raise scanner.expected("'>'")
            waiting.pop()
            done = predication("to", (argument, done))
        if not waiting:
            return done
        if not scanner.skip(","):
            raise scanner.expected("',' and the type of the result")
        waiting[-1] = done
