"""Schemathesis makes requests from the OpenAPI description, valid and invalid."""

import os

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from service.serving import OWLS

CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
VERBS = ["parse", "generate", "say", "clarify", "lint", "outline", "edit", "complete", "check", "chart"]
EXAMPLES = 600 if os.environ.get("HYPOTHESIS_PROFILE") == "search" else 20

# Random names are all unknown, so each request is sent again with values that take it further.
KNOWN = {
    "grammar": [
        "owls",
        "owls",
        "logic",
        "scan",
        {"text": OWLS},
        {"text": "S -> S S | 'owls'", "format": "cfg"},
    ],
    "text": ["owls see mice in barns", "owls see", "jump twice", "see(owls, mice)"],
    "meaning": ["in(see(owls, mice), barns)", "see(owls, in(mice, barns))", "∀x Owl(x)", "I_JUMP"],
    "words": [None, "word,class\nbat,noun"],
    "select": ["essential", "leftmost"],
    "agenda": ["breadth-first", "random"],
    "monitor": ["lookback", "reparse"],
    "watch": [["NP"]],
    "scoring": ["sum"],
    "repair": ["typos"],
    "start": ["S", None],
    "format": ["md", "txt"],
    "sentence": [0],
    "only": [[0]],
    "wording": ["mice see owls"],
    "ignore": [["scope"]],
    "prefer": ["short"],
    "max_results": [1, 20],
    "max_steps": [30, 20_000],
    "timeout": [5],
}


@pytest.fixture(scope="module")
def schema(server):
    schema = schemathesis.openapi.from_dict(server.send("GET", "/openapi.json").record)
    schema.config.update(base_url=server.url)
    return schema


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.mark.slow
@pytest.mark.parametrize("verb", VERBS)
def test_no_request_gets_a_5xx_or_an_undescribed_answer(schema, verb):
    operation = schema[f"/v1/{verb}"]["POST"]
    valid, invalid = (operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode)
    statuses = set()

    @settings(max_examples=EXAMPLES)
    @given(valid, invalid, st.randoms(use_true_random=True))
    def send(case, wrong, random):
        def call(case):
            statuses.add(case.call_and_validate(checks=CHECKS).status_code)

        call(wrong)
        call(case)
        made = {"max_steps": 20_000} | case.body
        for kept in (None, random.choice(sorted(made))):
            case.body = made | {
                key: random.choice(KNOWN[key]) for key in KNOWN if key in made and key != kept
            }
            call(case)

    send()
    assert {200, 404, 422} <= statuses


@pytest.mark.parametrize("path", ["/v1/grammars", "/healthz"])
def test_the_other_routes_answer_as_described(schema, path):
    assert schema[path]["GET"].Case().call_and_validate(checks=CHECKS).status_code == 200
