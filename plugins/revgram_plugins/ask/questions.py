"""The queries that a logical form can stand for, and how a fragment completes the question before it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from revgram.plugin import Compound, Term, compound
from revgram_plugins.ask import relations
from revgram_plugins.ask.denotations import FALLBACK, Attribute, Costed, Entities, Text, best
from revgram_plugins.ask.domain import stems
from revgram_plugins.ask.forms import modified
from revgram_plugins.ask.interpreter import Interpreter
from revgram_plugins.ask.queries import (
    Among,
    Compared,
    Condition,
    Count,
    Named,
    Query,
    Related,
    Things,
    Values,
    Whether,
    Which,
    narrowed,
    ordered,
)
from revgram_plugins.ask.senses import GENERAL_ADJECTIVES
from revgram_plugins.english.shapes import parts, term


def queries(interpreter: Interpreter, form: Term, previous: Term | None = None) -> Costed[Query]:
    """`previous` is the logical form of the last question, as it was said back."""
    match parts(form):
        case "what", (phrase,):
            yield from _what(interpreter, phrase)
        case "which", (phrase, predicate):
            yield from _which(interpreter, phrase, predicate)
        case "count", (phrase,):
            yield from _count(interpreter, phrase)
        case "how", (str(adjective), phrase):
            yield from _how(interpreter, adjective, phrase)
        case "where", (phrase,):
            yield from _where(interpreter, phrase)
        case "whether", (phrase, predicate):
            yield from _whether(interpreter, phrase, predicate)
        case "fragment", (phrase,):
            yield from _fragment(interpreter, phrase, previous)


def _listed(things: Things) -> Things:
    match things:
        case Things(sort, (Among(others),), None) if others.sort == sort:
            return _listed(others)
    return replace(things, article="all") if things.article == "a" else things


def _what(interpreter: Interpreter, phrase: Term) -> Costed[Query]:
    for entities, cost in interpreter.entities(phrase):
        yield _listed(entities.things), cost
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Attribute):
            if found == Attribute(found.sort, found.column) and parts(phrase)[1][2] == "pl":
                is_text = (found.sort, found.column) in interpreter.senses.texts
                found = replace(found, owner=Things(found.sort, article="all")) if is_text else found
            if values := found.values:
                yield values, cost


def _which(interpreter: Interpreter, phrase: Term, predicate: Term) -> Costed[Query]:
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
        yield query, cost
    if parts(predicate)[0] == "is":  # "What class is the Lafayette?"
        owned = modified(phrase, term("to", "of", parts(predicate)[1][0]))
        yield from ((query, cost + FALLBACK) for query, cost in _what(interpreter, owned))


def _count(interpreter: Interpreter, phrase: Term) -> Costed[Query]:
    senses = interpreter.senses
    for entities, cost in interpreter.entities(phrase):
        things = entities.things
        yield (
            Count(
                narrowed(Things(things.sort), [Among(things)]) if things.top else replace(things, article="a")
            ),
            cost,
        )
    for found, cost in interpreter.phrase(phrase):
        if not isinstance(found, Attribute):
            continue
        is_amount = parts(phrase)[1][1] in stems(senses.sorts[found.sort].columns[found.column].counts)
        if not is_amount and (found.sort, found.column) in senses.texts:
            found = replace(found, aggregate="count")
        elif is_amount and found.owner is None:
            found, cost = replace(found, aggregate="sum"), cost + FALLBACK
        elif not is_amount and parts(phrase)[1][2] == "pl":
            continue
        if values := found.values:
            yield values, cost


def _how(interpreter: Interpreter, adjective: str, phrase: Term) -> Costed[Query]:
    for entities, cost in interpreter.entities(phrase):
        for sense in interpreter.senses.adjectives.get(adjective, ()):
            if sense.column and sense.sort == entities.things.sort:
                yield Values(sense.column, entities.definite), cost
    if adjective in GENERAL_ADJECTIVES:
        yield from ((query, cost) for query, cost in _what(interpreter, phrase) if isinstance(query, Values))


def _where(interpreter: Interpreter, phrase: Term) -> Costed[Query]:
    """A place that is described is located by its name; anything else by what it is in."""
    senses = interpreter.senses
    for entities, cost in interpreter.entities(phrase):
        things, sort = entities.definite, senses.sorts[entities.things.sort]
        if sort.place and not any(isinstance(condition, Named) for condition in things.conditions):
            yield things, cost
            continue
        found: list[Query] = [
            Which(Things(other), (Related(link.inverse, things),))
            for other in senses.sorts
            for word in ("in", "at")
            for link in relations.declared(senses, word, things.sort, other)
        ]
        found += [
            Values(name, things)
            for name, column in sort.columns.items()
            if {"in", "at"} & {*column.prepositions}
        ]
        yield from ((query, cost) for query in found)
        wholes = [name for name, other in senses.sorts.items() if other.whole and other is not sort]
        yield from ((Things(name, article="the"), cost + FALLBACK // 2) for name in wholes if not found)


def _whether(interpreter: Interpreter, phrase: Term, predicate: Term) -> Costed[Query]:
    for entities, cost in interpreter.entities(phrase):
        things = entities.definite if entities.quantifier == "every" else entities.things
        for conditions, more in interpreter.conditions(predicate, things.sort):
            if things.article == "a":
                yield Whether(narrowed(things, conditions), ()), cost + more
            elif conditions:
                yield Whether(things, conditions), cost + more
    for found, cost in interpreter.phrase(modified(phrase, predicate)):
        if isinstance(found, Attribute) and found.owner and found.most is None and not found.aggregate:
            passed: list[Condition] = [Compared(found.column, *test) for test in found.tests]
            passed += [Named(found.text, found.column)] if found.text else []
            if passed and not found.stray:
                yield Whether(found.owner, ordered(passed)), cost


def _fragment(interpreter: Interpreter, phrase: Term, previous: Term | None) -> Costed[Query]:
    """It takes the place of the part of the last question that is most like it, or else stands alone."""
    name, args = parts(phrase)
    is_complete = name == "np" and any(parts(each)[0] in ("to", "from", "than") for each in args[3:])
    if previous is not None:
        for path, old in _phrases(previous):
            for new, cost in _replacements(interpreter, old, phrase, is_complete, len(path)):
                yield from (
                    (q, cost + more) for q, more in queries(interpreter, _replaced(previous, path, new))
                )
    if name == "np":
        question = (
            term("count", term("np", "bare", *args[1:])) if args[0] == "how_many" else term("what", phrase)
        )
        for query, cost in queries(interpreter, question):
            if not (isinstance(query, Things) and query.is_name):
                yield query, cost + (FALLBACK if is_complete else 4 * FALLBACK)


def _phrases(form: Term, path: tuple[int, ...] = ()) -> Iterator[tuple[tuple[int, ...], Term]]:
    name, args = parts(form)
    if name in ("np", "name", "amount"):
        yield path, form
    for place, arg in enumerate(args):
        yield from _phrases(arg, (*path, place))


def _replaced(form: Term, path: tuple[int, ...], new: Term) -> Term:
    if not path:
        return new
    assert isinstance(form, Compound)
    args = list(form.args)
    args[path[0]] = _replaced(args[path[0]], path[1:], new)
    return compound(form.functor, tuple(args))


def _kinds(interpreter: Interpreter, phrase: Term) -> set[str]:
    """Which of attribute, name and description a phrase can be, and the sorts of the last two."""
    kinds = set()
    for found in best(interpreter.phrase(phrase)):
        if isinstance(found, Attribute):
            kinds.add("attribute")
        elif isinstance(found, Text):
            kinds |= {"name", f"sort {found.sort}.{found.column}"}
        elif isinstance(found, Entities):
            is_named = any(isinstance(each, Named) and not each.column for each in found.things.conditions)
            kinds |= {"name" if is_named else "description", f"sort {found.things.sort}"}
    return kinds


def _replacements(
    interpreter: Interpreter, old: Term, new: Term, is_complete: bool, depth: int
) -> Costed[Term]:
    if "amount" in (parts(old)[0], parts(new)[0]):
        yield from [(new, 0)] if parts(old)[0] == parts(new)[0] else []
        return
    was, now = _kinds(interpreter, old), _kinds(interpreter, new)
    same_sort = any(kind.startswith("sort ") for kind in was & now)
    if "name" in now and "name" in was:
        yield new, 0 if same_sort else FALLBACK // 2
    elif parts(old)[0] == parts(new)[0] == "np" and not is_complete and "name" not in was | now:
        if ("attribute" in was) == ("attribute" in now):
            yield _merged(old, new), depth + (0 if same_sort or "attribute" in now else FALLBACK // 2)
    if "attribute" not in was | now and depth > 1:
        yield new, (FALLBACK * 3 // 4 if same_sort else 2 * FALLBACK) + depth


def _merged(old: Term, new: Term) -> Term:
    """The new noun and adjectives, in the old phrase."""
    determiner, noun, number, *modifiers = parts(old)[1]
    _, new_noun, _, *adjectives = parts(new)[1]
    ranks = any(parts(each)[0] == "top" for each in adjectives)
    dropped = {"top", "by"} if ranks else set()
    if new_noun != "one":
        dropped |= {"adjective"} if adjectives or new_noun == noun else set()
    kept = [each for each in modifiers if parts(each)[0] not in dropped]
    return term("np", determiner, noun if new_noun == "one" else new_noun, number, *kept, *adjectives)
