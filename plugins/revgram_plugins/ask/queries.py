"""Queries: what a question means in the terms of one domain. Equal queries are the same question."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Final, Literal, TypeAlias, TypeVar, cast

_T = TypeVar("_T")

Article: TypeAlias = Literal["a", "the", "all"]
"""The singular "the" and the plural "all" presuppose that there are such things."""

FIGURES: Final = {"sum": "total", "avg": "average", "max": "maximum", "min": "minimum"}
"""The functions over a column of numbers, with their adjectives."""


@dataclass(frozen=True)
class Link:
    """A join, seen from its subject or, if not `forward`, from its object; and `then` any further joins."""

    join: str
    forward: bool = True
    then: Link | None = None

    @property
    def steps(self) -> tuple[Link, ...]:
        return (self,) if self.then is None else (Link(self.join, self.forward), *self.then.steps)

    @property
    def inverse(self) -> Link:
        return chained(Link(step.join, not step.forward) for step in reversed(self.steps))


def chained(links: Iterable[Link]) -> Link:
    """The links, one after another."""
    *steps, whole = (step for link in links for step in link.steps)
    for step in reversed(steps):
        whole = Link(step.join, step.forward, whole)
    return whole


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

    @property
    def is_whole_sort(self) -> bool:
        return not self.conditions and self.top is None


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
class Matches:
    """The column contains this text, or starts or ends with it."""

    column: str
    place: str
    """contain, start or end."""
    text: str


@dataclass(frozen=True)
class Anchored:
    """It is the thing that a row of a table is about: the "it" of "its name". No finished query has it."""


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
class Separately:
    """Concerts "in both 2014 and 2015" are some of each. No finished query has it."""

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


Condition: TypeAlias = (
    Named
    | Numbered
    | Known
    | Matches
    | Anchored
    | Defined
    | Related
    | Compared
    | Among
    | Not
    | Either
    | Separately
)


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


@dataclass(frozen=True)
class Output:
    """A column of a table's things, or of the others `via` a link; or a figure over its things.

    The `function` is sum, avg, max, min or count. A count with no column counts the things.
    """

    column: str | None
    via: Related | None = None
    function: str | None = None


@dataclass(frozen=True)
class Sorting:
    output: Output
    descending: bool = False


@dataclass(frozen=True)
class Table:
    """A row for each thing and each of the others that it is linked to.

    With figures, there is a row for each of the `groups` that has some of the things, or else just one.
    """

    things: Things
    outputs: tuple[Output, ...]
    groups: tuple[Related, ...] = ()
    order: tuple[Sorting, ...] = ()
    distinct: bool = False

    @property
    def used(self) -> tuple[Output, ...]:
        """What is shown, and what is sorted by."""
        return tuple(dict.fromkeys([*self.outputs, *(each.output for each in self.order)]))

    @property
    def joined(self) -> tuple[Related, ...]:
        return tuple(dict.fromkeys([*self.groups, *(each.via for each in self.used if each.via)]))


Query: TypeAlias = Things | Values | Which | Count | Whether | Each | Table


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
        case Output(_, Related(_, Things(sort))) | Table(Things(sort)):
            pass
    if isinstance(part, tuple):
        for each in part:
            yield from walk(each, sort)
    elif is_dataclass(part):
        for field in fields(part):
            yield from walk(getattr(part, field.name), sort)
        yield part, sort


def in_the_plural(part: _T) -> _T:
    """The query with "all" for each "the" that only a noun's number put there."""
    if isinstance(part, tuple):
        return cast("_T", tuple(map(in_the_plural, part)))
    if not is_dataclass(part) or isinstance(part, type):
        return part
    changed = {field.name: in_the_plural(getattr(part, field.name)) for field in fields(part)}
    if isinstance(part, Things) and part.article == "the" and not (part.top or part.is_name):
        changed["article"] = "all"
    return type(part)(**changed)


def mentioned(query: Query) -> list[Things]:
    return [part for part, _ in walk(query) if isinstance(part, Things)]


def outline(part: object) -> str:
    """A query on one line, without what is left at its default."""
    if isinstance(part, tuple):
        return f"[{', '.join(map(outline, part))}]"
    if isinstance(part, Link):
        return " then ".join(x.join if x.forward else f"inverse({x.join})" for x in part.steps)
    if is_dataclass(part):
        given = [(x.name, getattr(part, x.name)) for x in fields(part) if getattr(part, x.name) != x.default]
        values = [
            value if not isinstance(value, bool) else name if value else "least" for name, value in given
        ]
        return f"{type(part).__name__.lower()}({', '.join(map(outline, values))})"
    return str(part)
