"""Noun phrases whose noun is a column, and the amounts that a column is compared with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Final

from revgram.plugin import Compound, Term
from revgram_plugins.ask import relations
from revgram_plugins.ask.denotations import FALLBACK, Attribute, Costed, Test, cheapest
from revgram_plugins.ask.domain import stems
from revgram_plugins.ask.queries import Related, Things, Values
from revgram_plugins.ask.senses import GENERAL_ADJECTIVES, Bearer, Sense
from revgram_plugins.english.shapes import parts, term

if TYPE_CHECKING:
    from revgram_plugins.ask.interpreter import Interpreter

AGGREGATES: Final = {"total": "sum", "average": "avg"}
_EXTREMES: Final = {"maximum": True, "minimum": False}


def number_of(form: Term) -> float:
    assert isinstance(form, Compound)
    value = float(form.functor.name)
    return int(form.functor.name) if form.functor.name.lstrip("-").isdigit() and abs(value) < 2**63 else value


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
        case "the" | "a" | "bare" | "all", ():
            found = [(start, 0)]
        case "most" | "fewest" as name, ():
            found = [(replace(start, most=name == "most"), 0)]
        case "count", (str(operator), count) if counts:
            found = [(replace(start, tests=((operator, number_of(count)),)), 0)]
        case "than", (operator, phrase):
            bound = term("bound", operator, phrase)
            found = [
                (replace(start, tests=passed), cost) for passed, cost in tests(interpreter, sense, bound)
            ]
    for modifier in modifiers:
        found = cheapest(
            (changed, cost + more)
            for attribute, cost in found
            for changed, more in _modified(interpreter, attribute, modifier)
        )
    is_text = (sense.sort, sense.column) in interpreter.senses.texts
    for attribute, cost in found:
        if is_text and (attribute.aggregate or attribute.tests):
            continue
        if counts and attribute.owner and attribute.owner.article == "all" and attribute.most is None:
            yield replace(attribute, aggregate=attribute.aggregate or "sum"), cost
        elif not (plural and not counts and attribute.most is not None and attribute.owner):
            yield attribute, cost


def _direction(interpreter: Interpreter, attribute: Attribute, adjective: Term) -> bool | None:
    """Whether the adjective says that the column is high; None if it says nothing of it."""
    for sense in interpreter.senses.adjectives.get(str(adjective), ()):
        if (sense.sort, sense.column) == (attribute.sort, attribute.column):
            return sense.more
    return GENERAL_ADJECTIVES.get(str(adjective))


def _modified(interpreter: Interpreter, attribute: Attribute, modifier: Term) -> Costed[Attribute]:
    sense = Sense(attribute.sort, attribute.column)
    standard: Term | None = None
    match parts(modifier):
        case "top", (adjective, degree):
            more = _direction(interpreter, attribute, adjective)
            if more is not None and attribute.most is None:
                yield replace(attribute, most=more == (degree == "most")), 0
        case "adjective", (str(adjective),):
            if adjective in _EXTREMES and attribute.most is None:
                yield replace(attribute, most=_EXTREMES[adjective]), 0
            if adjective in AGGREGATES and attribute.aggregate in (None, AGGREGATES[adjective]):
                yield replace(attribute, aggregate=AGGREGATES[adjective]), 0
        case "than", (adjective, degree, phrase):
            if (more := _direction(interpreter, attribute, adjective)) is not None:
                operator = ">" if more == (degree != "less") else "<"
                standard = term("bound", operator + "=" * (degree == "as"), phrase)
        case "kind", (name,):
            yield from _modified(interpreter, attribute, term("to", "of", term("name", name, "bare")))
        case "is", (phrase,):
            standard = phrase
        case "to", (str(word), phrase) if relations.is_belonging(word):
            yield from _owned(interpreter, attribute, phrase)
            standard = phrase if word == "of" and parts(phrase)[0] != "np" else None
        case "from", (str(word), phrase) if _places(interpreter, attribute, word):
            yield from _owned(interpreter, attribute, phrase)
        case "to" | "from" | "not", _ if attribute.owner is None:
            yield replace(attribute, stray=(*attribute.stray, modifier)), 2 * FALLBACK
    if standard is not None:
        for passed, cost in tests(interpreter, sense, standard):
            yield replace(attribute, tests=attribute.tests + passed), cost
        name, args = parts(standard)
        bearers = interpreter.senses.names[str(args[0])[1:]] if name == "name" else ()
        if Bearer(attribute.sort, attribute.column) in bearers and attribute.text is None:
            yield replace(attribute, text=str(args[0])[1:]), 0


def _places(interpreter: Interpreter, attribute: Attribute, word: str) -> bool:
    """Whether the owner is related by this word to its value, as a customer is "in" a city."""
    prepositions = stems(interpreter.senses.sorts[attribute.sort].columns[attribute.column].prepositions)
    return word in prepositions or relations.without_empty_verb(word) in prepositions


def _owned(interpreter: Interpreter, attribute: Attribute, phrase: Term) -> Costed[Attribute]:
    senses = interpreter.senses
    for entities, cost in interpreter.entities(phrase):
        sort = entities.things.sort
        if senses.sorts[sort].whole and sort != attribute.sort:
            is_lent = any(senses.lenders(attribute.sort, attribute.column, other) for other in senses.sorts)
            yield attribute, cost + (0 if is_lent or attribute.owner else FALLBACK)
        elif attribute.owner is None and sort == attribute.sort:
            yield replace(attribute, owner=entities.definite), cost
        elif attribute.owner is None:
            for link in senses.lenders(attribute.sort, attribute.column, sort):
                owner = Things(attribute.sort, (Related(link, entities.things),), article="all")
                yield replace(attribute, owner=owner), cost


def tests(interpreter: Interpreter, sense: Sense, phrase: Term) -> Costed[tuple[Test, ...]]:
    """What a column must pass to be "30 feet", "more than the area of Ohio" or "more than Ohio"."""
    match parts(phrase):
        case "amount", _:
            yield from (((("=", value),), cost) for value, cost in _standards(interpreter, sense, phrase))
        case "bound", (str(operator), inner):
            for value, cost in _standards(interpreter, sense, inner):
                yield ((operator, value),), cost
        case "between", (low, high):
            for least, _ in _standards(interpreter, sense, low):
                for most, _ in _standards(interpreter, sense, high):
                    yield ((">=", least), ("<=", most)), 0


def _standards(interpreter: Interpreter, sense: Sense, phrase: Term) -> Costed[float | Values]:
    assert sense.column is not None
    senses = interpreter.senses
    column = senses.sorts[sense.sort].columns[sense.column]
    name, args = parts(phrase)
    if name == "amount":
        if args[1] == "none" or args[1] in stems(column.units):
            yield number_of(args[0]), 0
        return
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Attribute) and (values := found.values):
            yield values, cost + (0 if found.sort == sense.sort else FALLBACK // 2)
    for entities, cost in interpreter.entities(args[0] if name == "that_of" else phrase):
        if entities.things.sort == sense.sort:
            yield Values(sense.column, entities.definite), cost
            continue
        # Another sort's column can be compared if it has the same name.
        for other in senses.nouns.get(stems(column.nouns)[0], ()):
            if other.sort == entities.things.sort and other.column:
                yield Values(other.column, entities.definite), cost + FALLBACK
