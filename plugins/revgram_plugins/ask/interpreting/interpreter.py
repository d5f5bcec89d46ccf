"""From the phrases of a logical form to the database's terms.

Each word is taken in each of its senses, and a sense is dropped where the sorts do not fit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Final, TypeVar

from revgram.plugin import Term
from revgram_plugins.ask.deadline import Deadline
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.names import Bearer
from revgram_plugins.ask.domain.senses import Sense, Senses
from revgram_plugins.ask.interpreting import predicates
from revgram_plugins.ask.interpreting.amounts import number_of
from revgram_plugins.ask.interpreting.attributes import attributes
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Costed,
    Denotation,
    Entities,
    Parts,
    Referent,
    Text,
    as_conditions,
    being,
    cheapest,
    combinations,
    described,
)
from revgram_plugins.ask.parsing.forms import EITHER
from revgram_plugins.ask.parsing.marks import NAME_MARK
from revgram_plugins.ask.parsing.rewriting import seen_through
from revgram_plugins.ask.queries import (
    Anchored,
    Condition,
    Defined,
    Named,
    Related,
    Things,
    either,
    narrowed,
)
from revgram_plugins.meanings import parts, term

_ANY_SORT: Final = {EITHER: 0, "one": FALLBACK, "thing": FALLBACK, "person": FALLBACK + 1}
"""The nouns that fit any sort, with their costs. "Who" is "which person"."""
_T = TypeVar("_T")
_OTHER: Final = term("adjective", "other")


class Interpreter:
    """Serves one question. `referents` are what the dialogue has spoken of, the latest first."""

    def __init__(self, senses: Senses, deadline: Deadline, referents: Sequence[Referent] = ()) -> None:
        self._deadline = deadline
        self._anchored: dict[str, Interpreter] = {}
        self.senses = senses
        self._referents = referents
        self._phrases: dict[Term, list[tuple[Denotation, int]]] = {}
        self._predicates: dict[tuple[Term, str], list[tuple[Parts, int]]] = {}

    def anchored(self, sort: str) -> Interpreter:
        """One for which "it" and "they" are the things that the rows of a table are about."""
        if sort not in self._anchored:
            anchor, words = Things(sort, (Anchored(),)), frozenset(self.senses.sorts[sort].definitions)
            referents = [Referent(Entities(anchor, plural), 0, words) for plural in (False, True)]
            self._anchored[sort] = Interpreter(self.senses, self._deadline, referents)
        return self._anchored[sort]

    def phrase(self, phrase: Term) -> list[tuple[Denotation, int]]:
        self._deadline.left()
        if phrase not in self._phrases:
            self._phrases[phrase] = _likely(cheapest(self._phrase(phrase)))
        return self._phrases[phrase]

    def entities(self, phrase: Term) -> list[tuple[Entities, int]]:
        """Those senses of a phrase in which it simply picks out things."""
        return [(d, cost) for d, cost in self.phrase(phrase) if isinstance(d, Entities) and d.is_plain]

    def predicate(self, predicate: Term, sort: str) -> list[tuple[Parts, int]]:
        if (predicate, sort) not in self._predicates:
            self._predicates[predicate, sort] = _likely(
                cheapest(predicates.meanings(self, predicate, sort)), 2 * FALLBACK
            )
        return self._predicates[predicate, sort]

    def conditions(self, predicate: Term, sort: str) -> Costed[tuple[Condition, ...]]:
        for found, cost in self.predicate(predicate, sort):
            if (conditions := as_conditions(sort, found)) is not None:
                yield conditions, cost

    def _phrase(self, phrase: Term) -> Costed[Denotation]:
        match parts(phrase):
            case "name", (str(name), article):
                yield from self._name(name[1:], article == "the")
            case "pronoun", (pronoun, *earlier):
                for antecedent in earlier:
                    yield from self.phrase(antecedent)
                for referent in self._referents:
                    if referent.entities.plural == (pronoun == "they"):
                        yield referent.entities, referent.age
            case "address", (first, second):
                inside = term("to", "in", term("name", second, "bare"))
                whole = term("such", term("name", first, "bare"), inside)
                yield from ((entities, cost + FALLBACK) for entities, cost in self.entities(whole))
            case "via", (str(landmark), inner):
                for found, cost in self.phrase(inner):
                    if isinstance(found, Entities):
                        yield replace(found, via=(landmark[1:], *found.via)), cost
            case "column", (inner,):
                yield from (
                    (found, cost) for found, cost in self.phrase(inner) if isinstance(found, Attribute)
                )
            case "such", (inner, predicate):
                for entities, cost in self.entities(inner):
                    for conditions, more in self.conditions(predicate, entities.things.sort):
                        yield replace(entities, things=narrowed(entities.things, conditions)), cost + more
            case "and" | "or", members:
                for taken, cost in combinations([self.entities(member) for member in members]):
                    if len({each.things.sort for each in taken}) == 1:
                        sort = taken[0].things.sort
                        conditions = either(being(sort, each.things) for each in taken)
                        yield Entities(Things(sort, conditions, article="all"), plural=True), cost
            case "np", (determiner, str(noun), number, *modifiers):
                for inner, extra in seen_through(determiner, noun, number, modifiers):
                    yield from ((found, cost + extra) for found, cost in self.phrase(inner))
                for sense in self.senses.nouns.get(noun, ()):
                    if sense.column:
                        yield from attributes(self, sense, determiner, noun, number == "pl", modifiers)
                    else:
                        extra = self._strain(sense.sort, noun, number == "pl", modifiers)
                        for entities, cost in self._description(sense, determiner, number == "pl", modifiers):
                            if self._is_worth_naming(entities):
                                yield (
                                    entities,
                                    cost + extra + _remoteness(entities.things) * (noun in _ANY_SORT),
                                )
                if noun.startswith(NAME_MARK) and (number == "pl" or determiner != "bare"):
                    yield from self._valued(noun[1:], determiner, number == "pl", modifiers)
                if noun in _ANY_SORT and (noun, number) != ("person", "pl"):
                    yield from self._nounless(noun, determiner, number == "pl", modifiers)

    def _is_worth_naming(self, entities: Entities) -> bool:
        """A number or a date is a thing only to group by: "each year", "the most common age"."""
        things = entities.things
        if things.sort not in self.senses.implied:
            return True
        sort, column = self.senses.implied[things.sort]
        if self.senses.labels[sort] == column or self.senses.is_reference(sort, column):
            return entities.quantifier in ("each", "every") or things.top is not None
        is_counting = any(not isinstance(x, Related) or isinstance(x.count, tuple) for x in things.conditions)
        is_grouping = (
            entities.quantifier in ("each", "every")
            or things.top
            or is_counting
            or len(things.conditions) > 1
        )
        return bool(is_grouping or self.senses.sorts[sort].columns[column].values)

    def _strain(self, sort: str, noun: str, plural: bool, modifiers: list[Term]) -> int:
        """A column is plainer than the sort of its values, and Kansas City is not just any Kansas city."""
        kinds = [str(args[0])[1:] for name, args in map(parts, modifiers) if name == "kind" and not plural]
        is_name = any(Bearer(sort) in self.senses.names[f"{kind} {noun}"] for kind in kinds)
        if sort not in self.senses.implied:
            return FALLBACK * 3 // 2 if is_name else 0
        owner, label = self.senses.implied[sort]
        is_word = self.senses.sorts[owner].columns[label].values
        return FALLBACK * 3 // 2 + (0 if is_word else FALLBACK // 2) + self.senses.is_reference(owner, label)

    def _name(self, name: str, has_article: bool) -> Costed[Denotation]:
        bearers = self.senses.names[name]
        for sort, column in bearers:
            section = self.senses.sorts[sort]
            if column:
                words = [*self.senses.adjectives.get(name, ()), *self.senses.nouns.get(name, ())]
                is_defined = any(sense.sort == sort and sense.definition for sense in words)
                yield Text(sort, column, name), _doubt(name) + is_defined
                if self.senses.sorts[sort].key == (column,):  # an airport goes by its code as well
                    yield (
                        Entities(Things(sort, (Named(name, column),), article="the")),
                        2 * FALLBACK + _doubt(name),
                    )
            else:
                is_shadowed = section.is_a is not None and Bearer(section.is_a) in bearers
                cost = is_shadowed + (
                    self.senses.takes_article(sort, name) != has_article and not section.whole
                )
                yield Entities(Things(sort, (Named(name),), article="the")), cost * FALLBACK + _doubt(name)

    def _valued(self, name: str, determiner: Term, plural: bool, modifiers: list[Term]) -> Costed[Entities]:
        """ "The engineers" are those who have that value."""
        for sort, column in self.senses.names[name]:
            given = (Named(name, column),)
            for entities, cost in (
                self._description(Sense(sort), determiner, plural, modifiers, given) if column else ()
            ):
                yield entities, cost + FALLBACK + _doubt(name)

    def _nounless(self, noun: str, determiner: Term, plural: bool, modifiers: list[Term]) -> Costed[Entities]:
        """ "The largest" is one of those last listed, and "the largest in Ohio" is of their sort."""
        is_placed = any(parts(each)[0] == "to" for each in modifiers)
        for referent in self._referents if noun == "one" else ():
            things = referent.entities.things
            if is_placed or referent.entities.plural:
                sort, defined = things.sort, [each for each in things.conditions if isinstance(each, Defined)]
                given = (
                    tuple(defined)
                    if is_placed
                    else being(sort, things if things.top else replace(things, article="a"))
                )
                for entities, cost in self._description(Sense(sort), determiner, plural, modifiers, given):
                    yield entities, cost + referent.age
        for sort in (sort for sort in self.senses.sorts if sort not in self.senses.implied):
            for entities, cost in self._description(Sense(sort), determiner, plural, modifiers):
                yield entities, cost + _ANY_SORT[noun] + _remoteness(entities.things)

    def _description(
        self, sense: Sense, determiner: Term, plural: bool, modifiers: list[Term], given: Parts = ()
    ) -> Costed[Entities]:
        sort, slot, other = sense.sort, sense.link, _OTHER in modifiers
        if determiner in ("how_many", "most", "fewest") or parts(determiner)[0] == "count":
            modifiers = [each for each in modifiers if each != term("adjective", "total")]
        modifiers = [each for each in modifiers if each != _OTHER]
        given += (Defined(sense.definition),) if sense.definition else ()
        for each in list(modifiers):
            name, args = parts(each)
            for adjective in self.senses.adjectives.get(str(args[0]), ()) if name == "adjective" else ():
                if adjective.link and adjective.sort == sort and slot is None:
                    slot = adjective.link
                    modifiers.remove(each)
        owner = next((x for x in modifiers if slot and parts(x)[1][:1] in (("of",), ("for",))), None)
        names = not plural and not any(parts(each)[0] in ("top", "adjective") for each in modifiers)
        choices = [
            self._modifier(each, sort, names) for each in predicates.with_measure(modifiers) if each != owner
        ]
        if slot and owner:
            choices.append(predicates.linked(self, slot, parts(owner)[1][1]))
        if slot and not owner:
            closed = (Related(slot, Things(self.senses.ends(slot)[1])),)
            choices.append([(closed, FALLBACK)])
            if not other:
                for entities, cost in self._assembled(sort, given, choices[:-1], determiner, plural, True):
                    yield replace(entities, slot=slot), cost
        for entities, cost in self._assembled(sort, given, choices, determiner, plural, False):
            yield replace(entities, other=other), cost

    def _assembled(
        self,
        sort: str,
        given: Parts,
        choices: list[Costed[Parts]],
        determiner: Term,
        plural: bool,
        is_open: bool,
    ) -> Costed[Entities]:
        for taken, cost in combinations(choices):
            if things := described(sort, chain(given, *taken)):
                is_vague = not (is_open or things.top or set(things.conditions) - set(given))
                # Nobody ranks the things of one name, if the superlative can belong elsewhere.
                is_named = any(isinstance(x, Named) and x.column is None for x in things.conditions)
                cost += FALLBACK * (is_named and things.top is not None)
                for entities, more in self._determined(things, determiner, plural, is_vague):
                    yield entities, cost + more

    def _determined(self, things: Things, determiner: Term, plural: bool, is_vague: bool) -> Costed[Entities]:
        name, args = parts(determiner)
        if self.senses.sorts[things.sort].whole and is_vague:
            yield Entities(replace(things, article="the")), 0
        elif name == "this" or (name == "the" and is_vague and not plural):
            yield from self._recalled(things, plural)
            if name == "the" and things.sort not in self.senses.implied:
                yield Entities(replace(things, article="the")), 3 * FALLBACK
        elif name == "how_many":
            yield Entities(things, plural, name), 0
        elif things.top is not None:
            places = int(number_of(args[0])) if name == "first" else 1
            if name == "count" and args[0] == "=" and isinstance(count := number_of(args[1]), int):
                name, places = "first", count  # "5 users that have the most followers"
            places = max(places, things.top.places) if places > 0 else 0
            if name in ("the", "bare", "a", "all", "first") and min(places, things.top.rank) == 1:
                yield Entities(_ranked(things, plural, places), plural), 0
        elif things.is_name and name in ("the", "bare") and not plural:
            yield Entities(replace(things, article="the")), 0
        elif name == "the" or (name == "first" and all(isinstance(x, Defined) for x in things.conditions)):
            yield Entities(replace(things, article="all" if plural else "the"), plural), 0
        elif name == "all":
            yield Entities(replace(things, article="all"), True, "all"), 0
        elif name in ("a", "bare"):
            yield Entities(things, plural), 0
        elif name in ("no", "every", "each", "most", "fewest"):
            yield Entities(things, plural, name), 0
        elif name == "count":
            yield Entities(things, plural, (str(args[0]), number_of(args[1]))), 0
        elif name == "than":
            for standard, cost in self.entities(args[1]):
                yield Entities(things, plural, (str(args[0]), standard.definite)), cost

    def _recalled(self, things: Things, plural: bool) -> Costed[Entities]:
        """ "The carrier" is the last ship spoken of that is one."""
        wanted = {each.definition for each in things.conditions if isinstance(each, Defined)}
        rest = [each for each in things.conditions if not isinstance(each, Defined)]
        for referent in self._referents if things.top is None else ():
            old = referent.entities
            if (old.things.sort, old.plural) == (things.sort, plural) and wanted <= referent.definitions:
                yield replace(old, things=narrowed(old.things, rest)), referent.age

    def _modifier(self, modifier: Term, sort: str, names: bool) -> Costed[Parts]:
        """In "the city of Washington" and "the Ohio river" the name is the thing's own, if `names`."""
        match parts(modifier):
            case "kind", (name,):
                phrase = term("name", name, "bare")
            case "kinds", (phrase,):
                called, related = (
                    self.predicate(x, sort) for x in (term("is", phrase), term("to", "of", phrase))
                )
                return called or related
            case "to", ("of", phrase) if parts(phrase)[0] == "name":
                name = parts(phrase)[1][0]
            case _:
                return self.predicate(modifier, sort)
        found = self.predicate(term("to", "of", phrase), sort)
        if Bearer(sort) not in self.senses.names[str(name)[1:]]:
            return found
        own: Parts = (Named(str(name)[1:]),)
        takes_of = any(sense.sort == sort for sense in self.senses.relations.get("of", ()))
        if names and not takes_of:
            return [(own, 0), *((each, cost + FALLBACK) for each, cost in found)]
        return [(own, FALLBACK), *found]


def _likely(options: list[tuple[_T, int]], margin: int = 5 * FALLBACK) -> list[tuple[_T, int]]:
    """Without those that are so much dearer than the plainest that no use of them can make up for it."""
    least = min((cost for _, cost in options), default=0)
    return [(option, cost) for option, cost in options if cost <= least + margin]


def _remoteness(things: Things) -> int:
    """A noun that fits several sorts, as "who" does, is taken for the nearest."""
    return sum(len(each.link.steps) - 1 for each in things.conditions if isinstance(each, Related))


def _doubt(name: str) -> int:
    """A grade "A" or a state "ME" is meant only where the everyday word makes no sense."""
    return 5 * FALLBACK if name in LISTS["everyday"] else 0


def _ranked(things: Things, plural: bool, places: int) -> Things:
    """ "The highest points of the states" are the highest of each, as is "the highest in each state"."""
    assert things.top is not None
    top = replace(things.top, places=places)
    for condition in things.conditions:
        if isinstance(condition, Related) and isinstance(top.measure, str):
            others = condition.others
            is_each = condition.count in ("every", "each") or (
                plural and places == 1 and condition.count is None and others.article != "the"
            )
            if is_each:
                per = Related(condition.link, replace(others, article="all") if not others.top else others)
                rest = tuple(each for each in things.conditions if each != condition)
                return Things(things.sort, rest, replace(top, per=per), "all")
    return replace(things, top=top, article="the" if places == 1 else "all")
