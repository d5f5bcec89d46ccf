"""Bad requests get a 4xx with the cause and the place; no request reads a file or raises a limit."""

import json

import pytest

from service.serving import RUNAWAY, finish

GOOD = {"grammar": "owls", "text": "owls see mice"}


def assert_refused(answer, status, cause, **place):
    error = answer.record["error"]
    assert (answer.status, {name: error.get(name) for name in place}) == (status, place)
    assert cause in error["message"]


@pytest.mark.parametrize(
    ("body", "status", "cause", "place"),
    [
        (b'{"grammar": "owls",\n "text": owls}', 400, "not JSON", {"line": 2, "column": 10}),
        (b"", 400, "not JSON", {"line": 1}),
        (b'{"grammar": "owls", "text": "\xff"}', 400, "not utf-8 text, at byte 29", {}),
        (b'{"grammar": "owls", "text": "\\ud800"}', 400, "not JSON", {"line": 1}),
        (b'{"grammar": "owls", "text": "", "timeout": NaN}', 400, "not JSON", {"column": 44}),
        (b'{"grammar": "owls", "text": "", "timeout": 1e999}', 422, "only lower", {"field": "timeout"}),
        (b"[" * 100_000, 400, "recursion limit", {"line": 1}),
        (b"[]", 422, "expected a JSON object", {}),
        (b"null", 422, "expected a JSON object", {}),
    ],
    ids=range(9),
)
def test_a_bad_body(server, body, status, cause, place):
    assert_refused(server.send("POST", "/v1/parse", body), status, cause, **place)


@pytest.mark.parametrize(
    ("change", "status", "cause", "place"),
    [
        ({"text": 5}, 422, "valid string", {"field": "text"}),
        ({"txet": ""}, 422, "unknown field 'txet'; known: grammar", {}),
        ({"grammar": "bats"}, 404, "served: ", {"field": "grammar"}),
        ({"grammar": {}}, 422, "required", {"field": "grammar.text"}),
        ({"grammar": {"text": 'S -> "a"\nS -> ]'}}, 422, "expected", {"line": 2, "column": 6}),
        ({"grammar": {"text": "", "format": "yacc"}}, 422, "fcfg", {"type": "OptionError"}),
        ({"words": "word,class\nbat,nuon"}, 422, "'noun'", {"file": "words", "line": 2, "column": 5}),
        ({"agenda": "sideways"}, 422, "breadth-first", {"type": "OptionError"}),
        ({"sharing": "maybe"}, 422, '"parse" or "generate"', {"field": "sharing"}),
        ({"watch": ["S", 1]}, 422, "valid string", {"field": "watch"}),
        ({"max_results": 0}, 422, "greater than or equal to 1", {"field": "max_results"}),
    ],
)
def test_a_bad_field(server, change, status, cause, place):
    assert_refused(server.post("parse", **GOOD | change), status, cause, **place)


def test_a_bad_meaning(server):
    answer = server.post("say", grammar="owls", meaning="see(owls,\n  ])")
    assert_refused(answer, 422, "expected", type="MeaningError", line=2, column=3)


def test_a_wrong_path_method_or_type(server):
    assert_refused(server.send("GET", "/v1/nothing"), 404, "Not Found")
    assert_refused(server.send("GET", "/v1/parse"), 405, "Not Allowed")
    plain = server.send("POST", "/v1/parse", json.dumps(GOOD), {"Content-Type": "text/plain"})
    assert_refused(plain, 415, "application/json")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_a_body_reads_the_same_however_it_was_saved(server, encoding):
    body = json.dumps({"grammar": "german", "text": "weil peter schläft"}, ensure_ascii=False).encode(
        encoding
    )
    answer = server.send("POST", "/v1/parse", body, {"Content-Type": "Application/JSON; charset=utf-8"})
    assert [reading["meaning"] for reading in answer.record["readings"]] == ["weil(schlafen(peter))"]


def test_a_large_body_is_refused_before_it_is_sent(server):
    connection = server.connect()
    connection.request("POST", "/v1/parse", headers={"Content-Length": "1000001"})
    assert_refused(finish(connection), 413, "1,000,000 bytes")


def test_a_body_in_chunks_is_counted(server):
    assert_refused(server.send("POST", "/v1/parse", iter([b" " * 1_000_000, b"1"])), 413, "1,000,000 bytes")


def test_nesting_is_limited_but_not_inside_quotes(server):
    def say(meaning):
        return server.post("say", grammar="owls", meaning=meaning, explain=False)

    assert say("f(" * 1000 + "a" + ")" * 1000).record["status"] == "none"
    assert say('"' + "(" * 2000 + '"').record["status"] == "none"
    assert_refused(say("f(" * 1001 + "a" + ")" * 1001), 422, "more than 1,000 deep", line=1, column=2002)


@pytest.mark.parametrize("name", ["max_steps", "timeout", "max_results"])
def test_a_limit_cannot_be_raised(server, name):
    most = server.send("GET", "/v1/grammars").record["limits"][name]
    assert server.post("parse", **GOOD, **{name: most}).status == 200
    assert_refused(server.post("parse", **GOOD, **{name: most + 1}), 422, "can only lower", field=name)


@pytest.mark.parametrize(
    ("lower", "cause"), [({"max_steps": 999}, "999 steps"), ({"timeout": 0.1}, "0.1 sec")]
)
def test_a_limit_can_be_lowered(server, lower, cause):
    answer = server.post("parse", **RUNAWAY | lower)
    assert_refused(answer, 422, cause, type="LimitExceeded")
    assert answer.record["status"] == "limit"


def test_a_request_cannot_name_a_grammar_file(server, owls):
    for name in (str(owls), owls.name, f"./{owls.name}"):
        assert_refused(server.post("parse", **GOOD | {"grammar": name}), 404, "unknown grammar")


def test_a_vocabulary_is_never_a_file_name(server, owls):
    for name in ("words.csv", str(owls.parent / "words.csv")):
        answer = server.post("parse", grammar="english", text="The secret sleeps.", words=name)
        assert (answer.status, answer.record["error"]["file"]) == (422, "words")


@pytest.mark.parametrize("verb", ["parse", "complete", "clarify", "chart"])
@pytest.mark.parametrize(("directive", "file"), [("include", "owls.rg"), ("words", "words.csv")])
def test_a_sent_grammar_reads_no_file_and_learns_of_none(server, owls, verb, directive, file):
    def error(path):
        answer = server.post(verb, grammar={"text": f'S -> "a"\n% {directive} "{path}"'}, text="a")
        assert_refused(answer, 422, "a request cannot read files", line=2)
        return answer.record["error"]["message"].replace(str(path), "")

    assert error(file) == error(owls.parent / file) == error("absent")


def test_a_start_category_reads_no_file(server):
    answer = server.post("parse", **GOOD, start='S[] ->\n% include "owls.rg"\nS[]')
    assert_refused(answer, 422, "a request cannot read files")
