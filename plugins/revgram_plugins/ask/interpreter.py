"""From the phrases and predicates of a logical form to the database's terms.

Each word is taken in each of its senses, and a sense is dropped where the sorts do not fit.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Final

from revgram.plugin import Term
from revgram_plugins.ask import relations
from revgram_plugins.ask.attributes import attributes, number_of, tests
from revgram_plugins.ask.denotations import (
    FALLBACK,
    Attribute,
    Best,
    Costed,
    Denotation,
    Entities,
    Part,
    Text,
    as_conditions,
    cheapest,
    combinations,
    described,
    related,
)
from revgram_plugins.ask.domain import stems
from revgram_plugins.ask.forms import conjuncts
from revgram_plugins.ask.queries import (
    Among,
    Compared,
    Condition,
    Defined,
    Link,
    Named,
    Related,
    Things,
    Top,
    either,
    narrowed,
    negated,
)
from revgram_plugins.ask.senses import GENERAL_ADJECTIVES, Bearer, Sense, Senses
from revgram_plugins.english.shapes import parts, term

_ANY_SORT: Final = ("one", "thing", "person")
_OTHER: Final = term("adjective", "other")

Parts = tuple[Part, ...]


class Interpreter:
    """Serves one question. `referents` are what the dialogue has spoken of, the latest first."""

    def __init__(self, senses: Senses, referents: Sequence[Entities] = ()) -> None:
        self.senses = senses
        self._referents = referents
        self._phrases: dict[Term, list[tuple[Denotation, int]]] = {}
        self._predicates: dict[tuple[Term, str], list[tuple[Parts, int]]] = {}

    def phrase(self, phrase: Term) -> list[tuple[Denotation, int]]:
        if phrase not in self._phrases:
            self._phrases[phrase] = cheapest(self._phrase(phrase))
        return self._phrases[phrase]

    def entities(self, phrase: Term) -> list[tuple[Entities, int]]:
        """Those senses of a phrase in which it simply picks out things."""
        return [(d, cost) for d, cost in self.phrase(phrase) if isinstance(d, Entities) and d.is_plain]

    def predicate(self, predicate: Term, sort: str) -> list[tuple[Parts, int]]:
        if (predicate, sort) not in self._predicates:
            self._predicates[predicate, sort] = cheapest(self._predicate(predicate, sort))
        return self._predicates[predicate, sort]

    def conditions(self, predicate: Term, sort: str) -> Costed[tuple[Condition, ...]]:
        for found, cost in self.predicate(predicate, sort):
            if (conditions := as_conditions(sort, found)) is not None:
                yield conditions, cost

    def _phrase(self, phrase: Term) -> Costed[Denotation]:
        match parts(phrase):
            case "name", (str(name), article):
                yield from self._name(name[1:], article == "the")
            case "pronoun", (pronoun,):
                for age, referent in enumerate(self._referents):
                    if referent.plural == (pronoun == "they"):
                        yield referent, age
            case "address", (first, second):
                inside = term("to", "in", term("name", second, "bare"))
                whole = term("such", term("name", first, "bare"), inside)
                yield from ((entities, cost + FALLBACK) for entities, cost in self.entities(whole))
            case "such", (inner, predicate):
                for entities, cost in self.entities(inner):
                    for conditions, more in self.conditions(predicate, entities.things.sort):
                        yield replace(entities, things=narrowed(entities.things, conditions)), cost + more
            case "and" | "or", members:
                for taken, cost in combinations([self.entities(member) for member in members]):
                    if len({each.things.sort for each in taken}) == 1:
                        sort = taken[0].things.sort
                        conditions = either(_being(sort, each.things) for each in taken)
                        yield Entities(Things(sort, conditions, article="all"), plural=True), cost
            case "np", (determiner, str(noun), number, *modifiers):
                for sense in self.senses.nouns.get(noun, ()):
                    if sense.column:
                        yield from attributes(self, sense, determiner, noun, number == "pl", modifiers)
                    else:
                        yield from self._description(sense, determiner, number == "pl", modifiers)
                if noun in _ANY_SORT:
                    yield from self._nounless(noun, determiner, number == "pl", modifiers)

    def _name(self, name: str, has_article: bool) -> Costed[Denotation]:
        bearers = self.senses.names[name]
        for sort, column in bearers:
            section = self.senses.sorts[sort]
            if column:
                yield Text(sort, column, name), 0
            else:
                is_shadowed = section.is_a is not None and Bearer(section.is_a) in bearers
                cost = is_shadowed + (section.article != has_article and not section.whole)
                yield Entities(Things(sort, (Named(name),), article="the")), cost * FALLBACK

    def _nounless(self, noun: str, determiner: Term, plural: bool, modifiers: list[Term]) -> Costed[Entities]:
        """ "The largest" is one of those last listed, and "the largest in Ohio" is of their sort."""
        is_placed = any(parts(each)[0] == "to" for each in modifiers)
        for age, referent in enumerate(self._referents if noun == "one" else ()):
            sort = referent.things.sort
            if is_placed or referent.plural:
                given = () if is_placed else _being(sort, replace(referent.things, article="a"))
                for entities, cost in self._description(Sense(sort), determiner, plural, modifiers, given):
                    yield entities, cost + age
        for sort in self.senses.sorts:
            for entities, cost in self._description(Sense(sort), determiner, plural, modifiers):
                yield entities, cost + FALLBACK

    def _description(
        self, sense: Sense, determiner: Term, plural: bool, modifiers: list[Term], given: Parts = ()
    ) -> Costed[Entities]:
        sort, slot, other = sense.sort, sense.link, _OTHER in modifiers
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
        choices = [self._modifier(each, sort, names) for each in _with_measure(modifiers) if each != owner]
        if slot and owner:
            choices.append(self._linked([slot], parts(owner)[1][1]))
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
                for entities, more in self._determined(things, determiner, plural, is_vague):
                    yield entities, cost + more

    def _determined(self, things: Things, determiner: Term, plural: bool, is_vague: bool) -> Costed[Entities]:
        name, args = parts(determiner)
        if self.senses.sorts[things.sort].whole and is_vague:
            yield Entities(replace(things, article="the")), 0
        elif name == "this" or (name == "the" and is_vague and not plural):
            for age, referent in enumerate(self._referents):
                if referent.things.sort == things.sort and referent.plural == plural and things.top is None:
                    fresh = [] if is_vague and not things.conditions else things.conditions
                    yield replace(referent, things=narrowed(referent.things, fresh)), age
        elif things.top is not None:
            if name in ("the", "bare", "a", "all", "first"):
                yield Entities(_ranked(things, plural, int(number_of(args[0])) if args else 1), plural), 0
        elif things.is_name and name in ("the", "bare") and not plural:
            yield Entities(replace(things, article="the")), 0
        elif name in ("the", "first"):
            yield Entities(replace(things, article="all" if plural else "the"), plural), 0
        elif name == "all":
            yield Entities(replace(things, article="all"), True, "every"), 0
        elif name in ("a", "bare"):
            yield Entities(things, plural), 0
        elif name in ("no", "every", "most", "fewest"):
            yield Entities(things, plural, name), 0
        elif name == "count":
            yield Entities(things, plural, (str(args[0]), number_of(args[1]))), 0
        elif name == "than":
            for standard, cost in self.entities(args[1]):
                yield Entities(things, plural, (str(args[0]), standard.definite)), cost

    def _modifier(self, modifier: Term, sort: str, names: bool) -> Costed[Parts]:
        """In "the city of Washington" and "the Ohio river" the name is the thing's own, if `names`."""
        match parts(modifier):
            case "kind", (name,):
                phrase = term("name", name, "bare")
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

    def _predicate(self, predicate: Term, sort: str) -> Costed[Parts]:
        match parts(predicate):
            case "all", members:
                for taken, cost in combinations([self.predicate(x, sort) for x in _with_measure(members)]):
                    yield tuple(chain(*taken)), cost
            case "any", members:
                for alternatives, cost in combinations([self.conditions(each, sort) for each in members]):
                    yield either(alternatives), cost
            case "not", (inner,):
                yield from ((negated(found), cost) for found, cost in self.conditions(inner, sort) if found)
            case "stacked", (inner,):
                yield from ((found, cost + FALLBACK) for found, cost in self.predicate(inner, sort))
            case "to" | "from" as direction, (word, phrase) if parts(phrase)[0] in ("and", "or"):
                name, members = parts(phrase)
                each = [term(direction, word, member) for member in members]
                if name == "and":
                    yield from self.predicate(term("all", *each), sort)
                if name == "or" or relations.is_belonging(str(word)):
                    yield from self.predicate(term("any", *each), sort)
            case "to", ("among", phrase):
                for entities, cost in self.entities(phrase):
                    if entities.things.sort == sort:
                        things = entities.things
                        yield _being(sort, things if things.top else replace(things, article="a")), cost
            case "to" | "from" as direction, (str(word), phrase):
                for denotation, cost in self.phrase(phrase):
                    for found, more in self._relation(word, direction == "to", sort, denotation):
                        yield found, cost + more
            case "is", (phrase,):
                yield from self._identity(phrase, sort)
            case "adjective", (str(adjective),):
                for sense in self.senses.adjectives.get(adjective, ()):
                    if sense.sort == sort and sense.definition:
                        yield (Defined(sense.definition),), 0
            case "top", (str(adjective), degree, *measure):
                for column, more in self._scales(adjective, sort, measure):
                    yield (Top(column, more == (degree == "most")),), 0
            case "than", (str(adjective), degree, phrase):
                for column, more in self._scales(adjective, sort):
                    operator = ">" if more == (degree != "less") else "<"
                    bound = term("bound", operator + "=" * (degree == "as"), phrase)
                    for passed, cost in tests(self, Sense(sort, column), bound):
                        yield tuple(Compared(column, *test) for test in passed), cost
            case "extent", (str(adjective), phrase):
                for column, _ in self._scales(adjective, sort):
                    for passed, cost in tests(self, Sense(sort, column), phrase):
                        yield tuple(Compared(column, *test) for test in passed), cost

    def _scales(self, adjective: str, sort: str, measure: Sequence[Term] = ()) -> list[tuple[str, bool]]:
        """The columns that an adjective compares, each with whether more of it is more of the adjective."""
        own = [
            (s.column, s.more)
            for s in self.senses.adjectives.get(adjective, ())
            if s.sort == sort and s.column
        ]
        if not measure:
            return own
        columns = [
            s.column for s in self.senses.nouns.get(str(measure[0]), ()) if s.sort == sort and s.column
        ]
        more = GENERAL_ADJECTIVES.get(adjective)
        return [x for x in own if x[0] in columns] or [
            (column, more) for column in columns if more is not None
        ]

    def _identity(self, phrase: Term, sort: str) -> Costed[Parts]:
        name, args = parts(phrase)
        if name == "name" and Bearer(sort) in self.senses.names[str(args[0])[1:]]:
            yield (Named(str(args[0])[1:]),), 0
        elif name in ("or", "and"):
            yield from self.predicate(
                term("any" if name == "or" else "all", *[term("is", x) for x in args]), sort
            )
        else:
            for found, cost in self.phrase(phrase):
                if isinstance(found, Text) and found.sort == sort:
                    yield (Named(found.name, found.column),), cost
                elif (
                    isinstance(found, Entities)
                    and found.is_plain
                    and self.senses.are_akin(sort, found.things.sort)
                ):
                    yield _being(sort, found.things), cost

    def _linked(self, links: Sequence[Link], phrase: Term) -> Costed[Parts]:
        for found, cost in self.phrase(phrase):
            for link in links:
                if (
                    isinstance(found, Entities)
                    and not found.slot
                    and self.senses.ends(link)[1] == found.things.sort
                ):
                    yield related(link, found), cost

    def _relation(self, word: str, forward: bool, sort: str, found: Denotation) -> Costed[Parts]:
        having = forward and relations.is_having(word)
        if isinstance(found, Text):
            prepositions = stems(self.senses.sorts[found.sort].columns[found.column].prepositions)
            is_declared = word in prepositions or relations.without_empty_verb(word) in prepositions
            if forward and found.sort == sort and (having or word == "of" or is_declared):
                yield (Named(found.name, found.column),), 0
        elif isinstance(found, Attribute):
            yield from self._having(sort, found) if having else ()
        elif found.slot:
            if having and self.senses.ends(found.slot)[1] == sort:
                yield related(found.slot.inverse, found), 0
        elif self.senses.sorts[found.things.sort].whole:
            if forward and relations.is_belonging(word) and found.quantifier is None:
                yield (), 0
        else:
            yield from ((each, 0) for each in self._joined(word, forward, sort, found))

    def _joined(self, word: str, forward: bool, sort: str, entities: Entities) -> Iterator[Parts]:
        things = entities.things
        standard = entities.quantifier[1] if isinstance(entities.quantifier, tuple) else None
        if (entities.other and things.sort != sort) or (
            isinstance(standard, Things) and standard.sort != sort
        ):
            return
        ends = (sort, things.sort) if forward else (things.sort, sort)
        for link in relations.links(self.senses, word, *ends):
            if forward and relations.is_having(word) and things.top and not things.conditions:
                yield (Best(link, things),)
            else:
                yield related(link if forward else link.inverse, entities)

    def _having(self, sort: str, attribute: Attribute) -> Costed[Parts]:
        own: list[Part] = [Compared(attribute.column, *test) for test in attribute.tests]
        own += [Named(attribute.text, attribute.column)] if attribute.text else []
        own += [] if attribute.most is None else [Top(attribute.column, attribute.most)]
        if attribute.owner or attribute.aggregate or not own:
            return
        for stray, cost in self.predicate(term("all", *attribute.stray), sort):
            if attribute.sort == sort:
                yield (*own, *stray), cost
            for link in self.senses.lenders(attribute.sort, attribute.column, sort):
                if things := described(attribute.sort, own):
                    is_best = things.top and not things.conditions
                    yield ((Best if is_best else Related)(link.inverse, things), *stray), cost


def _being(sort: str, things: Things) -> tuple[Condition, ...]:
    """The conditions for being one of these things."""
    is_plain = things.sort == sort and things.top is None and (things.article == "a" or things.is_name)
    return things.conditions if is_plain else (Among(things),)


def _with_measure(predicates: Sequence[Term]) -> list[Term]:
    """ "Largest" and "by area" become one predicate."""
    flat = [each for predicate in predicates for each in conjuncts(predicate)]
    measures = [each for each in flat if parts(each)[0] == "by"]
    tops = [each for each in flat if parts(each)[0] == "top"]
    if len(measures) != 1 or len(tops) != 1:
        return flat
    return [
        *(x for x in flat if x not in measures + tops),
        term("top", *parts(tops[0])[1], *parts(measures[0])[1]),
    ]


def _ranked(things: Things, plural: bool, places: int) -> Things:
    """ "The highest points of the states" are the highest of each; so is "the highest point in each state"."""
    assert things.top is not None
    top = replace(things.top, places=places)
    for condition in things.conditions:
        if isinstance(condition, Related) and isinstance(top.measure, str):
            others = condition.others
            is_each = condition.count == "every" or (
                plural and places == 1 and condition.count is None and others.article != "the"
            )
            if is_each:
                per = Related(condition.link, replace(others, article="all") if not others.top else others)
                rest = tuple(each for each in things.conditions if each != condition)
                return Things(things.sort, rest, replace(top, per=per), "all")
    return replace(things, top=top, article="the" if places == 1 else "all")
