"""The service under load from this process, beside the same work done in this process.

Good requests parse sentences and say meanings sampled from a grammar. They run alone, and then in rounds with
bad and runaway requests mixed in. Exits with status 1 if any answer is wrong, or if memory does not stay
flat. It needs Linux, and psutil from the extra `test`.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from itertools import count, cycle
from statistics import quantiles
from time import perf_counter, sleep
from typing import Any, NamedTuple

import psutil

import revgram
from revgram._records import parse_record, say_record

SAMPLE = 300
CONNECTIONS = 4
ROUNDS = 6
GOOD_FOR_EACH_BAD = 9
MOST_GROWTH = 1.25


class Request(NamedTuple):
    verb: str
    body: bytes
    status: int
    expected: dict[str, Any]
    """Keys that the answer must have, with their values."""


def request(verb: str, status: int, expected: dict[str, Any], **body: object) -> Request:
    return Request(verb, json.dumps(body).encode(), status, expected)


def in_process(grammar: str) -> tuple[list[Request], list[float]]:
    """The good requests, and the seconds that each takes here once the caches are full."""
    engine = revgram.load(grammar)
    utterances = engine.sample(SAMPLE, max_length=12)
    for _ in range(2):
        requests, seconds = [], []
        for utterance in utterances:
            text, meaning = utterance.text, str(utterance.meaning)
            began = perf_counter()
            parsed = parse_record(engine, text, max_results=100)
            between = perf_counter()
            said = say_record(engine, meaning)
            seconds += [between - began, perf_counter() - between]
            requests.append(request("parse", 200, parsed, grammar=grammar, text=text))
            requests.append(request("say", 200, said, grammar=grammar, meaning=meaning))
    return requests, seconds


def bad_requests(grammar: str) -> Iterator[Request]:
    error = {"status": "error"}
    for n in count():
        yield Request("parse", b'{"grammar": ', 400, error)
        yield request("parse", 404, error, grammar=f"absent{n}", text="")
        yield request("parse", 422, error, grammar=grammar, text="", timeout=10**6)
        yield request("parse", 422, error, grammar={"text": f"S{n} -> ]"}, text="")
        yield request("say", 422, error, grammar=grammar, meaning=f"f{n}(")
        yield request("say", 422, error, grammar=grammar, meaning="f(" * 5000)


def runaways() -> Iterator[Request]:
    """Each runs into one of the server's own limits, with a grammar that no worker has seen."""
    limit = {"status": "limit"}
    for n in count():
        cubic = {"text": f'S{n} -> S{n} S{n} | "w"'}
        yield request("parse", 422, limit, grammar=cubic, text="w " * 5000, count=True)
        growing = {"text": f'A[n=s{n}(?x)] -> A[n=?x]\nA[n=z] -> "a"'}
        yield request("parse", 422, limit, grammar=growing, text="a")


def mixed(good: Iterator[Request], bad: Iterator[Request]) -> Iterator[Request]:
    while True:
        yield from (next(good) for _ in range(GOOD_FOR_EACH_BAD))
        yield next(bad)


class Outcome(NamedTuple):
    request: Request
    seconds: float
    right: bool


def send(port: int, requests: Iterator[Request], until: float) -> list[Outcome]:
    """One after another, on one connection."""
    outcomes = []
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        while (began := perf_counter()) < until:
            sent = next(requests)
            connection.request("POST", f"/v1/{sent.verb}", sent.body, {"Content-Type": "application/json"})
            response = connection.getresponse()
            body = response.read()
            seconds = perf_counter() - began
            right = response.status == sent.status and sent.expected.items() <= json.loads(body).items()
            outcomes.append(Outcome(sent, seconds, right))
    return outcomes


class Memory(NamedTuple):
    """In megabytes. The total counts shared pages once, and moves with the number of spare workers."""

    server: float
    largest_worker: float
    total: float


def memory(server: psutil.Process) -> Memory:
    sizes = []
    for process in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):
            sizes.append(process.memory_full_info())
    own, *workers = (size.rss / 1e6 for size in sizes)
    return Memory(own, max(workers, default=0), sum(size.pss for size in sizes) / 1e6)


def load(
    server: psutil.Process, port: int, streams: list[Iterator[Request]], seconds: float
) -> tuple[list[Outcome], float]:
    """The outcomes of a connection for each stream, and the most memory that was seen meanwhile."""
    until, peak = perf_counter() + seconds, 0.0
    with ThreadPoolExecutor(len(streams)) as threads:
        running = [threads.submit(send, port, stream, until) for stream in streams]
        while not all(each.done() for each in running):
            peak = max(peak, memory(server).total)
            sleep(0.2)
    return [outcome for each in running for outcome in each.result()], peak


@contextmanager
def serving(grammar: str) -> Iterator[tuple[psutil.Process, int]]:
    command = [sys.executable, "-m", "revgram", "serve", grammar, "--port", "0"]
    environment = {name: value for name, value in os.environ.items() if name != "REVGRAM_TOKEN"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            assert process.stdout is not None
            yield psutil.Process(process.pid), int(process.stdout.readline().rpartition(":")[2].strip("/\n"))
        finally:
            process.terminate()


def report(label: str, times: list[float], seconds: float) -> None:
    cuts = quantiles(times, n=100)
    print(f"{label:<32}{len(times) / seconds:8,.0f}{cuts[49] * 1000:11.1f}{cuts[98] * 1000:9.1f}")


def good_times(outcomes: list[Outcome]) -> list[float]:
    return [outcome.seconds for outcome in outcomes if outcome.request.status == 200]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--grammar", default="slog", help="a bundled grammar with meanings")
    parser.add_argument("--seconds", type=float, default=4, help="the length of a round")
    arguments = parser.parse_args()
    grammar, seconds = arguments.grammar, arguments.seconds

    good, times = in_process(grammar)
    starts = range(0, len(good), len(good) // CONNECTIONS)[:CONNECTIONS]
    plain: list[Iterator[Request]] = [cycle(good[start:] + good[:start]) for start in starts]
    rough = [*(mixed(stream, bad_requests(grammar)) for stream in plain), runaways()]
    with serving(grammar) as (server, port):
        warming, _ = load(server, port, plain, seconds)
        single, _ = load(server, port, plain[:1], seconds)
        several, _ = load(server, port, plain, seconds)
        troubled, peaks, rests = [], [], []
        for _ in range(ROUNDS):
            outcomes, peak = load(server, port, rough, seconds)
            sleep(0.2)  # for a spent worker to go
            troubled += outcomes
            peaks.append(peak)
            rests.append(memory(server))

    print(f"{f'{grammar}, {os.cpu_count()} cores':<32}{'good/s':>8}{'median ms':>11}{'99% ms':>9}")
    report("in process", times, sum(times))
    report("1 connection", good_times(single), seconds)
    report(f"{CONNECTIONS} connections", good_times(several), seconds)
    report("with bad and runaway requests", good_times(troubled), ROUNDS * seconds)
    outcomes = warming + single + several + troubled
    wrong = [outcome.request for outcome in outcomes if not outcome.right]
    kinds = [outcome.request.expected["status"] for outcome in outcomes]
    bad, runaway = kinds.count("error"), kinds.count("limit")
    print(
        f"{len(kinds) - bad - runaway:,} good, {bad:,} bad, {runaway} runaway; {len(wrong)} answered wrongly"
    )
    series = dict(zip(Memory._fields, zip(*rests, strict=True), strict=True))
    for name, sizes in series.items():
        print(f"MB after each round, {name.replace('_', ' ')}:", *(f"{size:.0f}" for size in sizes))
    print(f"MB during a round, total: at most {max(peaks):.0f}")
    if wrong:
        sys.exit(f"the first that was answered wrongly: {wrong[0].verb} {wrong[0].body[:200]!r}")
    for sizes in (series["server"], series["largest_worker"]):
        if max(sizes[ROUNDS // 2 :]) > MOST_GROWTH * max(sizes[: ROUNDS // 2]):
            sys.exit("memory grows")
    return 0


if __name__ == "__main__":
    sys.exit(main())
