"""Random questions, beside answers that are worked out with sets and no SQL."""

import operator
import sqlite3
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from revgram_plugins.ask.domain.file import BUNDLED

with closing(sqlite3.connect(":memory:")) as connection:
    connection.row_factory = sqlite3.Row
    connection.executescript((BUNDLED / "fleet.sql").read_text(encoding="utf-8"))
    SHIPS, PLACES = (
        {row["name"]: dict(row) for row in connection.execute(f"SELECT * FROM {table}")}
        for table in ("ship", "place")
    )

OPERATORS = {
    "more than": operator.gt,
    "less than": operator.lt,
    "at least": operator.ge,
    "exactly": operator.eq,
}


def ships_with(column, test):
    return {name for name, ship in SHIPS.items() if test(ship[column])}


def having(column, value):
    return ships_with(column, lambda found: found == value)


def ships_in(places):
    return ships_with("place", places.__contains__)


SHIP_NOUNS = st.sampled_from(
    [
        ("ships", set(SHIPS)),
        ("subs", having("type", "submarine")),
        ("nuclear ships", having("power", "nuclear")),
        ("C2 vessels", having("readiness", "C2")),
    ]
)
PLACE_NOUNS = st.sampled_from(
    [("places", set(PLACES)), ("ports", {name for name, row in PLACES.items() if row["kind"] == "port"})]
)


@st.composite
def described(draw, nouns, predicates, depth):
    """A plural noun, maybe with a relative clause, in brackets that leave it one reading."""
    noun, things = draw(nouns)
    if depth and draw(st.booleans()):
        said, passing = draw(predicates(depth - 1))
        return f"{noun} that {said}", things & passing
    return noun, things


@st.composite
def of_places(draw, depth):
    text, ships = draw(described(SHIP_NOUNS, of_ships, depth))
    counts = {place: len(ships & ships_in({place})) for place in PLACES}
    determiner, test = draw(
        st.sampled_from(
            [
                ("some", lambda n: n > 0),
                ("no", lambda n: n == 0),
                ("at least 2", lambda n: n >= 2),
                ("fewer than 2", lambda n: n < 2),
            ]
        )
    )
    return f"have ({determiner} {text})", {place for place in PLACES if test(counts[place])}


@st.composite
def simply_of_ships(draw, depth):
    kind = draw(st.sampled_from(["place", "bound", "than", "owner", "year"]))
    if kind == "place":
        text, places = draw(described(PLACE_NOUNS, of_places, depth))
        return "are", f"in (some {text})", ships_in(places)
    if kind == "bound":
        bound, feet = draw(st.sampled_from(list(OPERATORS))), draw(st.sampled_from([19, 25, 32]))
        passing = ships_with("draft", lambda draft: OPERATORS[bound](draft, feet))
        return "do", f"have a draft of {bound} {feet} feet", passing
    if kind == "than":
        other = draw(st.sampled_from(["Fanning", "Seawolf"]))
        return "are", f"longer than the {other}", ships_with("length", SHIPS[other]["length"].__lt__)
    if kind == "owner":
        return "are", "owned by the UK", having("country", "United Kingdom")
    return "were", "commissioned before 1962", ships_with("commissioned", lambda year: year < 1962)


@st.composite
def of_ships(draw, depth):
    found = []
    for auxiliary, text, ships in draw(st.lists(simply_of_ships(depth), min_size=1, max_size=2)):
        if draw(st.booleans()):
            found.append((f"{auxiliary} not {text}", set(SHIPS) - ships))
        else:
            found.append((text if auxiliary == "do" else f"{auxiliary} {text}", ships))
    word, combine = draw(st.sampled_from([(" and ", set.intersection), (" or ", set.union)]))
    return word.join(text for text, _ in found), combine(*(ships for _, ships in found))


@st.composite
def questions(draw):
    (noun, ships), (said, passing) = draw(SHIP_NOUNS), draw(of_ships(2))
    found = ships & passing
    lengths = {name: SHIPS[name]["length"] for name in found}
    options = [(f"which {noun} {said}", found), (f"how many {noun} {said}", {len(found)})]
    if found:
        longest = {name for name in found if lengths[name] == max(lengths.values())}
        options += [
            (f"what is the total length of (the {noun} that {said})", {sum(lengths.values())}),
            (f"what is the longest of (the {noun} that {said})", longest),
        ]
    return draw(st.sampled_from(options))


@pytest.mark.slow
@settings(max_examples=settings().max_examples // 3)
@given(questions())
def test_the_answer_is_the_one_that_sets_give(start, checked, case):
    question, expected = case
    reply = checked(start("fleet"), question)
    assert reply.status in ("answered", "ambiguous"), reply.reason
    assert expected in [set(each.answer) for each in reply.choices or [reply]]
