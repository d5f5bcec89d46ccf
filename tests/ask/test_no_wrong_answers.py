"""Databases on which a plain translation into SQL gives a wrong answer, with no sign that it is wrong."""

import sqlite3
from contextlib import closing

import pytest

from revgram_plugins.ask import connect
from revgram_plugins.ask.drafting.draft import draft


def answers(reply):
    return sorted(each.answer for each in reply.choices)


@pytest.mark.parametrize(("parent", "child", "count"), [("NOCASE", "BINARY", 2), ("BINARY", "NOCASE", 1)])
def test_a_join_has_the_collation_of_the_parent_key(made, checked, parent, child, count):
    towns = made(f"""
        CREATE TABLE countries (code TEXT COLLATE {parent} PRIMARY KEY, name TEXT);
        CREATE TABLE towns (name TEXT PRIMARY KEY, country TEXT COLLATE {child} REFERENCES countries);
        INSERT INTO countries VALUES ('IE', 'Ireland'), ('CL', 'Chile');
        INSERT INTO towns VALUES ('Cork', 'IE'), ('Sligo', 'ie'), ('Arica', 'CL');""")
    assert checked(towns, "how many towns are in Ireland").answer == [count]
    assert checked(towns, "how many towns are in each country").rows == [["Chile", 1], ["Ireland", count]]


def test_a_group_has_the_affinity_of_the_parent_key(made, checked):
    books = made("""
        CREATE TABLE authors (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TABLE books (id INTEGER PRIMARY KEY, title TEXT, author_id REFERENCES authors);
        INSERT INTO authors VALUES (1, 'Ida'), (2, 'Una');
        INSERT INTO books VALUES (1, 'Salt', 1), (2, 'Tide', '1'), (3, 'Road', 2);""")
    assert checked(books, "which authors have 2 books").answer == ["Ida"]
    assert checked(books, "list the author names and the number of books").rows == [["Ida", 2], ["Una", 1]]


def test_the_spellings_of_a_value_are_one_group(made, checked):
    authors = made("""
        CREATE TABLE authors (id INTEGER PRIMARY KEY, country TEXT, grade TEXT);
        INSERT INTO authors (country, grade) VALUES
            ('ireland', 'B'), ('Ireland', 'B-'), ('IRELAND ', 'B-'), ('Chile', 'B+'), ('Chile', 'b');""")
    assert checked(authors, "which country has the most authors").answer == ["Ireland"]
    assert checked(authors, "how many different countries are there").answer == [2]
    assert checked(authors, "how many authors have the grade B").answer == [2]
    assert checked(authors, "how many different grades are there").answer == [3]


def test_dates_are_compared_as_instants(made, checked):
    posts = made("""
        CREATE TABLE posts (title TEXT PRIMARY KEY, published DATETIME);
        INSERT INTO posts VALUES
            ('Dawn', '2021-05-03T08:00:00'), ('Dusk', '2021-05-03 20:00:00'),
            ('East', '2021-05-03 21:00+09:00');""")
    assert checked(posts, "what is the newest post").answer == ["Dusk"]
    assert checked(posts, "what is the latest date").answer == ["2021-05-03 20:00:00"]
    assert checked(posts, "list the posts in order of date").rows == [["Dawn"], ["East"], ["Dusk"]]
    assert checked(posts, "which posts were published before '2021-05-03 12:30'").answer == ["Dawn", "East"]


@pytest.mark.parametrize("question", ["how many tracks does Boston have", "count the tracks of Boston"])
def test_a_name_is_asked_back_though_one_bearer_is_further_away(made, checked, question):
    music = made("""
        CREATE TABLE artists (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TABLE albums (id INTEGER PRIMARY KEY, title TEXT, artist_id INTEGER REFERENCES artists);
        CREATE TABLE tracks (id INTEGER PRIMARY KEY, album_id INTEGER REFERENCES albums);
        INSERT INTO artists VALUES (1, 'Boston');
        INSERT INTO albums VALUES (1, 'Boston', 1), (2, 'Third Stage', 1);
        INSERT INTO tracks (album_id) VALUES (1), (2), (2);""")
    assert answers(checked(music, question)) == [[1], [3]]


def test_two_routes_with_different_answers_are_asked_back(made, checked):
    clinic = made("""
        CREATE TABLE doctors (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TABLE patients (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TABLE visits (doctor_id REFERENCES doctors, patient_id REFERENCES patients, fee);
        CREATE TABLE operations (doctor_id REFERENCES doctors, patient_id REFERENCES patients, cost);
        INSERT INTO doctors VALUES (1, 'Okoro');
        INSERT INTO patients VALUES (1, 'Ann'), (2, 'Bob');
        INSERT INTO visits VALUES (1, 1, 5), (1, 2, 5), (1, 2, 6);
        INSERT INTO operations VALUES (1, 1, 90), (1, 1, 80);""")
    assert answers(checked(clinic, "which patients did Okoro see")) == [["Ann"], ["Ann", "Bob"]]


@pytest.mark.parametrize("question", ["how many people are there", "what is the average age"])
def test_figures_that_agree_by_chance_are_asked_back(made, checked, question):
    shop = made("""
        CREATE TABLE customers (name TEXT PRIMARY KEY, age INTEGER);
        CREATE TABLE employees (name TEXT PRIMARY KEY, age INTEGER);
        INSERT INTO customers VALUES ('Ann', 1), ('Bob', 3);
        INSERT INTO employees VALUES ('Cy', 2), ('Di', 2);""")
    assert answers(checked(shop, question)) == [[2], [2]]


def test_the_total_of_things_that_each_have_a_total_is_asked_back(made, checked):
    invoices = made("""
        CREATE TABLE invoices (id INTEGER PRIMARY KEY, invoice_date DATE, total REAL, city TEXT);
        INSERT INTO invoices VALUES
            (1, '2021-01-01', 5, 'Ayr'), (2, '2021-06-01', 7, 'Ayr'), (3, '2022-01-01', 9, 'Fife');""")
    assert answers(checked(invoices, "What is the total of the invoices in 2021?")) == [[5, 7], [12]]
    assert checked(invoices, "What is the total of the invoices for each city?").answer == [12, 9]
    assert checked(invoices, "What is the total of invoice 3?").answer == [9]


@pytest.mark.parametrize(
    ("question", "answer", "notes"),
    [
        ("how many customers are not in CA", [1], ["2 customers have no state, and are left out."]),
        ("how many customers are in CA", [1], []),
        ("how many customers are older than 20", [2], ["1 customer has no age, and is left out."]),
        ("who is the oldest customer", ["Cy"], ["1 customer has no age, and is left out."]),
        ("what is the average age", [30], ["1 customer has no age, and is left out."]),
        ("how many customers are in each state", [1, 1], ["2 customers have no state, and are left out."]),
    ],
)
def test_missing_values_are_counted(made, checked, question, answer, notes):
    customers = made("""
        CREATE TABLE customers (name TEXT PRIMARY KEY, state TEXT, age INTEGER);
        INSERT INTO customers VALUES
            ('Ann', 'CA', 20), ('Bob', 'NY', 30), ('Cy', NULL, 40), ('Di', '', NULL);""")
    reply = checked(customers, question)
    assert (reply.answer, reply.notes) == (answer, notes)


@pytest.mark.parametrize(
    "question",
    [
        "which employees resigned",
        "which employees left Sales",
        "which employees lack a project",
        "which projects are unopen",
        "which department spent the most",
    ],
)
def test_a_verb_that_may_mean_something_else_is_not_guessed(start, question):
    assert start("company").ask(question).status == "not-understood"


def test_a_key_is_no_reference_for_having_a_table_in_its_name(made):
    shop = made("""
        CREATE TABLE invoice (id INTEGER PRIMARY KEY);
        CREATE TABLE invoice_line (invoice_line_id INTEGER PRIMARY KEY, invoice_id INTEGER);
        INSERT INTO invoice VALUES (1), (2);
        INSERT INTO invoice_line VALUES (1, 2), (2, 2);""")
    assert shop.ask("how many lines does invoice 2 have").answer == [2]


FULL_TEXT = """
    CREATE VIRTUAL TABLE book USING fts5(title, body);
    CREATE TABLE book_reviews (id INTEGER PRIMARY KEY, stars INTEGER);
    INSERT INTO book VALUES ('Salt', 'one; two'), ('Tide', 'three');
    INSERT INTO book_reviews (stars) VALUES (4), (5), (5);"""


def test_only_the_shadows_of_a_full_text_table_are_left_out(made, checked):
    books = made(FULL_TEXT)
    assert set(books._domain.sorts) == {"book", "book_review"}
    assert checked(books, "how many reviews are there").answer == [3]
    assert checked(books, "list the books").answer == ["Salt", "Tide"]


def test_a_dump_with_a_full_text_table_is_read(tmp_path):
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(FULL_TEXT)
        (tmp_path / "dump.sql").write_text("\n".join(connection.iterdump()))
    (tmp_path / "dump.toml").write_text(draft(tmp_path / "dump.sql"))
    with connect(tmp_path / "dump.toml") as books:
        assert books.ask("list the books").answer == ["Salt", "Tide"]


def test_a_column_with_a_collation_of_its_own_is_read(made, checked):
    backwards = lambda a, b: (a < b) - (a > b)  # noqa: E731
    contacts = made(
        """CREATE TABLE contacts (name TEXT COLLATE LOCALIZED, age INTEGER);
        CREATE INDEX by_name ON contacts (name);
        INSERT INTO contacts VALUES ('Ann', 20), ('Bob', 30), ('Cy', 40);""",
        lambda connection: connection.create_collation("LOCALIZED", backwards),
    )
    assert checked(contacts, "how old is Ann").answer == [20]
    assert checked(contacts, "how many contacts are there").answer == [3]
