"""The routes answer as the command does."""

import doctest
import json
import re
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

import pytest
from revgram_grammars import revgram_grammars

import revgram
from revgram._command.main import main
from revgram._command.verbs import serve
from service.serving import OWLS

AMBIGUOUS = "owls see mice in barns"
HIGH, LOW = "in(see(owls, mice), barns)", "see(owls, in(mice, barns))"
FORMULA = "∀x (Reptile(x) → ¬HasFur(x))"
HTTP = {"found": 200, "none": 200, "error": 422, "limit": 422}


def field(verb):
    return "meaning" if verb in ("generate", "say") else "text"


def flags(options):
    for name, value in options.items():
        name = name.replace("_", "-")
        yield (
            {True: f"--{name}", False: f"--no-{name}"}[value] if type(value) is bool else f"--{name}={value}"
        )


def printed(capsys, *arguments):
    main([*map(str, arguments), "--json"])
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("verb", "grammar", "given", "options", "status"),
    [
        ("parse", "owls", AMBIGUOUS, {}, "found"),
        ("parse", "owls", AMBIGUOUS, {"trees": True, "max_results": 1}, "found"),
        ("parse", "owls", AMBIGUOUS, {"count": True, "sharing": True}, "found"),
        ("parse", "owls", AMBIGUOUS, {"agenda": "random", "seed": 3}, "found"),
        ("parse", "owls", "mice in barns", {"start": "NP"}, "found"),
        ("parse", "owls", "owls see bats", {}, "none"),
        ("parse", "owls", "owls see bats", {"guess": True}, "found"),
        ("parse", "owls", "owls see mcie", {"repair": "typos"}, "found"),
        ("parse", "owls", "owls mice", {"fragments": True, "explain": False}, "none"),
        ("parse", "owls", "", {}, "none"),
        ("parse", "owls", AMBIGUOUS, {"max_steps": 5}, "limit"),
        ("parse", "english", "Old men and women sleep.", {}, "found"),
        ("generate", "owls", HIGH, {"trees": True, "select": "leftmost"}, "found"),
        ("generate", "owls", HIGH, {"unambiguous": True, "monitor": "lookback", "window": 2}, "found"),
        ("generate", "owls", HIGH, {"max_length": 5, "prefer": "short"}, "found"),
        ("generate", "owls", "see(owls, bats)", {}, "none"),
        ("generate", "owls", "see(owls,", {}, "error"),
        ("generate", "logic", FORMULA, {"max_results": 3}, "found"),
        ("say", "owls", HIGH, {}, "found"),
        ("say", "owls", LOW, {}, "none"),
        ("say", "german", "sehen(pl(mann), mit(frau, fernglas))", {}, "found"),
        ("say", "logic", FORMULA, {}, "found"),
        ("clarify", "owls", AMBIGUOUS, {}, "found"),
        ("clarify", "owls", "owls see bats", {}, "none"),
        ("complete", "owls", "owls see mice", {}, "found"),
        ("complete", "owls", "", {"max_results": 2}, "found"),
        ("complete", "owls", "see", {}, "none"),
    ],
)
def test_a_route_returns_what_the_command_prints(server, owls, capsys, verb, grammar, given, options, status):
    answer = server.post(verb, grammar=grammar, **{field(verb): given}, **options)
    assert (answer.status, answer.record["status"]) == (HTTP[status], status)
    assert server.undescribed(verb, answer) == set()
    assert answer.record == printed(
        capsys, verb, owls if grammar == "owls" else grammar, given, *flags(options)
    )


def test_a_vocabulary_counts_for_its_request_alone(server, tmp_path, capsys):
    words = "word,class\nquokka,noun\n"
    (tmp_path / "words.csv").write_text(words, encoding="utf-8")
    text = "The quokkas sleep."
    answer = server.post("parse", grammar="english", text=text, words=words)
    assert answer.record == printed(capsys, "parse", "english", text, "--words", tmp_path / "words.csv")
    assert answer.record["status"] == "found"
    assert server.post("parse", grammar="english", text=text).record["unknown_words"] == ["quokkas"]


def test_guessed_words_come_as_the_table_that_the_command_writes(server, tmp_path, capsys):
    said = server.post("say", grammar="logic", meaning=FORMULA, write_words=True).record
    printed(capsys, "say", "logic", FORMULA, "--write-words", tmp_path / "words.csv")
    assert (said["text"], said["words"]) == ("No reptile has fur.", (tmp_path / "words.csv").read_text())
    read = server.post("parse", grammar="logic", text=said["text"], words=said["words"]).record
    assert [reading["meaning"] for reading in read["readings"]] == [FORMULA]
    assert server.post("say", grammar="owls", meaning=HIGH, write_words=True).record["words"] is None


def test_wordings_come_with_what_else_they_mean(server):
    wordings = server.post("generate", grammar="owls", meaning=HIGH, rivals=True).record["wordings"]
    assert [(wording["text"], wording["proved"], wording["rivals"]) for wording in wordings] == [
        (AMBIGUOUS, False, [LOW]),
        ("in barns , owls see mice", True, []),
    ]


def test_choices_can_be_capped(server):
    record = server.post("clarify", grammar="owls", text=AMBIGUOUS, max_results=1).record
    assert (len(record["choices"]), record["more"]) == (1, True)


def test_a_grammar_can_come_with_the_request(server):
    sent = server.post("say", grammar={"text": OWLS}, meaning=HIGH).record
    assert sent == server.post("say", grammar="owls", meaning=HIGH).record
    cfg = {"text": "S -> S S | 'w'", "format": "cfg"}
    assert server.post("parse", grammar=cfg, text="w w w w", count=True).record["count"] == 5


def test_a_check_gives_each_finding_its_line(server):
    record = server.post("check", grammar={"text": 'S -> "a"\nS -> Missing "b"'}).record
    assert any(finding["line"] == 2 and "Missing" in finding["message"] for finding in record["findings"])


@pytest.mark.parametrize(
    ("direction", "given"), [("parse", "owls see mice"), ("generate", "see(owls, mice)")]
)
def test_the_chart_has_the_items_of_the_trace(server, owls, direction, given):
    items = server.post("chart", grammar="owls", direction=direction, text=given).record["items"]
    command = [sys.executable, "-m", "revgram", direction, owls, given, "--trace"]
    trace = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60).stderr
    traced = [line.split()[1:] for line in trace.splitlines() if line.split()[0].isdigit()]
    assert ["{inference} {place} {claim}".format(**item).split() for item in items] == traced != []


def test_it_lists_its_grammars_and_limits(server):
    record = server.send("GET", "/v1/grammars").record
    assert [grammar["name"] for grammar in record["grammars"]] == [*sorted(revgram_grammars()), "owls"]
    assert record["grammars"][-1] == {"name": "owls", "rules": 9, "generates": True}
    assert (record["limits"]["timeout"], record["limits"]["max_waiting"]) == (60, 64)
    assert server.health()["status"] == "ok"


def test_the_bundled_grammars_are_served_by_default():
    assert list(serve._engines(Namespace(grammars=[], format=None))) == sorted(revgram_grammars())


def test_two_grammars_cannot_share_a_name(tmp_path):
    (tmp_path / "scan.rg").write_text(OWLS, encoding="utf-8")
    with pytest.raises(revgram.OptionError, match="two grammars would be served as 'scan'"):
        serve._engines(Namespace(grammars=["scan", str(tmp_path / "scan.rg")], format=None))


def test_the_examples_of_the_description_work(server):
    description = server.send("GET", "/openapi.json").record
    verbs = [path.removeprefix("/v1/") for path, methods in description["paths"].items() if "post" in methods]
    assert {"parse", "generate", "say", "clarify", "complete"} < set(verbs)
    for verb in verbs:
        [example] = description["components"]["schemas"][verb.title()]["examples"]
        assert server.post(verb, **example).record["status"] == "found"


def test_the_examples_of_the_manual_give_what_they_show(server):
    page = (Path(__file__).parents[2] / "docs" / "service.md").read_text(encoding="utf-8")
    examples = re.findall(r"^\$ curl localhost:8000(\S+) --json '(.*)'\n(.*)", page, re.MULTILINE)
    assert len(examples) == page.count("$ curl") > 0
    for path, body, shown in examples:
        record = server.send("POST", path, body.encode()).record
        given = json.dumps(record, ensure_ascii=False, separators=(",", ":"))
        assert doctest.OutputChecker().check_output(shown, given, doctest.ELLIPSIS)


def test_lint_gives_the_sentences_that_the_command_does(server, owls, tmp_path, capsys):
    text = f"- {AMBIGUOUS}.\n- owls see mice.\n- bats fly."
    (tmp_path / "a.md").write_text(text)
    main(["lint", str(tmp_path / "a.md"), "--grammar", str(owls), "--json"])
    *sentences, last = map(json.loads, capsys.readouterr().out.splitlines())
    record = server.post("lint", grammar="owls", text=text).record
    assert [sentence["status"] for sentence in sentences] == ["ambiguous", "clear", "unread"]
    assert record["sentences"] == [sentence | {"file": "<text>"} for sentence in sentences]
    assert record["summary"].items() <= last["summary"].items()


def test_the_description_has_every_field_of_the_examples_answers(server):
    schemas = server.description["components"]["schemas"]
    bare = [
        f"{title}.{name}"
        for title, schema in schemas.items()
        for name, shape in schema.get("properties", {}).items()
        if "description" not in shape
    ]
    assert bare == []
    for verb, body in {
        "lint": {"text": f"{AMBIGUOUS}. bats fly.", "places": True},
        "outline": {"text": AMBIGUOUS},
        "edit": {"text": "owls see mice.", "sentence": 0, "wording": "mice see owls."},
        "check": {},
        "chart": {"text": AMBIGUOUS},
        "generate": {"meaning": HIGH, "rivals": True, "write_words": True},
    }.items():
        answer = server.post(verb, grammar="owls", **body)
        assert (answer.status, server.undescribed(verb, answer)) == (200, set()), verb


def test_the_chart_quotes_the_sentence_as_typed_and_shows_the_likeliest_words(server):
    parsed = server.post("chart", grammar="english", text="An owl didn't sleep.", max_results=2000).record
    assert parsed["words"][0]["word"] == "An"
    assert {"An owl", "An owl didn't sleep."} <= {item["text"] for item in parsed["items"]}
    rules = 'S[sem=x] -> A\nA -> "a" @0.1 | "b" @0.8 | "c" @0.1'
    items = server.post("chart", grammar={"text": rules}, direction="generate", text="x").record["items"]
    assert [item["text"] for item in items if item["text"] and item["claim"].startswith("S")] == ["b"]
