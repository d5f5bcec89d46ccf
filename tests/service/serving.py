"""Starting a server and talking to it."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from functools import cached_property
from http.client import HTTPConnection
from typing import NamedTuple

import psutil
import pytest

OWLS = """
S[sem=?m] -> NP[sem=?who] VP[subj=?who, sem=?m]
VP[subj=?s, sem=see(?s, ?o)] -> "see" NP[sem=?o]
VP[subj=?s, sem=in(?m, ?p)] -> VP[subj=?s, sem=?m] "in" NP[sem=?p]
S[sem=in(?m, ?p)] -> "in" NP[sem=?p] "," S[sem=?m]
NP[sem=in(?a, ?b)] -> NP[sem=?a] "in" NP[sem=?b]
NP[sem=?n] -> noun[form=plural, sem=?n]
NP[sem=owls] -> "owls"
NP[sem=mice] -> "mice"
NP[sem=barns] -> "barns"
"""
RUNAWAY = {"grammar": {"text": 'pair: S -> S S | "w"'}, "text": "w " * 5000, "count": True}
"""Its chart would have some 10¹⁰ edges."""


class Answer(NamedTuple):
    status: int
    record: dict
    headers: dict


class Served:
    def __init__(self, process, url):
        self.process = process
        self.url = url
        self.port = int(url.rstrip("/").rpartition(":")[2])

    def connect(self):
        return HTTPConnection("127.0.0.1", self.port, timeout=120)

    def send(self, method, path, body=None, headers=()):
        connection = self.connect()
        connection.request(method, path, body, {"Content-Type": "application/json", **dict(headers)})
        return finish(connection)

    def post(self, verb, /, **body):
        return finish(self.start(verb, **body))

    @cached_property
    def description(self):
        return self.send("GET", "/openapi.json").record

    def undescribed(self, verb, answer):
        """The fields of an answer that `/docs` does not list, or lists with no word on them."""
        schemas = self.description["components"]["schemas"]

        def fields(schema):
            schema = schemas[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
            parts = schema.get("anyOf") or ([schema["items"]] if "items" in schema else [])
            return schema.get("properties") or next(filter(None, map(fields, parts)), {})

        def walk(value, known, path):
            for each in value if isinstance(value, list) else [value]:
                for name, inner in each.items() if known and isinstance(each, dict) else ():
                    if "description" in known.get(name, {}):
                        yield from walk(inner, fields(known[name]), f"{path}{name}.")
                    else:
                        yield path + name

        responses = self.description["paths"][f"/v1/{verb}"]["post"]["responses"]
        ok, failed = (
            fields(responses[code]["content"]["application/json"]["schema"]) for code in ("200", "422")
        )
        return set(walk(answer.record, ok if answer.status == 200 else ok | failed, ""))

    def health(self):
        return self.send("GET", "/healthz").record

    def wait_for(self, **state):
        until(lambda: state.items() <= self.health().items())

    def workers(self):
        return set(psutil.Process(self.process.pid).children())

    def start(self, verb, /, **body):
        """Send a request, and leave its answer for `finish`."""
        connection = self.connect()
        connection.request("POST", f"/v1/{verb}", json.dumps(body), {"Content-Type": "application/json"})
        return connection


def finish(connection):
    with closing(connection):
        response = connection.getresponse()
        return Answer(response.status, json.loads(response.read()), response.headers)


def installed(*names):
    """The path of a browser. Tests that need it skip without it, except in CI."""
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")
    return program


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        time.sleep(0.02)


@contextmanager
def serving(*arguments, cwd=None, token=None):
    environment = {name: value for name, value in os.environ.items() if name != "REVGRAM_TOKEN"}
    command = [sys.executable, "-m", "revgram", "serve", "--port=0", *map(str, arguments)]
    environment |= {"REVGRAM_TOKEN": token} if token else {}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=cwd, env=environment, start_new_session=True
    ) as process:
        try:
            announced = process.stdout.readline()
            assert " at http://127.0.0.1:" in announced
            yield Served(process, announced.split()[-1])
        finally:
            process.terminate()
            try:
                process.wait(20)
            finally:
                process.kill()
