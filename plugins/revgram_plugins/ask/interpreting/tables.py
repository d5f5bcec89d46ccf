"""Questions that ask for several columns, for groups or for an order, in one sentence or in two."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import Final

from revgram.plugin import Term, subterms
from revgram_plugins.ask.domain.senses import GENERAL_ADJECTIVES, Senses
from revgram_plugins.ask.interpreting.amounts import direction
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Costed, cheapest, combinations
from revgram_plugins.ask.interpreting.interpreter import Interpreter
from revgram_plugins.ask.interpreting.items import Item, listed, senses_of
from revgram_plugins.ask.interpreting.layouts import Laid, layouts
from revgram_plugins.ask.parsing.rewriting import determiner_of, modified
from revgram_plugins.ask.queries import Count, Output, Query, Related, Sorting, Table, Things, Values
from revgram_plugins.meanings import parts, term

_THE_FIGURE: Final = ("number", "count", "total", "amount")
"""Alone, these nouns stand for the figure that the question has spoken of."""
_DOUBT: Final = 3 * FALLBACK
"""How much dearer than its plainest sense a sense of an item may be."""


@dataclass(frozen=True)
class _Request:
    items: tuple[Term, ...]
    topics: tuple[Term, ...] = ()
    keys: tuple[Term, ...] = ()
    direction: Term | None = None
    """up, down, alphabetical or its reverse, if the rows are to be sorted."""
    is_continued: bool = False
    needs_figure: bool = False
    """The first item must be one. Anything else is what a second sentence is about, and no column."""


def tables(interpreter: Interpreter, form: Term) -> Costed[Query]:
    for request, cost in _requests(form):
        is_simple = request == _Request(request.items[:1])
        for table, more in _tables(interpreter, request):
            if not is_simple or table.groups or table.distinct:
                yield _simplified(interpreter.senses, table), cost + more + is_simple


def _requests(form: Term) -> Costed[_Request]:
    match parts(form):
        case "what", (phrase,):
            if len(items := listed(phrase)) > 1:
                yield _Request(tuple(items)), 0
            yield _Request((phrase,)), 0
        case "count", (phrase,):
            yield _Request((term("np", "how_many", *parts(phrase)[1][1:]),)), 0
        case "which", (phrase, predicate):
            yield _Request((modified(phrase, predicate),)), 0
        case "topic", (phrase, question):
            for request, cost in _requests(question):
                for topics in dict.fromkeys([(phrase,), tuple(listed(phrase))]):
                    yield replace(request, topics=(*topics, *request.topics)), cost
        case "sorted", (question, way, keys):
            for request, cost in _requests(question):
                if request.direction is None:
                    yield (
                        replace(request, direction=way, keys=() if keys == "none" else tuple(listed(keys))),
                        cost,
                    )
        case "then" | "also" as name, (first, second):
            for (one, cost), (other, more) in product(list(_requests(first)), list(_requests(second))):
                if other.topics or (one.direction and other.direction):
                    continue
                both = replace(other if other.direction else one, topics=one.topics, is_continued=True)
                is_topic = name == "then" and len(one.items) == 1 and not one.topics
                if is_topic:
                    yield replace(both, topics=one.items, items=other.items), cost + more
                both = replace(both, needs_figure=is_topic)
                yield replace(both, items=one.items + other.items), cost + more + FALLBACK * is_topic


def _is_list(items: Sequence[Item]) -> bool:
    """In "the names of customers and staff", the staff are no second column."""
    return not any(
        after.is_thing and not after.holder and not (before.is_floating or before.is_thing or before.function)
        for before, after in pairwise(items)
    )


def _is_figure(phrase: Term) -> bool:
    return parts(phrase)[0] == "np" and parts(phrase)[1][1] in _THE_FIGURE


def _stands_for_figure(phrase: Term) -> bool:
    return _is_figure(phrase) and all(
        parts(x)[0] == "adjective" or (_refers_back(x) and parts(parts(x)[1][-1])[0] == "pronoun")
        for x in parts(phrase)[1][3:]
    )


def _refers_back(phrase: Term) -> bool:
    return any(parts(each)[0] == "pronoun" or determiner_of(each) == "this" for each in subterms(phrase))


def _tables(interpreter: Interpreter, request: _Request) -> Costed[Table]:
    for topics, cost in combinations([_topics(interpreter, each) for each in request.topics]):
        first = _options(interpreter, request.items[0]) if not topics else []
        phrases = (*request.items, *request.keys)
        anchors: list[str | None] = [None]
        if any(map(_refers_back, phrases[not topics :])):
            near = [x.holder.others.sort if x.holder else x.sort for x, _ in first]
            far = [interpreter.senses.implied_by(x.sort, x.column or "") for x, _ in first]
            anchors = list(dict.fromkeys([topics[0].sort] if topics else [*near, *filter(None, far)]))
        for anchor in anchors:
            inner = interpreter.anchored(anchor) if anchor else interpreter
            choices = [
                _options(inner if _refers_back(each) and (place or topics) else interpreter, each)
                for place, each in enumerate(phrases)
            ]
            for items, more in combinations(_plausible(choices, topics)):
                for table, extra in _sorted(interpreter.senses, request, topics, items):
                    yield table, cost + more + extra


def _topics(interpreter: Interpreter, phrase: Term) -> Costed[Things]:
    return ((entities.definite, cost) for entities, cost in interpreter.entities(phrase))


_SPOKEN_OF: Final = Item(Things(""), None, "the figure")


def _options(interpreter: Interpreter, phrase: Term) -> list[tuple[Item, int]]:
    found = cheapest(senses_of(interpreter, phrase))
    found += [(_SPOKEN_OF, FALLBACK // 2)] if _stands_for_figure(phrase) else []
    least = min((cost for _, cost in found), default=0)
    return [(item, cost) for item, cost in found if cost <= least + _DOUBT]


def _plausible(
    choices: Sequence[list[tuple[Item, int]]], topics: Sequence[Things]
) -> list[list[tuple[Item, int]]]:
    """Every sort has a name. Where some that the question is plainly about have the column, the others go."""
    plainest = [[x for x, cost in each if cost == min(c for _, c in each)] for each in choices]
    sorts = {each[0].sort for each in plainest if len({x.sort for x in each}) == 1} | {x.sort for x in topics}
    sorts |= {x.holder.others.sort for each in plainest for x in each if x.holder}
    kept = []
    for each in choices:
        is_narrowed = any(x.is_floating and x.sort in sorts for x, _ in each)
        kept.append([(x, cost) for x, cost in each if x.sort in sorts or not (is_narrowed and x.is_floating)])
    return kept


def _sorted(
    senses: Senses, request: _Request, topics: Sequence[Things], items: Sequence[Item]
) -> Costed[Table]:
    figure = next((x for x in items if x.function and x != _SPOKEN_OF), None) or _counted(topics)
    if (
        figure is None
        and _SPOKEN_OF in items
        and len(request.items) == 2
        and items[0].column
        and not items[0].is_thing
    ):
        figure = Item(Things(items[0].sort), None, "count", is_floating=True)  # "the ranks and their counts"
    if (_SPOKEN_OF in items and figure is None) or (request.needs_figure and not items[0].function):
        return
    if not _is_list(items[: len(request.items)]):
        return
    items = [figure if figure and x == _SPOKEN_OF else x for x in items]
    for place, item in enumerate(items):
        # "How many clerks does each shop have? List the shop and the number of employees."
        same = [
            x
            for x in items[:place]
            if (x.sort, x.column, x.function) == (item.sort, item.column, item.function)
        ]
        if (
            same
            and item.function
            and item.owner.is_whole_sort
            and (request.is_continued or place >= len(request.items))
        ):
            items[place] = same[0]
    for laid, cost in layouts(senses, topics, items, len(request.items)):
        keys = laid.outputs[len(request.items) :] or _default_keys(laid, request.direction)
        order = [(key, _descends(senses, laid.table, key, request.direction)) for key in keys]
        if all(descends is not None for _, descends in order):
            yield replace(laid.table, order=tuple(Sorting(key, bool(down)) for key, down in order)), cost


def _descends(senses: Senses, table: Table, key: Output, way: Term | None) -> bool | None:
    """None if the order starts "from the oldest", and the key has no such end."""
    name, args = parts(way or "up")
    if name != "starting":
        return name in ("down", "reverse")
    if key.column is None or key.function == "count":
        return GENERAL_ADJECTIVES.get(str(args[0]))
    return direction(senses, (key.via.others if key.via else table.things).sort, key.column, args[0])


def _counted(topics: Sequence[Things]) -> Item | None:
    """What "the shop with the most clerks" counts."""
    for things in topics[:1]:
        counted = [x for x in things.conditions if isinstance(x, Related) and isinstance(x.count, tuple)]
        counted += [things.top.measure] if things.top and isinstance(things.top.measure, Related) else []
        if len(counted) == 1:
            return Item(
                counted[0].others, None, "count", Related(counted[0].link.inverse, Things(things.sort))
            )
    return None


def _default_keys(laid: Laid, way: Term | None) -> list[Output]:
    figures = [x for x in laid.table.outputs if x.function and way not in ("alphabetical", "reverse")]
    return [] if way is None else [*figures, *laid.table.outputs][:1]


def _simplified(senses: Senses, table: Table) -> Query:
    """A table of one plain column is a query of a simpler kind."""
    things = table.things
    match table:
        case Table(_, (Output(None),), (), (), _):
            return Count(replace(things, article="a")) if things.top is None else table
        case Table(_, (Output(str(column), None, function),), (), (), False):
            return (
                things
                if column == senses.labels[things.sort] and not function
                else Values(column, things, function)
            )
    return table
