"""What a question and its answer leave for later pronouns and descriptions to refer to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Final

from revgram_plugins.ask.answering.evaluation import Evaluator, Outcome
from revgram_plugins.ask.database.spelling import name_key
from revgram_plugins.ask.domain.names import Bearer
from revgram_plugins.ask.interpreting.denotations import Entities, Referent
from revgram_plugins.ask.queries import (
    Count,
    Defined,
    Named,
    Numbered,
    Table,
    Things,
    Values,
    Which,
    mentioned,
    narrowed,
)

_KEPT: Final = 24
_TURN: Final = 2
"""How much older each question makes all that came before it."""


def remembered(evaluator: Evaluator, outcome: Outcome, older: Sequence[Referent]) -> list[Referent]:
    """What was found or asked about is the most recent. All else that was mentioned comes next, on a par."""
    query = outcome.query
    topic = query.things if isinstance(query, Which | Count | Table) else query
    topic = topic.owner if isinstance(topic, Values) else topic
    spoken = {things: 1 for things in mentioned(query) if things.article != "a"}
    if isinstance(topic, Things):
        spoken[topic] = 0
    referents: dict[Entities, Referent] = {}
    for things, age in sorted(spoken.items(), key=lambda item: item[1]):
        if entities := _entities(evaluator, things):
            referents.setdefault(entities, Referent(entities, age, _definitions(evaluator, entities.things)))
    for referent in older:
        referents.setdefault(referent.entities, replace(referent, age=referent.age + _TURN))
    return [referent for referent in referents.values() if referent.age < _KEPT * _TURN][:_KEPT]


def _entities(evaluator: Evaluator, things: Things) -> Entities | None:
    """One thing is remembered by its name, if that is enough to tell it."""
    count = evaluator.count(things)
    if things.is_name and count:
        return Entities(replace(things, article="the"))
    if count != 1:
        return Entities(things if things.top else replace(things, article="all"), True) if count else None
    ((label,),) = evaluator.rows(things)[:1]
    senses, key = evaluator.senses, name_key(str(label))
    conditions: list[Named | Numbered] = []
    conditions += [Named(key)] if Bearer(things.sort) in senses.names[key] else []
    conditions += [Numbered(label)] if things.sort in senses.numbered and isinstance(label, int) else []
    for condition in conditions:
        named = Things(things.sort, (condition,), article="the")
        if evaluator.count(named) == evaluator.count(narrowed(things, [condition])) == 1:
            return Entities(named)
    return Entities(things if things.top else replace(things, article="the"))


def _definitions(evaluator: Evaluator, things: Things) -> frozenset[str]:
    count = evaluator.count(things)
    names = evaluator.senses.sorts[things.sort].definitions
    return frozenset(name for name in names if evaluator.count(narrowed(things, [Defined(name)])) == count)
