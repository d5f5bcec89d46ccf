"""Starting a server and talking to it."""

import json
import os
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from typing import NamedTuple

import psutil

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
