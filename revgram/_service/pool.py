"""Giving each request its turn and a worker."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from http import HTTPStatus
from time import monotonic
from typing import Final, TypeAlias

from revgram._records import Record
from revgram._service.limits import Limits
from revgram._service.replies import Reply, refusal
from revgram._service.requests import Job
from revgram._service.worker import GRACE, Worker, cut_off

_SLOW_AFTER: Final = 0.1
_SPARE_FOR: Final = 10.0
_TEND_EVERY: Final = 0.5
_LOOK_EVERY: Final = 1.0

_Abandoned: TypeAlias = Callable[[], Awaitable[bool]]
"""Tells whether a request's client has gone away."""


class Pool:
    """A few requests run at once, and the rest wait in order.

    A request that proves slow keeps its worker but passes its turn on, and the next gets another worker.
    """

    def __init__(self, work: Callable[[Job], Record], limits: Limits) -> None:
        self._work = work
        self._limits = limits
        self._turns = asyncio.Semaphore(limits.workers)
        self._slow_turns = asyncio.Semaphore(limits.max_slow)
        self._idle: dict[Worker, float] = {}  # since when; the last has the warmest caches
        self._busy: set[Worker] = set()
        self._ended: list[Worker] = []
        self.waiting = 0

    @property
    def running(self) -> int:
        return len(self._busy)

    @property
    def workers(self) -> int:
        return len(self._busy) + len(self._idle)

    @asynccontextmanager
    async def open(self) -> AsyncIterator[None]:
        tending = asyncio.create_task(self._tend())
        try:
            yield
        finally:
            tending.cancel()
            for worker in (*self._idle, *self._busy, *self._ended):
                worker.end()
                worker.alive(wait=True)

    async def answer(self, job: Job, abandoned: _Abandoned) -> Reply:
        """Work that nobody waits for any longer is dropped, as when a user has typed on."""
        must_wait = self._turns.locked()
        if must_wait and self.waiting >= self._limits.max_waiting:
            return refusal(HTTPStatus.SERVICE_UNAVAILABLE, f"{self.waiting} requests are waiting; try again")
        async with self._turn():
            if must_wait and await abandoned():
                return refusal(HTTPStatus.REQUEST_TIMEOUT, "the client has gone away")
            # An answer depends on nothing but its request, so a death from outside costs only a second try.
            for _ in range(2):
                try:
                    return await self._run(job, abandoned)
                except ConnectionError:
                    continue
                except OSError as error:
                    return refusal(HTTPStatus.SERVICE_UNAVAILABLE, f"no worker can start: {error.strerror}")
            return refusal(HTTPStatus.INTERNAL_SERVER_ERROR, "two workers died on this request")

    @asynccontextmanager
    async def _turn(self) -> AsyncIterator[None]:
        held = self._turns
        self.waiting += 1
        try:
            await held.acquire()
        finally:
            self.waiting -= 1

        async def step_aside() -> None:
            nonlocal held
            await asyncio.sleep(_SLOW_AFTER)
            await self._slow_turns.acquire()
            held.release()
            held = self._slow_turns

        stepping = asyncio.create_task(step_aside())
        try:
            yield
        finally:
            stepping.cancel()
            held.release()

    async def _run(self, job: Job, abandoned: _Abandoned) -> Reply:
        """The engine limits each of its calls. This limits the whole, with the loading of a grammar."""
        seconds = job.timeout or self._limits.timeout
        worker = self._take()
        self._busy.add(worker)
        try:
            async with asyncio.timeout(seconds + GRACE) as deadline:
                looking = asyncio.create_task(_expire_when(abandoned, deadline))
                try:
                    return await worker.ask(job)
                finally:
                    looking.cancel()
        except TimeoutError:
            return cut_off(job, f"the limit of {seconds:g} seconds was reached")
        finally:
            self._busy.remove(worker)
            if worker.usable:
                self._idle[worker] = monotonic()
            else:
                self._end(worker)

    def _take(self) -> Worker:
        while self._idle:
            worker, _ = self._idle.popitem()
            if worker.alive():
                return worker
            self._end(worker)
        return Worker(self._work, self._limits)

    def _end(self, worker: Worker) -> None:
        self._idle.pop(worker, None)
        worker.end()
        self._ended.append(worker)

    async def _tend(self) -> None:
        """Replace the workers that have died, and end those that are no longer needed."""
        wanted = self._limits.workers
        while True:
            for worker, since in list(self._idle.items()):
                if not worker.alive() or (len(self._idle) > wanted and monotonic() - since > _SPARE_FOR):
                    self._end(worker)
            self._ended = [worker for worker in self._ended if worker.alive()]
            with suppress(OSError):  # a request that then finds no worker is told why
                while self.workers < wanted:
                    self._idle = {Worker(self._work, self._limits): monotonic()} | self._idle
            await asyncio.sleep(_TEND_EVERY)


async def _expire_when(abandoned: _Abandoned, deadline: asyncio.Timeout) -> None:
    """Not at once: a quick request is better finished, as its worker would take its caches with it."""
    await asyncio.sleep(_LOOK_EVERY)
    while not await abandoned():
        await asyncio.sleep(_LOOK_EVERY)
    if not deadline.expired():
        deadline.reschedule(0)
