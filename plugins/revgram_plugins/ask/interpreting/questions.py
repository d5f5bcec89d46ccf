"""The queries that a logical form can stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Final

from revgram.plugin import Term, subterms
from revgram_plugins.ask.domain import relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.senses import GENERAL_ADJECTIVES, Senses
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Attribute, Costed, Entities, best
from revgram_plugins.ask.interpreting.interpreter import Interpreter
from revgram_plugins.ask.interpreting.tables import tables
from revgram_plugins.ask.parsing.rewriting import TRUE, determiner_of, modified
from revgram_plugins.ask.queries import (
    Among,
    Anchored,
    Compared,
    Count,
    Each,
    Named,
    Query,
    Related,
    Separately,
    Summary,
    Things,
    Values,
    Whether,
    Which,
    narrowed,
    ordered,
    walk,
)
from revgram_plugins.meanings import parts, term

_THEIR: Final = term("to", "of", term("pronoun", "they"))


def queries(interpreter: Interpreter, form: Term) -> Costed[Query]:
    for query, cost in chain(_queries(interpreter, form), tables(interpreter, form)):
        query = _distributed(query) if parts(form)[0] != "which" else query
        # A table groups by the values that occur among the things, and gives no row to the others.
        cost += 2 * (isinstance(query, Each) and query.things.sort in interpreter.senses.implied)
        if not any(_is_unfinished(part) for part, _ in walk(query)):
            yield query, cost


def _is_unfinished(part: object) -> bool:
    return isinstance(part, Anchored | Separately) or (isinstance(part, Related) and part.count == "each")


def _queries(interpreter: Interpreter, form: Term) -> Costed[Query]:
    match parts(form):
        case "what", (phrase,):
            yield from _what(interpreter, phrase)
        case "which", (phrase, predicate):
            yield from _which(interpreter, phrase, predicate)
        case "count", (phrase,):
            yield from _what(interpreter, term("np", "how_many", *parts(phrase)[1][1:]))
        case "topic", (phrase, question) if determiner_of(phrase) not in ("each", "every"):
            name, args = parts(question)  # "For Ohio, what is the longest river?"
            if name in ("what", "which", "count"):
                yield from _queries(
                    interpreter, term(name, modified(args[0], term("to", "for", phrase)), *args[1:])
                )
        case "how", (str(adjective), phrase):
            yield from _how(interpreter, adjective, phrase)
        case "where", (str(word), phrase):
            yield from _where(interpreter, word.rpartition(" ")[0], phrase)
        case "when", (str(word), phrase):
            yield from _by_verb(interpreter, word, phrase, ("date", "year"))
        case "how_much", (str(verb), phrase):
            yield from _by_verb(interpreter, verb, phrase, ("number",))
        case "whether", (phrase, predicate):
            yield from _whether(interpreter, phrase, predicate)


def _distributed(query: Query) -> Query:
    """A count or a summary "in each port" has an answer for each; a list is the list for them all."""
    things = query.things if isinstance(query, Count) else query.owner if isinstance(query, Values) else query
    if not isinstance(things, Things) or things.top:
        return query
    each = next((x for x in things.conditions if isinstance(x, Related) and x.count == "each"), None)
    if each is None or (each.others.top and each.others.top.places > 1):
        return query
    groups = each.others if each.others.top else replace(each.others, article="all")
    rest = Things(things.sort, tuple(x for x in things.conditions if x != each))
    listed = replace(narrowed(rest, [Related(each.link, groups)]), article="all")
    match query:
        case Count():
            return Each(groups, Related(each.link.inverse, rest))
        case Values(column, _, None):
            return Values(column, listed)
        case Values(column, _, "sum" | "avg" | "max" | "min" as aggregate):
            return Each(groups, Summary(Related(each.link.inverse, rest), column, aggregate))
    return listed if query is things else query


def _by_verb(interpreter: Interpreter, word: str, phrase: Term, types: Sequence[str]) -> Costed[Query]:
    """ "How much does Ann earn?", "When was she hired?" """
    for entities, cost in interpreter.entities(phrase):
        sort = entities.things.sort
        for column in relations.columns(interpreter.senses, word, sort):
            if interpreter.senses.types[sort, column] in types:
                yield Values(column, entities.definite), cost


def _listed(things: Things) -> Things:
    match things:
        case Things(sort, (Among(others),), None) if others.sort == sort:
            return _listed(others)
    return replace(things, article="all") if things.article == "a" else things


def _what(interpreter: Interpreter, phrase: Term) -> Costed[Query]:
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Attribute):
            yield from ((query, cost + more) for query, more in _values(interpreter.senses, found, phrase))
        elif not isinstance(found, Entities) or found.slot or found.other:
            continue
        elif found.quantifier == "how_many":
            things = found.things
            yield (
                Count(Things(things.sort, (Among(things),)) if things.top else replace(things, article="a")),
                cost,
            )
        elif found.is_plain and not (
            found.things.sort in interpreter.senses.implied and found.things.is_whole_sort
        ):
            yield _listed(found.things), cost


def _values(senses: Senses, found: Attribute, phrase: Term) -> Costed[Query]:
    """What it is to ask for a column."""
    everything, cost = Things(found.sort, article="all"), 0
    number = parts(phrase)[1][2] if parts(phrase)[0] == "np" else "pl"
    is_listed = found.most is None and found.aggregate is None
    if found.distinct and is_listed:
        return  # that is a table
    if found.tests and (found.owner is None or is_listed):  # "the names that start with A"
        if any(isinstance(x, Named) or (isinstance(x, Compared) and x.operator == "=") for x in found.tests):
            return
        found, cost = (
            replace(found, owner=narrowed(found.owner or everything, found.tests), tests=()),
            FALLBACK,
        )
    if (
        found.is_tally
        and is_listed
        and not found.is_each
        and (found.owner is None or found.owner.article == "all")
    ):
        found, cost = replace(found, aggregate="sum"), cost + FALLBACK * (found.owner is None)
    elif (
        found.owner is None
        and is_listed
        and (number == "pl" or determiner_of(phrase) in ("all", "each", "every"))
    ):
        found = replace(found, owner=everything)
    if (values := found.values) is None:
        return
    if is_listed and values.aggregate is None and values.column == senses.labels[found.sort]:
        yield _listed(values.owner), cost
        return
    may_sum = (
        found.is_total and (values.owner.article, values.aggregate) == ("all", None) and not found.is_each
    )
    if not (may_sum and any(isinstance(x, Related) and x.count == "each" for x in values.owner.conditions)):
        yield values, cost
    if may_sum:
        yield replace(values, aggregate="sum"), cost


def _which(interpreter: Interpreter, phrase: Term, predicate: Term) -> Costed[Query]:
    for name, args in map(parts, subterms(predicate)):
        # "Earn more than their manager" is about each of them, and not about what was said before.
        if name in ("bound", "than") and any(each == _THEIR for each in subterms(args[-1])):
            return
    candidates = best(interpreter.entities(phrase))
    for query, cost in _what(interpreter, modified(phrase, predicate)):
        if isinstance(query, Things) and query.top is None and query.article == "all":
            for each in (entities.things for entities in candidates):
                if (
                    each.sort == query.sort
                    and each.top is None
                    and set(each.conditions) < set(query.conditions)
                ):
                    query = Which(each, ordered(set(query.conditions) - set(each.conditions)))
                    break
        yield query, cost + (predicate == TRUE)  # with no verb, "rivers run through" would be passive
    match parts(phrase)[1][1:2], parts(predicate):
        case ("thing" | "person",), ("from", (str(word), other)):
            yield from _by_verb(interpreter, word, other, ("number", "text"))
    if parts(predicate)[0] == "is":  # "What class is the Lafayette?", "What kind of ship is it?"
        args = parts(phrase)[1]
        is_kind_of = (
            len(args) == 4 and parts(args[3])[1][:1] == ("of",) and len(parts(parts(args[3])[1][1])[1]) == 3
        )
        phrase = term("np", *args[:3]) if is_kind_of else phrase
        owned = modified(phrase, term("to", "of", parts(predicate)[1][0]))
        yield from ((query, cost + FALLBACK) for query, cost in _what(interpreter, owned))


def _how(interpreter: Interpreter, adjective: str, phrase: Term) -> Costed[Query]:
    for entities, cost in interpreter.entities(phrase):
        for sense in interpreter.senses.adjectives.get(adjective, ()):
            if sense.column and sense.sort == entities.things.sort:
                yield Values(sense.column, entities.definite), cost
    if adjective == "much":
        yield from _by_verb(interpreter, "cost", phrase, ("number",))
    if adjective in GENERAL_ADJECTIVES:
        yield from ((query, cost) for query, cost in _what(interpreter, phrase) if isinstance(query, Values))


def _where(interpreter: Interpreter, verb: str, phrase: Term) -> Costed[Query]:
    """A place that is described is located by its name; anything else by what it is in."""
    senses = interpreter.senses
    words = [relations.without_empty_verb(f"{verb} {each}".strip()) for each in ("in", "at")]
    for entities, cost in interpreter.entities(phrase):
        things, sort = entities.definite, senses.sorts[entities.things.sort]
        if sort.place and not any(isinstance(condition, Named) for condition in things.conditions):
            yield things, cost
            continue
        links = [
            link
            for other in senses.sorts
            for word in words
            for link in relations.declared(senses, word, things.sort, other)
            if other not in senses.implied
        ]
        links = [link for link in links if senses.sorts[senses.ends(link)[1]].place] or links
        found: list[Query] = [Which(Things(senses.ends(x)[1]), (Related(x.inverse, things),)) for x in links]
        for name, column in sort.columns.items():
            found += [Values(name, things)] if {*words} & {*stems(column.prepositions + column.verbs)} else []
        yield from ((query, cost) for query in found)
        wholes = [name for name, other in senses.sorts.items() if other.whole and other is not sort]
        yield from (
            (Things(name, article="the"), cost + FALLBACK // 2)
            for name in wholes
            if not found and "in" in words
        )


def _whether(interpreter: Interpreter, phrase: Term, predicate: Term) -> Costed[Query]:
    for entities, cost in interpreter.entities(phrase):
        things = entities.definite if entities.quantifier else entities.things
        for conditions, more in interpreter.conditions(predicate, things.sort):
            if things.article == "a":
                yield Whether(narrowed(things, conditions), ()), cost + more
            elif conditions:
                yield Whether(things, conditions), cost + more
    for found, cost in interpreter.phrase(modified(phrase, predicate)):
        if not isinstance(found, Attribute) or found.most is not None or found.aggregate:
            continue
        if found.owner and found.tests:
            yield Whether(found.owner, ordered(found.tests)), cost
