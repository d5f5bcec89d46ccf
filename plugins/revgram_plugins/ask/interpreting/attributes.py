"""Noun phrases whose noun is a column."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Final

from revgram.plugin import Term
from revgram_plugins.ask.domain import guesses, relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.names import Bearer
from revgram_plugins.ask.domain.relations import TIMING
from revgram_plugins.ask.domain.senses import Sense, Senses
from revgram_plugins.ask.interpreting.amounts import direction, number_of, tests, than, timed
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Costed,
    Entities,
    Interpreting,
    Test,
    being,
    cheapest,
    combinations,
    described,
)
from revgram_plugins.ask.queries import (
    Compared,
    Condition,
    Known,
    Matches,
    Named,
    Not,
    Related,
    Things,
    chained,
    either,
    narrowed,
    negated,
)
from revgram_plugins.meanings import parts, term

_AGGREGATES: Final = {"total": "sum", "average": "avg"}
_EXTREMES: Final = {"maximum": True, "minimum": False}
_REFERENCE: Final = 5
"""The cost of a column that only repeats the key of something else."""

Conditions = tuple[Condition, ...]


def attributes(
    interpreter: Interpreting,
    sense: Sense,
    determiner: Term,
    noun: str,
    plural: bool,
    modifiers: Sequence[Term],
) -> Costed[Attribute]:
    assert sense.column is not None
    senses = interpreter.senses
    counts = noun in stems(senses.sorts[sense.sort].columns[sense.column].counts)
    found = list(_determined(interpreter, Attribute(sense.sort, sense.column), determiner, bool(modifiers)))
    for modifier in modifiers:
        found = cheapest(
            (changed, cost + more)
            for attribute, cost in found
            for changed, more in _modified(interpreter, attribute, modifier)
        )
    is_total = (
        not plural
        and {*noun.split()} & {"total", "sum"}
        and senses.types[sense.sort, sense.column] == "number"
    )
    for attribute, cost in found:
        attribute = replace(attribute, is_total=bool(is_total))
        if determiner == "how_many":
            is_counted = not counts and (plural or attribute.distinct or senses.is_text(*attribute.place))
            if is_counted and (attribute.most is not None or attribute.aggregate == "avg"):
                continue
            attribute = (
                replace(attribute, aggregate="count") if is_counted else replace(attribute, is_tally=counts)
            )
        if (owner := attribute.owner) and owner.top is None:
            same = [y for x in owner.conditions if isinstance(x, Related) for y in _same_rows(senses, x)]
            attribute = replace(attribute, owner=narrowed(owner, same))
        if (strain := _strain(senses, attribute, plural, counts)) is not None:
            yield attribute, cost + strain + _REFERENCE * senses.is_reference(*attribute.place)


def _determined(
    interpreter: Interpreting, start: Attribute, determiner: Term, is_modified: bool
) -> Costed[Attribute]:
    senses = interpreter.senses
    match parts(determiner):
        case "a" | "bare" | "no" as name, () if not is_modified:
            yield replace(start, is_had=name != "no"), 0
        case "the" | "a" | "bare" | "all" | "how_many" | "each" | "every", ():
            yield start, 0
        case "most" | "fewest" as name, ():
            yield replace(start, most=name == "most"), 0
        case "first", (count,):
            yield replace(start, places=int(number_of(count))), 0
        case "count", (str(operator), count) if senses.sorts[start.sort].columns[start.column].counts:
            yield replace(start, tests=(Compared(start.column, operator, number_of(count)),)), 0
        case "than", (operator, phrase):
            for passed, cost in _equal(interpreter, start, term("bound", operator, phrase)):
                yield replace(start, tests=passed), cost


def _strain(senses: Senses, attribute: Attribute, plural: bool, counts: bool) -> int | None:
    """What the finished phrase costs; None if it makes no sense."""
    type, is_ranked, owner = senses.types[attribute.place], attribute.most is not None, attribute.owner
    if (attribute.aggregate in ("sum", "avg") and type != "number") or (is_ranked and type == "text"):
        return None
    if (owner is None and senses.sorts[attribute.sort].whole) or (attribute.places > 1 and not is_ranked):
        return None
    if plural and not counts and is_ranked and owner and attribute.places == 1 and not attribute.is_compound:
        return None
    is_several = is_ranked or attribute.aggregate or plural or counts
    if (lent := attribute.lent) and lent.others.article == "the":
        # Ann has no total budget just because her department has a budget, and a port has no draft.
        is_one = senses.is_single(lent.link.inverse)
        if attribute.aggregate in ("sum", "avg") if is_one else not is_several and lent.others.is_name:
            return None
    if not attribute.is_indirect:
        return 0
    if not (is_several or attribute.tests):
        return 2 * FALLBACK if type == "text" else None
    return 0 if is_ranked and not senses.is_lent(*attribute.place) else FALLBACK


def _modified(interpreter: Interpreting, attribute: Attribute, modifier: Term) -> Costed[Attribute]:
    senses = interpreter.senses
    for passed, cost in _tested(interpreter, attribute, modifier):
        yield replace(attribute, tests=attribute.tests + passed, is_had=None), cost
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
            if adjective == "different":
                yield replace(attribute, distinct=True), 0
        case "kind", (name,):
            yield from _modified(interpreter, attribute, term("to", "of", term("name", name, "bare")))
        case "compound", (noun,):
            for found, cost in _owned(interpreter, attribute, term("np", "bare", noun, "pl")):
                yield replace(found, is_compound=True, lent=None), cost
        case "by", _:
            yield from _narrowed(interpreter, attribute, modifier)
        case "to", ("in", phrase) if _is_unit(senses, attribute, phrase):
            yield attribute, 0
        case "to", (str(word), phrase) if relations.is_belonging(word) or word in ("across", "among"):
            yield from _owned(interpreter, attribute, phrase)
            # The highest population in the states may be a city's; the highest of the states is a state's.
            for found, cost in _narrowed(interpreter, attribute, modifier) if attribute.is_unowned else ():
                yield found, cost + (word == "of")
        case "from", (str(word), phrase) if relations.leads_to(senses, word, *attribute.place):
            yield from _owned(interpreter, attribute, phrase)
        case "to" | "from", (str(word), phrase) if (
            guesses.is_light(senses, word) and parts(phrase)[0] != "and"
        ):
            # "The instruments that the song uses" are those of the song.
            for found, cost in _owned(interpreter, attribute, phrase) if attribute.is_unowned else ():
                yield found, cost + guesses.GUESS
            for found, cost in _narrowed(interpreter, attribute, modifier) if attribute.is_unowned else ():
                yield found, cost + guesses.GUESS // 2


def _tested(interpreter: Interpreting, attribute: Attribute, modifier: Term) -> Costed[Conditions]:
    """What a modifier demands of the column's value."""
    senses = interpreter.senses
    match parts(modifier):
        case "than", (adjective, degree, phrase):
            if (more := direction(senses, *attribute.place, adjective)) is not None:
                yield from _equal(interpreter, attribute, than(more, degree, phrase))
        case "is" | "kinds", (phrase,):
            yield from _equal(interpreter, attribute, phrase)
        case "same", (phrase,):
            yield from _equal(interpreter, attribute, term("bound", "=", phrase))
        case "matching", (str(place), str(text)):
            yield (Matches(attribute.column, place, text[1:]),), 0
        case "to", (str(word), phrase) if word in TIMING and senses.is_time(*attribute.place):
            yield from _compared(attribute, timed(interpreter, Sense(*attribute.place), word, phrase))
        case "to", ("of" | "in" | "at" as word, phrase) if parts(phrase)[0] != "np":
            yield from ((x, cost + (word != "of")) for x, cost in _equal(interpreter, attribute, phrase))
        case "not", (inner,):
            yield from ((negated(x), cost) for x, cost in _tested(interpreter, attribute, inner))
        case "any" | "all" as name, members if members:
            for taken, cost in combinations([_tested(interpreter, attribute, each) for each in members]):
                yield either(taken) if name == "any" else sum(taken, ()), cost
        case "adjective", ("null",):
            yield (Not((Known(attribute.column),)),), 0


def _is_unit(senses: Senses, attribute: Attribute, phrase: Term) -> bool:
    """Nothing is converted, so "in feet" is understood only of a column that is in feet."""
    units = stems(senses.sorts[attribute.sort].columns[attribute.column].units)
    return any(phrase == term("np", "bare", unit, number) for unit in units for number in ("sg", "pl"))


def _compared(attribute: Attribute, options: Costed[tuple[Test, ...]]) -> Costed[Conditions]:
    return ((tuple(Compared(attribute.column, *test) for test in passed), cost) for passed, cost in options)


def _equal(interpreter: Interpreting, attribute: Attribute, phrase: Term) -> Costed[Conditions]:
    senses, (name, args) = interpreter.senses, parts(phrase)
    yield from _compared(attribute, tests(interpreter, Sense(*attribute.place), phrase))
    if name == "bound" and args[0] == "=" and senses.is_text(*attribute.place):
        yield from _equal(interpreter, attribute, args[1])
    if name == "or":
        yield from _tested(interpreter, attribute, term("any", *[term("is", each) for each in args]))
    if name == "np" and len(args) == 3 and args[0] in ("a", "bare") and str(args[1]).startswith("="):
        name, args = "name", args[1:]  # "whose positions are defenders"
    bearers = senses.names[key := str(args[0])[1:]] if name == "name" else {}
    if senses.labels[attribute.sort] == attribute.column and Bearer(attribute.sort) in bearers:
        yield (Named(key),), 0
    elif Bearer(*attribute.place) in bearers:
        yield (Named(key, attribute.column),), 0


def _owned(interpreter: Interpreting, attribute: Attribute, phrase: Term) -> Costed[Attribute]:
    senses = interpreter.senses
    for entities, cost in interpreter.entities(phrase):
        sort = entities.things.sort
        if senses.sorts[sort].whole and sort != attribute.sort:
            yield attribute, cost + (0 if senses.is_lent(*attribute.place) or attribute.owner else FALLBACK)
        elif not attribute.is_unowned:
            continue
        elif sort == attribute.sort:
            is_each = entities.quantifier in ("each", "every")
            yield replace(attribute, owner=entities.definite, is_compound=False, is_each=is_each), cost
        elif (lenders := senses.lenders(*attribute.place, sort)) and entities.quantifier != "each":
            for link in lenders:
                yield (
                    replace(
                        attribute,
                        owner=Things(attribute.sort, (Related(link, entities.things),), article="all"),
                    ),
                    cost,
                )
        else:
            yield from ((found, cost + more) for found, more in _borrowed(senses, attribute, entities))


def _borrowed(senses: Senses, attribute: Attribute, entities: Entities) -> Costed[Attribute]:
    """The height of an athlete is that of the person who is one."""
    ends = attribute.sort, entities.things.sort
    for link in (
        [x for x, _ in guesses.options(senses, "of", *ends, entities.via)]
        if entities.via
        else senses.routes.between(*ends)
    ):
        lent = Related(link, entities.things, "each" if entities.quantifier in ("each", "every") else None)
        owner = Things(attribute.sort, (lent,), article="all")
        strain = FALLBACK + guesses.route_cost(senses, link) + (not senses.routes.goes_up(link.inverse))
        yield replace(attribute, owner=owner, lent=lent, is_compound=False), strain


def _same_rows(senses: Senses, lent: Related) -> Iterator[Condition]:
    """The dates of the books that Ann borrowed are those of her loans, and not of all their loans."""
    sort = senses.ends(lent.link)[0]
    for each in (
        lent.others.conditions
        if lent.link.then is None and lent.count is None and senses.routes.goes_up(lent.link)
        else ()
    ):
        if (
            isinstance(each, Related)
            and each.count is None
            and not senses.is_own(each.link.steps[0])
            and senses.join_source(each.link.join) == senses.source(sort)
        ):
            steps = each.link.steps
            ups = [x for x in senses.links(sort, senses.ends(steps[0])[1]) if x != lent.link]
            if senses.ends(steps[0])[1] == sort:
                yield from (
                    [Related(chained(steps[1:]), each.others)] if steps[1:] else being(sort, each.others)
                )
            elif len(ups) == 1:
                yield Related(chained([*ups, *steps[1:]]), each.others)


def _narrowed(interpreter: Interpreting, attribute: Attribute, modifier: Term) -> Costed[Attribute]:
    """What is said of the column picks out its owners: "salaries in Sales", "average price per shop"."""
    for found, cost in interpreter.predicate(modifier, attribute.sort):
        things = described(attribute.sort, found)
        if things and things.conditions and things.top is None:
            links = [each.link for each in things.conditions if isinstance(each, Related)]
            if any(not link.forward and interpreter.senses.is_single(link.inverse) for link in links):
                continue  # "the total area of Houston" is not that of its state
            owner = narrowed(attribute.owner or Things(attribute.sort, article="all"), things.conditions)
            yield replace(attribute, owner=owner, is_indirect=True, is_compound=False), cost
