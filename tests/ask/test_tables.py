"""Tables, groups and guesses, with a draft alone. The rows are read off concerts.sql."""

import json
import sqlite3
import tomllib
import tracemalloc
from contextlib import closing

import pytest

from revgram import LimitExceeded
from revgram_plugins.ask import connect
from revgram_plugins.ask.drafting.draft import draft

ROWS = {
    "List the name and seat capacity of each venue.": [["Barn", 200], ["Dome", 5000], ["Old Mill", 900]],
    "Show the first and last names of the female singers.": [["Eva", "Brown"], ["Rose", "White"]],
    "Show last name, age for singers from 'FR' ordered by age from the oldest to the youngest.": [
        ["White", 41],
        ["Brown", 29],
    ],
    "Which venues are in Ayr? Give me their capacities.": [[5000], [900]],
    "What are the highest, lowest and average age of the singers?": [[52, 29, 38.5]],
    "Return the distinct towns of the venues in reverse alphabetical order.": [["Fife"], ["Ayr"]],
    "Show the titles of concerts and the names of their venues, sorted by title.": [
        ["Harvest", "Dome"],
        ["Spring Fling", "Old Mill"],
        ["Winter Light", "Dome"],
    ],
    "Show each country and the number of singers.": [["FR", 2], ["NL", 1], ["US", 1]],
    "For each sex, what is the maximum age?": [["F", 41], ["M", 52]],
    "Find the total ticket quantity for different years.": [[2014, 4500], [2015, 3000]],
    "List the venue names and the number of concerts, in descending order of count.": [
        ["Dome", 2],
        ["Old Mill", 1],
    ],
    "Which singer performs in the most concerts? List the last name and the number.": [["Brown", 3]],
    "Show the countries that have at least two singers.": [["FR"]],
    "What is the most common year of concerts?": [[2014]],
    "What are the 2 largest venues?": [["Dome"], ["Old Mill"]],
    "What are the two highest ages?": [[52], [41]],
    "Which venues hosted concerts announced in both 2014 and 2015?": [["Dome"]],
    "Which venues have concerts announced in 2014 but not in 2015?": [],
    "Which singers perform in Spring Fling but not Harvest?": [["Tim Land"]],
    'Find the concerts whose title contains the word "light".': [["Winter Light"]],
    "Count the singers whose last name starts with W.": [[1]],
    "How many singers have sung at the Dome?": [[2]],
    "Who has never performed in a concert?": [["Joe Sharp"]],
    "How old is the advisor of Eva Brown?": [[32]],
    "Which concerts were announced before 2014?": [["Spring Fling"]],
    "How many singers are there who are above age 40?": [[2]],
    "How many concrets are there?": [[3]],
}


@pytest.mark.parametrize("question", ROWS)
def test_a_question_gets_its_rows(start, checked, question):
    reply = checked(start("concerts"), question)
    assert (reply.reason, reply.rows) == (None, ROWS[question])


def test_a_table_is_said_back_and_says_what_it_leaves_out(start, checked):
    reply = checked(start("concerts"), "show the venue names along with the number of concerts")
    assert reply.understood == "For each venue, what is the number of concerts?"
    assert (reply.columns, reply.answer) == (["venue name", "concert count"], [2, 1])
    assert reply.notes == ["1 venue has no concert, and is left out."]


def test_a_ranking_does_not_also_say_that_there_are_some(start, checked):
    reply = checked(start("company"), "who is the manager of the most employees")
    assert reply.understood == "Who is the employee that manages the most employees?"


@pytest.mark.parametrize(
    "question", ["What are the names of the venues and singers?", "List the ages of 'Nobody'."]
)
def test_what_has_no_table_is_refused(start, question):
    assert start("concerts").ask(question).status == "not-understood"


@pytest.mark.parametrize(
    ("question", "answer"),
    [("how many vocalists perform in Harvest", [1]), ("which venue is the roomiest", ["Dome"])],
)
def test_the_lines_that_a_refusal_prints_teach_the_word(start, drafted, tmp_path, question, answer):
    text, answers = (drafted / "concerts.toml").read_text(encoding="utf-8"), []
    for addition in start("concerts").ask(question).additions:
        title, line = addition.split("\n")
        before, after = text.split(f"{title}\n")
        section, _, rest = after.partition("\n\n")
        kept = [x for x in section.split("\n") if x.split(" ")[0] not in tomllib.loads(line)]
        (tmp_path / "taught.toml").write_text("\n".join([before + title, *kept, line, "", rest]), "utf-8")
        with connect(tmp_path / "taught.toml") as taught:
            answers.append(taught.ask(question).answer)
    assert answer in answers


@pytest.mark.slow
@pytest.mark.parametrize("name", ["entrepreneur", "scientist_1"])
def test_spider_meets_its_target_on_a_sample(data, tmp_path, checked, name):
    """benchmarks/spider.py has them all."""
    (tmp_path / "draft.toml").write_text(draft(data / "spider" / f"{name}.sqlite"), encoding="utf-8")
    lines = (data / "spider" / "questions.jsonl").read_text(encoding="utf-8").splitlines()
    rows = [row for row in map(json.loads, lines) if row["database"] == name]
    with connect(tmp_path / "draft.toml", timeout=60) as conversation:
        replies = [checked(conversation, row["question"]) for row in rows]
    verdicts = [
        {frozenset(each) for each in reply.rows} == {frozenset(each) for each in row["rows"]}
        for reply, row in zip(replies, rows, strict=True)
        if reply.status == "answered"
    ]
    assert verdicts.count(True) >= 0.6 * len(rows)
    assert verdicts.count(False) <= 0.1 * len(rows)


MANY = """
    CREATE TABLE parcels (id INTEGER PRIMARY KEY, name TEXT, weight INTEGER);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {})
    INSERT INTO parcels SELECT i, 'Box' || i, i FROM n;"""


@pytest.mark.slow
def test_the_names_stay_in_the_database(made, tmp_path):
    made(MANY.format(100_000)).ask("how heavy is Box7")  # the grammar is loaded by now
    tracemalloc.start()
    with connect(tmp_path / "made0.toml", timeout=60) as parcels:
        before = tracemalloc.get_traced_memory()[0]
        tracemalloc.reset_peak()
        answer = parcels.ask("how heavy is Box99999").answer
        peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert answer == [99999]
    assert peak - before < 5_000_000 and before < 15_000_000  # the names alone would take some 50 MB


def test_a_name_that_is_added_later_is_known(made, tmp_path):
    parcels = made(MANY.format(3))
    assert parcels.ask("how heavy is Zed").status == "not-understood"
    with closing(sqlite3.connect(tmp_path / "made0.db")) as connection, connection:
        connection.execute("INSERT INTO parcels VALUES (4, 'Zed', 9)")
    assert parcels.ask("how heavy is Zed").answer == [9]


def test_the_timeout_covers_reading_the_question():
    question = "list the ships" + " in a port with a ship" * 15
    with (
        connect("fleet", timeout=0.2) as fleet,
        pytest.raises(LimitExceeded, match=r"question took more than 0\.2"),
    ):
        fleet.ask(question)
