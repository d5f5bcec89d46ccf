"""Predicates that rank or compare things by their columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from revgram.plugin import Term
from revgram_plugins.ask.domain import relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.senses import DATE_ADJECTIVES, Sense, Senses
from revgram_plugins.ask.interpreting.amounts import direction, number_of, tests, than, timed, units_in
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Best,
    Costed,
    Part,
    Test,
    described,
)
from revgram_plugins.ask.queries import Compared, Known, Measure, Named, Not, Related, Summary, Things, Top
from revgram_plugins.meanings import parts

if TYPE_CHECKING:
    from revgram_plugins.ask.interpreting.interpreter import Interpreter


def meanings(interpreter: Interpreter, predicate: Term, sort: str) -> Costed[tuple[Part, ...]]:
    senses = interpreter.senses
    match parts(predicate):
        case "top", (str(adjective), degree, *noun):
            rank = 1 if isinstance(degree, str) else int(number_of(degree))
            for column, more in _scales(senses, adjective, sort, noun):
                yield (Top(column, more == (degree != "least"), rank=rank),), 0
        case "than", (str(adjective), degree, phrase):
            for column, more in _scales(senses, adjective, sort):
                yield from _passing(
                    column, tests(interpreter, Sense(sort, column), than(more, degree, phrase))
                )
        case "extent", (str(adjective), phrase):
            for column, _ in _scales(senses, adjective, sort):
                yield from _passing(column, tests(interpreter, Sense(sort, column), phrase))
        case ("to", ("of", phrase)) | ("is", (phrase,)) if units := units_in(phrase):  # "under 10 euros"
            for column, words in senses.sorts[sort].columns.items():
                if units <= {*stems(words.units)}:
                    yield from _passing(column, tests(interpreter, Sense(sort, column), phrase))
        case "to", (str(word), phrase):
            for column in relations.columns(senses, word, sort):
                yield from _by_verb(interpreter, Sense(sort, column), word, phrase)


def _by_verb(interpreter: Interpreter, sense: Sense, word: str, phrase: Term) -> Costed[tuple[Part, ...]]:
    """ "Earns more than 900", "earns the most", "was hired before 2020"."""
    assert sense.column is not None
    name, args = parts(phrase)
    is_time = interpreter.senses.is_time(sense.sort, sense.column)
    if name == "np" and args[1] == "one" and len(args) == 4:
        match parts(args[3]):
            case "top", (str(adjective), "most") if adjective in (
                DATE_ADJECTIVES if is_time else ("much", "little")
            ):
                yield (Top(sense.column, adjective not in ("little", "early")),), 0
    elif not is_time:
        yield from _passing(sense.column, tests(interpreter, sense, phrase))
    elif preposition := relations.timing(word):
        yield from _passing(sense.column, timed(interpreter, sense, preposition, phrase))


def _passing(measure: Measure, options: Costed[tuple[Test, ...]]) -> Costed[tuple[Part, ...]]:
    return ((tuple(Compared(measure, *test) for test in passed), cost) for passed, cost in options)


def _scales(senses: Senses, adjective: str, sort: str, noun: Sequence[Term] = ()) -> list[tuple[str, bool]]:
    """The columns that an adjective compares, each with whether more of it is more of the adjective."""
    found = senses.nouns.get(str(noun[0]), ()) if noun else senses.adjectives.get(adjective, ())
    columns = [sense.column for sense in found if sense.sort == sort and sense.column]
    if not (noun or columns) and adjective in DATE_ADJECTIVES:
        columns = list(senses.sorts[sort].columns)
    scales = [(column, direction(senses, sort, column, adjective)) for column in columns]
    return [(column, more) for column, more in scales if more is not None]


def having(senses: Senses, sort: str, attribute: Attribute) -> Costed[tuple[Part, ...]]:
    """ "Has the largest area", "has a draft of over 30 feet", "has the highest average salary"."""
    if attribute.aggregate:
        others = replace(attribute.owner, article="a") if attribute.owner else Things(attribute.sort)
        for link in relations.links(senses, "have", sort, attribute.sort) if not others.top else ():
            if own := _demands(
                Summary(Related(link, others), attribute.column, attribute.aggregate), attribute
            ):
                yield own, 0
    elif attribute.is_had is not None:
        if attribute.sort == sort:
            yield (_had(senses, attribute),), FALLBACK
    elif not (own := _demands(attribute.column, attribute)):
        return
    elif attribute.owner is None:
        if attribute.sort == sort:
            yield own, 0
        for link in senses.lenders(*attribute.place, sort):
            if things := described(attribute.sort, own):
                yield ((Best if things.top and not things.conditions else Related)(link.inverse, things),), 0
    elif attribute.is_indirect and attribute.sort == sort:  # "has the lowest salary in Sales"
        yield (*own, *attribute.owner.conditions), 0


def _had(senses: Senses, attribute: Attribute) -> Part:
    """To have no salary is to have no value there, but to have no guns is to have 0."""
    if senses.sorts[attribute.sort].columns[attribute.column].counts:
        return Compared(attribute.column, ">" if attribute.is_had else "=", 0)
    return Known(attribute.column) if attribute.is_had else Not((Known(attribute.column),))


def _demands(measure: Measure, attribute: Attribute) -> tuple[Part, ...]:
    own: list[Part] = [Compared(measure, *test) for test in attribute.tests]
    own += [Named(attribute.text, attribute.column)] if attribute.text else []
    own += [] if attribute.most is None else [Top(measure, attribute.most, rank=attribute.rank)]
    return tuple(own)
