"""Random queries on random small databases, beside a direct evaluation in Python.

Which parent a row refers to is taken from SQLite's own check of foreign keys.
"""

import operator
import sqlite3
from collections import Counter
from contextlib import closing
from datetime import UTC, datetime
from statistics import mean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from revgram_plugins.ask.answering.statements import statement
from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.domain.file import DomainFile
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    Compared,
    Count,
    Either,
    Known,
    Link,
    Matches,
    Named,
    Not,
    Output,
    Related,
    Sorting,
    Summary,
    Table,
    Things,
    Top,
    Values,
)

DOMAIN = """
format = 1
joins.stock = { subject = "item", object = "shop", object_key = "shop", prepositions = "in" }

[sorts.shop]
key = "code"
name = "id"
nouns = "shop"

[sorts.item]
key = "id"
nouns = "item"
columns.price = { nouns = "price", type = "number" }
columns.sold = { nouns = "date", type = "date" }
columns.colour = { nouns = "colour", values = true }
"""
STOCK, COLOUR = Link("stock"), Link("item.colour")
OPERATORS = {">": operator.gt, "<=": operator.le, "=": operator.eq}
FUNCTIONS = {"sum": sum, "avg": mean, "max": max, "min": min}
TYPES = st.sampled_from(["", "TEXT", "INTEGER", "TEXT COLLATE NOCASE", "REAL", "TEXT COLLATE RTRIM"])
KEYS = st.sampled_from([1, "1", 2, "2", 2.0, "a", "A", "a "])
DATES = ["2021-05-03", "2021-05-03T08:00:00", "2021-05-03 20:00", "2021-05-03 23:00:00+09:00", "2020-12-31"]
ITEMS = st.tuples(
    KEYS | st.none(),
    st.sampled_from([1, 2, "2", 10, "10", 2.5, "", "n/a", None]),
    st.sampled_from([*DATES, "", None]),
    st.sampled_from(["Red", "red", "RED ", "Rosé", "rose", "", None]),
)


class World:
    """The rows, with each value as it should be taken, and what queries mean in terms of them."""

    def __init__(self, path, parent, child, codes, items):
        with closing(sqlite3.connect(path)) as connection:
            run = connection.execute
            run("PRAGMA synchronous = OFF")
            run(f"CREATE TABLE shop (id INTEGER PRIMARY KEY, code {parent} UNIQUE)")
            run(
                f"CREATE TABLE item (id INTEGER PRIMARY KEY, shop {child} REFERENCES shop (code), "
                "price, sold, colour)"
            )
            connection.executemany("INSERT OR IGNORE INTO shop (code) VALUES (?)", [[code] for code in codes])
            connection.executemany("INSERT INTO item VALUES (NULL, ?, ?, ?, ?)", items)
            connection.commit()
            self.rows = {"shop": [{"id": id} for (id,) in run("SELECT id FROM shop")], "item": []}
            for id, (_, price, sold, colour) in enumerate(items, 1):
                instant = datetime.fromisoformat(sold) if sold else None
                self.rows["item"].append(
                    {
                        "id": id,
                        "price": None if price in ("", "n/a", None) else float(price),
                        "sold": instant and instant.replace(tzinfo=instant.tzinfo or UTC).timestamp(),
                        "day": sold or None,
                        "colour": colour.strip().lower().replace("é", "e") if colour else None,
                    }
                )
            self.pairs = set()
            for shop in self.rows["shop"]:  # with one shop left, the rows that pass the check are its own
                run("DELETE FROM shop WHERE id <> ?", [shop["id"]])
                orphans = {row[1] for row in run("PRAGMA foreign_key_check")}
                self.pairs |= {
                    (id, shop["id"])
                    for id, row in enumerate(items, 1)
                    if row[0] is not None and id not in orphans
                }
                connection.rollback()

    def linked(self, row, related):
        pair = lambda other: (row["id"], other["id"])[:: 1 if related.link.forward else -1]  # noqa: E731
        return [other for other in self.things(related.others) if pair(other) in self.pairs]

    def measure(self, row, measure):
        if isinstance(measure, Summary):
            return figure(measure.aggregate, self.linked(row, measure.related))
        return row[measure] if isinstance(measure, str) else len(self.linked(row, measure))

    def holds(self, row, condition):
        """True, False, or None where a value is missing."""
        match condition:
            case Named(name, column):
                return row[column] and row[column] == name
            case Matches(column, _, text):
                return row[column] and text in row[column]
            case Known(column):
                return row[column] is not None
            case Compared("sold", sign, period):
                return row["day"] and OPERATORS[sign](row["day"][: len(period)], period)
            case Compared(measure, sign, number):
                value = self.measure(row, measure)
                return None if value is None else OPERATORS[sign](value, number)
            case Related(_, others, count):
                found = len(self.linked(row, condition))
                sign, number = {None: (">", 0), "every": ("=", len(self.things(others)))}.get(count, count)
                return OPERATORS[sign](found, number)
            case Not(conditions):
                return {True: False, False: True, None: None}[self.all_hold(row, conditions)]
            case Either(alternatives):
                found = [self.all_hold(row, each) for each in alternatives]
                return True if True in found else None if None in found else False

    def all_hold(self, row, conditions):
        found = [self.holds(row, each) for each in conditions]
        return False if False in found else None if None in found else True

    def things(self, things):
        rows = [row for row in self.rows[things.sort] if self.all_hold(row, things.conditions)]
        if (top := things.top) is None:
            return rows
        measured = [(row, value) for row in rows if (value := self.measure(row, top.measure)) is not None]
        beats = operator.gt if top.most else operator.lt
        return [row for row, value in measured if sum(beats(x, value) for _, x in measured) < top.places]


def figure(function, rows):
    prices = [row["price"] for row in rows if row["price"] is not None]
    return FUNCTIONS[function](prices) if prices else None


@st.composite
def conditions(draw, sort, depth):
    link, other = (STOCK, "shop") if sort == "item" else (STOCK.inverse, "item")
    signs, options = st.sampled_from(list(OPERATORS)), []
    if sort == "item":
        options += [
            st.builds(Compared, st.just("price"), signs, st.sampled_from([2, 9])),
            st.builds(Compared, st.just("sold"), signs, st.sampled_from(["2020", "2021-05-03"])),
            st.sampled_from([Named("red", "colour"), Matches("colour", "contain", "se"), Known("price")]),
        ]
    counts = st.sampled_from([None, None, "every", ("=", 2), ("<=", 1)])
    options.append(
        st.builds(
            Related, st.just(link), things(other, depth - 1) if depth else st.just(Things(other)), counts
        )
    )
    if depth:
        some = st.lists(conditions(sort, depth - 1), min_size=1, max_size=2).map(tuple)
        options += [st.builds(Not, some), st.builds(Either, st.tuples(some, some))]
    return draw(st.one_of(options))


@st.composite
def things(draw, sort, depth=2):
    stocked = Related(STOCK.inverse, Things("item"))
    measures = ["price", "sold"] if sort == "item" else [stocked, Summary(stocked, "price", "sum")]
    tops = st.builds(Top, st.sampled_from(measures), st.booleans(), st.none(), st.integers(1, 2))
    return Things(sort, tuple(draw(st.lists(conditions(sort, depth), max_size=2))), draw(st.none() | tops))


@pytest.mark.slow
@settings(max_examples=settings().max_examples // 2)
@given(
    st.tuples(TYPES, TYPES, st.lists(KEYS, min_size=1, max_size=4), st.lists(ITEMS, min_size=3, max_size=8)),
    things("item"),
    things("shop"),
    st.sampled_from(list(FUNCTIONS)),
)
def test_sql_gives_what_python_gives(tmp_path_factory, contents, items, shops, function):
    folder = tmp_path_factory.mktemp("world")
    world = World(folder / "a.db", *contents)
    (folder / "a.toml").write_text(DOMAIN)
    with closing(Database(folder / "a.db", 60)) as database:
        senses = Senses(DomainFile(folder / "a.toml"), database)

        def rows(query):
            return database.rows(*statement(senses, query))

        for some in (items, Things("item", items.conditions), Things("item")):
            found, via = world.things(some), Related(STOCK, shops)
            assert sorted(rows(some)) == [(row["id"],) for row in found]
            assert rows(Values("price", some, function)) == [(pytest.approx(figure(function, found)),)]
            assert rows(Values("colour", some, "count")) == [(len({x["colour"] for x in found} - {None}),)]

            pairs = [(row, shop["id"]) for row in found for shop in world.linked(row, via)]
            table = Table(some, (Output("_name"), Output("_name", via)))
            assert sorted(rows(table)) == [(row["id"], shop) for row, shop in pairs]
            table = Table(some, (Output("_name", via), Output("price", None, function)), (via,))
            groups = {shop: figure(function, [x for x, y in pairs if y == shop]) for _, shop in pairs}
            assert dict(rows(table)) == pytest.approx(groups)

            colours = Related(COLOUR, Things("item.colour"))
            counts = rows(Table(some, (Output("_name", colours), Output(None, None, "count")), (colours,)))
            assert sorted(n for _, n in counts) == sorted(
                Counter(x["colour"] for x in found if x["colour"]).values()
            )

            instants = {row["id"]: row["sold"] or 0 for row in found}
            newest = [
                instants[id]
                for (id,) in rows(Table(some, (Output("_name"),), (), (Sorting(Output("sold"), True),)))
            ]
            assert newest == sorted(instants.values(), reverse=True)
        assert rows(Count(shops)) == [(len(world.things(shops)),)]
