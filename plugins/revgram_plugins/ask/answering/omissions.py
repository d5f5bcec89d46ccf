"""Notes on what an answer leaves out because the database has no value for it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from revgram_plugins.ask.answering.evaluation import Evaluator
from revgram_plugins.ask.answering.statements import undecided
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    Compared,
    Condition,
    Each,
    Either,
    Known,
    Matches,
    Named,
    Not,
    Query,
    Related,
    Summary,
    Table,
    Things,
    Top,
    Values,
    Whether,
    Which,
    narrowed,
    walk,
)
from revgram_plugins.vocabulary import inflect


def omissions(evaluator: Evaluator, query: Query) -> list[str]:
    """Such as "29 customers have no state, and are left out." """
    senses, notes = evaluator.senses, []
    for count, sort, lacking in dict.fromkeys(_counted(evaluator, query)):
        stem, *given = senses.sorts[sort].nouns[0].split("/")
        if count == 1:
            notes.append(f"1 {stem} has no {lacking}, and is left out.")
        elif count:
            plural = inflect(stem, "noun", given)["plural"][0]
            notes.append(f"{count:,} {plural} have no {lacking}, and are left out.")
    return notes


def _counted(evaluator: Evaluator, query: Query) -> Iterator[tuple[int, str, str]]:
    senses = evaluator.senses
    for part, _ in walk(query):
        things = part.things if isinstance(part, Which) else part
        if isinstance(part, Whether):
            things = narrowed(part.subject, part.conditions)
        is_part = isinstance(query, Which) and part is query.candidates
        columns = dict.fromkeys(_tested(things.conditions, False)) if isinstance(things, Things) else {}
        if isinstance(things, Things) and columns and not is_part:
            ((count,),) = evaluator.database.rows(*undecided(senses, things))
            yield count, things.sort, " or no ".join(senses.noun(things.sort, x) for x in columns)
        for owners, condition, lacking in _needs(senses, part):
            yield evaluator.count(narrowed(owners, [Not((condition,))])), owners.sort, lacking


def _tested(conditions: tuple[Condition, ...], is_denied: bool) -> Iterator[str]:
    """Nobody expects a customer with no state among those in CA, but one may among those who are not."""
    for condition in conditions:
        match condition:
            case Compared(str(column), operator) if is_denied or operator != "=":
                yield column
            case Named(_, str(column)) | Matches(column) if is_denied:
                yield column
            case Not(inner):
                yield from _tested(inner, True)
            case Either(alternatives):
                yield from (column for each in alternatives for column in _tested(each, is_denied))


def _needs(senses: Senses, part: object) -> Iterator[tuple[Things, Condition, str]]:
    """Things, what each must meet to count in this part of a query, and what it lacks otherwise."""
    columns: list[tuple[Things, str]] = []
    links: list[tuple[Things, Related]] = []
    match part:
        case Things(_, _, Top(str(column))):
            columns = [(replace(part, top=None), column)]
        case Things(sort, _, Top(Related() as related)) if sort in senses.implied:
            links = [(related.others, Related(related.link.inverse, Things(sort)))]
        case Values(column, things, str()) | Summary(Related(_, things), column):
            columns = [(things, column)]
        case Each(groups, Related() as related) | Each(groups, Summary(related)):
            links = [(related.others, Related(related.link.inverse, Things(groups.sort)))]
        case Table(things):
            columns = [(things, x.column) for x in part.used if x.function and x.column]
            links = [(things, Related(x.link, Things(x.others.sort))) for x in part.joined]
            links += [(x.others, Related(x.link.inverse, things)) for x in part.groups]
    for things, related in list(links):  # what the values' own sort says sooner, or makes sure of
        if related.link.then is None and related.link.join in senses.implied and related.others.is_whole_sort:
            links.remove((things, related))
            columns += [(things, senses.implied[related.link.join][1])] * related.link.forward
    yield from ((things, Known(column), senses.noun(things.sort, column)) for things, column in columns)
    for things, related in links:
        yield things, related, "such " * (not related.others.is_whole_sort) + senses.noun(related.others.sort)
