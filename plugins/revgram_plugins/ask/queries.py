"""Queries: what a question means in the terms of one domain. Equal queries are the same question."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Literal, TypeAlias

Article: TypeAlias = Literal["a", "the", "all"]
"""The singular "the" and the plural "all" presuppose that there are such things."""


@dataclass(frozen=True)
class Link:
    """A join, seen from its subject or, if not `forward`, from its object."""

    join: str
    forward: bool = True

    @property
    def inverse(self) -> Link:
        return Link(self.join, not self.forward)


@dataclass(frozen=True)
class Things:
    """Those of a sort that meet all the conditions, and of these the ones at the `top`."""

    sort: str
    conditions: tuple[Condition, ...] = ()
    top: Top | None = None
    article: Article = "a"

    @property
    def is_name(self) -> bool:
        match self.conditions:
            case (Named(_, None) | Numbered(),):
                return self.top is None
        return False


@dataclass(frozen=True)
class Values:
    """A column of some things, or the sum, avg, max, min or count of it."""

    column: str
    owner: Things
    aggregate: str | None = None


@dataclass(frozen=True)
class Named:
    """It has this name or, with a column, this text there."""

    name: str
    column: str | None = None


@dataclass(frozen=True)
class Numbered:
    """It goes by this number: "order 17"."""

    number: int


@dataclass(frozen=True)
class Known:
    """It has a value in this column."""

    column: str


@dataclass(frozen=True)
class Defined:
    definition: str


@dataclass(frozen=True)
class Related:
    """It is linked to some of the others, to "every" one, or to a number of them such as (">", 2).

    "each" asks for an answer for each of the others. No finished query has it.
    """

    link: Link
    others: Things
    count: tuple[str, float] | Literal["every", "each"] | None = None


@dataclass(frozen=True)
class Summary:
    """The sum, avg, max or min of a column, over the others that a thing is linked to."""

    related: Related
    column: str
    aggregate: str


Measure: TypeAlias = str | Related | Summary
"""A number that each thing has: a column, the count of its links, or a summary."""


@dataclass(frozen=True)
class Compared:
    measure: Measure
    operator: str
    standard: float | str | Values | Things
    """A text is a year, month or day in its ISO form. Things are the standard for a count of links."""


@dataclass(frozen=True)
class Among:
    others: Things


@dataclass(frozen=True)
class Not:
    conditions: tuple[Condition, ...]
    """They do not all hold."""


@dataclass(frozen=True)
class Either:
    alternatives: tuple[tuple[Condition, ...], ...]


@dataclass(frozen=True)
class Top:
    """The most or least by a measure; with `per`, for each thing at that link's end."""

    measure: Measure
    most: bool
    per: Related | None = None
    places: int = 1
    """How many are taken: "the three largest"."""
    rank: int = 1
    """Or which: "the third largest"."""


Condition: TypeAlias = Named | Numbered | Known | Defined | Related | Compared | Among | Not | Either


@dataclass(frozen=True)
class Which:
    """Those of the candidates, which are presupposed, that meet the conditions."""

    candidates: Things
    conditions: tuple[Condition, ...]

    @property
    def things(self) -> Things:
        return narrowed(self.candidates, self.conditions)


@dataclass(frozen=True)
class Count:
    things: Things


@dataclass(frozen=True)
class Whether:
    """Whether the conditions hold of the subject: of some of it, unless its article is "all"."""

    subject: Things
    conditions: tuple[Condition, ...]


@dataclass(frozen=True)
class Each:
    """A count or a summary, for each of some things."""

    things: Things
    measure: Related | Summary


Query: TypeAlias = Things | Values | Which | Count | Whether | Each


def ordered(conditions: Iterable[Condition]) -> tuple[Condition, ...]:
    """Each once, in an order that does not depend on the wording: the shortest first."""
    return tuple(sorted(set(conditions), key=lambda condition: (len(repr(condition)), repr(condition))))


def narrowed(things: Things, conditions: Iterable[Condition]) -> Things:
    """Those of the things that also meet these conditions."""
    added = tuple(conditions)
    if things.top is not None and added:
        return Things(things.sort, ordered([Among(things), *added]))
    return replace(things, conditions=ordered([*things.conditions, *added]))


def negated(conditions: tuple[Condition, ...]) -> tuple[Condition, ...]:
    match conditions:
        case (Not(inner),):
            return inner
    return (Not(ordered(conditions)),)


def either(alternatives: Iterable[Iterable[Condition]]) -> tuple[Condition, ...]:
    flat: set[tuple[Condition, ...]] = set()
    for alternative in map(ordered, alternatives):
        match alternative:
            case (Either(inner),):
                flat.update(inner)
            case _:
                flat.add(alternative)
    if len(flat) == 1 or () in flat:
        return min(flat, key=len)
    return (Either(tuple(sorted(flat, key=lambda each: (len(repr(each)), repr(each))))),)


def walk(part: object, sort: str = "") -> Iterator[tuple[object, str]]:
    """All the parts of a query, the innermost first, each with the sort that it is about."""
    match part:
        case Things(sort) | Values(_, Things(sort)) | Which(Things(sort)) | Whether(Things(sort)):
            pass
    if isinstance(part, tuple):
        for each in part:
            yield from walk(each, sort)
    elif is_dataclass(part):
        for field in fields(part):
            yield from walk(getattr(part, field.name), sort)
        yield part, sort


def mentioned(query: Query) -> list[Things]:
    return [part for part, _ in walk(query) if isinstance(part, Things)]


def outline(part: object) -> str:
    """A query on one line, without what is left at its default."""
    if isinstance(part, tuple):
        return f"[{', '.join(map(outline, part))}]"
    if isinstance(part, Link):
        return part.join if part.forward else f"inverse({part.join})"
    if isinstance(part, bool):
        return "most" if part else "least"
    if is_dataclass(part):
        values = [
            getattr(part, field.name) for field in fields(part) if getattr(part, field.name) != field.default
        ]
        return f"{type(part).__name__.lower()}({', '.join(map(outline, values))})"
    return str(part)
