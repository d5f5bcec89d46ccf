"""What a noun phrase can stand for, before the rest of the question has put it to use."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import Final, Protocol, TypeAlias, TypeVar

from revgram import LimitExceeded
from revgram.plugin import Term
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    Among,
    Compared,
    Condition,
    Link,
    Related,
    Separately,
    Things,
    Top,
    Values,
    narrowed,
    negated,
    ordered,
)

FALLBACK: Final = 100
"""The cost of a sense that counts only where no plainer one fits. Each step back in a dialogue costs 1."""

MAX_COMBINATIONS: Final = 2_000
UNIVERSAL: Final = ("all", "every", "each")

_T = TypeVar("_T", bound=Hashable)
Costed: TypeAlias = Iterable[tuple[_T, int]]


def cheapest(options: Costed[_T]) -> list[tuple[_T, int]]:
    """Each option once, at its least cost."""
    least: dict[_T, int] = {}
    for option, cost in options:
        least[option] = min(cost, least.get(option, cost))
    return list(least.items())


def best(options: Costed[_T]) -> list[_T]:
    """The options that no other is cheaper than."""
    found = cheapest(options)
    least = min((cost for _, cost in found), default=0)
    return [option for option, cost in found if cost == least]


def combinations(choices: Sequence[Costed[_T]]) -> Iterator[tuple[tuple[_T, ...], int]]:
    """Each way to take one option from every choice, with the sum of their costs."""
    lists = [cheapest(choice) for choice in choices]
    if prod(map(len, lists)) > MAX_COMBINATIONS:
        raise LimitExceeded(f"the words can be taken in more than {MAX_COMBINATIONS:,} ways")
    for taken in product(*lists):
        yield tuple(option for option, _ in taken), sum(cost for _, cost in taken)


@dataclass(frozen=True)
class Entities:
    """Things, with how many of them are meant."""

    things: Things
    plural: bool = False
    quantifier: str | tuple[str, float | Things] | None = None
    """no, all, every, each, most, fewest, how_many, or an operator and what their number is compared with."""
    slot: Link | None = None
    """For "neighbours": the link to whatever they are neighbours of."""
    other: bool = False
    via: tuple[str, ...] = ()
    """The landmarks of the link that leads to them."""

    @property
    def is_plain(self) -> bool:
        return self.quantifier in (None, *UNIVERSAL) and self.slot is None and not self.other

    @property
    def definite(self) -> Things:
        """All of them, if the phrase left open which."""
        return replace(self.things, article="all") if self.things.article == "a" else self.things


@dataclass(frozen=True)
class Referent:
    """What a dialogue has spoken of, how long ago, and the definitions that hold of it."""

    entities: Entities
    age: int
    definitions: frozenset[str]


Test: TypeAlias = tuple[str, float | str | Values]


@dataclass(frozen=True)
class Attribute:
    """A column: "population", "the largest population", "the area of Ohio", "a draft of over 30 feet"."""

    sort: str
    column: str
    owner: Things | None = None
    most: bool | None = None
    rank: int = 1
    places: int = 1
    aggregate: str | None = None
    tests: tuple[Condition, ...] = ()
    distinct: bool = False
    is_had: bool | None = None
    """What "a salary" or "no salary" says, after "has"."""
    is_indirect: bool = False
    """The owners were found by a join, as in "the average salary in Sales"."""
    is_compound: bool = False
    """The owner is only the first noun of a compound, as in "ship length", so another can follow."""
    is_each: bool = False
    """The owner is "each" of some things."""
    is_tally: bool = False
    """It asks how many of what the column counts. Of several owners, that is their sum."""
    is_total: bool = False
    """The column is itself called a total, so "the total" of several owners may be their sum."""
    lent: Related | None = None
    """The owner's link to the things that the column was said of, which lack it."""

    @property
    def is_unowned(self) -> bool:
        return self.owner is None or (self.is_compound and self.owner.is_whole_sort)

    @property
    def place(self) -> tuple[str, str]:
        return self.sort, self.column

    @property
    def values(self) -> Values | None:
        """What is asked for, if the phrase is complete."""
        aggregate = self.aggregate if self.most is None else "max" if self.most else "min"
        if self.tests or self.is_had is False or (self.aggregate and self.most is not None):
            return None
        if self.most is not None and self.rank * self.places > 1:  # "the three highest prices"
            owner, top = (
                self.owner or Things(self.sort),
                Top(self.column, self.most, None, self.places, self.rank),
            )
            ranked = replace(owner, top=top, article="all" if self.places > 1 else "the")
            return None if owner.top else Values(self.column, ranked)
        if self.owner is None and aggregate is None:
            return None
        return Values(self.column, self.owner or Things(self.sort, article="all"), aggregate)


@dataclass(frozen=True)
class Text:
    """A value of a column, such as "nuclear"."""

    sort: str
    column: str
    name: str


Denotation: TypeAlias = Entities | Attribute | Text


@dataclass(frozen=True)
class Best:
    """ "Has the largest city": the largest of those that the candidates have."""

    link: Link
    others: Things


@dataclass(frozen=True)
class Commonest:
    """ "Most common": it has the most at the end of this link, among those that the description speaks of."""

    link: Link
    others: Things
    most: bool
    rank: int = 1


Part: TypeAlias = Condition | Top | Best | Commonest
"""What a predicate adds to a description. What ranks applies after all the conditions."""

Parts: TypeAlias = tuple[Part, ...]


class Interpreting(Protocol):
    """What the parts of the interpreter need of the whole, since phrases and predicates nest."""

    senses: Senses

    def phrase(self, phrase: Term) -> list[tuple[Denotation, int]]: ...

    def entities(self, phrase: Term) -> list[tuple[Entities, int]]: ...

    def predicate(self, predicate: Term, sort: str) -> list[tuple[Parts, int]]: ...

    def conditions(self, predicate: Term, sort: str) -> Costed[tuple[Condition, ...]]: ...


def described(sort: str, parts: Iterable[Part]) -> Things | None:
    """None if the parts rank the things in more than one way."""
    unique = list(dict.fromkeys(parts))
    # To be linked to some such thing is to be linked to something.
    links = [
        x.link for x in unique if isinstance(x, Related) and x.count is None and not x.others.is_whole_sort
    ]
    unique = [
        x
        for x in unique
        if not (isinstance(x, Related) and x.link in links and x == Related(x.link, Things(x.others.sort)))
    ]
    conditions = ordered(part for part in unique if not isinstance(part, Top | Best | Commonest))
    match [part for part in unique if isinstance(part, Top | Best | Commonest)]:
        case []:
            return Things(sort, conditions)
        case [Commonest(link, others, most, rank)]:
            inside = [
                x for x in conditions if isinstance(x, Related) and x.link.steps[0] == link and not x.count
            ]
            for each in inside:
                further = [Related(each.link.then, each.others)] if each.link.then else []
                others = narrowed(others, further or being(others.sort, _indefinite(each.others)))
            rest = tuple(x for x in conditions if x not in inside)
            return Things(sort, rest, Top(Related(link, others), most, rank=rank), "the")
        case [Top(Related(link, others), True, None, 1, 1) as top]:
            # Whatever has the most of something has some.
            return Things(
                sort, tuple(x for x in conditions if x != Related(link, Things(others.sort))), top, "the"
            )
        case [Top() as top]:
            return Things(sort, conditions, top, "the")
        case [Best(link, others)]:
            if conditions:
                others = replace(others, conditions=(Related(link.inverse, Things(sort, conditions)),))
            return Things(sort, ordered([*conditions, Related(link, others)]))
    return None


def _indefinite(things: Things) -> Things:
    return things if things.top else replace(things, article="a")


def as_conditions(sort: str, parts: Iterable[Part]) -> tuple[Condition, ...] | None:
    """For where there are no other candidates to rank among than the whole sort."""
    things = described(sort, parts)
    if things is None:
        return None
    return things.conditions if things.top is None else (Among(things),)


def being(sort: str, things: Things) -> tuple[Condition, ...]:
    """The conditions for being one of these things."""
    is_plain = things.sort == sort and things.top is None and (things.article == "a" or things.is_name)
    return things.conditions if is_plain else (Among(things),)


def related(link: Link, entities: Entities) -> tuple[Part, ...]:
    """What it is to be so linked to these."""
    things = entities.things
    match things:
        case Things(sort, (Among(others),), None, "a") if others.sort == sort and entities.quantifier is None:
            things = others
    apart = next((each for each in things.conditions if isinstance(each, Separately)), None)
    if apart and entities.quantifier is None and not things.top:
        rest = [each for each in things.conditions if each != apart]
        return tuple(
            Related(link, Things(things.sort, ordered([*rest, *each]))) for each in apart.alternatives
        )
    match entities.quantifier:
        case "no":
            return negated((Related(link, things),))
        case "all" | "every" | "each":
            others = things if things.top else replace(things, article="a")
            return (Related(link, others, "each" if entities.quantifier == "each" else "every"),)
        case "most" | "fewest":
            return (Top(Related(link, things), entities.quantifier == "most"),)
        case (str(operator), Things() as standard):
            return (Compared(Related(link, things), operator, standard),)
        case (str(operator), float() | int() as count):
            return (Related(link, things, (operator, count)),)
    return (Related(link, things),)
