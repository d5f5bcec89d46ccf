"""The workers of any `concurrent.futures` executor.

An executor cannot be told to prepare its workers, so a chunk names its job by a key. A worker that lacks the
job says so, and only then is it sent. Threads find it in this process, so nothing is pickled for them.
"""

from __future__ import annotations

import pickle
import sys
import threading
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from functools import cached_property
from typing import Final
from uuid import uuid4

from revgram._batches.chunks import Chunk, Job, Outcome, packed, work

_JOBS_KEPT: Final = 4
_PATIENCE: Final = 0.5  # on Windows, a wait without an end cannot be interrupted

_own: dict[str, Job] = {}
"""The jobs of the batches that this process is running."""
_received: dict[str, Job] = {}
"""The last jobs that this process was sent, as a worker."""
_receiving = threading.Lock()


def receive(key: str, parcel: bytes) -> Job:
    with _receiving:
        if key not in _received:
            _received[key] = pickle.loads(parcel)
            if len(_received) > _JOBS_KEPT:
                del _received[next(iter(_received))]
        return _received[key]


def forget(key: str) -> None:
    with _receiving:
        _received.pop(key, None)


def _work_on(key: str, parcel: bytes | None, inputs: list[object]) -> Outcome | None:
    """None if this worker lacks the job."""
    job = _own.get(key) or _received.get(key) or (None if parcel is None else receive(key, parcel))
    return None if job is None else work(job, inputs)


class Lent:
    """An executor that belongs to someone else, and is left running."""

    deaths: tuple[type[BaseException], ...] = ()
    """The errors by which it reports a dead worker, if it can go on after one."""

    def __init__(self, job: Job, executor: Executor, count: int) -> None:
        self.key = uuid4().hex
        self.count = count
        self._job = job
        self._executor = executor
        self._under_way: dict[Future[Outcome | None], Chunk] = {}

    @cached_property
    def parcel(self) -> bytes:
        # Executors such as Dask's use cloudpickle, since their workers cannot import the caller's script.
        pickler = sys.modules.get("cloudpickle", pickle)
        return packed(self._job, "the function or its engine", pickler.dumps)

    def room(self) -> int:
        return 2 * self.count  # so that a worker has its next chunk at hand

    def start(self, chunk: Chunk, parcel: bytes | None = None) -> None:
        _own[self.key] = self._job
        self._under_way[self._executor.submit(_work_on, self.key, parcel, chunk.inputs)] = chunk

    def finished(self, block: bool) -> list[tuple[Chunk, Outcome | None]]:
        found: list[tuple[Chunk, Outcome | None]] = []
        for future in wait(self._under_way, _PATIENCE if block else 0, FIRST_COMPLETED).done:
            chunk = self._under_way.pop(future)
            try:
                outcome = future.result()
            except self.deaths:
                found.append((chunk, None))
            except Exception as crash:
                found.append((chunk, Outcome([], crash=crash)))
            else:
                if outcome is None:
                    self.start(chunk, self.parcel)
                else:
                    found.append((chunk, outcome))
        return found

    def close(self) -> None:
        for future in self._under_way:
            future.cancel()
        _own.pop(self.key, None)
