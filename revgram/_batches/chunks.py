"""The unit of work: some neighbouring inputs, and what a worker makes of them."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from time import perf_counter
from typing import Any, Final, NamedTuple, Protocol, TypeAlias

from revgram._errors import LimitExceeded, NoWording, OptionError, RevgramError

Job: TypeAlias = Callable[[Any], Any]
"""What is done for each input. It holds the engine, so it is sent to a worker only once."""

_LONGEST_TURN: Final = 0.25


class Outcome(NamedTuple):
    """The results of a chunk's first inputs."""

    results: list[Any]
    seconds: float = 0.0
    crash: Exception | None = None
    """What the input after those raised. It ends the batch, but only when its turn has come."""


@dataclass(eq=False)
class Chunk:
    inputs: list[Any]
    started: bool = False
    deaths: int = 0
    outcome: Outcome | None = None


class Workers(Protocol):
    """Those who have the job."""

    def room(self) -> int:
        """How many chunks may be under way at a time."""

    def start(self, chunk: Chunk) -> None: ...

    def finished(self, block: bool) -> list[tuple[Chunk, Outcome | None]]:
        """Chunks that have come back, with None for one whose worker died. It may find none."""

    def close(self) -> None:
        """Give up what is under way."""


def attempt(job: Job, input: object) -> Any:
    """An error of revgram's concerns one input alone, so it stands in place of the result."""
    try:
        return job(input)
    except RevgramError as error:
        # A traceback, a reading or an utterance would drag the whole chart along.
        if isinstance(error, LimitExceeded | NoWording):
            error.best = None
        if isinstance(error, NoWording):
            error.rivals = ()
        error.__cause__ = error.__context__ = None
        return error.with_traceback(None)


def work(job: Job, inputs: Sequence[object]) -> Outcome:
    """Stops early if the inputs prove slow, so that other workers can share the rest."""
    results = []
    began = perf_counter()
    try:
        for input in inputs:
            results.append(attempt(job, input))
            if perf_counter() - began > _LONGEST_TURN:
                break
    except Exception as crash:
        return Outcome(results, crash=crash)
    return Outcome(results, perf_counter() - began)


def packed(value: object, what: str, dumps: Callable[[object], bytes] = pickle.dumps) -> bytes:
    try:
        return dumps(value)
    except (pickle.PicklingError, AttributeError, TypeError, RecursionError) as error:
        raise OptionError(f"{what} cannot be sent to another process: {error}") from None
