"""Cutting a stream of inputs into chunks, and putting the results back in order."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from typing import Any, Final

from revgram._batches.chunks import Chunk, Job, Outcome, Workers, attempt
from revgram._errors import LimitExceeded

PAUSE: Final = object()
"""Among the inputs, it says that the next may be long in coming, so those before it are answered first."""

_SECONDS_A_CHUNK: Final = 0.1  # long enough that handing it over costs little
_LARGEST_CHUNK: Final = 256
_CHUNKS_AHEAD: Final = 16  # for each that is under way: how far the others may run on past a slow input
_DEATHS: Final = 2


def answers(
    job: Job, inputs: Iterable[Any], workers: Workers | None
) -> Generator[tuple[Any, Any], None, None]:
    """Each input with its result, in order. Without workers, the job is done here."""
    if workers is None:
        yield from ((input, attempt(job, input)) for input in inputs if input is not PAUSE)
    else:
        with closing(workers):
            yield from _Schedule(iter(inputs), workers)


class _Schedule:
    """Each input that has been read and not answered is in exactly one chunk of `_line`, in order."""

    def __init__(self, inputs: Iterator[Any], workers: Workers) -> None:
        self._inputs = inputs
        self._workers = workers
        self._line: list[Chunk] = []
        self._under_way = 0
        self._size = 1
        self._paused = False
        self._ended = False

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        line = self._line
        ready: Outcome | None = None
        while line or not self._ended:
            self._paused = self._paused and bool(line)
            if self._under_way:
                for chunk, outcome in self._workers.finished(block=not ready):
                    self._under_way -= 1
                    self._settle(chunk, outcome)
            self._hand_out()  # first, so that the workers are busy while the caller is
            ready = line[0].outcome if line else None
            if ready is not None:
                yield from zip(line.pop(0).inputs, ready.results, strict=False)
                if ready.crash is not None:
                    raise ready.crash

    def _hand_out(self) -> None:
        room = self._workers.room()
        waiting = iter([chunk for chunk in self._line if not chunk.started])
        while self._under_way < room and (chunk := next(waiting, None) or self._cut(room)):
            chunk.started = True
            self._under_way += 1
            self._workers.start(chunk)

    def _cut(self, room: int) -> Chunk | None:
        """The next inputs, if there are any and the line is not too long."""
        if self._ended or self._paused or len(self._line) >= room * _CHUNKS_AHEAD:
            return None
        chunk = Chunk([])
        failure = []
        try:
            while len(chunk.inputs) < self._size:
                if (input := next(self._inputs)) is PAUSE:
                    self._paused = True
                    break
                chunk.inputs.append(input)
        except StopIteration:
            self._ended = True
        except Exception as crash:  # what was read before is still answered
            self._ended = True
            failure = [Chunk([], started=True, outcome=Outcome([], crash=crash))]
        self._line += [chunk, *failure] if chunk.inputs else failure
        return chunk if chunk.inputs else None

    def _settle(self, chunk: Chunk, outcome: Outcome | None) -> None:
        if outcome is None:
            self._retry(chunk)
            return
        chunk.outcome = outcome
        if outcome.crash is None:
            done = len(outcome.results)
            fitting = int(done * _SECONDS_A_CHUNK / (outcome.seconds or 1e-9))
            self._size = max(1, min(fitting, 2 * self._size, _LARGEST_CHUNK))
            self._split(chunk, done, self._size)

    def _retry(self, chunk: Chunk) -> None:
        """Its inputs are tried again one by one, in case one of them is what kills workers."""
        if len(chunk.inputs) > 1:
            self._split(chunk, 1, 1)
        else:
            chunk.deaths += 1
        if chunk.deaths < _DEATHS:
            chunk.started = False
        else:
            chunk.outcome = Outcome(
                [LimitExceeded("workers keep dying on this input, perhaps out of memory")]
            )

    def _split(self, chunk: Chunk, kept: int, size: int) -> None:
        """All but its first inputs become new chunks, straight after it."""
        rest, chunk.inputs = chunk.inputs[kept:], chunk.inputs[:kept]
        place = self._line.index(chunk) + 1
        self._line[place:place] = [Chunk(rest[start : start + size]) for start in range(0, len(rest), size)]
