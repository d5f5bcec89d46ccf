"""Fitting items together into a table: whose rows it has, and how each column is reached from them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from revgram_plugins.ask.domain.guesses import route_cost
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Costed, combinations
from revgram_plugins.ask.interpreting.items import Item
from revgram_plugins.ask.queries import Condition, Link, Output, Related, Table, Things, chained, narrowed


class Laid(NamedTuple):
    """A table without its order, and the output of each item."""

    table: Table
    outputs: Sequence[Output]


Place: TypeAlias = tuple[str, Link | None]
"""A sort in a table, with the link to it from the rows' own sort if the question gives one."""


def layouts(senses: Senses, topics: Sequence[Things], items: Sequence[Item], shown: int) -> Costed[Laid]:
    """`topics` are what the question is "for". The items after the first `shown` are only sorted by."""
    implied = {senses.implied[x.sort]: x.sort for x in topics if x.sort in senses.implied}
    items = [
        Item(Things(sort), senses.labels[sort])
        if (sort := implied.get((x.sort, x.column or ""))) and not x.function and x.owner.is_whole_sort
        else x
        for x in items
    ]
    if any(item.function for item in items):
        yield from _with_figures(senses, topics, items, shown)
    elif len(topics) <= 1:
        holders = [item.holder.others.sort for item in items if item.holder]
        roots = [topics[0].sort] if topics else holders[:1] or [item.sort for item in items[:shown]]
        for place, root in enumerate(dict.fromkeys(roots)):
            yield from ((x, cost + place) for x, cost in _listing(senses, root, topics, items, shown))


def _merged(sort: str, descriptions: Iterable[Things]) -> Things | None:
    """The fullest, if the others say nothing else."""
    given = sorted(descriptions, key=lambda x: (x.top is not None, len(x.conditions), x.article == "all"))
    fullest = given[-1] if given else Things(sort)
    if all({*x.conditions} <= {*fullest.conditions} and x.top in (None, fullest.top) for x in given):
        return replace(fullest, article="all") if fullest.article == "a" else fullest
    return None


def _is_just(condition: Condition, link: Link) -> bool:
    """Whether it says only that a thing has this link."""
    return (
        isinstance(condition, Related)
        and (condition.link, condition.count) == (link, None)
        and condition.others.is_whole_sort
    )


def _joined(link: Link, others: Things) -> Related:
    """What only says that they are so linked adds nothing, and only a name or a rank presupposes anything."""
    if others.top or (others.is_name and others.article == "the"):
        return Related(link, others)
    return Related(
        link, Things(others.sort, tuple(x for x in others.conditions if not _is_just(x, link.inverse)))
    )


def _links(senses: Senses, root: str, place: Place) -> list[tuple[Link, int]]:
    sort, link = place
    return [(link, 0)] if link else [(x, route_cost(senses, x)) for x in senses.routes.between(root, sort)]


def _listing(
    senses: Senses, root: str, topics: Sequence[Things], items: Sequence[Item], shown: int
) -> Costed[Laid]:
    descriptions: dict[Place, list[Things]] = {(root, None): list(topics)}
    given = {x.sort: x.holder.link.inverse for x in items if x.holder and x.sort != root}
    places: list[Place] = []
    for item in items:
        if item.holder and item.holder.others.sort != root:
            return
        descriptions[root, None] += [item.holder.others] if item.holder else []
        places.append((item.sort, item.holder.link.inverse if item.holder else given.get(item.sort)))
        descriptions.setdefault(places[-1], []).append(item.owner)
    merged = {place: things for place, all in descriptions.items() if (things := _merged(place[0], all))}
    if len(merged) < len(descriptions):
        return
    rows, others = merged[root, None], list(merged)[1:]
    for links, cost in combinations([_links(senses, root, place) for place in others]):
        # Two links that each lead to several would pair things that have nothing to do with each other.
        fanning = sum(not (senses.routes.goes_up(link) or senses.is_single(link)) for link in links)
        vias = {place: _joined(link, merged[place]) for place, link in zip(others, links, strict=True)}
        outputs = [Output(item.column, vias.get(place)) for item, place in zip(items, places, strict=True)]
        distinct = any(item.distinct for item in items[:shown])
        if fanning <= 1 and len(set(outputs[:shown])) == shown:
            yield Laid(Table(rows, tuple(outputs[:shown]), distinct=distinct), outputs), cost + 3 * fanning


def _with_figures(
    senses: Senses, topics: Sequence[Things], items: Sequence[Item], shown: int
) -> Costed[Laid]:
    figures = [item for item in items if item.function]
    root = figures[0].sort
    owners = {
        replace(x.owner, article="all") for x in figures if not (x.is_floating and x.owner.is_whole_sort)
    }
    if len(owners) > 1 or any(item.sort != root for item in figures):
        return
    own = [*(x for x in topics if x.sort == root), *(x.owner for x in figures)]
    groups = {x.sort: [x] for x in topics if x.sort != root}
    holders = [holder for x in figures if x.holder for holder in (x.holder, *x.further)]
    links = {holder.others.sort: holder.link for holder in holders}
    for holder in holders:
        if holder.others.sort == root:  # "for each employee, the number of their reports"
            groups.setdefault(root, [x for x in topics if x.sort == root])
            own = [x.owner for x in figures]
        groups.setdefault(holder.others.sort, []).append(holder.others)
    said = len(groups)
    columns: dict[Item, tuple[str, str | None]] = {}
    beside: list[Things] = []
    for item in (x for x in items if not x.function):
        owner = (
            narrowed(item.owner, [item.holder])
            if item.holder and item.holder.others.sort not in groups
            else item.owner
        )
        sort = _group_of(senses, item, items, groups, root)
        if sort is None:
            return
        columns[item] = sort, item.column if sort == item.sort else senses.labels[sort]
        groups.setdefault(sort, []).extend([owner] if sort == item.sort else [])
        (own if item.sort == root else beside).extend([] if sort == item.sort else [owner])
    rows = _merged(root, own)
    merged = [things for sort, all in groups.items() if (things := _merged(sort, all))]
    if rows is None or len(merged) < len(groups) or (not groups and any(x.needs_group for x in figures)):
        return
    for taken, cost in combinations([_links(senses, root, (sort, links.get(sort))) for sort in groups]):
        cost += FALLBACK * (len(groups) - said) * bool(said)  # the question has said what to group by
        vias = {things.sort: _joined(link, things) for link, things in zip(taken, merged, strict=True)}
        outputs = [
            Output(x.column, None, x.function) if x.function else Output(columns[x][1], vias[columns[x][0]])
            for x in items
        ]
        # The groups come first, and each is shown at least by its name.
        order = [
            output
            for sort, via in vias.items()
            for output in [x for x in outputs[:shown] if x.via == via] or [Output(senses.labels[sort], via)]
        ]
        order += [x for x in outputs[:shown] if x.function]
        if things := _restricted(senses, rows, vias, beside):
            yield Laid(Table(things, tuple(dict.fromkeys(order)), tuple(vias.values())), outputs), cost


def _group_of(
    senses: Senses, item: Item, items: Sequence[Item], groups: Collection[str], root: str
) -> str | None:
    """A name beside a figure asks for a row for each thing, and any other column for one for each value."""
    assert item.column is not None
    by_value = senses.implied_by(item.sort, item.column)
    if by_value in groups or item.sort in groups:
        return by_value if by_value in groups else item.sort
    plain = {x.column for x in items if x.sort == item.sort and not x.function}
    if item.sort == root:
        is_extreme = any(x.function in ("max", "min") or x.needs_group for x in items)
        return None if item.is_thing or (is_extreme and senses.identifies(root, item.column)) else by_value
    return item.sort if len(plain) > 1 or senses.identifies(item.sort, item.column) else by_value


def _restricted(
    senses: Senses, rows: Things, vias: dict[str, Related], owners: Sequence[Things]
) -> Things | None:
    """The rows that belong to the owners of the values that they are grouped by."""
    for owner in (x for x in owners if not x.is_whole_sort):
        link = next(via.link for sort, via in vias.items() if senses.real(sort) == owner.sort)
        rows = narrowed(rows, [Related(chained(link.steps[:-1]), owner)])
    kept = [x for x in rows.conditions if not any(_is_just(x, via.link) for via in vias.values())]
    if vias and not rows.top:
        return Things(rows.sort, tuple(kept))
    return replace(rows, article="all") if rows.article == "a" else rows
