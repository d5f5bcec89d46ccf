"""What a predicate of a logical form says of a thing of one sort."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING, TypeAlias

from revgram.plugin import Term
from revgram_plugins.ask.domain import relations
from revgram_plugins.ask.domain.senses import Bearer, Senses
from revgram_plugins.ask.interpreting import measures
from revgram_plugins.ask.interpreting.amounts import whole_number
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Best,
    Costed,
    Denotation,
    Entities,
    Part,
    Text,
    being,
    combinations,
    related,
)
from revgram_plugins.ask.parsing.rewriting import conjuncts
from revgram_plugins.ask.queries import (
    Condition,
    Defined,
    Link,
    Named,
    Numbered,
    Related,
    Things,
    either,
    negated,
)
from revgram_plugins.meanings import parts, term

if TYPE_CHECKING:
    from revgram_plugins.ask.interpreting.interpreter import Interpreter

Parts: TypeAlias = tuple[Part, ...]


def meanings(interpreter: Interpreter, predicate: Term, sort: str) -> Costed[Parts]:
    senses = interpreter.senses
    yield from measures.meanings(interpreter, predicate, sort)
    match parts(predicate):
        case "all", members:
            for taken, cost in combinations([interpreter.predicate(x, sort) for x in with_measure(members)]):
                yield tuple(chain(*taken)), cost
        case "any", members:
            for alternatives, cost in combinations([interpreter.conditions(each, sort) for each in members]):
                yield either(alternatives), cost + (FALLBACK if _is_idle(alternatives) else 0)
        case "not", (inner,):
            yield from ((negated(x), cost) for x, cost in interpreter.conditions(inner, sort) if x)
        case "stacked", (inner,):
            yield from ((found, cost + FALLBACK) for found, cost in interpreter.predicate(inner, sort))
        case "to" | "from" as direction, (word, phrase) if parts(phrase)[0] in ("and", "or"):
            name, members = parts(phrase)
            each = [term(direction, word, member) for member in members]
            is_union = name == "or" or relations.is_belonging(str(word))
            for found, cost in interpreter.predicate(term("all", *each), sort) if name == "and" else ():
                if _are_exclusive(senses, found):
                    is_union = True
                else:
                    yield found, cost
            yield from interpreter.predicate(term("any", *each), sort) if is_union else ()
        case "to" | "from" as direction, (word, phrase) if parts(phrase)[0] == "nor":
            each = [term("not", term(direction, word, member)) for member in parts(phrase)[1]]
            yield from interpreter.predicate(term("all", *each), sort)
        case "to", ("among", phrase):
            for entities, cost in interpreter.entities(phrase):
                if (things := entities.things).sort == sort:
                    yield being(sort, things if things.top else replace(things, article="a")), cost
        case "to" | "from" as direction, (str(word), phrase):
            for denotation, cost in interpreter.phrase(phrase):
                for found, more in _relation(interpreter, word, direction == "to", sort, denotation):
                    yield found, cost + more
        case "by", (str(noun),):
            for sense in senses.nouns.get(noun, ()):
                if not (sense.column or sense.link):
                    others = Things(sense.sort, (Defined(sense.definition),) if sense.definition else ())
                    for link in relations.links(senses, "of", sort, sense.sort):
                        yield (Related(link, others, "each"),), 0
        case "same", (phrase,):
            yield from interpreter.predicate(term("to", "of", phrase), sort)
        case "is", (phrase,):
            yield from _identity(interpreter, phrase, sort)
        case "adjective", (str(adjective),):
            for sense in senses.adjectives.get(adjective, ()):
                if sense.sort == sort and sense.definition:
                    yield (Defined(sense.definition),), 0


def with_measure(predicates: Sequence[Term]) -> list[Term]:
    """ "Largest" and "by area" become one predicate."""
    flat = [each for predicate in predicates for each in conjuncts(predicate)]
    nouns = [each for each in flat if parts(each)[0] == "by"]
    tops = [each for each in flat if parts(each)[0] == "top"]
    if len(nouns) != 1 or len(tops) != 1:
        return flat
    rest = [each for each in flat if each not in nouns + tops]
    return [*rest, term("top", *parts(tops[0])[1], *parts(nouns[0])[1])]


def linked(interpreter: Interpreter, link: Link, phrase: Term) -> Costed[Parts]:
    """For a noun that names a link: "neighbours of Ohio"."""
    senses = interpreter.senses
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Entities) and not found.slot and senses.ends(link)[1] == found.things.sort:
            yield from ((each, cost) for each in _quantified(senses, "of", link, found))


def _is_idle(alternatives: Sequence[Sequence[Condition]]) -> bool:
    """Nobody asks for "has a city, or has a city called Salem": the second adds nothing."""
    links = [each[0] for each in alternatives if len(each) == 1 and isinstance(each[0], Related)]
    return any(
        (a.link, a.count, a.others.top) == (b.link, None, None)
        and {*a.others.conditions} < {*b.others.conditions}
        for a in links
        for b in links
    )


def _are_exclusive(senses: Senses, found: Parts) -> bool:
    """Nobody is in two departments, so "the clerks in Sales and Support" are those in either."""
    match found:
        case Named(_, column), Named(_, other), *_:
            return column == other
        case Related(link, first, None), Related(other, second, None), *_:
            return link == other and first.is_name and second.is_name and senses.is_single(link)
    return False


def _identity(interpreter: Interpreter, phrase: Term, sort: str) -> Costed[Parts]:
    senses, (name, args) = interpreter.senses, parts(phrase)
    if name == "name" and Bearer(sort) in senses.names[str(args[0])[1:]]:
        yield (Named(str(args[0])[1:]),), 0
    elif name == "amount":
        if sort in senses.numbered and (number := whole_number(phrase)) is not None:
            yield (Numbered(number),), 0
    elif name in ("or", "and"):
        for found, cost in interpreter.predicate(term("all", *[term("is", x) for x in args]), sort):
            if name == "and" and not _are_exclusive(senses, found):
                yield found, cost
                return
        yield from interpreter.predicate(term("any", *[term("is", x) for x in args]), sort)
    else:
        for other, cost in interpreter.phrase(phrase):
            if isinstance(other, Text) and other.sort == sort:
                yield (Named(other.name, other.column),), cost
            elif isinstance(other, Entities) and other.is_plain and senses.are_akin(sort, other.things.sort):
                things = other.things
                if args[0] == "a" and things.top and things.sort == sort:  # "is a sponsor of the most teams"
                    yield (*things.conditions, things.top), cost
                else:
                    yield being(sort, things), cost + (things.sort != sort)


def _relation(
    interpreter: Interpreter, word: str, forward: bool, sort: str, found: Denotation
) -> Costed[Parts]:
    senses, having = interpreter.senses, forward and relations.is_having(word)
    if isinstance(found, Text):
        is_own = having or word == "of" or relations.leads_to(senses, word, found.sort, found.column)
        if forward and is_own and found.sort == sort:
            yield (Named(found.name, found.column),), 0
        elif forward and relations.leads_to(senses, word, found.sort, found.column):
            inner = Things(found.sort, (Named(found.name, found.column),))
            yield from _within(senses, word, sort, inner)
    elif isinstance(found, Attribute):
        is_placed = found.text and (word in ("of", "in") or relations.leads_to(senses, word, *found.place))
        if having or (forward and is_placed):
            yield from measures.having(senses, sort, found)
    elif found.slot:
        if having and senses.ends(found.slot)[1] == sort:
            things = replace(found.things, article="the") if found.things.is_name else found.things
            yield related(found.slot.inverse, replace(found, things=things)), 0
    elif senses.sorts[found.things.sort].whole:
        if forward and relations.is_belonging(word) and found.quantifier is None:
            yield (), 0
    else:
        yield from ((each, 0) for each in _joined(senses, word, forward, sort, found))
        if (
            forward
            and found.quantifier is None
            and not relations.links(senses, word, sort, found.things.sort)
        ):
            for middle in senses.sorts:
                for link in relations.declared(senses, "in", middle, found.things.sort):
                    yield from _within(senses, word, sort, Things(middle, (Related(link, found.things),)))


def _within(senses: Senses, word: str, sort: str, places: Things) -> Costed[Parts]:
    """What is in something in London is in London."""
    if word.rpartition(" ")[2] == "in" and places.sort != sort:
        for link in relations.links(senses, word, sort, places.sort):
            yield (Related(link, places),), FALLBACK


def _joined(senses: Senses, word: str, forward: bool, sort: str, entities: Entities) -> Iterator[Parts]:
    things = entities.things
    standard = entities.quantifier[1] if isinstance(entities.quantifier, tuple) else None
    if (entities.other and things.sort != sort) or (isinstance(standard, Things) and standard.sort != sort):
        return
    ends = (sort, things.sort) if forward else (things.sort, sort)
    for link in relations.links(senses, word, *ends):
        if forward and relations.is_having(word) and things.top and not things.conditions:
            yield (Best(link, things),)
        else:
            yield from _quantified(senses, word, link if forward else link.inverse, entities)


def _quantified(senses: Senses, word: str, link: Link, entities: Entities) -> Iterator[Parts]:
    """ "The capitals of all the states" are not each the capital of them all."""
    is_single = entities.quantifier in ("all", "every") and senses.is_single(link)
    if entities.quantifier == "all" and (is_single or relations.is_belonging(word)):
        yield related(link, replace(entities, quantifier=None))
    if not is_single:
        yield related(link, entities)
    elif entities.quantifier == "every":
        yield related(link, replace(entities, quantifier="each"))
