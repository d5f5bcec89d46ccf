import io
import json
import shutil
import sys

import pytest

from revgram._command.main import main


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*arguments, lines=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(lines.encode()))))
        status = main(["ask", *map(str, arguments)])
        return status, *capsys.readouterr()

    return run


LINES = (
    "What is the draft of the Lafayette?\nThe Ethan Allen?\nWhat is the displacement of the Seawolf?\n"
    "How fast is the carrier in Kodiak?\nxyzzy\n\0\n"
)


@pytest.mark.parametrize(("flags", "second"), [([], "answered"), (["--no-context"], "not-understood")])
def test_json_has_one_object_for_each_line(run, flags, second):
    status, out, err = run("fleet", "--json", *flags, lines=LINES)
    records = [json.loads(line) for line in out.splitlines()]
    statuses = ["answered", second, "ambiguous", "presupposition-failed", "not-understood", "not-understood"]
    assert [record["status"] for record in records] == statuses
    assert all({"understood", "answer"} <= set(record) for record in records)
    assert [choice["answer"] for choice in records[2]["choices"]] == [[3700], [4300]]
    assert (status, err, records[5]["error"]["type"]) == (2, "", "OptionError")


def test_a_dialogue_asks_and_takes_a_number(run):
    status, out, _ = run("fleet", lines="What is the displacement of the Seawolf?\n2\nThe Foxtrot?\n")
    assert status == 0
    assert out.splitlines()[3:] == [
        "What is the submerged displacement of the Seawolf?",
        "  4300",
        "What is the submerged displacement of the Foxtrot?",
        "  2500",
    ]


def test_explain_shows_the_senses_that_the_sorts_ruled_out(run):
    _, out, _ = run("fleet", "Is Frederick in the Indian Ocean?", "--explain", "--json")
    levels = json.loads(out)["levels"]
    assert levels["senses"]["in"] == ["join ship_place", "join ship_fleet", "join port_country"]
    assert levels["kept"]["in"] == ["join ship_place"]
    assert list(levels) == ["forms", "senses", "kept", "query", "sql", "parameters"]


def test_init_writes_a_file_that_finds_its_database_and_is_never_replaced(
    run, drafted, tmp_path, monkeypatch
):
    shutil.copy(drafted / "company.db", tmp_path / "my staff?.db")
    (tmp_path / "domains").mkdir()
    monkeypatch.chdir(tmp_path)
    arguments = ["domains/staff.toml", "--db", "my staff?.db", "--init"]
    assert run(*arguments)[0] == 0
    status, _, err = run(*arguments)
    assert (status, err) == (2, "revgram: domains/staff.toml is there already, and --init replaces nothing\n")
    assert run("domains/staff.toml", "how many employees")[1] == "How many employees are there?\n  6\n"
    assert 'database = "my staff?.db"' in run("--init", "my staff?.db")[1]


def test_the_data_cannot_steer_the_terminal(run, tmp_path):
    (tmp_path / "a.sql").write_text("CREATE TABLE cat (name); INSERT INTO cat VALUES (char(27) || '[2JTom');")
    run(tmp_path / "a.toml", "--db", tmp_path / "a.sql", "--init")
    assert run(tmp_path / "a.toml", "list the cats")[1] == "What are the cats?\n  \\x1b[2JTom\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "expected a DOMAIN"),
        (["navy"], "'navy' is neither a file nor a bundled domain; bundled: fleet, geography"),
        (["geography"], "names no database; give one with --db"),
        (["fleet", "--db", __file__], "file is not a database"),
        (["fleet", "--timeout", "0"], "expected a number of seconds above 0"),
        (["--init"], "--db FILE --init"),
    ],
)
def test_a_mistake_is_named(run, arguments, message):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_several_columns_are_a_table(run):
    question = "List the name and crew of the cruisers, sorted by crew"
    record = json.loads(run("fleet", question, "--json")[1])
    (first, few), (second, many) = record["rows"]
    assert (record["columns"], record["answer"], first, second) == (
        ["name", "crew"],
        [],
        "Vincennes",
        "Bainbridge",
    )
    assert run("fleet", question)[1].splitlines()[1:] == [
        "  name        crew",
        "  ----------  ----",
        f"  Vincennes   {few:4}",
        f"  Bainbridge  {many:4}",
    ]
