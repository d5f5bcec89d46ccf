"""Worker processes on this machine.

They outlive the death of one of them, can be stopped in mid-task, and are forked with the compiled grammar
while no other thread runs. No library's pool does all three; `docs/batches.md` compares them.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import pickletools
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Final, cast

from revgram._batches.chunks import Chunk, Job, Outcome, packed, work
from revgram._errors import OptionError, RevgramError

_FALSE_STARTS: Final = 3


class Processes:
    """Up to `count` workers, each started when there is a chunk for it, and known by its pipe."""

    def __init__(self, job: Job, count: int) -> None:
        self._job = job
        self._count = count
        self._processes: dict[Connection, multiprocessing.process.BaseProcess] = {}
        self._busy: dict[Connection, Chunk] = {}
        self._starting: set[Connection] = set()
        self._false_starts = 0

    def room(self) -> int:
        return self._count

    def start(self, chunk: Chunk) -> None:
        inputs = packed(chunk.inputs, "an input")
        pipe = next((pipe for pipe in self._processes if pipe not in self._busy), None) or self._launch()
        self._busy[pipe] = chunk
        with suppress(OSError):  # it has died, as `finished` will find
            pipe.send_bytes(inputs)

    def _launch(self) -> Connection:
        pipe, far_end = multiprocessing.Pipe()
        process: multiprocessing.process.BaseProcess
        # A fork starts with the compiled grammar, but is safe only where no other thread can hold a lock.
        if sys.platform == "linux" and threading.active_count() == 1:
            forked = (self._job, far_end, [pipe, *self._processes])
            process = multiprocessing.get_context("fork").Process(target=_serve, args=forked, daemon=True)
        else:
            spawned = (_importable(self._job), far_end, ())
            process = multiprocessing.get_context("spawn").Process(target=_serve, args=spawned, daemon=True)
        with far_end, _interrupts_held():
            process.start()
            self._processes[pipe] = process
        self._starting.add(pipe)
        return pipe

    def finished(self, block: bool) -> list[tuple[Chunk, Outcome | None]]:
        found: list[tuple[Chunk, Outcome | None]] = []
        for pipe in cast(list[Connection], wait(list(self._busy), None if block else 0)):
            try:
                message = pipe.recv_bytes()
            except (EOFError, OSError):
                chunk = self._busy.pop(pipe)
                self._end(pipe)
                if pipe in self._starting:
                    self._start_again(chunk)
                else:
                    found.append((chunk, None))
            else:
                self._false_starts = 0
                if message:
                    found.append((self._busy.pop(pipe), pickle.loads(message)))
            self._starting.discard(pipe)
        return found

    def _start_again(self, chunk: Chunk) -> None:
        """Its worker died before it was ready, which is no fault of the chunk's."""
        self._false_starts += 1
        if self._false_starts >= _FALSE_STARTS * self._count:
            raise RevgramError("the worker processes die as they start")
        self.start(chunk)

    def _end(self, pipe: Connection) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()

    def close(self) -> None:
        with _interrupts_held():
            for pipe in list(self._processes):
                self._end(pipe)


def _importable(job: Job) -> bytes:
    """The job, pickled for a new interpreter. That finds what the main program defines by importing it."""
    parcel = packed(job, "the function or its engine")
    main = vars(sys.modules["__main__"])
    file = main.get("__file__")
    if main.get("__spec__") is not None or (file is not None and os.path.isfile(file)):
        return parcel
    if file is not None or any(argument == "__main__" for _, argument, _ in pickletools.genops(parcel)):
        raise OptionError(
            "the worker processes have to start afresh, as they do while another thread runs, and so cannot "
            "see what was typed at the prompt or piped in; put it into a file, or leave out `jobs`"
        )
    return parcel


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C waits until the block is over. A process started in it is deaf to Ctrl-C from the first."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(job: Job | bytes, pipe: Connection, inherited: list[Connection]) -> None:
    """A worker's life: an empty message says that it is ready, and then each chunk gets its outcome."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the parent too, which ends its workers
    for parents_end in inherited:
        parents_end.close()  # else the parent's death would go unnoticed
    ready: Job = pickle.loads(job) if isinstance(job, bytes) else job
    gc.freeze()  # the collector would touch, and so copy, the memory that is shared with the parent
    with suppress(EOFError, OSError):
        pipe.send_bytes(b"")
        while True:
            outcome = work(ready, pipe.recv())
            try:
                message = packed(outcome, "a result")
            except OptionError as error:
                message = pickle.dumps(Outcome([], crash=error))
            pipe.send_bytes(message)
