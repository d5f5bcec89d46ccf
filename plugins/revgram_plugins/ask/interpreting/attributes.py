"""Noun phrases whose noun is a column."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Final

from revgram.plugin import Term
from revgram_plugins.ask.domain import relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.senses import Bearer, Sense, Senses
from revgram_plugins.ask.interpreting.amounts import TIMING, direction, number_of, tests, than, timed
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Attribute, Costed, cheapest, described
from revgram_plugins.ask.queries import Related, Things, narrowed
from revgram_plugins.meanings import parts, term

if TYPE_CHECKING:
    from revgram_plugins.ask.interpreting.interpreter import Interpreter

_AGGREGATES: Final = {"total": "sum", "average": "avg"}
_EXTREMES: Final = {"maximum": True, "minimum": False}


def attributes(
    interpreter: Interpreter,
    sense: Sense,
    determiner: Term,
    noun: str,
    plural: bool,
    modifiers: Sequence[Term],
) -> Costed[Attribute]:
    assert sense.column is not None
    start = Attribute(sense.sort, sense.column)
    counts = noun in stems(interpreter.senses.sorts[sense.sort].columns[sense.column].counts)
    found: list[tuple[Attribute, int]] = []
    match parts(determiner):
        case "a" | "bare" | "no" as name, () if not modifiers:
            found = [(replace(start, is_had=name != "no"), 0)]
        case "the" | "a" | "bare" | "all", ():
            found = [(start, 0)]
        case "most" | "fewest" as name, ():
            found = [(replace(start, most=name == "most"), 0)]
        case "count", (str(operator), count) if counts:
            found = [(replace(start, tests=((operator, number_of(count)),)), 0)]
        case "than", (operator, phrase):
            bound = term("bound", operator, phrase)
            found = [(replace(start, tests=x), cost) for x, cost in tests(interpreter, sense, bound)]
    for modifier in modifiers:
        found = cheapest(
            (changed, cost + more)
            for attribute, cost in found
            for changed, more in _modified(interpreter, attribute, modifier)
        )
    type = interpreter.senses.types[start.place]
    is_lent = interpreter.senses.is_lent(*start.place)
    for attribute, cost in found:
        is_ranked, owner = attribute.most is not None, attribute.owner
        if (attribute.aggregate and type != "number") or (is_ranked and type == "text"):
            continue
        if owner is None and interpreter.senses.sorts[sense.sort].whole:
            continue
        if attribute.is_indirect:
            if not (is_ranked or attribute.aggregate or plural):
                continue
            cost += 0 if is_ranked and not is_lent else FALLBACK
        if counts and owner and owner.article == "all" and not is_ranked:
            yield replace(attribute, aggregate=attribute.aggregate or "sum"), cost
        elif not (plural and not counts and is_ranked and owner):
            yield attribute, cost


def _modified(interpreter: Interpreter, attribute: Attribute, modifier: Term) -> Costed[Attribute]:
    senses, sense = interpreter.senses, Sense(*attribute.place)
    match parts(modifier):
        case "top", (adjective, degree):
            more = direction(senses, *attribute.place, adjective)
            if more is not None and attribute.most is None:
                rank = 1 if isinstance(degree, str) else int(number_of(degree))
                yield replace(attribute, most=more == (degree != "least"), rank=rank), 0
        case "adjective", (str(adjective),):
            if adjective in _EXTREMES and attribute.most is None:
                yield replace(attribute, most=_EXTREMES[adjective]), 0
            if adjective in _AGGREGATES and attribute.aggregate in (None, _AGGREGATES[adjective]):
                yield replace(attribute, aggregate=_AGGREGATES[adjective]), 0
        case "than", (adjective, degree, phrase):
            if (more := direction(senses, *attribute.place, adjective)) is not None:
                yield from _equal(interpreter, attribute, than(more, degree, phrase))
        case "kind", (name,):
            yield from _modified(interpreter, attribute, term("to", "of", term("name", name, "bare")))
        case "is", (phrase,):
            yield from _equal(interpreter, attribute, phrase)
        case "same", (phrase,):
            yield from _equal(interpreter, attribute, term("bound", "=", phrase))
        case "by", _:
            yield from _narrowed(interpreter, attribute, modifier)
        case "to", ("in", phrase) if _is_unit(senses, attribute, phrase):
            yield attribute, 0
        case "to", (str(word), phrase) if word in TIMING and senses.is_time(*attribute.place):
            for passed, cost in timed(interpreter, sense, word, phrase):
                yield replace(attribute, tests=attribute.tests + passed), cost
        case "to", (str(word), phrase) if relations.is_belonging(word):
            yield from _owned(interpreter, attribute, phrase)
            # The highest population in the states may be a city's; the highest of the states is a state's.
            for found, cost in _narrowed(interpreter, attribute, modifier) if attribute.owner is None else ():
                yield found, cost + (word == "of")
            if word == "of" and parts(phrase)[0] != "np":
                yield from _equal(interpreter, attribute, phrase)
        case "from", (str(word), phrase) if relations.leads_to(senses, word, *attribute.place):
            yield from _owned(interpreter, attribute, phrase)


def _is_unit(senses: Senses, attribute: Attribute, phrase: Term) -> bool:
    """Nothing is converted, so "in feet" is understood only of a column that is in feet."""
    units = stems(senses.sorts[attribute.sort].columns[attribute.column].units)
    return any(phrase == term("np", "bare", unit, "pl") for unit in units)


def _equal(interpreter: Interpreter, attribute: Attribute, phrase: Term) -> Costed[Attribute]:
    for passed, cost in tests(interpreter, Sense(*attribute.place), phrase):
        yield replace(attribute, tests=attribute.tests + passed), cost
    name, args = parts(phrase)
    bearers = interpreter.senses.names[str(args[0])[1:]] if name == "name" else ()
    if Bearer(*attribute.place) in bearers and attribute.text is None:
        yield replace(attribute, text=str(args[0])[1:]), 0


def _owned(interpreter: Interpreter, attribute: Attribute, phrase: Term) -> Costed[Attribute]:
    senses = interpreter.senses
    for entities, cost in interpreter.entities(phrase):
        sort = entities.things.sort
        if senses.sorts[sort].whole and sort != attribute.sort:
            yield attribute, cost + (0 if senses.is_lent(*attribute.place) or attribute.owner else FALLBACK)
        elif attribute.owner is None and sort == attribute.sort:
            yield replace(attribute, owner=entities.definite), cost
        elif attribute.owner is None and entities.quantifier != "each":
            for link in senses.lenders(*attribute.place, sort):
                owner = Things(attribute.sort, (Related(link, entities.things),), article="all")
                yield replace(attribute, owner=owner), cost


def _narrowed(interpreter: Interpreter, attribute: Attribute, modifier: Term) -> Costed[Attribute]:
    """What is said of the column picks out its owners: "salaries in Sales", "average price per shop"."""
    for found, cost in interpreter.predicate(modifier, attribute.sort):
        things = described(attribute.sort, found)
        if things and things.conditions and things.top is None:
            links = [each.link for each in things.conditions if isinstance(each, Related)]
            if any(not link.forward and interpreter.senses.is_single(link.inverse) for link in links):
                continue  # "the total area of Houston" is not that of its state
            owner = narrowed(attribute.owner or Things(attribute.sort, article="all"), things.conditions)
            yield replace(attribute, owner=owner, is_indirect=True), cost
