"""Predicates that rank or compare things by their columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from revgram.plugin import Term
from revgram_plugins.ask.domain import guesses, relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.senses import DATE_ADJECTIVES, Sense, Senses
from revgram_plugins.ask.interpreting.amounts import direction, number_of, tests, than, timed, units_in
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Best,
    Commonest,
    Costed,
    Interpreting,
    Part,
    Test,
    described,
)
from revgram_plugins.ask.queries import Compared, Known, Link, Measure, Not, Related, Summary, Things, Top
from revgram_plugins.meanings import parts


def meanings(interpreter: Interpreting, predicate: Term, sort: str) -> Costed[tuple[Part, ...]]:
    """A sort that has no such column borrows it from a parent: the tallest athlete is the tallest person."""
    senses = interpreter.senses
    own = [*_own(interpreter, predicate, sort), *_against_figure(interpreter, predicate, sort)]
    yield from own
    name, args = parts(predicate)
    words = {
        "top": senses.adjectives,
        "than": senses.adjectives,
        "extent": senses.adjectives,
        "to": senses.relations,
    }
    found = words[name].get(str(args[0]).partition(" ")[0], ()) if name in words and not own else ()
    for other in dict.fromkeys(sense.sort for sense in found if sense.column and sense.sort != sort):
        for link in filter(senses.routes.goes_up, senses.routes.between(sort, other)):
            for said, cost in _own(interpreter, predicate, other):
                for lifted in _lifted(link, described(other, said)):
                    yield lifted, cost + FALLBACK + guesses.route_cost(senses, link)


def _against_figure(interpreter: Interpreting, predicate: Term, sort: str) -> Costed[tuple[Part, ...]]:
    """To be "above the average age" is to have an age above it."""
    name, args = parts(predicate)
    if (name == "is" or (name, *args[:1]) == ("to", "of")) and parts(args[-1])[0] == "bound":
        operator, standard = parts(args[-1])[1]
        for found, cost in interpreter.phrase(standard):
            if (
                isinstance(found, Attribute)
                and found.sort == sort
                and (values := found.values)
                and values.aggregate
            ):
                yield (Compared(found.column, str(operator), values),), cost + FALLBACK // 2


def _lifted(link: Link, others: Things | None) -> Iterator[tuple[Part, ...]]:
    """What it says of a thing that it is linked to such others, or to the highest."""
    match others:
        case Things(_, _, None):
            yield (Related(link, others),)
        case Things(sort, conditions, Top(str(column), most) as top):
            summary = Summary(Related(link, Things(sort, conditions)), column, "max" if most else "min")
            yield (replace(top, measure=summary),)


def _own(interpreter: Interpreting, predicate: Term, sort: str) -> Costed[tuple[Part, ...]]:
    senses = interpreter.senses
    match parts(predicate):
        case "top", ("common", degree):
            rank = 1 if isinstance(degree, str) else int(number_of(degree))
            for link in senses.routes.dependents(sort):
                yield (Commonest(link, Things(senses.ends(link)[1]), degree != "least", rank),), 0
        case "is", (phrase,) if parts(phrase)[0] in ("bound", "between") and not units_in(phrase):
            for column, _ in _scales(senses, "young", sort):  # "under 20"
                for found, cost in _passing(column, tests(interpreter, Sense(sort, column), phrase)):
                    yield from [(found, cost + FALLBACK)] * (not senses.is_time(sort, column))
        case "to", (str(word), phrase) if (preposition := relations.timing(word)) and parts(phrase)[
            0
        ] == "np":
            yield from _dated(interpreter, sort, word, preposition, phrase)
            for column in relations.columns(senses, word, sort):
                yield from _by_verb(interpreter, Sense(sort, column), word, phrase)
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


def _dated(
    interpreter: Interpreting, sort: str, word: str, preposition: str, phrase: Term
) -> Costed[tuple[Part, ...]]:
    """ "After the year 2000" names its column, so the verb before it need not."""
    senses, operator = interpreter.senses, relations.TIMING[preposition]
    verb = word.removesuffix(preposition).strip()
    for found, cost in interpreter.phrase(phrase) if operator != "=" else ():
        match found:
            case Attribute(other, column, tests=(Compared(_, "=") as test,)) if (
                other == sort and senses.is_time(sort, column)
            ):
                is_named = column in relations.columns(senses, word, sort)
                if is_named or guesses.is_light(senses, verb):
                    yield (replace(test, operator=operator),), cost + guesses.GUESS * (not is_named)


def _by_verb(interpreter: Interpreting, sense: Sense, word: str, phrase: Term) -> Costed[tuple[Part, ...]]:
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
    if attribute.aggregate == "count":
        return
    if attribute.aggregate:
        others = replace(attribute.owner, article="a") if attribute.owner else Things(attribute.sort)
        for link, cost in guesses.options(senses, "have", sort, attribute.sort) if not others.top else ():
            summary = Summary(Related(link, others), attribute.column, attribute.aggregate)
            if own := _demands(summary, attribute):
                yield own, cost
    elif attribute.is_had is not None:
        if attribute.sort == sort:
            yield (_had(senses, attribute),), FALLBACK
    elif not (own := _demands(attribute.column, attribute)):
        return
    elif attribute.is_unowned or (attribute.owner and attribute.owner.is_whole_sort):
        if attribute.sort == sort:
            yield own, 0
        things = described(attribute.sort, own)
        lenders = senses.lenders(*attribute.place, sort)
        for link in lenders if things and attribute.owner is None else ():
            assert things is not None
            yield ((Best if things.top and not things.conditions else Related)(link.inverse, things),), 0
        for link in senses.routes.between(sort, attribute.sort) if not lenders else ():
            for lifted in _lifted(link, things):
                yield lifted, guesses.route_cost(senses, link) + FALLBACK * (attribute.most is not None)
    elif (
        attribute.is_indirect and attribute.owner and attribute.sort == sort
    ):  # "has the lowest salary in Sales"
        yield (*own, *attribute.owner.conditions), 0


def _had(senses: Senses, attribute: Attribute) -> Part:
    """To have no salary is to have no value there, but to have no guns is to have 0."""
    if senses.sorts[attribute.sort].columns[attribute.column].counts:
        return Compared(attribute.column, ">" if attribute.is_had else "=", 0)
    return Known(attribute.column) if attribute.is_had else Not((Known(attribute.column),))


def _demands(measure: Measure, attribute: Attribute) -> tuple[Part, ...]:
    own: list[Part] = list(attribute.tests)
    if measure != attribute.column:
        own = [replace(test, measure=measure) for test in attribute.tests if isinstance(test, Compared)]
        if len(own) < len(attribute.tests):
            return ()
    own += (
        []
        if attribute.most is None
        else [Top(measure, attribute.most, None, attribute.places, attribute.rank)]
    )
    return tuple(own)
