import sqlite3
from contextlib import closing

import pytest

from revgram import GrammarError, LimitExceeded, OptionError
from revgram_plugins.ask import connect
from revgram_plugins.ask.database.connection import Database, QueryError

# Every key of format 1. Later releases must go on opening this text as it is.
FORMAT_1 = """\
format = 1
database = "zoo.db"

[sorts.animal]
table = "animals"
key = "id"
name = ["name"]
nouns = ["animal", "beast"]
article = ["Colonel"]
aliases = { Jumbo = ["Jum"] }

[sorts.animal.columns.weight]
sql = "grams / 1000"
type = "number"
nouns = ["weight"]
units = ["kilo"]
more = ["heavy"]
less = ["light"]
verbs = ["weigh"]

[sorts.animal.columns]
legs = { nouns = "leg count", counts = "leg" }
home = { nouns = "origin", values = true, prepositions = "from" }

[sorts.animal.definitions.giant]
where = "grams > 1000000"
nouns = ["colossus/colossi"]
adjectives = ["giant"]

[sorts.bird]
select = "SELECT * FROM animals WHERE legs = 2"
key = "id"
name = "name"
is_a = "animal"
nouns = "bird"

[sorts.pen]
select = "SELECT DISTINCT pen FROM animals"
key = "pen"
nouns = "pen"
place = true

[sorts.zoo]
select = "SELECT 'Zoo' AS name"
key = "name"
nouns = "park"
whole = true

[joins.home]
subject = "animal"
object = "pen"
object_key = "pen"
prepositions = ["in"]
inverse_verbs = ["hold"]
lends = ["weight"]

[joins.mate]
subject = "animal"
object = "animal"
select = "SELECT id, mate FROM animals"
subject_key = "mate"
object_key = "id"
verbs = ["pair with"]
nouns = ["mate"]
adjectives = ["paired"]
"""


@pytest.fixture
def zoo(tmp_path):
    with closing(sqlite3.connect(tmp_path / "zoo.db")) as connection:
        connection.executescript(
            """
            CREATE TABLE animals (id, name, grams, legs, home, pen, mate);
            INSERT INTO animals VALUES (1, 'Jumbo', 4000000, 4, 'Sudan', 'Savanna', 2),
                (2, 'Colonel', 3000000, 4, 'Kenya', 'Savanna', 1),
                (3, 'Pip', 20000, 2, 'Chile', 'Pool', NULL);
            """
        )

    def opened(text=FORMAT_1, encoding="utf-8", **options):
        (tmp_path / "zoo.toml").write_bytes(text.encode(encoding))
        return connect(tmp_path / "zoo.toml", **options)

    return opened


def test_every_key_of_format_1_has_its_effect(zoo, checked):
    answers = {
        "how heavy is Jum": [4000],
        "which beasts weigh less than 100 kilos": ["Pip"],
        "how many legs does the Colonel have": [4],
        "which colossi are from Kenya": ["Colonel"],
        "which animals are birds": ["Pip"],
        "which pen holds the lightest giant animal": ["Savanna"],
        "which pen has the lowest weight": ["Pool"],
        "where is Pip": ["Pool"],
        "how many animals are in the park": [3],
        "who is Jumbo's mate": ["Colonel"],
        "which animal pairs with the Colonel": ["Jumbo"],
        "which animals have no paired animal": ["Pip"],
    }
    with zoo() as conversation:
        assert {question: checked(conversation, question).answer for question in answers} == answers


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_a_domain_reads_the_same_however_it_was_saved(zoo, encoding, newline):
    with zoo(FORMAT_1.replace("beast", "Bête").replace("\n", newline), encoding) as conversation:
        assert conversation.ask("How many bêtes are there?").answer == [3]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "1:1: format: this revgram reads 'format = 1'; the file needs a newer"),
        ("units =", "unit =", "16:1: sorts.animal.columns.weight.unit: unknown key; did you mean 'units'?"),
        ('nouns = ["weight"]', "", "12:23: sorts.animal.columns.weight.nouns: this is needed"),
        ('["kilo"]', "[“kilo”]", "16:10: not TOML: expected a straight quotation mark"),
        ('["kilo"]', "7", "16:1: sorts.animal.columns.weight.units: expected a text, or a list of texts"),
        (
            '["heavy"]',
            '["heavy/heavier"]',
            "17:1: sorts.animal.columns.weight.more: 'heavy/heavier': expected",
        ),
        ('table = "animals"', "", "4:8: sorts.animal.table: the database says: no such table: animal"),
        ("grams / 1000", "gram", "13:1: sorts.animal.columns.weight.sql: the database says: no such column"),
        ('"number"', '"date"', "14:1: sorts.animal.columns.weight.type: expected dates such as 2024-12-31"),
        (
            "grams / 1000",
            "'1,200'",
            "14:1: sorts.animal.columns.weight.type: expected plain numbers, not '1,200'",
        ),
        ("counts =", "count =", "22:31: sorts.animal.columns.legs.count: unknown key"),
        ("legs = {", "leg = {", "22:1: sorts.animal.columns.leg: the database says: no such column"),
        (
            "grams >",
            "mass >",
            "26:1: sorts.animal.definitions.giant.where: the database says: no such column",
        ),
        ("Jumbo =", "Dumbo =", "10:13: sorts.animal.aliases.Dumbo: no animal has the name or value 'Dumbo'"),
        (
            'object = "pen"',
            'object = "pens"',
            "51:1: joins.home.object: there is no sort 'pens'; did you mean",
        ),
        ('subject_key = "mate"', 'subject_key = "x"', "61:1: joins.mate.subject_key: the database says"),
        ("SELECT id, mate FROM animals", "DELETE FROM animals", "60:1: joins.mate.select: the database says"),
    ],
)
def test_a_fault_is_named_with_its_key_and_its_place(zoo, old, new, message):
    with pytest.raises(GrammarError) as caught:
        zoo(FORMAT_1.replace(old, new))
    assert f"zoo.toml:{message}" in str(caught.value)


@pytest.mark.parametrize(
    "sql",
    ["DELETE FROM animals", "CREATE TEMP TABLE t (x)", "PRAGMA query_only = OFF", "ATTACH ':memory:' AS x"],
)
def test_the_database_can_only_be_read(zoo, tmp_path, sql):
    before = (tmp_path / "zoo.db").read_bytes()
    with closing(Database(tmp_path / "zoo.db", 1.0)) as database, pytest.raises(QueryError):
        database.rows(sql)
    assert (tmp_path / "zoo.db").read_bytes() == before


def test_a_script_cannot_write_a_file(tmp_path):
    (tmp_path / "own.sql").write_text(f"ATTACH '{tmp_path / 'other.db'}' AS other; CREATE TABLE other.t (x);")
    with pytest.raises(OptionError, match="cannot read the database"):
        Database(tmp_path / "own.sql", 1.0)
    assert not (tmp_path / "other.db").exists()


def test_a_missing_database_is_not_created(zoo, tmp_path):
    with pytest.raises(OptionError, match="no such database"):
        zoo(db=tmp_path / "absent.db")
    assert not (tmp_path / "absent.db").exists()


def test_names_and_numbers_are_parameters(zoo):
    with zoo() as conversation:
        levels = conversation.ask("which animals from Kenya weigh more than 2345 kilos")._levels
    assert {*levels["parameters"].values()} == {"Kenya", 2345}
    assert "kenya" not in levels["sql"].lower() and "2345" not in levels["sql"]


def test_an_endless_query_is_stopped_and_the_dialogue_goes_on(zoo):
    endless = "(WITH RECURSIVE n(i) AS (SELECT id UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n) > 0"
    with zoo(FORMAT_1.replace("grams > 1000000", endless), timeout=1.5) as conversation:
        with pytest.raises(LimitExceeded, match=r"the question took more than 1\.5 seconds"):
            conversation.ask("which animals are giant")
        assert conversation.ask("how many pens are there").answer == [2]
