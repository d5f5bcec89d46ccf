"""A process that answers one request at a time.

It is forked from the server, so it starts in milliseconds with the grammars compiled. That is safe as long
as the server has a single thread: every route is `async`, and nothing uses a thread pool.
"""

from __future__ import annotations

import asyncio
import gc
import math
import os
import pickle
import resource
import signal
import socket
import struct
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from typing import Final

from revgram import LimitExceeded
from revgram._records import Record, error_record
from revgram._service.limits import Limits
from revgram._service.replies import Reply, refusal, reply
from revgram._service.requests import Job

GRACE: Final = 1.0
"""The seconds past its limit that a request gets, so that the engine can say which rules used the time."""

_MEGABYTE: Final = 1_000_000
_MOST_GROWTH: Final = 150 * _MEGABYTE
_LONGEST_REPLY: Final = 20 * _MEGABYTE
_HEAD: Final = struct.Struct("!H?I")  # the status, whether the worker is spent, and the length of the body


def cut_off(job: Job, reason: str) -> Reply:
    return reply({"input": job.input, "status": "limit", "error": error_record(LimitExceeded(reason))})


def _out_of_memory(job: Job, limits: Limits) -> Reply:
    return cut_off(job, f"the limit of {limits.max_memory:,} MB of memory was reached")


class Worker:
    """The server's end of a worker."""

    def __init__(self, work: Callable[[Job], Record], limits: Limits) -> None:
        self._channel, other_end = socket.socketpair()
        self._limits = limits
        self._exit_code: int | None = None
        self.usable = True
        with other_end:
            self._pid = os.fork()
            if self._pid == 0:
                try:
                    _detach(other_end.fileno(), limits)
                    _serve(other_end, work, limits)
                finally:
                    os._exit(0)
        self._channel.setblocking(False)

    async def ask(self, job: Job) -> Reply:
        """Raises `ConnectionError` if the process dies. Left half-way, the worker is no longer `usable`."""
        self.usable = False
        await asyncio.get_running_loop().sock_sendall(self._channel, pickle.dumps(job))
        try:
            status, spent, length = _HEAD.unpack(await self._receive(_HEAD.size))
        except ConnectionError:
            # The compiled kernel may abort where the plain one raises `MemoryError`.
            if not self.alive(wait=True) and self._exit_code == -signal.SIGABRT:
                return _out_of_memory(job, self._limits)
            raise
        answer = Reply(status, await self._receive(length))
        self.usable = not spent
        return answer

    async def _receive(self, length: int) -> bytes:
        data = bytearray()
        while len(data) < length:
            piece = await asyncio.get_running_loop().sock_recv(self._channel, length - len(data))
            if not piece:
                raise ConnectionError("the worker has died")
            data += piece
        return bytes(data)

    def alive(self, wait: bool = False) -> bool:
        """Asking also clears a dead process away."""
        if self._exit_code is None:
            ended, status = os.waitpid(self._pid, 0 if wait else os.WNOHANG)
            self._exit_code = os.waitstatus_to_exitcode(status) if ended else None
        return self._exit_code is None

    def end(self) -> None:
        self._channel.close()
        if self.alive():
            os.kill(self._pid, signal.SIGKILL)


def _detach(channel: int, limits: Limits) -> None:
    """Let go of what is the server's: its signals, and its connections, which would else stay open."""
    gc.freeze()
    signal.set_wakeup_fd(-1)
    for stop in (signal.SIGINT, signal.SIGTERM):  # sent to the whole group, they must let requests finish
        signal.signal(stop, signal.SIG_IGN)
    for descriptor in map(int, os.listdir("/dev/fd")):
        if descriptor > 2 and descriptor != channel:
            with suppress(OSError):  # one was that of the listing
                os.close(descriptor)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # else each abort could leave a large file
    with suppress(OSError, ValueError), open("/proc/self/statm", encoding="ascii") as sizes:
        most = int(sizes.read().split()[0]) * resource.getpagesize() + limits.max_memory * _MEGABYTE
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


def _peak_memory() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _serve(channel: socket.socket, work: Callable[[Job], Record], limits: Limits) -> None:
    """Until the server hangs up. A worker that has grown is spent, as only its end gives the memory back."""
    jobs = channel.makefile("rb")
    most = _peak_memory() + _MOST_GROWTH
    while True:
        job = pickle.load(jobs)
        signal.alarm(math.ceil(limits.timeout + 5 * GRACE))  # ends it even if the server was killed
        answer = None
        try:
            answer = reply(work(job))
            spent = _peak_memory() > most
        except MemoryError:  # the reply must wait until the traceback has let go of the chart
            spent = True
        except Exception as error:
            traceback.print_exc()
            answer = refusal(HTTPStatus.INTERNAL_SERVER_ERROR, f"internal error: {type(error).__name__}")
            spent = True
        if answer is None:
            gc.collect()
            answer = _out_of_memory(job, limits)
        elif len(answer.body) > _LONGEST_REPLY:
            answer = cut_off(job, f"the answer is over {_LONGEST_REPLY // _MEGABYTE} MB; lower max_results")
        channel.sendall(_HEAD.pack(answer.status, spent, len(answer.body)) + answer.body)
        signal.alarm(0)
