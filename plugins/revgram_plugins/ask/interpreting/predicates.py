"""What a predicate of a logical form says of a thing of one sort."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, permutations
from typing import TypeVar

from revgram.plugin import Term
from revgram_plugins.ask.domain import guesses, relations
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.names import Bearer
from revgram_plugins.ask.domain.senses import Sense, Senses, verb_parts
from revgram_plugins.ask.interpreting import measures
from revgram_plugins.ask.interpreting.amounts import number_of, whole_number
from revgram_plugins.ask.interpreting.denotations import (
    FALLBACK,
    Attribute,
    Best,
    Costed,
    Denotation,
    Entities,
    Interpreting,
    Parts,
    Text,
    being,
    best,
    combinations,
    related,
)
from revgram_plugins.ask.parsing.rewriting import ANYTHING, conjuncts
from revgram_plugins.ask.queries import (
    Compared,
    Condition,
    Defined,
    Link,
    Matches,
    Named,
    Not,
    Numbered,
    Related,
    Separately,
    Things,
    either,
    negated,
    ordered,
)
from revgram_plugins.meanings import parts, term

_Said = TypeVar("_Said", bound=Parts)


def meanings(interpreter: Interpreting, predicate: Term, sort: str) -> Costed[Parts]:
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
        case "to" | "from" as direction, (str(word), phrase) if parts(phrase)[0] in ("and", "or", "both"):
            yield from _distributed(interpreter, direction, word, phrase, sort)
        case "to" | "from" as direction, (word, phrase) if parts(phrase)[0] == "nor":
            each = [term("not", term(direction, word, member)) for member in parts(phrase)[1]]
            yield from interpreter.predicate(term("all", *each), sort)
        case "to" | "from" as direction, (word, phrase) if parts(phrase)[0] == "but_not":
            wanted, unwanted = (term(direction, word, member) for member in parts(phrase)[1])
            yield from interpreter.predicate(term("all", wanted, term("not", unwanted)), sort)
        case "to", ("among", phrase):
            for entities, cost in interpreter.entities(phrase):
                if (things := entities.things).sort == sort:
                    yield being(sort, things if things.top else replace(things, article="a")), cost
        case "to" | "from", (str(word), phrase) if phrase == ANYTHING and word.startswith(
            relations.VERB_MARK
        ):
            # An unknown verb with no object may say anything at all, as "resigned" does.
            if guesses.verb_in(word) in LISTS["referring_verbs"]:
                yield from _occurring(senses, word, sort, "a")
        case "to" | "from", (str(word), phrase) if parts(phrase)[1][1:] in (
            ("occasion", "sg"),
            ("occasion", "pl"),
        ):
            yield from _occurring(senses, word, sort, parts(phrase)[1][0])
        case "to", (str(word), phrase) if parts(phrase)[1][1:] == ("extent", "sg"):
            # What "is used the most" is used most often, but whoever "spent the most" need not have been.
            if guesses.verb_in(word) in LISTS["referring_verbs"]:
                yield from _occurring(senses, word, sort, "most")
        case "to" | "from" as direction, (str(word), phrase):
            for denotation, cost in interpreter.phrase(phrase):
                for found, more in _relation(interpreter, word, direction == "to", sort, denotation):
                    yield found, cost + more
            verb, preposition = verb_parts(word)
            if preposition and verb in senses.join_verbs:  # "is prescribed, and is for each brand"
                apart = term("all", term("from", verb, ANYTHING), term("to", preposition, phrase))
                yield from ((found, cost + FALLBACK) for found, cost in interpreter.predicate(apart, sort))
        case "by", (str(noun),):
            for sense in senses.nouns.get(noun, ()):
                if not (sense.column or sense.link):
                    others = Things(sense.sort, (Defined(sense.definition),) if sense.definition else ())
                    for link, cost in guesses.options(senses, "of", sort, sense.sort):
                        yield (Related(link, others, "each"),), cost + (sense.sort in senses.implied)
        case "compound", (str(noun),) if sort in senses.implied:
            yield from [((), 0)] * (Sense(senses.real(sort)) in senses.nouns.get(noun, ()))
        case "compound", (noun,):
            owned = interpreter.predicate(term("to", "of", term("np", "bare", noun, "pl")), sort)
            yield from (
                (found, cost + 1) for found, cost in owned
            )  # an adjective of that spelling comes first
        case "matching", (str(place), str(text)) if senses.has_names(sort):
            yield (Matches(senses.labels[sort], place, text[1:]),), 0
        case "adjective", ("different",):
            yield (), 0
        case "same", (phrase,):
            yield from interpreter.predicate(term("to", "of", phrase), sort)
        case "is", (phrase,):
            yield from _identity(interpreter, phrase, sort)
        case "adjective", (str(adjective),):
            for sense in senses.adjectives.get(adjective, ()):
                if sense.sort == sort and sense.definition:
                    yield (Defined(sense.definition),), 0
                elif sense.definition and sort not in senses.implied:
                    for link in filter(senses.routes.goes_up, senses.routes.between(sort, sense.sort)):
                        parent = Things(sense.sort, (Defined(sense.definition),))
                        yield (Related(link, parent),), FALLBACK + guesses.route_cost(senses, link)


def _distributed(
    interpreter: Interpreting, direction: str, word: str, phrase: Term, sort: str
) -> Costed[Parts]:
    """A word before a coordination. It is said once, so it is paid for once, and leads to one column."""
    name, members = parts(phrase)
    predicates = [term(direction, word, member) for member in members]
    are_values = all(parts(member)[0] in ("amount", "period") for member in members)
    are_things = all(isinstance(x, Entities) for member in members for x in best(interpreter.phrase(member)))
    is_union = name == "or" or (name == "and" and relations.is_belonging(word) and are_things)

    def senses_of(choices: Sequence[Costed[_Said]]) -> Costed[tuple[_Said, ...]]:
        for taken, cost in combinations(choices):
            columns = {part.measure for each in taken for part in each if isinstance(part, Compared)}
            yield from [(taken, cost // len(taken))] * (len(columns) < 2 or not are_values)

    for taken, cost in (
        senses_of([interpreter.predicate(x, sort) for x in predicates]) if name != "or" else ()
    ):
        if not _are_exclusive(interpreter.senses, together := tuple(chain(*taken))):
            yield together, cost
    for alternatives, cost in senses_of([interpreter.conditions(x, sort) for x in predicates]):
        is_apart = _are_exclusive(interpreter.senses, tuple(chain(*alternatives)))
        if is_apart and name == "both":  # they hold of two things, which something else then has both of
            yield (Separately(alternatives),), cost
        if is_apart or is_union:
            yield either(alternatives), cost + FALLBACK * (name == "both" or _is_idle(alternatives))


def _occurring(senses: Senses, word: str, sort: str, determiner: Term) -> Costed[Parts]:
    """ "Was used more than twice", "has the most records": it is what refers to the thing that is counted."""
    name, args = parts(determiner)
    quantifier = (str(args[0]), number_of(args[1])) if name == "count" else None if name == "a" else name
    verb, links = guesses.verb_in(word), senses.routes.dependents(sort)
    named = [x for x in links if guesses.declares(senses, x, verb) or senses.noun(senses.ends(x)[1]) == verb]
    if name in ("count", "a", "most", "fewest", "no"):
        for link in named or links * guesses.is_light(senses, word):
            yield related(link, Entities(Things(senses.ends(link)[1]), True, quantifier)), guesses.GUESS


def with_measure(predicates: Sequence[Term]) -> list[Term]:
    """ "Largest" and "by area" become one predicate."""
    flat = [each for predicate in predicates for each in conjuncts(predicate)]
    nouns = [each for each in flat if parts(each)[0] == "by"]
    tops = [each for each in flat if parts(each)[0] == "top"]
    if len(nouns) != 1 or len(tops) != 1:
        return flat
    rest = [each for each in flat if each not in nouns + tops]
    return [*rest, term("top", *parts(tops[0])[1], parts(nouns[0])[1][0])]


def linked(interpreter: Interpreting, link: Link, phrase: Term) -> Costed[Parts]:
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
        case Compared(column, "="), Compared(other, "="), *_:
            return column == other
        case Related(link, first, None), Related(other, second, None), *_:
            return link == other and first.is_name and second.is_name and senses.is_single(link)
    return False


def _identity(interpreter: Interpreting, phrase: Term, sort: str) -> Costed[Parts]:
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
            elif isinstance(other, Text):
                yield from _guessed(senses, "have", sort, other, cost + FALLBACK)
            elif isinstance(other, Entities) and other.is_plain and senses.are_akin(sort, other.things.sort):
                things = other.things
                if args[0] == "a" and things.top and things.sort == sort:  # "is a sponsor of the most teams"
                    yield (*things.conditions, things.top), cost
                else:
                    yield being(sort, things), cost + (things.sort != sort)
            elif isinstance(other, Entities) and other.quantifier is None and other.is_plain:
                # People who are entrepreneurs each have one row there.
                for link in (
                    senses.routes.between(sort, other.things.sort) if sort not in senses.implied else ()
                ):
                    is_role = link.then is None and senses.routes.goes_up(link.inverse)
                    if is_role and (
                        senses.is_single(link) or (name == "np" and str(args[1]).startswith("="))
                    ):
                        yield (Related(link, other.things),), cost + FALLBACK + guesses.GUESS


def _relation(
    interpreter: Interpreting, word: str, forward: bool, sort: str, found: Denotation
) -> Costed[Parts]:
    senses, having = interpreter.senses, forward and relations.is_having(word)
    if isinstance(found, Text):
        is_own = having or word == "of" or relations.leads_to(senses, word, found.sort, found.column)
        if forward and is_own and found.sort == sort:
            yield (Named(found.name, found.column),), 0
        elif forward and relations.leads_to(senses, word, found.sort, found.column):
            inner = Things(found.sort, (Named(found.name, found.column),))
            yield from _within(senses, word, sort, inner)
        yield from _guessed(senses, word, sort, found, 0)
    elif isinstance(found, Attribute):
        is_valued = any(not isinstance(test, Compared) for test in found.tests)
        is_placed = is_valued and (word in ("of", "in") or relations.leads_to(senses, word, *found.place))
        if having or (forward and is_placed):
            yield from measures.having(senses, sort, found)
        elif found.is_had is None and (
            guesses.is_light(senses, word) or _is_verb_of(senses, word, *found.place)
        ):
            yield from ((each, cost + guesses.GUESS) for each, cost in measures.having(senses, sort, found))
    elif found.quantifier == "how_many":
        return
    elif found.slot:
        if having and senses.ends(found.slot)[1] == sort:
            things = replace(found.things, article="the") if found.things.is_name else found.things
            yield related(found.slot.inverse, replace(found, things=things)), 0
    elif senses.sorts[found.things.sort].whole:
        if forward and relations.is_belonging(word) and found.quantifier is None:
            yield (), 0
    else:
        yield from _joined(senses, word, forward, sort, found)
        if (
            forward
            and found.quantifier is None
            and not relations.links(senses, word, sort, found.things.sort)
        ):
            for middle in senses.sorts if word.endswith("in") else ():
                for link in relations.declared(senses, "in", middle, found.things.sort):
                    yield from _within(senses, word, sort, Things(middle, (Related(link, found.things),)))


def _is_verb_of(senses: Senses, word: str, sort: str, column: str) -> bool:
    verbs = stems(senses.sorts[sort].columns[column].verbs)
    return guesses.verb_in(word) in [verb_parts(verb)[0] for verb in verbs]


def _guessed(senses: Senses, word: str, sort: str, value: Text, cost: int) -> Costed[Parts]:
    """A value tells its own column, so nearly any word can lead to it: "owned by CCTV", "play Defender"."""
    named, is_own = Named(value.name, value.column), _is_verb_of(senses, word, value.sort, value.column)
    cost += 0 if is_own else guesses.GUESS
    if value.sort == sort and (is_own or guesses.is_light(senses, word)):
        yield (named,), cost
    elif value.sort != sort:
        for link, more in guesses.options(senses, "have" if is_own else word, sort, value.sort):
            if senses.routes.length(link) <= (1 if word == "of" else 3):
                yield (Related(link, Things(value.sort, (named,))),), cost + max(more, guesses.GUESS // 2)


def _within(senses: Senses, word: str, sort: str, places: Things) -> Costed[Parts]:
    """What is in something in London is in London."""
    if word.rpartition(" ")[2] == "in" and places.sort != sort:
        for link in relations.links(senses, word, sort, places.sort):
            yield (Related(link, places),), FALLBACK


def _joined(senses: Senses, word: str, forward: bool, sort: str, entities: Entities) -> Costed[Parts]:
    things = entities.things
    standard = entities.quantifier[1] if isinstance(entities.quantifier, tuple) else None
    if (entities.other and things.sort != sort) or (isinstance(standard, Things) and standard.sort != sort):
        return
    ends = (sort, things.sort) if forward else (things.sort, sort)
    for link, cost in guesses.options(senses, word, *ends, entities.via, things.is_name):
        outward = link if forward else link.inverse
        if forward and relations.is_having(word) and things.top and not things.conditions and not cost:
            yield (Best(link, things),), 0
        elif sort in senses.implied and outward == Link(sort, False) and _is_any(entities):
            yield (), cost  # every value is the value of something
        else:
            yield from ((each, cost) for each in _quantified(senses, word, outward, entities))
            if entities.quantifier == "fewest" and word.startswith(relations.VERB_MARK):
                # Whoever "has filed the fewest" may have to have filed some.
                yield (Related(outward, things), *related(outward, entities)), cost


def _is_any(entities: Entities) -> bool:
    return entities.things.is_whole_sort and entities.quantifier in (None, "all")


def _quantified(senses: Senses, word: str, link: Link, entities: Entities) -> Iterator[Parts]:
    """ "The capitals of all the states" are not each the capital of them all."""
    things = entities.things
    for one, other in permutations(things.conditions, 2) if entities.quantifier is None else ():
        # No order is in two years, so to have orders "in 2021 but not in 2022" is to have none in 2022.
        if isinstance(other, Not) and _are_exclusive(senses, (one, *other.conditions)) and not things.top:
            rest = [each for each in things.conditions if each not in (one, other)]
            some, none = (Things(things.sort, ordered([*rest, *x])) for x in ([one], other.conditions))
            yield (Related(link, some), Not((Related(link, none),)))
            return
    is_single = entities.quantifier in ("all", "every") and senses.is_single(link)
    is_loose = relations.is_belonging(word) or (
        (guesses.verb_in(word) is None and word != "have") or word.startswith(relations.VERB_MARK)
    )
    if entities.quantifier == "all" and (is_single or is_loose):
        yield related(link, replace(entities, quantifier=None))
    if not is_single:
        yield related(link, entities)
    elif entities.quantifier == "every":
        yield related(link, replace(entities, quantifier="each"))
